//! Sums and products nested in a long chain, as in Horner's form.
//!
//! Level by level, each would copy the polynomial below it. But a level is a map `v -> scale·v + shift`, and
//! such maps can be composed by halves.

use super::scope::{Mode, Scope};
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};
use crate::num::thresholds::DEEP_NESTING;
use crate::ops::Host;
use crate::ring::Ring;
use crate::value::{Conditions, Form, Forms, Scalar, Value};

/// A sum, a product or a negation, with the values of all its operands but one.
struct Level {
    id: Id,
    mode: Mode,
    /// The position of the operand that the chain goes on through.
    gap: usize,
    others: Vec<Value>,
}

fn is_link(graph: &Graph, id: Id) -> bool {
    matches!(graph.node(id), Node::Add([_, ..]) | Node::Mul([_, ..]) | Node::Neg(_))
}

/// The position of the operand that nests most deeply.
fn tallest(graph: &Graph, id: Id) -> usize {
    let children = graph.children(id);
    (0..children.len()).max_by_key(|&k| graph.height(children[k])).unwrap_or(0)
}

/// The links from `id` down, through their tallest operands, as far as no other node needs their values.
fn links(graph: &Graph, id: Id) -> impl Iterator<Item = Id> {
    std::iter::successors(Some(id).filter(|&id| is_link(graph, id)), |&id| {
        Some(graph.children(id)[tallest(graph, id)]).filter(|&id| is_link(graph, id) && !graph.is_shared(id))
    })
}

pub(super) fn starts_chain(graph: &Graph, id: Id) -> bool {
    graph.height(id) > DEEP_NESTING && links(graph, id).nth(DEEP_NESTING).is_some()
}

/// Roughly how many bytes of stack the passes over an expression take. Chains cost the evaluator none.
pub(super) fn stack_needed(expr: &Expr) -> f64 {
    const PER_LINK: f64 = 1000.0;
    const PER_NODE: f64 = 5000.0;
    let graph = expr.graph();
    if graph.height(expr.root()) <= DEEP_NESTING {
        return 0.0;
    }
    let mut needs: Vec<f64> = Vec::with_capacity(graph.ids().len());
    for id in graph.ids() {
        let below = graph.children(id).iter().map(|child| needs[child.index()]).fold(0.0, f64::max);
        needs.push(below + if is_link(graph, id) && !graph.is_shared(id) { PER_LINK } else { PER_NODE });
    }
    needs[expr.root().index()]
}

impl Scope<'_> {
    /// The value of a node that [starts a chain](starts_chain). Operands are evaluated from left to right.
    pub(super) fn chain(&self, top: Id, mut mode: Mode) -> Result<Value> {
        let (graph, mut levels, mut foot) = (self.graph(), Vec::new(), top);
        for id in links(graph, top) {
            self.budget().poll_at(levels.len())?;
            let (children, gap) = (graph.children(id), tallest(graph, id));
            (mode, foot) = (self.mode_at(id, mode), children[gap]);
            levels.push(Level { id, mode, gap, others: self.operands(&children[..gap], mode)?.into_vec() });
        }
        let foot = self.operand(foot, mode)?;
        for level in levels.iter_mut().rev() {
            let later = self.operands(&graph.children(level.id)[level.gap + 1..], level.mode)?;
            level.others.reserve_exact(later.len());
            level.others.extend(later);
        }
        if let Some(value) = self.composed(&levels, &foot)? {
            return Ok(value.into());
        }
        levels.into_iter().rev().try_fold(foot, |value, Level { id, gap, mut others, .. }| {
            self.budget().poll()?;
            others.insert(gap, value.expanded(self.budget())?);
            self.finished(id, self.arithmetic(graph.node(id), others.into()))
        })
    }

    /// The value, if all the operands are polynomials of one ring whose arithmetic is that of forms.
    fn composed(&self, levels: &[Level], foot: &Value) -> Result<Option<Scalar>> {
        let Value::Scalar(foot) = foot else { return Ok(None) };
        fn scalar(value: &Value) -> Option<&Scalar> {
            if let Value::Scalar(scalar) = value { Some(scalar) } else { None }
        }
        let others = || levels.iter().rev().flat_map(|level| &level.others).map(scalar);
        let is_alike = |other: &Scalar| other.domain == foot.domain && other.form.is_polynomial();
        if foot.domain.ideal().is_some() || !others().all(|other| other.is_some_and(is_alike)) {
            return Ok(None);
        }
        let forms = foot.forms(self.budget());
        let map = |level: &Level| {
            let others = level.others.iter().filter_map(scalar).map(|other| &other.form);
            Ok(match self.graph().node(level.id) {
                Node::Add(_) => [forms.one(), forms.sum(others)?],
                Node::Mul(_) => [forms.product(others)?, Form::ZERO],
                _ => [forms.neg(&forms.one()), Form::ZERO],
            })
        };
        let maps = levels.iter().map(map).chain([Ok([Form::ZERO, foot.form.clone()])]);
        let [_, form] = compose(&forms, &maps.collect::<Result<Vec<_>>>()?)?;
        let conditions = std::iter::once(foot).chain(others().flatten()).map(|scalar| &scalar.conditions);
        Ok(Some(foot.with_form(form).under(Conditions::union(conditions))))
    }
}

/// The scale and the shift of some maps in a row, the outermost first.
fn compose(forms: &Forms<'_>, maps: &[[Form; 2]]) -> Result<[Form; 2]> {
    if let [only] = maps {
        return Ok(only.clone());
    }
    forms.budget.poll()?;
    let (outer, inner) = maps.split_at(maps.len() / 2);
    let ([a, b], [c, d]) = (compose(forms, outer)?, compose(forms, inner)?);
    Ok([forms.mul(&a, &c)?, forms.add(&forms.mul(&a, &d)?, &b)?])
}
