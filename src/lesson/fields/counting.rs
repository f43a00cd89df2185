//! Counting in a finite field: the order of an element, and the irreducible polynomials of a degree.

use crate::arith::{self, small::distinct_primes};
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_DEGREE, LESSON_FACTORED_BITS, LESSON_INTEGER_BITS};
use crate::render::Step;
use crate::ring::{FiniteField, Ring};
use crate::value::{Domain, Scalar};

/// The multiplicative order of a non-zero element of a finite field.
pub(crate) fn teach_order(teacher: &Teacher<'_>, a: &Scalar, given: &Int) -> Result<Vec<Step>> {
    teacher.lesson("order-method", || {
        let field = teacher.forms(&a.domain);
        let (size, shown) = (field.size(), field.show(&a.form)?);
        require_short(size.bits() <= LESSON_FACTORED_BITS)?;
        let count = &size - 1;
        let (mut order, mut trials) = (count.clone(), Vec::new());
        for (q, _) in &arith::factor(&count, &teacher.budget)? {
            while (&order % q).is_zero() {
                let smaller = &order / q;
                let power = field.pow(&a.form, &smaller)?;
                let key = if power.is_one() { "order-divides" } else { "order-stays" };
                let congruence = Formula::Pow(shown.clone().into(), Formula::from(&smaller).into())
                    .equals(field.show(&power)?);
                trials.push(
                    step!(teacher, key, congruence, q = q, k = &smaller).claim(&a.domain, [congruence]),
                );
                if !power.is_one() {
                    break;
                }
                order = smaller;
            }
        }
        require_agreement(order == *given)?;
        let lagrange = shown.pow(&count).equals(1);
        let outcome = if order == count { "generator" } else { "other" };
        Ok(vec![
            step!(teacher, "field-order-question", a = &shown, field = &a.domain),
            step!(teacher, "field-order-theorem", size, count).claim(&a.domain, [lagrange]),
            step!(teacher, "order-descent", start = &count).substeps(trials),
            step!(teacher, "field-order-answer", a = &shown, order, outcome = outcome)
                .claim(&a.domain, [Formula::call("order", [&shown]).equals(&order)]),
        ])
    })
}

/// The number of monic irreducible polynomials of degree `n` over the field of `q` elements.
pub(crate) fn teach_count(teacher: &Teacher<'_>, q: &Int, n: &Int, given: &Int) -> Result<Vec<Step>> {
    teacher.lesson("cyclotomic-method", || {
        let degree = n.to_u64().unwrap_or(u64::MAX);
        require_short(degree <= LESSON_DEGREE && degree * (q.bits() - 1) <= LESSON_INTEGER_BITS)?;
        let mut divisors = vec![(1, 1)];
        for p in distinct_primes(degree as usize) {
            divisors.extend(divisors.clone().into_iter().map(|(d, sign)| (d * p as u64, -sign)));
        }
        divisors.sort_unstable();
        let (mut total, mut terms, mut rows, mut claims) = (Int::ZERO, Vec::new(), Vec::new(), Vec::new());
        for (d, sign) in divisors {
            let (power, value) = (Formula::from(q).pow(degree / d), q.pow(degree / d, &teacher.budget)?);
            claims.push(Formula::call("moebius", [&d.into()]).equals(sign));
            rows.push([d.into(), sign.into(), Formula::from(&value)]);
            terms.push(if sign > 0 { power } else { -power });
            total = if sign > 0 { total + value } else { total - value };
        }
        require_agreement(total == given * n)?;
        let d = Formula::symbol("d");
        let header = [d.clone(), Formula::call("moebius", [&d]), Formula::from(q).pow(Formula::from(n) / &d)];
        let count = (Formula::sum(terms) / n).equals(Formula::from(&total) / n).equals(given);
        Ok(vec![
            step!(teacher, "count-question", q = q, n = n),
            step!(teacher, "count-theorem"),
            step!(teacher, "count-inversion", n = n).table(header, rows).claim(Domain::UNNAMED, claims),
            step!(teacher, "count-answer").equation(Domain::UNNAMED, count),
        ])
    })
}
