//! Operators on an element of a ring or of a field extension.

use super::call::Call;
use super::fields::{degree_over, not_a_subfield};
use super::matrices;
use super::operator::{Operator, Yields};
use crate::arith::is_prime;
use crate::error::{Error, Result};
use crate::lesson::{self, Teacher};
use crate::num::Int;
use crate::poly::{Poly, PolyRing};
use crate::render::Step;
use crate::ring::{FiniteField, Ring};
use crate::value::{Base, Domain, Form, Forms, Scalar, Value, Var, join};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "is_unit(a)",
        doc: "Whether an element or a polynomial has an inverse in its ring. With no ring named, integers are in ZZ or ZZ[i].",
        example: ["is_unit(2x + 1) over ZZ/4", "true"],
        yields: Yields::Count,
        ..Operator::unary(|call| is_unit(call).map(Value::Boolean))
    },
    Operator {
        signature: "frobenius(a)",
        doc: "a^p, in prime characteristic p.",
        example: ["frobenius(a + 1) over GF(9)", "2*a + 1"],
        ..Operator::unary(frobenius)
    },
    Operator {
        signature: "norm(a, K)",
        doc: "The determinant of multiplication by a, over K or else the bottom of the tower. With no ring named, it is taken in the field that a generates.",
        example: ["norm(x + y*a) over QQ[a]/(a^2 - 2)", "x^2 - 2*y^2"],
        arity: [1, 2],
        yields: Yields::Below,
        ..Operator::unary(|call| norm_or_trace(call, true))
    },
    Operator {
        signature: "trace(a, K)",
        doc: "The trace of multiplication by a, likewise; or the sum of the diagonal of a matrix.",
        example: ["trace(a + 1) over GF(9)", "2"],
        arity: [1, 2],
        yields: Yields::Below,
        ..Operator::unary(|call| norm_or_trace(call, false))
    },
    Operator {
        signature: "minpoly(a, K)",
        doc: "The minimal polynomial, monic and in x, over K or else the bottom of the tower. If the ring is a finite field not built on K, the coefficients are written in that ring.",
        example: ["minpoly(c + 1) over GF(2)[c]/(c^3 + c^2 + 1)", "x^3 + x + 1"],
        arity: [1, 2],
        yields: Yields::Below,
        lesson: Some(teach_minpoly),
        ..Operator::unary(minpoly)
    },
    Operator {
        signature: "express(a, b)",
        doc: "The polynomial R of least degree over the prime field with a = R(b), or none.",
        example: ["express(a, a^2) over GF(8)", "x^2 + x"],
        arity: [2, 2],
        yields: Yields::Below,
        ..Operator::unary(express)
    },
];

fn is_unit(call: &Call<'_>) -> Result<bool> {
    let (mut a, budget) = (call.in_ring(call.polynomial(0)?)?, call.budget());
    if a.domain.is_unnamed() && a.forms(budget).as_gaussian(&a.form).is_some() {
        a = a.into_domain(&Domain::gaussian_integers(), budget)?;
    }
    let forms = a.forms(budget);
    // A polynomial is a unit when its constant term is, and its other coefficients are nilpotent.
    let mut constant = a.form.clone();
    for var in forms.free_vars(a.form.vars()).iter() {
        let mut terms = forms.coefficients_in(&constant, var)?;
        constant = terms.pop_if(|(power, _)| *power == 0).map_or(Form::ZERO, |(_, c)| c);
    }
    let rest = forms.sub(&a.form, &constant)?;
    for coefficient in
        forms.regroup(&Forms::common_vars([&rest].into_iter()), &rest.numerator())?.coefficients()
    {
        if !forms.is_nilpotent(coefficient)? {
            return Ok(false);
        }
    }
    Ok(forms
        .inverse(&constant)?
        .is_some_and(|inverse| a.with_form(inverse).require_membership(budget).is_ok()))
}

