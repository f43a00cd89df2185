//! Zippel's sparse interpolation of a polynomial from its images in one main variable.
//!
//! Variables are recovered one at a time. The terms known so far are assumed to be all there are, so
//! images along a geometric progression give their coefficients by a Vandermonde system. That holds for
//! most points but not all: results are probable, and callers must check them.

use super::layout::Words;
use super::ring::SparseRing;
use super::terms::Sparse;
use crate::error::Result;
use crate::num::Random;
use crate::poly::dense::{Poly, PolyRing};
use crate::ring::{Field, Ring};

/// Unlucky values of one variable after which an interpolation is given up.
const MISSES: usize = 4;

/// The `count` points `start[k]·ratio[k]^i`. Both lists hold 1 for the main and the free variable.
pub(crate) struct Progression<E> {
    pub(crate) start: Vec<E>,
    pub(crate) ratio: Vec<E>,
    pub(crate) count: usize,
    /// A variable whose value is chosen later, once for all the points.
    pub(crate) free: Option<usize>,
}

/// A polynomial known only by its images in the main variable, which must be scaled consistently.
pub(crate) trait BlackBox<E> {
    /// The work that the images along one progression share.
    type Prepared;

    fn prepare(&self, points: &Progression<E>) -> Result<Self::Prepared>;

    /// The image at each point, with `value` for the free variable; `None` if a point is unlucky.
    fn images(&self, prepared: &Self::Prepared, value: &E) -> Result<Option<Vec<Poly<E>>>>;
}

pub(crate) struct Interpolator<'a, F: Field, B> {
    pub(crate) ring: &'a SparseRing<F>,
    pub(crate) source: &'a B,
    pub(crate) main: usize,
}

impl<F: Field, B: BlackBox<F::Elem>> Interpolator<'_, F, B> {
    /// The polynomial, given bounds on its degrees; `None` after bad luck.
    pub(crate) fn interpolate(&self, bounds: &[u64], random: &mut Random) -> Result<Option<Sparse<F::Elem>>> {
        let (ring, one) = (self.ring, self.ring.base.one());
        let mut anchor = random_point(ring, random)?;
        anchor[self.main] = one.clone();
        let ratio = vec![one.clone(); ring.vars];
        let first =
            self.source.prepare(&Progression { start: anchor.clone(), ratio, count: 1, free: None })?;
        let Some(image) = self.source.images(&first, &one)?.and_then(|mut images| images.pop()) else {
            return Ok(None);
        };
        let mut known = ring.of_dense(&image, self.main);
        for var in (0..ring.vars).filter(|&var| var != self.main && bounds[var] > 0) {
            let Some(more) = self.recover(&known, var, bounds[var], &anchor, random)? else {
                return Ok(None);
            };
            known = more;
        }
        Ok(Some(known))
    }

    /// The coefficients, if the monomials are among those of `shape`, in the order of its terms.
    pub(crate) fn fit<T>(&self, shape: &Sparse<T>, random: &mut Random) -> Result<Option<Vec<F::Elem>>> {
        let anchor = random_point(self.ring, random)?;
        let Some((system, prepared)) = self.prepare(shape, None, &anchor, random)? else { return Ok(None) };
        self.solve(&system, &prepared, &self.ring.base.one())
    }

    /// Extends `known`, in which `var` has its value at the anchor, by Newton's interpolation in `var`.
    fn recover(
        &self,
        known: &Sparse<F::Elem>,
        var: usize,
        bound: u64,
        anchor: &[F::Elem],
        random: &mut Random,
    ) -> Result<Option<Sparse<F::Elem>>> {
        let (field, polys) = (&self.ring.base, PolyRing::new(self.ring.base.clone()));
        let Some((system, prepared)) = self.prepare(known, Some(var), anchor, random)? else {
            return Ok(None);
        };
        // Row k holds the coefficients of var^k, one for each known term.
        let mut rows = vec![known.coefficients().to_vec()];
        let (mut vanishing, mut misses) = (linear(&polys, &anchor[var]), 0);
        while rows.len() as u64 <= bound {
            field.budget().poll()?;
            field.budget().reserve_items((rows.len() * known.len()) as u64, size_of::<F::Elem>())?;
            let value = field.random(random)?;
            let weight = field.inverse(&polys.evaluate(&vanishing, &value)?)?;
            let Some((weight, mut errors)) = weight.zip(self.solve(&system, &prepared, &value)?) else {
                misses += 1;
                if misses > MISSES + rows.len() / 8 {
                    return Ok(None);
                }
                continue;
            };
            let mut power = field.neg(&field.one());
            for row in &rows {
                field.add_scaled(&mut errors, &power, row)?;
                power = field.mul(&power, &value)?;
            }
            if errors.iter().all(|error| field.is_zero(error)) {
                break;
            }
            rows.push(vec![field.zero(); known.len()]);
            for (row, c) in rows.iter_mut().zip(vanishing.coefficients()) {
                field.add_scaled(row, &field.mul(c, &weight)?, &errors)?;
            }
            vanishing = polys.mul(&vanishing, &linear(&polys, &value))?;
        }
        let cells =
            (0..).zip(rows).flat_map(|(e, row)| row.into_iter().enumerate().map(move |cell| (e, cell)));
        let terms = cells.filter(|(_, (_, c))| !field.is_zero(c)).map(|(exponent, (term, c))| {
            let mut exponents: Words = known.exponents(term).collect();
            exponents[var] = exponent;
            (exponents, c)
        });
        self.ring.collect(terms).map(Some)
    }

    /// Chooses a progression in the variables of `shape`. The others stay at the anchor.
    fn prepare<T>(
        &self,
        shape: &Sparse<T>,
        free: Option<usize>,
        anchor: &[F::Elem],
        random: &mut Random,
    ) -> Result<Option<Stage<F::Elem, B::Prepared>>> {
        let (ring, one) = (self.ring, self.ring.base.one());
        let (mut start, mut ratio) = (anchor.to_vec(), vec![one.clone(); ring.vars]);
        let mut nodes = vec![one.clone(); shape.len()];
        for var in 0..ring.vars {
            if var == self.main || Some(var) == free {
                start[var] = one.clone();
            } else if shape.degree(var) > 0 {
                ratio[var] = random_unit(&ring.base, random)?;
                start[var] = ratio[var].clone();
                nodes = ring.times_powers(shape, var, &ratio[var], nodes)?;
            }
        }
        let mut groups = vec![Vec::new(); shape.degree(self.main) as usize + 1];
        shape.column(self.main).enumerate().for_each(|(term, power)| groups[power as usize].push(term));
        let largest = groups.iter().map(Vec::len).max().unwrap_or(0);
        // A spare point tests the shape, unless it is that of a first image, which has no other variable.
        let count = largest + usize::from(ratio.iter().any(|r| *r != one) || free.is_none());
        let polys = PolyRing::new(ring.base.clone());
        let blocks = groups.into_iter().map(|terms| Vandermonde::new(&polys, terms, &nodes));
        let Some(system) = blocks.collect::<Result<Option<_>>>()? else { return Ok(None) };
        Ok(Some((system, self.source.prepare(&Progression { start, ratio, count, free })?)))
    }

    fn solve(
        &self,
        system: &[Vandermonde<F::Elem>],
        prepared: &B::Prepared,
        value: &F::Elem,
    ) -> Result<Option<Vec<F::Elem>>> {
        let (field, polys) = (&self.ring.base, PolyRing::new(self.ring.base.clone()));
        let Some(images) = self.source.images(prepared, value)? else { return Ok(None) };
        let mut solution = vec![field.zero(); system.iter().map(|block| block.unknowns.len()).sum()];
        for (power, block) in system.iter().enumerate() {
            let values: Vec<_> = images.iter().map(|image| polys.coefficient(image, power)).collect();
            if !block.solve(&polys, &values, &mut solution)? {
                return Ok(None);
            }
        }
        Ok(images.iter().all(|image| image.len() <= system.len()).then_some(solution))
    }
}

