//! Shallow polynomials in a few plain symbols, read in one go and with no form for each of their parts.

use smallvec::SmallVec;

use super::arithmetic::Forms;
use crate::error::Result;
use crate::expr::{Graph, Id, Name, Node};
use crate::num::Int;
use crate::num::thresholds::{PLAIN_HEIGHT, PLAIN_PRODUCTS, PLAIN_SYMBOLS};
use crate::poly::sparse::Packing;
use crate::ring::Ring;
use crate::value::form::{Form, Var};

/// What a first pass learns of an expression.
struct Survey<'a> {
    graph: &'a Graph,
    is_plain: &'a dyn Fn(&Name) -> bool,
    symbols: SmallVec<[(Id, &'a Name); 4]>,
    /// Nodes that may still be visited, since shared ones are visited each time.
    allowance: usize,
}

impl Survey<'_> {
    /// Bounds on the total degree and on the number of terms, if the node is plain and its products are small.
    fn bounds(&mut self, id: Id) -> Option<(u64, u64)> {
        self.allowance = self.allowance.checked_sub(1)?;
        match self.graph.node(id) {
            Node::Number(n) => n.as_integer().map(|_| (0, 1)),
            Node::Symbol(name) => {
                if self.symbols.iter().all(|known| known.0 != id) {
                    (self.symbols.len() < PLAIN_SYMBOLS && (self.is_plain)(name)).then_some(())?;
                    self.symbols.push((id, name));
                }
                Some((1, 1))
            }
            Node::Neg(inner) => self.bounds(inner),
            Node::Add(terms) => terms.iter().try_fold((0, 0), |(degree, count), &term| {
                self.bounds(term).map(|term| (term.0.max(degree), count + term.1))
            }),
            Node::Mul(factors) if factors.len() as u64 <= PLAIN_PRODUCTS => {
                factors.iter().try_fold((0u64, 1u64), |(degree, count), &factor| {
                    let factor = self.bounds(factor)?;
                    Some((
                        degree.checked_add(factor.0)?,
                        count.checked_mul(factor.1).filter(|&n| n <= PLAIN_PRODUCTS)?,
                    ))
                })
            }
            Node::Pow(base, exponent) => {
                let ((degree, count), n) = (self.bounds(base)?, natural(self.graph, exponent)?);
                let is_quick =
                    matches!(self.graph.node(base), Node::Symbol(_)) || n <= PLAIN_PRODUCTS.ilog2();
                Some((
                    degree.checked_mul(n.into())?,
                    count.checked_pow(n).filter(|&n| is_quick && n <= PLAIN_PRODUCTS)?,
                ))
            }
            _ => None,
        }
    }
}

/// The positive exponent that is written at a node.
fn natural(graph: &Graph, id: Id) -> Option<u32> {
    let Node::Number(n) = graph.node(id) else { return None };
    u32::try_from(n.as_integer()?.to_i64()?).ok().filter(|&n| n > 0)
}

/// The second pass. Each node leaves its terms on a stack, like ones not yet combined.
struct Expansion<'a> {
    forms: &'a Forms<'a>,
    graph: &'a Graph,
    monomials: SmallVec<[(Id, u64); 4]>,
    terms: Vec<(u64, Int)>,
}

impl Expansion<'_> {
    fn push(&mut self, id: Id) -> Result<()> {
        let (ring, start) = (self.forms.residues(), self.terms.len());
        match self.graph.node(id) {
            Node::Number(n) => self.terms.push((0, ring.int(n.numerator()))),
            Node::Neg(inner) => {
                self.push(inner)?;
                self.terms[start..].iter_mut().for_each(|(_, c)| *c = ring.neg(c));
            }
            Node::Add(terms) => {
                for (k, &term) in terms.iter().enumerate() {
                    self.forms.budget.poll_at(k)?;
                    self.push(term)?;
                }
            }
            Node::Mul(factors) => self.push_product(factors.iter().copied())?,
            Node::Pow(base, exponent) => {
                match (self.monomial(base), natural(self.graph, exponent).unwrap_or(1)) {
                    (Some(monomial), n) => self.terms.push((monomial * u64::from(n), Int::ONE)),
                    (None, n) => self.push_product(std::iter::repeat_n(base, n as usize))?,
                }
            }
            _ => self.terms.extend(self.monomial(id).map(|monomial| (monomial, Int::ONE))),
        }
        Ok(())
    }

    fn monomial(&self, id: Id) -> Option<u64> {
        self.monomials.iter().find(|known| known.0 == id).map(|known| known.1)
    }

    fn push_product(&mut self, factors: impl Iterator<Item = Id>) -> Result<()> {
        let (ring, start) = (self.forms.residues(), self.terms.len());
        for (k, factor) in factors.enumerate() {
            self.forms.budget.poll_at(k)?;
            let middle = self.terms.len();
            self.push(factor)?;
            let end = self.terms.len();
            if k == 0 {
                continue;
            }
            // The products by the factor's first term go in place, after the others have been made.
            for j in (middle..end).rev() {
                for i in start..middle {
                    let ((left, x), (right, y)) = (&self.terms[i], &self.terms[j]);
                    let product = (left + right, if y.is_one() { x.clone() } else { ring.mul(x, y)? });
                    if j == middle { self.terms[i] = product } else { self.terms.push(product) }
                }
            }
            if end == middle + 1 { self.terms.truncate(middle) } else { drop(self.terms.drain(middle..end)) }
        }
        Ok(())
    }
}

impl Forms<'_> {
    /// The form of a node made of integers, sums, small products and the symbols that are `is_plain`.
    ///
    /// Those must be free variables of a ring that is not zero.
    pub(crate) fn read_plain(
        &self,
        graph: &Graph,
        id: Id,
        is_plain: &dyn Fn(&Name) -> bool,
    ) -> Result<Option<Form>> {
        if graph.height(id) > PLAIN_HEIGHT {
            return Ok(None);
        }
        let mut survey = Survey {
            graph,
            is_plain,
            symbols: SmallVec::new(),
            allowance: 256 + 32 * graph.children(id).len(),
        };
        let Some((degree, count)) = survey.bounds(id).filter(|_| !survey.symbols.is_empty()) else {
            return Ok(None);
        };
        let mut symbols: SmallVec<[(Var, Id); 4]> =
            survey.symbols.iter().map(|&(id, name)| (Var::Symbol(name.clone()), id)).collect();
        symbols.sort_unstable();
        let Some(packing) = Packing::new(symbols.len(), degree) else { return Ok(None) };
        let monomials =
            symbols.iter().enumerate().map(|(k, symbol)| (symbol.1, packing.variable(k))).collect();
        let terms = Vec::with_capacity(self.budget.reserve_items(count + 8, 64)?);
        let mut expansion = Expansion { forms: self, graph, monomials, terms };
        expansion.push(id)?;
        let poly = packing.sum(&self.residues(), expansion.terms)?;
        self.polynomial(&symbols.into_iter().map(|symbol| symbol.0).collect(), poly).map(Some)
    }
}
