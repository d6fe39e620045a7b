//! Lays out any graph so that distances on the page match distances along the edges.
//!
//! Stress is lowered by stochastic gradient descent: Zheng, Pawar and Goodman, IEEE Trans. Vis.
//! Comput. Graph. 25, 2738 (2019).

use std::ops::Range;

use num_complex::Complex64;

use super::{Layout, Matrix, neighbours, shells};
use crate::{matrix::Random, packed::Packed};

/// If there are more pairs of nodes than about this, only the edges and a sample of the other pairs
/// are used.
const MAX_PAIRS: usize = 80_000;
/// The most nodes and edges that the searches for those distances may visit.
const MAX_VISITS: usize = 100_000_000;
/// This many sweeps over the pairs are enough for a ring or a grid to unfold.
const SWEEPS: u32 = 20;
/// The size of the last step, relative to one that would give an edge exactly its ideal length.
const LAST_STEP: f64 = 0.1;
/// A graph with more edges is drawn without them, since they would only make a grey wash.
const MAX_EDGES: usize = 4000;
/// The distance that is added between two groups. It is about the diameter of a random graph, so
/// that the groups just clear each other.
const STEPS_BETWEEN_GROUPS: f32 = 5.0;

/// One term of the stress.
struct Pair {
    first: u32,
    second: u32,
    /// The ideal distance between the two nodes, in steps along the edges.
    distance: f32,
    /// The number of pairs that this one stands for, if they were sampled.
    weight: f32,
}

/// Lays out the graph, with the nodes of `group` set apart from the rest. The same matrix always
/// gets the same layout.
pub(crate) fn stress(matrix: &Matrix, group: Option<Range<usize>>) -> Layout {
    let mut random = Random::new(0, 0);
    let mut pairs = pairs(matrix, &mut random);
    if let Some(group) = group {
        let is_member = |node: u32| group.contains(&(node as usize));
        for pair in &mut pairs {
            if is_member(pair.first) != is_member(pair.second) {
                pair.distance += STEPS_BETWEEN_GROUPS;
            }
        }
    }
    let longest = f64::from(pairs.iter().map(|pair| pair.distance).fold(1.0, f32::max));
    let mut points: Vec<_> =
        (0..matrix.n()).map(|_| Complex64::new(random.uniform(), random.uniform())).collect();
    for sweep in 0..SWEEPS {
        let progress = f64::from(sweep) / f64::from(SWEEPS - 1);
        let step = longest.powi(2).powf(1.0 - progress) * LAST_STEP.powf(progress);
        for index in random.permutation(pairs.len() as u32) {
            let pair = &pairs[index as usize];
            let (first, second) = (pair.first as usize, pair.second as usize);
            let ideal = f64::from(pair.distance);
            let between = points[second] - points[first];
            let length = between.norm_sqr().sqrt().max(1e-9);
            let rate = (step * f64::from(pair.weight) / ideal.powi(2)).min(1.0);
            let pull = between * (rate * (1.0 - ideal / length) / 2.0);
            points[first] += pull;
            points[second] -= pull;
        }
    }
    let edges = matrix.entries().iter().filter(|entry| entry.row != entry.col);
    let edges: Vec<_> = edges.map(|entry| [entry.row, entry.col]).collect();
    Layout {
        nodes: (0..matrix.n() as u32).collect(),
        positions: aligned_and_scaled(points),
        edges: Packed(if edges.len() <= MAX_EDGES { edges } else { Vec::new() }),
        loops: Packed::default(),
    }
}

