//! Expressions. A kind is named as in the stored form of the Rust API.

use bezout::{BigInt, BigRational, Head};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::error::exception;
use crate::limits::unlocked;

#[pyclass(frozen, eq, hash, module = "bezout._native")]
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Expression(pub(crate) bezout::Expression);

#[pymethods]
impl Expression {
    #[new]
    #[pyo3(signature = (kind, operands, name = String::new()))]
    fn new(kind: &str, operands: Vec<PyRef<'_, Self>>, name: String) -> PyResult<Self> {
        let head = Head::of_kind(kind, &name)
            .ok_or_else(|| PyValueError::new_err(format!("unknown kind {kind}")))?;
        bezout::Expression::new(head, operands.iter().map(|part| part.0.clone())).map(Self).map_err(exception)
    }

    #[staticmethod]
    fn number(numerator: BigInt, denominator: BigInt) -> Self {
        Self(BigRational::new_raw(numerator, denominator).into())
    }

    fn plus(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0)
    }

    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }

    fn substitute(&self, pairs: Vec<(PyRef<'_, Self>, PyRef<'_, Self>)>) -> Self {
        let pairs: Vec<_> = pairs.iter().map(|(old, new)| (old.0.clone(), new.0.clone())).collect();
        Self(self.0.substitute(&pairs))
    }

    #[getter]
    fn kind(&self) -> &'static str {
        self.0.head().kind()
    }

    #[getter]
    fn name(&self) -> Option<&str> {
        if let Head::Symbol(name) | Head::Call(name) = self.0.head() { Some(name) } else { None }
    }

    #[getter]
    fn ratio(&self) -> Option<(&BigInt, &BigInt)> {
        if let Head::Number(n) = self.0.head() { Some((n.numer(), n.denom())) } else { None }
    }

    #[getter]
    fn operands(&self) -> Vec<Self> {
        self.0.operands().iter().cloned().map(Self).collect()
    }

    #[getter]
    fn symbols(&self) -> Vec<&str> {
        self.0.symbols()
    }

    #[getter]
    fn text(&self, py: Python<'_>) -> String {
        unlocked(py, || self.0.to_string())
    }

    #[getter]
    fn latex(&self, py: Python<'_>) -> String {
        unlocked(py, || self.0.latex())
    }
}
