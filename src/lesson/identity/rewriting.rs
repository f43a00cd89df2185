//! From an expression as typed to its canonical form, one kind of change at a time.

use super::fractions::{self, fraction};
use crate::error::{ErrorKind, Result};
use crate::expr::Node;
use crate::lesson::builder::Chain;
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::Formula::{self, Add, Call, Div, Mul, Neg, Number, Pow};
use crate::lesson::formula::{printed_size, require_short};
use crate::lesson::teacher::{Teacher, say};
use crate::num::thresholds::{LESSON_FORMULA_SIZE, LESSON_ROWS};
use crate::ring::Field;
use crate::value::{Domain, Form, Forms, residues};

/// The kinds of change, in the order in which they are tried.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Arguments,
    Functions,
    NegativePowers,
    Monomials,
    Collect,
    Products,
    Quotients,
    CommonDenominator,
    Powers,
    Distribute,
    Relations,
    Residues,
}

const STAGES: [(Stage, &str); 12] = [
    (Stage::Arguments, "reason-arguments"),
    (Stage::Functions, "reason-functions"),
    (Stage::NegativePowers, "reason-negative-powers"),
    (Stage::Monomials, "reason-monomials"),
    (Stage::Collect, "reason-collect"),
    (Stage::Products, "reason-fraction-products"),
    (Stage::Quotients, "reason-fraction-quotients"),
    (Stage::CommonDenominator, "reason-common-denominator"),
    (Stage::Powers, "reason-powers"),
    (Stage::Distribute, "reason-distribute"),
    (Stage::Residues, "reason-residues"),
    (Stage::Relations, "reason-relations"),
];

struct Rewriter<'a> {
    teacher: &'a Teacher<'a>,
    forms: Forms<'a>,
    /// Arithmetic that knows of no modulus and no relation, so that those get links of their own.
    free: Forms<'a>,
    /// The same modulo the characteristic.
    modular: Forms<'a>,
}

/// A chain from `typed` to its canonical form. Every link is checked.
pub(super) fn to_canonical(teacher: &Teacher<'_>, forms: &Forms<'_>, typed: &Formula) -> Result<Chain> {
    let prime_ring = residues(forms.domain.characteristic(), forms.budget)?;
    let (free, modular) = (teacher.forms(Domain::UNNAMED), teacher.forms(&prime_ring));
    let rewriter = Rewriter { teacher, forms: *forms, free, modular };
    let value = forms.value_of(typed)?;
    let (canonical, mut chain) = (forms.show(&value)?, Chain::new(typed.flattened()?));
    while !chain.last().looks_like(&canonical)
        && let Some((next, reason)) = rewriter.next_link(&chain, &value)?
    {
        require_short(chain.links.len() < LESSON_ROWS)?;
        chain.link(next, reason);
    }
    if !chain.last().looks_like(&canonical) {
        optional(rewriter.cancel(&mut chain, &value).map(Some))?;
    }
    let reason = match fractions::parts(chain.last()) {
        Some((above, below)) if below == 1.into() && above.is_expanded() => "reason-order",
        Some((_, below)) if !below.is_expanded() && !value.is_polynomial() => "reason-denominator",
        _ => "reason-normalise",
    };
    chain.link(canonical, say!(teacher, reason));
    Ok(chain)
}

/// A change that has no meaning in this ring is not made.
fn optional<T>(attempt: Result<Option<T>>) -> Result<Option<T>> {
    attempt.or_else(|error| if error.kind() == ErrorKind::Limit { Err(error) } else { Ok(None) })
}

fn has_atoms(formula: &Formula) -> bool {
    let expr = formula.expr();
    expr.graph().ids().any(|id| matches!(expr.graph().node(id), Node::Symbol(_) | Node::Call(..)))
}

fn size(formula: &Formula) -> usize {
    printed_size(&formula.expr(), LESSON_FORMULA_SIZE).unwrap_or(usize::MAX)
}

