//! Radicals as a course wants them written: denested, and out of denominators, even where that is longer.

use rustc_hash::FxHashMap;

use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};
use crate::num::thresholds::DEEP_NESTING;
use crate::ring::Field;
use crate::value::{Atom, Form, Forms, Readings, Var};

/// A tidy form with more terms than this is no gain.
const MAX_TERMS: usize = 12;

/// The expression with its numerical radicals tidied.
pub(crate) fn tidied(forms: &Forms<'_>, expr: &Expr) -> Result<Expr> {
    let source = expr.graph();
    let has_fraction = |id: Id| match source.node(id) {
        Node::Pow(_, exponent) => {
            !matches!(source.node(exponent), Node::Number(n) if n.as_integer().is_some())
        }
        _ => false,
    };
    let has_radical = source.mentions("sqrt") || source.mentions("cbrt") || source.ids().any(has_fraction);
    if !has_radical || !forms.residues().is_integers() {
        return Ok(expr.clone());
    }
    let mut tidier = Tidier {
        forms,
        source,
        graph: Graph::default(),
        done: FxHashMap::default(),
        readings: Readings::default(),
    };
    let (root, _) = tidier.visit(expr.root())?;
    Ok(Expr::new(tidier.graph, root))
}

struct Tidier<'a> {
    forms: &'a Forms<'a>,
    source: &'a Graph,
    graph: Graph,
    done: FxHashMap<Id, (Id, bool)>,
    readings: Readings,
}

impl Tidier<'_> {
    /// The tidied node, and whether it is free of variables and of large powers.
    fn visit(&mut self, id: Id) -> Result<(Id, bool)> {
        if let Some(&known) = self.done.get(&id) {
            return Ok(known);
        }
        self.forms.budget.poll_at(id.index())?;
        let source = self.source;
        let parts = source
            .children(id)
            .iter()
            .map(|&child| with_stack(|| self.visit(child)))
            .collect::<Result<Vec<_>>>()?;
        let is_constant = match source.node(id) {
            Node::Symbol(name) => name == "i",
            Node::Pow(_, exponent) if matches!(source.node(exponent), Node::Number(n) if n.numerator().bits() > 6) => {
                false
            }
            _ => parts.iter().all(|part| part.1),
        };
        let children: Vec<Id> = parts.iter().map(|part| part.0).collect();
        let tidy = match source.node(id) {
            Node::Div(_, bottom) if parts[1].1 && self.radical(bottom)?.is_some() => {
                self.quotient(id, bottom, is_constant, children[0])?
            }
            Node::Pow(base, exponent)
                if is_constant
                    && !matches!(source.node(exponent), Node::Number(n) if n.as_integer().is_some()) =>
            {
                self.root(id, base)?
            }
            Node::Call(name, &[base]) if is_constant && matches!(name.as_str(), "sqrt" | "cbrt") => {
                self.root(id, base)?
            }
            _ => None,
        };
        let copy = tidy.unwrap_or_else(|| self.graph.add_like(source, id, &children));
        self.done.insert(id, (copy, is_constant));
        Ok((copy, is_constant))
    }

    fn read(&mut self, id: Id) -> Result<Form> {
        self.forms.read_keeping(self.source, id, &mut self.readings)
    }

    /// The value of a constant node, if it is an irrational number written with radicals.
    fn radical(&mut self, id: Id) -> Result<Option<Form>> {
        let value = self.read(id)?;
        let is_root = |var: &Var| matches!(var.atom(), Some(Atom::Root { .. }));
        let is_small = value.is_number() && value.vars().len() <= 4 && value.vars().iter().all(is_root);
        Ok((is_small && value.as_rational().is_none()).then_some(value))
    }

    fn written(&mut self, value: &Form) -> Result<Option<Id>> {
        (value.term_count() <= MAX_TERMS && value.depth() <= DEEP_NESTING)
            .then(|| Ok(self.graph.import(&self.forms.expr(value)?)))
            .transpose()
    }

    fn quotient(&mut self, id: Id, bottom: Id, is_constant: bool, top: Id) -> Result<Option<Id>> {
        if is_constant {
            return self.read(id).and_then(|value| self.written(&value));
        }
        let inverse = self.forms.reciprocal(&self.read(bottom)?)?;
        Ok(self.written(&inverse)?.map(|inverse| self.graph.product(&[inverse, top])))
    }

    fn root(&mut self, id: Id, base: Id) -> Result<Option<Id>> {
        let Some(radicand) = self.radical(base)? else { return Ok(None) };
        let value = self.read(id)?;
        if value.is_number() && value.depth() <= radicand.depth() { self.written(&value) } else { Ok(None) }
    }
}
