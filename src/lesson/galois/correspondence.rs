//! The Galois correspondence: the automorphisms, then each subgroup with its field, as a table and a picture.

use crate::error::Result;
use crate::expr::{Expr, Node};
use crate::group::permutation::{Lattice, Permutation, PermutationGroup};
use crate::lesson::catalogue::Phrase;
use crate::lesson::formula::{Formula, require_short};
use crate::lesson::teacher::{Teacher, require_agreement, say, step};
use crate::num::thresholds::{LESSON_MATRIX_ORDER, LESSON_ROWS};
use crate::render::{LatticeEdge, LatticeNode, Step};
use crate::ring::{FiniteField, Ring};
use crate::value::galois::{Origin, automorphisms};
use crate::value::{Domain, Form, Scalar};

/// `fields` are those that the subgroups fix, in the order of the lattice. `finding` is how the group was found.
pub(crate) fn teach(
    teacher: &Teacher<'_>,
    origin: &Origin,
    fields: &[Domain],
    finding: Vec<Step>,
) -> Result<Vec<Step>> {
    teacher.lesson("correspondence-method", || {
        require_short(fields.len() <= LESSON_ROWS)?;
        let (group, lattice) = (&origin.group, Lattice::new(&origin.group, &teacher.budget)?);
        let (Some(top), Some(base)) = (fields.first(), fields.last()) else { return Ok(Vec::new()) };
        require_agreement(lattice.len() == fields.len())?;
        let order = size(group);
        let question = step!(teacher, "correspondence-question", top = top, base = base, order = order);
        let mut steps = vec![question.substeps(finding)];
        steps.extend(action(teacher, origin, top, base)?);
        let (mut rows, mut nodes, mut edges, mut claims) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (place, field) in fields.iter().enumerate() {
            let (subgroup, is_normal) = (lattice.subgroup(place), lattice.is_normal(place));
            let (name, degree) = (subgroup_name(place, fields.len()), order / size(&subgroup));
            let generators = Phrase::list(subgroup.generators().iter().map(written));
            let quotient = if is_normal {
                group_name(teacher, &group.quotient(&subgroup, &teacher.budget)?.0)?
            } else {
                say!(teacher, "correspondence-not-normal")
            };
            rows.push([
                (&name).into(),
                if place == 0 { written(&Permutation::identity(0)).into() } else { generators },
                size(&subgroup).into(),
                field.into(),
                degree.into(),
                quotient,
            ]);
            nodes.push(LatticeNode {
                subgroup: Some(Phrase::from(name).0),
                field: Phrase::from(field).0,
                degree,
                is_normal,
            });
            for smaller in lattice.maximal_in(place, &teacher.budget)? {
                edges.push(LatticeEdge {
                    subfield: place,
                    field: smaller,
                    degree: size(&subgroup) / size(&lattice.subgroup(smaller)),
                });
            }
            claims.push(about_extension("degree", field, base, &degree.into()));
        }
        let header = ["subgroup", "generators", "order", "field", "degree", "quotient"]
            .map(|column| say!(teacher, "correspondence-column", column = column));
        let mut table = step!(teacher, "correspondence-theorem", base = base).table(header, rows);
        table.claims = claims;
        let normal = nodes.iter().filter(|node| node.is_normal).count();
        steps.extend([table, step!(teacher, "correspondence-picture").lattice(nodes, edges)]);
        steps.push(step!(
            teacher,
            "correspondence-answer",
            count = fields.len(),
            normal = normal,
            base = base,
            order = order
        ));
        Ok(steps)
    })
}

fn size(group: &PermutationGroup) -> usize {
    group.order().to_u64().unwrap_or(u64::MAX) as usize
}

fn subgroup_name(place: usize, count: usize) -> Formula {
    if place + 1 == count { Formula::symbol("G") } else { Formula::indexed("H", place + 1) }
}

fn group_name(teacher: &Teacher<'_>, group: &PermutationGroup) -> Result<Phrase> {
    Ok(match group.name(&teacher.budget)? {
        Some(name) => Phrase::group_name(&name.to_string()),
        None => say!(teacher, "correspondence-unnamed", order = size(group)),
    })
}

fn written(permutation: &Permutation) -> Formula {
    let cycle =
        |cycle: Vec<usize>| Formula::List(cycle.into_iter().map(|point| (point + 1).into()).collect());
    let cycles: Vec<Formula> =
        permutation.cycles().into_iter().filter(|cycle| cycle.len() > 1).map(cycle).collect();
    if cycles.is_empty() { Formula::symbol("id") } else { Formula::Call("perm".into(), cycles) }
}

