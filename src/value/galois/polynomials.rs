//! The Galois group of a polynomial over the field of its coefficients.

use super::exact;
use super::origin::{Method, Origin, Placed};
use super::placement::{Placement, is_past_the_table};
use super::writer::rationals;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::factor::over_integers;
use crate::galois::correspondence::Splitting;
use crate::galois::stem::is_shown_symmetric;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::ball::{Ball, Balls};
use crate::num::thresholds::{GALOIS_ORDER, PLACEMENT_QUICK_DEGREE};
use crate::poly::integer::IntPoly;
use crate::poly::{Poly, PolyRing};
use crate::ring::{FiniteField, euclid};
use crate::value::domain::{Base, Domain};
use crate::value::factorization::Method as Factoring;
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;

/// The field that a polynomial is taken over: that of the ring's scalars, or else the one its coefficients generate.
pub(super) fn coefficient_field(forms: &Forms<'_>, poly: &Poly<Form>) -> Result<Domain> {
    let (domain, budget) = (forms.domain, forms.budget);
    if poly.is_zero() {
        return Err(Error::domain("every number is a root of 0"));
    }
    if let Some(c) = poly.coefficients().iter().find(|c| !forms.free_vars(c.vars()).is_empty()) {
        return Err(Error::unsupported(format!("Galois theory over a field that holds {}", forms.text(c))));
    }
    if forms.decide_integral()? != Some(true) {
        return Err(Error::domain(format!(
            "the coefficients must lie in a field, which {} is not",
            forms.ring_text()
        )));
    }
    if domain.base() > Base::Integers || !domain.generators().is_empty() {
        return if domain.variables().is_empty() {
            Ok(domain.clone())
        } else {
            domain.lowered(usize::MAX, budget)
        };
    }
    let mut numbers = domain.numbers();
    if domain.is_unnamed() {
        numbers.extend(PolyRing::new(*forms).monic(poly)?.into_coefficients());
    }
    Domain::generated_by(&numbers, budget)
}

/// The group acts on the distinct roots, numbered as by `root(P, k)`. An abstract field is first embedded in CC.
pub(crate) fn of_polynomial(forms: &Forms<'_>, poly: &Form, var: &Var) -> Result<Origin> {
    let (dense, budget) = (forms.dense(poly, var)?, forms.budget);
    let (base, plain) = (coefficient_field(forms, &dense)?, Forms::new(Domain::UNNAMED, budget));
    let field = Forms::new(&base, budget);
    if base.is_finite() {
        return by_frobenius(&field, poly, var);
    }
    if matches!(base.base(), Base::Reals | Base::Complexes) && base.is_prime_ring() {
        return by_conjugation(&base, plain.complex_roots(&dense)?, budget);
    }
    if !field.is_over_number_field() {
        return Err(Error::unsupported(format!("Galois groups over {}", field.ring_text())));
    }
    let values = exact::complex_values(&base, budget)?;
    let polys = PolyRing::new(plain);
    let mut dense = polys.monic(&polys.try_map(&dense, |c| plain.substitute(c, &values))?)?;
    let numbers =
        Vec::from_iter(base.numbers().into_iter().chain(values.into_iter().map(|(_, value)| value)));
    let is_rational = dense.coefficients().iter().all(|c| c.as_rational().is_some());
    let norm = if is_rational { dense.clone() } else { plain.norm_of_polynomial(&dense)? };
    let factors: Vec<IntPoly> =
        over_integers(&plain.cleared(&norm)?, budget)?.into_iter().map(|(factor, _)| factor).collect();
    if numbers.is_empty() {
        let splitting = Splitting::new(factors, budget)?;
        let (group, roots) = (splitting.group.clone(), Vec::from_iter(0..splitting.roots.len()));
        return Ok(
            Placed::on_roots(splitting.into(), &group, &roots, budget)?.into_origin(Some(rationals()), None)
        );
    }
    dense = polys.divide(&dense, &euclid::gcd(&polys, &dense, &polys.derivative(&dense)?)?)?.0;
    // The group over QQ of a long norm is large, and slow to give up on.
    let is_long = |f: &IntPoly| {
        f.degree() > PLACEMENT_QUICK_DEGREE && f.coefficients().iter().filter(|c| !c.is_zero()).count() > 2
    };
    let is_slow = (!is_rational && factors.iter().any(is_long))
        || numbers.iter().flat_map(Form::vars).any(is_past_the_table);
    let by_stems = || by_stem_fields(&numbers, &dense, base.clone(), budget);
    let failure = match is_slow.then(by_stems) {
        Some(Ok(origin)) => return Ok(origin),
        early => early.and_then(Result::err),
    };
    let Some(placement) = Placement::new(&numbers, factors, budget)? else {
        return failure.map_or_else(by_stems, Err);
    };
    let (group, roots) =
        (placement.stabilizer(0..numbers.len(), budget)?, roots_among(&placement.splitting, &dense, &plain)?);
    let placed = Placed::on_roots(placement.splitting, &group, &roots, budget)?;
    Ok(Placed { known: placement.known, ..placed }.into_origin(Some(base), None))
}

