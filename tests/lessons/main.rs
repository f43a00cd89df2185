//! Every lesson on random inputs, with every claim verified by the engine.

mod algebra;
mod fields;
mod groups;
mod support;
