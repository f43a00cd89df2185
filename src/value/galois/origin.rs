//! What a Galois group remembers: the numbers that it permutes, and how to find the field that a subgroup fixes.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::exact;
use super::writer::RootWriter;
use crate::budget::Budget;
use crate::error::Result;
use crate::galois::correspondence::{Section, Splitting};
use crate::group::permutation::PermutationGroup;
use crate::num::Int;
use crate::ring::Field;
use crate::value::domain::Domain;
use crate::value::form::Form;
use crate::value::forms::Forms;
use crate::value::structures::finite_field;

/// A group of automorphisms of a field.
#[derive(Debug)]
pub(crate) struct Origin {
    pub(crate) group: PermutationGroup,
    /// The field that the whole group fixes, if it was named. For an extension, this means that it is Galois.
    pub(crate) base: Option<Domain>,
    /// The field itself, if it was named.
    pub(super) top: Option<Domain>,
    pub(super) method: Method,
}

#[derive(Debug)]
pub(super) enum Method {
    Placed(Placed),
    /// The points lie in the top field, which is held exactly.
    Exact(Vec<Form>),
    /// A cyclic group, over the field of this size.
    Finite(Int),
    /// Complex conjugation or nothing, on these points. The top and the base are named.
    Conjugation(Vec<Form>),
}

/// The points are polynomials in the roots of a splitting field.
#[derive(Debug)]
pub(super) struct Placed {
    pub(super) splitting: Arc<Splitting>,
    pub(super) section: Section,
    /// The roots that have a form of their own.
    pub(super) known: BTreeMap<usize, Form>,
    /// For each generator of a named field, a point and what it is divided by.
    pub(super) generators: Vec<(usize, Int)>,
}

impl Placed {
    pub(super) fn on_roots(
        splitting: Arc<Splitting>,
        group: &PermutationGroup,
        roots: &[usize],
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self {
            section: Section::on_roots(group, roots, budget)?,
            splitting,
            known: BTreeMap::new(),
            generators: Vec::new(),
        })
    }

    pub(super) fn values(&self, budget: &Budget) -> Result<Vec<Form>> {
        let mut writer = RootWriter::new(&self.splitting, &self.known, budget);
        self.section.points.iter().map(|point| writer.value(point)).collect()
    }

    pub(super) fn into_origin(self, base: Option<Domain>, top: Option<Domain>) -> Origin {
        Origin { group: self.section.image.clone(), base, top, method: Method::Placed(self) }
    }
}

impl Origin {
    /// Whether this is the group of a Galois extension that was given by its generators.
    pub(crate) fn is_of_galois_field(&self) -> bool {
        self.base.is_some() && matches!(&self.method, Method::Placed(placed) if !placed.generators.is_empty())
    }

    /// The numbers that the group permutes, in order. Over a finite field they are not written out.
    pub(crate) fn points(&self, budget: &Budget) -> Result<Option<Vec<Form>>> {
        Ok(match &self.method {
            Method::Placed(placed) => {
                let (mut values, plain) = (placed.values(budget)?, Forms::new(Domain::UNNAMED, budget));
                for orbit in self.group.orbits() {
                    let own = placed.generators.iter().find(|(point, _)| orbit.contains(point));
                    for (&k, (_, denominator)) in orbit.iter().zip(own.into_iter().cycle()) {
                        values[k] = plain.div(&values[k], &denominator.clone().into())?;
                    }
                }
                Some(values)
            }
            Method::Exact(points) | Method::Conjugation(points) => Some(points.clone()),
            Method::Finite(_) => None,
        })
    }

    pub(crate) fn fixed_field(&self, subgroup: &PermutationGroup, budget: &Budget) -> Result<Domain> {
        Ok(self.fixed_fields(std::slice::from_ref(subgroup), budget)?.pop().unwrap_or_default())
    }

    /// The field that each subgroup fixes.
    pub(crate) fn fixed_fields(
        &self,
        subgroups: &[PermutationGroup],
        budget: &Budget,
    ) -> Result<Vec<Domain>> {
        let named = |subgroup: &PermutationGroup| {
            let whole = self.base.clone().filter(|_| subgroup.order() == self.group.order());
            self.top.clone().filter(|_| subgroup.order().is_one()).or(whole)
        };
        let resized = |subgroup: &PermutationGroup| match self.group.degree() {
            degree if degree == subgroup.degree() => Ok(subgroup.clone()),
            degree => PermutationGroup::new(degree, subgroup.generators().to_vec(), budget),
        };
        let others = subgroups.iter().filter(|subgroup| named(subgroup).is_none()).map(resized);
        let others = others.collect::<Result<Vec<_>>>()?;
        let mut found =
            if others.is_empty() { Vec::new() } else { self.find_fields(&others, budget)? }.into_iter();
        Ok(subgroups.iter().filter_map(|subgroup| named(subgroup).or_else(|| found.next())).collect())
    }

    fn find_fields(&self, subgroups: &[PermutationGroup], budget: &Budget) -> Result<Vec<Domain>> {
        match &self.method {
            Method::Placed(Placed { splitting, section, known, .. }) => {
                let preimages = section.preimages(subgroups, budget)?;
                let fields = RootWriter::new(splitting, known, budget).fields(&preimages)?;
                for (field, _) in fields.iter().zip(&preimages).filter(|(_, group)| group.order().is_one()) {
                    field.galois().map(|kept| kept.splitting.get_or_init(|| splitting.clone()));
                }
                Ok(fields)
            }
            Method::Exact(points) => exact::fixed_fields(
                &Forms::new(self.top.as_ref().unwrap_or(Domain::UNNAMED), budget),
                points,
                subgroups,
            ),
            Method::Finite(size) => {
                let degree = |subgroup: &PermutationGroup| {
                    (self.group.order() / subgroup.order()).to_u64().unwrap_or(u64::MAX)
                };
                subgroups
                    .iter()
                    .map(|subgroup| finite_field(&size.pow(degree(subgroup), budget)?, None, budget))
                    .collect()
            }
            Method::Conjugation(_) => Ok(Vec::new()),
        }
    }
}
