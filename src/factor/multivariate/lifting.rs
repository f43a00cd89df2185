//! Sparse Hensel lifting over a large field: the factors regain one variable at a time.
//!
//! The factors known so far, at points of a progression, are images from which to lift in the plane of
//! the main and the next variable. Scaling each lifted factor to agree with its image fixes its leading
//! coefficient. As in Zippel's method, the known terms are assumed to be all there are, so the results
//! are probable, and callers must check them.

use super::domain::{Split, variables};
use super::plane::{Bivariate, Plane, inner_degree};
use super::recombination::{Images, recombine};
use crate::error::Result;
use crate::num::Random;
use crate::poly::sparse::interpolation::{Progression, Vandermonde, random_point};
use crate::poly::sparse::slices::Slices;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::poly::{Poly, PolyRing};
use crate::ring::{Field, Ring};

/// A polynomial, primitive in `main`, and values for its other variables.
pub(crate) struct Anchored<'a, R: Ring> {
    pub(crate) ring: &'a SparseRing<R>,
    pub(crate) f: &'a Sparse<R::Elem>,
    pub(crate) main: usize,
    pub(crate) anchor: Vec<R::Elem>,
}

impl<R: Ring> Anchored<'_, R> {
    /// The polynomial at the anchor, unless its degree falls there.
    pub(crate) fn image(&self) -> Result<Option<Poly<R::Elem>>> {
        let slices = Slices::new(self.ring, self.f, self.main, &self.at_anchor(None))?;
        let image = slices.images(&PolyRing::new(self.ring.base.clone()), &self.ring.base.one())?.pop();
        Ok(image.filter(|image| image.degree() as u64 == self.f.degree(self.main)))
    }

    fn at_anchor(&self, free: Option<usize>) -> Progression<R::Elem> {
        let (mut start, one) = (self.anchor.clone(), self.ring.base.one());
        free.into_iter().chain([self.main]).for_each(|var| start[var] = one.clone());
        Progression { start, ratio: vec![one; self.ring.vars], count: 1, free }
    }

    fn other_variables(&self) -> impl Iterator<Item = usize> {
        variables(self.f).into_iter().filter(|&var| var != self.main)
    }
}

