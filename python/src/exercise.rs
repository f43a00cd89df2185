//! Sheets of exercises.

use bezout::{Contents, Document, Exercise, Topic};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::answer::{self, Answer};
use crate::error::exception;
use crate::limits::unlocked;

#[pyfunction]
pub(crate) fn topics() -> Vec<&'static str> {
    Topic::all().iter().map(|topic| topic.name()).collect()
}

#[pyclass(frozen, module = "bezout._native")]
pub(crate) struct Sheet(pub(crate) Vec<Exercise>);

#[pymethods]
impl Sheet {
    /// The topic, the question, the statement that answers it, and the answer.
    #[getter]
    fn exercises(&self) -> Vec<(&'static str, String, &str, Answer)> {
        self.0
            .iter()
            .map(|e| (e.topic().name(), e.question(), e.input(), Answer(e.answer().clone())))
            .collect()
    }

    fn render(
        &self,
        py: Python<'_>,
        format: &str,
        lang: &str,
        contents: &str,
        title: Option<&str>,
    ) -> PyResult<String> {
        let contents = match contents {
            "questions" => Contents::Questions,
            "solutions" => Contents::Solutions,
            "both" => Contents::Both,
            _ => return Err(PyValueError::new_err("the part is questions, solutions or both")),
        };
        let mut document = Document::new(lang.parse().map_err(exception)?).contents(contents);
        if let Some(title) = title {
            document = document.title(title);
        }
        self.0.iter().for_each(|exercise| document.push(exercise.item()));
        let format = answer::format(format)?;
        Ok(unlocked(py, || document.render(format)))
    }
}
