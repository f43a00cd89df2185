//! Berlekamp's method, for a monic squarefree polynomial over a finite field.

use super::polynomials::Polynomials;
use crate::error::Result;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{require_agreement, step};
use crate::linalg::{Matrix, kernel};
use crate::num::thresholds::{LESSON_FIELD_SEARCH, LESSON_INTEGER_BITS, LESSON_MATRIX_ORDER, LESSON_ROWS};
use crate::num::{Int, Random};
use crate::render::Step;
use crate::ring::{Field, FiniteField, Ring};
use crate::value::Form;

pub(super) fn factor(polys: &Polynomials<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Vec<Form>> {
    let (teacher, forms) = (polys.teacher, polys.forms);
    require_short(polys.degree(poly) <= LESSON_MATRIX_ORDER && forms.size().bits() <= LESSON_INTEGER_BITS)?;
    let basis = fixed_space(polys, poly, steps)?;
    let mut factors = vec![poly.clone()];
    for v in &basis {
        let mut k = 0;
        while k < factors.len() && factors.len() < basis.len() {
            if polys.degree(&polys.rem(v, &factors[k])?) == 0 {
                k += 1;
                continue;
            }
            let split = if forms.size() <= LESSON_FIELD_SEARCH { split_by_constants } else { split_by_power };
            let pieces = split(polys, &factors[k], v, factors.len() == 1, steps)?;
            require_agreement(pieces.len() > 1)?;
            factors.splice(k..=k, pieces);
        }
    }
    require_agreement(factors.len() == basis.len())?;
    factors.sort_by_cached_key(|factor| (polys.degree(factor), factor.clone()));
    if factors.len() > 1 {
        let step = step!(teacher, "berlekamp-complete", count = factors.len());
        steps.push(step.equation(forms.domain, polys.splitting(poly, &factors)?));
    }
    Ok(factors)
}

/// A basis of the `V` with `V^q = V` modulo `poly`.
fn fixed_space(polys: &Polynomials<'_>, poly: &Form, steps: &mut Vec<Step>) -> Result<Vec<Form>> {
    let (teacher, forms, domain) = (polys.teacher, polys.forms, polys.forms.domain);
    let (n, q, shown, x) = (polys.degree(poly), forms.size(), forms.show(poly)?, forms.show(&polys.x())?);
    let (p, v) = (Formula::symbol("P"), Formula::symbol("V"));
    steps.push(step!(
        teacher,
        "berlekamp-theorem",
        poly = p.equals(&shown),
        field = domain,
        image = v.pow(&q)
    ));
    let (mut rows, mut cells, mut claims) = (Vec::new(), Vec::new(), Vec::new());
    let (frobenius, mut power) = (polys.pow_mod(&polys.x(), &q, poly)?, forms.one());
    for k in 0..n {
        let (monomial, remainder) = (x.pow(&(&q * Int::from(k))), forms.show(&power)?);
        claims.push(monomial.equals(&remainder).modulo(&shown));
        cells.push([monomial, remainder]);
        rows.push(polys.ring().padded(&polys.dense(&power)?, n));
        power = polys.rem(&forms.mul(&power, &frobenius)?, poly)?;
    }
    let header = ["berlekamp-power", "berlekamp-remainder"].map(|key| teacher.phrase(key, &[]));
    let step = step!(
        teacher,
        "berlekamp-powers",
        basis = Phrase::list((0..n).map(|k| if k == 0 { 1.into() } else { x.pow(k) }))
    );
    steps.push(step.table(header, cells).claim(domain, claims));

    let show = |rows: &[Vec<Form>]| rows.iter().map(|row| forms.show_all(row)).collect::<Result<Vec<_>>>();
    let step = step!(teacher, "berlekamp-matrix").matrix(&Formula::symbol("M"), &show(&rows)?);
    for (k, row) in rows.iter_mut().enumerate() {
        row[k] = forms.sub(&row[k], &forms.one())?;
    }
    steps.push(step.matrix(&(Formula::symbol("M") - Formula::symbol("I")), &show(&rows)?));

    let vectors = kernel(&forms, Matrix::from_rows(n, rows).transposed())?.into_rows();
    let basis = vectors
        .into_iter()
        .map(|vector| polys.form(&polys.ring().poly(vector)))
        .collect::<Result<Vec<_>>>()?;
    let r = basis.len();
    let dimension = Formula::symbol("r").equals(Formula::from(n) - (n - r)).equals(r);
    let mut step = step!(teacher, "berlekamp-kernel", rank = n - r, dimension, count = r);
    for (k, v) in forms.show_all(&basis)?.iter().enumerate().filter(|_| r > 1) {
        step = step.display(&Formula::indexed("V", k + 1).equals(v));
        step = step.claim(domain, [v.pow(&q).equals(v).modulo(&shown)]);
    }
    steps.push(step);
    Ok(basis)
}

/// `poly` is the product of its gcds with the `v − α`.
fn split_by_constants(
    polys: &Polynomials<'_>,
    poly: &Form,
    v: &Form,
    is_first: bool,
    steps: &mut Vec<Step>,
) -> Result<Vec<Form>> {
    let (forms, mut pieces, mut rows, mut claims) = (polys.forms, Vec::new(), Vec::new(), Vec::new());
    let mut remaining = polys.degree(poly);
    while remaining > 0 && forms.size() > rows.len() as i64 {
        let constant = forms.element(&rows.len().into())?;
        let (gcd, claim) = polys.gcd(poly, &forms.sub(v, &constant)?)?;
        claims.push(claim);
        rows.push([forms.show(&constant)?, forms.show(&gcd)?]);
        remaining = remaining.saturating_sub(polys.degree(&gcd));
        pieces.extend((!gcd.is_one()).then_some(gcd));
    }
    let [f, name, alpha] = ["F", "V", "alpha"].map(Formula::symbol);
    let header = [alpha.clone(), Formula::call("gcd", [&f, &(&name - alpha)])];
    let key = if is_first { "berlekamp-constants" } else { "berlekamp-again" };
    let (f, v) = (f.equals(forms.show(poly)?), name.equals(forms.show(v)?));
    steps.push(step!(polys.teacher, key, f, v).table(header, rows).claim(forms.domain, claims));
    Ok(pieces)
}

/// In a large field, sorts the values of `v` into two classes: by a quadratic character, or by a trace.
fn split_by_power(
    polys: &Polynomials<'_>,
    poly: &Form,
    v: &Form,
    is_first: bool,
    steps: &mut Vec<Step>,
) -> Result<Vec<Form>> {
    let (forms, q, mut random) = (polys.forms, polys.forms.size(), Random::new(0));
    let (shown, half, mut rows, mut claims) = (forms.show(poly)?, &q >> 1, Vec::new(), Vec::new());
    let piece = loop {
        require_short(rows.len() < LESSON_ROWS)?;
        // Small constants read best, but conjugate values would defeat all those of the prime field.
        let index = rows.len() + usize::from(!q.is_odd());
        let alpha = if index < 8 { forms.element(&index.into())? } else { forms.random(&mut random)? };
        let (test, written) = if q.is_odd() {
            let shifted = forms.add(v, &alpha)?;
            let test = forms.sub(&polys.pow_mod(&shifted, &half, poly)?, &forms.one())?;
            (test, forms.show(&shifted)?.pow(&half) - 1)
        } else {
            let scaled = forms.mul(v, &alpha)?;
            let exponents: Vec<Int> = (0..forms.degree()).map(|k| &Int::ONE << k).collect();
            let powers =
                exponents.iter().map(|e| polys.pow_mod(&scaled, e, poly)).collect::<Result<Vec<_>>>()?;
            let scaled = forms.show(&scaled)?;
            (forms.sum(powers.iter())?, Formula::sum(exponents.iter().map(|e| scaled.pow(e))))
        };
        let (gcd, claim) = polys.gcd(poly, &test)?;
        claims.extend([written.equals(forms.show(&test)?).modulo(&shown), claim]);
        rows.push(forms.show_all(&[alpha, test, gcd.clone()])?);
        if !gcd.is_one() && gcd != *poly {
            break gcd;
        }
    };
    let [f, name, alpha, w] = ["F", "V", "alpha", "W"].map(Formula::symbol);
    let (key, test) = if q.is_odd() {
        ("berlekamp-character", (&name + &alpha).pow(&half) - 1)
    } else {
        (
            "berlekamp-trace",
            Formula::sum((0..forms.degree()).map(|k| (&alpha * &name).pow(&(&Int::ONE << k)))),
        )
    };
    let key = if is_first { key } else { "berlekamp-again" };
    let header = [alpha, w.modulo(&f), Formula::call("gcd", [&f, &w])];
    let pieces = vec![piece.clone(), forms.div(poly, &piece)?];
    let step =
        step!(polys.teacher, key, f = f.equals(shown), v = name.equals(forms.show(v)?), w = w.equals(test));
    steps.push(
        step.table(header, rows)
            .claim(forms.domain, claims)
            .equation(forms.domain, polys.splitting(poly, &pieces)?),
    );
    Ok(pieces)
}
