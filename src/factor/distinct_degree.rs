//! Kaltofen and Shoup's distinct-degree factoring, by baby steps and giant steps.
//!
//! An irreducible polynomial of degree `d` divides `x^(q^a) − x^(q^b)` exactly when `d` divides `a − b`.
//! So one giant step `a`, against all the baby steps `b`, catches a whole interval of degrees.

use super::frobenius::{self, Frobenius};
use crate::error::Result;
use crate::num::parallel;
use crate::num::thresholds::{GIANT_STEPS_PER_GCD, PARALLEL_DEGREE};
use crate::poly::{Poly, PolyRing, Quotient};
use crate::ring::{FiniteField, Ring, euclid};

/// The product of all the irreducible factors of one degree.
pub(super) struct Group<E> {
    pub(super) degree: usize,
    pub(super) product: Poly<E>,
    /// `x^q` modulo the product.
    pub(super) frobenius: Poly<E>,
}

/// The groups of a monic, squarefree, non-constant `f`, by rising degree. Takes about `n/2` products modulo `f`.
pub(super) fn groups<F: FiniteField>(polys: &PolyRing<F>, f: &Poly<F::Elem>) -> Result<Vec<Group<F::Elem>>> {
    let ring = Quotient::new(polys, f.clone())?;
    let image = frobenius::of_x(&ring)?;
    let products =
        if image == ring.reduce(&polys.x())? { vec![(1, f.clone())] } else { search(ring, &image)? };
    let group = |(degree, product)| Ok(Group { degree, frobenius: polys.rem(&image, &product)?, product });
    products.into_iter().map(group).collect()
}

type Products<E> = Vec<(usize, Poly<E>)>;

fn search<F: FiniteField>(ring: Quotient<F>, image: &Poly<F::Elem>) -> Result<Products<F::Elem>> {
    let (polys, mut rest) = (&ring.polys().clone(), ring.modulus().clone());
    let mut steps = Steps::new(ring, image)?;
    let (mut products, mut searched) = (Vec::new(), 0);
    let stride = steps.babies.len();
    while 2 * (searched + 1) <= rest.degree() {
        let remaining = (rest.degree() / 2 - searched).div_ceil(stride);
        if 5 * rest.degree() < 4 * steps.ring.modulus().degree() {
            steps.shrink(&rest)?;
        }
        // The first interval holds the most factors, so it goes alone.
        let giants =
            steps.advance(if searched == 0 { 1 } else { remaining.min(*GIANT_STEPS_PER_GCD) }, remaining)?;
        let intervals = steps.intervals(&giants)?;
        let all = intervals.iter().try_fold(polys.one(), |all, interval| steps.ring.mul(&all, interval))?;
        let mut caught = euclid::gcd(polys, &rest, &all)?;
        rest = polys.divide(&rest, &caught)?.0;
        for (giant, interval) in giants.iter().zip(&intervals) {
            if caught.degree() > 0 {
                let part = euclid::gcd(polys, &caught, interval)?;
                caught = polys.divide(&caught, &part)?.0;
                steps.separate(part, giant, searched, &mut products)?;
            }
            searched += stride;
        }
    }
    products.extend((rest.degree() > 0).then(|| (rest.degree(), rest)));
    Ok(products)
}

struct Steps<F: FiniteField> {
    ring: Quotient<F>,
    /// `x^(q^b)` for each `b` below the stride.
    babies: Vec<Poly<F::Elem>>,
    /// `x^(q^stride)`.
    first_giant: Poly<F::Elem>,
    last_giant: Option<Poly<F::Elem>>,
    /// Built when first needed, as the modulus often shrinks before then.
    leap: Option<Frobenius<F>>,
}

impl<F: FiniteField> Steps<F> {
    fn new(ring: Quotient<F>, image: &Poly<F::Elem>) -> Result<Self> {
        let n = ring.modulus().degree();
        let stride = (n / 2).isqrt().max(1);
        ring.budget().reserve_items(stride as u64, n * size_of::<F::Elem>())?;
        let step = Frobenius::new(&ring, 1, image, stride)?;
        let (mut babies, mut power) = (vec![ring.polys().x()], image.clone());
        while babies.len() < stride {
            ring.budget().poll()?;
            let next = step.apply(&power)?;
            babies.push(std::mem::replace(&mut power, next));
        }
        Ok(Self { ring, babies, first_giant: power, last_giant: None, leap: None })
    }

    /// Goes on modulo a divisor of the modulus.
    fn shrink(&mut self, divisor: &Poly<F::Elem>) -> Result<()> {
        self.ring = Quotient::new(self.ring.polys(), divisor.clone())?;
        self.leap = None;
        for power in self.babies.iter_mut().chain([&mut self.first_giant]).chain(&mut self.last_giant) {
            *power = self.ring.reduce(power)?;
        }
        Ok(())
    }

    /// The next `count` giant steps, of at most `remaining`.
    fn advance(&mut self, count: usize, remaining: usize) -> Result<Vec<Poly<F::Elem>>> {
        let mut giants = Vec::new();
        for _ in 0..count {
            let giant = match (&self.last_giant, &mut self.leap) {
                (None, _) => self.first_giant.clone(),
                (Some(last), Some(leap)) => leap.apply(last)?,
                (Some(last), leap) => leap
                    .insert(Frobenius::new(&self.ring, self.babies.len(), &self.first_giant, remaining)?)
                    .apply(last)?,
            };
            giants.push(self.last_giant.insert(giant).clone());
        }
        Ok(giants)
    }

    /// For each giant step, the product of its differences with the baby steps.
    fn intervals(&self, giants: &[Poly<F::Elem>]) -> Result<Vec<Poly<F::Elem>>> {
        let ring = &self.ring;
        let product = |giant: &Poly<F::Elem>, babies: &[Poly<F::Elem>]| {
            babies.iter().try_fold(ring.one(), |product, baby| ring.mul(&product, &ring.sub(giant, baby)?))
        };
        if ring.modulus().degree() < *PARALLEL_DEGREE {
            return giants.iter().map(|giant| product(giant, &self.babies)).collect();
        }
        let halves: [_; 2] = self.babies.split_at(self.babies.len() / 2).into();
        parallel::map(giants.len(), &|k| {
            let [low, high] = parallel::pair(&|side| product(&giants[k], halves[side]))?;
            ring.mul(&low, &high)
        })
    }

    /// Sorts by degree the factors of `part`, which lie in the interval from `searched` up to `giant`.
    fn separate(
        &self,
        mut part: Poly<F::Elem>,
        giant: &Poly<F::Elem>,
        searched: usize,
        products: &mut Products<F::Elem>,
    ) -> Result<()> {
        let polys = self.ring.polys();
        for (degree, baby) in (searched + 1..).zip(self.babies.iter().rev()) {
            if part.degree() < 2 * degree {
                break;
            }
            let product = euclid::gcd(polys, &polys.sub(giant, baby)?, &part)?;
            if product.degree() > 0 {
                part = polys.divide(&part, &product)?.0;
                products.push((degree, product));
            }
        }
        products.extend((part.degree() > 0).then(|| (part.degree(), part)));
        Ok(())
    }
}
