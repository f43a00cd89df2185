//! Arithmetic modulo one machine word, without division instructions, and word-size primes.

use super::limbs::Column;

/// A modulus in `1..2^64` with its precomputed reciprocals. Residues lie in `0..n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modulus {
    n: u64,
    shift: u32,
    /// `⌊(2^128 − 1)/(n << shift)⌋ − 2^64`, for Möller and Granlund's two-word division.
    reciprocal: u64,
    /// `⌊(2^64 − 1)/n⌋`, for one-word reduction.
    barrett: u64,
}

#[inline(always)]
pub(crate) fn mul_high(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

impl Modulus {
    pub(crate) fn new(n: u64) -> Self {
        let shift = n.leading_zeros();
        Self { n, shift, reciprocal: (u128::MAX / u128::from(n << shift)) as u64, barrett: u64::MAX / n }
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> u64 {
        self.n
    }

    #[inline(always)]
    pub(crate) fn reduce(&self, a: u64) -> u64 {
        self.divide(a).1
    }

    /// Quotient and remainder of a word.
    #[inline(always)]
    pub(crate) fn divide(&self, a: u64) -> (u64, u64) {
        let quotient = mul_high(a, self.barrett);
        let near = a - quotient * self.n;
        (quotient + u64::from(near >= self.n), near.min(near.wrapping_sub(self.n)))
    }

    #[inline(always)]
    pub(super) fn reduce_column(&self, sum: Column) -> u64 {
        self.reduce_pair(self.reduce_pair(self.reduce(sum.overflows), (sum.low >> 64) as u64), sum.low as u64)
    }

    /// Quotient and remainder of a value below `n·2^64`.
    #[inline(always)]
    pub(crate) fn divide_wide(&self, value: u128) -> (u64, u64) {
        let divisor = self.n << self.shift;
        let value = value << (self.shift & 63);
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let over = u64::from(remainder > estimate as u64).wrapping_neg();
        let (quotient, remainder) = (quotient.wrapping_add(over), remainder.wrapping_add(over & divisor));
        let under = remainder >= divisor;
        (
            quotient.wrapping_add(u64::from(under)),
            remainder.min(remainder.wrapping_sub(divisor)) >> self.shift,
        )
    }

    /// The residue of `high·2^64 + low`, where `high` is already reduced.
    #[inline(always)]
    pub(crate) fn reduce_pair(&self, high: u64, low: u64) -> u64 {
        self.divide_wide(u128::from(high) << 64 | u128::from(low)).1
    }

    #[inline(always)]
    pub(crate) fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.n - b)
    }

    #[inline(always)]
    pub(crate) fn sub(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(std::hint::select_unpredictable(borrow, self.n, 0))
    }

    #[inline(always)]
    pub(crate) fn neg(&self, a: u64) -> u64 {
        self.sub(0, a)
    }

    #[inline(always)]
    pub(crate) fn mul(&self, a: u64, b: u64) -> u64 {
        if self.shift >= 32 { self.reduce(a * b) } else { self.divide_wide(u128::from(a) * u128::from(b)).1 }
    }

    pub(crate) fn pow(&self, base: u64, exponent: u64) -> u64 {
        (0..64 - exponent.leading_zeros()).rev().fold(self.reduce(1), |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    pub(crate) fn inverse(&self, a: u64) -> Option<u64> {
        // The cofactors alternate in sign, so their magnitudes suffice.
        let (mut r, mut next_r, mut u, mut next_u, mut negative) = (self.n, a, 0u64, 1u64, true);
        while next_r != 0 {
            let quotient = r / next_r;
            (r, next_r) = (next_r, r % next_r);
            (u, next_u) = (next_u, u + quotient * next_u);
            negative = !negative;
        }
        (r == 1).then(|| if negative { self.neg(u) } else { u })
    }

    /// The representative in `(-n/2, n/2]`.
    #[inline(always)]
    pub(crate) fn centered(&self, a: u64) -> i64 {
        a.wrapping_sub(if a > self.n / 2 { self.n } else { 0 }) as i64
    }
}

/// Decides primality: no composite below 2^64 is a strong probable prime to the first twelve primes.
pub(crate) fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if let Some(&p) = BASES.iter().find(|&&p| n.is_multiple_of(p)) {
        return n == p;
    }
    if n < 41 * 41 {
        return n > 1;
    }
    let modulus = Modulus::new(n);
    // The first four bases suffice below 3,215,031,751.
    match n {
        ..3_215_031_751 => passes(&modulus, [2, 3, 5, 7]),
        _ => passes(&modulus, [2]) && passes::<11>(&modulus, std::array::from_fn(|k| BASES[k + 1])),
    }
}

/// Miller and Rabin's test. The bases go in step, so that their products overlap.
fn passes<const N: usize>(modulus: &Modulus, bases: [u64; N]) -> bool {
    let (minus_one, mut powers) = (modulus.get() - 1, bases);
    let twos = minus_one.trailing_zeros();
    for bit in (twos..minus_one.ilog2()).rev() {
        powers.iter_mut().for_each(|power| *power = modulus.mul(*power, *power));
        if minus_one >> bit & 1 == 1 {
            powers.iter_mut().zip(bases).for_each(|(power, base)| *power = modulus.mul(*power, base));
        }
    }
    powers.into_iter().all(|start| {
        let squares = std::iter::successors(Some(start), |&x| Some(modulus.mul(x, x)));
        start == 1 || squares.take(twos as usize).any(|x| x == minus_one)
    })
}

/// The primes from `start` upwards.
pub(crate) fn primes_from(start: u64) -> impl Iterator<Item = u64> {
    (start..=u64::MAX).filter(|&n| is_prime(n))
}

/// The moduli of multi-modular algorithms: the primes above 2^61, rising.
pub(crate) fn large_primes() -> impl Iterator<Item = Modulus> {
    // Most gcds need just one, and finding it would cost more than they do.
    const FIRST: u64 = (1 << 61) + 15;
    std::iter::once(FIRST).chain(primes_from(FIRST + 1)).map(Modulus::new)
}
