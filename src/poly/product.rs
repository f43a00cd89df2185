//! Products of coefficient lists: the ring's own kernel, else Karatsuba's method or the schoolbook's.

use crate::error::Result;
use crate::num::thresholds::KARATSUBA_LENGTH;
use crate::ring::Ring;

pub(super) fn product<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Result<Vec<R::Elem>> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.is_empty() {
        return Ok(Vec::new());
    }
    if short.len() * long.len() > 256 {
        ring.budget().poll()?;
        ring.budget().reserve_items((a.len() + b.len()) as u64, 2 * size_of::<R::Elem>())?;
    }
    if let Some(product) = ring.fast_product(a, b)? {
        return Ok(product);
    }
    if short.len() < KARATSUBA_LENGTH { schoolbook(ring, short, long) } else { karatsuba(ring, short, long) }
}

pub(super) fn schoolbook<R: Ring>(ring: &R, short: &[R::Elem], long: &[R::Elem]) -> Result<Vec<R::Elem>> {
    let length = short.len() + long.len() - 1;
    if short.len() < 8 {
        let mut product = vec![ring.zero(); length];
        for (k, c) in short.iter().enumerate().filter(|(_, c)| !ring.is_zero(c)) {
            ring.add_scaled(&mut product[k..], c, long)?;
        }
        return Ok(product);
    }
    // As dot products, so that the ring can reduce once for each coefficient.
    let reversed: Vec<R::Elem> = short.iter().rev().cloned().collect();
    let mut product = Vec::with_capacity(length);
    for k in 0..length {
        ring.budget().poll_at(k)?;
        let top = short.len() - 1;
        product.push(ring.dot(&reversed[top.saturating_sub(k)..], &long[k.saturating_sub(top)..])?);
    }
    Ok(product)
}

fn karatsuba<R: Ring>(ring: &R, short: &[R::Elem], long: &[R::Elem]) -> Result<Vec<R::Elem>> {
    let half = long.len().div_ceil(2);
    let (one, minus_one) = (ring.one(), ring.neg(&ring.one()));
    let mut result = vec![ring.zero(); short.len() + long.len() - 1];
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        ring.add_scaled(&mut result, &one, &product(ring, short, long_low)?)?;
        ring.add_scaled(&mut result[half..], &one, &product(ring, short, long_high)?)?;
        return Ok(result);
    }
    let (short_low, short_high) = short.split_at(half);
    let folded = |low: &[R::Elem], high: &[R::Elem]| -> Result<Vec<R::Elem>> {
        let mut sum = low.to_vec();
        ring.add_scaled(&mut sum, &one, high)?;
        Ok(sum)
    };
    let middle = product(ring, &folded(short_low, short_high)?, &folded(long_low, long_high)?)?;
    ring.add_scaled(&mut result[half..], &one, &middle)?;
    for (offset, part) in
        [(0, product(ring, short_low, long_low)?), (2 * half, product(ring, short_high, long_high)?)]
    {
        ring.add_scaled(&mut result[offset..], &one, &part)?;
        ring.add_scaled(&mut result[half..], &minus_one, &part)?;
    }
    Ok(result)
}
