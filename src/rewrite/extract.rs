//! Choosing the smallest term of each class, and writing it out.

use std::cmp::Ordering;

use egg::Id;
use rustc_hash::FxHashMap;

use super::graph::Rewriter;
use super::term::{Op, Term};
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{self, Expr, Graph, Node};
use crate::value::Form;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    /// The numbers, names and operation signs that the term prints with.
    pub(super) size: u64,
    /// Breaks ties in favour of fewer sums, brackets and fraction bars: `2*y`, not `y + y`.
    clutter: u64,
    /// Whether it starts with a minus sign, which inside a sum is free.
    is_negative: bool,
    is_sum: bool,
    is_fraction: bool,
}

fn cost(term: &Term, children: &[Cost]) -> Cost {
    let total = |part: fn(&Cost) -> u64| children.iter().map(part).fold(0, u64::saturating_add);
    let negatives = children.iter().filter(|child| child.is_negative).count() as u64;
    let (signed, count) = (total(|child| child.size), children.len() as u64);
    let (unsigned, brackets) = (signed - negatives, total(|child| u64::from(child.is_sum)));
    let fractions = total(|child| u64::from(child.is_fraction));
    let (size, is_negative, clutter) = match &term.op {
        Op::Number(value) => {
            (if value.as_integer().is_some() { 1 } else { 3 }, false, value.numerator().bits() / 24)
        }
        Op::Symbol(_) => (1, false, 0),
        Op::Add => (unsigned.saturating_add(count - 1), negatives == count, 1 + 3 * fractions),
        Op::Mul => (unsigned.saturating_add(count - 1), negatives % 2 == 1, 2 * brackets),
        Op::Div => (unsigned.saturating_add(1), negatives % 2 == 1, 2 * brackets + 1),
        Op::Neg => (unsigned, negatives == 0, brackets),
        Op::Pow(exponent) => {
            (signed.saturating_add(2 + u64::from(exponent.is_negative())), false, 2 * brackets + negatives)
        }
        Op::Raise | Op::Call(_) => (signed.saturating_add(1), false, 0),
    };
    let is_sum = term.op == Op::Add || (term.op == Op::Neg && brackets > 0);
    let is_fraction = term.op == Op::Div || (term.op == Op::Neg && fractions > 0);
    // Every node adds to the clutter, so that no cheapest term contains itself.
    let clutter = total(|child| child.clutter).saturating_add(8 * clutter + 1);
    Cost { size: size.saturating_add(u64::from(is_negative)), clutter, is_negative, is_sum, is_fraction }
}

/// The cheapest term of each class.
pub(super) struct Choices(FxHashMap<Id, (Cost, Term)>);

impl Choices {
    pub(super) fn new(rewriter: &Rewriter<'_>) -> Result<Self> {
        let (classes, mut best) = (rewriter.classes(), FxHashMap::<Id, (Cost, Term)>::default());
        let mut improved = true;
        while improved {
            improved = false;
            for (k, &class) in classes.iter().enumerate() {
                rewriter.forms.budget.poll_at(k)?;
                for term in &rewriter.egraph[class].nodes {
                    let known = |child: &Id| best.get(&rewriter.egraph.find(*child)).map(|choice| choice.0);
                    let Some(children) = term.children.iter().map(known).collect::<Option<Vec<_>>>() else {
                        continue;
                    };
                    let cost = cost(term, &children);
                    if best.get(&class).is_none_or(|choice| cost < choice.0) {
                        best.insert(class, (cost, term.clone()));
                        improved = true;
                    }
                }
            }
        }
        Ok(Self(best))
    }

    pub(super) fn cost(&self, class: Id) -> Option<Cost> {
        self.0.get(&class).map(|choice| choice.0)
    }

    pub(super) fn expr(&self, rewriter: &Rewriter<'_>, class: Id) -> Result<Expr> {
        let mut output =
            Output { choices: self, rewriter, graph: Graph::default(), written: FxHashMap::default() };
        let root = output.write(class)?;
        let root = output.signed(root);
        Ok(Expr::new(output.graph, root))
    }
}

/// An expression with its minus sign kept apart, so that the sign can move outwards.
type Signed = (bool, expr::Id);

struct Output<'a, 'b> {
    choices: &'a Choices,
    rewriter: &'a Rewriter<'b>,
    graph: Graph,
    written: FxHashMap<Id, Signed>,
}

