//! The conjugates of a polynomial in the roots, with a proof of which are equal.
//!
//! The images of the expression are put in classes by their values. If the group permutes the classes, every
//! conjugate of the difference of two in one class is tiny. That difference is integral, and so it is zero.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::expression::Expression;
use super::splitting::Splitting;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::galois::roots::{Fixed, SLACK, fixed};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::ball::{Ball, Balls};
use crate::num::thresholds::GALOIS_CONJUGATES;
use crate::poly::integer::{self, IntPoly};

/// They are numbered from 0, which is the number itself.
pub(crate) struct Conjugates {
    /// Every image of the expression, with the conjugate that it is.
    images: IndexMap<Expression, usize, FxBuildHasher>,
    /// The first image that is each conjugate.
    leaders: Vec<Expression>,
    /// It makes them algebraic integers.
    scale: Int,
}

impl Conjugates {
    pub(crate) fn new(splitting: &Splitting, number: Expression, budget: &Budget) -> Result<Self> {
        let (scale, size) = (splitting.scale(&number, budget)?, 64 * number.terms().len() + 200);
        let mut images = IndexMap::<_, _, FxBuildHasher>::from_iter([(number, 0)]);
        let mut moves: Vec<Vec<usize>> = Vec::new();
        while let Some((image, _)) = images.get_index(moves.len()) {
            budget.poll()?;
            budget.reserve_items(images.len() as u64, size)?;
            if images.len() > GALOIS_CONJUGATES {
                return Err(Error::limit(format!("a number has more than {GALOIS_CONJUGATES} conjugates")));
            }
            let next: Vec<Expression> = splitting.group.generators().iter().map(|g| image.moved(g)).collect();
            moves.push(next.into_iter().map(|image| images.insert_full(image, 0).0).collect());
        }
        let mut all = Self { leaders: images.keys().cloned().collect(), images, scale };
        if all.get(0).as_root().is_some() {
            all.images.values_mut().enumerate().for_each(|(k, conjugate)| *conjugate = k);
            return Ok(all);
        }
        let mut accuracy = 64;
        let classes = loop {
            if let Some(values) = all.approximate(splitting, accuracy, budget)? {
                let classes = clusters(&values);
                let agree = |(a, b): (&usize, &usize)| classes[*a] == classes[*b];
                if (0..moves.len()).all(|k| moves[k].iter().zip(&moves[classes[k]]).all(agree)) {
                    break classes;
                }
            }
            accuracy *= 2;
        };
        let firsts = Vec::from_iter((0..all.len()).filter(|&k| classes[k] == k));
        all.leaders = firsts.iter().map(|&k| all.leaders[k].clone()).collect();
        for (conjugate, first) in all.images.values_mut().zip(classes) {
            *conjugate = firsts.partition_point(|&leader| leader < first);
        }
        Ok(all)
    }

    /// The scaled conjugates.
    fn enclose(&self, splitting: &Splitting, bits: u64, budget: &Budget) -> Result<Vec<Ball>> {
        let (balls, roots) = (Balls::new(bits, budget), splitting.roots.enclose_all(bits, budget)?);
        let scale = balls.int(&self.scale)?;
        (0..self.len()).map(|k| balls.mul(&self.get(k).enclose(&roots, &balls)?, &scale)).collect()
    }

    fn approximate(&self, splitting: &Splitting, bits: u64, budget: &Budget) -> Result<Option<Vec<Fixed>>> {
        self.enclose(splitting, 3 * bits, budget)?.iter().map(|value| fixed(value, bits, budget)).collect()
    }

    pub(crate) fn len(&self) -> usize {
        self.leaders.len()
    }

    pub(crate) fn get(&self, conjugate: usize) -> &Expression {
        &self.leaders[conjugate]
    }

    /// Which conjugate an image of the expression is.
    pub(crate) fn find(&self, image: &Expression) -> Option<usize> {
        self.images.get(image).copied()
    }

