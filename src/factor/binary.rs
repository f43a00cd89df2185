//! Factoring over GF(2), where a square is so cheap that trying every degree in turn is quickest.

use crate::error::Result;
use crate::num::Random;
use crate::num::thresholds::BINARY_DEGREES_PER_GCD;
use crate::poly::{BinaryModulus, BinaryPolys, Bits};
use crate::ring::{Euclidean, Ring, euclid};

/// The irreducible factors of a squarefree polynomial.
pub(super) fn split(polys: BinaryPolys<'_>, mut rest: Bits) -> Result<Vec<Bits>> {
    let (mut factors, mut power, mut searched) = (Vec::new(), Bits::x(), 0);
    while 2 * (searched + 1) <= rest.degree() {
        let ring = BinaryModulus::new(polys, &rest)?;
        // Each is x^(2^d) − x, the product of the irreducible polynomials whose degrees divide d.
        let (mut differences, mut product) = (Vec::new(), polys.one());
        for _ in 0..(*BINARY_DEGREES_PER_GCD).min(rest.degree() / 2 - searched) {
            power = ring.mul(&power, &power)?;
            let difference = polys.add(&power, &Bits::x())?;
            product = ring.mul(&product, &difference)?;
            differences.push(difference);
        }
        let mut caught = euclid::gcd(&polys, &rest, &product)?;
        rest = polys.div_rem(&rest, &caught)?.0;
        for difference in differences {
            searched += 1;
            if caught.degree() > 0 {
                let group = euclid::gcd(&polys, &difference, &caught)?;
                caught = polys.div_rem(&caught, &group)?.0;
                split_group(polys, group, searched, &mut factors)?;
            }
        }
    }
    factors.extend((rest.degree() > 0).then_some(rest));
    Ok(factors)
}

/// Splits a product of factors of one degree. The trace of a random element vanishes modulo half of them.
fn split_group(polys: BinaryPolys<'_>, group: Bits, degree: usize, factors: &mut Vec<Bits>) -> Result<()> {
    let (mut random, mut pieces) = (Random::new(0), vec![group]);
    while let Some(piece) = pieces.pop() {
        if piece.degree() <= degree {
            factors.extend((piece.degree() > 0).then_some(piece));
            continue;
        }
        let ring = BinaryModulus::new(polys, &piece)?;
        let a = Bits::new((0..piece.degree().div_ceil(64)).map(|_| random.word()).collect());
        let trace = (1..degree).try_fold(a.clone(), |sum, _| polys.add(&a, &ring.mul(&sum, &sum)?))?;
        let divisor = euclid::gcd(&polys, &piece, &trace)?;
        pieces.extend([polys.div_rem(&piece, &divisor)?.0, divisor]);
    }
    Ok(())
}
