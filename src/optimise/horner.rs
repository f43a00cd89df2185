//! Horner's rule in several variables. Any factor counts as a variable: a number, a call or a sum too.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::net::{Factor, Net, Part, Signed};
use crate::budget::with_stack;
use crate::error::Result;

/// Which factor comes out of a sum first.
#[derive(Clone)]
pub(super) struct Strategy {
    /// Factors by falling priority. The others follow them.
    pub(super) order: Vec<usize>,
    /// Whether the factor of the most terms comes first, and the order only breaks ties.
    pub(super) is_greedy: bool,
    /// Whether a term that is also used elsewhere stays whole.
    pub(super) keeps_shared: bool,
}

struct Term {
    is_negative: bool,
    factors: Vec<Factor>,
}

/// A factor, and whether it divides.
type Variable = (usize, bool);

impl Term {
    fn exponent(&self, (index, divides): Variable) -> Option<i64> {
        self.factors
            .iter()
            .find(|factor| factor.0 == index && (factor.1 < 0) == divides)
            .map(|factor| factor.1)
    }
}

struct Nester<'a, 'b> {
    net: &'a mut Net<'b>,
    strategy: &'a Strategy,
    ranks: FxHashMap<usize, usize>,
    uses: FxHashMap<usize, usize>,
    nested: FxHashMap<usize, Signed>,
}

/// The same values, with common factors taken out of every sum.
pub(super) fn nest(net: &mut Net<'_>, roots: &[Signed], strategy: &Strategy) -> Result<Vec<Signed>> {
    // A second pass finds the factors that the first has made, as in `a*(c + d) + b*(c + d)`.
    const MAX_PASSES: usize = 3;
    let mut roots = roots.to_vec();
    for _ in 0..MAX_PASSES {
        let ranks = strategy.order.iter().copied().zip(0..).collect();
        let mut nester =
            Nester { uses: net.uses(&roots), net, strategy, ranks, nested: FxHashMap::default() };
        let nested = roots.iter().map(|&root| nester.part(root)).collect::<Result<Vec<_>>>()?;
        if nested == roots {
            break;
        }
        roots = nested;
    }
    Ok(roots)
}

impl Nester<'_, '_> {
    fn part(&mut self, part: Signed) -> Result<Signed> {
        let nested = match self.nested.get(&part.index) {
            Some(&nested) => nested,
            None => with_stack(|| self.rebuild(part.index))?,
        };
        self.nested.insert(part.index, nested);
        Ok(nested.flipped_if(part.is_opposite))
    }

    fn rebuild(&mut self, index: usize) -> Result<Signed> {
        match self.net.part(index).clone() {
            Part::Number(_) | Part::Symbol(_) => Ok(Signed::plain(index)),
            Part::Sum(terms) => {
                let terms = self.terms(terms)?;
                self.sum(terms)
            }
            Part::Product(mut factors) => {
                let mut is_negative = false;
                for (index, exponent) in &mut factors {
                    let base = self.part(Signed::plain(*index))?;
                    *index = base.index;
                    is_negative ^= base.is_opposite && *exponent % 2 != 0;
                }
                self.net.product(&factors, is_negative)
            }
            Part::Power([base, exponent]) => {
                let pair = [self.part(base)?, self.part(exponent)?];
                Ok(self.net.add(Part::Power(pair)))
            }
            Part::Call(name, arguments) => {
                let arguments =
                    arguments.into_iter().map(|argument| self.part(argument)).collect::<Result<_>>()?;
                Ok(self.net.add(Part::Call(name, arguments)))
            }
        }
    }

    /// The terms of a sum, with those of the sums that only it uses.
    fn terms(&mut self, mut pending: Vec<Signed>) -> Result<Vec<Term>> {
        let mut terms = Vec::new();
        while let Some(term) = pending.pop() {
            let is_shared = self.uses.get(&term.index).is_some_and(|&count| count > 1);
            if let (Part::Sum(inner), false) = (self.net.part(term.index), is_shared) {
                pending.extend(inner.iter().map(|inner| inner.flipped_if(term.is_opposite)));
                continue;
            }
            let term = self.part(term)?;
            let stays_whole = is_shared && self.strategy.keeps_shared;
            let factors = if stays_whole { vec![(term.index, 1)] } else { self.net.factors(term.index) };
            terms.push(Term { is_negative: term.is_opposite, factors });
        }
        Ok(terms)
    }

    fn sum(&mut self, mut terms: Vec<Term>) -> Result<Signed> {
        let mut parts = Vec::new();
        while let Some(variable) = self.choose(&terms)? {
            let mut group: Vec<Term> =
                terms.extract_if(.., |term| term.exponent(variable).is_some()).collect();
            let mut common = take_common_factors(&mut group);
            let rest = with_stack(|| self.sum(group))?;
            common.push((rest.index, 1));
            parts.push(self.net.product(&common, rest.is_opposite)?);
        }
        for term in terms {
            parts.push(self.net.product(&term.factors, term.is_negative)?);
        }
        self.net.sum(parts)
    }

    /// The factor to take out next, among those of two terms or more.
    fn choose(&mut self, terms: &[Term]) -> Result<Option<Variable>> {
        let mut variables: Vec<Variable> = terms
            .iter()
            .flat_map(|term| &term.factors)
            .map(|&(index, exponent)| (index, exponent < 0))
            .collect();
        self.net.spend(variables.len())?;
        variables.sort_unstable();
        let priority = |run: &&[Variable]| {
            let rank = Reverse(self.ranks.get(&run[0].0).copied().unwrap_or(usize::MAX));
            (if self.strategy.is_greedy { run.len() } else { 0 }, rank, run.len(), Reverse(run[0]))
        };
        Ok(variables
            .chunk_by(|a, b| a == b)
            .filter(|run| run.len() > 1)
            .max_by_key(priority)
            .map(|run| run[0]))
    }
}

/// Divides some terms by the greatest monomial that divides them all, and returns it.
fn take_common_factors(terms: &mut [Term]) -> Vec<Factor> {
    let least = |&(index, exponent): &Factor| {
        let lower = |low: i64, term: &Term| {
            Some(std::cmp::min_by_key(low, term.exponent((index, exponent < 0))?, |e| e.abs()))
        };
        Some((index, terms.iter().try_fold(exponent, lower)?))
    };
    let common: Vec<Factor> = terms[0].factors.iter().filter_map(least).collect();
    for term in terms {
        term.factors.retain_mut(|(index, exponent)| {
            *exponent -= common.iter().find(|factor| factor.0 == *index).map_or(0, |factor| factor.1);
            *exponent != 0
        });
    }
    common
}
