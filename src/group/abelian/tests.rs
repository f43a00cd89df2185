use std::collections::BTreeSet;

use super::lattice::unit_vector;
use super::sums::{self, Isomorphism};
use super::{Abelian, Homomorphism, Lattice, UnitsModulo, Vector, subgroups};
use crate::budget::Budget;
use crate::linalg::{Matrix, integer};
use crate::num::{Int, Random};
use crate::ring::axioms::for_seeds;

const BUDGET: &Budget = Budget::UNLIMITED;

fn vectors(random: &mut Random, count: u64, width: usize, bound: u64) -> Vec<Vector> {
    let mut entry = || Int::from(random.below(2 * bound + 1)) - bound as i64;
    (0..count).map(|_| (0..width).map(|_| entry()).collect()).collect()
}

/// A finite group of at most 216 elements: a sum, a quotient of one, or a subgroup of either.
fn small_group(random: &mut Random) -> Abelian {
    let orders: Vec<Int> = (0..random.below(4)).map(|_| (1 + random.below(6)).into()).collect();
    let mut group = Abelian::sum(&orders);
    if random.below(2) == 0 {
        group = group.quotient(&group.subgroup(vectors(random, 1, orders.len(), 6), BUDGET).unwrap());
    }
    if random.below(3) == 0 {
        group.subgroup(vectors(random, 2, orders.len(), 6), BUDGET).unwrap()
    } else {
        group
    }
}

fn add(group: &Abelian, a: &[Int], b: &[Int]) -> Vector {
    group.relations().reduced(a.iter().zip(b).map(|(a, b)| a + b).collect(), BUDGET).unwrap()
}

fn elements(group: &Abelian) -> BTreeSet<Vector> {
    group.elements(BUDGET).unwrap().into_iter().collect()
}

/// A subgroup with one more element, by closing under sums.
fn closure(group: &Abelian, subgroup: &BTreeSet<Vector>, element: &[Int]) -> BTreeSet<Vector> {
    let (mut all, mut pending) = (subgroup.clone(), Vec::from_iter(subgroup.clone()));
    while let Some(next) = pending.pop().map(|known| add(group, &known, element)) {
        if all.insert(next.clone()) {
            pending.push(next);
        }
    }
    all
}

fn trivial(group: &Abelian) -> BTreeSet<Vector> {
    [vec![Int::ZERO; group.width()]].into()
}

#[test]
fn sums_have_ring_isomorphisms_with_their_inverses() {
    for_seeds(150, |random| {
        let large = (&Int::ONE << 1000) + Int::from(random.below(1000));
        let factors = [0.into(), 2.into(), 2.into(), 3.into(), 4.into(), 5.into(), 6.into(), 9.into(), large];
        let order = |random: &mut Random| {
            (0..random.below(4)).fold(Int::ONE, |order, _| order * &factors[random.below(9) as usize])
        };
        let a: Vec<Int> = (0..random.below(7)).map(|_| order(random)).collect();
        let mut b = sums::reduced(&a, BUDGET).unwrap();
        let diagonal = Lattice::diagonal(&a).basis(BUDGET).unwrap();
        let mut smith = integer::smith_diagonal(&Matrix::from_rows(a.len(), diagonal), BUDGET).unwrap();
        smith.resize(a.len(), Int::ZERO);
        assert_eq!(b, smith.split_off(smith.partition_point(Int::is_one)));
        b.insert(random.below(b.len() as u64 + 1) as usize, Int::ONE);
        b.reverse();

        let (source, target) = (Abelian::sum(&a), Abelian::sum(&b));
        let phi = Homomorphism::isomorphism(&source, &target, BUDGET).unwrap().unwrap();
        let psi = phi.inverse(BUDGET).unwrap().unwrap();
        for (f, g, orders) in [(&phi, &psi, &b), (&psi, &phi, &a)] {
            assert_eq!(Homomorphism::broken_relation(&f.matrix, &f.source, &f.target, BUDGET), Ok(None));
            let basis = f.source.chart_basis(BUDGET).unwrap();
            assert_eq!(g.after(f, BUDGET), Homomorphism::of_columns(basis, &f.source, &f.source, BUDGET));
            let pair = vectors(random, 2, f.source.width(), 1000);
            let times = |x: &[Int], y: &[Int]| x.iter().zip(y).map(|(x, y)| x * y).collect::<Vector>();
            let image = |x: &[Int]| f.apply(x, BUDGET).unwrap();
            let product =
                Lattice::diagonal(orders).reduced(times(&image(&pair[0]), &image(&pair[1])), BUDGET);
            assert_eq!(product, Ok(image(&times(&pair[0], &pair[1]))));
        }
        let other: Vec<Int> = a.iter().map(|_| order(random)).collect();
        let is_isomorphic = sums::reduced(&other, BUDGET) == sums::reduced(&a, BUDGET);
        assert_eq!(Isomorphism::between(&a, &other, BUDGET).unwrap().is_some(), is_isomorphic);
        Ok(())
    });
}

