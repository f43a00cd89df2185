//! Witnesses from Euclid's algorithm and from elimination.

use super::oracle::Oracle;
use crate::check::Proof;
use crate::check::algebra::Poly;
use crate::check::reader::Reader;
use crate::check::text::{children, exactly, is_word};
use crate::error::Result;
use crate::syntax::print;

/// Cofactors that combine coprime values to 1.
pub(super) fn cofactors(oracle: &Oracle<'_>, ring: &Reader<'_>, values: &[Poly]) -> Result<Proof> {
    let (mut ring, mut gcd, mut steps) = (ring.clone(), Poly::default(), Vec::new());
    for value in values {
        let question = format!("xgcd({}, {})", ring.algebra.text(&gcd)?, ring.algebra.text(value)?);
        let [g, u, v] = exactly(ring.list(&oracle.ask_in(&ring, &question)?)?)?;
        gcd = g;
        steps.push([u, v]);
    }
    let algebra = &ring.algebra;
    let (mut scale, mut cofactors) = (algebra.inverse(&gcd)?, Vec::new());
    for [u, v] in steps.iter().rev() {
        cofactors.push(algebra.text(&algebra.mul(&scale, v)?)?);
        scale = algebra.mul(&scale, u)?;
    }
    cofactors.reverse();
    Ok(Proof::Cofactors { cofactors })
}

pub(super) fn clash(
    oracle: &Oracle<'_>,
    ring: &Reader<'_>,
    [residues, moduli]: [&[Poly]; 2],
) -> Result<Option<Proof>> {
    let text = |list: &[Poly]| ring.algebra.list_text(list);
    let is_soluble = |residues: &[Poly], moduli: &[Poly]| {
        oracle
            .ask_in(ring, &format!("crt({}, {})", text(residues)?, text(moduli)?))
            .map(|class| !is_word(&class, "none"))
    };
    let (mut soluble, mut second) = (1, moduli.len());
    while soluble + 1 < second {
        let middle = soluble.midpoint(second);
        *if is_soluble(&residues[..middle], &moduli[..middle])? { &mut soluble } else { &mut second } =
            middle;
    }
    for first in 1..second {
        let pair = |list: &[Poly]| [list[first - 1].clone(), list[second - 1].clone()];
        if !is_soluble(&pair(residues), &pair(moduli))? {
            let [a, b] = pair(moduli).map(|modulus| ring.algebra.text(&modulus));
            let divisor = print(&oracle.ask_in(ring, &format!("gcd({}, {})", a?, b?))?, oracle.budget)?;
            return Ok(Some(Proof::Clash { first, second, divisor }));
        }
    }
    Ok(None)
}

/// The transforms that `operator` gives beside the normal form, which is its second item.
pub(super) fn transforms(
    oracle: &Oracle<'_>,
    ring: &Reader<'_>,
    operator: &str,
    m: &[Vec<Poly>],
) -> Result<Proof> {
    let parts = children(&oracle.ask_in(ring, &format!("{operator}({})", ring.algebra.matrix_text(m)?))?);
    let mut matrices = Vec::new();
    for transform in parts.iter().step_by(2) {
        let transform = print(transform, oracle.budget)?;
        let inverse = print(&oracle.ask_in(ring, &format!("inverse({transform})"))?, oracle.budget)?;
        matrices.extend([transform, inverse]);
    }
    Ok(Proof::Transforms { matrices })
}