/// Finds the distances between nodes, by a breadth-first search from as many pivots as `MAX_VISITS`
/// allows.
fn pairs(matrix: &Matrix, random: &mut Random) -> Vec<Pair> {
    let (n, neighbours) = (matrix.n(), neighbours(matrix));
    let mut pivots = random.permutation(n as u32);
    pivots.truncate(MAX_VISITS / (n + 2 * matrix.entries().len()));
    let mut ranks = vec![n; n];
    for (rank, &pivot) in pivots.iter().enumerate() {
        ranks[pivot as usize] = rank;
    }
    // Pairs are sampled evenly over all nodes, because nodes with fewer pairs would be drawn
    // together in the middle.
    let all_pairs: usize = (1..=pivots.len()).map(|done| n - done).sum();
    let stride = all_pairs.div_ceil(MAX_PAIRS).max(1) as u32;
    let mut pairs = Vec::new();
    for (rank, &pivot) in pivots.iter().enumerate() {
        let mut steps = vec![0.0; n];
        for (distance, shell) in shells(&neighbours, pivot).enumerate() {
            for (node, _) in shell {
                steps[node as usize] = distance as f32;
            }
        }
        let is_sampled =
            |&node: &usize| stride == 1 || (steps[node] != 1.0 && random.below(stride) == 0);
        let others = (0..n).filter(|&node| ranks[node] > rank).filter(is_sampled);
        pairs.extend(others.map(|node| Pair {
            first: pivot,
            second: node as u32,
            distance: steps[node],
            weight: stride as f32,
        }));
    }
    // Nodes with no path between them are put a little farther apart than most that have one.
    let (sum, count) = (pairs.iter().filter(|pair| pair.distance > 0.0))
        .fold((0.0, 0.0), |(sum, count), pair| (sum + pair.distance, count + 1.0));
    let apart = 1.0 + sum / f32::max(count, 1.0);
    for pair in pairs.iter_mut().filter(|pair| pair.distance == 0.0) {
        pair.distance = apart;
    }

    // Every edge that the searches left out is added, or a sample of those edges if there are too many.
    let is_searched = |node: u32| stride == 1 && ranks[node as usize] < n;
    let is_missing = |&(from, to): &(u32, u32)| from < to && !is_searched(from) && !is_searched(to);
    let edges: Vec<_> = matrix.neighbour_pairs().into_iter().filter(is_missing).collect();
    let stride = edges.len() / MAX_PAIRS + 1;
    pairs.extend(edges.into_iter().step_by(stride).map(|(first, second)| Pair {
        first,
        second,
        distance: 1.0,
        weight: stride as f32,
    }));
    pairs
}

/// Rotates the principal axis onto the x axis, and scales the points to fit from −1 to 1.
fn aligned_and_scaled(mut points: Vec<Complex64>) -> Packed<[f32; 2]> {
    let mean = points.iter().sum::<Complex64>() / points.len() as f64;
    let twice_angle = points.iter().map(|point| (point - mean).powi(2)).sum::<Complex64>().arg();
    for point in &mut points {
        *point *= Complex64::cis(-twice_angle / 2.0);
    }
    let middle_and_half = |part: fn(&Complex64) -> f64| {
        let low = points.iter().map(part).fold(f64::INFINITY, f64::min);
        let high = points.iter().map(part).fold(f64::NEG_INFINITY, f64::max);
        ((low + high) / 2.0, (high - low) / 2.0)
    };
    let (x, y) = (middle_and_half(|point| point.re), middle_and_half(|point| point.im));
    let half = x.1.max(y.1).max(f64::MIN_POSITIVE);
    let scaled = |point: &Complex64| [(point.re - x.0) / half, (point.im - y.0) / half];
    points.iter().map(|point| scaled(point).map(|part| part as f32)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Entry;

    fn positions(n: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Vec<[f32; 2]> {
        let entries = edges.into_iter().map(|(row, col)| Entry { row, col, value: 1.0.into() });
        stress(&Matrix::new(n, entries.collect()).unwrap(), None).positions.0
    }

    fn distance(a: [f32; 2], b: [f32; 2]) -> f32 {
        (a[0] - b[0]).hypot(a[1] - b[1])
    }

    #[test]
    fn a_triangle_is_equilateral_and_a_ring_is_round() {
        let corners = positions(3, [(0, 1), (1, 2), (2, 0)]);
        let sides = [0, 1, 2].map(|side| distance(corners[side], corners[(side + 1) % 3]));
        assert!(sides.iter().all(|side| (side / sides[0] - 1.0).abs() < 0.02), "{sides:?}");
        for n in [30, 1500] {
            let ring = positions(n as usize, (0..n).map(|node| (node, (node + 1) % n)));
            assert!(ring.iter().all(|&point| (distance(point, [0.0; 2]) - 1.0).abs() < 0.15));
        }
    }

    #[test]
    fn nodes_without_edges_get_positions_of_their_own() {
        assert_eq!(positions(1, []), [[0.0, 0.0]]);
        let points = positions(8, [(0, 1)]);
        for (index, &point) in points.iter().enumerate() {
            assert!(points[..index].iter().all(|&other| distance(point, other) > 0.2));
        }
    }
}
