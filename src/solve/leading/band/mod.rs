//! Methods for a matrix whose entries lie near the diagonal once its nodes are renumbered: chains,
//! rings, ladders, and anything small. It can be factorised in time n·width², which resolves
//! eigenvalues that are too crowded for Arnoldi's method.
//!
//! `lu.rs` has the factorisation. `bisection.rs` uses it for proved bounds, `enclosure.rs` for a
//! probabilistic upper bound, and `rayleigh.rs` to refine one eigenvalue.

mod bisection;
mod enclosure;
mod lu;
mod rayleigh;

use num_complex::Complex64;

use crate::matrix::{Entry, Matrix, Random};

pub(super) struct Band {
    matrix: Matrix,
    /// The farthest that an entry is from the diagonal.
    width: usize,
}

impl Band {
    /// Numbers the nodes in breadth-first order from a peripheral node: Cuthill and McKee (1969).
    /// The graph must be connected.
    pub(super) fn new(matrix: &Matrix) -> Self {
        let pairs = matrix.neighbour_pairs();
        let end = breadth_first(&pairs, matrix.n(), 0)[matrix.n() - 1];
        let mut new_index = vec![0; matrix.n()];
        for (index, node) in (0..).zip(breadth_first(&pairs, matrix.n(), end)) {
            new_index[node as usize] = index;
        }
        let renumbered = |entry: &Entry| Entry {
            row: new_index[entry.row as usize],
            col: new_index[entry.col as usize],
            value: entry.value,
        };
        let entries: Vec<_> = matrix.entries().iter().map(renumbered).collect();
        let width = entries.iter().map(|entry| entry.row.abs_diff(entry.col)).max().unwrap_or(0);
        let matrix = Matrix::new(matrix.n(), entries).expect("renumbering keeps a matrix valid");
        Self { matrix, width: width as usize }
    }

    /// Returns roughly the number of multiplications in one factorisation.
    pub(super) fn cost(&self) -> f64 {
        self.matrix.n() as f64 * (self.width as f64).powi(2)
    }
}

/// Returns the nodes of a connected graph in breadth-first order. `pairs` are its sorted edges.
fn breadth_first(pairs: &[(u32, u32)], n: usize, start: u32) -> Vec<u32> {
    let (mut visited, mut is_visited) = (vec![start], vec![false; n]);
    is_visited[start as usize] = true;
    for index in 0..n {
        let node = visited[index];
        let from_node = &pairs[pairs.partition_point(|pair| pair.0 < node)..];
        for &(_, neighbour) in from_node.iter().take_while(|pair| pair.0 == node) {
            if !std::mem::replace(&mut is_visited[neighbour as usize], true) {
                visited.push(neighbour);
            }
        }
    }
    visited
}

fn random_start(n: usize) -> Vec<Complex64> {
    let mut random = Random::new(0, 0);
    (0..n).map(|_| Complex64::new(random.uniform() - 0.5, random.uniform() - 0.5)).collect()
}
