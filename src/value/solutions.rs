//! Points of the set where an ideal vanishes.

use super::domain::Domain;
use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::ideal::Ideal;
use super::refute::{candidate, fresh_names};
use super::structures::quotient;
use crate::budget::with_stack;
use crate::error::Result;
use crate::num::Rational;
use crate::poly::groebner::Order;
use crate::ring::{Field, Ring};

/// Values tried for a variable that can take all but a few.
const MAX_VALUES: u64 = 40;

pub(super) type Point = Vec<(Var, Form)>;

/// Looks at a point and the ring of its values, and says whether to stop.
pub(super) type Visitor<'a> = &'a mut dyn FnMut(&Domain, &Point) -> Result<bool>;

/// Fixes variables, at their `wished` values where it can, until finitely many points are left, and visits
/// those. `turn` varies which variables are fixed.
pub(super) fn visit_points(
    forms: &Forms<'_>,
    ideal: &Ideal,
    wished: &Point,
    turn: usize,
    visit: Visitor<'_>,
) -> Result<()> {
    let (mut ideal, mut point) = (ideal.clone(), Point::new());
    'fixing: while !(0..ideal.vars().len()).all(|k| ideal.bounds(k)) {
        let (basis, mut places) = (ideal.basis(forms)?, Vec::from_iter(0..ideal.vars().len()));
        places.rotate_left(turn % ideal.vars().len());
        places.sort_by_key(|&k| ideal.vars()[k].is_auxiliary());
        for k in places {
            let mut others = ideal.vars().to_vec();
            let var = others.remove(k);
            let mut values =
                Vec::from_iter(wished.iter().find(|wish| wish.0 == var).map(|wish| wish.1.clone()));
            for rank in 0..if ideal.bounds(k) { 0 } else { MAX_VALUES } {
                values.extend(candidate(forms, rank)?);
            }
            for value in values {
                let pair = [(var.clone(), value)];
                let images =
                    basis.iter().map(|poly| forms.substitute(poly, &pair)).collect::<Result<Vec<_>>>()?;
                let smaller = Ideal::new(forms, &images, others.clone(), Order::Grevlex)?;
                if !smaller.is_unit() {
                    ideal = smaller;
                    point.extend(pair);
                    continue 'fixing;
                }
            }
        }
        return Ok(());
    }
    // The auxiliary variables come first, so that the lex basis eliminates them.
    let mut vars = ideal.vars().to_vec();
    vars.sort_by_key(|var| !var.is_auxiliary());
    let mut basis = Ideal::new(forms, &ideal.basis(forms)?, vars.clone(), Order::Lex)?.basis(forms)?;
    basis.retain(|poly| !poly.vars().iter().any(Var::is_auxiliary));
    vars.retain(|var| !var.is_auxiliary());
    let taken: Vec<Var> = wished.iter().map(|wish| wish.0.clone()).collect();
    extend_point(forms, &basis, &vars, &taken, &point, visit).map(drop)
}

/// Solves a lex basis from its last variable up. The least polynomial left in that variable divides the
/// others (Gianni, Kalkbrener).
fn extend_point(
    forms: &Forms<'_>,
    basis: &[Form],
    vars: &[Var],
    taken: &[Var],
    point: &Point,
    visit: Visitor<'_>,
) -> Result<bool> {
    let Some((var, others)) = vars.split_last() else { return visit(forms.domain, point) };
    let univariate = basis.iter().filter(|poly| others.iter().all(|other| poly.position(other).is_none()));
    let degrees = univariate.filter_map(|poly| Some((poly.numerator().degree(poly.position(var)?), poly)));
    let Some((_, poly)) = degrees.min() else { return Ok(false) };
    let mut factors = vec![poly.clone()];
    if forms.can_factor(poly) && poly.vars().iter().all(|var| !var.is_number()) {
        factors =
            forms.factor(poly, Method::Fastest)?.factors.into_iter().map(|(factor, _)| factor).collect();
    }
    for factor in &factors {
        for (domain, root) in roots(forms, factor, var, taken)? {
            let (there, pair) = (Forms::new(&domain, forms.budget), [(var.clone(), root)]);
            let images =
                basis.iter().map(|poly| there.substitute(poly, &pair)).collect::<Result<Vec<_>>>()?;
            let point = [&point[..], &pair].concat();
            if with_stack(|| extend_point(&there, &images, others, taken, &point, visit))? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Some roots of a polynomial, each with a field that holds it: numbers if possible, the real ones first.
fn roots(forms: &Forms<'_>, poly: &Form, var: &Var, taken: &[Var]) -> Result<Vec<(Domain, Form)>> {
    let (domain, dense) = (forms.domain, forms.dense(poly, var)?);
    let is_complex = forms.residues().is_integers() && domain.generators().is_empty();
    let here = |roots: Vec<Form>| Ok(roots.into_iter().map(|root| (domain.clone(), root)).collect());
    match dense.coefficients() {
        [] | [_] => Ok(Vec::new()),
        [b, a] => here(vec![forms.div(&forms.neg(b), a)?]),
        all if is_complex && all.iter().all(Form::is_number) => {
            let mut roots = Forms::new(Domain::UNNAMED, forms.budget).complex_roots(&dense)?;
            roots
                .sort_by_key(|root| (root.as_rational().is_none(), !forms.is_real(root), root.is_negative()));
            here(roots)
        }
        [c, b, a] if is_complex && domain.parameters().is_empty() => {
            let square = forms.sub(&forms.mul(b, b)?, &forms.product([a, c, &4.into()].into_iter())?)?;
            let root = forms.apply("sqrt", &[square])?;
            let solution = |root: &Form| forms.div(&forms.sub(root, b)?, &forms.add(a, a)?);
            here(vec![solution(&root)?, solution(&forms.neg(&root))?])
        }
        [c, middle @ .., a]
            if is_complex && domain.parameters().is_empty() && middle.iter().all(Form::is_zero) =>
        {
            let exponent = Rational::new(1.into(), dense.degree().into(), forms.budget)?;
            here(vec![forms.raise(&forms.div(&forms.neg(c), a)?, &exponent.into())?])
        }
        _ => {
            let mut factors = vec![poly.clone()];
            if forms.can_factor(poly) {
                factors =
                    forms.factor(poly, Method::Fastest)?.factors.into_iter().map(|entry| entry.0).collect();
            }
            let name = Var::Symbol(fresh_names(domain, taken).next().unwrap_or_default());
            let mut found = Vec::new();
            for factor in factors {
                let modulus = forms.of_dense(&forms.dense(&factor, var)?, &name)?;
                let field = quotient(domain, &name, &modulus, forms.budget)?;
                if field.is_integral() == Some(true) {
                    let root = Forms::new(&field, forms.budget).monomial(&name, 1)?;
                    found.push((field, root));
                }
            }
            Ok(found)
        }
    }
}

impl Forms<'_> {
    /// Whether the form is shown to be a real number.
    pub(super) fn is_real(&self, form: &Form) -> bool {
        self.residues().is_integers() && matches!(self.real_sign(form), Ok(Some(_)))
    }
}
