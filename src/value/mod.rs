//! Run-time values and structures, coercion, and the canonical forms of expressions.

mod approximate;
mod conditions;
mod data;
mod domain;
mod eisenstein;
mod factorization;
mod form;
mod forms;
mod maps;
pub(crate) mod matrices;
mod multivariate;
mod partial_fractions;
mod properties;
mod refute;
mod roots;
mod scalar;
mod shape;
mod structures;
mod towers;
mod verdict;

pub(crate) use approximate::approximate;
pub(crate) use conditions::Conditions;
pub(crate) use data::{Unexpanded, Value};
pub(crate) use domain::{Base, Domain};
pub(crate) use factorization::{Factorization, Method};
pub(crate) use form::{Atom, Form, Var};
pub(crate) use forms::{EuclideanRing, Forms, function_arity};
pub(crate) use maps::Morphism;
pub(crate) use properties::Property;
pub(crate) use refute::{Counterexample, refute};
pub(crate) use scalar::Scalar;
pub(crate) use structures::{finite_field, join, quotient, residues};
pub(crate) use verdict::Verdict;
