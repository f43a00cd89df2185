//! All the subgroups of a group, or all the normal ones.
//!
//! Any subgroup above H holds an element z outside H, of prime-power order, with z^p in H. So adding
//! one such element at a time to one subgroup of each conjugacy class reaches every class.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::generated::PermutationGroup;
use super::numbered::{Numbered, Span};
use crate::arith::small::distinct_primes;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::thresholds::{LATTICE_ORDER, LATTICE_SUBGROUPS};

/// The subgroups by rising order, and then by their elements. Each is known by its place.
pub(crate) struct Lattice {
    group: Numbered,
    subgroups: Vec<Subgroup>,
}

pub(super) struct Subgroup {
    /// Rising.
    pub(super) members: Box<[u32]>,
    class: usize,
    pub(super) is_normal: bool,
}

impl Lattice {
    pub(crate) fn new(group: &PermutationGroup, budget: &Budget) -> Result<Self> {
        if group.order() > LATTICE_ORDER as i64 {
            return Err(Error::limit(format!(
                "subgroups are listed for groups of order up to {LATTICE_ORDER}"
            )));
        }
        let group = Numbered::new(group, budget)?.tabulated(budget)?;
        Ok(Self { subgroups: search(&group, Wanted::All, LATTICE_SUBGROUPS, budget)?, group })
    }

    pub(crate) fn len(&self) -> usize {
        self.subgroups.len()
    }

    pub(crate) fn subgroup(&self, place: usize) -> PermutationGroup {
        self.group.subgroup(&self.subgroups[place].members)
    }

    /// The number of its conjugacy class. Classes are numbered from 0, as they first appear.
    pub(crate) fn class(&self, place: usize) -> usize {
        self.subgroups[place].class
    }

    pub(crate) fn is_normal(&self, place: usize) -> bool {
        self.subgroups[place].is_normal
    }

    pub(crate) fn includes(&self, larger: usize, smaller: usize) -> bool {
        let [larger, smaller] = [larger, smaller].map(|place| &self.subgroups[place].members);
        larger.len() % smaller.len() == 0 && smaller.iter().rev().all(|x| larger.binary_search(x).is_ok())
    }

    /// The places of the maximal subgroups of one subgroup, rising.
    pub(crate) fn maximal_in(&self, place: usize, budget: &Budget) -> Result<Vec<usize>> {
        let mut maximal: Vec<usize> = Vec::new();
        for smaller in (0..place).rev() {
            budget.poll_at(smaller)?;
            if self.includes(place, smaller) && !maximal.iter().any(|&other| self.includes(other, smaller)) {
                maximal.push(smaller);
            }
        }
        maximal.reverse();
        Ok(maximal)
    }
}

impl PermutationGroup {
    /// Every subgroup, in the order of the [`Lattice`].
    pub(crate) fn subgroups(&self, budget: &Budget) -> Result<Vec<Self>> {
        let lattice = Lattice::new(self, budget)?;
        (0..lattice.len()).map(|place| budget.poll().map(|()| lattice.subgroup(place))).collect()
    }

