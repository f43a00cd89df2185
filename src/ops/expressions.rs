//! Operators that reshape expressions or take them apart.

use rustc_hash::FxHashSet;

use super::call::Call;
use super::operator::{ANY, Operator, Yields};
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::num::Int;
use crate::ring::Ring;
use crate::value::{Form, Forms, Scalar, Value, Var};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "steps(e)",
        doc: "The value of e with its working shown, as `--steps` does for every statement.",
        example: ["steps(gcd(12, 18))", "6"],
        yields: Yields::Count,
        ..Operator::unary(|call| call.host.element_with_steps(call.arguments[0]))
    },
    Operator {
        signature: "expand(e)",
        doc: "The canonical form: expanded, over one denominator, in lowest terms. It drops any shape that a value has kept.",
        example: ["expand(factor(x^2 - 1))", "x^2 - 1"],
        ..Operator::unary(canonical)
    },
    Operator {
        signature: "cancel(e)",
        doc: "The fraction in lowest terms: the canonical form.",
        example: ["cancel((x^2 - 1)/(x - 1))", "x + 1"],
        ..Operator::unary(canonical)
    },
    Operator {
        signature: "together(e)",
        doc: "The expression as one fraction.",
        example: ["together(x/2 + y/3)", "(3*x + 2*y)/6"],
        ..Operator::unary(together)
    },
    Operator {
        signature: "collect(e, x)",
        doc: "The terms gathered by falling powers of x.",
        example: ["collect(a*x + b*x + x^2 + c, x)", "x^2 + (a + b)*x + c"],
        arity: [1, 2],
        ..Operator::unary(collect)
    },
    Operator {
        signature: "numerator(e)",
        doc: "The numerator in lowest terms, with integer coefficients.",
        example: ["numerator(1/x + 1/2)", "x + 2"],
        ..Operator::unary(|call| each(call, |forms, form| forms.numerator(form)))
    },
    Operator {
        signature: "denominator(e)",
        doc: "The denominator in lowest terms, with a positive leading coefficient.",
        example: ["denominator(1/x + 1/2)", "2*x"],
        ..Operator::unary(|call| each(call, |forms, form| forms.denominator(form)))
    },
    Operator {
        signature: "terms(e)",
        doc: "The terms of the sum, as it prints.",
        example: ["terms((x - 1)^2)", "[x^2, -2*x, 1]"],
        ..Operator::unary(terms)
    },
    Operator {
        signature: "length(L)",
        doc: "The number of items in a list.",
        example: ["length([3, 5, 7])", "3"],
        yields: Yields::Count,
        ..Operator::unary(length)
    },
    Operator {
        signature: "subs(e, x = a, …)",
        doc: "Replaces variables, all at once. It is an error to land where e is not defined.",
        example: ["subs(x^2 + y, x = y, y = 1)", "y^2 + 1"],
        arity: [2, ANY],
        ..Operator::unary(subs)
    },
    Operator {
        signature: "diff(e, x)",
        doc: "The derivative.",
        example: ["diff(x^3 - 7x^2, x)", "3*x^2 - 14*x"],
        arity: [1, 2],
        ..Operator::unary(diff)
    },
    Operator {
        signature: "sum(e, k, a, b)",
        doc: "The sum of e for the integers k from a to b; 0 if there are none.",
        example: ["sum(k^2, k, 1, 10)", "385"],
        arity: [4, 4],
        ..Operator::unary(|call| {
            let mut parts = fold_range(call, |forms, terms| forms.sum(terms.iter().map(|term| &term.form)))?;
            Value::sum(&mut parts, call.budget())
        })
    },
    Operator {
        signature: "product(e, k, a, b)",
        doc: "The product of e for the integers k from a to b; 1 if there are none.",
        example: ["product(x - k, k, 1, 2)", "x^2 - 3*x + 2"],
        arity: [4, 4],
        ..Operator::unary(|call| {
            let join =
                |forms: &Forms<'_>, terms: &[Scalar]| forms.product(terms.iter().map(|term| &term.form));
            Ok(Scalar::combine(&mut fold_range(call, join)?, call.budget(), join)?.into())
        })
    },
];

/// Applies `image` to the first argument, or to each item if it is a list.
fn map(call: &Call<'_>, image: impl Fn(Scalar) -> Result<Scalar>) -> Result<Value> {
    match call.value(0)? {
        list @ Value::List(..) => list.clone().map_scalars(call.budget(), &image),
        _ => Ok(image(call.scalar(0)?.clone())?.into()),
    }
}

fn each(call: &Call<'_>, image: impl Fn(&Forms<'_>, &Form) -> Result<Form>) -> Result<Value> {
    map(call, |scalar| Ok(scalar.with_form(image(&scalar.forms(call.budget()), &scalar.form)?)))
}

fn canonical(call: &Call<'_>) -> Result<Value> {
    each(call, |_, form| Ok(form.clone()))
}

fn together(call: &Call<'_>) -> Result<Value> {
    map(call, |scalar| {
        let (forms, plain) = (scalar.forms(call.budget()), scalar.with_form(scalar.form.clone()));
        if scalar.form.as_rational().is_some() || scalar.form.integer_denominator().is_none_or(Int::is_one) {
            return Ok(plain);
        }
        let mut writer = forms.writer();
        let (top, bottom) =
            (writer.form(&forms.numerator(&scalar.form)?)?, writer.form(&forms.denominator(&scalar.form)?)?);
        let root = writer.graph.add(Node::Div(top, bottom));
        Ok(plain.with_shape(writer.finish(root)))
    })
}

