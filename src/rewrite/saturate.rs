//! Growing the e-graph, round by round, for `simplify`.

use egg::Id;
use rustc_hash::FxHashSet;

use super::extract::Choices;
use super::graph::Rewriter;
use super::matching::{Match, Matcher};
use super::rules::{Rule, built_in};
use super::term::{Op, Term};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::expr::{Expr, Name, Node};
use crate::num::Rational;
use crate::num::thresholds::{DEEP_NESTING, LONG_SUM};
use crate::value::{Conditions, Form, Forms};

const MAX_ROUNDS: usize = 8;
/// Terms of forms that the search may compute, beyond those of the input.
const MAX_WORK: usize = 60_000;
/// For one rule in one round: matching steps, beyond ten a term, and matches that are applied.
const MATCH_FUEL: usize = 2000;
const MAX_MATCHES: usize = 100;
const MAX_MATCHED_PARTS: usize = 8;
const MAX_MATCHED_BITS: u64 = 4096;
/// Bytes within which a product or power is expanded.
const EXPANSION_MEMORY: u64 = 1 << 20;

pub(crate) struct Simplified {
    pub(crate) expr: Expr,
    pub(super) size: u64,
    /// The canonical form of `expr`, unless that is large.
    pub(crate) form: Option<Form>,
    pub(crate) conditions: Conditions,
}

/// The smallest form found of a closed expression. It is never larger than the expression itself.
pub(crate) fn simplify(forms: &Forms<'_>, expr: &Expr) -> Result<Simplified> {
    Ok(simplify_by(forms, expr, &[])?.0)
}

/// The same with a user's rules too, and those of them that were applied.
pub(super) fn simplify_by<'r>(
    forms: &Forms<'_>,
    expr: &Expr,
    rules: &[&'r Rule],
) -> Result<(Simplified, Vec<&'r Rule>)> {
    let small = expansion_budget(forms, expr.graph().ids().len());
    let collected = collected(&Forms::new(forms.domain, &small), expr)?;
    let expr = collected.as_ref().unwrap_or(expr);
    let mut search = Search::new(Rewriter::new(*forms, Forms::new(forms.domain, &small)));
    let root = search.rewriter.add_input(expr)?;
    let applied = search.run(root, rules)?;
    let choices = Choices::new(&search.rewriter)?;
    let (expr, size) =
        (choices.expr(&search.rewriter, root)?, choices.cost(root).map_or(u64::MAX, |cost| cost.size));
    let form = match search.rewriter.form(root) {
        form if form.holds_anything() => None,
        form if !search.has_joined_forms => Some(form.clone()),
        _ => Some(forms.read(expr.graph(), expr.root())?),
    };
    Ok((Simplified { expr, size, form, conditions: Conditions::union(&search.rewriter.conditions) }, applied))
}

/// The canonical form of a very long polynomial sum, if that is surely shorter. The search then starts there.
fn collected(forms: &Forms<'_>, expr: &Expr) -> Result<Option<Expr>> {
    let (graph, terms) = (expr.graph(), expr.graph().children(expr.root()).len());
    let is_polynomial = |id| match graph.node(id) {
        Node::Pow(_, exponent) => matches!(graph.node(exponent), Node::Number(n) if n.as_integer().is_some()),
        node => {
            matches!(node, Node::Number(_) | Node::Symbol(_) | Node::Add(_) | Node::Mul(_) | Node::Neg(_))
        }
    };
    if terms < LONG_SUM || !graph.ids().all(is_polynomial) {
        return Ok(None);
    }
    match forms.read(graph, expr.root()) {
        Ok(form) if form.term_count() * 8 * (form.vars().len() + 1) < terms => forms.expr(&form).map(Some),
        _ => forms.budget.poll().map(|()| None),
    }
}

/// The form of a closed expression, and what makes it defined.
pub(super) fn read_defined(forms: &Forms<'_>, expr: &Expr) -> Result<(Form, Conditions)> {
    let mut rewriter = Rewriter::new(*forms, *forms);
    rewriter.add_input(expr)?;
    Ok((forms.read(expr.graph(), expr.root())?, Conditions::union(&rewriter.conditions)))
}

