//! Complex numbers in machine floats, with an exponent that cannot overflow.

/// `(re + i·im)·2^exponent`. The larger part is in `[1, 2)`, unless both are zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rough {
    pub(super) re: f64,
    pub(super) im: f64,
    pub(super) exponent: i64,
}

/// `2^power`, for a power of at most 1023; 0 if it is tiny.
fn two_to(power: i64) -> f64 {
    f64::from_bits(((power + 1023).max(0) as u64) << 52)
}

impl Rough {
    pub(super) const ZERO: Self = Self { re: 0.0, im: 0.0, exponent: i64::MIN / 4 };
    /// A sum or a product is as good as one rounded to this many bits.
    pub(super) const PRECISION: u64 = 50;

    pub(super) fn new(re: f64, im: f64, exponent: i64) -> Self {
        let biased = (re.abs().max(im.abs()).to_bits() >> 52) as i64;
        let scale = two_to(1023 - biased);
        if biased == 0 {
            Self::ZERO
        } else {
            Self { re: re * scale, im: im * scale, exponent: exponent + biased - 1023 }
        }
    }

    pub(super) fn polar(log2: f64, angle: f64) -> Self {
        let length = (log2 - log2.floor()).exp2();
        Self::new(length * angle.cos(), length * angle.sin(), log2.floor() as i64)
    }

    pub(super) fn is_zero(self) -> bool {
        self.re == 0.0 && self.im == 0.0
    }

    /// The base-2 logarithm of the modulus.
    pub(super) fn log2(self) -> f64 {
        (self.re * self.re + self.im * self.im).log2() / 2.0 + self.exponent as f64
    }

    pub(super) fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent < other.exponent { (other, self) } else { (self, other) };
        let scale = two_to(small.exponent - large.exponent);
        Self::new(large.re + small.re * scale, large.im + small.im * scale, large.exponent)
    }

    pub(super) fn sub(self, other: Self) -> Self {
        self.add(Self { re: -other.re, im: -other.im, ..other })
    }

    pub(super) fn mul(self, other: Self) -> Self {
        let (re, im) = (self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re);
        Self::new(re, im, self.exponent + other.exponent)
    }

    /// The reciprocal; 0 for 0.
    pub(super) fn inverse(self) -> Self {
        let norm = self.re * self.re + self.im * self.im;
        if self.is_zero() { self } else { Self::new(self.re / norm, -self.im / norm, -self.exponent) }
    }

    pub(super) fn abs(self) -> Self {
        Self::new((self.re * self.re + self.im * self.im).sqrt(), 0.0, self.exponent)
    }
}
