//! Cyclotomic polynomials: their recursion, and how they split over a finite field.

use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, step};
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::LESSON_CYCLOTOMIC_ORDER;
use crate::render::Step;
use crate::ring::{Field, FiniteField, Ring};
use crate::value::{Domain, Factorization, Form, Var};

fn small(order: &Int) -> Result<usize> {
    require_short(*order <= LESSON_CYCLOTOMIC_ORDER)?;
    Ok(order.to_u64().unwrap_or(1) as usize)
}

pub(super) fn name(order: usize) -> Formula {
    Formula::indexed("Phi", order)
}

/// The cyclotomic polynomials in x whose product is x^n - 1, by rising order, and how they are found.
pub(super) fn recursion(teacher: &Teacher<'_>, n: usize) -> Result<(Vec<Form>, Vec<Step>)> {
    let forms = teacher.forms(Domain::UNNAMED);
    let (mut known, mut divisions): (Vec<(usize, Form)>, _) =
        (Vec::new(), step!(teacher, "cyclotomic-divisions", n = Formula::from(n)));
    for d in (1..=n).filter(|&d| n.is_multiple_of(d)) {
        let whole = forms.sub(&forms.monomial(&Var::Symbol("x".into()), d as u64)?, &Form::ONE)?;
        let earlier: Vec<_> = known.iter().filter(|(e, _)| d % e == 0).collect();
        let divisor = forms.product(earlier.iter().map(|(_, poly)| poly))?;
        let poly = forms.div(&whole, &divisor)?;
        let (top, result) = (forms.show(&whole)?, forms.show(&poly)?);
        divisions = if d == 1 {
            divisions.display(&name(1).equals(result))
        } else {
            let named = &top / Formula::product(earlier.iter().map(|(e, _)| name(*e)));
            let claim = top.equals(forms.show(&divisor)? * &result);
            divisions.display(&name(d).equals(named).equals(result)).claim(Domain::UNNAMED, [claim])
        };
        known.push((d, poly));
    }
    Ok((
        known.into_iter().map(|(_, poly)| poly).collect(),
        vec![step!(teacher, "cyclotomic-recursion"), divisions],
    ))
}

pub(crate) fn teach(teacher: &Teacher<'_>, order: &Int, given: &Form) -> Result<Vec<Step>> {
    teacher.lesson("cyclotomic-method", || {
        let (known, mut steps) = recursion(teacher, small(order)?)?;
        require_agreement(known.last() == Some(given))?;
        let degree = teacher.forms(Domain::UNNAMED).total_degree(given);
        let degree = Formula::call("totient", [&order.into()]).equals(degree);
        steps.push(step!(teacher, "cyclotomic-check").equation(Domain::UNNAMED, degree));
        Ok(steps)
    })
}

/// The degrees of the factors of a cyclotomic polynomial over a finite field, from an order modulo `n`.
pub(crate) fn teach_splitting(
    teacher: &Teacher<'_>,
    order: &Int,
    field: &Domain,
    given: &Factorization,
) -> Result<Vec<Step>> {
    teacher.lesson("factoring-method-finite", || {
        let (n, forms, mut steps) = (small(order)?, teacher.forms(field), Vec::new());
        let (p, q, mut m) = (forms.characteristic(), forms.size(), n);
        while let Some(p) = p.to_u64().filter(|&p| (m as u64).is_multiple_of(p)) {
            m /= p as usize;
        }
        let units = |n: usize| (1..=n).filter(|&k| num_integer::gcd(k, n) == 1).count();
        let multiplicity = units(n) / units(m);
        if m != n {
            let cyclotomic = |n: usize| Formula::call("cyclotomic", [&n.into()]);
            let step = step!(teacher, "cyclotomic-ramified", p = &p, n = order)
                .display(&name(n).equals(name(m).pow(multiplicity)));
            steps.push(step.claim(field, [cyclotomic(n).equals(cyclotomic(m).pow(multiplicity))]));
        }
        let (modulus, mut powers) = (Int::from(m), vec![&q % Int::from(m)]);
        while let Some(last) = powers.last().filter(|&last| *last != Int::ONE % &modulus) {
            powers.push(last * &q % &modulus);
        }
        let (degree, count) = (powers.len(), units(m) / powers.len());
        let is_as_foreseen = |(factor, exponent): &(Form, i64)| {
            forms.total_degree(factor) == degree as u64 && *exponent == multiplicity as i64
        };
        require_agreement(given.factors.len() == count && given.factors.iter().all(is_as_foreseen))?;
        steps.push(step!(
            teacher,
            "cyclotomic-splitting",
            poly = name(m),
            m = &modulus,
            q = &q,
            field = field
        ));
        let power = |k: usize| Formula::from(&q).pow(k);
        let claims = powers.iter().enumerate().map(|(k, residue)| power(k + 1).equals(residue).modulo(m));
        let rows = powers.iter().enumerate().map(|(k, residue)| [power(k + 1), residue.into()]);
        let header = [
            Formula::from(&q).pow(Formula::symbol("k")),
            Formula::from(&q).pow(Formula::symbol("k")).modulo(m),
        ];
        steps.push(
            step!(teacher, "cyclotomic-powers", q = &q, m = &modulus)
                .table(header, rows)
                .claim(Domain::UNNAMED, claims),
        );
        steps.push(step!(
            teacher,
            "cyclotomic-pattern",
            poly = name(m),
            degree = Formula::from(degree),
            total = Formula::from(units(m)),
            count = count
        ));
        Ok(steps)
    })
}
