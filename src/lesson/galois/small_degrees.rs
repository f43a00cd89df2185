//! Irreducible cubics and quartics: the discriminant, and the resolvent cubic.

use crate::error::Result;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, step};
use crate::num::Int;
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::Ring;
use crate::value::{Domain, Form, Forms, Method, Var};

fn is_square(forms: &Forms<'_>, number: &Form) -> Result<bool> {
    Ok(forms.apply("sqrt", std::slice::from_ref(number))?.as_rational().is_some())
}

/// Adds the step that tells whether the group is even. Returns the discriminant, and whether it is a square.
pub(super) fn discriminant(
    teacher: &Teacher<'_>,
    poly: &Form,
    var: &Var,
    steps: &mut Vec<Step>,
) -> Result<(Form, bool)> {
    let forms = teacher.forms(Domain::UNNAMED);
    let delta = forms.discriminant(poly, var)?;
    let (value, root) = (forms.show(&delta)?, forms.apply("sqrt", std::slice::from_ref(&delta))?);
    let (named, is_even) = (Formula::symbol("Delta").equals(&value), root.as_rational().is_some());
    let alternating = Formula::indexed("A", forms.total_degree(poly) as usize);
    let step = if is_even {
        step!(teacher, "galois-square", value = named.equals(forms.show(&root)?.pow(2)), alternating)
    } else {
        step!(teacher, "galois-not-square", value = named, alternating)
    };
    steps.push(
        step.claim(Domain::UNNAMED, [Formula::call("discriminant", [&forms.show(poly)?]).equals(value)]),
    );
    Ok((delta, is_even))
}

pub(super) fn cubic(teacher: &Teacher<'_>, poly: &Form, var: &Var, steps: &mut Vec<Step>) -> Result<Int> {
    let (_, is_even) = discriminant(teacher, poly, var, steps)?;
    steps.push(step!(teacher, "galois-cubic", group = Formula::indexed(if is_even { "A" } else { "S" }, 3)));
    Ok(Int::from(if is_even { 3 } else { 6 }))
}

/// For a monic `x⁴ + ax³ + bx² + cx + d`.
pub(super) fn quartic(teacher: &Teacher<'_>, poly: &Form, var: &Var, steps: &mut Vec<Step>) -> Result<Int> {
    let forms = teacher.forms(Domain::UNNAMED);
    let (delta, is_even) = discriminant(teacher, poly, var, steps)?;
    let dense = forms.dense(poly, var)?;
    let [d, c, b, a] = [0, 1, 2, 3].map(|k| &dense.coefficients()[k]);
    let times = |n: i64, factors: &[&Form]| forms.mul(&n.into(), &forms.product(factors.iter().copied())?);
    let constant = forms.sum([times(4, &[b, d])?, times(-1, &[a, a, d])?, times(-1, &[c, c])?].iter())?;
    let linear = forms.add(&times(1, &[a, c])?, &times(-4, &[d])?)?;
    let resolvent =
        forms.of_dense(&PolyRing::new(forms).poly(vec![constant, linear, forms.neg(b), Form::ONE]), var)?;
    let (roots, shown) = (forms.roots(&resolvent, var)?, forms.show(&resolvent)?);
    let mut named = Formula::symbol("R").equals(&shown);
    let mut claims = vec![Formula::call("roots", [&shown]).equals(Formula::List(forms.show_all(&roots)?))];
    if !roots.is_empty() {
        let factored = Formula::of(&forms.factor(&resolvent, Method::Fastest)?.expr(&forms)?)?;
        named = named.equals(&factored);
        claims.push(shown.equals(factored));
    }
    steps.push(step!(teacher, "galois-resolvent").display(&named).claim(Domain::UNNAMED, claims));
    let [r] = &roots[..] else {
        let (key, order) = match (roots.is_empty(), is_even) {
            (false, _) => ("galois-klein", 4),
            (true, true) => ("galois-alternating-4", 12),
            (true, false) => ("galois-symmetric-4", 24),
        };
        steps.push(step!(teacher, key));
        return Ok(order.into());
    };
    let first = forms.sum([times(1, &[a, a])?, times(-4, &[b])?, times(4, &[r])?].iter())?;
    let tests =
        [forms.mul(&first, &delta)?, forms.mul(&forms.add(&times(1, &[r, r])?, &times(-4, &[d])?)?, &delta)?];
    let is_cyclic = is_square(&forms, &tests[0])? && is_square(&forms, &tests[1])?;
    steps.push(step!(teacher, "galois-kappe-warren", root = forms.show(r)?));
    let key = if is_cyclic { "galois-cyclic-4" } else { "galois-dihedral-4" };
    steps.push(step!(teacher, key, first = forms.show(&tests[0])?, second = forms.show(&tests[1])?));
    Ok(Int::from(if is_cyclic { 4 } else { 8 }))
}
