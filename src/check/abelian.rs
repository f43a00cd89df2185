//! Isomorphisms between quotients of ZZ^n.

use super::algebra::Poly;
use super::euclid::Euclidean;
use super::format::Proof;
use super::goals::{Goal, Session, wrong_proof};
use super::matrices::{Matrix, pivots, transposed, width};
use super::reader::Reader;
use super::text::{arguments, children, exactly, is_word, parse, require};
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};
use crate::num::Int;

/// The orders of a sum of cyclic groups, with 0 for ZZ.
pub(super) fn orders(group: &Expr, budget: &Budget) -> Result<Vec<Int>> {
    let parts = children(group);
    let inner = |part: &Expr| with_stack(|| orders(part, budget));
    budget.poll()?;
    let orders = match group.node() {
        _ if is_word(group, "ZZ") => vec![Int::ZERO],
        Node::Call(name, _) if name == "abelian" => {
            parts.iter().map(|n| Reader::integer(n, budget)).collect::<Result<_>>()?
        }
        Node::Div(..) if is_word(&parts[0], "ZZ") => vec![Reader::integer(&parts[1], budget)?],
        Node::Mul(_) => parts.iter().map(inner).collect::<Result<Vec<_>>>()?.concat(),
        Node::Pow(..) => {
            let (base, count) =
                (inner(&parts[0])?, Reader::integer(&parts[1], budget)?.to_u64().unwrap_or(u64::MAX));
            let length = budget.reserve_items(count.saturating_mul(base.len() as u64), 1 << 16)?;
            budget.reserve(count as f64 * base.iter().map(|n| n.bits() as f64).sum::<f64>())?;
            base.iter().cycle().take(length).cloned().collect()
        }
        _ => return Err(Error::domain("the checker does not know this group")),
    };
    Ok(orders.iter().map(Int::abs).collect())
}

pub(super) struct Quotient {
    rank: usize,
    relations: Matrix,
    is_sum: bool,
}

impl Quotient {
    pub(super) fn of(group: &Expr, ring: &mut Reader<'_>) -> Result<Self> {
        let parts = children(group);
        if let (Node::Div(..), [cover, rows]) = (group.node(), &parts[..])
            && matches!(rows.node(), Node::List(_))
        {
            let (mut quotient, rows) = (with_stack(|| Self::of(cover, ring))?, ring.matrix(rows)?);
            require(rows.iter().all(|row| row.len() == quotient.rank), "a relation has the wrong length")?;
            require(rows.iter().flatten().all(|c| c.as_integer().is_some()), "a relation is not over ZZ")?;
            quotient.relations.extend(rows);
            return Ok(Self { is_sum: false, ..quotient });
        }
        let (orders, mut relations) = (orders(group, ring.budget())?, Vec::new());
        for (k, (mut row, order)) in ring.identity(orders.len())?.into_iter().zip(&orders).enumerate() {
            row[k] = ring.algebra.constant(order.clone())?;
            relations.extend((!order.is_zero()).then_some(row));
        }
        Ok(Self { rank: orders.len(), relations, is_sum: true })
    }
}

