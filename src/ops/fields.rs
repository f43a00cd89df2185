//! Extensions of fields, and the irreducible polynomials that build the finite ones.

use super::call::Call;
use super::operator::{Operator, Yields};
use super::rings::on_structures;
use crate::arith::prime_power;
use crate::error::{Error, Result};
use crate::field;
use crate::lesson;
use crate::num::Int;
use crate::num::thresholds::UNIT_GENERATOR_BITS;
use crate::poly::{PolyRing, Quotient};
use crate::ring::{FiniteField, Ring};
use crate::value::{Base, Domain, Form, Forms, Scalar, Value, Var, finite_field, galois};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "primitive_element(L)",
        doc: "An element that generates L over its prime field. In a finite field of up to 2^128 elements, it also generates the units.",
        example: ["primitive_element(GF(9))", "a + 1"],
        lesson: Some(|call, result, teacher| match result {
            Value::Scalar(given)
                if call.forms(0)?.is_over_number_field() && !given.domain.is_prime_ring() =>
            {
                crate::lesson::extensions::teach_primitive_element(teacher, given)
            }
            _ => Ok(Vec::new()),
        }),
        ..on_structures(primitive_element)
    },
    Operator {
        signature: "subfields(L)",
        doc: "The subfields of a finite field or a number field, by rising degree.",
        example: ["subfields(GF(64))", "[GF(2), GF(4), GF(8), GF(64)]"],
        ..on_structures(subfields)
    },
    Operator {
        signature: "is_subfield(K, L)",
        doc: "Whether K is a subfield of L. A finite field counts as a subfield of every field that it embeds in.",
        example: ["is_subfield(GF(4), GF(8))", "false"],
        arity: [2, 2],
        ..on_structures(|call| Ok(Value::Boolean(degree_over(&call.field(1)?, &call.field(0)?)?.is_some())))
    },
];

pub(super) const POLYNOMIALS: &[Operator] = &[
    Operator {
        signature: "irreducible_polynomials(q, n)",
        doc: "The monic irreducible polynomials of degree n over GF(q), sorted.",
        example: ["irreducible_polynomials(2, 3)", "[x^3 + x + 1, x^3 + x^2 + 1]"],
        arity: [2, 2],
        yields: Yields::Count,
        ..Operator::unary(irreducible_polynomials)
    },
    Operator {
        signature: "count_irreducible(q, n)",
        doc: "How many those are.",
        example: ["count_irreducible(2, 8)", "30"],
        arity: [2, 2],
        yields: Yields::Count,
        lesson: Some(|call, count, teacher| match count.as_integer() {
            Some(count) => lesson::fields::teach_count(teacher, call.integer(0)?, call.integer(1)?, count),
            None => Ok(Vec::new()),
        }),
        ..Operator::unary(|call| count_irreducible(call).map(Value::from))
    },
];

/// The degree of one field over another, or `None` if the second is no subfield.
pub(super) fn degree_over(large: &Forms<'_>, small: &Forms<'_>) -> Result<Option<Value>> {
    let (l, k) = (large.domain, small.domain);
    if let Some(level) = l.level_of(k) {
        return Ok(Some(l.rank_over(level).into()));
    }
    if large.is_over_number_field() && small.is_over_number_field() {
        return Ok(large.degree_over_number_field(small)?.map(Value::from));
    }
    if k.has_numbers() && small.is_over_number_field() && l.is_prime_ring() && l.characteristic().is_zero() {
        let is_inside = |number: Form| Scalar::new(number, l).require_membership(large.budget).is_ok();
        return Ok(k.numbers().into_iter().all(is_inside).then_some(Value::INFINITY));
    }
    if l.characteristic() != k.characteristic() || (l.is_finite() && !k.is_finite()) {
        return Ok(None);
    }
    if l.is_finite() {
        return Ok(l.rank_over(0).divide_exact(&k.rank_over(0), large.budget)?.map(Value::from));
    }
    if k.is_prime_ring() && (k.base() <= l.base() || l.generators().is_empty()) {
        return Ok(match (k.base(), l.base()) {
            (small, large) if small > large => None,
            (Base::Reals, Base::Complexes) if l.parameters().is_empty() => Some(2.into()),
            _ => Some(Value::INFINITY),
        });
    }
    Err(Error::unsupported(format!("comparing {} with {}", small.ring_text(), large.ring_text())))
}

pub(super) fn not_a_subfield(large: &Forms<'_>, small: &Forms<'_>) -> Error {
    Error::domain(format!("{} is not a subfield of {}", small.ring_text(), large.ring_text()))
}

