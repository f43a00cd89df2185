//! Operators that solve an equation in a ring.

use super::call::Call;
use super::operator::{Operator, Yields};
use crate::arith;
use crate::error::{Error, Result};
use crate::factor::roots_modulo;
use crate::num::Int;
use crate::ring::Ring;
use crate::value::{Form, Forms, Scalar, Value, Var};

pub(super) const POLYNOMIALS: &[Operator] = &[Operator {
    signature: "roots(P, x)",
    doc: "The distinct roots in the ring, sorted: in QQ by default, in ZZ, modulo any n, or in a finite field.",
    example: ["roots(x^2 + 7) mod 1024", "[181, 331, 693, 843]"],
    arity: [1, 2],
    ..Operator::unary(roots)
}];

pub(super) const INTEGERS: &[Operator] = &[
    Operator {
        signature: "idempotents(R)",
        doc: "The elements with e^2 = e, of a finite ring or a domain.",
        example: ["idempotents(ZZ/100)", "[0, 1, 25, 76]"],
        takes_structures: true,
        ..Operator::unary(idempotents)
    },
    Operator {
        signature: "pythagorean_triples(n)",
        doc: "The coprime [a, b, c] with a^2 + b^2 = c^2, a < b and c ≤ n, by rising c.",
        example: ["pythagorean_triples(17)", "[[3, 4, 5], [5, 12, 13], [8, 15, 17]]"],
        yields: Yields::Count,
        ..Operator::unary(pythagorean_triples)
    },
];

fn roots(call: &Call<'_>) -> Result<Value> {
    let poly = call.in_ring(call.polynomial(0)?)?;
    let (var, forms) = (call.variable(1, &[&poly])?, poly.forms(call.budget()));
    if forms.free_vars(poly.form.vars()).iter().any(|other| *other != var) {
        return Err(call.expected(0, "a polynomial in one variable", &poly.clone().into()));
    }
    Value::list(forms.roots(&poly.form, &var)?.into_iter().map(|root| poly.with_form(root)))
}

fn idempotents(call: &Call<'_>) -> Result<Value> {
    let ring = match call.value(0)? {
        Value::Ring(ring) => ring,
        other => return Err(call.expected(0, "a ring", other)),
    };
    let forms = Forms::new(ring, call.budget());
    let idempotents = if forms.decide_integral()? == Some(true) {
        vec![Form::ZERO, forms.one()]
    } else if ring.is_finite() && ring.is_prime_ring() {
        let terms = [(2.into(), Int::ONE), (Int::ONE, (-1).into())];
        roots_modulo(&terms, ring.characteristic(), call.budget())?.into_iter().map(Form::from).collect()
    } else if ring.is_finite() {
        // No ring can declare this name.
        let var = Var::Symbol("?".into());
        forms.roots(&forms.sub(&forms.monomial(&var, 2)?, &forms.monomial(&var, 1)?)?, &var)?
    } else {
        return Err(Error::unsupported(format!("the idempotents of {}", forms.ring_text())));
    };
    Value::list(idempotents.into_iter().map(|form| Scalar::new(form, ring)))
}

fn pythagorean_triples(call: &Call<'_>) -> Result<Value> {
    let bound = call.integer_from(0, 0)?.to_u64().unwrap_or(u64::MAX);
    call.budget().reserve_items(bound / 6, 12 * size_of::<Value>())?;
    let triples = arith::pythagorean_triples(bound, call.budget())?;
    let lists = triples.into_iter().map(|triple| call.budget().poll().and_then(|()| Value::list(triple)));
    Value::list(lists.collect::<Result<Vec<_>>>()?)
}
