//! Dense diagonalisation, by the cheapest solver that the matrix allows.

use faer::{Mat, Side, traits::ComplexField};
use num_complex::Complex64;

use super::{Report, qr};
use crate::{error::Error, matrix::Matrix};

pub(super) fn eigenvalues(matrix: &Matrix, report: Report) -> Result<Vec<Complex64>, Error> {
    let on_axis = |values: Vec<f64>| values.into_iter().map(Complex64::from).collect();
    let entries =
        matrix.entries().iter().map(|entry| (entry.row as usize, entry.col as usize, entry.value));
    match (matrix.is_hermitian(), matrix.is_real()) {
        (true, true) => to_dense(matrix, |value| value.re)
            .self_adjoint_eigenvalues(Side::Lower)
            .ok()
            .map(on_axis),
        (true, false) => {
            to_dense(matrix, |value| value).self_adjoint_eigenvalues(Side::Lower).ok().map(on_axis)
        }
        (false, true) => qr::eigenvalues(
            matrix.n(),
            entries.map(|(row, col, value)| (row, col, value.re)),
            report,
        ),
        (false, false) => qr::eigenvalues(matrix.n(), entries, report),
    }
    .ok_or_else(|| Error::NotConverged {
        what: "the eigenvalue iteration",
        evidence: "it ran out of steps".into(),
    })
}

pub(super) fn to_dense<T: ComplexField>(matrix: &Matrix, convert: fn(Complex64) -> T) -> Mat<T> {
    let mut dense = Mat::zeros(matrix.n(), matrix.n());
    for entry in matrix.entries() {
        dense[(entry.row as usize, entry.col as usize)] = convert(entry.value);
    }
    dense
}
