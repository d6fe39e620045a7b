//! Dense diagonalisation, by the cheapest solver that the matrix allows.

use faer::{Mat, Side, traits::ComplexField};
use num_complex::Complex64;

use super::{Report, qr};
use crate::{error::Error, matrix::Matrix};

pub(super) fn eigenvalues(matrix: &Matrix, report: Report) -> Result<Vec<Complex64>, Error> {
    let found = if matrix.is_hermitian() { hermitian(matrix) } else { general(matrix, report) };
    found.ok_or_else(|| Error::NotConverged {
        what: "the eigenvalue iteration",
        evidence: "it ran out of steps".into(),
    })
}

fn hermitian(matrix: &Matrix) -> Option<Vec<Complex64>> {
    let values = if matrix.is_real() {
        to_dense(matrix, |value| value.re).self_adjoint_eigenvalues(Side::Lower)
    } else {
        to_dense(matrix, |value| value).self_adjoint_eigenvalues(Side::Lower)
    };
    Some(values.ok()?.into_iter().map(Complex64::from).collect())
}

fn general(matrix: &Matrix, report: Report) -> Option<Vec<Complex64>> {
    let entries =
        matrix.entries().iter().map(|entry| (entry.row as usize, entry.col as usize, entry.value));
    if matrix.is_real() {
        qr::eigenvalues(matrix.n(), entries.map(|(row, col, value)| (row, col, value.re)), report)
    } else {
        qr::eigenvalues(matrix.n(), entries, report)
    }
}

/// Returns the eigenvalues by faer's general solver, the benchmark's baseline for our QR iteration.
#[cfg(feature = "bench")]
pub(crate) fn by_faer(matrix: &Matrix) -> Option<Vec<Complex64>> {
    if matrix.is_real() {
        to_dense(matrix, |value| value.re).eigenvalues().ok()
    } else {
        to_dense(matrix, |value| value).eigenvalues().ok()
    }
}

pub(crate) fn to_dense<T: ComplexField>(matrix: &Matrix, convert: fn(Complex64) -> T) -> Mat<T> {
    let mut dense = Mat::zeros(matrix.n(), matrix.n());
    for entry in matrix.entries() {
        dense[(entry.row as usize, entry.col as usize)] = convert(entry.value);
    }
    dense
}
