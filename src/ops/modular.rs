//! Squares, orders and logarithms modulo n.

use super::call::Call;
use super::operator::{Operator, Yields};
use super::{abelian, groups};
use crate::arith;
use crate::error::{Error, Result};
use crate::lesson::modular::{symbols, units};
use crate::lesson::{self, Teacher};
use crate::num::Int;
use crate::render::Step;
use crate::ring::FiniteField;
use crate::value::{AbelianGroup, Domain, Forms, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "legendre(a, p)",
        doc: "For an odd prime p: 1 if a is a non-zero square modulo p, -1 if it is not a square, 0 if p divides a.",
        example: ["legendre(5, 103)", "-1"],
        arity: [2, 2],
        yields: Yields::Integer,
        lesson: Some(teach_symbol),
        ..Operator::unary(legendre)
    },
    Operator {
        signature: "jacobi(a, n)",
        doc: "For an odd positive n, the product of legendre(a, p) over its prime factors, with repeats.",
        example: ["jacobi(2, 15)", "1"],
        arity: [2, 2],
        yields: Yields::Integer,
        lesson: Some(teach_symbol),
        ..Operator::unary(jacobi)
    },
    Operator {
        signature: "order(a)",
        doc: "The least k > 0 with a^k = 1, for a unit modulo n or in a finite field. Also the order of a group, and with `in G` that of an element of G, or infinity.",
        example: ["order(7) mod 18", "3"],
        yields: Yields::Count,
        lesson: Some(teach_order),
        ..Operator::unary(order)
    },
    Operator {
        signature: "primitive_root(n)",
        doc: "The least generator of the units modulo n, or none if they do not form a cyclic group.",
        example: ["primitive_root(50)", "3"],
        yields: Yields::Integer,
        lesson: Some(teach_primitive_root),
        ..Operator::unary(primitive_root)
    },
    Operator {
        signature: "discrete_log(a, g)",
        doc: "The least k ≥ 0 with g^k = a, or none: modulo any n, or in a finite field. Neither need be a unit.",
        example: ["discrete_log(13, 3) mod 17", "4"],
        arity: [2, 2],
        yields: Yields::Count,
        ..Operator::unary(discrete_log)
    },
];

fn legendre(call: &Call<'_>) -> Result<Value> {
    let p = call.integer(1)?;
    if *p == 2 || !arith::is_prime(p, call.budget())? {
        let error = call.expected(1, "an odd prime", &p.clone().into());
        return Err(if p.is_odd() && *p > 0 {
            error.with_hint("jacobi(a, n) takes any odd n")
        } else {
            error
        });
    }
    jacobi(call)
}

fn jacobi(call: &Call<'_>) -> Result<Value> {
    let (a, n) = (call.integer(0)?, call.integer(1)?);
    if !n.is_odd() || n.is_negative() {
        return Err(call.expected(1, "an odd positive integer", &n.clone().into()));
    }
    Ok(arith::jacobi(a, n, call.budget())?.into())
}

fn primitive_root(call: &Call<'_>) -> Result<Value> {
    Ok(arith::primitive_root(call.integer_from(0, 1)?, call.budget())?.map_or(Value::None(None), Value::from))
}

/// Argument `k`, which is a constant.
fn constant(call: &Call<'_>, k: usize) -> Result<Scalar> {
    let a = call.in_ring(call.scalar(k)?)?;
    if !a.forms(call.budget()).free_vars(a.form.vars()).is_empty() {
        return Err(Error::domain(format!(
            "{} expects a constant, not {}",
            call.name,
            a.forms(call.budget()).text(&a.form)
        )));
    }
    Ok(a)
}

fn require_finite_field(call: &Call<'_>, a: &Scalar) -> Result<()> {
    if a.domain.is_finite() && a.forms(call.budget()).decide_integral()? == Some(true) {
        Ok(())
    } else if a.domain.is_unnamed() && a.form.as_rational().is_some() {
        Err(Error::domain(format!("{} needs a modulus", call.name)).with_hint("add `mod n` or `over GF(q)`"))
    } else {
        Err(Error::unsupported(format!("{} outside ZZ/n and finite fields", call.name)))
    }
}

