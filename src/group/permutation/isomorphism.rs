//! Isomorphisms: invariants first, then a search for the images of generators.

use std::collections::BTreeMap;

use super::element::Permutation;
use super::generated::PermutationGroup;
use super::homomorphism::Homomorphism;
use super::numbered::{Numbered, Span};
use super::presentation::Presentation;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::thresholds::ISOMORPHISM_STEPS;

impl PermutationGroup {
    /// An isomorphism onto `other`, if there is one.
    pub(crate) fn isomorphism(&self, other: &Self, budget: &Budget) -> Result<Option<Homomorphism>> {
        if self.order() != other.order() {
            return Ok(None);
        }
        if let Some(by) = self.renaming(other) {
            return Ok(Some(Homomorphism::conjugation(self, other, by)));
        }
        let pairs = match (self.is_abelian(budget)?, other.is_abelian(budget)?) {
            (true, true) => {
                let (ours, theirs) = (Presentation::new(self, budget)?, Presentation::new(other, budget)?);
                let is_alike = ours.invariants() == theirs.invariants();
                is_alike.then(|| ours.basis.into_iter().zip(theirs.basis).collect())
            }
            (false, false) if self.derived_orders(budget)? == other.derived_orders(budget)? => {
                generator_images(&Numbered::new(self, budget)?, &Numbered::new(other, budget)?, budget)?
            }
            _ => None,
        };
        pairs.map(|pairs: Vec<_>| Homomorphism::new(self, other, &pairs, budget)).transpose()
    }

    /// The orders in the derived series.
    pub(crate) fn derived_orders(&self, budget: &Budget) -> Result<Vec<Int>> {
        Ok(self.derived_series(budget)?.iter().map(Self::order).collect())
    }

    /// For groups of one order: the renaming of points that keeps the orbits in order, if it suits.
    fn renaming(&self, other: &Self) -> Option<Permutation> {
        let degree = self.degree().max(other.degree());
        if self.is_subgroup_of(other) {
            return Some(Permutation::identity(degree));
        }
        let points = |group: &Self| {
            let mut orbits = group.orbits();
            orbits.sort_by_key(|orbit| std::cmp::Reverse(orbit.len()));
            let points: Vec<usize> = orbits.into_iter().flatten().chain(group.degree()..degree).collect();
            Permutation::from_fn(degree, |k| points[k])
        };
        let by = points(self).inverse().then(&points(other));
        self.generators().iter().all(|g| other.contains(&g.conjugated_by(&by))).then_some(by)
    }
}

/// What an isomorphism keeps of an element: its order, the size of its class, its numbers of square
/// and cube roots, and whether it lies in the derived subgroup.
type Kind = (usize, usize, [u32; 2], bool);

fn kinds(group: &Numbered, classes: &[Vec<usize>], budget: &Budget) -> Result<Vec<Kind>> {
    let derived = group.group.derived_subgroup(budget)?;
    let mut kinds = vec![Kind::default(); group.len()];
    for class in classes {
        budget.poll()?;
        let is_derived = derived.contains(&group.elements[class[0]]);
        class.iter().for_each(|&x| kinds[x] = (group.orders[x], class.len(), [0; 2], is_derived));
    }
    for x in 0..group.len() {
        budget.poll_at(x)?;
        let square = group.mul(x, x);
        kinds[square].2[0] += 1;
        kinds[group.mul(square, x)].2[1] += 1;
    }
    Ok(kinds)
}

