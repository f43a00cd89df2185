//! Belabas's factoring: Hensel lifting at one prime ideal, van Hoeij's knapsack, and Babai's rounding.
//!
//! Let `D` clear the denominators of `f`. For a monic factor `g`, both `D·g` and `D·f·g′/g` have integral
//! coefficients, so their products by `T′(t)` are short vectors of ZZ[t].

use super::element::{Algebraic, common_denominator};
use super::field::NumberField;
use super::ideal::Local;
use super::lattice::Lattice;
use crate::error::{Error, Result};
use crate::factor::hensel::Lifted;
use crate::factor::knapsack::{Column, Knapsack};
use crate::num::Int;
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Residues, Ring};

/// The state of the search at one precision.
struct Stage<'a> {
    field: &'a NumberField<'a>,
    f: &'a Poly<Algebraic>,
    denominator: &'a Int,
    lattice: &'a Lattice<'a>,
    polys: PolyRing<Residues<'a>>,
    image: IntPoly,
    factors: Vec<IntPoly>,
    /// The residue of `D·T′(t)`.
    multiplier: Int,
}

/// The monic irreducible factors of a monic squarefree `f`.
///
/// Under every embedding, the magnitudes of the coefficients of `f` have a sum below `2^size_bits`.
pub(super) fn split(
    field: &NumberField,
    f: &Poly<Algebraic>,
    size_bits: f64,
    local: &Local,
) -> Result<Vec<Poly<Algebraic>>> {
    let (n, budget, modulus) = (field.degree() as f64, field.budget, &field.order.modulus);
    let denominator = common_denominator(f.coefficients(), budget)?;
    // T′(t)·a is the sum over the embeddings of a·T(x)/(x − t), and no coefficient of that quotient exceeds |T|₁.
    let base_bits = integer::norm_bits(modulus) + 1.5 * (n + 1.0).log2() + denominator.log2();
    let bound_bits = base_bits + size_bits + (f.degree() as f64).log2();
    let mut lattice = Lattice::new(local.ideal, field.degree(), budget)?;
    let mut knapsack = Knapsack::new(local.factors.len(), budget)?;
    let (mut bits, mut step) = (0.0, base_bits + 4.0 + 32.0 / n);
    loop {
        lattice.grow(modulus, step)?;
        bits += step;
        let stage = Stage::new(field, f, &denominator, &lattice, local)?;
        if let Some(factors) = stage.confirm(knapsack.partition())? {
            return Ok(factors);
        }
        if bits > bound_bits
            && let Some(factors) = stage.recombine(&mut knapsack, bound_bits)?
        {
            return Ok(factors);
        }
        step = 8.0 + 64.0 / n + bits * (0.2 + 4.0 / n);
    }
}

impl<'a> Stage<'a> {
    fn new(
        field: &'a NumberField<'a>,
        f: &'a Poly<Algebraic>,
        denominator: &'a Int,
        lattice: &'a Lattice<'a>,
        local: &Local,
    ) -> Result<Self> {
        let (ring, budget) = (Residues::new(&lattice.modulus, field.budget), field.budget);
        let residue = |numerator: &[Int]| {
            budget.poll().and_then(|()| Ok(ring.int(&Int::dot(numerator, &lattice.powers, budget)?)))
        };
        let (polys, unit) =
            (PolyRing::new(ring), ring.inverse(&ring.int(denominator))?.ok_or_else(Error::division_by_zero)?);
        let image = polys.try_map(f, |c| ring.mul(&residue(&c.over(denominator, budget)?)?, &unit))?;
        let mut lifted = Lifted::new(local.ideal.prime, &local.factors, budget);
        lifted.lift(&image, lattice.modulus.log2())?;
        let factors = lifted.factors.iter().map(|g| polys.reduced(g)).collect();
        let multiplier = ring.mul(&residue(field.different()?.numerator())?, &ring.int(denominator))?;
        Ok(Self { field, f, denominator, lattice, polys, image, factors, multiplier })
    }

    /// Feeds the knapsack until it gives the factors, or this precision has no more to tell.
    ///
    /// If `w·t^j` has the residue `u_j`, then `w·Σ v_j·t^j` has `u·v`; and the lattice's weights make `u` short.
    fn recombine(&self, knapsack: &mut Knapsack, bound_bits: f64) -> Result<Option<Vec<Poly<Algebraic>>>> {
        let (polys, ring, modulus) = (&self.polys, &self.polys.base, &self.lattice.modulus);
        let derivative = |g| polys.mul(&polys.divide(&self.image, g)?.0, &polys.derivative(g)?);
        let derivatives = self.factors.iter().map(derivative).collect::<Result<Vec<_>>>()?;
        let mut tried = knapsack.partition();
        for weight in self.lattice.weights.iter().map(|weight| ring.int(weight)) {
            let mut length = Int::ZERO;
            for power in &self.lattice.powers {
                length += &ring.mul(&weight, power)?.centered(modulus).abs();
            }
            let (scale, mut has_told) = (ring.mul(&weight, &self.multiplier)?, false);
            for power in (0..self.f.degree() - 1).rev() {
                let residues = derivatives.iter().map(|h| ring.mul(&polys.coefficient(h, power), &scale));
                let column = Column {
                    residues: residues.collect::<Result<_>>()?,
                    bound_bits: bound_bits + length.log2(),
                };
                if !knapsack.feed(&column, modulus)? {
                    continue;
                }
                has_told = true;
                if knapsack.partition() != tried {
                    tried = knapsack.partition();
                    if let Some(factors) = self.confirm(tried.clone())? {
                        return Ok(Some(factors));
                    }
                }
            }
            if !has_told {
                break;
            }
        }
        Ok(None)
    }

    /// The factors, if each class of local factors gives one. The largest is found by division.
    fn confirm(&self, classes: Option<Vec<Vec<usize>>>) -> Result<Option<Vec<Poly<Algebraic>>>> {
        let Some(mut classes) = classes else { return Ok(None) };
        classes.sort_by_key(|class| class.iter().map(|&k| self.factors[k].degree()).sum::<usize>());
        classes.pop();
        let mut candidates = Vec::new();
        for class in classes.iter().rev() {
            let product =
                self.polys.product_of(&class.iter().map(|&k| self.factors[k].clone()).collect::<Vec<_>>())?;
            let mut lower = Vec::new();
            for c in &product.coefficients()[..product.degree()] {
                let Some(short) = self.lattice.short_element(&self.polys.base.mul(c, &self.multiplier)?)?
                else {
                    return Ok(None);
                };
                lower.push(short);
            }
            candidates.push(lower);
        }
        let (polys, mut factors) = (PolyRing::new(self.field.clone()), Vec::new());
        for lower in candidates {
            let lower = lower.into_iter().map(|c| self.field.over_different(c, self.denominator.clone()));
            factors.push(polys.poly(lower.chain([Ok(self.field.one())]).collect::<Result<_>>()?));
        }
        let (largest, remainder) = polys.divide(self.f, &polys.product_of(&factors)?)?;
        factors.push(largest);
        Ok(remainder.is_zero().then_some(factors))
    }
}
