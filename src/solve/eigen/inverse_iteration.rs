//! The left and right eigenvectors of a known eigenvalue, by inverse iteration.
//!
//! Ipsen, SIAM Review 39, 254 (1997), covers the non-normal case.

use faer::{Mat, linalg::solvers::Solve};
use num_complex::Complex64;

use super::dense::to_dense;
use crate::{
    matrix::{Matrix, Random},
    solve::krylov::vectors::complex_length,
};

/// The offsets of the shift from the eigenvalue. They are tried in turn, because next to a long
/// Jordan block the solution overflows.
const OFFSETS: [f64; 7] = [1e-14, 1e-9, 1e-5, 1e-3, 0.03, 0.3, 0.9];
/// If refinement moves the eigenvalue farther than this, relative to the largest entry, it has
/// found a different one.
const MAX_REFINEMENT: f64 = 1e-4;

/// An eigenvalue with its left and right eigenvectors, which have length 1.
pub(super) struct Eigentriple {
    /// The given eigenvalue, or a more accurate one near it.
    pub(super) value: Complex64,
    pub(super) left: Vec<Complex64>,
    pub(super) right: Vec<Complex64>,
}

/// The matrix's largest entry should be near 1. Returns `None` if every attempt overflows.
pub(super) fn eigentriple(matrix: &Matrix, value: Complex64, steps: usize) -> Option<Eigentriple> {
    OFFSETS.iter().find_map(|&offset| iterate(matrix, value, offset, steps))
}

fn iterate(matrix: &Matrix, value: Complex64, offset: f64, steps: usize) -> Option<Eigentriple> {
    let mut shifted = to_dense(matrix, |value| value);
    let diagonal = shifted.diagonal_mut().column_vector_mut();
    for entry in diagonal.iter_mut() {
        *entry -= value + offset;
    }
    let factors = shifted.partial_piv_lu();
    drop(shifted);

    let mut random = Random::new(0, 0);
    let mut left = Mat::from_fn(matrix.n(), 1, |_, _| Complex64::from(random.uniform() - 0.5));
    let mut right = left.clone();
    let triple = |value, left: &Mat<_>, right: &Mat<_>| Eigentriple {
        value,
        left: left.col_as_slice(0).to_vec(),
        right: right.col_as_slice(0).to_vec(),
    };
    // Alternating the solve with its adjoint converges to the smallest singular pair, and so to the
    // least residual. Repeating one solve can lose that again if the matrix is far from normal.
    for _ in 0..steps {
        right = unit_length(factors.solve(&left))?;
        left = unit_length(factors.solve_adjoint(&right))?;
    }
    let given = triple(value, &left, &right);

    // If the eigenvalue has only some of its digits, repeating each solve gains the rest.
    let mut refine = || {
        for _ in 0..steps {
            left = unit_length(factors.solve_adjoint(&left))?;
            right = unit_length(factors.solve(&right))?;
        }
        let vector = right.col_as_slice(0);
        Some(triple(inner(vector, &matrix.times(vector)), &left, &right))
    };
    let is_better = |refined: &Eigentriple| {
        residual(matrix, refined.value, &refined.right) < residual(matrix, value, &given.right)
            && (refined.value - value).norm() < MAX_REFINEMENT
    };
    Some(refine().filter(is_better).unwrap_or(given))
}

/// Returns the inner product left†·right.
pub(super) fn inner(left: &[Complex64], right: &[Complex64]) -> Complex64 {
    left.iter().zip(right).map(|(left, right)| left.conj() * right).sum()
}

/// Returns ‖Aψ − λψ‖.
pub(super) fn residual(matrix: &Matrix, value: Complex64, vector: &[Complex64]) -> f64 {
    let images = matrix.times(vector).into_iter().zip(vector);
    complex_length(&images.map(|(image, part)| image - value * part).collect::<Vec<_>>())
}

fn unit_length(mut vector: Mat<Complex64>) -> Option<Mat<Complex64>> {
    let components = vector.col_as_slice_mut(0);
    let length = complex_length(components);
    for component in components {
        *component /= length;
    }
    length.is_normal().then_some(vector)
}
