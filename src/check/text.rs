//! Parsing the strings of a certificate, and the one way in which goals write polynomials.

use super::algebra::{Algebra, Poly};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Name, Node};
use crate::num::Int;
use crate::syntax::{self, Meaning, Names};

/// No name has a meaning for the parser, so that a string reads the same in every release.
struct Neutral;

impl Names for Neutral {
    fn meaning(&self, _: &str) -> Meaning {
        Meaning::Callable
    }

    fn suggest(&self, _: &str) -> Option<Name> {
        None
    }
}

/// A comment or a line end could make the printed statement look like another.
pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Expr> {
    require(
        !text.contains(|c: char| c == '#' || c.is_control()),
        "a formula holds a comment or a control character",
    )?;
    syntax::parse_pattern(text, &Neutral, budget)
}

pub(super) fn require(holds: bool, fault: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::domain(fault)) }
}

pub(super) fn natural(text: &str, budget: &Budget) -> Result<Int> {
    require(!text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit()), "expected decimal digits")?;
    Int::from_digits(text.as_bytes(), budget)
}

pub(crate) fn decimal(n: &Int, budget: &Budget) -> Result<String> {
    let mut text = String::new();
    n.write_decimal(&mut text, budget).map(|()| text)
}

pub(crate) fn children(expr: &Expr) -> Vec<Expr> {
    expr.graph().children(expr.root()).iter().map(|&id| expr.at(id)).collect()
}

pub(super) fn items(list: &Expr) -> Result<Vec<Expr>> {
    require(matches!(list.node(), Node::List(_)), "expected a list").map(|()| children(list))
}

pub(crate) fn exactly<T, const N: usize>(items: Vec<T>) -> Result<[T; N]> {
    items.try_into().map_err(|_| Error::domain(format!("expected {N} items")))
}

pub(crate) fn is_word(expr: &Expr, word: &str) -> bool {
    matches!(expr.node(), Node::Symbol(name) if name == word)
}

pub(super) fn arguments(expr: &Expr, operator: &str) -> Option<Vec<Expr>> {
    matches!(expr.node(), Node::Call(name, _) if name == operator).then(|| children(expr))
}

pub(super) fn truth(answer: &Expr) -> Result<bool> {
    require(is_word(answer, "true") || is_word(answer, "false"), "the answer is neither true nor false")?;
    Ok(is_word(answer, "true"))
}

impl Algebra<'_> {
    /// Names in the order of their bytes, and terms by falling lexicographic order.
    pub(crate) fn text(&self, a: &Poly) -> Result<String> {
        let mut terms = Vec::new();
        for (monomial, c) in &a.0 {
            self.budget.poll_at(terms.len())?;
            let named = monomial.iter().map(|&(var, e)| (std::cmp::Reverse(self.vars[var].name.as_str()), e));
            let mut powers: Vec<_> = named.collect();
            powers.sort_by(|a, b| b.cmp(a));
            terms.push((powers, c));
        }
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        let mut text = String::new();
        for (powers, c) in terms {
            self.budget.poll()?;
            self.budget.reserve(text.len() as f64)?;
            text += match (text.is_empty(), c.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let mut number = decimal(&c.numerator().abs(), self.budget)?;
            if !c.denominator().is_one() {
                number = format!("{number}/{}", decimal(c.denominator(), self.budget)?);
            }
            let number = (number != "1" || powers.is_empty()).then_some(number);
            let powers = powers
                .iter()
                .map(|(name, e)| if *e == 1 { name.0.into() } else { format!("{}^{e}", name.0) });
            text += &number.into_iter().chain(powers).collect::<Vec<_>>().join("*");
        }
        Ok(if text.is_empty() { "0".into() } else { text })
    }

    /// The text of the primitive part, or of its opposite if that saves a leading sign.
    pub(crate) fn unsigned_text(&self, a: &Poly) -> Result<String> {
        let a = self.primitive(a)?;
        let text = self.text(&a)?;
        if text.starts_with('-') { self.text(&self.scale(&a, &(-1).into())?) } else { Ok(text) }
    }

    pub(crate) fn list_text(&self, items: &[Poly]) -> Result<String> {
        Ok(format!("[{}]", items.iter().map(|item| self.text(item)).collect::<Result<Vec<_>>>()?.join(", ")))
    }

    pub(crate) fn matrix_text(&self, rows: &[Vec<Poly>]) -> Result<String> {
        Ok(format!(
            "[{}]",
            rows.iter().map(|row| self.list_text(row)).collect::<Result<Vec<_>>>()?.join(", ")
        ))
    }
}
