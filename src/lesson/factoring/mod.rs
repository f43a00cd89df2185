//! Factoring polynomials in one variable, over a finite field or over QQ.

mod berlekamp;
mod eisenstein;
mod irreducibility;
mod lifting;
mod polynomials;
mod rationals;
mod squarefree;

use std::collections::BTreeMap;

pub(crate) use self::eisenstein::teach as teach_eisenstein;
pub(crate) use self::irreducibility::teach as teach_irreducibility;
use self::polynomials::Polynomials;
use super::cyclotomic;
use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, step};
use crate::error::Result;
use crate::num::thresholds::LESSON_FACTORING_DEGREE;
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Base, Domain, Factorization, Form, Scalar, Var};

/// Whether the coefficients lie in a finite field or in QQ, which is also where factors are looked for.
fn is_covered(poly: &Scalar) -> bool {
    let is_rational = poly.domain.is_prime_ring() && poly.domain.base() <= Base::Rationals;
    poly.domain.is_finite() || (is_rational && !poly.form.vars().iter().any(Var::is_number))
}

/// How `factored` comes to have the factorisation that it carries.
pub(crate) fn teach(teacher: &Teacher<'_>, factored: &Scalar) -> Result<Vec<Step>> {
    let is_finite = factored.domain.is_finite();
    let method = if is_finite { "factoring-method-finite" } else { "factoring-method-rational" };
    teacher.lesson(method, || {
        let Some(given) = factored.factorization().filter(|_| is_covered(factored)) else {
            return Ok(teacher.no_lesson(method));
        };
        let forms = teacher.forms(if is_finite { &factored.domain } else { Domain::UNNAMED });
        let (form, shown) = (&factored.form, forms.show(&factored.form)?);
        let vars = factored.forms(forms.budget).free_vars(form.vars());
        let var = match &*vars {
            [] if given.factors.is_empty() => return Ok(vec![step!(teacher, "factoring-constant", shown)]),
            [var] if var.name().is_some() && (is_finite || form.vars().len() == 1) => var,
            _ => return Ok(teacher.no_lesson(method)),
        };
        let polys = Polynomials { teacher, forms, var };
        let (mut steps, mut factors) = (Vec::new(), Vec::new());
        if form.is_polynomial() {
            steps = factor(&polys, form, 1, &mut factors)?;
        } else {
            let parts = [
                ("factoring-numerator", forms.numerator(form)?, 1),
                ("factoring-denominator", forms.denominator(form)?, -1),
            ];
            for (key, part, sign) in parts.iter().filter(|(_, part, _)| polys.degree(part) > 0) {
                steps.push(step!(teacher, key).substeps(factor(&polys, part, *sign, &mut factors)?));
            }
        }
        require_agreement(
            factors.len() == given.factors.len() && factors.iter().all(|f| given.factors.contains(f)),
        )?;
        let conclusion = conclusion(&polys, &shown, given)?;
        // The last splitting may be the answer already.
        if conclusion.claims.is_empty()
            || steps.last().is_none_or(|last| last.claims() != conclusion.claims())
        {
            steps.push(conclusion);
        }
        Ok(steps)
    })
}

/// How `decomposed` comes to have its shape, the squarefree decomposition.
pub(crate) fn teach_squarefree(teacher: &Teacher<'_>, decomposed: &Scalar) -> Result<Vec<Step>> {
    const METHOD: &str = "squarefree-method";
    teacher.lesson(METHOD, || {
        let (domain, poly) = (&decomposed.domain, &decomposed.form);
        let forms = teacher.forms(if domain.is_finite() { domain } else { Domain::UNNAMED });
        let is_covered = poly.is_polynomial() && is_covered(decomposed);
        let vars = forms.free_vars(poly.vars());
        let ([var @ Var::Symbol(_)], true) = (&*vars, is_covered) else {
            return Ok(teacher.no_lesson(METHOD));
        };
        let polys = Polynomials { teacher, forms, var };
        require_short(polys.degree(poly) <= LESSON_FACTORING_DEGREE)?;
        let mut steps =
            vec![step!(teacher, "squarefree-question", poly = forms.show(poly)?, field = forms.domain)];
        let normal = normalized(&polys, poly, &mut steps)?;
        let mut gathered = BTreeMap::new();
        for (part, multiplicity) in squarefree::decompose(&polys, &normal, &mut steps)? {
            let product = gathered.entry(multiplicity as i64).or_insert(Form::ONE);
            *product = forms.mul(product, &part)?;
        }
        let given = forms.squarefree(poly)?;
        require_agreement(
            given.factors.iter().map(|(part, multiplicity)| (multiplicity, part)).eq(&gathered),
        )?;
        let answer = forms.show(poly)?.equals(Formula::of(&given.expr(&forms)?)?);
        let conclusion = step!(teacher, "squarefree-result").equation(forms.domain, answer);
        if given.factors.len() == 1 && given.factors[0] == (poly.clone(), 1) {
            steps.push(step!(teacher, "squarefree-itself"));
        } else if steps.last().is_none_or(|last| last.claims() != conclusion.claims()) {
            steps.push(conclusion);
        }
        Ok(steps)
    })
}

