//! Sums and dot products of residues of several words, in Montgomery's form.
//!
//! `R` is one word longer than the modulus, so that a whole dot product takes one reduction.

use smallvec::{SmallVec, smallvec};

use crate::budget::Budget;
use crate::error::Result;
use crate::num::int::Int;
use crate::num::limbs::{Column, add_mod, add_multiple, negated_inverse, reduce_once, sub_mod};

/// The most words of a residue that are held inline.
const SHORT: usize = 4;

/// The words of `a·R`, as many as the modulus has. One field holds them, and the other stays empty.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wide {
    short: [u64; SHORT],
    long: Option<Box<[u64]>>,
}

impl Wide {
    #[inline(always)]
    fn new(words: &[u64]) -> Self {
        if words.len() > SHORT {
            return Self { short: [0; SHORT], long: Some(words.into()) };
        }
        Self { short: std::array::from_fn(|k| words.get(k).copied().unwrap_or(0)), long: None }
    }

    #[inline(always)]
    pub(super) fn words(&self, n: usize) -> &[u64] {
        if n <= SHORT { &self.short[..n] } else { self.long.as_deref().unwrap_or_default() }
    }

    #[inline(always)]
    fn words_mut(&mut self, n: usize) -> &mut [u64] {
        if n <= SHORT { &mut self.short[..n] } else { self.long.as_deref_mut().unwrap_or_default() }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.short == [0; SHORT] && self.long.iter().flatten().all(|&word| word == 0)
    }
}

/// Runs `$body` with `$n` the length of `$modulus`. A constant length unrolls its loops.
macro_rules! sized {
    ($modulus:expr, |$n:ident| $body:expr) => {
        match $modulus.length() {
            2 => sized!(@with 2, $n, $body),
            3 => sized!(@with 3, $n, $body),
            4 => sized!(@with 4, $n, $body),
            length => sized!(@with length, $n, $body),
        }
    };
    (@with $length:expr, $n:ident, $body:expr) => {{
        let $n: usize = $length;
        $body
    }};
}
pub(super) use sized;

#[derive(Clone)]
pub(crate) struct WideModulus {
    value: Int,
    words: Vec<u64>,
    inverse: u64,
    r_squared: Wide,
}

impl WideModulus {
    /// `None` unless the positive `value` is odd and longer than a word.
    pub(crate) fn new(value: &Int, budget: &Budget) -> Result<Option<Self>> {
        if value.bits() <= 64 || !value.is_odd() {
            return Ok(None);
        }
        let words: Vec<u64> = value.limbs().collect();
        let square = (&Int::ONE << (128 * (words.len() as u64 + 1))).divide(value, budget)?.1;
        let (inverse, r_squared) = (negated_inverse(words[0]), padded(&square, words.len()));
        Ok(Some(Self { value: value.clone(), words, inverse, r_squared }))
    }

    pub(crate) fn value(&self) -> &Int {
        &self.value
    }

    #[inline(always)]
    pub(crate) fn length(&self) -> usize {
        self.words.len()
    }

    /// The residue that stands for `a/R`, where `a` is reduced. Times one that stands for `b·R`, it holds `a·b`.
    pub(crate) fn unscaled(&self, a: &Int) -> Wide {
        padded(a, self.length())
    }

    /// The inverse of [`unscaled`](Self::unscaled).
    pub(crate) fn held(&self, a: &Wide) -> Int {
        Int::from_limbs(false, a.words(self.length()))
    }

    /// The residue of a reduced integer.
    pub(crate) fn encode(&self, a: &Int) -> Wide {
        self.mul(&self.unscaled(a), &self.r_squared)
    }

    pub(crate) fn decode(&self, a: &Wide) -> Int {
        self.held(&self.mul(a, &self.unscaled(&Int::ONE)))
    }

    #[inline]
    pub(crate) fn add(&self, a: &mut Wide, b: &Wide) {
        sized!(self, |n| add_mod(a.words_mut(n), b.words(n), &self.words[..n]));
    }

    #[inline]
    pub(crate) fn sub(&self, a: &mut Wide, b: &Wide) {
        sized!(self, |n| sub_mod(a.words_mut(n), b.words(n), &self.words[..n]));
    }

    pub(crate) fn mul(&self, a: &Wide, b: &Wide) -> Wide {
        sized!(self, |n| with_total(
            n,
            #[inline(always)]
            |total| {
                for (k, &word) in a.words(n).iter().enumerate() {
                    total[k + n] = add_multiple(&mut total[k..k + n], word, b.words(n));
                }
                self.reduce(n, total)
            }
        ))
    }

    /// The dot product, over the shorter length.
    pub(crate) fn dot(&self, a: &[Wide], b: &[Wide]) -> Wide {
        sized!(self, |n| with_total(
            n,
            #[inline(always)]
            |total| {
                let mut column = Column::default();
                for (k, word) in total.iter_mut().enumerate() {
                    let places = (k + 1).saturating_sub(n)..n.min(k + 1);
                    // The longer loop goes inside.
                    if n <= SHORT {
                        for i in places {
                            let j = k - i;
                            for (x, y) in a.iter().zip(b) {
                                column.add_product(x.short[i % SHORT], y.short[j % SHORT]);
                            }
                        }
                    } else if !places.is_empty() {
                        for (x, y) in a.iter().zip(b) {
                            let (x, y) = (&x.words(n)[places.clone()], &y.words(n)[places.clone()]);
                            x.iter().zip(y.iter().rev()).for_each(|(&x, &y)| column.add_product(x, y));
                        }
                    }
                    *word = column.shift();
                }
                self.reduce(n, total)
            }
        ))
    }

    /// Divides `total` by as many words as it has past `n`. The quotient must be below the modulus.
    #[inline(always)]
    pub(super) fn reduce(&self, n: usize, total: &mut [u64]) -> Wide {
        let (modulus, steps, mut overflow) = (&self.words[..n], total.len() - n, false);
        for k in 0..steps {
            let multiple = total[k].wrapping_mul(self.inverse);
            let carry = add_multiple(&mut total[k..k + n], multiple, modulus);
            (total[k + n], overflow) = total[k + n].carrying_add(carry, overflow);
        }
        reduce_once(&mut total[steps..], overflow, modulus);
        Wide::new(&total[steps..])
    }
}

fn padded(a: &Int, length: usize) -> Wide {
    let mut words: SmallVec<[u64; 16]> = smallvec![0; length];
    a.copy_limbs(&mut words);
    Wide::new(&words)
}

/// Runs `work` on `2n + 1` zero words.
#[inline(always)]
pub(super) fn with_total<T>(n: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    match n {
        ..=SHORT => work(&mut [0; 2 * SHORT + 1][..=2 * n]),
        _ if n <= 16 => work(&mut [0; 33][..=2 * n]),
        _ => work(&mut vec![0; 2 * n + 1]),
    }
}
