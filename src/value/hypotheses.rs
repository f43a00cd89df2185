//! What follows formally from some equations and inequations.

use super::form::{Form, Var};
use super::formal::Formal;
use super::forms::{Exponentials, Forms};
use super::ideal::{Ideal, cofactors};
use super::scalar::Scalar;
use crate::error::{ErrorKind, Result};
use crate::poly::groebner::Order;
use crate::ring::{Field, Ring};

/// How many times the solved equations are put into a form in which they keep coming up.
const MAX_PASSES: usize = 4;

/// One hypothesis as it was stated: the difference of its sides, and whether they are equal.
#[derive(Clone, Debug)]
pub(crate) struct Assumption {
    pub(crate) gap: Scalar,
    pub(crate) is_zero: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Hypotheses {
    pub(crate) zero: Vec<Form>,
    pub(crate) nonzero: Vec<Form>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Consequence {
    /// Nothing satisfies the hypotheses.
    Vacuous,
    Follows,
    /// For rational functions, the claim is then false.
    Open,
}

/// `multiplier·goal^power = Σ cofactors[k]·zero[k]`, where the multiplier is a product of non-zero forms.
pub(crate) struct Combination {
    pub(crate) multiplier: Form,
    pub(crate) power: u64,
    pub(crate) cofactors: Vec<Form>,
}

/// Variables with their values, each of which may involve the variables after it.
#[derive(Default)]
pub(crate) struct Solved(pub(crate) Vec<(Var, Form)>);

impl Solved {
    pub(crate) fn put_into(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        let mut form = form.clone();
        for _ in 0..MAX_PASSES {
            let before = form.clone();
            for pair in &self.0 {
                if form.vars().iter().any(|var| var.contains(&pair.0)) {
                    form = forms.substitute(&form, std::slice::from_ref(pair))?;
                }
            }
            if form == before {
                break;
            }
        }
        Ok(form)
    }
}

impl Hypotheses {
    /// The assumptions in the ring of `forms`. Each also says that its own sides are defined.
    pub(crate) fn of(forms: &Forms<'_>, assumptions: &[Assumption]) -> Result<Self> {
        let mut this = Self::default();
        for Assumption { gap, is_zero } in assumptions {
            let gap = gap.clone().into_domain(forms.domain, forms.budget)?;
            if *is_zero { &mut this.zero } else { &mut this.nonzero }.push(forms.numerator(&gap.form)?);
            this.nonzero.extend_from_slice(gap.conditions.as_slice());
        }
        Ok(this)
    }

    pub(crate) fn with(&self, zero: &[Form], nonzero: &[Form]) -> Self {
        Self { zero: [&self.zero, zero].concat(), nonzero: [&self.nonzero, nonzero].concat() }
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Form> {
        self.zero.iter().chain(&self.nonzero)
    }

    pub(crate) fn are_rational(&self, forms: &Forms<'_>, goal: &Form) -> bool {
        self.all().chain([goal]).all(|form| forms.is_rational_function(form))
    }

    fn map(&self, mut image: impl FnMut(&Form) -> Result<Form>) -> Result<Self> {
        let mut all = |forms: &[Form]| forms.iter().map(&mut image).collect::<Result<Vec<_>>>();
        Ok(Self { zero: all(&self.zero)?, nonzero: all(&self.nonzero)? })
    }

    /// Whether `goal` vanishes wherever the hypotheses hold.
    pub(crate) fn imply(&self, forms: &Forms<'_>, goal: &Form) -> Result<Consequence> {
        if self.are_rational(forms, goal) {
            return self.imply_formally(forms, goal);
        }
        let solved = self.solve(forms, &|_| true).and_then(|(solved, rest)| {
            let (goal, ideal) = (solved.put_into(forms, goal)?, rest.polynomial_part(forms)?);
            let Some(ideal) = ideal else { return Ok((goal, rest)) };
            let mut reduced = inside_reduced(forms, &ideal);
            Ok((reduced(&goal)?, rest.map(reduced)?))
        });
        let (goal, rest) = match solved {
            // Something is not defined where the equations hold.
            Err(error) if error.kind() == ErrorKind::Domain => return Ok(Consequence::Vacuous),
            solved => solved?,
        };
        let goal = if forms.cancels_unexpanded(&goal)? { Form::ZERO } else { goal };
        let all: Vec<Form> = rest.all().chain([&goal]).cloned().collect();
        let mut zero = Exponentials::numerators(forms, &all)?;
        let (goal, nonzero) = (zero.pop().unwrap_or(goal), zero.split_off(rest.zero.len()));
        Self { zero, nonzero }.imply_formally(forms, &goal)
    }

    /// By the Nullstellensatz, with an inverse for each form that is not zero (Rabinowitsch).
    fn imply_formally(&self, forms: &Forms<'_>, goal: &Form) -> Result<Consequence> {
        let has_cube_root = goal.vars().iter().any(|var| var.argument_of("cbrt").is_some());
        if self.nonzero.iter().any(Form::is_zero) {
            return Ok(Consequence::Vacuous);
        }
        if self.zero.iter().all(Form::is_zero) && !has_cube_root {
            return Ok(if goal.is_zero() { Consequence::Follows } else { Consequence::Open });
        }
        let formal = Formal::new(forms, self.all().chain([goal]))?;
        let ideal = formal.ideal(forms, &self.zero, &self.nonzero)?;
        if ideal.is_unit() {
            return Ok(Consequence::Vacuous);
        }
        let follows = ideal.inverting(forms, &[formal.image(forms, goal)?])?.is_unit();
        Ok(if follows { Consequence::Follows } else { Consequence::Open })
    }

    /// Solves each equation that is linear in an `eligible` variable, and returns the hypotheses left.
    pub(crate) fn solve(&self, forms: &Forms<'_>, eligible: &dyn Fn(&Var) -> bool) -> Result<(Solved, Self)> {
        let (mut solved, mut zero) = (Solved::default(), Vec::new());
        for equation in &self.zero {
            forms.budget.poll()?;
            let equation = forms.numerator(&solved.put_into(forms, equation)?)?;
            let mut vars: Vec<&Var> = equation.vars().iter().filter(|var| eligible(var)).collect();
            vars.sort_by_cached_key(|var| (var.is_arbitrary_call(), var.name().is_some(), var.weight()));
            let solution =
                vars.into_iter().rev().find_map(|var| solved_for(forms, &equation, var).transpose());
            let solution = solution.transpose()?;
            // A root or a sine has relations of its own, which the equation must still meet.
            if solution.as_ref().is_none_or(|(var, _)| var.atom().is_some() && !var.is_arbitrary_call()) {
                zero.push((solved.0.len() + usize::from(solution.is_some()), equation));
            }
            solved.0.extend(solution);
        }
        let zero = zero.iter().map(|(k, equation)| Solved(solved.0[*k..].to_vec()).put_into(forms, equation));
        let nonzero = self.nonzero.iter().map(|form| solved.put_into(forms, form));
        let rest = Self { zero: zero.collect::<Result<_>>()?, nonzero: nonzero.collect::<Result<_>>()? };
        Ok((solved, rest))
    }

    /// The ideal of the equations that are polynomials in symbols.
    fn polynomial_part(&self, forms: &Forms<'_>) -> Result<Option<Ideal>> {
        let zero = self.zero.iter().filter(|form| !form.is_zero() && forms.is_rational_function(form));
        let zero: Vec<Form> = zero.cloned().collect();
        let ideal = || Ideal::new(forms, &zero, forms.symbols_of(&zero), Order::Grevlex);
        Ok((!zero.is_empty()).then(ideal).transpose()?.filter(|ideal| !ideal.is_unit()))
    }

    /// Forms that equal `form` under the hypotheses: first its normal form, then others that may be shorter.
    pub(crate) fn reductions(&self, forms: &Forms<'_>, form: &Form) -> Result<Vec<Form>> {
        let (solved, rest) = self.solve(forms, &|var| var.atom().is_some())?;
        let mut form = solved.put_into(forms, form)?;
        if let Some(ideal) = rest.polynomial_part(forms)? {
            form = inside_reduced(forms, &ideal)(&form)?;
        }
        let plain = |all: &[Form]| {
            Vec::from_iter(all.iter().filter(|form| forms.is_rational_function(form)).cloned())
        };
        let (zero, mut found) = (plain(&rest.zero), Vec::new());
        let vars = forms.symbols_of(zero.iter().chain(&rest.nonzero));
        for vars in [vars.clone(), vars.into_iter().rev().collect()] {
            let ideal = Ideal::new(forms, &zero, vars, Order::Grevlex)?;
            let inverted = fraction_reduced(forms, &form, &ideal.inverting(forms, &plain(&rest.nonzero))?)?;
            let reduced = fraction_reduced(forms, &form, &ideal)?;
            let is_better =
                !inverted.vars().iter().any(Var::is_auxiliary) && inverted.weight() < reduced.weight();
            found.push(if is_better { inverted } else { reduced });
        }
        Ok(found)
    }

    /// Why a rational `goal` follows from rational hypotheses, as it must.
    pub(crate) fn combination(&self, forms: &Forms<'_>, goal: &Form) -> Result<Option<Combination>> {
        let vars = forms.symbols_of(self.all().chain([goal]));
        let ideal = Ideal::new(forms, &self.zero, vars.clone(), Order::Grevlex)?;
        let factors: Vec<&Form> = self.nonzero.iter().chain([goal]).collect();
        let product = |exponents: &[u64]| {
            let mut powers = factors.iter().zip(exponents).map(|(factor, &e)| forms.pow(factor, &e.into()));
            powers.try_fold(forms.one(), |product, power| forms.mul(&product, &power?))
        };
        let is_member =
            |exponents: &[u64]| ideal.reduce(forms, &product(exponents)?).map(|rest| rest.is_zero());
        let mut exponents = vec![1; factors.len()];
        while !is_member(&exponents)? {
            exponents.iter_mut().for_each(|exponent| *exponent += 1);
        }
        for k in (0..factors.len()).rev() {
            while exponents[k] > u64::from(k == self.nonzero.len()) {
                exponents[k] -= 1;
                if !is_member(&exponents)? {
                    exponents[k] += 1;
                    break;
                }
            }
        }
        let (multiplier, power) = (product(&exponents[..self.nonzero.len()])?, exponents[self.nonzero.len()]);
        let found = cofactors(forms, &self.zero, &product(&exponents)?, &vars)?;
        Ok(found.map(|cofactors| Combination { multiplier, power, cofactors }))
    }
}

/// The value of `var`, if the equation is linear in it with a constant coefficient.
fn solved_for(forms: &Forms<'_>, equation: &Form, var: &Var) -> Result<Option<(Var, Form)>> {
    if forms.is_coefficient(var) || !forms.is_polynomial_in(equation, var) {
        return Ok(None);
    }
    match forms.coefficients_in(equation, var)?.first() {
        Some((1, slope)) if slope.vars().iter().all(|var| forms.is_coefficient(var)) => {
            Ok(Some((var.clone(), forms.sub(&Form::of_var(var.clone()), &forms.div(equation, slope)?)?)))
        }
        _ => Ok(None),
    }
}

fn fraction_reduced(forms: &Forms<'_>, form: &Form, ideal: &Ideal) -> Result<Form> {
    forms
        .div(&ideal.reduce(forms, &forms.numerator(form)?)?, &ideal.reduce(forms, &forms.denominator(form)?)?)
}

/// Puts the arguments of the atoms of forms in normal form, so that equal ones meet.
fn inside_reduced(forms: &Forms<'_>, basis: &Ideal) -> impl FnMut(&Form) -> Result<Form> {
    let kept =
        |var: &Var| (var.atom().is_some() && forms.is_coefficient(var)).then(|| Form::of_var(var.clone()));
    forms.atom_map(kept, |atom, inner| {
        let reduced = inner.iter().map(|inner| fraction_reduced(forms, inner, basis));
        forms.rebuilt(atom, &reduced.collect::<Result<Vec<_>>>()?)
    })
}
