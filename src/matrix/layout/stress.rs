//! Any graph, drawn so that distances on the page match distances along the edges.
//!
//! Stress is lowered by stochastic gradient descent: Zheng, Pawar and Goodman, IEEE Trans. Vis.
//! Comput. Graph. 25, 2738 (2019).

use std::ops::Range;

use num_complex::Complex64;

use super::{Layout, Matrix, neighbours, shells};
use crate::{matrix::Random, packed::Packed};

/// Past about this many pairs, distances are kept only along edges and for a sample of the rest.
const MAX_PAIRS: usize = 80_000;
/// The most nodes and edges that the searches for those distances may visit.
const MAX_VISITS: usize = 100_000_000;
/// Enough for a ring or a grid to unfold.
const SWEEPS: u32 = 20;
/// The last step, as a share of one that would put an edge exactly right.
const LAST_STEP: f64 = 0.1;
/// More edges than this only make a grey wash, and are left out.
const MAX_EDGES: usize = 4000;
/// About as many as cross a random graph, so that two groups just clear each other.
const STEPS_BETWEEN_GROUPS: f32 = 5.0;

/// Two nodes, how many steps apart they are, and for how many pairs they stand.
type Pair = (u32, u32, f32, f32);

/// The same matrix always gets the same layout. A `group` of nodes is set apart from the rest.
pub(crate) fn stress(matrix: &Matrix, group: Option<Range<usize>>) -> Layout {
    let mut random = Random::new(0, 0);
    let mut pairs = pairs(matrix, &mut random);
    if let Some(group) = group {
        let is_member = |node: u32| group.contains(&(node as usize));
        let across = pairs.iter_mut().filter(|pair| is_member(pair.0) != is_member(pair.1));
        across.for_each(|pair| pair.2 += STEPS_BETWEEN_GROUPS);
    }
    let longest = f64::from(pairs.iter().map(|pair| pair.2).fold(1.0, f32::max));
    let mut points: Vec<_> =
        (0..matrix.n()).map(|_| Complex64::new(random.uniform(), random.uniform())).collect();
    for sweep in 0..SWEEPS {
        let progress = f64::from(sweep) / f64::from(SWEEPS - 1);
        let step = longest.powi(2).powf(1.0 - progress) * LAST_STEP.powf(progress);
        for index in random.permutation(pairs.len() as u32) {
            let (first, second, steps, weight) = pairs[index as usize];
            let (first, second, ideal) = (first as usize, second as usize, f64::from(steps));
            let between = points[second] - points[first];
            let length = between.norm_sqr().sqrt().max(1e-9);
            let pull = between
                * ((step * f64::from(weight) / ideal.powi(2)).min(1.0) * (1.0 - ideal / length)
                    / 2.0);
            points[first] += pull;
            points[second] -= pull;
        }
    }
    let edges = matrix.entries().iter().filter(|entry| entry.row != entry.col);
    let edges: Vec<_> = edges.map(|entry| [entry.row, entry.col]).collect();
    Layout {
        nodes: (0..matrix.n() as u32).collect(),
        positions: levelled(points),
        edges: Packed(if edges.len() <= MAX_EDGES { edges } else { Vec::new() }),
        loops: Packed::default(),
    }
}

fn pairs(matrix: &Matrix, random: &mut Random) -> Vec<Pair> {
    let (n, neighbours) = (matrix.n(), neighbours(matrix));
    let mut pivots = random.permutation(n as u32);
    pivots.truncate(MAX_VISITS / (n + 2 * matrix.entries().len()));
    let mut places = vec![n; n];
    (pivots.iter().enumerate()).for_each(|(place, &pivot)| places[pivot as usize] = place);
    // Every node gets its share of the sample. Nodes with fewer pairs would be drawn as a core.
    let all_pairs: usize = (1..=pivots.len()).map(|done| n - done).sum();
    let stride = all_pairs.div_ceil(MAX_PAIRS).max(1) as u32;
    let mut pairs = Vec::new();
    for (place, &pivot) in pivots.iter().enumerate() {
        let mut steps = vec![0.0; n];
        for (distance, shell) in shells(&neighbours, pivot).enumerate() {
            shell.iter().for_each(|&(node, _)| steps[node as usize] = distance as f32);
        }
        let is_sampled =
            |&node: &usize| stride == 1 || (steps[node] != 1.0 && random.below(stride) == 0);
        let others = (0..n).filter(|&node| places[node] > place).filter(is_sampled);
        pairs.extend(others.map(|node| (pivot, node as u32, steps[node], stride as f32)));
    }
    // Nodes with no path between them are put a little farther apart than most that have one.
    let (sum, count) = (pairs.iter().filter(|pair| pair.2 > 0.0))
        .fold((0.0, 0.0), |(sum, count), pair| (sum + pair.2, count + 1.0));
    let apart = 1.0 + sum / f32::max(count, 1.0);
    pairs.iter_mut().filter(|pair| pair.2 == 0.0).for_each(|pair| pair.2 = apart);

    let is_searched = |node: u32| stride == 1 && places[node as usize] < n;
    let is_missing = |&(from, to): &(u32, u32)| from < to && !is_searched(from) && !is_searched(to);
    let edges: Vec<_> = matrix.neighbour_pairs().into_iter().filter(is_missing).collect();
    let stride = edges.len() / MAX_PAIRS + 1;
    pairs
        .extend(edges.into_iter().step_by(stride).map(|(from, to)| (from, to, 1.0, stride as f32)));
    pairs
}

/// Turns the longest direction to lie along x, and scales the whole into the unit square.
fn levelled(mut points: Vec<Complex64>) -> Packed<[f32; 2]> {
    let mean = points.iter().sum::<Complex64>() / points.len() as f64;
    let twice_angle = points.iter().map(|point| (point - mean).powi(2)).sum::<Complex64>().arg();
    points.iter_mut().for_each(|point| *point *= Complex64::cis(-twice_angle / 2.0));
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
