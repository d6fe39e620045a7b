//! The rightmost eigenvalue, after the outlier, of a lattice with weights that are not negative.

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex64;

use super::Operator;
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

/// Arnoldi's method usually needs about 25.
const MAX_STEPS: usize = 100;
/// How far the series may be from the exponential at the eigenvalue that it picks.
const FAITHFUL: f64 = 1e-4;

/// exp(tA) over the law's ellipse, with the outlier kept out.
struct Spreading<'a> {
    matrix: &'a Operator,
    exponential: Exponential,
}

impl Filtered for Spreading<'_> {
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

/// `time` is the t of exp(tA). None if no eigenvalue passes its check.
pub(crate) fn eigenvalue(matrix: &Operator, time: f64) -> Option<Complex64> {
    let (mut random, mut start) = (Random::new(0, 0), vec![Lane::ZERO; matrix.n.div_ceil(2)]);
    cast_slice_mut::<_, f64>(&mut start)[..matrix.n].fill_with(|| random.uniform() - 0.5);
    let operator = Spreading { matrix, exponential: Exponential::new(matrix.echo().re, time) };
    let found = arnoldi(&operator, start, Sought::Dominant, MAX_STEPS)?;
    // The modulus of an exponential depends on the real part alone.
    let growth = |point: Complex64| operator.exponential.at(point).norm();
    let is_faithful = (growth(found.value) / growth(found.value.re.into()) - 1.0).abs() < FAITHFUL;
    (found.is_dominant() && is_faithful).then_some(found.value)
}
