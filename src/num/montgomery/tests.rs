use super::{Arithmetic, Long, modulo};
use crate::budget::Budget;
use crate::num::{Int, Random, simd};

const BUDGET: &Budget = Budget::UNLIMITED;

fn assert_agrees_with_division(ring: &impl Arithmetic, random: &mut Random) {
    let n = ring.modulus();
    let values = [Int::ZERO, n - 1, random.int_below(n), random.int_below(n)];
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let (x, y) = (ring.encode(a).unwrap(), ring.encode(b).unwrap());
        let results =
            [ring.add(&x, &y), ring.sub(&x, &y), ring.mul(&x, &y).unwrap(), ring.square(&x).unwrap()];
        for (result, expected) in results.iter().zip([a + b, a - b, a * b, a * a]) {
            assert!(*result == ring.encode(&expected).unwrap(), "modulo {n}");
            assert_eq!(ring.decode(result).unwrap(), expected % n);
        }
    }
}

#[test]
fn every_width_and_kernel_agrees_with_division() {
    let mut random = Random::new(1);
    for words in (1..28).chain([39, 64, 65]) {
        let bound = &Int::ONE << (64 * words);
        for n in [&bound - 1, &bound + 1, &bound - 2, random.int_below(&(&bound >> 1)) * 2 + 1] {
            modulo!(&n, BUDGET, |ring| assert_agrees_with_division(ring, &mut random));
            for (_, arch) in simd::available().into_iter().filter(|_| n.is_odd()) {
                assert_agrees_with_division(&Long::new(&n, arch, BUDGET), &mut random);
            }
        }
    }
}

#[test]
fn powers_agree_with_the_library() {
    let mut random = Random::new(2);
    for bits in [0, 1, 7, 30, 64, 100, 300, 700, 1500] {
        let mut draw = || random.int_below(&(&Int::ONE << bits));
        let (base, exponent, n) = (-draw(), draw(), draw() + 1);
        for n in [&n + 1, n] {
            let expected = Int::from(base.big().modpow(&exponent.big(), &n.big()));
            assert_eq!(base.pow_mod(&exponent, &n, BUDGET).unwrap(), expected);
        }
    }
}