    /// Where an element of the Galois group sends a conjugate.
    pub(crate) fn moved(&self, conjugate: usize, by: &Permutation) -> usize {
        self.find(&self.get(conjugate).moved(by)).unwrap_or(conjugate)
    }

    /// The images of a conjugate under a group, each with an element that gives it.
    pub(crate) fn orbit(
        &self,
        conjugate: usize,
        group: &PermutationGroup,
        budget: &Budget,
    ) -> Result<IndexMap<usize, Permutation, FxBuildHasher>> {
        let (mut orbit, mut next) = (IndexMap::default(), 0);
        orbit.insert(conjugate, Permutation::identity(group.degree()));
        while let Some((&point, path)) = orbit.get_index(next) {
            budget.poll()?;
            let path = path.clone();
            for g in group.generators() {
                orbit.entry(self.moved(point, g)).or_insert_with(|| path.then(g));
            }
            next += 1;
        }
        Ok(orbit)
    }

    /// The elements of a group that fix a conjugate, by Schreier's lemma.
    pub(crate) fn stabilizer(
        &self,
        conjugate: usize,
        group: &PermutationGroup,
        budget: &Budget,
    ) -> Result<PermutationGroup> {
        if let Some(root) = self.get(conjugate).as_root() {
            return group.stabilizer(root, budget);
        }
        let orbit = self.orbit(conjugate, group, budget)?;
        let order = group.order() / Int::from(orbit.len());
        let mut found = PermutationGroup::new(group.degree(), Vec::new(), budget)?;
        for (&point, path) in &orbit {
            budget.poll()?;
            for g in group.generators() {
                if found.order() == order {
                    return Ok(found);
                }
                let element = path.then(g).then(&orbit[&self.moved(point, g)].inverse());
                if !found.contains(&element) {
                    found = PermutationGroup::new(
                        group.degree(),
                        [found.generators(), &[element]].concat(),
                        budget,
                    )?;
                }
            }
        }
        Ok(found)
    }

    /// A positive integer, and the monic minimal polynomial of its product with the number.
    pub(crate) fn minimal_polynomial(
        &self,
        splitting: &Splitting,
        budget: &Budget,
    ) -> Result<(Int, IntPoly)> {
        let sizes = self.enclose(splitting, 64, budget)?;
        let size = |value: &Ball| value.log2_bound().unwrap_or(0).max(0) as u64 + 1;
        let mut bits = sizes.iter().map(size).sum::<u64>() + self.len() as u64 + 64;
        loop {
            budget.reserve(self.len() as f64 * bits as f64)?;
            let balls = Balls::new(bits, budget);
            let mut falling = vec![balls.int(&Int::ONE)?];
            for value in self.enclose(splitting, bits, budget)? {
                falling.push(balls.int(&Int::ZERO)?);
                for k in (1..falling.len()).rev() {
                    falling[k] = balls.sub(&falling[k], &balls.mul(&falling[k - 1], &value)?)?;
                }
            }
            if let Some(rising) = falling.iter().rev().map(Ball::unique_integer).collect() {
                return Ok((self.scale.clone(), integer::ring(budget).poly(rising)));
            }
            bits *= 2;
        }
    }
}

/// For each value, the first of those that a chain of neighbours joins it to.
fn clusters(values: &[Fixed]) -> Vec<usize> {
    let is_near =
        |part: usize| move |&a: &usize, &b: &usize| &values[b][part] - &values[a][part] <= 2 * SLACK;
    let (mut order, mut firsts) = (Vec::from_iter(0..values.len()), vec![0; values.len()]);
    order.sort_by_key(|&k| &values[k][0]);
    for column in order.chunk_by_mut(is_near(0)) {
        column.sort_by_key(|&k| &values[k][1]);
        for cluster in column.chunk_by(is_near(1)) {
            let first = cluster.iter().copied().min().unwrap_or(0);
            cluster.iter().for_each(|&k| firsts[k] = first);
        }
    }
    firsts
}
