//! One scaling for a whole matrix, which eigenvectors need: they run across its components.

use super::{optimal, osborne, scaled_exponent};
use crate::{error::Error, matrix::Matrix, solve::eigen::components::diagonal_blocks};

/// Balances each strongly connected component, and then scales it as a whole until the largest
/// entry that leaves it is as large as the largest within any.
pub(crate) fn of_whole(matrix: &Matrix) -> Result<Vec<i32>, Error> {
    let components = matrix.components();
    let mut exponents = vec![0; matrix.n()];
    let mut ceiling = None;
    for (nodes, block) in components.iter().zip(diagonal_blocks(matrix, &components)?) {
        let usual = osborne(&block);
        let own = optimal(&block, &usual).unwrap_or(usual);
        ceiling =
            ceiling.max(block.entries().iter().map(|entry| scaled_exponent(entry, &own)).max());
        nodes.iter().zip(own).for_each(|(&node, exponent)| exponents[node] = exponent);
    }
    let Some(ceiling) = ceiling else { return Ok(exponents) };
    for nodes in &components {
        let rows = nodes.iter().flat_map(|&node| matrix.row(node as u32));
        let leaving = rows.filter(|entry| nodes.binary_search(&(entry.col as usize)).is_err());
        if let Some(largest) = leaving.map(|entry| scaled_exponent(entry, &exponents)).max() {
            nodes.iter().for_each(|&node| exponents[node] += largest - ceiling);
        }
    }
    Ok(exponents)
}
