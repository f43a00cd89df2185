//! Powers over ZZ and ZZ/n, whose size is estimated before any work is done.

use super::layout::{Layout, Words, exponent_too_large};
use super::ring::SparseRing;
use super::terms::Sparse;
use crate::error::Result;
use crate::num::word::is_prime;
use crate::num::{Int, Modulus};
use crate::poly::dense::PolyRing;
use crate::ring::{Residues, Ring};

/// Bytes within which a power that nilpotents may keep small is tried in spite of its estimate.
const TRIAL_MEMORY: u64 = 1 << 18;

impl SparseRing<Residues<'_>> {
    /// The power by the magnitude of `exponent`.
    pub(crate) fn power(&self, f: &Sparse<Int>, exponent: &Int) -> Result<Sparse<Int>> {
        let n = exponent.abs().to_u64().unwrap_or(u64::MAX);
        match (n, f.coefficients()) {
            (0, _) => return Ok(self.one()),
            (1, _) | (_, []) => return Ok(f.clone()),
            (_, [c]) => {
                let exponents: Words = f.exponents(0).map(|e| e.saturating_mul(n)).collect();
                let power = if c.is_one() { Int::ONE } else { self.base.pow(c, &exponent.abs())? };
                return self.monomial(power, &exponents);
            }
            (2, _) => return self.mul(f, f),
            _ => {}
        }
        let prime = self.base.modulus().to_u64().filter(|&p| p <= n && is_prime(p));
        let layout = Layout::new(self.vars, f.degrees().into_iter().max().unwrap_or(0).saturating_mul(n));
        if let Some(p) = prime {
            return layout.and_then(|_| self.frobenius_power(f, n, p));
        }
        match layout.and_then(|layout| self.reserve_power(f, n, layout).map(|()| layout)) {
            Ok(layout) if f.len() == 2 => self.binomial_power(&*f.repacked(layout, self.budget())?, n),
            Ok(_) if squaring_pays(f, n) => self.pow(f, exponent),
            Ok(_) => (1..n).try_fold(f.clone(), |power, _| self.mul(&power, f)),
            Err(error) if self.base.is_integers() => Err(error),
            Err(error) => {
                let budget = self.budget().with_memory(TRIAL_MEMORY);
                let ring = SparseRing::new(Residues::new(self.base.modulus(), &budget), self.vars);
                ring.pow(f, exponent).map_err(|_| error)
            }
        }
    }

    fn reserve_power(&self, f: &Sparse<Int>, n: u64, layout: Layout) -> Result<()> {
        let bits = if self.base.is_integers() {
            let norm = f.coefficients().iter().fold(Int::ZERO, |sum, c| sum + c.abs());
            n as f64 * norm.log2()
        } else {
            self.base.modulus().log2()
        };
        let size = Sparse::<Int>::term_size(layout) as f64 + bits / 8.0;
        let terms = term_bound(f, n);
        self.budget()
            .reserve(terms * size)
            .or_else(|_| self.budget().reserve(terms.min(self.lattice_bound(f, n)?) * size))
    }

    /// A bound on the terms of `f^n` from the box of only those variables that fix the others.
    fn lattice_bound(&self, f: &Sparse<Int>, n: u64) -> Result<f64> {
        // An echelon form of the differences of the exponents, modulo a prime above them all.
        let prime = Modulus::new(u64::MAX - 58);
        let (mut rows, mut bound) = (Vec::<(usize, Words)>::new(), 1.0);
        for term in 1..f.len() {
            self.budget().poll_at(term)?;
            let mut row: Words =
                f.exponents(term).zip(f.exponents(0)).map(|(x, y)| prime.sub(x, y)).collect();
            for (pivot, other) in &rows {
                let (scale, multiple) = (other[*pivot], row[*pivot]);
                for (x, &y) in row.iter_mut().zip(other) {
                    *x = prime.sub(prime.mul(*x, scale), prime.mul(y, multiple));
                }
            }
            if let Some(pivot) = row.iter().position(|&x| x != 0) {
                bound *= n as f64 * steps(f, pivot) as f64 + 1.0;
                rows.push((pivot, row));
            }
            if rows.len() > 32 {
                return Ok(f64::INFINITY);
            }
        }
        Ok(bound)
    }

    /// Modulo a prime, `f^p` is `f` with its exponents multiplied by `p`.
    fn frobenius_power(&self, f: &Sparse<Int>, n: u64, p: u64) -> Result<Sparse<Int>> {
        let (mut factors, mut rest, mut place) = (Vec::new(), n, 1u64);
        while rest > 0 {
            let power = self.power(f, &Int::from(rest % p))?;
            let spread = |term| power.exponents(term).map(|e| e * place).collect::<Words>();
            factors.push(self.collect((0..power.len()).map(spread).zip(power.coefficients.iter().cloned()))?);
            rest /= p;
            if rest > 0 {
                place = place.checked_mul(p).ok_or_else(exponent_too_large)?;
            }
        }
        let terms: f64 = factors.iter().map(|factor| factor.len() as f64).product();
        let size = Sparse::<Int>::term_size(f.layout) as f64;
        self.budget().reserve(terms.min(self.lattice_bound(f, n)?) * size)?;
        factors.iter().try_fold(self.one(), |product, factor| self.mul(&product, factor))
    }

    /// The power of two terms, whose layout holds the result.
    fn binomial_power(&self, f: &Sparse<Int>, n: u64) -> Result<Sparse<Int>> {
        let (budget, first, second) = (self.budget(), &f.coefficients[0], &f.coefficients[1]);
        let coefficients = if self.base.is_integers() {
            let mut row = vec![first.pow(n, budget)?];
            for k in 0..n {
                budget.poll_at(k as usize)?;
                let multiple = row[k as usize].times(&(second * Int::from(n - k)), budget)?;
                row.push(multiple.divide(&(first * Int::from(k + 1)), budget)?.0);
            }
            row
        } else {
            let polys = PolyRing::new(self.base);
            polys.pow(&polys.poly(f.coefficients.to_vec()), &Int::from(n))?.into_coefficients()
        };
        let mut result = Sparse::with_capacity(f.layout, coefficients.len());
        for (k, c) in (0..).zip(coefficients).filter(|(_, c)| !c.is_zero()) {
            result.words.extend(f.monomial(0).iter().zip(f.monomial(1)).map(|(x, y)| (n - k) * x + k * y));
            result.coefficients.push(c);
        }
        Ok(result)
    }
}

