//! Questions to the engine, in the checker's terms.

use crate::budget::Budget;
use crate::check::algebra::Poly;
use crate::check::reader::{Ground, Reader};
use crate::check::text::{children, is_word, parse};
use crate::error::Result;
use crate::expr::Expr;
use crate::syntax::print;

pub(super) struct Oracle<'a> {
    pub(super) evaluate: &'a dyn Fn(&Expr) -> Result<Expr>,
    pub(super) budget: &'a Budget,
}

impl Oracle<'_> {
    pub(super) fn ask(&self, question: &str) -> Result<Expr> {
        (self.evaluate)(&parse(question, self.budget)?)
    }

    pub(super) fn ask_text(&self, question: &str) -> Result<String> {
        print(&self.ask(question)?, self.budget)
    }

    /// Integers stay integers unless the ring names a field.
    pub(super) fn ask_in(&self, ring: &Reader<'_>, question: &str) -> Result<Expr> {
        match ring.ground {
            Ground::Unnamed | Ground::Integers => self.ask(question),
            _ => self.ask_over(ring, question),
        }
    }

    fn ask_over(&self, ring: &Reader<'_>, question: &str) -> Result<Expr> {
        self.ask(&format!("{question} over {}", ring.field_text()?))
    }

    pub(super) fn is_irreducible(&self, ring: &Reader<'_>, f: &Poly) -> Result<bool> {
        Ok(is_word(&self.ask_over(ring, &format!("is_irreducible({})", ring.algebra.text(f)?))?, "true"))
    }

    /// The distinct irreducible factors.
    pub(super) fn factors(&self, ring: &Reader<'_>, f: &Poly) -> Result<Vec<String>> {
        let pairs = children(&self.ask_over(ring, &format!("factors({})", ring.algebra.text(f)?))?);
        pairs
            .iter()
            .filter_map(|pair| children(pair).into_iter().next())
            .map(|g| print(&g, self.budget))
            .collect()
    }
}
