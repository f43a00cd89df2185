//! Verdicts on random claims, checked by floating-point arithmetic that shares nothing with the engine.

use std::time::Duration;

use bezout::{Engine, Settings, Truth};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

const ROUNDS: usize = 300;

/// Laws in A, B and C. Some hold everywhere, some only for positive numbers, and some nowhere.
const LAWS: [&str; 30] = [
    "(A+B)^2 = A^2+2*A*B+B^2",
    "1/A+1/B = (A+B)/(A*B)",
    "(A^3-B^3)/(A-B) = A^2+A*B+B^2",
    "sqrt(A)^2 = A",
    "sqrt(A^2) = A",
    "sqrt(A*B) = sqrt(A)*sqrt(B)",
    "sqrt(4*A) = 2*sqrt(A)",
    "sqrt(1/A) = 1/sqrt(A)",
    "sqrt(exp(A)) = exp(A/2)",
    "exp(A+B) = exp(A)*exp(B)",
    "exp(log(A)/2) = sqrt(A)",
    "exp(log(A)+B) = A*exp(B)",
    "log(exp(A)) = A",
    "log(A*B) = log(A)+log(B)",
    "log(6*A) = log(2)+log(3*A)",
    "log(sqrt(A)) = log(A)/2",
    "log(abs(A)*B) = log(abs(A))+log(B)",
    "A^(B+C) = A^B*A^C",
    "(A*B)^C = A^C*B^C",
    "(A^B)^C = A^(B*C)",
    "4^(A+1) = 4*2^(2*A)",
    "sin(A+B) = sin(A)*cos(B)+cos(A)*sin(B)",
    "cos(2*A) = 1-2*sin(A)^2",
    "tan(A/2) = sin(A)/(1+cos(A))",
    "sin(A+pi/2) = cos(A)",
    "exp(i*A) = cos(A)+i*sin(A)",
    "sqrt(1-sin(A)^2) = cos(A)",
    "abs(A*B) = abs(A)*abs(B)",
    "abs(A)^2 = A^2",
    "abs(exp(i*A)) = 1",
];
const LEAVES: [&str; 10] = ["x", "y", "x", "y", "x", "2", "3", "(0-1)", "i", "pi"];
const SHAPES: [&str; 11] =
    ["A+B", "A-B", "A*B", "A/B", "A^2", "2*A", "sqrt(A)", "exp(A)", "log(A)", "sin(A)", "abs(A)"];
const MUTATIONS: [[&str; 2]; 6] =
    [["+", "-"], ["2", "3"], ["sin", "cos"], ["x", "y"], ["*", "/"], ["x", "(0-x)"]];

#[derive(Clone, Copy, Debug)]
struct Complex(f64, f64);

impl Complex {
    fn abs(self) -> f64 {
        self.0.hypot(self.1)
    }

    fn plus(self, other: Self, sign: f64) -> Self {
        Self(self.0 + sign * other.0, self.1 + sign * other.1)
    }

    fn times(self, other: Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.0 * other.1 + self.1 * other.0)
    }

    fn inverse(self) -> Option<Self> {
        let norm = self.abs().powi(2);
        (norm > 1e-8).then_some(Self(self.0 / norm, -self.1 / norm))
    }

    fn exp(self) -> Self {
        Self(self.0.exp() * self.1.cos(), self.0.exp() * self.1.sin())
    }

    /// `None` where rounding could put the number on either side of the cut.
    fn log(self) -> Option<Self> {
        let is_clear = self.abs() > 1e-6 && (self.0 > 0.0 || self.1 == 0.0 || self.1.abs() > 1e-6);
        is_clear.then_some(Self(self.abs().ln(), (self.1 + 0.0).atan2(self.0)))
    }

    fn pow(self, exponent: Self) -> Option<Self> {
        if exponent.1 == 0.0 && [1.0, 2.0, 3.0].contains(&exponent.0) {
            return Some((1..exponent.0 as u32).fold(self, |power, _| power.times(self)));
        }
        Some(self.log()?.times(exponent).exp())
    }

    fn call(self, name: &str) -> Option<Self> {
        let Self(a, b) = self;
        let (sin, cos) =
            (Self(a.sin() * b.cosh(), a.cos() * b.sinh()), Self(a.cos() * b.cosh(), -a.sin() * b.sinh()));
        match name {
            "sqrt" => self.pow(Self(0.5, 0.0)),
            "exp" => Some(self.exp()),
            "log" => self.log(),
            "sin" => Some(sin),
            "cos" => Some(cos),
            "tan" => Some(sin.times(cos.inverse()?)),
            "abs" => Some(Self(self.abs(), 0.0)),
            _ => None,
        }
    }
}

