//! Maps between structures.

use std::sync::Arc;

use super::call::Call;
use super::fields::degree_over;
use super::groups;
use super::matrices;
use super::operator::{ANY, Operator};
use super::rings::on_structures;
use crate::error::{Error, Result};
use crate::expr::Node;
use crate::lesson::{self, Teacher};
use crate::render::Step;
use crate::value::{Form, Forms, Morphism, Property, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_isomorphic(A, B)",
        doc: "Whether two groups or two finite fields are isomorphic. Other rings are told apart by size, characteristic or zero divisors.",
        example: ["is_isomorphic(GF(9), GF(3)[b]/(b^2 + b + 2))", "true"],
        arity: [2, 2],
        lesson: Some(teach),
        ..on_structures(is_isomorphic)
    },
    Operator {
        signature: "isomorphism(A, B)",
        doc: "An isomorphism between groups or finite fields, or none. Between sums of ZZ/n it is one of rings, found without factoring. Once it is defined as F, F(e) applies it to an element, a polynomial or a list.",
        example: [
            "isomorphism(GF(9), GF(3)[b]/(b^2 + b + 2))",
            "morphism(GF(9), GF(3)[b]/(b^2 + b + 2), a = b + 2)",
        ],
        arity: [2, 2],
        lesson: Some(teach),
        ..on_structures(isomorphism)
    },
    Operator {
        signature: "embedding(K, L)",
        doc: "A morphism from a finite field into another, or none.",
        example: ["embedding(GF(4), GF(16, b))", "morphism(GF(4), GF(16, b), a = b^2 + b)"],
        arity: [2, 2],
        lesson: Some(teach),
        ..on_structures(embedding)
    },
    Operator {
        signature: "morphism(K, L, a = e, …)",
        doc: "The ring homomorphism that sends each generator of K to the given element of L. It is an error if there is none.",
        example: ["F := morphism(GF(9), GF(9), a = -a); F(x^2 + a*x + 1)", "x^2 + 2*a*x + 1"],
        arity: [2, ANY],
        ..on_structures(morphism)
    },
    Operator {
        signature: "inverse(F)",
        doc: "The inverse of a matrix, or of a bijective map.",
        example: ["inverse(morphism(GF(8), GF(8), a = a^2))", "morphism(GF(8), GF(8), a = a^2 + a)"],
        lesson: Some(matrices::teach_inverse),
        ..on_structures(inverse)
    },
];

fn map(morphism: Morphism) -> Value {
    Value::Map(Arc::new(morphism))
}

/// Why two rings are not isomorphic, or `None` if they are the same ring or finite fields of one size.
fn obstacle(call: &Call<'_>) -> Result<Option<&'static str>> {
    let (a, b) = (call.forms(0)?, call.forms(1)?);
    if a.domain == b.domain {
        return Ok(None);
    }
    if a.domain.characteristic() != b.domain.characteristic() {
        return Ok(Some("the characteristics differ"));
    }
    if a.cardinality()? != b.cardinality()? {
        return Ok(Some("the sizes differ"));
    }
    for (property, reason) in [
        (Property::Domain, "only one of them has zero divisors"),
        (Property::Field, "only one of them is a field"),
    ] {
        match a.has(property)?.zip(b.has(property)?) {
            Some((first, second)) if first != second => return Ok(Some(reason)),
            Some((true, true)) if a.cardinality()?.is_some() => return Ok(None),
            _ => {}
        }
    }
    Err(Error::unsupported(format!("comparing {} with {}", a.ring_text(), b.ring_text())))
}

fn is_isomorphic(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        groups::is_isomorphic(call)
    } else {
        Ok(Value::Boolean(obstacle(call)?.is_none()))
    }
}

fn isomorphism(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        return groups::isomorphism(call);
    }
    match obstacle(call)? {
        Some(reason) => Ok(Value::None(Some(reason.into()))),
        None => Morphism::embedding(call.forms(0)?.domain, call.forms(1)?.domain, call.budget()).map(map),
    }
}

fn embedding(call: &Call<'_>) -> Result<Value> {
    let (small, large) = (call.field(0)?, call.field(1)?);
    if degree_over(&large, &small)?.is_none() {
        let reason = format!("{} has no subfield isomorphic to {}", large.ring_text(), small.ring_text());
        return Ok(Value::None(Some(reason.into())));
    }
    Morphism::embedding(small.domain, large.domain, call.budget()).map(map)
}

fn morphism(call: &Call<'_>) -> Result<Value> {
    let (source, target, graph) = (call.forms(0)?, call.forms(1)?, call.host.graph());
    let generators = source.domain.generators();
    let usage = || {
        let names: Vec<String> = generators
            .iter()
            .map(|generator| format!(", {} = …", source.text(&Form::of_var(generator.var.clone()))))
            .collect();
        Error::domain(format!("morphism needs one image for each generator of {}", source.ring_text()))
            .with_hint(format!("write morphism(K, L{})", names.concat()))
    };
    if call.len() != 2 + generators.len() {
        return Err(usage());
    }
    let mut images = Vec::new();
    for generator in generators {
        let given = (2..call.len()).find_map(|k| match call.node(k) {
            Node::Equal(&[name, image]) => {
                matches!(graph.node(name), Node::Symbol(name) if generator.var.name() == Some(name))
                    .then_some(image)
            }
            _ => None,
        });
        images.push(element_of(&target, call.host.element_in(given.ok_or_else(usage)?, target.domain)?)?);
    }
    Morphism::new(source.domain, target.domain, images, call.budget()).map(map)
}

fn element_of(ring: &Forms<'_>, value: Value) -> Result<Form> {
    let scalar = value.into_scalar()?;
    let is_inside =
        scalar.domain.is_unnamed() || ring.domain.generators().starts_with(scalar.domain.generators());
    if !is_inside || !ring.free_vars(scalar.form.vars()).is_empty() {
        return Err(Error::domain(format!(
            "{} is not a constant of {}",
            ring.text(&scalar.form),
            ring.ring_text()
        )));
    }
    let scalar = scalar.into_domain(ring.domain, ring.budget)?;
    scalar.require_membership(ring.budget).map(|()| scalar.form)
}

fn inverse(call: &Call<'_>) -> Result<Value> {
    match call.value(0)? {
        Value::Map(morphism) => morphism.inverse(call.budget()).map(map),
        Value::GroupMap(f) => Ok(f.inverse(call.budget())?.into_value()),
        Value::Permutation(p) => Ok(Value::permutation(p.inverse())),
        Value::AbelianMap(f) => Ok(f.inverse(call.budget())?.into_value()),
        Value::List(..) => matrices::inverse(call),
        other => Err(Error::unsupported(format!("inverse of {}", other.kind()))),
    }
}

fn teach(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    match result {
        _ if call.has_group()? => groups::teach_comparison(call, result, teacher),
        Value::Map(morphism) => lesson::fields::teach_morphism(teacher, morphism),
        _ => Ok(Vec::new()),
    }
}
