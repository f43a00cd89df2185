//! Finite fields small enough to multiply by tables of logarithms.

use std::sync::Arc;

use super::dense::{Poly, PolyRing};
use super::quotient::Quotient;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::SMALL_FIELD_NTT_LENGTH;
use crate::num::{Int, Modulus, Random, word};
use crate::ring::{Field, FiniteField, Ring, WordResidues};

/// GF(p^n) as the polynomials in a primitive element `g`, each numbered by its value at `p`.
#[derive(Debug)]
pub(crate) struct Tables {
    prime: u32,
    degree: usize,
    /// The logarithm of 0 is twice the number of units.
    logarithms: Vec<u32>,
    /// Two periods, then zeros, so that any sum of two logarithms is an index.
    powers: Vec<u16>,
    /// For odd `p`, the logarithm of `1 + g^k` over two periods.
    successors: Vec<u32>,
    /// The coordinates of each element, spaced out in a word so that many can be added before reducing.
    spaced: Vec<u64>,
}

impl Tables {
    pub(crate) const MAX_SIZE: u64 = 1 << 16;

    /// The degree is at least 2, and the field has at most [`MAX_SIZE`](Self::MAX_SIZE) elements.
    pub(crate) fn new(prime: u32, degree: usize, budget: &Budget) -> Result<Self> {
        let size = prime.pow(degree as u32) as usize;
        let (units, width) = (size - 1, 64 / degree);
        let mut spaced = vec![0; size];
        for k in 1..size {
            spaced[k] = (spaced[k / prime as usize] << width) + u64::from(k as u32 % prime);
        }
        let (logarithms, powers) = (vec![2 * units as u32; size], vec![0; 4 * units + 1]);
        let mut tables = Self { prime, degree, logarithms, powers, successors: Vec::new(), spaced };
        let modulus = primitive_polynomial(prime.into(), degree, units as u64, budget)?;
        // What each leading coordinate turns into on the way to the next power.
        let overflow = |top: u64| {
            let negated = modulus.coefficients()[..degree].iter().map(|c| c * (u64::from(prime) - top));
            tables.number(negated.map(|c| c as u32 % prime))
        };
        let overflows: Vec<u16> = (0..prime.into()).map(overflow).collect();
        let (mut power, top_weight) = (1, size as u32 / prime);
        for k in 0..units {
            tables.logarithms[usize::from(power)] = k as u32;
            (tables.powers[k], tables.powers[k + units]) = (power, power);
            let shifted = (u32::from(power) % top_weight * prime) as u16;
            power = tables.sum([shifted, overflows[(u32::from(power) / top_weight) as usize]].into_iter());
        }
        if prime > 2 {
            let successor = |n: u32| if (n + 1).is_multiple_of(prime) { n + 1 - prime } else { n + 1 };
            let successors = tables.powers[..2 * units].iter().map(|&power| successor(power.into()));
            tables.successors = successors.map(|n| tables.logarithms[n as usize]).collect();
        }
        Ok(tables)
    }

    fn units(&self) -> usize {
        self.logarithms.len() - 1
    }

    #[inline]
    fn log(&self, a: u16) -> usize {
        self.logarithms[usize::from(a)] as usize
    }

    #[inline]
    fn mul(&self, a: u16, b: u16) -> u16 {
        self.powers[self.log(a) + self.log(b)]
    }

    #[inline]
    fn add(&self, a: u16, b: u16) -> u16 {
        if self.prime == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        self.powers[self.log(a) + self.successors[self.units() + self.log(b) - self.log(a)] as usize]
    }

    fn number(&self, coordinates: impl DoubleEndedIterator<Item = u32>) -> u16 {
        coordinates.rev().fold(0, |high, digit| high * self.prime + digit) as u16
    }

    fn coordinates(&self, spaced: u64) -> impl DoubleEndedIterator<Item = u32> {
        let width = 64 / self.degree;
        (0..self.degree).map(move |k| (spaced >> (k * width) & ((1 << width) - 1)) as u32)
    }

    /// How many terms [`sum`](Self::sum) takes.
    fn capacity(&self) -> usize {
        let largest = u32::MAX >> (32 - 64 / self.degree);
        if self.prime == 2 { usize::MAX } else { (largest / (self.prime - 1)) as usize }
    }

    #[inline]
    fn sum(&self, terms: impl Iterator<Item = u16>) -> u16 {
        if self.prime == 2 {
            return terms.fold(0, |sum, term| sum ^ term);
        }
        let total = terms.map(|term| self.spaced[usize::from(term)]).sum();
        self.number(self.coordinates(total).map(|c| c % self.prime))
    }
}

/// A monic polynomial modulo which `x` has order `units`. Only a field has that many.
fn primitive_polynomial(prime: u64, degree: usize, units: u64, budget: &Budget) -> Result<Poly<u64>> {
    let (polys, mut random) = (PolyRing::new(WordResidues::new(Modulus::new(prime), budget)), Random::new(0));
    let divisors = (1..=units.isqrt()).filter(|&d| units.is_multiple_of(d)).flat_map(|d| [d, units / d]);
    let primes: Vec<u64> = divisors.filter(|&d| word::is_prime(d)).collect();
    loop {
        budget.poll()?;
        let candidate = polys.poly((0..degree).map(|_| random.below(prime)).chain([1]).collect());
        let ring = Quotient::new(&polys, candidate.clone())?;
        let is_period = |k: u64| ring.pow(&polys.x(), &k.into()).map(|power| ring.is_one(&power));
        let mut is_primitive = is_period(units)?;
        for divisor in &primes {
            is_primitive = is_primitive && !is_period(units / divisor)?;
        }
        if is_primitive {
            return Ok(candidate);
        }
    }
}

