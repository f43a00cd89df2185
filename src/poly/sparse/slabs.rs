//! Between the coefficients of a polynomial and its values on a simplex of points, modulo a prime.
//!
//! In Newton's basis on 0, 1, 2, …, both steps are triangular along each axis, so neither needs a cell
//! outside the simplex.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::word_slices::{add_scaled, scale};
use crate::num::{Int, Modulus, Reducer};

/// An order of the cells in slabs, one for each power of a variable. Each lies over a prefix of the last.
pub(super) struct View {
    pub(super) starts: Vec<usize>,
    /// The place of each cell in the next view.
    pub(super) next: Vec<u32>,
}

/// The work modulo one prime.
pub(super) struct Image<'a> {
    pub(super) prime: Modulus,
    pub(super) views: &'a [View],
    pub(super) budget: &'a Budget,
}

impl Image<'_> {
    /// The values at the cells, in the first view, of the polynomial with coefficients at these `places`.
    pub(super) fn values(&self, places: &[u32], coefficients: &[Int]) -> Result<Vec<u64>> {
        let mut cells = vec![0; self.views[0].starts.last().copied().unwrap_or(0)];
        let mut reducer = Reducer::new(self.prime);
        places.iter().zip(coefficients).for_each(|(&place, c)| cells[place as usize] = reducer.residue(c));
        self.there_and_back(
            cells,
            |cells, starts| self.to_newton(cells, starts),
            |cells, starts| self.evaluate(cells, starts),
        )
    }

    pub(super) fn coefficients(&self, values: Vec<u64>) -> Result<Vec<u64>> {
        self.there_and_back(
            values,
            |cells, starts| self.interpolate(cells, starts),
            |cells, starts| self.to_monomials(cells, starts),
        )
    }

    /// Runs `first` along every axis, and only then `second`.
    fn there_and_back(
        &self,
        mut cells: Vec<u64>,
        first: impl Fn(&mut [u64], &[usize]) -> Result<()>,
        second: impl Fn(&mut [u64], &[usize]) -> Result<()>,
    ) -> Result<Vec<u64>> {
        let mut moved = vec![0; cells.len()];
        for View { starts, next } in self.views {
            first(&mut cells, starts)?;
            if !next.is_empty() {
                next.iter().zip(&cells).for_each(|(&place, &cell)| moved[place as usize] = cell);
                std::mem::swap(&mut cells, &mut moved);
            }
        }
        for View { starts, next } in self.views.iter().rev() {
            if !next.is_empty() {
                next.iter().zip(&mut moved).for_each(|(&place, cell)| *cell = cells[place as usize]);
                std::mem::swap(&mut cells, &mut moved);
            }
            second(&mut cells, starts)?;
        }
        Ok(cells)
    }

    /// Divides by `x − 1`, `x − 2`, … in turn.
    fn to_newton(&self, cells: &mut [u64], starts: &[usize]) -> Result<()> {
        let last = cells.iter().rposition(|&cell| cell != 0).unwrap_or(0);
        let degree = starts.partition_point(|&start| start <= last) - 1;
        for point in 1..degree {
            self.budget.poll()?;
            for k in (point..degree).rev() {
                let [low, high] = slabs(cells, starts, k);
                add_scaled(&self.prime, low, point as u64, high);
            }
        }
        Ok(())
    }

    fn to_monomials(&self, cells: &mut [u64], starts: &[usize]) -> Result<()> {
        let degree = starts.len() - 2;
        for point in (1..degree).rev() {
            self.budget.poll()?;
            for k in point..degree {
                let [low, high] = slabs(cells, starts, k);
                add_scaled(&self.prime, low, self.prime.neg(point as u64), high);
            }
        }
        Ok(())
    }

    /// Newton's coefficients times factorials are the forward differences of the values.
    fn evaluate(&self, cells: &mut [u64], starts: &[usize]) -> Result<()> {
        let (degree, mut factorial) = (starts.len() - 2, 1);
        for k in 2..=degree {
            factorial = self.prime.mul(factorial, k as u64);
            scale(&self.prime, &mut cells[starts[k]..starts[k + 1]], factorial);
        }
        for round in (0..degree).rev() {
            self.budget.poll()?;
            for k in round..degree {
                let [low, high] = slabs(cells, starts, k);
                add_scaled(&self.prime, high, 1, low);
            }
        }
        Ok(())
    }

    fn interpolate(&self, cells: &mut [u64], starts: &[usize]) -> Result<()> {
        let (degree, mut factorial) = (starts.len() - 2, 1);
        for round in 0..degree {
            self.budget.poll()?;
            for k in (round..degree).rev() {
                let [low, high] = slabs(cells, starts, k);
                add_scaled(&self.prime, high, self.prime.neg(1), low);
            }
        }
        for k in 2..=degree {
            factorial = self.prime.mul(factorial, k as u64);
            let inverse = self.prime.inverse(factorial).ok_or_else(Error::division_by_zero)?;
            scale(&self.prime, &mut cells[starts[k]..starts[k + 1]], inverse);
        }
        Ok(())
    }
}

/// Slab `k` and the next.
fn slabs<'a>(cells: &'a mut [u64], starts: &[usize], k: usize) -> [&'a mut [u64]; 2] {
    cells[starts[k]..starts[k + 2]].split_at_mut(starts[k + 1] - starts[k]).into()
}