fn frobenius(call: &Call<'_>) -> Result<Value> {
    let a = call.in_ring(call.scalar(0)?)?;
    let (forms, p) = (a.forms(call.budget()), a.domain.characteristic());
    if p.is_zero() || (a.domain.is_integral() != Some(true) && !is_prime(p, call.budget())?) {
        return Err(
            Error::domain("frobenius needs a ring of prime characteristic").with_hint("add `over GF(q)`")
        );
    }
    Ok(a.with_form(forms.pow(&a.form, p)?).into())
}

/// Where the coefficients of an answer lie.
enum Subfield {
    /// In the ring of this many generators of the tower.
    Level(usize),
    /// In the subfield of this size of a finite field, which is not built on it.
    OfSize(Int),
}

/// The first argument, and the subfield that the second names.
fn relative(call: &Call<'_>, a: &Scalar) -> Result<(Scalar, Subfield)> {
    let (mut a, budget) = (call.in_ring(a)?, call.budget());
    a.require_membership(budget)?;
    if call.len() == 1 {
        return Ok((a, Subfield::Level(0)));
    }
    let small = call.forms(1)?;
    if a.domain.is_unnamed() && (small.domain.is_finite() || !small.domain.is_prime_ring()) {
        let common = join(&a.domain, small.domain, budget)?;
        a = a.into_domain(&common, budget)?;
    }
    let subfield = match a.domain.level_of(small.domain) {
        Some(level) => Subfield::Level(level),
        _ if a.domain.is_finite() && a.forms(budget).decide_integral()? == Some(true) => {
            let (large, small) = (a.forms(budget), call.field(1)?);
            degree_over(&large, &small)?.ok_or_else(|| not_a_subfield(&large, &small))?;
            Subfield::OfSize(small.size())
        }
        _ if a.domain.characteristic() != small.domain.characteristic() => {
            return Err(not_a_subfield(&a.forms(budget), &small));
        }
        _ => return Err(Error::unsupported(format!("{} over {}", call.name, small.ring_text()))),
    };
    Ok((a, subfield))
}

/// The ring of the first `level` generators. Plain rational numbers name none, so that they go anywhere.
fn lower_ring(call: &Call<'_>, ring: &Domain, level: usize) -> Result<Domain> {
    if level == 0 && ring.base() <= Base::Rationals && ring.parameters().is_empty() {
        return Ok(Domain::default());
    }
    ring.lowered(level, call.budget())
}

fn norm_or_trace(call: &Call<'_>, is_norm: bool) -> Result<Value> {
    if let other @ Value::List(..) = call.value(0)? {
        return if is_norm {
            Err(Error::unsupported(format!("norm of {}", other.kind())))
        } else {
            matrices::trace(call)
        };
    }
    call.polynomial(0)?;
    if let Some((a, small)) = among_numbers(call)? {
        return complex_norm_or_trace(call, &a, &small, is_norm);
    }
    let (a, subfield) = relative(call, call.polynomial(0)?)?;
    let (forms, domain) = (a.forms(call.budget()), &a.domain);
    let level = match subfield {
        Subfield::Level(level) => level,
        Subfield::OfSize(q) => {
            require_algebraic(call, &a)?;
            let all = forms.conjugates(&a.form, &q)?;
            let repeats = Int::from(forms.degree() / call.forms(1)?.degree() / all.len() as u64);
            let value = if is_norm {
                forms.pow(&forms.product(all.iter())?, &repeats)?
            } else {
                forms.mul(&forms.sum(all.iter())?, &forms.int(&repeats))?
            };
            return Ok(a.with_form(value).into());
        }
    };
    if !domain.generators().iter().all(|generator| forms.is_polynomial_in(&a.form, &generator.var)) {
        return Err(call.expected(0, "a polynomial", &a.clone().into()));
    }
    if domain.has_numbers() || a.form.vars().iter().any(Var::is_number) {
        return Err(Error::unsupported(format!("the {} of {}", call.name, forms.text(&a.form))));
    }
    let value = if is_norm { forms.norm(&a.form, level)? } else { forms.trace(&a.form, level)? };
    Ok(Scalar::new(value, &lower_ring(call, domain, level)?).into())
}

