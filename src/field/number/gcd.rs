//! Gcds of polynomials over a number field, from their images modulo word primes.

use super::element::Algebraic;
use super::order::{Image, Order};
use crate::error::{Error, ErrorKind, Result};
use crate::field::relation::Fractions;
use crate::num::Int;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring, euclid};

/// Two polynomials modulo a prime.
pub(super) type Pair = [Vec<Poly<u64>>; 2];

/// The monic polynomial whose images are the gcds of the `pair`s, once it passes `check`.
///
/// Coefficients are rebuilt times `T′(t)`, which makes them much smaller, and `over_different` undoes that.
pub(super) fn rebuild<K: Field<Elem = Algebraic>>(
    field: &K,
    order: &Order,
    check: impl Fn(&Poly<Algebraic>) -> Result<bool>,
    over_different: impl Fn(Vec<Int>, Int) -> Result<Algebraic>,
    pair: impl Fn(&Image) -> Result<Option<Pair>>,
) -> Result<Vec<Algebraic>> {
    let (budget, polys) = (field.budget(), PolyRing::new(field.clone()));
    let (mut fractions, mut degree) = (Fractions::new(), usize::MAX);
    for image in order.images(budget) {
        let image = image?;
        let Some(gcd) = pair(&image)?.map(|pair| image_gcd(&image, pair)).transpose()?.flatten() else {
            continue;
        };
        if gcd.degree() == 0 {
            return Ok(vec![field.one()]);
        } else if gcd.degree() > degree {
            continue;
        } else if gcd.degree() < degree {
            (fractions, degree) = (Fractions::new(), gcd.degree());
        }
        let different = image.ring.polys().derivative(image.ring.modulus())?;
        let mut residues = Vec::new();
        for c in &gcd.coefficients()[..degree] {
            residues.extend(image.vector(&image.ring.mul(c, &different)?));
        }
        let Some((flat, denominator)) = fractions.absorb(&image.prime, &residues, budget)? else { continue };
        let lower = flat
            .chunks(order.modulus.degree())
            .map(|block| over_different(block.to_vec(), denominator.clone()));
        let candidate = polys.poly(lower.chain([Ok(field.one())]).collect::<Result<_>>()?);
        if check(&candidate)? {
            return Ok(candidate.into_coefficients());
        }
    }
    Err(Error::out_of_primes())
}

/// `None` if the first polynomial loses degree, or Euclid's algorithm meets a divisor of zero.
fn image_gcd(image: &Image, pair: Pair) -> Result<Option<Poly<Poly<u64>>>> {
    let Some(leading) = pair[0].last() else { return Ok(None) };
    if image.ring.inverse(leading)?.is_none() {
        return Ok(None);
    }
    let polys = PolyRing::new(image.ring.clone());
    let [a, b] = pair.map(|f| polys.poly(f));
    match euclid::gcd(&polys, &a, &b) {
        Err(error) if error.kind() == ErrorKind::Domain => Ok(None),
        gcd => gcd.map(Some),
    }
}
