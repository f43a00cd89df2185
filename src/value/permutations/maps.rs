//! Reading and making the elements of a group of either kind, and carrying them along a map.

use std::sync::Arc;

use super::group::{GroupMap, Permutations, Side};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::{Homomorphism, Permutation, PermutationGroup, Presentation};
use crate::value::abelian::group::AbelianGroup;
use crate::value::data::Value;

impl Value {
    pub(crate) fn permutation(permutation: Permutation) -> Self {
        Self::Permutation(Arc::new(permutation))
    }

    pub(crate) fn permutations(permutations: impl IntoIterator<Item = Permutation>) -> Result<Self> {
        Self::list(permutations.into_iter().map(Self::permutation))
    }

    /// The permutation that this is. 1 stands for the identity.
    pub(crate) fn as_permutation(&self) -> Option<Permutation> {
        match self {
            Self::Permutation(permutation) => Some(Permutation::clone(permutation)),
            _ => self.as_integer().filter(|n| n.is_one()).map(|_| Permutation::identity(0)),
        }
    }
}

impl Permutations {
    pub(crate) fn into_value(self) -> Value {
        Value::PermutationGroup(Arc::new(self))
    }

    pub(crate) fn list_of(&self, subgroups: impl IntoIterator<Item = PermutationGroup>) -> Result<Value> {
        Value::list(subgroups.into_iter().map(|subgroup| self.with(subgroup).into_value()))
    }

    pub(crate) fn read(&self, value: &Value, budget: &Budget) -> Result<Permutation> {
        let refusal = || Error::domain(format!("expected a permutation, but found {}", value.kind()));
        self.member(&value.as_permutation().ok_or_else(refusal)?, budget)
    }

    /// The value, with each permutation in it made a member.
    pub(crate) fn adopt(&self, value: &Value, budget: &Budget) -> Result<Value> {
        match value {
            Value::Permutation(element) => self.member(element, budget).map(Value::permutation),
            Value::List(items, _) => items.map(|item| self.adopt(item, budget)),
            other => Ok(other.clone()),
        }
    }

    /// The subgroup that a list of elements generates, or one element.
    pub(crate) fn subgroup(&self, generators: &Value, budget: &Budget) -> Result<Self> {
        let items =
            if let Value::List(items, _) = generators { items } else { std::slice::from_ref(generators) };
        let generators = items.iter().map(|item| self.read(item, budget)).collect::<Result<_>>()?;
        Ok(self.with(PermutationGroup::new(self.group.degree(), generators, budget)?))
    }
}

impl Side {
    /// The group that a value is, if it is one.
    pub(crate) fn of(value: &Value, budget: &Budget) -> Result<Option<Self>> {
        match value {
            Value::PermutationGroup(group) => Ok(Some(Self::Permutations(Permutations::clone(group)))),
            _ => value.as_abelian().map(|abelian| Self::of_abelian(abelian, budget)).transpose(),
        }
    }

    fn of_abelian(abelian: AbelianGroup, budget: &Budget) -> Result<Self> {
        let model = PermutationGroup::abelian(abelian.group.invariants(budget)?, budget)?;
        Ok(Self::Abelian(abelian, Arc::new(Presentation::new(&model, budget)?)))
    }

    pub(crate) fn read(&self, value: &Value, budget: &Budget) -> Result<Permutation> {
        match self {
            Self::Permutations(permutations) => permutations.read(value, budget),
            Self::Abelian(abelian, model) => {
                Ok(model.element(&abelian.group.coordinates(&abelian.read(value, budget)?, budget)?))
            }
        }
    }

    pub(crate) fn element(&self, element: Permutation, budget: &Budget) -> Result<Value> {
        let Self::Abelian(abelian, model) = self else { return Ok(Value::permutation(element)) };
        abelian.element(abelian.group.combination(&model.coordinates(&element, budget)?, budget)?, budget)
    }

    fn subgroup(&self, subgroup: PermutationGroup, budget: &Budget) -> Result<Value> {
        match self {
            Self::Permutations(permutations) => Ok(permutations.with(subgroup).into_value()),
            Self::Abelian(abelian, _) => {
                let generators = subgroup.generators().iter().map(|g| self.element(g.clone(), budget));
                Ok(abelian
                    .subgroup(&Value::list(generators.collect::<Result<Vec<_>>>()?)?, budget)?
                    .into_value())
            }
        }
    }
}

impl GroupMap {
    pub(crate) fn into_value(self) -> Value {
        Value::GroupMap(Arc::new(self))
    }

    /// The image of an element, or of each of a list.
    pub(crate) fn apply(&self, value: &Value, budget: &Budget) -> Result<Value> {
        budget.poll()?;
        match (self.source.read(value, budget), value) {
            (Ok(element), _) => self.target.element(self.map.apply(&element)?, budget),
            (Err(error), Value::List(items, _)) => {
                let images = items.map(|item| self.apply(item, budget));
                let is_vector = matches!(self.source, Side::Abelian(..));
                images.map_err(|inner| if is_vector { error } else { inner })
            }
            (Err(error), _) => Err(error),
        }
    }

    pub(crate) fn kernel(&self, budget: &Budget) -> Result<Value> {
        self.source.subgroup(self.map.kernel(budget)?, budget)
    }

    pub(crate) fn image(&self, budget: &Budget) -> Result<Value> {
        self.target.subgroup(self.map.image(budget)?, budget)
    }

    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Self> {
        Ok(Self { source: self.target.clone(), target: self.source.clone(), map: self.map.inverse(budget)? })
    }

    /// The map that applies `first`, and then this one.
    pub(super) fn after(&self, first: &Self, budget: &Budget) -> Result<Self> {
        let onward = |(g, image): (Permutation, Permutation)| {
            let middle = self.source.read(&first.target.element(image, budget)?, budget)?;
            Ok((g, self.map.apply(&middle)?))
        };
        let pairs = first.map.pairs()?.into_iter().map(onward).collect::<Result<Vec<_>>>()?;
        if matches!((&first.source, &self.target), (Side::Abelian(..), Side::Abelian(..))) {
            return Err(Error::unsupported("a map between abelian groups that passes through permutations"));
        }
        let map = Homomorphism::new(first.source.group(), self.target.group(), &pairs, budget)?;
        Ok(Self { source: first.source.clone(), target: self.target.clone(), map })
    }

    pub(super) fn equals(&self, other: &Self, budget: &Budget) -> Result<bool> {
        if self.source != other.source || self.target != other.target {
            return Ok(false);
        }
        for (g, image) in self.map.pairs()? {
            let theirs = other.apply(&self.source.element(g, budget)?, budget)?;
            if self.target.read(&theirs, budget)? != image {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
