//! Exact computer algebra that shows its working: simplify, verify and factor.
//!
//! An [`Engine`] runs statements of the bezout language and returns an [`Answer`] for each.
//!
//! ```
//! use bezout::{Engine, Truth};
//!
//! let mut engine = Engine::default();
//! assert_eq!(engine.evaluate("simplify(x^3 + 3x^2 + 3x + 1)")?.text(), "(x + 1)^3");
//!
//! let answer = engine.evaluate("(a + b)^2 = a^2 + b^2")?;
//! assert_eq!(answer.truth(), Some(Truth::False));
//! assert_eq!(answer.to_string(), "false  # counterexample: a = 1, b = 1");
//! # Ok::<(), bezout::Error>(())
//! ```
//!
//! Large computations share rayon's current thread pool. No answer depends on its size.

mod arith;
mod budget;
mod certificate;
mod check;
mod engine;
mod error;
mod exercise;
mod expr;
mod factor;
mod field;
mod galois;
mod group;
mod lesson;
mod linalg;
mod num;
mod ops;
mod optimise;
mod poly;
mod render;
mod rewrite;
mod ring;
mod syntax;
mod value;

pub use budget::{Canceller, Progress};
pub use check::{Certificate, Established};
pub use engine::{Answer, Engine, Expression, Head, Polynomial, Settings, Statements, Truth};
pub use error::{Error, ErrorKind, Result};
pub use exercise::{Exercise, Level, Topic};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use ops::Operator;
pub use render::{Contents, Document, Format, Item, Step};
pub use syntax::{Language, Syntax};
// For the command line, which reads requests as the library reads certificates.
#[doc(hidden)]
pub use syntax::{json_fault, plain_json};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;

#[cfg(doctest)]
#[doc = include_str!("../docs/embedding.md")]
struct EmbeddingExamples;
