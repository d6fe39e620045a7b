//! Samples one matrix of the paper's ensemble.

use super::{Graph, Matrix};
use crate::{error::Error, law::Params};

/// Samples A = A₊·D + A₋·Dᵀ on a uniformly drawn graph of `n` nodes.
///
/// The graph depends on k, `n` and `seed` alone, and is the same on every platform and in every
/// release. For sparse graphs, time and memory are linear in `n`·k.
///
/// # Errors
/// If `n` < 2k+1, or the matrix would have more than 10⁷ entries.
pub fn sample_lattice(params: &Params, n: usize, seed: u32) -> Result<Matrix, Error> {
    let (along, against) = params.weights();
    Graph::sample(params.k(), n, seed, 0)?.weighted(along, against)
}
