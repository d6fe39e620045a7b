//! An eigenvalue and its error, from approximate left and right eigenvectors.

use num_complex::Complex64;

use crate::{matrix::Matrix, solve::eigen::errors::Estimate};

/// The two-sided Rayleigh quotient yᵀAx/yᵀx.
///
/// Its error is, to first order, the residual times the condition number. Both are taken entry by
/// entry, so that a slow mode beside a fast one gets a bar of its own size.
#[derive(Clone, Copy)]
pub(super) struct Quotient {
    pub(super) value: Complex64,
    /// The part of the error that better vectors would remove.
    pub(super) residual: f64,
    /// The part that rounding the entries would cause.
    pub(super) rounding: f64,
}

impl Quotient {
    pub(super) fn of(matrix: &Matrix, left: &[Complex64], right: &[Complex64]) -> Self {
        let image = matrix.times(right);
        let pairing = pairing(left, right);
        let value = self::pairing(left, &image) / pairing;
        let (mut left_image, mut weight) = (vec![Complex64::ZERO; matrix.n()], 0.0);
        for entry in matrix.entries() {
            let term = left[entry.row as usize] * entry.value;
            left_image[entry.col as usize] += term;
            weight += (term * right[entry.col as usize]).norm();
        }
        let miss = |node: usize| {
            (left[node] * (image[node] - value * right[node])).norm()
                + (right[node] * (left_image[node] - value * left[node])).norm()
        };
        Self {
            value,
            residual: (0..matrix.n()).map(miss).sum::<f64>() / pairing.norm(),
            rounding: 2.0 * f64::EPSILON * weight / pairing.norm(),
        }
    }

    pub(super) fn error(self) -> f64 {
        self.residual + self.rounding
    }

    /// In a real matrix, a value that its bar cannot tell from its mirror image is taken as real.
    pub(super) fn estimate(self, is_real: bool) -> Estimate {
        let Self { value, .. } = self;
        let value = if is_real && value.im.abs() <= self.error() { value.re.into() } else { value };
        Estimate { value, error: self.error() + (value - self.value).norm() }
    }
}

/// yᵀx, with neither conjugated.
pub(super) fn pairing(left: &[Complex64], right: &[Complex64]) -> Complex64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
