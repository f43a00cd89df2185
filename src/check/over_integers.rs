//! Proofs that a polynomial with integer coefficients is irreducible over QQ.

use std::collections::BTreeSet;

use super::algebra::Role;
use super::dense::{Dense, Residues};
use super::format::{Local, Proof};
use super::goals::{Session, wrong_proof};
use super::reader::Reader;
use super::text::{natural, parse, require};
use crate::budget::{Budget, with_stack};
use crate::error::Result;
use crate::num::Int;

impl Session<'_> {
    /// `f` has degree at least 2.
    pub(super) fn irreducible_over_rationals(&mut self, f: &[Int], proof: Proof) -> Result<()> {
        let (budget, n) = (self.budget, f.len() - 1);
        let holds = match proof {
            Proof::Degrees { primes } => {
                budget.reserve_items(n as u64, 64)?;
                let mut possible: BTreeSet<usize> = (1..n).collect();
                for local in &primes {
                    let mut sums = BTreeSet::from([0]);
                    for factor in self.local_factors(f, local, 1)?.1 {
                        budget.poll()?;
                        sums = sums.iter().flat_map(|sum| [*sum, sum + factor.len() - 1]).collect();
                    }
                    possible.retain(|degree| sums.contains(degree));
                }
                possible.is_empty()
            }
            Proof::LocalFactors { exponent, lifted } => {
                let (modulus, factors) = self.local_factors(f, &lifted, exponent)?;
                let norm = f.iter().fold(Int::ZERO, |sum, c| sum + c.abs());
                // Mignotte: a factor, scaled to the leading coefficient of f, has coefficients within 2^n·norm.
                require(modulus > &norm << (n as u64 + 1), "the local factors are not precise enough")?;
                let search = Recombination { f, factors: &factors, ring: Residues(&modulus, budget) };
                !f[0].is_zero() && !search.finds(&mut Vec::new(), 1, &f[n])?
            }
            Proof::Eisenstein { prime, shift } => {
                let (p, shift) =
                    (natural(&prime, budget)?, Reader::integer(&parse(&shift, budget)?, budget)?);
                self.auxiliary_prime(&p)?;
                let (square, line) = (p.pow(2, budget)?, [shift.clone(), Int::ONE]);
                let dense = Dense(&Residues(&square, budget));
                let g = reduced(f, &square, budget)?
                    .into_iter()
                    .rev()
                    .try_fold(Vec::new(), |sum, c| dense.add_product(vec![c], &line, &sum))?;
                !f[n].divide(&p, budget)?.1.is_zero()
                    && reduced(&g[..n], &p, budget)?.iter().all(Int::is_zero)
                    && !g[0].is_zero()
                    && !shift.is_negative()
                    && shift < p
            }
            Proof::Cyclotomic { order } => {
                require(order > 0 && order / 8 <= n as u64, "the order does not suit the degree")?;
                let standard = cyclotomic(order as usize, budget)?;
                f == standard || f.iter().map(|c| -c).eq(standard)
            }
            Proof::PrimeValue { point, prime } => {
                let (point, q) = (natural(&point, budget)?, natural(&prime, budget)?);
                let value = f.iter().rev().try_fold(Int::ZERO, |sum, c| {
                    budget.poll().and_then(|()| Ok(sum.times(&point, budget)? + c))
                })?;
                self.auxiliary_prime(&q)?;
                // One of two factors would divide the cofactor at the point, yet each is larger there.
                match value.abs().divide_exact(&q, budget)? {
                    Some(cofactor) => {
                        !cofactor.is_zero() && bounds_roots(f, &(point - cofactor - 1), budget)?
                    }
                    None => false,
                }
            }
            _ => return wrong_proof(),
        };
        require(holds, "a polynomial is not shown to be irreducible")
    }

    /// The modulus, and monic factors of `f` there that are irreducible and distinct modulo the prime.
    fn local_factors(&mut self, f: &[Int], local: &Local, exponent: u64) -> Result<(Int, Vec<Vec<Int>>)> {
        let (budget, p) = (self.budget, natural(&local.prime, self.budget)?);
        self.auxiliary_prime(&p)?;
        let (modulus, leading) = (p.pow(exponent, budget)?, &f[f.len() - 1]);
        require(
            exponent > 0 && !leading.divide(&p, budget)?.1.is_zero(),
            "a prime divides the leading coefficient",
        )?;
        budget.reserve(f.len() as f64 * modulus.bits() as f64)?;
        let (mut product, mut factors, mut images) =
            (vec![leading.divide(&modulus, budget)?.1], Vec::new(), BTreeSet::new());
        for text in &local.factors {
            let mut reader = Reader::new(budget);
            let (x, g) = (reader.algebra.variable("x", Role::Free), reader.read(text)?);
            let g = reader.algebra.integer_coefficients(&g, x)?;
            let is_reduced =
                g.last().is_some_and(Int::is_one) && g.iter().all(|c| !c.is_negative() && *c < modulus);
            require(
                is_reduced && product.len() + g.len() <= f.len() + 1,
                "a local factor is not monic and reduced",
            )?;
            product = Dense(&Residues(&modulus, budget)).mul(&product, &g)?;
            factors.push(g);
        }
        require(reduced(f, &modulus, budget)? == product, "the local factors have another product")?;
        for g in &factors {
            let image = reduced(g, &p, budget)?;
            require(
                Dense(&Residues(&p, budget)).is_irreducible(&image, &p)? && images.insert(image),
                "a local factor is reducible or repeated",
            )?;
        }
        Ok((modulus, factors))
    }
}

