//! The stored form of an expression: a table of nodes, each after its operands, so that sharing is kept.

use indexmap::IndexSet;
use num_rational::BigRational;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::head::Head;
use super::term::Expression;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, Rational};

const VERSION: u32 = 1;

/// A kind, a number or a name if the kind has one, and the positions of the operands.
type Row = (String, String, Vec<usize>);

#[derive(Serialize, Deserialize)]
#[serde(rename = "Expression")]
struct Table {
    version: u32,
    /// The last is the whole expression.
    nodes: Vec<Row>,
}

impl Serialize for Expression {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut rows: IndexSet<Row> = IndexSet::new();
        self.fold(&mut |_| None, &mut |part, operands| {
            let text = match part.head() {
                Head::Number(n) => n.to_string(),
                Head::Symbol(name) | Head::Call(name) => name.clone(),
                _ => String::new(),
            };
            rows.insert_full((part.head().kind().into(), text, operands)).0
        });
        Table { version: VERSION, nodes: rows.into_iter().collect() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Expression {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(Table::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

fn read(table: Table) -> Result<Expression> {
    if table.version != VERSION {
        return Err(Error::unsupported(format!(
            "version {} of stored expressions is unknown",
            table.version
        )));
    }
    let mut built: Vec<Expression> = Vec::new();
    for (kind, text, operands) in table.nodes {
        let fault = |what: &str| Error::syntax(format!("node {} {what}", built.len()));
        let head = match kind.as_str() {
            "number" => Head::Number(number(&text).ok_or_else(|| fault("is not a number like 3 or 3/2"))?),
            _ => Head::of_kind(&kind, &text).ok_or_else(|| fault("is of an unknown kind"))?,
        };
        let operands: Option<Vec<Expression>> = operands.iter().map(|&k| built.get(k).cloned()).collect();
        built.push(Expression::new(
            head,
            operands.ok_or_else(|| fault("has an operand that does not come before it"))?,
        )?);
    }
    built.pop().ok_or_else(|| Error::syntax("there is no node"))
}

fn number(text: &str) -> Option<BigRational> {
    let integer = |digits: &str| {
        let is_plain = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_plain.then(|| Int::from_digits(digits.as_bytes(), Budget::UNLIMITED).ok())?
    };
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    Some(Rational::new(integer(top)?, integer(bottom)?, Budget::UNLIMITED).ok()?.to_big())
}
