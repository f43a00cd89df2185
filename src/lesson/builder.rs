//! Adding displays, claims and substeps to a step.

use super::catalogue::Phrase;
use super::formula::Formula;
use crate::render::{Block, Lattice, LatticeEdge, LatticeNode, Step};
use crate::value::Domain;

/// Equal formulas, each after the first with its reason.
#[derive(Clone)]
pub(super) struct Chain {
    pub(super) first: Formula,
    pub(super) links: Vec<(Formula, Phrase)>,
}

impl Chain {
    pub(super) fn new(first: Formula) -> Self {
        Self { first, links: Vec::new() }
    }

    pub(super) fn last(&self) -> &Formula {
        self.links.last().map_or(&self.first, |link| &link.0)
    }

    /// Adds a link, unless it changes nothing.
    pub(super) fn link(&mut self, next: Formula, reason: Phrase) {
        if !next.looks_like(self.last()) {
            self.links.push((next, reason));
        }
    }
}

impl Step {
    /// Displays a formula that is not claimed, as one with names in it cannot be.
    pub(super) fn display(mut self, formula: &Formula) -> Self {
        self.blocks.push(Block::Formula(formula.expr()));
        self
    }

    /// Claims equalities of `domain`, without displaying them.
    pub(super) fn claim(mut self, domain: &Domain, claims: impl IntoIterator<Item = Formula>) -> Self {
        self.claims.extend(claims.into_iter().map(|claim| claim.over(domain)));
        self
    }

    /// Displays an equality of `domain`, and claims it.
    pub(super) fn equation(self, domain: &Domain, equality: Formula) -> Self {
        self.display(&equality).claim(domain, [equality])
    }

    /// Displays a chain, and claims each link.
    pub(super) fn chain(mut self, domain: &Domain, chain: &Chain) -> Self {
        let links = chain.links.iter().map(|(next, reason)| (next.expr(), reason.0.clone())).collect();
        self.blocks.push(Block::Chain { first: chain.first.expr(), links });
        let members = || chain.links.iter().map(|link| &link.0);
        let previous = std::iter::once(&chain.first).chain(members());
        self.claim(domain, previous.zip(members()).map(|(a, b)| a.equals(b)))
    }

    pub(super) fn table(
        mut self,
        header: impl IntoIterator<Item = impl Into<Phrase>>,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Phrase>>>,
    ) -> Self {
        let header = header.into_iter().map(|cell| cell.into().0).collect();
        let rows = rows.into_iter().map(|row| row.into_iter().map(|cell| cell.into().0).collect()).collect();
        self.blocks.push(Block::Table { header, rows });
        self
    }

    pub(super) fn matrix(mut self, name: &Formula, rows: &[Vec<Formula>]) -> Self {
        let rows = rows.iter().map(|row| row.iter().map(Formula::expr).collect()).collect();
        self.blocks.push(Block::Matrix { name: Some(name.expr()), rows });
        self
    }

    pub(super) fn system(mut self, equations: &[Formula]) -> Self {
        self.blocks.push(Block::System(equations.iter().map(Formula::expr).collect()));
        self
    }

    /// Draws the subgroups and the subfields side by side. The order of the nodes numbers them in a legend.
    pub(super) fn lattice(mut self, nodes: Vec<LatticeNode>, edges: Vec<LatticeEdge>) -> Self {
        self.blocks.push(Block::Lattice(Lattice { nodes, edges }));
        self
    }

    pub(super) fn substeps(mut self, steps: Vec<Self>) -> Self {
        self.steps.extend(steps);
        self
    }
}
