//! Eigenvalues of a general dense matrix: Householder's reduction, then the shifted QR iteration.
//!
//! General libraries spend extra arithmetic to turn the sweeps into matrix products, which pays with
//! wide vectors and fused multiply-adds. WebAssembly has neither, so plain sweeps, arranged to
//! stream down columns, do less at the same rate.

mod columns;
mod corner;
mod early;
mod francis;
mod hessenberg;
mod iteration;
mod rotations;
mod sweep;

use num_complex::Complex64;

use self::columns::Columns;
pub(crate) use self::sweep::Iterated;
use crate::solve::eigen::Report;

/// About the reduction's share of the time.
const REDUCTION_SHARE: f64 = 0.6;

/// The eigenvalues of the matrix with these (row, column, value) entries, the largest of which
/// should be near 1. None if the iteration stalls.
pub(crate) fn eigenvalues<T: Iterated>(
    n: usize,
    entries: impl Iterator<Item = (usize, usize, T)>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let mut matrix = reduced(n, entries, &|share| report(REDUCTION_SHARE * share));
    iteration::converge(&mut matrix, &|share| {
        report(REDUCTION_SHARE + (1.0 - REDUCTION_SHARE) * share);
    })
}

/// The columns of its Hessenberg form, one after another and each down to the subdiagonal.
pub(crate) fn hessenberg_form<T: Iterated>(
    n: usize,
    entries: impl Iterator<Item = (usize, usize, T)>,
    report: Report,
) -> Vec<Complex64> {
    let matrix = reduced(n, entries, report);
    let mut columns = Vec::with_capacity(n * (n + 3) / 2);
    for col in 0..n {
        columns.extend((0..col + 2).map(|row| matrix[(row, col)].to_complex()));
    }
    columns
}

fn reduced<T: Iterated>(
    n: usize,
    entries: impl Iterator<Item = (usize, usize, T)>,
    report: Report,
) -> Columns<T> {
    let mut matrix = Columns::zeros(n);
    entries.for_each(|(row, col, value)| matrix[(row, col)] = value);
    hessenberg::reduce(&mut matrix, 0, report);
    matrix
}

#[cfg(test)]
mod tests;
