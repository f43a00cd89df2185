//! Greatest common divisors in several variables, interpolated from images and proved by division.

mod fields;
mod images;
mod integers;
mod reduction;
#[cfg(test)]
mod tests;

use self::fields::OverField;
use self::integers::OverIntegers;
use self::reduction::Gcd;
use super::ring::SparseRing;
use super::terms::Sparse;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Field, Residues, Ring, WideResidues};

/// The gcd over ZZ, with its content and a positive leading coefficient, or the monic one modulo a prime.
pub(crate) fn gcd(ring: &SparseRing<Residues>, a: &Sparse<Int>, b: &Sparse<Int>) -> Result<Sparse<Int>> {
    if ring.base.is_integers() {
        return Gcd { ring, domain: OverIntegers(ring) }.of(a, b);
    }
    if let Some(words) = ring.base.as_word() {
        on_tuned_path(ring, words, [a, b], |&c| Int::from(c))
    } else if let Some(wide) = WideResidues::new(ring.base.modulus(), ring.budget())? {
        on_tuned_path(ring, wide.clone(), [a, b], |c| wide.modulus().decode(c))
    } else {
        field_gcd(ring, a, b)
    }
}

fn on_tuned_path<F: Field>(
    ring: &SparseRing<Residues>,
    field: F,
    pair: [&Sparse<Int>; 2],
    lift: impl Fn(&F::Elem) -> Int,
) -> Result<Sparse<Int>> {
    let tuned = SparseRing::new(field, ring.vars);
    let [a, b] = pair.map(|f| tuned.map(f, |c| tuned.base.int(c)));
    Ok(ring.map(&field_gcd(&tuned, &a, &b)?, lift))
}

/// The monic gcd over any field.
pub(crate) fn field_gcd<F: Field>(
    ring: &SparseRing<F>,
    a: &Sparse<F::Elem>,
    b: &Sparse<F::Elem>,
) -> Result<Sparse<F::Elem>> {
    Gcd { ring, domain: OverField::new(ring) }.of(a, b)
}
