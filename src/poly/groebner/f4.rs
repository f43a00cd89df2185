//! Faugère's F4, with the criteria of Gebauer and Möller and the sugar strategy.

use super::matrix::{Coefficients, Divisors, Row};
use super::monomials::{Monomial, Order};
use crate::error::Result;
use crate::poly::sparse::{Sparse, SparseRing};
use crate::ring::Ring;

struct Pair {
    rows: [usize; 2],
    lcm: Monomial,
    /// The degree that the pair would have if the input were made homogeneous.
    sugar: u64,
}

pub(super) struct Completion<R: Ring> {
    pub(super) divisors: Divisors<R>,
    /// For each row, its sugar less the degree of its lead.
    excess: Vec<u64>,
    pairs: Vec<Pair>,
    /// The generators not yet taken in, each with its degree.
    waiting: Vec<(u64, Row<R::Elem>)>,
}

impl<R: Coefficients> Completion<R> {
    /// With `is_tagged`, component `k + 1` of each row is its cofactor of generator `k`.
    pub(super) fn new(
        ring: &SparseRing<R>,
        order: Order,
        generators: &[Sparse<R::Elem>],
        is_tagged: bool,
    ) -> Result<Self> {
        let (mut divisors, mut waiting) = (Divisors::new(ring, order, &[])?, Vec::new());
        for (poly, tag) in generators.iter().zip(1..).filter(|(poly, _)| !poly.is_zero()) {
            waiting.push((poly.total_degree(), divisors.row(poly, if is_tagged { tag } else { 0 })?));
        }
        Ok(Self { divisors, excess: Vec::new(), pairs: Vec::new(), waiting })
    }

    /// The reduced basis, or `None` if it takes more than `fuel`.
    pub(super) fn within(mut self, fuel: u64) -> Result<Option<Vec<Sparse<R::Elem>>>> {
        self.divisors.fuel = fuel;
        match self.finish() {
            Err(_) if self.divisors.fuel == 0 => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    pub(super) fn finish(&mut self) -> Result<Vec<Sparse<R::Elem>>> {
        while self.advance()?.is_some() {}
        self.divisors.reduced_basis()
    }

    /// Whether normalised polynomials are a Gröbner basis of an ideal that holds the generators.
    pub(super) fn confirms(mut self, candidate: &[Sparse<R::Elem>]) -> Result<bool> {
        for poly in candidate.iter().rev() {
            let row = self.divisors.row(poly, 0)?;
            self.insert(row, 0)?;
        }
        while let Some(added) = self.advance()? {
            if added > 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Reduces all the pairs of least sugar, if any is left, and counts the rows that they add.
    pub(super) fn advance(&mut self) -> Result<Option<usize>> {
        let sugars = self.pairs.iter().map(|pair| pair.sugar).chain(self.waiting.iter().map(|entry| entry.0));
        let Some(sugar) = sugars.min() else { return Ok(None) };
        let due = self.pairs.extract_if(.., |pair| pair.sugar == sugar);
        let mut halves: Vec<_> = due.flat_map(|pair| pair.rows.map(|row| (row, pair.lcm))).collect();
        halves.sort_unstable();
        halves.dedup();
        let mut rows: Vec<_> =
            self.waiting.extract_if(.., |entry| entry.0 == sugar).map(|entry| entry.1).collect();
        for (row, lcm) in halves {
            rows.push(self.divisors.multiple(row, lcm)?);
        }
        let found = self.divisors.echelon(rows)?;
        let added = found.len();
        found.into_iter().try_for_each(|row| self.insert(row, sugar))?;
        Ok(Some(added))
    }

    fn insert(&mut self, row: Row<R::Elem>, sugar: u64) -> Result<()> {
        let (divisors, lead, new) = (&mut self.divisors, row.monomials[0], self.excess.len());
        let degree = divisors.monomials.degree(lead);
        divisors.ring.budget().poll()?;
        divisors.spend(divisors.active.len().pow(2) / 4 + self.pairs.len())?;
        divisors.rows.push(row);
        self.excess.push(sugar.saturating_sub(degree.into()));
        if degree == 0 {
            (divisors.active, self.pairs, self.waiting) = (vec![new], Vec::new(), Vec::new());
            return Ok(());
        }
        let lcms = (0..new).map(|old| divisors.monomials.lcm(divisors.rows[old].monomials[0], lead));
        let (lcms, table) = (lcms.collect::<Result<Vec<_>>>()?, &divisors.monomials);
        self.pairs
            .retain(|pair| !table.divides(lead, pair.lcm) || pair.rows.iter().any(|&k| lcms[k] == pair.lcm));
        let is_coprime = |old: usize| table.degree(lcms[old]) == degree + table.degree(divisors.lead(old));
        // Of the pairs whose lcms divide one another, the first in this order is enough.
        let (mut partners, mut kept) = (divisors.active.clone(), Vec::new());
        partners.sort_by_key(|&old| (table.degree(lcms[old]), !is_coprime(old), self.excess[old]));
        for old in partners {
            if kept.iter().any(|&lcm| table.divides(lcm, lcms[old])) {
                continue;
            }
            kept.push(lcms[old]);
            if !is_coprime(old) {
                let sugar = u64::from(table.degree(lcms[old])) + self.excess[old].max(self.excess[new]);
                self.pairs.push(Pair { rows: [old, new], lcm: lcms[old], sugar });
            }
        }
        divisors.active.retain(|&old| !table.divides(lead, divisors.rows[old].monomials[0]));
        divisors.active.push(new);
        Ok(())
    }
}