/// A system for each power of the main variable, and the black box's work for their points.
type Stage<E, P> = (Vec<Vandermonde<E>>, P);

/// The equations `values[i] = Σ c·node^(i + 1)`, solved in quadratic time and linear space.
pub(crate) struct Vandermonde<E> {
    /// The product of the `z − node`.
    master: Poly<E>,
    unknowns: Vec<Unknown<E>>,
}

struct Unknown<E> {
    term: usize,
    node: E,
    /// The inverse of `node·master′(node)`.
    weight: E,
}

impl<E: Clone> Vandermonde<E> {
    /// `None` if two of the terms have one node.
    pub(crate) fn new<F: Field<Elem = E>>(
        polys: &PolyRing<F>,
        terms: Vec<usize>,
        nodes: &[E],
    ) -> Result<Option<Self>> {
        let factors: Vec<_> = terms.iter().map(|&term| linear(polys, &nodes[term])).collect();
        let master = polys.product_of(&factors)?;
        let slope = polys.shifted_up(&polys.derivative(&master)?, 1);
        let unknowns = terms.into_iter().map(|term| {
            let weight = polys.base.inverse(&polys.evaluate(&slope, &nodes[term])?)?;
            Ok(weight.map(|weight| Unknown { term, node: nodes[term].clone(), weight }))
        });
        Ok(unknowns.collect::<Result<Option<_>>>()?.map(|unknowns| Self { master, unknowns }))
    }

    /// Fills in this system's part of `solution`, unless the spare value contradicts it.
    pub(crate) fn solve<F: Field<Elem = E>>(
        &self,
        polys: &PolyRing<F>,
        values: &[E],
        solution: &mut [E],
    ) -> Result<bool> {
        let (field, master) = (&polys.base, self.master.coefficients());
        if values.len() >= master.len() && !field.is_zero(&field.dot(master, values)?) {
            return Ok(false);
        }
        let numerator = (1..master.len()).map(|k| field.dot(&master[k..], values));
        let numerator = polys.poly(numerator.collect::<Result<_>>()?);
        for Unknown { term, node, weight } in &self.unknowns {
            solution[*term] = field.mul(&polys.evaluate(&numerator, node)?, weight)?;
        }
        Ok(true)
    }
}

fn linear<F: Field>(polys: &PolyRing<F>, root: &F::Elem) -> Poly<F::Elem> {
    polys.poly(vec![polys.base.neg(root), polys.base.one()])
}

fn random_unit<F: Field>(field: &F, random: &mut Random) -> Result<F::Elem> {
    let value = field.random(random)?;
    Ok(if field.is_zero(&value) { field.one() } else { value })
}

/// A point with no zero coordinate.
pub(crate) fn random_point<F: Field>(ring: &SparseRing<F>, random: &mut Random) -> Result<Vec<F::Elem>> {
    (0..ring.vars).map(|_| random_unit(&ring.base, random)).collect()
}
