//! The degree of a number field, by the tower law.

use super::minimal::{at_number, in_x, irreducibility};
use crate::error::Result;
use crate::expr::{Expr, Node};
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_DEGREE, LESSON_POWERS};
use crate::poly::Poly;
use crate::render::Step;
use crate::ring::Ring;
use crate::value::{Domain, Form, Forms, Method, Var};

const METHOD: &str = "tower-method";

/// The statement `degree(field) = degree`.
pub(in crate::lesson) fn degree_claim(field: &Domain, degree: usize) -> Expr {
    Expr::build(|graph| {
        let field = field.write(graph);
        let sides = [graph.call("degree", &[field]), graph.number(Int::from(degree))];
        graph.add(Node::Equal(&sides))
    })
}

/// `given` is the degree of a number field over a subfield.
pub(crate) fn teach(teacher: &Teacher<'_>, large: &Domain, small: &Domain, given: &Int) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let mut steps = vec![step!(teacher, "tower-law", large = large, small = small)];
        if small.is_prime_ring() {
            let (found, degree) = tower(teacher, large)?;
            require_agreement(Int::from(degree) == *given)?;
            steps.extend(found);
            return Ok(steps);
        }
        let mut degrees = Vec::new();
        for field in [large, small] {
            let (found, degree) = tower(teacher, field)?;
            steps.push(step!(teacher, "tower-over-rationals", field = field).substeps(found));
            degrees.push(degree);
        }
        require_agreement(Int::from(degrees[0]) == given * Int::from(degrees[1]))?;
        let quotient = (Formula::from(degrees[0]) / degrees[1]).equals(given);
        steps.push(
            step!(teacher, "tower-quotient", large = large, small = small, value = &quotient)
                .claim(Domain::UNNAMED, [quotient]),
        );
        Ok(steps)
    })
}

/// The steps that adjoin each generator of a number field in turn, and its degree.
pub(in crate::lesson) fn tower(teacher: &Teacher<'_>, field: &Domain) -> Result<(Vec<Step>, usize)> {
    let (numbers, budget, plain) = (field.numbers(), &teacher.budget, teacher.forms(Domain::UNNAMED));
    require_short(numbers.len() + field.generators().len() <= LESSON_POWERS)?;
    let (mut steps, mut degrees) = (Vec::new(), Vec::<usize>::new());
    for (k, number) in numbers.iter().enumerate() {
        let below = Domain::generated_by(&numbers[..k], budget)?;
        let minimal = plain.number_minimal_polynomial(number, &teacher.forms(&below))?;
        let shown = plain.show(number)?;
        if minimal.degree() == 1 {
            let mut step = step!(teacher, "tower-inside", number = &shown, below = &below);
            step.claims
                .push(degree_claim(&Domain::generated_by(&numbers[..=k], budget)?, degrees.iter().product()));
            steps.push(step);
            continue;
        }
        let (poly, degree) = (plain.show(&in_x(&plain, &minimal)?)?, minimal.degree());
        let reason = why_minimal(teacher, &numbers[..=k], &below, &minimal, degrees.iter().product())?;
        let step = step!(teacher, "tower-step", number = &shown, below = &below, poly, degree = degree);
        steps.push(
            step.claim(Domain::UNNAMED, [at_number(&plain, &minimal, &shown)?.equals(0)]).substeps(reason),
        );
        degrees.push(degree);
        require_short(degrees.iter().product::<usize>() as u64 <= LESSON_DEGREE)?;
    }
    for (level, generator) in field.generators().iter().enumerate() {
        let below = field.lowered(level, budget)?;
        let forms = teacher.forms(&below);
        let (modulus, degree) =
            (forms.of_dense(&generator.modulus, &generator.var)?, generator.modulus.degree());
        let number = plain.show(&Form::of_var(generator.var.clone()))?;
        let step = step!(
            teacher,
            "tower-quotient-step",
            number,
            below = &below,
            poly = forms.show(&modulus)?,
            degree = degree
        );
        let reason =
            if below.is_prime_ring() && degree > 1 { irreducibility(teacher, &modulus)? } else { Vec::new() };
        steps.push(step.substeps(reason));
        degrees.push(degree);
    }
    let total: usize = degrees.iter().product();
    let product = Formula::product(degrees.iter().map(|&degree| degree.into()));
    let value = if degrees.len() > 1 { product.equals(total) } else { total.into() };
    let mut answer = step!(teacher, "tower-product", field = field, value);
    answer.claims.push(degree_claim(field, total));
    steps.push(answer);
    Ok((steps, total))
}

/// Why the last of `numbers` has no smaller polynomial over the field of the others, of degree `below_degree`.
fn why_minimal(
    teacher: &Teacher<'_>,
    numbers: &[Form],
    below: &Domain,
    minimal: &Poly<Form>,
    below_degree: usize,
) -> Result<Vec<Step>> {
    let (plain, Some((number, earlier))) = (teacher.forms(Domain::UNNAMED), numbers.split_last()) else {
        return Ok(Vec::new());
    };
    let rational = plain.number_minimal_polynomial(number, &plain)?;
    let (poly, degree, shown) = (in_x(&plain, &rational)?, minimal.degree(), plain.show(number)?);
    if below_degree == 1 {
        return irreducibility(teacher, &poly);
    }
    let is_real = |number: &Form| plain.real_sign(number).is_ok_and(|sign| sign.is_some());
    if degree == 2 && !is_real(number) && earlier.iter().all(is_real) {
        return Ok(vec![step!(teacher, "tower-not-real", number = shown, below = below)]);
    }
    if num_integer::gcd(rational.degree(), below_degree) == 1 {
        let step = step!(teacher, "tower-coprime", degree = degree, other = below_degree);
        return Ok(vec![step.substeps(irreducibility(teacher, &poly)?)]);
    }
    if let Some(squares) = rational_squares(&plain, numbers)? {
        let mut products = vec![squares[squares.len() - 1].clone()];
        for square in &squares[..squares.len() - 1] {
            products.extend(
                products.iter().map(|product| plain.mul(product, square)).collect::<Result<Vec<_>>>()?,
            );
        }
        return Ok(vec![step!(
            teacher,
            "tower-squares",
            number = shown,
            below = below,
            products = Phrase::list(plain.show_all(&products)?)
        )]);
    }
    let over = teacher.forms(below);
    let factors = over.factor(&poly, Method::Fastest)?;
    let step = if factors.is_irreducible() {
        step!(teacher, "tower-irreducible", below = below)
    } else {
        let splitting = plain.show(&poly)?.equals(Formula::of(&factors.expr(&over)?)?);
        step!(teacher, "tower-factored", below = below).equation(below, splitting)
    };
    let claim =
        Formula::call("is_irreducible", [&plain.show(&plain.of_dense(minimal, &Var::Symbol("x".into()))?)?]);
    Ok(vec![step.claim(below, [claim.equals(Formula::symbol("true"))])])
}

fn rational_squares(plain: &Forms<'_>, numbers: &[Form]) -> Result<Option<Vec<Form>>> {
    let squares = numbers.iter().map(|number| plain.mul(number, number)).collect::<Result<Vec<_>>>()?;
    Ok(squares.iter().all(|square| square.as_rational().is_some()).then_some(squares))
}
