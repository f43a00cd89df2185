//! A long division, laid out as each language's schools do it.

use super::document::{Division, Inline};
use crate::expr::{Expr, Node};
use crate::syntax::Language;

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub(super) content: Vec<Inline>,
    pub(super) is_underlined: bool,
    /// Whether a vertical rule stands at its left.
    pub(super) has_bar: bool,
    pub(super) is_flush_left: bool,
}

/// Rows of equal length. The divisor stands right of the dividend and above the quotient in French.
/// In English it stands at the left, and the quotient at the right.
pub(super) fn cells(division: &Division, language: Language) -> Vec<Vec<Cell>> {
    let formula = |expr: &Expr| vec![Inline::Math(expr.clone())];
    let row = |(k, terms): (usize, &Vec<Option<Expr>>)| {
        let body = signed_terms(terms, k % 2 == 1);
        let side = Cell { has_bar: k < 2, is_flush_left: true, ..Cell::default() };
        if language == Language::French {
            let content =
                [&division.divisor, &division.quotient].get(k).map_or_else(Vec::new, |e| formula(e));
            return [body, vec![Cell { content, is_underlined: k == 0, ..side }]].concat();
        }
        let [divisor, quotient] =
            [(&division.divisor, ")"), (&division.quotient, "(")].map(|(expr, bracket)| {
                let mut content = formula(expr);
                content.insert(usize::from(bracket == ")"), Inline::Text(format!(" {bracket} ")));
                Cell { content: if k == 0 { content } else { Vec::new() }, has_bar: false, ..side.clone() }
            });
        [vec![divisor], body, vec![quotient]].concat()
    };
    division.rows.iter().enumerate().map(row).collect()
}

/// Two cells for each degree: a sign, and the term without it.
fn signed_terms(terms: &[Option<Expr>], is_subtracted: bool) -> Vec<Cell> {
    let first = terms.iter().position(Option::is_some).unwrap_or(terms.len());
    let last = terms.iter().rposition(Option::is_some).unwrap_or(0);
    let pair =
        |(k, term): (usize, &Option<Expr>)| {
            let (sign, magnitude) = match term.as_ref().map(|term| (term, term.node())) {
                None => ("", None),
                Some((term, Node::Neg(magnitude))) => ("−", Some(term.at(magnitude))),
                Some((term, _)) => (if k == first { "" } else { "+" }, Some(term.clone())),
            };
            let is_underlined = is_subtracted && (first..=last).contains(&k);
            [vec![Inline::Text(sign.into())], Vec::from_iter(magnitude.map(Inline::Math))]
                .map(|content| Cell { content, is_underlined, ..Cell::default() })
        };
    terms.iter().enumerate().flat_map(pair).collect()
}
