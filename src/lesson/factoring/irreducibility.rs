//! Whether a polynomial is irreducible, by the shortest argument that a student could write.

use std::collections::BTreeSet;

use super::polynomials::Polynomials;
use super::{eisenstein, lifting, rationals};
use crate::error::Result;
use crate::factor::cyclotomic;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::thresholds::{
    LESSON_CYCLOTOMIC_ORDER, LESSON_FACTORING_DEGREE, LESSON_FIELD_SEARCH, LESSON_ROOT_VALUES,
};
use crate::num::{Int, word};
use crate::render::Step;
use crate::ring::{Field, FiniteField, Ring};
use crate::value::{Base, Domain, Factorization, Form, Forms, Method, Scalar, finite_field};

const METHOD: &str = "irreducible-method";

/// `factored` carries its factorisation, and is not constant.
pub(crate) fn teach(teacher: &Teacher<'_>, factored: &Scalar) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let (domain, poly) = (&factored.domain, &factored.form);
        let Some(given) = factored.factorization().filter(|_| super::is_covered(factored)) else {
            return Ok(teacher.no_lesson(METHOD));
        };
        let forms = teacher.forms(if domain.is_finite() { domain } else { Domain::UNNAMED });
        let shown = forms.show(poly)?;
        let mut steps = vec![step!(
            teacher,
            "irreducible-question",
            poly = Formula::symbol("P").equals(&shown),
            field = domain
        )];
        let has_content =
            domain.base() == Base::Integers && !given.content.as_integer().is_some_and(Int::is_unit);
        if has_content || !given.is_irreducible() {
            let factor = if has_content { &given.content } else { &given.factors[0].0 };
            steps.extend(reducible(teacher, &forms, poly, factor)?);
            return Ok(steps);
        }
        let normal = &given.factors[0].0;
        if normal != poly {
            let product = Formula::product([forms.show(&given.content)?, forms.show(normal)?]);
            steps.push(
                step!(teacher, "irreducible-unit", poly = forms.show(normal)?)
                    .equation(forms.domain, shown.equals(product)),
            );
        }
        let argument = match &*forms.free_vars(poly.vars()) {
            vars if vars.iter().any(|var| var.name().is_none()) => None,
            _ if forms.total_degree(poly) == 1 => {
                Some(vec![step!(teacher, "factoring-linear", poly = forms.show(normal)?)])
            }
            [var] => {
                let polys = Polynomials { teacher, forms, var };
                require_short(polys.degree(poly) <= LESSON_FACTORING_DEGREE)?;
                Some(if domain.is_finite() {
                    over_finite_field(&polys, normal)?
                } else {
                    over_rationals(&polys, normal)?
                })
            }
            _ => in_several_variables(teacher, &forms, normal)?,
        };
        let Some(argument) = argument else { return Ok(teacher.no_lesson(METHOD)) };
        steps.extend(argument);
        steps.extend((domain.base() == Base::Integers).then(|| step!(teacher, "irreducible-gauss")));
        steps.push(step!(teacher, "factoring-answer-irreducible", poly = shown, field = domain));
        Ok(steps)
    })
}

fn reducible(teacher: &Teacher<'_>, forms: &Forms<'_>, poly: &Form, factor: &Form) -> Result<[Step; 2]> {
    let splitting = forms
        .show(poly)?
        .equals(Formula::product(forms.show_all(&[factor.clone(), forms.div(poly, factor)?])?));
    let step = match &*forms.free_vars(poly.vars()) {
        [var] if forms.total_degree(factor) == 1 => {
            let root = forms.sub(&Form::of_var(var.clone()), &forms.monic(factor)?)?;
            step!(teacher, "irreducible-root", root = forms.show(&root)?, factor = forms.show(factor)?)
        }
        _ => step!(teacher, "irreducible-factor", factor = forms.show(factor)?),
    };
    Ok([step.equation(forms.domain, splitting), step!(teacher, "irreducible-not")])
}

