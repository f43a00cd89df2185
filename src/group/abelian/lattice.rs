//! Subgroups of ZZ^n, in Hermite form.

use super::sums;
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::{Matrix, integer};
use crate::num::Int;
use crate::ring::Integers;
use crate::ring::euclid::{Bezout, xgcd};

pub(crate) type Vector = Vec<Int>;

/// A row from its pivot to its last non-zero entry, so that a sum of n cyclic groups takes n numbers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Row {
    pub(super) start: usize,
    pub(super) entries: Vec<Int>,
}

impl Row {
    /// The row that has `entries` from column `offset` on, unless they are all zero.
    pub(super) fn new(offset: usize, entries: &[Int]) -> Option<Self> {
        let first = entries.iter().position(|x| !x.is_zero())?;
        let last = entries.iter().rposition(|x| !x.is_zero())?;
        Some(Self { start: offset + first, entries: entries[first..=last].to_vec() })
    }

    pub(super) fn pivot(&self) -> &Int {
        &self.entries[0]
    }

    pub(super) fn dense(&self, width: usize) -> Vector {
        let mut vector = vec![Int::ZERO; width];
        vector[self.start..][..self.entries.len()].clone_from_slice(&self.entries);
        vector
    }

    pub(super) fn add_to(&self, vector: &mut [Int], times: &Int, budget: &Budget) -> Result<()> {
        add_multiple(&mut vector[self.start..], &self.entries, times, budget)
    }

    /// Brings the entry under the pivot into `0..pivot`, and returns the multiple that was taken away.
    fn reduce(&self, vector: &mut [Int], budget: &Budget) -> Result<Int> {
        let quotient = vector[self.start].divide(self.pivot(), budget)?.0;
        self.add_to(vector, &-&quotient, budget).map(|()| quotient)
    }
}

pub(super) fn add_multiple(target: &mut [Int], vector: &[Int], times: &Int, budget: &Budget) -> Result<()> {
    if !times.is_zero() {
        for (sum, x) in target.iter_mut().zip(vector).filter(|(_, x)| !x.is_zero()) {
            *sum += &x.times(times, budget)?;
        }
    }
    Ok(())
}

/// `matrix · vector`.
pub(super) fn apply(matrix: &Matrix<Int>, vector: &[Int], budget: &Budget) -> Result<Vector> {
    let support: Vec<usize> = (0..vector.len()).filter(|&j| !vector[j].is_zero()).collect();
    budget.poll()?;
    let entry = |(i, row): (usize, &[Int])| {
        budget.poll_at(i)?;
        support.iter().try_fold(Int::ZERO, |sum, &j| Ok(sum + row[j].times(&vector[j], budget)?))
    };
    matrix.rows().enumerate().map(entry).collect()
}

pub(super) fn unit_vector(width: usize, position: usize) -> Vector {
    (0..width).map(|j| if j == position { Int::ONE } else { Int::ZERO }).collect()
}

pub(super) fn reserve_matrix(height: usize, width: usize, budget: &Budget) -> Result<()> {
    budget.reserve(height as f64 * width as f64 * (4 * size_of::<Int>()) as f64)
}

/// Two lattices are equal exactly when these forms are.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Lattice {
    pub(super) width: usize,
    pub(super) rows: Vec<Row>,
}

impl Lattice {
    /// The relations of a sum of cyclic groups, in which 0 stands for ZZ.
    pub(crate) fn diagonal(orders: &[Int]) -> Self {
        let rows = orders.iter().enumerate().filter_map(|(k, order)| Row::new(k, &[order.abs()]));
        Self { width: orders.len(), rows: rows.collect() }
    }

    pub(crate) fn spanned(width: usize, mut vectors: Vec<Vector>, budget: &Budget) -> Result<Self> {
        vectors.retain(|vector| vector.iter().any(|x| !x.is_zero()));
        if vectors.is_empty() {
            return Ok(Self { width, rows: Vec::new() });
        }
        let hermite = integer::hermite(&Matrix::from_rows(width, vectors), budget)?;
        Ok(Self { width, rows: hermite.rows().filter_map(|row| Row::new(0, row)).collect() })
    }

    /// The span of rows that are in echelon form, with positive pivots.
    pub(super) fn of_echelon(width: usize, mut rows: Vec<Row>, budget: &Budget) -> Result<Self> {
        for i in (0..rows.len()).rev() {
            if rows[i].entries.len() > 1 {
                budget.poll()?;
                let mut vector = rows[i].dense(width);
                rows[i + 1..].iter().try_for_each(|lower| lower.reduce(&mut vector, budget).map(drop))?;
                if let Some(row) = Row::new(0, &vector) {
                    rows[i] = row;
                }
            }
        }
        Ok(Self { width, rows })
    }

    /// The span of this lattice and more vectors.
    pub(super) fn with(&self, vectors: Vec<Vector>, budget: &Budget) -> Result<Self> {
        let mut new = vectors.into_iter().map(|v| self.reduced(v, budget)).collect::<Result<Vec<_>>>()?;
        new.retain(|vector| vector.iter().any(|x| !x.is_zero()));
        if new.is_empty() {
            return Ok(self.clone());
        }
        if let Some(orders) = self.orders().filter(|_| self.rows.len() == self.width) {
            return self.with_bounded(new, &orders, budget);
        }
        new.extend(self.basis(budget)?);
        Self::spanned(self.width, new, budget)
    }

