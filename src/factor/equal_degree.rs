//! Cantor and Zassenhaus's splitting of a product of irreducible polynomials of one degree.

use super::distinct_degree::Group;
use super::frobenius;
use crate::error::Result;
use crate::num::Random;
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{Field, FiniteField, Ring, euclid};

/// The irreducible factors of a group.
pub(super) fn split<F: FiniteField>(
    polys: &PolyRing<F>,
    group: Group<F::Elem>,
) -> Result<Vec<Poly<F::Elem>>> {
    let (mut random, mut factors) = (Random::new(0), Vec::new());
    // Each piece comes with x^q, and with a trace, which is a constant modulo each of its factors.
    let mut pieces = vec![(group.product, group.frobenius, Poly::ZERO)];
    while let Some((piece, image, trace)) = pieces.pop() {
        if piece.degree() == group.degree {
            factors.push(piece);
            continue;
        }
        let ring = Quotient::new(polys, piece)?;
        let (image, mut trace) = (ring.reduce(&image)?, ring.reduce(&trace)?);
        // Traces are dear, so one serves for as long as it tells some factors apart.
        while trace.degree() == 0 {
            polys.budget().poll()?;
            trace = frobenius::trace(&ring, &image, &ring.random(&mut random)?, group.degree)?;
        }
        let [left, right] = separate(&ring, &trace, &mut random)?;
        pieces.extend([(left, image.clone(), trace.clone()), (right, image, trace)]);
    }
    Ok(factors)
}

/// Splits a squarefree modulus in two, given a reduced, non-constant `v` with `v^q = v`.
pub(super) fn separate<F: FiniteField>(
    ring: &Quotient<F>,
    v: &Poly<F::Elem>,
    random: &mut Random,
) -> Result<[Poly<F::Elem>; 2]> {
    let (polys, field) = (ring.polys(), &ring.polys().base);
    loop {
        polys.budget().poll()?;
        // The test vanishes modulo about half of the factors.
        let test = if field.characteristic() == 2 {
            let scaled = polys.scale(v, &field.random(random)?)?;
            (1..field.degree())
                .try_fold(scaled.clone(), |sum, _| ring.add(&scaled, &ring.mul(&sum, &sum)?))?
        } else {
            let shifted = ring.add(v, &polys.constant(field.random(random)?))?;
            ring.sub(&ring.pow(&shifted, &(&field.size() >> 1))?, &ring.one())?
        };
        let divisor = euclid::gcd(polys, ring.modulus(), &test)?;
        if (1..ring.modulus().degree()).contains(&divisor.degree()) {
            return Ok([polys.divide(ring.modulus(), &divisor)?.0, divisor]);
        }
    }
}
