//! The operator table. Help, completion, suggestions and the reference page all come from it.

mod abelian;
mod call;
mod claims;
mod elements;
mod euclid;
mod expressions;
mod factoring;
mod fields;
mod galois;
mod grading;
mod groups;
mod irreducibility;
mod maps;
mod matrices;
mod matrices_normal_forms;
mod modular;
mod numbers;
mod operator;
mod optimise;
mod permutations;
mod permutations_maps;
mod polynomials;
mod primes;
mod pseudoprimes;
mod remainders;
mod rings;
mod roots;
mod separability;
mod squarefree;
mod structures;
mod table;

pub(crate) use call::{Host, Quoted};
pub(crate) use claims::{compare, differ};
pub use operator::Operator;
pub(crate) use operator::Yields;
pub(crate) use table::{closest, find, is_planned};
