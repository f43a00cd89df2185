//! The units modulo n, as a sum of cyclic groups.

use std::sync::OnceLock;

use super::group::Abelian;
use super::lattice::Vector;
use super::sums::idempotent;
use crate::arith;
use crate::budget::Budget;
use crate::error::{Result, cached};
use crate::num::Int;

/// A cyclic factor of the units modulo a prime power.
#[derive(Debug)]
struct Cycle {
    modulus: Int,
    order: Int,
    /// It is -1 or 5 modulo a power of 2. A primitive root is sought only when it is needed.
    generator: OnceLock<Int>,
}

impl Cycle {
    fn generator(&self, budget: &Budget) -> Result<&Int> {
        cached(&self.generator, || Ok(arith::primitive_root(&self.modulus, budget)?.unwrap_or(Int::ONE)))
    }

    fn log(&self, unit: &Int, budget: &Budget) -> Result<Option<Int>> {
        let (generator, mut unit) = (self.generator(budget)?, unit % &self.modulus);
        if !self.modulus.is_odd() {
            let is_negative = unit.bit(1);
            if generator.is_negative() {
                return Ok(Some(u64::from(is_negative).into()));
            }
            if is_negative {
                unit = &self.modulus - unit;
            }
        }
        arith::log_modulo(&unit, generator, &self.modulus, budget)
    }
}

#[derive(Debug)]
pub(crate) struct UnitsModulo {
    n: Int,
    cycles: Vec<Cycle>,
    /// The sum of the cycles.
    pub(crate) sum: Abelian,
}

impl UnitsModulo {
    /// For a positive `n`.
    pub(crate) fn new(n: &Int, budget: &Budget) -> Result<Self> {
        let mut cycles = Vec::new();
        for (p, e) in arith::factor(n, budget)? {
            let modulus = p.pow(e, budget)?;
            let cycle = |order, generator| Cycle { modulus: modulus.clone(), order, generator };
            if p == 2 {
                cycles.extend((e >= 2).then(|| cycle(2.into(), Int::from(-1).into())));
                cycles.extend((e >= 3).then(|| cycle(&modulus >> 2, Int::from(5).into())));
            } else {
                cycles.push(cycle(&modulus - &modulus / &p, OnceLock::new()));
            }
        }
        let orders: Vec<Int> = cycles.iter().map(|cycle| cycle.order.clone()).collect();
        Ok(Self { n: n.clone(), cycles, sum: Abelian::sum(&orders) })
    }

    /// The unit that an element of the sum stands for.
    pub(crate) fn unit(&self, exponents: &[Int], budget: &Budget) -> Result<Int> {
        let mut unit = Int::ONE % &self.n;
        for (cycle, exponent) in self.cycles.iter().zip(exponents).filter(|(_, exponent)| !exponent.is_zero())
        {
            let local =
                (cycle.generator(budget)? % &cycle.modulus).pow_mod(exponent, &cycle.modulus, budget)?;
            let selector = idempotent(&cycle.modulus, &self.n, budget)?.unwrap_or_default();
            unit = unit.times(&(selector.times(&(local - 1), budget)? + 1), budget)? % &self.n;
        }
        Ok(unit)
    }

    /// The element of the sum that a residue is, if it is a unit.
    pub(crate) fn exponents(&self, residue: &Int, budget: &Budget) -> Result<Option<Vector>> {
        if !residue.gcd(&self.n, budget)?.is_one() {
            return Ok(None);
        }
        self.cycles
            .iter()
            .map(|cycle| cycle.log(residue, budget).transpose())
            .collect::<Option<_>>()
            .transpose()
    }
}
