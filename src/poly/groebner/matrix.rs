//! Reducing many polynomials at once, as the rows of a sparse matrix.

use std::sync::Arc;

use super::monomials::{Monomial, Monomials, Order};
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::integer;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::{Field, Integers, Ring};

/// A field, or ZZ standing in for QQ without its fractions.
pub(crate) trait Coefficients: Ring {
    /// `(a, b)` with `a·entry = b·lead`, for the lead of a normalised row. `None` is 1.
    fn multipliers(&self, entry: Self::Elem, lead: &Self::Elem) -> Result<(Option<Self::Elem>, Self::Elem)>;

    /// Makes a non-empty row monic, or primitive with a positive lead.
    fn normalize_row(&self, row: &mut [Self::Elem]) -> Result<()>;
}

impl<F: Field> Coefficients for F {
    fn multipliers(&self, entry: F::Elem, _: &F::Elem) -> Result<(Option<F::Elem>, F::Elem)> {
        Ok((None, entry))
    }

    fn normalize_row(&self, row: &mut [F::Elem]) -> Result<()> {
        let inverse = self.reciprocal(&row[0])?;
        row.iter_mut().try_for_each(|c| self.mul(c, &inverse).map(|product| *c = product))
    }
}

impl Coefficients for Integers<'_> {
    fn multipliers(&self, entry: Int, lead: &Int) -> Result<(Option<Int>, Int)> {
        let (quotient, remainder) = entry.divide(lead, self.budget())?;
        if remainder.is_zero() {
            return Ok((None, quotient));
        }
        let common = remainder.gcd(lead, self.budget())?;
        Ok((Some(lead.divide(&common, self.budget())?.0), entry.divide(&common, self.budget())?.0))
    }

    fn normalize_row(&self, row: &mut [Int]) -> Result<()> {
        let content = integer::content(&*row, self.budget())? * if row[0].is_negative() { -1 } else { 1 };
        row.iter_mut().try_for_each(|c| c.divide(&content, self.budget()).map(|(quotient, _)| *c = quotient))
    }
}

/// Falling terms. Inside a matrix, each monomial is replaced by its column.
#[derive(Clone)]
pub(super) struct Row<E> {
    pub(super) monomials: Vec<Monomial>,
    pub(super) coefficients: Arc<[E]>,
}

/// The rows that lead at each column, and the monomial of each column.
struct Matrix<E> {
    pivots: Vec<Option<Row<E>>>,
    columns: Vec<Monomial>,
}

/// A row in the making, and what its first form has been multiplied by.
type Reduced<E> = (Vec<Monomial>, Vec<E>, E);

/// A row, and what the polynomial that it stands for has been multiplied by.
type Scaled<E> = (Row<E>, E);

/// Normalised polynomials to divide by.
pub(super) struct Divisors<R: Ring> {
    pub(super) ring: SparseRing<R>,
    pub(super) monomials: Monomials,
    pub(super) rows: Vec<Row<R::Elem>>,
    /// The rows whose leading monomials no later row divides.
    pub(super) active: Vec<usize>,
    /// Roughly the word operations left. It is counted, not timed, so that no choice depends on the clock.
    pub(super) fuel: u64,
}

impl<R: Coefficients> Divisors<R> {
    pub(super) fn new(ring: &SparseRing<R>, order: Order, polys: &[Sparse<R::Elem>]) -> Result<Self> {
        let (ring, monomials) = (ring.clone(), Monomials::new(order));
        let mut this = Self { ring, monomials, rows: Vec::new(), active: Vec::new(), fuel: u64::MAX };
        for poly in polys.iter().filter(|poly| !poly.is_zero()) {
            let row = this.row(poly, 0)?;
            let row = this.normalized(row.monomials, row.coefficients.to_vec())?;
            this.active.push(this.rows.len());
            this.rows.push(row);
        }
        Ok(this)
    }

    /// A polynomial as a row, with a 1 in the component `tag` unless that is 0.
    pub(super) fn row(&mut self, poly: &Sparse<R::Elem>, tag: u32) -> Result<Row<R::Elem>> {
        let mut terms = Vec::with_capacity(poly.len() + 1);
        for (k, c) in poly.coefficients().iter().enumerate() {
            self.ring.budget().poll_at(k)?;
            terms.push((self.monomials.of(0, poly.exponents(k))?, c.clone()));
        }
        terms.sort_by(|a, b| self.monomials.compare(b.0, a.0));
        if tag > 0 {
            terms.push((
                self.monomials.of(tag, std::iter::repeat_n(0, self.ring.vars))?,
                self.ring.base.one(),
            ));
        }
        let (monomials, coefficients): (_, Vec<_>) = terms.into_iter().unzip();
        Ok(Row { monomials, coefficients: coefficients.into() })
    }

