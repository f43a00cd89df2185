//! Places for the nodes of a layered graph, with few crossings and no edge through a node.

use crate::num::Random;

const MOVES_PER_NODE: usize = 800;
const CROSSING: f32 = 4.0;
const THROUGH_NODE: f32 = 40.0;

struct Search<'a> {
    layers: &'a [usize],
    edges: &'a [[usize; 2]],
    /// In quarters of the room that a node of the fullest layer has.
    columns: Vec<i32>,
    last_column: i32,
}

/// The abscissa of each node, from 0. Two nodes of a layer are at least 1 apart.
///
/// Layers start evenly spread, and are improved by moves and swaps under a falling threshold.
pub(super) fn abscissae(layers: &[usize], edges: &[[usize; 2]]) -> Vec<f32> {
    let count = |layer: usize| layers.iter().filter(|&&other| other == layer).count() as i32;
    let last_column = 4 * (layers.iter().map(|&layer| count(layer)).max().unwrap_or(1).max(3) - 1);
    let gaps: Vec<i32> = layers.iter().map(|&layer| ((last_column + 4) / count(layer)).clamp(4, 6)).collect();
    let start = |(k, &layer): (usize, &usize)| {
        let rank = layers[..k].iter().filter(|&&other| other == layer).count() as i32;
        (last_column - gaps[k] * (count(layer) - 1)) / 2 + gaps[k] * rank
    };
    let mut search =
        Search { layers, edges, columns: layers.iter().enumerate().map(start).collect(), last_column };
    let (mut random, moves) = (Random::new(0), MOVES_PER_NODE * layers.len());
    for left in (0..moves).rev() {
        let node = random.below(layers.len() as u64) as usize;
        let column = random.below(last_column as u64 + 1) as i32;
        let is_near = |&other: &usize| {
            other != node
                && layers[other] == layers[node]
                && (search.columns[other] - column).abs() < gaps[node]
        };
        let (old, neighbour) = (search.columns[node], (0..layers.len()).find(is_near));
        let moved = [node, neighbour.unwrap_or(node)];
        let before = search.cost(moved);
        match neighbour {
            Some(other) => search.columns.swap(node, other),
            None => search.columns[node] = column,
        }
        let threshold = 6.0 * CROSSING * (left as f32 / moves as f32).powi(3);
        if search.cost(moved) > before + threshold {
            search.columns[moved[1]] = search.columns[node];
            search.columns[node] = old;
        }
    }
    let least = search.columns.iter().copied().min().unwrap_or(0);
    search.columns.iter().map(|&column| (column - least) as f32 / 4.0).collect()
}

impl Search<'_> {
    fn point(&self, node: usize) -> [f32; 2] {
        [self.columns[node] as f32 / 4.0, self.layers[node] as f32]
    }

    /// The part of the cost that depends on two nodes.
    fn cost(&self, moved: [usize; 2]) -> f32 {
        let is_moved = |edge: &[usize; 2]| edge.iter().any(|end| moved.contains(end));
        let off_centre =
            |&node: &usize| 0.02 * ((2 * self.columns[node] - self.last_column) as f32 / 8.0).powi(2);
        let mut cost: f32 = moved.iter().map(off_centre).sum();
        for (k, edge) in self.edges.iter().enumerate() {
            if !is_moved(edge) {
                cost += moved.iter().map(|&node| self.obstruction(*edge, node)).sum::<f32>();
                continue;
            }
            let [a, b] = edge.map(|end| self.point(end));
            cost += 0.3 * (a[0] - b[0]).powi(2) / (a[1] - b[1]).abs().max(1.0);
            cost += (0..self.layers.len()).map(|node| self.obstruction(*edge, node)).sum::<f32>();
            for (j, other) in self.edges.iter().enumerate() {
                if (j < k || !is_moved(other)) && self.crosses([a, b], *other) {
                    cost += CROSSING;
                }
            }
        }
        cost
    }

    fn crosses(&self, [a, b]: [[f32; 2]; 2], other: [usize; 2]) -> bool {
        let (c, d) = (self.point(other[0]), self.point(other[1]));
        let side = |p: [f32; 2], q: [f32; 2], r: [f32; 2]| {
            (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])
        };
        side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
    }

    fn obstruction(&self, [low, high]: [usize; 2], node: usize) -> f32 {
        if self.layers[node] <= self.layers[low] || self.layers[node] >= self.layers[high] {
            return 0.0;
        }
        let (a, b, p) = (self.point(low), self.point(high), self.point(node));
        let slope = (b[0] - a[0]) / (b[1] - a[1]);
        let clearance = 0.48 + 0.08 * slope.abs();
        THROUGH_NODE * (1.0 - (a[0] + slope * (p[1] - a[1]) - p[0]).abs() / clearance).max(0.0).sqrt()
    }
}
