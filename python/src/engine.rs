//! Engines. They never change: a definition gives a new one, so work can be abandoned or run again.

use bezout::{Certificate, ErrorKind, Exercise, Topic};
use pyo3::prelude::*;

use crate::answer::Answer;
use crate::error::exception;
use crate::exercise::Sheet;
use crate::expression::Expression;
use crate::limits::Limits;

/// It becomes a dictionary.
#[derive(IntoPyObject)]
struct Established {
    text: String,
    statement: String,
    answer: String,
    conditions: Vec<String>,
    assumptions: Vec<String>,
    unproved: Vec<String>,
}

#[pyclass(frozen, module = "bezout._native")]
#[derive(Default)]
pub(crate) struct Engine(bezout::Engine);

#[pymethods]
impl Engine {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    #[pyo3(signature = (*, syntax = None, lang = None, steps = None, certificate = None, memory = None))]
    fn with_settings(
        &self,
        syntax: Option<&str>,
        lang: Option<&str>,
        steps: Option<bool>,
        certificate: Option<bool>,
        memory: Option<u64>,
    ) -> PyResult<Self> {
        let mut settings = self.0.settings().clone();
        if let Some(name) = syntax {
            settings = settings.syntax(name.parse().map_err(exception)?);
        }
        if let Some(code) = lang {
            settings = settings.language(code.parse().map_err(exception)?);
        }
        if let Some(steps) = steps {
            settings = settings.steps(steps);
        }
        if let Some(certificate) = certificate {
            settings = settings.certificates(certificate);
        }
        if let Some(bytes) = memory {
            settings = settings.memory(bytes);
        }
        let mut engine = self.0.clone();
        engine.set_settings(settings);
        Ok(Self(engine))
    }

    /// `function` takes a list of answers, and returns an expression.
    fn with_operator(&self, name: &str, function: Py<PyAny>) -> PyResult<Self> {
        let call = move |py: Python<'_>, arguments: &[bezout::Answer]| -> PyResult<bezout::Expression> {
            let arguments: Vec<_> = arguments.iter().cloned().map(Answer).collect();
            Ok(function.bind(py).call1((arguments,))?.cast::<Expression>()?.get().0.clone())
        };
        let operator = move |arguments: &[bezout::Answer]| {
            let outcome = Python::try_attach(|py| call(py, arguments).map_err(|error| error.to_string()));
            let outcome = outcome.unwrap_or_else(|| Err("Python has stopped".into()));
            outcome.map_err(|message| bezout::Error::new(ErrorKind::Domain, message))
        };
        let mut engine = self.0.clone();
        engine.define_operator(name, operator).map_err(exception)?;
        Ok(Self(engine))
    }

    fn without(&self, name: &str) -> Option<Self> {
        let mut engine = self.0.clone();
        engine.undefine(name).then_some(Self(engine))
    }

    #[getter]
    fn names(&self) -> Vec<&str> {
        self.0.defined_names().collect()
    }

    fn parse(
        &self,
        py: Python<'_>,
        source: &str,
        limits: &Limits,
    ) -> PyResult<Option<(Expression, Vec<String>)>> {
        limits.run(py, &self.0, Some(source), |engine| {
            engine.parse_with_notes(source).map(|(expression, notes)| (Expression(expression), notes))
        })
    }

    /// The answer, and the engine with the definitions that `source` made.
    fn evaluate(&self, py: Python<'_>, source: &str, limits: &Limits) -> PyResult<Option<(Answer, Self)>> {
        limits
            .run(py, &self.0, Some(source), |mut engine| Ok((Answer(engine.evaluate(source)?), Self(engine))))
    }

    fn compute(&self, py: Python<'_>, expression: &Expression, limits: &Limits) -> PyResult<Option<Answer>> {
        limits.run(py, &self.0, None, |engine| engine.evaluate_expression(&expression.0).map(Answer))
    }

    fn check(&self, py: Python<'_>, json: &str, limits: &Limits) -> PyResult<Option<Established>> {
        limits.run(py, &self.0, None, |engine| {
            let mut certificates = Certificate::read_all(json);
            let (Some(certificate), None) = (certificates.next().transpose()?, certificates.next()) else {
                return Err(bezout::Error::new(ErrorKind::Syntax, "expected one certificate"));
            };
            let found = certificate.check(engine.settings())?;
            Ok(Established {
                text: found.to_string(),
                statement: found.statement().into(),
                answer: found.answer().into(),
                conditions: found.conditions().to_vec(),
                assumptions: found.assumptions().to_vec(),
                unproved: found.unproved().to_vec(),
            })
        })
    }

    /// `request` is the topics, the level, the count and the seed.
    fn draw(
        &self,
        py: Python<'_>,
        request: (Vec<String>, String, usize, u64),
        limits: &Limits,
    ) -> PyResult<Option<Sheet>> {
        let (topics, level, count, seed) = request;
        limits.run(py, &self.0, None, |engine| {
            let topics: Vec<_> = topics.iter().map(|name| Topic::named(name)).collect::<Result<_, _>>()?;
            Exercise::draw(&topics, level.parse()?, count, seed, engine.settings()).map(Sheet)
        })
    }

    /// `file` is a name for errors, and the rules' text.
    fn with_rules(&self, py: Python<'_>, file: (String, String), limits: &Limits) -> PyResult<Option<Self>> {
        limits.run(py, &self.0, None, |mut engine| {
            engine.set_settings(engine.settings().clone().rules(&file.0, &file.1)?);
            Ok(Self(engine))
        })
    }

    fn with_definition(
        &self,
        py: Python<'_>,
        definition: (String, PyRef<'_, Expression>),
        limits: &Limits,
    ) -> PyResult<Option<Self>> {
        let (name, expression) = (&definition.0, &definition.1.0);
        limits.run(py, &self.0, None, |mut engine| engine.define(name, expression).map(|()| Self(engine)))
    }
}
