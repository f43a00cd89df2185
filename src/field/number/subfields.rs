//! The subfields of a number field, each with a small defining polynomial.

use super::blocks::{self, System};
use super::element::Algebraic;
use super::embeddings::Embeddings;
use super::field::NumberField;
use super::short::Search;
use super::tidy::Tidy;
use crate::arith::small::prime_factors;
use crate::error::Result;
use crate::field::complex_roots::ComplexRoots;
use crate::num::Int;
use crate::num::ball::Balls;
use crate::num::thresholds::SUBFIELD_ORDER_WORK;
use crate::poly::PolyRing;
use crate::ring::{Field, Ring};

#[derive(Clone, Debug)]
pub(crate) struct Subfield {
    /// The minimal polynomial of the generator: monic, with rising coefficients.
    pub(crate) polynomial: Vec<Int>,
    pub(crate) generator: Algebraic,
}

/// A proper subfield, with what the search in larger ones takes from it.
struct Found {
    subfield: Subfield,
    system: System,
    /// The real plus the imaginary part of the generator at each root.
    values: Vec<Int>,
}

impl NumberField<'_> {
    /// By rising degree: from QQ, defined by `x`, to the field itself with its own modulus.
    pub(crate) fn subfields(&self) -> Result<Vec<Subfield>> {
        let mut subfields = vec![Subfield { polynomial: vec![Int::ZERO, Int::ONE], generator: self.zero() }];
        if prime_factors(self.degree()).len() > 1 {
            subfields.extend(self.proper_subfields()?);
        }
        subfields.sort_by_cached_key(|Subfield { polynomial, generator }| {
            let length = polynomial.iter().fold(Int::ZERO, |sum, c| sum + c.abs());
            (polynomial.len(), length, polynomial.clone(), generator.clone())
        });
        if self.degree() > 1 {
            subfields.push(Subfield { polynomial: self.modulus().to_vec(), generator: self.generator() });
        }
        Ok(subfields)
    }

    fn proper_subfields(&self) -> Result<Vec<Subfield>> {
        let factors = self.factor(&PolyRing::new(self.clone()).reduced(&self.order.modulus))?;
        // With two factors the group is doubly transitive.
        if factors.len() <= 2 {
            return Ok(Vec::new());
        }
        let factors: Vec<_> = factors.into_iter().map(|(g, _)| g).collect();
        let (roots, root_bits) =
            (ComplexRoots::unordered(self.modulus(), self.budget)?, self.generator_bits());
        let mut bits = 256 + (3.0 * root_bits * self.degree() as f64) as u64;
        loop {
            if let Some(embeddings) = Embeddings::new(&roots, root_bits, bits, self.budget)?
                && let Some(systems) = blocks::systems(&embeddings, &factors)?
                && let Some(found) = self.fixed_fields(&embeddings, systems)?
            {
                return Ok(found.into_iter().map(|found| found.subfield).collect());
            }
            bits *= 2;
        }
    }

    /// From the smallest up, so that the generators of smaller fields help to find short ones in larger fields.
    fn fixed_fields(&self, embeddings: &Embeddings, mut systems: Vec<System>) -> Result<Option<Vec<Found>>> {
        let block_size = |system: &System| system.iter().filter(|&&first| first == 0).count();
        systems.retain(|system| (2..self.degree()).contains(&block_size(system)));
        systems.sort_by_cached_key(|system| self.degree() / block_size(system));
        let degrees: Vec<usize> = systems.iter().map(|system| self.degree() / block_size(system)).collect();
        let mut found: Vec<Found> = Vec::new();
        for system in systems {
            let search = Search::new(embeddings, &system);
            let inside = found.iter().filter(|smaller| blocks::refines(&system, &smaller.system));
            let seed = |smaller: &Found| search.leaders.iter().map(|&k| smaller.values[k].clone()).collect();
            let degree = search.leaders.len();
            let cost =
                degrees.iter().take_while(|&&other| other <= degree).map(|&other| (other as f64).powi(4));
            let thorough = degree > 2 && cost.sum::<f64>() <= SUBFIELD_ORDER_WORK;
            let Some(traces) = search.generator(inside.take(degree).map(seed).collect(), thorough)? else {
                return Ok(None);
            };
            let Some(subfield) = self.with_traces(&traces, degree)? else { return Ok(None) };
            let Some(values) = values_on_blocks(embeddings, &subfield.generator, &system)? else {
                return Ok(None);
            };
            found.push(Found { subfield, system, values });
        }
        Ok(Some(found))
    }

    /// The field of the algebraic integer `a` with these traces of `a·t^k`, if it has the expected degree.
    fn with_traces(&self, traces: &[Int], degree: usize) -> Result<Option<Subfield>> {
        let numerator = (1..=self.degree()).map(|k| Int::dot(&self.modulus()[k..], traces, self.budget));
        let a = self.over_different(numerator.collect::<Result<_>>()?, Int::ONE)?;
        let polynomial: Option<Vec<Int>> =
            self.minimal_polynomial(&a)?.iter().map(|c| c.as_integer().cloned()).collect();
        let Some(polynomial) = polynomial.filter(|f| f.len() == degree + 1) else { return Ok(None) };
        let Tidy { polynomial, stretch, shift, scale } = Tidy::new(polynomial, self.budget)?;
        let moved = self.sub(&self.mul(&a, &self.int(&stretch))?, &self.int(&shift))?;
        Ok(Some(Subfield { polynomial, generator: self.div(&moved, &self.int(&scale))? }))
    }
}

/// The values of `a`, if they are proved to differ between blocks. With as many blocks as its degree, they are
/// then equal within each.
fn values_on_blocks(embeddings: &Embeddings, a: &Algebraic, system: &System) -> Result<Option<Vec<Int>>> {
    let (bits, n) = (embeddings.bits, system.len());
    let balls = Balls::new(bits + a.bits(), embeddings.budget);
    let values = (0..n).map(|k| embeddings.value(a, k, &balls)).collect::<Result<Vec<_>>>()?;
    let is_confused =
        |k: usize| (0..n).any(|j| system[j] == j && system[k] != j && values[j].overlaps(&values[k]));
    if (0..n).any(is_confused) {
        return Ok(None);
    }
    let kept = bits - bits / 4;
    Ok(values
        .iter()
        .map(|value| value.in_fixed_point(kept).map(|[re, im]| &(re + im) << (bits - kept)))
        .collect())
}
