//! Zassenhaus's Round 2: an order grows into the ring of multipliers of its radical, until it is maximal.

use super::rows::{transformed, with_identity};
use super::tidy::likely_primes;
use super::vectors::Vectors;
use crate::budget::Budget;
use crate::error::Result;
use crate::linalg::lll::Basis;
use crate::linalg::{Matrix, kernel};
use crate::num::thresholds::SUBFIELD_ENLARGEMENTS;
use crate::num::{Int, Modulus, word};
use crate::ring::{Ring, WordResidues};

/// A reduced basis of an order that holds `rows`, maximal at the primes that are cheap to find.
///
/// The rows generate the field, and span 1. `None` if the precision runs out.
pub(super) fn enlarged(vectors: &Vectors, mut rows: Basis) -> Result<Option<Basis>> {
    let (m, budget, mut primes) = (vectors.degree(), vectors.budget, None::<Vec<Modulus>>);
    let pairs = |count: usize| (0..count).flat_map(|i| (0..=i).map(move |j| (i, j)));
    for _ in 0..SUBFIELD_ENLARGEMENTS {
        rows = vectors.shortened(rows)?;
        if rows.len() > m {
            continue;
        }
        let products: Basis = pairs(rows.len()).map(|(i, j)| vectors.product(&rows[i], &rows[j])).collect();
        let traces = |numbers: &Basis| {
            numbers.iter().map(|a| vectors.traces(a, &rows)).collect::<Result<Option<Basis>>>()
        };
        let Some((gram, triples)) = traces(&rows)?.zip(traces(&products)?) else { return Ok(None) };
        let Some((inverse, determinant)) = adjugate(&gram, budget)?.filter(|_| rows.len() == m) else {
            rows.extend(products);
            continue;
        };
        let mut table = vec![vec![Vec::new(); m]; m];
        for (((i, j), scaled), product) in pairs(m).zip(transformed(&triples, inverse, budget)?).zip(products)
        {
            match scaled
                .iter()
                .map(|c| c.divide_exact(&determinant, budget))
                .collect::<Result<Option<Vec<_>>>>()?
            {
                Some(coordinates) => (table[i][j], table[j][i]) = (coordinates.clone(), coordinates),
                None if rows.len() < 2 * m => rows.push(product),
                None => break,
            }
        }
        if rows.len() > m {
            continue;
        }
        let pending = primes.take().map_or_else(|| word_primes(&determinant, budget), Ok)?;
        let (basis, open) = (rows.clone(), primes.insert(Vec::new()));
        for prime in
            pending.into_iter().filter(|p| (&determinant % Int::from(u128::from(p.get()).pow(2))).is_zero())
        {
            let found = multipliers(&table, &radical(&table, &gram, prime, budget)?, prime, budget)?;
            open.extend((!found.is_empty()).then_some(prime));
            let divided = |row: Vec<Int>| row.iter().map(|x| x / Int::from(prime.get())).collect();
            rows.extend(transformed(&found, basis.clone(), budget)?.into_iter().map(divided));
        }
        if open.is_empty() {
            break;
        }
    }
    Ok(Some(rows))
}

fn word_primes(n: &Int, budget: &Budget) -> Result<Vec<Modulus>> {
    let words = likely_primes(n.abs(), budget)?.into_iter().filter_map(|p| p.to_u64());
    Ok(words.filter(|&p| p < 1 << 62 && word::is_prime(p)).map(Modulus::new).collect())
}

/// The inverse times an integer, and that integer, which is the determinant up to sign; by Bareiss's method.
fn adjugate(matrix: &Basis, budget: &Budget) -> Result<Option<(Basis, Int)>> {
    let (m, mut rows, mut last) = (matrix.len(), with_identity(matrix.iter().cloned()), Int::ONE);
    for k in 0..m {
        budget.poll()?;
        let Some(place) = (k..m).find(|&i| !rows[i][k].is_zero()) else { return Ok(None) };
        rows.swap(k, place);
        let pivot = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|&(i, _)| i != k) {
            *row = row.iter().zip(&pivot).map(|(x, y)| (x * &pivot[k] - y * &row[k]) / &last).collect();
        }
        last = pivot[k].clone();
    }
    Ok(Some((rows.into_iter().map(|row| row[m..].to_vec()).collect(), last)))
}

/// The combinations of `rows` that vanish modulo the prime. Each ends with a 1 where the others have 0.
fn relations(rows: &Basis, prime: Modulus, budget: &Budget) -> Result<Basis> {
    let residues = rows.iter().map(|row| row.iter().map(|x| x.residue(&prime)).collect()).collect();
    let found =
        kernel(&WordResidues::new(prime, budget), Matrix::from_rows(rows[0].len(), residues).transposed())?;
    Ok(found.rows().map(|row| row.iter().map(|&x| Int::from(x)).collect()).collect())
}

/// The nilpotent elements modulo the prime: the kernel of the trace form, or of a power of Frobenius's map.
fn radical(table: &[Basis], gram: &Basis, prime: Modulus, budget: &Budget) -> Result<Basis> {
    let (m, p, words) = (table.len(), prime.get(), WordResidues::new(prime, budget));
    if p > m as u64 {
        return relations(gram, prime, budget);
    }
    let mut powers = with_identity(vec![Vec::new(); m].into_iter());
    for (power, products) in powers.iter_mut().zip(table) {
        for _ in 1..p.pow((m as u64).ilog(p) + 1) {
            let product = transformed(std::slice::from_ref(power), products.clone(), budget)?.concat();
            *power = product.iter().map(|x| words.int(x).into()).collect();
        }
    }
    relations(&powers, prime, budget)
}

/// The elements, modulo the prime, that multiply the radical into the prime times itself.
fn multipliers(table: &[Basis], radical: &Basis, prime: Modulus, budget: &Budget) -> Result<Basis> {
    let (m, p) = (table.len(), Int::from(prime.get()));
    let free: Vec<usize> = radical.iter().filter_map(|row| row.iter().rposition(|x| !x.is_zero())).collect();
    // The radical has a basis of its rows, and of the prime times the other unit vectors.
    let unit = |k: usize| (0..m).map(|j| if j == k { p.clone() } else { Int::ZERO }).collect();
    let basis: Basis =
        radical.iter().cloned().chain((0..m).filter(|k| !free.contains(k)).map(unit)).collect();
    let coordinates = |y: &Vec<Int>| -> Vec<Int> {
        let rest =
            |k: usize| radical.iter().zip(&free).fold(y[k].clone(), |rest, (row, &f)| rest - &y[f] * &row[k]);
        (0..m).map(|k| if free.contains(&k) { y[k].clone() } else { rest(k) / &p }).collect()
    };
    let action = |products: &Basis| {
        Ok(transformed(&basis, products.clone(), budget)?.iter().flat_map(coordinates).collect())
    };
    relations(&table.iter().map(action).collect::<Result<_>>()?, prime, budget)
}