fn require_algebraic(call: &Call<'_>, a: &Scalar) -> Result<()> {
    let forms = a.forms(call.budget());
    let (others, text) = (forms.free_vars(a.form.vars()), || forms.text(&a.form));
    match &*others {
        [] => Ok(()),
        _ if a.form.is_transcendental() && a.domain.generators().is_empty() && call.len() == 1 => {
            Err(Error::domain(format!("{} is transcendental", text())))
        }
        _ if others.iter().any(|var| var.name().is_some()) => {
            Err(Error::domain(format!("{} expects an element of the ring, not {}", call.name, text()))
                .with_hint("name the ring of its generator with `over`"))
        }
        _ => Err(Error::unsupported(format!("{} of {}", call.name, text()))),
    }
}

/// A polynomial over `ring` as a value in x, or in another name if x is one of its scalars.
fn in_x(call: &Call<'_>, poly: &Poly<Form>, ring: &Domain) -> Result<Value> {
    let var = call.variable(usize::MAX, &[&Scalar::new(Form::ZERO, ring)])?;
    Ok(Scalar::new(Forms::new(ring, call.budget()).of_dense(poly, &var)?, ring).into())
}

/// The field of the first `level` generators, over which linear algebra is done.
fn lower_field(call: &Call<'_>, ring: &Domain, level: usize) -> Result<Domain> {
    if matches!(ring.base(), Base::Reals | Base::Complexes) {
        if call.name == "minpoly" && call.len() == 2 || !ring.is_prime_ring() {
            return Err(Error::unsupported(format!(
                "{} over {}",
                call.name,
                Forms::new(ring, call.budget()).ring_text()
            )));
        }
        return Ok(Domain::default());
    }
    let field = lower_ring(call, ring, level)?;
    let forms = Forms::new(&field, call.budget());
    if field.is_gaussian() || forms.decide_integral()?.is_none() {
        return Err(call.unsupported_for(&forms));
    }
    if forms.decide_integral()? == Some(false) {
        return Err(Error::domain(format!(
            "{} needs a field, which {} is not",
            call.name,
            forms.ring_text()
        )));
    }
    Ok(field)
}

/// The first argument and the field below it, where complex numbers are involved in either.
fn among_numbers(call: &Call<'_>) -> Result<Option<(Scalar, Domain)>> {
    let a = call.in_ring(call.scalar(0)?)?;
    let small = if call.len() == 2 { call.forms(1)?.domain.clone() } else { Domain::default() };
    let is_complex =
        |ring: &Domain| ring.has_numbers() || matches!(ring.base(), Base::Reals | Base::Complexes);
    let is_inside = a.domain.generators().is_empty() && small.generators().is_empty();
    let is_involved = is_complex(&a.domain)
        || is_complex(&small)
        || (is_inside && a.form.vars().iter().any(Var::is_number));
    let is_covered = [&a.domain, &small]
        .iter()
        .all(|ring| ring.characteristic().is_zero() && ring.parameters().is_empty())
        && (is_inside || small.is_prime_ring() || a.domain.level_of(&small).is_some());
    if !is_involved || !is_covered {
        return Ok(None);
    }
    a.require_membership(call.budget())?;
    if small.base() == Base::Integers && !small.is_prime_ring() {
        call.field(1)?;
    }
    let is_rational = small.base() <= Base::Rationals && small.is_prime_ring();
    Ok(Some((a, if is_rational { Domain::default() } else { small })))
}

