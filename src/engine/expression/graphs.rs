//! From public expressions to the engine's graphs and back, and through those to text.

use std::fmt;

use num_rational::BigRational;
use rustc_hash::FxHashMap;

use super::head::Head;
use super::term::Expression;
use crate::budget::{Budget, DEFAULT_MEMORY, with_stack};
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::num::Rational;
use crate::render;
use crate::syntax::{self, Language};
use crate::value::Value;

impl Expression {
    pub(in crate::engine) fn of_expr(expr: &Expr) -> Self {
        Self::of_node(expr.graph(), expr.root(), &mut FxHashMap::default())
    }

    fn of_node(graph: &Graph, id: Id, known: &mut FxHashMap<Id, Self>) -> Self {
        if let Some(expression) = known.get(&id) {
            return expression.clone();
        }
        let head = match graph.node(id) {
            Node::Number(n) => Head::Number(n.to_big()),
            Node::Decimal(digits) => Head::Number(decimal(digits)),
            Node::Symbol(name) => Head::Symbol(name.to_string()),
            Node::Call(name, _) => Head::Call(name.to_string()),
            // A lone term is only a pair of brackets.
            Node::Add(&[only]) | Node::Mul(&[only]) => {
                return with_stack(|| Self::of_node(graph, only, known));
            }
            Node::Add(_) => Head::Add,
            Node::Mul(_) => Head::Mul,
            Node::Neg(_) => Head::Neg,
            Node::Div(..) => Head::Div,
            Node::Pow(..) => Head::Pow,
            Node::List(_) => Head::List,
            Node::Index(..) => Head::Index,
            Node::Adjoin(..) => Head::Adjoin,
            Node::Equal(_) => Head::Equal,
            Node::NotEqual(..) => Head::NotEqual,
            Node::Given(..) => Head::Given,
            Node::Over(..) => Head::Over,
            Node::Mod(..) => Head::Mod,
        };
        let operands = with_stack(|| {
            graph.children(id).iter().map(|&child| Self::of_node(graph, child, known)).collect()
        });
        let expression = Self::of(head, operands);
        if graph.is_shared(id) {
            known.insert(id, expression.clone());
        }
        expression
    }

    /// The graph as it is written.
    pub(in crate::engine) fn expr(&self) -> Expr {
        Expr::build(|graph| {
            self.fold(&mut |_| None, &mut |part, operands| add(graph, part.head(), &operands))
        })
    }

    /// The graph with a hidden name for each part that remembers its value, and those values.
    pub(in crate::engine) fn expr_with_values(&self) -> (Expr, Vec<(Name, Value)>) {
        let (graph, mut values) = (std::cell::RefCell::new(Graph::default()), Vec::new());
        let mut named = |part: &Self| {
            let value = part.0.value.clone()?;
            let name = Name::from(format!("?{}", values.len()));
            values.push((name.clone(), value));
            Some(graph.borrow_mut().symbol(&name))
        };
        let root =
            self.fold(&mut named, &mut |part, operands| add(&mut graph.borrow_mut(), part.head(), &operands));
        (Expr::new(graph.into_inner(), root), values)
    }

    /// The expression as a LaTeX formula, without delimiters.
    pub fn latex(&self) -> String {
        render::latex(&self.expr(), Language::English)
    }
}

/// The value of digits like `1.25e-3`.
fn decimal(text: &str) -> BigRational {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let mantissa = BigRational::from_integer(digits.replace('.', "").parse().unwrap_or_default());
    mantissa * BigRational::from_integer(10.into()).pow(exponent.parse().unwrap_or(0) - places)
}

/// The number of operands suits the head, as every way to build an expression sees to.
fn add(graph: &mut Graph, head: &Head, parts: &[Id]) -> Id {
    match head {
        Head::Number(n) => graph.number(Rational::of_big(n)),
        Head::Symbol(name) => graph.symbol(name),
        Head::Call(name) => graph.call(syntax::usual_name(name).unwrap_or(name), parts),
        Head::Add => graph.add(Node::Add(parts)),
        Head::Mul => graph.add(Node::Mul(parts)),
        Head::Neg => graph.add(Node::Neg(parts[0])),
        Head::Div => graph.add(Node::Div(parts[0], parts[1])),
        Head::Pow => graph.add(Node::Pow(parts[0], parts[1])),
        Head::List => graph.add(Node::List(parts)),
        Head::Index => graph.add(Node::Index(parts[0], &parts[1..])),
        Head::Adjoin => graph.add(Node::Adjoin(parts[0], &parts[1..])),
        Head::Equal => graph.add(Node::Equal(parts)),
        Head::NotEqual => graph.add(Node::NotEqual(parts[0], parts[1])),
        Head::Given => graph.add(Node::Given(parts[0], &parts[1..])),
        Head::Over => graph.add(Node::Over(parts[0], parts[1])),
        Head::Mod => graph.add(Node::Mod(parts[0], parts[1])),
    }
}

/// Text that parses back. An expression whose shared parts would fill the memory limit shows as `…`.
impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = syntax::print(&self.expr(), &Budget::UNLIMITED.with_memory(DEFAULT_MEMORY / 8));
        f.write_str(text.as_deref().unwrap_or("…"))
    }
}

impl fmt::Debug for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Expression({self})")
    }
}
