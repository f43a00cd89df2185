//! Textbook methods that return structured steps.
use crate::{budget::Budget, error::Result, render::Step, syntax::Language};
pub(crate) struct Teacher<'a>(Language, &'a Budget);
impl<'a> Teacher<'a> {
    pub(crate) fn new(language: Language, budget: &'a Budget) -> Self {
        Self(language, budget)
    }
    pub(crate) fn within_limits(&self, steps: Result<Vec<Step>>) -> Result<Vec<Step>> {
        steps
    }
}
pub(crate) mod euclid {
    use super::*;
    use crate::value::*;
    pub(crate) fn teach(
        _: &Teacher<'_>,
        _a: &Scalar,
        _b: &Scalar,
        _var: Option<&Var>,
        _gcd: &Form,
        _extended: bool,
    ) -> Result<Vec<Step>> {
        Ok(Vec::new())
    }
}
pub(crate) mod factoring {
    use super::*;
    use crate::value::*;
    pub(crate) fn teach(_: &Teacher<'_>, _factored: &Scalar) -> Result<Vec<Step>> {
        Ok(Vec::new())
    }
}
pub(crate) mod identity {
    use super::*;
    use crate::expr::Expr;
    use crate::value::*;
    pub(crate) fn teach_claim(
        _: &Teacher<'_>,
        _sides: &[Expr],
        _: &Domain,
        _: &Verdict,
        _fault: usize,
    ) -> Result<Vec<Step>> {
        Ok(Vec::new())
    }
    pub(crate) fn teach_simplifying(
        _: &Teacher<'_>,
        _typed: &Expr,
        _simplified: &Scalar,
    ) -> Result<Vec<Step>> {
        Ok(Vec::new())
    }
}
