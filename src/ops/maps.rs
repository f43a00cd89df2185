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
use crate::ring::Ring;
use crate::value::{Domain, Form, Forms, Morphism, Property, Value, Var};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_isomorphic(A, B)",
        doc: "Whether two groups, two finite fields or two number fields are isomorphic. Other rings are told apart by size, characteristic or zero divisors.",
        example: ["is_isomorphic(GF(9), GF(3)[b]/(b^2 + b + 2))", "true"],
        arity: [2, 2],
        lesson: Some(teach),
        ..on_structures(is_isomorphic)
    },
    Operator {
        signature: "isomorphism(A, B)",
        doc: "An isomorphism between groups, finite fields or number fields, or none. Between sums of ZZ/n it is one of rings, found without factoring. Once it is defined as F, F(e) applies it to an element, a polynomial or a list.",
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
        doc: "A morphism from a finite field or a number field into another, or none.",
        example: ["embedding(GF(4), GF(16, b))", "morphism(GF(4), GF(16, b), a = b^2 + b)"],
        arity: [2, 2],
        lesson: Some(teach),
        ..on_structures(embedding)
    },
    Operator {
        signature: "morphism(K, L, a = e, …)",
        doc: "The ring homomorphism that sends each generator of K, a name or a number, to the given element of L. It is an error if there is none.",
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

/// An embedding or `none`, if both rings are number fields.
fn of_number_fields(call: &Call<'_>, is_onto: bool) -> Result<Option<Value>> {
    let (a, b) = (call.forms(0)?, call.forms(1)?);
    for ring in [&a, &b] {
        if !ring.is_over_number_field() || ring.has(Property::Field)? != Some(true) {
            return Ok(None);
        }
    }
    let none = |reason: String| Value::None(Some(reason.into()));
    if is_onto && a.number_field_degree()? != b.number_field_degree()? {
        return Ok(Some(none("the degrees differ".into())));
    }
    let absent = || none(format!("{} has no subfield isomorphic to {}", b.ring_text(), a.ring_text()));
    Ok(Some(Morphism::between_number_fields(&a, &b)?.map_or_else(absent, map)))
}

fn is_isomorphic(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        groups::is_isomorphic(call)
    } else if let Some(found) = of_number_fields(call, true)? {
        Ok(Value::Boolean(matches!(found, Value::Map(_))))
    } else {
        Ok(Value::Boolean(obstacle(call)?.is_none()))
    }
}

fn isomorphism(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        return groups::isomorphism(call);
    }
    if let Some(found) = of_number_fields(call, true)? {
        return Ok(found);
    }
    match obstacle(call)? {
        Some(reason) => Ok(Value::None(Some(reason.into()))),
        None => Morphism::embedding(call.forms(0)?.domain, call.forms(1)?.domain, call.budget()).map(map),
    }
}

fn embedding(call: &Call<'_>) -> Result<Value> {
    if let Some(found) = of_number_fields(call, false)? {
        return Ok(found);
    }
    let (small, large) = (call.field(0)?, call.field(1)?);
    if degree_over(&large, &small)?.is_none() {
        let reason = format!("{} has no subfield isomorphic to {}", large.ring_text(), small.ring_text());
        return Ok(Value::None(Some(reason.into())));
    }
    Morphism::embedding(small.domain, large.domain, call.budget()).map(map)
}

fn morphism(call: &Call<'_>) -> Result<Value> {
    let (source, target, graph) = (call.forms(0)?, call.forms(1)?, call.host.graph());
    let generators = Morphism::movable(source.domain);
    let usage = || {
        let names =
            Vec::from_iter(generators.iter().map(|generator| format!(", {} = …", source.text(generator))));
        Error::domain(format!("morphism needs one image for each generator of {}", source.ring_text()))
            .with_hint(format!("write morphism(K, L{})", names.concat()))
    };
    let mut images = vec![None; generators.len()];
    for k in 2..call.len() {
        let Node::Equal(&[name, image]) = call.node(k) else { return Err(usage()) };
        let own = match graph.node(name) {
            Node::Symbol(name) if source.domain.declares(name) => Form::of_var(Var::Symbol(name.clone())),
            _ => call.host.element_in(name, Domain::UNNAMED)?.into_scalar()?.form,
        };
        let mut place = generators.iter().position(|generator| *generator == own);
        for (k, generator) in generators.iter().enumerate().filter(|_| own.is_number()) {
            if place.is_none() && source.sub(generator, &own)?.is_zero() {
                place = Some(k);
            }
        }
        let place = place.filter(|&place| images[place].is_none()).ok_or_else(usage)?;
        images[place] = Some(element_of(&target, call.host.element_in(image, target.domain)?)?);
    }
    // A number that is left out stays in place.
    let images = images
        .into_iter()
        .zip(&generators)
        .map(|(image, own)| image.or_else(|| own.is_number().then(|| own.clone())));
    let images = images.collect::<Option<_>>().ok_or_else(usage)?;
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
        Value::Map(morphism) if morphism.source.is_finite() => {
            lesson::fields::teach_morphism(teacher, morphism)
        }
        _ => Ok(Vec::new()),
    }
}
