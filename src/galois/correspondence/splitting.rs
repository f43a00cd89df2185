//! The field that the complex roots of some polynomials generate, known by its Galois group.

use std::collections::BTreeMap;

use num_integer::lcm;

use super::expression::{Expression, Monomial};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::ComplexRoots;
use crate::galois::binomial;
use crate::galois::polynomial::galois_group;
use crate::galois::roots::{Roots, distribute};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::GALOIS_ORDERED_DEGREE;
use crate::poly::integer::{self, IntPoly};

/// The roots are numbered as those of the product of the factors.
#[derive(Debug)]
pub(crate) struct Splitting {
    pub(crate) factors: Vec<Factor>,
    pub(crate) roots: ComplexRoots,
    /// The Galois group over QQ.
    pub(crate) group: PermutationGroup,
    /// The factor of each root.
    pub(crate) owners: Vec<usize>,
    /// Arguments are counted in this many parts of a turn.
    pub(crate) full_turn: usize,
    /// The argument of each root that is a radical of a rational number.
    turns: Vec<Option<usize>>,
}

/// An irreducible primitive polynomial with a positive leading coefficient.
#[derive(Debug)]
pub(crate) struct Factor {
    pub(crate) polynomial: IntPoly,
    /// Rising.
    pub(crate) roots: Vec<usize>,
    /// If the roots are radicals, the least power of their common absolute value that is rational.
    pub(crate) period: usize,
}

/// A product of radicals: for some factors, a power of the absolute value of their roots; and an argument.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Polar {
    pub(crate) moduli: Monomial,
    pub(crate) turn: usize,
}

/// In a high degree the group comes first, since its order shortens the proof that real parts are equal.
fn roots_and_group(f: &[Int], budget: &Budget) -> Result<(ComplexRoots, PermutationGroup)> {
    let is_low = f.len() <= GALOIS_ORDERED_DEGREE + 1;
    let roots = if is_low { ComplexRoots::new(f, budget)? } else { ComplexRoots::unordered(f, budget)? };
    let group = galois_group(f, &roots, budget)?;
    if is_low {
        return Ok((roots, group));
    }
    let (roots, places) = roots.ordered(group.order().to_u64().unwrap_or(u64::MAX), budget)?;
    if matches!(group.family(), Some("symmetric" | "alternating")) {
        return Ok((roots, group));
    }
    let renumbering = Permutation::from_fn(places.len(), |k| places[k]);
    let generators = group.generators().iter().map(|g| g.conjugated_by(&renumbering)).collect();
    Ok((roots, PermutationGroup::new(places.len(), generators, budget)?))
}

impl Splitting {
    /// The factors are irreducible, primitive and positive. They may repeat.
    pub(crate) fn new(mut polynomials: Vec<IntPoly>, budget: &Budget) -> Result<Self> {
        polynomials.sort_by(|a, b| (a.len(), a.coefficients()).cmp(&(b.len(), b.coefficients())));
        polynomials.dedup();
        if polynomials.is_empty() {
            polynomials.push(integer::ring(budget).x());
        }
        let product = integer::ring(budget).product_of(&polynomials)?;
        let (roots, group) = roots_and_group(product.coefficients(), budget)?;
        let conjugates: Vec<usize> = (0..roots.len()).map(|k| roots.conjugate_of(k)).collect();
        let places = distribute(&polynomials, &conjugates, |bits| roots.enclose_all(bits, budget), budget)?;
        let (mut owners, mut fractions) = (vec![0; roots.len()], vec![None; roots.len()]);
        let mut factors = Vec::new();
        for (polynomial, own) in polynomials.into_iter().zip(places) {
            own.iter().for_each(|&k| owners[k] = factors.len());
            let mut period = polynomial.degree();
            if period > 1
                && let Some((parts, angles)) =
                    binomial::arguments(&polynomial, &Roots::new(&polynomial, &roots, own.clone(), budget))?
            {
                own.iter().zip(angles).for_each(|(&k, angle)| fractions[k] = Some((angle, parts)));
                period = modulus_period(&polynomial, budget)?;
            }
            factors.push(Factor { polynomial, roots: own, period });
        }
        let full_turn = fractions.iter().flatten().fold(4, |common, &(_, parts)| match common {
            ..0x1000_0000 => lcm(common, parts),
            _ => common,
        });
        let turn = |(angle, parts): (usize, usize)| {
            full_turn.is_multiple_of(parts).then(|| angle * (full_turn / parts))
        };
        let turns = fractions.into_iter().map(|fraction| fraction.and_then(turn)).collect();
        Ok(Self { factors, roots, group, owners, full_turn, turns })
    }

    pub(super) fn is_radical(&self, root: usize) -> bool {
        self.turns[root].is_some()
    }

    /// The absolute value and the argument of a product of radicals.
    pub(crate) fn polar(&self, monomial: &Monomial) -> Option<Polar> {
        let full = self.full_turn as u128;
        let turn = monomial.powers().try_fold(0, |sum, (root, exponent)| {
            Some((sum + self.turns[root]? as u128 * exponent as u128) % full)
        })?;
        let moduli = monomial.powers().map(|(root, exponent)| (self.owners[root], exponent));
        let is_off_the_circle = |&(owner, _): &(usize, usize)| {
            let c = self.factors[owner].polynomial.coefficients();
            !c[0].is_unit() || !c[c.len() - 1].is_one()
        };
        Some(Polar { moduli: Monomial::new(moduli.filter(is_off_the_circle)), turn: turn as usize })
    }

    /// A positive integer whose product with the expression is an algebraic integer.
    pub(super) fn scale(&self, expression: &Expression, budget: &Budget) -> Result<Int> {
        // The leading coefficient clears any product of distinct roots.
        let mut exponents = BTreeMap::<usize, usize>::new();
        for (root, exponent) in expression.terms().iter().flat_map(|(monomial, _)| monomial.powers()) {
            let known = exponents.entry(self.owners[root]).or_default();
            *known = exponent.max(*known);
        }
        exponents.into_iter().try_fold(Int::ONE, |scale, (owner, exponent)| {
            let leading = self.factors[owner].polynomial.leading().unwrap_or(&Int::ONE);
            scale.times(&leading.pow(exponent as u64, budget)?, budget)
        })
    }
}

/// The absolute value of the roots is the n-th root of the ratio of the end coefficients.
fn modulus_period(f: &IntPoly, budget: &Budget) -> Result<usize> {
    let (n, c) = (f.degree(), f.coefficients());
    let common = c[0].gcd(&c[n], budget)?;
    for d in (2..=n).rev().filter(|&d| n.is_multiple_of(d)) {
        let is_power = |end: &Int| (end.abs() / &common).exact_root(d as u64, budget).map(|r| r.is_some());
        if is_power(&c[0])? && is_power(&c[n])? {
            return Ok(n / d);
        }
    }
    Ok(n)
}