    /// One component of a row.
    pub(super) fn poly(&self, row: &Row<R::Elem>, component: u32) -> Result<Sparse<R::Elem>> {
        let terms = row.monomials.iter().zip(row.coefficients.iter());
        let terms = terms.filter(|(m, _)| self.monomials.component(**m) == component);
        self.ring.collect(terms.map(|(&m, c)| (self.monomials.exponents(m), c.clone())))
    }

    pub(super) fn lead(&self, row: usize) -> Monomial {
        self.rows[row].monomials[0]
    }

    /// The multiple of a row that leads at `lead`.
    pub(super) fn multiple(&mut self, row: usize, lead: Monomial) -> Result<Row<R::Elem>> {
        self.spend(8 * self.rows[row].monomials.len())?;
        let row = &self.rows[row];
        Ok(Row {
            monomials: self.monomials.shifted(&row.monomials, lead)?,
            coefficients: row.coefficients.clone(),
        })
    }

    pub(super) fn spend(&mut self, work: usize) -> Result<()> {
        self.fuel = self.fuel.saturating_sub(work as u64);
        if self.fuel == 0 { Err(Error::limit("the Gröbner basis is too large")) } else { Ok(()) }
    }

    fn normalized(&self, monomials: Vec<Monomial>, mut coefficients: Vec<R::Elem>) -> Result<Row<R::Elem>> {
        self.ring.base.normalize_row(&mut coefficients)?;
        Ok(Row { monomials, coefficients: coefficients.into() })
    }

    /// Finds a pivot for every monomial that can arise, and rewrites `targets` in columns.
    fn matrix(&mut self, targets: &mut [Row<R::Elem>]) -> Result<Matrix<R::Elem>> {
        let (mut columns, mut places, mut found) = (Vec::new(), Vec::new(), Vec::new());
        let mut note = |row: &Row<R::Elem>, columns: &mut Vec<Monomial>, known: usize| {
            places.resize(known, u32::MAX);
            let is_new = |m: &&Monomial| std::mem::replace(&mut places[**m as usize], 0) == u32::MAX;
            columns.extend(row.monomials.iter().filter(is_new));
        };
        targets.iter().for_each(|row| note(row, &mut columns, self.monomials.len()));
        let (mut next, mut entries) = (0, 0);
        while let Some(&m) = columns.get(next) {
            self.ring.budget().poll_at(next)?;
            next += 1;
            let fitting = self.active.iter().copied().filter(|&k| self.monomials.divides(self.lead(k), m));
            let shortest = fitting.min_by_key(|&k| self.rows[k].monomials.len());
            if let Some(k) = shortest.filter(|_| self.monomials.component(m) == 0) {
                let row = self.multiple(k, m)?;
                entries += row.monomials.len() + 16;
                self.ring
                    .budget()
                    .reserve((4 * entries + self.monomials.len() * (80 + 4 * self.ring.vars)) as f64)?;
                note(&row, &mut columns, self.monomials.len());
                found.push(row);
            }
        }
        columns.sort_unstable_by(|&a, &b| self.monomials.compare(b, a));
        columns.iter().zip(0..).for_each(|(&m, column)| places[m as usize] = column);
        for row in targets.iter_mut().chain(&mut found) {
            row.monomials.iter_mut().for_each(|m| *m = places[*m as usize]);
        }
        let mut pivots = vec![None; columns.len()];
        for row in found {
            let column = row.monomials[0] as usize;
            pivots[column] = Some(row);
        }
        Ok(Matrix { pivots, columns })
    }

