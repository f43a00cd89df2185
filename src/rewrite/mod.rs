//! The e-graph.
use crate::{error::Result, expr::Expr, value::*};
pub(crate) struct Simplified {
    pub(crate) expr: Expr,
    pub(crate) form: Option<Form>,
    pub(crate) conditions: Conditions,
}
pub(crate) fn simplify(f: &Forms<'_>, e: &Expr) -> Result<Simplified> {
    Ok(Simplified {
        expr: e.clone(),
        form: Some(f.read(e.graph(), e.root())?),
        conditions: Conditions::default(),
    })
}
pub(crate) fn prove(_: &Forms<'_>, _: &Form, _: &Form) -> Result<Option<Vec<String>>> {
    Ok(None)
}
