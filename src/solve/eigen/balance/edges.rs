//! The off-diagonal entries as edges with logarithmic weights, to which a scaling simply adds.

use std::collections::VecDeque;

use crate::matrix::Matrix;

pub(super) struct Edge {
    pub(super) from: usize,
    pub(super) to: usize,
    /// log₂ of the entry's modulus.
    pub(super) bits: f64,
}

impl Edge {
    pub(super) fn scaled_bits(&self, exponents: &[f64]) -> f64 {
        self.bits + exponents[self.to] - exponents[self.from]
    }

    /// Returns the edge in the opposite direction, if there is one. `edges` must be sorted.
    pub(super) fn opposite<'a>(&self, edges: &'a [Self]) -> Option<&'a Self> {
        let index = edges.binary_search_by_key(&(self.to, self.from), |edge| (edge.from, edge.to));
        Some(&edges[index.ok()?])
    }
}

pub(super) fn edges(matrix: &Matrix) -> Vec<Edge> {
    (matrix.entries().iter().filter(|entry| entry.row != entry.col))
        .map(|entry| Edge {
            from: entry.row as usize,
            to: entry.col as usize,
            bits: entry.value.norm().min(f64::MAX).log2(),
        })
        .collect()
}

/// Returns the exponents that give opposite entries equal moduli along a breadth-first spanning
/// tree. If they do so for all entries they are optimal, however long the paths are.
pub(super) fn along_tree(edges: &[Edge], n: usize) -> Vec<f64> {
    let mut exponents = vec![None; n];
    let mut queue = VecDeque::from([(0, 0.0)]);
    exponents[0] = Some(0.0);
    while let Some((node, exponent)) = queue.pop_front() {
        let first = edges.partition_point(|edge| edge.from < node);
        for edge in edges[first..].iter().take_while(|edge| edge.from == node) {
            if exponents[edge.to].is_none() {
                let back = edge.opposite(edges);
                let next = exponent + back.map_or(0.0, |back| (back.bits - edge.bits) / 2.0);
                exponents[edge.to] = Some(next);
                queue.push_back((edge.to, next));
            }
        }
    }
    exponents.into_iter().map(Option::unwrap_or_default).collect()
}
