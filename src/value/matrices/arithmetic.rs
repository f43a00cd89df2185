//! Sums, products and powers in which an operand is a list.

use super::table::Table;
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::linalg;
use crate::num::thresholds::DEEP_NESTING;
use crate::ring::Ring;
use crate::value::data::Value;
use crate::value::form::{Form, Var};
use crate::value::scalar::Scalar;

fn is_vector(value: &Value) -> bool {
    matches!(value, Value::List(items, 0) if !items.is_empty())
}

/// The size of an operand, for an error message.
fn described(value: &Value) -> String {
    match value {
        Value::List(items, depth) => match items.first() {
            Some(Value::List(row, _)) if *depth == 1 => format!("a {}×{} matrix", items.len(), row.len()),
            _ => format!("a list of {}", items.len()),
        },
        other => other.kind().into(),
    }
}

/// Applies `image` to each entry of a vector or a matrix, which must be a scalar.
fn entrywise(value: &Value, budget: &Budget, image: &dyn Fn(Scalar) -> Result<Scalar>) -> Result<Value> {
    let Value::List(items, _) = value else { return Ok(image(value.clone().into_scalar()?)?.into()) };
    require_regular(items, budget)?;
    items.map(|item| budget.poll().and_then(|()| entrywise(item, budget, image)))
}

/// Fails unless the items are all scalars, or all lists of one length.
fn require_regular(items: &[Value], budget: &Budget) -> Result<()> {
    let length = |item: &Value| if let Value::List(row, _) = item { Some(row.len()) } else { None };
    if let Some(k) = items.iter().position(|item| length(item) != length(&items[0])) {
        let [first, other] = [0, k].map(|k| described(&items[k]));
        return Err(Error::domain(format!(
            "the matrix is ragged: row 1 is {first}, and row {} is {other}",
            k + 1
        )));
    }
    // Shared rows stop being shared.
    let rows = std::iter::successors(Some(items), |row| match row.first() {
        Some(Value::List(inner, _)) => Some(&**inner),
        _ => None,
    });
    let size = rows.take(DEEP_NESTING).fold(size_of::<Value>() as f64, |size, row| size * row.len() as f64);
    budget.reserve(size)
}

fn add(left: &Value, right: &Value, budget: &Budget) -> Result<Option<Value>> {
    match (left, right) {
        (Value::List(left, _), Value::List(right, _)) if left.len() == right.len() => {
            require_regular(left, budget)?;
            require_regular(right, budget)?;
            let pairs = left.iter().zip(right.iter());
            let sums = pairs.map(|(a, b)| budget.poll().and_then(|()| add(a, b, budget)));
            with_stack(|| sums.collect::<Result<Option<Vec<_>>>>())?.map(Value::list).transpose()
        }
        (Value::List(..), _) | (_, Value::List(..)) => Ok(None),
        _ => {
            let mut pair = [left.clone().into_scalar()?, right.clone().into_scalar()?];
            Ok(Some(
                Scalar::combine(&mut pair, budget, |forms, pair| forms.add(&pair[0].form, &pair[1].form))?
                    .into(),
            ))
        }
    }
}

/// The sum of one or more terms of the same shape.
pub(crate) fn list_sum(terms: &[Value], budget: &Budget) -> Result<Value> {
    terms[1..].iter().try_fold(terms[0].clone(), |sum, term| {
        add(&sum, term, budget)?.ok_or_else(|| {
            let error = Error::domain(format!("cannot add {} and {}", described(&sum), described(term)));
            match (&sum, term) {
                (Value::Scalar(_), Value::List(rows, 1)) | (Value::List(rows, 1), Value::Scalar(_)) => {
                    error.with_hint(format!("multiply the scalar by identity({})", rows.len()))
                }
                _ => error,
            }
        })
    })
}

