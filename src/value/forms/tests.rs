//! The axioms on canonical forms, over each kind of ring.

use super::{FieldTask, Forms, Typed};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::ring::axioms::{check_field, check_ring};
use crate::ring::{Field, FiniteField, Ring};
use crate::syntax::tests::expr;
use crate::value::{Domain, Form, Var, finite_field, quotient, residues};

const BUDGET: &Budget = Budget::UNLIMITED;

fn read(domain: &Domain, source: &str) -> Form {
    let expr = expr(source);
    Forms::new(domain, BUDGET).read(expr.graph(), expr.root()).unwrap()
}

fn extended(ring: &Domain, name: &str, modulus: &str) -> Domain {
    quotient(ring, &Var::Symbol(name.into()), &read(ring, modulus), BUDGET).unwrap()
}

/// A short sum of small multiples of the `parts`.
fn combination(forms: &Forms<'_>, parts: &[&str], random: &mut Random) -> Result<Form> {
    (0..=random.below(3)).try_fold(Form::ZERO, |sum, _| {
        let part = read(forms.domain, parts[random.below(parts.len() as u64) as usize]);
        forms.add(&sum, &forms.mul(&part, &forms.int(&(Int::from(random.below(9)) - 4)))?)
    })
}

fn check_fractions(domain: &Domain, parts: &[&str]) {
    let forms = Forms::new(domain, BUDGET);
    check_ring(&forms, |random| {
        let (top, bottom) = (combination(&forms, parts, random)?, combination(&forms, parts, random)?);
        if bottom.is_zero() { Ok(top) } else { forms.div(&top, &bottom) }
    });
}

#[test]
fn rational_functions() {
    check_fractions(Domain::UNNAMED, &["1", "x", "y", "x*z", "y^2", "f(x)"]);
    for p in [2, 101] {
        check_fractions(&residues(&p.into(), BUDGET).unwrap(), &["1", "x", "y", "x*y"]);
    }
}

#[test]
fn rational_functions_with_algebraic_coefficients() {
    check_fractions(Domain::UNNAMED, &["1", "x", "i"]);
    check_fractions(&finite_field(&4.into(), None, BUDGET).unwrap(), &["1", "x", "a", "a*x"]);
}

#[test]
fn radicals() {
    check_fractions(Domain::UNNAMED, &["1", "sqrt(2)", "sqrt(-3)", "2^(1/3)"]);
}

#[test]
fn towers() {
    let cubic = extended(Domain::UNNAMED, "a", "a^3 - 2");
    check_fractions(&extended(&cubic, "b", "2*b^2 - a - 1"), &["1", "a", "b", "a^2*b"]);
    let finite = extended(&finite_field(&4.into(), None, BUDGET).unwrap(), "b", "b^2 + b + a");
    let field = Forms::new(&finite, BUDGET);
    check_field(&field, |random| field.random(random));
}

#[test]
fn rings_with_zero_divisors() {
    let twelve = residues(&12.into(), BUDGET).unwrap();
    let split = extended(Domain::UNNAMED, "x", "x^3 - x");
    for domain in [twelve, split] {
        let forms = Forms::new(&domain, BUDGET);
        let parts: &[&str] = if domain.is_prime_ring() { &["1"] } else { &["1", "x", "x^2"] };
        check_ring(&forms, |random| combination(&forms, parts, random));
    }
}

/// Checks that the maps to the concrete field and back are inverse homomorphisms.
struct Isomorphism;

impl FieldTask for Isomorphism {
    type Output = ();

    fn run<F: FiniteField>(self, typed: &Typed<'_, F>) -> Result<()> {
        let (Typed { forms, field, lower, raise }, mut random) = (typed, Random::new(1));
        assert_eq!(field.order(), forms.order());
        for _ in 0..20 {
            let (a, b) = (forms.random(&mut random)?, forms.random(&mut random)?);
            let (x, y) = (lower(&a)?, lower(&b)?);
            assert_eq!(raise(&field.add(&x, &y)?)?, forms.add(&a, &b)?);
            assert_eq!(raise(&field.mul(&x, &y)?)?, forms.mul(&a, &b)?);
        }
        Ok(())
    }
}

#[test]
fn every_finite_field_has_a_concrete_twin() -> Result<()> {
    let field = |p: u128, degree| finite_field(&Int::from(p).pow(degree, BUDGET)?, None, BUDGET);
    let large = (1 << 89) - 1;
    let mut domains = vec![
        extended(&field(2, 1)?, "a", "a^8 + a^4 + a^3 + a + 1"),
        extended(&field(2, 2)?, "b", "b^2 + b + a"),
        extended(&extended(&field(3, 2)?, "c", "c - a - 1"), "b", "b^2 - c"),
        extended(&field(7, 1)?, "a", "a - 3"),
        extended(&field(2, 9)?, "b", "b^2 + b + 1"),
    ];
    for (p, degree) in [(7, 1), (large, 1), (2, 16), (3, 5), (2, 17), (2, 70), (257, 2), (large, 2)] {
        domains.push(field(p, degree)?);
    }
    domains.iter().try_for_each(|domain| Forms::new(domain, BUDGET).run_typed(Isomorphism))
}
