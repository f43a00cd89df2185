//! What the lessons on abelian groups share: how groups, vectors and matrices are written and claimed.

use crate::error::Result;
use crate::expr::{Expr, Node};
use crate::lesson::Teacher;
use crate::lesson::formula::{Formula, require_short};
use crate::num::Int;
use crate::num::thresholds::{LESSON_INTEGER_BITS, LESSON_MATRIX_ORDER};
use crate::render::Step;
use crate::value::AbelianGroup;

pub(super) fn require_small<'a>(rows: impl IntoIterator<Item = &'a [Int]>) -> Result<()> {
    let fits =
        |row: &[Int]| row.len() <= LESSON_MATRIX_ORDER && row.iter().all(|n| n.bits() <= LESSON_INTEGER_BITS);
    require_short(rows.into_iter().enumerate().all(|(k, row)| k < LESSON_MATRIX_ORDER && fits(row)))
}

pub(super) fn vector(entries: &[Int]) -> Formula {
    Formula::List(entries.iter().map(Formula::from).collect())
}

pub(super) fn matrix<'a>(rows: impl IntoIterator<Item = &'a [Int]>) -> Formula {
    Formula::List(rows.into_iter().map(vector).collect())
}

pub(super) fn slices(rows: &[Vec<Int>]) -> impl Iterator<Item = &[Int]> {
    rows.iter().map(Vec::as_slice)
}

/// A sum of cyclic groups, as it is read.
pub(super) fn sum(orders: &[Int]) -> Formula {
    let cyclic = |n: &Int| if n.is_zero() { Formula::symbol("ZZ") } else { Formula::symbol("ZZ") / n };
    match orders {
        [] => cyclic(&Int::ONE),
        [only] => cyclic(only),
        _ => Formula::Mul(orders.iter().map(cyclic).collect()),
    }
}

/// A sum of cyclic groups, as it is claimed.
pub(super) fn abelian(orders: &[Int]) -> Formula {
    Formula::Call("abelian".into(), orders.iter().map(Formula::from).collect())
}

pub(super) fn count(n: Option<&Int>) -> Formula {
    n.map_or_else(|| Formula::symbol("infinity"), Formula::from)
}

/// A group as a formula that parses back to it.
pub(super) fn written(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<Formula> {
    require_short(group.group.width() <= LESSON_MATRIX_ORDER)?;
    Formula::of(&group.expr(&teacher.budget)?)
}

pub(super) fn named(teacher: &Teacher<'_>, group: &AbelianGroup) -> Result<Formula> {
    Ok(match group.group.summands().filter(|_| group.is_given_as_sum()) {
        Some(orders) => require_small([&orders[..]]).map(|()| sum(&orders))?,
        // The printed form has the relations already reduced.
        None if group.is_additive() && group.group.is_whole() => {
            let rows = group.relation_rows(&teacher.budget)?;
            require_small(slices(&rows))?;
            let free = Formula::symbol("ZZ").pow(group.group.width());
            if rows.is_empty() { free } else { free / matrix(slices(&rows)) }
        }
        None => written(teacher, group)?,
    })
}

impl Step {
    pub(super) fn integer_matrix<'a>(self, name: &str, rows: impl IntoIterator<Item = &'a [Int]>) -> Self {
        let rows: Vec<Vec<Formula>> =
            rows.into_iter().map(|row| row.iter().map(Formula::from).collect()).collect();
        if rows.iter().all(Vec::is_empty) { self } else { self.matrix(&Formula::symbol(name), &rows) }
    }

    /// Claims a statement about the elements of a group.
    pub(super) fn claim_in(mut self, group: &Formula, statement: &Formula) -> Self {
        self.claims.push(Expr::build(|graph| {
            let [statement, group] = [statement, group].map(|part| graph.import(&part.expr()));
            graph.add(Node::Over(statement, group))
        }));
        self
    }
}