    /// Clears every column that has a pivot, but for the first `kept` terms of the row.
    fn reduce(
        &mut self,
        matrix: &Matrix<R::Elem>,
        row: &Row<R::Elem>,
        kept: usize,
    ) -> Result<Reduced<R::Elem>> {
        let (base, width) = (self.ring.base.clone(), matrix.columns.len());
        let (mut columns, mut entries, mut scale) = (Vec::new(), Vec::new(), base.one());
        let mut dense = vec![base.zero(); width];
        row.monomials.iter().zip(row.coefficients.iter()).for_each(|(&k, c)| dense[k as usize] = c.clone());
        self.spend(width / 4)?;
        for column in row.monomials.first().map_or(width, |&first| first as usize)..width {
            if base.is_zero(&dense[column]) {
                continue;
            }
            let entry = std::mem::replace(&mut dense[column], base.zero());
            let Some(pivot) = matrix.pivots[column].as_ref().filter(|_| columns.len() >= kept) else {
                columns.push(column as u32);
                entries.push(entry);
                continue;
            };
            let (stretch, factor) = base.multipliers(entry, &pivot.coefficients[0])?;
            let (factor, size) = (base.neg(&factor), base.heap_bytes(&factor));
            if base.elements_grow() {
                base.budget().poll()?;
                base.budget().reserve((size * pivot.monomials.len()) as f64)?;
            }
            let mut touched = pivot.monomials.len();
            if let Some(stretch) = stretch {
                for c in dense[column..].iter_mut().chain(&mut entries).chain([&mut scale]) {
                    if !base.is_zero(c) {
                        (*c, touched) = (base.mul(c, &stretch)?, touched + 1);
                    }
                }
            }
            self.spend(touched * (1 + size / 4) * (1 + base.heap_bytes(&pivot.coefficients[0]) / 64))?;
            for (&k, c) in pivot.monomials.iter().zip(pivot.coefficients.iter()).skip(1) {
                base.add_product(&mut dense[k as usize], &factor, c)?;
            }
        }
        base.budget().poll()?;
        Ok((columns, entries, scale))
    }

    /// The remainder of a multiple of each row, with the multiplier. The first `kept` terms stay.
    pub(super) fn remainders(
        &mut self,
        mut rows: Vec<Row<R::Elem>>,
        kept: usize,
    ) -> Result<Vec<Scaled<R::Elem>>> {
        let matrix = self.matrix(&mut rows)?;
        let remainder = |row| {
            let (columns, entries, scale) = self.reduce(&matrix, row, kept)?;
            Ok((Row { monomials: matrix.monomials(&columns), coefficients: entries.into() }, scale))
        };
        rows.iter().map(remainder).collect()
    }

    /// The reduced echelon form of what `rows` leave after division, by falling leads.
    pub(super) fn echelon(&mut self, mut rows: Vec<Row<R::Elem>>) -> Result<Vec<Row<R::Elem>>> {
        let (mut matrix, mut leads) = (self.matrix(&mut rows)?, Vec::new());
        rows.sort_by_key(|row| (std::cmp::Reverse(row.monomials[0]), row.monomials.len()));
        for row in &rows {
            let (columns, entries, _) = self.reduce(&matrix, row, 0)?;
            let lead = columns.first().map(|&column| column as usize);
            if let Some(lead) = lead.filter(|&lead| self.monomials.component(matrix.columns[lead]) == 0) {
                matrix.pivots[lead] = Some(self.normalized(columns, entries)?);
                leads.push(lead);
            }
        }
        leads.sort_unstable();
        let mut echelon = Vec::new();
        for &lead in leads.iter().rev() {
            let Some(row) = matrix.pivots[lead].take() else { continue };
            let (columns, entries, _) = self.reduce(&matrix, &row, 1)?;
            let row = self.normalized(columns, entries)?;
            echelon.push(Row { monomials: matrix.monomials(&row.monomials), ..row.clone() });
            matrix.pivots[lead] = Some(row);
        }
        echelon.reverse();
        Ok(echelon)
    }

    /// The reduced basis by falling leads, if the active rows are a Gröbner basis.
    pub(super) fn reduced_basis(&mut self) -> Result<Vec<Sparse<R::Elem>>> {
        let (mut rising, mut minimal) = (self.active.clone(), Vec::new());
        rising.sort_by(|&a, &b| self.monomials.compare(self.lead(a), self.lead(b)));
        for row in rising {
            if !minimal.iter().any(|&other| self.monomials.divides(self.lead(other), self.lead(row))) {
                minimal.push(row);
            }
        }
        let rows = minimal.iter().rev().map(|&row| self.rows[row].clone()).collect();
        self.active = minimal;
        let reduced = self.remainders(rows, 1)?.into_iter();
        reduced
            .map(|(row, _)| self.poly(&self.normalized(row.monomials, row.coefficients.to_vec())?, 0))
            .collect()
    }
}

impl<E> Matrix<E> {
    fn monomials(&self, columns: &[u32]) -> Vec<Monomial> {
        columns.iter().map(|&column| self.columns[column as usize]).collect()
    }
}
