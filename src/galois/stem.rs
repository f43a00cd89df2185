//! Galois theory inside a number field that is held exactly, for when the group of its closure is out of reach.

use super::cycle_types::{self, CycleTypes};
use super::polynomial::galois_group;
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::factor::{degrees_modulo, over_finite_field};
use crate::field::{Algebraic, ComplexRoots, NumberField, Subfield, Tidy};
use crate::num::thresholds::{GALOIS_JORDAN_PRIMES, GALOIS_PRIMES};
use crate::num::{Int, Modulus, Random};
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring};

/// The field fixed by a group of automorphisms, from the images of the generator under all of them.
pub(crate) fn fixed_subfield(field: &NumberField<'_>, images: &[Algebraic]) -> Result<Subfield> {
    let (degree, budget) = (field.degree() / images.len(), field.budget());
    if degree == 1 {
        return Ok(Subfield { polynomial: vec![Int::ZERO, Int::ONE], generator: field.zero() });
    }
    // The coefficients of the generator's minimal polynomial over the fixed field generate it.
    let polys = PolyRing::new(field.clone());
    let linear = Vec::from_iter(images.iter().map(|image| polys.poly(vec![field.neg(image), field.one()])));
    let mut coefficients = polys.product_of(&linear)?.into_coefficients();
    coefficients.retain(|c| !c.is_rational());
    let (mut random, mut reach) = (Random::new(0), 2);
    let mut candidates = coefficients.clone();
    loop {
        let mut found = Vec::new();
        for candidate in candidates.iter().rev() {
            let minimal = field.minimal_polynomial(candidate)?;
            if minimal.len() == degree + 1 {
                let tidy = Tidy::new(minimal.iter().map(|c| c.numerator().clone()).collect(), budget)?;
                let moved =
                    field.sub(&field.mul(&field.int(&tidy.stretch), candidate)?, &field.int(&tidy.shift))?;
                let generator = field.div(&moved, &field.int(&tidy.scale))?;
                found.push(Subfield { polynomial: tidy.polynomial, generator });
            }
            if found.len() == 3 {
                break;
            }
        }
        let length = |subfield: &Subfield| subfield.polynomial.iter().map(Int::bits).sum::<u64>();
        if let Some(shortest) = found.into_iter().min_by_key(length) {
            return Ok(shortest);
        }
        let weights = Vec::from_iter(coefficients.iter().map(|_| field.int(&random.below(reach).into())));
        (candidates, reach) = (vec![field.dot(&weights, &coefficients)?], reach + 1);
    }
}

/// Whether the Galois group of an irreducible polynomial has a power of 2 as its order.
pub(crate) fn has_two_group(f: &IntPoly, budget: &Budget) -> Result<bool> {
    let n = f.degree();
    if n <= 2 || !n.is_power_of_two() {
        return Ok(n <= 2);
    }
    let mut types = CycleTypes::new(f, budget);
    for k in 0..GALOIS_PRIMES {
        if !types.get(k)?.iter().all(|length| length.is_power_of_two()) {
            return Ok(false);
        }
    }
    match galois_group(f.coefficients(), &ComplexRoots::unordered(f.coefficients(), budget)?, budget) {
        Ok(group) => return Ok(group.order().trailing_zeros() + 1 == group.order().bits()),
        Err(error) if error.kind() != ErrorKind::Unsupported => return Err(error),
        Err(_) => {}
    }
    // A proper subgroup of a 2-group is smaller than its normaliser, so automorphisms lead down to QQ.
    let leading = &f.coefficients()[n];
    let scaled = (0..n).map(|k| f.coefficients()[k].times(&leading.pow((n - 1 - k) as u64, budget)?, budget));
    let mut modulus = scaled.chain([Ok(Int::ONE)]).collect::<Result<Vec<_>>>()?;
    while modulus.len() > 3 {
        let field = NumberField::new(&modulus, budget);
        let images = field.automorphisms()?;
        if images.len() == 1 {
            return Ok(false);
        }
        modulus = fixed_subfield(&field, &images)?.polynomial;
    }
    Ok(true)
}

/// Whether Frobenius elements show that a squarefree `f` has the symmetric group over the field: that it is
/// transitive, and holds a cycle of all points but one and a transposition.
pub(crate) fn is_shown_symmetric(field: &NumberField<'_>, f: &Poly<Algebraic>) -> Result<bool> {
    let (n, budget) = (f.degree(), field.budget());
    let mut shown = [false; 3];
    for prime in cycle_types::primes().take(GALOIS_JORDAN_PRIMES) {
        budget.poll()?;
        let polys = integer::modular(prime, budget);
        let modulus = polys.poly(field.modulus().iter().map(|c| c.residue(&prime)).collect());
        for (factor, multiplicity) in over_finite_field(&polys, &modulus)? {
            let (&[constant, _], 1) = (factor.coefficients(), multiplicity) else { continue };
            let image =
                f.coefficients().iter().map(|c| residue(c, prime.neg(constant), prime).map(Int::from));
            let Some(image) = image.collect::<Option<Vec<Int>>>() else { continue };
            let Some(lengths) = degrees_modulo(&integer::ring(budget).poly(image), prime, budget)? else {
                continue;
            };
            shown[0] |= lengths == [n];
            shown[1] |= n == 2 || lengths.contains(&(n - 1));
            shown[2] |= lengths.iter().filter(|&length| length % 2 == 0).eq(&[2]);
        }
        if shown == [true; 3] {
            return Ok(true);
        }
    }
    Ok(false)
}

fn residue(a: &Algebraic, point: u64, prime: Modulus) -> Option<u64> {
    let top =
        a.numerator().iter().rev().fold(0, |sum, c| prime.add(prime.mul(sum, point), c.residue(&prime)));
    Some(prime.mul(top, prime.inverse(a.denominator().residue(&prime))?))
}