#[derive(Clone)]
pub(crate) struct SmallField<'b> {
    tables: Arc<Tables>,
    budget: &'b Budget,
}

impl<'b> SmallField<'b> {
    pub(crate) fn new(tables: Arc<Tables>, budget: &'b Budget) -> Self {
        Self { tables, budget }
    }

    /// Kronecker substitution: one long product over the prime field.
    fn flat_product(&self, a: &[u16], b: &[u16]) -> Result<Vec<u16>> {
        let (tables, n) = (&*self.tables, self.tables.degree);
        let polys = PolyRing::new(WordResidues::new(Modulus::new(tables.prime.into()), self.budget));
        let stride = 2 * n - 1;
        self.budget.reserve_items((a.len() + b.len()) as u64, 24 * stride)?;
        let spread = |f: &[u16]| {
            let mut flat = vec![0; f.len() * stride];
            for (slots, &c) in flat.chunks_mut(stride).zip(f) {
                let coordinates = tables.coordinates(tables.spaced[usize::from(c)]);
                slots.iter_mut().zip(coordinates).for_each(|(slot, digit)| *slot = digit.into());
            }
            polys.poly(flat)
        };
        let flat = polys.padded(&polys.mul(&spread(a), &spread(b))?, (a.len() + b.len() - 1) * stride);
        let number = |digits: &[u64]| tables.number(digits.iter().map(|&digit| digit as u32));
        let gather = |c: &[u64]| tables.add(number(&c[..n]), tables.mul(tables.powers[n], number(&c[n..])));
        Ok(flat.chunks(stride).map(gather).collect())
    }
}

impl Ring for SmallField<'_> {
    type Elem = u16;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> u16 {
        0
    }

    fn one(&self) -> u16 {
        1
    }

    fn int(&self, n: &Int) -> u16 {
        (n % i64::from(self.tables.prime)).to_u64().unwrap_or(0) as u16
    }

    #[inline]
    fn is_zero(&self, a: &u16) -> bool {
        *a == 0
    }

    #[inline]
    fn neg(&self, a: &u16) -> u16 {
        self.tables.mul(*a, self.tables.prime as u16 - 1)
    }

    #[inline]
    fn add(&self, a: &u16, b: &u16) -> Result<u16> {
        Ok(self.tables.add(*a, *b))
    }

    #[inline]
    fn mul(&self, a: &u16, b: &u16) -> Result<u16> {
        Ok(self.tables.mul(*a, *b))
    }

    fn inverse(&self, a: &u16) -> Result<Option<u16>> {
        Ok((*a != 0).then(|| self.tables.powers[self.tables.units() - self.tables.log(*a)]))
    }

    fn elements_grow(&self) -> bool {
        false
    }

    fn add_scaled(&self, target: &mut [u16], scale: &u16, source: &[u16]) -> Result<()> {
        let tables = &*self.tables;
        let multiples = &tables.powers[tables.log(*scale)..];
        target.iter_mut().zip(source).for_each(|(y, &x)| *y = tables.add(*y, multiples[tables.log(x)]));
        Ok(())
    }

    fn dot(&self, a: &[u16], b: &[u16]) -> Result<u16> {
        let (tables, run) = (&*self.tables, self.tables.capacity());
        let part = |(a, b): (&[u16], &[u16])| tables.sum(a.iter().zip(b).map(|(&x, &y)| tables.mul(x, y)));
        Ok(a.chunks(run).zip(b.chunks(run)).map(part).fold(0, |sum, part| tables.add(sum, part)))
    }

    fn fast_product(&self, a: &[u16], b: &[u16]) -> Result<Option<Vec<u16>>> {
        if self.tables.prime == 2 && std::ptr::eq(a, b) {
            return Ok(Some(a.iter().flat_map(|&c| [0, self.tables.mul(c, c)]).skip(1).collect()));
        }
        let is_long = a.len().min(b.len()) >= SMALL_FIELD_NTT_LENGTH * self.tables.degree;
        is_long.then(|| self.flat_product(a, b)).transpose()
    }
}

impl Field for SmallField<'_> {
    fn order(&self) -> Option<Int> {
        Some(self.tables.logarithms.len().into())
    }

    fn random(&self, random: &mut Random) -> Result<u16> {
        Ok(random.below(self.tables.logarithms.len() as u64) as u16)
    }
}

impl FiniteField for SmallField<'_> {
    fn characteristic(&self) -> Int {
        self.tables.prime.into()
    }

    fn degree(&self) -> u64 {
        self.tables.degree as u64
    }

    fn element(&self, index: &Int) -> Result<u16> {
        Ok((index % self.size()).to_u64().unwrap_or(0) as u16)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::product::{product, schoolbook};
    use crate::ring::axioms::check_field;

    #[test]
    fn is_a_field_whose_long_products_match_the_schoolbook() -> Result<()> {
        for (prime, degree) in [(2, 2), (2, 8), (2, 16), (3, 2), (3, 10), (5, 3), (251, 2)] {
            let tables = Tables::new(prime, degree, Budget::UNLIMITED)?;
            let (field, mut random) = (SmallField::new(Arc::new(tables), Budget::UNLIMITED), Random::new(1));
            check_field(&field, |random| field.random(random));
            let length = SMALL_FIELD_NTT_LENGTH * degree;
            let long = (0..length + 9).map(|_| field.random(&mut random)).collect::<Result<Vec<_>>>()?;
            for short in [&long[9..], &long] {
                assert_eq!(product(&field, short, &long)?, schoolbook(&field, short, &long)?);
            }
        }
        Ok(())
    }
}
