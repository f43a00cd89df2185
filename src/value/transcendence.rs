//! Numbers that are known to be transcendental.

use super::form::{Atom, Form, Var};

impl Form {
    /// Whether this is a non-constant function, with algebraic coefficients, of one transcendental number.
    pub(crate) fn is_transcendental(&self) -> bool {
        let others: Vec<&Var> = self.vars().iter().filter(|var| !var.is_number()).collect();
        match others[..] {
            [] => false,
            [only] if is_transcendental(only) => true,
            _ => self.is_polynomial() && others.iter().all(|var| is_power_of_pi(var)),
        }
    }
}

fn is_power_of_pi(var: &Var) -> bool {
    match var.atom() {
        Some(Atom::Root { radicand, .. }) => radicand.as_var().and_then(Var::atom) == Some(&Atom::Pi),
        atom => atom == Some(&Atom::Pi),
    }
}

/// By Lindemann, and Gelfond and Schneider. The arguments that they exclude never stay in an atom.
fn is_transcendental(var: &Var) -> bool {
    match var.atom() {
        Some(Atom::Apply(name, arguments)) => {
            matches!(name.as_str(), "exp" | "log" | "sin" | "cos" | "tan")
                && arguments.iter().all(Form::is_number)
        }
        Some(Atom::Power(base, exponent)) => base.is_number() && exponent.is_number(),
        _ => is_power_of_pi(var),
    }
}
