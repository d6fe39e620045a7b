//! All the eigenvalues of a matrix, with their error bars and eigenvectors.
//!
//! Start at [`eigenvalues`]. It splits the matrix in `components`, and `block` solves each part
//! with `balance` and `dense`, whose general solver is `qr`. `errors` adds error bars. `mode` finds
//! one eigenvector and `vectors` finds all, for `localisation` and `sensitivity`.

pub(super) mod balance;
mod block;
pub(crate) mod components;
pub(crate) mod dense;
pub(crate) mod errors;
#[cfg(feature = "browser")]
mod inverse_iteration;
#[cfg(feature = "browser")]
pub(crate) mod localisation;
#[cfg(feature = "browser")]
pub(crate) mod mode;
#[cfg(feature = "browser")]
pub(crate) mod noise;
pub(super) mod qr;
#[cfg(feature = "browser")]
pub(crate) mod sensitivity;
mod traces;
#[cfg(feature = "browser")]
mod vectors;

use num_complex::Complex64;

#[cfg(feature = "browser")]
pub(crate) use self::block::radius;
use crate::{error::Error, limits::check_eigen_size, matrix::Matrix};

/// Returns all eigenvalues, with multiplicity, in no stated order. To learn how far they can be
/// trusted, use [`eigenvalues_with_errors`](crate::eigenvalues_with_errors).
///
/// The matrix is split into strongly connected components, and each is balanced and diagonalised
/// as a dense matrix, in time cubic in its size. The balancing is optimal, so open chains and lattices
/// with drift come out right; those are solved two or four times, to test it. Real eigenvalues of a real or Hermitian matrix
/// have an imaginary part of exactly 0.
///
/// ```
/// use bethe_spectra::{Entry, Matrix, eigenvalues};
///
/// let entries = [(0, 1, 1.0), (1, 0, -4.0)].map(|(row, col, x): (u32, u32, f64)| Entry { row, col, value: x.into() });
/// let values = eigenvalues(&Matrix::new(2, entries.to_vec())?)?;
/// assert!(values.iter().all(|value| (value.im.abs() - 2.0).abs() < 1e-14));
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// # Errors
/// If the matrix has more than 4000 rows, or the result fails to reproduce tr A and tr A².
pub fn eigenvalues(matrix: &Matrix) -> Result<Vec<Complex64>, Error> {
    eigenvalues_reporting(matrix, &|_| {})
}

/// A progress callback, which receives the fraction of the work that is done.
pub(crate) type Report<'a> = &'a dyn Fn(f64);

/// Returns the eigenvalues block by block, in the order of [`Matrix::components`].
pub(crate) fn eigenvalues_reporting(
    matrix: &Matrix,
    report: Report,
) -> Result<Vec<Complex64>, Error> {
    check_eigen_size("matrix.n", matrix.n())?;
    let mut values = Vec::with_capacity(matrix.n());
    let blocks = components::diagonal_blocks(matrix, &matrix.components())?;
    let work = |block: &Matrix| (block.n() as f64).powi(3);
    let total: f64 = blocks.iter().map(work).sum();
    let mut done = 0.0;
    for block in blocks {
        if block.n() == 1 {
            values.push(block.get(0, 0));
            continue;
        }
        values.extend(block::eigenvalues(&block, &|fraction| {
            report((done + fraction * work(&block)) / total);
        })?);
        done += work(&block);
    }
    if values.iter().any(|value| !value.is_finite()) {
        let allowed = "below 1.8e308: scale the matrix down";
        return Err(Error::out_of_range("an eigenvalue", f64::INFINITY, allowed));
    }
    Ok(values)
}
