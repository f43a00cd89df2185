//! Powers of the Frobenius map `a ↦ a^q` of K[x]/(f), for a field K with q elements.

use crate::error::Result;
use crate::num::Int;
use crate::poly::{Composer, Poly, Quotient};
use crate::ring::{FiniteField, Ring};

/// The map `a ↦ a^(q^k)`. It fixes K, so it also substitutes `x^(q^k)` for `x`.
pub(super) enum Frobenius<F: FiniteField> {
    Power(Quotient<F>, Int),
    Substitution(Composer<F>),
}

impl<F: FiniteField> Frobenius<F> {
    /// The cheaper form for about `uses` applications, given the `image` of `x`.
    pub(super) fn new(ring: &Quotient<F>, k: usize, image: &Poly<F::Elem>, uses: usize) -> Result<Self> {
        if powering_cost(ring, k) <= substitution_cost(ring, uses) {
            return Ok(Self::Power(ring.clone(), ring.polys().base.size().pow(k as u64, ring.budget())?));
        }
        Composer::new(ring, image, uses).map(Self::Substitution)
    }

    pub(super) fn apply(&self, a: &Poly<F::Elem>) -> Result<Poly<F::Elem>> {
        match self {
            Self::Power(ring, exponent) => ring.pow(a, exponent),
            Self::Substitution(composer) => composer.compose(a),
        }
    }
}

/// About how many products in the ring a power by `q^k` takes.
fn powering_cost<F: FiniteField>(ring: &Quotient<F>, k: usize) -> f64 {
    1.25 * k as f64 * ring.polys().base.size().log2()
}

/// Likewise one of `uses` substitutions, with its share of their table.
fn substitution_cost<F: FiniteField>(ring: &Quotient<F>, uses: usize) -> f64 {
    let n = ring.modulus().degree() as f64;
    1.0 + n / 100.0 + 2.0 * (n / uses.max(1) as f64).sqrt()
}

/// `x^q` in the ring.
pub(super) fn of_x<F: FiniteField>(ring: &Quotient<F>) -> Result<Poly<F::Elem>> {
    let (size, mut power) = (ring.polys().base.size(), ring.one());
    for bit in (0..size.bits()).rev() {
        ring.budget().poll()?;
        power = ring.mul(&power, &power)?;
        if size.bit(bit) {
            power = ring.reduce(&ring.polys().shifted_up(&power, 1))?;
        }
    }
    Ok(power)
}

/// `a + a^q + … + a^(q^(count − 1))` for a positive `count`, given the `image` of `x`.
pub(super) fn trace<F: FiniteField>(
    ring: &Quotient<F>,
    image: &Poly<F::Elem>,
    a: &Poly<F::Elem>,
    count: usize,
) -> Result<Poly<F::Elem>> {
    if count == 1 {
        return Ok(a.clone());
    }
    let step = Frobenius::new(ring, 1, image, count)?;
    let linear_cost = count as f64 * powering_cost(ring, 1).min(substitution_cost(ring, count));
    if linear_cost <= 3.0 * f64::from(count.ilog2()) * substitution_cost(ring, 2) {
        return (1..count).try_fold(a.clone(), |sum, _| ring.add(a, &step.apply(&sum)?));
    }
    // The sum of k terms and x^(q^k), as k takes the leading bits of the count.
    let (mut sum, mut power) = (a.clone(), image.clone());
    for bit in (0..count.ilog2()).rev() {
        let leap = Composer::new(ring, &power, 2)?;
        (sum, power) = (ring.add(&sum, &leap.compose(&sum)?)?, leap.compose(&power)?);
        if count >> bit & 1 == 1 {
            (sum, power) = (ring.add(a, &step.apply(&sum)?)?, step.apply(&power)?);
        }
    }
    Ok(sum)
}
