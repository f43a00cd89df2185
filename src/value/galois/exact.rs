//! Automorphisms and subfields of a number field from its presentation: for abstract fields, and for those whose
//! Galois closure is out of reach.

use indexmap::IndexSet;

use super::writer::{bare, field_of, rationals, root_of, shorter};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::{Algebraic, ComplexRoots, Subfield};
use crate::galois::stem::fixed_subfield;
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::num::ball::{Ball, Balls};
use crate::poly::{PolyRing, integer};
use crate::ring::Ring;
use crate::value::domain::Domain;
use crate::value::form::{Form, Var};
use crate::value::forms::Forms;
use crate::value::structures::quotient;

/// A name for a new generator, other than those in use.
pub(super) fn fresh_name(ring: &Domain, taken: &[Var]) -> Var {
    let names = ["a", "b", "c", "d", "u", "v", "w"]
        .map(String::from)
        .into_iter()
        .chain((1..).map(|k| format!("a{k}")));
    let mut free = names.filter(|name| !ring.declares(&name.into())).map(|name| Var::Symbol(name.into()));
    free.find(|var| !taken.contains(var)).unwrap_or_else(Var::i)
}

/// A subfield as a ring: inside CC if the field is, and else abstract.
pub(super) fn ring_of(field: &Forms<'_>, subfield: &Subfield) -> Result<Domain> {
    let (budget, presentation, base) = (field.budget, field.presentation()?, rationals());
    let (plain, degree) = (Forms::new(Domain::UNNAMED, budget), subfield.polynomial.len() - 1);
    if degree == 1 || degree == presentation.degree() {
        return Ok(if degree == 1 { base } else { field.domain.clone() });
    }
    if !field.domain.generators().is_empty() {
        let var = fresh_name(field.domain, &[]);
        let modulus =
            plain.of_integer_dense(&integer::ring(budget).poly(subfield.polynomial.clone()), &var)?;
        return quotient(&base, &var, &modulus, budget);
    }
    let direct = presentation.lift(field, &subfield.generator)?;
    let root = root_of(&plain, &subfield.polynomial, |balls| plain.enclose_number(&direct, balls))?;
    let ring =
        field_of(&[if degree == 2 { root } else { shorter(root, bare(&plain, &direct)?, budget)? }], budget)?;
    ring.galois().map(|kept| kept.degree.get_or_init(|| degree.into()));
    Ok(ring)
}

/// The images of the presentation's generator under the automorphisms that fix a subfield.
pub(super) fn automorphisms(large: &Forms<'_>, small: &Forms<'_>) -> Result<Vec<Algebraic>> {
    let (presentation, below) = (large.presentation()?, small.presentation()?);
    let field = presentation.field(large.budget);
    let is_inside = large.domain.level_of(small.domain).is_some()
        || (large.domain.has_numbers() && small.domain.generators().is_empty());
    let fixed = if is_inside {
        presentation.element(large, below.generator())?
    } else {
        let modulus =
            PolyRing::new(field.clone()).poly(below.modulus().iter().map(|c| field.int(c)).collect());
        let outside =
            || Error::domain(format!("{} is not a subfield of {}", small.ring_text(), large.ring_text()));
        field.roots(&modulus)?.into_iter().next().ok_or_else(outside)?
    };
    let mut kept = Vec::new();
    for image in field.automorphisms()? {
        kept.extend((field.evaluate(&fixed, &image)? == fixed).then_some(image));
    }
    Ok(kept)
}

/// The group of those automorphisms, on the images of the field's own generators.
pub(super) fn action(field: &Forms<'_>, images: &[Algebraic]) -> Result<(PermutationGroup, Vec<Form>)> {
    let (presentation, budget) = (field.presentation()?, field.budget);
    let (exact, mut points) = (presentation.field(budget), IndexSet::<Algebraic>::new());
    for (_, element) in &presentation.images {
        for image in images {
            points.insert(exact.evaluate(element, image)?);
        }
    }
    let mut group = PermutationGroup::new(points.len().max(1), Vec::new(), budget)?;
    for image in images {
        if group.order() < Int::from(images.len()) {
            let place = |point| Ok(points.get_index_of(&exact.evaluate(point, image)?).unwrap_or(0) as u32);
            let next = Permutation::from_images(points.iter().map(place).collect::<Result<_>>()?)?;
            if !group.contains(&next) {
                group = PermutationGroup::new(points.len(), [group.generators(), &[next]].concat(), budget)?;
            }
        }
    }
    Ok((group, points.iter().map(|point| presentation.lift(field, point)).collect::<Result<_>>()?))
}

