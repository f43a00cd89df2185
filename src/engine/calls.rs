//! Calls of defined names, declared functions and operators.

use super::evaluate::into_scalars;
use super::scope::{Mode, Scope};
use crate::error::{Error, Result};
use crate::expr::{Id, Name};
use crate::ops::{self, Host, Yields};
use crate::value::matrices::polynomial_at;
use crate::value::{Domain, Form, Morphism, Scalar, Value};

impl Scope<'_> {
    #[inline(never)]
    pub(super) fn call(&self, id: Id, name: &Name, arguments: &[Id], mode: Mode) -> Result<Value> {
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
}
