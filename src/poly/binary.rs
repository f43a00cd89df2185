//! The ring `GF(2)[x]`, with 64 coefficients to a word.

use super::dense::{Poly, PolyRing};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::{Int, carryless};
use crate::ring::{Euclidean, Field, Ring};

/// Rising words, the last of which is not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Bits(Vec<u64>);

impl Bits {
    pub(crate) fn new(mut words: Vec<u64>) -> Self {
        while words.pop_if(|top| *top == 0).is_some() {}
        Self(words)
    }

    pub(crate) fn x() -> Self {
        Self(vec![2])
    }

    /// The degree, counting the zero polynomial as a constant.
    pub(crate) fn degree(&self) -> usize {
        self.0.last().map_or(0, |top| 64 * (self.0.len() - 1) + top.ilog2() as usize)
    }

    /// The 128 coefficients that end with that of `x^degree`, above which there are none.
    fn window(&self, degree: usize) -> u128 {
        let word =
            |back| (degree / 64).checked_sub(back).and_then(|k| self.0.get(k)).map_or(0, |&w| w.into());
        let (high, low, spare): (u128, u128, _) = (word(0) << 64 | word(1), word(2), 63 - degree % 64);
        high << spare | low >> (64 - spare)
    }

    /// The words of the product by `x^shift`, for a shift below 64.
    fn shifted_up(&self, shift: usize) -> Vec<u64> {
        let mut words = vec![0; self.0.len() + 1];
        words.iter_mut().zip(&self.0).for_each(|(slot, word)| *slot = word << shift);
        words[1..].iter_mut().zip(&self.0).for_each(|(slot, word)| *slot |= word >> 1 >> (63 - shift));
        words
    }
}

impl<F: Field> PolyRing<F> {
    /// The packed twin of this ring, if its field is GF(2).
    pub(crate) fn as_binary(&self) -> Option<BinaryPolys<'_>> {
        self.base.order().filter(|order| *order == 2).map(|_| BinaryPolys(self.budget()))
    }

    pub(crate) fn packed(&self, f: &Poly<F::Elem>) -> Bits {
        let word =
            |run: &[F::Elem]| run.iter().rfold(0, |high, c| high << 1 | u64::from(!self.base.is_zero(c)));
        Bits::new(f.coefficients().chunks(64).map(word).collect())
    }

    pub(crate) fn unpacked(&self, f: &Bits) -> Poly<F::Elem> {
        let digits = [self.base.zero(), self.base.one()];
        let bits = f.0.iter().flat_map(|word| (0..64).map(move |k| (word >> k & 1) as usize));
        self.poly(bits.take(f.degree() + 1).map(|bit| digits[bit].clone()).collect())
    }
}

/// A divisor, shifted until its degree is a whole number of words.
pub(crate) struct BinaryModulus<'b> {
    polys: BinaryPolys<'b>,
    shift: usize,
    tail: Vec<u64>,
    reciprocal: u64,
}

impl<'b> BinaryModulus<'b> {
    pub(crate) fn new(polys: BinaryPolys<'b>, f: &Bits) -> Result<Self> {
        if polys.is_zero(f) {
            return Err(Error::division_by_zero());
        }
        let shift = f.degree().wrapping_neg() % 64;
        let mut tail = f.shifted_up(shift);
        tail.truncate(f.degree().div_ceil(64));
        let reciprocal = carryless::reciprocal(tail.last().copied().unwrap_or(0));
        Ok(Self { polys, shift, tail, reciprocal })
    }

    fn divide(&self, f: &Bits) -> Result<(Bits, Bits)> {
        let mut words = f.shifted_up(self.shift);
        carryless::divide(&mut words, &self.tail, self.reciprocal, self.polys.0)?;
        let quotient = words.split_off(self.tail.len().min(words.len()));
        for k in 0..words.len() {
            let above = words.get(k + 1).map_or(0, |word| word << 1 << (63 - self.shift));
            words[k] = words[k] >> self.shift | above;
        }
        Ok((Bits::new(quotient), Bits::new(words)))
    }

    /// The reduced product.
    pub(crate) fn mul(&self, a: &Bits, b: &Bits) -> Result<Bits> {
        self.polys.0.poll()?;
        Ok(self.divide(&self.polys.mul(a, b)?)?.1)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct BinaryPolys<'b>(&'b Budget);

impl BinaryPolys<'_> {
    /// Lehmer's gcd, which applies the same steps to `followers`.
    fn last_remainder(&self, mut pair: [Bits; 2], followers: &mut [[Bits; 2]]) -> Result<Bits> {
        while !self.is_zero(&pair[1]) {
            self.0.poll()?;
            let degree = pair[0].degree().max(pair[1].degree());
            let tops = pair.each_ref().map(|f| f.window(degree));
            let steps = if tops.iter().all(|top| top >> 64 != 0) {
                leading_steps(tops).map(|row| row.map(|entry| Bits::new(vec![entry])))
            } else {
                [[self.zero(), self.one()], [self.one(), self.div_rem(&pair[0], &pair[1])?.0]]
            };
            for column in followers.iter_mut().chain([&mut pair]) {
                *column = [self.dot(&steps[0], column)?, self.dot(&steps[1], column)?];
            }
        }
        Ok(std::mem::take(&mut pair[0]))
    }
}

