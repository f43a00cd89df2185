//! Polynomials whose roots can be written down: cyclotomic ones, binomials and products of quadratics.

use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::extensions::tower;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, step};
use crate::num::thresholds::LESSON_DEGREE;
use crate::num::{Int, Rational};
use crate::poly::Poly;
use crate::render::Step;
use crate::ring::Ring;
use crate::value::{Atom, Domain, Form};

fn units(n: usize) -> Vec<usize> {
    (1..n).filter(|&k| num_integer::gcd(k, n) == 1).collect()
}

/// The order of the group, if the monic `poly` is cyclotomic.
pub(super) fn cyclotomic(teacher: &Teacher<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Option<Int>> {
    let forms = teacher.forms(Domain::UNNAMED);
    let order = poly
        .integer_denominator()
        .filter(|n| n.is_one())
        .map(|_| forms.cyclotomic_order(forms.integer_dense(poly)?.coefficients()));
    let Some(n) = order.transpose()?.flatten() else { return Ok(None) };
    let zeta = Formula::call("zeta", [&n.into()]);
    let degree =
        Formula::call("degree", [&Formula::call("minpoly", [&zeta])]).equals(forms.total_degree(poly));
    steps.push(
        step!(teacher, "galois-cyclotomic", name = crate::lesson::cyclotomic::name(n), zeta = &zeta, n = n)
            .claim(Domain::UNNAMED, [degree]),
    );
    let (units, k) = (units(n), Formula::symbol("k"));
    steps.push(
        step!(
            teacher,
            "galois-units",
            zeta = &zeta,
            power = zeta.pow(&k),
            n = n,
            list = Phrase::list(units.iter().copied())
        )
        .claim(Domain::UNNAMED, [Formula::call("totient", [&n.into()]).equals(units.len())]),
    );
    Ok(Some(units.len().into()))
}

/// For an irreducible `x^n − a`.
pub(super) fn binomial(
    teacher: &Teacher<'_>,
    poly: &Poly<Form>,
    steps: &mut Vec<Step>,
) -> Result<Option<Int>> {
    let (forms, n) = (teacher.forms(Domain::UNNAMED), poly.degree());
    let a = forms.neg(&poly.coefficients()[0]);
    let is_flipped = a.is_negative() && n % 2 == 1;
    let root = forms.raise(
        &if is_flipped { forms.neg(&a) } else { a },
        &Rational::new(Int::ONE, n.into(), forms.budget)?.into(),
    )?;
    let (root, zeta) =
        (if is_flipped { forms.neg(&root) } else { root }, forms.unit_root(&2.into(), &n.into())?);
    let field = Domain::generated_by(&[root.clone(), zeta.clone()], forms.budget)?;
    let full = n * units(n).len();
    let (alpha, omega) = (
        Formula::symbol("alpha").equals(forms.show(&root)?),
        Formula::symbol("omega").equals(forms.show(&zeta)?),
    );
    steps.push(step!(teacher, "galois-binomial", alpha, omega, n = n, field = &field));
    steps.push(step!(teacher, "galois-affine", n = n, full = full));
    if full as u64 > LESSON_DEGREE {
        return Ok(None);
    }
    let (mut by_tower, degree) = tower(teacher, &field)?;
    // The first step adjoins a root of the binomial, which is already shown irreducible.
    by_tower.iter_mut().take(1).for_each(|step| step.steps.clear());
    steps.push(step!(teacher, "galois-order-is-degree", degree = degree).substeps(by_tower));
    steps.push(step!(
        teacher,
        if degree == full { "galois-whole-affine" } else { "galois-part-affine" },
        index = full / degree
    ));
    Ok(Some(degree.into()))
}

/// For several irreducible factors. The order is found where all their roots are radicals.
pub(super) fn by_tower(
    teacher: &Teacher<'_>,
    factors: &[(Form, i64)],
    steps: &mut Vec<Step>,
) -> Result<Option<Int>> {
    let (forms, mut numbers) = (teacher.forms(Domain::UNNAMED), Vec::new());
    steps.push(step!(teacher, "galois-product"));
    let is_multiquadratic = factors.iter().all(|(factor, _)| forms.total_degree(factor) == 2);
    for (factor, _) in factors {
        let mut roots = forms.roots_of_irreducible(forms.integer_dense(factor)?.coefficients())?;
        if roots.len() > 4
            || roots.iter().any(|root| root.any_var(&mut |var| matches!(var.atom(), Some(Atom::RootOf(..)))))
        {
            return Ok(None);
        }
        // The sum of the roots is rational, so one of them can be left out.
        let dropped = roots.remove(0);
        if let [other] = &roots[..] {
            roots = vec![forms.primitive(&forms.sub(other, &dropped)?)?];
        }
        numbers.extend(roots);
    }
    let field = Domain::generated_by(&numbers, forms.budget)?;
    let (by_tower, degree) = tower(teacher, &field)?;
    steps.push(step!(teacher, "galois-splitting", field = &field));
    steps.push(step!(teacher, "galois-order-is-degree", degree = degree).substeps(by_tower));
    steps.push(step!(teacher, if is_multiquadratic { "galois-signs-only" } else { "galois-extend" }));
    Ok(Some(degree.into()))
}
