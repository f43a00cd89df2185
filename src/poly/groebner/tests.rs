use super::bases::modular;
use super::f4::Completion;
use super::monomials::{divides, standard_monomials};
use super::*;
use crate::budget::Budget;
use crate::num::word::large_primes;
use crate::num::{Int, Modulus, Random};
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Integers, Ring, WordResidues};

type Words = SparseRing<WordResidues<'static>>;

fn integers(vars: usize) -> SparseRing<Integers<'static>> {
    SparseRing::new(Integers(Budget::UNLIMITED), vars)
}

fn words(prime: u64, vars: usize) -> Words {
    SparseRing::new(WordResidues::new(Modulus::new(prime), Budget::UNLIMITED), vars)
}

fn random_system(random: &mut Random) -> Vec<Sparse<Int>> {
    let count = 2 + random.below(2);
    let mut term =
        |_| (vec![random.below(3), random.below(2), random.below(2)], Int::from(random.below(9)) - 4);
    (0..count).map(|_| integers(3).collect((0..3).map(&mut term).collect::<Vec<_>>()).unwrap()).collect()
}

fn cyclic(n: usize) -> Vec<Sparse<Int>> {
    let run =
        |start: usize, length: usize| Vec::from_iter((0..n).map(|k| u64::from((k + n - start) % n < length)));
    let sums = (1..n).map(|length| (0..n).map(|start| (run(start, length), Int::ONE)).collect());
    let last = vec![(vec![1; n], Int::ONE), (vec![0; n], Int::from(-1))];
    sums.chain([last]).map(|terms: Vec<_>| integers(n).collect(terms).unwrap()).collect()
}

/// The multiple of `poly` that has the leading term `c·x^lead`.
fn led_by(ring: &Words, poly: &Sparse<u64>, lead: &[u64], c: u64, order: Order) -> Sparse<u64> {
    let (own, d) = order.leading(poly).unwrap();
    let shift: Vec<u64> = lead.iter().zip(own).map(|(a, b)| a - b).collect();
    ring.mul(poly, &ring.monomial(ring.base.div(&c, d).unwrap(), &shift).unwrap()).unwrap()
}

fn top_reduced(ring: &Words, mut poly: Sparse<u64>, basis: &[Sparse<u64>], order: Order) -> Sparse<u64> {
    while let Some((lead, &c)) = order.leading(&poly)
        && let Some(divisor) = basis.iter().find(|g| divides(&order.leading(g).unwrap().0, &lead))
    {
        poly = ring.sub(&poly, &led_by(ring, divisor, &lead, c, order)).unwrap();
    }
    poly
}

#[test]
fn bases_meet_buchberger_s_criterion_and_span_the_same_ideal() {
    let mut random = Random::new(1);
    for round in 0..120 {
        let (ring, order) = (words([2, 7, 32003][round % 3], 3), [Order::Lex, Order::Grevlex][round % 2]);
        let system: Vec<_> =
            random_system(&mut random).iter().map(|f| ring.map(f, |c| ring.base.int(c))).collect();
        let basis = field_basis(&ring, &system, order).unwrap();
        assert!(system.iter().all(|f| top_reduced(&ring, f.clone(), &basis, order).is_zero()));
        for (k, f) in basis.iter().enumerate() {
            for g in &basis[..k] {
                let leads = [f, g].map(|poly| order.leading(poly).unwrap().0);
                let lcm: Vec<u64> = leads[0].iter().zip(&leads[1]).map(|(a, b)| *a.max(b)).collect();
                let pair =
                    ring.sub(&led_by(&ring, f, &lcm, 1, order), &led_by(&ring, g, &lcm, 1, order)).unwrap();
                assert!(top_reduced(&ring, pair, &basis, order).is_zero());
                assert_eq!(remainder(&ring, std::slice::from_ref(f), g, order).unwrap(), *g);
            }
            assert_eq!(ring.dot(&cofactors(&ring, &system, f).unwrap().unwrap(), &system).unwrap(), *f);
        }
    }
}

#[test]
fn every_method_gives_the_same_basis() {
    let (ring, mut random) = (integers(3), Random::new(2));
    for _ in 0..60 {
        let system = random_system(&mut random);
        let [graded, lex] = [Order::Grevlex, Order::Lex].map(|order| {
            let direct = Completion::new(&ring, order, &system, false).unwrap().finish().unwrap();
            assert_eq!(modular(&ring, &system, order, u64::MAX).unwrap().unwrap(), direct);
            direct
        });
        if let Some(staircase) = standard_monomials(&graded, 3, Order::Grevlex, Budget::UNLIMITED).unwrap() {
            assert_eq!(fglm::over_rationals(&ring, &graded, &staircase).unwrap(), lex);
        }
    }
}

#[test]
fn unlucky_primes_change_nothing() {
    let product = large_primes().take(3).fold(Int::ONE, |product, prime| product * Int::from(prime.get()));
    let system = [integers(1).collect([(vec![1], product), (vec![0], Int::from(-1))]).unwrap()];
    assert_eq!(modular(&integers(1), &system, Order::Grevlex, u64::MAX).unwrap().unwrap(), system);
    let staircase = standard_monomials(&system, 1, Order::Grevlex, Budget::UNLIMITED).unwrap().unwrap();
    assert_eq!(fglm::over_rationals(&integers(1), &system, &staircase).unwrap(), system);
}

#[test]
fn the_cyclic_system_in_five_variables_has_seventy_solutions() {
    let ring = words(32003, 5);
    let reduced: Vec<_> = cyclic(5).iter().map(|f| ring.map(f, |c| ring.base.int(c))).collect();
    for (order, size) in [(Order::Grevlex, 20), (Order::Lex, 11)] {
        let basis = rational_basis(&integers(5), &cyclic(5), order).unwrap();
        assert_eq!((basis.len(), field_basis(&ring, &reduced, order).unwrap().len()), (size, size));
        assert_eq!(standard_monomials(&basis, 5, order, Budget::UNLIMITED).unwrap().unwrap().len(), 70);
    }
}
