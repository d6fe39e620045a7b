//! Pseudospectra: the smallest singular value of A − λ over the plane.
//!
//! The matrix is reduced to Hessenberg form once, and each point then costs O(N²): Trefethen, Acta
//! Numerica 8, 247 (1999). Start at [`Hessenberg::smallest_at`], which factorises H − λ in
//! `triangle` and runs inverse Lanczos iteration on the factor. `region` chooses the grid, around
//! the `field_of_values`.

#[cfg(feature = "browser")]
pub(crate) mod field_of_values;
#[cfg(feature = "browser")]
pub(crate) mod region;
mod single_precision;
mod triangle;

use num_complex::Complex64;

use self::{single_precision::SingleTriangle, triangle::Triangle};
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

/// The relative tolerance on 1/σ². It is twice the 1 % promised for σ, less a little for single
/// precision.
const TOLERANCE: f64 = 0.018;
/// The first steps are in double precision. They show the size of σ, and near an eigenvalue they
/// are enough.
const DOUBLE_STEPS: usize = 3;
/// A σ above this, relative to the norm, keeps three digits in single precision.
const MIN_FOR_SINGLE: f64 = 5e-4;
/// Where |λ| is this many times the largest entry, σ is |λ| to five digits.
const FAR_AWAY: f64 = 1e9;

/// Returns the smallest singular value of A − λ at each point: the norm of the least change of A
/// that makes λ an eigenvalue. The ε-pseudospectrum is where that is below ε.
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

/// Returns the columns and the unit of a matrix's [`Hessenberg`] form. The matrix is not balanced,
/// since that would change the singular values.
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

/// An upper Hessenberg matrix that is unitarily similar to A/`unit`.
pub(crate) struct Hessenberg<'a> {
    pub(crate) n: usize,
    /// The columns one after another, each down to the subdiagonal: column j has j + 2 entries.
    pub(crate) columns: &'a [Complex64],
    pub(crate) unit: f64,
}

impl Hessenberg<'_> {
    /// Returns the smallest singular value of A − λ at each point.
    pub(crate) fn smallest_at(&self, points: &[Complex64]) -> Vec<f64> {
        let start = noise(self.n, 0);
        let mut triangle = Triangle::new(self.n);
        let mut single = SingleTriangle::default();
        // Rounding the entries changes σ by about the length of a column, times the precision.
        let column_norm =
            (self.columns.iter().map(Complex64::norm_sqr).sum::<f64>() / self.n as f64).sqrt();
        let smallest = |&point: &Complex64| {
            let shift = point / self.unit;
            if shift.norm() > FAR_AWAY {
                return point.norm();
            }
            triangle.factorise(self.columns, shift);
            let max_growth_for_single = (MIN_FOR_SINGLE * (column_norm + shift.norm())).powi(-2);
            let (mut steps, mut growth) = (0, 0.0f64);
            let solve = |vector: &mut [_]| {
                steps += 1;
                if steps <= DOUBLE_STEPS || growth > max_growth_for_single {
                    triangle.solve_normal(vector);
                    growth = growth.max(length(vector));
                } else {
                    if steps == DOUBLE_STEPS + 1 {
                        single.copy_from(&triangle);
                    }
                    single.solve_normal(vector);
                }
            };
            // This is infinite at an eigenvalue, and wherever σ is so small that 1/σ⁴ overflows.
            let largest = largest_eigenvalue(solve, &start, TOLERANCE);
            self.unit / largest.sqrt()
        };
        points.iter().map(smallest).collect()
    }
}
