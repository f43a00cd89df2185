//! The automorphisms of one subfield of a splitting field over another, and the subfields of a subfield.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::conjugates::Conjugates;
use super::expression::Expression;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::{Lattice, Permutation, PermutationGroup};
use crate::num::thresholds::{GALOIS_CONJUGATES, LATTICE_SUBGROUPS};

/// A subgroup of the Galois group, as it acts on some numbers.
#[derive(Debug)]
pub(crate) struct Section {
    pub(crate) points: Vec<Expression>,
    /// The group on the points.
    pub(crate) image: PermutationGroup,
    /// What fixes them all.
    kernel: PermutationGroup,
    /// Generators of the image, each with an element that acts so. There are none if the points are the roots.
    lifts: Vec<(Permutation, Permutation)>,
}

impl Section {
    /// The action on some rising roots, which the group permutes.
    pub(crate) fn on_roots(group: &PermutationGroup, roots: &[usize], budget: &Budget) -> Result<Self> {
        let points = roots.iter().map(|&k| Expression::root(k)).collect();
        if roots.len() == group.degree() {
            let kernel = PermutationGroup::new(group.degree(), Vec::new(), budget)?;
            return Ok(Self { points, image: group.clone(), kernel, lifts: Vec::new() });
        }
        let kernel = roots.iter().try_fold(group.clone(), |kernel, &k| kernel.stabilizer(k, budget))?;
        let place = |g: &Permutation, k: usize| roots.partition_point(|&root| root < g.apply(roots[k]));
        Self::new(points, group, kernel, place, budget)
    }

    /// The action on the images of some numbers, which `kernel` is the stabiliser of, and the place of each
    /// number among the points.
    pub(crate) fn on_conjugates(
        group: &PermutationGroup,
        kernel: &PermutationGroup,
        numbers: &[Conjugates],
        budget: &Budget,
    ) -> Result<(Self, Vec<usize>)> {
        let (mut points, mut places) = (IndexSet::<(usize, usize), FxBuildHasher>::default(), Vec::new());
        for (own, number) in numbers.iter().enumerate() {
            let earlier = |k: usize| numbers[k].find(number.get(0)).map(|conjugate| (k, conjugate));
            let (owner, conjugate) = (0..own).find_map(earlier).unwrap_or((own, 0));
            let mut orbit = Vec::from_iter(numbers[owner].orbit(conjugate, group, budget)?.into_keys());
            orbit.sort_by_key(|&k| (numbers[owner].get(k).as_root(), k));
            points.extend(orbit.into_iter().map(|k| (owner, k)));
            places.extend(points.get_index_of(&(owner, conjugate)));
        }
        let place = |g: &Permutation, k: usize| {
            let (owner, conjugate) = points[k];
            points.get_index_of(&(owner, numbers[owner].moved(conjugate, g))).unwrap_or(k)
        };
        let expressions = points.iter().map(|&(owner, k)| numbers[owner].get(k).clone()).collect();
        Ok((Self::new(expressions, group, kernel.clone(), place, budget)?, places))
    }

    fn new(
        points: Vec<Expression>,
        group: &PermutationGroup,
        kernel: PermutationGroup,
        place: impl Fn(&Permutation, usize) -> usize,
        budget: &Budget,
    ) -> Result<Self> {
        let lift = |g: &Permutation| (Permutation::from_fn(points.len(), |k| place(g, k)), g.clone());
        let lifts: Vec<_> = group.generators().iter().map(lift).collect();
        let images = lifts.iter().map(|(image, _)| image.clone()).collect();
        Ok(Self { image: PermutationGroup::new(points.len().max(1), images, budget)?, points, kernel, lifts })
    }

