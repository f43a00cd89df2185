//! Few operations: `simplify(e, cost = operations)` and `code`.

use std::sync::Arc;

use super::call::{Call, Quoted};
use super::operator::{Operator, Yields};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, ErrorKind, Result};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::optimise::{Scheme, Target, cheapest, function};
use crate::rewrite::{self, Simplified};
use crate::value::{Conditions, Form, Forms, Method, Scalar, Unexpanded, Value};

pub(super) const OPERATORS: &[Operator] = &[Operator {
    signature: "code(e, language = rust | c | python)",
    doc: "A function f that computes e in floating point, in few operations. It takes the variables in alphabetical order. A list or a matrix gives one array, row by row.",
    example: ["code(x^3 + x^2/2 + x, language = python)", "def f(x):\n    return x + x * x * (x + 0.5)"],
    options: &["language"],
    yields: Yields::Count,
    ..Operator::unary(code)
}];

/// Longer canonical forms are not tried as a start, nor factored.
const MAX_EXPANDED_TERMS: usize = 20_000;
const MAX_FACTORED_TERMS: usize = 3000;
const MAX_FACTORED_DEGREE: u64 = 400;

/// The expressions in a list of lists, row by row.
fn entries(expr: &Expr, budget: &Budget) -> Result<Vec<Expr>> {
    let (mut entries, mut pending) = (Vec::new(), vec![expr.root()]);
    while let Some(id) = pending.pop() {
        budget.poll_at(entries.len())?;
        budget.reserve_items(entries.len() as u64, size_of::<Simplified>())?;
        match expr.graph().node(id) {
            Node::List(items) => pending.extend(items.iter().rev()),
            _ => entries.push(expr.at(id)),
        }
    }
    Ok(entries)
}

fn expanded(forms: &Forms<'_>, form: &Form) -> Result<Option<Expr>> {
    (form.term_count() <= MAX_EXPANDED_TERMS).then(|| forms.expr(form)).transpose()
}

fn factored(forms: &Forms<'_>, form: &Form) -> Result<Option<Expr>> {
    let degree = form.numerator().total_degree().max(form.denominator().total_degree());
    if form.is_number()
        || form.term_count() > MAX_FACTORED_TERMS
        || degree > MAX_FACTORED_DEGREE
        || !forms.can_factor(form)
    {
        return Ok(None);
    }
    match forms.factor(form, Method::Fastest) {
        Err(error) if error.kind() != ErrorKind::Limit => Ok(None),
        found => found?.expr(forms).map(Some),
    }
}

/// The cheapest scheme from the entries as typed, simplified, factored and expanded; and their values.
fn optimised(typed: &Quoted, budget: &Budget) -> Result<(Scheme, Vec<Simplified>)> {
    let (forms, entries) = (Forms::new(&typed.domain, budget), entries(&typed.expr, budget)?);
    let values = entries.iter().map(|entry| rewrite::simplify(&forms, entry)).collect::<Result<Vec<_>>>()?;
    let list = |items: &[Expr]| {
        Expr::build(|graph| {
            let items: Vec<Id> = items.iter().map(|item| graph.import(item)).collect();
            graph.add(Node::List(&items))
        })
    };
    let mut spellings =
        vec![list(&entries), list(&Vec::from_iter(values.iter().map(|value| value.expr.clone())))];
    for spell in [factored, expanded] {
        let spelt = values.iter().map(|value| {
            let spelt = value.form.as_ref().map(|form| spell(&forms, form)).transpose()?;
            Ok(spelt.flatten().unwrap_or_else(|| value.expr.clone()))
        });
        spellings.push(list(&spelt.collect::<Result<Vec<_>>>()?));
    }
    Ok((cheapest(&spellings, budget)?, values))
}

pub(super) fn simplify(call: &Call<'_>) -> Result<Value> {
    let typed = call.host.spelling(call.arguments[0])?;
    let (scheme, values) = optimised(&typed, call.budget())?;
    let mut shaped = scheme.exprs.into_iter().zip(values).map(|(expr, value)| {
        let conditions = Conditions::union([&typed.conditions, &value.conditions]);
        match value.form {
            Some(form) => Scalar::new(form, &typed.domain).with_shape(expr).under(conditions).into(),
            None => {
                Value::Unexpanded(Arc::new(Unexpanded { expr, domain: typed.domain.clone(), conditions }))
            }
        }
    });
    arranged(typed.expr.graph(), typed.expr.root(), &mut shaped, call.budget())
}

/// The values, nested as the lists at `id` are.
fn arranged(
    graph: &Graph,
    id: Id,
    values: &mut dyn Iterator<Item = Value>,
    budget: &Budget,
) -> Result<Value> {
    let Node::List(items) = graph.node(id) else { return Ok(values.next().unwrap_or(Value::None(None))) };
    let items =
        items.iter().map(|&item| with_stack(|| arranged(graph, item, values, budget))?.expanded(budget));
    Value::list(items.collect::<Result<Vec<_>>>()?)
}

fn code(call: &Call<'_>) -> Result<Value> {
    let target = match call.choice("language", &["rust", "c", "python"])? {
        "rust" => Target::Rust,
        "c" => Target::C,
        _ => Target::Python,
    };
    let (typed, budget) = (call.host.spelling(call.arguments[0])?, call.budget());
    let (forms, graph) = (Forms::new(&typed.domain, budget), typed.expr.graph());
    if !typed.domain.characteristic().is_zero() || !typed.domain.generators().is_empty() {
        return Err(call.unsupported_for(&forms));
    }
    let mut variables = Vec::new();
    for id in graph.ids() {
        if let Node::Symbol(name) = graph.node(id) {
            variables.extend(forms.symbol(name)?.symbols());
        }
    }
    variables.sort();
    let variables: Vec<Name> = variables.iter().filter_map(|var| var.name().cloned()).collect();
    let (scheme, values) = optimised(&typed, budget)?;
    if values.is_empty() {
        return Err(Error::domain("there is nothing to compute in an empty list"));
    }
    let is_list = matches!(typed.expr.node(), Node::List(_));
    Ok(Value::Code(function(&scheme, &variables, is_list, target, budget)?.into()))
}
