//! Maps as values: ring homomorphisms between towers.

use super::domain::{Base, Domain};
use super::form::{Form, Var};
use super::forms::Forms;
use super::scalar::Scalar;
use super::structures::maps_to;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Node};
use crate::field::least_root;
use crate::num::Int;
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{FiniteField, Ring};

/// A ring homomorphism that fixes the bottom of the tower and every variable.
#[derive(Debug, PartialEq)]
pub(crate) struct Morphism {
    pub(crate) source: Domain,
    pub(crate) target: Domain,
    /// The image of each generator of the source.
    pub(crate) images: Vec<Form>,
}

impl Morphism {
    /// Fails unless the images, which are scalars of the target, satisfy the relations of the generators.
    pub(crate) fn new(source: &Domain, target: &Domain, images: Vec<Form>, budget: &Budget) -> Result<Self> {
        let (from, to) = (Forms::new(source, budget), Forms::new(target, budget));
        if !source.variables().is_empty() {
            return Err(Error::unsupported("a morphism from a polynomial ring"));
        }
        let divides_by_integers = source.base() > Base::Integers && source.characteristic().is_zero();
        if !maps_to(&source.lowered(0, budget)?, target) || (divides_by_integers && target.is_finite()) {
            let (from, to) = (from.ring_text(), to.ring_text());
            return Err(Error::domain(format!("the coefficients of {from} have no image in {to}")));
        }
        let map = Self { source: source.clone(), target: target.clone(), images };
        let polys = PolyRing::new(to);
        for (generator, image) in source.generators().iter().zip(&map.images) {
            let value =
                polys.evaluate(&polys.try_map(&generator.modulus, |c| map.image(c, budget))?, image)?;
            if !value.is_zero() {
                let name = from.text(&Form::of_var(generator.var.clone()));
                let (image, value) = (to.text(image), to.text(&value));
                return Err(Error::domain(format!(
                    "{name} cannot be sent to {image}: its modulus takes the value {value} there, not 0"
                )));
            }
        }
        Ok(map)
    }

    /// An embedding of a finite field in one whose degree is a multiple of its own.
    ///
    /// It is the inclusion if there is one. Otherwise a generating element goes to its least possible image.
    pub(crate) fn embedding(source: &Domain, target: &Domain, budget: &Budget) -> Result<Self> {
        let (from, to) = (Forms::new(source, budget), Forms::new(target, budget));
        let generators = from.generator_elements()?;
        if generators.is_empty() || source == target || target.level_of(source).is_some() {
            return Self::new(source, target, generators, budget);
        }
        let prime = source.lowered(0, budget)?;
        let (over, integers) = (Forms::new(&prime, budget), PolyRing::new(from.residues()));
        let simple = |field: &Forms<'_>| -> Result<(Form, Poly<Int>)> {
            let element = field.generating_element()?.unwrap_or(Form::ZERO);
            let minimal = field.minimal_polynomial(&element, &over)?;
            Ok((element, integers.map(&minimal, |c| c.as_integer().cloned().unwrap_or_default())))
        };
        let ((alpha, f), (beta, g), polys) = (simple(&from)?, simple(&to)?, PolyRing::new(to));
        let root = match integers.base.as_word() {
            Some(words) => polys.map(&root_modulo(words, &f, &g)?, |&c| c.into()),
            None => polys.reduced(&root_modulo(integers.base, &f, &g)?),
        };
        let image = polys.evaluate(&root, &beta)?;
        let image_of = |generator: &Form| {
            if *generator == alpha {
                return Ok(image.clone());
            }
            polys.evaluate(&from.express(generator, &alpha, &over)?.unwrap_or(Poly::ZERO), &image)
        };
        Self::new(source, target, generators.iter().map(image_of).collect::<Result<_>>()?, budget)
    }

    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Self> {
        let (source, target) = (&self.source, &self.target);
        let (from, to, ground) =
            (Forms::new(source, budget), Forms::new(target, budget), source.lowered(0, budget)?);
        let refusal = || Error::domain("this map is not bijective, so it has no inverse");
        let is_alike = target.level_of(&ground).is_some() && source.base() == target.base();
        if !is_alike || !target.variables().is_empty() || source.rank_over(0) != target.rank_over(0) {
            return Err(refusal());
        }
        let (basis, images) =
            (from.basis(source, &from.generator_elements()?)?, to.basis(source, &self.images)?);
        let preimage = |generator: &Form| {
            let elements = [&images[..], &[to.neg(generator)]].concat();
            let relation = to.relation(&elements, &Forms::new(&ground, budget))?;
            let relation =
                relation.filter(|relation| relation.len() == elements.len()).ok_or_else(refusal)?;
            let preimage = Scalar::new(from.dot(&relation[..basis.len()], &basis)?, source);
            preimage.require_membership(budget).map_err(|_| refusal())?;
            Ok(preimage.form)
        };
        Self::new(
            target,
            source,
            to.generator_elements()?.iter().map(preimage).collect::<Result<_>>()?,
            budget,
        )
    }

    fn image(&self, form: &Form, budget: &Budget) -> Result<Form> {
        let to = Forms::new(&self.target, budget);
        let generators = self.source.generators().iter().map(|generator| generator.var.clone());
        let pairs: Vec<(Var, Form)> = generators.zip(self.images.iter().cloned()).collect();
        // The two rings may use one name for different generators, so no relation is applied too early.
        let ground = self.target.ground(self.target.characteristic());
        to.substitute(&Forms::new(&ground, budget).import(form)?, &pairs)
    }

    /// The image of an element of the source, or of a polynomial over it.
    pub(crate) fn apply(&self, scalar: &Scalar, budget: &Budget) -> Result<Scalar> {
        let (from, to) = (Forms::new(&self.source, budget), Forms::new(&self.target, budget));
        let is_foreign = |var: &Var| scalar.domain.is_scalar(var) || self.target.is_scalar(var);
        let is_in_source = scalar.domain.characteristic() == self.source.characteristic()
            && scalar.domain.generators().starts_with(self.source.generators());
        if !is_in_source || self.source.free_symbols(&scalar.form).iter().any(is_foreign) {
            return Err(Error::domain(format!("{} is not in {}", from.text(&scalar.form), from.ring_text())));
        }
        scalar.require_membership(budget)?;
        let conditions = scalar.conditions.map(&to, |condition| self.image(condition, budget))?;
        Ok(Scalar::new(self.image(&scalar.form, budget)?, &self.target).under(conditions))
    }

    /// `morphism(K, L, a = …, …)`.
    pub(super) fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let mut arguments = vec![self.source.write(graph), self.target.write(graph)];
        for (generator, image) in self.source.generators().iter().zip(&self.images) {
            let name = Forms::new(&self.source, budget).expr(&Form::of_var(generator.var.clone()))?;
            let sides = [name, Forms::new(&self.target, budget).expr(image)?].map(|side| graph.import(&side));
            arguments.push(graph.add(Node::Equal(&sides)));
        }
        Ok(graph.call("morphism", &arguments))
    }
}

/// The least root of `f` in `field[y]/(g)`.
fn root_modulo<F: FiniteField<Elem: Ord>>(field: F, f: &Poly<Int>, g: &Poly<Int>) -> Result<Poly<F::Elem>> {
    let polys = PolyRing::new(field);
    least_root(&Quotient::new(&polys, polys.reduced(g))?, &polys.reduced(f))
}