    /// The elements of the Galois group that act as those of each subgroup of the image.
    pub(crate) fn preimages(
        &self,
        subgroups: &[PermutationGroup],
        budget: &Budget,
    ) -> Result<Vec<PermutationGroup>> {
        if self.lifts.is_empty() && self.image.degree() == self.kernel.degree() {
            return Ok(subgroups.to_vec());
        }
        let (n, degree) = (self.points.len(), self.kernel.degree());
        let mut known = IndexMap::<_, _, FxBuildHasher>::default();
        known.insert(Permutation::identity(n), Permutation::identity(degree));
        let (mut next, mut preimages) = (0, Vec::new());
        for subgroup in subgroups {
            let mut generators = self.kernel.generators().to_vec();
            for wanted in subgroup.generators().iter().filter_map(|g| g.with_degree(n)) {
                while !known.contains_key(&wanted)
                    && let Some((image, lift)) = known.get_index(next)
                {
                    budget.poll_at(next)?;
                    budget.reserve_items(known.len() as u64, 4 * (n + degree) + 100)?;
                    let products =
                        Vec::from_iter(self.lifts.iter().map(|(a, b)| (image.then(a), lift.then(b))));
                    for (image, lift) in products {
                        known.entry(image).or_insert(lift);
                    }
                    next += 1;
                }
                generators.extend(known.get(&wanted).cloned());
            }
            preimages.push(PermutationGroup::new(degree, generators, budget)?);
        }
        Ok(preimages)
    }
}

fn cosets(
    subgroup: &PermutationGroup,
    group: &PermutationGroup,
    budget: &Budget,
) -> Result<Vec<Permutation>> {
    if group.order() / subgroup.order() > GALOIS_CONJUGATES as i64 {
        return Err(Error::limit(format!("this extension has a degree above {GALOIS_CONJUGATES}")));
    }
    group.coset_representatives(subgroup, budget)
}

fn with(group: &PermutationGroup, element: &Permutation, budget: &Budget) -> Result<PermutationGroup> {
    PermutationGroup::new(
        group.degree(),
        [group.generators(), std::slice::from_ref(element)].concat(),
        budget,
    )
}

/// The elements of `group` that map the fixed field of `subgroup` to itself.
pub(crate) fn normalizer(
    subgroup: &PermutationGroup,
    group: &PermutationGroup,
    budget: &Budget,
) -> Result<PermutationGroup> {
    if subgroup.is_normal_in(group) {
        return Ok(group.clone());
    }
    let mut found = subgroup.clone();
    for g in cosets(subgroup, group, budget)? {
        budget.poll()?;
        if !found.contains(&g)
            && subgroup.generators().iter().all(|h| subgroup.contains(&h.conjugated_by(&g)))
        {
            found = with(&found, &g, budget)?;
        }
    }
    Ok(found)
}

/// The groups between `subgroup` and `group`, by falling order.
pub(crate) fn overgroups(
    subgroup: &PermutationGroup,
    group: &PermutationGroup,
    budget: &Budget,
) -> Result<Vec<PermutationGroup>> {
    let mut all = vec![subgroup.clone()];
    if subgroup.order().is_one() {
        let lattice = Lattice::new(group, budget)?;
        all.extend((1..lattice.len()).map(|place| lattice.subgroup(place)));
    } else {
        // A group is known by the cosets that it holds. Each is reached by adding one coset at a time.
        let cosets = cosets(subgroup, group, budget)?;
        let members = |group: &PermutationGroup| Vec::from_iter(cosets.iter().map(|g| group.contains(g)));
        let mut seen = IndexSet::<_, FxBuildHasher>::from_iter([members(subgroup)]);
        let (mut steps, mut next) = (Vec::from_iter(1..cosets.len()), 0);
        while next < all.len() {
            if all.len() > LATTICE_SUBGROUPS {
                return Err(Error::limit(format!("there are more than {LATTICE_SUBGROUPS} subfields")));
            }
            let mut fruitful = Vec::new();
            for &k in &steps {
                budget.poll()?;
                if !seen[next][k] {
                    let larger = with(&all[next], &cosets[k], budget)?;
                    if seen.insert(members(&larger)) {
                        all.push(larger);
                        fruitful.push(k);
                    }
                }
            }
            // Cosets that add the same to the least group add the same to any.
            if next == 0 {
                steps = fruitful;
            }
            next += 1;
        }
    }
    all.sort_by_key(|group| std::cmp::Reverse(group.order()));
    Ok(all)
}
