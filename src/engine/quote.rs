//! Expressions as typed, for `simplify` and for lessons: the arithmetic stays, the rest is evaluated.

use rustc_hash::FxHashMap;

use super::scope::{Mode, Scope};
use crate::budget::with_stack;
use crate::error::Result;
use crate::expr::{Expr, Graph, Id, Node};
use crate::ops::Host;
use crate::value::{Conditions, Domain, Forms, Value, function_arity, join};

struct Quoter<'a> {
    scope: &'a Scope<'a>,
    graph: Graph,
    copies: FxHashMap<(Id, Mode), Id>,
    domain: Domain,
    conditions: Vec<Conditions>,
    /// Whether lists stay, and a defined name gives the formula that was typed instead of its value.
    is_literal: bool,
}

impl Scope<'_> {
    /// Closed expressions, with the ring and the conditions of the values that were put in.
    pub(super) fn quote_all(&self, ids: &[Id], mode: Mode) -> Result<(Vec<Expr>, Domain, Conditions)> {
        self.quote_as(ids, mode, false)
    }

    pub(super) fn quote_as(
        &self,
        ids: &[Id],
        mode: Mode,
        is_literal: bool,
    ) -> Result<(Vec<Expr>, Domain, Conditions)> {
        let domain = if mode == Mode::Element { self.frame.ring.clone() } else { Domain::default() };
        let mut quoter = Quoter {
            scope: self,
            graph: Graph::default(),
            copies: FxHashMap::default(),
            domain,
            conditions: Vec::new(),
            is_literal,
        };
        let roots = ids.iter().map(|&id| quoter.quote(id, mode)).collect::<Result<Vec<_>>>()?;
        let forms = Forms::new(&quoter.domain, self.budget());
        let conditions = Conditions::union(&quoter.conditions).map(&forms, forms.importer())?;
        let whole = Expr::new(quoter.graph, roots[0]);
        Ok((roots.into_iter().map(|root| whole.at(root)).collect(), quoter.domain, conditions))
    }
}

impl Quoter<'_> {
    fn quote(&mut self, id: Id, mode: Mode) -> Result<Id> {
        if let Some(&copy) = self.copies.get(&(id, mode)) {
            return Ok(copy);
        }
        self.scope.budget().poll_at(id.index())?;
        let (scope, source) = (self.scope, self.scope.graph());
        let is_kept = match source.node(id) {
            Node::Number(_) | Node::Add(_) | Node::Mul(_) | Node::Neg(_) | Node::Div(..) | Node::Pow(..) => {
                true
            }
            Node::Symbol(name) => scope.lookup(name).is_none() && Value::of_word(name).is_none(),
            Node::Call(name, arguments) => {
                !scope.context.definitions.values.contains_key(name)
                    && function_arity(name)
                        .or(scope.rules().declares(name).then_some(1..=usize::MAX))
                        .is_some_and(|arity| arity.contains(&arguments.len()))
            }
            Node::List(_) => self.is_literal,
            _ => false,
        };
        let copy = if is_kept {
            let is_power = matches!(source.node(id), Node::Pow(..));
            let children = source.children(id).iter().enumerate();
            let children = children.map(|(k, &child)| {
                with_stack(|| self.quote(child, if is_power && k == 1 { Mode::Count } else { mode }))
            });
            let children = children.collect::<Result<Vec<_>>>()?;
            self.graph.add_like(source, id, &children)
        } else if self.is_literal
            && let Some(inner) = scope.inner_spelling(id)?
        {
            self.import(&inner.expr, &inner.domain, inner.conditions)?
        } else {
            self.put_in(scope.quietly().evaluate(id, mode)?)?
        };
        self.copies.insert((id, mode), copy);
        Ok(copy)
    }

    fn put_in(&mut self, value: Value) -> Result<Id> {
        let budget = self.scope.budget();
        budget.poll()?;
        let (expr, domain, conditions) = match value {
            Value::List(items, _) if self.is_literal => {
                let items = items
                    .iter()
                    .map(|item| with_stack(|| self.put_in(item.clone())))
                    .collect::<Result<Vec<_>>>()?;
                return Ok(self.graph.add(Node::List(&items)));
            }
            Value::Unexpanded(large) => (large.expr.clone(), large.domain.clone(), large.conditions.clone()),
            other => other
                .into_scalar()
                .and_then(|scalar| Ok((scalar.arithmetic_expr(budget)?, scalar.domain, scalar.conditions)))?,
        };
        self.import(&expr, &domain, conditions)
    }

    fn import(&mut self, expr: &Expr, domain: &Domain, conditions: Conditions) -> Result<Id> {
        self.domain = join(domain, &self.domain, self.scope.budget())?;
        self.conditions.push(conditions);
        Ok(self.graph.import(expr))
    }
}
