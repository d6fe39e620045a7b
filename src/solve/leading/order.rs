//! The two senses in which an eigenvalue can lead.

use std::cmp::Ordering;

use num_complex::Complex64;

use super::bracket::Bracket;
use crate::{matrix::Matrix, solve::eigen::errors::Estimate};

/// What lasts longest: the real part decides that in continuous time, and the modulus in steps.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Order {
    RealPart,
    Modulus,
}

impl Order {
    pub(crate) fn measure(self, value: Complex64) -> f64 {
        if self == Self::Modulus { value.norm() } else { value.re }
    }

    /// The measure at which decay gives way to growth.
    pub(crate) fn line(self) -> f64 {
        if self == Self::Modulus { 1.0 } else { 0.0 }
    }

    pub(super) fn bracket(self, estimate: &Estimate) -> Bracket {
        Bracket::around(self.measure(estimate.value), estimate.error)
    }

    pub(super) fn leading_first(self, a: &Estimate, b: &Estimate) -> Ordering {
        self.measure(b.value).total_cmp(&self.measure(a.value))
    }

    /// What an entry is replaced by in the comparison matrix, whose leading eigenvalue is at least
    /// that of the matrix.
    pub(super) fn compared(self, on_diagonal: bool, value: Complex64) -> f64 {
        if on_diagonal { self.measure(value) } else { value.norm() }
    }

    /// Whether a matrix is its own comparison matrix. By Perron and Frobenius its leading eigenvalue
    /// is then real, with a positive eigenvector.
    pub(crate) fn is_perron(self, matrix: &Matrix) -> bool {
        let mut entries = matrix.entries().iter();
        entries
            .all(|entry| entry.value == self.compared(entry.row == entry.col, entry.value).into())
    }
}
