//! The roots of a polynomial modulo any integer: modulo each prime, lifted to its power, then combined.

use super::field_roots::{Term, evaluate_terms, reserve_roots, roots_in_field};
use crate::arith;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::ring::{Field, FiniteField, Residues, Ring};

/// The integers `start + k·step`, with `0 ≤ start < step`. Roots are counted in this form before they are listed.
struct Progression {
    start: Int,
    step: Int,
}

impl Progression {
    fn below(&self, bound: &Int) -> impl Iterator<Item = Int> {
        std::iter::successors(Some(self.start.clone()), |x| Some(x + &self.step))
            .take_while(move |x| x < bound)
    }
}

/// The roots in `0..n`, rising, of a polynomial whose terms have distinct exponents.
pub(crate) fn roots_modulo(terms: &[Term<Int>], n: &Int, budget: &Budget) -> Result<Vec<Int>> {
    let mut parts = Vec::new();
    if terms.iter().all(|(exponent, _)| *exponent <= 1) {
        parts.push((n.clone(), Vec::from_iter(linear_roots(terms, n, budget)?)));
    } else {
        for (p, e) in arith::factor(n, budget)? {
            let roots = prime_power_roots(terms, &p, e, budget)?;
            if roots.is_empty() {
                return Ok(Vec::new());
            }
            parts.push((p.pow(e, budget)?, roots));
        }
    }
    let count = parts.iter().fold(Int::ONE, |count, (modulus, roots)| {
        count * roots.iter().fold(Int::ZERO, |sum, roots| sum + modulus / &roots.step)
    });
    reserve_roots(&count, n, budget)?;
    let (ring, mut all) = (Residues::new(n, budget), vec![Int::ZERO]);
    for (modulus, roots) in &parts {
        let (local, others) = (Residues::new(modulus, budget), n / modulus);
        let idempotent = ring.int(&(local.reciprocal(&local.int(&others))? * others));
        let mut sums = Vec::new();
        for root in roots.iter().flat_map(|roots| roots.below(modulus)) {
            let share = ring.mul(&root, &idempotent)?;
            for sum in &all {
                budget.poll_at(sums.len())?;
                sums.push(ring.add(sum, &share)?);
            }
        }
        all = sums;
    }
    budget.sort_by(&mut all, Ord::cmp)?;
    Ok(all)
}

/// Solves `a·x + b ≡ 0` without factoring `n`.
fn linear_roots(terms: &[Term<Int>], n: &Int, budget: &Budget) -> Result<Option<Progression>> {
    let [b, a] = [0, 1].map(|k| terms.iter().find(|term| term.0 == k).map_or(Int::ZERO, |term| &term.1 % n));
    let (gcd, cofactor) = a.gcd_cofactor(n, budget)?;
    let step = n / &gcd;
    Ok(b.divide_exact(&gcd, budget)?.map(|b| Progression { start: -b * cofactor % &step, step }))
}

/// A simple root modulo `p` has one lift. At a multiple root `r`, `f(r + p·y)` is divisible by `p`,
/// which leaves a congruence in `y` modulo a lower power.
fn prime_power_roots(terms: &[Term<Int>], p: &Int, e: u64, budget: &Budget) -> Result<Vec<Progression>> {
    let field = Residues::new(p, budget);
    let everything = Progression { start: Int::ZERO, step: Int::ONE };
    let (mut found, mut pending) = (Vec::new(), vec![(everything, terms.to_vec(), p.pow(e, budget)?)]);
    while let Some((place, mut terms, modulus)) = pending.pop() {
        budget.poll()?;
        let content = terms.iter().try_fold(modulus.clone(), |gcd, (_, c)| gcd.gcd(c, budget))?;
        let modulus = modulus / &content;
        if modulus.is_one() {
            found.push(place);
            continue;
        }
        let ring = Residues::new(&modulus, budget);
        terms.iter_mut().for_each(|(_, c)| *c = ring.int(&(&*c / &content)));
        terms.retain(|(_, c)| !c.is_zero());
        let moving = terms.iter().filter(|(exponent, _)| !exponent.is_zero());
        let derivative: Vec<_> =
            moving.map(|(exponent, c)| (exponent - 1, ring.int(&(c * exponent)))).collect();
        let inside = |y: Int, step: &Int| Progression {
            start: &place.start + &place.step * y,
            step: &place.step * step,
        };
        for root in prime_roots(&field, &terms)? {
            budget.poll()?;
            if modulus == *p || !field.int(&evaluate_terms(&ring, &derivative, &root)?).is_zero() {
                found.push(inside(newton(&ring, p, &terms, &derivative, root)?, &modulus));
            } else {
                let shifted = shifted(&ring, &terms, &root, p)?;
                budget.reserve((pending.len() * shifted.len()) as f64 * (64 + modulus.bits() / 8) as f64)?;
                pending.push((inside(root, p), shifted, modulus.clone()));
            }
        }
    }
    Ok(found)
}

