//! The two senses in which an eigenvalue can lead: by its real part, or by its modulus.

use std::cmp::Ordering;

use num_complex::Complex64;

use super::bracket::Bracket;
use crate::{matrix::Matrix, solve::eigen::errors::Estimate};

/// How eigenvalues are ranked. The real part decides stability for dx/dt = Ax, and the modulus for
/// x → Ax.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Order {
    RealPart,
    Modulus,
}

impl Order {
    /// Returns the number by which a value is ranked. All bounds in this folder are on that
    /// measure.
    pub(crate) fn measure(self, value: Complex64) -> f64 {
        if self == Self::Modulus { value.norm() } else { value.re }
    }

    /// Returns the measure at which decay gives way to growth.
    pub(crate) fn threshold(self) -> f64 {
        if self == Self::Modulus { 1.0 } else { 0.0 }
    }

    pub(super) fn bracket(self, estimate: &Estimate) -> Bracket {
        Bracket::around(self.measure(estimate.value), estimate.error)
    }

    pub(super) fn leading_first(self, a: &Estimate, b: &Estimate) -> Ordering {
        self.measure(b.value).total_cmp(&self.measure(a.value))
    }

    /// Returns an entry of the comparison matrix, which has the measures on its diagonal and the
    /// moduli off it. Its leading eigenvalue is an upper bound for that of the matrix.
    pub(super) fn comparison_entry(self, on_diagonal: bool, value: Complex64) -> f64 {
        if on_diagonal { self.measure(value) } else { value.norm() }
    }

    /// Whether a matrix is a "Perron matrix": equal to its comparison matrix. That means Metzler
    /// for the real part, and non-negative for the modulus. By the Perron–Frobenius theorem its
    /// leading eigenvalue is then real.
    pub(crate) fn is_perron(self, matrix: &Matrix) -> bool {
        let mut entries = matrix.entries().iter();
        entries.all(|entry| {
            entry.value == self.comparison_entry(entry.row == entry.col, entry.value).into()
        })
    }
}
