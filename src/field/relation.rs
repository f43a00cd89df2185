//! The first linear relation in a list of vectors. Among the powers of an element, it is the minimal polynomial.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::word::large_primes;
use crate::num::{Int, Modulus};
use crate::poly::Lifter;
use crate::ring::{Integers, Ring, WordResidues};

#[derive(Debug, PartialEq)]
pub(crate) enum Dependence<E> {
    Independent,
    /// The coefficients of the shortest initial run of vectors that has a relation. The last is not zero.
    Relation(Vec<E>),
    /// Elimination met this element, which is neither zero nor a unit.
    Blocked(E),
}

/// For `n` vectors of one length `m`, in O(n²·m). The relation ends with 1.
pub(crate) fn first_relation<R: Ring>(
    ring: &R,
    vectors: impl IntoIterator<Item = Vec<R::Elem>>,
) -> Result<Dependence<R::Elem>> {
    // Each row is followed by the combination of vectors that gave it, and comes with its pivot's inverse.
    let mut rows: Vec<(usize, R::Elem, Vec<R::Elem>)> = Vec::new();
    for mut vector in vectors {
        let width = vector.len();
        vector.resize(width + rows.len(), ring.zero());
        vector.push(ring.one());
        for (k, (pivot, inverse, row)) in rows.iter().enumerate() {
            if k % 16 == 0 || ring.elements_grow() {
                ring.budget().poll()?;
            }
            if !ring.is_zero(&vector[*pivot]) {
                let scale = ring.neg(&ring.mul(&vector[*pivot], inverse)?);
                ring.add_scaled(&mut vector[*pivot..row.len()], &scale, &row[*pivot..])?;
            }
        }
        let Some(pivot) = vector[..width].iter().position(|entry| !ring.is_zero(entry)) else {
            return Ok(Dependence::Relation(vector.split_off(width)));
        };
        let Some(inverse) = ring.inverse(&vector[pivot])? else {
            return Ok(Dependence::Blocked(vector.swap_remove(pivot)));
        };
        rows.push((pivot, inverse, vector));
    }
    Ok(Dependence::Independent)
}

/// The same over QQ, with integer coefficients. It is found modulo primes, and then checked.
pub(crate) fn first_integer_relation(vectors: &[Vec<Int>], budget: &Budget) -> Result<Option<Vec<Int>>> {
    let (mut fractions, mut length) = (Fractions::new(), 0);
    for prime in large_primes() {
        budget.poll()?;
        let images = vectors.iter().map(|vector| vector.iter().map(|entry| entry.residue(&prime)).collect());
        let Dependence::Relation(image) = first_relation(&WordResidues::new(prime, budget), images)? else {
            return Ok(None);
        };
        // An unlucky prime sees a relation too early.
        if image.len() < length {
            continue;
        }
        if image.len() > length {
            (fractions, length) = (Fractions::new(), image.len());
        }
        if let Some((relation, _)) = fractions.absorb(&prime, &image, budget)?
            && is_relation(&relation, vectors, budget)?
        {
            return Ok(Some(relation));
        }
    }
    Err(Error::out_of_primes())
}

/// Rebuilds a list of fractions from its images modulo one word prime after another.
pub(super) struct Fractions {
    lifter: Lifter,
    modulus: Int,
    next_attempt: u64,
}

impl Fractions {
    pub(super) fn new() -> Self {
        Self { lifter: Lifter::new(), modulus: Int::ONE, next_attempt: 0 }
    }

    /// Returns numerators and a common denominator when they are probably final. Callers must check.
    pub(super) fn absorb(
        &mut self,
        prime: &Modulus,
        images: &[u64],
        budget: &Budget,
    ) -> Result<Option<(Vec<Int>, Int)>> {
        self.lifter.absorb(prime, images, budget)?;
        self.modulus = &self.modulus * Int::from(prime.get());
        if self.lifter.looks_complete() {
            return Ok(Some((self.lifter.values().to_vec(), Int::ONE)));
        } else if self.modulus.bits() < self.next_attempt {
            return Ok(None);
        }
        self.next_attempt = self.modulus.bits() * 5 / 4;
        cleared(self.lifter.values(), &self.modulus, budget)
    }
}

/// Reads residues as fractions well below the square root of the modulus, and clears their denominators.
fn cleared(residues: &[Int], modulus: &Int, budget: &Budget) -> Result<Option<(Vec<Int>, Int)>> {
    let (half, mut denominator) = (modulus.bits() / 2 - 8, Int::ONE);
    for residue in residues {
        let (mut above, mut row) =
            ((modulus.clone(), Int::ZERO), ((residue * &denominator).centered(modulus).abs(), Int::ONE));
        while row.0.bits() > half {
            budget.poll()?;
            let (quotient, remainder) = above.0.divide(&row.0, budget)?;
            let next = (remainder, &above.1 - quotient * &row.1);
            above = std::mem::replace(&mut row, next);
        }
        denominator = denominator * row.1.abs();
        if denominator.bits() > half {
            return Ok(None);
        }
    }
    let numerator =
        |residue: &Int| budget.poll().map(|()| (residue * &denominator % modulus).centered(modulus));
    Ok(Some((residues.iter().map(numerator).collect::<Result<_>>()?, denominator)))
}

fn is_relation(relation: &[Int], vectors: &[Vec<Int>], budget: &Budget) -> Result<bool> {
    let mut sum = vec![Int::ZERO; vectors.first().map_or(0, Vec::len)];
    for (coefficient, vector) in relation.iter().zip(vectors) {
        budget.poll()?;
        Integers(budget).add_scaled(&mut sum, coefficient, vector)?;
    }
    Ok(sum.iter().all(Int::is_zero))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::Rational;
    use crate::ring::Rationals;
    use crate::ring::axioms::for_seeds;

    #[test]
    fn primes_find_the_relation_that_fractions_do() {
        let budget = Budget::UNLIMITED;
        let unlucky = Int::from(large_primes().next().unwrap().get());
        for_seeds(150, |random| {
            let (count, width, bound) = (random.below(6), random.below(5), &Int::ONE << random.below(90));
            let mut entry = || match random.below(3) {
                0 => &unlucky * Int::from(random.below(2)),
                _ => random.int_below(&bound) - random.int_below(&bound),
            };
            let vectors: Vec<Vec<Int>> = (0..count).map(|_| (0..width).map(|_| entry()).collect()).collect();
            let found =
                first_integer_relation(&vectors, budget)?.map_or(Dependence::Independent, |relation| {
                    let monic =
                        |c: &Int| Rational::new(c.clone(), relation[relation.len() - 1].clone(), budget);
                    Dependence::Relation(relation.iter().map(|c| monic(c).unwrap()).collect())
                });
            let fractions =
                vectors.into_iter().map(|vector| vector.into_iter().map(Rational::from).collect());
            assert_eq!(found, first_relation(&Rationals(budget), fractions)?);
            Ok(())
        });
    }
}
