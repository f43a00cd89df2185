//! The Jacobi symbol.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;

/// The symbol of `a` over an odd positive `n`, by reciprocity. It is Legendre's when `n` is prime.
pub(crate) fn jacobi(a: &Int, n: &Int, budget: &Budget) -> Result<i32> {
    let (mut a, mut n, mut sign) = (a.divide(n, budget)?.1, n.clone(), 1);
    while !a.is_zero() {
        budget.poll()?;
        let twos = a.trailing_zeros();
        let odd = &a >> twos;
        // The two low bits above the last tell n ≡ ±3 (mod 8), and n ≡ 3 (mod 4).
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (odd.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        (a, n) = (n.divide(&odd, budget)?.1, odd);
    }
    Ok(if n.is_one() { sign } else { 0 })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::small::prime_factors;

    #[test]
    fn is_the_product_of_the_legendre_symbols() {
        // The congruence x² ≡ a has 1 + (a/p) solutions.
        let legendre = |a: i64, p: i64| (0..p).filter(|x| (x * x - a) % p == 0).count() as i32 - 1;
        for n in (1..120).step_by(2) {
            for a in -20..130 {
                let product = prime_factors(n).into_iter().map(|p| legendre(a, p as i64)).product();
                assert_eq!(jacobi(&a.into(), &n.into(), Budget::UNLIMITED), Ok(product), "({a}/{n})");
            }
        }
    }
}
