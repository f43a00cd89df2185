//! The fast methods against closures and searches done naively.

use std::collections::BTreeSet;

use super::{Homomorphism, Lattice, Permutation, PermutationGroup, Presentation};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::ring::axioms::for_seeds;

const BUDGET: &Budget = Budget::UNLIMITED;

type Set = BTreeSet<Permutation>;

fn shuffle(degree: usize, random: &mut Random) -> Permutation {
    let mut images: Vec<u32> = (0..degree as u32).collect();
    (1..degree).for_each(|k| images.swap(k, random.below(k as u64 + 1) as usize));
    Permutation::from_images(images).unwrap()
}

/// Powers of random permutations often generate less than the alternating group.
fn some_group(degree: usize, random: &mut Random) -> Result<PermutationGroup> {
    let generators = (0..2).map(|_| shuffle(degree, random).pow(&Int::from(1 + random.below(3))));
    PermutationGroup::new(degree, generators.collect(), BUDGET)
}

fn closure(degree: usize, generators: &[Permutation]) -> Set {
    let (mut set, mut pending) = (Set::new(), vec![Permutation::identity(degree)]);
    while let Some(x) = pending.pop() {
        if set.insert(x.clone()) {
            pending.extend(generators.iter().map(|g| x.then(g)));
        }
    }
    set
}

fn set(group: &PermutationGroup) -> Set {
    closure(group.degree(), group.generators())
}

#[test]
fn chains_agree_with_closures() {
    for_seeds(40, |random| {
        let group = some_group(6, random)?;
        let all = set(&group);
        assert_eq!(group.order(), all.len() as i64);
        assert!(group.elements(BUDGET)?.iter().eq(&all));
        let other = shuffle(6, random);
        assert_eq!(group.contains(&other), all.contains(&other));
        let stabilizer = group.stabilizer(2, BUDGET)?;
        assert!(set(&stabilizer).iter().eq(all.iter().filter(|g| g.apply(2) == 2)));
        let representatives = group.coset_representatives(&stabilizer, BUDGET)?;
        let images: BTreeSet<usize> = representatives.iter().map(|r| r.apply(2)).collect();
        assert_eq!(images.len() * set(&stabilizer).len(), all.len());
        let central = all.iter().filter(|x| all.iter().all(|y| x.then(y) == y.then(x)));
        assert!(set(&group.center(BUDGET)?).iter().eq(central));
        Ok(())
    });
}

#[test]
fn the_lattice_holds_every_subgroup_once() {
    for_seeds(30, |random| {
        let group = some_group(6, random)?;
        if group.order() > 72 {
            return Ok(());
        }
        let (all, lattice) = (set(&group), Lattice::new(&group, BUDGET)?);
        let subgroups: Vec<_> = (0..lattice.len()).map(|place| lattice.subgroup(place)).collect();
        let sets: BTreeSet<Set> = subgroups.iter().map(set).collect();
        assert_eq!((sets.len(), subgroups[0].order()), (lattice.len(), Int::ONE));
        for (place, subgroup) in subgroups.iter().enumerate() {
            assert_eq!(lattice.is_normal(place), subgroup.is_normal_in(&group));
            for g in &all {
                assert!(
                    sets.contains(&closure(6, &[subgroup.generators(), std::slice::from_ref(g)].concat()))
                );
            }
        }
        let normal = subgroups.iter().filter(|subgroup| subgroup.is_normal_in(&group));
        assert!(group.normal_subgroups(BUDGET)?.iter().eq(normal.clone()));
        for subgroup in normal {
            assert_eq!(group.quotient(subgroup, BUDGET)?.0.order() * subgroup.order(), group.order());
        }
        Ok(())
    });
}

#[test]
fn a_group_is_isomorphic_to_its_regular_action() {
    for_seeds(20, |random| {
        let group = some_group(5, random)?;
        let (cosets, generators) = group.cosets(&PermutationGroup::new(5, Vec::new(), BUDGET)?, BUDGET)?;
        let regular = PermutationGroup::new(cosets.len(), generators, BUDGET)?;
        let map = group.isomorphism(&regular, BUDGET)?.unwrap();
        let (inverse, g) = (map.inverse(BUDGET)?, cosets.last().unwrap());
        for x in &cosets {
            assert_eq!(map.apply(&x.then(g))?, map.apply(x)?.then(&map.apply(g)?));
            assert_eq!(inverse.apply(&map.apply(x)?)?, *x);
        }
        assert_eq!(group.name(BUDGET)?, regular.name(BUDGET)?);
        Ok(())
    });
}

#[test]
fn the_kernel_of_the_sign_is_the_even_part() {
    for_seeds(20, |random| {
        let (group, signs) = (some_group(6, random)?, PermutationGroup::cyclic(2));
        let sign =
            |g: &Permutation| (g.clone(), signs.generators()[0].pow(&usize::from(!g.is_even()).into()));
        let map =
            Homomorphism::new(&group, &signs, &Vec::from_iter(group.generators().iter().map(sign)), BUDGET)?;
        assert!(
            set(&map.kernel(BUDGET)?).into_iter().eq(set(&group).into_iter().filter(Permutation::is_even))
        );
        Ok(())
    });
}

#[test]
fn coordinates_give_an_abelian_element_back() {
    for_seeds(30, |random| {
        let cycles = Permutation::from_cycles(22, &[0..4, 4..10, 10..22].map(Vec::from_iter))?.cycles();
        let mut some = || {
            cycles.iter().try_fold(Permutation::identity(22), |product, cycle| {
                Ok(product.then(&Permutation::from_cycles(22, &[cycle])?.pow(&random.below(12).into())))
            })
        };
        let group = PermutationGroup::new(22, (0..3).map(|_| some()).collect::<Result<_>>()?, BUDGET)?;
        let presentation = Presentation::new(&group, BUDGET)?;
        assert_eq!(Int::product(&presentation.invariants(), BUDGET)?, group.order());
        for g in group.elements(BUDGET)? {
            assert_eq!(presentation.element(&presentation.coordinates(&g, BUDGET)?), g);
        }
        Ok(())
    });
}
