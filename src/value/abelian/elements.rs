//! Reading values as elements of an abelian group, and writing elements as values.

use std::sync::Arc;

use super::group::{AbelianElement, AbelianGroup, AbelianMap};
use super::units::Units;
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::group::abelian::Vector;
use crate::num::Int;
use crate::syntax::quote;
use crate::value::data::Value;
use crate::value::form::Form;
use crate::value::scalar::Scalar;
use crate::value::structures::maps_to;

impl Value {
    /// The abelian group that this is. ZZ and ZZ/n are groups under addition.
    pub(crate) fn as_abelian(&self) -> Option<AbelianGroup> {
        match self {
            Self::AbelianGroup(group) => Some(AbelianGroup::clone(group)),
            Self::Ring(ring) => AbelianGroup::additive(ring),
            _ => None,
        }
    }

    pub(crate) fn integers(integers: &[Int]) -> Result<Self> {
        Self::list(integers.iter().cloned())
    }
}

impl AbelianGroup {
    pub(crate) fn into_value(self) -> Value {
        Value::AbelianGroup(Arc::new(self))
    }

    /// The value of one of its elements.
    pub(crate) fn element(&self, vector: Vector, budget: &Budget) -> Result<Value> {
        let vector = self.group.relations().reduced(vector, budget)?;
        Ok(match self.units.as_ref().filter(|_| self.consists_of_units()) {
            Some(units) => Scalar::new(units.unit(&vector, budget)?, &units.ring).into(),
            None => Value::AbelianElement(Arc::new(AbelianElement { parent: self.clone(), vector })),
        })
    }

    pub(crate) fn list_of(&self, vectors: Vec<Vector>, budget: &Budget) -> Result<Value> {
        Value::list(vectors.into_iter().map(|v| self.element(v, budget)).collect::<Result<Vec<_>>>()?)
    }

    /// Every element. Residues come by rising size.
    pub(crate) fn elements(&self, budget: &Budget) -> Result<Value> {
        let all = self.group.elements(budget)?.into_iter().map(|vector| self.element(vector, budget));
        let mut all = all.collect::<Result<Vec<_>>>()?;
        let residue = |value: &Value| match value {
            Value::Scalar(unit) => unit.as_residue().map(|(residue, _)| residue.clone()),
            _ => None,
        };
        all.sort_by_cached_key(residue);
        Value::list(all)
    }

    fn stranger(&self, value: &Value, reason: &str, budget: &Budget) -> Error {
        let text = value.expr(budget).map_or_else(|_| value.kind().into(), |expr| quote(&expr, budget));
        Error::domain(format!("{text} is not an element of {}{reason}", self.text(budget)))
    }

    /// The vector of a value. An element of a group that this is a quotient of stands for its coset.
    pub(crate) fn read(&self, value: &Value, budget: &Budget) -> Result<Vector> {
        let vector = match (value, &self.units) {
            (Value::AbelianElement(element), _) if self.receives(&element.parent, budget)? => {
                element.vector.clone()
            }
            (Value::AbelianElement(element), _) => {
                return Err(self.stranger(
                    value,
                    &format!(": it lies in {}", element.parent.text(budget)),
                    budget,
                ));
            }
            (_, Some(units)) => {
                let log = units.log(&self.read_unit(units, value, budget)?, budget)?;
                log.ok_or_else(|| self.stranger(value, "", budget))?
            }
            (_, None) => self.read_integers(value, budget)?,
        };
        self.require_member(value, &vector, budget).map(|()| vector)
    }

    pub(super) fn receives(&self, other: &Self, budget: &Budget) -> Result<bool> {
        Ok(self.ring() == other.ring() && self.group.relations().includes(other.group.relations(), budget)?)
    }

    fn require_member(&self, value: &Value, vector: &[Int], budget: &Budget) -> Result<()> {
        if self.group.contains(vector, budget)? { Ok(()) } else { Err(self.stranger(value, "", budget)) }
    }

    /// A list of integers. A bare number will do for a list of one, and 0 for a list of zeros.
    fn read_integers(&self, value: &Value, budget: &Budget) -> Result<Vector> {
        let width = self.group.width();
        let shape = || if width == 1 { "integers".into() } else { format!("lists of {width} integers") };
        let refusal = || self.stranger(value, &format!(", whose elements are {}", shape()), budget);
        let items = match value {
            Value::List(items, _) => items,
            _ if value.as_integer().is_some_and(Int::is_zero) => return Ok(vec![Int::ZERO; width]),
            _ => std::slice::from_ref(value),
        };
        let entry = |(k, item): (usize, &Value)| {
            let Value::Scalar(scalar) = item else { return Err(refusal()) };
            let Some((residue, modulus)) = scalar.as_residue() else {
                return scalar.as_integer().cloned().ok_or_else(refusal);
            };
            let mut ambiguity = vec![Int::ZERO; width];
            ambiguity[k] = modulus.clone();
            if self.group.relations().contains(&ambiguity, budget)? {
                return Ok(residue.clone());
            }
            Err(self.stranger(
                value,
                &format!(": it is known only in {}", scalar.forms(budget).ring_text()),
                budget,
            ))
        };
        if items.len() == width { items.iter().enumerate().map(entry).collect() } else { Err(refusal()) }
    }

