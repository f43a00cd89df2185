//! Questions about a ring: its size, its elements, and what kind of ring it is.

use super::call::Call;
use super::groups;
use super::operator::Operator;
pub(super) use super::operator::on_structures;
use crate::error::Result;
use crate::lesson::fields::{teach_construction, teach_multiplication};
use crate::ring::Ring;
use crate::value::{Form, Forms, Property, Scalar, Value};

pub(super) const OPERATORS: &[Operator] = &[
    Operator {
        signature: "size(R)",
        doc: "The number of elements of a ring or a group, or infinity.",
        example: ["size(GF(4)[b]/(b^2 + b + a))", "16"],
        ..on_structures(size)
    },
    Operator {
        signature: "characteristic(R)",
        doc: "The least n > 0 that is zero in the ring, or 0 if there is none.",
        example: ["characteristic(GF(49))", "7"],
        ..on_structures(|call| Ok(call.forms(0)?.domain.characteristic().clone().into()))
    },
    Operator {
        signature: "elements(R)",
        doc: "The elements of a finite group, or those of a finite ring, ordered as numbers whose digits are their coordinates.",
        example: ["elements(GF(4))", "[0, 1, a, a + 1]"],
        lesson: Some(|call, _, teacher| match call.value(0)? {
            Value::Ring(ring) => teach_construction(teacher, ring),
            _ => Ok(Vec::new()),
        }),
        ..on_structures(elements)
    },
    Operator {
        signature: "addition_table(R)",
        doc: "The matrix of sums, with rows and columns in the order of elements(R).",
        example: ["addition_table(ZZ/3)", "[[0, 1, 2], [1, 2, 0], [2, 0, 1]]"],
        ..on_structures(|call| table(call, |forms, a, b| forms.add(a, b)))
    },
    Operator {
        signature: "multiplication_table(R)",
        doc: "The matrix of products, with rows and columns in the order of elements(R).",
        example: ["multiplication_table(ZZ/3)", "[[0, 0, 0], [0, 1, 2], [0, 2, 1]]"],
        lesson: Some(|call, _, teacher| teach_multiplication(teacher, call.forms(0)?.domain)),
        ..on_structures(|call| table(call, |forms, a, b| forms.mul(a, b)))
    },
    Operator {
        signature: "is_field(R)",
        doc: "Whether the ring is a field. Like the next four, it answers unknown where no method decides.",
        example: ["is_field(GF(2)[x]/(x^4 + x^2 + 1))", "false"],
        ..on_structures(|call| has(call, Property::Field))
    },
    Operator {
        signature: "is_domain(R)",
        doc: "Whether the ring is not zero and has no zero divisors.",
        example: ["is_domain(ZZ[a]/(a^2 + 5))", "true"],
        ..on_structures(|call| has(call, Property::Domain))
    },
    Operator {
        signature: "is_factorial(R)",
        doc: "Whether the ring is a domain with unique factorisation.",
        example: ["is_factorial(ZZ[a]/(a^2 + 5))", "false"],
        ..on_structures(|call| has(call, Property::Factorial))
    },
    Operator {
        signature: "is_principal(R)",
        doc: "Whether the ring is a domain whose ideals are all principal.",
        example: ["is_principal(ZZ[x])", "false"],
        ..on_structures(|call| has(call, Property::Principal))
    },
    Operator {
        signature: "is_euclidean(R)",
        doc: "Whether the ring is a domain with a division with remainder.",
        example: ["is_euclidean(QQ[x])", "true"],
        ..on_structures(|call| has(call, Property::Euclidean))
    },
    Operator {
        signature: "is_perfect(K)",
        doc: "Whether a field has characteristic 0, or characteristic p and a p-th root of every element.",
        example: ["is_perfect(GF(5)(t))", "false"],
        ..on_structures(is_perfect)
    },
];

fn size(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        return groups::order(call);
    }
    Ok(call.forms(0)?.cardinality()?.map_or(Value::INFINITY, Value::from))
}

fn elements(call: &Call<'_>) -> Result<Value> {
    if call.has_group()? {
        return groups::elements(call);
    }
    let forms = call.forms(0)?;
    let all = forms.elements(1)?.into_iter().map(|form| Value::from(Scalar::new(form, forms.domain)));
    Value::list(call.budget().collect(all)?)
}

fn table(call: &Call<'_>, operation: fn(&Forms<'_>, &Form, &Form) -> Result<Form>) -> Result<Value> {
    let forms = call.forms(0)?;
    let all = forms.elements(2)?;
    let row = |a: &Form| {
        call.budget().poll()?;
        let entry = |b| Ok(Scalar::new(operation(&forms, a, b)?, forms.domain));
        Value::list(all.iter().map(entry).collect::<Result<Vec<_>>>()?)
    };
    Value::list(all.iter().map(row).collect::<Result<Vec<_>>>()?)
}

fn has(call: &Call<'_>, property: Property) -> Result<Value> {
    Ok(call.forms(0)?.has(property)?.map_or(Value::Undecided, Value::Boolean))
}

fn is_perfect(call: &Call<'_>) -> Result<Value> {
    if call.forms(0)?.has(Property::Field)?.is_none() {
        return Ok(Value::Undecided);
    }
    let field = call.field(0)?.domain;
    Ok(Value::Boolean(field.characteristic().is_zero() || field.is_finite()))
}