/// The invertible matrix of Euclid's steps on two windows, until one has lost its upper word.
fn leading_steps([mut a, mut b]: [u128; 2]) -> [[u64; 2]; 2] {
    let (mut upper, mut lower) = ([1, 0], [0, 1]);
    loop {
        if a < b {
            (a, b, upper, lower) = (b, a, lower, upper);
        }
        if b >> 64 == 0 {
            return [upper, lower];
        }
        let shift = b.leading_zeros() - a.leading_zeros();
        a ^= b << shift;
        upper = [upper[0] ^ lower[0] << shift, upper[1] ^ lower[1] << shift];
    }
}

impl Ring for BinaryPolys<'_> {
    type Elem = Bits;

    fn budget(&self) -> &Budget {
        self.0
    }

    fn zero(&self) -> Bits {
        Bits::default()
    }

    fn one(&self) -> Bits {
        Bits(vec![1])
    }

    fn int(&self, n: &Int) -> Bits {
        Bits::new(vec![n.is_odd().into()])
    }

    fn is_zero(&self, f: &Bits) -> bool {
        f.0.is_empty()
    }

    fn neg(&self, f: &Bits) -> Bits {
        f.clone()
    }

    fn add(&self, a: &Bits, b: &Bits) -> Result<Bits> {
        let (short, long) = if a.0.len() <= b.0.len() { (a, b) } else { (b, a) };
        let mut sum = long.0.clone();
        carryless::add(&mut sum, &short.0);
        Ok(Bits::new(sum))
    }

    fn mul(&self, a: &Bits, b: &Bits) -> Result<Bits> {
        if std::ptr::eq(a, b) {
            self.0.reserve_items(a.0.len() as u64, 16)?;
            return Ok(Bits::new(carryless::square(&a.0).collect()));
        }
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, f: &Bits) -> Result<Option<Bits>> {
        Ok(self.is_one(f).then(|| f.clone()))
    }

    fn divide_exact(&self, a: &Bits, b: &Bits) -> Result<Option<Bits>> {
        let division = (!self.is_zero(b)).then(|| self.div_rem(a, b)).transpose()?;
        Ok(division.and_then(|(quotient, remainder)| self.is_zero(&remainder).then_some(quotient)))
    }

    fn dot(&self, a: &[Bits], b: &[Bits]) -> Result<Bits> {
        let length = a.iter().zip(b).map(|(x, y)| x.0.len() + y.0.len()).max().unwrap_or(0);
        let mut sum = vec![0; self.0.reserve_items(length as u64, 24)?];
        a.iter().zip(b).try_for_each(|(x, y)| carryless::add_product(&mut sum, &x.0, &y.0, self.0))?;
        Ok(Bits::new(sum))
    }
}

impl Euclidean for BinaryPolys<'_> {
    fn div_rem(&self, a: &Bits, b: &Bits) -> Result<(Bits, Bits)> {
        BinaryModulus::new(*self, b)?.divide(a)
    }

    fn normalizing_unit(&self, _: &Bits) -> Result<Bits> {
        Ok(self.one())
    }

    fn fast_gcd(&self, a: &Bits, b: &Bits) -> Result<Option<Bits>> {
        self.last_remainder([a.clone(), b.clone()], &mut []).map(Some)
    }

    fn fast_cofactor(&self, a: &Bits, b: &Bits) -> Result<Option<[Bits; 2]>> {
        let mut cofactors = [[self.one(), self.zero()]];
        let gcd = self.last_remainder([a.clone(), b.clone()], &mut cofactors)?;
        // The other cofactor is b/gcd, and Euclid's is the least modulo that.
        Ok(Some([gcd, self.div_rem(&cofactors[0][0], &cofactors[0][1])?.1]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::num::{Modulus, Random};
    use crate::ring::axioms::{check_euclidean, for_seeds};
    use crate::ring::{WordResidues, euclid};

    const BINARY: BinaryPolys<'_> = BinaryPolys(Budget::UNLIMITED);

    /// Some words are zero or short, which makes for large quotients.
    fn draw(random: &mut Random, words: u64) -> Bits {
        let word = |random: &mut Random| (random.word() >> random.below(64)) * random.below(4).min(1);
        Bits::new((0..random.below(words)).map(|_| word(random)).collect())
    }

    #[test]
    fn is_euclidean() {
        for words in [2, 5, 300] {
            check_euclidean(&BINARY, |random| Ok(draw(random, words)));
        }
    }

    #[test]
    fn matches_a_word_for_each_coefficient() {
        let polys = PolyRing::new(WordResidues::new(Modulus::new(2), Budget::UNLIMITED));
        for_seeds(200, |random| {
            let (a, b) = (draw(random, 9), BINARY.add(&draw(random, 6), &Bits::x())?);
            let (f, g) = (polys.unpacked(&a), polys.unpacked(&b));
            assert_eq!(BINARY.mul(&a, &b)?, polys.packed(&polys.mul(&f, &g)?));
            let (mut row, mut next) = ([f, polys.one()], [g, Poly::ZERO]);
            while !next[0].is_zero() {
                let (quotient, remainder) = polys.divide(&row[0], &next[0])?;
                let after = [remainder, polys.sub(&row[1], &polys.mul(&quotient, &next[1])?)?];
                row = std::mem::replace(&mut next, after);
            }
            assert_eq!(euclid::gcd_cofactor(&BINARY, &a, &b)?, row.map(|f| polys.packed(&f)));
            Ok(())
        });
    }
}
