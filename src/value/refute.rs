//! The search for a small point at which a form does not vanish.

use super::conditions::Conditions;
use super::domain::Domain;
use super::form::{Atom, Form, Var};
use super::forms::Forms;
use super::structures::{finite_field, quotient};
use crate::error::{ErrorKind, Result};
use crate::expr::Name;
use crate::num::word::large_primes;
use crate::num::{Int, Random, Rational};
use crate::poly::sparse::SparseRing;
use crate::poly::{PolyRing, extension};
use crate::ring::{FiniteField, Ring, WordResidues};

/// Points tried for an expression with functions, where no count of roots promises an end.
const MAX_TRIALS: u64 = 60;

#[derive(Clone, Debug)]
pub(crate) struct Counterexample {
    pub(crate) point: Vec<(Var, Form)>,
    /// Arbitrary functions, each as its parameters and its value.
    pub(crate) functions: Vec<(Name, Vec<Var>, Form)>,
    /// The claim's ring, or an extension if that has no such point.
    pub(crate) domain: Domain,
}

impl Counterexample {
    /// The value of `form` there.
    pub(crate) fn value(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        let forms = Forms::new(&self.domain, forms.budget);
        forms.interpret(form, &self.point, &|name, arguments| {
            let chosen = self
                .functions
                .iter()
                .find(|(known, parameters, _)| known == name && parameters.len() == arguments.len());
            let call = |(_, parameters, value): &(Name, Vec<Var>, Form)| {
                forms.substitute(
                    value,
                    &parameters.iter().cloned().zip(arguments.iter().cloned()).collect::<Vec<_>>(),
                )
            };
            chosen.map(call).transpose()
        })
    }
}

/// A point where `difference` is not zero and the `conditions` hold, giving a value to each of `symbols`.
pub(crate) fn refute(
    forms: &Forms<'_>,
    difference: &Form,
    conditions: &Conditions,
    symbols: &[Var],
) -> Result<Option<Counterexample>> {
    let nonzero: Vec<Form> = std::iter::once(difference).chain(conditions.as_slice()).cloned().collect();
    let is_plain = |var: &Var| var.name().is_some() || var.is_number() || var.atom() == Some(&Atom::Pi);
    let plain = nonzero.iter().all(|form| form.vars().iter().all(is_plain));
    let mut domain = forms.domain.clone();
    for degree in 2..=64 {
        let here = Forms::new(&domain, forms.budget);
        let found = if plain {
            one_symbol_at_a_time(&here, &nonzero, symbols)?
        } else {
            by_trial(&here, &nonzero, symbols)?
        };
        if found.is_some() || forms.residues().is_integers() || (!plain && degree > 8) {
            return Ok(found);
        }
        domain = extend(forms, degree, symbols)?;
    }
    Ok(None)
}

/// The values to try, the smallest first.
fn candidate(forms: &Forms<'_>, rank: u64) -> Result<Option<Form>> {
    let index = Int::from([1, 2, 0].get(rank as usize).copied().unwrap_or(rank));
    if forms.residues().is_integers() {
        return Ok(Some(Form::from(if rank < 3 {
            index
        } else if rank % 2 == 1 {
            -(index / 2)
        } else {
            index / 2 + 1
        })));
    }
    let is_element =
        index.log2() < forms.characteristic().log2() * forms.degree() as f64 - 1e-9 || index.is_zero();
    is_element.then(|| forms.element(&index)).transpose()
}

/// A non-zero polynomial stays so for all but a few values of any one variable.
fn one_symbol_at_a_time(
    forms: &Forms<'_>,
    nonzero: &[Form],
    symbols: &[Var],
) -> Result<Option<Counterexample>> {
    let found =
        |point| Ok(Some(Counterexample { point, functions: Vec::new(), domain: forms.domain.clone() }));
    if forms.residues().is_integers()
        && nonzero.iter().all(|form| {
            form.symbols() == form.vars() && forms.free_vars(form.vars()).len() == form.vars().len()
        })
    {
        for prime in large_primes().take(4) {
            if let Some(point) = modulo(WordResidues::new(prime, forms.budget), forms, nonzero, symbols)? {
                return found(point);
            }
        }
    }
    let mut remaining = nonzero.iter().map(|form| forms.numerator(form)).collect::<Result<Vec<_>>>()?;
    let mut point = Vec::new();
    'symbols: for symbol in symbols {
        let mut misses = 0;
        for rank in 0..if forms.residues().is_integers() { u64::MAX } else { 4096 } {
            forms.budget.poll()?;
            let Some(value) = candidate(forms, rank)? else {
                misses += 1;
                if misses > 2 { break } else { continue }
            };
            let pair = [(symbol.clone(), value)];
            let images =
                remaining.iter().map(|form| forms.substitute(form, &pair)).collect::<Result<Vec<_>>>()?;
            if !images.iter().any(Form::is_zero) {
                remaining = images;
                point.extend(pair);
                continue 'symbols;
            }
        }
        return Ok(None);
    }
    found(point)
}

