//! The Chinese remainder theorem, for every Euclidean ring and for moduli coprime or not.

use super::euclid;
use super::traits::Euclidean;
use crate::error::{Error, Result};
use crate::num::parallel;
use crate::num::thresholds::{PARALLEL_CONGRUENCES, SHORT_SYSTEM};

/// `x ≡ residue (mod modulus)`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Congruence<E> {
    pub(crate) residue: E,
    pub(crate) modulus: E,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outcome<E> {
    /// The modulus is the normalised lcm, and the residue is reduced.
    Solved(Congruence<E>),
    /// The indices of two congruences that contradict each other.
    Clash(usize, usize),
}

/// Solves a system whose moduli are not zero. With fast products it costs O(M(n) log n) for coprime moduli.
pub(crate) fn solve<R: Euclidean>(ring: &R, system: &[Congruence<R::Elem>]) -> Result<Outcome<R::Elem>> {
    let solution =
        if system.len() <= SHORT_SYSTEM { by_pairs(ring, system)? } else { by_tree(ring, system)? };
    let Some(Congruence { residue, modulus }) = solution else { return find_clash(ring, system) };
    let modulus = ring.normalize(&modulus)?;
    Ok(Outcome::Solved(Congruence { residue: ring.div_rem(&residue, &modulus)?.1, modulus }))
}

fn merge<R: Euclidean>(
    ring: &R,
    a: &Congruence<R::Elem>,
    b: &Congruence<R::Elem>,
) -> Result<Option<Congruence<R::Elem>>> {
    ring.budget().poll()?;
    let [gcd, u] = euclid::gcd_cofactor(ring, &a.modulus, &b.modulus)?;
    let (gap, excess) = ring.div_rem(&ring.sub(&b.residue, &a.residue)?, &gcd)?;
    if !ring.is_zero(&excess) {
        return Ok(None);
    }
    let rest = ring.div_rem(&b.modulus, &gcd)?.0;
    let turns = ring.div_rem(&ring.mul(&ring.div_rem(&gap, &rest)?.1, &u)?, &rest)?.1;
    Ok(Some(Congruence {
        residue: ring.add(&a.residue, &ring.mul(&a.modulus, &turns)?)?,
        modulus: ring.mul(&a.modulus, &rest)?,
    }))
}

fn by_pairs<R: Euclidean>(ring: &R, system: &[Congruence<R::Elem>]) -> Result<Option<Congruence<R::Elem>>> {
    match system {
        [] => Ok(Some(Congruence { residue: ring.zero(), modulus: ring.one() })),
        [only] => Ok(Some(only.clone())),
        _ => {
            let parts: [_; 2] = system.split_at(system.len() / 2).into();
            match both(system.len(), |k| by_pairs(ring, parts[k]))? {
                [Some(left), Some(right)] => merge(ring, &left, &right),
                _ => Ok(None),
            }
        }
    }
}

/// Runs the work on two halves, on two threads when there is enough of it.
fn both<T: Send>(leaves: usize, work: impl Fn(usize) -> Result<T> + Sync) -> Result<[T; 2]> {
    if leaves >= *PARALLEL_CONGRUENCES { parallel::pair(&work) } else { Ok([work(0)?, work(1)?]) }
}

/// The products of the moduli, by halves.
struct Tree<E> {
    product: E,
    halves: Option<Box<[Tree<E>; 2]>>,
    leaves: usize,
}

impl<E: Clone + Send + Sync> Tree<E> {
    fn new<R: Euclidean<Elem = E>>(ring: &R, system: &[Congruence<E>]) -> Result<Self> {
        if let [only] = system {
            return Ok(Self { product: only.modulus.clone(), halves: None, leaves: 1 });
        }
        ring.budget().poll()?;
        let parts: [_; 2] = system.split_at(system.len() / 2).into();
        let halves = both(system.len(), |k| Self::new(ring, parts[k]))?;
        Ok(Self {
            product: ring.mul(&halves[0].product, &halves[1].product)?,
            halves: Some(Box::new(halves)),
            leaves: system.len(),
        })
    }

    /// The remainder of `value` by each modulus.
    fn remainders<R: Euclidean<Elem = E>>(&self, ring: &R, value: &E) -> Result<Vec<E>> {
        let value = ring.div_rem(value, &self.product)?.1;
        let Some(halves) = &self.halves else { return Ok(vec![value]) };
        ring.budget().poll()?;
        let [mut left, right] = both(self.leaves, |k| halves[k].remainders(ring, &value))?;
        left.extend(right);
        Ok(left)
    }

    /// The sum of each weight times the product of the other moduli.
    fn combine<R: Euclidean<Elem = E>>(&self, ring: &R, weights: &[E]) -> Result<E> {
        let Some(halves) = &self.halves else { return Ok(weights[0].clone()) };
        ring.budget().poll()?;
        let parts: [_; 2] = weights.split_at(halves[0].leaves).into();
        let [left, right] =
            both(self.leaves, |k| ring.mul(&halves[k].combine(ring, parts[k])?, &halves[1 - k].product))?;
        ring.add(&left, &right)
    }
}

/// One congruence, with its modulus cut into the primes that no other modulus has and the rest.
struct Split<E> {
    /// The multiple of the product of the other moduli that meets the congruence modulo `own`.
    weight: E,
    own: E,
    shared: Option<Congruence<E>>,
}