fn generator_images(
    source: &Numbered,
    target: &Numbered,
    budget: &Budget,
) -> Result<Option<Vec<(Permutation, Permutation)>>> {
    let classes = target.classes();
    let kinds = [kinds(source, &source.classes(), budget)?, kinds(target, &classes, budget)?];
    let mut by_kind = BTreeMap::<Kind, [Vec<usize>; 2]>::new();
    for (side, kinds) in kinds.iter().enumerate() {
        kinds.iter().enumerate().for_each(|(x, kind)| by_kind.entry(*kind).or_default()[side].push(x));
    }
    if by_kind.values().any(|[ours, theirs]| ours.len() != theirs.len()) {
        return Ok(None);
    }
    let generators = telling_generators(source, &kinds[0], budget)?;
    let mut choices: Vec<&[usize]> = generators.iter().map(|&g| &by_kind[&kinds[0][g]][1][..]).collect();
    // An inner automorphism moves the first image anywhere in its class.
    let leaders: Vec<usize> = classes.iter().map(|class| class[0]).collect();
    choices[0] = &leaders;
    let mut search = Search {
        groups: [source, target],
        kinds: &kinds,
        generators: &generators,
        images: Vec::new(),
        mapped: vec![0],
        map: vec![None; source.len()],
        is_taken: vec![false; source.len()],
        steps: 0,
    };
    (search.map[0], search.is_taken[0]) = (Some(0), true);
    let pair = |(&g, &image): (&usize, &usize)| (source.elements[g].clone(), target.elements[image].clone());
    Ok(search.complete(&choices, budget)?.then(|| generators.iter().zip(&search.images).map(pair).collect()))
}

/// Generators, each of which makes the subgroup as large and as far from abelian as a sample allows,
/// so that a wrong image is soon found out.
fn telling_generators(group: &Numbered, kinds: &[Kind], budget: &Budget) -> Result<Vec<usize>> {
    const SAMPLE: usize = 32;
    let mut span = Span::trivial(group);
    loop {
        let outside: Vec<usize> = (0..group.len()).filter(|&x| !span.contains(x)).collect();
        let (count, mut best) = (span.generators.len(), None);
        for &x in outside.iter().step_by(outside.len() / SAMPLE + 1) {
            budget.poll()?;
            let clashes = span.generators.iter().any(|&g| group.mul(g, x) != group.mul(x, g));
            span.insert(x);
            if span.members.len() == group.len() {
                return Ok(span.generators);
            }
            best = best.max(Some((span.members.len(), clashes, kinds[x].1, x)));
            span.truncate(count);
        }
        let Some((.., x)) = best else { return Ok(span.generators) };
        span.insert(x);
    }
}

/// An injective homomorphism on the subgroup that the first generators span.
struct Search<'a> {
    groups: [&'a Numbered; 2],
    kinds: &'a [Vec<Kind>; 2],
    generators: &'a [usize],
    images: Vec<usize>,
    mapped: Vec<usize>,
    map: Vec<Option<usize>>,
    is_taken: Vec<bool>,
    steps: usize,
}

impl Search<'_> {
    /// Tries the choices for the generators that remain, of which there are fewer than log2 of the order.
    fn complete(&mut self, choices: &[&[usize]], budget: &Budget) -> Result<bool> {
        let Some((first, rest)) = choices.split_first() else { return Ok(true) };
        let order = self.mapped.len();
        for &image in *first {
            self.images.push(image);
            if self.extend(budget)? && self.complete(rest, budget)? {
                return Ok(true);
            }
            self.images.pop();
            for image in self.mapped.drain(order..).filter_map(|x| self.map[x].take()) {
                self.is_taken[image] = false;
            }
        }
        Ok(false)
    }

    /// Extends the map by the last image, unless that breaks a relation.
    fn extend(&mut self, budget: &Budget) -> Result<bool> {
        let ([source, target], known) = (self.groups, self.mapped.len());
        let mut next = 0;
        while let Some((&x, from)) = self.mapped.get(next).and_then(|x| Some((x, self.map[*x]?))) {
            self.steps += 1;
            budget.poll_at(self.steps)?;
            if self.steps > ISOMORPHISM_STEPS {
                return Err(Error::limit("the search for an isomorphism is too long"));
            }
            for k in if next < known { self.images.len() - 1 } else { 0 }..self.images.len() {
                let (y, image) = (source.mul(x, self.generators[k]), target.mul(from, self.images[k]));
                match self.map[y] {
                    Some(earlier) if earlier == image => {}
                    None if !self.is_taken[image] && self.kinds[0][y] == self.kinds[1][image] => {
                        (self.map[y], self.is_taken[image]) = (Some(image), true);
                        self.mapped.push(y);
                    }
                    _ => return Ok(false),
                }
            }
            next += 1;
        }
        Ok(true)
    }
}
