//! Stabiliser chains, by the deterministic Schreier–Sims algorithm.

use super::element::Permutation;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

const OUTSIDE: u32 = u32::MAX;

/// The subgroup that fixes the base points of the levels above, acting on the orbit of its own.
#[derive(Clone, Debug)]
struct Level {
    base: usize,
    generators: Vec<Permutation>,
    /// The index in `orbit` of each point.
    places: Vec<u32>,
    orbit: Vec<Coset>,
    /// The points of the orbit before this index have met every generator.
    settled: usize,
}

#[derive(Clone, Debug)]
struct Coset {
    from_base: Permutation,
    to_base: Permutation,
    generators_met: usize,
}

impl Level {
    fn new(degree: usize, base: usize) -> Self {
        let places = vec![OUTSIDE; degree];
        let mut level = Self { base, generators: Vec::new(), places, orbit: Vec::new(), settled: 0 };
        level.reach(Permutation::identity(degree));
        level
    }

    fn reach(&mut self, from_base: Permutation) {
        self.places[from_base.apply(self.base)] = self.orbit.len() as u32;
        self.orbit.push(Coset { to_base: from_base.inverse(), from_base, generators_met: 0 });
    }

    fn coset(&self, element: &Permutation) -> Option<&Coset> {
        self.orbit.get(self.places[element.apply(self.base)] as usize)
    }

    /// The next product of a coset's representative by a generator that has not been tried.
    fn next_product(&mut self) -> Option<Permutation> {
        loop {
            let coset = self.orbit.get_mut(self.settled)?;
            if let Some(generator) = self.generators.get(coset.generators_met) {
                coset.generators_met += 1;
                return Some(coset.from_base.then(generator));
            }
            self.settled += 1;
        }
    }
}

/// A base and strong generating set. Every permutation given to it has its degree.
#[derive(Clone, Debug)]
pub(super) struct Chain {
    degree: usize,
    levels: Vec<Level>,
}

impl Chain {
    /// The trivial group, whose base will start with these points.
    pub(super) fn new(degree: usize, base: &[usize]) -> Self {
        Self { degree, levels: base.iter().map(|&point| Level::new(degree, point)).collect() }
    }

    /// Adds a generator, and tells whether the group grew.
    pub(super) fn insert(&mut self, generator: &Permutation, budget: &Budget) -> Result<bool> {
        if self.contains(generator) {
            return Ok(false);
        }
        self.add_generator(0, generator.clone());
        let mut stored: usize = self.levels.iter().map(|level| level.orbit.len()).sum();
        // The levels below `depth` are complete, so sifting through them decides membership.
        let mut depth = 0;
        loop {
            budget.poll()?;
            let level = &mut self.levels[depth];
            match level.next_product() {
                None if depth == 0 => break,
                None => depth -= 1,
                Some(product) if level.coset(&product).is_none() => {
                    stored += 1;
                    budget.reserve(8.0 * stored as f64 * self.degree as f64)?;
                    level.reach(product);
                }
                Some(product) => {
                    let residue = self.sift(product, depth);
                    if !residue.is_identity() {
                        depth += 1;
                        self.add_generator(depth, residue);
                    }
                }
            }
        }
        Ok(true)
    }

    fn add_generator(&mut self, depth: usize, generator: Permutation) {
        if depth == self.levels.len() {
            self.levels.push(Level::new(self.degree, generator.moved_points().next().unwrap_or(0)));
        }
        self.levels[depth].generators.push(generator);
        self.levels[depth].settled = 0;
    }

    /// Divides by representatives from level `depth` down, as far as there are any.
    pub(super) fn sift(&self, mut element: Permutation, depth: usize) -> Permutation {
        for level in &self.levels[depth..] {
            if element.apply(level.base) != level.base {
                let Some(coset) = level.coset(&element) else { break };
                element.follow_with(&coset.to_base);
            }
        }
        element
    }

    pub(super) fn contains(&self, element: &Permutation) -> bool {
        self.sift(element.clone(), 0).is_identity()
    }

    pub(super) fn order(&self) -> Int {
        self.levels.iter().fold(Int::ONE, |order, level| order * Int::from(level.orbit.len()))
    }

    pub(super) fn base(&self) -> impl Iterator<Item = usize> {
        self.levels.iter().map(|level| level.base)
    }

    pub(super) fn generators(&self) -> &[Permutation] {
        self.levels.first().map_or(&[], |level| &level.generators)
    }

    /// The subgroup that fixes the first `count` points of the base.
    pub(super) fn stabilizer(mut self, count: usize) -> Self {
        self.levels.drain(..count);
        self
    }

    pub(super) fn elements(&self, budget: &Budget) -> Result<Vec<Permutation>> {
        let mut elements = vec![Permutation::identity(self.degree)];
        for level in self.levels.iter().rev() {
            let count = elements.len();
            for coset in &level.orbit[1..] {
                for index in 0..count {
                    budget.poll()?;
                    elements.push(elements[index].then(&coset.from_base));
                }
            }
        }
        Ok(elements)
    }

    /// One fixed member of the coset of all `h.then(element)`: the one with the least images of the base.
    pub(super) fn coset_leader(&self, mut element: Permutation) -> Permutation {
        for level in &self.levels {
            let steps = level.orbit.iter().map(|coset| &coset.from_base);
            if let Some(step) = steps.min_by_key(|step| element.apply(step.apply(level.base))) {
                element = step.then(&element);
            }
        }
        element
    }
}
