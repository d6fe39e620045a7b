//! The unit of length in which the equations are solved, so that no square overflows.

use crate::{error::Error, limits, matrix::Matrix};

/// Checks the matrix against the limits, and returns the length by which all others are divided: that
/// of a typical row, or `min_unit` if that is greater.
pub(super) fn length_unit(matrix: &Matrix, min_unit: f64) -> Result<f64, Error> {
    limits::check_nodes("matrix.n", matrix.n())?;
    limits::check_entries("the number of entries", matrix.entries().len())?;
    Ok(matrix.row_scale().max(min_unit).min(f64::MAX))
}