#[test]
fn orders_subgroups_and_coordinates_match_a_search() {
    for_seeds(100, |random| {
        let group = small_group(random);
        let (all, invariants) = (elements(&group), group.invariants(BUDGET).unwrap());
        assert_eq!(group.order(BUDGET), Ok(Some(all.len().into())));
        assert_eq!(Int::product(invariants, BUDGET), Ok(all.len().into()));
        for (generator, order) in group.generators(BUDGET).unwrap().iter().zip(invariants) {
            assert_eq!(*order, closure(&group, &trivial(&group), generator).len() as i64);
        }
        for g in &all {
            let cycle = closure(&group, &trivial(&group), g);
            assert_eq!(group.relations().order_of(g, BUDGET), Ok(Some(cycle.len().into())));
            assert_eq!(elements(&group.subgroup(vec![g.clone()], BUDGET).unwrap()), cycle);
            assert_eq!(group.combination(&group.coordinates(g, BUDGET).unwrap(), BUDGET).as_ref(), Ok(g));
        }
        if all.len() <= 32 {
            let (mut found, mut pending) = (BTreeSet::from([trivial(&group)]), vec![trivial(&group)]);
            while let Some(known) = pending.pop() {
                pending.extend(
                    all.iter().map(|g| closure(&group, &known, g)).filter(|h| found.insert(h.clone())),
                );
            }
            let mut listed: Vec<_> = subgroups(&group, BUDGET).unwrap().iter().map(elements).collect();
            listed.sort();
            assert_eq!(listed, Vec::from_iter(found));
        }
        Ok(())
    });
}

#[test]
fn kernels_images_and_inverses_match_a_search() {
    for_seeds(300, |random| {
        let source = small_group(random);
        let target = if random.below(2) == 0 { source.clone() } else { small_group(random) };
        let [width, height] = [&source, &target].map(|group| group.chart(BUDGET).unwrap().width());
        let is_defined = |matrix: &Matrix<Int>| {
            Homomorphism::broken_relation(matrix, &source, &target, BUDGET) == Ok(None)
        };
        let mut matrices =
            (0..50).map(|_| Matrix::from_rows(width, vectors(random, height as u64, width, 3)));
        let Some(matrix) = matrices.find(is_defined) else { return Ok(()) };
        let f = Homomorphism::of_columns(matrix.transposed().into_rows(), &source, &target, BUDGET).unwrap();
        let (all, image) = (elements(&source), |g: &Vector| f.apply(g, BUDGET).unwrap());
        let kernel: BTreeSet<_> = all.iter().filter(|g| image(g).iter().all(Int::is_zero)).cloned().collect();
        let values: BTreeSet<_> = all.iter().map(image).collect();
        assert_eq!(elements(&f.kernel(BUDGET).unwrap()), kernel);
        assert_eq!(elements(&f.image(BUDGET).unwrap()), values);
        match f.inverse(BUDGET).unwrap() {
            Some(inverse) => assert!(all.iter().all(|g| inverse.apply(&image(g), BUDGET).as_ref() == Ok(g))),
            None => assert!(kernel.len() > 1 || values != elements(&target)),
        }
        Ok(())
    });
}

#[test]
fn groups_from_relations_are_isomorphic_to_their_invariants() {
    for_seeds(100, |random| {
        let (width, height) = (random.below(5) as usize, random.below(5));
        let group = Abelian::new(Lattice::spanned(width, vectors(random, height, width, 6), BUDGET).unwrap());
        let sum = Abelian::sum(group.invariants(BUDGET).unwrap());
        let f = Homomorphism::isomorphism(&group, &sum, BUDGET).unwrap().unwrap();
        let inverse = f.inverse(BUDGET).unwrap().unwrap();
        assert_eq!(Homomorphism::broken_relation(&f.matrix, &group, &sum, BUDGET), Ok(None));
        for g in vectors(random, 3, width, 9).into_iter().chain((0..width).map(|j| unit_vector(width, j))) {
            let image = f.apply(&g, BUDGET).unwrap();
            assert_eq!(group.relations().order_of(&g, BUDGET), sum.relations().order_of(&image, BUDGET));
            assert_eq!(inverse.apply(&image, BUDGET), group.relations().reduced(g, BUDGET));
        }
        Ok(())
    });
}

#[test]
fn every_unit_has_its_exponents() {
    for n in 1..130u64 {
        let units = UnitsModulo::new(&n.into(), BUDGET).unwrap();
        let mut count = 0;
        for a in (0..n).map(Int::from) {
            if let Some(exponents) = units.exponents(&a, BUDGET).unwrap() {
                assert_eq!(units.unit(&exponents, BUDGET), Ok(a));
                count += 1;
            }
        }
        assert_eq!(count, (0..n).filter(|&a| num_integer::gcd(a, n) == 1).count());
        assert_eq!(units.sum.order(BUDGET), Ok(Some(count.into())));
    }
}
