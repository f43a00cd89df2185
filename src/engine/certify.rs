//! Giving an answer its certificate, and checking one.

use super::answer::Answer;
use super::definitions::Definitions;
use super::scope::{Context, Frame, Scope};
use super::settings::Settings;
use crate::budget::Budget;
use crate::certificate::certify;
use crate::check::{self, Certificate, Established};
use crate::error::{Error, Result};
use crate::expr::Expr;
use crate::lesson::Teacher;
use crate::syntax::Language;
use crate::value::{Value, Verdict};

impl Certificate {
    /// Verifies the witness against the statement and the answer, within the limits of `settings`.
    ///
    /// A refusal is a `domain` error, and an unknown version an `unsupported` one. An accepted certificate
    /// may still have [unproved parts](Established::unproved).
    ///
    /// ```
    /// use bezout::{Certificate, Engine, Settings};
    ///
    /// let settings = Settings::default().certificates(true);
    /// let answer = Engine::new(settings.clone()).evaluate("n := 10^20 + 39; is_prime(n)")?;
    /// let json = answer.certificate().map(Certificate::to_string).unwrap_or_default();
    /// for certificate in Certificate::read_all(&json) {
    ///     let established = certificate?.check(&settings)?;
    ///     assert_eq!(established.statement(), "is_prime(100000000000000000039)");
    ///     assert!(established.answer() == "true" && established.unproved().is_empty());
    /// }
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn check(&self, settings: &Settings) -> Result<Established> {
        check::verify(self, &settings.start_budget())
    }
}

impl Answer {
    /// The certificate, if the settings ask for one and the statement has one. If not, a note says why.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }

    /// The answer stands even if its certificate cannot be made.
    pub(super) fn certify(&mut self, statement: &Expr, definitions: &Definitions, budget: &Budget) {
        match self.value.as_ref().map(|value| certificate(statement, value, self.text(), definitions, budget))
        {
            Some(Ok(certificate)) => {
                let count = certificate.unproved().len();
                let parts = if count == 1 { "1 part".into() } else { format!("{count} parts") };
                self.notes.extend((count > 0).then(|| format!("the certificate lists {parts} as unproved")));
                self.certificate = Some(certificate);
            }
            Some(Err(error)) => self.notes.push(format!("no certificate is available: {error}")),
            None => {}
        }
    }
}

fn certificate(
    statement: &Expr,
    value: &Value,
    answer: &str,
    definitions: &Definitions,
    budget: &Budget,
) -> Result<Certificate> {
    if answer == "unknown" {
        return Err(Error::unsupported("nothing is decided"));
    }
    let evaluate = |expr: &Expr| {
        quietly(expr, &Definitions::default(), budget, |scope| scope.answer(expr.root())?.expr(budget))
    };
    let statement = quietly(statement, definitions, budget, |scope| scope.standalone())?;
    let verdict: &Verdict = if let Value::Verdict(verdict) = value { verdict } else { &Verdict::default() };
    certify(&statement, answer, verdict, &evaluate, budget)
}

fn quietly(
    expr: &Expr,
    definitions: &Definitions,
    budget: &Budget,
    task: impl FnOnce(&Scope<'_>) -> Result<Expr>,
) -> Result<Expr> {
    let context = Context::new(expr, definitions, budget, Teacher::new(Language::English, budget));
    task(&Scope::new(&context, Frame { is_quiet: true, ..Frame::default() }))
}
