//! Montgomery's curves `By² = x³ + Ax² + x`, on which multiples of a point need only `x`.

use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::montgomery::Arithmetic;

/// The abscissa `x/z`, shared by a point and its opposite.
#[derive(Clone)]
pub(super) struct Point<R> {
    pub(super) x: R,
    pub(super) z: R,
}

pub(super) struct Curve<'a, A: Arithmetic> {
    pub(super) ring: &'a A,
    /// `(A + 2)/4`.
    pub(super) coefficient: A::Residue,
}

impl<A: Arithmetic> Curve<'_, A> {
    pub(super) fn double(&self, p: &Point<A::Residue>) -> Result<Point<A::Residue>> {
        let ring = self.ring;
        let (plus, minus) = (ring.square(&ring.add(&p.x, &p.z))?, ring.square(&ring.sub(&p.x, &p.z))?);
        let gap = ring.sub(&plus, &minus);
        let z = ring.mul(&gap, &ring.add(&minus, &ring.mul(&self.coefficient, &gap)?))?;
        Ok(Point { x: ring.mul(&plus, &minus)?, z })
    }

    /// `p + q`, given `p − q`.
    pub(super) fn add(
        &self,
        p: &Point<A::Residue>,
        q: &Point<A::Residue>,
        difference: &Point<A::Residue>,
    ) -> Result<Point<A::Residue>> {
        let sum = self.add_affine(p, q, &difference.x)?;
        Ok(Point { x: self.ring.mul(&sum.x, &difference.z)?, z: sum.z })
    }

    /// `p + q`, given the abscissa of `p − q`.
    fn add_affine(
        &self,
        p: &Point<A::Residue>,
        q: &Point<A::Residue>,
        x: &A::Residue,
    ) -> Result<Point<A::Residue>> {
        let ring = self.ring;
        let u = ring.mul(&ring.sub(&p.x, &p.z), &ring.add(&q.x, &q.z))?;
        let v = ring.mul(&ring.add(&p.x, &p.z), &ring.sub(&q.x, &q.z))?;
        Ok(Point { x: ring.square(&ring.add(&u, &v))?, z: ring.mul(x, &ring.square(&ring.sub(&u, &v))?)? })
    }

    /// A positive multiple of the point of abscissa `x`, by Montgomery's ladder.
    pub(super) fn multiple(&self, x: &A::Residue, k: &Int, budget: &Budget) -> Result<Point<A::Residue>> {
        let mut low = Point { x: x.clone(), z: self.ring.encode(&Int::ONE)? };
        let mut high = self.double(&low)?;
        for bit in (0..k.bits() - 1).rev() {
            budget.poll_at(bit as usize)?;
            let middle = self.add_affine(&low, &high, x)?;
            (low, high) =
                if k.bit(bit) { (middle, self.double(&high)?) } else { (self.double(&low)?, middle) };
        }
        Ok(low)
    }
}