/// The same search modulo a prime, where huge powers cost nothing: what is not zero there is not zero.
fn modulo(
    field: WordResidues<'_>,
    forms: &Forms<'_>,
    nonzero: &[Form],
    symbols: &[Var],
) -> Result<Option<Vec<(Var, Form)>>> {
    let ring = |form: &Form| SparseRing::new(field, form.vars().len());
    let mut remaining: Vec<_> =
        nonzero.iter().map(|form| ring(form).map(&form.numerator(), |c| field.int(c))).collect();
    if remaining.iter().any(|poly| poly.is_zero()) {
        return Ok(None);
    }
    let mut point = Vec::new();
    'symbols: for symbol in symbols {
        for rank in 0..1 << 20 {
            forms.budget.poll_at(rank as usize)?;
            let value = candidate(forms, rank)?.unwrap_or(Form::ZERO);
            let residue = value.as_integer().map_or(0, |n| field.int(n));
            let image = |(form, poly): (&Form, _)| {
                form.position(symbol)
                    .map_or_else(|| Ok(Clone::clone(poly)), |k| ring(form).specialize(poly, k, &residue))
            };
            let images = nonzero.iter().zip(&remaining).map(image).collect::<Result<Vec<_>>>()?;
            if !images.iter().any(|poly| poly.is_zero()) {
                remaining = images;
                point.push((symbol.clone(), value));
                continue 'symbols;
            }
        }
        return Ok(None);
    }
    Ok(Some(point))
}

fn by_trial(forms: &Forms<'_>, nonzero: &[Form], symbols: &[Var]) -> Result<Option<Counterexample>> {
    let mut calls: Vec<(Name, usize)> = Vec::new();
    for form in nonzero {
        form.any_var(&mut |var| {
            if let (Some(Atom::Apply(name, arguments)), true) = (var.atom(), var.is_arbitrary_call()) {
                calls.push((name.clone(), arguments.len()));
            }
            false
        });
    }
    calls.sort();
    calls.dedup();
    let mut random = Random::new(0);
    for trial in 0..if symbols.is_empty() && calls.is_empty() { 1 } else { MAX_TRIALS } {
        let mut draw = || -> Result<Form> {
            let value = candidate(forms, if trial < 4 { trial } else { random.below(2 + trial / 4) })?
                .unwrap_or(Form::ONE);
            if trial < MAX_TRIALS / 2 || !forms.residues().is_integers() {
                return Ok(value);
            }
            // Some claims fail only between the integers, or off the real line.
            let part = Form::from(Rational::new(
                Int::from(random.below(9)) - 4,
                Int::from(1 + trial % 2),
                forms.budget,
            )?);
            forms.add(&value, &if trial % 2 == 1 { part } else { forms.mul(&part, &Form::i())? })
        };
        let point = symbols.iter().map(|symbol| Ok((symbol.clone(), draw()?))).collect::<Result<_>>()?;
        let mut functions = Vec::new();
        for (name, arity) in &calls {
            let names = fresh_names(forms.domain, &[]).filter(|name| name.as_str() >= "t");
            let parameters: Vec<Var> = names.take(*arity).map(Var::Symbol).collect();
            let mut value = if trial < 4 { Form::ZERO } else { draw()? };
            for (k, parameter) in parameters.iter().enumerate() {
                let scale = if trial < 4 { Form::ONE } else { draw()? };
                value = forms.add(
                    &value,
                    &forms.mul(&scale, &forms.monomial(parameter, k as u64 + 1 + (trial + 1) % 3)?)?,
                )?;
            }
            functions.push((name.clone(), parameters, value));
        }
        let attempt = Counterexample { point, functions, domain: forms.domain.clone() };
        let test = if trial < 2 { Forms::is_surely_nonzero } else { Forms::is_plainly_nonzero };
        let holds = |form: &Form| test(forms, &attempt.value(forms, form)?);
        match nonzero.iter().try_fold(true, |all, form| Ok::<_, crate::error::Error>(all && holds(form)?)) {
            Ok(true) => return Ok(Some(attempt)),
            // A point where something is undefined or undecided proves nothing.
            Err(error) if error.kind() == ErrorKind::Limit => forms.budget.poll()?,
            _ => {}
        }
    }
    Ok(None)
}

fn fresh_names<'a>(domain: &'a Domain, taken: &'a [Var]) -> impl Iterator<Item = Name> + 'a {
    let letters = "abcdtuvw".chars().map(String::from).chain((1..).map(|k| format!("t{k}")));
    letters
        .map(Name::from)
        .filter(|name| !domain.declares(name) && !taken.contains(&Var::Symbol(name.clone())))
}

/// An extension of the given degree, in characteristic n.
fn extend(forms: &Forms<'_>, degree: u64, taken: &[Var]) -> Result<Domain> {
    let (domain, budget) = (forms.domain, forms.budget);
    let name = fresh_names(domain, taken).next().unwrap_or_default();
    let is_field = domain.is_finite() && domain.is_integral() == Some(true);
    if is_field && domain.is_prime_ring() {
        return finite_field(
            &domain.characteristic().pow(degree, budget)?,
            Some(&name).filter(|name| *name != "a"),
            budget,
        );
    }
    let var = Var::Symbol(name);
    let modulus = if is_field {
        forms.of_dense(&extension::least_irreducible(&PolyRing::new(*forms), degree as usize)?, &var)?
    } else {
        forms.sum([forms.monomial(&var, degree)?, forms.monomial(&var, 1)?, forms.one()].iter())?
    };
    quotient(domain, &var, &modulus, budget)
}
