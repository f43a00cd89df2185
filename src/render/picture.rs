//! The diagrams of subgroups and of subfields, as lines and labels in the plane.

use super::document::{Inline, Lattice};
use super::extent::{LINE, sentence_width};
use super::layers::abscissae;
use super::legend::{layers, numbered};

const MOST_NODES: usize = 36;
const MOST_IN_LAYER: usize = 14;
/// A diagram of more nodes is set tightly across, and with room for its edges down the page.
const DENSE: usize = 16;
/// A picture may be shrunk to the page from this width.
const WIDEST: f32 = 1.55 * LINE;
const BETWEEN_DIAGRAMS: f32 = 4.0;
pub(super) const LABEL_HEIGHT: f32 = 3.2;

/// Across and down, in widths of a digit.
pub(super) type Point = [f32; 2];

#[derive(Default)]
pub(super) struct Picture {
    pub(super) size: Point,
    pub(super) labels: Vec<Label>,
    pub(super) edges: Vec<Edge>,
    pub(super) has_groups: bool,
    /// Whether some labels are numbered names, which need a legend.
    pub(super) is_numbered: bool,
}

pub(super) struct Label {
    pub(super) centre: Point,
    pub(super) width: f32,
    pub(super) content: Vec<Inline>,
    pub(super) is_boxed: bool,
}

pub(super) struct Edge {
    pub(super) ends: [Point; 2],
    pub(super) degree: usize,
    /// Where the degree is written.
    pub(super) mark: Point,
}

struct Plan<'a> {
    lattice: &'a Lattice,
    layers: Vec<usize>,
    abscissae: Vec<f32>,
}

/// None, if the lattice is too large to be read.
pub(super) fn picture(lattice: &Lattice) -> Option<Picture> {
    let (nodes, layers) = (&lattice.nodes, layers(lattice));
    let is_crowded = |layer: &usize| layers.iter().filter(|&other| other == layer).count() > MOST_IN_LAYER;
    if nodes.is_empty() || nodes.len() > MOST_NODES || layers.iter().any(is_crowded) {
        return None;
    }
    let edges: Vec<[usize; 2]> = lattice.edges.iter().map(|edge| [edge.subfield, edge.field]).collect();
    let plan = Plan { lattice, abscissae: abscissae(&layers, &edges), layers };
    let has_groups = nodes.iter().any(|node| node.subgroup.is_some());
    let draw = |is_numbered: bool| {
        let mut picture = Picture { has_groups, is_numbered, ..Picture::default() };
        if has_groups {
            plan.draw(
                &mut picture,
                nodes.iter().map(|node| node.subgroup.clone().unwrap_or_default()).collect(),
                false,
            );
            picture.size[0] += BETWEEN_DIAGRAMS;
        }
        let field = |k: usize| match &nodes[k].field {
            field if is_numbered && (nodes[k].degree > 1 || sentence_width(field) > 8.0) => numbered(k),
            field => field.clone(),
        };
        plan.draw(&mut picture, (0..nodes.len()).map(field).collect(), true);
        picture
    };
    Some(Some(draw(false)).filter(|picture| picture.size[0] <= WIDEST).unwrap_or_else(|| draw(true)))
}

