//! The rightmost eigenvalue, after the outlier, of a lattice with weights that are not negative.
//!
//! It is the dominant eigenvalue of exp(tA), which Arnoldi's method finds.

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex64;

use super::operator::Operator;
use crate::{
    matrix::Random,
    solve::{
        krylov::{
            arnoldi::{Filtered, Sought, arnoldi},
            exponential::Exponential,
            vectors::centre,
        },
        simd::lanes::Lane,
    },
};

/// Arnoldi's method usually needs about 25 steps.
const MAX_STEPS: usize = 100;
/// The relative error that the series for the exponential may have at the eigenvalue that it picks.
const SERIES_TOLERANCE: f64 = 1e-4;

/// A polynomial in A that approximates exp(tA) on the law's ellipse, with the outlier projected
/// out.
struct ExponentialFilter<'a> {
    matrix: &'a Operator,
    exponential: Exponential,
}

impl Filtered for ExponentialFilter<'_> {
    type Scalar = f64;

    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>> {
        let multiply = |vector: &[Lane], image: &mut [Lane]| {
            self.matrix.apply::<f64>(cast_slice(vector), cast_slice_mut(image));
        };
        Some(self.exponential.apply(vector, multiply, |vector| self.clean(vector)))
    }

    fn clean(&self, vector: &mut [Lane]) {
        centre::<f64>(&mut cast_slice_mut(vector)[..self.matrix.n]);
    }

    fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let mut image = vec![Complex64::ZERO; vector.len()];
        self.matrix.apply(vector, &mut image);
        image
    }
}

/// `time` is the t of exp(tA). Returns `None` if no eigenvalue passes the checks.
pub(crate) fn eigenvalue(matrix: &Operator, time: f64) -> Option<Complex64> {
    let mut random = Random::new(0, 0);
    let mut start = vec![Lane::ZERO; matrix.n.div_ceil(2)];
    cast_slice_mut::<_, f64>(&mut start)[..matrix.n].fill_with(|| random.uniform() - 0.5);
    let operator =
        ExponentialFilter { matrix, exponential: Exponential::new(matrix.ellipticity().re, time) };
    let found = arnoldi(&operator, start, Sought::Dominant, MAX_STEPS)?;
    // The modulus of an exponential depends on the real part alone.
    let growth = |point: Complex64| operator.exponential.at(point).norm();
    let is_accurate =
        (growth(found.value) / growth(found.value.re.into()) - 1.0).abs() < SERIES_TOLERANCE;
    (found.is_dominant() && is_accurate).then_some(found.value)
}
