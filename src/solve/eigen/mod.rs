//! All eigenvalues of a sparse matrix.

mod balance;
mod components;
pub(crate) mod dense;
#[cfg(feature = "browser")]
pub(crate) mod mode;
pub(super) mod qr;
#[cfg(feature = "browser")]
pub(crate) mod sensitivity;

use num_complex::Complex64;

use crate::{error::Error, limits::check_eigen_size, matrix::Matrix};

/// A backward-stable solver meets the traces to about 10⁻¹⁴ of the norm; a failed one is far off.
const TRACE_TOLERANCE: f64 = 1e-10;

/// All eigenvalues, with multiplicity, in no stated order.
///
/// The matrix is split into strongly connected components, and each is balanced and diagonalised
/// as a dense matrix, in time cubic in its size. Real eigenvalues of a real or Hermitian matrix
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

/// Is told, now and then, the share of the work that is done.
pub(crate) type Report<'a> = &'a dyn Fn(f64);

pub(crate) fn eigenvalues_reporting(
    matrix: &Matrix,
    report: Report,
) -> Result<Vec<Complex64>, Error> {
    check_eigen_size("matrix.n", matrix.n())?;
    let mut values = Vec::with_capacity(matrix.n());
    let blocks = components::diagonal_blocks(matrix)?;
    let work = |block: &Matrix| (block.n() as f64).powi(3);
    let (total, mut done) = (blocks.iter().map(work).sum::<f64>(), 0.0);
    for block in blocks {
        if block.n() == 1 {
            values.push(block.get(0, 0));
            continue;
        }
        let balanced = balance::balance(&block)?;
        let found = dense::eigenvalues(&balanced.matrix, &|share| {
            report((done + share * work(&block)) / total);
        })?;
        done += work(&block);
        check_traces(&balanced.matrix, &found)?;
        values.extend(found.into_iter().map(|value| value * balanced.unit));
    }
    match values.iter().find(|value| !value.is_finite()) {
        Some(_) => Err(Error::out_of_range(
            "an eigenvalue",
            f64::INFINITY,
            "below 1.8e308: scale the matrix down",
        )),
        None => Ok(values),
    }
}

fn check_traces(matrix: &Matrix, values: &[Complex64]) -> Result<(), Error> {
    let (mut first, mut second, mut norm_squared) = (Complex64::ZERO, Complex64::ZERO, 0.0);
    for entry in matrix.entries() {
        if entry.row == entry.col {
            first += entry.value;
        }
        second += entry.value * matrix.get(entry.col, entry.row);
        norm_squared += entry.value.norm_sqr();
    }
    for value in values {
        first -= value;
        second -= value * value;
    }
    // The zero matrix has no norm to measure against.
    let norm_squared = f64::max(norm_squared, f64::MIN_POSITIVE);
    let misses =
        [first.norm() / (norm_squared * matrix.n() as f64).sqrt(), second.norm() / norm_squared];
    let evidence = match misses.into_iter().find(|miss| miss.is_nan() || *miss > TRACE_TOLERANCE) {
        None => return Ok(()),
        Some(miss) if !miss.is_finite() => "its result is not a finite number".into(),
        Some(miss) => format!("its result misses a trace of the matrix by {miss:.1e} of the norm"),
    };
    Err(Error::NotConverged { what: "the eigenvalue iteration", evidence })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::Entry;

    #[test]
    fn wrong_eigenvalues_are_caught_by_the_traces() {
        let one = Complex64::ONE;
        let swap = Matrix::new(
            2,
            vec![Entry { row: 0, col: 1, value: one }, Entry { row: 1, col: 0, value: one }],
        )
        .unwrap();
        assert!(check_traces(&swap, &[one, -one]).is_ok());
        assert!(check_traces(&swap, &[one, one]).is_err());
        assert!(check_traces(&swap, &[Complex64::ZERO; 2]).is_err());
        assert!(check_traces(&swap, &[one, f64::NAN.into()]).is_err());
        let zero = Matrix::new(2, Vec::new()).unwrap();
        assert!(check_traces(&zero, &[Complex64::ZERO; 2]).is_ok());
        assert!(check_traces(&zero, &[one, -one]).is_err());
    }
}
