//! Answers, whose parts are converted only when they are asked for.

use bezout::{BigInt, BigRational, Format};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::expression::Expression;
use crate::limits::unlocked;

type Ratio = (BigInt, BigInt);
type Terms = Vec<(Vec<u64>, Ratio)>;

/// The text, the LaTeX, the claims and the inner steps.
#[derive(IntoPyObject)]
struct Step(String, String, Vec<String>, Vec<Step>);

fn steps(steps: &[bezout::Step]) -> Vec<Step> {
    steps
        .iter()
        .map(|step| Step(step.text(), step.latex(), step.claims(), self::steps(step.steps())))
        .collect()
}

pub(crate) fn format(name: &str) -> PyResult<Format> {
    match name {
        "text" => Ok(Format::Text),
        "markdown" => Ok(Format::Markdown),
        "latex" => Ok(Format::Latex),
        "html" => Ok(Format::Html),
        _ => Err(PyValueError::new_err(format!("unknown format {name}"))),
    }
}

#[pyclass(frozen, module = "bezout._native")]
pub(crate) struct Answer(pub(crate) bezout::Answer);

#[pymethods]
impl Answer {
    #[getter]
    fn text(&self) -> &str {
        self.0.text()
    }

    #[getter]
    fn latex(&self, py: Python<'_>) -> String {
        unlocked(py, || self.0.latex())
    }

    #[getter]
    fn is_claim(&self) -> bool {
        self.0.truth().is_some()
    }

    #[getter]
    fn truth(&self) -> Option<bool> {
        self.0.to_bool()
    }

    #[getter]
    fn conditions(&self) -> Vec<String> {
        self.0.conditions().to_vec()
    }

    #[getter]
    fn counterexample(&self) -> Vec<(String, String)> {
        self.0.counterexample().to_vec()
    }

    #[getter]
    fn counterexample_values(&self, py: Python<'_>) -> Vec<(String, Self)> {
        let values = unlocked(py, || self.0.counterexample_values());
        values.into_iter().map(|(name, value)| (name, Self(value))).collect()
    }

    #[getter]
    fn reason(&self) -> Option<&str> {
        self.0.reason()
    }

    #[getter]
    fn comment(&self) -> Option<String> {
        self.0.comment()
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes().to_vec()
    }

    #[getter]
    fn steps(&self, py: Python<'_>) -> Vec<Step> {
        unlocked(py, || steps(self.0.steps()))
    }

    /// As JSON.
    #[getter]
    fn certificate(&self) -> Option<String> {
        self.0.certificate().map(ToString::to_string)
    }

    #[getter]
    fn ratio(&self) -> Option<Ratio> {
        self.0.to_rational().map(BigRational::into_raw)
    }

    #[getter]
    fn polynomial(&self, py: Python<'_>) -> Option<(Vec<String>, Terms)> {
        let polynomial = unlocked(py, || self.0.to_polynomial())?;
        let terms = polynomial.terms().map(|(exponents, c)| (exponents.to_vec(), c.clone().into_raw()));
        Some((polynomial.variables().to_vec(), terms.collect()))
    }

    #[getter]
    fn items(&self, py: Python<'_>) -> Option<Vec<Self>> {
        unlocked(py, || self.0.items()).map(|items| items.into_iter().map(Self).collect())
    }

    #[getter]
    fn ring(&self) -> Option<Expression> {
        self.0.ring().map(Expression)
    }

    #[getter]
    fn expression(&self) -> Option<Expression> {
        self.0.expression().map(Expression)
    }

    fn render(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let format = self::format(format)?;
        Ok(unlocked(py, || self.0.render(format)))
    }
}
