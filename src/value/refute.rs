//! The search for a small point at which a rational function does not vanish.

use super::conditions::Conditions;
use super::domain::Domain;
use super::form::{Form, Var};
use super::forms::Forms;
use super::structures::{finite_field, quotient};
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::Name;
use crate::num::Int;
use crate::num::word::large_primes;
use crate::poly::sparse::SparseRing;
use crate::poly::{PolyRing, extension};
use crate::ring::{FiniteField, Ring, WordResidues};
use crate::syntax::print;

#[derive(Clone, Debug)]
pub(crate) struct Counterexample {
    pub(crate) point: Vec<(Var, Form)>,
    /// Arbitrary functions, each as its parameters and its value.
    pub(crate) functions: Vec<(Name, Vec<Var>, Form)>,
    /// The claim's ring, or an extension if that has no such point.
    pub(crate) domain: Domain,
}

impl Counterexample {
    /// Each symbol and each function, with its value, as text.
    pub(crate) fn describe(&self, budget: &Budget) -> Result<Vec<(String, String)>> {
        let text = |form: &Form| print(&Forms::new(&self.domain, budget).expr(form)?, budget);
        let name = |var: &Var| var.name().map_or_else(String::new, Name::to_string);
        let symbols = self.point.iter().map(|(symbol, value)| Ok((name(symbol), text(value)?)));
        let functions = self.functions.iter().map(|(function, parameters, value)| {
            Ok((
                format!("{function}({})", parameters.iter().map(name).collect::<Vec<_>>().join(", ")),
                text(value)?,
            ))
        });
        symbols.chain(functions).collect()
    }

    /// The value of `form` there.
    pub(crate) fn value(&self, forms: &Forms<'_>, form: &Form) -> Result<Form> {
        self.values(forms.budget)(form)
    }

    /// The same for several forms.
    pub(super) fn values<'a>(&'a self, budget: &'a Budget) -> impl FnMut(&Form) -> Result<Form> + 'a {
        let forms = Forms::new(&self.domain, budget);
        forms.interpretation(&self.point, move |name, arguments| {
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
pub(super) fn refute(
    forms: &Forms<'_>,
    difference: &Form,
    conditions: &Conditions,
    symbols: &[Var],
) -> Result<Option<Counterexample>> {
    let nonzero: Vec<Form> = std::iter::once(difference).chain(conditions.as_slice()).cloned().collect();
    let mut domain = forms.domain.clone();
    for degree in 2..=64 {
        let here = Forms::new(&domain, forms.budget);
        let found = one_symbol_at_a_time(&here, &nonzero, symbols)?;
        if found.is_some() || forms.residues().is_integers() {
            return Ok(found);
        }
        domain = extend(forms, degree, symbols)?;
    }
    Ok(None)
}

/// The values to try, the smallest first.
pub(super) fn candidate(forms: &Forms<'_>, rank: u64) -> Result<Option<Form>> {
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

pub(super) fn fresh_names<'a>(domain: &'a Domain, taken: &'a [Var]) -> impl Iterator<Item = Name> + 'a {
    let letters = "abcdtuvw".chars().map(String::from).chain((1..).map(|k| format!("t{k}")));
    letters
        .map(Name::from)
        .filter(|name| !domain.declares(name) && !taken.contains(&Var::Symbol(name.clone())))
}

/// An extension of the given degree, in characteristic n.
pub(super) fn extend(forms: &Forms<'_>, degree: u64, taken: &[Var]) -> Result<Domain> {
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
