//! The Galois group of a product, from the groups of two factors.
//!
//! It maps onto the first group, with a kernel that is normal in the second. The descent shrinks that kernel by one
//! chief factor at a time, trying each way to lift the generators of the first group.

use num_integer::gcd;
use rustc_hash::FxHashSet;

use super::cycle_types::is_even;
use super::invariant::Inclusion;
use super::roots::Roots;
use super::stauduhar::fixed_coset;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::GALOIS_SEARCH;

/// The cycle types of one automorphism on the roots of the first factor, and of the second.
pub(super) type Sample = [Vec<usize>; 2];

/// Both groups act on all the roots, and `second` is transitive on `points`.
pub(super) fn combine(
    first: &PermutationGroup,
    second: &PermutationGroup,
    points: &[usize],
    samples: &[Sample],
    roots: &Roots,
) -> Result<PermutationGroup> {
    let budget = roots.budget;
    let kernels = possible_kernels(second, points, &kernel_types(samples, budget)?, budget)?;
    let mut known = Bound { lifts: first.generators().to_vec(), kernel: second.clone() };
    'descent: loop {
        let below = |a: &PermutationGroup, b: &PermutationGroup| a.order() < b.order() && a.is_subgroup_of(b);
        let inside: Vec<_> = kernels.iter().filter(|kernel| below(kernel, &known.kernel)).collect();
        for kernel in inside.iter().filter(|kernel| !inside.iter().any(|other| below(kernel, other))) {
            let mut step = Step::new(first, second, points, &known, kernel, roots)?;
            if let Some(smaller) = step.search(&mut Vec::new())? {
                known = smaller;
                continue 'descent;
            }
        }
        return PermutationGroup::new(roots.len(), known.generators(), budget);
    }
}

fn too_large() -> Error {
    Error::unsupported("the factors have Galois groups too large to compare")
}

/// A group that holds the Galois group.
struct Bound {
    /// One above each generator of the first group.
    lifts: Vec<Permutation>,
    kernel: PermutationGroup,
}

impl Bound {
    fn generators(&self) -> Vec<Permutation> {
        [&self.lifts, self.kernel.generators()].concat()
    }
}

/// The cycle types of the least powers of the samples that fix the roots of the first factor.
fn kernel_types(samples: &[Sample], budget: &Budget) -> Result<Vec<Vec<usize>>> {
    let power = |[first, second]: &Sample| {
        let order =
            first.iter().try_fold(Int::ONE, |order, &length| order.lcm(&Int::from(length), budget))?;
        let split = |&length: &usize| {
            let cycles = gcd(length, (&order % Int::from(length)).to_u64().unwrap_or(0) as usize);
            std::iter::repeat_n(length / cycles, cycles)
        };
        let mut lengths: Vec<usize> = second.iter().flat_map(split).filter(|&length| length > 1).collect();
        lengths.sort_unstable();
        Ok(lengths)
    };
    samples.iter().map(power).collect()
}

/// The normal subgroups that have elements of all these cycle types, which leave out fixed points.
fn possible_kernels(
    group: &PermutationGroup,
    points: &[usize],
    types: &[Vec<usize>],
    budget: &Budget,
) -> Result<Vec<PermutationGroup>> {
    let generated = |generators| PermutationGroup::new(group.degree(), generators, budget);
    let alternating = PermutationGroup::alternating(points.len());
    let mut normal = vec![generated(Vec::new())?];
    if points.len() > 4 && group.order() >= alternating.order() {
        normal.retain(|_| types.iter().all(Vec::is_empty));
        if types.iter().all(|lengths| is_even(lengths)) {
            normal.push(embed(&alternating, points, group.degree(), budget)?);
        }
        return Ok(normal);
    }
    let classes = conjugacy_classes(group, budget)?;
    let mut done = 0;
    while let Some(smaller) = normal.get(done).cloned() {
        let mut joins: Vec<PermutationGroup> = Vec::new();
        for class in classes.iter().filter(|class| !smaller.contains(&class[0])) {
            let join = generated([smaller.generators(), class].concat())?;
            let is_same =
                |other: &PermutationGroup| other.order() == join.order() && join.is_subgroup_of(other);
            if !joins.iter().chain(&normal).any(is_same) {
                joins.push(join);
            }
        }
        normal.extend(joins);
        if normal.len() * classes.len() > GALOIS_SEARCH {
            return Err(too_large());
        }
        done += 1;
    }
    let moved_type = |g: &Permutation| g.cycle_type().into_iter().filter(|&length| length > 1).collect();
    normal.retain(|subgroup| {
        let inside = classes.iter().filter(|class| subgroup.contains(&class[0]));
        let present: FxHashSet<Vec<usize>> = inside.map(|class| moved_type(&class[0])).collect();
        types.iter().all(|lengths| present.contains(lengths))
    });
    Ok(normal)
}

