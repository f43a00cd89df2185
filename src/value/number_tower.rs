//! The data of a number field's presentation, which a ring keeps. `presentation.rs` builds and uses it.

use super::form::Form;
use crate::field::Algebraic;
use crate::num::Int;
use crate::poly::Poly;

/// A tower of simple extensions of Q, with one integral generator `t` for the whole.
#[derive(Clone, Debug)]
pub(crate) struct Presentation {
    pub(super) steps: Vec<Step>,
    pub(super) modulus: Vec<Int>,
    /// `t` as a form.
    pub(super) generator: Form,
    /// The elements that were adjoined, whether or not they made the field grow.
    pub(super) images: Vec<(Form, Algebraic)>,
}

/// The generator above is `scale·element + shift·(the generator below)`.
#[derive(Clone, Debug)]
pub(super) struct Step {
    pub(super) element: Form,
    pub(super) below: Vec<Int>,
    pub(super) minimal: Poly<Algebraic>,
    pub(super) scale: Int,
    pub(super) shift: Int,
}
