//! Ruler and compass: a number is constructible when the Galois group of its minimal polynomial is a 2-group.

use crate::arith::small::totient;
use crate::budget::with_stack;
use crate::error::Result;
use crate::galois::stem::has_two_group;
use crate::value::form::{Atom, Form, Var};
use crate::value::forms::Forms;

/// For an algebraic number, or an element of a number field.
pub(crate) fn is_constructible(forms: &Forms<'_>, number: &Form) -> Result<bool> {
    if let Some(verdict) = by_shape(number) {
        return Ok(verdict);
    }
    let rationals = super::writer::rationals();
    let over = Forms::new(&rationals, forms.budget);
    let minimal = forms.number_minimal_polynomial(number, &over)?;
    has_two_group(&over.cleared(&minimal)?, forms.budget)
}

/// Constructible numbers form a field that is closed under square roots.
fn by_shape(number: &Form) -> Option<bool> {
    let verdicts = Vec::from_iter(number.vars().iter().map(|var| with_stack(|| of_atom(var))));
    let mut doubtful = (0..verdicts.len()).filter(|&k| verdicts[k] != Some(true));
    match (doubtful.next(), doubtful.next()) {
        (None, _) => Some(true),
        // It is a·t + b, for constructible numbers of which `a` is one term and so not zero.
        (Some(k), None) if number.is_polynomial() => {
            let poly = number.numerator();
            verdicts[k].filter(|_| (0..poly.len()).map(|term| poly.exponent(term, k)).sum::<u64>() == 1)
        }
        _ => None,
    }
}

fn of_atom(var: &Var) -> Option<bool> {
    // The fields of these angles are abelian, and of index a power of 2 in one another.
    let of_angle = |n: u64| Some(totient(usize::try_from(n).ok()?).is_power_of_two());
    match (var.atom()?, var.circular()) {
        (_, Some((_, _, n))) => of_angle(n),
        (Atom::Root { radicand, degree, .. }, _) if *radicand == Form::from(-1) => of_angle(*degree),
        (Atom::Root { radicand, degree, .. }, _) if degree.is_power_of_two() => by_shape(radicand),
        (Atom::Root { exact: true, .. }, _) => Some(false),
        (Atom::RootOf(set, _), _) if !set.degree().is_power_of_two() => Some(false),
        _ => None,
    }
}
