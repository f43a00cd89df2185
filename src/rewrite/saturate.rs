//! Growing the e-graph, round by round, for `simplify` and for claims that need axioms.

use egg::Id;
use rustc_hash::FxHashSet;

use super::analysis::holds_anything;
use super::extract::Choices;
use super::graph::Rewriter;
use super::matching::{Match, Matcher};
use super::rules::{Rule, built_in};
use super::term::{Op, Term};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::expr::{Expr, Name};
use crate::ring::Ring;
use crate::value::{Conditions, Form, Forms};

const MAX_ROUNDS: usize = 8;
/// Terms of forms that the search may compute, beyond those of the input.
const MAX_WORK: usize = 60_000;
/// For one rule in one round: matching steps, beyond ten a term, and matches that are applied.
const MATCH_FUEL: usize = 2000;
const MAX_MATCHES: usize = 100;
const MAX_MATCHED_PARTS: usize = 8;
/// Bytes within which a product or power is expanded.
const EXPANSION_MEMORY: u64 = 1 << 20;

pub(crate) struct Simplified {
    pub(crate) expr: Expr,
    /// The canonical form of `expr`, unless that is large.
    pub(crate) form: Option<Form>,
    pub(crate) conditions: Conditions,
}

/// The smallest form found of a closed expression. It is never larger than the expression itself.
pub(crate) fn simplify(forms: &Forms<'_>, expr: &Expr) -> Result<Simplified> {
    let small = expansion_budget(forms, expr.graph().ids().len());
    let mut search = Search::new(Rewriter::new(*forms, Forms::new(forms.domain, &small)));
    let root = search.rewriter.add_input(expr)?;
    search.run(&[root], |_| false)?;
    let expr = Choices::new(&search.rewriter)?.expr(&search.rewriter, root)?;
    let form = match search.rewriter.form(root) {
        form if holds_anything(form) => None,
        form if search.axioms.is_empty() => Some(form.clone()),
        // An axiom may have left the class with the form of another of its terms.
        _ => Some(forms.read(expr.graph(), expr.root())?),
    };
    Ok(Simplified { expr, form, conditions: Conditions::union(&search.rewriter.conditions) })
}

/// The axioms that were applied on the way to showing two forms equal, if they were shown equal.
pub(crate) fn prove(forms: &Forms<'_>, left: &Form, right: &Form) -> Result<Option<Vec<Name>>> {
    let small = expansion_budget(forms, left.term_count() + right.term_count());
    let mut search = Search::new(Rewriter::new(*forms, Forms::new(forms.domain, &small)));
    let gap = forms.sub(left, right)?;
    let mut class = |form: &Form| search.rewriter.class_of(form);
    let pairs = [[class(left)?, class(right)?], [class(&gap)?, class(&Form::ZERO)?]];
    let is_proved = |rewriter: &Rewriter<'_>| {
        pairs.iter().any(|[a, b]| rewriter.egraph.find(*a) == rewriter.egraph.find(*b))
    };
    search.run(pairs.as_flattened(), is_proved)?;
    Ok(is_proved(&search.rewriter).then_some(search.axioms))
}

/// The forms of closed expressions in which large products stay unexpanded, and their conditions.
/// `None` if there is no such product.
pub(crate) fn held_forms(forms: &Forms<'_>, exprs: &[Expr]) -> Result<Option<(Vec<Form>, Conditions)>> {
    let small = expansion_budget(forms, exprs.iter().map(|expr| expr.graph().ids().len()).max().unwrap_or(0));
    let mut rewriter = Rewriter::new(*forms, Forms::new(forms.domain, &small));
    let classes = exprs.iter().map(|expr| rewriter.add_input(expr)).collect::<Result<Vec<_>>>()?;
    let is_held = rewriter.egraph.classes().any(|class| holds_anything(&class.data));
    let sides = classes.into_iter().map(|class| rewriter.form(class).clone()).collect();
    Ok(is_held.then(|| (sides, Conditions::union(&rewriter.conditions))))
}

/// An input that is long already may be expanded in proportion.
fn expansion_budget(forms: &Forms<'_>, input_size: usize) -> Budget {
    forms.budget.with_memory(EXPANSION_MEMORY.max(500 * input_size as u64))
}

struct Search<'a> {
    rewriter: Rewriter<'a>,
    shaped: FxHashSet<Form>,
    axioms: Vec<Name>,
    work_limit: usize,
}

impl<'a> Search<'a> {
    fn new(rewriter: Rewriter<'a>) -> Self {
        Self { rewriter, shaped: FxHashSet::default(), axioms: Vec::new(), work_limit: 0 }
    }

    fn has_room(&self) -> bool {
        self.rewriter.work < self.work_limit
    }