/// How many numbers and atoms a monomial multiplies, a power of an atom counting once.
fn pieces(monomial: &Formula) -> usize {
    match (monomial, monomial.as_natural_power()) {
        (Mul(factors), _) => factors.iter().map(pieces).sum(),
        (Neg(a), _) => pieces(a) + usize::from(matches!(**a, Neg(_))),
        (Div(a, _), _) => pieces(a) + usize::from(!matches!(**a, Number(_))),
        (_, Some((base, exponent))) if !base.is_atom() || *exponent < 2 => pieces(base) + 9,
        _ => 1,
    }
}

/// The relations of the ring, each solved for its highest power.
pub(super) fn relations(forms: &Forms<'_>) -> Result<Phrase> {
    let mut relations = Vec::new();
    for generator in forms.domain.generators() {
        let power = Formula::of(
            &Forms::new(Domain::UNNAMED, forms.budget).expr(&Form::of_var(generator.var.clone()))?,
        )?
        .pow(generator.modulus.degree());
        relations.push(power.equals(forms.show(&forms.value_of(&power)?)?));
    }
    if relations.is_empty() {
        relations.push(Formula::symbol("i").pow(2).equals(-1));
    }
    Ok(Phrase::list(relations))
}

impl Rewriter<'_> {
    fn next_link(&self, chain: &Chain, value: &Form) -> Result<Option<(Formula, Phrase)>> {
        let current = chain.last();
        for (stage, key) in STAGES {
            self.forms.budget.poll()?;
            let attempt = || {
                let next = self.apply(stage, current)?.flattened()?;
                require_short(size(&next) <= LESSON_FORMULA_SIZE)?;
                let is_new = !next.looks_like(&chain.first)
                    && !chain.links.iter().any(|link| link.0.looks_like(&next));
                Ok((is_new && self.forms.value_of(&next)? == *value).then_some(next))
            };
            if let Some(next) = optional(attempt())? {
                let relations =
                    if stage == Stage::Relations { relations(&self.forms)? } else { Phrase::default() };
                let is_numeric = stage == Stage::Collect && !has_atoms(current);
                let key = if is_numeric { "reason-arithmetic" } else { key };
                let modulus = self.forms.domain.characteristic();
                return Ok(Some((next, say!(self.teacher, key, modulus = modulus, relations = relations))));
            }
        }
        Ok(None)
    }

    fn apply(&self, stage: Stage, formula: &Formula) -> Result<Formula> {
        formula.rewritten(&|part| match (stage, part) {
            // A factored denominator stays so, as its factors may cancel.
            (Stage::Powers | Stage::Distribute, Div(above, below))
                if below.is_factored() && !part.is_polynomial() =>
            {
                Ok(Some(self.apply(stage, above)? / &**below))
            }
            _ => self.rule(stage, part),
        })
    }

    fn rule(&self, stage: Stage, part: &Formula) -> Result<Option<Formula>> {
        let in_ring = |forms: &Forms<'_>| forms.show(&forms.value_of(part)?);
        Ok(match stage {
            Stage::Arguments => match part {
                Call(..) => Some(part.map(&mut |argument| self.forms.show(&self.forms.value_of(argument)?))?),
                Pow(base, exponent) if part.is_atom() => {
                    Some(Pow(base.clone(), self.free.show(&self.free.value_of(exponent)?)?.into()))
                }
                _ => None,
            },
            Stage::Functions if part.is_atom() && !matches!(part, Formula::Symbol(_)) => {
                fractions::negative_power(part).is_none().then(|| in_ring(&self.forms)).transpose()?
            }
            Stage::NegativePowers => fractions::negative_power(part),
            Stage::Monomials if part.is_monomial() => {
                let product = self.computed(part)?;
                Some(if pieces(&product) < pieces(part) { product } else { part.clone() })
            }
            Stage::Collect if matches!(part, Add(_)) && part.is_expanded() => {
                let sum = self.computed(part)?;
                (sum.terms().len() < part.terms().len()).then_some(sum)
            }
            Stage::Products => fractions::product(part),
            Stage::Quotients => fractions::quotient(part),
            Stage::CommonDenominator => fractions::sum(part, &self.free)?,
            Stage::Powers => match part.as_natural_power() {
                Some((base, exponent)) if base.is_expanded() && !base.is_monomial() => {
                    require_short(*exponent <= LESSON_ROWS as i64)?;
                    Some(self.computed(part)?)
                }
                Some((base @ Mul(_), exponent)) if !base.is_monomial() && base.is_factored() => {
                    Some(Formula::product(base.factors().iter().map(|factor| factor.pow(exponent))))
                }
                _ => None,
            },
            Stage::Distribute => self.distributed(part)?,
            Stage::Residues if part.is_expanded() => {
                let reduced = part.free_value(&self.modular)?;
                Some(if reduced == part.free_value(&self.free)? {
                    part.clone()
                } else {
                    self.free.show(&reduced)?
                })
            }
            Stage::Relations if part.is_expanded() => {
                let reduced = in_ring(&self.forms)?;
                let is_same = reduced.free_value(&self.modular)? == part.free_value(&self.modular)?;
                Some(if is_same { part.clone() } else { reduced })
            }
            _ => None,
        })
    }

    fn computed(&self, formula: &Formula) -> Result<Formula> {
        self.free.show(&formula.free_value(&self.free)?)
    }

    /// One multiplication of sums, term by term, with like terms left apart.
    fn distributed(&self, part: &Formula) -> Result<Option<Formula>> {
        let factors = match part {
            _ if part.is_monomial() => return Ok(None),
            Neg(inner) => [&[Formula::from(-1)], inner.factors()].concat(),
            Div(above, below) if part.is_polynomial() => {
                [above.factors(), &[Formula::from(1) / &**below]].concat()
            }
            Mul(factors) => factors.clone(),
            _ => return Ok(None),
        };
        if !factors.iter().all(Formula::is_expanded) {
            return Ok(None);
        }
        let (monomials, sums): (Vec<_>, Vec<_>) = factors.into_iter().partition(Formula::is_monomial);
        let (left, right, kept) = match &sums[..] {
            [only] => (Formula::product(monomials), only, Vec::new()),
            [first, second, later @ ..] => (first.clone(), second, [&monomials, later].concat()),
            [] => return Ok(None),
        };
        require_short(left.terms().len() * right.terms().len() <= LESSON_FORMULA_SIZE)?;
        let products =
            left.terms().iter().flat_map(|a| right.terms().iter().map(move |b| self.computed(&(a * b))));
        let sum = Formula::sum(products.collect::<Result<Vec<_>>>()?);
        let (before, after) = kept.split_at(kept.iter().take_while(|factor| factor.is_monomial()).count());
        Ok(Some(Formula::product([before, &[sum], after].concat())))
    }

    /// Shows the factor that the two halves of a fraction share, and removes it.
    fn cancel(&self, chain: &mut Chain, value: &Form) -> Result<()> {
        let forms = &self.forms;
        let Some((above, below)) = fractions::parts(chain.last()) else { return Ok(()) };
        let (above, below) = (forms.value_of(&above)?, forms.value_of(&below)?);
        let common = forms.gcd(&above, &below)?;
        if above.is_zero() || forms.free_vars(common.vars()).is_empty() {
            return Ok(());
        }
        let shown = forms.show(&common)?;
        let (above, below) =
            (forms.show(&forms.div(&above, &common)?)?, forms.show(&forms.div(&below, &common)?)?);
        let reduced = fraction(above.clone(), below.clone());
        if forms.value_of(&reduced)? == *value {
            let factored =
                Formula::product([shown.clone(), above]) / Formula::product([shown.clone(), below]);
            chain.link(factored, say!(self.teacher, "reason-common-factor", factor = &shown));
            chain.link(reduced, say!(self.teacher, "reason-cancel", condition = shown.differs(0)));
        }
        Ok(())
    }
}
