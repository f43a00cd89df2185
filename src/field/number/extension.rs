//! A primitive element of K[y]/(g), from traces of its powers modulo word primes.

use super::element::Algebraic;
use super::field::NumberField;
use super::order::Image;
use super::size::{least_scale, root_bits};
use crate::error::{Error, Result};
use crate::num::Int;
use crate::poly::composed::power_sums;
use crate::poly::integer::{self, IntPoly};
use crate::poly::{Lifter, Poly};
use crate::ring::{Field, Ring, euclid};

/// A field with a root adjoined. Its generator is `scale·root + shift·old_generator`.
#[derive(Clone, Debug)]
pub(crate) struct Extension {
    pub(crate) modulus: Vec<Int>,
    pub(crate) old_generator: Algebraic,
    pub(crate) root: Algebraic,
    pub(crate) scale: Int,
    pub(crate) shift: Int,
}

/// An algebraic integer `θ = scale·y + shift·t` that generates the algebra K[y]/(g).
pub(super) struct Primitive {
    /// Its characteristic polynomial `M`, which is squarefree.
    pub(super) modulus: IntPoly,
    /// `t·M′(θ)`, as a polynomial in `θ`.
    old_generator: Vec<Int>,
    pub(super) scale: Int,
    pub(super) shift: Int,
}

impl NumberField<'_> {
    /// Adjoins a root of `g`, which is monic and irreducible.
    pub(crate) fn extend(&self, g: &Poly<Algebraic>) -> Result<Extension> {
        if let [constant, _] = g.coefficients() {
            let (modulus, old_generator) = (self.modulus().to_vec(), self.generator());
            return Ok(Extension {
                modulus,
                old_generator,
                root: constant.neg(),
                scale: Int::ZERO,
                shift: Int::ONE,
            });
        }
        let Primitive { modulus, old_generator, scale, shift } = self.primitive(g)?;
        let larger = NumberField::new(modulus.coefficients(), self.budget);
        let old_generator = larger.div(&larger.element(old_generator, Int::ONE)?, &larger.different()?)?;
        let multiple = larger.sub(&larger.generator(), &larger.mul(&larger.int(&shift), &old_generator)?)?;
        let root = larger.div(&multiple, &larger.int(&scale))?;
        Ok(Extension { modulus: modulus.into_coefficients(), old_generator, root, scale, shift })
    }

    /// For a monic squarefree `g` that is not constant.
    pub(super) fn primitive(&self, g: &Poly<Algebraic>) -> Result<Primitive> {
        let (degree, budget) = (self.degree() * g.degree(), self.budget);
        let (mut demands, mut sizes) = (Vec::new(), Vec::new());
        for (c, weight) in g.coefficients().iter().zip((1..=g.degree() as u64).rev()) {
            let size = self.size(c)?;
            demands.extend(size.demands.into_iter().map(|(own, number)| (own * weight, number)));
            sizes.push(size.bits);
        }
        let scale = least_scale(demands, budget)?;
        let mut scaled = g.coefficients().to_vec();
        for (k, c) in scaled.iter_mut().rev().enumerate() {
            *c = self.mul(c, &self.int(&scale.pow(k as u64, budget)?))?;
        }
        let (mut lifter, mut bits, mut tries) = (Lifter::new(), 0.0, 0);
        for image in self.order.images(budget) {
            let image = image?;
            let Some(scaled) = image.of_all(&scaled) else { continue };
            let shift = |tries: usize| Int::from(tries.div_ceil(2)) * if tries % 2 == 1 { 1 } else { -1 };
            let (polys, old) = (image.ring.polys(), self.generator_bits());
            let root = (root_bits(&sizes) + scale.log2()).max(old + shift(tries).log2()) + 1.0;
            let needed =
                degree as f64 * (root + (1.0 + (-root).exp2()).log2()) + old + (degree as f64).log2() + 2.0;
            Int::reserve_bits(needed * degree as f64, budget)?;
            let [modulus, generator] = traces(&image, &scaled, shift(tries).residue(&image.prime))?;
            if bits == 0.0 && euclid::gcd(polys, &modulus, &polys.derivative(&modulus)?)?.degree() > 0 {
                tries += 1;
                if tries > 8 + degree * degree {
                    return Err(Error::domain("the polynomial has a repeated root"));
                }
                continue;
            }
            lifter.absorb(
                &image.prime,
                &[modulus.into_coefficients(), polys.padded(&generator, degree)].concat(),
                budget,
            )?;
            bits += 61.0;
            if bits > needed {
                let (modulus, old_generator) = lifter.values().split_at(degree + 1);
                let (modulus, old_generator) =
                    (integer::ring(budget).poly(modulus.to_vec()), old_generator.to_vec());
                return Ok(Primitive { modulus, old_generator, scale, shift: shift(tries) });
            }
        }
        Err(Error::out_of_primes())
    }
}

