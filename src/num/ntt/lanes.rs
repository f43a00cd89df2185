//! Exact arithmetic modulo a prime `n < 2^50` in vectors of floats.
//!
//! A fused multiply-add recovers the rounding error of a product, so no step is approximate.
//! Values are signed and only loosely reduced; bounds in comments are in multiples of `n`.

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use pulp::Simd;

/// Adding and subtracting this rounds a float below 2^51 to the nearest integer.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
pub(super) struct Lanes<S: Simd> {
    simd: S,
    prime: S::f64s,
    reciprocal: S::f64s,
    rounder: S::f64s,
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub(super) fn new(simd: S, prime: u64) -> Self {
        let (prime, reciprocal) = (simd.splat_f64s(prime as f64), simd.splat_f64s(1.0 / prime as f64));
        Self { simd, prime, reciprocal, rounder: simd.splat_f64s(ROUNDER) }
    }

    #[inline(always)]
    pub(super) fn splat(self, value: f64) -> S::f64s {
        self.simd.splat_f64s(value)
    }

    #[inline(always)]
    pub(super) fn add(self, a: S::f64s, b: S::f64s) -> S::f64s {
        self.simd.add_f64s(a, b)
    }

    #[inline(always)]
    pub(super) fn sub(self, a: S::f64s, b: S::f64s) -> S::f64s {
        self.simd.sub_f64s(a, b)
    }

    /// Brings any integer below 2^100 to within 1/2, up to rounding.
    #[inline(always)]
    pub(super) fn reduce(self, a: S::f64s) -> S::f64s {
        let quotient = self.sub(self.simd.mul_add_f64s(a, self.reciprocal, self.rounder), self.rounder);
        self.simd.negate_mul_add_f64s(quotient, self.prime, a)
    }

    /// The product of factors bounded by `A` and `B`, with `AB ≤ 2`. It is within `1/2 + AB/4`.
    #[inline(always)]
    pub(super) fn mul(self, a: S::f64s, b: S::f64s) -> S::f64s {
        let rounded = self.simd.mul_f64s(a, b);
        let excess = self.simd.negate_mul_add_f64s(a, b, rounded);
        self.sub(self.reduce(rounded), excess)
    }

    /// A vector whose lane `k` is `lane(k)`. With constant indices this compiles to a shuffle.
    #[inline(always)]
    pub(super) fn gather(self, lane: impl Fn(usize) -> f64) -> S::f64s {
        let mut vector = [S::f64s::zeroed()];
        for (k, slot) in cast_slice_mut::<_, f64>(&mut vector).iter_mut().enumerate() {
            *slot = lane(k);
        }
        vector[0]
    }

    /// The perfect shuffle of two vectors.
    #[inline(always)]
    pub(super) fn zip(self, a: S::f64s, b: S::f64s) -> (S::f64s, S::f64s) {
        let (pair, width) = ([a, b], S::F64_LANES);
        let all: &[f64] = cast_slice(&pair);
        (self.gather(|k| all[k % 2 * width + k / 2]), self.gather(|k| all[k % 2 * width + (width + k) / 2]))
    }

    /// The inverse of [`zip`](Self::zip).
    #[inline(always)]
    pub(super) fn unzip(self, a: S::f64s, b: S::f64s) -> (S::f64s, S::f64s) {
        let pair = [a, b];
        let all: &[f64] = cast_slice(&pair);
        (self.gather(|k| all[2 * k]), self.gather(|k| all[2 * k + 1]))
    }
}

/// Work on vectors modulo one prime. Implementations must be `#[inline(always)]` to get the instructions.
pub(super) trait Pass {
    fn run<S: Simd>(self, lanes: Lanes<S>);
}

pub(super) fn dispatch(arch: pulp::Arch, prime: u64, pass: impl Pass) {
    struct Call<P>(u64, P);
    impl<P: Pass> pulp::WithSimd for Call<P> {
        type Output = ();
        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            self.1.run(Lanes::new(simd, self.0));
        }
    }
    arch.dispatch(Call(prime, pass));
}
