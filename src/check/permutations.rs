//! Isomorphisms between groups that are small enough to list.

use std::collections::{BTreeMap, BTreeSet};

use super::abelian::orders;
use super::reader::Reader;
use super::text::{arguments, children, exactly, items, require};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::expr::{Expr, Node};

const MOST_POINTS: u64 = 1 << 12;
/// The points of all the elements of a group.
const MOST_ENTRIES: usize = 1 << 22;

/// The image of each point, without the fixed points at the end.
type Permutation = Vec<usize>;

fn from_fn(degree: usize, image: impl Fn(usize) -> usize) -> Permutation {
    let length = (0..degree).rfind(|&point| image(point) != point).map_or(0, |point| point + 1);
    (0..length).map(image).collect()
}

fn compose(a: &[usize], b: &[usize]) -> Permutation {
    let apply = |g: &[usize], point: usize| g.get(point).copied().unwrap_or(point);
    from_fn(a.len().max(b.len()), |point| apply(a, apply(b, point)))
}

/// Turns the points from `start` to `end` by some steps.
fn rotation(start: usize, end: usize, steps: usize) -> Permutation {
    from_fn(end, |point| if point < start { point } else { start + (point - start + steps) % (end - start) })
}

fn count(n: &Expr, budget: &Budget) -> Result<usize> {
    let n = Reader::integer(n, budget)?.to_u64().filter(|n| (1..=MOST_POINTS).contains(n));
    n.map(|n| n as usize).ok_or_else(|| Error::domain("the group acts on too many points for the checker"))
}

/// `perm(…)` by disjoint cycles.
fn permutation(expr: &Expr, budget: &Budget) -> Result<Permutation> {
    let mut images = BTreeMap::new();
    for cycle in arguments(expr, "perm").ok_or_else(|| Error::domain("expected a permutation"))? {
        let points =
            items(&cycle)?.iter().map(|point| Ok(count(point, budget)? - 1)).collect::<Result<Vec<_>>>()?;
        for (point, image) in points.iter().zip(points.iter().cycle().skip(1)) {
            require(images.insert(*point, *image).is_none(), "the cycles of a permutation overlap")?;
        }
    }
    Ok(from_fn(images.keys().last().map_or(0, |last| last + 1), |point| {
        images.get(&point).copied().unwrap_or(point)
    }))
}

/// The group that tuples of permutations generate.
fn generated<const N: usize>(
    generators: &[[Permutation; N]],
    budget: &Budget,
) -> Result<BTreeSet<[Permutation; N]>> {
    let identity = [const { Vec::new() }; N];
    let (mut elements, mut pending, mut size) = (BTreeSet::from([identity.clone()]), vec![identity], 0);
    while let Some(element) = pending.pop() {
        for generator in generators {
            budget.poll()?;
            let product: [Permutation; N] = std::array::from_fn(|k| compose(&element[k], &generator[k]));
            if elements.insert(product.clone()) {
                size += product.iter().map(|g| g.len() + 8).sum::<usize>();
                require(size <= N * MOST_ENTRIES, "the group is too large for the checker to list")?;
                pending.push(product);
            }
        }
    }
    Ok(elements)
}

/// A group with its elements. A sum of cyclic groups turns one stretch of points for each summand.
pub(super) struct Listed {
    elements: BTreeSet<[Permutation; 1]>,
    stretches: Option<Vec<(usize, usize)>>,
}

impl Listed {
    pub(super) fn of(group: &Expr, budget: &Budget) -> Result<Self> {
        let (parts, mut stretches) = (children(group), None);
        let name = if let Node::Call(name, _) = group.node() { name.as_str() } else { "" };
        let generators = match (name, &parts[..]) {
            ("group", _) => parts.iter().map(|g| permutation(g, budget)).collect::<Result<_>>()?,
            ("cyclic" | "symmetric" | "alternating" | "dihedral", [n]) => match (name, count(n, budget)?) {
                ("cyclic", n) => vec![rotation(0, n, 1)],
                ("symmetric", n) => vec![rotation(0, n, 1), rotation(0, n.min(2), 1)],
                ("alternating", n) => (3..=n).map(|end| rotation(end - 3, end, 1)).collect(),
                (_, n @ ..3) => (0..n).map(|k| rotation(2 * k, 2 * k + 2, 1)).collect(),
                (_, n) => vec![rotation(0, n, 1), from_fn(n, |point| (n - point) % n)],
            },
            _ => {
                let (found, mut end) = (stretches.insert(Vec::new()), 0);
                for order in orders(group, budget)? {
                    let start = end;
                    end += order.to_u64().filter(|n| (1..=MOST_POINTS).contains(n)).unwrap_or(MOST_POINTS + 1)
                        as usize;
                    require(end as u64 <= MOST_POINTS, "the group is too large for the checker to list")?;
                    found.push((start, end));
                }
                found.iter().map(|&(start, end)| rotation(start, end, 1)).collect()
            }
        };
        Ok(Self {
            elements: generated(&Vec::from_iter(generators.into_iter().map(|g| [g])), budget)?,
            stretches,
        })
    }

    fn element(&self, expr: &Expr, budget: &Budget) -> Result<Permutation> {
        let Some(stretches) = &self.stretches else { return permutation(expr, budget) };
        let (coordinates, mut element) = (items(expr)?, Permutation::new());
        require(coordinates.len() == stretches.len(), "an element has the wrong length")?;
        for (coordinate, &(start, end)) in coordinates.iter().zip(stretches) {
            let steps = (Reader::integer(coordinate, budget)? % (end - start) as i64).to_u64().unwrap_or(0);
            element = compose(&element, &rotation(start, end, steps as usize));
        }
        Ok(element)
    }

    /// How many elements have each order.
    pub(super) fn census(&self, budget: &Budget) -> Result<BTreeMap<u64, u64>> {
        let mut census = BTreeMap::new();
        for [g] in &self.elements {
            let (mut power, mut order) = (g.clone(), 1);
            while !power.is_empty() {
                budget.poll()?;
                (power, order) = (compose(&power, g), order + 1);
            }
            *census.entry(order).or_default() += 1;
        }
        Ok(census)
    }
}

/// The pairs must generate the graph of a bijection between the two groups.
pub(super) fn require_isomorphism(groups: &[Listed; 2], answer: &Expr, budget: &Budget) -> Result<()> {
    let [pairs, source, target] = exactly(arguments(answer, "homomorphism").unwrap_or_default())?;
    let pair = |pair: &Expr| {
        let [g, h] = exactly(items(pair)?)?;
        Ok([groups[0].element(&g, budget)?, groups[1].element(&h, budget)?])
    };
    let graph = generated(&items(&pairs)?.iter().map(pair).collect::<Result<Vec<_>>>()?, budget)?;
    for (k, (group, stated)) in groups.iter().zip([source, target]).enumerate() {
        let stated = Listed::of(&stated, budget)?;
        require(
            stated.elements == group.elements && stated.stretches == group.stretches,
            "the map joins other groups",
        )?;
        let side: BTreeSet<_> = graph.iter().map(|pair| [pair[k].clone()]).collect();
        require(
            side.len() == graph.len() && side == group.elements,
            "the pairs do not extend to an isomorphism",
        )?;
    }
    Ok(())
}