/// The norm or trace from the ring's field; with none named, from the field that `a` generates.
fn complex_norm_or_trace(call: &Call<'_>, a: &Scalar, small: &Domain, is_norm: bool) -> Result<Value> {
    let (forms, over) = (a.forms(call.budget()), Forms::new(small, call.budget()));
    if !forms.free_vars(a.form.vars()).is_empty() && small.is_unnamed() && forms.is_over_number_field() {
        let (field, image) =
            forms.with_coefficient_field(&[&a.form], |field| field.abstracted(&forms, &a.form))?;
        let field = Forms::new(&field, call.budget());
        return Ok(if is_norm { field.norm(&image, 0)? } else { field.trace(&image, 0)? }.into());
    }
    require_algebraic(call, a)?;
    let is_plane = a.domain.base() > Base::Rationals && call.len() == 1;
    let reals = Domain::named("RR").unwrap_or_default();
    let over = if is_plane { Forms::new(&reals, call.budget()) } else { over };
    let minimal = forms.number_minimal_polynomial(&a.form, &over)?;
    let degree = match degree_over(&forms, &over)? {
        _ if a.domain.is_unnamed() => minimal.degree().into(),
        Some(degree) => degree.as_integer().cloned().ok_or_else(|| call.unsupported_for(&forms))?,
        None => return Err(not_a_subfield(&forms, &over)),
    };
    let (n, polys) = (minimal.degree(), PolyRing::new(over));
    let repeats = degree / Int::from(n);
    let value = if is_norm {
        let constant = polys.coefficient(&minimal, 0);
        over.pow(&if n % 2 == 0 { constant } else { over.neg(&constant) }, &repeats)?
    } else {
        over.mul(&polys.coefficient(&minimal, n - 1), &over.int(&-repeats))?
    };
    Ok(Scalar::new(value, small).into())
}

fn minpoly(call: &Call<'_>) -> Result<Value> {
    if let Some((a, field)) = among_numbers(call)? {
        require_algebraic(call, &a)?;
        let over = Forms::new(&field, call.budget());
        return in_x(call, &a.forms(call.budget()).number_minimal_polynomial(&a.form, &over)?, &field);
    }
    let (a, subfield) = relative(call, call.scalar(0)?)?;
    require_algebraic(call, &a)?;
    let forms = a.forms(call.budget());
    if a.form.vars().iter().any(Var::is_dependent_number) {
        return Err(call.unsupported_for(&forms));
    }
    match subfield {
        Subfield::Level(level) => {
            let field = lower_field(call, &a.domain, level)?;
            in_x(call, &forms.minimal_polynomial(&a.form, &Forms::new(&field, call.budget()))?, &field)
        }
        Subfield::OfSize(q) => {
            let polys = PolyRing::new(forms);
            let linear = |root: &Form| polys.poly(vec![forms.neg(root), forms.one()]);
            let factors: Vec<_> = forms.conjugates(&a.form, &q)?.iter().map(linear).collect();
            in_x(call, &polys.product_of(&factors)?, &a.domain)
        }
    }
}

fn teach_minpoly(call: &Call<'_>, result: &Value, teacher: &Teacher<'_>) -> Result<Vec<Step>> {
    if let (Some((a, _)), Value::Scalar(minimal)) = (among_numbers(call)?, result) {
        return lesson::extensions::teach_minimal_polynomial(teacher, &a.form, minimal);
    }
    let (a, subfield) = relative(call, call.scalar(0)?)?;
    let is_finite_field = a.domain.is_finite() && a.domain.is_integral() == Some(true);
    let (Value::Scalar(minimal), true) = (result, is_finite_field) else { return Ok(Vec::new()) };
    let q = match subfield {
        Subfield::Level(_) => minimal.forms(call.budget()).size(),
        Subfield::OfSize(q) => q,
    };
    lesson::fields::teach_minimal_polynomial(teacher, &a, &q, minimal)
}

fn express(call: &Call<'_>) -> Result<Value> {
    let mut pair = [call.in_ring(call.scalar(0)?)?, call.in_ring(call.scalar(1)?)?];
    let ring = Scalar::unify(&mut pair, call.budget())?;
    pair.iter().try_for_each(|scalar| require_algebraic(call, scalar))?;
    let (forms, [a, b]) = (Forms::new(&ring, call.budget()), pair.each_ref().map(|scalar| &scalar.form));
    let is_related = ring.has_numbers() || a.vars().iter().chain(b.vars()).any(Var::is_dependent_number);
    let field = if is_related { Domain::default() } else { lower_field(call, &ring, 0)? };
    let found = if is_related {
        forms.express_number(a, b)?
    } else {
        forms.express(a, b, &Forms::new(&field, call.budget()))?
    };
    match found {
        Some(poly) => in_x(call, &poly, &field),
        None => Ok(Value::None(None)),
    }
}
