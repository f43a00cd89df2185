//! Irreducible polynomials over a finite field: counting them, listing them, and their roots in an extension.

use rayon::prelude::*;

use crate::arith::small::distinct_primes;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::{Int, Random};
use crate::poly::{Poly, PolyRing, Quotient, extension};
use crate::ring::{Field, FiniteField, Ring, euclid};

/// The number of monic irreducible polynomials of a positive degree `n`: the sum of μ(d)·q^(n/d), over `n`.
pub(crate) fn count_irreducible(q: &Int, n: usize, budget: &Budget) -> Result<Int> {
    let mut sum = q.pow(n as u64, budget)?;
    let mut terms = vec![(n, false)];
    for p in distinct_primes(n) {
        terms.extend(terms.clone().into_iter().map(|(exponent, negative)| (exponent / p, !negative)));
    }
    for &(exponent, negative) in &terms[1..] {
        let power = q.pow(exponent as u64, budget)?;
        sum = if negative { sum - power } else { sum + power };
    }
    Ok(sum.divide(&Int::from(n), budget)?.0)
}

/// The numbers of the monic irreducible polynomials of degree `n`, rising, given `monics` = q^n.
pub(crate) fn irreducible_numbers<F: FiniteField>(polys: &PolyRing<F>, monics: u64) -> Result<Vec<u64>> {
    let test = |number: u64| {
        polys.budget().poll()?;
        Ok(extension::is_irreducible(polys, &polys.numbered(&number.into())?)?.then_some(number))
    };
    (monics..monics.saturating_mul(2)).into_par_iter().filter_map(|number| test(number).transpose()).collect()
}

/// The root that comes first in the numbering of `field`, an extension of the prime field `F`.
///
/// `f` is monic and irreducible, and its degree divides that of `field`. Rabin's method splits it by traces
/// of `β·x`, which are cheap because the powers `x^(p^k) mod f` have their coefficients in `F`.
pub(crate) fn least_root<F: FiniteField<Elem: Ord>>(
    field: &Quotient<F>,
    f: &Poly<F::Elem>,
) -> Result<Poly<F::Elem>> {
    let (small, large, p) = (field.polys(), PolyRing::new(field.clone()), field.characteristic());
    let (d, n, mut random) = (f.degree(), field.modulus().degree(), Random::new(0));
    field.budget().reserve_items(n as u64 * n as u64, 64 * size_of::<F::Elem>())?;
    let source = Quotient::new(small, f.clone())?;
    let powers = conjugates(&source, source.reduce(&small.x())?, d)?;
    let mut factor = large.map(f, |c| small.constant(c.clone()));
    while factor.degree() > 1 {
        let mut trace = vec![vec![small.base.zero(); n]; d];
        for (beta, power) in
            conjugates(field, field.random(&mut random)?, n)?.iter().zip(powers.iter().cycle())
        {
            field.budget().poll()?;
            for (sum, c) in trace.iter_mut().zip(power.coefficients()) {
                small.base.add_scaled(&mut sum[..beta.len()], c, beta.coefficients())?;
            }
        }
        let mut test = large.rem(&large.poly(trace.into_iter().map(|c| small.poly(c)).collect()), &factor)?;
        if p != 2 {
            let shifted = large.add(&test, &large.int(&random.int_below(&p)))?;
            test = large
                .sub(&Quotient::new(&large, factor.clone())?.pow(&shifted, &(&p >> 1))?, &large.one())?;
        }
        let divisor = euclid::gcd(&large, &factor, &test)?;
        if (1..factor.degree()).contains(&divisor.degree()) {
            factor = if 2 * divisor.degree() <= factor.degree() {
                divisor
            } else {
                large.divide(&factor, &divisor)?.0
            };
        }
    }
    let roots = conjugates(field, field.neg(&large.coefficient(&factor, 0)), d)?;
    let number = |root: &Poly<F::Elem>| Vec::from_iter(small.padded(root, n).into_iter().rev());
    Ok(roots.into_iter().min_by_key(number).unwrap_or(Poly::ZERO))
}

/// `a, a^p, a^(p²), …`, `count` in all.
fn conjugates<F: FiniteField>(field: &F, a: F::Elem, count: usize) -> Result<Vec<F::Elem>> {
    let (p, mut all) = (field.characteristic(), vec![a]);
    for k in 1..count {
        field.budget().poll()?;
        all.push(field.pow(&all[k - 1], &p)?);
    }
    Ok(all)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::Modulus;
    use crate::ring::WordResidues;

    #[test]
    fn counts_and_roots_match_a_search() -> Result<()> {
        for (p, n) in [(2u64, 1), (2, 4), (2, 6), (3, 4), (5, 2), (7, 2)] {
            let polys = PolyRing::new(WordResidues::new(Modulus::new(p), Budget::UNLIMITED));
            let field = Quotient::new(&polys, extension::least_irreducible(&polys, n as usize)?)?;
            let large = PolyRing::new(field.clone());
            for d in (1..=n).filter(|d| n % d == 0) {
                let numbers = irreducible_numbers(&polys, p.pow(d))?;
                assert_eq!(
                    count_irreducible(&p.into(), d as usize, Budget::UNLIMITED)?,
                    Int::from(numbers.len())
                );
                for number in numbers {
                    let f = polys.numbered(&number.into())?;
                    let lifted = large.map(&f, |&c| polys.constant(c));
                    let mut elements = (0..p.pow(n)).map(|k| field.element(&k.into()).unwrap());
                    let first = elements.find(|x| large.evaluate(&lifted, x).unwrap().is_zero());
                    assert_eq!(Some(least_root(&field, &f)?), first);
                }
            }
        }
        Ok(())
    }
}
