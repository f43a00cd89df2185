//! Deciding claims, and simplifying.

use std::sync::Arc;

use super::call::{Call, Host, Quoted};
use super::deciding::{equal_scalars, hypotheses, never_zero, unsettled};
use super::operator::Operator;
use super::optimise;
use crate::budget::with_stack;
use crate::error::{Error, ErrorKind, Result};
use crate::expr::{Id, Node};
use crate::lesson::{self, Teacher};
use crate::num::thresholds::DEEP_NESTING;
use crate::render::Step;
use crate::rewrite;
use crate::ring::Ring;
use crate::value::{Conditions, Forms, Scalar, Unexpanded, Value, Verdict, function_arity, groups};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "verify(claim)",
        doc: "true with its conditions, false with a counterexample, or unknown. A claim on its own does the same.",
        example: ["verify((a + b)^2 = a^2 + 2ab + b^2)", "true"],
        ..Operator::unary(verify)
    },
    Operator {
        signature: "simplify(e)",
        doc: "The smallest equal form found, counting numbers, names and operations. With `cost = operations`, the one that takes the fewest operations when equal parts are computed once, across a list too.",
        example: ["simplify(x^3 + 3x^2 + 3x + 1)", "(x + 1)^3"],
        options: &["cost"],
        lesson: Some(teach_simplifying),
        ..Operator::unary(simplify)
    },
];

fn verify(call: &Call<'_>) -> Result<Value> {
    match call.value(0)? {
        Value::Verdict(verdict) => {
            Ok(Value::Verdict(Arc::new(Verdict { is_question: false, ..Verdict::clone(verdict) })))
        }
        Value::Boolean(truth) => {
            Ok(Value::Verdict(Arc::new(Verdict { truth: Some(*truth), ..Verdict::default() })))
        }
        Value::Undecided => Ok(Value::Verdict(Arc::default())),
        other => Err(call.expected(0, "a claim like a = b", other)),
    }
}

fn simplify(call: &Call<'_>) -> Result<Value> {
    if call.choice("cost", &["size", "operations"])? != "size" {
        return optimise::simplify(call);
    }
    simplify_node(call, call.arguments[0])
}

fn simplify_node(call: &Call<'_>, id: Id) -> Result<Value> {
    let budget = call.budget();
    match call.host.graph().node(id) {
        Node::List(items) => Value::list(
            items
                .iter()
                .map(|&item| with_stack(|| simplify_node(call, item)?.expanded(budget)))
                .collect::<Result<Vec<_>>>()?,
        ),
        Node::Add(_) | Node::Mul(_) | Node::Neg(_) | Node::Div(..) | Node::Pow(..) => {
            match call.host.quote(id) {
                // Arithmetic on matrices cannot be quoted, so it is carried out.
                Err(error) if error.kind() == ErrorKind::Domain => match call.host.element(id)? {
                    list @ Value::List(..) => simplified_entries(list, call),
                    _ => Err(error),
                },
                quoted => simplified(quoted?, call),
            }
        }
        Node::Call(name, _) if function_arity(name).is_some() || call.host.rules().declares(name) => {
            simplified(call.host.quote(id)?, call)
        }
        _ => match call.host.element(id)? {
            value @ (Value::Scalar(_) | Value::List(..)) => simplified_entries(value, call),
            other => Err(call.expected(0, "an expression", &other)),
        },
    }
}

fn simplified_entries(value: Value, call: &Call<'_>) -> Result<Value> {
    let budget = call.budget();
    value.map_scalars(budget, &|scalar| {
        let quoted = Quoted {
            expr: scalar.arithmetic_expr(budget)?,
            domain: scalar.domain.clone(),
            conditions: scalar.conditions,
        };
        simplified(quoted, call)?.expanded(budget)?.into_scalar()
    })
}

fn simplified(quoted: Quoted, call: &Call<'_>) -> Result<Value> {
    let (domain, known) = hypotheses(call.host, &quoted.domain)?;
    let forms = Forms::new(&domain, call.budget());
    let typed = rewrite::with_tidy_radicals(&forms, &quoted.expr)?;
    let (found, axioms) = rewrite::simplify_under(&forms, &typed, &known, call.host.rules())?;
    let conditions = unsettled(&forms, &known, Conditions::union([&quoted.conditions, &found.conditions]))?;
    if !axioms.is_empty() {
        call.note(format!("simplified using {}", axioms.join(", ")));
    }
    let Some(form) = found.form else {
        return Ok(Value::Unexpanded(Arc::new(Unexpanded { expr: found.expr, domain, conditions })));
    };
    Ok(Scalar::new(form, &domain).with_shape(found.expr).under(conditions).into())
}

fn teach_simplifying(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    match result {
        Value::Scalar(simplified) if call.host.assumptions().is_empty() => {
            lesson::identity::teach_simplifying(
                teacher,
                &call.host.quote(call.arguments[0])?.expr,
                simplified,
            )
        }
        _ => Ok(Vec::new()),
    }
}

/// Decides a chain of equalities. If it is not true, the index of the link at fault comes too.
pub(crate) fn compare(
    sides: &[Value],
    link: &dyn Fn(usize) -> String,
    host: &dyn Host,
) -> Result<(Verdict, usize)> {
    if let [left, right] = sides {
        return Ok((equal(left, right, &Conditions::default(), host)?, 0));
    }
    // A counterexample must leave every side of the chain defined.
    let mut scalars = Vec::new();
    for side in sides {
        scalars.extend(if let Value::Scalar(scalar) = side { Some(scalar.clone()) } else { None });
    }
    let is_scalar_chain = scalars.len() == sides.len();
    Scalar::unify(&mut scalars, host.budget())?;
    let defined = Conditions::union(scalars.iter().map(|scalar| &scalar.conditions));
    let sides = if is_scalar_chain { scalars.into_iter().map(Value::from).collect() } else { sides.to_vec() };
    all(sides.windows(2).map(|pair| equal(&pair[0], &pair[1], &defined, host)), link)
}