/// Which roots of a splitting field are those of a squarefree polynomial that splits there.
fn roots_among(splitting: &Splitting, poly: &Poly<Form>, plain: &Forms<'_>) -> Result<Vec<usize>> {
    let (mut left, mut precision) = (Vec::from_iter(0..splitting.roots.len()), 64);
    while left.len() > poly.degree() {
        let balls = Balls::new(precision, plain.budget);
        let coefficients = poly.coefficients().iter().rev().map(|c| plain.enclose_number(c, &balls));
        let coefficients = coefficients.collect::<Result<Vec<_>>>()?;
        for k in std::mem::take(&mut left) {
            let root = splitting.roots.enclose(k, precision, plain.budget)?;
            let step = |sum: Ball, c| balls.add(&balls.mul(&sum, &root)?, c);
            left.extend(
                (!coefficients[1..].iter().try_fold(coefficients[0].clone(), step)?.excludes_zero())
                    .then_some(k),
            );
        }
        precision *= 2;
    }
    Ok(left)
}

/// Without the group over QQ: by cycle types if it is symmetric, and else by building the splitting field.
fn by_stem_fields(numbers: &[Form], poly: &Poly<Form>, base: Domain, budget: &Budget) -> Result<Origin> {
    let below = Domain::generated_by(numbers, budget)?;
    let forms = Forms::new(&below, budget);
    let (presentation, roots) = (forms.presentation()?, forms.complex_roots(poly)?);
    let field = presentation.field(budget);
    let lowered = PolyRing::new(field.clone()).try_map(poly, |c| presentation.element(&forms, c))?;
    let top = Domain::generated_by(&[numbers, &roots].concat(), budget)?;
    let group = if roots.len() < 2 || is_shown_symmetric(&field, &lowered)? {
        PermutationGroup::symmetric(roots.len().max(1))
    } else {
        // The field grows one root at a time, so that one out of reach is seen to be before it is built.
        let mut grown = presentation.clone();
        for root in &roots {
            let minimal = grown.minimal_polynomial_of(&forms, root)?;
            if grown.degree() * minimal.degree() > GALOIS_ORDER.max(2 * presentation.degree()) {
                return Err(Error::unsupported(format!(
                    "this Galois group over {}: its splitting field has a degree above {GALOIS_ORDER}",
                    Forms::new(&base, budget).ring_text()
                )));
            }
            grown.extend(&forms, root, minimal)?;
        }
        top.presentation().get_or_init(|| grown);
        exact::group_on_roots(&Forms::new(&top, budget), numbers, &roots)?
    };
    let top = if group.order().is_one() { base.clone() } else { top };
    let degree = group.order() * Int::from(presentation.degree());
    top.galois().map(|kept| kept.degree.get_or_init(|| degree));
    Ok(Origin { group, base: Some(base), top: Some(top), method: Method::Exact(roots) })
}

/// The roots are numbered factor by factor, each followed by its image.
fn by_frobenius(field: &Forms<'_>, poly: &Form, var: &Var) -> Result<Origin> {
    let (mut cycles, mut count) = (Vec::new(), 0);
    for (factor, _) in field.factor(poly, Factoring::Fastest)?.factors {
        let degree = field.dense(&factor, var)?.degree();
        cycles.push(Vec::from_iter(count..count + degree));
        count += degree;
    }
    let group =
        PermutationGroup::new(count.max(1), vec![Permutation::from_cycles(count, &cycles)?], field.budget)?;
    Ok(Origin { group, base: Some(field.domain.clone()), top: None, method: Method::Finite(field.size()) })
}

/// Over RR or CC, on some roots in their order.
pub(super) fn by_conjugation(base: &Domain, roots: Vec<Form>, budget: &Budget) -> Result<Origin> {
    let (plain, mut images) = (Forms::new(Domain::UNNAMED, budget), Vec::new());
    for root in roots.iter().filter(|_| base.base() == Base::Reals) {
        let (mut left, mut precision) = (Vec::from_iter(0..roots.len() as u32), 64);
        while left.len() > 1 {
            let balls = Balls::new(precision, budget);
            let image = balls.conjugate(&plain.enclose_number(root, &balls)?)?;
            for k in std::mem::take(&mut left) {
                left.extend(plain.enclose_number(&roots[k as usize], &balls)?.overlaps(&image).then_some(k));
            }
            precision *= 2;
        }
        images.extend(left);
    }
    let group = PermutationGroup::new(roots.len().max(1), vec![Permutation::from_images(images)?], budget)?;
    let top = if group.order().is_one() { Some(base.clone()) } else { Domain::named("CC") };
    Ok(Origin { group, base: Some(base.clone()), top, method: Method::Conjugation(roots) })
}
