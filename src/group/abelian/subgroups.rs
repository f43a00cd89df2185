//! Every subgroup of a finite abelian group, as the Hermite forms that include its relations.

use super::group::Abelian;
use super::lattice::{Lattice, Row, Vector};
use crate::arith;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::num::Int;

/// By rising order.
pub(crate) fn subgroups(group: &Abelian, budget: &Budget) -> Result<Vec<Abelian>> {
    if group.order(budget)?.is_none() {
        return Err(Error::domain("an infinite group has infinitely many subgroups"));
    }
    let chart = group.chart(budget)?;
    let width = chart.width();
    let bytes = 512 + width * (128 + 32 * width);
    // A group of rank r has at least 2^(r²/4) subgroups.
    budget.reserve((group.invariants(budget)?.len().pow(2) as f64 / 4.0).exp2() * bytes as f64)?;
    let mut forms = vec![Vec::new()];
    for relation in chart.relations().rows.iter().rev() {
        let (pivots, mut taller) = (divisors(relation.pivot(), budget)?, Vec::new());
        for lower in &forms {
            for pivot in &pivots {
                for row in rows_above(lower, pivot, relation, width, budget)? {
                    budget.reserve_items(taller.len() as u64, bytes)?;
                    taller.push([&[row], &lower[..]].concat());
                }
            }
        }
        forms = taller;
    }
    let with_order = |rows| {
        budget.poll()?;
        let subgroup = group.subgroup_of_chart(Lattice { width, rows }, budget)?;
        Ok((subgroup.order(budget)?, subgroup))
    };
    let mut all = forms.into_iter().map(with_order).collect::<Result<Vec<_>>>()?;
    all.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(all.into_iter().map(|(_, subgroup)| subgroup).collect())
}

fn divisors(n: &Int, budget: &Budget) -> Result<Vec<Int>> {
    let mut all = vec![Int::ONE];
    for (p, e) in arith::factor(n, budget)? {
        budget.reserve_items((all.len() as u64).saturating_mul(e + 1), 512 + n.bits() as usize)?;
        for k in 0..all.len() * e as usize {
            budget.poll_at(k)?;
            all.push(&all[k] * &p);
        }
    }
    Ok(all)
}

/// The reduced rows with this pivot that span `relation`, with the help of the `lower` rows.
fn rows_above(lower: &[Row], pivot: &Int, relation: &Row, width: usize, budget: &Budget) -> Result<Vec<Row>> {
    let times = relation.pivot() / pivot;
    // Each candidate so far, with what `times` copies of it and the lower rows have still to make up.
    let mut partial: Vec<(Vector, Vector)> = vec![(vec![pivot.clone()], relation.dense(width))];
    for row in lower {
        let (gcd, inverse) = times.gcd_cofactor(row.pivot(), budget)?;
        let (period, mut longer) = (row.pivot() / &gcd, Vec::new());
        let count = gcd.to_u64().unwrap_or(u64::MAX);
        for (entries, rest) in partial.iter().filter(|(_, rest)| (&rest[row.start] % &gcd).is_zero()) {
            budget.reserve_items(count.saturating_add(longer.len() as u64), 512 + 64 * width)?;
            let least = &rest[row.start] / &gcd * &inverse % &period;
            for k in 0..count {
                budget.poll()?;
                let (entry, mut rest) = (&least + &period * Int::from(k), rest.clone());
                let excess = (&entry * &times - &rest[row.start]) / row.pivot();
                row.add_to(&mut rest, &excess, budget)?;
                longer.push(([&entries[..], &[entry]].concat(), rest));
            }
        }
        partial = longer;
    }
    Ok(partial.iter().filter_map(|(entries, _)| Row::new(relation.start, entries)).collect())
}
