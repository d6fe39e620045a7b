//! One node is kicked, and the network follows dx/dt = Ax.
//!
//! A damping r only multiplies x by exp(−rt), so one film serves for every r.

use std::f64::consts::LOG10_E;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::eigen::Report;
use crate::{
    error::Error,
    matrix::{Entry, Matrix},
    packed::Packed,
};

const STEPS: u32 = 500;
/// How long the film lasts for rows of about this length. Other sizes change it by powers of ten,
/// so that the time axis keeps still while a weight is dragged.
const USUAL_DURATION: f64 = 20.0;
const USUAL_ROW: f64 = 2.0;

/// The length of x through time, without damping.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Lengths {
    pub(crate) duration: f64,
    /// Decimal exponents, at even steps from 0 to the duration. The lengths might overflow.
    exponents: Packed<f64>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Motion {
    n: usize,
    lengths: Lengths,
    /// x over its length, at the same steps.
    shapes: Vec<Packed<[f32; 2]>>,
}

impl Lengths {
    /// Each time, with the decimal exponent of the length under this damping.
    pub(crate) fn damped(&self, damping: f64) -> Vec<(f64, f64)> {
        let point = |(step, exponent): (u32, &f64)| {
            let time = f64::from(step) * self.duration / f64::from(STEPS);
            (time, exponent - damping * time * LOG10_E)
        };
        (0..).zip(self.exponents.iter()).map(point).collect()
    }
}

/// Starts from 1 on `node`, and 0 elsewhere.
pub(crate) fn kick(matrix: &Matrix, node: usize, report: Report) -> Result<Motion, Error> {
    let scale = matrix.row_scale();
    let decades = if scale > 0.0 { (scale / USUAL_ROW).log10().round() } else { 0.0 };
    let unit = 10f64.powf(decades.clamp(-300.0, 308.0));
    // Working in that unit keeps the sums of huge entries finite.
    let in_units = |entry: &Entry| Entry { value: entry.value / unit, ..*entry };
    let matrix = &Matrix::new(matrix.n(), matrix.entries().iter().map(in_units).collect())?;
    let (duration, step) = (USUAL_DURATION / unit, USUAL_DURATION / f64::from(STEPS));
    // This bounds the spectral norm. Within a stride the series then has no large terms to cancel.
    let norm = matrix.largest_row_sum().sqrt() * matrix.transposed().largest_row_sum().sqrt();
    let strides = (norm * step).ceil().max(1.0);

    let mut state: Vec<Complex64> =
        (0..matrix.n()).map(|other| f64::from(other == node).into()).collect();
    let (mut exponent, mut exponents, mut shapes) = (0.0, Vec::new(), Vec::new());
    for frame in 0..=STEPS {
        report(f64::from(frame) / f64::from(STEPS));
        exponents.push(exponent);
        shapes.push(state.iter().map(|part| [part.re as f32, part.im as f32]).collect());
        for _ in 0..strides as usize {
            advance(matrix, step / strides, &mut state);
            let length = squared_length(&state).sqrt();
            state.iter_mut().for_each(|part| *part /= length);
            exponent += length.log10();
        }
    }
    Ok(Motion {
        n: matrix.n(),
        lengths: Lengths { duration, exponents: Packed(exponents) },
        shapes,
    })
}

fn squared_length(vector: &[Complex64]) -> f64 {
    vector.iter().map(Complex64::norm_sqr).sum()
}

/// Multiplies a vector of length 1 by exp(A·`time`), by Taylor's series.
fn advance(matrix: &Matrix, time: f64, state: &mut [Complex64]) {
    let (mut term, mut product) = (state.to_vec(), state.to_vec());
    let mut order = 1.0;
    while squared_length(&term) > f64::EPSILON.powi(2) {
        matrix.multiply(&term, &mut product);
        for ((term, product), sum) in term.iter_mut().zip(&product).zip(&mut *state) {
            *term = product * (time / order);
            *sum += *term;
        }
        order += 1.0;
    }
}

