//! From the expression graph to values.

use std::sync::Arc;

use rayon::prelude::*;
use smallvec::SmallVec;

use super::chains::starts_chain;
use super::counting::Role;
use super::scope::{Binding, Frame, Mode, Scope};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Graph, Id, Name, Node};
use crate::ops::{self, Host, Quoted, Yields};
use crate::rewrite::Rules;
use crate::ring::Ring;
use crate::value::matrices::{list_power, list_product, list_quotient, list_sum, polynomial_at};
use crate::value::{
    AbelianGroup, Assumption, Domain, Form, Forms, Morphism, Permutations, Scalar, Value, groups,
};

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
    fn call(&self, id: Id, name: &Name, arguments: &[Id], mode: Mode) -> Result<Value> {
        let budget = self.budget();
        let defined = self
            .context
            .definitions
            .values
            .get(name)
            .cloned()
            .map(|value| value.expanded(budget))
            .transpose()?;
        if let Some(Value::Map(map)) = &defined {
            return self.apply(name, map, arguments);
        }
        if let Some(Value::AbelianMap(map)) = &defined {
            return self.apply_abelian(map, arguments);
        }
        if let Some(Value::GroupMap(map)) = &defined {
            return self.apply_group_map(map, arguments);
        }
        if let Some(Value::Permutation(permutation)) = &defined {
            return self.apply_permutation(permutation, arguments);
        }
        if let Some(Value::Scalar(polynomial)) = defined {
            let symbols = polynomial.domain.free_symbols(&polynomial.form);
            if !symbols.is_empty() || name.len() == 1 {
                if symbols.len() != arguments.len() && !symbols.is_empty() {
                    let names: Vec<String> = symbols
                        .iter()
                        .map(|var| polynomial.forms(budget).text(&Form::of_var(var.clone())))
                        .collect();
                    let error = Error::domain(format!(
                        "{name} needs one value for each of its variables: {}",
                        names.join(", ")
                    ));
                    return Err(error.with_hint(format!(
                        "use subs({name}, {} = …), or write {name}*(…) for a product",
                        names[0]
                    )));
                }
                if symbols.is_empty() {
                    self.context.note(
                        id,
                        format!("{name} is a constant, and so is {name}(…); for a product, write {name}*(…)"),
                    );
                }
                let (polynomial, values) = (self.bring(polynomial, mode)?, self.operands(arguments, mode)?);
                if let ([x], [matrix @ Value::List(..)]) = (&symbols[..], &values[..]) {
                    return polynomial_at(&polynomial, x, matrix, budget);
                }
                return Ok(polynomial.substitute(&symbols, into_scalars(values)?.into_vec(), budget)?.into());
            }
        }
        if self.rules().declares(name) {
            if arguments.is_empty() {
                return Err(Error::domain(format!("{name} takes at least 1 argument")));
            }
            return Ok(
                Scalar::apply(name, &mut into_scalars(self.operands(arguments, mode)?)?, budget)?.into()
            );
        }
        if let Some(operator) = self.context.definitions.operators.get(name) {
            return self.call_host(operator, arguments, mode);
        }
        let operator = ops::find(name).map_or_else(|| ops::Operator::named(name), Ok)?;
        let outside = match (operator.yields, mode) {
            (Yields::Count | Yields::Below, _) => None,
            (_, Mode::Count) => Some(Domain::UNNAMED),
            _ => self.frame.unreduced.as_ref(),
        };
        let (value, steps) = match outside {
            Some(ring) => operator.call(&self.in_ring(ring), id, self.teacher())?,
            None => operator.call(self, id, self.teacher())?,
        };
        self.context.add_steps(steps);
        match value {
            _ if matches!(operator.yields, Yields::Count | Yields::Below) => Ok(value),
            Value::List(..) if outside.is_none() => Ok(value),
            _ => self.bring_value(value, mode),
        }
    }

    /// `F(e)`, where `e` is read in the source of the map.
    fn apply(&self, name: &Name, map: &Morphism, arguments: &[Id]) -> Result<Value> {
        let &[argument] = arguments else {
            return Err(Error::domain(format!("the map {name} takes 1 argument, not {}", arguments.len())));
        };
        match self.element_in(argument, &map.source)? {
            value @ (Value::Scalar(_) | Value::List(..)) => value.map_scalars(self.budget(), &|scalar| {
                let source = if scalar.domain.is_unnamed() { &map.source } else { &scalar.domain }.clone();
                map.apply(&scalar.into_domain(&source, self.budget())?, self.budget())
            }),
            other => Err(Error::domain(format!("the map {name} cannot be applied to {}", other.kind()))),
        }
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

fn into_scalars(values: SmallVec<[Value; 4]>) -> Result<SmallVec<[Scalar; 4]>> {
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

impl Host for Scope<'_> {
    fn graph(&self) -> &Graph {
        self.context.expr.graph()
    }

    fn budget(&self) -> &Budget {
        self.context.budget
    }

    fn ring(&self) -> &Domain {
        &self.frame.ring
    }

    fn abelian_group(&self) -> Option<&AbelianGroup> {
        self.frame.abelian.as_deref()
    }

    fn permutation_group(&self) -> Option<&Permutations> {
        self.frame.permutations.as_deref()
    }

    fn assumptions(&self) -> &[Assumption] {
        &self.frame.assumptions
    }

    fn rules(&self) -> &Rules {
        &self.context.definitions.rules
    }

    fn element(&self, id: Id) -> Result<Value> {
        let (value, ring) = (self.operand(id, Mode::Element)?, &self.frame.ring);
        let is_below = matches!(self.graph().node(id), Node::Call(name, _)
            if ops::find(name).is_some_and(|operator| operator.yields == Yields::Below));
        // A polynomial in x stays where it is if x is a generator here.
        let is_captured = |a: &Scalar| a.domain.free_symbols(&a.form).iter().any(|var| ring.is_scalar(var));
        match value {
            Value::Scalar(a) if is_below && !is_captured(&a) => Ok(self.bring(a, Mode::Element)?.into()),
            other => Ok(other),
        }
    }

    fn element_in(&self, id: Id, ring: &Domain) -> Result<Value> {
        self.in_ring(ring).element(id)
    }

    fn count(&self, id: Id) -> Result<Value> {
        self.operand(id, Mode::Count)
    }

    fn element_with(&self, id: Id, name: &Name, value: Value) -> Result<Value> {
        let binding = Binding { name: name.clone(), value, outer: self.frame.binding.clone() };
        let frame = Frame { is_quiet: true, binding: Some(Arc::new(binding)), ..self.frame.clone() };
        Scope::new(self.context, frame).element(id)
    }

    fn element_with_steps(&self, id: Id) -> Result<Value> {
        let is_quiet = self.frame.binding.is_some();
        Scope::new(self.context, Frame { is_quiet, ..self.frame.clone() }).answer(id)?.expanded(self.budget())
    }

    fn quote(&self, id: Id) -> Result<Quoted> {
        let (mut typed, domain, conditions) = self.quote_all(&[id], Mode::Element)?;
        Ok(Quoted { expr: typed.swap_remove(0), domain, conditions })
    }

    fn spelling(&self, id: Id) -> Result<Quoted> {
        let (mut typed, domain, conditions) = self.quote_as(&[id], Mode::Element, true)?;
        Ok(Quoted { expr: typed.swap_remove(0), domain, conditions })
    }

    fn sides(&self, id: Id) -> Result<Option<Vec<Value>>> {
        self.typed_sides(id)
    }

    fn note(&self, id: Id, text: String) {
        self.context.note(id, text);
    }
}
