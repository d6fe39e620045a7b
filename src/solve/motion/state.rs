//! A vector whose length may leave the range of a double.

use num_complex::Complex64;

use crate::solve::krylov::vectors::complex_length;

#[derive(Clone)]
pub(super) struct State {
    /// The vector over its length.
    pub(super) shape: Vec<Complex64>,
    /// The decimal exponent of its length.
    pub(super) exponent: f64,
}

impl State {
    pub(super) fn on_node(n: usize, node: usize) -> Self {
        Self { shape: (0..n).map(|other| f64::from(other == node).into()).collect(), exponent: 0.0 }
    }

    /// `vector` times 10 to the power `exponent`.
    pub(super) fn new(mut vector: Vec<Complex64>, exponent: f64) -> Self {
        let length = complex_length(&vector).max(f64::MIN_POSITIVE);
        vector.iter_mut().for_each(|part| *part /= length);
        Self { shape: vector, exponent: exponent + length.log10() }
    }
}
