//! A lattice in words: a listing, a table, and the caption of its picture.

use super::document::{Block, Inline, Lattice};
use super::formula::Medium;
use crate::expr::Expr;

fn words(text: impl Into<String>) -> Vec<Inline> {
    vec![Inline::Text(text.into())]
}

/// The short name of a node's field.
pub(super) fn numbered(node: usize) -> Vec<Inline> {
    vec![Inline::Math(Expr::build(|graph| graph.symbol(&format!("K_{}", node + 1))))]
}

/// The largest subfields of a field, each with the degree over it.
fn subfields(lattice: &Lattice, node: usize) -> Vec<Inline> {
    let below = lattice.edges.iter().filter(|edge| edge.field == node);
    let names = below.map(|edge| [numbered(edge.subfield), words(format!(" ({})", edge.degree))].concat());
    names.collect::<Vec<_>>().join(&Inline::Text(", ".into()))
}

/// The layer of each field, from 0 for the smallest: as high as the longest tower above it allows.
pub(super) fn layers(lattice: &Lattice) -> Vec<usize> {
    let (mut towers, mut edges) = (vec![0; lattice.nodes.len()], lattice.edges.clone());
    edges.sort_by_key(|edge| std::cmp::Reverse(lattice.nodes[edge.field].degree));
    for edge in edges {
        towers[edge.subfield] = towers[edge.subfield].max(towers[edge.field] + 1);
    }
    let tallest = towers.iter().copied().max().unwrap_or(0);
    towers.iter().map(|tower| tallest - tower).collect()
}

/// One line a node, with its depth: a field lies deeper than its subfields.
pub(super) fn listing(lattice: &Lattice, medium: Medium) -> Vec<(usize, Vec<Inline>)> {
    let (layers, mut lines) = (layers(lattice), Vec::new());
    for depth in 0..=layers.iter().copied().max().unwrap_or(0) {
        for (k, node) in lattice.nodes.iter().enumerate().filter(|&(k, _)| layers[k] == depth) {
            let mut line = [numbered(k), words(" = "), node.field.clone()].concat();
            if let Some(subgroup) = &node.subgroup {
                line.extend([words("  ↔  "), subgroup.clone()].concat());
            }
            line.extend(words(format!("{} {}", medium.choose([": degree", " : degré"]), node.degree)));
            if node.is_normal {
                line.extend(words(", normal"));
            }
            let below = subfields(lattice, k);
            if !below.is_empty() {
                line.extend([words(medium.choose(["; above ", " ; au-dessus de "])), below].concat());
            }
            lines.push((depth, line));
        }
    }
    lines
}

/// What the numbered names stand for. Without a picture, it also gives the edges.
pub(super) fn table(lattice: &Lattice, has_picture: bool, medium: Medium) -> Block {
    let has_groups = lattice.nodes.iter().any(|node| node.subgroup.is_some());
    let kept = |cells: [Vec<Inline>; 6]| {
        let is_kept = [true, true, has_groups, true, true, !has_picture];
        cells.into_iter().zip(is_kept).filter_map(|(cell, is_kept)| is_kept.then_some(cell)).collect()
    };
    let header = kept([
        Vec::new(),
        words(medium.choose(["field", "corps"])),
        words(medium.choose(["subgroup", "sous-groupe"])),
        words(medium.choose(["degree", "degré"])),
        words("normal"),
        words(medium.choose(["above (degree)", "au-dessus de (degré)"])),
    ]);
    let rows = lattice.nodes.iter().enumerate().map(|(k, node)| {
        kept([
            numbered(k),
            node.field.clone(),
            node.subgroup.clone().unwrap_or_default(),
            words(node.degree.to_string()),
            words(medium.choose(if node.is_normal { ["yes", "oui"] } else { ["no", "non"] })),
            subfields(lattice, k),
        ])
    });
    Block::Table { header, rows: rows.collect() }
}

/// Beside subgroups, numbered fields need no table: the caption says what they are.
pub(super) fn caption(has_groups: bool, is_numbered: bool, medium: Medium) -> String {
    let mut caption = words(medium.choose(if has_groups {
        [
            "Subgroups (left) and their fixed fields (right): each diagram is the other upside down. \
             Edges bear indices and degrees. Normal subgroups and normal extensions are boxed.",
            "Les sous-groupes (à gauche) et leurs corps fixes (à droite) : chaque diagramme est l'autre renversé. \
             Les arêtes portent les indices et les degrés. Les sous-groupes distingués et les extensions normales \
             sont encadrés.",
        ]
    } else {
        [
            "The subfields. Edges bear degrees, and normal extensions are boxed.",
            "Les sous-corps. Les arêtes portent les degrés, et les extensions normales sont encadrées.",
        ]
    }));
    if has_groups && is_numbered {
        let [field, group] =
            ["K_k", "H_k"].map(|name| vec![Inline::Math(Expr::build(|graph| graph.symbol(name)))]);
        let link = words(medium.choose([" is the fixed field of ", " est le corps fixe de "]));
        caption.extend([words(" "), field, link, group, words(".")].concat());
    }
    medium.sentence(&caption)
}
