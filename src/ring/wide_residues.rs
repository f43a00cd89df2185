//! ZZ/n for an odd modulus of several words: the tuned path.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use super::traits::{Field, FiniteField, Fourier, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::ntt::{Plan, Spectrum};
use crate::num::thresholds::WIDE_NTT_LENGTH;
use crate::num::wide::{PrimeSystem, Wide, WideModulus, WideTransform};
use crate::num::{Int, Random, kronecker};

#[derive(Clone)]
pub(crate) struct WideResidues<'b> {
    shared: Arc<Shared>,
    budget: &'b Budget,
}

struct Shared {
    modulus: WideModulus,
    zero: Wide,
    one: Wide,
    /// The systems built so far, by their number of primes.
    systems: Mutex<Vec<(usize, Arc<PrimeSystem>)>>,
}

impl<'b> WideResidues<'b> {
    /// `None` unless the modulus is odd and longer than a word.
    pub(crate) fn new(modulus: &Int, budget: &'b Budget) -> Result<Option<Self>> {
        Ok(WideModulus::new(modulus, budget)?.map(|modulus| {
            let (zero, one) = (modulus.unscaled(&Int::ZERO), modulus.encode(&Int::ONE));
            Self { shared: Arc::new(Shared { modulus, zero, one, systems: Mutex::default() }), budget }
        }))
    }

    pub(crate) fn modulus(&self) -> &WideModulus {
        &self.shared.modulus
    }

    fn transform(&self, length: usize, summands: f64) -> Result<Option<WideTransform>> {
        let Some(count) = PrimeSystem::primes_for(self.modulus(), summands) else { return Ok(None) };
        let systems = || self.shared.systems.lock().unwrap_or_else(PoisonError::into_inner);
        let known = systems().iter().find(|known| known.0 == count).map(|known| known.1.clone());
        let system = match known {
            Some(system) => system,
            None => {
                let system = Arc::new(PrimeSystem::new(self.modulus(), count, self.budget)?);
                systems().push((count, system.clone()));
                system
            }
        };
        WideTransform::new(system, length, self.budget).map(Some)
    }

    /// The product through the integers, for a modulus that the transform primes cannot hold.
    fn long_product(&self, a: &[Wide], b: &[Wide]) -> Result<Vec<Wide>> {
        let modulus = self.modulus();
        let left = a.iter().map(|c| self.poll().map(|()| modulus.decode(c))).collect::<Result<Vec<_>>>()?;
        let right: Vec<Int> = b.iter().map(|c| modulus.held(c)).collect();
        let reduced = |c: Int| Ok(modulus.unscaled(&c.divide(modulus.value(), self.budget)?.1));
        kronecker::convolve(&left, &right, self.budget)?.into_iter().map(reduced).collect()
    }

    /// One product is long enough to poll for only when the modulus is very long.
    #[inline]
    fn poll(&self) -> Result<()> {
        if self.modulus().length() > 32 { self.budget.poll() } else { Ok(()) }
    }
}

