//! The group of units modulo n: its size, the order of an element, and its generators.

use super::common::{applied, factored, factors, power_is, product, require_small};
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::Int;
use crate::num::thresholds::LESSON_ROWS;
use crate::render::Step;

/// φ(n), with the equalities that find it from the prime factors.
pub(super) fn totient(teacher: &Teacher<'_>, n: &Int, primes: &[(Int, u64)]) -> Result<(Int, Formula)> {
    let (mut count, mut parts) = (Int::ONE, Vec::new());
    for (p, e) in primes {
        count = count * p.pow(e - 1, &teacher.budget)? * (p - 1);
        parts.extend((*e > 1).then(|| Formula::from(p).pow(e - 1)));
        parts.push(Formula::from(p) - 1);
    }
    let equalities = applied("totient", [n]).equals(Formula::product(parts)).equals(&count);
    Ok((count, equalities))
}

pub(crate) fn teach_totient(teacher: &Teacher<'_>, n: &Int, given: &Int) -> Result<Vec<Step>> {
    teacher.lesson("totient-method", || {
        let primes = factors(teacher, n)?;
        let (count, equalities) = totient(teacher, n, &primes)?;
        require_agreement(count == *given)?;
        let mut steps = vec![step!(teacher, "totient-question", totient = applied("totient", [n]), n = n)];
        match primes[..] {
            [] => steps.push(step!(teacher, "totient-one")),
            [(_, 1)] => steps.push(step!(teacher, "totient-prime", n = n)),
            _ => steps.extend([
                step!(teacher, "totient-theorem"),
                step!(teacher, "modular-factor", n = n).fact(factored(n, &primes)),
            ]),
        }
        steps.push(step!(teacher, "modular-answer").fact(equalities));
        Ok(steps)
    })
}

/// The order of the unit `a` modulo `n`.
pub(crate) fn teach_order(teacher: &Teacher<'_>, a: &Int, n: &Int, given: &Int) -> Result<Vec<Step>> {
    teacher.lesson("order-method", || {
        require_small(&[a, n])?;
        let (mut order, equalities) = totient(teacher, n, &factors(teacher, n)?)?;
        let (primes, gcd) = (factors(teacher, &order)?, applied("gcd", [a, n]).equals(1));
        let mut steps = vec![
            step!(teacher, "order-question", a = a, n = n),
            step!(teacher, "order-theorem", gcd, a = a).fact(equalities).implying([gcd]),
        ];
        if !primes.is_empty() {
            let (start, mut trials) = (factored(&order, &primes), Vec::new());
            for (q, _) in &primes {
                while (&order % q).is_zero() {
                    let smaller = &order / q;
                    let power = a.pow_mod(&smaller, n, &teacher.budget)?;
                    let key = if power.is_one() { "order-divides" } else { "order-stays" };
                    let congruence = power_is(a, &smaller, &power, n);
                    trials.push(step!(teacher, key, congruence, q = q, k = &smaller).implying([congruence]));
                    if !power.is_one() {
                        break;
                    }
                    order = smaller;
                }
            }
            steps.push(step!(teacher, "order-descent", start).substeps(trials));
        }
        require_agreement(order == *given)?;
        let answer = applied("order", [a]).equals(&order).modulo(n);
        steps.push(step!(teacher, "order-answer", a = a, n = n, order).implying([answer]));
        Ok(steps)
    })
}

pub(crate) fn teach_primitive_root(teacher: &Teacher<'_>, n: &Int, given: Option<&Int>) -> Result<Vec<Step>> {
    teacher.lesson("generator-method", || {
        let primes = factors(teacher, n)?;
        let mut steps = vec![step!(teacher, "generator-question", n = n)];
        let odd_primes = primes.iter().filter(|(p, _)| p.is_odd()).count();
        let root = if *n <= 2 {
            steps.push(step!(teacher, "generator-trivial"));
            Some(n - 1)
        } else if *n == 4 || (odd_primes == 1 && n.trailing_zeros() <= 1) {
            steps.push(step!(teacher, "generator-theorem", outcome = "holds", n = factored(n, &primes)));
            Some(search(teacher, n, &primes, &mut steps)?)
        } else {
            let theorem = step!(teacher, "generator-theorem", outcome = "fails", n = factored(n, &primes));
            steps.push(theorem.implying([product(&primes).equals(n)]));
            None
        };
        require_agreement(root.as_ref() == given)?;
        steps.push(match root {
            Some(root) => {
                let answer = applied("primitive_root", [n]).equals(&root);
                step!(teacher, "generator-answer", n = n, root).implying([answer])
            }
            None => step!(teacher, "generator-none", n = n),
        });
        Ok(steps)
    })
}

/// Tries the units in turn, where they form a cyclic group.
fn search(teacher: &Teacher<'_>, n: &Int, primes: &[(Int, u64)], steps: &mut Vec<Step>) -> Result<Int> {
    let (count, equalities) = totient(teacher, n, primes)?;
    let divisors = factors(teacher, &count)?;
    let exponents: Vec<Int> = divisors.iter().map(|(q, _)| &count / q).collect();
    let (mut g, mut rows, mut claims) = (Int::ONE, Vec::new(), Vec::new());
    loop {
        g = g + 1;
        require_short(rows.len() < LESSON_ROWS)?;
        if !g.gcd(n, &teacher.budget)?.is_one() {
            continue;
        }
        let powers =
            exponents.iter().map(|k| g.pow_mod(k, n, &teacher.budget)).collect::<Result<Vec<_>>>()?;
        let generates = !powers.iter().any(Int::is_one);
        claims.extend(exponents.iter().zip(&powers).map(|(k, power)| power_is(&g, k, power, n)));
        let cells = std::iter::once(&g).chain(&powers).map(Into::into);
        rows.push(Vec::from_iter(cells.chain([say!(teacher, if generates { "yes" } else { "no" })])));
        if generates {
            break;
        }
    }
    let name = Formula::symbol("g");
    let header = std::iter::once(name.clone()).chain(exponents.iter().map(|k| name.pow(k))).map(Into::into);
    steps.push(step!(teacher, "generator-count").fact(equalities.equals(product(&divisors))));
    steps.push(
        step!(teacher, "generator-criterion", count, n = n)
            .table(header.chain([say!(teacher, "generator-generates")]), rows)
            .implying(claims),
    );
    Ok(g)
}
