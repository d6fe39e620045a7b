//! One scaling for a whole matrix, which eigenvectors need: they run across its components.

use super::{optimal, osborne, scaled_exponent};
use crate::{error::Error, matrix::Matrix, solve::eigen::components::diagonal_blocks};

/// Returns exponents that balance each strongly connected component. Each component is then scaled
/// as a whole, until the largest entry that leaves it is as large as the largest within any.
pub(crate) fn across_components(matrix: &Matrix) -> Result<Vec<i32>, Error> {
    let components = matrix.components();
    let mut exponents = vec![0; matrix.n()];
    let mut largest_within = None;
    for (nodes, block) in components.iter().zip(diagonal_blocks(matrix, &components)?) {
        let usual = osborne(&block);
        let own = optimal(&block, &usual).unwrap_or(usual);
        largest_within = largest_within
            .max(block.entries().iter().map(|entry| scaled_exponent(entry, &own)).max());
        for (&node, exponent) in nodes.iter().zip(own) {
            exponents[node] = exponent;
        }
    }
    let Some(largest_within) = largest_within else { return Ok(exponents) };
    for nodes in &components {
        let rows = nodes.iter().flat_map(|&node| matrix.row(node as u32));
        let leaving = rows.filter(|entry| nodes.binary_search(&(entry.col as usize)).is_err());
        if let Some(largest) = leaving.map(|entry| scaled_exponent(entry, &exponents)).max() {
            for &node in nodes {
                exponents[node] += largest - largest_within;
            }
        }
    }
    Ok(exponents)
}
