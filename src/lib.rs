//! Exact computer algebra that shows its working.

mod arith;
mod budget;
mod error;
mod expr;
mod factor;
mod linalg;
mod num;
mod poly;
mod render;
mod ring;
mod syntax;