fn over_finite_field(polys: &Polynomials<'_>, poly: &Form) -> Result<Vec<Step>> {
    let (teacher, forms, degree) = (polys.teacher, polys.forms, polys.degree(poly));
    let (size, shown, x) = (forms.size(), forms.show(poly)?, forms.show(&polys.x())?);
    if degree <= 3 && size <= LESSON_FIELD_SEARCH {
        let (mut points, mut values, mut claims) =
            (vec![x.clone()], vec![Formula::call("P", [&x])], Vec::new());
        for index in 0..size.to_u64().unwrap_or(0) {
            let point = forms.element(&index.into())?;
            let value = polys.ring().evaluate(&polys.dense(poly)?, &point)?;
            require_agreement(!value.is_zero())?;
            claims.push(
                Formula::call("subs", [&shown, &x.equals(forms.show(&point)?)]).equals(forms.show(&value)?),
            );
            points.push(forms.show(&point)?);
            values.push(forms.show(&value)?);
        }
        let table = step!(teacher, "irreducible-values", field = forms.domain)
            .table(points, [values])
            .claim(forms.domain, claims);
        return Ok(vec![table, step!(teacher, "irreducible-rootless", degree = degree)]);
    }
    let (monic, mut power, mut rows, mut claims) = (forms.monic(poly)?, polys.x(), Vec::new(), Vec::new());
    let frobenius = |d: Formula| x.pow(Formula::from(&size).pow(d));
    for d in 1..=degree / 2 {
        power = polys.pow_mod(&power, &size, &monic)?;
        let (gcd, claim) = polys.gcd(poly, &forms.sub(&power, &polys.x())?)?;
        require_agreement(gcd.is_one())?;
        claims.extend([frobenius(d.into()).equals(forms.show(&power)?).modulo(&shown), claim]);
        rows.push([d.into(), forms.show(&power)?, 1.into()]);
    }
    let (d, p) = (Formula::symbol("d"), Formula::symbol("P"));
    let splitter = frobenius(d.clone()) - &x;
    let header = [d.clone(), frobenius(d).modulo(&p), Formula::call("gcd", [&p, &splitter])];
    let step = step!(
        teacher,
        "irreducible-frobenius",
        half = Formula::from(degree / 2),
        splitter,
        field = forms.domain
    );
    Ok(vec![
        step.table(header, rows).claim(forms.domain, claims),
        step!(teacher, "irreducible-no-small-factor"),
    ])
}

fn over_rationals(polys: &Polynomials<'_>, poly: &Form) -> Result<Vec<Step>> {
    let (teacher, forms, degree) = (polys.teacher, polys.forms, polys.degree(poly));
    let mut by_roots = Vec::new();
    if degree <= 3
        && let Some(linear) = rationals::linear_factors(polys, poly, &mut by_roots)?
    {
        require_agreement(linear.is_empty())?;
        by_roots.push(step!(teacher, "irreducible-rootless", degree = degree));
        if by_roots[0].claims.len() <= LESSON_ROOT_VALUES {
            return Ok(by_roots);
        }
    }
    if let Some(steps) = eisenstein::argument(teacher, &forms, poly, polys.var)? {
        return Ok(steps);
    }
    if let Some(steps) = by_reduction(polys, poly)? {
        return Ok(steps);
    }
    let dense = forms.integer_dense(poly)?;
    for order in 1..=4 * LESSON_CYCLOTOMIC_ORDER as usize {
        if crate::arith::small::totient(order) == degree
            && cyclotomic::polynomial(order, forms.budget)? == dense
        {
            let in_x = forms.substitute(poly, &[(polys.var.clone(), forms.symbol(&"x".into())?)])?;
            let claim = Formula::call("cyclotomic", [&order.into()]).equals(forms.show(&in_x)?);
            return Ok(vec![
                step!(teacher, "irreducible-cyclotomic", name = crate::lesson::cyclotomic::name(order))
                    .claim(forms.domain, [claim]),
            ]);
        }
    }
    if let [q, b, p, d, leading] = dense.coefficients()
        && b.is_zero()
        && d.is_zero()
        && leading.is_one()
    {
        return even_quartic(teacher, p, q);
    }
    let mut steps = vec![step!(teacher, "irreducible-in-full")];
    require_agreement(lifting::factor(polys, poly, &mut steps)?.len() == 1)?;
    Ok(steps)
}