    fn read_unit(&self, units: &Units, value: &Value, budget: &Budget) -> Result<Form> {
        let scalar = match value {
            Value::Scalar(scalar) if scalar.domain.is_unnamed() || maps_to(&scalar.domain, &units.ring) => {
                scalar.clone().into_domain(&units.ring, budget)?
            }
            _ => return Err(self.stranger(value, "", budget)),
        };
        if scalar.forms(budget).free_vars(scalar.form.vars()).is_empty()
            && units.is_unit(&scalar.form, budget)?
        {
            return Ok(scalar.form);
        }
        Err(self.stranger(value, ": it is not a unit", budget))
    }

    /// A unit of this group, found without a logarithm where that is possible.
    fn read_own_unit(&self, units: &Units, value: &Value, budget: &Budget) -> Result<Form> {
        let unit = self.read_unit(units, value, budget)?;
        if !self.group.is_whole() {
            self.require_member(value, &units.log_up_to_powers(&unit, budget)?.unwrap_or_default(), budget)?;
        }
        Ok(unit)
    }

    fn own_units(&self) -> Option<&Units> {
        self.units.as_deref().filter(|_| self.consists_of_units())
    }

    /// The items of a list of elements, or `None` for what can only be one element.
    fn several<'a>(&self, value: &'a Value) -> Option<&'a [Value]> {
        let Value::List(items, _) = value else { return None };
        let is_vector = self.is_additive()
            && items.iter().all(|item| matches!(item, Value::Scalar(_)))
            && (items.len() == self.group.width() || (self.group.width() != 1 && !items.is_empty()));
        (!is_vector).then_some(items)
    }

    fn items<'a>(&self, value: &'a Value) -> &'a [Value] {
        self.several(value).unwrap_or(std::slice::from_ref(value))
    }

    pub(super) fn read_all(&self, elements: &Value, budget: &Budget) -> Result<Vec<Vector>> {
        self.items(elements).iter().map(|element| self.read(element, budget)).collect()
    }

    fn each(&self, value: &Value, image: &dyn Fn(&Value) -> Result<Value>) -> Result<Value> {
        match self.several(value) {
            Some(items) => Value::list(
                items.iter().map(|item| with_stack(|| self.each(item, image))).collect::<Result<Vec<_>>>()?,
            ),
            None => image(value),
        }
    }

    /// The value, with whatever may be an element made one of this group.
    pub(crate) fn adopt(&self, value: &Value, budget: &Budget) -> Result<Value> {
        self.each(value, &|item| match (item, self.own_units()) {
            (Value::Scalar(_), Some(units)) => {
                Ok(Scalar::new(self.read_own_unit(units, item, budget)?, &units.ring).into())
            }
            (Value::Scalar(_) | Value::List(..) | Value::AbelianElement(_), _) => {
                self.element(self.read(item, budget)?, budget)
            }
            _ => Ok(item.clone()),
        })
    }

    /// The order of an element, if it is finite.
    pub(crate) fn order_of(&self, value: &Value, budget: &Budget) -> Result<Option<Int>> {
        match (value, self.own_units()) {
            (Value::Scalar(_), Some(units)) => {
                units.order(&self.read_own_unit(units, value, budget)?, budget).map(Some)
            }
            _ => self.group.relations().order_of(&self.read(value, budget)?, budget),
        }
    }

    /// The subgroup that a list of elements generates, or one element.
    pub(crate) fn subgroup(&self, generators: &Value, budget: &Budget) -> Result<Self> {
        let Some(units) = self.own_units() else {
            return Ok(self.with(self.group.subgroup(self.read_all(generators, budget)?, budget)?));
        };
        let given =
            self.items(generators).iter().map(|generator| self.read_own_unit(units, generator, budget));
        let given = given.collect::<Result<Arc<[Form]>>>()?;
        let vectors = given.iter().filter_map(|unit| units.log_up_to_powers(unit, budget).transpose());
        let group = self.group.subgroup(vectors.collect::<Result<_>>()?, budget)?;
        Ok(Self { given: Some(given), ..self.with(group) })
    }
}

impl AbelianMap {
    pub(crate) fn into_value(self) -> Value {
        Value::AbelianMap(Arc::new(self))
    }

    /// The image of an element, or of each of a list.
    pub(crate) fn apply(&self, value: &Value, budget: &Budget) -> Result<Value> {
        let image = |item: &Value| self.map.apply(&self.source.read(item, budget)?, budget);
        self.source.each(value, &|item| self.target.element(image(item)?, budget))
    }

    pub(crate) fn inverse(&self, budget: &Budget) -> Result<Self> {
        let Some(map) = self.map.inverse(budget)? else {
            let is_onto = self.map.image(budget)? == self.map.target;
            let lack = if is_onto { "injective" } else { "surjective" };
            return Err(Error::domain(format!("this map is not {lack}, so it has no inverse")));
        };
        Ok(Self { source: self.target.clone(), target: self.source.clone(), map })
    }
}