/// The forms of closed expressions in which large products stay unexpanded, and their conditions.
/// `None` if there is no such product.
pub(crate) fn held_forms(forms: &Forms<'_>, exprs: &[Expr]) -> Result<Option<(Vec<Form>, Conditions)>> {
    let small = expansion_budget(forms, exprs.iter().map(|expr| expr.graph().ids().len()).max().unwrap_or(0));
    let mut rewriter = Rewriter::new(*forms, Forms::new(forms.domain, &small));
    let classes = exprs.iter().map(|expr| rewriter.add_input(expr)).collect::<Result<Vec<_>>>()?;
    let is_held = rewriter.egraph.classes().any(|class| class.data.holds_anything());
    let sides = classes.into_iter().map(|class| rewriter.form(class).clone()).collect();
    Ok(is_held.then(|| (sides, Conditions::union(&rewriter.conditions))))
}

/// An input that is long already may be expanded in proportion.
fn expansion_budget(forms: &Forms<'_>, input_size: usize) -> Budget {
    forms.budget.with_memory(EXPANSION_MEMORY.max(500 * input_size as u64))
}

/// Whether a number is too long for rules, which might otherwise square it round after round.
fn is_huge(number: &Rational) -> bool {
    number.numerator().bits() + number.denominator().bits() > MAX_MATCHED_BITS
}

struct Search<'a> {
    rewriter: Rewriter<'a>,
    shaped: FxHashSet<Form>,
    /// Whether a class has terms of different forms, so that its own may not be that of the term chosen.
    has_joined_forms: bool,
    work_limit: usize,
}

