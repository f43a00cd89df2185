//! What the lessons modulo n share: congruences and factorisations.

use crate::arith;
use crate::error::Result;
use crate::lesson::Teacher;
use crate::lesson::formula::{Formula, require_short};
use crate::num::Int;
use crate::num::thresholds::{LESSON_FACTORED_BITS, LESSON_INTEGER_BITS};
use crate::render::Step;
use crate::value::Domain;

impl Step {
    /// Displays a statement about integers, and claims it.
    pub(super) fn fact(self, statement: Formula) -> Self {
        self.equation(Domain::UNNAMED, statement)
    }

    /// Claims statements about integers, without displaying them.
    pub(super) fn implying(self, statements: impl IntoIterator<Item = Formula>) -> Self {
        self.claim(Domain::UNNAMED, statements)
    }
}

pub(super) fn require_small(numbers: &[&Int]) -> Result<()> {
    require_short(numbers.iter().all(|n| n.bits() <= LESSON_INTEGER_BITS))
}

pub(super) fn applied<const N: usize>(name: &str, arguments: [&Int; N]) -> Formula {
    Formula::call(name, arguments.map(Formula::from).each_ref())
}

/// `a^exponent ≡ residue (mod n)`.
pub(super) fn power_is(a: &Int, exponent: &Int, residue: &Int, n: &Int) -> Formula {
    Formula::Pow(Formula::from(a).into(), Formula::from(exponent).into()).equals(residue).modulo(n)
}

/// The prime factors of a positive `n`, if it is small enough to be factored at once.
pub(super) fn factors(teacher: &Teacher<'_>, n: &Int) -> Result<Vec<(Int, u64)>> {
    require_short(n.bits() <= LESSON_FACTORED_BITS)?;
    arith::factor(n, &teacher.budget)
}

pub(super) fn product(factors: &[(Int, u64)]) -> Formula {
    Formula::product(factors.iter().map(|(p, e)| Formula::from(p).pow(*e)))
}

/// `n = p^e⋯`, or `n` alone if it is its own factorisation.
pub(super) fn factored(n: &Int, factors: &[(Int, u64)]) -> Formula {
    let (n, product) = (Formula::from(n), product(factors));
    if n == product { n } else { n.equals(product) }
}
