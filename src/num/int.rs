//! Integers of any size, held inline while they fit a word.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Rem, Shl, Shr, Sub};
use std::sync::Arc;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::limbs::negate;
use super::word::Modulus;

/// An integer. The operators suit moderate sizes; `big.rs` has the ones that poll a budget.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Int(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    /// Never a value that fits `Small`, so that equality is structural.
    Big(Arc<BigInt>),
}

use Repr::{Big, Small};

impl Int {
    pub(crate) const ZERO: Self = Self(Small(0));
    pub(crate) const ONE: Self = Self(Small(1));

    pub(crate) fn from_limbs(negative: bool, limbs: &[u64]) -> Self {
        let length = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        if length <= 1 {
            let magnitude = i128::from(limbs.first().copied().unwrap_or(0));
            return Self::from(if negative { -magnitude } else { magnitude });
        }
        let magnitude = if cfg!(target_endian = "little") {
            BigUint::from_slice(bytemuck::cast_slice(&limbs[..length]))
        } else {
            BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
        };
        Self::from(BigInt::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, magnitude))
    }

    /// From a two's complement, which is used up.
    #[inline]
    pub(crate) fn from_signed_limbs(limbs: &mut [u64]) -> Self {
        let is_negative = limbs.last().is_some_and(|top| top >> 63 == 1);
        if is_negative {
            negate(limbs);
        }
        Self::from_limbs(is_negative, limbs)
    }

    /// The magnitude's words, least significant first; none for zero.
    pub(crate) fn limbs(&self) -> impl DoubleEndedIterator<Item = u64> + '_ {
        let (small, big) = match &self.0 {
            Small(n) => ((*n != 0).then(|| n.unsigned_abs()), None),
            Big(n) => (None, Some(n.iter_u64_digits())),
        };
        small.into_iter().chain(big.into_iter().flatten())
    }

    /// The magnitude's words, if the non-empty `buffer` holds them.
    #[inline]
    pub(super) fn copy_limbs<'a>(&self, buffer: &'a mut [u64]) -> Option<&'a [u64]> {
        match &self.0 {
            Small(n) => {
                buffer[0] = n.unsigned_abs();
                Some(&buffer[..1])
            }
            Big(n) => {
                let limbs = buffer.get_mut(..n.iter_u64_digits().len())?;
                limbs.iter_mut().zip(n.iter_u64_digits()).for_each(|(slot, limb)| *slot = limb);
                Some(limbs)
            }
        }
    }

    /// The words of a non-negative integer that has at most `N`.
    #[inline(always)]
    pub(super) fn to_limbs<const N: usize>(&self) -> Option<[u64; N]> {
        match &self.0 {
            Small(n) => u64::try_from(*n).ok().map(|n| std::array::from_fn(|k| if k == 0 { n } else { 0 })),
            Big(n) => {
                let mut limbs = n.iter_u64_digits();
                let fits = limbs.len() <= N && n.sign() == Sign::Plus;
                fits.then(|| std::array::from_fn(|_| limbs.next().unwrap_or(0)))
            }
        }
    }

    pub(crate) fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(n) => Cow::Owned(BigInt::from(*n)),
            Big(n) => Cow::Borrowed(n),
        }
    }

    #[inline]
    pub(crate) fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(n) => Some(n),
            Big(_) => None,
        }
    }

    #[inline]
    pub(crate) fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(n) => u64::try_from(*n).ok(),
            Big(n) => n.to_u64(),
        }
    }

    /// The nearest float; infinite past its range.
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(n) => *n as f64,
            Big(n) => n.to_f64().unwrap_or(f64::INFINITY),
        }
    }

    /// The base-2 logarithm of the magnitude, for size estimates; 0 for zero.
    pub(crate) fn log2(&self) -> f64 {
        let excess = self.bits().saturating_sub(64);
        (self >> excess).to_f64().abs().max(1.0).log2() + excess as f64
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    #[inline]
    pub(crate) fn is_unit(&self) -> bool {
        matches!(self.0, Small(1 | -1))
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        match &self.0 {
            Small(n) => *n < 0,
            Big(n) => n.sign() == Sign::Minus,
        }
    }

    pub(crate) fn is_positive(&self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    pub(crate) fn is_odd(&self) -> bool {
        self.bit(0)
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The length of the magnitude in bits.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(n) => u64::from(64 - n.unsigned_abs().leading_zeros()),
            Big(n) => n.bits(),
        }
    }

    /// One bit of the magnitude.
    pub(crate) fn bit(&self, index: u64) -> bool {
        match &self.0 {
            Small(n) => index < 64 && n.unsigned_abs() >> index & 1 == 1,
            Big(n) => n.magnitude().bit(index),
        }
    }

    /// The exponent of 2 in a non-zero integer.
    pub(crate) fn trailing_zeros(&self) -> u64 {
        match &self.0 {
            Small(n) => u64::from(n.trailing_zeros()),
            Big(n) => n.trailing_zeros().unwrap_or(0),
        }
    }

    /// Euclidean division by a non-zero divisor: `0 ≤ r < |divisor|`.
    pub(crate) fn div_mod(&self, divisor: &Self) -> (Self, Self) {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && let Some(quotient) = a.checked_div_euclid(*b)
        {
            return (Self(Small(quotient)), Self(Small(a.rem_euclid(*b))));
        }
        let (quotient, remainder) = self.big().div_rem(&divisor.big());
        let (quotient, remainder) = (Self::from(quotient), Self::from(remainder));
        match (remainder.is_negative(), divisor.is_negative()) {
            (false, _) => (quotient, remainder),
            (true, false) => (quotient - 1, remainder + divisor),
            (true, true) => (quotient + 1, remainder - divisor),
        }
    }

    /// The representative of this residue modulo `n` in `(-n/2, n/2]`.
    pub(crate) fn centered(&self, n: &Self) -> Self {
        let residue = self % n;
        if &residue << 1 > *n { residue - n } else { residue }
    }

    #[inline]
    pub(crate) fn residue(&self, modulus: &Modulus) -> u64 {
        let magnitude = match &self.0 {
            Small(n) => modulus.reduce(n.unsigned_abs()),
            Big(n) => n.iter_u64_digits().rev().fold(0, |high, low| modulus.reduce_pair(high, low)),
        };
        if self.is_negative() { modulus.neg(magnitude) } else { magnitude }
    }
}

