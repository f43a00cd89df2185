//! The exact test of whether an algebraic number is rational, and so of whether it is zero.
//!
//! Forms do not record the relations between `cos(pi/7)`, nested radicals and the like. Instead, each
//! coefficient that is rational is found to be so. A non-zero algebraic integer has a norm of at least 1,
//! so it is no smaller than its conjugates allow: an enclosure inside that bound proves a zero.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::sync::OnceLock;

use num_integer::Integer;

use super::arithmetic::{Forms, Vars};
use crate::arith;
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::num::ball::{Ball, Balls};
use crate::num::thresholds::DEEP_NESTING;
use crate::num::{Int, Rational};
use crate::poly::sparse::Sparse;
use crate::value::form::{Atom, Form, Height, Var};
use crate::value::root_set::RootSet;

/// The most bits that a proof may need.
const MAX_PRECISION: f64 = (1u64 << 22) as f64;

/// The enclosures of some variables, at each precision asked so far.
type Enclosures = BTreeMap<u64, Vec<Ball>>;

impl Forms<'_> {
    /// The polynomial with each coefficient that is rational written so, unless none is left to write.
    pub(super) fn with_rationals_found(&self, vars: &Vars, poly: &Sparse<Int>) -> Result<Option<Form>> {
        let is_loose: Vec<bool> = vars.iter().map(Var::is_dependent_number).collect();
        if !is_loose.contains(&true) {
            return Ok(None);
        }
        let (numbers, others): (Vec<usize>, Vec<usize>) = (0..vars.len()).partition(|&k| vars[k].is_number());
        let mut groups: BTreeMap<Vec<u64>, Vec<usize>> = BTreeMap::new();
        for term in 0..poly.len() {
            self.budget.poll_at(term)?;
            groups.entry(others.iter().map(|&k| poly.exponent(term, k)).collect()).or_default().push(term);
        }
        let atoms: Vec<Var> = numbers.iter().map(|&k| vars[k].clone()).collect();
        let (mut enclosures, mut kept, mut found) = (Enclosures::new(), Vec::new(), Vec::new());
        for terms in groups.values() {
            let part = terms.iter().map(|&term| {
                (
                    numbers.iter().map(|&k| poly.exponent(term, k)).collect::<Vec<_>>(),
                    poly.coefficients()[term].clone(),
                )
            });
            let part = self.sparse(atoms.len()).collect(part)?;
            let is_in_doubt =
                numbers.iter().zip(part.degrees()).any(|(&k, degree)| is_loose[k] && degree > 0);
            let value = is_in_doubt.then(|| self.rational_value(&atoms, &part, &mut enclosures));
            match value.transpose()?.flatten() {
                Some(value) => {
                    let mut exponents: Vec<u64> = poly.exponents(terms[0]).collect();
                    numbers.iter().for_each(|&k| exponents[k] = 0);
                    let monomial = self.sparse(vars.len()).monomial(value.numerator().clone(), &exponents)?;
                    found.push(self.over_integer(vars, monomial, value.denominator().clone())?);
                }
                None => kept.extend(terms.iter().map(|&term| poly.term(term))),
            }
        }
        if found.is_empty() {
            return Ok(None);
        }
        found.push(self.polynomial(vars, self.sparse(vars.len()).sum(kept)?)?);
        self.sum(found.iter()).map(Some)
    }

    fn rational_value(
        &self,
        atoms: &[Var],
        poly: &Sparse<Int>,
        known: &mut Enclosures,
    ) -> Result<Option<Rational>> {
        if let ([var], 1) = (&used(atoms, poly)[..], poly.total_degree())
            && !matches!(var.atom(), Some(Atom::Root { .. }))
        {
            // Such an atom is only made when it is irrational.
            return Ok(None);
        }
        let Height { scale, bits } = self.height(atoms, poly)?;
        let bits = bits + scale.log2() + 2.0;
        let mut precision = (bits.min(MAX_PRECISION) as u64 + 64).next_power_of_two();
        // Each level at least doubles the bound on the degree, which is then past any precision.
        let is_deep =
            atoms.iter().zip(poly.degrees()).any(|(var, degree)| degree > 0 && var.depth() > DEEP_NESTING);
        let mut separation = is_deep.then_some(f64::MAX);
        while bits < MAX_PRECISION && precision as f64 <= 4.0 * MAX_PRECISION {
            let balls = Balls::new(precision, self.budget);
            if let Entry::Vacant(slot) = known.entry(precision) {
                let values = atoms.iter().map(|var| self.enclose_number(&Form::of_var(var.clone()), &balls));
                slot.insert(values.collect::<Result<_>>()?);
            }
            let value = self.enclose_polynomial(poly, &known[&precision], &balls)?;
            let value = balls.mul(&value, &balls.rational(&scale.clone().into())?)?;
            let mut needed = f64::INFINITY;
            if let Some([[low, high], [below, above]]) = balls.bounds(&value)? {
                let nearest = high.numerator().divide(high.denominator(), self.budget)?.0;
                let offset = |end: &Rational| end.add(&Rational::from(-&nearest), self.budget);
                let ends = [offset(&low)?, offset(&high)?, below, above];
                if ends[0] > Rational::ZERO || ends[2] > Rational::ZERO || ends[3].is_negative() {
                    return Ok(None);
                }
                if separation.is_none() {
                    if let Some(value) = self.symmetric_value(atoms, poly)? {
                        return Ok(Some(value));
                    }
                    separation = Some(self.degree_bound(&used(atoms, poly))? * bits + 4.0);
                }
                needed = separation.unwrap_or(needed);
                let is_tiny = |end: &Rational| {
                    end.is_zero() || end.numerator().log2() - end.denominator().log2() < -needed
                };
                if ends.iter().all(is_tiny) {
                    return Rational::new(nearest, scale, self.budget).map(Some);
                }
            }
            if needed.is_finite() && needed > MAX_PRECISION && precision >= 1 << 14 {
                break;
            }
            let enough = (needed + bits + 64.0).min(4.0 * precision as f64) as u64;
            precision = enough.max(2 * precision).next_power_of_two();
        }
        Err(Error::limit("this algebraic number is too large to be compared exactly"))
    }

    fn height(&self, atoms: &[Var], poly: &Sparse<Int>) -> Result<Height> {
        let (mut scale, mut sizes) = (Int::ONE, Vec::new());
        for (var, degree) in atoms.iter().zip(poly.degrees()) {
            let height = if degree == 0 { None } else { Some(with_stack(|| self.height_of_atom(var))?) };
            sizes.push(height.as_ref().map_or(0.0, |height| height.bits));
            if let Some(height) = height {
                scale = scale.times(&height.scale.pow(degree, self.budget)?, self.budget)?;
            }
        }
        let term = |(k, c): (usize, &Int)| {
            c.log2() + poly.exponents(k).zip(&sizes).map(|(e, bits)| e as f64 * bits).sum::<f64>()
        };
        let largest = poly.coefficients().iter().enumerate().map(term).fold(0.0, f64::max);
        // The small factor covers the rounding of these logarithms.
        Ok(Height { scale, bits: (largest + (poly.len() as f64).log2()) * 1.000_001 })
    }

    fn height_of_atom(&self, var: &Var) -> Result<Height> {
        let kept = var.nest().map(|nest| &nest.height);
        if let Some(known) = kept.and_then(OnceLock::get) {
            return Ok(Height::clone(known));
        }
        let height = self.new_height(var)?;
        if let Some(kept) = kept {
            kept.get_or_init(|| Box::new(height.clone()));
        }
        Ok(height)
    }

    fn new_height(&self, var: &Var) -> Result<Height> {
        self.budget.poll()?;
        Ok(match (var.atom(), var.circular()) {
            // tan(kπ/n) is below n. It is ±i(ζ − 1)/(ζ + 1), an algebraic integer unless n is twice an odd number.
            (_, Some(("tan", _, n))) => {
                Height { scale: if n % 4 == 2 { n / 2 } else { 1 }.into(), bits: (n as f64).log2() }
            }
            (Some(Atom::Root { radicand, degree, .. }), _) => {
                let Height { scale, bits } = self.height(radicand.vars(), &radicand.numerator())?;
                let scale = scale * radicand.integer_denominator().unwrap_or(&Int::ONE);
                Height { scale, bits: bits / *degree as f64 }
            }
            (Some(Atom::RootOf(set, _)), _) => {
                // Fujiwara's bound.
                let (n, f) = (set.degree(), &set.polynomial);
                let ratio = |k: usize| (f[n - k].log2() - f[n].log2()) / k as f64;
                let largest = (1..=n).filter(|&k| !f[n - k].is_zero()).map(ratio).fold(0.0, f64::max);
                Height { scale: f[n].clone(), bits: largest + 1.0 }
            }
            _ => Height { scale: 2.into(), bits: 0.0 },
        })
    }

    /// An upper bound on the degree of the field that some atoms generate.
    pub(crate) fn degree_bound(&self, atoms: &[Var]) -> Result<f64> {
        let (mut conductor, mut radicals) = (Int::ONE, BTreeMap::<Form, u64>::new());
        let mut roots = BTreeMap::<&RootSet, usize>::new();
        let all = Var::numbers_within(atoms);
        for var in &all {
            self.budget.poll()?;
            match (var.atom(), var.circular()) {
                (_, Some((name, _, n))) => {
                    conductor = conductor
                        .lcm(&(2 * n).lcm(if name == "cos" { &1 } else { &4 }).into(), self.budget)?;
                }
                (Some(Atom::Root { radicand, degree, .. }), _) if *radicand == Form::from(-1) => {
                    conductor = conductor.lcm(&(2 * degree).into(), self.budget)?;
                }
                (Some(Atom::Root { radicand, degree, .. }), _) => {
                    let known = radicals.entry(radicand.clone()).or_insert(1);
                    *known = (*known / known.gcd(degree)).saturating_mul(*degree);
                }
                (Some(Atom::RootOf(set, _)), _) => *roots.entry(set).or_default() += 1,
                _ => {}
            }
        }
        let cyclotomic = match conductor.bits() {
            ..=64 => arith::multiplicative::totient(&arith::factor(&conductor, self.budget)?, self.budget)?,
            _ => conductor,
        };
        // Circular values alone lie in the real half of the cyclotomic field.
        let is_unit_root = |var: &Var| matches!(var.atom(), Some(Atom::Root { radicand, .. }) if *radicand == Form::from(-1));
        let cyclotomic = if all.iter().any(is_unit_root) { cyclotomic } else { (cyclotomic + 1) / 2 };
        let falling = roots.iter().flat_map(|(set, &count)| (0..count).map(|k| (set.degree() - k) as f64));
        Ok(radicals.values().map(|&degree| degree as f64).chain(falling).product::<f64>()
            * cyclotomic.to_f64())
    }
}

fn used(atoms: &[Var], poly: &Sparse<Int>) -> Vec<Var> {
    atoms.iter().zip(poly.degrees()).filter(|(_, degree)| *degree > 0).map(|(var, _)| var.clone()).collect()
}
