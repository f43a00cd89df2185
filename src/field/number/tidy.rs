//! The substitution `x ↦ shift + scale·x` that makes a monic integer polynomial smallest.

use crate::arith::{factor, remove_factor};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::thresholds::{NUMBER_CHEAP_FACTOR_BITS, NUMBER_TRIAL_PRIMES};
use crate::num::{Int, word};
use crate::poly::integer::content;

/// The polynomial of `(stretch·a − shift)/scale`, for a root `a` of the first one.
#[derive(Clone)]
pub(crate) struct Tidy {
    pub(crate) polynomial: Vec<Int>,
    pub(crate) stretch: Int,
    pub(crate) shift: Int,
    pub(crate) scale: Int,
}

impl Tidy {
    /// For an irreducible polynomial of degree at least 2. A quadratic becomes `x² − d`.
    pub(crate) fn new(polynomial: Vec<Int>, budget: &Budget) -> Result<Self> {
        let (m, degree) = (polynomial.len() - 1, Int::from(polynomial.len() - 1));
        let mut best = Self { polynomial, stretch: Int::ONE, shift: Int::ZERO, scale: Int::ONE };
        let centred = best.stretched(&degree).moved(&-&best.polynomial[m - 1], budget)?;
        for p in likely_primes(content(&centred.polynomial[..m], budget)?, budget)? {
            'again: loop {
                // Modulo p, all the roots must be equal.
                let shifts = match degree.inverse_mod(&p, budget)? {
                    Some(unit) => vec![-&best.polynomial[m - 1] * unit % &p],
                    None => (0..=m).map(Int::from).take_while(|c| *c < p).collect(),
                };
                for shift in shifts {
                    if let Some(smaller) = best.moved(&shift, budget)?.shrunk(&p, budget)? {
                        best = smaller;
                        continue 'again;
                    }
                }
                break;
            }
        }
        if m == 2 && best.polynomial[1].is_odd() {
            best = best.stretched(&degree);
        }
        let trace = -&best.polynomial[m - 1];
        let best = best.moved(&((&trace - trace.centered(&degree)) / &degree), budget)?;
        let first_odd = best.polynomial.iter().rev().skip(1).step_by(2).find(|c| !c.is_zero());
        Ok(if first_odd.is_some_and(Int::is_positive) { best.stretched(&Int::from(-1)) } else { best })
    }

    /// Multiplies the roots by `k`.
    fn stretched(&self, k: &Int) -> Self {
        let (mut polynomial, mut power) = (self.polynomial.clone(), Int::ONE);
        for c in polynomial.iter_mut().rev() {
            (*c, power) = (&*c * &power, power * k);
        }
        Self { polynomial, stretch: &self.stretch * k, shift: &self.shift * k, scale: self.scale.clone() }
    }

    /// Subtracts `c` from the roots.
    fn moved(&self, c: &Int, budget: &Budget) -> Result<Self> {
        let mut polynomial = self.polynomial.clone();
        for start in (0..polynomial.len()).filter(|_| !c.is_zero()) {
            budget.poll()?;
            for k in (start + 1..polynomial.len()).rev() {
                polynomial[k - 1] = &polynomial[k - 1] + c * &polynomial[k];
            }
        }
        Ok(Self { polynomial, shift: &self.shift + c * &self.scale, ..self.clone() })
    }

    /// Divides the roots by `p`, if they stay integral.
    fn shrunk(mut self, p: &Int, budget: &Budget) -> Result<Option<Self>> {
        let mut power = Int::ONE;
        for c in self.polynomial.iter_mut().rev() {
            let Some(quotient) = c.divide_exact(&power, budget)? else { return Ok(None) };
            (*c, power) = (quotient, power * p);
        }
        Ok(Some(Self { scale: self.scale * p, ..self }))
    }
}

/// The primes of a positive `n` that are cheap to find; the last may be composite.
pub(super) fn likely_primes(mut n: Int, budget: &Budget) -> Result<Vec<Int>> {
    let mut primes = Vec::new();
    for p in word::primes_from(2).take_while(|&p| p < NUMBER_TRIAL_PRIMES).map(Int::from) {
        if n.bits() <= NUMBER_CHEAP_FACTOR_BITS {
            break;
        }
        let exponent;
        (exponent, n) = remove_factor(&n, &p, budget)?;
        primes.extend((exponent > 0).then_some(p));
    }
    if n.bits() <= NUMBER_CHEAP_FACTOR_BITS {
        primes.extend(factor(&n, budget)?.into_iter().map(|(p, _)| p));
    } else {
        primes.extend(n.exact_root(2, budget)?);
    }
    Ok(primes)
}