fn prime_roots(field: &Residues<'_>, terms: &[Term<Int>]) -> Result<Vec<Int>> {
    fn roots<F: FiniteField>(field: &F, terms: &[Term<Int>]) -> Result<Vec<F::Elem>> {
        roots_in_field(field, &Vec::from_iter(terms.iter().map(|(k, c)| (k.clone(), field.int(c)))))
    }
    match field.as_word() {
        Some(words) => Ok(roots(&words, terms)?.into_iter().map(Int::from).collect()),
        None => roots(field, terms),
    }
}

/// Lifts a simple root modulo `p`, doubling its precision at each step.
fn newton(
    ring: &Residues<'_>,
    p: &Int,
    f: &[Term<Int>],
    derivative: &[Term<Int>],
    mut root: Int,
) -> Result<Int> {
    let mut precision = p.clone();
    while precision < *ring.modulus() {
        let correction =
            ring.div(&evaluate_terms(ring, f, &root)?, &evaluate_terms(ring, derivative, &root)?)?;
        root = ring.sub(&root, &correction)?;
        precision = precision.times(&precision, ring.budget())?;
    }
    Ok(root)
}

/// `f(r + p·y)` modulo a power of `p`, where the high powers of `y` vanish.
fn shifted(ring: &Residues<'_>, terms: &[Term<Int>], r: &Int, p: &Int) -> Result<Vec<Term<Int>>> {
    let (budget, degree) = (ring.budget(), terms.iter().map(|term| &term.0).max().unwrap_or(&Int::ONE));
    let (mut scale, mut shifted) = (ring.one(), Vec::new());
    // The terms of the k-th derivative over k!, kept exact so that the division is possible.
    let mut taylor = terms.to_vec();
    while !scale.is_zero() && Int::from(shifted.len()) <= *degree {
        budget.poll()?;
        budget.reserve_items(shifted.len() as u64, ring.heap_bytes(ring.modulus()))?;
        let k = Int::from(shifted.len());
        let reduced: Vec<_> = taylor.iter().map(|(exponent, c)| (exponent.clone(), ring.int(c))).collect();
        let moving = taylor.iter().filter(|(exponent, _)| !exponent.is_zero());
        taylor = moving.map(|(exponent, c)| (exponent - 1, c * exponent / (&k + 1))).collect();
        shifted.push((k, ring.mul(&evaluate_terms(ring, &reduced, r)?, &scale)?));
        scale = ring.mul(&scale, p)?;
    }
    Ok(shifted)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::ErrorKind;
    use crate::ring::axioms::for_seeds;

    const BUDGET: &Budget = Budget::UNLIMITED;

    #[test]
    fn roots_match_a_search() {
        for_seeds(1500, |random| {
            let special = [64, 81, 125, 216, 256, 343, 601, 1009];
            let n =
                Int::from(special.get(random.below(24) as usize).copied().unwrap_or(1 + random.below(99)));
            let stride = [1, 1, 1, 2, 3, 12, 1 + random.below(1 << 40)][random.below(7) as usize];
            let (ring, mut exponent, mut terms) =
                (Residues::new(&n, BUDGET), random.below(4) / 3, Vec::new());
            for _ in 0..random.below(5) {
                let coefficient = [1, -1, 6, 8, 9, random.below(1009) as i64][random.below(6) as usize];
                terms.push((Int::from(exponent), ring.int(&coefficient.into())));
                exponent += stride * (1 + random.below(2));
            }
            let all = Progression { start: Int::ZERO, step: Int::ONE };
            let roots = all.below(&n).filter(|x| evaluate_terms(&ring, &terms, x).unwrap().is_zero());
            assert_eq!(roots_modulo(&terms, &n, BUDGET)?, Vec::from_iter(roots), "{terms:?} mod {n}");
            Ok(())
        });
    }

    #[test]
    fn square_roots_modulo_a_large_number() {
        let n = &((&Int::ONE << 127) - 1).pow(2, BUDGET).unwrap() << 90;
        let root = Int::from(3).pow(150, BUDGET).unwrap();
        let roots = roots_modulo(&[(2.into(), Int::ONE), (Int::ZERO, -(&root * &root))], &n, BUDGET).unwrap();
        assert!(roots.len() == 8 && roots.contains(&root));
    }

    #[test]
    fn too_many_roots_are_counted_and_not_listed() {
        let budget = BUDGET.with_memory(1 << 30);
        let error = roots_modulo(&[(2.into(), Int::ONE)], &(&Int::ONE << 100), &budget).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}
