//! Splitting a matrix into the diagonal blocks of its block-triangular form.
//!
//! The blocks are the strongly connected components of its graph.

use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// One matrix for each component. Entries between components move no eigenvalue, but would let
/// rounding scatter the repeated zeros of an acyclic graph.
pub(crate) fn diagonal_blocks(
    matrix: &Matrix,
    components: &[Vec<usize>],
) -> Result<Vec<Matrix>, Error> {
    let mut positions = vec![(0, 0); matrix.n()];
    for (block, nodes) in components.iter().enumerate() {
        for (index, &node) in (0..).zip(nodes) {
            positions[node] = (block, index);
        }
    }
    let mut blocks = vec![Vec::new(); components.len()];
    for entry in matrix.entries() {
        let ((block, row), (other, col)) =
            (positions[entry.row as usize], positions[entry.col as usize]);
        if block == other {
            blocks[block].push(Entry { row, col, value: entry.value });
        }
    }
    components
        .iter()
        .zip(blocks)
        .map(|(nodes, entries)| Matrix::new(nodes.len(), entries))
        .collect()
}
