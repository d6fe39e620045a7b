//! Where to draw a graph's nodes.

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
    /// The matrix row of each node that is shown. Edges count in this list.
    pub(crate) nodes: Packed<u32>,
    /// At most 1 from the origin, along either axis.
    pub(crate) positions: Packed<[f32; 2]>,
    /// As (from, to). In rings, those on a shortest path from the centre.
    pub(crate) edges: Packed<[u32; 2]>,
    /// In rings, the other edges, each of which closes a loop.
    pub(crate) loops: Packed<[u32; 2]>,
}

/// Each node's neighbours, whichever way the edges point.
fn neighbours(matrix: &Matrix) -> Vec<Vec<u32>> {
    let mut neighbours = vec![Vec::new(); matrix.n()];
    for (node, neighbour) in matrix.neighbour_pairs() {
        neighbours[node as usize].push(neighbour);
    }
    neighbours
}

/// The nodes 0, 1, 2, … steps from `start`, each with the node through which it was first reached.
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
