//! Maps as values: ring homomorphisms between towers.

use super::domain::{Base, Domain};
use super::form::{Form, Var};
use super::forms::Forms;
use super::number_maps::{NumberMap, adjoined};
use super::scalar::Scalar;
use super::structures::maps_to;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Node};
use crate::field::{Algebraic, least_root};
use crate::num::Int;
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{FiniteField, Ring};

/// A ring homomorphism that fixes every variable, and the bottom of the tower unless that is a field of numbers.
#[derive(Debug, PartialEq)]
pub(crate) struct Morphism {
    pub(crate) source: Domain,
    pub(crate) target: Domain,
    /// The image of each of the source's [`movable`](Self::movable) elements.
    pub(crate) images: Vec<Form>,
}

impl Morphism {
    /// The numbers that generate a field inside CC, and the generators of a tower.
    pub(crate) fn movable(source: &Domain) -> Vec<Form> {
        adjoined(source).split_off(if moves_numbers(source) { 0 } else { source.numbers().len() })
    }

    fn of_numbers<'a>(&'a self, budget: &'a Budget) -> NumberMap<'a> {
        NumberMap {
            from: Forms::new(&self.source, budget),
            to: Forms::new(&self.target, budget),
            images: &self.images,
        }
    }

    /// The map of number fields that sends the generator of a presentation to a root of its modulus.
    pub(super) fn sending_generator(from: &Forms<'_>, to: &Forms<'_>, root: &Algebraic) -> Result<Self> {
        let (source, target) = (from.presentation()?, to.presentation()?);
        let image = |own: &Form| {
            target.lift(to, &target.field(to.budget).evaluate(&source.element(from, own)?, root)?)
        };
        let images = Self::movable(from.domain).iter().map(image).collect::<Result<_>>()?;
        Ok(Self { source: from.domain.clone(), target: to.domain.clone(), images })
    }

    /// An embedding of one number field in another, if there is any. It is the inclusion where that has a meaning.
    pub(crate) fn between_number_fields(from: &Forms<'_>, to: &Forms<'_>) -> Result<Option<Self>> {
        let (source, target) = (from.domain, to.domain);
        if target.level_of(source).is_some()
            || (source.generators().is_empty()
                && target.has_numbers()
                && to.degree_over_number_field(from)?.is_some())
        {
            return Ok(Some(Self {
                source: source.clone(),
                target: target.clone(),
                images: Self::movable(source),
            }));
        }
        let (modulus, polys) =
            (from.presentation()?.modulus(), PolyRing::new(to.presentation()?.field(to.budget)));
        if !polys.base.degree().is_multiple_of(modulus.len() - 1) {
            return Ok(None);
        }
        let roots = polys.base.roots(&polys.poly(modulus.iter().map(|c| polys.base.int(c)).collect()))?;
        roots.first().map(|root| Self::sending_generator(from, to, root)).transpose()
    }

    /// Fails unless the images, which are scalars of the target, satisfy the relations of the generators.
    pub(crate) fn new(source: &Domain, target: &Domain, images: Vec<Form>, budget: &Budget) -> Result<Self> {
        let (from, to) = (Forms::new(source, budget), Forms::new(target, budget));
        if !source.variables().is_empty() {
            return Err(Error::unsupported("a morphism from a polynomial ring"));
        }
        if moves_numbers(source) {
            let map = Self { source: source.clone(), target: target.clone(), images };
            return map.of_numbers(budget).check().map(|()| map);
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
            let mut images = Self::movable(source);
            images.truncate(images.len() - generators.len());
            return Self::new(source, target, [images, generators].concat(), budget);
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
        if (moves_numbers(source) || moves_numbers(target)) && from.is_over_number_field() {
            let root = self.of_numbers(budget).inverse()?.filter(|_| source.base() == target.base());
            return Self::sending_generator(&to, &from, &root.ok_or_else(refusal)?);
        }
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
        if moves_numbers(&self.source) {
            return self.of_numbers(budget).apply(form);
        }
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
        for (generator, image) in Self::movable(&self.source).iter().zip(&self.images) {
            let name = Forms::new(&self.source, budget).expr(generator)?;
            let sides = [name, Forms::new(&self.target, budget).expr(image)?].map(|side| graph.import(&side));
            arguments.push(graph.add(Node::Equal(&sides)));
        }
        Ok(graph.call("morphism", &arguments))
    }
}

/// Whether maps from this ring say where its complex numbers go.
fn moves_numbers(ring: &Domain) -> bool {
    ring.has_numbers() && ring.base() == Base::Rationals && ring.parameters().is_empty()
}

/// The least root of `f` in `field[y]/(g)`.
fn root_modulo<F: FiniteField<Elem: Ord>>(field: F, f: &Poly<Int>, g: &Poly<Int>) -> Result<Poly<F::Elem>> {
    let polys = PolyRing::new(field);
    least_root(&Quotient::new(&polys, polys.reduced(g))?, &polys.reduced(f))
}
