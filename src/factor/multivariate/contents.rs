//! Separating the factors of a polynomial by the variables that occur in them.

use super::domain::{Domain, Factors, quotient, variables, with_exponents};
use crate::error::Result;
use crate::poly::sparse::Sparse;
use crate::ring::Ring;

/// A polynomial up to a constant, as a product of coprime parts in normal form.
pub(super) struct Separated<E> {
    /// Powers of variables, and parts that have degree 1 in some variable.
    pub(super) irreducible: Factors<E>,
    /// Every factor of one of these has all its variables, and is not a variable itself.
    pub(super) primitive: Vec<Sparse<E>>,
}

pub(super) fn separate<D: Domain>(domain: &D, f: &Sparse<D::Elem>) -> Result<Separated<D::Elem>> {
    let (ring, mut parts) = (domain.ring(), Separated { irreducible: Vec::new(), primitive: Vec::new() });
    if f.is_constant() {
        return Ok(parts);
    }
    let (lowest, mut f) = (ring.monomial_content(f), domain.normal(f)?);
    let powers = lowest.iter().enumerate().filter(|&(_, &power)| power > 0);
    parts.irreducible.extend(powers.map(|(var, &power)| (ring.variable(var), power)));
    if !parts.irreducible.is_empty() {
        f = with_exponents(ring, &f, |term| term.iter_mut().zip(&lowest).for_each(|(e, low)| *e -= low))?;
    }
    let mut pending = vec![f];
    'parts: while let Some(mut f) = pending.pop() {
        for var in variables(&f) {
            ring.budget().poll()?;
            if f.degree(var) == 0 {
                continue;
            }
            if let Some(content) = content(domain, &f, var)? {
                f = quotient(ring, &f, &content)?;
                pending.push(content);
            }
            if f.degree(var) == 1 {
                parts.irreducible.push((f, 1));
                continue 'parts;
            }
        }
        parts.primitive.extend((!f.is_constant()).then_some(f));
    }
    Ok(parts)
}

/// The gcd of the coefficients in `var`, unless it is constant. No variable divides `f`.
fn content<D: Domain>(domain: &D, f: &Sparse<D::Elem>, var: usize) -> Result<Option<Sparse<D::Elem>>> {
    let mut coefficients = domain.ring().coefficients_in(f, var)?;
    coefficients.sort_by_cached_key(|(_, c)| c.len());
    let mut content = domain.ring().zero();
    for (_, c) in &coefficients {
        domain.ring().budget().poll()?;
        content = domain.gcd(&content, c)?;
        if content.len() == 1 {
            return Ok(None);
        }
    }
    Ok(Some(content))
}
