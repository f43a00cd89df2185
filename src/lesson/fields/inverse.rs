//! An inverse in K[x]/(P), from Bézout's identity.

use super::presentation::Presentation;
use crate::error::Result;
use crate::lesson::euclid;
use crate::lesson::formula::Formula;
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::render::Step;
use crate::ring::{Field, Ring};
use crate::value::{Base, EuclideanRing, Form, Scalar};

/// The inverse of a unit in which the last generator of its ring occurs. Others get no steps.
pub(crate) fn teach_inverse(teacher: &Teacher<'_>, unit: &Scalar) -> Result<Vec<Step>> {
    let is_covered =
        unit.domain.generators().last().is_some_and(|top| unit.form.position(&top.var).is_some());
    if !is_covered || !teacher.forms(&unit.domain).free_vars(unit.form.vars()).is_empty() {
        return Ok(Vec::new());
    }
    teacher.lesson("quotient-inverse-method", || {
        let quotient = Presentation::of(teacher, &unit.domain)?;
        let quotient = quotient.filter(|quotient| quotient.below.is_integral() == Some(true));
        let Some(quotient) = quotient.filter(|_| unit.domain.base() != Base::Integers) else {
            return Ok(Vec::new());
        };
        let (ring, field, x) = (quotient.ring, quotient.coefficients(), &quotient.x);
        let (shown, a) = (ring.show(&unit.form)?, quotient.name(quotient.generator)?);
        let lift = field.of_dense(&ring.dense(&unit.form, quotient.generator)?, x)?;
        let modulus = field.of_dense(quotient.modulus, x)?;
        let polynomials = EuclideanRing::Polynomials(x.clone());
        let [gcd, _, cofactor] = field.xgcd(&polynomials, &modulus, &lift)?;
        let inverse = ring.of_dense(&field.dense(&cofactor, x)?, quotient.generator)?;
        require_agreement(gcd.is_one() && inverse == ring.reciprocal(&unit.form)?)?;
        let [first, second] = [&modulus, &lift].map(|form: &Form| Scalar::new(form.clone(), field.domain));
        let at_a = |name: &str| Formula::call(name, [&a]);
        let plan = step!(
            teacher,
            "quotient-inverse-plan",
            unit = at_a("B").equals(&shown),
            lift = Formula::symbol("B").equals(field.show(&lift)?),
            modulus = Formula::symbol("A").equals(field.show(&modulus)?),
            vanishing = at_a("A").equals(0),
            below = field.domain,
        );
        let conclusion =
            step!(teacher, "quotient-inverse-answer", a = &a, product = (at_a("V") * at_a("B")).equals(1));
        let product = &shown * ring.show(&inverse)?.set_apart();
        let expanded = field.dense(&field.mul(&lift, &cofactor)?, x)?;
        let expanded = field.show(&field.of_dense(&expanded, quotient.generator)?)?;
        Ok(vec![
            plan.substeps(euclid::teach(teacher, &first, &second, Some(&polynomials), &gcd, true)?),
            conclusion.equation(ring.domain, (Formula::from(1) / &shown).equals(ring.show(&inverse)?)),
            step!(teacher, "quotient-inverse-check")
                .equation(ring.domain, product.equals(expanded).equals(1)),
        ])
    })
}