/// Multiplies the element of K[y]/(g) with the rising coefficients `a` by `scale·y + shift·t`.
pub(super) fn times_linear(
    image: &Image,
    a: &mut [Poly<u64>],
    g: &[Poly<u64>],
    [scale, shift]: [u64; 2],
) -> Result<()> {
    let (ring, polys) = (&image.ring, image.ring.polys());
    let (top, step) = (polys.neg(&a[a.len() - 1]), polys.poly(vec![0, shift]));
    ring.budget().poll()?;
    for k in (0..a.len()).rev() {
        let mut raised = polys.mul(&top, &g[k])?;
        if k > 0 {
            raised = polys.add(&raised, &a[k - 1])?;
        }
        a[k] = ring.reduce(&polys.add(&polys.scale(&raised, &scale)?, &polys.mul(&a[k], &step)?)?)?;
    }
    Ok(())
}

/// The characteristic polynomial `M` of `θ = y + shift·t` in K[y]/(g), and `t·M′(θ)`.
fn traces(image: &Image, g: &[Poly<u64>], shift: u64) -> Result<[Poly<u64>; 2]> {
    let (ring, polys, words) = (&image.ring, image.ring.polys(), &image.ring.polys().base);
    let (n, d) = (ring.modulus().degree(), g.len() - 1);
    let below = power_sums(words, ring.modulus().coefficients(), 2 * n)?;
    // The traces of t^i·y^j, for i up to n.
    let form = |sum: &Poly<u64>| (0..=n).map(|i| words.dot(sum.coefficients(), &below[i..])).collect();
    let forms: Vec<Vec<u64>> = power_sums(ring, g, d)?.iter().map(form).collect::<Result<_>>()?;
    let mut power = vec![ring.zero(); d];
    power[0] = ring.one();
    let mut sums = [Vec::new(), Vec::new()];
    for _ in 0..=n * d {
        for (offset, sums) in sums.iter_mut().enumerate() {
            let mut terms =
                power.iter().zip(&forms).map(|(c, form)| words.dot(c.coefficients(), &form[offset..]));
            sums.push(terms.try_fold(0, |sum, term| words.add(&sum, &term?))?);
        }
        times_linear(image, &mut power, g, [1, shift])?;
    }
    let [plain, mut weighted] = sums;
    let mut modulus = vec![1; n * d + 1];
    for k in 1..=n * d {
        let sum = words.dot(&modulus[n * d + 1 - k..], &plain[1..])?;
        modulus[n * d - k] = words.div(&words.neg(&sum), &(k as u64))?;
    }
    // Σ t·M(x)/(x − θ) over the conjugates is the polynomial part of M(x)·Σ Tr(t·θ^k)/x^(k + 1).
    weighted.pop();
    weighted.reverse();
    let modulus = polys.poly(modulus);
    let generator = polys.mul(&modulus, &polys.poly(weighted))?.shifted_down(n * d);
    Ok([modulus, generator])
}