impl<E: Clone + PartialEq, F: Field<Elem = E>> Anchored<'_, F> {
    /// Merges the monic irreducible factors of the image until they extend along every axis.
    ///
    /// The image of any true factor is a product of the results, so their number is a proved bound.
    /// For most anchors it is exact: an algebraic function that is rational in each variable is rational.
    pub(crate) fn recombined(&self, mut images: Images<E>, random: &mut Random) -> Result<Option<Images<E>>> {
        let plane = Plane::new(&self.ring.base);
        for var in self.other_variables() {
            if images.len() == 1 {
                break;
            }
            let slices = Slices::new(self.ring, self.f, self.main, &self.at_anchor(Some(var)))?;
            let f = plane.shifted(&slices.bivariate(&plane.polys, 0)?, &self.anchor[var])?;
            let Some(merged) = recombine(&plane, &f, images, random)? else { return Ok(None) };
            images = merged;
        }
        Ok(Some(images))
    }

    /// A monic guess at the factor above each of `images` but one of the highest degree, which is
    /// cheaper to find by division. Each guess has the degree of its image.
    pub(crate) fn lift(&self, mut images: Images<E>, random: &mut Random) -> Result<Split<E>> {
        let ring = self.ring;
        images.sort_by_cached_key(Poly::degree);
        images.pop();
        let mut factors: Vec<_> = images.iter().map(|image| ring.of_dense(image, self.main)).collect();
        let mut regained = Vec::new();
        for var in self.other_variables() {
            let Some(wider) = self.regain(&factors, &regained, var, random)? else { return Ok(None) };
            factors = wider;
            regained.push(var);
        }
        if factors.iter().zip(&images).any(|(g, image)| g.degree(self.main) != image.degree() as u64) {
            return Ok(None);
        }
        factors.iter().map(|factor| monic(ring, factor)).collect::<Result<_>>().map(Some)
    }

    /// Extends `factors`, in which the main and the `regained` variables occur, to `var`.
    fn regain(
        &self,
        factors: &[Sparse<E>],
        regained: &[usize],
        var: usize,
        random: &mut Random,
    ) -> Result<Split<E>> {
        let (ring, plane, one) = (self.ring, Plane::new(&self.ring.base), self.ring.base.one());
        let (mut points, ratios) = (self.at_anchor(Some(var)), random_point(ring, random)?);
        for &k in regained {
            (points.start[k], points.ratio[k]) = (ratios[k].clone(), ratios[k].clone());
        }
        let groups: Vec<_> = factors.iter().map(|factor| terms_by_power(factor, self.main)).collect();
        // A spare point tests the assumption about the terms.
        points.count = groups.iter().flatten().map(Vec::len).max().unwrap_or(0) + regained.len().min(1);
        let slices = Slices::new(ring, self.f, self.main, &points)?;
        let known =
            factors.iter().map(|g| Slices::new(ring, g, self.main, &points)?.images(&plane.polys, &one));
        let known = known.collect::<Result<Vec<_>>>()?;
        let mut samples = vec![Vec::new(); factors.len()];
        for point in 0..points.count {
            let (f, images) = (slices.bivariate(&plane.polys, point)?, known.iter().map(|all| &all[point]));
            let Some(lifted) = self.lift_in_plane(&plane, &f, images.collect(), var)? else {
                return Ok(None);
            };
            samples.iter_mut().zip(lifted).for_each(|(samples, g)| samples.push(g));
        }
        let fit = |((factor, groups), samples): ((_, _), &Vec<_>)| {
            let nodes = ring.term_values(factor, &points.ratio, vec![one.clone(); Sparse::len(factor)])?;
            self.interpolate(factor, groups, &nodes, samples, var)
        };
        factors.iter().zip(groups).zip(&samples).map(fit).collect()
    }

    /// The factors of `f` that become `images` when `var` has its value at the anchor.
    fn lift_in_plane(
        &self,
        plane: &Plane<F>,
        f: &Bivariate<E>,
        images: Vec<&Poly<E>>,
        var: usize,
    ) -> Result<Option<Vec<Bivariate<E>>>> {
        let (polys, f) = (&plane.polys, plane.shifted(f, &self.anchor[var])?);
        let mut monic = images.iter().map(|image| polys.monic(image)).collect::<Result<Vec<_>>>()?;
        let (whole, product) = (polys.monic(&plane.layer(&f, 0))?, polys.product_of(&monic)?);
        if whole.degree() as u64 != self.f.degree(self.main) || monic.iter().any(|g| g.degree() == 0) {
            return Ok(None);
        }
        let Some(cofactor) = polys.divide_exact(&whole, &product)? else { return Ok(None) };
        monic.push(cofactor);
        let Some(lifted) = plane.lift(&f, &monic, inner_degree(&f) + 1)? else { return Ok(None) };
        let Some(factors) = plane.true_factors(&f, &lifted)? else { return Ok(None) };
        let (outer, back) = (PolyRing::new(polys.clone()), polys.base.neg(&self.anchor[var]));
        let restored = |(g, image): (_, &Poly<E>)| {
            let leading = polys.coefficient(image, image.degree());
            plane.shifted(&outer.try_map(g, |c| polys.scale(c, &leading))?, &back)
        };
        factors.iter().zip(images).map(restored).collect::<Result<_>>().map(Some)
    }

    /// The polynomial with these `samples` whose terms are those of `shape` times powers of `var`.
    fn interpolate(
        &self,
        shape: &Sparse<E>,
        groups: Vec<Vec<usize>>,
        nodes: &[E],
        samples: &[Bivariate<E>],
        var: usize,
    ) -> Result<Option<Sparse<E>>> {
        let (field, polys) = (&self.ring.base, PolyRing::new(self.ring.base.clone()));
        let (mut solution, mut terms) = (vec![field.zero(); shape.len()], Vec::new());
        for (power, group) in groups.into_iter().enumerate() {
            let Some(system) = Vandermonde::new(&polys, group.clone(), nodes)? else { return Ok(None) };
            let column: Option<Vec<_>> = samples.iter().map(|g| g.coefficients().get(power)).collect();
            let Some(column) = column else { return Ok(None) };
            for exponent in 0..column.iter().map(|c| c.len()).max().unwrap_or(0) {
                field.budget().poll()?;
                let values: Vec<_> = column.iter().map(|c| polys.coefficient(c, exponent)).collect();
                if values.iter().all(|value| field.is_zero(value)) {
                    continue;
                }
                if !system.solve(&polys, &values, &mut solution)? {
                    return Ok(None);
                }
                for &term in group.iter().filter(|&&term| !field.is_zero(&solution[term])) {
                    let mut exponents: Vec<u64> = shape.exponents(term).collect();
                    exponents[var] = exponent as u64;
                    terms.push((exponents, solution[term].clone()));
                }
                field.budget().reserve_items(terms.len() as u64, 8 * shape.vars() + size_of::<E>())?;
            }
        }
        self.ring.collect(terms).map(Some)
    }
}

/// For each power of `var`, the positions of the terms that have it.
fn terms_by_power<E>(f: &Sparse<E>, var: usize) -> Vec<Vec<usize>> {
    let mut groups = vec![Vec::new(); f.degree(var) as usize + 1];
    (0..f.len()).for_each(|term| groups[f.exponent(term, var) as usize].push(term));
    groups
}

pub(super) fn monic<F: Field>(ring: &SparseRing<F>, f: &Sparse<F::Elem>) -> Result<Sparse<F::Elem>> {
    f.leading().map_or_else(|| Ok(f.clone()), |leading| ring.scale(f, &ring.base.reciprocal(leading)?))
}
