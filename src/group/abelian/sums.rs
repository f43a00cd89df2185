//! Direct sums of cyclic groups: their reduced form, and their ring isomorphisms. No integer is factored.
//!
//! A sum is the list of its orders, in which 0 stands for ZZ. By the Chinese remainder theorem, a ring
//! isomorphism cuts each summand into coprime pieces, and puts each piece into one summand of the target.

use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::Matrix;
use crate::num::Int;

/// The invariant factors, by exchanging neighbours for their gcd and lcm.
pub(crate) fn reduced(orders: &[Int], budget: &Budget) -> Result<Vec<Int>> {
    let mut finite: Vec<&Int> = orders.iter().filter(|order| !order.is_zero()).collect();
    let free = orders.len() - finite.len();
    finite.sort();
    let mut chain = Vec::<Int>::new();
    for order in finite {
        chain.push(order.clone());
        let mut i = chain.len() - 1;
        while i > 0 && !chain[i].is_one() {
            budget.poll()?;
            let gcd = chain[i - 1].gcd(&chain[i], budget)?;
            if gcd == chain[i - 1] {
                break;
            }
            chain[i] = chain[i - 1].times(&chain[i].divide(&gcd, budget)?.0, budget)?;
            // The gcd divides every term equal to the last one, so it passes them all at once.
            let passed = std::mem::replace(&mut chain[i - 1], gcd);
            let first = chain[..i - 1].partition_point(|term| *term < passed);
            chain.swap(first, i - 1);
            i = first;
        }
        if chain[i].is_one() {
            chain.remove(i);
        }
    }
    Ok(chain.into_iter().chain(std::iter::repeat_n(Int::ZERO, free)).collect())
}

/// The greatest divisor of a positive `n` that is coprime to `other`.
pub(crate) fn coprime_part(n: &Int, other: &Int, budget: &Budget) -> Result<Int> {
    let (mut rest, mut common) = (n.clone(), n.gcd(other, budget)?);
    while !common.is_one() {
        budget.poll()?;
        rest = rest.divide(&common, budget)?.0;
        common = rest.gcd(&common.times(&common, budget)?, budget)?;
    }
    Ok(rest)
}

/// The residue modulo `n` that is 1 modulo `piece` and 0 modulo `n/piece`, if those two are coprime.
pub(crate) fn idempotent(piece: &Int, n: &Int, budget: &Budget) -> Result<Option<Int>> {
    if n.is_zero() {
        return Ok(Some(Int::ONE));
    }
    let cofactor = n.divide(piece, budget)?.0;
    let inverse = cofactor.divide(piece, budget)?.1.inverse_mod(piece, budget)?;
    inverse.map(|inverse| inverse.times(&cofactor, budget)).transpose()
}

/// A factor ZZ/order that a summand of the source and one of the target have in common.
struct Piece {
    from: usize,
    to: usize,
    order: Int,
}

/// A ring isomorphism between two sums, with its inverse.
pub(crate) struct Isomorphism {
    pub(crate) forward: Matrix<Int>,
    pub(crate) backward: Matrix<Int>,
}

impl Isomorphism {
    /// The one that Seroul's exchanges compose to, if the sums are isomorphic.
    ///
    /// For each prime the exchanges sort its exponents, and never swap equal ones. So the k-th summand
    /// with a given prime power meets the k-th such summand of the target, which gcds find directly.
    pub(crate) fn between(source: &[Int], target: &[Int], budget: &Budget) -> Result<Option<Self>> {
        budget.reserve(source.len() as f64 * target.len() as f64 * (8 * size_of::<Int>()) as f64)?;
        let (mut pieces, mut unfilled) = (Vec::new(), target.to_vec());
        for (from, order) in source.iter().enumerate() {
            let mut rest = order.clone();
            for (to, room) in unfilled.iter_mut().enumerate().filter(|(_, room)| !room.is_one()) {
                if rest.is_one() {
                    break;
                }
                budget.poll()?;
                let order = if rest == *room {
                    *room = Int::ONE;
                    std::mem::replace(&mut rest, Int::ONE)
                } else if rest.is_zero() || room.is_zero() {
                    continue;
                } else {
                    let order = common_piece(&rest, room, budget)?;
                    if order.is_one() {
                        continue;
                    }
                    (rest, *room) = (rest.divide(&order, budget)?.0, room.divide(&order, budget)?.0);
                    order
                };
                pieces.push(Piece { from, to, order });
            }
            if !rest.is_one() {
                return Ok(None);
            }
        }
        if unfilled.iter().all(Int::is_one) {
            Self::of_pieces(&pieces, source, target, budget)
        } else {
            Ok(None)
        }
    }

    /// The ring isomorphism that has this reduced matrix, if there is one.
    pub(super) fn of_matrix(
        matrix: &Matrix<Int>,
        source: &[Int],
        target: &[Int],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (mut pieces, mut unused, mut unfilled) = (Vec::new(), source.to_vec(), target.to_vec());
        for (to, row) in matrix.rows().enumerate() {
            for (from, entry) in row.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
                budget.poll()?;
                let order = unused[from].gcd(&unfilled[to], budget)?.gcd(&(entry - 1), budget)?;
                for rest in [&mut unused[from], &mut unfilled[to]] {
                    *rest = match (rest.is_zero(), order.is_zero()) {
                        (_, true) => Int::ONE,
                        (true, false) => return Ok(None),
                        _ => rest.divide(&order, budget)?.0,
                    };
                }
                pieces.push(Piece { from, to, order });
            }
        }
        if !unused.iter().chain(&unfilled).all(Int::is_one) {
            return Ok(None);
        }
        Ok(Self::of_pieces(&pieces, source, target, budget)?.filter(|found| found.forward == *matrix))
    }

    /// The pieces multiply to the orders on both sides. They must also be coprime within each summand.
    fn of_pieces(pieces: &[Piece], source: &[Int], target: &[Int], budget: &Budget) -> Result<Option<Self>> {
        let bits = |piece: &Piece| (source[piece.from].bits() + target[piece.to].bits()) as f64;
        Int::reserve_bits(pieces.iter().map(bits).sum(), budget)?;
        let zero = |height, width| Matrix::from_rows(width, vec![vec![Int::ZERO; width]; height]);
        let (mut forward, mut backward) =
            (zero(target.len(), source.len()), zero(source.len(), target.len()));
        for Piece { from, to, order } in pieces {
            budget.poll()?;
            let pair =
                idempotent(order, &target[*to], budget)?.zip(idempotent(order, &source[*from], budget)?);
            let Some(pair) = pair else { return Ok(None) };
            (forward[*to][*from], backward[*from][*to]) = pair;
        }
        Ok(Some(Self { forward, backward }))
    }
}

/// The product of the prime powers that divide both numbers exactly.
fn common_piece(a: &Int, b: &Int, budget: &Budget) -> Result<Int> {
    let gcd = a.gcd(b, budget)?;
    if gcd.is_one() {
        return Ok(gcd);
    }
    let piece = coprime_part(&gcd, &a.divide(&gcd, budget)?.0, budget)?;
    coprime_part(&piece, &b.divide(&gcd, budget)?.0, budget)
}
