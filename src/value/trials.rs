//! The search for a counterexample by trial, where functions or hypotheses rule out a count of roots.

use std::ops::Range;

use super::domain::Domain;
use super::form::{Atom, Form, Var};
use super::formal::Formal;
use super::forms::{Exponentials, Forms};
use super::hypotheses::{Hypotheses, Solved};
use super::ideal::Ideal;
use super::refute::{Counterexample, candidate, extend, fresh_names};
use super::solutions::{Point, visit_points};
use crate::budget::with_stack;
use crate::error::{ErrorKind, Result};
use crate::expr::Name;
use crate::num::word::large_primes;
use crate::num::{Int, Random, Rational};
use crate::poly::sparse::SparseRing;
use crate::ring::{Field, Ring, WordResidues};

/// Trials with small integers come first, then halves, other real numbers, then complex ones.
const INTEGER_TRIALS: u64 = 24;
const HALF_TRIALS: u64 = 36;
const REAL_TRIALS: u64 = 64;
const ALL_TRIALS: u64 = 240;
/// Trials spent on finding a simpler point than one already found.
const IMPROVING_TRIALS: u64 = 60;
/// Ideals with more terms are not searched for a simpler point.
const MAX_IMPROVED_TERMS: usize = 300;
/// Points of one trial that are looked at once one is good.
const IMPROVING_POINTS: usize = 6;
/// The trials of one search times the depth of what they evaluate, at the lowest precision and at all.
const TRIAL_LEVELS: usize = 200_000;
const PRECISE_TRIAL_LEVELS: usize = 1000;
/// Bytes within which a function or a power is evaluated at a point.
const TRIAL_MEMORY: u64 = 1 << 20;
/// The kinds of function that an arbitrary one is tried as.
const FUNCTION_KINDS: u64 = 15;

/// What a counterexample must meet.
#[derive(Clone, Copy)]
pub(crate) struct Search<'a> {
    pub(crate) forms: Forms<'a>,
    /// What must not vanish.
    pub(crate) goal: &'a Form,
    pub(crate) hypotheses: &'a Hypotheses,
    /// What must vanish identically in the symbols that get no value.
    pub(crate) laws: &'a [Form],
    pub(crate) symbols: &'a [Var],
}

