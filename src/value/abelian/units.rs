//! The units of a ring, and the passage between a unit and its exponents on their generators.

use std::sync::OnceLock;

use indexmap::IndexMap;

use crate::arith;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::abelian::{Abelian, Lattice, UnitsModulo, Vector};
use crate::num::Int;
use crate::ring::{FiniteField, Ring};
use crate::value::domain::{Base, Domain};
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;

#[derive(Debug)]
pub(super) struct Units {
    pub(super) ring: Domain,
    method: Method,
    /// The group in the exponents that the method finds.
    found: Abelian,
    /// The sum of its invariants.
    pub(super) group: Abelian,
}

#[derive(Debug)]
enum Method {
    Residues(UnitsModulo),
    /// A generator, once it is needed.
    Field(OnceLock<Form>),
    Table {
        generators: Vec<Form>,
        exponents: IndexMap<Form, Vector>,
    },
}

impl Units {
    pub(super) fn new(ring: &Domain, budget: &Budget) -> Result<Self> {
        let forms = Forms::new(ring, budget);
        let is_finite = ring.is_finite() && ring.variables().is_empty();
        let is_integers = ring.base() == Base::Integers
            && ring.generators().is_empty()
            && (ring.is_gaussian() || !ring.has_numbers());
        let (method, found) = if is_finite && ring.is_prime_ring() {
            let units = UnitsModulo::new(ring.characteristic(), budget)?;
            let sum = units.sum.clone();
            (Method::Residues(units), sum)
        } else if is_finite && forms.decide_integral()? == Some(true) {
            (Method::Field(OnceLock::new()), Abelian::sum(&[forms.size() - 1]))
        } else if is_finite {
            tabulate(&forms, &forms.elements(1)?)?
        } else if is_integers && ring.parameters().is_empty() {
            tabulate(
                &forms,
                &[if ring.is_gaussian() { Form::of_var(Var::i()) } else { Int::from(-1).into() }],
            )?
        } else {
            return Err(Error::unsupported(format!("the group of units of {}", forms.ring_text())));
        };
        let group = Abelian::sum(found.invariants(budget)?);
        Ok(Self { ring: ring.clone(), method, found, group })
    }

    fn field_generator<'a>(&self, known: &'a OnceLock<Form>, budget: &Budget) -> Result<&'a Form> {
        match known.get() {
            Some(generator) => Ok(generator),
            None => {
                Forms::new(&self.ring, budget).unit_generator(&Form::ZERO).map(|g| known.get_or_init(|| g))
            }
        }
    }

    pub(super) fn unit(&self, element: &[Int], budget: &Budget) -> Result<Form> {
        let (forms, exponents) = (Forms::new(&self.ring, budget), self.found.combination(element, budget)?);
        let generators = match &self.method {
            Method::Residues(units) => return Ok(units.unit(&exponents, budget)?.into()),
            Method::Field(known) => std::slice::from_ref(self.field_generator(known, budget)?),
            Method::Table { generators, .. } => generators,
        };
        let mut powers = generators.iter().zip(&exponents);
        powers.try_fold(forms.one(), |product, (generator, k)| forms.mul(&product, &forms.pow(generator, k)?))
    }

    pub(super) fn is_unit(&self, constant: &Form, budget: &Budget) -> Result<bool> {
        match &self.method {
            Method::Table { exponents, .. } => Ok(exponents.contains_key(constant)),
            _ => Ok(Forms::new(&self.ring, budget).inverse(constant)?.is_some()),
        }
    }

    /// The element of the group that a constant is, if it is a unit. This takes discrete logarithms.
    pub(super) fn log(&self, constant: &Form, budget: &Budget) -> Result<Option<Vector>> {
        let exponents = match (&self.method, constant.as_integer()) {
            (Method::Residues(units), Some(residue)) => units.exponents(residue, budget)?,
            (Method::Residues(_), None) => None,
            (Method::Field(known), _) => {
                let generator = self.field_generator(known, budget)?;
                arith::log_in_field(&Forms::new(&self.ring, budget), constant, generator)?.map(|k| vec![k])
            }
            (Method::Table { exponents, .. }, _) => exponents.get(constant).cloned(),
        };
        exponents.map(|exponents| self.found.coordinates(&exponents, budget)).transpose()
    }

    pub(super) fn order(&self, unit: &Form, budget: &Budget) -> Result<Int> {
        let Some(exponent) = self.found.invariants(budget)?.last() else { return Ok(Int::ONE) };
        let primes = arith::factor(exponent, budget)?;
        arith::multiplied(&arith::order_dividing(&Forms::new(&self.ring, budget), unit, &primes)?, budget)
    }

    /// An element that generates the same subgroup as a unit. In a cyclic group the order tells one.
    pub(super) fn log_up_to_powers(&self, unit: &Form, budget: &Budget) -> Result<Option<Vector>> {
        match self.found.invariants(budget)? {
            [size] => Ok(Some(vec![size / self.order(unit, budget)?])),
            _ => self.log(unit, budget),
        }
    }
}

/// The group that the units among `candidates` generate. Each new one gives a generator and a relation.
fn tabulate(forms: &Forms<'_>, candidates: &[Form]) -> Result<(Method, Abelian)> {
    let mut exponents = IndexMap::from([(forms.one(), Vector::new())]);
    let (mut generators, mut relations) = (Vec::new(), Vec::<Vector>::new());
    for candidate in candidates {
        forms.budget.poll()?;
        if exponents.contains_key(candidate) || forms.inverse(candidate)?.is_none() {
            continue;
        }
        let known: Vec<(Form, Vector)> = exponents.drain(..).collect();
        let extended = |vector: &Vector, k: Int| [&vector[..], &[k]].concat();
        let (mut power, mut k) = (forms.one(), Int::ZERO);
        let relation = loop {
            if let Some(earlier) = exponents.get(&power) {
                break extended(&earlier[..generators.len()].to_vec(), -k);
            }
            forms.budget.reserve_items((exponents.len() + known.len()) as u64, 1024)?;
            for (unit, vector) in &known {
                forms.budget.poll()?;
                exponents.insert(forms.mul(unit, &power)?, extended(vector, k.clone()));
            }
            (power, k) = (forms.mul(&power, candidate)?, k + 1);
        };
        relations.iter_mut().for_each(|earlier| earlier.push(Int::ZERO));
        relations.push(relation);
        generators.push(candidate.clone());
    }
    let group = Abelian::new(Lattice::spanned(generators.len(), relations, forms.budget)?);
    Ok((Method::Table { generators, exponents }, group))
}
