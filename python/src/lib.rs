//! `bezout._native`: the public Rust API, one to one. The package around it adds what suits Python.

mod answer;
mod engine;
mod error;
mod exercise;
mod expression;
mod limits;

use pyo3::prelude::*;

/// The name, signature, description, example and example's answer of each operator.
#[pyfunction]
fn operators() -> Vec<[&'static str; 5]> {
    let row = |operator: &bezout::Operator| {
        let (statement, answer) = operator.example();
        [operator.name(), operator.signature(), operator.doc(), statement, answer]
    };
    bezout::Operator::all().map(row).collect()
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<answer::Answer>()?;
    module.add_class::<engine::Engine>()?;
    module.add_class::<exercise::Sheet>()?;
    module.add_function(wrap_pyfunction!(exercise::topics, module)?)?;
    module.add_class::<expression::Expression>()?;
    module.add_class::<limits::Canceller>()?;
    module.add_class::<limits::Limits>()?;
    module.add_function(wrap_pyfunction!(limits::after_fork, module)?)?;
    module.add_function(wrap_pyfunction!(operators, module)?)
}
