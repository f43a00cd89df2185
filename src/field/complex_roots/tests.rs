use super::ComplexRoots;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::ball::Balls;
use crate::poly::{integer, real_roots};
use crate::ring::axioms::{for_seeds, some_int};

const BUDGET: &Budget = Budget::UNLIMITED;

fn ints(f: &[i64]) -> Vec<Int> {
    f.iter().map(|&c| c.into()).collect()
}

/// The enclosures multiply back to the polynomial, and each is found again.
fn check(f: &[Int]) -> Result<ComplexRoots> {
    let roots = ComplexRoots::new(f, BUDGET)?;
    assert_eq!(roots.real_count(), real_roots::count(&integer::ring(BUDGET).poly(f.to_vec()), BUDGET)?);
    let bits = 64 + 3 * f.len() as u64 + 2 * f.iter().map(Int::bits).max().unwrap();
    let balls = Balls::new(bits, BUDGET);
    let mut product = vec![balls.int(&f[f.len() - 1])?];
    for (k, root) in roots.enclose_all(bits, BUDGET)?.iter().enumerate() {
        assert_eq!(roots.locate(root), Some(k));
        assert_eq!(root.is_real(), k < roots.real_count());
        assert_eq!(roots.locate(&Balls::new(4 * bits, BUDGET).conjugate(root)?), Some(roots.conjugate_of(k)));
        product.insert(0, balls.int(&Int::ZERO)?);
        for j in 1..product.len() {
            product[j - 1] = balls.sub(&product[j - 1], &balls.mul(&product[j], root)?)?;
        }
    }
    assert_eq!(product.iter().map(|c| c.unique_integer().unwrap()).collect::<Vec<_>>(), f);
    Ok(roots)
}

/// The roots in order, in hundredths.
fn rounded(f: &[Int]) -> Vec<[i64; 2]> {
    let hundredths = |ends: [crate::num::Rational; 2]| {
        (100.0 * ends[0].numerator().to_f64() / ends[0].denominator().to_f64()).round() as i64
    };
    let balls = check(f).unwrap().enclose_all(40, BUDGET).unwrap();
    balls.iter().map(|ball| Balls::new(64, BUDGET).bounds(ball).unwrap().unwrap().map(hundredths)).collect()
}

#[test]
fn random_polynomials_are_rebuilt_from_their_roots() {
    for_seeds(60, |random| {
        let bits = 8 + random.below(2) * 300;
        let mut f: Vec<Int> = (0..random.below(14)).map(|_| some_int(random, bits)).collect();
        f.push(some_int(random, bits).abs() + 1);
        if ComplexRoots::unordered(&f, BUDGET).is_ok() {
            assert_eq!(check(&f)?.len(), f.len() - 1);
        }
        Ok(())
    });
}

#[test]
fn equal_real_parts_are_ordered_by_imaginary_part() {
    assert_eq!(rounded(&ints(&[1, 0, 3, 0, 1])), [[0, -162], [0, -62], [0, 62], [0, 162]]);
    assert_eq!(rounded(&ints(&[0, 1, 0, 1])), [[0, 0], [0, -100], [0, 100]]);
    // ±√2 ± i and ±√2 ± 2i.
    let polys = integer::ring(BUDGET);
    let f = polys.product_of(&[[9, 0, -2, 0, 1], [36, 0, 4, 0, 1]].map(|f| polys.poly(ints(&f)))).unwrap();
    let expected: Vec<_> =
        [-141, 141].iter().flat_map(|&re| [-200, -100, 100, 200].map(|im| [re, im])).collect();
    assert_eq!(rounded(f.coefficients()), expected);
}

#[test]
fn nearly_equal_real_parts_are_told_apart() {
    // ±i, and 2^-601 ± 2i.
    let (polys, large) = (integer::ring(BUDGET), &Int::ONE << 600);
    let factors = [polys.poly(ints(&[1, 0, 1])), polys.poly(vec![&large * 4, Int::from(-1), large])];
    assert_eq!(
        rounded(polys.product_of(&factors).unwrap().coefficients()),
        [[0, -100], [0, 100], [0, -200], [0, 200]]
    );
}

#[test]
fn clusters_are_resolved() -> Result<()> {
    // x^12 ± 2(ax − 1)² has two roots within about a^-7 of each other.
    for sign in [1, -1] {
        let (a, mut f) = (&Int::ONE << 40, vec![Int::ZERO; 13]);
        [f[0], f[1], f[2], f[12]] = [Int::from(2 * sign), &a * (-4 * sign), &a * &a * (2 * sign), Int::ONE];
        check(&f)?;
    }
    let polys = integer::ring(BUDGET);
    let factors: Vec<_> = (0..30).map(|k| polys.poly(ints(&[-k, 1]))).collect();
    assert_eq!(check(polys.product_of(&factors)?.coefficients())?.real_count(), 30);
    assert!(ComplexRoots::new(&ints(&[1, 2, 1]), BUDGET).is_err());
    Ok(())
}
