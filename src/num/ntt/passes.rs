//! The passes over a row that come before, between and after its transforms.

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use pulp::Simd;

use super::lanes::{Lanes, Pass};

/// The length of the digits of an entry that is longer than a word.
pub(crate) const DIGIT_BITS: u64 = 48;

/// Aligned, because a vector that straddles two cache lines loads at half speed.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub(crate) struct CacheLine(pub(crate) [f64; 8]);

#[inline(always)]
fn vectors<S: Simd>(row: &[CacheLine]) -> &[S::f64s] {
    cast_slice(row)
}

#[inline(always)]
fn vectors_mut<S: Simd>(row: &mut [CacheLine]) -> &mut [S::f64s] {
    cast_slice_mut(row)
}

pub(super) struct Load<'a> {
    pub(super) row: &'a mut Vec<CacheLine>,
    pub(super) words: &'a [i64],
}

impl Pass for Load<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let (whole, rest) = self.words.as_chunks::<8>();
        let mut padded = [0; 8];
        padded[..rest.len()].copy_from_slice(rest);
        for words in whole.iter().chain((!rest.is_empty()).then_some(&padded)) {
            let mut line = [CacheLine::zeroed()];
            for (vector, words) in
                vectors_mut::<S>(&mut line).iter_mut().zip(words.chunks_exact(S::F64_LANES))
            {
                // Each half of a word is exact as a float.
                let high = lanes.gather(|k| f64::from((words[k] >> 32) as i32) * 4_294_967_296.0);
                *vector = lanes.add(lanes.reduce(high), lanes.gather(|k| f64::from(words[k] as u32)));
            }
            self.row.push(line[0]);
        }
    }
}

pub(super) struct Multiply<'a> {
    pub(super) target: &'a mut [CacheLine],
    pub(super) factor: &'a [CacheLine],
}

impl Pass for Multiply<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        for (x, &y) in vectors_mut::<S>(self.target).iter_mut().zip(vectors::<S>(self.factor)) {
            *x = lanes.mul(lanes.reduce(*x), y);
        }
    }
}

pub(super) struct AddProduct<'a> {
    pub(super) target: &'a mut [CacheLine],
    pub(super) a: &'a [CacheLine],
    pub(super) b: &'a [CacheLine],
}

impl Pass for AddProduct<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let factors = vectors::<S>(self.a).iter().zip(vectors::<S>(self.b));
        for (sum, (&x, &y)) in vectors_mut::<S>(self.target).iter_mut().zip(factors) {
            *sum = lanes.reduce(lanes.add(*sum, lanes.mul(lanes.reduce(x), y)));
        }
    }
}

/// Turns residues modulo one prime into its mixed-radix digit, given the earlier digits.
pub(super) struct Garner<'a> {
    pub(super) row: &'a mut [CacheLine],
    pub(super) scale: f64,
    pub(super) earlier: &'a [Vec<CacheLine>],
    pub(super) inverses: &'a [f64; 4],
}

impl Pass for Garner<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        for (index, x) in vectors_mut::<S>(self.row).iter_mut().enumerate() {
            let mut digit = lanes.mul(*x, lanes.splat(self.scale));
            for (row, &inverse) in self.earlier.iter().zip(self.inverses) {
                digit = lanes.mul(lanes.sub(digit, vectors::<S>(row)[index]), lanes.splat(inverse));
            }
            *x = lanes.reduce(digit);
        }
    }
}

/// Loads long entries. Each eight of them have one line for each digit.
pub(super) struct LoadDigits<'a> {
    pub(super) row: &'a mut Vec<CacheLine>,
    pub(super) digits: &'a [CacheLine],
    pub(super) weights: &'a [f64],
}

impl Pass for LoadDigits<'_> {
    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        for digits in self.digits.chunks_exact(self.weights.len()) {
            let mut line = [digits[0]];
            for (lane, sum) in vectors_mut::<S>(&mut line).iter_mut().enumerate() {
                for (k, &weight) in self.weights.iter().enumerate().skip(1) {
                    *sum =
                        lanes.add(*sum, lanes.mul(vectors::<S>(&digits[k..=k])[lane], lanes.splat(weight)));
                    // Floats are exact up to eight times the prime.
                    if k % 8 == 0 {
                        *sum = lanes.reduce(*sum);
                    }
                }
                *sum = lanes.reduce(*sum);
            }
            self.row.push(line[0]);
        }
    }
}
