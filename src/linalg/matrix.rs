//! Dense matrices, as plain data.

use std::ops::{Index, IndexMut};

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
