//! Splitting a matrix into the diagonal blocks of its block-triangular form.
//!
//! The blocks are the strongly connected components of its graph, which petgraph finds.

use petgraph::{algo::kosaraju_scc, graph::DiGraph};

use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// One matrix for each strongly connected component. Entries between components move no
/// eigenvalue, but would let rounding scatter the repeated zeros of an acyclic graph.
pub(super) fn diagonal_blocks(matrix: &Matrix) -> Result<Vec<Matrix>, Error> {
    let mut graph = DiGraph::<(), ()>::with_capacity(matrix.n(), matrix.entries().len());
    for _ in 0..matrix.n() {
        graph.add_node(());
    }
    graph.extend_with_edges(matrix.entries().iter().map(|entry| (entry.row, entry.col)));
    let mut components = kosaraju_scc(&graph);

    let mut positions = vec![(0, 0); matrix.n()];
    for (block, nodes) in components.iter_mut().enumerate() {
        nodes.sort_unstable();
        for (index, node) in (0..).zip(nodes) {
            positions[node.index()] = (block, index);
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