impl Ring for WideResidues<'_> {
    type Elem = Wide;

    fn budget(&self) -> &Budget {
        self.budget
    }

    fn zero(&self) -> Wide {
        self.shared.zero.clone()
    }

    fn one(&self) -> Wide {
        self.shared.one.clone()
    }

    fn int(&self, n: &Int) -> Wide {
        let modulus = self.modulus();
        if n.is_negative() || n >= modulus.value() {
            modulus.encode(&(n % modulus.value()))
        } else {
            modulus.encode(n)
        }
    }

    #[inline]
    fn is_zero(&self, a: &Wide) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &Wide) -> Wide {
        let mut negated = self.zero();
        self.modulus().sub(&mut negated, a);
        negated
    }

    fn add(&self, a: &Wide, b: &Wide) -> Result<Wide> {
        let mut sum = a.clone();
        self.modulus().add(&mut sum, b);
        Ok(sum)
    }

    fn sub(&self, a: &Wide, b: &Wide) -> Result<Wide> {
        let mut difference = a.clone();
        self.modulus().sub(&mut difference, b);
        Ok(difference)
    }

    #[inline]
    fn mul(&self, a: &Wide, b: &Wide) -> Result<Wide> {
        self.poll().map(|()| self.modulus().mul(a, b))
    }

    fn inverse(&self, a: &Wide) -> Result<Option<Wide>> {
        let modulus = self.modulus();
        Ok(modulus
            .decode(a)
            .inverse_mod(modulus.value(), self.budget)?
            .map(|inverse| modulus.encode(&inverse)))
    }

    fn elements_grow(&self) -> bool {
        false
    }

    fn heap_bytes(&self, _: &Wide) -> usize {
        8 * self.modulus().length()
    }

    fn add_product(&self, target: &mut Wide, a: &Wide, b: &Wide) -> Result<()> {
        self.modulus().add(target, &self.mul(a, b)?);
        Ok(())
    }

    fn dot(&self, a: &[Wide], b: &[Wide]) -> Result<Wide> {
        self.poll().map(|()| self.modulus().dot(a, b))
    }

    fn fast_product(&self, a: &[Wide], b: &[Wide]) -> Result<Option<Vec<Wide>>> {
        let (length, shorter) = (a.len() + b.len() - 1, a.len().min(b.len()));
        if shorter < *WIDE_NTT_LENGTH {
            return Ok(None);
        }
        let Some(fourier) = self.transform(length, shorter as f64)? else {
            return self.long_product(a, b).map(Some);
        };
        let mut product = fourier.forward(a, self.budget)?;
        let factor = if std::ptr::eq(a, b) { product.clone() } else { fourier.forward(b, self.budget)? };
        fourier.plan.multiply(&mut product, &factor);
        drop(factor);
        fourier.backward(product, 0..length, self.budget).map(Some)
    }

    fn fourier(&self, length: usize, summands: usize) -> Result<Option<Arc<dyn Fourier<Wide>>>> {
        let transform = self.transform(length, length.next_power_of_two() as f64 * summands as f64)?;
        Ok(transform.map(|transform| Arc::new(transform) as _))
    }

    fn lift(&self, a: &Wide) -> Option<Int> {
        Some(self.modulus().decode(a))
    }
}

impl Fourier<Wide> for WideTransform {
    fn plan(&self) -> &Plan {
        &self.plan
    }

    fn forward(&self, coefficients: &[Wide], budget: &Budget) -> Result<Spectrum> {
        self.forward(coefficients, budget)
    }

    fn backward(&self, product: Spectrum, wanted: Range<usize>, budget: &Budget) -> Result<Vec<Wide>> {
        self.backward(product, wanted, budget)
    }
}

impl Field for WideResidues<'_> {
    fn order(&self) -> Option<Int> {
        Some(self.characteristic())
    }

    fn random(&self, random: &mut Random) -> Result<Wide> {
        Ok(self.int(&random.int_below(self.modulus().value())))
    }
}

impl FiniteField for WideResidues<'_> {
    fn characteristic(&self) -> Int {
        self.modulus().value().clone()
    }

    fn degree(&self) -> u64 {
        1
    }

    fn element(&self, index: &Int) -> Result<Wide> {
        Ok(self.int(index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::Residues;
    use crate::ring::axioms::{check_field, for_seeds, some_int};

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn field_axioms_hold() -> Result<()> {
        for (bits, gap) in [(64, -13), (127, 1), (128, 159), (192, 237), (255, 19), (256, 189), (521, 1)] {
            let field = WideResidues::new(&((&Int::ONE << bits) - gap), BUDGET)?.unwrap();
            check_field(&field, |random| Ok(field.int(&some_int(random, bits + 2))));
        }
        Ok(())
    }

    #[test]
    fn products_match_those_of_integers() {
        for_seeds(80, |random| {
            let bits = [65, 128, 190, 255, 256, 300, 1100, 2300, 2500][random.below(9) as usize];
            let modulus = (&Int::ONE << bits) - 1 - some_int(random, 61).abs() * 2;
            let ring = WideResidues::new(&modulus, BUDGET)?.unwrap();
            let is_extreme = random.below(3) == 0;
            let [a, b] = [(); 2].map(|()| {
                let length = *WIDE_NTT_LENGTH as u64 + random.below(if bits < 200 { 900 } else { 20 });
                let draw = |_| if is_extreme { &modulus - 1 } else { some_int(random, bits) % &modulus };
                (0..length).map(draw).collect::<Vec<_>>()
            });
            let naive: Vec<Int> = kronecker::convolve(&a, &b, BUDGET)?.iter().map(|c| c % &modulus).collect();
            assert_eq!(ring.fast_product(&ring.ints(&a), &ring.ints(&b))?, Some(ring.ints(&naive)));
            assert_eq!(Residues::new(&modulus, BUDGET).fast_product(&a, &b)?, Some(naive));
            let dot = ring.dot(&ring.ints(&a), &ring.ints(&b))?;
            assert_eq!(ring.lift(&dot), Some(Int::dot(&a, &b, BUDGET)? % &modulus));
            Ok(())
        });
    }
}
