//! Eigenvalues of a general dense matrix: Householder's reduction, then the shifted QR iteration.
//!
//! General libraries turn this into matrix products, which pays with wide vectors and fused
//! multiply-adds. WebAssembly has neither, so the plain algorithms, arranged to stream down columns
//! in one pass a step, do less arithmetic at the same rate.

mod columns;
mod francis;
mod hessenberg;
mod iteration;
mod rotations;

use num_complex::Complex64;

use self::{columns::Columns, iteration::Iterated};
use crate::solve::eigen::Report;

/// About the reduction's share of the time.
const REDUCTION_SHARE: f64 = 0.35;

/// The eigenvalues of the matrix with these (row, column, value) entries, the largest of which
/// should be near 1. None if the iteration stalls.
pub(crate) fn eigenvalues<T: Iterated>(
    n: usize,
    entries: impl Iterator<Item = (usize, usize, T)>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let mut matrix = Columns::zeros(n);
    entries.for_each(|(row, col, value)| matrix[(row, col)] = value);
    hessenberg::reduce(&mut matrix, &|share| report(REDUCTION_SHARE * share));
    iteration::converge(&mut matrix, &|share| {
        report(REDUCTION_SHARE + (1.0 - REDUCTION_SHARE) * share);
    })
}
