//! From the expression graph to values.

use std::sync::Arc;

use rayon::prelude::*;
use smallvec::SmallVec;

use super::chains::starts_chain;
use super::counting::Role;
use super::scope::{Mode, Scope};
use crate::budget::with_stack;
use crate::error::{Error, Result};
use crate::expr::{Id, Name, Node};
use crate::ops::{self, Host};
use crate::ring::Ring;
use crate::value::matrices::{list_power, list_product, list_quotient, list_sum};
use crate::value::{Domain, Form, Forms, Scalar, Value, groups};

/// List items that one thread takes at a time.
const ITEMS_PER_TASK: usize = 256;

impl Scope<'_> {
    /// The value of a node. An error points at the innermost node that it came from.
    pub(super) fn evaluate(&self, id: Id, mode: Mode) -> Result<Value> {
        let (graph, mode) = (self.graph(), self.mode_at(id, mode));
        let node = graph.node(id);
        let is_kept = graph.is_shared(id) && !matches!(node, Node::Number(_));
        if is_kept && let Some(known) = self.memo.borrow().get(&(id, mode)) {
            return Ok(known.clone());
        }
        let value =
            self.budget().poll_at(id.index()).and_then(|()| with_stack(|| self.compute(id, node, mode)));
        let value = self.finished(id, value)?;
        if is_kept {
            self.memo.borrow_mut().insert((id, mode), value.clone());
        }
        Ok(value)
    }

    pub(super) fn mode_at(&self, id: Id, asked: Mode) -> Mode {
        match asked {
            _ if self.frame.ring.is_unnamed() => Mode::Element,
            Mode::Element if self.context.role(id) == Role::Count => Mode::Count,
            asked => asked,
        }
    }

    /// The value of a node in normal form, or its error with its place.
    pub(super) fn finished(&self, id: Id, outcome: Result<Value>) -> Result<Value> {
        let outcome = match outcome {
            Ok(value) if value.has_ideal() => {
                value.map_scalars(self.budget(), &|scalar| scalar.in_normal_form(self.budget()))
            }
            other => other,
        };
        outcome.map_err(|error| match self.graph().span(id) {
            Some(span) => error.at(span),
            None => error,
        })
    }

    pub(super) fn operand(&self, id: Id, mode: Mode) -> Result<Value> {
        self.evaluate(id, mode)?.expanded(self.budget())
    }

    pub(super) fn scalar(&self, id: Id, mode: Mode) -> Result<Scalar> {
        arithmetic_operand(self.operand(id, mode)?)
    }

    pub(super) fn operands(&self, ids: &[Id], mode: Mode) -> Result<SmallVec<[Value; 4]>> {
        let mut values = SmallVec::with_capacity(ids.len());
        for (k, &id) in ids.iter().enumerate() {
            self.budget().poll_at(k)?;
            values.push(self.operand(id, mode)?);
        }
        Ok(values)
    }

    /// Each kind of node has a function of its own, which keeps this frame of the recursion small.
    fn compute(&self, id: Id, node: Node<'_>, mode: Mode) -> Result<Value> {
        match node {
            Node::Number(value) => self.bring(Scalar::from(value.clone()), mode).map(Value::from),
            Node::Symbol(name) => self.symbol(id, name, mode),
            Node::Add(_) | Node::Mul(_) | Node::Pow(..)
                if let Some(value) = self.plain_polynomial(id, mode)? =>
            {
                Ok(value)
            }
            Node::Add(_) | Node::Mul(_) | Node::Neg(_) if starts_chain(self.graph(), id) => {
                self.chain(id, mode)
            }
            Node::Add(_) | Node::Mul(_) | Node::Neg(_) => {
                self.arithmetic(node, self.operands(self.graph().children(id), mode)?)
            }
            Node::Div(top, bottom) => self.quotient(top, bottom, mode),
            Node::Pow(base, exponent) => self.power(base, exponent, mode),
            Node::Call(name, arguments) => self.call(id, name, arguments, mode),
            Node::List(items) => self.list(items, mode),
            Node::Index(base, indices) => self.indexed(base, indices, mode),
            Node::Adjoin(base, elements) => {
                self.extended_ring(&self.ring_named(base)?, elements, true, false).map(Value::Ring)
            }
            Node::Equal(_) | Node::NotEqual(..) if self.frame.abelian.is_some() => {
                self.claim_in_group(id, mode)
            }
            Node::Equal(_) | Node::NotEqual(..) if let Some(group) = &self.frame.permutations => {
                self.claim_of_members(id, group, mode)
            }
            Node::Equal(sides) => self.claim(sides, mode),
            Node::NotEqual(left, right) => self.difference_claim(left, right, mode),
            Node::Over(inner, structure) => self.in_structure(inner, structure),
            Node::Mod(inner, modulus) => self.modulo(inner, modulus),
            Node::Given(inner, hypotheses) => self.given(inner, hypotheses, mode),
            Node::Decimal(_) => Err(Error::domain("a rounded number cannot be computed with")),
        }
    }

    /// The value of a shallow polynomial whose names all stand for themselves.
    #[inline(never)]
    fn plain_polynomial(&self, id: Id, mode: Mode) -> Result<Option<Value>> {
        let ring = if mode == Mode::Element { &self.frame.ring } else { Domain::UNNAMED };
        if !ring.is_prime_ring() || ring.ideal().is_some() || ring.characteristic().is_one() {
            return Ok(None);
        }
        let is_plain = |name: &Name| {
            !matches!(name.as_str(), "i" | "pi")
                && self.frame.bound(name).is_none()
                && !self.context.definitions.values.contains_key(name)
                && Value::of_word(name).is_none()
        };
        let form = Forms::new(ring, self.budget()).read_plain(self.graph(), id, &is_plain)?;
        Ok(form.map(|form| Scalar::new(form, ring).into()))
    }

    #[inline(never)]
    fn quotient(&self, top: Id, bottom: Id, mode: Mode) -> Result<Value> {
        let budget = self.budget();
        match self.dividend(top, mode)? {
            Value::Ring(ring) => self.divided_and_extended(&ring, bottom),
            top => match self.operand(bottom, mode)? {
                bottom if groups::concerns(&top) || groups::concerns(&bottom) => {
                    groups::quotient(top, bottom, budget)
                }
                bottom if is_list(&top) || is_list(&bottom) => list_quotient(&top, &bottom, budget),
                bottom => {
                    arithmetic_operand(top)?.divide(arithmetic_operand(bottom)?, budget).map(Value::from)
                }
            },
        }
    }

    #[inline(never)]
    fn power(&self, base: Id, exponent: Id, mode: Mode) -> Result<Value> {
        let budget = self.budget();
        match self.as_ring_element(self.operand(base, mode)?)? {
            base if groups::concerns(&base) => {
                groups::power(base, self.operand(exponent, Mode::Count)?, budget)
            }
            list @ Value::List(..) => list_power(&list, &self.scalar(exponent, Mode::Count)?, budget),
            base => {
                arithmetic_operand(base)?.raise(&self.scalar(exponent, Mode::Count)?, budget).map(Value::from)
            }
        }
    }

    #[inline(never)]
    fn indexed(&self, base: Id, indices: &[Id], mode: Mode) -> Result<Value> {
        match self.operand(base, mode)? {
            Value::Ring(ring) => self.extended_ring(&ring, indices, false, false).map(Value::Ring),
            list => indices.iter().try_fold(list, |list, &index| self.item(&list, index)),
        }
    }

    #[inline(never)]
    fn difference_claim(&self, left: Id, right: Id, mode: Mode) -> Result<Value> {
        let verdict = ops::differ(self.operand(left, mode)?, self.operand(right, mode)?, self)?;
        Ok(Value::Verdict(Arc::new(verdict)))
    }

    #[inline(never)]
    fn in_structure(&self, inner: Id, structure: Id) -> Result<Value> {
        match self.in_ring(Domain::UNNAMED).operand(structure, Mode::Element)? {
            Value::PermutationGroup(group) => self.in_permutation_group(inner, group),
            Value::AbelianGroup(group) => self.in_abelian_group(inner, group),
            other => self.over(inner, &self.as_ring(structure, other)?),
        }
    }

    /// The sum, the product or the negation that `node` is, of these operands.
    #[inline(never)]
    pub(super) fn arithmetic(&self, node: Node<'_>, mut operands: SmallVec<[Value; 4]>) -> Result<Value> {
        let budget = self.budget();
        Ok(match node {
            Node::Add(_) if operands.iter().any(groups::concerns) => groups::sum(&operands, budget)?,
            Node::Add(_) if operands.iter().any(is_list) => list_sum(&operands, budget)?,
            Node::Add(_) => Value::sum(&mut into_scalars(operands)?, budget)?,
            Node::Mul(_) => match self.as_ring_elements(operands)? {
                factors if factors.iter().any(groups::concerns) => groups::product(&factors, budget)?,
                factors if factors.iter().any(is_list) => list_product(&factors, budget)?,
                factors => Scalar::combine(&mut into_scalars(factors)?, budget, |forms, factors| {
                    forms.product(factors.iter().map(|factor| &factor.form))
                })?
                .into(),
            },
            _ => match operands.swap_remove(0) {
                Value::Infinity { negative } => Value::Infinity { negative: !negative },
                element @ Value::AbelianElement(_) => groups::negated(element, budget)?,
                list @ Value::List(..) => list_product(&[Form::from(-1).into(), list], budget)?,
                other => arithmetic_operand(other)
                    .map(|scalar| scalar.with_form(scalar.forms(budget).neg(&scalar.form)))?
                    .into(),
            },
        })
    }

    #[inline(never)]
    fn symbol(&self, id: Id, name: &Name, mode: Mode) -> Result<Value> {
        if let Some(value) = self.lookup(name) {
            return self.bring_value(value.clone(), mode);
        }
        if let Some(value) = Value::of_word(name) {
            return Ok(value);
        }
        if self.context.definitions.values.contains_key(name) {
            self.context
                .note(id, format!("here {name} is the one that the ring declares, not the defined value"));
        }
        let ring = if mode == Mode::Element { &self.frame.ring } else { Domain::UNNAMED };
        Ok(Scalar::new(Forms::new(ring, self.budget()).symbol(name)?, ring).into())
    }

    #[inline(never)]
    fn list(&self, items: &[Id], mode: Mode) -> Result<Value> {
        let evaluate = |scope: &Self, items: &[Id]| -> Result<Vec<Value>> {
            scope.budget().poll()?;
            items.iter().map(|&item| scope.operand(item, mode)).collect()
        };
        // Working is collected in order, so it stays on one thread.
        if items.len() <= 2 * ITEMS_PER_TASK || self.teacher().is_some() || self.graph().mentions("steps") {
            return Value::list(evaluate(self, items)?);
        }
        let (context, frame) = (self.context, &self.frame);
        let tasks = items
            .par_chunks(ITEMS_PER_TASK)
            .map(|items| evaluate(&Scope::new(context, frame.clone()), items));
        // Collected whole, so that the error reported is the first one, whichever thread met it.
        let parts: Vec<Result<Vec<Value>>> = tasks.collect();
        Value::list(parts.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten())
    }

    fn item(&self, list: &Value, index: Id) -> Result<Value> {
        if let Value::AbelianElement(element) = list
            && element.parent.is_additive()
        {
            return self.item(&Value::integers(&element.vector)?, index);
        }
        let Value::List(items, _) = list else {
            return Err(Error::domain(format!("{} cannot be indexed", list.kind()))
                .with_hint("square brackets index lists; group with ( )"));
        };
        let index = self.scalar(index, Mode::Count)?;
        let position = index.as_integer().and_then(|n| usize::try_from(n.to_u64()?).ok()?.checked_sub(1));
        position.and_then(|position| items.get(position)).cloned().ok_or_else(|| {
            let index = index.forms(self.budget()).text(&index.form);
            Error::domain(format!("there is no item {index} in a list of {}", items.len()))
                .with_hint("lists are indexed from 1")
        })
    }
}

fn is_list(value: &Value) -> bool {
    matches!(value, Value::List(..))
}

pub(super) fn into_scalars(values: SmallVec<[Value; 4]>) -> Result<SmallVec<[Scalar; 4]>> {
    values.into_iter().map(arithmetic_operand).collect()
}

fn arithmetic_operand(value: Value) -> Result<Scalar> {
    match value {
        Value::List(..) | Value::Ring(_) => {
            Err(Error::unsupported(format!("arithmetic on {}", value.kind())))
        }
        other => other.into_scalar(),
    }
}
