//! A reduced basis of a power of a prime ideal, with which small elements of ZZ[t] are rebuilt from residues.
//!
//! The exponent rises a few bits at a time. A reduced basis is nearly orthogonal, so its leading bits are enough
//! to steer each step, and every reduction stays within machine floats.

use super::ideal::Ideal;
use super::rows::{height, reduce, rounded, transformed, with_identity};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::lll::Basis;
use crate::linalg::{Matrix, kernel};
use crate::num::thresholds::{IDEAL_FEED_BITS, IDEAL_GROWTH_BITS, IDEAL_LEADING_BITS};
use crate::num::word::large_primes;
use crate::num::{Int, Modulus};
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Residues, Ring, WordResidues};

pub(crate) struct Lattice<'b> {
    ideal: Ideal,
    exponent: u64,
    /// The prime to the exponent.
    pub(super) modulus: Int,
    /// The residues of the powers of the generator below the degree.
    pub(super) powers: Vec<Int>,
    basis: Basis,
    /// The combination of the basis that gives the modulus.
    pub(super) weights: Vec<Int>,
    /// The weights over the modulus, in units of `2^-(modulus.bits() + guard)`.
    fractions: Vec<Int>,
    guard: u64,
    budget: &'b Budget,
}

impl<'b> Lattice<'b> {
    pub(super) fn new(ideal: Ideal, degree: usize, budget: &'b Budget) -> Result<Self> {
        budget.reserve_items((degree * degree) as u64, 8 * size_of::<Int>())?;
        let (basis, [powers, weights, fractions]) =
            (with_identity(vec![Vec::new(); degree].into_iter()), Default::default());
        Ok(Self {
            ideal,
            exponent: 0,
            modulus: Int::ONE,
            powers,
            basis,
            weights,
            fractions,
            guard: 0,
            budget,
        })
    }

    /// The relations among the first `count` powers of a p-adic `number`, modulo `prime^⌈bits·count/log2 prime⌉`.
    pub(crate) fn of_powers(
        number: &Int,
        prime: Modulus,
        count: usize,
        bits: f64,
        budget: &'b Budget,
    ) -> Result<Self> {
        let mut lattice = Self::new(Ideal { prime, root: number.residue(&prime) }, count, budget)?;
        lattice.grow(&integer::ring(budget).poly(vec![-number, Int::ONE]), bits)?;
        Ok(lattice)
    }

    /// The first vector of the basis, which is about the shortest.
    pub(crate) fn first(&self) -> &[Int] {
        &self.basis[0]
    }

    /// Raises the exponent until the vectors of the basis have about `bits` more bits.
    pub(super) fn grow(&mut self, field_modulus: &IntPoly, bits: f64) -> Result<()> {
        let (n, budget, prime) = (self.basis.len(), self.budget, Int::from(self.ideal.prime.get()));
        let digits = |bits: f64| (bits / prime.log2()).ceil() as u64;
        let target = self.exponent + digits(bits * n as f64);
        Int::reserve_bits(4.0 * (target * prime.bits()) as f64 * n as f64, budget)?;
        let (modulus, root) =
            (prime.pow(target, budget)?, self.ideal.lifted_root(field_modulus, target, budget)?);
        self.powers = vec![Int::ONE];
        for k in 1..n {
            self.powers.push(Residues::new(&modulus, budget).mul(&self.powers[k - 1], &root)?);
        }
        // Each row is followed by the digits of its value that are still to be cleared.
        let mut rows = std::mem::take(&mut self.basis);
        for row in &mut rows {
            budget.poll()?;
            row.push(Int::dot(row, &self.powers, budget)?.divide(&self.modulus, budget)?.0);
        }
        while self.exponent < target {
            let count = digits((IDEAL_GROWTH_BITS * n) as f64).min(target - self.exponent);
            let power = prime.pow(count, budget)?;
            rows = transformed(&self.clear(&rows, count)?, rows, budget)?;
            rows.iter_mut().for_each(|row| row[n] = &row[n] / &power);
            self.exponent += count;
        }
        rows.iter_mut().for_each(|row| row.truncate(n));
        (self.basis, self.modulus) = (rows, modulus);
        self.weights = self.solve()?;
        self.guard = self.basis.iter().map(|row| height(row)).max().unwrap_or(0) + 48;
        let fraction =
            |w: &Int| Ok((w << (self.modulus.bits() + self.guard)).divide(&self.modulus, budget)?.0);
        self.fractions = self.weights.iter().map(fraction).collect::<Result<_>>()?;
        Ok(())
    }

