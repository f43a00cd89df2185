//! Linear relations over QQ among polynomials.

use std::collections::BTreeMap;

use crate::check::algebra::{Algebra, Monomial, Poly};
use crate::error::Result;
use crate::num::thresholds::CERTIFIED_DIMENSION;

/// Vectors by their leading monomials, each with the combination of labels that gives it.
#[derive(Default)]
pub(super) struct Span(BTreeMap<Monomial, [Poly; 2]>);

impl Span {
    /// Adds a vector, or else returns its label plus a combination of earlier ones that stands for zero.
    pub(super) fn insert(
        &mut self,
        algebra: &Algebra<'_>,
        mut vector: Poly,
        mut label: Poly,
    ) -> Result<Option<Poly>> {
        while let Some((lead, c)) = vector.0.last_key_value() {
            let Some([row, combination]) = self.0.get(lead) else {
                let unit = c.inverse().unwrap_or_else(|| 1.into());
                self.0.insert(lead.clone(), [algebra.scale(&vector, &unit)?, algebra.scale(&label, &unit)?]);
                return Ok(None);
            };
            let c = c.neg();
            algebra.add_multiple(&mut vector, &c, &Monomial::new(), row)?;
            algebra.add_multiple(&mut label, &c, &Monomial::new(), combination)?;
        }
        Ok(Some(label))
    }
}

/// Whether some polynomials generate an algebra of modest dimension.
pub(super) fn is_modest(algebra: &Algebra<'_>, polys: &[Poly]) -> bool {
    algebra.dimension(&algebra.closure(polys)).is_some_and(|dimension| dimension <= CERTIFIED_DIMENSION)
}

/// The monic polynomial of least degree, in variable 0, that vanishes at `a`.
pub(super) fn annihilator(algebra: &Algebra<'_>, a: &Poly) -> Result<Option<Poly>> {
    if !is_modest(algebra, std::slice::from_ref(a)) {
        return Ok(None);
    }
    let (mut span, mut power) = (Span::default(), Poly::one());
    for degree in 0..=CERTIFIED_DIMENSION {
        if let Some(relation) = span.insert(algebra, power.clone(), Poly::power_of(0, degree))? {
            return Ok(Some(relation));
        }
        power = algebra.mul(&power, a)?;
    }
    Ok(None)
}
