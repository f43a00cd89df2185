//! A group small enough to list, whose elements are then numbers.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::element::Permutation;
use super::generated::{Membership, PermutationGroup};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::thresholds::{GROUP_LISTED_ORDER, GROUP_TABLE_ORDER};

/// The elements in rising order, so that 0 is the identity.
pub(super) struct Numbered {
    pub(super) group: PermutationGroup,
    pub(super) elements: Arc<[Permutation]>,
    pub(super) generators: Vec<usize>,
    pub(super) orders: Vec<usize>,
    /// For each generator outside the centre, how it conjugates the elements.
    pub(super) conjugations: Vec<Vec<u32>>,
    inverses: Vec<u32>,
    base: Vec<usize>,
    by_base_images: FxHashMap<SmallVec<[u32; 8]>, u32>,
    /// Every product, or none.
    table: Vec<u16>,
}

impl Numbered {
    pub(super) fn new(group: &PermutationGroup, budget: &Budget) -> Result<Self> {
        if group.order() > GROUP_LISTED_ORDER as i64 {
            return Err(Error::limit(format!(
                "this needs every element of the group, which has more than {GROUP_LISTED_ORDER}"
            )));
        }
        let elements: Arc<[Permutation]> = group.elements(budget)?.into();
        // Neighbours in rising order first differ at the points of a base.
        let mut base: Vec<usize> = (elements.windows(2))
            .filter_map(|pair| (0..group.degree()).find(|&k| pair[0].apply(k) != pair[1].apply(k)))
            .collect();
        base.sort_unstable();
        base.dedup();
        let key = |element: &Permutation| base.iter().map(|&point| element.apply(point) as u32).collect();
        let by_base_images = (elements.iter().zip(0..))
            .map(|(element, k)| budget.poll().map(|()| (key(element), k)))
            .collect::<Result<_>>()?;
        let mut numbered = Self {
            group: group.clone(),
            elements,
            generators: Vec::new(),
            orders: Vec::new(),
            conjugations: Vec::new(),
            inverses: Vec::new(),
            base,
            by_base_images,
            table: Vec::new(),
        };
        numbered.generators = group.generators().iter().map(|g| numbered.find(|k| g.apply(k))).collect();
        (numbered.orders, numbered.inverses) = numbered.orders_and_inverses(budget)?;
        for g in numbered.generators.iter().copied().filter(|&g| !numbered.is_central(g)).collect::<Vec<_>>()
        {
            budget.poll()?;
            let conjugates = (0..numbered.len()).map(|x| numbered.conjugate(x, g) as u32).collect();
            numbered.conjugations.push(conjugates);
        }
        Ok(numbered)
    }

    fn orders_and_inverses(&self, budget: &Budget) -> Result<(Vec<usize>, Vec<u32>)> {
        let (mut orders, mut inverses) = (vec![0; self.len()], vec![0; self.len()]);
        for x in 0..self.len() {
            budget.poll_at(x)?;
            if orders[x] == 0 {
                let powers = self.powers(x);
                let n = powers.len();
                for (k, &power) in powers.iter().enumerate() {
                    orders[power] = n / num_integer::gcd(n, k);
                    inverses[power] = powers[(n - k) % n] as u32;
                }
            }
        }
        Ok((orders, inverses))
    }

    /// Tabulates the products if they are few, for work that needs most of them.
    pub(super) fn tabulated(mut self, budget: &Budget) -> Result<Self> {
        let n = self.len();
        if n > GROUP_TABLE_ORDER || budget.reserve((2 * n * n) as f64).is_err() {
            return Ok(self);
        }
        let row = |g: usize| Vec::from_iter((0..n).map(|y| self.mul(g, y)));
        let rows: Vec<Vec<usize>> = self.generators.iter().map(|&g| row(g)).collect();
        let mut table = vec![0; n * n];
        table[..n].iter_mut().zip(0..).for_each(|(entry, y)| *entry = y);
        let mut pending = vec![0];
        while let Some(x) = pending.pop() {
            budget.poll()?;
            for row in &rows {
                // A row starts with its own number once it is filled.
                if usize::from(table[row[x] * n]) != row[x] {
                    (0..n).for_each(|y| table[row[x] * n + y] = row[usize::from(table[x * n + y])] as u16);
                    pending.push(row[x]);
                }
            }
        }
        self.table = table;
        Ok(self)
    }

    pub(super) fn len(&self) -> usize {
        self.elements.len()
    }

    fn find(&self, image: impl Fn(usize) -> usize) -> usize {
        let key: SmallVec<[u32; 8]> = self.base.iter().map(|&point| image(point) as u32).collect();
        self.by_base_images.get(&key).map_or(0, |&number| number as usize)
    }