impl Default for Int {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<BigInt> for Int {
    fn from(n: BigInt) -> Self {
        Self(n.to_i64().map_or_else(|| Big(Arc::new(n)), Small))
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Int {
            #[inline]
            fn from(n: $primitive) -> Self {
                match n.to_i64() {
                    Some(small) => Self(Small(small)),
                    None => Self(Big(Arc::new(BigInt::from(n)))),
                }
            }
        }
    )*};
}
from_primitive!(i32, u32, i64, u64, usize, i128, u128);

impl Ord for Int {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Small(_), Big(b)) => Sign::NoSign.cmp(&b.sign()),
            (Big(a), Small(_)) => a.sign().cmp(&Sign::NoSign),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq<i64> for Int {
    fn eq(&self, other: &i64) -> bool {
        self.to_i64() == Some(*other)
    }
}

impl PartialOrd<i64> for Int {
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.cmp(&Self(Small(*other))))
    }
}

/// Derives the owned and word-operand forms of an operator from its definition on references.
macro_rules! operator {
    ($trait:ident, $method:ident, $checked:ident, |$a:ident, $b:ident| $general:expr) => {
        impl $trait<&Int> for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: &Int) -> Int {
                fn general($a: &Int, $b: &Int) -> Int {
                    $general
                }
                if let (Small(a), Small(b)) = (&self.0, &other.0)
                    && let Some(result) = a.$checked(*b)
                {
                    return Int(Small(result));
                }
                general(self, other)
            }
        }
        operator!(@forward $trait, $method: Int, &Int; Int, Int; &Int, Int);
        operator!(@word $trait, $method: Int, &Int);
    };
    (@forward $trait:ident, $method:ident: $($left:ty, $right:ty);*) => {$(
        impl $trait<$right> for $left {
            type Output = Int;
            #[inline]
            fn $method(self, other: $right) -> Int {
                <&Int as $trait<&Int>>::$method(&self, &other)
            }
        }
    )*};
    (@word $trait:ident, $method:ident: $($left:ty),*) => {$(
        impl $trait<i64> for $left {
            type Output = Int;
            #[inline]
            fn $method(self, other: i64) -> Int {
                self.$method(Int(Small(other)))
            }
        }
    )*};
}
operator!(Add, add, checked_add, |a, b| Int::from(&*a.big() + &*b.big()));
operator!(Sub, sub, checked_sub, |a, b| Int::from(&*a.big() - &*b.big()));
operator!(Mul, mul, checked_mul, |a, b| Int::from(&*a.big() * &*b.big()));
// Both are Euclidean: a remainder is never negative.
operator!(Div, div, checked_div_euclid, |a, b| a.div_mod(b).0);
operator!(Rem, rem, checked_rem_euclid, |a, b| a.div_mod(b).1);

impl AddAssign<&Int> for Int {
    #[inline]
    fn add_assign(&mut self, other: &Int) {
        if let Big(shared) = &mut self.0
            && let Some(own) = Arc::get_mut(shared)
        {
            *own += &*other.big();
            if let Some(small) = own.to_i64() {
                self.0 = Small(small);
            }
        } else {
            *self = &*self + other;
        }
    }
}

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl Neg for Int {
    type Output = Int;
    fn neg(self) -> Int {
        -&self
    }
}

impl Shl<u64> for &Int {
    type Output = Int;
    fn shl(self, bits: u64) -> Int {
        match self.0 {
            Small(n) if bits < 64 => Int::from(i128::from(n) << bits),
            _ => Int::from(&*self.big() << bits),
        }
    }
}

/// Rounds towards minus infinity.
impl Shr<u64> for &Int {
    type Output = Int;
    fn shr(self, bits: u64) -> Int {
        match &self.0 {
            Small(n) => Int(Small(n >> bits.min(63))),
            Big(n) => Int::from(&**n >> bits),
        }
    }
}

impl std::fmt::Display for Int {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.0 {
            Small(n) => n.fmt(f),
            Big(n) => n.fmt(f),
        }
    }
}

impl std::fmt::Debug for Int {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self}")
    }
}
