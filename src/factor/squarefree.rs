//! Squarefree decomposition: coprime squarefree parts, one for each multiplicity, in rising order.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing};
use crate::ring::{FiniteField, Ring, euclid};

/// Non-constant polynomials with their multiplicities.
pub(crate) type Factors<E> = Vec<(Poly<E>, u64)>;

/// The monic parts of a non-zero `f`, by Musser's method.
pub(crate) fn over_finite_field<F: FiniteField>(
    polys: &PolyRing<F>,
    f: &Poly<F::Elem>,
) -> Result<Factors<F::Elem>> {
    let (mut rest, mut scale, mut parts) = (polys.monic(f)?, 1, Vec::new());
    while rest.degree() > 0 {
        let repeated = euclid::gcd(polys, &rest, &polys.derivative(&rest)?)?;
        // The irreducible factors not yet placed, but for those whose multiplicity p divides.
        let mut radical = polys.divide(&rest, &repeated)?.0;
        rest = repeated;
        let mut multiplicity = scale;
        while radical.degree() > 0 {
            polys.budget().poll()?;
            let deeper = euclid::gcd(polys, &rest, &radical)?;
            if deeper.degree() < radical.degree() {
                parts.push((polys.divide(&radical, &deeper)?.0, multiplicity));
            }
            rest = polys.divide(&rest, &deeper)?.0;
            (radical, multiplicity) = (deeper, multiplicity + scale);
        }
        // What is left is a p-th power.
        let p = polys.base.characteristic();
        let Some(step) = p.to_u64().filter(|&p| p <= rest.degree() as u64) else { break };
        let exponent = polys.base.size() / p;
        let roots = rest.coefficients().iter().step_by(step as usize).map(|c| polys.base.pow(c, &exponent));
        rest = polys.poly(roots.collect::<Result<_>>()?);
        scale *= step;
    }
    parts.sort_by_cached_key(|part| part.1);
    Ok(parts)
}

/// The primitive parts of a non-zero `f`, with positive leading coefficients.
pub(crate) fn over_integers(f: &IntPoly, budget: &Budget) -> Result<Factors<Int>> {
    let polys = integer::ring(budget);
    // A primitive gcd divides over ZZ, by Gauss's lemma.
    let cancel = |a: &IntPoly, b: &IntPoly| -> Result<[IntPoly; 3]> {
        let gcd = integer::primitive_gcd(a, b, budget)?;
        let cofactor = |f: &IntPoly| match gcd.degree() {
            0 => Ok(f.clone()),
            _ => integer::exact_quotient(f, &gcd, budget)?.ok_or_else(Error::division_by_zero),
        };
        Ok([cofactor(a)?, cofactor(b)?, gcd])
    };
    by_yun(&polys, &integer::primitive(f, budget)?.1, cancel)
}

/// The parts of `f` in characteristic 0. `cancel` gives two polynomials over their gcd, and that gcd.
pub(crate) fn by_yun<R: Ring>(
    polys: &PolyRing<R>,
    f: &Poly<R::Elem>,
    cancel: impl Fn(&Poly<R::Elem>, &Poly<R::Elem>) -> Result<[Poly<R::Elem>; 3]>,
) -> Result<Factors<R::Elem>> {
    let [mut radical, mut slope, _] = cancel(f, &polys.derivative(f)?)?;
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    while radical.degree() > 0 {
        polys.budget().poll()?;
        let part;
        [radical, slope, part] = cancel(&radical, &polys.sub(&slope, &polys.derivative(&radical)?)?)?;
        multiplicity += 1;
        if part.degree() > 0 {
            parts.push((part, multiplicity));
        }
    }
    Ok(parts)
}

/// Splits each part into its irreducible factors.
pub(super) fn refine<E>(
    parts: Factors<E>,
    split: impl Fn(Poly<E>) -> Result<Vec<Poly<E>>>,
) -> Result<Factors<E>> {
    let mut factors = Vec::new();
    for (part, multiplicity) in parts {
        factors.extend(split(part)?.into_iter().map(|factor| (factor, multiplicity)));
    }
    Ok(factors)
}
