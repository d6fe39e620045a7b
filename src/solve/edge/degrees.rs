//! The outlier and the radius of a one-way network, from its degrees alone.
//!
//! Neri and Metz, Phys. Rev. Lett. 117, 224101 (2016), and Phys. Rev. Research 2, 033313 (2020).

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::{matrix::Matrix, solve::lattice::spectrum::nearest};

/// The mean weight must be this many standard errors from 0, or the formula divides by noise.
const MIN_MEAN_Z_SCORE: f64 = 5.0;

#[derive(Serialize, Tsify)]
pub(crate) struct Prediction {
    pub(crate) radius: f64,
    /// The predicted outlier, and the eigenvalue nearest to it. It is absent unless the prediction
    /// is significant and lies outside the disc.
    pub(crate) outlier: Option<[Complex64; 2]>,
}

/// Returns Σ rᵢcᵢ / Σ rᵢ and Σ rᵢ, where rᵢ and cᵢ are the sums of `weight` over row and column i.
fn branching_ratio(
    matrix: &Matrix,
    weight: impl Fn(Complex64) -> Complex64,
) -> (Complex64, Complex64) {
    let mut sums = vec![[Complex64::ZERO; 2]; matrix.n()];
    for entry in matrix.entries() {
        sums[entry.row as usize][0] += weight(entry.value);
        sums[entry.col as usize][1] += weight(entry.value);
    }
    let total: Complex64 = sums.iter().map(|[row, _]| row).sum();
    (sums.iter().map(|[row, column]| row * column).sum::<Complex64>() / total, total)
}

/// Returns `None` if the matrix has a two-way link or a diagonal entry.
pub(super) fn predict(matrix: &Matrix, values: &[Complex64]) -> Option<Prediction> {
    if matrix.entries().iter().any(|entry| matrix.get(entry.col, entry.row) != Complex64::ZERO) {
        return None;
    }
    let unit = matrix.row_scale();
    let (squared_radius, squares) =
        branching_ratio(matrix, |value| (value / unit).norm_sqr().into());
    let (outlier, total) = branching_ratio(matrix, |value| value / unit);
    let has_outlier = total.norm() > MIN_MEAN_Z_SCORE * squares.re.sqrt()
        && outlier.norm_sqr() > squared_radius.re;
    let found = nearest(values, outlier * unit).filter(|_| has_outlier);
    Some(Prediction {
        radius: squared_radius.re.sqrt() * unit,
        outlier: found.map(|index| [outlier * unit, values[index]]),
    })
}