impl Session<'_> {
    /// Whether each row is zero in the group.
    fn vanish(&mut self, ring: &mut Reader<'_>, group: &Quotient, rows: Matrix) -> Result<bool> {
        let basis = match pivots(&group.relations) {
            Some(_) => group.relations.clone(),
            None => self.hermite(ring, &group.relations)?.swap_remove(1),
        };
        let columns = pivots(&basis).unwrap_or_default();
        for mut row in rows {
            self.budget.poll()?;
            for (relation, &j) in basis.iter().zip(&columns) {
                let Some(count) = Euclidean::Integers.quotient(ring, &row[j], &relation[j])? else {
                    return Ok(false);
                };
                for (c, d) in row.iter_mut().zip(relation).filter(|_| !count.is_zero()) {
                    *c = ring.algebra.sub(std::mem::take(c), &ring.algebra.mul(&count, d)?)?;
                }
            }
            if !row.iter().all(Poly::is_zero) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn agree(&mut self, ring: &mut Reader<'_>, group: &Quotient, a: Matrix, b: &[Vec<Poly>]) -> Result<bool> {
        let difference = |(a, b): (Vec<Poly>, &Vec<Poly>)| {
            a.into_iter().zip(b).map(|(a, b)| ring.algebra.sub(a, b)).collect()
        };
        let rows = a.into_iter().zip(b).map(difference).collect::<Result<_>>()?;
        self.vanish(ring, group, rows)
    }

    /// The image of each generator, as a row, if the matrix respects the relations.
    fn images(&mut self, ring: &mut Reader<'_>, matrix: &Expr, [from, to]: [&Quotient; 2]) -> Result<Matrix> {
        let m = ring.matrix(matrix)?;
        let is_integral = m.iter().flatten().all(|c| c.as_integer().is_some());
        require(
            is_integral && m.len() == to.rank && m.iter().all(|row| row.len() == from.rank),
            "a matrix does not fit its groups",
        )?;
        let images = if m.is_empty() { vec![Vec::new(); from.rank] } else { transposed(&m) };
        let relations = ring.matrix_product(&from.relations, &images)?;
        require(self.vanish(ring, to, relations)?, "a map does not respect the relations").map(|()| images)
    }

    pub(super) fn abelian_isomorphism(
        &mut self,
        goal: &str,
        groups: [Quotient; 2],
        answer: &Expr,
    ) -> Result<String> {
        let (ring, [a, b]) = (&mut Reader::new(self.budget), &groups);
        let [matrix, source, target] = exactly(arguments(answer, "homomorphism").unwrap_or_default())?;
        for (group, stated) in [(a, source), (b, target)] {
            let stated = Quotient::of(&stated, ring)?;
            let is_same = stated.rank == group.rank
                && self.vanish(ring, group, stated.relations.clone())?
                && self.vanish(ring, &stated, group.relations.clone())?;
            require(is_same, "the map joins other groups")?;
        }
        let forward = self.images(ring, &matrix, [a, b])?;
        let Proof::Inverse { matrix } = self.demand(goal, Goal::Invertible)? else { return wrong_proof() };
        let back = self.images(ring, &parse(&matrix, self.budget)?, [b, a])?;
        for (group, first, second) in [(a, &forward, &back), (b, &back, &forward)] {
            let identity = ring.identity(group.rank)?;
            let round = if second.is_empty() {
                vec![vec![Poly::default(); group.rank]; group.rank]
            } else {
                ring.matrix_product(first, second)?
            };
            require(self.agree(ring, group, round, &identity)?, "the two maps are not inverse")?;
        }
        if !a.is_sum || !b.is_sum {
            return Ok("the map is an isomorphism of groups".into());
        }
        // The generators are orthogonal idempotents, and so must their images be.
        for (i, image) in forward.iter().enumerate() {
            let product =
                |other: &Vec<Poly>| image.iter().zip(other).map(|(c, d)| ring.algebra.mul(c, d)).collect();
            let products = forward.iter().map(product).collect::<Result<_>>()?;
            self.budget.poll()?;
            let mut expected = vec![vec![Poly::default(); b.rank]; a.rank];
            expected[i].clone_from(image);
            require(self.agree(ring, b, products, &expected)?, "the map does not preserve products")?;
        }
        Ok("the map is an isomorphism of rings".into())
    }

    /// The invariants above 1, and the rank of the free part.
    pub(super) fn invariants(&mut self, group: &Quotient) -> Result<(Vec<Poly>, usize)> {
        if width(&group.relations) == 0 {
            return Ok((Vec::new(), group.rank));
        }
        let d = self.smith(&mut Reader::new(self.budget), &group.relations)?.swap_remove(1);
        let entries: Vec<Poly> = d.into_iter().flatten().filter(|c| !c.is_zero()).collect();
        let free = group.rank - entries.len();
        Ok((entries.into_iter().filter(|c| *c != Poly::one()).collect(), free))
    }
}
