//! The neighbourhood of one node, in rings by distance from it.
//!
//! A force-directed layout of a regular random graph shows no structure. Rings show what matters
//! here: near any node the graph is a tree, and loops close only far out.

use std::{collections::BTreeMap, f64::consts::TAU};

use super::{Layout, Matrix, neighbours, shells};
use crate::packed::Packed;

/// No figure is large enough to show more nodes than this.
const MAX_NODES: usize = 400;
const MAX_LOOPS: usize = 400;
/// The most neighbours of the centre that are shown.
const MAX_FIRST_RING: usize = 60;

/// The nodes of a ring, each with its parent in the ring before.
type Ring = Vec<(u32, u32)>;

/// Returns ever larger parts of the graph: all paths of one step from `centre`, of two steps, and
/// so on. If the graph is small, the last part is the whole of it.
pub(crate) fn rings(matrix: &Matrix, centre: u32) -> Vec<Layout> {
    let (mut rings, mut parts): (Vec<Ring>, Vec<Layout>) = (Vec::new(), Vec::new());
    for mut ring in shells(&neighbours(matrix), centre) {
        let crowded = rings.len() == 1 && ring.len() > MAX_FIRST_RING;
        if crowded {
            ring.truncate(MAX_FIRST_RING);
        }
        rings.push(ring);
        if rings.iter().map(Vec::len).sum::<usize>() > MAX_NODES {
            return parts;
        }
        if rings.len() > 1 {
            parts.push(lay_out(matrix, &rings, false));
        }
        if crowded {
            return parts;
        }
    }
    parts.push(lay_out(matrix, &rings, true));
    parts.retain(|part| part.loops.len() <= MAX_LOOPS);
    parts
}

fn lay_out(matrix: &Matrix, rings: &[Ring], with_outer_edges: bool) -> Layout {
    let members = rings.concat();
    // `collect` would sort first, and so add another sorting routine to the WebAssembly module.
    let mut index_of = BTreeMap::<u32, u32>::new();
    index_of.extend(members.iter().map(|member| member.0).zip(0..));
    let inner = (members.len() - rings.last().map_or(0, Vec::len)) as u32;
    let is_parent = |node: u32, of: u32| members[of as usize].1 == members[node as usize].0;
    let (edges, loops) = matrix
        .entries()
        .iter()
        .filter_map(|entry| Some([*index_of.get(&entry.row)?, *index_of.get(&entry.col)?]))
        .filter(|&[from, to]| with_outer_edges || from.min(to) < inner)
        .partition(|&[from, to]| is_parent(from, to) || is_parent(to, from));
    Layout {
        nodes: members.iter().map(|member| member.0).collect(),
        positions: positions(rings, &index_of),
        edges: Packed(edges),
        loops: Packed(loops),
    }
}

fn positions(rings: &[Ring], index_of: &BTreeMap<u32, u32>) -> Packed<[f32; 2]> {
    let (mut turns, mut positions) = (vec![0.0], vec![[0.0; 2]]);
    for (depth, ring) in rings.iter().enumerate().skip(1) {
        let (radius, count) = (depth as f64 / (rings.len() - 1) as f64, ring.len() as f64);
        // The nodes are evenly spaced, and the ring is rotated to bring them nearest to their
        // parents.
        let offset: f64 = (0..)
            .zip(ring)
            .map(|(index, (_, parent))| turns[index_of[parent] as usize] - f64::from(index) / count)
            .sum();
        for index in 0..ring.len() {
            let turn = (index as f64 + offset) / count;
            let (sin, cos) = (TAU * turn).sin_cos();
            turns.push(turn);
            positions.push([(radius * cos) as f32, (radius * sin) as f32]);
        }
    }
    Packed(positions)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, sample_lattice};

    fn parts(k: u32, n: usize) -> Vec<Layout> {
        rings(&sample_lattice(&Params::new(k, 1.0, 0.0).unwrap(), n, 1).unwrap(), 7)
    }

    #[test]
    fn every_inner_node_shows_its_k_edges_out_and_k_in() {
        for part in parts(3, 1000) {
            assert_eq!((part.nodes[0], part.positions[0]), (7, [0.0, 0.0]));
            let is_inner = |(_, [x, y]): &(u32, &[f32; 2])| x.hypot(*y) < 0.99;
            for (node, _) in (0..).zip(part.positions.iter()).filter(is_inner) {
                let edges = || part.edges.iter().chain(part.loops.iter());
                let degree = |end: usize| edges().filter(|edge| edge[end] == node).count();
                assert_eq!([degree(0), degree(1)], [3, 3]);
            }
        }
    }

    #[test]
    fn a_small_graph_ends_whole_and_a_dense_one_still_has_a_part() {
        let whole = parts(2, 24).pop().unwrap();
        assert_eq!((whole.nodes.len(), whole.edges.len(), whole.loops.len()), (24, 23, 25));
        for (k, n) in [(30, 61), (100, 300)] {
            assert_eq!(parts(k, n)[0].edges.len(), 60);
        }
    }
}