/// The length of the shortest arithmetic progression through the exponents of `var`, less one.
fn steps(f: &Sparse<Int>, var: usize) -> u64 {
    let low = f.column(var).min().unwrap_or(0);
    (f.degree(var) - low) / f.column(var).fold(0, |step, e| num_integer::gcd(step, e - low)).max(1)
}

/// The number of monomials of degree at most `degree` in `vars` variables.
fn simplex(degree: f64, vars: usize) -> f64 {
    (1..=vars).map(|k| degree / k as f64 + 1.0).product()
}

/// A bound on the terms of `f^n`: by choices of terms, by the box, or by the total degree.
fn term_bound(f: &Sparse<Int>, n: u64) -> f64 {
    let choices = simplex(n as f64, f.len() - 1);
    if choices < 256.0 {
        return choices;
    }
    let sides = (0..f.vars()).map(|var| steps(f, var)).filter(|&steps| steps > 0);
    let (cells, vars) =
        sides.fold((1.0, 0), |(cells, vars), side| (cells * (n as f64 * side as f64 + 1.0), vars + 1));
    choices.min(cells).min(simplex(n as f64 * f.total_degree() as f64, vars))
}

/// Compares the last squaring with all the products by `f`, which win unless the power is dense.
fn squaring_pays(f: &Sparse<Int>, n: u64) -> bool {
    let half = term_bound(f, n.div_ceil(2));
    let cells: f64 = f.degrees().iter().map(|&degree| n as f64 * degree as f64 + 1.0).product();
    (half * half).min(16.0 * cells) < f.len() as f64 * n as f64 * half
}
