//! Linear relations among the elements of a tower: minimal polynomials, and the inverses that they give.

use indexmap::IndexSet;
use num_integer::Integer;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::arithmetic::Forms;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::field::{Dependence, first_integer_relation, first_relation};
use crate::num::{Int, Rational};
use crate::poly::composed::composed_sum;
use crate::poly::{Poly, PolyRing, integer};
use crate::ring::Ring;
use crate::value::form::{Atom, Form, Var};

/// A product of generators and radicals: each base by its number, with the exponent as a fraction.
type Monomial = SmallVec<[(usize, u64, u64); 2]>;

/// A radical as its radicand and degree, so that `sqrt(2)` and `2^(1/4)` are powers of one base.
fn base_of(var: &Var) -> (Form, u64) {
    match var.atom() {
        Some(Atom::Root { radicand, degree, .. }) => (radicand.clone(), *degree),
        _ => (Form::of_var(var.clone()), 1),
    }
}

impl Forms<'_> {
    /// The coordinates of some scalars over a lower ring of the tower, on the monomials that occur.
    fn coordinates(&self, elements: &[Form], over: &Forms<'_>) -> Result<Vec<Vec<Form>>> {
        let mut bases: IndexSet<Form, FxBuildHasher> = IndexSet::default();
        let mut monomials: IndexSet<Monomial, FxBuildHasher> = IndexSet::default();
        let mut vectors = Vec::new();
        let is_above = |var: &&Var| self.domain.is_algebraic(var) && over.domain.generator(var).is_none();
        for element in elements {
            self.budget.poll()?;
            let mut terms = Vec::new();
            let mut pending =
                Vec::from_iter((!element.is_zero()).then(|| (Monomial::new(), element.clone())));
            // Each part is asked for its own variables, as a radical's degree may be lower in it.
            while let Some((monomial, part)) = pending.pop() {
                let Some(var) = part.vars().iter().find(is_above) else {
                    terms.push((monomial, part));
                    continue;
                };
                let (base, degree) = base_of(var);
                let base = bases.insert_full(base).0;
                for (power, coefficient) in self.coefficients_in(&part, var)?.into_iter().rev() {
                    let (mut monomial, common) = (monomial.clone(), power.gcd(&degree));
                    monomial.extend((power > 0).then(|| (base, power / common, degree / common)));
                    pending.push((monomial, coefficient));
                }
            }
            self.budget.reserve_items(
                (monomials.len() + terms.len()) as u64,
                3 * elements.len() * size_of::<Form>(),
            )?;
            let mut vector = Vec::new();
            for (monomial, coefficient) in terms {
                let position = monomials.insert_full(monomial).0;
                vector.resize(monomials.len(), Form::ZERO);
                vector[position] = coefficient.as_integer().map(|n| over.int(n)).unwrap_or(coefficient);
            }
            vectors.push(vector);
        }
        vectors.iter_mut().for_each(|vector| vector.resize(monomials.len(), Form::ZERO));
        Ok(vectors)
    }

    /// The first relation among some scalars, with coefficients in `over`. It ends with 1.
    fn dependence(&self, elements: &[Form], over: &Forms<'_>) -> Result<Dependence<Form>> {
        let vectors = self.coordinates(elements, over)?;
        let is_rational = vectors.iter().flatten().all(|c| c.as_rational().is_some());
        match over.residues().as_word() {
            _ if is_rational && over.residues().is_integers() => over.rational_dependence(&vectors),
            Some(words) if is_rational => {
                let word = |c: &Form| c.as_integer().map_or(0, |n| words.int(n));
                Ok(
                    match first_relation(
                        &words,
                        vectors.iter().map(|vector| vector.iter().map(word).collect()),
                    )? {
                        Dependence::Independent => Dependence::Independent,
                        Dependence::Relation(all) => {
                            Dependence::Relation(all.into_iter().map(Form::from).collect())
                        }
                        Dependence::Blocked(pivot) => Dependence::Blocked(pivot.into()),
                    },
                )
            }
            _ => first_relation(over, vectors),
        }
    }

    fn rational_dependence(&self, vectors: &[Vec<Form>]) -> Result<Dependence<Form>> {
        let (budget, mut scales, mut cleared) = (self.budget, Vec::new(), Vec::new());
        for vector in vectors {
            budget.poll()?;
            let entries = || vector.iter().filter_map(Form::as_rational);
            let scale = entries().try_fold(Int::ONE, |scale, c| scale.lcm(c.denominator(), budget))?;
            cleared.push(entries().map(|c| &scale / c.denominator() * c.numerator()).collect());
            scales.push(scale);
        }
        let Some(relation) = first_integer_relation(&cleared, budget)? else {
            return Ok(Dependence::Independent);
        };
        let relation: Vec<Int> = relation.iter().zip(&scales).map(|(c, scale)| c * scale).collect();
        let last = relation.last().cloned().unwrap_or(Int::ONE);
        let monic = relation.into_iter().map(|c| Rational::new(c, last.clone(), budget).map(Form::from));
        monic.collect::<Result<_>>().map(Dependence::Relation)
    }

    /// The first relation among some scalars over a field of the tower, if there is one. It ends with 1.
    pub(crate) fn relation(&self, elements: &[Form], over: &Forms<'_>) -> Result<Option<Vec<Form>>> {
        match self.dependence(elements, over)? {
            Dependence::Independent => Ok(None),
            Dependence::Relation(relation) => Ok(Some(relation)),
            Dependence::Blocked(_) => Err(over.not_a_field()),
        }
    }

    fn not_a_field(&self) -> Error {
        Error::unsupported(format!("linear algebra over {}, which is not a field", self.ring_text()))
    }

    /// The relation of least degree among the powers of `a`, or the zero divisor of `over` that is in the way.
    fn power_relation(&self, a: &Form, over: &Forms<'_>) -> Result<Result<Poly<Form>, Form>> {
        let above = self.domain.generators().iter().skip(over.domain.generators().len());
        let degrees = above.map(|generator| generator.modulus.degree());
        let degrees = degrees.chain(a.vars().iter().map(|var| base_of(var).1 as usize));
        let (enough, mut powers) =
            (degrees.fold(1, usize::saturating_mul).saturating_add(1), vec![self.one()]);
        loop {
            let doubled = 2 * powers.len();
            for k in powers.len()..if powers.len() < enough { doubled.min(enough) } else { doubled } {
                self.budget.poll()?;
                self.budget.reserve_items(k as u64, self.heap_bytes(&powers[k - 1]))?;
                powers.push(self.mul(&powers[k - 1], a)?);
            }
            match self.dependence(&powers, over)? {
                Dependence::Independent => {}
                Dependence::Relation(relation) => return Ok(Ok(PolyRing::new(*over).poly(relation))),
                Dependence::Blocked(pivot) => return Ok(Err(pivot)),
            }
        }
    }

    /// The minimal polynomial of a scalar over a field of the tower.
    pub(crate) fn minimal_polynomial(&self, a: &Form, over: &Forms<'_>) -> Result<Poly<Form>> {
        let next = self.domain.generators().get(over.domain.generators().len());
        let is_plain = |c: &Form| !c.vars().iter().any(Var::is_exact_root);
        match next
            .filter(|next| a.as_var() == Some(&next.var) && next.modulus.coefficients().iter().all(is_plain))
        {
            Some(generator) => Ok(generator.modulus.clone()),
            None if next.is_none()
                && let Some(minimal) = self.minimal_polynomial_of_sum(a, over)? =>
            {
                Ok(minimal)
            }
            None => self.power_relation(a, over)?.map_err(|_| over.not_a_field()),
        }
    }

    /// The minimal polynomial over QQ, if `a` is a sum of numbers in the roots of different primes.
    ///
    /// Those fields are linearly disjoint, so the composed sum is a power of the minimal polynomial.
    fn minimal_polynomial_of_sum(&self, a: &Form, over: &Forms<'_>) -> Result<Option<Poly<Form>>> {
        let is_over_rationals = self.residues().is_integers() && over.domain.generators().is_empty();
        let denominator =
            a.integer_denominator().filter(|_| a.vars().len() > 1 && a.vars().iter().all(Var::is_exact_root));
        let Some(denominator) = denominator.filter(|_| is_over_rationals) else { return Ok(None) };
        let mut parts: Vec<Form> = Vec::new();
        for term in self.terms(&self.mul(a, &self.int(denominator))?)? {
            self.budget.poll()?;
            // By radicand, since each term writes its roots with the least degree that it can.
            let radicands: Vec<Form> = term.vars().iter().map(|var| base_of(var).0).collect();
            let shares_root =
                |part: &mut Form| part.vars().iter().any(|var| radicands.contains(&base_of(var).0));
            let linked: Vec<Form> = parts.extract_if(.., shares_root).collect();
            parts.push(self.sum(linked.iter().chain([&term]))?);
        }
        if parts.len() < 2 {
            return Ok(None);
        }
        let relation =
            |part| Ok(self.power_relation(part, over)?.ok().and_then(|relation| self.integral(&relation)));
        let Some(relations) = parts.iter().map(relation).collect::<Result<Option<Vec<_>>>>()? else {
            return Ok(None);
        };
        let (integers, minimal) = (integer::ring(self.budget), composed_sum(&relations, self.budget)?);
        let repeated = integer::primitive_gcd(&minimal, &integers.derivative(&minimal)?, self.budget)?;
        let minimal = integers.divide(&minimal, &repeated)?.0;
        let scaled = minimal.coefficients().iter().enumerate().map(|(k, c)| {
            let scale = denominator.pow((minimal.degree() - k) as u64, self.budget)?;
            Rational::new(c.clone(), scale, self.budget).map(Form::from)
        });
        Ok(Some(PolyRing::new(*over).poly(scaled.collect::<Result<_>>()?)))
    }

    /// The polynomial R of least degree over a field of the tower with `a = R(b)`, if there is one.
    pub(crate) fn express(&self, a: &Form, b: &Form, over: &Forms<'_>) -> Result<Option<Poly<Form>>> {
        let mut elements = vec![self.one()];
        for k in 1..self.minimal_polynomial(b, over)?.degree() {
            self.budget.poll()?;
            elements.push(self.mul(&elements[k - 1], b)?);
        }
        elements.push(self.neg(a));
        Ok(self.relation(&elements, over)?.map(|mut relation| {
            relation.pop();
            PolyRing::new(*over).poly(relation)
        }))
    }

    /// The inverse of a scalar, or else a non-zero element that it annihilates. Any tower will do.
    pub(super) fn inverse_or_annihilator(&self, a: &Form) -> Result<Result<Form, Form>> {
        self.inverse_modulo(a, self.domain.characteristic())
    }

    /// The same modulo a divisor `m` of the characteristic, which is split only if a zero divisor turns up.
    fn inverse_modulo(&self, a: &Form, m: &Int) -> Result<Result<Form, Form>> {
        let ground = self.domain.ground(m);
        let over = Forms::new(&ground, self.budget);
        let pivot = match self.power_relation(a, &over)? {
            Ok(minimal) => {
                let polys = PolyRing::new(*self);
                let (constant, rest) =
                    (polys.coefficient(&minimal, 0), polys.evaluate(&minimal.shifted_down(1), a)?);
                match over.inverse(&over.neg(&constant))? {
                    Some(scale) => return self.mul(&rest, &scale).map(Ok),
                    None if constant.is_zero() => return Ok(Err(rest)),
                    None => constant,
                }
            }
            Err(pivot) => pivot,
        };
        let first = pivot.as_integer().ok_or_else(|| over.not_a_field())?.gcd(m, self.budget)?;
        let (second, mut inverse) = (m / &first, Form::ZERO);
        for (part, other) in [(&first, &second), (&second, &first)] {
            match with_stack(|| self.inverse_modulo(a, part))? {
                // If 1 − a·u and 1 − a·v vanish modulo the two parts, their product does modulo m.
                Ok(v) => {
                    let error = self.sub(&self.one(), &self.mul(a, &inverse)?)?;
                    inverse = self.add(&inverse, &self.mul(&error, &v)?)?;
                }
                Err(annihilator) => return self.mul(&annihilator, &self.int(other)).map(Err),
            }
        }
        Ok(Ok(inverse))
    }
}
