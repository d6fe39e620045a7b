//! The scaling that gives opposite entries equal moduli, where there is one.
//!
//! There is one for any chain or tree, and for a walk in detailed balance. It is not rounded to
//! powers of two, so a matrix that is similar to a symmetric one comes out exactly symmetric.

use super::edges::{along_tree, edges};
use crate::matrix::{Entry, Matrix};

/// The rounding that builds up along the paths of a spanning tree, for each bit of an exponent.
const TOLERANCE: f64 = 64.0 * f64::EPSILON;

/// Returns a strongly connected matrix under that scaling, or `None` if there is no such scaling.
pub(crate) fn symmetrised(matrix: &Matrix) -> Option<Matrix> {
    let edges = edges(matrix);
    let exponents = along_tree(&edges, matrix.n());
    for edge in &edges {
        let mismatch =
            edge.scaled_bits(&exponents) - edge.opposite(&edges)?.scaled_bits(&exponents);
        if mismatch.abs() > TOLERANCE * (1.0 + edge.bits.abs() + exponents[edge.from].abs()) {
            return None;
        }
    }
    let with_mean_modulus = |entry: &Entry| {
        let (own, back) = (entry.value.norm(), matrix.get(entry.col, entry.row).norm());
        let value = entry.value / own * (own.sqrt() * back.sqrt());
        if own == back { *entry } else { Entry { value, ..*entry } }
    };
    Matrix::new(matrix.n(), matrix.entries().iter().map(with_mean_modulus).collect()).ok()
}
