//! Short generators of the field that a subgroup fixes.
//!
//! The subgroup fixes the sum of any orbit of monomials in the roots, and those sums span its field. Some of
//! them generate it once every other coset is shown to move one. They are picked greedily, by the degree that
//! they add for their length.

use rustc_hash::FxHashSet;

use super::expression::{Expression, Monomial};
use super::fingerprints::{Fingerprints, Key, basis};
use super::quadratic::square_roots;
use super::splitting::Splitting;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::thresholds::{FIXED_FIELD_INDEX, FIXED_FIELD_ORBIT, FIXED_FIELD_TRACES, GALOIS_CONJUGATES};

/// The length of `root(P, k)`, where a radical has 1.
const ROOT_COST: f64 = 3.0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Generator {
    SquareRoot(Int),
    /// A sum of conjugate monomials.
    Trace(Expression),
}

struct Candidate {
    generator: Generator,
    cost: f64,
    /// For each coset, whether it is proved to move the number.
    movers: Vec<bool>,
}

/// What the searches for the subfields of one splitting field share.
pub(crate) struct FixedFields<'a> {
    prints: Fingerprints<'a>,
    square_roots: Vec<(PermutationGroup, Int)>,
    /// A basis of the subfield that the radicals among the roots generate, or the start of one.
    radicals: Vec<Monomial>,
}

impl<'a> FixedFields<'a> {
    pub(crate) fn new(splitting: &'a Splitting, budget: &'a Budget) -> Result<Self> {
        let mut prints = Fingerprints::new(splitting, budget);
        let radicals = basis(&splitting.group, &|root| splitting.is_radical(root), budget)?;
        Ok(Self {
            square_roots: square_roots(&mut prints)?,
            radicals: radicals.take(FIXED_FIELD_TRACES).collect(),
            prints,
        })
    }

    /// A few generators over QQ.
    pub(crate) fn generators(&mut self, subgroup: &PermutationGroup) -> Result<Vec<Generator>> {
        let (mut ambient, budget) = (self.prints.splitting.group.clone(), self.prints.budget);
        let mut generators = Vec::new();
        // Roots cut a large index down without any list of cosets.
        for orbit in subgroup.orbits().into_iter().filter(|orbit| orbit.len() == 1) {
            let moves = |g: &Permutation| g.apply(orbit[0]) != orbit[0];
            if ambient.order() / subgroup.order() > FIXED_FIELD_INDEX as i64
                && ambient.generators().iter().any(moves)
            {
                ambient = ambient.stabilizer(orbit[0], budget)?;
                generators.push(Generator::Trace(Expression::root(orbit[0])));
            }
        }
        if ambient.order() / subgroup.order() > GALOIS_CONJUGATES as i64 {
            return Err(Error::limit(format!("this field has a degree above {GALOIS_CONJUGATES}")));
        }
        let cosets = ambient.coset_representatives(subgroup, budget)?;
        loop {
            if let Some(candidates) = self.candidates(&ambient, subgroup, &cosets)? {
                generators.extend(choose(&candidates, cosets.len()).into_iter().map(|c| c.generator.clone()));
                return Ok(generators);
            }
            self.prints.sharpen();
        }
    }

    /// Enough numbers to generate the field, unless some are too close to be told apart.
    fn candidates(
        &mut self,
        ambient: &PermutationGroup,
        subgroup: &PermutationGroup,
        cosets: &[Permutation],
    ) -> Result<Option<Vec<Candidate>>> {
        let mut pool = Pool {
            subgroup,
            cosets,
            candidates: Vec::new(),
            seen: FxHashSet::default(),
            moved: vec![false; cosets.len()],
        };
        for (kernel, d) in self.square_roots.iter().filter(|(kernel, _)| subgroup.is_subgroup_of(kernel)) {
            let cost = 1.0 + 0.01 * d.log2() + if d.is_negative() { 0.02 } else { 0.0 };
            let movers = cosets.iter().map(|g| !kernel.contains(g)).collect();
            pool.push(Candidate { generator: Generator::SquareRoot(d.clone()), cost, movers });
        }
        if cosets.len() <= 2 && pool.is_enough() {
            return Ok(Some(pool.candidates));
        }
        let (n, budget) = (ambient.degree(), self.prints.budget);
        let firsts: Vec<usize> = subgroup.orbits().iter().map(|orbit| orbit[0]).collect();
        let firsts = || firsts.iter().copied();
        let powers = |e: usize| firsts().map(move |a| Monomial::new([(a, e)]));
        let pairs =
            |e: usize| firsts().flat_map(move |a| (0..n).map(move |b| Monomial::new([(a, e), (b, 1)])));
        let times_a_root = |m: Monomial| (0..n).map(move |c| Monomial::new(m.powers().chain([(c, 1)])));
        let stages: [&mut dyn Iterator<Item = Monomial>; 4] = [
            &mut powers(1).chain(self.radicals.iter().cloned()),
            &mut powers(2).chain(pairs(1)),
            &mut powers(3).chain(pairs(1).flat_map(times_a_root)),
            &mut pairs(2).flat_map(times_a_root),
        ];
        for stage in stages {
            for monomial in stage.take(FIXED_FIELD_TRACES + n) {
                pool.offer(&mut self.prints, monomial, FIXED_FIELD_ORBIT)?;
            }
            if pool.is_enough() {
                return Ok(Some(pool.candidates));
            }
        }
        for monomial in basis(ambient, &|_| true, budget)? {
            if !pool.offer(&mut self.prints, monomial, GALOIS_CONJUGATES)? {
                return Err(Error::limit("the generators of this fixed field are too long"));
            }
            if pool.is_enough() {
                return Ok(Some(pool.candidates));
            }
        }
        Ok(None)
    }
}

