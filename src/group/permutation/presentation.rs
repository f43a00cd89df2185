//! An abelian permutation group as a sum of cyclic groups.

use super::element::Permutation;
use super::generated::PermutationGroup;
use crate::budget::Budget;
use crate::error::Result;
use crate::group::abelian::{Abelian, Lattice};
use crate::num::Int;

/// An isomorphism between an abelian permutation group and the sum of its invariants.
#[derive(Debug)]
pub(crate) struct Presentation {
    pub(crate) group: PermutationGroup,
    /// One element for each invariant, of that order.
    pub(crate) basis: Vec<Permutation>,
    /// The exponents of the generators, modulo their relations.
    words: Abelian,
    orbits: Vec<Orbit>,
}

/// A permutation, and the exponents of the generators that give it.
#[derive(Clone, Debug)]
struct Word(Permutation, Vec<Int>);

impl Word {
    fn multiply(&mut self, other: &Self, exponent: &Int) {
        self.0 = self.0.then(&other.0.pow(exponent));
        self.1.iter_mut().zip(&other.1).for_each(|(own, step)| *own += &(step * exponent));
    }
}

/// An orbit of the subgroup that fixes the earlier orbits. Each step multiplies its size by a count,
/// so the digits of a point's place, in that mixed base, tell how to reach it.
#[derive(Debug)]
struct Orbit {
    points: Vec<usize>,
    places: Vec<Option<u32>>,
    steps: Vec<(Word, usize)>,
}

impl Orbit {
    /// Extends the orbit by a word, which becomes its least power that kept the orbit as it was.
    fn extend(&mut self, word: &mut Word) {
        let (size, mut count) = (self.points.len(), 1);
        while self.places[word.0.apply(self.points[(count - 1) * size])].is_none() {
            for place in (count - 1) * size..count * size {
                let point = word.0.apply(self.points[place]);
                self.places[point] = Some(self.points.len() as u32);
                self.points.push(point);
            }
            count += 1;
        }
        if count > 1 {
            let step = word.clone();
            word.multiply(&step, &Int::from(count - 1));
            self.steps.push((step, count));
        }
    }

    /// Divides a word by the steps, so that it fixes the orbit.
    fn divide(&self, word: &mut Word) {
        let mut place = self.places[word.0.apply(self.points[0])].unwrap_or(0) as usize;
        for (step, count) in &self.steps {
            if !place.is_multiple_of(*count) {
                word.multiply(step, &-Int::from(place % count));
            }
            place /= count;
        }
    }
}

impl Presentation {
    /// The group must be abelian.
    pub(crate) fn new(group: &PermutationGroup, budget: &Budget) -> Result<Self> {
        let (degree, width) = (group.degree(), group.generators().len());
        let unit = |k| (0..width).map(|place| Int::from(usize::from(place == k))).collect();
        let generators: Vec<Word> =
            group.generators().iter().enumerate().map(|(k, g)| Word(g.clone(), unit(k))).collect();
        let (mut words, mut orbits) = (generators.clone(), Vec::new());
        while let Some(base) = words.iter().find_map(|word| word.0.moved_points().next()) {
            let mut orbit = Orbit { points: vec![base], places: vec![None; degree], steps: Vec::new() };
            orbit.places[base] = Some(0);
            for word in &mut words {
                budget.poll()?;
                orbit.extend(word);
                orbit.divide(word);
            }
            orbits.push(orbit);
        }
        let words =
            Abelian::new(Lattice::spanned(width, words.into_iter().map(|word| word.1).collect(), budget)?);
        let basis = words.generators(budget)?.iter().map(|word| evaluate(degree, group.generators(), word));
        Ok(Self { group: group.clone(), basis: basis.collect(), words, orbits })
    }

    /// The exponents of the basis that give an element.
    pub(crate) fn coordinates(&self, element: &Permutation, budget: &Budget) -> Result<Vec<Int>> {
        let mut word = Word(self.group.member(element)?.inverse(), vec![Int::ZERO; self.words.width()]);
        self.orbits.iter().for_each(|orbit| orbit.divide(&mut word));
        self.words.coordinates(&word.1, budget)
    }

    pub(crate) fn element(&self, coordinates: &[Int]) -> Permutation {
        evaluate(self.group.degree(), &self.basis, coordinates)
    }

    /// d1 | d2 | …, without 1.
    pub(crate) fn invariants(&self) -> Vec<Int> {
        self.basis.iter().map(Permutation::order).collect()
    }
}

fn evaluate(degree: usize, generators: &[Permutation], exponents: &[Int]) -> Permutation {
    let powers = generators.iter().zip(exponents).map(|(generator, exponent)| generator.pow(exponent));
    powers.fold(Permutation::identity(degree), |product, power| product.then(&power))
}
