//! The exponential of a small dense matrix, by scaling and squaring: Moler and Van Loan, SIAM Review
//! 45, 3 (2003).

use faer::{ColRef, Mat, Scale};
use num_complex::Complex64;

use super::scaled_vector::ScaledVector;

/// The step is halved until its product with the norm is at most this.
const SMALL_STEP: f64 = 1.0 / 256.0;
/// This many terms of Taylor's series are then exact to rounding.
const TERMS: u32 = 6;
/// Once the exponential's largest entry leaves this range, even its slowest mode has moved.
const NEAR_IDENTITY: std::ops::Range<f64> = 0.5..1e100;

/// The matrix exp(A·step), for a step that can only double.
pub(super) struct Propagator {
    step: f64,
    /// While `exponent` is `None` this is exp(A·step) − 1, in which a slow rate is not lost against
    /// the 1. Later it is the exponential itself, divided by a power of ten.
    matrix: Mat<Complex64>,
    /// The exponent of that power, once there is one.
    exponent: Option<f64>,
}

impl Propagator {
    pub(super) fn new(matrix: &Mat<Complex64>, step: f64) -> Self {
        let n = matrix.nrows();
        let size = matrix.norm_max() * n as f64 * step;
        let step =
            libm::scalbn(step, -((size / SMALL_STEP).log2().ceil().clamp(0.0, 2000.0) as i32));
        let times = |factor: f64| Scale(Complex64::from(factor)) * matrix;
        let horner = |sum: Mat<Complex64>, order: u32| {
            times(step / f64::from(order)) * (sum + Mat::<Complex64>::identity(n, n))
        };
        Self { step, matrix: (1..=TERMS).rev().fold(Mat::zeros(n, n), horner), exponent: None }
    }

    /// Advances a state by `step`, which must be the first step times a power of two that never
    /// falls.
    pub(super) fn advance(&mut self, state: &ScaledVector, step: f64) -> ScaledVector {
        while self.step < 0.75 * step && self.step > 0.0 {
            self.double();
        }
        let image = &self.matrix * ColRef::from_slice(&state.direction);
        let parts = image.iter().zip(&state.direction);
        let moved = parts.map(|(&new, old)| if self.exponent.is_some() { new } else { new + old });
        ScaledVector::new(moved.collect(), state.exponent + self.exponent.unwrap_or(0.0))
    }

    fn double(&mut self) {
        self.step *= 2.0;
        let square = &self.matrix * &self.matrix;
        let (whole, exponent) = match self.exponent {
            Some(exponent) => (square, 2.0 * exponent),
            None => {
                self.matrix = square + &self.matrix + &self.matrix;
                let n = self.matrix.nrows();
                (&self.matrix + Mat::<Complex64>::identity(n, n), 0.0)
            }
        };
        let largest = whole.norm_max();
        if self.exponent.is_some() || !NEAR_IDENTITY.contains(&largest) {
            self.matrix = Scale(Complex64::from(largest.recip())) * whole;
            self.exponent = Some(exponent + largest.log10());
        }
    }
}
