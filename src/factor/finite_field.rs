//! Factoring over a finite field: by multiplicity, then by degree, then at random.

use super::squarefree::{self, Factors};
use super::{binary, distinct_degree, equal_degree};
use crate::error::Result;
use crate::poly::{Poly, PolyRing};
use crate::ring::FiniteField;

/// The monic irreducible factors of a non-zero `f`.
pub(crate) fn over_finite_field<F: FiniteField>(
    polys: &PolyRing<F>,
    f: &Poly<F::Elem>,
) -> Result<Factors<F::Elem>> {
    squarefree::refine(squarefree::over_finite_field(polys, f)?, |part| {
        if let Some(packed) = polys.as_binary() {
            return Ok(binary::split(packed, polys.packed(&part))?
                .iter()
                .map(|f| polys.unpacked(f))
                .collect());
        }
        let mut factors = Vec::new();
        for group in distinct_degree::groups(polys, &part)? {
            factors.extend(equal_degree::split(polys, group)?);
        }
        Ok(factors)
    })
}
