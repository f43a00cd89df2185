//! Hermite and Smith forms. A transform is unimodular because its inverse comes with it.

use super::algebra::Poly;
use super::euclid::Euclidean;
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::reader::Reader;
use super::text::{children, is_word, items, parse, require};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};

pub(super) type Matrix = Vec<Vec<Poly>>;

pub(super) fn width(a: &[Vec<Poly>]) -> usize {
    a.first().map_or(0, Vec::len)
}

pub(super) fn transposed(a: &[Vec<Poly>]) -> Matrix {
    (0..width(a)).map(|j| a.iter().map(|row| row[j].clone()).collect()).collect()
}

impl Reader<'_> {
    pub(super) fn identity(&self, n: usize) -> Result<Matrix> {
        self.budget().reserve((n as f64).powi(2) * size_of::<Poly>() as f64)?;
        let row = |i| (0..n).map(|j| if i == j { Poly::one() } else { Poly::default() }).collect();
        (0..n).map(|i| self.budget().poll().map(|()| row(i))).collect()
    }

    pub(super) fn matrix_product(&self, a: &[Vec<Poly>], b: &[Vec<Poly>]) -> Result<Matrix> {
        require(a.is_empty() || width(a) == b.len(), "the sizes of two matrices do not fit")?;
        self.budget().reserve(a.len() as f64 * width(b) as f64 * 1024.0)?;
        let entry = |row: &[Poly], j: usize| {
            let mut terms = row.iter().zip(b).filter(|(c, other)| !c.is_zero() && !other[j].is_zero());
            self.budget().poll()?;
            terms.try_fold(Poly::default(), |sum, (c, other)| {
                self.algebra.add(sum, &self.algebra.mul(c, &other[j])?)
            })
        };
        a.iter().map(|row| (0..width(b)).map(|j| entry(row, j)).collect()).collect()
    }
}

/// The column of each pivot, if the rows are in echelon form.
pub(super) fn pivots(h: &[Vec<Poly>]) -> Option<Vec<usize>> {
    let columns: Vec<usize> = h.iter().map_while(|row| row.iter().position(|c| !c.is_zero())).collect();
    (columns.is_sorted_by(|a, b| a < b) && h[columns.len()..].iter().flatten().all(Poly::is_zero))
        .then_some(columns)
}

impl Session<'_> {
    /// Square matrices of the given sizes, each invertible over the ring.
    fn transforms(
        ring: &mut Reader<'_>,
        kind: Euclidean,
        proof: Proof,
        sizes: &[usize],
    ) -> Result<Vec<Matrix>> {
        let Proof::Transforms { matrices } = proof else { return wrong_proof() };
        require(matrices.len() == 2 * sizes.len(), "each transform comes with its inverse")?;
        let mut transforms = Vec::new();
        for (pair, &size) in matrices.chunks(2).zip(sizes) {
            let (u, inverse) = (
                ring.matrix(&parse(&pair[0], ring.budget())?)?,
                ring.matrix(&parse(&pair[1], ring.budget())?)?,
            );
            let fits = u.len() == size
                && width(&u) == size
                && u.iter().chain(&inverse).flatten().all(|c| kind.holds(ring, c));
            require(
                fits && ring.matrix_product(&u, &inverse)? == ring.identity(size)?,
                "a transform is not unimodular",
            )?;
            transforms.push(u);
        }
        Ok(transforms)
    }

    /// `[U, H]`.
    pub(super) fn hermite(&mut self, ring: &mut Reader<'_>, m: &[Vec<Poly>]) -> Result<Vec<Matrix>> {
        let kind = ring.euclidean(m.iter().flatten())?;
        let proof = self.demand(
            &format!("the Hermite form of {}", ring.algebra.matrix_text(m)?),
            Goal::Hermite(ring, m),
        )?;
        let mut parts = Self::transforms(ring, kind, proof, &[m.len()])?;
        let h = ring.matrix_product(&parts[0], m)?;
        let columns = pivots(&h).ok_or_else(|| Error::domain("U*M is not in echelon form"))?;
        for (i, j) in columns.into_iter().enumerate() {
            let is_reduced = h[..i]
                .iter()
                .try_fold(true, |all, row| kind.is_reduced(ring, &row[j], &h[i][j]).map(|one| all && one))?;
            require(kind.is_normal(ring, &h[i][j]) && is_reduced, "a pivot or its column is not reduced")?;
        }
        parts.push(h);
        Ok(parts)
    }

    /// `[U, D, V]`.
    pub(super) fn smith(&mut self, ring: &mut Reader<'_>, m: &[Vec<Poly>]) -> Result<Vec<Matrix>> {
        let kind = ring.euclidean(m.iter().flatten())?;
        let proof = self
            .demand(&format!("the Smith form of {}", ring.algebra.matrix_text(m)?), Goal::Smith(ring, m))?;
        let mut parts = Self::transforms(ring, kind, proof, &[m.len(), width(m)])?;
        let d = ring.matrix_product(&ring.matrix_product(&parts[0], m)?, &parts[1])?;
        for (i, row) in d.iter().enumerate() {
            let is_diagonal = row
                .iter()
                .enumerate()
                .all(|(j, c)| if i == j { kind.is_normal(ring, c) } else { c.is_zero() });
            require(is_diagonal, "U*M*V is not diagonal and normalised")?;
            if i > 0 && i < row.len() {
                require(
                    kind.quotient(ring, &row[i], &d[i - 1][i - 1])?.is_some(),
                    "an entry does not divide the next",
                )?;
            }
        }
        parts.insert(1, d);
        Ok(parts)
    }

    pub(super) fn normal_form(
        &mut self,
        ring: &mut Reader<'_>,
        operator: &str,
        arguments: &[Expr],
        answer: &Expr,
    ) -> Result<String> {
        let is_hermite = operator.starts_with("hermite");
        let is_side = |option: &Expr, side: &str| {
            is_hermite
                && matches!((option.node(), &children(option)[..]), (Node::Equal(_), [key, value]) if is_word(key, "side") && is_word(value, side))
        };
        let is_mirrored = match arguments {
            [_] => false,
            [_, option] if is_side(option, "row") || is_side(option, "column") => is_side(option, "column"),
            _ => return Err(Error::domain("the checker does not know these arguments")),
        };
        let mut read =
            |matrix: &Expr| ring.matrix(matrix).map(|m| if is_mirrored { transposed(&m) } else { m });
        let (m, has_transforms) = (read(&arguments[0])?, operator.ends_with("transform"));
        let stated = if has_transforms { items(answer)? } else { vec![answer.clone()] };
        let stated = stated.iter().map(read).collect::<Result<Vec<_>>>()?;
        let vars = ring.algebra.closure(m.iter().flatten());
        require(
            vars.iter().filter(|&&var| !ring.algebra.is_scalar(var)).count() < 2,
            "the ring is not Euclidean",
        )?;
        let found = if is_hermite { self.hermite(ring, &m)? } else { self.smith(ring, &m)? };
        require(
            stated[..] == *if has_transforms { &found[..] } else { &found[1..2] },
            "the transforms give another matrix",
        )?;
        Ok(match (is_hermite, is_mirrored) {
            (true, false) => "H = U*M is in Hermite form, and U is invertible over the ring",
            (true, true) => "H = M*U is in Hermite form by columns, and U is invertible over the ring",
            (false, _) => "D = U*M*V is in Smith form, and U and V are invertible over the ring",
        }
        .into())
    }
}
