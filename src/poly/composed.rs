//! Power sums of roots, and the polynomial whose roots are the sums of the roots of others.

use super::integer::{self, IntPoly};
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::Ring;

/// The sums of the first `count` powers, from the 0th, of the roots of a monic `f`, by Newton's identities.
pub(crate) fn power_sums<R: Ring>(ring: &R, f: &[R::Elem], count: usize) -> Result<Vec<R::Elem>> {
    let n = f.len() - 1;
    let mut sums = vec![ring.int(&n.into())];
    for k in 1..count {
        ring.budget().poll()?;
        let terms = (k - 1).min(n);
        let mut sum = ring.dot(&sums[k - terms..], &f[n - terms..n])?;
        if k <= n {
            ring.add_product(&mut sum, &ring.int(&k.into()), &f[n - k])?;
        }
        sums.push(ring.neg(&sum));
    }
    Ok(sums)
}

/// The monic polynomial whose roots are the sums of one root of each of some monic polynomials.
pub(crate) fn composed_sum(parts: &[IntPoly], budget: &Budget) -> Result<IntPoly> {
    // Fujiwara's bound on the roots.
    let falling = parts.iter().flat_map(|f| (1..).zip(f.coefficients().iter().rev().skip(1)));
    let root_bits = falling.map(|(k, c)| c.log2() / f64::from(k)).fold(0.0, f64::max) + 2.0;
    let degree: f64 = parts.iter().map(|f| f.degree() as f64).product();
    budget.reserve(degree * degree * root_bits / 2.0)?;
    parts.iter().try_fold(integer::ring(budget).x(), |sum, f| sum_of_two(&sum, f, budget))
}

/// The binomial theorem gives the power sums, and Newton's identities the coefficients.
fn sum_of_two(f: &IntPoly, g: &IntPoly, budget: &Budget) -> Result<IntPoly> {
    let (polys, n) = (integer::ring(budget), f.degree() * g.degree());
    let (left, right) = (
        power_sums(&polys.base, f.coefficients(), n + 1)?,
        power_sums(&polys.base, g.coefficients(), n + 1)?,
    );
    let (mut binomials, mut sums, mut falling) = (vec![Int::ONE], Vec::new(), vec![Int::ONE]);
    for k in 1..=n {
        budget.poll()?;
        binomials.push(Int::ZERO);
        (1..=k).rev().for_each(|i| binomials[i] = &binomials[i] + &binomials[i - 1]);
        let mut sum = Int::ZERO;
        for i in (0..=k).filter(|&i| !left[i].is_zero() && !right[k - i].is_zero()) {
            sum += &binomials[i].times(&right[k - i], budget)?.times(&left[i], budget)?;
        }
        sums.insert(0, sum);
        falling.push(-Int::dot(&falling, &sums, budget)? / Int::from(k));
    }
    falling.reverse();
    Ok(polys.poly(falling))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::axioms::{for_seeds, some_int};

    #[test]
    fn the_roots_of_a_composed_sum_are_sums() {
        let polys = integer::ring(Budget::UNLIMITED);
        let with_roots = |roots: &[Int]| {
            roots.iter().try_fold(polys.one(), |f, root| polys.mul(&f, &polys.poly(vec![-root, Int::ONE])))
        };
        for_seeds(30, |random| {
            let [a, b] =
                [(); 2].map(|()| (0..=random.below(5)).map(|_| some_int(random, 40)).collect::<Vec<_>>());
            let sums: Vec<Int> = a.iter().flat_map(|x| b.iter().map(move |y| x + y)).collect();
            assert_eq!(
                composed_sum(&[with_roots(&a)?, with_roots(&b)?], Budget::UNLIMITED)?,
                with_roots(&sums)?
            );
            Ok(())
        });
    }
}