/// Why x^4 + p*x^2 + q is no product of two quadratics.
fn even_quartic(teacher: &Teacher<'_>, p: &Int, q: &Int) -> Result<Vec<Step>> {
    let root = |n: &Int| if n.is_negative() { Ok(None) } else { n.exact_root(2, &teacher.budget) };
    let discriminant = p * p - q * &Int::from(4);
    let (mut numbers, second) = match root(q)? {
        Some(s) => {
            let numbers = vec![&s + &s - p, -(&s + &s) - p];
            let step = step!(teacher, "irreducible-even-square", s, list = Phrase::list(&numbers));
            (numbers, step)
        }
        None => (vec![q.clone()], step!(teacher, "irreducible-even-constant", q = q)),
    };
    let first = step!(teacher, "irreducible-even-discriminant", discriminant);
    numbers.push(discriminant);
    for number in &numbers {
        require_agreement(root(number)?.is_none())?;
    }
    let has_no_root = |n: &Int| {
        Formula::call("roots", [&(Formula::symbol("x").pow(2) - n)]).equals(Formula::List(Vec::new()))
    };
    let principle = step!(teacher, "irreducible-even", p = p, q = q);
    Ok(vec![principle.claim(Domain::UNNAMED, numbers.iter().map(has_no_root)).substeps(vec![first, second])])
}

/// One prime modulo which the polynomial stays irreducible, or a few whose degrees cannot be reconciled.
fn by_reduction(polys: &Polynomials<'_>, poly: &Form) -> Result<Option<Vec<Step>>> {
    let (teacher, degree) = (polys.teacher, polys.degree(poly));
    let mut possible: BTreeSet<usize> = (1..=degree / 2).collect();
    let mut patterns = vec![step!(teacher, "irreducible-patterns")];
    for p in word::primes_from(2).map(Int::from).take_while(|p| *p <= LESSON_FIELD_SEARCH) {
        let field = finite_field(&p, None, polys.forms.budget)?;
        let forms = teacher.forms(&field);
        let image = forms.import(poly)?;
        if polys.degree(&image) < degree {
            continue;
        }
        let found = forms.factor(&image, Method::Fastest)?;
        if found.is_irreducible() {
            let (reduced, step) = (forms.show(&image)?, step!(teacher, "irreducible-reduce", p = &p));
            let step = step.display(&Formula::symbol("P").equals(&reduced).modulo(&p));
            let step = step.claim(&field, [Formula::Equal(vec![polys.forms.show(poly)?, reduced])]);
            let proof = over_finite_field(&Polynomials { forms, ..*polys }, &image)?;
            return Ok(Some(vec![step.substeps(proof), step!(teacher, "lifting-irreducible", p = &p)]));
        }
        let sums = subset_degrees(polys, &found);
        if !possible.is_subset(&sums) {
            possible.retain(|d| sums.contains(d));
            let list = Phrase::list(sums.into_iter().filter(|d| (1..degree).contains(d)));
            let claim = polys.forms.show(poly)?.equals(Formula::of(&found.expr(&forms)?)?);
            patterns.push(
                step!(teacher, "irreducible-pattern", p = &p, list = list)
                    .display(&claim.modulo(&p))
                    .claim(&field, [claim]),
            );
        }
        // A later prime might settle it alone, but with larger numbers.
        if possible.is_empty() && p >= 7 {
            break;
        }
    }
    patterns.push(step!(teacher, "irreducible-incompatible"));
    Ok(possible.is_empty().then_some(patterns))
}

fn subset_degrees(polys: &Polynomials<'_>, found: &Factorization) -> BTreeSet<usize> {
    let degrees = found
        .factors
        .iter()
        .flat_map(|(factor, exponent)| std::iter::repeat_n(polys.degree(factor), *exponent as usize));
    degrees
        .fold(BTreeSet::from([0]), |sums, degree| sums.iter().flat_map(|sum| [*sum, sum + degree]).collect())
}

fn in_several_variables(teacher: &Teacher<'_>, forms: &Forms<'_>, poly: &Form) -> Result<Option<Vec<Step>>> {
    let mut vars = forms.free_vars(poly.vars()).to_vec();
    vars.sort_by_key(|var| forms.degree_in(poly, var));
    for var in &vars {
        let x = forms.show(&Form::of_var(var.clone()))?;
        let is_linear = forms.degree_in(poly, var) == 1;
        let argument = if is_linear {
            Some(vec![step!(teacher, "irreducible-linear-in", x)])
        } else {
            eisenstein::argument(teacher, forms, poly, var)?
        };
        if let Some(mut steps) = argument {
            let coefficients: Vec<Form> =
                forms.coefficients_in(poly, var)?.into_iter().map(|(_, c)| c).collect();
            let gcd = Formula::Call("gcd".into(), forms.show_all(&coefficients)?);
            steps.push(step!(teacher, "irreducible-primitive", x).equation(forms.domain, gcd.equals(1)));
            return Ok(Some(steps));
        }
    }
    Ok(None)
}