impl<'a> Search<'a> {
    fn new(rewriter: Rewriter<'a>) -> Self {
        Self { rewriter, shaped: FxHashSet::default(), has_joined_forms: false, work_limit: 0 }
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

    /// Returns those of the user's rules that were applied.
    fn run<'r>(&mut self, goal: Id, rules: &[&'r Rule]) -> Result<Vec<&'r Rule>> {
        let mut is_applied = vec![false; rules.len()];
        self.work_limit = 10 * self.rewriter.work.min(MAX_WORK) + 2 * self.rewriter.work + MAX_WORK;
        for round in 0..if rules.is_empty() { MAX_ROUNDS } else { 2 * MAX_ROUNDS } {
            self.rewriter.rebuild(goal)?;
            if !self.has_room() {
                break;
            }
            let size = (self.rewriter.egraph.nodes().len(), self.rewriter.egraph.number_of_classes());
            let (choices, classes) = (Choices::new(&self.rewriter)?, self.rewriter.classes());
            let goal = self.rewriter.egraph.find(goal);
            let matches = rules
                .iter()
                .copied()
                .chain(built_in()?)
                .map(|rule| Ok((rule, self.matches(rule)?)))
                .collect::<Result<Vec<_>>>()?;
            while let Some((op, parts)) = self.rewriter.typed.pop() {
                self.attempt(|rewriter| rewriter.add_regrouped_shapes(&op, &parts, &choices))?;
            }
            // No part is of use if it is larger than the best whole.
            let size_of = |class: Id| {
                choices.cost(class).map_or(u64::from(u32::MAX), |cost| cost.size.min(u32::MAX.into()))
            };
            let (bound, depth) = (size_of(goal), self.rewriter.form(goal).depth());
            // The goal comes first, in case there is no room for all its parts.
            for class in std::iter::once(goal).chain(classes) {
                let form = self.rewriter.form(class).clone();
                if self.shaped.insert(form.clone()) {
                    self.attempt(|rewriter| rewriter.add_form_shapes(&form, size_of(class).min(bound)))?;
                    // The middle of a long chain of functions is left to the rules.
                    let is_near_end = form.depth() <= DEEP_NESTING || form.depth() + DEEP_NESTING >= depth;
                    if round == 0 && is_near_end {
                        // Only the whole is worth a longer form, which may yet factor.
                        let most = if class == goal { 2 * bound } else { form.weight() as u64 };
                        self.add_variants(class, &form, most)?;
                    }
                }
            }
            for (k, (rule, found)) in matches.into_iter().enumerate() {
                for (class, op, found) in found {
                    if self.apply(rule, k < rules.len(), class, op, &found)? && k < rules.len() {
                        is_applied[k] = true;
                    }
                }
            }
            if size == (self.rewriter.egraph.nodes().len(), self.rewriter.egraph.number_of_classes()) {
                break;
            }
        }
        self.rewriter.rebuild(goal)?;
        Ok(rules
            .iter()
            .zip(is_applied)
            .filter(|(_, is_applied)| *is_applied)
            .map(|(rule, _)| *rule)
            .collect())
    }

    /// Joins to a class the other ways to write its functions, up to some weight.
    fn add_variants(&mut self, class: Id, form: &Form, most: u64) -> Result<()> {
        let (mut has_joined, forms) = (false, self.rewriter.forms);
        let small = expansion_budget(&forms, 0);
        self.attempt(|rewriter| {
            for variant in Forms::new(forms.domain, &small).transcendental_variants(form)? {
                if variant != *form && variant.weight() as u64 <= most {
                    let other = rewriter.class_of(&variant)?;
                    has_joined |= rewriter.egraph.union_trusted(class, other, "exponentials");
                }
            }
            Ok(())
        })?;
        self.has_joined_forms |= has_joined;
        Ok(())
    }

    fn matches(&self, rule: &Rule) -> Result<Vec<(Id, Op, Match)>> {
        let fuel = MATCH_FUEL + 10 * self.rewriter.egraph.nodes().len();
        let mut matcher = Matcher { rewriter: &self.rewriter, pattern: rule.left.graph(), fuel };
        let pattern = rule.left.graph();
        let (mut all, has_call) =
            (Vec::new(), pattern.ids().any(|id| matches!(pattern.node(id), Node::Call(..))));
        for (k, class) in self.rewriter.classes().into_iter().enumerate() {
            self.rewriter.forms.budget.poll_at(k)?;
            // An identity of polynomials is found in a long sum by the operators; one of functions by matching.
            let is_worth_trying = |term: &&Term| has_call || term.children.len() <= MAX_MATCHED_PARTS;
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

    /// Says whether the rule joined two classes. The conditions of a built-in one hold wherever the input is defined.
    fn apply(&mut self, rule: &Rule, is_users: bool, class: Id, op: Op, found: &Match) -> Result<bool> {
        let mut is_new = false;
        self.attempt(|rewriter| {
            let bind = |(name, factors): &(Name, _)| {
                Ok((name.clone(), rewriter.add(Op::Mul, smallvec::SmallVec::as_slice(factors))?))
            };
            let wildcards = found.bindings.iter().map(bind).collect::<Result<Vec<_>>>()?;
            if wildcards.iter().any(|(_, class)| rewriter.form(*class).as_rational().is_some_and(is_huge)) {
                return Ok(());
            }
            let mut result = rewriter.instantiate(&rule.right, &wildcards)?;
            if !found.rest.is_empty() {
                result = rewriter.add(op, &[&found.rest[..], &[result]].concat())?;
            }
            if rewriter.egraph.find(result) == rewriter.egraph.find(class) {
                return Ok(());
            }
            for condition in &rule.conditions {
                let nonzero = rewriter.instantiate(condition, &wildcards)?;
                let nonzero = rewriter.form(nonzero).clone();
                if !rewriter.forms.is_surely_nonzero(&nonzero)? {
                    return Ok(());
                }
                if is_users {
                    rewriter.assume_nonzero(&nonzero)?;
                }
            }
            is_new = rewriter.egraph.union_trusted(class, result, "rule");
            Ok(())
        })?;
        self.has_joined_forms |= is_new;
        Ok(is_new)
    }
}
