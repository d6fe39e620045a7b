//! Eigenvalues of a general dense matrix: Householder's reduction, then the shifted QR iteration.
//!
//! General libraries spend extra arithmetic to turn the sweeps into matrix products, which pays
//! with wide vectors and fused multiply-adds. WebAssembly has neither, so plain sweeps, arranged to
//! stream down columns, do less work at the same rate.
//!
//! Read `hessenberg` and then `iteration`, which calls `early_deflation` and the sweeps in
//! `double_shift` (real) and `single_shift` (complex).

mod columns;
mod corner;
mod double_shift;
mod early_deflation;
mod hessenberg;
mod iteration;
mod single_shift;
mod sweep;

use num_complex::Complex64;

use self::columns::Columns;
pub(crate) use self::sweep::Iterated;
use crate::solve::eigen::Report;

/// The approximate fraction of the time that the reduction takes, for progress reports.
const REDUCTION_FRACTION: f64 = 0.6;

/// Returns the eigenvalues of the matrix with these (row, column, value) entries, the largest of
/// which should be near 1. Returns `None` if the iteration does not converge.
pub(crate) fn eigenvalues<T: Iterated>(
    n: usize,
    entries: impl Iterator<Item = (usize, usize, T)>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let mut matrix = reduced(n, entries, &|fraction| report(REDUCTION_FRACTION * fraction));
    iteration::eigenvalues(&mut matrix, &|fraction| {
        report(REDUCTION_FRACTION + (1.0 - REDUCTION_FRACTION) * fraction);
    })
}

/// Returns the columns of the Hessenberg form, one after another and each down to the subdiagonal.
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
    for (row, col, value) in entries {
        matrix[(row, col)] = value;
    }
    hessenberg::reduce(&mut matrix, 0, report);
    matrix
}

#[cfg(test)]
mod tests;