/// The fields fixed by groups that permute some `points`, and fix the other generators of the field.
pub(super) fn fixed_fields(
    field: &Forms<'_>,
    points: &[Form],
    subgroups: &[PermutationGroup],
) -> Result<Vec<Domain>> {
    let (presentation, budget) = (field.presentation()?, field.budget);
    let exact = presentation.field(budget);
    let points = points.iter().map(|point| presentation.element(field, point)).collect::<Result<Vec<_>>>()?;
    let image = |g: &Permutation| {
        presentation.generator_image(&exact, |element| {
            let own = presentation.element(field, element)?;
            Ok(points.iter().position(|point| *point == own).map_or(own, |k| points[g.apply(k)].clone()))
        })
    };
    let fixed = |subgroup: &PermutationGroup| {
        let images = subgroup.elements(budget)?.iter().map(image).collect::<Result<Vec<_>>>()?;
        ring_of(field, &fixed_subfield(&exact, &images)?)
    };
    subgroups.iter().map(fixed).collect()
}

/// The group on some `roots` of a field inside CC that they generate over that of the `fixed` numbers, and that is
/// normal over it. Each automorphism is an embedding in CC that leaves those numbers in place.
pub(super) fn group_on_roots(field: &Forms<'_>, fixed: &[Form], roots: &[Form]) -> Result<PermutationGroup> {
    let (presentation, budget) = (field.presentation()?, field.budget);
    let (exact, embeddings) =
        (presentation.field(budget), ComplexRoots::unordered(presentation.modulus(), budget)?);
    let below = Domain::generated_by(fixed, budget)?;
    let below = Forms::new(&below, budget).presentation()?;
    let numbers = [roots, &[below.generator().clone()]].concat();
    let elements =
        numbers.iter().map(|number| presentation.element(field, number)).collect::<Result<Vec<_>>>()?;
    let mut precision = 128;
    loop {
        let balls = Balls::new(precision, budget);
        let values =
            numbers.iter().map(|number| field.enclose_number(number, &balls)).collect::<Result<Vec<_>>>()?;
        let (mut count, mut elements_found) = (0, Vec::new());
        for point in embeddings.enclose_all(precision, budget)? {
            if !evaluate(&elements[roots.len()], &point, &balls)?.overlaps(&values[roots.len()]) {
                continue;
            }
            count += 1;
            let place = |element: &Algebraic| {
                let value = evaluate(element, &point, &balls)?;
                let mut met = (0..roots.len() as u32).filter(|&k| values[k as usize].overlaps(&value));
                Ok(met.next().filter(|_| met.next().is_none()))
            };
            elements_found
                .extend(elements[..roots.len()].iter().map(place).collect::<Result<Option<Vec<u32>>>>()?);
        }
        if count * below.degree() == exact.degree() && elements_found.len() == count {
            let generators =
                elements_found.into_iter().map(Permutation::from_images).collect::<Result<_>>()?;
            return PermutationGroup::new(roots.len(), generators, budget);
        }
        precision *= 4;
    }
}

fn evaluate(a: &Algebraic, point: &Ball, balls: &Balls<'_>) -> Result<Ball> {
    let step = |sum: Ball, c: &Int| balls.add(&balls.mul(&sum, point)?, &balls.int(c)?);
    balls.div(
        &a.numerator().iter().rev().try_fold(balls.int(&Int::ZERO)?, step)?,
        &balls.int(a.denominator())?,
    )
}

/// A complex value for each generator of a tower, which embeds it in CC: the largest real one, if there is any.
pub(super) fn complex_values(tower: &Domain, budget: &Budget) -> Result<Vec<(Var, Form)>> {
    let (plain, mut values) = (Forms::new(Domain::UNNAMED, budget), Vec::new());
    for generator in tower.generators() {
        let modulus = PolyRing::new(plain).try_map(&generator.modulus, |c| plain.substitute(c, &values))?;
        let (roots, mut chosen) = (plain.complex_roots(&modulus)?, None);
        for root in &roots {
            if plain.real_sign(root)?.is_none() {
                break;
            }
            chosen = Some(root);
        }
        values.extend(chosen.or(roots.last()).map(|root| (generator.var.clone(), root.clone())));
    }
    Ok(values)
}
