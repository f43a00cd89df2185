//! A reason why two groups are not isomorphic.

use std::fmt;

use super::element::Permutation;
use super::generated::PermutationGroup;
use crate::budget::Budget;
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::GROUP_TABLE_ORDER;

/// An invariant, with its value for each group.
#[derive(Debug)]
pub(crate) enum Difference {
    Order([Int; 2]),
    /// Only the group at `side` has two elements that do not commute.
    Commutation {
        side: usize,
        pair: [Permutation; 2],
    },
    /// The numbers of elements of one order.
    Elements {
        order: usize,
        counts: [usize; 2],
    },
    Center([Int; 2]),
    /// The orders of the subgroups that are derived `depth` times.
    Derived {
        depth: usize,
        orders: [Int; 2],
    },
}

impl PermutationGroup {
    /// The simplest invariant that tells the groups apart, if one of the usual ones does.
    pub(crate) fn difference(&self, other: &Self, budget: &Budget) -> Result<Option<Difference>> {
        let unequal = |values: [Int; 2]| (values[0] != values[1]).then_some(values);
        if let Some(orders) = unequal([self.order(), other.order()]) {
            return Ok(Some(Difference::Order(orders)));
        }
        let witnesses = (self.noncommuting_pair(budget)?, other.noncommuting_pair(budget)?);
        if let (Some(pair), None) | (None, Some(pair)) = witnesses {
            let side = usize::from(witnesses.1.is_some());
            return Ok(Some(Difference::Commutation { side, pair: pair.map(Clone::clone) }));
        }
        if self.order() <= GROUP_TABLE_ORDER as i64 {
            let all = [self.order_counts(budget)?, other.order_counts(budget)?];
            for &order in all[0].keys().chain(all[1].keys()).rev() {
                let counts = all.each_ref().map(|counts| counts.get(&order).copied().unwrap_or(0));
                if counts[0] != counts[1] {
                    return Ok(Some(Difference::Elements { order, counts }));
                }
            }
            if let Some(orders) = unequal([self.center(budget)?.order(), other.center(budget)?.order()]) {
                return Ok(Some(Difference::Center(orders)));
            }
        }
        let series = [self.derived_orders(budget)?, other.derived_orders(budget)?];
        Ok((1..series[0].len().max(series[1].len())).find_map(|depth| {
            let orders =
                unequal(series.each_ref().map(|orders| orders[depth.min(orders.len() - 1)].clone()))?;
            Some(Difference::Derived { depth, orders })
        }))
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Order(_) => write!(f, "the orders differ"),
            Self::Commutation { side, .. } => write!(f, "only the {} is abelian", ["second", "first"][*side]),
            Self::Elements { order, counts: [a, b] } => {
                write!(f, "they have {a} and {b} elements of order {order}")
            }
            Self::Center([a, b]) => write!(f, "the centres have orders {a} and {b}"),
            Self::Derived { .. } => write!(f, "the derived series differ"),
        }
    }
}