impl Output<'_, '_> {
    fn chosen(&self, class: Id) -> Result<&Term> {
        let choice = self.choices.0.get(&self.rewriter.egraph.find(class));
        choice.map(|choice| &choice.1).ok_or_else(|| Error::limit("the expression is too large"))
    }

    fn signed(&mut self, (is_negative, id): Signed) -> expr::Id {
        match self.graph.node(id) {
            _ if !is_negative => id,
            Node::Add(terms) if terms.iter().all(|&term| !matches!(self.graph.node(term), Node::Neg(_))) => {
                let mut terms = terms.to_vec();
                terms.iter_mut().for_each(|term| *term = self.graph.add(Node::Neg(*term)));
                self.graph.sum(&terms)
            }
            _ => self.graph.add(Node::Neg(id)),
        }
    }

    /// The children of a sum or product, with those of the like terms among them.
    fn flattened(&self, term: &Term) -> Result<Vec<Id>> {
        let (mut flat, mut pending) = (Vec::new(), term.children.to_vec());
        while let Some(child) = pending.pop() {
            self.rewriter.forms.budget.poll_at(flat.len())?;
            match self.chosen(child)? {
                inner if inner.op == term.op => pending.extend(&inner.children),
                _ => flat.push(child),
            }
        }
        Ok(flat)
    }

    fn write(&mut self, class: Id) -> Result<Signed> {
        let class = self.rewriter.egraph.find(class);
        if let Some(&written) = self.written.get(&class) {
            return Ok(written);
        }
        self.rewriter.forms.budget.poll()?;
        let (term, form) = (self.chosen(class)?.clone(), |class: &Id| self.rewriter.form(*class));
        let mut children = if matches!(term.op, Op::Add | Op::Mul) {
            self.flattened(&term)?
        } else {
            term.children.to_vec()
        };
        match term.op {
            Op::Add => children.sort_by(|a, b| falling(form(a), form(b))),
            Op::Mul => children
                .sort_by_key(|child| (form(child).has_symbols(), form(child).term_count() > 1, form(child))),
            _ => {}
        }
        let parts =
            children.iter().map(|&child| with_stack(|| self.write(child))).collect::<Result<Vec<_>>>()?;
        let written = self.join(&term.op, parts);
        self.written.insert(class, written);
        Ok(written)
    }

    fn join(&mut self, op: &Op, mut parts: Vec<Signed>) -> Signed {
        let is_odd = parts.iter().filter(|part| part.0).count() % 2 == 1;
        let bare: Vec<expr::Id> = parts.iter().map(|part| part.1).collect();
        if *op == Op::Add {
            // A positive term in front saves a sign.
            let Some(first) = parts.iter().position(|part| !part.0) else {
                return (true, self.graph.sum(&bare));
            };
            parts[..=first].rotate_right(1);
        }
        let mut whole = || parts.iter().map(|&part| self.signed(part)).collect::<Vec<_>>();
        let whole = if matches!(op, Op::Mul | Op::Div | Op::Neg) { Vec::new() } else { whole() };
        match op {
            Op::Number(value) => (false, self.graph.add(Node::Number(value))),
            Op::Symbol(name) => (false, self.graph.add(Node::Symbol(name))),
            Op::Add => (false, self.graph.sum(&whole)),
            Op::Mul => (is_odd, self.graph.product(&bare)),
            Op::Div => (is_odd, self.graph.add(Node::Div(bare[0], bare[1]))),
            Op::Neg => (!is_odd, bare[0]),
            Op::Pow(exponent) => (false, self.graph.power(whole[0], exponent.clone())),
            Op::Raise => (false, self.graph.add(Node::Pow(whole[0], whole[1]))),
            Op::Call(name) => (false, self.graph.add(Node::Call(name, &whole))),
        }
    }
}

/// The order of terms in a sum: by falling leading monomial, with numbers last but before radicals.
fn falling(a: &Form, b: &Form) -> Ordering {
    let leading = |form: &'_ Form| -> Vec<_> {
        let exponents: Vec<u64> =
            if form.is_zero() { Vec::new() } else { form.numerator().exponents(0).collect() };
        let powers =
            form.vars().iter().zip(exponents).filter(|(var, exponent)| *exponent > 0 && !var.is_number());
        powers.map(|(var, exponent)| (std::cmp::Reverse(var.clone()), exponent)).collect()
    };
    b.is_polynomial().cmp(&a.is_polynomial()).then_with(|| leading(b).cmp(&leading(a))).then_with(|| a.cmp(b))
}
