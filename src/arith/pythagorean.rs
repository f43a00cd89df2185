//! Pythagorean triples.

use crate::budget::Budget;
use crate::error::Result;

/// The primitive `[a, b, c]` with `a < b` and `c ≤ bound`, by rising `c` and then `a`.
///
/// Each is `m² − n²`, `2mn`, `m² + n²` for one pair of coprime `m > n` of opposite parity.
pub(crate) fn pythagorean_triples(bound: u64, budget: &Budget) -> Result<Vec<[u64; 3]>> {
    // There are about bound/2π of them.
    let mut triples = Vec::with_capacity(budget.reserve_items(bound / 6, size_of::<[u64; 3]>())?);
    for m in 2..=bound.isqrt() {
        budget.poll()?;
        let partners = (1 + m % 2..m).step_by(2).take_while(|n| n * n <= bound - m * m);
        triples.extend(partners.filter(|&n| num_integer::gcd(m, n) == 1).map(|n| {
            let (odd, even) = (m * m - n * n, 2 * m * n);
            [odd.min(even), odd.max(even), m * m + n * n]
        }));
    }
    budget.sort_by(&mut triples, |[a, _, c], [x, _, z]| (c, a).cmp(&(z, x)))?;
    Ok(triples)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn match_a_search() {
        let all = (1..=145).flat_map(|c| (1..c).flat_map(move |a| (a..c).map(move |b| [a, b, c])));
        let primitive = all.filter(|&[a, b, c]| a * a + b * b == c * c && num_integer::gcd(a, b) == 1);
        assert_eq!(pythagorean_triples(145, Budget::UNLIMITED), Ok(primitive.collect()));
    }
}
