//! Zassenhaus's method: factor modulo a prime, lift by Hensel's lemma, and combine.

use super::berlekamp;
use super::polynomials::Polynomials;
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{require_agreement, say, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_INTEGER_BITS, LESSON_MATRIX_ORDER, LESSON_PRIMES_TRIED, LESSON_ROWS};
use crate::num::word::primes_from;
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Domain, EuclideanRing, Form, Method, residues};

/// The irreducible factors of a primitive squarefree polynomial.
pub(super) fn factor(polys: &Polynomials<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Vec<Form>> {
    let (teacher, forms) = (polys.teacher, polys.forms);
    require_short(polys.degree(poly) <= LESSON_MATRIX_ORDER)?;
    let field = choose_field(polys, poly)?;
    let local = Polynomials { forms: teacher.forms(&field), ..*polys };
    let (p, image, shown) = (field.characteristic(), local.forms.import(poly)?, forms.show(poly)?);
    let mut working = Vec::new();
    let factors = berlekamp::factor(&local, &local.forms.monic(&image)?, &mut working)?;
    let product = local.forms.show_all(&[&[local.forms.leading_scalar(&image)?], &factors[..]].concat())?;
    let step = step!(teacher, "lifting-prime", poly = Formula::symbol("P").equals(&shown), p = p);
    let step = step.equation(Domain::UNNAMED, shown.equals(Formula::product(product)).modulo(p));
    steps.push(step.claim(&field, [local.gcd(&image, &local.derivative(&image)?)?.1]).substeps(working));
    if factors.len() == 1 {
        steps.push(step!(teacher, "lifting-irreducible", p = p));
        return Ok(vec![poly.clone()]);
    }
    let exponent = precision(polys, poly, p, steps)?;
    let lifted = lift(polys, &local, poly, &factors, exponent, steps)?;
    combine(polys, poly, &lifted, &p.pow(exponent, forms.budget)?, steps)
}

/// Of the first primes that keep the degree and leave no repeated factor, the one with the fewest factors.
fn choose_field(polys: &Polynomials<'_>, poly: &Form) -> Result<Domain> {
    let mut found = Vec::new();
    for p in primes_from(2).take(LESSON_ROWS) {
        let field = residues(&p.into(), polys.forms.budget)?;
        let forms = polys.teacher.forms(&field);
        let image = forms.import(poly)?;
        let factors = forms.factor(&image, Method::Fastest)?.factors;
        if polys.degree(&image) == polys.degree(poly) && factors.iter().all(|factor| factor.1 == 1) {
            found.push((factors.len(), field));
        }
        if found.len() == LESSON_PRIMES_TRIED {
            break;
        }
    }
    require_short(!found.is_empty())?;
    Ok(found.into_iter().min_by_key(|(count, _)| *count).unwrap_or_default().1)
}

/// The least `k` for which residues modulo `p^k` determine the coefficients of any factor.
fn precision(polys: &Polynomials<'_>, poly: &Form, p: &Int, steps: &mut Vec<Step>) -> Result<u64> {
    let (budget, n) = (polys.forms.budget, polys.degree(poly));
    let squares =
        polys.forms.integer_dense(poly)?.coefficients().iter().fold(Int::ZERO, |sum, c| sum + c * c);
    let norm = (&squares - 1).root(2, budget)? + 1;
    let bound = &norm << (n as u64 - 1);
    require_short(bound.bits() <= LESSON_INTEGER_BITS)?;
    let (mut exponent, mut modulus) = (1u64, p.clone());
    while modulus <= &bound << 1 {
        (exponent, modulus) = (exponent + 1, modulus * p);
    }
    let product = Formula::from(2).pow(n - 1) * &norm;
    let power = Formula::from(p).pow(exponent).equals(&modulus);
    let step = step!(
        polys.teacher,
        "lifting-bound",
        norm = Formula::call("sqrt", [&Formula::from(&squares)]),
        bound = Formula::symbol("B").equals(&product).equals(&bound),
        p = p,
        power,
    );
    steps.push(step.claim(Domain::UNNAMED, [product.equals(&bound), power]));
    Ok(exponent)
}

/// Monic polynomials, congruent to `factors`, whose product is an associate of `poly` modulo `p^exponent`.
fn lift(
    polys: &Polynomials<'_>,
    local: &Polynomials<'_>,
    poly: &Form,
    factors: &[Form],
    exponent: u64,
    steps: &mut Vec<Step>,
) -> Result<Vec<Form>> {
    let (forms, field, p) = (polys.forms, local.forms, local.forms.domain.characteristic());
    let (leading, image) = (forms.leading_scalar(poly)?, field.import(poly)?);
    let inverse = |factor: &Form| {
        field
            .xgcd(&EuclideanRing::Polynomials(polys.var.clone()), &field.div(&image, factor)?, factor)
            .map(|[_, u, _]| u)
    };
    let inverses = factors.iter().map(inverse).collect::<Result<Vec<_>>>()?;
    let (mut lifted, mut modulus, mut rows, mut claims) =
        (factors.to_vec(), p.clone(), Vec::new(), Vec::new());
    for k in 1..=exponent {
        if k.is_power_of_two() || k == exponent {
            let product = polys.splitting(poly, &[std::slice::from_ref(&leading), &lifted].concat())?;
            claims.push(product.modulo(&modulus));
            rows.push([vec![Formula::from(p).pow(k)], forms.show_all(&lifted)?].concat());
        }
        if k == exponent {
            break;
        }
        let scale = Form::from(modulus.clone());
        let error = forms.sub(poly, &forms.product(lifted.iter().chain([&leading]))?)?;
        let error = field.import(&forms.div(&error, &scale)?)?;
        for ((lift, factor), inverse) in lifted.iter_mut().zip(factors).zip(&inverses) {
            let correction = local.rem(&field.mul(&error, inverse)?, factor)?;
            *lift = forms.add(lift, &forms.mul(&scale, &correction)?)?;
        }
        modulus = modulus * p;
    }
    let names = (1..=factors.len()).map(|k| Formula::indexed("F", k).into());
    let header = std::iter::once(say!(polys.teacher, "lifting-modulus")).chain(names);
    steps.push(
        step!(polys.teacher, "lifting-hensel", p = p).table(header, rows).claim(Domain::UNNAMED, claims),
    );
    Ok(lifted)
}

/// Tries the products of the lifted factors as divisors, the shortest first.
fn combine(
    polys: &Polynomials<'_>,
    poly: &Form,
    lifted: &[Form],
    modulus: &Int,
    steps: &mut Vec<Step>,
) -> Result<Vec<Form>> {
    let (teacher, forms) = (polys.teacher, polys.forms);
    let (mut rest, mut factors, mut rows, mut claims) = (poly.clone(), Vec::new(), Vec::new(), Vec::new());
    let mut unused = (1u32 << lifted.len()) - 1;
    let mut subsets: Vec<u32> = (1..unused).collect();
    subsets.sort_by_key(|subset| subset.count_ones());
    for subset in subsets {
        // A subset and its complement succeed together, so only the lesser is tried.
        let complement = unused & !subset;
        if subset & !unused != 0 || (subset.count_ones(), subset) > (complement.count_ones(), complement) {
            continue;
        }
        require_short(rows.len() < LESSON_ROWS)?;
        let chosen = || (0..lifted.len()).filter(|k| subset >> k & 1 == 1);
        let leading = forms.leading_scalar(&rest)?;
        let members: Vec<Form> =
            std::iter::once(leading.clone()).chain(chosen().map(|k| lifted[k].clone())).collect();
        let product = forms.integer_dense(&forms.product(members.iter())?)?;
        let centered = PolyRing::new(forms.residues()).map(&product, |c| c.centered(modulus));
        let candidate = forms.of_integer_dense(&centered, polys.var)?;
        claims.push(polys.splitting(&candidate, &members)?.modulo(modulus));
        let divides = polys.rem(&rest, &candidate)?.is_zero();
        let names = [forms.show(&leading)?].into_iter().chain(chosen().map(|k| Formula::indexed("F", k + 1)));
        let verdict = say!(teacher, if divides { "yes" } else { "no" });
        rows.push([Phrase::from(Formula::product(names)), forms.show(&candidate)?.into(), verdict]);
        if divides {
            let factor = forms.primitive(&candidate)?;
            (rest, unused) = (forms.div(&rest, &factor)?, complement);
            factors.push(factor);
        }
    }
    require_agreement(polys.degree(&rest) > 0)?;
    let header = ["lifting-product", "lifting-candidate", "lifting-divides"].map(|key| say!(teacher, key));
    steps.push(
        step!(teacher, "lifting-combine", modulus = modulus)
            .table(header, rows)
            .claim(Domain::UNNAMED, claims),
    );
    factors.push(rest.clone());
    steps.push(if factors.len() == 1 {
        step!(teacher, "lifting-none")
    } else {
        step!(teacher, "lifting-found", rest = forms.show(&rest)?)
            .equation(forms.domain, polys.splitting(poly, &factors)?)
    });
    Ok(factors)
}
