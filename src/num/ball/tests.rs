use super::{Ball, Balls};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::num::{Int, Random, Rational};
use crate::ring::axioms::{for_seeds, some_int};

const BUDGET: &Budget = Budget::UNLIMITED;

fn fraction(balls: &Balls, numerator: impl Into<Int>, denominator: impl Into<Int>) -> Result<Ball> {
    balls.rational(&Rational::new(numerator.into(), denominator.into(), BUDGET)?)
}

fn complex(balls: &Balls, re: &Ball, im: &Ball) -> Result<Ball> {
    balls.add(re, &balls.mul(&balls.i()?, im)?)
}

fn ten_to(exponent: u64) -> Int {
    Int::from(10).pow(exponent, BUDGET).unwrap()
}

/// The floors of both parts times `10^places`, on which the two ends must agree.
fn digits(balls: &Balls, ball: &Ball, places: u64) -> [String; 2] {
    balls.bounds(ball).unwrap().unwrap().map(|ends| {
        let [low, high] = ends.map(|end| end.numerator() * ten_to(places) / end.denominator());
        assert_eq!(low, high);
        low.to_string()
    })
}

#[test]
fn matches_pari() -> Result<()> {
    let b = &Balls::new(160, BUDGET);
    let z = &complex(b, &fraction(b, -7, 3)?, &fraction(b, 5, 11)?)?;
    let cases = [
        (b.pi()?, ["3141592653589793238462643383279", "0"]),
        (b.exp(z)?, ["87125501252494771619048991572", "42575927271132218758498969101"]),
        (b.log(z)?, ["865921216474513332795738074094", "2949197052073870802265429675153"]),
        (b.sin(z)?, ["-799079865953377723585686125313", "-324905235007468764313235950035"]),
        (b.cos(z)?, ["-763354582986156003533725809006", "340110922792517408551290786674"]),
        (b.abs(z)?, ["2377194988782447002224989924619", "0"]),
        (b.root(z, 5)?, ["988165462245312928615607885459", "661401958662410062998269531679"]),
        (b.pow_int(z, 7)?, ["-95304936168597560729230392034085", "418276076236298678331230204764127"]),
        (
            b.root(&fraction(b, -27, 4)?, 3)?,
            ["944940787421154873575407955458", "1636685453957582105340108921284"],
        ),
        (b.sin(&fraction(b, ten_to(22), 1)?)?, ["-852200849767188801772705893754", "0"]),
        (
            b.div(&b.exp(&fraction(b, 1000, 1)?)?, &fraction(b, ten_to(434), 1)?)?,
            ["1970071114017046993888879352243", "0"],
        ),
        (b.log(&fraction(b, 1, ten_to(500))?)?, ["-1151292546497022842008995727342183", "0"]),
    ];
    for (ball, expected) in cases {
        assert_eq!(digits(b, &ball, 30), expected);
    }
    Ok(())
}

#[test]
fn reaches_ten_thousand_places() -> Result<()> {
    let b = &Balls::new(33_300, BUDGET);
    let cases = [
        (b.pi()?, "655256375678"),
        (b.root(&fraction(b, 2, 1)?, 2)?, "285873258351"),
        (b.exp(&fraction(b, 1, 1)?)?, "179465536788"),
        (b.log(&fraction(b, 3, 1)?)?, "65814167963"),
    ];
    for (ball, last) in cases {
        assert!(digits(b, &ball, 10_000)[0].ends_with(last));
    }
    Ok(())
}

fn some_expression(b: &Balls, random: &mut Random, depth: u32) -> Result<Ball> {
    if depth == 0 {
        return match random.below(8) {
            0 => b.pi(),
            1 | 2 => b.i(),
            _ => fraction(b, some_int(random, 12), some_int(random, 12).abs() + 1),
        };
    }
    let x = &some_expression(b, random, depth - 1)?;
    match random.below(16) {
        0 | 1 => b.add(x, &some_expression(b, random, depth - 1)?),
        2 | 3 => b.sub(x, &some_expression(b, random, depth - 1)?),
        4 => b.mul(x, &some_expression(b, random, depth - 1)?),
        5 => b.div(x, &some_expression(b, random, depth - 1)?),
        6 => b.pow_int(x, random.below(6)),
        7 => b.root(x, 1 + random.below(4)),
        8 => b.exp(x),
        9 => b.log(x),
        10 => b.sin(x),
        11 => b.cos(x),
        12 => b.abs(x),
        13 => b.re(x),
        14 => b.im(x),
        _ => b.conjugate(x),
    }
}

#[test]
fn enclosures_at_any_two_precisions_meet() {
    for_seeds(2000, |random| {
        let (seed, fine) = (random.word(), Balls::new(300, BUDGET));
        let at = |balls: &Balls| some_expression(balls, &mut Random::new(seed), 4);
        assert!(!fine.sub(&at(&Balls::new(random.below(70), BUDGET))?, &at(&fine)?)?.excludes_zero());
        Ok(())
    });
}

#[test]
fn identities_hold_to_nearly_the_precision() {
    let b = &Balls::new(200, BUDGET);
    for_seeds(100, |random| {
        let mut part = || fraction(b, some_int(random, 10), 97);
        let z = &complex(b, &part()?, &part()?)?;
        if !z.excludes_zero() {
            return Ok(());
        }
        let squares = b.add(&b.pow_int(&b.sin(z)?, 2)?, &b.pow_int(&b.cos(z)?, 2)?)?;
        let degree = 2 + random.below(5);
        for same in [b.exp(&b.log(z)?)?, b.pow_int(&b.root(z, degree)?, degree)?, b.div(z, &squares)?] {
            let gap = b.sub(&same, z)?;
            assert!(!gap.excludes_zero());
            assert!(b.bounds(&b.abs(&gap)?)?.unwrap()[0][1] < Rational::dyadic(&Int::ONE, -140));
        }
        Ok(())
    });
}

#[test]
fn exact_zeros_survive() -> Result<()> {
    let b = &Balls::new(64, BUDGET);
    let root = &b.root(&fraction(b, -2, 3)?, 2)?;
    for imaginary in [root, &b.sin(root)?, &b.log(&b.i()?)?, &b.log(&fraction(b, -1, 1)?)?] {
        let [re, im] = b.bounds(imaginary)?.unwrap();
        assert!(re.iter().all(Rational::is_zero) && im[0] > Rational::ZERO);
    }
    assert!(b.cos(root)?.is_real() && b.mul(root, root)?.is_real() && b.root(&b.pi()?, 3)?.is_real());
    assert!(b.sin(&fraction(b, 1, ten_to(500))?)?.excludes_zero());
    Ok(())
}

#[test]
fn doubt_is_indeterminate_and_spreads() -> Result<()> {
    let b = &Balls::new(64, BUDGET);
    let (blur, zero) = (&b.sin(&b.pi()?)?, &fraction(b, 0, 1)?);
    let on_cut = &complex(b, &fraction(b, -1, 1)?, blur)?;
    let huge = b.exp(&fraction(b, ten_to(30), 1)?)?;
    for ball in [b.div(zero, blur)?, b.log(zero)?, b.log(on_cut)?, b.root(on_cut, 2)?, huge] {
        assert!(!ball.excludes_zero() && !ball.is_real());
        assert_eq!(b.bounds(&b.mul(&ball, zero)?)?, None);
    }
    assert!(b.bounds(&b.root(blur, 3)?)?.is_some());
    let small = BUDGET.with_memory(1 << 20);
    assert_eq!(Balls::new(u64::MAX, &small).pi().unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}