    /// A shape that cannot be built is just not offered. Only the clock ends the search.
    fn attempt(&mut self, shape: impl FnOnce(&mut Rewriter<'a>) -> Result<()>) -> Result<()> {
        match self.has_room().then(|| shape(&mut self.rewriter)) {
            Some(Err(error)) if error.kind() == ErrorKind::Limit => self.rewriter.forms.budget.poll(),
            _ => Ok(()),
        }
    }

    fn run(&mut self, goals: &[Id], is_done: impl Fn(&Rewriter<'a>) -> bool) -> Result<()> {
        self.work_limit = 10 * self.rewriter.work.min(MAX_WORK) + 2 * self.rewriter.work + MAX_WORK;
        for _ in 0..MAX_ROUNDS {
            self.rewriter.rebuild(goals[0])?;
            if is_done(&self.rewriter) || !self.has_room() {
                break;
            }
            let size = (self.rewriter.egraph.nodes().len(), self.rewriter.egraph.number_of_classes());
            let (choices, classes) = (Choices::new(&self.rewriter)?, self.rewriter.classes());
            let goals: Vec<Id> = goals.iter().map(|&goal| self.rewriter.egraph.find(goal)).collect();
            let matches =
                built_in()?.iter().map(|rule| Ok((rule, self.matches(rule)?))).collect::<Result<Vec<_>>>()?;
            while let Some((op, parts)) = self.rewriter.typed.pop() {
                self.attempt(|rewriter| rewriter.add_regrouped_shapes(&op, &parts, &choices))?;
            }
            // No part is of use if it is larger than the best whole.
            let size_of = |class: Id| {
                choices.cost(class).map_or(u64::from(u32::MAX), |cost| cost.size.min(u32::MAX.into()))
            };
            let bound = goals.iter().map(|&goal| size_of(goal)).max().unwrap_or(0);
            // The goals come first, in case there is no room for all their parts.
            for class in goals.into_iter().chain(classes) {
                let form = self.rewriter.form(class).clone();
                if self.shaped.insert(form.clone()) {
                    self.attempt(|rewriter| rewriter.add_form_shapes(&form, size_of(class).min(bound)))?;
                }
            }
            for (rule, found) in matches {
                found.into_iter().try_for_each(|(class, op, found)| self.apply(rule, class, op, &found))?;
            }
            if size == (self.rewriter.egraph.nodes().len(), self.rewriter.egraph.number_of_classes()) {
                break;
            }
        }
        self.rewriter.rebuild(goals[0])
    }

    fn matches(&self, rule: &Rule) -> Result<Vec<(Id, Op, Match)>> {
        let fuel = MATCH_FUEL + 10 * self.rewriter.egraph.nodes().len();
        let mut matcher = Matcher { rewriter: &self.rewriter, pattern: rule.left.graph(), fuel };
        let mut all = Vec::new();
        for (k, class) in self.rewriter.classes().into_iter().enumerate() {
            self.rewriter.forms.budget.poll_at(k)?;
            // An identity of polynomials is found in a long sum by the operators; an axiom only by matching.
            let is_worth_trying = |term: &&Term| rule.is_axiom || term.children.len() <= MAX_MATCHED_PARTS;
            for term in self.rewriter.egraph[class].nodes.iter().filter(is_worth_trying) {
                all.extend(
                    matcher
                        .at_top(rule.left.root(), term)
                        .into_iter()
                        .map(|found| (class, term.op.clone(), found)),
                );
            }
            if all.len() >= MAX_MATCHES || matcher.fuel == 0 {
                break;
            }
        }
        all.truncate(MAX_MATCHES);
        Ok(all)
    }

    fn apply(&mut self, rule: &Rule, class: Id, op: Op, found: &Match) -> Result<()> {
        let mut is_new = false;
        self.attempt(|rewriter| {
            let bind = |(name, factors): &(Name, _)| {
                Ok((name.clone(), rewriter.add(Op::Mul, smallvec::SmallVec::as_slice(factors))?))
            };
            let wildcards = found.bindings.iter().map(bind).collect::<Result<Vec<_>>>()?;
            let mut result = rewriter.instantiate(&rule.right, &wildcards)?;
            if !found.rest.is_empty() {
                result = rewriter.add(op, &[&found.rest[..], &[result]].concat())?;
            }
            if rewriter.egraph.find(result) == rewriter.egraph.find(class) {
                return Ok(());
            }
            for condition in &rule.conditions {
                let nonzero = rewriter.instantiate(condition, &wildcards)?;
                rewriter.assume_nonzero(&rewriter.form(nonzero).clone())?;
            }
            is_new = rewriter.egraph.union_trusted(class, result, "rule");
            Ok(())
        })?;
        if is_new && rule.is_axiom && !self.axioms.contains(&rule.name) {
            self.axioms.push(rule.name.clone());
        }
        Ok(())
    }
}
