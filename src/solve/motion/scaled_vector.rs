//! A vector whose length may leave the range of a double.

use num_complex::Complex64;

use crate::solve::krylov::vectors::complex_length;

#[derive(Clone)]
pub(super) struct ScaledVector {
    /// The vector divided by its length.
    pub(super) direction: Vec<Complex64>,
    /// The decimal logarithm of its length.
    pub(super) exponent: f64,
}

impl ScaledVector {
    pub(super) fn unit_vector(n: usize, node: usize) -> Self {
        Self {
            direction: (0..n).map(|other| f64::from(other == node).into()).collect(),
            exponent: 0.0,
        }
    }

    /// Returns `vector` times 10 to the power `exponent`.
    pub(super) fn new(mut vector: Vec<Complex64>, exponent: f64) -> Self {
        let length = complex_length(&vector).max(f64::MIN_POSITIVE);
        vector.iter_mut().for_each(|part| *part /= length);
        Self { direction: vector, exponent: exponent + length.log10() }
    }
}
