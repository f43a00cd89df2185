//! The name of a group, as a product of symbols such as `C2*D4`.

use super::group::Permutations;
use crate::budget::Budget;
use crate::error::Result;
use crate::group::permutation::Name;
use crate::value::data::Value;
use crate::value::domain::Domain;
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;

impl Permutations {
    /// The name, or `none` with a description.
    pub(crate) fn name(&self, budget: &Budget) -> Result<Value> {
        let description = match self.group.name(budget)? {
            Some(name) => match symbols(&name) {
                Some(symbols) => {
                    let factors = Vec::from_iter(
                        symbols.into_iter().map(|text| Form::of_var(Var::Symbol(text.into()))),
                    );
                    return Ok(Forms::new(Domain::UNNAMED, budget).product(factors.iter())?.into());
                }
                None => format!("it has the form {name}"),
            },
            None => {
                let kind = if self.group.is_solvable(budget)? { "solvable" } else { "not solvable" };
                format!("it has order {} and is {kind}", self.group.order())
            }
        };
        Ok(Value::None(Some(format!("no usual name is known; {description}").into())))
    }
}

/// The direct factors, if they determine the group.
fn symbols(name: &Name) -> Option<Vec<String>> {
    Some(match name {
        Name::Abelian(_) | Name::Family(..) => name.to_string().split(" × ").map(String::from).collect(),
        Name::Matrices(family, q) => vec![format!("{family}2_{q}")],
        Name::Direct(factors) => factors.iter().map(symbols).collect::<Option<Vec<_>>>()?.concat(),
        Name::Semidirect(_) => return None,
    })
}
