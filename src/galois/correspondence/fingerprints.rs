//! One word for each monomial in the roots, whose sums prove numbers different.
//!
//! The word is the fractional part of `Re(w·value)`, for a transcendental `w`. It is additive up to rounding, so
//! equal sums of monomials have close words.

use rustc_hash::FxHashMap;

use super::expression::Monomial;
use super::splitting::{Polar, Splitting};
use crate::budget::Budget;
use crate::error::Result;
use crate::galois::roots::{SLACK, fixed};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::ball::{Ball, Balls};

/// Monomials with one key have one value.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Polar(Polar),
    Formal(Monomial),
}

pub(super) struct Fingerprints<'a> {
    pub(super) splitting: &'a Splitting,
    pub(super) budget: &'a Budget,
    known: FxHashMap<Key, u64>,
    /// The last bit of a word is worth `2^-accuracy`.
    accuracy: u64,
    precision: u64,
    /// The roots and then `w`, once they are needed.
    enclosures: Vec<Ball>,
}

impl<'a> Fingerprints<'a> {
    pub(super) fn new(splitting: &'a Splitting, budget: &'a Budget) -> Self {
        Self {
            splitting,
            budget,
            known: FxHashMap::default(),
            accuracy: 64,
            precision: 192,
            enclosures: Vec::new(),
        }
    }

    /// Looks further down, to tell closer numbers apart.
    pub(super) fn sharpen(&mut self) {
        self.known.clear();
        self.accuracy *= 2;
    }

    pub(super) fn key(&self, monomial: &Monomial) -> Key {
        self.splitting.polar(monomial).map_or_else(|| Key::Formal(monomial.clone()), Key::Polar)
    }

    fn word(&mut self, monomial: &Monomial) -> Result<u64> {
        let key = self.key(monomial);
        if let Some(&word) = self.known.get(&key) {
            return Ok(word);
        }
        self.budget.reserve_items(self.known.len() as u64, 128)?;
        loop {
            let balls = Balls::new(self.precision, self.budget);
            if self.enclosures.is_empty() {
                self.enclosures = self.splitting.roots.enclose_all(self.precision, self.budget)?;
                let inner = balls.add(&balls.i()?, &balls.root(&balls.int(&2.into())?, 2)?)?;
                self.enclosures.push(balls.exp(&inner)?);
            }
            let weight = &self.enclosures[self.enclosures.len() - 1];
            let value = balls.mul(&monomial.enclose(&self.enclosures, &balls)?, weight)?;
            if let Some([re, _]) = fixed(&value, self.accuracy, self.budget)? {
                let low = re.limbs().next().unwrap_or(0);
                let word = if re < Int::ZERO { low.wrapping_neg() } else { low };
                self.known.insert(key, word);
                return Ok(word);
            }
            self.precision *= 2;
            self.enclosures.clear();
        }
    }

    /// One monomial for each key among the images under a group, unless there are more than `most`.
    /// The group fixes their sum.
    pub(super) fn orbit(
        &self,
        monomial: Monomial,
        group: &PermutationGroup,
        most: usize,
    ) -> Result<Option<Vec<Monomial>>> {
        let mut seen = rustc_hash::FxHashSet::from_iter([self.key(&monomial)]);
        let (mut orbit, mut next) = (vec![monomial], 0);
        while next < orbit.len() {
            self.budget.poll_at(next)?;
            if orbit.len() > most {
                return Ok(None);
            }
            for g in group.generators() {
                let image = orbit[next].moved(g);
                orbit.extend(seen.insert(self.key(&image)).then_some(image));
            }
            next += 1;
        }
        Ok(Some(orbit))
    }

    /// For each automorphism, whether it is proved to move the sum. The first is the identity.
    pub(super) fn movers(&mut self, sum: &[Monomial], automorphisms: &[Permutation]) -> Result<Vec<bool>> {
        let mut words = Vec::new();
        self.budget.poll()?;
        for (k, g) in automorphisms.iter().enumerate() {
            self.budget.poll_at(k)?;
            let add = |total: u64, monomial: &Monomial| {
                self.word(&monomial.moved(g)).map(|word| total.wrapping_add(word))
            };
            words.push(sum.iter().try_fold(0, add)?);
        }
        let slack = 2 * SLACK.unsigned_abs() * sum.len() as u64;
        Ok(words
            .iter()
            .map(|word| word.wrapping_sub(words[0]).cast_signed().unsigned_abs() > slack)
            .collect())
    }
}

/// The products of powers of some roots that form a basis of the field they generate over the fixed field of
/// `group`, by rising degree and without 1.
pub(super) fn basis(
    group: &PermutationGroup,
    is_allowed: &dyn Fn(usize) -> bool,
    budget: &Budget,
) -> Result<impl Iterator<Item = Monomial> + use<>> {
    let (mut group, mut base) = (group.clone(), Vec::new());
    while let Some(orbit) = (group.orbits().into_iter().rev())
        .filter(|orbit| orbit.len() > 1 && is_allowed(orbit[0]))
        .max_by_key(Vec::len)
    {
        base.push((orbit[0], orbit.len()));
        group = group.stabilizer(orbit[0], budget)?;
    }
    let mut layer = vec![vec![0; base.len()]];
    let layers = std::iter::from_fn(move || {
        let mut next = Vec::new();
        for exponents in &layer {
            let last = exponents.iter().rposition(|&exponent| exponent > 0).unwrap_or(0);
            for k in (last..base.len()).filter(|&k| exponents[k] + 1 < base[k].1) {
                next.push(exponents.clone());
                next.last_mut()?[k] += 1;
            }
        }
        layer = next;
        let monomial = |exponents: &Vec<usize>| {
            Monomial::new(base.iter().zip(exponents).map(|(&(root, _), &exponent)| (root, exponent)))
        };
        (!layer.is_empty()).then(|| Vec::from_iter(layer.iter().map(monomial)))
    });
    Ok(layers.flatten())
}
