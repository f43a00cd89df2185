//! Exponent vectors packed into words, so that monomials compare and multiply as integers do.

use smallvec::SmallVec;

use crate::error::{Error, Result};

const MAX_EXPONENT: u64 = 1 << 62;

/// A short list of exponents, or of the words that hold them.
pub(super) type Words = SmallVec<[u64; 4]>;

/// Variable 0 takes the top of the first word. Each field's top bit is a guard, clear in every monomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Layout {
    vars: u32,
    words: u32,
    fields: u32,
    bits: u32,
}

pub(super) fn exponent_too_large() -> Error {
    Error::limit("an exponent exceeds 2^62")
}

impl Layout {
    /// The widest fields that take the fewest words.
    #[inline]
    pub(super) fn compact(vars: usize) -> Self {
        match vars as u32 {
            vars @ 0..=1 => Self { vars, words: 1, fields: 1, bits: 64 },
            vars @ 2..=32 => Self { vars, words: 1, fields: vars, bits: 64 / vars },
            _ => Self::holding(vars, 1),
        }
    }

    /// For exponents up to `largest`, which is known to be within the limit.
    pub(super) fn holding(vars: usize, largest: u64) -> Self {
        let (vars, needed) = (vars as u32, 65 - (largest | 1).leading_zeros());
        let words = vars.div_ceil(64 / needed).max(1);
        let fields = vars.div_ceil(words).max(1);
        Self { vars, words, fields, bits: 64 / fields }
    }

    pub(super) fn new(vars: usize, largest: u64) -> Result<Self> {
        if largest > MAX_EXPONENT { Err(exponent_too_large()) } else { Ok(Self::holding(vars, largest)) }
    }

    pub(super) fn wider(self, other: Self) -> Self {
        if self.bits >= other.bits { self } else { other }
    }

    #[inline]
    pub(super) fn vars(self) -> usize {
        self.vars as usize
    }

    /// The length of one monomial; never 0.
    #[inline]
    pub(super) fn words(self) -> usize {
        self.words as usize
    }

    #[inline]
    fn mask(self) -> u64 {
        u64::MAX >> (64 - self.bits)
    }

    /// The guard bits of one word.
    #[inline]
    pub(super) fn guards(self) -> u64 {
        (0..self.fields).fold(0, |guards, k| guards | 1 << (63 - k * self.bits))
    }

    /// Whether a word of a sum of two monomials is surely a word of a monomial.
    #[inline]
    pub(super) fn admits(self, word: u64) -> bool {
        if self.fields == 1 { word <= MAX_EXPONENT } else { word & self.guards() == 0 }
    }

    #[inline]
    pub(super) fn slot(self, var: usize) -> Slot {
        let var = var as u32;
        let (word, field) = if var < self.fields { (0, var) } else { (var / self.fields, var % self.fields) };
        Slot { word: word as usize, shift: 64 - (field + 1) * self.bits, mask: self.mask() }
    }

    #[inline]
    pub(super) fn unpack(self, monomial: &[u64]) -> impl Iterator<Item = u64> {
        let (mut word, mut field) = (0, 0);
        (0..self.vars).map(move |_| {
            if field == self.fields {
                (word, field) = (word + 1, 0);
            }
            field += 1;
            monomial[word] >> (64 - field * self.bits) & self.mask()
        })
    }

    /// Appends one monomial to `target`. Missing exponents are zero.
    #[inline]
    pub(super) fn pack(self, exponents: impl IntoIterator<Item = u64>, target: &mut Words) {
        let mut exponents = exponents.into_iter();
        for _ in 0..self.words {
            let fields = (1..=self.fields).zip(&mut exponents);
            target.push(fields.fold(0, |word, (k, exponent)| word | exponent << (64 - k * self.bits)));
        }
    }
}

/// Where one variable's exponent lies.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    word: usize,
    shift: u32,
    mask: u64,
}

impl Slot {
    #[inline]
    pub(super) fn get(self, monomial: &[u64]) -> u64 {
        monomial[self.word] >> self.shift & self.mask
    }

    /// The exponent, at its place in its word.
    #[inline]
    pub(super) fn placed(self, exponent: u64) -> u64 {
        exponent << self.shift
    }

    #[inline]
    pub(super) fn set(self, monomial: &mut [u64], exponent: u64) {
        monomial[self.word] = monomial[self.word] & !(self.mask << self.shift) | exponent << self.shift;
    }
}
