//! The automorphisms of a field over a subfield, and the subfields of a number field.

use std::cmp::Reverse;

use super::exact;
use super::origin::{Method, Origin, Placed};
use super::placement::{Placement, is_past_the_table};
use super::polynomials::by_conjugation;
use super::writer::RootWriter;
use crate::error::{Error, Result};
use crate::galois::correspondence::{Section, normalizer, overgroups};
use crate::group::permutation::{Permutation, PermutationGroup};
use crate::num::Int;
use crate::ring::{Field, FiniteField, Ring};
use crate::syntax;
use crate::value::domain::{Base, Domain};
use crate::value::form::Form;
use crate::value::forms::Forms;
use crate::value::maps::Morphism;

/// The automorphisms of a field that fix a subfield. They act on the images of the field's generators, or for
/// the splitting field of a polynomial, on its roots.
pub(crate) fn of_extension(large: &Forms<'_>, small: &Forms<'_>) -> Result<Origin> {
    let (top, base, budget) = (large.domain, small.domain, large.budget);
    if let Some(splitting) =
        top.galois().and_then(|kept| kept.splitting.get()).filter(|_| base.is_prime_ring())
    {
        let roots = Vec::from_iter(0..splitting.roots.len());
        let placed = Placed::on_roots(splitting.clone(), &splitting.group, &roots, budget)?;
        return Ok(placed.into_origin(Some(base.clone()), Some(top.clone())));
    }
    if top.is_finite() {
        let group = PermutationGroup::cyclic((large.degree() / small.degree()) as usize);
        return Ok(Origin {
            group,
            base: Some(base.clone()),
            top: Some(top.clone()),
            method: Method::Finite(small.size()),
        });
    }
    if top.is_prime_ring() && base.base() > Base::Rationals {
        let points = if top == base { Vec::new() } else { vec![large.neg(&Form::i()), Form::i()] };
        return by_conjugation(base, points, budget);
    }
    if let Some(origin) = placed(large, small)? {
        return Ok(origin);
    }
    require_number_fields(large, small)?;
    let images = exact::automorphisms(large, small)?;
    let (group, points) = exact::action(large, &images)?;
    let is_galois = images.len() * small.presentation()?.degree() == large.presentation()?.degree();
    Ok(Origin {
        group,
        base: is_galois.then(|| base.clone()),
        top: Some(top.clone()),
        method: Method::Exact(points),
    })
}

fn require_number_fields(large: &Forms<'_>, small: &Forms<'_>) -> Result<()> {
    if large.is_over_number_field() && small.is_over_number_field() {
        return Ok(());
    }
    Err(Error::unsupported(format!("the automorphisms of {} over {}", large.ring_text(), small.ring_text())))
}

/// Two fields inside CC as subgroups, if their closure is in reach.
pub(super) fn as_subgroups(
    large: &Forms<'_>,
    small: &Forms<'_>,
) -> Result<Option<(Placement, [PermutationGroup; 2])>> {
    let atoms = Forms::common_vars(large.domain.numbers().iter());
    let is_stem = atoms.iter().filter(|var| is_past_the_table(var)).count() == 1;
    if large.domain.is_field_of_numbers() && small.domain.is_field_of_numbers() && !is_stem {
        Placement::of_pair(large.domain, small.domain, large.budget)
    } else {
        Ok(None)
    }
}

fn placed(large: &Forms<'_>, small: &Forms<'_>) -> Result<Option<Origin>> {
    let Some((placement, [inner, outer])) = as_subgroups(large, small)? else { return Ok(None) };
    let (acting, count) = (normalizer(&inner, &outer, large.budget)?, large.domain.numbers().len());
    let (section, places) =
        Section::on_conjugates(&acting, &inner, &placement.numbers[..count], large.budget)?;
    let Placement { splitting, denominators, known, .. } = placement;
    let placed =
        Placed { splitting, section, known, generators: places.into_iter().zip(denominators).collect() };
    let base = (acting.order() == outer.order()).then(|| small.domain.clone());
    Ok(Some(placed.into_origin(base, Some(large.domain.clone()))))
}

/// The same automorphisms as maps, the identity first.
pub(crate) fn automorphisms(large: &Forms<'_>, small: &Forms<'_>) -> Result<Vec<Morphism>> {
    let (field, budget) = (large.domain, large.budget);
    let map = |images: Vec<Form>| Morphism { source: field.clone(), target: field.clone(), images };
    if field.is_finite() {
        let (count, size) = (large.degree() / small.degree(), small.size());
        budget.reserve_items(count, 200 * large.degree() as usize)?;
        let mut all = vec![map(large.generator_elements()?)];
        while all.len() < count as usize {
            let images = all[all.len() - 1].images.iter().map(|image| large.pow(image, &size));
            all.push(map(images.collect::<Result<_>>()?));
        }
        return Ok(all);
    }
    if let Some(Origin { group, method: Method::Placed(placed), .. }) = placed(large, small)? {
        budget.reserve(group.order().to_f64() * 1000.0 * placed.generators.len() as f64)?;
        let values = placed.values(budget)?;
        let of = |g: &Permutation| {
            budget.poll()?;
            let image = |(point, denominator): &(usize, Int)| {
                large.div(&values[g.apply(*point)], &denominator.clone().into())
            };
            let images = placed.generators.iter().zip(field.numbers());
            let images =
                images.map(
                    |(generator, own)| {
                        if g.apply(generator.0) == generator.0 { Ok(own) } else { image(generator) }
                    },
                );
            images.collect::<Result<_>>().map(map)
        };
        return group.elements(budget)?.iter().map(of).collect();
    }
    require_number_fields(large, small)?;
    exact::automorphisms(large, small)?
        .iter()
        .map(|image| Morphism::sending_generator(large, large, image))
        .collect()
}

/// The subfields of a number field, by rising degree.
pub(crate) fn subfields(field: &Forms<'_>) -> Result<Vec<Domain>> {
    let (domain, budget) = (field.domain, field.budget);
    let placed = match domain.galois().and_then(|kept| kept.splitting.get()) {
        Some(splitting) => Some((
            splitting.clone(),
            Default::default(),
            PermutationGroup::new(splitting.roots.len(), Vec::new(), budget)?,
        )),
        None => as_subgroups(field, &Forms::new(&super::writer::rationals(), budget))?
            .map(|(placement, [own, _])| (placement.splitting, placement.known, own)),
    };
    let Some((splitting, known, own)) = placed else {
        let all = field.presentation()?.field(budget).subfields()?;
        return all.iter().map(|subfield| exact::ring_of(field, subfield)).collect();
    };
    let mut groups = overgroups(&own, &splitting.group, budget)?;
    groups.pop();
    let fields = RootWriter::new(&splitting, &known, budget).fields(&groups)?;
    let mut keyed = Vec::new();
    for (group, field) in groups.iter().zip(fields) {
        let text = syntax::print(&field.name(), budget)?;
        keyed.push(((Reverse(group.order()), text.len(), text), field));
    }
    keyed.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(keyed.into_iter().map(|(_, field)| field).chain([domain.clone()]).collect())
}