/// The value of some text at x and y. `None` if it is undefined, too large, or too near a cut to tell.
fn value(text: &str, point: [Complex; 2]) -> Option<Complex> {
    let (text, mut depth) = (text.trim(), 0);
    let outside = text.char_indices().filter(|(_, c)| {
        depth += i32::from(*c == '(') - i32::from(*c == ')');
        depth == 0
    });
    let outside: Vec<(usize, char)> = outside.collect();
    let found =
        ["+-", "*/", "^"].iter().find_map(|signs| outside.iter().rev().find(|(_, c)| signs.contains(*c)));
    let result = match (found, text.find('(')) {
        (Some(&(k, sign)), _) => {
            let (a, b) = (
                if k == 0 { Complex(0.0, 0.0) } else { value(&text[..k], point)? },
                value(&text[k + 1..], point)?,
            );
            match sign {
                '+' => a.plus(b, 1.0),
                '-' => a.plus(b, -1.0),
                '*' => a.times(b),
                '/' => a.times(b.inverse()?),
                _ => a.pow(b)?,
            }
        }
        (_, Some(0)) => value(&text[1..text.len() - 1], point)?,
        (_, Some(k)) => value(&text[k..], point)?.call(&text[..k])?,
        _ => match text {
            "x" => point[0],
            "y" => point[1],
            "i" => Complex(0.0, 1.0),
            "pi" => Complex(std::f64::consts::PI, 0.0),
            _ => Complex(text.parse().unwrap(), 0.0),
        },
    };
    (result.abs() < 1e4).then_some(result)
}

fn gap(sides: [&str; 2], point: [Complex; 2]) -> Option<f64> {
    let [left, right] = [value(sides[0], point)?, value(sides[1], point)?];
    Some(left.plus(right, -1.0).abs() / (left.abs() + right.abs()).max(1e-3))
}

fn pick<T: Copy>(items: &[T], random: &mut ChaCha8Rng) -> T {
    items[random.next_u32() as usize % items.len()]
}

/// A shape with random expressions for its capital letters.
fn filled(shape: &str, depth: u32, random: &mut ChaCha8Rng) -> String {
    ["A", "B", "C"].iter().fold(shape.to_string(), |text, hole| {
        let is_leaf = depth == 0 || random.next_u32().is_multiple_of(2) || !text.contains(hole);
        let inner = if is_leaf {
            pick(&LEAVES, random).into()
        } else {
            filled(pick(&SHAPES, random), depth - 1, random)
        };
        text.replace(hole, &format!("({inner})"))
    })
}

#[test]
fn true_claims_hold_at_random_points_and_counterexamples_refute() {
    let (mut random, mut checked, mut too_fine) = (ChaCha8Rng::seed_from_u64(7), [0; 3], 0);
    let mut engine = Engine::new(Settings::default().timeout(Duration::from_secs(20)));
    for round in 0..ROUNDS {
        let law = filled(LAWS[round % LAWS.len()], 2, &mut random);
        let (left, right) = law.split_once(" = ").unwrap();
        let [old, new] =
            if random.next_u32().is_multiple_of(3) { pick(&MUTATIONS, &mut random) } else { ["", ""] };
        let right = right.replace("exp", "E").replacen(old, new, 1).replace('E', "exp");
        let claim = format!("{left} = {right}");
        let Ok(answer) = engine.evaluate(&claim) else { continue };
        let mut coordinate = || f64::from(random.next_u32()) / f64::from(u32::MAX) * 9.0 - 4.5;
        let points: Vec<_> = (0..12).map(|_| [(); 2].map(|()| Complex(coordinate(), coordinate()))).collect();
        let holds =
            |other: &str| points.iter().filter_map(|&point| gap([left, other], point)).all(|gap| gap < 1e-4);
        if answer.truth() == Some(Truth::True) {
            assert!(holds(&right), "{claim} is not true");
            checked[0] += 1;
        }
        if answer.truth() == Some(Truth::False) {
            let origin = [Complex(0.7, 0.0); 2];
            let named = |name| {
                answer
                    .counterexample()
                    .iter()
                    .find(|pair| pair.0 == name)
                    .map(|pair| value(&pair.1, origin).unwrap())
            };
            if let Some(gap) = gap([left, &right], ["x", "y"].map(|name| named(name).unwrap_or(origin[0]))) {
                // A true difference may be too fine for floats, but only rarely, and the claim must fail elsewhere.
                too_fine += usize::from(gap <= 1e-13);
                let is_excused = too_fine <= ROUNDS / 100 && !holds(&right);
                assert!(gap > 1e-13 || is_excused, "{claim} is not refuted by {answer}");
                checked[1] += 1;
            }
        }
        if round % 4 == 0
            && let Ok(simplified) = engine.evaluate(&format!("simplify({left})"))
        {
            assert!(holds(simplified.text()), "{left} is not {simplified}");
            checked[2] += 1;
        }
    }
    assert!(checked.iter().all(|&count| count > ROUNDS / 6), "{checked:?}");
}
