//! Operators that the host program defines.

use std::sync::Arc;

use super::answer::Answer;
use super::expression::Expression;
use crate::error::Result;

pub(super) type Function = dyn Fn(&[Answer]) -> Result<Expression> + Send + Sync;

#[derive(Clone)]
pub(super) struct HostOperator(pub(super) Arc<Function>);

impl std::fmt::Debug for HostOperator {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("HostOperator")
    }
}
