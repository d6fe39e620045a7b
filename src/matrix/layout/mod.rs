//! Positions at which to draw a graph's nodes. `rings` lays out the lattice round one node, and
//! `stress` lays out any other graph.

mod rings;
mod stress;

use serde::{Deserialize, Serialize};
use tsify::Tsify;
pub(crate) use {rings::rings, stress::stress};

use super::Matrix;
use crate::packed::Packed;

/// A graph, or a part of one, ready to be drawn.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Layout {
    /// The matrix row of each node that is shown. The edges hold indices into this list.
    pub(crate) nodes: Packed<u32>,
    /// The position of each node, with both coordinates from −1 to 1.
    pub(crate) positions: Packed<[f32; 2]>,
    /// The edges, as (from, to). A layout in rings has only those of its breadth-first tree here.
    pub(crate) edges: Packed<[u32; 2]>,
    /// The other edges of a layout in rings, each of which closes a loop.
    pub(crate) loops: Packed<[u32; 2]>,
}

/// Returns each node's neighbours, whichever way the edges point.
fn neighbours(matrix: &Matrix) -> Vec<Vec<u32>> {
    let mut neighbours = vec![Vec::new(); matrix.n()];
    for (node, neighbour) in matrix.neighbour_pairs() {
        neighbours[node as usize].push(neighbour);
    }
    neighbours
}

/// Searches breadth first, and returns the nodes that are 0, 1, 2, … steps from `start`. Each comes
/// with its parent, through which it was first reached.
fn shells(neighbours: &[Vec<u32>], start: u32) -> impl Iterator<Item = Vec<(u32, u32)>> {
    let mut reached = vec![false; neighbours.len()];
    reached[start as usize] = true;
    std::iter::successors(Some(vec![(start, start)]), move |shell| {
        let mut next = Vec::new();
        for &(parent, _) in shell {
            for &node in &neighbours[parent as usize] {
                if !std::mem::replace(&mut reached[node as usize], true) {
                    next.push((node, parent));
                }
            }
        }
        (!next.is_empty()).then_some(next)
    })
}
