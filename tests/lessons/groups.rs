//! Abelian and permutation groups.

use bezout::Engine;

use crate::support::{Random, assert_teaches, checked, for_seeds};

fn row(random: &mut Random, width: u64) -> Vec<i64> {
    (0..width).map(|_| random.below(13) as i64 - 6).collect()
}

fn orders(random: &mut Random, count: u64) -> Vec<u64> {
    (0..count).map(|_| [0, 1, 2, 3, 4, 6, 8, 12, 18, 45, 100][random.below(11) as usize]).collect()
}

fn group(random: &mut Random, width: u64) -> String {
    match random.below(2) {
        0 => format!("abelian({:?})", orders(random, width)),
        _ => format!("ZZ^{width}/{:?}", (0..random.below(4)).map(|_| row(random, width)).collect::<Vec<_>>()),
    }
}

#[test]
fn structures_and_orders_on_random_inputs() {
    for_seeds(40, |random| {
        let width = random.below(4);
        let (a, b) = (group(random, width), group(random, 2));
        let questions =
            ["invariants", "order", "exponent", "rank", "is_cyclic", "elementary_divisors", "generators"];
        let question = questions[random.below(7) as usize];
        let subgroup = format!("subgroup({a}, [{:?}])", row(random, width));
        for group in [&a, &subgroup, &format!("units(ZZ/{})", 1 + random.below(2000))] {
            checked(&format!("{question}({group})"));
            checked(&format!("isomorphism({group}, name({group}))"));
        }
        checked(&format!("order({:?}) in {a}", row(random, width)));
        checked(&format!("is_isomorphic({a}, {b})"));
        Ok(())
    });
}

/// The lesson fails unless its exchanges compose to the matrix that was computed.
#[test]
fn exchanges_compose_to_the_isomorphism() {
    for_seeds(40, |random| {
        let count = random.below(6);
        let a = orders(random, count);
        let b: Vec<u64> =
            a.iter().rev().flat_map(|&n| if n % 4 == 2 { vec![n / 2, 2] } else { vec![n] }).collect();
        let groups = format!("abelian({a:?}), abelian({b:?})");
        assert_teaches(&format!("isomorphism({groups})"), &["Check:"]);
        let matrix = Engine::default().evaluate(&format!("matrix(isomorphism({groups}))")).unwrap();
        assert_teaches(&format!("is_ring_homomorphism({}, {groups})", matrix.text()), &["defines"]);
        let rows: Vec<_> = b.iter().map(|_| row(random, count)).collect();
        checked(&format!("is_ring_homomorphism({rows:?}, {groups})"));
        Ok(())
    });
}

#[test]
fn a_difference_is_named() {
    assert_teaches("is_isomorphic(abelian(0, 2), abelian(2))", &["keeps the rank"]);
    assert_teaches("is_isomorphic(abelian(0, 2), abelian(3, 0))", &["elements of finite order is 2"]);
    assert_teaches("isomorphism(abelian(15, 1260), abelian(30, 630))", &["greatest order is 1260"]);
    assert_teaches("is_isomorphic(abelian(2, 8, 8), abelian(4, 4, 8))", &["4*x = 0", "= 32", "= 64"]);
}

#[test]
fn units_show_their_generators() {
    assert_teaches("units(ZZ/1680)", &["Chinese remainder", "generator"]);
    assert_teaches("units(GF(9))", &["8 units"]);
    assert_teaches("units(GF(2)[x]/(x^3))", &["ZZ/4"]);
}