    /// Short combinations of `rows` whose last entries end in `count` zero digits, each after its leading bits.
    fn clear(&self, rows: &[Vec<Int>], count: u64) -> Result<Basis> {
        let (n, budget, p) = (rows.len(), self.budget, self.ideal.prime.get());
        let least = rows.iter().map(|row| height(&row[..n])).min().unwrap_or(0);
        let leading =
            |row: &Vec<Int>| row[..n].iter().map(|x| rounded(&(x << IDEAL_LEADING_BITS), least)).collect();
        let (mut work, power) = (with_identity(rows.iter().map(leading)), Int::from(p).pow(count, budget)?);
        let values: Vec<Int> = rows.iter().map(|row| &row[n] % &power).collect();
        let (stride, mut cleared) = ((1u64 << IDEAL_FEED_BITS).ilog(p).max(1), Int::ONE);
        for done in (0..count).step_by(stride as usize) {
            let step = Int::from(p.pow(stride.min((count - done) as u32)));
            let digit = |row: &Vec<Int>| Ok(Int::dot(&row[n..], &values, budget)? / &cleared % &step);
            let mut digits = work.iter().map(digit).collect::<Result<Vec<_>>>()?;
            let place = digits
                .iter()
                .position(|c| c.residue(&self.ideal.prime) != 0)
                .ok_or_else(Error::division_by_zero)?;
            let unit =
                digits.remove(place).inverse_mod(&step, budget)?.ok_or_else(Error::division_by_zero)?;
            let pivot = work.remove(place);
            for (row, digit) in work.iter_mut().zip(digits) {
                let multiplier = (digit * &unit).centered(&step);
                row.iter_mut().zip(&pivot).for_each(|(x, y)| *x = &*x - &multiplier * y);
            }
            work.insert(0, pivot.iter().map(|x| x * &step).collect());
            (work, cleared) = (reduce(work, budget)?, cleared * step);
        }
        Ok(work)
    }

    /// The weights, one digit at a time in the base of a large prime, by Dixon's method.
    fn solve(&self) -> Result<Vec<Int>> {
        let (n, budget) = (self.basis.len(), self.budget);
        let prime = large_primes().next().ok_or_else(Error::division_by_zero)?;
        let (words, base) = (WordResidues::new(prime, budget), Int::from(prime.get()));
        let columns = Matrix::from_rows(n, self.basis.clone()).transposed();
        let system = with_identity(columns.rows().map(<[Int]>::to_vec));
        let system = system.iter().map(|row| row.iter().map(|x| x.residue(&prime)).collect()).collect();
        // Its first n rows are the inverse of the columns, negated.
        let inverse = kernel(&words, Matrix::from_rows(2 * n, system))?.transposed();
        let (mut rest, mut weights, mut place) = (vec![Int::ZERO; n], vec![Int::ZERO; n], Int::ONE);
        rest[0] = self.modulus.clone();
        while rest.iter().any(|x| !x.is_zero()) {
            budget.poll()?;
            let residues: Vec<u64> = rest.iter().map(|x| x.residue(&prime)).collect();
            let digit = |row| Ok(Int::from(-prime.centered(words.dot(row, &residues)?)));
            let digits = inverse.rows().take(n).map(digit).collect::<Result<Vec<_>>>()?;
            for (x, column) in rest.iter_mut().zip(columns.rows()) {
                *x = (&*x - Int::dot(&digits, column, budget)?) / &base;
            }
            weights.iter_mut().zip(digits).for_each(|(weight, digit)| *weight += &(digit * &place));
            place = place * &base;
        }
        Ok(weights)
    }

    /// The coefficients of an element with this residue that is much shorter than the basis, by Babai's rounding.
    pub(crate) fn short_element(&self, residue: &Int) -> Result<Option<Vec<Int>>> {
        let (n, mut sum) = (self.basis.len(), vec![Int::ZERO; self.basis.len()]);
        for (fraction, row) in self.fractions.iter().zip(&self.basis) {
            self.budget.poll()?;
            let coordinate = &residue.times(fraction, self.budget)? >> self.modulus.bits();
            let offset = &coordinate - (&rounded(&coordinate, self.guard) << self.guard);
            if offset.bits() + 2 + 24 / n as u64 > self.guard {
                return Ok(None);
            }
            sum.iter_mut().zip(row).for_each(|(x, y)| *x += &(&offset * y));
        }
        Ok(Some(sum.iter().map(|x| rounded(x, self.guard)).collect()))
    }
}