impl Search<'_> {
    /// Tries the few smallest points.
    pub(crate) fn quickly(&self) -> Result<Option<Counterexample>> {
        self.by_trial(0..4, false)
    }

    pub(crate) fn thoroughly(&self) -> Result<Option<Counterexample>> {
        let count = if self.laws.is_empty() { ALL_TRIALS } else { 4 * ALL_TRIALS };
        match self.in_extensions(8, |search| search.by_trial(0..count, false))? {
            None if self.laws.is_empty() => self.by_trial(0..2, true),
            found => Ok(found),
        }
    }

    /// For rational functions: a point of `ideal`, which is that of the hypotheses or a larger one.
    pub(super) fn on(&self, ideal: &Ideal) -> Result<Option<Counterexample>> {
        let is_finite = (0..ideal.vars().len()).all(|k| ideal.bounds(k));
        let count = if is_finite || ideal.term_count() > MAX_IMPROVED_TERMS { 1 } else { IMPROVING_TRIALS };
        self.in_extensions(if is_finite { 1 } else { 16 }, |search| {
            search.run(0..count, Some(ideal), &Solved::default(), true)
        })
    }

    /// In characteristic p the field may be too small.
    fn in_extensions(
        &self,
        most: u64,
        attempt: impl Fn(&Search<'_>) -> Result<Option<Counterexample>>,
    ) -> Result<Option<Counterexample>> {
        let mut found = attempt(self)?;
        for degree in 2..=if self.forms.residues().is_integers() { 0 } else { most } {
            if found.is_none() {
                let field = extend(&self.forms, degree, self.symbols)?;
                found = attempt(&Search { forms: Forms::new(&field, self.forms.budget), ..*self })?;
            }
        }
        Ok(found)
    }

    fn by_trial(&self, trials: Range<u64>, is_precise: bool) -> Result<Option<Counterexample>> {
        let forms = &self.forms;
        let prepared = || {
            let (solved, mut rest) = self.hypotheses.solve(forms, &|var| var.name().is_some())?;
            // Equations with roots can be solved too. The others can only be checked.
            let is_opaque = |var: &Var| {
                matches!(var.atom(), Some(Atom::Apply(..) | Atom::Power(..) | Atom::Held(_)))
                    && !var.is_number()
            };
            rest.zero.retain(|form| !form.is_zero() && !form.any_var(&mut |var| is_opaque(var)));
            let ideal = || Formal::new(forms, &rest.zero)?.ideal(forms, &rest.zero, &[]);
            Ok((solved, (!rest.zero.is_empty()).then(ideal).transpose()?))
        };
        let Some((solved, ideal)) = self.tolerating(prepared())? else { return Ok(None) };
        let small = forms.budget.with_memory(TRIAL_MEMORY);
        Search { forms: Forms::new(forms.domain, &small), ..*self }.run(
            trials,
            ideal.as_ref(),
            &solved,
            is_precise,
        )
    }

    /// A point where something is undefined, undecided or too large proves nothing.
    fn tolerating<T>(&self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if error.kind() == ErrorKind::Limit => self.forms.budget.poll().map(|()| None),
            outcome => Ok(outcome.ok()),
        }
    }

    fn run(
        &self,
        trials: Range<u64>,
        ideal: Option<&Ideal>,
        solved: &Solved,
        is_precise: bool,
    ) -> Result<Option<Counterexample>> {
        let (forms, calls, mut random) = (&self.forms, self.calls(), Random::new(0));
        let mut best: Option<(u8, Counterexample)> = None;
        let is_rational = self.hypotheses.are_rational(forms, self.goal);
        let depth = self.all().map(Form::depth).max().unwrap_or(0).max(1);
        let most = if is_precise { PRECISE_TRIAL_LEVELS } else { TRIAL_LEVELS } / depth;
        for trial in trials.take(if self.symbols.is_empty() && calls.is_empty() { most.min(1) } else { most })
        {
            forms.budget.poll()?;
            let value = |symbol: &Var| {
                Ok((symbol.clone(), draw(forms, trial % ALL_TRIALS, is_rational, &mut random)?))
            };
            let wished: Point = self.symbols.iter().map(value).collect::<Result<_>>()?;
            let functions =
                calls.iter().map(|(name, arity)| function(forms, name, *arity, trial, &mut random));
            let functions: Vec<_> = functions.collect::<Result<_>>()?;
            let mut seen = 0;
            let mut visit = |domain: &Domain, point: &Point| {
                let chosen =
                    |wish: &(Var, Form)| point.iter().find(|pair| pair.0 == wish.0).unwrap_or(wish).clone();
                let point = wished.iter().map(chosen).collect();
                let example = Counterexample { point, functions: functions.clone(), domain: domain.clone() };
                if let Some(Some(example)) = self.tolerating(self.checked(example, solved, is_precise))? {
                    let rank = if ideal.is_some() { self.rank(&example) } else { 0 };
                    best = best.take().filter(|best| best.0 <= rank).or(Some((rank, example)));
                }
                seen += 1;
                Ok(best.as_ref().is_some_and(|best| best.0 <= 1 || seen >= IMPROVING_POINTS))
            };
            let outcome = match ideal {
                Some(ideal) => visit_points(forms, ideal, &wished, trial as usize, &mut visit),
                None => visit(forms.domain, &Point::new()).map(drop),
            };
            self.tolerating(outcome)?;
            if best.as_ref().is_some_and(|best| best.0 == 0 || !is_rational) {
                break;
            }
        }
        Ok(best.map(|best| best.1))
    }

    /// 0 for values of the ring itself, 1 for real ones, 2 for the rest.
    fn rank(&self, example: &Counterexample) -> u8 {
        let rank = |(_, value): &(Var, Form)| match value {
            _ if example.domain != *self.forms.domain => 2,
            _ if value.vars().iter().all(|var| var.name().is_some()) => 0,
            _ => 2 - u8::from(self.forms.is_real(value)),
        };
        example.point.iter().map(rank).max().unwrap_or(0)
    }

    fn all(&self) -> impl Iterator<Item = &Form> {
        self.hypotheses.all().chain(self.laws).chain([self.goal])
    }

    /// The arbitrary functions, with their numbers of arguments.
    fn calls(&self) -> Vec<(Name, usize)> {
        let mut calls = Vec::new();
        Form::any_var_of(self.all(), &mut |var| {
            if let (Some(Atom::Apply(name, arguments)), true) = (var.atom(), var.is_arbitrary_call()) {
                calls.push((name.clone(), arguments.len()));
            }
            false
        });
        calls.sort();
        calls.dedup();
        calls
    }

    /// The example with the solved symbols worked out, if it then meets everything.
    fn checked(
        &self,
        mut example: Counterexample,
        solved: &Solved,
        is_precise: bool,
    ) -> Result<Option<Counterexample>> {
        for (symbol, form) in solved.0.iter().rev() {
            let value = example.value(&self.forms, form)?;
            example.point.iter_mut().filter(|pair| pair.0 == *symbol).for_each(|pair| pair.1 = value.clone());
        }
        let (there, mut value_of) =
            (Forms::new(&example.domain, self.forms.budget), example.values(self.forms.budget));
        for form in self.laws.iter().chain(&self.hypotheses.zero) {
            let value = value_of(form)?;
            if !value.is_zero()
                && (there.is_plainly_nonzero(&value)?
                    || !Exponentials::numerators(&there, &[value])?[0].is_zero())
            {
                return Ok(None);
            }
        }
        let test = if is_precise { Forms::is_surely_nonzero } else { Forms::is_plainly_nonzero };
        for form in std::iter::once(self.goal).chain(&self.hypotheses.nonzero) {
            if !is_nonzero_residue(&there, form, &example.point)? && !test(&there, &value_of(form)?)? {
                return Ok(None);
            }
        }
        drop(value_of);
        Ok(Some(example))
    }
}