struct Pool<'a> {
    subgroup: &'a PermutationGroup,
    cosets: &'a [Permutation],
    candidates: Vec<Candidate>,
    seen: FxHashSet<Key>,
    /// For each coset, whether it moves any candidate.
    moved: Vec<bool>,
}

impl Pool<'_> {
    fn is_enough(&self) -> bool {
        !self.moved[1..].contains(&false)
    }

    fn push(&mut self, candidate: Candidate) {
        self.moved.iter_mut().zip(&candidate.movers).for_each(|(moved, moves)| *moved |= moves);
        self.candidates.extend(candidate.movers.contains(&true).then_some(candidate));
    }

    /// Adds the sum of the orbit of a monomial. False if that has more than `most` terms.
    fn offer(&mut self, prints: &mut Fingerprints<'_>, monomial: Monomial, most: usize) -> Result<bool> {
        if self.seen.contains(&prints.key(&monomial)) {
            return Ok(true);
        }
        let Some(orbit) = prints.orbit(monomial, self.subgroup, most)? else { return Ok(false) };
        prints
            .budget
            .reserve_items((self.candidates.len() * self.cosets.len() + 64 * self.seen.len()) as u64, 2)?;
        self.seen.extend(orbit.iter().map(|monomial| prints.key(monomial)));
        let (movers, cost) = (prints.movers(&orbit, self.cosets)?, cost(prints.splitting, &orbit));
        let trace = Expression::new(orbit.into_iter().map(|monomial| (monomial, Int::ONE)));
        self.push(Candidate { generator: Generator::Trace(trace), cost, movers });
        Ok(true)
    }
}

/// About how long a sum of conjugate monomials is to write.
fn cost(splitting: &Splitting, orbit: &[Monomial]) -> f64 {
    let Some(polars) = orbit.iter().map(|monomial| splitting.polar(monomial)).collect::<Option<Vec<_>>>()
    else {
        let term: f64 = orbit[0].powers().map(|(_, exponent)| ROOT_COST + 0.1 * (exponent - 1) as f64).sum();
        return term * orbit.len() as f64;
    };
    let (full, half) = (splitting.full_turn, splitting.full_turn / 2);
    let radical = |(factor, exponent): (usize, usize)| {
        let period = splitting.factors[factor].period;
        let numerator = exponent % period / num_integer::gcd(exponent, period);
        if numerator == 0 { 0.0 } else { 1.0 + 0.04 * (1.0 - 1.0 / numerator as f64) }
    };
    let unit = |turn: usize| {
        let order = full / num_integer::gcd(turn, full);
        let sign = if order % 4 == 2 { half } else { 0 };
        let exponent = (turn + sign) % full / num_integer::gcd(turn + sign, full);
        if order <= 2 { 0.0 } else { 1.03 - (0.02 - 0.002 * exponent as f64 / order as f64) / order as f64 }
    };
    let has = |turn: usize| polars.iter().any(|polar| polar.turn == turn % full);
    // Terms pair up into cosines or sines.
    let is_paired = polars.len() > 1
        && [full, full + half].iter().any(|axis| polars.iter().all(|polar| has(axis - polar.turn)));
    let units: f64 = polars.iter().map(|polar| unit(polar.turn) + 0.2).sum::<f64>() - 0.2;
    (polars[0].moduli.powers().map(radical).sum::<f64>() + if is_paired { 0.6 * units } else { units })
        .max(1.0)
}

fn choose(candidates: &[Candidate], cosets: usize) -> Vec<&Candidate> {
    let (mut left, mut chosen) = (Vec::from_iter(0..cosets), Vec::<&Candidate>::new());
    while left.len() > 1 {
        let worth = |candidate: &Candidate| {
            let kept = left.iter().filter(|&&coset| !candidate.movers[coset]).count();
            // A logarithm by integers, as the choice must not vary with the platform.
            let gain = left.len() * 16 / kept;
            (f64::from(gain.ilog2()) - 5.0 + gain as f64 / f64::from(1 << gain.ilog2())).max(0.0)
                / candidate.cost
                + if kept < left.len() { 1.0 } else { 0.0 }
        };
        let scored = candidates.iter().rev().map(|candidate| (worth(candidate), candidate));
        let Some((_, best)) = scored.max_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        left.retain(|&coset| !best.movers[coset]);
        chosen.push(best);
    }
    // From the dearest down, each gives way to nothing, or else to the cheapest that can do its work.
    chosen.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    for k in (0..chosen.len()).rev() {
        let spare = chosen.remove(k);
        let left =
            Vec::from_iter((1..cosets).filter(|&coset| chosen.iter().all(|other| !other.movers[coset])));
        let is_better =
            |other: &&Candidate| other.cost < spare.cost && left.iter().all(|&coset| other.movers[coset]);
        if !left.is_empty() {
            chosen.insert(
                k,
                candidates.iter().filter(is_better).min_by(|a, b| a.cost.total_cmp(&b.cost)).unwrap_or(spare),
            );
        }
    }
    // Those of a higher degree are written first.
    chosen.sort_by_cached_key(|candidate| candidate.movers.iter().filter(|moves| !**moves).count());
    chosen
}
