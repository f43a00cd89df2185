//! A minimal polynomial over a finite field, as the product over the conjugates.

use super::presentation::at_point;
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_INTEGER_BITS, LESSON_MATRIX_ORDER};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::Ring;
use crate::value::{Form, Scalar};

/// For an element of a finite field, and the `given` polynomial over its subfield of `q` elements.
pub(crate) fn teach_minimal_polynomial(
    teacher: &Teacher<'_>,
    a: &Scalar,
    q: &Int,
    given: &Scalar,
) -> Result<Vec<Step>> {
    teacher.lesson("conjugates-method", || {
        let (field, below) = (teacher.forms(&a.domain), teacher.forms(&given.domain));
        let polys = PolyRing::new(field);
        let free = below.free_vars(given.form.vars());
        let [var] = &*free else { return Ok(Vec::new()) };
        let minimal = below.dense(&given.form, var)?;
        require_short(minimal.degree() <= LESSON_MATRIX_ORDER && q.bits() <= LESSON_INTEGER_BITS)?;
        let (shown, answer) = (field.show(&a.form)?, below.show(&given.form)?);
        let conjugates = field.conjugates(&a.form, q)?;
        let factors: Vec<_> =
            conjugates.iter().map(|root| polys.poly(vec![field.neg(root), field.one()])).collect();
        require_agreement(polys.product_of(&factors)? == minimal)?;
        let z = Formula::symbol("z");
        let mut steps =
            vec![step!(teacher, "conjugates-principle", a = &shown, q = q, z = &z, power = z.pow(q))];
        let mut orbit = step!(teacher, "conjugates-orbit", q = q, a = &shown, count = conjugates.len());
        for (root, next) in conjugates.iter().zip(conjugates.iter().cycle().skip(1)) {
            orbit = orbit.equation(field.domain, field.show(root)?.pow(q).equals(field.show(next)?));
        }
        steps.push(orbit);
        // The generator may be called x too.
        let x = if a.domain.is_scalar(var) {
            super::presentation::fresh_variable(&[&a.domain])
        } else {
            var.clone()
        };
        let name = field.show(&Form::of_var(x.clone()))?;
        let product = Formula::product(field.show_all(&conjugates)?.into_iter().map(|root| &name - root));
        let expanded = field.show(&field.of_dense(&minimal, &x)?)?;
        steps.push(
            step!(teacher, "conjugates-product", count = conjugates.len(), answer)
                .equation(field.domain, product.equals(expanded)),
        );
        if conjugates.len() > 1 {
            steps.push(
                step!(teacher, "conjugates-check")
                    .equation(field.domain, at_point(&field, &minimal, &shown)?.equals(0)),
            );
        }
        Ok(steps)
    })
}
