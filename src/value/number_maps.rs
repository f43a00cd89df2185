//! Maps between number fields, each known by where it sends the generator of a presentation.

use super::domain::Domain;
use super::form::Form;
use super::forms::Forms;
use super::number_tower::Presentation;
use crate::error::{Error, Result};
use crate::field::{Algebraic, NumberField};
use crate::poly::PolyRing;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Ring};

impl Presentation {
    /// The image of the generator in `target`, from those of the elements that were adjoined.
    pub(super) fn generator_image(
        &self,
        target: &NumberField<'_>,
        image: impl Fn(&Form) -> Result<Algebraic>,
    ) -> Result<Algebraic> {
        self.steps.iter().try_fold(target.zero(), |below, step| {
            target.dot(&[target.int(&step.scale), target.int(&step.shift)], &[image(&step.element)?, below])
        })
    }
}

/// The numbers that are adjoined to a number field, and then its generators.
pub(super) fn adjoined(field: &Domain) -> Vec<Form> {
    let generators = field.generators().iter().map(|generator| Form::of_var(generator.var.clone()));
    field.numbers().into_iter().chain(generators).collect()
}

/// A number field, a ring of numbers, and the `images` there of what is adjoined to the first.
pub(super) struct NumberMap<'a> {
    pub(super) from: Forms<'a>,
    pub(super) to: Forms<'a>,
    pub(super) images: &'a [Form],
}

impl NumberMap<'_> {
    /// Runs a task with a number field that holds the images, and the image there of the source's generator.
    fn in_target<T>(&self, task: impl FnOnce(&Presentation, Algebraic) -> Result<T>) -> Result<T> {
        let generated;
        let target = if self.to.is_over_number_field() {
            self.to.presentation()?
        } else if self.to.domain.characteristic().is_zero() && self.images.iter().all(Form::is_number) {
            generated = Presentation::of_numbers(&self.to, self.images)?;
            &generated
        } else {
            return Err(Error::unsupported(format!(
                "a map from {} to {}",
                self.from.ring_text(),
                self.to.ring_text()
            )));
        };
        let adjoined = adjoined(self.from.domain);
        let image = |element: &Form| {
            let given = adjoined.iter().zip(self.images).find(|(own, _)| *own == element);
            target.element(&self.to, given.map_or(element, |(_, image)| image))
        };
        task(target, self.from.presentation()?.generator_image(&target.field(self.to.budget), image)?)
    }

    /// Fails unless a homomorphism has these images.
    pub(super) fn check(&self) -> Result<()> {
        let source = self.from.presentation()?;
        self.in_target(|target, generator| {
            let polys = PolyRing::new(target.field(self.to.budget));
            let modulus = polys.poly(source.modulus().iter().map(|c| polys.base.int(c)).collect());
            let mut holds = polys.evaluate(&modulus, &generator)? == Algebraic::ZERO;
            for (own, image) in adjoined(self.from.domain).iter().zip(self.images) {
                let forced = polys.base.evaluate(&source.element(&self.from, own)?, &generator)?;
                holds &= forced == target.element(&self.to, image)?;
            }
            let refusal = || {
                format!("these images do not satisfy the relations that hold in {}", self.from.ring_text())
            };
            holds.then_some(()).ok_or_else(|| Error::domain(refusal()))
        })
    }

    /// The image of an element, or of a rational function over the source.
    pub(super) fn apply(&self, form: &Form) -> Result<Form> {
        let (from, to, adjoined) = (&self.from, &self.to, adjoined(self.from.domain));
        let given =
            |var| adjoined.iter().position(|own| own.as_var() == Some(var)).map(|k| self.images[k].clone());
        let direct: Vec<Option<Form>> = form.vars().iter().map(given).collect();
        if form.vars().iter().zip(&direct).all(|(var, image)| image.is_some() == from.domain.is_scalar(var)) {
            return to.replace_vars(form, &direct);
        }
        let (source, vars) = (from.presentation()?, Forms::common_vars([form].into_iter()));
        let free = from.free_vars(&vars);
        self.in_target(|target, generator| {
            let field = target.field(to.budget);
            let image = |c: &Form| target.lift(to, &field.evaluate(&source.element(from, c)?, &generator)?);
            let part = |poly: &Sparse<_>| {
                to.ungroup(
                    &free,
                    &SparseRing::new(*to, free.len()).try_map(&from.regroup(&vars, poly)?, image)?,
                )
            };
            to.div(&part(&form.numerator())?, &part(&form.denominator())?)
        })
    }

    /// Where the inverse sends the generator of the target, if there is one.
    pub(super) fn inverse(&self) -> Result<Option<Algebraic>> {
        if !self.to.is_over_number_field() || !self.to.domain.variables().is_empty() {
            return Ok(None);
        }
        self.in_target(|target, generator| {
            let field = target.field(self.to.budget);
            let coefficients = field.express(&field.generator(), &generator)?;
            coefficients
                .map(|coefficients| Algebraic::of_rationals(&coefficients, self.to.budget))
                .transpose()
        })
    }
}
