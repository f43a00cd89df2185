//! A list of rows, checked and brought into one ring.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::linalg::Matrix;
use crate::value::conditions::Conditions;
use crate::value::data::Value;
use crate::value::domain::Domain;
use crate::value::form::Form;
use crate::value::forms::Forms;
use crate::value::scalar::Scalar;
use crate::value::structures::join;

#[derive(Clone)]
pub(crate) struct Table {
    pub(crate) entries: Matrix<Form>,
    /// Zero, in the ring of the entries and under all their conditions.
    pub(crate) zero: Scalar,
}

impl Table {
    /// Reads a list of rows.
    pub(crate) fn read(value: &Value, budget: &Budget) -> Result<Self> {
        let not_a_matrix = |found: String| {
            Error::domain(format!("expected a matrix, but {found}"))
                .with_hint("a matrix is a list of rows, like [[1, 2], [3, 4]]")
        };
        let Value::List(items, _) = value else {
            return Err(not_a_matrix(format!("found {}", value.kind())));
        };
        let rows = items.iter().enumerate().map(|(k, item)| match item {
            Value::List(row, _) => Ok(&**row),
            other => Err(not_a_matrix(format!("row {} is {}", k + 1, other.kind()))),
        });
        Self::of_rows(&rows.collect::<Result<Vec<_>>>()?, budget)
    }

    pub(crate) fn of_rows(rows: &[&[Value]], budget: &Budget) -> Result<Self> {
        let width = rows.first().map_or(0, |row| row.len());
        budget.reserve_items(rows.len() as u64, width * size_of::<Form>())?;
        let mut zero = Scalar::from(Form::ZERO);
        let mut conditions = Vec::new();
        let mut is_mixed = false;
        let mut entries = Vec::with_capacity(rows.len());
        for (i, row) in rows.iter().enumerate() {
            budget.poll()?;
            if row.len() != width {
                let message = format!("the matrix is ragged: row 1 has length {width}, and row {}", i + 1);
                return Err(Error::domain(format!("{message} has length {}", row.len())));
            }
            let mut forms = Vec::with_capacity(width);
            for (j, entry) in row.iter().enumerate() {
                let Value::Scalar(entry) = entry else {
                    let place = format!("the entry in row {}, column {}", i + 1, j + 1);
                    return Err(Error::domain(format!(
                        "{place} is {}, not a number or an expression",
                        entry.kind()
                    )));
                };
                if i + j == 0 {
                    zero.domain = entry.domain.clone();
                } else if entry.domain != zero.domain {
                    (zero.domain, is_mixed) = (join(&zero.domain, &entry.domain, budget)?, true);
                }
                conditions.extend(Some(&entry.conditions).filter(|some| !some.as_slice().is_empty()));
                forms.push(entry.form.clone());
            }
            entries.push(forms);
        }
        zero.conditions = Conditions::union(conditions);
        let table = Self { entries: Matrix::from_rows(width, entries), zero };
        if is_mixed { table.imported(budget) } else { Ok(table) }
    }

    /// The entries and conditions, rewritten by the relations of the ring.
    fn imported(&self, budget: &Budget) -> Result<Self> {
        let forms = self.forms(budget);
        let conditions = self.zero.conditions.map(&forms, |condition| forms.import(condition))?;
        let entries = self.entries.try_map(budget, |entry| forms.import(entry))?;
        Ok(Self { entries, zero: self.zero.clone().under(conditions) })
    }

    /// The image in the least ring that also holds `domain`.
    pub(crate) fn joined(mut self, domain: &Domain, budget: &Budget) -> Result<Self> {
        if self.zero.domain == *domain {
            return Ok(self);
        }
        self.zero.domain = join(&self.zero.domain, domain, budget)?;
        self.imported(budget)
    }

    /// Two matrices in one ring, each under the conditions of both.
    pub(crate) fn unified(self, other: Self, budget: &Budget) -> Result<[Self; 2]> {
        let mut left = self.joined(&other.zero.domain, budget)?;
        let mut right = other.joined(&left.zero.domain, budget)?;
        left.zero.conditions = Conditions::union([&left.zero.conditions, &right.zero.conditions]);
        right.zero = left.zero.clone();
        Ok([left, right])
    }

    pub(crate) fn forms<'a>(&'a self, budget: &'a Budget) -> Forms<'a> {
        self.zero.forms(budget)
    }

    /// Other entries in the same ring, under the same conditions.
    pub(crate) fn with(&self, entries: Matrix<Form>) -> Self {
        Self { entries, zero: self.zero.clone() }
    }

    /// The same entries, defined only where `form` does not vanish.
    pub(crate) fn assuming_nonzero(self, form: &Form, budget: &Budget) -> Result<Self> {
        Ok(Self { zero: self.zero.assuming_nonzero(form, budget)?, ..self })
    }

    /// Like `2×3`.
    pub(crate) fn shape(&self) -> String {
        format!("{}×{}", self.entries.height(), self.entries.width())
    }

    /// The number of rows, or an error that says that `what` needs a square matrix.
    pub(crate) fn order(&self, what: &str) -> Result<usize> {
        if self.entries.height() != self.entries.width() {
            return Err(Error::domain(format!(
                "{what} needs a square matrix, but this one is {}",
                self.shape()
            )));
        }
        Ok(self.entries.height())
    }

    pub(crate) fn vector(&self, row: &[Form]) -> Result<Value> {
        Value::list(row.iter().map(|entry| self.zero.with_form(entry.clone())))
    }

    pub(crate) fn value(&self, budget: &Budget) -> Result<Value> {
        budget.reserve_items(self.entries.height() as u64, self.entries.width() * size_of::<Value>())?;
        let rows = self.entries.rows().map(|row| budget.poll().and_then(|()| self.vector(row)));
        Value::list(rows.collect::<Result<Vec<_>>>()?)
    }
}
