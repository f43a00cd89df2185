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
use crate::ring::{Field, Residues, Ring};

/// The gcd over ZZ, with its content and a positive leading coefficient, or the monic one modulo a prime.
pub(crate) fn gcd(ring: &SparseRing<Residues>, a: &Sparse<Int>, b: &Sparse<Int>) -> Result<Sparse<Int>> {
    if ring.base.is_integers() {
        return Gcd { ring, domain: OverIntegers(ring) }.of(a, b);
    }
    let Some(field) = ring.base.as_word() else { return field_gcd(ring, a, b) };
    let words = SparseRing::new(field, ring.vars);
    let [a, b] = [a, b].map(|f| words.map(f, |c| field.int(c)));
    Ok(ring.map(&field_gcd(&words, &a, &b)?, |&c| Int::from(c)))
}

/// The monic gcd over any field.
pub(crate) fn field_gcd<F: Field>(
    ring: &SparseRing<F>,
    a: &Sparse<F::Elem>,
    b: &Sparse<F::Elem>,
) -> Result<Sparse<F::Elem>> {
    Gcd { ring, domain: OverField::new(ring) }.of(a, b)
}