fn conjugacy_classes(group: &PermutationGroup, budget: &Budget) -> Result<Vec<Vec<Permutation>>> {
    if group.order() > GALOIS_SEARCH as i64 {
        return Err(too_large());
    }
    let (mut classes, mut seen) = (Vec::new(), FxHashSet::default());
    for element in group.elements(budget)? {
        let (mut class, mut pending) = (Vec::new(), vec![element]);
        while let Some(element) = pending.pop() {
            budget.poll_at(seen.len())?;
            if seen.insert(element.clone()) {
                pending.extend(group.generators().iter().map(|g| element.conjugated_by(g)));
                class.push(element);
            }
        }
        classes.extend((!class.is_empty()).then_some(class));
    }
    Ok(classes)
}

/// The same group, acting on some rising `points` among `degree`.
pub(super) fn embed(
    group: &PermutationGroup,
    points: &[usize],
    degree: usize,
    budget: &Budget,
) -> Result<PermutationGroup> {
    let moved = |g: &Permutation| {
        Permutation::from_fn(degree, |point| {
            points.binary_search(&point).map_or(point, |k| points[g.apply(k)])
        })
    };
    PermutationGroup::new(degree, group.generators().iter().map(moved).collect(), budget)
}

/// The search for a bound with a smaller kernel.
struct Step<'a> {
    second: &'a PermutationGroup,
    points: &'a [usize],
    known: &'a Bound,
    kernel: &'a PermutationGroup,
    roots: &'a Roots<'a>,
    /// The cosets of the smaller kernel in the known one.
    corrections: Vec<Permutation>,
    /// The order of the group that each number of lifts must generate, with the kernel.
    orders: Vec<Int>,
    /// Groups of which no conjugate holds the Galois group.
    refuted: Vec<PermutationGroup>,
    tried: usize,
}

impl<'a> Step<'a> {
    fn new(
        first: &PermutationGroup,
        second: &'a PermutationGroup,
        points: &'a [usize],
        known: &'a Bound,
        kernel: &'a PermutationGroup,
        roots: &'a Roots<'a>,
    ) -> Result<Self> {
        let index = known.kernel.order() / kernel.order();
        let corrections = if index > GALOIS_SEARCH as i64 {
            return Err(too_large());
        } else {
            known.kernel.coset_representatives(kernel, roots.budget)?
        };
        let order = |count| {
            let partial =
                PermutationGroup::new(roots.len(), first.generators()[..count].to_vec(), roots.budget)?;
            Ok(partial.order() * kernel.order())
        };
        let orders = (0..=known.lifts.len()).map(order).collect::<Result<_>>()?;
        Ok(Self { second, points, known, kernel, roots, corrections, orders, refuted: Vec::new(), tried: 0 })
    }

    /// Tries each way to complete `lifts`.
    fn search(&mut self, lifts: &mut Vec<Permutation>) -> Result<Option<Bound>> {
        self.tried += 1;
        if self.tried > GALOIS_SEARCH {
            return Err(too_large());
        }
        let group = self.generated([&lifts[..], self.kernel.generators()].concat())?;
        if group.order() != self.orders[lifts.len()] {
            return Ok(None);
        }
        let Some(next) = self.known.lifts.get(lifts.len()) else { return self.test(lifts, group) };
        for k in 0..self.corrections.len() {
            self.roots.budget.poll()?;
            let lift = next.then(&self.corrections[k]);
            if self.may_lift(&lift) && lifts.iter().all(|other| self.may_lift(&other.then(&lift))) {
                lifts.push(lift);
                if let Some(bound) = self.search(lifts)? {
                    return Ok(Some(bound));
                }
                lifts.pop();
            }
        }
        Ok(None)
    }

    fn generated(&self, generators: Vec<Permutation>) -> Result<PermutationGroup> {
        PermutationGroup::new(self.roots.len(), generators, self.roots.budget)
    }

    /// What `g` does to the roots of the second factor, or to the others.
    fn part(&self, g: &Permutation, second: bool) -> Permutation {
        Permutation::from_fn(g.degree(), |k| {
            if self.points.binary_search(&k).is_ok() == second { g.apply(k) } else { k }
        })
    }

    /// Whether the least power that is trivial in the first group lies in the kernel.
    fn may_lift(&self, g: &Permutation) -> bool {
        self.kernel.contains(&g.pow(&self.part(g, false).order()))
    }

    /// The conjugate of `group` that holds the Galois group, if there is one.
    fn test(&mut self, lifts: &[Permutation], group: PermutationGroup) -> Result<Option<Bound>> {
        let is_conjugate = |other: &PermutationGroup| {
            self.corrections.iter().any(|by| lifts.iter().all(|lift| other.contains(&lift.conjugated_by(by))))
        };
        let image = self.generated(group.generators().iter().map(|g| self.part(g, true)).collect())?;
        if image.order() < self.second.order() || self.refuted.iter().any(is_conjugate) {
            return Ok(None);
        }
        let inclusion = Inclusion {
            degree: self.roots.len(),
            group: &self.known.generators(),
            subgroup: group.generators(),
            index: self.corrections.len(),
        };
        let (invariant, cosets) = inclusion.invariant(self.roots.budget)?;
        let found = fixed_coset(self.roots, &invariant, &cosets)?;
        self.refuted.push(group);
        let conjugates = |k: usize| lifts.iter().map(|lift| lift.conjugated_by(&cosets[k])).collect();
        Ok(found.map(|k| Bound { lifts: conjugates(k), kernel: self.kernel.clone() }))
    }
}
