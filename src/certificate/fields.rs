//! Witnesses about polynomials over any field, and about the field itself.

use std::collections::BTreeMap;

use super::oracle::Oracle;
use super::over_integers;
use super::span::{Span, annihilator, is_modest};
use crate::check::Proof;
use crate::check::algebra::{Poly, Role};
use crate::check::division::attempt;
use crate::check::reader::{Ground, Reader};
use crate::error::Result;
use crate::num::Random;
use crate::num::thresholds::{CERTIFIED_DEGREE, CERTIFIED_DIMENSION};

const CURVES: u64 = 400;
const ELEMENTS: u64 = 12;

pub(super) fn irreducibility(oracle: &Oracle<'_>, ring: &Reader<'_>, f: &Poly) -> Result<Option<Proof>> {
    let (algebra, degree, scalars) = (&ring.algebra, ring.total_degree(f), ring.scalars());
    let is_complete = matches!(ring.ground, Ground::Reals | Ground::Complexes);
    match algebra.unknowns(f)[..] {
        _ if degree == 1 => Ok(Some(Proof::Computation {})),
        [_] if !algebra.characteristic.is_zero() => {
            let weight = if scalars.is_empty() { 1 } else { 6 };
            Ok((degree <= CERTIFIED_DEGREE / weight).then_some(Proof::Computation {}))
        }
        [_] if is_complete => {
            Ok((ring.ground == Ground::Reals && scalars.is_empty()).then_some(Proof::Computation {}))
        }
        _ if is_complete => Ok(None),
        [x] if scalars.is_empty() => over_integers::irreducibility(
            algebra.integer_coefficients(&algebra.primitive(f)?, x)?,
            oracle.budget,
        ),
        [_] => attempt(ring.with_root(f))?.map_or(Ok(None), |extension| field(oracle, &extension)),
        _ => curve(oracle, ring, f),
    }
}

/// Lines come first. A small field may have too few of them.
fn curve(oracle: &Oracle<'_>, ring: &Reader<'_>, f: &Poly) -> Result<Option<Proof>> {
    let (algebra, mut random) = (&ring.algebra, Random::new(0));
    let mut unknowns = algebra.unknowns(f);
    unknowns.sort_by_key(|&var| &algebra.vars[var].name);
    let (t, generators) = (Poly::power_of(unknowns[0], 1), ring.generators());
    for turn in 0..CURVES {
        let weight = if algebra.characteristic.is_zero() { 1 } else { 1 + turn / 50 };
        let mut coefficient = || {
            let mut digit = || algebra.constant(random.below(4 + turn));
            let first = digit()?;
            generators.iter().try_fold(first, |sum, &var| {
                algebra.add(sum, &algebra.mul(&digit()?, &Poly::power_of(var, 1))?)
            })
        };
        let mut images = BTreeMap::new();
        for &var in &unknowns {
            let coefficients = (0..=weight).map(|_| coefficient()).collect::<Result<Vec<_>>>()?;
            images.insert(algebra.vars[var].name.clone(), algebra.text(&algebra.horner(&coefficients, &t)?)?);
        }
        if ring.total_degree(f).saturating_mul(weight) > CERTIFIED_DEGREE {
            break;
        }
        if let Some(image) = ring.clone().along(f, &images)?
            && oracle.is_irreducible(ring, &image)?
        {
            return Ok(Some(Proof::Curve { images }));
        }
    }
    Ok(None)
}

pub(super) fn reducibility(oracle: &Oracle<'_>, ring: &Reader<'_>, f: &Poly) -> Result<Option<Proof>> {
    if !ring.varies(f) {
        return Ok(Some(Proof::Computation {}));
    }
    Ok(oracle.factors(ring, f)?.into_iter().next().map(|divisor| Proof::Divisor { divisor }))
}

pub(super) fn field(oracle: &Oracle<'_>, ring: &Reader<'_>) -> Result<Option<Proof>> {
    let (algebra, scalars, mut random) = (&ring.algebra, ring.scalars(), Random::new(0));
    let Some(dimension) = algebra.dimension(&scalars) else { return Ok(None) };
    if !algebra.characteristic.is_zero() {
        return Ok(Some(Proof::Computation {}));
    }
    let mut rationals = Reader::new(oracle.budget);
    rationals.algebra.variable("x", Role::Free);
    for turn in 0..ELEMENTS {
        let mut element = Poly::default();
        for &var in &scalars {
            element = algebra.add(
                element,
                &algebra.scale(&Poly::power_of(var, 1), &(1 + random.below(1 + turn * turn)).into())?,
            )?;
        }
        let element = algebra.reduce(element)?;
        if let Some(f) = annihilator(algebra, &element)?.filter(|f| f.degree(0) == dimension) {
            let (element, polynomial) = (algebra.text(&element)?, rationals.algebra.text(&f)?);
            return Ok(oracle
                .is_irreducible(&rationals, &f)?
                .then_some(Proof::PrimitiveElement { element, polynomial }));
        }
    }
    Ok(None)
}

pub(super) fn membership(ring: &Reader<'_>, number: &Poly) -> Result<Option<Proof>> {
    let (algebra, mut names, mut span) = (&ring.algebra, Reader::new(ring.budget()).algebra, Span::default());
    for k in 1..=ring.adjoined.len() {
        names.variable(&format!("t{k}"), Role::Free);
    }
    let most = if is_modest(algebra, &ring.adjoined) { CERTIFIED_DIMENSION as usize } else { 0 };
    let (mut products, mut next) = (vec![[Poly::one(), Poly::one()]], 0);
    products.extend(ring.adjoined.iter().enumerate().map(|(k, t)| [t.clone(), Poly::power_of(k, 1)]));
    let mut rank = 0;
    while let Some([product, label]) = products.get(next).cloned() {
        next += 1;
        if span.insert(algebra, product.clone(), label.clone())?.is_none() && rank < most {
            rank += 1;
            for (k, t) in ring.adjoined.iter().enumerate() {
                products.push([algebra.mul(&product, t)?, names.mul(&label, &Poly::power_of(k, 1))?]);
            }
        }
    }
    let found = span.insert(algebra, algebra.scale(number, &(-1).into())?, Poly::default())?;
    found.map(|g| Ok(Proof::Polynomial { polynomial: names.text(&g)? })).transpose()
}
