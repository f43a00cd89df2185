//! A ring as a tower: its lower rings, its elements, and whether it has zero divisors.

use super::domain::{Base, Domain, Tower};
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::structures::residues;
use crate::arith::{self, is_prime};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::num::{Int, Random};
use crate::poly::Poly;
use crate::ring::{Field, FiniteField, Ring};

/// What an element costs once it is an item of a printed list, beside its terms.
const BYTES_PER_ELEMENT: usize = 400;

impl Domain {
    /// The scalars made of the parameters and the first `level` generators.
    pub(crate) fn lowered(&self, level: usize, budget: &Budget) -> Result<Self> {
        if level >= self.generators().len() && self.variables().is_empty() {
            return Ok(self.clone());
        }
        let (n, mut writer) = (self.characteristic(), Forms::new(self, budget).writer());
        let mut tower = Tower { variables: Vec::new(), ..self.tower().clone() };
        tower.generators.truncate(level);
        let bottom = match self.base() {
            Base::Residues => residues(n, budget)?,
            Base::Integers if self.is_gaussian() => Self::gaussian_integers(),
            Base::Integers => residues(n, budget)?,
            Base::Reals => Self::named("RR").unwrap_or_default(),
            Base::Complexes => Self::named("CC").unwrap_or_default(),
            Base::Unnamed | Base::Rationals => Self::default(),
        };
        let mut name = match self.base() {
            Base::Residues if bottom.is_integral() == Some(true) => {
                let p = writer.graph.number(n.clone());
                writer.graph.call("GF", &[p])
            }
            Base::Integers if !self.is_gaussian() => writer.graph.symbol("ZZ"),
            _ => bottom.write(&mut writer.graph),
        };
        if !tower.numbers.is_empty() {
            let numbers =
                tower.numbers.iter().map(|number| writer.form(number)).collect::<Result<Vec<_>>>()?;
            let is_order = self.base() == Base::Integers;
            name = writer.graph.add(if is_order {
                Node::Index(name, &numbers)
            } else {
                Node::Adjoin(name, &numbers)
            });
        }
        if !self.parameters().is_empty() {
            let names =
                self.parameters().iter().map(|var| writer.power(var, 1)).collect::<Result<Vec<_>>>()?;
            name = writer.graph.add(Node::Adjoin(name, &names));
        }
        for generator in &tower.generators {
            let modulus = Forms::new(&self.ground(n), budget).of_dense(&generator.modulus, &generator.var)?;
            let (var, modulus) = (writer.power(&generator.var, 1)?, writer.form(&modulus)?);
            let polys = writer.graph.add(Node::Index(name, &[var]));
            name = writer.graph.add(Node::Div(polys, modulus));
        }
        if tower.integral != Some(true) && level < self.generators().len() {
            tower.integral = bottom.is_integral().filter(|&integral| level == 0 || !integral);
        }
        Ok(Self::new(tower, writer.finish(name)))
    }
}