/// The conjunction of some verdicts: the first false one, else the first unknown one.
fn all(
    verdicts: impl Iterator<Item = Result<Verdict>>,
    part: &dyn Fn(usize) -> String,
) -> Result<(Verdict, usize)> {
    let mut verdicts = verdicts.collect::<Result<Vec<_>>>()?;
    let position = |truth| verdicts.iter().position(|verdict| verdict.truth == truth);
    if let Some(k) = position(Some(false)).or_else(|| position(None)) {
        let mut verdict = verdicts.swap_remove(k);
        let fault = format!("{} is {}", part(k), if verdict.truth.is_some() { "false" } else { "unknown" });
        verdict.reason =
            Some(verdict.reason.map_or_else(|| fault.clone(), |reason| format!("{fault}: {reason}")));
        return Ok((verdict, k));
    }
    let conditions = Conditions::union(verdicts.iter().map(|verdict| &verdict.conditions));
    let domain = verdicts
        .iter()
        .find(|verdict| !verdict.conditions.as_slice().is_empty() || !verdict.instances.is_empty())
        .map(|verdict| verdict.domain.clone());
    let instances = verdicts.into_iter().flat_map(|verdict| verdict.instances).collect();
    let verdict =
        Verdict { truth: Some(true), domain: domain.unwrap_or_default(), conditions, ..Verdict::default() };
    Ok((verdict.using(instances), 0))
}

fn equal(left: &Value, right: &Value, defined: &Conditions, host: &dyn Host) -> Result<Verdict> {
    let budget = host.budget();
    budget.poll()?;
    let plain = |truth: bool| Ok(Verdict { truth: Some(truth), ..Verdict::default() });
    let truth = |value: &Value| match value {
        Value::Boolean(truth) => Some(Some(*truth)),
        Value::Undecided => Some(None),
        Value::Verdict(verdict) => Some(verdict.truth),
        _ => None,
    };
    if let Some(verdict) = groups::equality(left, right, budget)? {
        return Ok(verdict);
    }
    match (left, right) {
        (Value::Scalar(a), Value::Scalar(b)) => equal_scalars([a.clone(), b.clone()], defined, host),
        (Value::List(a, depth), Value::List(b, _)) if a.len() == b.len() => {
            let items = a.iter().zip(b.iter()).map(|(a, b)| with_stack(|| equal(a, b, defined, host)));
            let (mut verdict, k) = all(items, &|k| format!("the equality of item {}", k + 1))?;
            if *depth > DEEP_NESTING && verdict.truth != Some(true) {
                // The whole path to the fault would be too long to read.
                verdict.reason = Some(format!("the fault lies in item {}", k + 1));
            }
            Ok(verdict)
        }
        (Value::List(a, _), Value::List(b, _)) => Ok(Verdict {
            reason: Some(format!("the lists have {} and {} items", a.len(), b.len())),
            ..plain(false)?
        }),
        (Value::None(_), Value::None(_)) => plain(true),
        (Value::Infinity { negative: a }, Value::Infinity { negative: b }) => plain(a == b),
        (Value::None(_) | Value::Infinity { .. }, _) | (_, Value::None(_) | Value::Infinity { .. }) => {
            plain(false)
        }
        (Value::Map(a), Value::Map(b)) if a.source == b.source && a.target == b.target => plain(a == b),
        (Value::Ring(a), Value::Ring(b)) if a == b => plain(true),
        (Value::Ring(a), Value::Ring(b)) if a.is_field_of_numbers() && b.is_field_of_numbers() => plain(
            Forms::new(a, budget)
                .degree_over_number_field(&Forms::new(b, budget))?
                .is_some_and(|degree| degree.is_one()),
        ),
        (Value::Ring(_), Value::Ring(_)) => {
            Err(Error::unsupported("comparing rings that are built in different ways"))
        }
        _ => match truth(left).zip(truth(right)) {
            Some((Some(a), Some(b))) => plain(a == b),
            Some(_) => Ok(Verdict { reason: Some("one side is unknown".into()), ..Verdict::default() }),
            None => Err(Error::domain(format!("{} cannot be compared with {}", left.kind(), right.kind()))),
        },
    }
}

/// Decides `left != right`, which claims that they differ everywhere.
pub(crate) fn differ(left: Value, right: Value, host: &dyn Host) -> Result<Verdict> {
    let (budget, mut varies) = (host.budget(), false);
    let gap = match (&left, &right) {
        (Value::Scalar(a), Value::Scalar(b)) => {
            Scalar::combine(&mut [a.clone(), b.clone()], budget, |forms, pair| {
                forms.sub(&pair[0].form, &pair[1].form)
            })?
            .into()
        }
        _ => Value::list([left.clone(), right.clone()])?,
    };
    if let (Value::Scalar(gap), false) = (&gap, host.assumptions().is_empty()) {
        return never_zero(gap.clone(), host);
    }
    gap.for_each_scalar(&mut |scalar| {
        varies |= !Conditions::nonzero(&scalar.forms(budget), &scalar.form)?.as_slice().is_empty();
        Ok(())
    })?;
    if varies && !gap.has_ideal() {
        return Err(Error::unsupported("a claim with != between expressions whose difference varies"));
    }
    let verdict = equal(&left, &right, &Conditions::default(), host)?;
    let conditions = if let Value::Scalar(gap) = gap { gap.conditions } else { Conditions::default() };
    Ok(Verdict { truth: verdict.truth.map(|equal| !equal), counterexample: None, conditions, ..verdict })
}