fn order(call: &Call<'_>) -> Result<Value> {
    if let Some(order) = super::permutations::order(call)? {
        return Ok(order);
    }
    if let Some(group) = abelian::parent(call)? {
        return Ok(group.order_of(call.value(0)?, call.budget())?.map_or(Value::INFINITY, Value::from));
    }
    match call.value(0)? {
        value if groups::Group::of(value).is_some() => groups::order(call),
        Value::Scalar(a) if a.form.is_number() && a.form.as_rational().is_none() => complex_order(call, a),
        Value::Scalar(_) => multiplicative_order(call, &constant(call, 0)?).map(Value::from),
        Value::Ring(_) => Err(Error::unsupported("the order of a ring")),
        other => Err(call
            .expected(0, "a group, or an element of a ring or a group", other)
            .with_hint("write order(g) in G")),
    }
}

/// An irrational number has a finite order exactly when its minimal polynomial is cyclotomic.
fn complex_order(call: &Call<'_>, a: &Scalar) -> Result<Value> {
    let plain = Forms::new(Domain::UNNAMED, call.budget());
    let minimal = plain.cleared(&plain.number_minimal_polynomial(&a.form, &plain)?)?;
    Ok(plain
        .cyclotomic_order(minimal.coefficients())?
        .map_or(Value::INFINITY, |order| Int::from(order).into()))
}

fn multiplicative_order(call: &Call<'_>, a: &Scalar) -> Result<Int> {
    let budget = call.budget();
    if let Some((a, n)) = a.as_residue() {
        let common = a.gcd(n, budget)?;
        if !common.is_one() {
            let [a, n, common] = [a, n, &common].map(|number| call.text(number));
            return Err(Error::domain(format!(
                "{a} has no order modulo {n}: both are divisible by {common}"
            )));
        }
        return arith::order_modulo(a, n, budget);
    }
    require_finite_field(call, a)?;
    if a.form.is_zero() {
        return Err(Error::domain("0 has no order: it is not invertible"));
    }
    let field = a.forms(budget);
    let count = arith::factor(&(field.size() - 1), budget)?;
    arith::multiplied(&arith::order_dividing(&field, &a.form, &count)?, budget)
}

fn discrete_log(call: &Call<'_>) -> Result<Value> {
    let (mut pair, budget) = ([constant(call, 0)?, constant(call, 1)?], call.budget());
    Scalar::unify(&mut pair, budget)?;
    let [a, g] = &pair;
    let log = if let Some(((a, n), (g, _))) = a.as_residue().zip(g.as_residue()) {
        arith::log_modulo(a, g, n, budget)?
    } else {
        require_finite_field(call, a)?;
        arith::log_in_field(&a.forms(budget), &a.form, &g.form)?
    };
    Ok(log.map_or(Value::None(None), Value::from))
}

fn teach_symbol(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let Some(symbol) = result.as_integer() else { return Ok(Vec::new()) };
    symbols::teach(teacher, call.name, call.integer(0)?, call.integer(1)?, symbol)
}

fn teach_order(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    let element = match (call.value(0)?, abelian::parent(call)?) {
        (value, Some(group)) if group.is_additive() => {
            let element = group.read(value, call.budget())?;
            return lesson::groups::teach_order(teacher, &group, &element, result.as_integer());
        }
        (value, None) if groups::Group::of(value).is_some() => return groups::teach(call, result, teacher),
        (Value::Scalar(element), group) if group.as_ref().is_none_or(AbelianGroup::consists_of_units) => {
            element
        }
        _ => return Ok(Vec::new()),
    };
    let element = call.in_ring(element)?;
    let is_in_field = element.domain.is_finite() && element.domain.is_integral() == Some(true);
    match (element.as_residue(), result.as_integer()) {
        (Some((a, n)), Some(order)) => units::teach_order(teacher, a, n, order),
        (None, Some(order)) if is_in_field => lesson::fields::teach_order(teacher, &element, order),
        _ => Ok(Vec::new()),
    }
}

fn teach_primitive_root(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    units::teach_primitive_root(teacher, call.integer(0)?, result.as_integer())
}
