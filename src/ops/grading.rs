//! Checking an answer: the form in which it is written, and whether an equation has kept its solutions.

use std::sync::Arc;

use super::call::Call;
use super::operator::Operator;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::ring::Ring;
use crate::value::{self, Fault, Forms, Scalar, Value, Verdict, Written};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_expanded(e)",
        doc: "Whether e, as typed, has its products multiplied out and its like terms collected. A quotient of two such sums passes.",
        example: ["is_expanded(x(x + 2) + 1)", "false"],
        ..Operator::unary(|call| judge(call, |written| written.why_not_expanded()))
    },
    Operator {
        signature: "is_factored(e)",
        doc: "Whether e, as typed, is a product or quotient of irreducible factors with no common integer left in any. A number on its own must be split into primes.",
        example: ["is_factored((x^2 - 1)(x + 2))", "false"],
        ..Operator::unary(|call| judge(call, |written| written.why_not_factored()))
    },
    Operator {
        signature: "is_single_fraction(e)",
        doc: "Whether e, as typed, is one fraction with no other inside it, or has no fraction at all.",
        example: ["is_single_fraction(1/x + 1)", "false"],
        ..Operator::unary(|call| judge(call, |written| written.why_not_single_fraction()))
    },
    Operator {
        signature: "is_lowest_terms(e)",
        doc: "Whether no fraction in e, as typed, can be reduced or has another inside it.",
        example: ["is_lowest_terms(6/8)", "false"],
        ..Operator::unary(|call| judge(call, |written| written.why_not_lowest_terms()))
    },
    Operator {
        signature: "equivalent(eq1, eq2)",
        doc: "Whether two equations have the same complex solutions, multiplicities aside. A point where a side is not defined is no solution.",
        example: ["equivalent(2x + 4y = 3, y = 3/4 - x/2)", "true"],
        arity: [2, 2],
        ..Operator::unary(equivalent)
    },
];

fn reply(verdict: Verdict) -> Value {
    Value::Verdict(Arc::new(Verdict { is_question: true, ..verdict }))
}

fn judge(call: &Call<'_>, test: fn(&Written<'_>) -> Result<Fault>) -> Result<Value> {
    let typed = call.host.spelling(call.arguments[0])?;
    if matches!(typed.expr.node(), Node::List(_)) {
        return Err(call.expected(0, "an expression", call.value(0)?));
    }
    let written = Written { forms: Forms::new(&typed.domain, call.budget()), expr: &typed.expr };
    written.require_defined()?;
    let reason = test(&written)?;
    Ok(reply(Verdict { truth: Some(reason.is_none()), reason, ..Verdict::default() }))
}

fn equivalent(call: &Call<'_>) -> Result<Value> {
    let gap = |k: usize| {
        let sides = call.host.sides(call.arguments[k])?;
        let Some(sides) = sides else { return Err(call.expected(k, "an equation", call.value(k)?)) };
        if sides.len() > 2 {
            return Err(Error::unsupported("a chain of equalities is not one equation"));
        }
        let mut sides = sides.into_iter().map(Value::into_scalar).collect::<Result<Vec<_>>>()?;
        Scalar::combine(&mut sides, call.budget(), |forms, sides| forms.sub(&sides[0].form, &sides[1].form))
    };
    let mut gaps = [gap(0)?, gap(1)?];
    let domain = Scalar::unify(&mut gaps, call.budget())?;
    value::equivalent(&Forms::new(&domain, call.budget()), &gaps).map(reply)
}