/// `cofactor` is the product of the other moduli, reduced.
fn split<R: Euclidean>(ring: &R, given: &Congruence<R::Elem>, cofactor: &R::Elem) -> Result<Split<R::Elem>> {
    let Congruence { residue, modulus } = given;
    let [mut common, mut inverse] = euclid::gcd_cofactor(ring, cofactor, modulus)?;
    let (mut own, mut shared) = (modulus.clone(), None);
    if !ring.is_one(&common) {
        while !ring.is_one(&common) {
            ring.budget().poll()?;
            own = ring.div_rem(&own, &common)?.0;
            common = euclid::gcd(ring, &own, &common)?;
        }
        [_, inverse] = euclid::gcd_cofactor(ring, cofactor, &own)?;
        let modulus = ring.div_rem(modulus, &own)?.0;
        shared = Some(Congruence { residue: ring.div_rem(residue, &modulus)?.1, modulus });
    }
    Ok(Split { weight: ring.div_rem(&ring.mul(residue, &inverse)?, &own)?.1, own, shared })
}

fn product<R: Euclidean>(ring: &R, splits: &[Split<R::Elem>]) -> Result<R::Elem> {
    if let [only] = splits {
        return Ok(only.own.clone());
    }
    let parts: [_; 2] = splits.split_at(splits.len() / 2).into();
    let [left, right] = both(splits.len(), |k| product(ring, parts[k]))?;
    ring.mul(&left, &right)
}

/// The tree solves the system modulo the primes that are not shared. The others are merged pair by pair.
fn by_tree<R: Euclidean>(ring: &R, system: &[Congruence<R::Elem>]) -> Result<Option<Congruence<R::Elem>>> {
    let tree = Tree::new(ring, system)?;
    // In the sum of all the cofactors, a modulus divides every term but its own.
    let cofactors = tree.remainders(ring, &tree.combine(ring, &vec![ring.one(); system.len()])?)?;
    let halves = [0..system.len() / 2, system.len() / 2..system.len()];
    let [mut splits, more] = both(system.len(), |half| {
        let each = |k: usize| ring.budget().poll_at(k).and_then(|()| split(ring, &system[k], &cofactors[k]));
        halves[half].clone().map(each).collect::<Result<Vec<_>>>()
    })?;
    splits.extend(more);
    let residue = tree.combine(ring, &splits.iter().map(|split| split.weight.clone()).collect::<Vec<_>>())?;
    let shared: Vec<_> = splits.iter_mut().filter_map(|split| split.shared.take()).collect();
    if shared.is_empty() {
        return Ok(Some(Congruence { residue, modulus: tree.product }));
    }
    drop(tree);
    let Some(merged) = by_pairs(ring, &shared)? else { return Ok(None) };
    let modulus = product(ring, &splits)?;
    merge(ring, &Congruence { residue: ring.div_rem(&residue, &modulus)?.1, modulus }, &merged)
}

/// A system has a solution if each pair of its congruences has one, so some pair is at fault.
fn find_clash<R: Euclidean>(ring: &R, system: &[Congruence<R::Elem>]) -> Result<Outcome<R::Elem>> {
    let (mut solved, mut start, mut end) =
        (Congruence { residue: ring.zero(), modulus: ring.one() }, 0, system.len());
    // Bisect for the first congruence that the ones before it contradict.
    while end - start > 1 {
        let middle = start.midpoint(end);
        match by_pairs(ring, &system[start..middle])?.map_or(Ok(None), |part| merge(ring, &solved, &part))? {
            Some(longer) => (solved, start) = (longer, middle),
            None => end = middle,
        }
    }
    for (k, earlier) in system[..start].iter().enumerate() {
        if merge(ring, earlier, &system[start])?.is_none() {
            return Ok(Outcome::Clash(k, start));
        }
    }
    Err(Error::domain("the congruences have no common solution"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::Budget;
    use crate::num::Int;
    use crate::ring::Integers;
    use crate::ring::axioms::for_seeds;

    #[test]
    fn trees_match_pairs_and_clashes_are_real() {
        let ring = Integers(Budget::UNLIMITED);
        for_seeds(200, |random| {
            let (hidden, bound) = (random.int_below(&(&Int::ONE << 300)), 1 << (3 + random.below(50)));
            let mut system = Vec::new();
            for _ in 0..random.below(40) {
                let modulus = Int::from(1 + random.below(bound)) * if random.below(8) == 0 { -1 } else { 1 };
                system.push(Congruence {
                    residue: &hidden % &modulus + i64::from(random.below(30) == 0),
                    modulus,
                });
            }
            match (solve(&ring, &system)?, by_pairs(&ring, &system)?) {
                (Outcome::Solved(found), Some(naive)) => {
                    assert_eq!(
                        (&found.residue, found.modulus),
                        (&(naive.residue % &naive.modulus), naive.modulus.abs())
                    );
                    assert!(
                        system
                            .iter()
                            .all(|given| ((&found.residue - &given.residue) % &given.modulus).is_zero())
                    );
                }
                (Outcome::Clash(i, j), None) => {
                    let common = system[i].modulus.gcd(&system[j].modulus, Budget::UNLIMITED)?;
                    assert!(i < j && !((&system[i].residue - &system[j].residue) % common).is_zero());
                }
                disagreement => panic!("{disagreement:?}"),
            }
            Ok(())
        });
    }
}
