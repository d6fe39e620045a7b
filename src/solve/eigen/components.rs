//! Splitting a matrix into the diagonal blocks of its block-triangular form.
//!
//! The blocks are the strongly connected components of its graph.

use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// Returns one matrix for each component. Entries between components are dropped: they move no
/// eigenvalue, but would let rounding scatter the repeated zeros of an acyclic graph.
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
        let (block, row) = positions[entry.row as usize];
        let (col_block, col) = positions[entry.col as usize];
        if block == col_block {
            blocks[block].push(Entry { row, col, value: entry.value });
        }
    }
    components
        .iter()
        .zip(blocks)
        .map(|(nodes, entries)| Matrix::new(nodes.len(), entries))
        .collect()
}