fn collect(call: &Call<'_>) -> Result<Value> {
    map(call, |scalar| {
        let (forms, var) = (scalar.forms(call.budget()), call.variable(1, &[&scalar])?);
        let mut writer = forms.writer();
        let mut gathered =
            |poly: &Form| forms.collected(&mut writer, poly, &var).map(|terms| writer.graph.sum(&terms));
        let root = if scalar.form.position(&var).is_some_and(|k| scalar.form.denominator().degree(k) > 0) {
            let (top, bottom) =
                (gathered(&forms.numerator(&scalar.form)?)?, gathered(&forms.denominator(&scalar.form)?)?);
            writer.graph.add(Node::Div(top, bottom))
        } else {
            gathered(&scalar.form)?
        };
        Ok(scalar.clone().with_shape(writer.finish(root)))
    })
}

fn terms(call: &Call<'_>) -> Result<Value> {
    let scalar = call.scalar(0)?;
    let forms = scalar.forms(call.budget());
    let has_scalars = scalar.form.vars().iter().any(|var| scalar.domain.is_scalar(var));
    if scalar.form.is_zero() || (scalar.shape().is_none() && !has_scalars) {
        return Value::list(forms.terms(&scalar.form)?.into_iter().map(|term| scalar.with_form(term)));
    }
    let shape = scalar.arithmetic_expr(call.budget())?;
    let Node::Add(parts) = shape.node() else { return Value::list([scalar.clone()]) };
    let term = |&part: &Id| Ok(scalar.with_form(forms.read(shape.graph(), part)?).with_shape(shape.at(part)));
    Value::list(parts.iter().map(term).collect::<Result<Vec<_>>>()?)
}

fn length(call: &Call<'_>) -> Result<Value> {
    match call.value(0)? {
        Value::List(items, _) => Ok(items.len().into()),
        Value::AbelianElement(g) if g.parent.is_additive() => Ok(g.vector.len().into()),
        Value::AbelianGroup(_) | Value::PermutationGroup(_) => super::groups::order(call),
        other => Err(call
            .expected(0, "a list", other)
            .with_hint("length(terms(e)) counts the terms of an expression")),
    }
}

fn subs(call: &Call<'_>) -> Result<Value> {
    let (mut symbols, mut values) = (Vec::new(), Vec::new());
    for k in 1..call.len() {
        let usage = || Error::domain("subs expects replacements like x = 2");
        let Node::Equal(&[name, value]) = call.node(k) else { return Err(usage()) };
        let Node::Symbol(name) = call.host.graph().node(name) else { return Err(usage()) };
        let symbol = Var::Symbol(name.clone());
        if symbols.contains(&symbol) {
            return Err(Error::domain(format!("{name} is replaced twice")));
        }
        if matches!(name.as_str(), "i" | "pi") && !call.host.ring().declares(name) {
            return Err(Error::domain(format!("{name} is a number, not a variable")));
        }
        symbols.push(symbol);
        values.push(call.host.element(value)?.into_scalar()?);
    }
    map(call, |scalar| scalar.substitute(&symbols, values.clone(), call.budget()))
}

fn diff(call: &Call<'_>) -> Result<Value> {
    map(call, |scalar| {
        let (forms, var) = (scalar.forms(call.budget()), call.variable(1, &[&scalar])?);
        let depends = |coefficient: &Form| coefficient.position(&var).is_some();
        if scalar
            .domain
            .generators()
            .iter()
            .any(|generator| generator.modulus.coefficients().iter().any(depends))
        {
            return Err(Error::unsupported("a derivative in a variable that the ring's modulus depends on"));
        }
        let derivative = forms.derivative(&scalar.form, &var)?;
        scalar.with_form(derivative.clone()).assuming_nonzero(&forms.denominator(&derivative)?, call.budget())
    })
}

/// Joins the values of the first argument over a range, a block at a time so that few are held at once.
/// The parts that are left are for the caller to join.
fn fold_range(call: &Call<'_>, join: fn(&Forms<'_>, &[Scalar]) -> Result<Form>) -> Result<Vec<Scalar>> {
    const BLOCK: usize = 64;
    const BYTES_PER_ATOM: usize = 400;
    const MAX_TERMS: i64 = 1 << 32;
    let (name, mut k, last) = (call.bare_name(1)?, call.integer(2)?.clone(), call.integer(3)?);
    if last - &k >= MAX_TERMS {
        return Err(Error::limit(format!("a range of more than {MAX_TERMS} terms")));
    }
    let mut levels: Vec<Vec<Scalar>> = vec![Vec::new(); 7];
    let (mut wide, mut vars, mut bytes) = (Vec::new(), FxHashSet::default(), 0);
    while k <= *last {
        call.budget().poll()?;
        let mut carry =
            Some(call.host.element_with(call.arguments[0], name, k.clone().into())?.into_scalar()?);
        for level in &mut levels {
            level.extend(carry.take());
            if level.len() == BLOCK {
                let block = Scalar::combine(&mut std::mem::take(level), call.budget(), join)?;
                // Joining blocks that each bring new variables would only make their terms longer.
                let known = vars.len();
                vars.extend(block.form.vars().iter().cloned());
                if vars.len() - known >= BLOCK / 2 {
                    bytes += block.forms(call.budget()).heap_bytes(&block.form)
                        + BYTES_PER_ATOM * (vars.len() - known);
                    call.budget().reserve(bytes as f64)?;
                    wide.push(block);
                } else {
                    carry = Some(block);
                }
            }
        }
        k = k + 1;
    }
    let mut rest = levels.concat();
    rest.append(&mut wide);
    if rest.is_empty() {
        let forms = Forms::new(call.host.ring(), call.budget());
        rest.push(Scalar::new(forms.mul(&join(&forms, &[])?, &forms.one())?, forms.domain));
    }
    Ok(rest)
}