fn reduced(f: &[Int], modulus: &Int, budget: &Budget) -> Result<Vec<Int>> {
    f.iter().map(|c| budget.poll().and_then(|()| Ok(c.divide(modulus, budget)?.1))).collect()
}

/// Fujiwara's test that no root of `f` exceeds `radius` in size.
pub(crate) fn bounds_roots(f: &[Int], radius: &Int, budget: &Budget) -> Result<bool> {
    let mut limit = f[f.len() - 1].abs();
    for (k, c) in f.iter().rev().enumerate().skip(1) {
        budget.poll()?;
        limit = limit.times(radius, budget)?;
        if &c.abs() << k as u64 > limit {
            return Ok(false);
        }
    }
    Ok(radius.is_positive())
}

/// By Φ(np)(x) = Φ(n)(x^p), divided by Φ(n)(x) unless the prime p divides n.
fn cyclotomic(mut order: usize, budget: &Budget) -> Result<Vec<Int>> {
    let (mut f, mut p, mut last) = (vec![Int::from(-1), Int::ONE], 2, 1);
    while order > 1 {
        budget.poll_at(p)?;
        if !order.is_multiple_of(p) {
            p += 1;
            continue;
        }
        budget.reserve_items(f.len() as u64 * p as u64, 2 * size_of::<Int>())?;
        let mut spread = vec![Int::ZERO; (f.len() - 1) * p + 1];
        spread.iter_mut().step_by(p).zip(&f).for_each(|(place, c)| *place = c.clone());
        if p != last {
            let [negated, _] = Dense(&Residues(&Int::ZERO, budget)).divide(spread, &f)?;
            spread = negated.iter().map(|c| -c).collect();
        }
        (f, order, last) = (spread, order / p, p);
    }
    Ok(f)
}

/// Tries each product of local factors that leaves out the first.
struct Recombination<'a> {
    f: &'a [Int],
    factors: &'a [Vec<Int>],
    ring: Residues<'a>,
}

impl Recombination<'_> {
    /// `constant` is the leading coefficient of `f` times the constant terms of the chosen factors.
    fn finds(&self, chosen: &mut Vec<usize>, next: usize, constant: &Int) -> Result<bool> {
        let Residues(modulus, budget) = self.ring;
        let ends = self.f[0].times(&self.f[self.f.len() - 1], budget)?;
        for k in next..self.factors.len() {
            budget.poll()?;
            let constant =
                constant.times(&self.factors[k][0], budget)?.divide(modulus, budget)?.1.centered(modulus);
            chosen.push(k);
            let may_divide = !constant.is_zero() && ends.divide(&constant, budget)?.1.is_zero();
            if (may_divide && self.divides(chosen)?) || with_stack(|| self.finds(chosen, k + 1, &constant))? {
                return Ok(true);
            }
            chosen.pop();
        }
        Ok(false)
    }

    fn divides(&self, chosen: &[usize]) -> Result<bool> {
        let leading = &self.f[self.f.len() - 1..];
        let mut halves = [leading.to_vec(), leading.to_vec()];
        for (k, factor) in self.factors.iter().enumerate() {
            let half = &mut halves[usize::from(chosen.contains(&k))];
            *half = Dense(&self.ring).mul(half, factor)?;
        }
        let [g, h] = halves.map(|half| Vec::from_iter(half.iter().map(|c| c.centered(self.ring.0))));
        let integers = Dense(&Residues(&Int::ZERO, self.ring.1));
        Ok(integers.mul(&g, &h)? == integers.mul(leading, self.f)?)
    }
}
