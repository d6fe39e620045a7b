//! An eigenvalue and its error, from approximate left and right eigenvectors.

use num_complex::Complex64;

use crate::{matrix::Matrix, solve::eigen::errors::Estimate};

/// The two-sided Rayleigh quotient yᵀAx/yᵀx.
///
/// Its error is estimated to first order, as the residual times the condition number. Both are
/// taken componentwise, so that a slow mode beside a fast one gets an error bar of its own size.
#[derive(Clone, Copy)]
pub(super) struct RayleighQuotient {
    pub(super) value: Complex64,
    /// The part of the error that better vectors would remove.
    pub(super) residual: f64,
    /// The part that rounding the entries would cause.
    pub(super) rounding: f64,
}

impl RayleighQuotient {
    pub(super) fn of(matrix: &Matrix, left: &[Complex64], right: &[Complex64]) -> Self {
        let image = matrix.times(right);
        let overlap = bilinear_product(left, right);
        let value = bilinear_product(left, &image) / overlap;
        let mut left_image = vec![Complex64::ZERO; matrix.n()];
        let mut sum_of_moduli = 0.0;
        for entry in matrix.entries() {
            let term = left[entry.row as usize] * entry.value;
            left_image[entry.col as usize] += term;
            sum_of_moduli += (term * right[entry.col as usize]).norm();
        }
        let residual_at = |node: usize| {
            (left[node] * (image[node] - value * right[node])).norm()
                + (right[node] * (left_image[node] - value * left[node])).norm()
        };
        Self {
            value,
            residual: (0..matrix.n()).map(residual_at).sum::<f64>() / overlap.norm(),
            rounding: 2.0 * f64::EPSILON * sum_of_moduli / overlap.norm(),
        }
    }

    pub(super) fn error(self) -> f64 {
        self.residual + self.rounding
    }

    /// Returns the value with its error. For a real matrix, a value within its error of the real
    /// axis is moved onto it.
    pub(super) fn estimate(self, is_real: bool) -> Estimate {
        let value = self.value;
        let value = if is_real && value.im.abs() <= self.error() { value.re.into() } else { value };
        Estimate { value, error: self.error() + (value - self.value).norm() }
    }
}

/// Returns yᵀx, with neither vector conjugated.
pub(super) fn bilinear_product(left: &[Complex64], right: &[Complex64]) -> Complex64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
