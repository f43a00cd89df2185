//! Dense matrices, as plain data.

use std::ops::{Index, IndexMut};

use crate::budget::Budget;
use crate::error::Result;

/// Entries by rows. Either dimension may be zero. `matrix[i]` is a row, and `matrix[i][j]` an entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Matrix<E> {
    width: usize,
    rows: Vec<Vec<E>>,
}

impl<E> Matrix<E> {
    /// Every row has `width` entries.
    pub(crate) fn from_rows(width: usize, rows: Vec<Vec<E>>) -> Self {
        debug_assert!(rows.iter().all(|row| row.len() == width));
        Self { width, rows }
    }

    pub(crate) fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> E) -> Self {
        Self { width, rows: (0..height).map(|i| (0..width).map(|j| entry(i, j)).collect()).collect() }
    }

    /// A matrix with these first entries on its diagonal.
    pub(crate) fn diagonal(height: usize, width: usize, entries: &[E], zero: &E) -> Self
    where
        E: Clone,
    {
        Self::from_fn(height, width, |i, j| entries.get(i).filter(|_| i == j).unwrap_or(zero).clone())
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn rows(&self) -> impl ExactSizeIterator<Item = &[E]> {
        self.rows.iter().map(Vec::as_slice)
    }

    pub(crate) fn into_rows(self) -> Vec<Vec<E>> {
        self.rows
    }

    pub(crate) fn map<T>(&self, image: impl Fn(&E) -> T) -> Matrix<T> {
        Matrix::from_rows(self.width, self.rows().map(|row| row.iter().map(&image).collect()).collect())
    }

    pub(crate) fn try_map<T>(&self, budget: &Budget, image: impl Fn(&E) -> Result<T>) -> Result<Matrix<T>> {
        let rows = self.rows().map(|row| budget.poll().and_then(|()| row.iter().map(&image).collect()));
        Ok(Matrix::from_rows(self.width, rows.collect::<Result<_>>()?))
    }

    /// The entries in some rows and columns, in the order given.
    pub(crate) fn select(&self, rows: &[usize], columns: &[usize]) -> Self
    where
        E: Clone,
    {
        Self::from_fn(rows.len(), columns.len(), |i, j| self[rows[i]][columns[j]].clone())
    }

    pub(crate) fn upside_down(mut self) -> Self {
        self.rows.reverse();
        self
    }

    /// The columns in the opposite order.
    pub(crate) fn mirrored(mut self) -> Self {
        self.rows.iter_mut().for_each(|row| row.reverse());
        self
    }

    pub(crate) fn swap_rows(&mut self, i: usize, j: usize) {
        self.rows.swap(i, j);
    }

    /// The columns before `column`, and the others.
    pub(crate) fn split_at_column(mut self, column: usize) -> (Self, Self) {
        let right = self.rows.iter_mut().map(|row| row.split_off(column)).collect();
        (Self::from_rows(column, self.rows), Self::from_rows(self.width - column, right))
    }

    /// The columns of `self`, then those of `right`, which is as high.
    pub(crate) fn beside(mut self, right: Self) -> Self {
        self.rows.iter_mut().zip(right.rows).for_each(|(row, more)| row.extend(more));
        Self::from_rows(self.width + right.width, self.rows)
    }

    pub(crate) fn transposed(&self) -> Self
    where
        E: Clone,
    {
        let column = |j: usize| self.rows().map(|row| row[j].clone()).collect();
        Self::from_rows(self.height(), (0..self.width).map(column).collect())
    }
}

impl<E> Index<usize> for Matrix<E> {
    type Output = [E];

    fn index(&self, row: usize) -> &[E] {
        &self.rows[row]
    }
}

impl<E> IndexMut<usize> for Matrix<E> {
    fn index_mut(&mut self, row: usize) -> &mut [E] {
        &mut self.rows[row]
    }
}

/// The indices below `count` that the sorted `chosen` leaves out.
pub(crate) fn complement(chosen: &[usize], count: usize) -> Vec<usize> {
    (0..count).filter(|index| chosen.binary_search(index).is_err()).collect()
}
