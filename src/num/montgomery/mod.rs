//! Long chains of products modulo one integer, in Montgomery's form wherever it pays.
//!
//! A residue `a` is held as `a·R` for a power of two `R`, so that reducing a product needs no division.

mod arithmetic;
mod fixed;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod long;
mod plain;
#[cfg(test)]
mod tests;

pub(crate) use arithmetic::Arithmetic;
pub(crate) use fixed::Fixed;
pub(crate) use long::Long;
pub(crate) use plain::Plain;

/// Evaluates `$body` with `$ring` bound to the fastest [`Arithmetic`] modulo the positive `$n`.
macro_rules! modulo {
    ($n:expr, $budget:expr, |$ring:ident| $body:expr) => {{
        use $crate::num::montgomery::{Fixed, Long, Plain};
        let (n, budget): (&$crate::num::Int, _) = ($n, $budget);
        match n.bits() {
            bits if !n.is_odd() || bits > $crate::num::thresholds::MONTGOMERY_BITS => {
                modulo!(@with Plain::new(n, budget), $ring, $body)
            }
            ..=64 => modulo!(@with Fixed::<1>::new(n), $ring, $body),
            65..=128 => modulo!(@with Fixed::<2>::new(n), $ring, $body),
            129..=192 => modulo!(@with Fixed::<3>::new(n), $ring, $body),
            193..=256 => modulo!(@with Fixed::<4>::new(n), $ring, $body),
            257..=384 => modulo!(@with Fixed::<6>::new(n), $ring, $body),
            385..=512 => modulo!(@with Fixed::<8>::new(n), $ring, $body),
            _ => modulo!(@with Long::new(n, $crate::num::simd::kernel(), budget), $ring, $body),
        }
    }};
    (@with $arithmetic:expr, $ring:ident, $body:expr) => {{
        let $ring = &$arithmetic;
        $body
    }};
}
pub(crate) use modulo;