/// Whether the value at an integer point is not zero modulo a prime, where huge powers cost nothing.
fn is_nonzero_residue(forms: &Forms<'_>, form: &Form, point: &Point) -> Result<bool> {
    fn residue(field: WordResidues<'_>, form: &Form, point: &Point) -> Result<Option<u64>> {
        let value = |var: &Var| match var.atom() {
            Some(Atom::Held(inner)) => with_stack(|| residue(field, inner, point)),
            _ => Ok(point
                .iter()
                .find(|pair| pair.0 == *var)
                .and_then(|pair| Some(field.int(pair.1.as_integer()?)))),
        };
        let Some(values) = form.vars().iter().map(value).collect::<Result<Option<Vec<_>>>>()? else {
            return Ok(None);
        };
        let ring = SparseRing::new(field, values.len());
        let [top, bottom] = [form.numerator(), form.denominator()]
            .map(|part| ring.evaluate(&ring.map(&part, |c| field.int(c)), &values));
        field.divide_exact(&top?, &bottom?)
    }
    let Some(prime) = large_primes().next().filter(|_| forms.residues().is_integers()) else {
        return Ok(false);
    };
    Ok(residue(WordResidues::new(prime, forms.budget), form, point)?.is_some_and(|value| value != 0))
}

/// A value for a symbol. Some claims fail only between the integers, far out, or across a branch cut.
fn draw(forms: &Forms<'_>, trial: u64, is_rational: bool, random: &mut Random) -> Result<Form> {
    let rank = if trial < 4 { trial } else { random.below(2 + trial.min(REAL_TRIALS) / 4) };
    let integer = candidate(forms, rank)?.unwrap_or(Form::ONE);
    if trial < INTEGER_TRIALS || !forms.residues().is_integers() {
        return Ok(integer);
    }
    if trial < HALF_TRIALS {
        return forms.div(&integer, &[1, 2, 2][random.below(3) as usize].into());
    }
    if (REAL_TRIALS..REAL_TRIALS + 4).contains(&trial) {
        return forms.mul(&candidate(forms, trial - REAL_TRIALS)?.unwrap_or(integer), &Form::i());
    }
    let kind = random.below(if is_rational {
        1
    } else if trial < REAL_TRIALS {
        4
    } else {
        9
    });
    let mut pick = |values: &[i64]| Int::from(values[random.below(values.len() as u64) as usize]);
    let (small, large) = (pick(&[1, -1, 2, -2, 3, -3, 4]), pick(&[4, -4, 7, -7, 10, -10, 100, -100]));
    let fraction = |denominator| Rational::new(small.clone(), denominator, forms.budget).map(Form::from);
    match kind {
        0 => fraction(pick(&[2, 2, 3, 5, 5, 7, 101])),
        1 => forms.mul(&fraction(pick(&[1, 1, 2, 3, 4, 6]))?, &Form::of_atom(Atom::Pi)),
        2 => Ok(large.into()),
        3 => Ok(integer),
        4 | 5 => forms.mul(&small.into(), &Form::i()),
        6 => forms.mul(&large.into(), &Form::i()),
        _ => forms.add(&integer, &forms.mul(&if kind == 7 { small } else { large }.into(), &Form::i())?),
    }
}

/// A function to try for an arbitrary one: polynomials, and the simplest that meet the usual axioms.
fn function(
    forms: &Forms<'_>,
    name: &Name,
    arity: usize,
    trial: u64,
    random: &mut Random,
) -> Result<(Name, Vec<Var>, Form)> {
    let names = fresh_names(forms.domain, &[]).filter(|name| name.as_str() >= "t");
    let parameters: Vec<Var> = names.take(arity).map(Var::Symbol).collect();
    let all: Vec<Form> = parameters.iter().cloned().map(Form::of_var).collect();
    let (sum, product) = (forms.sum(all.iter())?, forms.product(all.iter())?);
    let mut uneven = |shift: u64, is_scaled: bool| {
        let term = |(parameter, k): (&Var, u64)| {
            let scale = if is_scaled { candidate(forms, random.below(7))? } else { None };
            forms.mul(&scale.unwrap_or(Form::ONE), &forms.monomial(parameter, k + shift)?)
        };
        forms.sum(parameters.iter().zip(1..).map(term).collect::<Result<Vec<_>>>()?.iter())
    };
    let (even, scaled) = (uneven((trial + 1) % 3, false)?, uneven(trial % 3, true)?);
    let value = match if trial < 4 { 0 } else { random.below(FUNCTION_KINDS) } {
        0 => even,
        1 => sum,
        2 => product,
        3 => Form::ZERO,
        4 => forms.one(),
        5 => forms.neg(&sum),
        6 => forms.add(&sum, &forms.one())?,
        7 => forms.add(&sum, &sum)?,
        8 => all[all.len() - 1].clone(),
        kind @ 9..=12 if forms.residues().is_integers() => {
            forms.apply(["exp", "cos", "sin", "conjugate"][kind as usize - 9], &[sum])?
        }
        _ => forms.add(&scaled, &candidate(forms, random.below(5))?.unwrap_or(Form::ONE))?,
    };
    Ok((name.clone(), parameters, value))
}
