//! The list of roots: their order, and enclosures of any width.

use std::cmp::Ordering;
use std::sync::{Mutex, PoisonError};

use super::disc::Disc;
use super::horner::Horner;
use super::{aberth, order};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;
use crate::num::ball::Ball;
use crate::poly::integer;

/// The roots of a squarefree polynomial, numbered from 0. The real ones come first, rising.
pub(crate) struct ComplexRoots {
    f: Horner,
    /// Far apart from one another.
    isolating: Vec<Ball>,
    conjugates: Vec<usize>,
    /// The narrowest discs so far. Of two conjugates, only the later is kept up.
    discs: Vec<Mutex<Disc>>,
}

impl std::fmt::Debug for ComplexRoots {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("ComplexRoots").field(&self.f.exact).finish()
    }
}

impl ComplexRoots {
    /// From rising coefficients. The roots that are not real are ordered by real part, then by imaginary part.
    pub(crate) fn new(f: &[Int], budget: &Budget) -> Result<Self> {
        let (f, [mut real, mut upper]) = isolate(f, budget)?;
        let columns = order::columns(&f, &mut real, &mut upper, None, budget)?;
        Ok(Self::arranged(f, real, &upper, columns))
    }

    /// The same, with the roots that are not real in no set order. It saves proving that real parts are equal.
    pub(crate) fn unordered(f: &[Int], budget: &Budget) -> Result<Self> {
        let (f, [real, upper]) = isolate(f, budget)?;
        Ok(Self::arranged(f, real, &upper, (0..upper.len()).map(|k| vec![k]).collect()))
    }

    /// These roots in the order of [`new`](Self::new), given the degree of their field, and the new number of each.
    pub(crate) fn ordered(&self, field_degree: u64, budget: &Budget) -> Result<(Self, Vec<usize>)> {
        let (f, [mut real, mut upper]) = isolate(&self.f.exact, budget)?;
        let columns = order::columns(&f, &mut real, &mut upper, Some(field_degree), budget)?;
        let ordered = Self::arranged(f, real, &upper, columns);
        let place = |k: usize| {
            let mut bits = 64;
            loop {
                match ordered.locate(&self.enclose(k, bits, budget)?) {
                    Some(place) => return Ok(place),
                    None => bits *= 2,
                }
            }
        };
        let places = (0..self.len()).map(place).collect::<Result<_>>()?;
        Ok((ordered, places))
    }

    fn arranged(f: Horner, mut discs: Vec<Disc>, upper: &[Disc], columns: Vec<Vec<usize>>) -> Self {
        let sign = |x: f64| x.partial_cmp(&0.0).unwrap_or(Ordering::Equal);
        discs.sort_by(|a, b| sign(a.centre.gap(&b.centre).re));
        let mut conjugates: Vec<usize> = (0..discs.len()).collect();
        for mut column in columns {
            column.sort_by(|&a, &b| sign(upper[a].centre.gap(&upper[b].centre).im));
            conjugates.extend((discs.len()..discs.len() + 2 * column.len()).rev());
            discs.extend(column.iter().rev().map(|&k| upper[k].conjugate()));
            discs.extend(column.iter().map(|&k| upper[k].clone()));
        }
        let isolating = discs.iter().map(Disc::ball).collect();
        Self { f, isolating, conjugates, discs: discs.into_iter().map(Mutex::new).collect() }
    }

    pub(crate) fn len(&self) -> usize {
        self.discs.len()
    }

    #[cfg(test)]
    pub(crate) fn real_count(&self) -> usize {
        self.conjugates.iter().enumerate().take_while(|(k, conjugate)| k == *conjugate).count()
    }

    /// The number of the complex conjugate. Of the two, the root above the axis comes later.
    pub(crate) fn conjugate_of(&self, k: usize) -> usize {
        self.conjugates[k]
    }

    /// An enclosure of radius at most `2^-bits·min(1, |root|)`.
    pub(crate) fn enclose(&self, k: usize, bits: u64, budget: &Budget) -> Result<Ball> {
        let kept = k.max(self.conjugates[k]);
        let remembered = || self.discs[kept].lock().unwrap_or_else(PoisonError::into_inner);
        // The lock is not held while refining, as a large product may run other tasks of the pool.
        let mut disc = remembered().clone();
        disc.refine(&self.f, bits, budget)?;
        *remembered() = disc.clone();
        Ok(if k == kept { disc } else { disc.conjugate() }.ball_within(bits))
    }

    pub(crate) fn enclose_all(&self, bits: u64, budget: &Budget) -> Result<Vec<Ball>> {
        (0..self.len()).map(|k| self.enclose(k, bits, budget)).collect()
    }

    /// The root in a ball that is known to hold one; `None` if the ball is too wide to tell.
    pub(crate) fn locate(&self, ball: &Ball) -> Option<usize> {
        let mut met = (0..self.len()).filter(|&k| self.isolating[k].overlaps(ball));
        met.next().filter(|_| met.next().is_none())
    }
}

/// The real roots, and those above the axis.
fn isolate(f: &[Int], budget: &Budget) -> Result<(Horner, [Vec<Disc>; 2])> {
    let polys = integer::ring(budget);
    let f = integer::primitive(&polys.poly(f.to_vec()), budget)?.1;
    if f.is_zero() || integer::primitive_gcd(&f, &polys.derivative(&f)?, budget)?.degree() > 0 {
        return Err(Error::domain("the polynomial has a repeated root"));
    }
    let f = Horner::new(f.coefficients());
    let discs = aberth::isolate(&f, budget)?.into_iter().filter(|disc| !disc.centre.im.is_negative());
    Ok((f, <(Vec<_>, Vec<_>)>::into(discs.partition(Disc::is_real))))
}
