//! Rows of floats in whole cache lines. Sums have a fixed order, so every kernel gives the same bits.

use std::ops::{Deref, DerefMut};

use bytemuck::{Pod, Zeroable};

const LANES: usize = 8;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct Line([f64; LANES]);

/// Padded with zeros.
#[derive(Clone)]
pub(super) struct Vector(Vec<Line>);

impl Vector {
    pub(super) fn zero(length: usize) -> Self {
        Self(vec![Line::zeroed(); length.div_ceil(LANES)])
    }

    #[inline(always)]
    pub(super) fn dot(&self, other: &Self) -> f64 {
        let mut sums = [0.0; LANES];
        for (a, b) in self.0.iter().zip(&other.0) {
            sums = std::array::from_fn(|k| sums[k] + a.0[k] * b.0[k]);
        }
        sums.iter().sum()
    }

    /// Adds `scale·other`, where `other` is zero from `length` on.
    #[inline(always)]
    pub(super) fn add_scaled(&mut self, scale: f64, other: &Self, length: usize) {
        let padded = length.next_multiple_of(LANES);
        for (a, b) in self[..padded].iter_mut().zip(&other[..padded]) {
            *a += scale * b;
        }
    }

    #[inline(always)]
    pub(super) fn scale(&mut self, scale: f64) {
        self.iter_mut().for_each(|x| *x *= scale);
    }

    /// The largest magnitude of an entry.
    #[inline(always)]
    pub(super) fn height(&self) -> f64 {
        // Magnitudes are ordered as their bits are, and a maximum of integers vectorises.
        f64::from_bits(self.iter().fold(0, |most, x| most.max(x.abs().to_bits())))
    }
}

impl Deref for Vector {
    type Target = [f64];

    #[inline(always)]
    fn deref(&self) -> &[f64] {
        bytemuck::cast_slice(&self.0)
    }
}

impl DerefMut for Vector {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [f64] {
        bytemuck::cast_slice_mut(&mut self.0)
    }
}