/// The monic or primitive associate, with a step if it is not `poly` itself.
fn normalized(polys: &Polynomials<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Form> {
    let (forms, is_finite) = (polys.forms, polys.forms.domain.is_finite());
    let normal = if is_finite { forms.monic(poly)? } else { forms.primitive(poly)? };
    if normal != *poly {
        let unit = forms.show(&forms.div(poly, &normal)?)?;
        let product = Formula::product([unit.clone(), forms.show(&normal)?]);
        let step =
            step!(polys.teacher, if is_finite { "factoring-monic" } else { "factoring-content" }, unit);
        steps.push(step.equation(forms.domain, forms.show(poly)?.equals(product)));
    }
    Ok(normal)
}

/// Adds the irreducible factors of `poly` to `factors`, with `sign` times their multiplicities.
fn factor(
    polys: &Polynomials<'_>,
    poly: &Form,
    sign: i64,
    factors: &mut Vec<(Form, i64)>,
) -> Result<Vec<Step>> {
    let (teacher, forms, domain) = (polys.teacher, polys.forms, polys.forms.domain);
    require_short(polys.degree(poly) <= LESSON_FACTORING_DEGREE)?;
    let is_finite = domain.is_finite();
    let mut steps = vec![step!(teacher, "factoring-question", poly = forms.show(poly)?, field = domain)];
    let normal = normalized(polys, poly, &mut steps)?;
    // Below degree 5, the rational roots give every factor.
    let (n, x) = (polys.degree(poly), Var::Symbol("x".into()));
    if !is_finite && n >= 5 && normal == forms.sub(&forms.monomial(&x, n as u64)?, &Form::ONE)? {
        let (found, working) = cyclotomic::recursion(teacher, n)?;
        factors.extend(found.into_iter().map(|factor| (factor, sign)));
        return Ok([steps, working, vec![step!(teacher, "cyclotomic-irreducible")]].concat());
    }
    let parts = squarefree::decompose(polys, &normal, &mut steps)?;
    for (part, multiplicity) in &parts {
        let mut working = Vec::new();
        let found = if polys.degree(part) == 1 {
            working.push(step!(teacher, "factoring-linear", poly = forms.show(part)?));
            vec![part.clone()]
        } else if is_finite {
            berlekamp::factor(polys, part, &mut working)?
        } else {
            rationals::factor(polys, part, &mut working)?
        };
        if *part == normal || polys.degree(part) == 1 {
            steps.extend(working);
        } else {
            steps.push(step!(teacher, "factoring-part", poly = forms.show(part)?).substeps(working));
        }
        factors.extend(found.into_iter().map(|factor| (factor, sign * *multiplicity as i64)));
    }
    Ok(steps)
}

fn conclusion(polys: &Polynomials<'_>, shown: &Formula, given: &Factorization) -> Result<Step> {
    let (teacher, forms) = (polys.teacher, polys.forms);
    let product = Formula::of(&given.expr(&forms)?)?;
    require_agreement(forms.value_of(&product)? == forms.value_of(shown)?)?;
    Ok(if !product.looks_like(shown) {
        step!(teacher, "factoring-answer").equation(forms.domain, shown.equals(product))
    } else if given.is_irreducible() {
        step!(teacher, "factoring-answer-irreducible", poly = shown, field = forms.domain)
    } else {
        step!(teacher, "factoring-answer-unchanged", poly = shown)
    })
}