impl Plan<'_> {
    /// Adds a diagram at the right of the picture, with the largest objects on top.
    fn draw(&self, picture: &mut Picture, contents: Vec<Vec<Inline>>, is_fields: bool) {
        let widths: Vec<f32> = contents.iter().map(|content| sentence_width(content) + 1.2).collect();
        let nodes = || 0..widths.len();
        let is_dense = widths.len() > DENSE;
        let span = self.abscissae.iter().copied().fold(1.0, f32::max);
        let mut spacing = if is_dense { 45.0 / span } else { (16.0 / span).max(7.0) };
        for (a, b) in nodes().flat_map(|a| (0..a).map(move |b| (a, b))) {
            if self.layers[a] == self.layers[b] {
                let distance = (self.abscissae[a] - self.abscissae[b]).abs();
                spacing = spacing.max(((widths[a] + widths[b]) / 2.0 + 0.2) / distance);
            }
        }
        let top = self.layers.iter().copied().max().unwrap_or(0);
        let rise = if is_dense { 120.0 / top.max(4) as f32 } else { (36.0 / top as f32).clamp(7.5, 11.0) };
        let left = nodes().map(|k| spacing * self.abscissae[k] - widths[k] / 2.0).fold(0.0, f32::min);
        let (first_label, first_edge, start) = (picture.labels.len(), picture.edges.len(), picture.size[0]);
        for (k, content) in contents.into_iter().enumerate() {
            let row = if is_fields { top - self.layers[k] } else { self.layers[k] };
            let centre = [start + spacing * self.abscissae[k] - left, rise * row as f32 + LABEL_HEIGHT / 2.0];
            picture.size =
                [picture.size[0].max(centre[0] + widths[k] / 2.0), rise * top as f32 + LABEL_HEIGHT];
            picture.labels.push(Label {
                centre,
                width: widths[k],
                content,
                is_boxed: self.lattice.nodes[k].is_normal,
            });
        }
        for edge in &self.lattice.edges {
            let [a, b] = [edge.subfield, edge.field].map(|k| &picture.labels[first_label + k]);
            let ends = [a.border_towards(b.centre, is_dense), b.border_towards(a.centre, is_dense)];
            picture.edges.push(Edge { ends, degree: edge.degree, mark: along(ends, 0.5) });
        }
        place_marks(&mut picture.edges[first_edge..], &picture.labels[first_label..]);
    }
}

impl Label {
    fn border_towards(&self, other: Point, is_dense: bool) -> Point {
        if is_dense {
            // From the middle of a side, an edge keeps clear of the neighbours.
            return [
                self.centre[0],
                self.centre[1] + (LABEL_HEIGHT / 2.0).copysign(other[1] - self.centre[1]),
            ];
        }
        let [across, down] = [0, 1].map(|k| (other[k] - self.centre[k]).abs().max(0.01));
        along([self.centre, other], (self.width / 2.0 / across).min(LABEL_HEIGHT / 2.0 / down))
    }
}

fn along([a, b]: [Point; 2], part: f32) -> Point {
    [0, 1].map(|k| a[k] + part * (b[k] - a[k]))
}

fn distance(a: Point, b: Point) -> f32 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

fn distance_to_segment(p: Point, [a, b]: [Point; 2]) -> f32 {
    let part =
        ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / distance(a, b).powi(2).max(0.01);
    distance(p, along([a, b], part.clamp(0.0, 1.0)))
}

/// Slides each degree along its edge, away from other edges, degrees and labels.
fn place_marks(edges: &mut [Edge], labels: &[Label]) {
    for k in (0..edges.len()).chain(0..edges.len()) {
        let crowding = |part: f32| {
            let p = along(edges[k].ends, part);
            let others = edges.iter().enumerate().filter(|&(j, _)| j != k).map(|(_, other)| {
                (1.3 - distance_to_segment(p, other.ends)).max(0.0)
                    + 3.0 * (2.0 - distance(p, other.mark)).max(0.0)
            });
            let covers = |label: &&Label| {
                (p[0] - label.centre[0]).abs() < label.width / 2.0 + 0.8
                    && (p[1] - label.centre[1]).abs() < LABEL_HEIGHT
            };
            others.sum::<f32>() + 5.0 * labels.iter().filter(covers).count() as f32 + 0.3 * (part - 0.5).abs()
        };
        let costs = (4..=44).map(|step| step as f32 / 48.0).map(|part| (crowding(part), part));
        let best = costs.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.5, |(_, part)| part);
        edges[k].mark = along(edges[k].ends, best);
    }
}
