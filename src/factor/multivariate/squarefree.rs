//! Squarefree decomposition in any number of variables.

use std::collections::BTreeMap;

use super::contents::{Separated, separate};
use super::domain::{Domain, Factors, quotient, variables, with_exponents};
use crate::error::Result;
use crate::poly::sparse::Sparse;
use crate::ring::Ring;

/// The coprime squarefree parts of a non-zero `f`, one for each multiplicity, in rising order.
pub(crate) fn squarefree<D: Domain>(domain: &D, f: &Sparse<D::Elem>) -> Result<Factors<D::Elem>> {
    let (ring, Separated { irreducible: mut parts, primitive }) = (domain.ring(), separate(domain, f)?);
    for part in primitive {
        parts.extend(of_primitive(domain, part)?);
    }
    let mut products = BTreeMap::new();
    for (part, multiplicity) in parts {
        let product = products.entry(multiplicity).or_insert_with(|| ring.one());
        *product = ring.mul(product, &part)?;
    }
    Ok(products.into_iter().map(|(multiplicity, product)| (product, multiplicity)).collect())
}

/// Coprime squarefree parts of a normal `f` whose factors have all its variables. Multiplicities may repeat.
pub(super) fn of_primitive<D: Domain>(domain: &D, f: Sparse<D::Elem>) -> Result<Factors<D::Elem>> {
    let Some(&var) = variables(&f).first() else { return Ok(Vec::new()) };
    match domain.small_characteristic(f.degree(var)) {
        Some(p) => musser(domain, f, p),
        None => yun(domain, &f, var),
    }
}

fn yun<D: Domain>(domain: &D, f: &Sparse<D::Elem>, var: usize) -> Result<Factors<D::Elem>> {
    let ring = domain.ring();
    let slope = ring.derivative(f, var)?;
    let repeated = domain.gcd(f, &slope)?;
    if repeated.is_constant() {
        return Ok(vec![(f.clone(), 1)]);
    }
    let (mut radical, mut slope) = (quotient(ring, f, &repeated)?, quotient(ring, &slope, &repeated)?);
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    while !radical.is_constant() {
        ring.budget().poll()?;
        let excess = ring.sub(&slope, &ring.derivative(&radical, var)?)?;
        let part = domain.gcd(&radical, &excess)?;
        (radical, slope) = (quotient(ring, &radical, &part)?, quotient(ring, &excess, &part)?);
        multiplicity += 1;
        parts.extend((!part.is_constant()).then_some((part, multiplicity)));
    }
    Ok(parts)
}

fn musser<D: Domain>(domain: &D, mut rest: Sparse<D::Elem>, p: u64) -> Result<Factors<D::Elem>> {
    let (ring, mut parts, mut scale) = (domain.ring(), Vec::new(), 1);
    loop {
        for var in variables(&rest) {
            let repeated = domain.gcd(&rest, &ring.derivative(&rest, var)?)?;
            // The factors that are separable in `var`, but for those whose multiplicity p divides.
            let mut radical = quotient(ring, &rest, &repeated)?;
            rest = repeated;
            let mut multiplicity = 0;
            while !radical.is_constant() {
                ring.budget().poll()?;
                let deeper = domain.gcd(&rest, &radical)?;
                multiplicity += scale;
                if deeper != radical {
                    parts.push((quotient(ring, &radical, &deeper)?, multiplicity));
                }
                (rest, radical) = (quotient(ring, &rest, &deeper)?, deeper);
            }
        }
        if rest.is_constant() {
            return Ok(parts);
        }
        // Every derivative vanishes, so what is left is a p-th power.
        rest = with_exponents(ring, &rest, |term| term.iter_mut().for_each(|e| *e /= p))?;
        rest = ring.try_map(&rest, |c| domain.frobenius_root(c))?;
        scale *= p;
    }
}