    /// The same for a finite sum, where each column stays below its own order throughout.
    fn with_bounded(&self, vectors: Vec<Vector>, orders: &[Int], budget: &Budget) -> Result<Self> {
        let mut rows = self.rows.clone();
        reserve_matrix(self.width, self.width, budget)?;
        for mut vector in vectors {
            for (i, row) in rows.iter_mut().enumerate() {
                if vector[i].is_zero() {
                    continue;
                }
                budget.poll()?;
                let Bezout { gcd, u, v } = xgcd(&Integers(budget), row.pivot(), &vector[i])?;
                let (kept, removed) = (row.pivot() / &gcd, &vector[i] / &gcd);
                let mut entries = vec![gcd];
                for (j, x) in vector.iter_mut().enumerate().skip(i + 1) {
                    let y = row.entries.get(j - i).unwrap_or(&Int::ZERO);
                    let combined = |a: &Int, b: &Int| {
                        Ok((a.times(y, budget)? + b.times(x, budget)?).divide(&orders[j], budget)?.1)
                    };
                    let [above, below]: [Result<Int>; 2] = [combined(&u, &v), combined(&-&removed, &kept)];
                    entries.push(above?);
                    *x = below?;
                }
                if let Some(new) = Row::new(i, &entries) {
                    *row = new;
                }
            }
        }
        Self::of_echelon(self.width, rows, budget)
    }

    /// The direct sum with `other`, whose columns come last.
    pub(super) fn append(&mut self, other: &Self) {
        let shifted = other.rows.iter().map(|row| Row { start: row.start + self.width, ..row.clone() });
        self.rows.extend(shifted);
        self.width += other.width;
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn basis(&self, budget: &Budget) -> Result<Vec<Vector>> {
        reserve_matrix(self.rows.len(), self.width, budget)?;
        Ok(self.rows.iter().map(|row| row.dense(self.width)).collect())
    }

    /// The orders of the summands, if this is the lattice of a sum of cyclic groups.
    pub(crate) fn orders(&self) -> Option<Vec<Int>> {
        let mut orders = vec![Int::ZERO; self.width];
        for row in &self.rows {
            let [order] = &row.entries[..] else { return None };
            orders[row.start] = order.clone();
        }
        Some(orders)
    }

    pub(super) fn is_everything(&self) -> bool {
        self.rows.len() == self.width && self.rows.iter().all(|row| row.pivot().is_one())
    }

    /// Reduces `vector`, and returns the multiple of each row that was taken away.
    pub(super) fn divide(&self, vector: &mut [Int], budget: &Budget) -> Result<Vector> {
        budget.poll()?;
        let step = |(k, row): (usize, &Row)| budget.poll_at(k).and_then(|()| row.reduce(vector, budget));
        self.rows.iter().enumerate().map(step).collect()
    }

    /// The one vector of a coset whose entry under each pivot lies in `0..pivot`.
    pub(crate) fn reduced(&self, mut vector: Vector, budget: &Budget) -> Result<Vector> {
        self.divide(&mut vector, budget).map(|_| vector)
    }

    pub(crate) fn contains(&self, vector: &[Int], budget: &Budget) -> Result<bool> {
        Ok(self.reduced(vector.to_vec(), budget)?.iter().all(Int::is_zero))
    }

    pub(crate) fn includes(&self, other: &Self, budget: &Budget) -> Result<bool> {
        if self.width != other.width || self == other {
            return Ok(self.width == other.width);
        }
        for row in &other.rows {
            if !self.contains(&row.dense(self.width), budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The least positive multiplier that brings `vector` into the lattice, if one does.
    pub(crate) fn order_of(&self, vector: &[Int], budget: &Budget) -> Result<Option<Int>> {
        let (mut rest, mut order) = (self.reduced(vector.to_vec(), budget)?, Int::ONE);
        // The vector is `order · rest`, but an entry is multiplied only when a longer row needs it.
        let mut pending = Int::ONE;
        for row in &self.rows {
            budget.poll()?;
            let entry = (&pending % row.pivot()).times(&rest[row.start], budget)?;
            let factor = row.pivot() / entry.gcd(row.pivot(), budget)?;
            (order, pending) = (order.times(&factor, budget)?, pending.times(&factor, budget)?);
            if row.entries.len() == 1 {
                rest[row.start] = Int::ZERO;
                continue;
            }
            rest = rest.iter().map(|x| x.times(&pending, budget)).collect::<Result<_>>()?;
            pending = Int::ONE;
            row.reduce(&mut rest, budget)?;
        }
        Ok(rest.iter().all(Int::is_zero).then_some(order))
    }

    /// The columns whose pivot is not 1, and the relations among them alone, which give the same quotient.
    pub(super) fn essential(&self) -> (Vec<usize>, Self) {
        let mut is_kept = vec![true; self.width];
        self.rows.iter().for_each(|row| is_kept[row.start] = !row.pivot().is_one());
        let columns: Vec<usize> = (0..self.width).filter(|&j| is_kept[j]).collect();
        let restricted = |row: &Row| {
            let entries = row.entries.iter().zip(&is_kept[row.start..]).filter(|(_, is_kept)| **is_kept);
            let entries: Vector = entries.map(|(x, _)| x.clone()).collect();
            Row::new(columns.partition_point(|&j| j < row.start), &entries)
        };
        let rows = self.rows.iter().filter(|row| is_kept[row.start]).filter_map(restricted).collect();
        let width = columns.len();
        (columns, Self { width, rows })
    }

    /// Those of ZZ^n modulo the lattice.
    pub(super) fn invariants(&self, budget: &Budget) -> Result<Vec<Int>> {
        let (_, rest) = self.essential();
        if let Some(orders) = rest.orders() {
            return sums::reduced(&orders, budget);
        }
        let mut orders =
            integer::smith_diagonal(&Matrix::from_rows(rest.width, rest.basis(budget)?), budget)?;
        orders.resize(rest.width, Int::ZERO);
        orders.retain(|order| !order.is_one());
        Ok(orders)
    }
}
