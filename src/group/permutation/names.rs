//! What a group is called. A name is given only with a proof.

use std::fmt;

use super::generated::{Membership, PermutationGroup};
use super::lattice::{Subgroup, Wanted, search};
use super::linear::Linear;
use super::numbered::Numbered;
use super::presentation::Presentation;
use crate::arith::small::{distinct_primes, prime_factors};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::num::Int;
use crate::num::thresholds::{GROUP_TABLE_ORDER, NAMING_SUBGROUPS};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Name {
    /// By its invariants.
    Abelian(Vec<Int>),
    /// A family and a number, like S5, D4 or F20.
    Family(&'static str, usize),
    /// A family of 2×2 matrices and the size of their field, like SL(2,3).
    Matrices(&'static str, usize),
    Direct(Vec<Name>),
    /// A normal subgroup and a complement. These do not always determine the group.
    Semidirect(Box<[Name; 2]>),
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bracketed = |name: &Self| match name.to_string() {
            text if text.contains(' ') => format!("({text})"),
            text => text,
        };
        f.write_str(&match self {
            Self::Abelian(invariants) => match &invariants[..] {
                [] => "C1".into(),
                [a, b] if *a == 2 && *b == 2 => "V4".into(),
                _ => Vec::from_iter(invariants.iter().map(|order| format!("C{order}"))).join(" × "),
            },
            Self::Family(family, n) => format!("{family}{n}"),
            Self::Matrices(family, q) => format!("{family}(2,{q})"),
            Self::Direct(factors) => {
                let text = |name: &Self| {
                    if let Self::Abelian(_) = name { name.to_string() } else { bracketed(name) }
                };
                Vec::from_iter(factors.iter().map(text)).join(" × ")
            }
            Self::Semidirect(parts) => format!("{} ⋊ {}", bracketed(&parts[0]), bracketed(&parts[1])),
        })
    }
}

impl PermutationGroup {
    pub(crate) fn name(&self, budget: &Budget) -> Result<Option<Name>> {
        if self.is_abelian(budget)? {
            return Ok(Some(Name::Abelian(Presentation::new(self, budget)?.invariants())));
        }
        if let Some(giant) = self.simple_giant() {
            return Ok(Some(Name::Family(if giant.even { "A" } else { "S" }, giant.points.len())));
        }
        if let Membership::Polygon { .. } = self.membership() {
            return Ok(Some(dihedral(self.degree())));
        }
        if self.order() > GROUP_TABLE_ORDER as i64
            && let Some([first, others]) = self.independent_orbits(budget)?
        {
            return direct(&first, &others, budget);
        }
        let Some(group) = if_small(Numbered::new(self, budget), budget)? else { return Ok(None) };
        let group = group.tabulated(budget)?;
        let metacyclic = metacyclic(&group, budget)?;
        if let Some(name @ Name::Family(..)) = metacyclic {
            return Ok(Some(name));
        }
        let normal = if_small(search(&group, Wanted::Normal, NAMING_SUBGROUPS, budget), budget)?;
        let normal = normal.unwrap_or_default();
        let single = if normal.len() == 2 { simple(&group) } else { self.model(group.len(), budget)? };
        if single.is_some() {
            return Ok(single);
        }
        if let Some([first, second]) = splittings(&group, &normal, budget)?.first() {
            return direct(first, second, budget);
        }
        if metacyclic.is_some() || group.len() > GROUP_TABLE_ORDER {
            return Ok(metacyclic);
        }
        let all = if_small(search(&group, Wanted::All, NAMING_SUBGROUPS, budget), budget)?;
        for [normal, complement] in splittings(&group, &all.unwrap_or_default(), budget)?.iter().take(4) {
            if let Some(parts) = normal.name(budget)?.zip(complement.name(budget)?) {
                return Ok(Some(Name::Semidirect(Box::new(parts.into()))));
            }
        }
        Ok(None)
    }

    /// The name of a standard group of this order that it is isomorphic to.
    fn model(&self, order: usize, budget: &Budget) -> Result<Option<Name>> {
        let mut models = vec![(Name::Family("A", 4), Self::alternating(4))];
        models.extend((4..=10).map(|n| (Name::Family("S", n), Self::symmetric(n))));
        for p in distinct_primes(order).into_iter().filter(|&p| p < 200) {
            for (family, kind) in
                [("SL", Linear::Special), ("GL", Linear::General), ("PGL", Linear::ProjectiveGeneral)]
            {
                if kind.order(p) == order {
                    models.push((Name::Matrices(family, p), kind.group(p, budget)?));
                }
            }
        }
        for (name, model) in models {
            if if_small(self.isomorphism(&model, budget), budget)?.flatten().is_some() {
                return Ok(Some(name));
            }
        }
        Ok(None)
    }
}

/// Nothing in place of a limit on size. The limit on time stands.
fn if_small<T>(attempt: Result<T>, budget: &Budget) -> Result<Option<T>> {
    match attempt {
        Err(error) if error.kind() == ErrorKind::Limit => budget.poll().map(|()| None),
        other => other.map(Some),
    }
}

fn dihedral(n: usize) -> Name {
    Name::Family(if n == 3 { "S" } else { "D" }, n)
}

fn direct(first: &PermutationGroup, second: &PermutationGroup, budget: &Budget) -> Result<Option<Name>> {
    let factors = |name| if let Name::Direct(factors) = name { factors } else { vec![name] };
    let names = first.name(budget)?.zip(second.name(budget)?);
    Ok(names.map(|(first, second)| Name::Direct([factors(first), factors(second)].concat())))
}

/// Proper normal subgroups among these, each with a complement among them: the abelian ones first,
/// from the largest, and then the others from the smallest.
fn splittings(
    group: &Numbered,
    subgroups: &[Subgroup],
    budget: &Budget,
) -> Result<Vec<[PermutationGroup; 2]>> {
    let (mut abelian, mut others) = (Vec::new(), Vec::new());
    for normal in subgroups.iter().filter(|found| found.is_normal) {
        budget.poll()?;
        let index = group.len() / normal.members.len();
        let start = subgroups.partition_point(|found| found.members.len() < index);
        let mut candidates = subgroups[start..].iter().take_while(|found| found.members.len() == index);
        let is_apart =
            |found: &&Subgroup| found.members[1..].iter().all(|x| normal.members.binary_search(x).is_err());
        if let Some(complement) = candidates.find(is_apart).filter(|_| index != 1 && index != group.len()) {
            let pair = [normal, complement].map(|found| group.subgroup(&found.members));
            if pair[0].is_abelian(budget)? { &mut abelian } else { &mut others }.push(pair);
        }
    }
    Ok(abelian.into_iter().rev().chain(others).collect())
}

/// Among the simple groups that can be listed, only the two of order 20160 share an order.
fn simple(group: &Numbered) -> Option<Name> {
    let order = group.len();
    if order == 20160 && !group.orders.contains(&15) {
        return None;
    }
    let alternating = (5..=10).map(|n| (Name::Family("A", n), (3..=n).product()));
    let mathieu = [(11, 7920), (12, 95040), (22, 443_520)].map(|(n, order)| (Name::Family("M", n), order));
    let fields = (4..256).filter(|&q| distinct_primes(q).len() == 1);
    let linear = fields.map(|q| (Name::Matrices("PSL", q), q * (q * q - 1) / (1 + q % 2)));
    alternating.chain(mathieu).chain(linear).find(|named| named.1 == order).map(|named| named.0)
}

/// The name of a non-abelian group with a normal subgroup ⟨a⟩ and a cyclic quotient, generated by b.
fn metacyclic(group: &Numbered, budget: &Budget) -> Result<Option<Name>> {
    let classes = group.classes();
    let mut leaders: Vec<&[usize]> = classes.iter().map(Vec::as_slice).collect();
    leaders.sort_by_key(|class| std::cmp::Reverse(group.orders[class[0]]));
    let mut semidirect = None;
    for class in leaders.iter().filter(|class| class.len() > 1) {
        budget.poll()?;
        let (a, powers) = (class[0], group.powers(class[0]));
        let (m, k) = (powers.len(), group.len() / powers.len());
        let logarithm = |x: usize| powers.iter().position(|&power| power == x);
        if group.generators.iter().any(|&g| logarithm(group.conjugate(a, g)).is_none()) {
            continue;
        }
        for b in leaders.iter().map(|class| class[0]) {
            let is_complement = || group.powers(b)[1..].iter().all(|&power| logarithm(power).is_none());
            if group.orders[b] == k && is_complement() {
                let twist = logarithm(group.conjugate(a, b));
                return Ok(Some(match twist {
                    Some(r) if k == 2 && r == m - 1 => dihedral(m),
                    Some(r) if k == 2 && m.is_power_of_two() && r == m / 2 - 1 => Name::Family("SD", 2 * m),
                    _ if class.len() == k && prime_factors(m).len() == 1 => Name::Family("F", m * k),
                    _ => {
                        let parts = [m, k].map(|order| Name::Abelian(vec![order.into()]));
                        semidirect.get_or_insert(Name::Semidirect(Box::new(parts)));
                        continue;
                    }
                }));
            }
            if k == 2 && group.orders[b] == 4 && group.conjugate(a, b) == group.inverse(a) {
                return Ok(Some(if m.is_power_of_two() {
                    Name::Family("Q", 2 * m)
                } else {
                    Name::Family("Dic", m / 2)
                }));
            }
        }
    }
    Ok(semidirect)
}