    /// First `x`, then `y`.
    #[inline]
    pub(super) fn mul(&self, x: usize, y: usize) -> usize {
        match self.table.get(x * self.len() + y) {
            Some(&product) => product.into(),
            None => self.find(|point| self.elements[y].apply(self.elements[x].apply(point))),
        }
    }

    pub(super) fn inverse(&self, x: usize) -> usize {
        self.inverses[x] as usize
    }

    pub(super) fn conjugate(&self, x: usize, by: usize) -> usize {
        self.mul(self.mul(self.inverse(by), x), by)
    }

    /// The distinct powers, from the identity on.
    pub(super) fn powers(&self, x: usize) -> Vec<usize> {
        std::iter::successors(Some(0), |&power| Some(self.mul(power, x)).filter(|&next| next != 0)).collect()
    }

    pub(super) fn is_central(&self, x: usize) -> bool {
        self.generators.iter().all(|&g| self.mul(x, g) == self.mul(g, x))
    }

    /// The conjugacy classes, each from its least element, in the order of those.
    pub(super) fn classes(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.len()];
        let mut classes = Vec::new();
        for start in 0..self.len() {
            let (mut class, mut pending) = (Vec::new(), vec![start]);
            while let Some(x) = pending.pop() {
                if !std::mem::replace(&mut seen[x], true) {
                    class.push(x);
                    pending.extend(self.conjugations.iter().map(|conjugates| conjugates[x] as usize));
                }
            }
            classes.extend((!class.is_empty()).then_some(class));
        }
        classes
    }

    /// The subgroup with these members, which rise, on few generators.
    pub(super) fn subgroup(&self, members: &[u32]) -> PermutationGroup {
        if members.len() == self.len() {
            return self.group.clone();
        }
        let generators =
            Span::of(self, members).generators.iter().map(|&g| self.elements[g].clone()).collect();
        let membership = Membership::Listed { elements: self.elements.clone(), members: members.into() };
        PermutationGroup::assemble(self.group.degree(), generators, membership)
    }
}

/// A subgroup that grows by one generator at a time, by Dimino's method, and can be cut back.
pub(super) struct Span<'a> {
    group: &'a Numbered,
    pub(super) generators: Vec<usize>,
    pub(super) members: Vec<u32>,
    is_member: Vec<bool>,
    /// The order before each generator.
    orders: Vec<usize>,
}

impl<'a> Span<'a> {
    pub(super) fn trivial(group: &'a Numbered) -> Self {
        let mut is_member = vec![false; group.len()];
        is_member[0] = true;
        Self { group, generators: Vec::new(), members: vec![0], is_member, orders: Vec::new() }
    }

    /// The subgroup with these members. Elements of high order come first, so that few are needed.
    pub(super) fn of(group: &'a Numbered, members: &[u32]) -> Self {
        let mut candidates = members.to_vec();
        candidates.sort_by_key(|&x| std::cmp::Reverse(group.orders[x as usize]));
        let mut span = Self::trivial(group);
        candidates.iter().for_each(|&x| span.insert(x as usize));
        span
    }

    pub(super) fn contains(&self, x: usize) -> bool {
        self.is_member[x]
    }

    pub(super) fn insert(&mut self, generator: usize) {
        if self.contains(generator) {
            return;
        }
        let (order, whole) = (self.members.len(), self.group.len());
        self.generators.push(generator);
        self.orders.push(order);
        let mut coset = 0;
        while coset < self.members.len() {
            if 2 * self.members.len() > whole {
                self.members.extend((0..whole as u32).filter(|&x| !self.is_member[x as usize]));
                return self.is_member.fill(true);
            }
            for &g in &self.generators {
                let leader = self.group.mul(g, self.members[coset] as usize);
                if !self.is_member[leader] {
                    for k in 0..order {
                        let member = self.group.mul(leader, self.members[k] as usize);
                        self.is_member[member] = true;
                        self.members.push(member as u32);
                    }
                }
            }
            coset += order;
        }
    }

    /// Goes back to the first `count` generators.
    pub(super) fn truncate(&mut self, count: usize) {
        if let Some(&order) = self.orders.get(count) {
            self.members.drain(order..).for_each(|x| self.is_member[x as usize] = false);
            self.generators.truncate(count);
            self.orders.truncate(count);
        }
    }

    pub(super) fn sorted_members(&self) -> Box<[u32]> {
        if 16 * self.members.len() > self.group.len() {
            return (0..self.group.len() as u32).filter(|&x| self.is_member[x as usize]).collect();
        }
        let mut members: Box<[u32]> = self.members[..].into();
        members.sort_unstable();
        members
    }
}
