//! Placing a graph's nodes in rings by their distance from one node.
//!
//! A force layout makes a hairball of a random graph. Rings show what matters here: near any node
//! the graph is a tree, and loops close only far out.

use std::f64::consts::TAU;

use super::Matrix;

/// More nodes to a unit of arc than this, and a ring is split into lanes.
const CROWDED: f64 = 13.0;

pub(crate) struct Layout {
    /// In the unit disc.
    pub(crate) positions: Vec<[f32; 2]>,
    /// The node through which each was first reached; itself for the centre and the unreachable.
    pub(crate) parents: Vec<u32>,
}

pub(crate) fn rings(matrix: &Matrix, centre: u32) -> Layout {
    let n = matrix.n();
    let mut neighbours = vec![Vec::new(); n];
    for (node, neighbour) in matrix.neighbour_pairs() {
        neighbours[node as usize].push(neighbour);
    }
    let mut parents: Vec<u32> = (0..n as u32).collect();
    let mut reached: Vec<bool> = parents.iter().map(|&node| node == centre).collect();
    let mut rings = Vec::new();
    let mut ring = vec![centre];
    while !ring.is_empty() {
        let mut next = Vec::new();
        for &parent in &ring {
            for &child in &neighbours[parent as usize] {
                if !std::mem::replace(&mut reached[child as usize], true) {
                    parents[child as usize] = parent;
                    next.push(child);
                }
            }
        }
        rings.push(std::mem::replace(&mut ring, next));
    }
    // A chain or ring would be squeezed onto a few spokes; a circle in its own order shows it better.
    if rings.len() * rings.len() > 4 * n {
        return Layout {
            positions: (0..n).map(|node| polar(1.0, node as f64 / n as f64)).collect(),
            parents,
        };
    }
    rings.push((0..n as u32).filter(|&node| !reached[node as usize]).collect());
    Layout { positions: arrange(&rings, &parents), parents }
}

fn arrange(rings: &[Vec<u32>], parents: &[u32]) -> Vec<[f32; 2]> {
    // Fuller rings get more of the radius.
    let room = |ring: &Vec<u32>| (ring.len() as f64).powf(0.25);
    let total: f64 = rings[1..].iter().map(room).sum();
    let mut turns = vec![0.0; parents.len()];
    let mut positions = vec![[0.0; 2]; parents.len()];
    let mut radius = 0.0;
    for ring in rings[1..].iter().filter(|ring| !ring.is_empty()) {
        let (width, count) = (room(ring) / total, ring.len() as f64);
        radius += width;
        // Evenly spaced, and turned as a whole to lie as near to the parents as it can.
        let lag: f64 = ring
            .iter()
            .enumerate()
            .map(|(index, &node)| turns[parents[node as usize] as usize] - index as f64 / count)
            .sum();
        let lanes = (count / (TAU * radius * CROWDED)).sqrt().ceil();
        for (index, &node) in ring.iter().enumerate() {
            let turn = (index as f64 + lag) / count;
            turns[node as usize] = turn;
            positions[node as usize] =
                polar(radius - 0.7 * width * (index as f64 % lanes) / lanes, turn);
        }
    }
    positions
}

fn polar(radius: f64, turn: f64) -> [f32; 2] {
    let (sin, cos) = (TAU * turn).sin_cos();
    [(radius * cos) as f32, (radius * sin) as f32]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Params, sample_lattice};

    #[test]
    fn every_node_has_a_place_of_its_own_farther_out_than_its_parent() {
        let Layout { positions, parents } =
            rings(&sample_lattice(&Params::new(3, 1.0, 0.0).unwrap(), 200, 1).unwrap(), 7);
        let radius = |node: usize| positions[node][0].hypot(positions[node][1]);
        assert_eq!((radius(7), parents.iter().filter(|&&parent| parent == 7).count()), (0.0, 7));
        for node in (0..200).filter(|&node| node != 7) {
            assert!(radius(parents[node] as usize) < radius(node) && radius(node) < 1.001);
            assert!(
                positions[..node].iter().all(|other| (other[0] - positions[node][0])
                    .hypot(other[1] - positions[node][1])
                    > 0.02)
            );
        }
    }
}
