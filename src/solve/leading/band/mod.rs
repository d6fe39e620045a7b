//! Matrices whose entries lie near the diagonal once the nodes are renumbered: chains, rings, ladders,
//! and anything small. They can be factorised in time n·width², which gives eigenvalues that no
//! number of products would resolve.

mod bisection;
mod enclosure;
mod factors;
mod rayleigh;

use num_complex::Complex64;

use crate::matrix::{Entry, Matrix, Random};

pub(super) struct Band {
    matrix: Matrix,
    /// The farthest that an entry is from the diagonal.
    width: usize,
}

impl Band {
    /// Numbers the nodes as a breadth-first search from one end meets them: Cuthill and McKee (1969).
    pub(super) fn new(matrix: &Matrix) -> Self {
        let pairs = matrix.neighbour_pairs();
        let end = breadth_first(&pairs, matrix.n(), 0)[matrix.n() - 1];
        let mut places = vec![0; matrix.n()];
        for (place, node) in (0..).zip(breadth_first(&pairs, matrix.n(), end)) {
            places[node as usize] = place;
        }
        let moved = |entry: &Entry| Entry {
            row: places[entry.row as usize],
            col: places[entry.col as usize],
            value: entry.value,
        };
        let entries: Vec<_> = matrix.entries().iter().map(moved).collect();
        let width = entries.iter().map(|entry| entry.row.abs_diff(entry.col)).max().unwrap_or(0);
        let matrix = Matrix::new(matrix.n(), entries).expect("renumbering keeps a matrix valid");
        Self { matrix, width: width as usize }
    }

    /// About the multiplications in one factorisation.
    pub(super) fn cost(&self) -> f64 {
        self.matrix.n() as f64 * (self.width as f64).powi(2)
    }
}

/// All the nodes of a connected graph, in the order in which they are met.
fn breadth_first(pairs: &[(u32, u32)], n: usize, start: u32) -> Vec<u32> {
    let (mut met, mut is_met) = (vec![start], vec![false; n]);
    is_met[start as usize] = true;
    for place in 0..n {
        let node = met[place];
        let from_node = &pairs[pairs.partition_point(|pair| pair.0 < node)..];
        for &(_, neighbour) in from_node.iter().take_while(|pair| pair.0 == node) {
            if !std::mem::replace(&mut is_met[neighbour as usize], true) {
                met.push(neighbour);
            }
        }
    }
    met
}

fn random_start(n: usize) -> Vec<Complex64> {
    let mut random = Random::new(0, 0);
    (0..n).map(|_| Complex64::new(random.uniform() - 0.5, random.uniform() - 0.5)).collect()
}