/// `degree(L)` and `degree(L, K)`. A quotient that is not a field has a dimension all the same.
pub(super) fn degree(call: &Call<'_>) -> Result<Value> {
    let ring = call.forms(0)?;
    let domain = ring.domain;
    let level = if call.len() == 2 {
        let small = call.field(1)?;
        match domain.level_of(small.domain).filter(|_| domain.base() != Base::Integers) {
            Some(level) => level,
            None => {
                return degree_over(&call.field(0)?, &small)?.ok_or_else(|| not_a_subfield(&ring, &small));
            }
        }
    } else {
        let ground = domain.lowered(0, call.budget())?;
        if domain.base() == Base::Integers
            || Forms::new(&ground, call.budget()).decide_integral()? == Some(false)
        {
            return Err(Error::domain(format!(
                "{} contains no field, so it has no degree",
                ring.ring_text()
            )));
        }
        if matches!(domain.base(), Base::Reals | Base::Complexes) || !domain.parameters().is_empty() {
            // GF(9)(t) has a generator, but is no quotient of a ring over GF(3)(t).
            let is_quotient = domain.generators().last().is_some_and(|top| domain.below(&top.var).is_some());
            let below = if is_quotient {
                Forms::new(&ground, call.budget()).ring_text()
            } else {
                "the prime field".into()
            };
            call.note(format!("this is the degree over {below}; degree(L, K) gives it over another"));
            return Ok(if is_quotient && domain.variables().is_empty() {
                domain.rank_over(0).into()
            } else {
                Value::INFINITY
            });
        }
        if domain.has_numbers() && domain.variables().is_empty() {
            return ring.number_field_degree().map(Value::from);
        }
        0
    };
    Ok(if domain.variables().is_empty() { domain.rank_over(level).into() } else { Value::INFINITY })
}

fn primitive_element(call: &Call<'_>) -> Result<Value> {
    let field = call.field(0)?;
    if field.domain.has_numbers() {
        let element = match galois::primitive_element(field.domain, call.budget())? {
            Some(element) => element,
            None => field.presentation()?.generator().clone(),
        };
        return Ok(Scalar::new(element, field.domain).into());
    }
    let is_covered = field.domain.is_finite() || field.is_rational_tower();
    let element = is_covered.then(|| field.generating_element()).transpose()?.flatten();
    let mut element = element.ok_or_else(|| call.unsupported_for(&field))?;
    match field.cardinality()? {
        Some(size) if (&size - 1).bits() <= UNIT_GENERATOR_BITS => {
            element = field.unit_generator(&element)?
        }
        Some(_) => {
            call.note("this element generates the field; whether it generates the units was not tested")
        }
        None => {}
    }
    Ok(Scalar::new(element, field.domain).into())
}

fn subfields(call: &Call<'_>) -> Result<Value> {
    let (field, budget) = (call.field(0)?, call.budget());
    if field.is_over_number_field() {
        return Value::list(galois::subfields(&field)?.into_iter().map(Value::Ring));
    }
    if !field.domain.is_finite() {
        return Err(call.unsupported_for(&field));
    }
    let (n, mut all) = (field.degree(), Vec::new());
    for d in 1..=n / 2 {
        budget.poll()?;
        if n.is_multiple_of(d) {
            all.push(finite_field(&field.characteristic().pow(d, budget)?, None, budget)?);
        }
    }
    Value::list(all.into_iter().chain([field.domain.clone()]).map(Value::Ring))
}

fn count_irreducible(call: &Call<'_>) -> Result<Int> {
    let (q, n) = (call.integer(0)?, call.integer_from(1, 1)?);
    if prime_power(q, call.budget())?.is_none() {
        return Err(call.expected(0, "a power of a prime", &q.clone().into()));
    }
    let n = n.to_u64().and_then(|n| usize::try_from(n).ok());
    field::count_irreducible(q, n.ok_or_else(|| Error::limit("the degree is too large"))?, call.budget())
}

fn irreducible_polynomials(call: &Call<'_>) -> Result<Value> {
    let (count, budget) = (count_irreducible(call)?, call.budget());
    let (q, n) = (call.integer(0)?, call.integer(1)?.to_u64().unwrap_or(u64::MAX));
    budget.reserve_items(count.to_u64().unwrap_or(u64::MAX), 400 + 100 * n as usize)?;
    let domain: Domain = finite_field(q, None, budget)?;
    let forms = Forms::new(&domain, budget);
    let fitting = forms.residues().as_word().map(PolyRing::new).zip(q.pow(n, budget)?.to_u64());
    let (words, monics) = fitting.ok_or_else(|| Error::limit("there are too many polynomials"))?;
    let numbers = match domain.generators() {
        [generator] => {
            let modulus = words.map(&generator.modulus, |c| c.as_integer().map_or(0, |c| words.base.int(c)));
            field::irreducible_numbers(&PolyRing::new(Quotient::new(&words, modulus)?), monics)?
        }
        _ => field::irreducible_numbers(&words, monics)?,
    };
    let polynomial = |number: u64| -> Result<Form> {
        budget.poll()?;
        forms.of_dense(&PolyRing::new(forms).numbered(&number.into())?, &Var::Symbol("x".into()))
    };
    let all = numbers.into_iter().map(|number| Ok(Scalar::new(polynomial(number)?, &domain)));
    Value::list(all.collect::<Result<Vec<_>>>()?)
}
