//! A hash of an expression that the laws of a field leave unchanged.

use std::hash::{DefaultHasher, Hash, Hasher};

use bezout::{BigInt, Expression, Head};

const PRIME: u64 = (1 << 31) - 1;

/// The value modulo a prime, where any head but those of arithmetic is a hash function.
pub(crate) fn fingerprint(expression: &Expression) -> u64 {
    let parts: Vec<u64> = expression.operands().iter().map(fingerprint).collect();
    match expression.head() {
        Head::Number(n) => quotient(residue(n.numer()), residue(n.denom())),
        Head::Add => parts.iter().sum::<u64>() % PRIME,
        Head::Mul => parts.iter().fold(1, |product, part| product * part % PRIME),
        Head::Neg => (PRIME - parts[0]) % PRIME,
        Head::Div => quotient(parts[0], parts[1]),
        // The language reads these letters as rings where one is expected.
        Head::Symbol(name) if matches!(name.as_str(), "Z" | "Q" | "R" | "C") => {
            hash(&Head::Symbol(name.repeat(2)), &[])
        }
        head => hash(head, &parts),
    }
}

fn hash(head: &Head, parts: &[u64]) -> u64 {
    let mut hasher = DefaultHasher::new();
    (head, parts).hash(&mut hasher);
    hasher.finish() % PRIME
}

fn residue(n: &BigInt) -> u64 {
    u64::try_from(n % PRIME).unwrap_or_default()
}

/// Dividing by zero gives zero, which keeps `a*(b/c) = a*b/c`.
fn quotient(a: u64, b: u64) -> u64 {
    let step = |power: u64, bit: u32| {
        power * power % PRIME * [1, b][usize::from((PRIME - 2) >> bit & 1 == 1)] % PRIME
    };
    a * (0..31).rev().fold(1, step) % PRIME
}
