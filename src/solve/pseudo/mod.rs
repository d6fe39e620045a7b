//! Pseudospectra: the smallest singular value of A − λ over the plane.
//!
//! The matrix is reduced once, and each point then costs O(N²): Trefethen, Acta Numerica 8, 247 (1999).

#[cfg(feature = "browser")]
pub(crate) mod field_of_values;
#[cfg(feature = "browser")]
pub(crate) mod region;
mod single;
mod triangle;

use num_complex::Complex64;

use self::{single::SingleTriangle, triangle::Triangle};
use super::{
    eigen::{Report, balance::normalised, qr},
    krylov::{
        hermitian::largest_eigenvalue,
        vectors::{length, noise},
    },
};
use crate::{
    error::{Error, finite},
    limits::check_eigen_size,
    matrix::Matrix,
};

/// Of 1/σ², so twice that of σ, with a little left for single precision.
const TOLERANCE: f64 = 0.018;
/// Steps in double precision, which tell the size of σ and near an eigenvalue are all that it takes.
const DOUBLE_STEPS: usize = 3;
/// Against the norm, a σ above this keeps three digits in single precision.
const MIN_FOR_SINGLE: f64 = 5e-4;
/// This many times the largest entry away, σ is |λ| to five digits.
const FAR_AWAY: f64 = 1e9;

/// The smallest singular value of A − λ at each point: the size of the least change of A that makes
/// λ an eigenvalue. Where it is below ε is the ε-pseudospectrum.
///
/// ```
/// use bethe_spectra::{Entry, Matrix, smallest_singular_values};
///
/// let shear = Matrix::new(2, vec![Entry { row: 0, col: 1, value: 1000.0.into() }])?;
/// // Both eigenvalues are 0, yet a change of 0.001 moves one to 1.
/// assert!((smallest_singular_values(&shear, &[1.0.into()])?[0] - 0.001).abs() < 1e-8);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Each is right to 1 %, down to the rounding of about 10⁻¹⁵ of the matrix's norm. The matrix is
/// reduced once, in cubic time, so pass all points in one call.
///
/// # Errors
/// If the matrix has no rows or more than 4000, or a point is not finite.
pub fn smallest_singular_values(matrix: &Matrix, points: &[Complex64]) -> Result<Vec<f64>, Error> {
    for (index, point) in points.iter().enumerate().filter(|(_, point)| !point.is_finite()) {
        finite(&format!("points.re[{index}]"), point.re)?;
        finite(&format!("points.im[{index}]"), point.im)?;
    }
    let (columns, unit) = reduce(matrix, &|_| {})?;
    Ok(Hessenberg { n: matrix.n(), columns: &columns, unit }.smallest_at(points))
}

/// The columns and the unit of a matrix's [`Hessenberg`] form. It is not balanced, since that
/// would change the singular values.
pub(crate) fn reduce(matrix: &Matrix, report: Report) -> Result<(Vec<Complex64>, f64), Error> {
    check_eigen_size("matrix.n", matrix.n())?;
    if matrix.n() == 0 {
        return Err(Error::out_of_range("matrix.n", 0.0, "at least 1"));
    }
    let scaled = normalised(matrix)?;
    let entries = scaled.matrix.entries().iter();
    let entries = entries.map(|entry| (entry.row as usize, entry.col as usize, entry.value));
    let columns = if matrix.is_real() {
        qr::hessenberg_form(matrix.n(), entries.map(|(row, col, x)| (row, col, x.re)), report)
    } else {
        qr::hessenberg_form(matrix.n(), entries, report)
    };
    // Any unit fits the zero matrix, and with this one every point counts as far away.
    Ok((columns, if matrix.entries().is_empty() { f64::MIN_POSITIVE } else { scaled.unit }))
}

/// A matrix that is unitarily similar to A over `unit`, and 0 below its subdiagonal.
pub(crate) struct Hessenberg<'a> {
    pub(crate) n: usize,
    /// One after another, each down to the subdiagonal: column j has j + 2 entries.
    pub(crate) columns: &'a [Complex64],
    pub(crate) unit: f64,
}

impl Hessenberg<'_> {
    pub(crate) fn smallest_at(&self, points: &[Complex64]) -> Vec<f64> {
        let (mut triangle, start) = (Triangle::new(self.n), noise(self.n, 0));
        let mut single = SingleTriangle::default();
        // Rounding the entries changes σ by about the length of a column, times the precision.
        let column =
            (self.columns.iter().map(Complex64::norm_sqr).sum::<f64>() / self.n as f64).sqrt();
        let smallest = |&point: &Complex64| {
            let shift = point / self.unit;
            if shift.norm() > FAR_AWAY {
                return point.norm();
            }
            triangle.factor(self.columns, shift);
            let limit = (MIN_FOR_SINGLE * (column + shift.norm())).powi(-2);
            let (mut steps, mut growth) = (0, 0.0f64);
            let solve = |vector: &mut [_]| {
                steps += 1;
                if steps <= DOUBLE_STEPS || growth > limit {
                    triangle.solve_both(vector);
                    growth = growth.max(length(vector));
                    return;
                } else if steps == DOUBLE_STEPS + 1 {
                    single.copy(&triangle);
                }
                single.solve_both(vector);
            };
            // Infinite at an eigenvalue, and wherever σ is so small that 1/σ⁴ overflows.
            let largest = largest_eigenvalue(solve, &start, TOLERANCE);
            self.unit / largest.sqrt()
        };
        points.iter().map(smallest).collect()
    }
}