/// The statement `operator(field, base) = value`.
fn about_extension(operator: &str, field: &Domain, base: &Domain, value: &Formula) -> Expr {
    Expr::build(|graph| {
        let fields = [field.write(graph), base.write(graph)];
        let sides = [graph.call(operator, &fields), graph.import(&value.expr())];
        graph.add(Node::Equal(&sides))
    })
}

/// For the group of a field: its order is the degree if the field is Galois, and each element is shown.
pub(crate) fn teach_automorphisms(
    teacher: &Teacher<'_>,
    origin: &Origin,
    top: &Domain,
    base: &Domain,
) -> Result<Vec<Step>> {
    teacher.lesson("galois-method", || {
        let mut steps = vec![step!(teacher, "automorphisms-question", top = top, base = base)];
        steps.extend(action(teacher, origin, top, base)?);
        let key = if origin.base.is_some() { "automorphisms-galois" } else { "automorphisms-not-galois" };
        let mut answer =
            step!(teacher, key, name = group_name(teacher, &origin.group)?, order = size(&origin.group));
        answer.claims.extend(
            origin.base.iter().map(|_| about_extension("degree", top, base, &size(&origin.group).into())),
        );
        steps.push(answer);
        Ok(steps)
    })
}

/// What the permutations permute, and for a small group, what each does to the generators of the field.
fn action(teacher: &Teacher<'_>, origin: &Origin, top: &Domain, base: &Domain) -> Result<Vec<Step>> {
    let (forms, budget) = (teacher.forms(top), &teacher.budget);
    if origin.group.order().is_one() {
        return Ok(Vec::new());
    }
    let Some(points) = origin.points(budget)? else {
        let power = Formula::symbol("z").pow(&teacher.forms(base).size());
        return Ok(vec![step!(teacher, "correspondence-frobenius", power)]);
    };
    let named = points
        .iter()
        .enumerate()
        .map(|(k, point)| Ok(Formula::indexed("x", k + 1).equals(forms.show(point)?)));
    let mut steps = vec![step!(teacher, "correspondence-points").system(&named.collect::<Result<Vec<_>>>()?)];
    let generators: Vec<Form> = top.numbers().into_iter().chain(forms.generator_elements()?).collect();
    if size(&origin.group) > LESSON_MATRIX_ORDER || generators.is_empty() {
        return Ok(steps);
    }
    let (mut rows, mut maps) = (Vec::new(), Vec::new());
    // Where the generators are among the points, the permutations already say where they go.
    let place = |generator: &Form| points.iter().position(|point| point == generator);
    if let Some(places) = generators.iter().map(place).collect::<Option<Vec<_>>>() {
        for permutation in origin.group.elements(budget)? {
            let images: Vec<_> = places.iter().map(|&k| points[permutation.apply(k)].clone()).collect();
            let row = [vec![written(&permutation)], forms.show_all(&images)?].concat();
            rows.push((permutation, row));
        }
    } else {
        maps = automorphisms(&forms, &teacher.forms(base))?;
    }
    for map in maps {
        let image = |form: &Form| map.apply(&Scalar::new(form.clone(), top), budget).map(|image| image.form);
        let mut places = Vec::new();
        for orbit in origin.group.orbits() {
            for &k in &orbit {
                let moved = image(&points[k])?;
                let is_there = |&&j: &&usize| forms.sub(&moved, &points[j]).is_ok_and(|gap| gap.is_zero());
                places.extend(orbit.iter().find(is_there).map(|&j| (k, j as u32)));
            }
        }
        budget.poll()?;
        require_agreement(places.len() == points.len())?;
        places.sort_unstable();
        let permutation = Permutation::from_images(places.into_iter().map(|(_, place)| place).collect())?;
        require_agreement(origin.group.contains(&permutation))?;
        let images = generators.iter().map(|generator| forms.show(&image(generator)?));
        rows.push((
            permutation.clone(),
            std::iter::once(Ok(written(&permutation))).chain(images).collect::<Result<Vec<_>>>()?,
        ));
    }
    rows.sort_by_cached_key(|(permutation, _)| (permutation.order(), permutation.clone()));
    let header =
        forms.show_all(&generators)?.into_iter().map(|generator| Formula::call("sigma", [&generator]));
    let header = std::iter::once(Formula::symbol("sigma")).chain(header);
    steps.push(step!(teacher, "correspondence-action").table(header, rows.into_iter().map(|(_, row)| row)));
    Ok(steps)
}