    pub(crate) fn normal_subgroups(&self, budget: &Budget) -> Result<Vec<Self>> {
        if let Some(giant) = self.simple_giant() {
            let even = (!giant.even).then(|| Self::from_giant(self.degree(), giant.even_part()));
            let trivial = Self::new(self.degree(), Vec::new(), budget)?;
            return Ok([trivial].into_iter().chain(even).chain([self.clone()]).collect());
        }
        let group = Numbered::new(self, budget)?.tabulated(budget)?;
        let normal = search(&group, Wanted::Normal, LATTICE_SUBGROUPS, budget)?;
        normal.iter().map(|found| budget.poll().map(|()| group.subgroup(&found.members))).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    All,
    Normal,
}

/// The subgroups in rising order, or a `limit` error if there are more than `most`.
pub(super) fn search(
    group: &Numbered,
    wanted: Wanted,
    most: usize,
    budget: &Budget,
) -> Result<Vec<Subgroup>> {
    let mut found = Found { group, most, budget, members: IndexSet::default(), classes: Vec::new(), size: 0 };
    found.insert_class([0].into())?;
    let steps = prime_power_elements(group, budget)?;
    let mut next = 0;
    while let Some(class) = found.classes.get(next).cloned() {
        let mut span = Span::of(group, &found.members[class.start]);
        let own = span.generators.clone();
        let mut normalizer =
            if class.len() == 1 { group.generators.clone() } else { normalizer(group, &span) };
        normalizer.retain(|&g| !group.is_central(g));
        let mut tried = vec![false; group.len()];
        for &(z, lower) in &steps {
            if tried[z] || span.contains(z) || !span.contains(lower) {
                continue;
            }
            budget.poll()?;
            // All these give the subgroup that z gives, or a conjugate.
            let mut pending = group.powers(z);
            pending.retain(|&power| group.orders[power] == group.orders[z]);
            while let Some(x) = pending.pop() {
                if !std::mem::replace(&mut tried[x], true) {
                    pending.extend(own.iter().map(|&h| group.mul(x, h)));
                    pending.extend(normalizer.iter().map(|&g| group.conjugate(x, g)));
                }
            }
            span.insert(z);
            let mut closed = own.len();
            while wanted == Wanted::Normal && closed < span.generators.len() {
                let x = span.generators[closed];
                group.conjugations.iter().for_each(|conjugates| span.insert(conjugates[x] as usize));
                closed += 1;
            }
            found.insert_class(span.sorted_members())?;
            span.truncate(own.len());
        }
        next += 1;
    }
    Ok(found.sorted())
}

/// A generator z of each cyclic subgroup whose order is a power of a prime p, with z^p.
fn prime_power_elements(group: &Numbered, budget: &Budget) -> Result<Vec<(usize, usize)>> {
    let (mut steps, mut seen) = (Vec::new(), vec![false; group.len()]);
    for z in 1..group.len() {
        budget.poll_at(z)?;
        if !seen[z]
            && let [p] = distinct_primes(group.orders[z])[..]
        {
            let powers = group.powers(z);
            powers.iter().for_each(|&power| seen[power] |= group.orders[power] == powers.len());
            steps.push((z, powers[p % powers.len()]));
        }
    }
    Ok(steps)
}

fn normalizer(group: &Numbered, subgroup: &Span<'_>) -> Vec<usize> {
    let mut span = Span::trivial(group);
    // From the end, where elements move many points and few of them generate.
    for g in (0..group.len()).rev() {
        if !span.contains(g) && subgroup.generators.iter().all(|&h| subgroup.contains(group.conjugate(h, g)))
        {
            span.insert(g);
        }
    }
    span.generators
}

/// The subgroups met so far, class by class.
struct Found<'a> {
    group: &'a Numbered,
    most: usize,
    budget: &'a Budget,
    members: IndexSet<Box<[u32]>, FxBuildHasher>,
    classes: Vec<std::ops::Range<usize>>,
    /// The sum of their orders.
    size: usize,
}

impl Found<'_> {
    fn insert_class(&mut self, members: Box<[u32]>) -> Result<()> {
        let (start, is_new) = self.members.insert_full(members);
        if !is_new {
            return Ok(());
        }
        let mut next = start;
        while next < self.members.len() {
            self.size += self.members[next].len();
            self.budget.poll_at(next)?;
            self.budget.reserve(8.0 * self.size as f64)?;
            if next >= self.most {
                return Err(Error::limit(format!("there are more than {} such subgroups", self.most)));
            }
            for conjugates in &self.group.conjugations {
                let mut image: Box<[u32]> =
                    self.members[next].iter().map(|&x| conjugates[x as usize]).collect();
                image.sort_unstable();
                self.members.insert(image);
            }
            next += 1;
        }
        self.classes.push(start..next);
        Ok(())
    }

    fn sorted(self) -> Vec<Subgroup> {
        let classes = self.classes.iter().enumerate();
        let labels =
            classes.flat_map(|(class, places)| places.clone().map(move |_| (class, places.len() == 1)));
        let mut subgroups: Vec<Subgroup> = (self.members.into_iter().zip(labels))
            .map(|(members, (class, is_normal))| Subgroup { members, class, is_normal })
            .collect();
        subgroups.sort_unstable_by(|a, b| (a.members.len(), &a.members).cmp(&(b.members.len(), &b.members)));
        let mut numbers = IndexSet::<usize, FxBuildHasher>::default();
        subgroups.iter_mut().for_each(|subgroup| subgroup.class = numbers.insert_full(subgroup.class).0);
        subgroups
    }
}
