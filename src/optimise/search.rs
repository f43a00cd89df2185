//! The search for the cheapest scheme. It is bounded by the work done, so results do not vary.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::horner::{Strategy, nest};
use super::net::{Net, Part, Signed};
use super::program::Program;
use super::spelling;
use crate::budget::Budget;
use crate::error::Result;
use crate::expr::{Expr, Name, Node};
use crate::num::Random;

/// The work after which no further order of variables is tried, and then no further mix of schemes.
const ORDERING_WORK: usize = 3_000_000;
const MIXING_WORK: usize = 4_000_000;
/// How many orders are tried from each start, for each variable.
const ORDERS_PER_VARIABLE: usize = 6;

/// A way to compute some expressions together.
pub(crate) struct Scheme {
    /// One for each expression. What they share is written out each time.
    pub(crate) exprs: Vec<Expr>,
    pub(super) program: Program,
}

/// The scheme with the fewest operations found. Each spelling is a list of the same values.
///
/// It costs no more than any spelling as it stands.
pub(crate) fn cheapest(spellings: &[Expr], budget: &Budget) -> Result<Scheme> {
    let mut net = Net::new(budget);
    for name in spellings.iter().flat_map(symbols).collect::<BTreeSet<_>>() {
        net.add(Part::Symbol(name));
    }
    let starts = spellings.iter().map(|list| net.read(list, list.graph().children(list.root())));
    let starts: IndexSet<Vec<Signed>> = starts.collect::<Result<_>>()?;
    let mut search = Search {
        net,
        costs: FxHashMap::default(),
        best: (usize::MAX, Vec::new(), false),
        finalists: Vec::new(),
    };
    for start in &starts {
        search.cost(start)?;
        search.finalists.push(start.clone());
    }
    let mut climbs = Vec::new();
    for start in &starts {
        for strategy in search.first_strategies(start) {
            if climbs.is_empty() || search.net.work < ORDERING_WORK {
                let (cost, nested) = search.attempt(start, &strategy)?;
                search.finalists.push(nested);
                climbs.push((cost, start, strategy));
            }
        }
    }
    climbs.sort_by_key(|climb| climb.0);
    let mut climbed = IndexSet::new();
    for (cost, start, strategy) in climbs {
        if climbed.insert((start, strategy.is_greedy)) {
            search.climb(start, strategy, cost)?;
        }
    }
    search.mix()?;
    let (_, roots, unrolls) = &search.best;
    Ok(Scheme {
        exprs: spelling::write(&search.net, roots)?,
        program: Program::new(&mut search.net, roots, *unrolls)?,
    })
}

fn symbols(expr: &Expr) -> impl Iterator<Item = Name> {
    expr.graph().ids().filter_map(|id| {
        if let Node::Symbol(name) = expr.graph().node(id) { Some(name.clone()) } else { None }
    })
}

struct Search<'a> {
    net: Net<'a>,
    costs: FxHashMap<Vec<Signed>, usize>,
    /// The least cost, its roots, and whether its powers are unrolled.
    best: (usize, Vec<Signed>, bool),
    /// Schemes from which single expressions may be borrowed.
    finalists: Vec<Vec<Signed>>,
}

impl Search<'_> {
    fn cost(&mut self, roots: &[Signed]) -> Result<usize> {
        if let Some(&known) = self.costs.get(roots) {
            return Ok(known);
        }
        let mut least = usize::MAX;
        for unrolls in [false, true] {
            let cost = Program::new(&mut self.net, roots, unrolls)?.cost();
            if cost < self.best.0 {
                self.best = (cost, roots.to_vec(), unrolls);
            }
            least = least.min(cost);
        }
        self.costs.insert(roots.to_vec(), least);
        Ok(least)
    }

    fn attempt(&mut self, start: &[Signed], strategy: &Strategy) -> Result<(usize, Vec<Signed>)> {
        let nested = nest(&mut self.net, start, strategy)?;
        Ok((self.cost(&nested)?, nested))
    }

    /// The variables in alphabetical order, and by how often they occur, each way.
    fn first_strategies(&self, start: &[Signed]) -> Vec<Strategy> {
        let uses = self.net.uses(start);
        let is_variable = |index: &usize| {
            uses[index] > 1 && !matches!(self.net.part(*index), Part::Product(_) | Part::Number(_))
        };
        let mut alphabetical: Vec<usize> = uses.keys().copied().filter(is_variable).collect();
        alphabetical.sort_unstable();
        let mut frequent = alphabetical.clone();
        frequent.sort_by_key(|index| Reverse(uses[index]));
        let rare = frequent.iter().rev().copied().collect();
        let strategy = |order: &Vec<usize>, is_greedy, keeps_shared| Strategy {
            order: order.clone(),
            is_greedy,
            keeps_shared,
        };
        vec![
            strategy(&alphabetical, true, false),
            strategy(&alphabetical, true, true),
            strategy(&frequent, false, false),
            strategy(&alphabetical, false, false),
            strategy(&rare, false, false),
        ]
    }

    /// Moves one variable at a time, and keeps each order that is no worse.
    fn climb(&mut self, start: &[Signed], mut strategy: Strategy, mut cost: usize) -> Result<()> {
        let (count, mut random) = (strategy.order.len(), Random::new(0));
        let limit = self.net.work + ORDERING_WORK.saturating_sub(self.net.work) / 2;
        for _ in 0..ORDERS_PER_VARIABLE * count.saturating_sub(1) {
            if self.net.work >= limit {
                break;
            }
            let mut next = strategy.clone();
            let [from, to] = [(); 2].map(|()| random.below(count as u64) as usize);
            let moved = next.order.remove(from);
            next.order.insert(to, moved);
            let (found, nested) = self.attempt(start, &next)?;
            if found < cost {
                self.finalists.push(nested);
            }
            if found <= cost {
                (cost, strategy) = (found, next);
            }
        }
        Ok(())
    }

    /// Lets each expression of a list take its form from another scheme.
    fn mix(&mut self) -> Result<()> {
        loop {
            let before = self.best.0;
            for place in 0..self.best.1.len() {
                let others: IndexSet<Signed> = self.finalists.iter().map(|roots| roots[place]).collect();
                for other in others {
                    if self.net.work >= MIXING_WORK {
                        return Ok(());
                    }
                    let mut roots = self.best.1.clone();
                    roots[place] = other;
                    self.net.spend(roots.len())?;
                    self.cost(&roots)?;
                }
            }
            if self.best.0 == before {
                return Ok(());
            }
        }
    }
}
