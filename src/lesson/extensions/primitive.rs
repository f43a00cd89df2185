//! A primitive element of a number field, and each generator as a polynomial in it.

use super::minimal::{at_number, in_x};
use super::tower::tower;
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::thresholds::LESSON_MATRIX_ORDER;
use crate::render::Step;
use crate::value::{Domain, Scalar};

/// `given` generates its ring, a number field.
pub(crate) fn teach(teacher: &Teacher<'_>, given: &Scalar) -> Result<Vec<Step>> {
    teacher.lesson("primitive-method", || {
        let (field, plain) = (&given.domain, teacher.forms(Domain::UNNAMED));
        let (forms, theta) = (teacher.forms(field), Formula::symbol("theta"));
        let (by_tower, degree) = tower(teacher, field)?;
        require_short(degree <= LESSON_MATRIX_ORDER)?;
        let (minimal, shown) =
            (forms.number_minimal_polynomial(&given.form, &plain)?, forms.show(&given.form)?);
        require_agreement(minimal.degree() == degree)?;
        let mut generators = step!(teacher, "primitive-generators");
        for generator in field.numbers().into_iter().chain(forms.generator_elements()?) {
            let Some(poly) = forms.express_number(&generator, &given.form)? else {
                return require_agreement(false).map(|()| Vec::new());
            };
            let generator = forms.show(&generator)?;
            generators = generators
                .display(&generator.equals(at_number(&plain, &poly, &theta)?))
                .claim(field, [Formula::Equal(vec![generator, at_number(&plain, &poly, &shown)?])]);
        }
        Ok(vec![
            step!(teacher, "primitive-theorem", field = field, candidate = theta.equals(&shown)),
            generators,
            step!(teacher, "primitive-answer", field = field, element = &shown),
            step!(teacher, "primitive-check", poly = plain.show(&in_x(&plain, &minimal)?)?, degree = degree)
                .claim(field, [at_number(&plain, &minimal, &shown)?.equals(0)])
                .substeps(by_tower),
        ])
    })
}
