//! Whether an extension of finite degree is normal.

use super::exact;
use super::extensions::as_subgroups;
use crate::error::{ErrorKind, Result};
use crate::num::Int;
use crate::num::thresholds::GALOIS_PRIMES;
use crate::poly::{Poly, PolyRing};
use crate::ring::{FiniteField, Ring};
use crate::value::factorization::Method;
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;

/// `None` if no method decides. The second field is a subfield of the first.
pub(crate) fn is_normal(large: &Forms<'_>, small: &Forms<'_>) -> Result<Option<bool>> {
    let field = large.domain;
    if field.is_finite()
        || field.is_prime_ring()
        || field.galois().is_some_and(|kept| kept.splitting.get().is_some())
    {
        return Ok(Some(true));
    }
    if let Some((_, [inner, outer])) = as_subgroups(large, small)? {
        return Ok(Some(inner.is_normal_in(&outer)));
    }
    if large.is_over_number_field() {
        let count = exact::automorphisms(large, small)?.len();
        return Ok(Some(count * small.presentation()?.degree() == large.presentation()?.degree()));
    }
    let Some(level) = field.level_of(small.domain) else { return Ok(None) };
    let steps = &field.generators()[level..];
    if field.rank_over(level) <= 2 {
        return Ok(Some(true));
    }
    // A compositum of normal extensions is normal.
    for step in steps {
        let is_below = |c: &Form| steps.iter().all(|other| c.position(&other.var).is_none());
        if !step.modulus.coefficients().iter().all(is_below) {
            return Ok(None);
        }
        match stem_is_normal(small, &step.modulus)? {
            Some(true) => {}
            verdict => return Ok(verdict.filter(|_| steps.len() == 1)),
        }
    }
    Ok(Some(true))
}

/// For a monic irreducible polynomial over a field of rational functions.
fn stem_is_normal(field: &Forms<'_>, f: &Poly<Form>) -> Result<Option<bool>> {
    let (polys, x) = (PolyRing::new(*field), Var::Symbol("?".into()));
    let p = field.domain.characteristic().to_u64().and_then(|p| usize::try_from(p).ok()).unwrap_or(0);
    let mut separable = f.clone();
    while p > 0 && polys.derivative(&separable)?.is_zero() {
        separable = polys.poly(separable.coefficients().iter().step_by(p).cloned().collect());
    }
    let (n, c) = (separable.degree(), separable.coefficients());
    let is_artin_schreier = n == p && c[1] == field.int(&Int::from(-1)) && c[2..n].iter().all(Form::is_zero);
    if n == 1 || (n == f.degree() && (n == 2 || is_artin_schreier)) {
        return Ok(Some(true));
    }
    let Some(constants) = field.domain.constants() else { return Ok(None) };
    let constants = Forms::new(&constants, field.budget);
    if c[1..n].iter().all(Form::is_zero)
        && constants.roots(&constants.sub(&constants.monomial(&x, n as u64)?, &Form::ONE)?, &x)?.len() == n
    {
        return Ok(Some(true));
    }
    // In a Galois extension, the primes above an unramified one all have the same degree.
    let poly = field.of_dense(&separable, &x)?;
    for k in 0..GALOIS_PRIMES {
        let value = |(j, t): (usize, &Var)| {
            let index = Int::from(k / (j + 1) + j);
            Ok((
                t.clone(),
                if constants.domain.is_finite() {
                    constants.element(&(index % constants.size()))?
                } else {
                    index.into()
                },
            ))
        };
        let point = field.domain.parameters().iter().enumerate().map(value).collect::<Result<Vec<_>>>()?;
        let special = match field.substitute(&poly, &point) {
            Err(error) if error.kind() == ErrorKind::Domain => continue,
            special => special?,
        };
        let factors = constants.factor(&special, Method::Fastest)?.factors;
        let degrees = Vec::from_iter(factors.iter().map(|(factor, _)| constants.total_degree(factor)));
        if degrees.iter().sum::<u64>() == n as u64 && degrees.iter().any(|&degree| degree != degrees[0]) {
            return Ok(Some(false));
        }
    }
    Ok(None)
}