#[cfg(test)]
mod tests {
    use faer::{Mat, Scale};

    use super::*;
    use crate::matrix::Random;

    fn matrix_of(n: usize, entries: &[(u32, u32, f64)]) -> Matrix {
        let entry = |&(row, col, value): &(u32, u32, f64)| Entry { row, col, value: value.into() };
        Matrix::new(n, entries.iter().map(entry).collect()).unwrap()
    }

    /// exp((A − damping)·time), by squaring the second-order step of a dense matrix.
    fn dense_exponential(matrix: &Matrix, damping: f64, time: f64) -> Mat<Complex64> {
        let (n, squarings) = (matrix.n(), 22);
        let small = Mat::from_fn(n, n, |row, col| {
            let shift = if row == col { damping } else { 0.0 };
            (matrix.get(row as u32, col as u32) - shift) * time / 2f64.powi(squarings)
        });
        let half = Scale(Complex64::from(0.5));
        let start = Mat::<Complex64>::identity(n, n) + &small + half * (&small * &small);
        (0..squarings).fold(start, |power, _| &power * &power)
    }

    #[test]
    fn random_matrices_of_any_scale_move_as_a_dense_exponential_says() {
        for seed in 0..40 {
            let mut random = Random::new(seed, 0);
            let (n, scale) = (2 + seed % 9, 10f64.powf(8.0 * random.uniform() - 4.0));
            let mut entry = |place: u32| {
                let [re, im] = [0; 2].map(|_| scale * (2.0 * random.uniform() - 1.0));
                let value = Complex64::new(re, if seed % 2 == 0 { im } else { 0.0 });
                Entry { row: place / n, col: place % n, value }
            };
            let matrix = Matrix::new(n as usize, (0..n * n).map(&mut entry).collect()).unwrap();
            let (motion, damping) = (kick(&matrix, 1, &|_| {}).unwrap(), 0.3 * scale);
            for frame in [0, 1, 137, 500] {
                let (time, exponent) = motion.lengths.damped(damping)[frame];
                let exact = dense_exponential(&matrix, damping, time);
                let length = exact.col(1).norm_l2();
                assert!((10f64.powf(exponent) / length - 1.0).abs() < 1e-6, "seed {seed}");
                for (row, &[re, im]) in motion.shapes[frame].iter().enumerate() {
                    let shown = Complex64::new(re.into(), im.into());
                    assert!((shown - exact[(row, 1)] / length).norm() < 1e-5, "seed {seed}");
                }
            }
        }
    }

    #[test]
    fn a_stable_chain_grows_before_it_decays() {
        let chain = matrix_of(2, &[(0, 0, -1.0), (1, 1, -1.0), (1, 0, 8.0)]);
        for (time, exponent) in kick(&chain, 0, &|_| {}).unwrap().lengths.damped(0.0) {
            let exact = (-time).exp() * f64::hypot(1.0, 8.0 * time);
            assert!((10f64.powf(exponent) / exact - 1.0).abs() < 1e-10);
        }
    }

    #[test]
    fn the_largest_entries_move_as_small_ones_do_in_a_shorter_time() {
        let end = |size: f64| {
            let matrix = matrix_of(2, &[(0, 0, size), (0, 1, size), (1, 0, -size)]);
            kick(&matrix, 0, &|_| {}).unwrap().lengths.damped(0.0)[500]
        };
        let (small, huge) = (end(1.0), end(1e308));
        assert!((huge.0 * 1e308 / small.0 - 1.0).abs() < 1e-9 && (huge.1 - small.1).abs() < 1e-9);
    }

    #[test]
    fn with_no_entries_only_the_damping_acts() {
        let (time, exponent) =
            kick(&matrix_of(3, &[]), 2, &|_| {}).unwrap().lengths.damped(0.5)[500];
        assert_eq!(time, 20.0);
        assert!((10f64.powf(exponent) / (-10f64).exp() - 1.0).abs() < 1e-12);
    }
}
