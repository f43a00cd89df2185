//! Repeated factors, found from the derivative.

use super::polynomials::Polynomials;
use crate::error::Result;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::step;
use crate::render::Step;
use crate::ring::{Field, FiniteField, Ring};
use crate::value::Form;

/// Coprime squarefree parts with their multiplicities, for a monic or primitive polynomial.
pub(super) fn decompose(
    polys: &Polynomials<'_>,
    poly: &Form,
    steps: &mut Vec<Step>,
) -> Result<Vec<(Form, usize)>> {
    if polys.degree(poly) == 1 {
        return Ok(vec![(poly.clone(), 1)]);
    }
    let (teacher, forms, domain) = (polys.teacher, polys.forms, polys.forms.domain);
    let (shown, derivative) = (forms.show(poly)?, polys.derivative(poly)?);
    let (p, p_prime, slope) = (Formula::symbol("P"), Formula::symbol("P'"), forms.show(&derivative)?);
    let differentiation = Formula::call("diff", [&shown, &forms.show(&polys.x())?]).equals(&slope);
    if derivative.is_zero() {
        return of_pth_power(polys, poly, "squarefree-zero-derivative", vec![differentiation], steps);
    }
    let (common, claim) = polys.gcd(poly, &derivative)?;
    let key = if common.is_one() { "squarefree-already" } else { "squarefree-repeated" };
    steps.push(
        step!(teacher, key, poly = p.equals(&shown))
            .display(&p_prime.equals(slope))
            .display(&Formula::call("gcd", [&p, &p_prime]).equals(forms.show(&common)?))
            .claim(domain, [differentiation, claim]),
    );
    if common.is_one() {
        return Ok(vec![(poly.clone(), 1)]);
    }
    let (mut distinct, mut rest) = (forms.div(poly, &common)?, common);
    let (mut parts, mut rows, mut claims) = (Vec::new(), Vec::new(), Vec::new());
    while !distinct.is_one() {
        let (later, claim) = polys.gcd(&distinct, &rest)?;
        let (part, multiplicity) = (forms.div(&distinct, &later)?, rows.len() + 1);
        let cells = forms.show_all(&[distinct, rest.clone(), later.clone(), part.clone()])?;
        claims.extend([claim, cells[0].equals(&cells[2] * &cells[3])]);
        rows.push([vec![multiplicity.into()], cells].concat());
        parts.extend((!part.is_one()).then_some((part, multiplicity)));
        (rest, distinct) = (forms.div(&rest, &later)?, later);
    }
    let [m, w, d, g] = ["m", "W", "D", "G"].map(Formula::symbol);
    let header = [m, w.clone(), d.clone(), g.equals(Formula::call("gcd", [&w, &d])), w / g];
    let case = if domain.is_finite() { "finite" } else { "rational" };
    steps.push(step!(teacher, "squarefree-table", field = case).table(header, rows).claim(domain, claims));
    if !rest.is_one() {
        parts.extend(of_pth_power(polys, &rest, "squarefree-remaining-power", Vec::new(), steps)?);
    }
    let powers = parts.iter().map(|(part, multiplicity)| Ok(forms.show(part)?.pow(*multiplicity)));
    let product = Formula::product(powers.collect::<Result<Vec<_>>>()?);
    if !product.looks_like(&shown) {
        steps.push(step!(teacher, "squarefree-result").equation(domain, shown.equals(product)));
    }
    Ok(parts)
}

/// The same for a polynomial in `x^p`, which over a finite field is a `p`-th power.
fn of_pth_power(
    polys: &Polynomials<'_>,
    poly: &Form,
    key: &str,
    claims: Vec<Formula>,
    steps: &mut Vec<Step>,
) -> Result<Vec<(Form, usize)>> {
    let (forms, domain) = (polys.forms, polys.forms.domain);
    // The characteristic divides the degree, so it is small.
    let p = forms.characteristic().to_u64().map_or(usize::MAX, |p| p as usize);
    let (dense, exponent) = (polys.dense(poly)?, forms.size() / forms.characteristic());
    let roots = dense.coefficients().iter().step_by(p).map(|c| forms.pow(c, &exponent));
    let root = polys.form(&polys.ring().poly(roots.collect::<Result<_>>()?))?;
    let (shown, power) = (forms.show(poly)?, forms.show(&root)?.pow(p));
    let mut working = Vec::new();
    let parts = decompose(polys, &root, &mut working)?;
    let step = step!(polys.teacher, key, poly = &shown, p = p, power = forms.show(&polys.x())?.pow(p));
    let step = if shown.looks_like(&power) {
        step.display(&power)
    } else {
        step.equation(domain, shown.equals(power))
    };
    steps.push(step.claim(domain, claims).substeps(working));
    Ok(parts.into_iter().map(|(part, multiplicity)| (part, multiplicity * p)).collect())
}
