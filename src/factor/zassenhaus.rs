//! Zassenhaus's recombination: true factors are sought among products of lifted ones, fewest first.
//!
//! The search is exponential in the number of lifted factors, but most subsets cost a few word operations.

use super::hensel::Lifted;
use super::local::Local;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::{ZASSENHAUS_BITS, ZASSENHAUS_FACTORS};
use crate::poly::PolyRing;
use crate::poly::integer::{self, IntPoly};
use crate::ring::{Residues, Ring};

/// Whether the subsets are few, and the precision that this method needs is low.
pub(super) fn suits(f: &IntPoly, local: &Local) -> bool {
    local.factors.len() <= *ZASSENHAUS_FACTORS && precision(f) <= ZASSENHAUS_BITS
}

/// Mignotte: a divisor of degree d, scaled to f's leading coefficient, has coefficients below 2^d·‖f‖.
/// One of any two cofactors has at most half the degree. A floor of 24 bits keeps the trace test sharp.
fn precision(f: &IntPoly) -> f64 {
    integer::norm_bits(f) + (f.degree() / 2).max(24) as f64 + 2.0
}

/// The irreducible factors of a primitive squarefree `f` with `f(0) ≠ 0` and a positive leading coefficient.
pub(super) fn recombine(f: IntPoly, local: &Local, budget: &Budget) -> Result<Vec<IntPoly>> {
    let norm_bits = integer::norm_bits(&f);
    let mut lifted = Lifted::new(local.prime, &local.factors, budget);
    lifted.lift(&f, precision(&f))?;
    let Lifted { modulus, factors, .. } = lifted;
    let polys = PolyRing::new(Residues::new(&modulus, budget));
    let leading = polys.base.int(&polys.coefficient(&f, f.degree()));
    let trace = |g: &IntPoly| -> Result<u64> {
        let scaled = polys.base.mul(&leading, &polys.coefficient(g, g.degree() - 1))?;
        Ok((&scaled << 64).divide(&modulus, budget)?.0.to_u64().unwrap_or(0))
    };
    let pieces =
        factors.into_iter().map(|poly| Ok(Piece { trace: trace(&poly)?, poly })).collect::<Result<_>>()?;
    // The scaled trace of a divisor is at most n·‖f‖, and each piece's is rounded by less than 1.
    let slack = (norm_bits + 65.0 - modulus.log2()).exp2() + 1.0;
    let tolerance = (slack * f.len() as f64) as u64;
    let mut search = Search { polys, rest: f, pieces, tolerance, possible_degrees: &local.possible_degrees };
    let (mut found, mut size) = (Vec::new(), 1);
    while 2 * size <= search.pieces.len() {
        search.take_subsets(size, &mut found)?;
        size += 1;
    }
    found.push(search.rest);
    Ok(found)
}

struct Piece {
    poly: IntPoly,
    /// The second coefficient times the leading one of `f`, in units of 2^-64 of the modulus.
    trace: u64,
}

struct Search<'a> {
    polys: PolyRing<Residues<'a>>,
    /// What is left to factor, and its lifted factors.
    rest: IntPoly,
    pieces: Vec<Piece>,
    tolerance: u64,
    possible_degrees: &'a [bool],
}

impl Search<'_> {
    /// Moves to `found` every factor that is made of `size` pieces.
    fn take_subsets(&mut self, size: usize, found: &mut Vec<IntPoly>) -> Result<()> {
        let mut subset: Vec<usize> = (0..size).collect();
        let mut turn = 0usize;
        while 2 * size <= self.pieces.len() && subset[size - 1] < self.pieces.len() {
            turn = turn.wrapping_add(1);
            self.polys.budget().poll_at(turn)?;
            if self.looks_integral(&subset)
                && self.constant_divides(&subset)?
                && let Some([factor, cofactor]) = self.divide(&subset)?
            {
                found.push(factor);
                self.rest = cofactor;
                for &k in subset.iter().rev() {
                    self.pieces.remove(k);
                }
                // Subsets that start earlier have all failed.
                subset = (subset[0]..subset[0] + size).collect();
                continue;
            }
            let Some(moved) = (0..size).rfind(|&k| subset[k] + size - k < self.pieces.len()) else { break };
            subset[moved] += 1;
            for k in moved + 1..size {
                subset[k] = subset[k - 1] + 1;
            }
        }
        Ok(())
    }

    fn degree(&self, subset: &[usize]) -> usize {
        subset.iter().map(|&k| self.pieces[k].poly.degree()).sum()
    }

    fn looks_integral(&self, subset: &[usize]) -> bool {
        let trace = subset.iter().fold(0u64, |sum, &k| sum.wrapping_add(self.pieces[k].trace));
        trace.cast_signed().unsigned_abs() <= self.tolerance && self.possible_degrees[self.degree(subset)]
    }

    fn leading(&self) -> Int {
        self.polys.coefficient(&self.rest, self.rest.degree())
    }

    fn constant_divides(&self, subset: &[usize]) -> Result<bool> {
        let (residues, budget) = (&self.polys.base, self.polys.budget());
        let constant = |f: &IntPoly| self.polys.coefficient(f, 0);
        let product = subset.iter().try_fold(self.leading(), |product, &k| {
            residues.mul(&product, &constant(&self.pieces[k].poly))
        })?;
        let multiple = self.leading().times(&constant(&self.rest), budget)?;
        Ok(!product.is_zero()
            && multiple.divide_exact(&product.centered(residues.modulus()), budget)?.is_some())
    }

    /// The true factor that the subset stands for, and its cofactor.
    fn divide(&self, subset: &[usize]) -> Result<Option<[IntPoly; 2]>> {
        let (polys, budget) = (&self.polys, self.polys.budget());
        // The modulus is only large enough for the side of lower degree.
        let direct = 2 * self.degree(subset) <= self.rest.degree();
        let side = self.pieces.iter().enumerate().filter(|(k, _)| subset.contains(k) == direct);
        let side: Vec<_> = side.map(|(_, piece)| piece.poly.clone()).collect();
        let product = polys.scale(&polys.product_of(&side)?, &self.leading())?;
        let centred = integer::ring(budget).map(&product, |c| c.centered(polys.base.modulus()));
        let divisor = integer::primitive(&centred, budget)?.1;
        let quotient = integer::exact_quotient(&self.rest, &divisor, budget)?;
        Ok(quotient.map(|quotient| if direct { [divisor, quotient] } else { [quotient, divisor] }))
    }
}
