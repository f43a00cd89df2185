//! A statement that stands alone, for its certificate: definitions are put in, and so is their ring.

use rustc_hash::FxHashMap;

use super::scope::{Mode, Scope};
use crate::budget::with_stack;
use crate::check::{CERTIFIED, RESHAPING};
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, Node};
use crate::ops::Host;
use crate::value::{Domain, Value, function_arity, join};

#[derive(Default)]
struct Writer {
    graph: Graph,
    copies: FxHashMap<(Id, Mode), Id>,
    /// The ring of the values that were put in, until `over` names one.
    domain: Domain,
    /// Whether a call of an operator may give way to its value: in an argument, but not in a claim.
    evaluates_calls: bool,
}

impl Scope<'_> {
    pub(super) fn standalone(&self) -> Result<Expr> {
        let mut writer = Writer::default();
        let root = writer.statement(self, self.context.expr.root())?;
        let root = writer.domain.qualify(&mut writer.graph, root);
        Ok(Expr::new(writer.graph, root))
    }
}

impl Writer {
    fn statement(&mut self, scope: &Scope<'_>, id: Id) -> Result<Id> {
        let (source, definitions) = (scope.graph(), scope.context.definitions);
        let is_built_in =
            |name: &str| !definitions.values.contains_key(name) && !definitions.operators.contains_key(name);
        let mut parts = Vec::new();
        match source.node(id) {
            Node::Call(name, &[inner]) if is_built_in(name) && (name == "verify" || name == "steps") => {
                return with_stack(|| self.statement(scope, inner));
            }
            Node::Over(inner, structure) => {
                let Value::Ring(ring) = scope.in_ring(Domain::UNNAMED).operand(structure, Mode::Element)?
                else {
                    return Err(Error::unsupported("the checker does not compute in groups"));
                };
                let inner = with_stack(|| self.statement(&scope.in_ring(&ring), inner))?;
                let found = std::mem::take(&mut self.domain);
                let is_wider =
                    !found.generators().is_empty() && found.characteristic() == ring.characteristic();
                let ring = if is_wider { join(&found, &ring, scope.budget())? } else { ring };
                return Ok(ring.qualify(&mut self.graph, inner));
            }
            Node::Mod(inner, _) | Node::Given(inner, _) => {
                parts.push(with_stack(|| self.statement(scope, inner))?);
                self.evaluates_calls = true;
                for part in &source.children(id)[1..] {
                    let items = if let Node::List(items) = source.node(*part) {
                        items
                    } else {
                        std::slice::from_ref(part)
                    };
                    for &item in items {
                        parts.push(self.formula(scope, item, Mode::Element)?);
                    }
                }
                if matches!(source.node(id), Node::Given(..)) {
                    return Ok(self.graph.add(Node::Given(parts[0], &parts[1..])));
                }
            }
            Node::Call(name, arguments)
                if is_built_in(name)
                    && CERTIFIED.iter().chain(&RESHAPING).any(|known| *known == name.as_str()) =>
            {
                self.evaluates_calls = true;
                let takes_lists = ["crt", "hermite", "smith"].iter().any(|stem| name.starts_with(stem));
                for (k, &argument) in arguments.iter().enumerate() {
                    parts.push(match source.node(argument) {
                        Node::Equal(_) => self.graph.import(&scope.context.expr.at(argument)),
                        _ if name.contains("isomorphi") || (name == "minpoly" && k == 1) => {
                            self.structure(scope, argument)?
                        }
                        Node::Add(_) | Node::Mul(_) | Node::Pow(..) | Node::Neg(_) | Node::Div(..)
                            if takes_lists =>
                        {
                            self.put_in(scope, scope.operand(argument, Mode::Element)?)?
                        }
                        _ => self.formula(scope, argument, Mode::Element)?,
                    });
                }
            }
            _ => return self.formula(scope, id, Mode::Element),
        }
        Ok(self.graph.add_like(source, id, &parts))
    }

    /// A quotient by relations keeps them, since its value might pass for a sum of rings.
    fn structure(&mut self, scope: &Scope<'_>, id: Id) -> Result<Id> {
        match scope.in_ring(Domain::UNNAMED).operand(id, Mode::Element)? {
            Value::AbelianGroup(_) if matches!(scope.graph().node(id), Node::Div(..)) => {
                self.formula(scope, id, Mode::Count)
            }
            value => Ok(self.graph.import(&value.expr(scope.budget())?)),
        }
    }

    fn formula(&mut self, scope: &Scope<'_>, id: Id, mode: Mode) -> Result<Id> {
        if let Some(&copy) = self.copies.get(&(id, mode)) {
            return Ok(copy);
        }
        let (source, definitions) = (scope.graph(), scope.context.definitions);
        scope.budget().poll_at(id.index())?;
        let is_function = |name: &str| {
            function_arity(name).is_some()
                || definitions.rules.declares(name)
                || matches!(name, "factorial" | "binomial")
        };
        let value = match source.node(id) {
            Node::Symbol(name) => scope.lookup(name).cloned(),
            Node::Call(name, _) if definitions.values.contains_key(name) => Some(scope.evaluate(id, mode)?),
            Node::Call(name, _) if is_function(name) && !definitions.operators.contains_key(name) => None,
            Node::Call(name, _) if !self.evaluates_calls => {
                return Err(Error::unsupported(format!("the checker cannot vouch for {name} here")));
            }
            Node::Call(..) | Node::Index(..) | Node::Over(..) | Node::Mod(..) if self.evaluates_calls => {
                Some(scope.evaluate(id, mode)?)
            }
            _ => None,
        };
        let copy = match value {
            Some(value) => self.put_in(scope, value)?,
            None => {
                let (is_power, mut parts) = (matches!(source.node(id), Node::Pow(..)), Vec::new());
                for (k, &child) in source.children(id).iter().enumerate() {
                    parts.push(with_stack(|| {
                        self.formula(scope, child, if is_power && k == 1 { Mode::Count } else { mode })
                    })?);
                }
                self.graph.add_like(source, id, &parts)
            }
        };
        self.copies.insert((id, mode), copy);
        Ok(copy)
    }

    fn put_in(&mut self, scope: &Scope<'_>, value: Value) -> Result<Id> {
        let budget = scope.budget();
        value.for_each_scalar(&mut |scalar| {
            join(&scalar.domain, &self.domain, budget).map(|ring| self.domain = ring)
        })?;
        let expr = match &value {
            Value::Scalar(scalar) => scalar.arithmetic_expr(budget)?,
            Value::Unexpanded(large) => {
                self.domain = join(&large.domain, &self.domain, budget)?;
                large.expr.clone()
            }
            other => other.expr(budget)?,
        };
        Ok(self.graph.import(&expr))
    }
}
