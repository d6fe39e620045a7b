//! The check against tr A and tr A² that a dense solve must pass.

use num_complex::Complex64;

use crate::{error::Error, matrix::Matrix};

/// A backward-stable solver reproduces the traces to about 10⁻¹⁴ of the norm. A failed one is far
/// off.
const TRACE_TOLERANCE: f64 = 1e-10;

/// Checks that the values sum to tr A, and their squares to tr A².
pub(super) fn check_traces(matrix: &Matrix, values: &[Complex64]) -> Result<(), Error> {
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
    let errors =
        [first.norm() / (norm_squared * matrix.n() as f64).sqrt(), second.norm() / norm_squared];
    let evidence = match errors.into_iter().find(|error| error.is_nan() || *error > TRACE_TOLERANCE)
    {
        None => return Ok(()),
        Some(error) if !error.is_finite() => "its result is not a finite number".into(),
        Some(error) => {
            format!("its result misses a trace of the matrix by {error:.1e} of the norm")
        }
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
