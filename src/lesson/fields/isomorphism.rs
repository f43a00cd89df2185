//! A morphism between two finite fields: find a root of the modulus, define the map, and check it.

use super::presentation::{Presentation, at_point, fresh_variable};
use crate::error::Result;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, step};
use crate::num::Int;
use crate::num::thresholds::{LESSON_FIELD_SEARCH, LESSON_MATRIX_ORDER};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::{FiniteField, Ring};
use crate::value::{Form, Forms, Morphism, Scalar};

const METHOD: &str = "morphism-method";

pub(crate) fn teach_morphism(teacher: &Teacher<'_>, map: &Morphism) -> Result<Vec<Step>> {
    if !map.target.is_finite() || map.source.is_integral() != Some(true) {
        return Ok(Vec::new());
    }
    teacher.lesson(METHOD, || {
        let source = Presentation::of(teacher, &map.source)?.filter(|source| source.degree() > 1);
        let (Some(mut source), [root]) = (source, &map.images[..]) else {
            return Ok(teacher.no_lesson(METHOD));
        };
        require_short(source.degree() <= LESSON_MATRIX_ORDER)?;
        source.x = fresh_variable(&[&map.source, &map.target]);
        let (target, a) = (teacher.forms(&map.target), source.name(source.generator)?);
        let modulus = Formula::symbol("P").equals(source.polynomial(source.modulus)?);
        let plan = step!(
            teacher,
            "morphism-plan",
            source = &map.source,
            target = &map.target,
            below = &source.below,
            a = &a,
            modulus
        );
        let mut steps = vec![plan, source.root_search(&target, root)?];
        let basis = source.basis()?;
        let powers = target.basis(&map.source, &map.images)?;
        let image = |element: &Formula| Formula::call("F", [element]);
        let general = |at: &Formula| Formula::call("Q", [at]);
        let beta = target.show(root)?;
        let mut definition = step!(
            teacher,
            "morphism-define",
            rule = image(&general(&a)).equals(general(&beta)),
            below = &source.below
        );
        for (k, (monomial, power)) in basis.iter().zip(&powers).enumerate() {
            let (raised, power) = (if k == 0 { 1.into() } else { beta.pow(k) }, target.show(power)?);
            definition = definition.display(&image(monomial).equals(&raised).equals(&power));
            definition = definition.claim(target.domain, (raised != power).then(|| raised.equals(power)));
        }
        steps.push(definition);
        steps.push(if source.ring.size() == target.size() {
            step!(teacher, "morphism-bijective", size = &target.size())
        } else {
            step!(teacher, "morphism-injective", size = &source.ring.size())
        });
        steps.push(source.product_check(map)?);
        Ok(steps)
    })
}

impl Presentation<'_> {
    /// The values of the modulus up to its root, if that comes early; else just the root.
    fn root_search(&self, target: &Forms<'_>, root: &Form) -> Result<Step> {
        let (polys, p) = (PolyRing::new(*target), target.characteristic());
        let (mut rows, mut claims, beta) = (Vec::new(), Vec::new(), target.show(root)?);
        require_agreement(polys.evaluate(self.modulus, root)?.is_zero())?;
        for index in
            (0..LESSON_FIELD_SEARCH).map(|k| &p + Int::from(k)).take_while(|index| *index < target.size())
        {
            let candidate = target.element(&index)?;
            let (point, value) =
                (target.show(&candidate)?, target.show(&polys.evaluate(self.modulus, &candidate)?)?);
            let evaluation = at_point(target, self.modulus, &point)?.equals(value);
            claims.push(evaluation.clone());
            rows.push([point, evaluation]);
            if candidate == *root {
                let x = self.name(&self.x)?;
                let search = step!(self.teacher, "morphism-search", below = &self.below, beta);
                return Ok(search
                    .table([x.clone(), Formula::call("P", [&x])], rows)
                    .claim(target.domain, claims));
            }
        }
        let vanishing = at_point(target, self.modulus, &beta)?.equals(0);
        Ok(step!(self.teacher, "morphism-root", beta).equation(target.domain, vanishing))
    }

    fn product_check(&self, map: &Morphism) -> Result<Step> {
        let (source, target) = (self.ring, self.teacher.forms(&map.target));
        let u = source.add(&source.monomial(self.generator, 1)?, &source.one())?;
        let v = source.monomial(self.generator, self.degree() as u64 - 1)?;
        let w = source.mul(&u, &v)?;
        let image =
            |form: &Form| Ok(map.apply(&Scalar::new(form.clone(), source.domain), source.budget)?.form);
        let images: [Result<Form>; 3] = [&u, &v, &w].map(image);
        let [first, second, product] = images;
        let (first, second, product) = (first?, second?, product?);
        require_agreement(target.mul(&first, &second)? == product)?;
        let [u, v, w] = [source.show(&u)?, source.show(&v)?, source.show(&w)?];
        let in_target = target.show(&first)? * target.show(&second)?.set_apart();
        let (product, applied) = (target.show(&product)?, |element: &Formula| Formula::call("F", [element]));
        Ok(step!(self.teacher, "morphism-check")
            .equation(source.domain, (&u * &v).equals(&w))
            .display(&(applied(&u) * applied(&v)).equals(&in_target).equals(&product).equals(applied(&w)))
            .claim(target.domain, [in_target.equals(product)]))
    }
}
