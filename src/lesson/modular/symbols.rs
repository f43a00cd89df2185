//! The symbols of Legendre and Jacobi, by quadratic reciprocity.

use super::common::{applied, factored, factors, require_small};
use crate::error::Result;
use crate::lesson::builder::Chain;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::Int;
use crate::num::thresholds::LESSON_ROWS;
use crate::render::Step;
use crate::value::Domain;

/// `name` is `legendre`, whose numerators are factored into primes, or `jacobi`, whose need not be.
pub(crate) fn teach(
    teacher: &Teacher<'_>,
    name: &'static str,
    a: &Int,
    n: &Int,
    given: &Int,
) -> Result<Vec<Step>> {
    teacher.lesson("symbol-method", || {
        require_small(&[a, n])?;
        let symbol = applied(name, [a, n]);
        let (value, chain) = evaluate(teacher, name, a, n)?;
        require_agreement(value == *given)?;
        let meaning = match (name, value.to_i64()) {
            (_, Some(0)) => "shared",
            (_, Some(-1)) => "nonsquare",
            ("legendre", _) => "square",
            _ => "open",
        };
        let answer = symbol.equals(given);
        Ok(vec![
            step!(teacher, "symbol-question", kind = name, symbol, n = n),
            step!(teacher, "symbol-laws", kind = name).chain(Domain::UNNAMED, &chain),
            step!(teacher, "symbol-answer", answer, meaning = meaning, a = a, n = n).implying([answer]),
        ])
    })
}

/// The value, and the chain that reaches it by one law at a time.
pub(super) fn evaluate(teacher: &Teacher<'_>, name: &str, a: &Int, n: &Int) -> Result<(Int, Chain)> {
    let mut chain = Chain::new(applied(name, [a, n]));
    let (mut sign, mut pending) = (1, vec![(a.clone(), n.clone())]);
    while let Some((a, n)) = pending.pop() {
        require_short(chain.links.len() < 2 * LESSON_ROWS)?;
        let (factor, symbols, law) = apply_law(teacher, name, &a, &n)?;
        sign *= factor;
        pending.extend(symbols.into_iter().rev());
        pending.retain(|_| sign != 0);
        let symbols = pending.iter().rev().map(|(a, n)| applied(name, [a, n]));
        chain.link(Formula::product(std::iter::once(sign.into()).chain(symbols)), law);
    }
    Ok((sign.into(), chain))
}

/// A number and the symbols that it multiplies, with the law that gives them.
type Rewriting = (i32, Vec<(Int, Int)>, Phrase);

fn apply_law(teacher: &Teacher<'_>, name: &str, a: &Int, n: &Int) -> Result<Rewriting> {
    let class = |a: &Int, modulus: i64| Formula::from(a).equals(&(a % modulus)).modulo(&Int::from(modulus));
    let over_n = |numerators: Vec<Int>| numerators.into_iter().map(|a| (a, n.clone())).collect();
    let sign = |is_negative| if is_negative { -1 } else { 1 };
    Ok(if n.is_one() {
        (1, Vec::new(), say!(teacher, "symbol-empty"))
    } else if a.abs() >= *n {
        let congruence = Formula::from(a).equals(&(a % n)).modulo(n);
        (1, over_n(vec![a % n]), say!(teacher, "symbol-reduce", congruence))
    } else if a.is_zero() {
        (0, Vec::new(), say!(teacher, "symbol-zero", n = n))
    } else if a.is_one() {
        (1, Vec::new(), say!(teacher, "symbol-one"))
    } else if *a == -1 {
        (sign(n % 4 == 3), Vec::new(), say!(teacher, "symbol-minus-one", class = class(n, 4)))
    } else if a.is_negative() {
        (1, over_n(vec![(-1).into(), -a]), say!(teacher, "symbol-sign"))
    } else if *a == 2 {
        (sign(n % 8 == 3 || n % 8 == 5), Vec::new(), say!(teacher, "symbol-two", class = class(n, 8)))
    } else {
        let twos = a.trailing_zeros();
        let mut parts =
            if name == "legendre" { factors(teacher, a)? } else { vec![(2.into(), twos), (a >> twos, 1)] };
        parts.retain(|(part, e)| *e > 0 && !part.is_one());
        if !matches!(parts[..], [(_, 1)]) {
            let key = if parts.iter().any(|(_, e)| *e > 1) { "symbol-squares" } else { "symbol-product" };
            let law = say!(teacher, key, product = factored(a, &parts));
            (1, over_n(parts.into_iter().filter(|(_, e)| e % 2 == 1).map(|part| part.0).collect()), law)
        } else if let Some(even) = [a, n].into_iter().find(|&m| m % 4 == 1) {
            (1, vec![(n.clone(), a.clone())], say!(teacher, "symbol-flip", class = class(even, 4)))
        } else {
            let class = Formula::from(a).equals(n).equals(3).modulo(4);
            (-1, vec![(n.clone(), a.clone())], say!(teacher, "symbol-flip", class))
        }
    })
}
