//! Trager's factoring: the factors of a squarefree norm over QQ match those of the polynomial.

use super::element::Algebraic;
use super::extension::{Primitive, times_linear};
use super::field::NumberField;
use super::gcd;
use super::order::Image;
use crate::error::Result;
use crate::factor::over_integers;
use crate::poly::{Poly, PolyRing};
use crate::ring::Ring;

/// The monic irreducible factors of a monic squarefree `f`.
pub(super) fn split(field: &NumberField, f: &Poly<Algebraic>) -> Result<Vec<Poly<Algebraic>>> {
    let (polys, Primitive { modulus, scale, shift, .. }) =
        (PolyRing::new(field.clone()), field.primitive(f)?);
    let mut norms = over_integers(&modulus, field.budget)?;
    norms.sort_by_key(|(norm, _)| norm.degree());
    norms.pop();
    let (mut factors, mut rest) = (Vec::new(), f.clone());
    for (norm, _) in norms {
        let pair = |image: &Image| {
            let Some(g) = image.of_all(rest.coefficients()) else { return Ok(None) };
            let (step, mut value) =
                ([&scale, &shift].map(|n| n.residue(&image.prime)), vec![Poly::ZERO; rest.degree()]);
            for c in norm.coefficients().iter().rev() {
                times_linear(image, &mut value, &g, step)?;
                value[0] = image.ring.add(&value[0], &image.ring.int(c))?;
            }
            Ok(Some([g, value]))
        };
        let factor = polys.poly(gcd::rebuild(
            field,
            &field.order,
            |candidate| {
                Ok(candidate.degree() * field.degree() == norm.degree()
                    && polys.rem(&rest, candidate)?.is_zero())
            },
            |numerator, denominator| field.over_different(numerator, denominator),
            pair,
        )?);
        rest = polys.divide(&rest, &factor)?.0;
        factors.push(factor);
    }
    factors.push(rest);
    Ok(factors)
}