fn multiply(left: &Value, right: &Value, budget: &Budget) -> Result<Value> {
    let mismatch = || Error::domain(format!("cannot multiply {} by {}", described(left), described(right)));
    match (left, right) {
        (Value::Scalar(scale), other) | (other, Value::Scalar(scale)) => {
            return entrywise(other, budget, &|entry| {
                let mut pair = [scale.clone(), entry];
                Scalar::combine(&mut pair, budget, |forms, pair| forms.mul(&pair[0].form, &pair[1].form))
            });
        }
        _ if is_vector(left) && is_vector(right) => {
            return Err(mismatch().with_hint("for the dot product of u and v, write ([u]*v)[1]"));
        }
        _ => {}
    }
    let read = |value: &Value| match value {
        Value::List(items, _) if is_vector(value) => Table::of_rows(&[items], budget),
        _ => Table::read(value, budget),
    };
    let [a, mut b] = read(left)?.unified(read(right)?, budget)?;
    if is_vector(right) {
        b.entries = b.entries.transposed();
    }
    if a.entries.width() != b.entries.height() {
        return Err(mismatch().with_hint("the left factor needs as many columns as the right one has rows"));
    }
    let product = a.forms(budget).matrix_product(&a.entries, &b.entries)?;
    match (is_vector(left), is_vector(right)) {
        (true, _) => a.vector(&product[0]),
        (_, true) => a.vector(&product.transposed()[0]),
        _ => a.with(product).value(budget),
    }
}

/// The product of one or more scalars, vectors and matrices. A vector is a row on the left of a matrix,
/// and a column on its right.
pub(crate) fn list_product(factors: &[Value], budget: &Budget) -> Result<Value> {
    factors[1..].iter().try_fold(factors[0].clone(), |product, factor| multiply(&product, factor, budget))
}

/// To divide by a matrix is to multiply on the right by its inverse.
pub(crate) fn list_quotient(top: &Value, bottom: &Value, budget: &Budget) -> Result<Value> {
    match bottom {
        Value::Scalar(bottom) => entrywise(top, budget, &|entry| entry.divide(bottom.clone(), budget)),
        _ => multiply(top, &list_power(bottom, &Form::from(-1).into(), budget)?, budget),
    }
}

pub(crate) fn list_power(base: &Value, exponent: &Scalar, budget: &Budget) -> Result<Value> {
    let base = Table::read(base, budget)?;
    let order = base.order("a power")?;
    let Some(exponent) = exponent.as_integer() else {
        let text = exponent.forms(budget).text(&exponent.form);
        return Err(Error::unsupported(format!("a matrix to the power {text}, which is not an integer")));
    };
    let base = if exponent.is_negative() { base.inverse(budget)? } else { base };
    let forms = base.forms(budget);
    let mut power = if exponent.is_zero() { linalg::identity(&forms, order)? } else { base.entries.clone() };
    for bit in (0..exponent.bits().saturating_sub(1)).rev() {
        budget.poll()?;
        power = forms.matrix_product(&power, &power)?;
        if exponent.bit(bit) {
            power = forms.matrix_product(&power, &base.entries)?;
        }
    }
    base.with(power).value(budget)
}

/// The value of a polynomial in `x` at a square matrix, by Horner's rule.
pub(crate) fn polynomial_at(polynomial: &Scalar, x: &Var, matrix: &Value, budget: &Budget) -> Result<Value> {
    let forms = polynomial.forms(budget);
    if !forms.is_polynomial_in(&polynomial.form, x) {
        return Err(Error::domain(format!("{} is not a polynomial", forms.text(&polynomial.form))));
    }
    let power = |exponent: u64| list_power(matrix, &Form::from(exponent).into(), budget);
    let (one, terms) = (power(0)?, forms.coefficients_in(&polynomial.form, x)?);
    let mut sum = multiply(&polynomial.with_form(Form::ZERO).into(), &one, budget)?;
    let mut degree = terms.first().map_or(0, |term| term.0);
    for (exponent, coefficient) in terms {
        let term = multiply(&polynomial.with_form(coefficient).into(), &one, budget)?;
        sum = list_sum(&[multiply(&sum, &power(degree - exponent)?, budget)?, term], budget)?;
        degree = exponent;
    }
    multiply(&sum, &power(degree)?, budget)
}
