//! Homomorphisms between permutation groups.

use super::chain::Chain;
use super::element::Permutation;
use super::generated::{PermutationGroup, build_chain};
use crate::budget::Budget;
use crate::error::{Error, Result};

#[derive(Clone, Debug)]
pub(crate) struct Homomorphism {
    pub(crate) source: PermutationGroup,
    pub(crate) target: PermutationGroup,
    rule: Rule,
}

#[derive(Clone, Debug)]
enum Rule {
    /// An isomorphism that renames the points.
    Conjugation(Permutation),
    /// The group of the pairs (g, f(g)), where f(g) acts on the points after those of the source.
    Graph(Chain),
}

impl Homomorphism {
    /// The map that sends the first of each pair to the second. Those firsts must generate the source.
    pub(crate) fn new(
        source: &PermutationGroup,
        target: &PermutationGroup,
        pairs: &[(Permutation, Permutation)],
        budget: &Budget,
    ) -> Result<Self> {
        let (n, m) = (source.degree(), target.degree());
        let joined = |(g, image): &(Permutation, Permutation)| {
            Ok(source.member(g)?.then(&target.member(image)?.shifted(n)))
        };
        let graph = build_chain(n + m, &[], &pairs.iter().map(joined).collect::<Result<Vec<_>>>()?, budget)?;
        if graph.order() != source.order() {
            let reason = match pairs.iter().find(|(g, image)| !image.pow(&g.order()).is_identity()) {
                Some((g, image)) => format!("the order of {image} does not divide that of {g}"),
                None => "the images break a relation between the generators".into(),
            };
            return Err(Error::domain(format!("this is not a homomorphism: {reason}")));
        }
        Ok(Self { source: source.clone(), target: target.clone(), rule: Rule::Graph(graph) })
    }

    /// `by` must conjugate the source onto the target.
    pub(super) fn conjugation(source: &PermutationGroup, target: &PermutationGroup, by: Permutation) -> Self {
        Self { source: source.clone(), target: target.clone(), rule: Rule::Conjugation(by) }
    }

    pub(crate) fn apply(&self, element: &Permutation) -> Result<Permutation> {
        let (element, n, m) = (self.source.member(element)?, self.source.degree(), self.target.degree());
        Ok(match &self.rule {
            Rule::Conjugation(by) => element.conjugated_by(by).restricted(0, m),
            // The base lies among the points of the source, so (g, 1) sifts to (1, 1/f(g)).
            Rule::Graph(graph) => graph.sift(element.restricted(0, n + m), 0).restricted(n, m).inverse(),
        })
    }

    /// Each generator of the source, with its image.
    pub(crate) fn pairs(&self) -> Result<Vec<(Permutation, Permutation)>> {
        self.source.generators().iter().map(|g| Ok((g.clone(), self.apply(g)?))).collect()
    }

    pub(crate) fn image(&self, budget: &Budget) -> Result<PermutationGroup> {
        let images = self.pairs()?.into_iter().map(|(_, image)| image).collect();
        let image = PermutationGroup::new(self.target.degree(), images, budget)?;
        Ok(if image.order() == self.target.order() { self.target.clone() } else { image })
    }

    pub(crate) fn kernel(&self, budget: &Budget) -> Result<PermutationGroup> {
        let n = self.source.degree();
        let Rule::Graph(graph) = &self.rule else { return PermutationGroup::new(n, Vec::new(), budget) };
        let base: Vec<usize> = self.image(budget)?.chain(budget)?.base().map(|point| n + point).collect();
        let fixing = build_chain(n + self.target.degree(), &base, graph.generators(), budget)?;
        PermutationGroup::new(n, fixing.stabilizer(base.len()).generators().to_vec(), budget)
    }

    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Self> {
        if let Rule::Conjugation(by) = &self.rule {
            return Ok(Self::conjugation(&self.target, &self.source, by.inverse()));
        }
        if self.source.order() != self.target.order() || self.image(budget)?.order() != self.target.order() {
            return Err(Error::domain("this map is not bijective, so it has no inverse"));
        }
        let pairs: Vec<_> = self.pairs()?.into_iter().map(|(g, image)| (image, g)).collect();
        Self::new(&self.target, &self.source, &pairs, budget)
    }
}
