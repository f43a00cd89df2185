//! An answer as data, for programs that would rather not parse its text.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::answer::Answer;
use super::expression::Expression;
use super::polynomial::Polynomial;
use crate::budget::Budget;
use crate::value::{Form, Scalar, Value};

fn rational(value: &Value) -> Option<BigRational> {
    if let Value::Scalar(scalar) = value { Some(scalar.form.as_rational()?.to_big()) } else { None }
}

fn items(value: &Value) -> Option<&[Value]> {
    if let Value::List(items, _) = value { Some(items) } else { None }
}

impl Answer {
    /// The value, if it is a rational number. A residue gives its representative in `0..n`.
    pub fn to_rational(&self) -> Option<BigRational> {
        rational(self.value.as_ref()?)
    }

    /// The value, if it is an integer or a residue.
    pub fn to_integer(&self) -> Option<BigInt> {
        self.to_rational().filter(BigRational::is_integer).map(|n| n.to_integer())
    }

    /// The value, if it is true or false: the outcome of a claim, or of a question such as `is_prime(n)`.
    pub fn to_bool(&self) -> Option<bool> {
        match self.value.as_ref()? {
            Value::Boolean(truth) => Some(*truth),
            Value::Verdict(verdict) => verdict.truth,
            _ => None,
        }
    }

    /// Whether the value is `none`: the question has no answer.
    pub fn is_none(&self) -> bool {
        matches!(self.value, Some(Value::None(_)))
    }

    /// The value, if it is a polynomial with rational coefficients.
    pub fn to_polynomial(&self) -> Option<Polynomial> {
        if let Some(Value::Scalar(scalar)) = &self.value { Polynomial::of(&scalar.form) } else { None }
    }

    /// The rows, if the value is a matrix of rational numbers or residues. [`items`](Self::items) opens any other.
    pub fn to_matrix(&self) -> Option<Vec<Vec<BigRational>>> {
        let row = |row: &Value| items(row)?.iter().map(rational).collect::<Option<Vec<_>>>();
        let rows: Vec<_> = items(self.value.as_ref()?)?.iter().map(row).collect::<Option<_>>()?;
        rows.iter().all(|row| row.len() == rows[0].len()).then_some(rows)
    }

    /// The items, if the value is a list.
    pub fn items(&self) -> Option<Vec<Self>> {
        // The whole has been printed within its limits, so its parts will be.
        let item = |value: &Value| Self::of_value(value, self.language, Budget::UNLIMITED).ok();
        items(self.value.as_ref()?)?.iter().map(item).collect()
    }

    /// The ring that a number or an expression lies in, if one was named.
    pub fn ring(&self) -> Option<Expression> {
        let domain = match self.value.as_ref()? {
            Value::Scalar(scalar) => &scalar.domain,
            Value::Unexpanded(large) => &large.domain,
            _ => return None,
        };
        (!domain.is_unnamed()).then(|| Expression::of_expr(&domain.name()))
    }

    /// The value as it is printed, under `over` if it has a [`ring`](Self::ring); `None` for a silent statement.
    ///
    /// Inside another expression it stands for this very value, with its conditions, and is not computed again.
    pub fn expression(&self) -> Option<Expression> {
        let (value, printed) = (self.value.as_ref()?, Expression::of_expr(self.expr.as_ref()?));
        let written = self.ring().map_or(printed.clone(), |ring| printed.over(&ring));
        // A bare variable must stay one, as operators read some by their name.
        let is_plain = matches!(value, Value::Scalar(a) if a.domain.is_unnamed()
            && (a.form.as_rational().is_some() || a.form.as_var().is_some_and(|var| var.name().is_some()))
            && a.conditions.as_slice().is_empty()
            && a.shape().is_none());
        Some(if is_plain { written } else { written.remembering(value.clone()) })
    }

    /// The values that [`counterexample`](Self::counterexample) gives to variables, as answers of their own.
    pub fn counterexample_values(&self) -> Vec<(String, Self)> {
        let Some(Value::Verdict(verdict)) = &self.value else { return Vec::new() };
        let Some(example) = &verdict.counterexample else { return Vec::new() };
        let answer = |form: &Form| {
            let value = Scalar::new(form.clone(), &example.domain).into();
            Self::of_value(&value, self.language, Budget::UNLIMITED).ok()
        };
        example
            .point
            .iter()
            .filter_map(|(var, form)| Some((var.name()?.to_string(), answer(form)?)))
            .collect()
    }
}