impl Forms<'_> {
    /// Whether the scalars have no zero divisors, at whatever cost. `None` if no method applies.
    pub(crate) fn decide_integral(&self) -> Result<Option<bool>> {
        if let Some(known) = self.domain.is_integral().or_else(|| self.domain.verdict()?.get().copied()) {
            return Ok(Some(known));
        }
        let decided = crate::budget::with_stack(|| self.test_integral())?;
        Ok(decided.map(|found| self.domain.verdict().map_or(found, |kept| *kept.get_or_init(|| found))))
    }

    fn test_integral(&self) -> Result<Option<bool>> {
        let (domain, budget) = (self.domain, self.budget);
        let Some((top, rest)) = domain.generators().split_last() else {
            return is_prime(domain.characteristic(), budget).map(Some);
        };
        let lower = domain.lowered(rest.len(), budget)?;
        let below = Forms::new(&lower, budget);
        let (integral, modulus) = (below.decide_integral()?, below.of_dense(&top.modulus, &top.var)?);
        if integral != Some(true) || top.modulus.degree() == 1 {
            return Ok(integral);
        }
        if *below.free_vars(modulus.vars()) != [top.var.clone()] {
            return Ok(None);
        }
        if below.can_factor(&modulus) {
            return Ok(Some(below.factor(&modulus, Method::Fastest)?.is_irreducible()));
        }
        match domain.base() {
            _ if !domain.parameters().is_empty() || domain.has_numbers() => Ok(None),
            Base::Reals if domain.rank_over(0) == 2 => {
                Ok(self.quadratic_discriminant(&top.modulus)?.as_rational().map(|d| d.is_negative()))
            }
            Base::Reals | Base::Complexes => Ok(Some(false)),
            _ if self.is_rational_tower() => Ok(Some(self.generating_element()?.is_some())),
            _ => Ok(None),
        }
    }

    /// `b² − 4c`, for `x² + b·x + c`.
    pub(super) fn quadratic_discriminant(&self, f: &Poly<Form>) -> Result<Form> {
        let (c, b) = (&f.coefficients()[0], &f.coefficients()[1]);
        self.sub(&self.mul(b, b)?, &self.mul(&self.int(&4.into()), c)?)
    }

    /// Whether the scalars come from ZZ or QQ by generators alone.
    pub(crate) fn is_rational_tower(&self) -> bool {
        let domain = self.domain;
        let mut coefficients =
            domain.generators().iter().flat_map(|generator| generator.modulus.coefficients());
        domain.base() <= Base::Rationals
            && domain.parameters().is_empty()
            && !domain.has_numbers()
            && coefficients.all(|c| c.vars().iter().all(|var| domain.generator(var).is_some()))
    }

    /// An element that generates a finite field or a rational tower over its prime field.
    /// `None` if the tower turns out not to be a field.
    pub(crate) fn generating_element(&self) -> Result<Option<Form>> {
        let (ground, rank) = (self.domain.lowered(0, self.budget)?, self.domain.rank_over(0));
        let (over, mut random) = (Forms::new(&ground, self.budget), Random::new(0));
        let is_field = self.domain.is_finite() || self.domain.is_integral() == Some(true);
        // In characteristic 0, all but finitely many weights either generate or expose a zero divisor.
        for weight in 0u64.. {
            let candidate = if weight > 1 && self.domain.is_finite() {
                self.random(&mut random)?
            } else {
                self.domain.generators().iter().try_fold(Form::ZERO, |sum, generator| {
                    self.add(&self.mul(&sum, &self.int(&weight.into()))?, &self.monomial(&generator.var, 1)?)
                })?
            };
            let minimal = self.minimal_polynomial(&candidate, &over)?;
            if !is_field {
                let minimal = over.of_dense(&minimal, &Var::Symbol("x".into()))?;
                if !over.factor(&over.primitive(&minimal)?, Method::Fastest)?.is_irreducible() {
                    return Ok(None);
                }
            }
            if Int::from(minimal.degree()) == rank {
                return Ok(Some(candidate));
            }
        }
        Ok(None)
    }

    /// A generator of the units of a finite field: the first of `start`, `start + 1`, and so on.
    pub(crate) fn unit_generator(&self, start: &Form) -> Result<Form> {
        let primes = arith::factor(&(self.size() - 1), self.budget)?;
        let mut index = Int::ZERO;
        loop {
            self.budget.poll()?;
            let candidate = self.add(start, &self.element(&index)?)?;
            if !candidate.is_zero() && arith::order_dividing(self, &candidate, &primes)? == primes {
                return Ok(candidate);
            }
            index = index + 1;
        }
    }

    /// The number of elements of the ring, its declared variables included, if it is finite.
    pub(crate) fn cardinality(&self) -> Result<Option<Int>> {
        let (domain, n) = (self.domain, self.domain.characteristic());
        let is_infinite = !domain.is_finite() || !domain.variables().is_empty();
        if is_infinite && !n.is_one() {
            return Ok(None);
        }
        n.pow(domain.rank_over(0).to_u64().unwrap_or(u64::MAX), self.budget).map(Some)
    }

    /// The products of powers of the generators, or of their `images`: a basis over the bottom of the tower.
    pub(crate) fn basis(&self, source: &Domain, images: &[Form]) -> Result<Vec<Form>> {
        self.budget.reserve_items(source.rank_over(0).to_u64().unwrap_or(u64::MAX), BYTES_PER_ELEMENT)?;
        let mut basis = vec![self.one()];
        for (generator, image) in source.generators().iter().zip(images) {
            for k in 0..basis.len() * (generator.modulus.degree() - 1) {
                self.budget.poll()?;
                basis.push(self.mul(&basis[k], image)?);
            }
        }
        Ok(basis)
    }

    /// The generators as elements.
    pub(crate) fn generator_elements(&self) -> Result<Vec<Form>> {
        self.domain.generators().iter().map(|generator| self.monomial(&generator.var, 1)).collect()
    }

    /// `a, a^q, a^(q²), …` until they repeat, in a finite field with a subfield of `q` elements.
    pub(crate) fn conjugates(&self, a: &Form, q: &Int) -> Result<Vec<Form>> {
        let mut all = vec![a.clone()];
        loop {
            self.budget.poll()?;
            match self.pow(&all[all.len() - 1], q)? {
                next if next == *a => return Ok(all),
                next => all.push(next),
            }
        }
    }

    /// Every element, in the order of their numbers. Room is reserved for the `dimensions` of a table.
    pub(crate) fn elements(&self, dimensions: u32) -> Result<Vec<Form>> {
        let size =
            self.cardinality()?.ok_or_else(|| Error::domain(format!("{} is infinite", self.ring_text())))?;
        let entries = size.to_u64().and_then(|size| size.checked_pow(dimensions)).unwrap_or(u64::MAX);
        self.budget.reserve_items(entries, BYTES_PER_ELEMENT + 16 * size.bits() as usize)?;
        let (mut all, digits) =
            (vec![Form::ZERO], self.domain.characteristic().to_u64().unwrap_or(1) as usize);
        for monomial in self.basis(self.domain, &self.generator_elements()?)? {
            for k in 0..all.len() * (digits - 1) {
                self.budget.poll_at(k)?;
                all.push(self.add(&all[k], &monomial)?);
            }
        }
        Ok(all)
    }
}
