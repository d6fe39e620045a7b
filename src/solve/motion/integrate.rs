//! exp(At)·x at a list of times, by whichever method is cheapest.

use super::{scaled_vector::ScaledVector, shift_invert::ShiftInvert, squaring::Propagator};
use crate::{
    matrix::Matrix,
    solve::{
        eigen::{
            Report,
            balance::{Balanced, normalised},
            dense::to_dense,
        },
        krylov::vectors::complex_length,
    },
};

/// Roughly the number of products in one substep of Taylor's series.
const TERMS_PER_SUBSTEP: f64 = 18.0;
/// The number of multiplications that the series is always allowed, since they take negligible
/// time.
const MIN_SERIES_BUDGET: f64 = 2e7;
/// The most that it is allowed, however costly a dense method would be.
const MAX_SERIES_BUDGET: f64 = 1e10;
/// A step of at most this many substeps is cheaper by the series than by a dense factorisation.
const MAX_CHEAP_SUBSTEPS: f64 = 4.0;
const MAX_SQUARING_SIZE: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Method {
    /// Taylor's series. Its work grows with the fastest rate times the duration, so it suits no
    /// stiff matrix.
    Series,
    /// Scaling and squaring. Its work is cubic in the size, and only logarithmic in the duration.
    Squaring,
    /// Shift-and-invert Arnoldi, for a stiff matrix that is too large for squaring.
    ShiftInvert,
}

impl Method {
    pub(super) fn for_steps(matrix: &Matrix, steps: &[f64]) -> Self {
        let (n, Balanced { matrix, unit }) = (matrix.n(), rescaled(matrix));
        let substeps =
            norm_bound(&matrix) * (unit * steps.iter().sum::<f64>()) + steps.len() as f64;
        let work = substeps * TERMS_PER_SUBSTEP * (matrix.entries().len() + n) as f64;
        if work <= (MIN_SERIES_BUDGET + 3.0 * (n as f64).powi(3)).min(MAX_SERIES_BUDGET) {
            Self::Series
        } else if n <= MAX_SQUARING_SIZE {
            Self::Squaring
        } else {
            Self::ShiftInvert
        }
    }
}

/// Returns the start, and the state after each step. It stops early if the shift-and-invert method
/// gives up, or if a length is not finite. `rightmost` is the greatest real part of an eigenvalue.
pub(super) fn integrate(
    matrix: &Matrix,
    start: ScaledVector,
    steps: &[f64],
    rightmost: f64,
    method: Method,
    report: Report,
) -> Vec<ScaledVector> {
    let Balanced { matrix, unit } = &rescaled(matrix);
    let norm = norm_bound(matrix);
    let mut propagator = (method == Method::Squaring)
        .then(|| Propagator::new(&to_dense(matrix, |value| value), steps[0] * unit));
    let mut krylov = ShiftInvert::new(matrix, rightmost / unit);
    let mut states = vec![start];
    for (done, step) in steps.iter().map(|step| step * unit).enumerate() {
        report(done as f64 / steps.len() as f64);
        let (state, substeps) = (&states[done], (norm * step).ceil().max(1.0));
        let next = match &mut propagator {
            Some(propagator) => Some(propagator.advance(state, step)),
            None if method == Method::ShiftInvert && substeps > MAX_CHEAP_SUBSTEPS => {
                krylov.advance(state, step)
            }
            None => {
                let substep = |state: ScaledVector, _| by_series(matrix, &state, step / substeps);
                Some((0..substeps as usize).fold(state.clone(), substep))
            }
        };
        let Some(next) = next.filter(|next| next.exponent.is_finite()) else { break };
        states.push(next);
    }
    states
}

/// Brings the largest entry near 1, so that sums of huge entries stay finite.
fn rescaled(matrix: &Matrix) -> Balanced {
    normalised(matrix).expect("dividing by the largest entry keeps the entries finite")
}

/// Returns an upper bound on the spectral norm.
fn norm_bound(matrix: &Matrix) -> f64 {
    (matrix.largest_row_sum() * matrix.transposed().largest_row_sum()).sqrt()
}

/// Advances by Taylor's series, which has no large terms to cancel while the norm times `time` is
/// at most 1.
fn by_series(matrix: &Matrix, state: &ScaledVector, time: f64) -> ScaledVector {
    let [mut sum, mut term, mut product] = [(); 3].map(|()| state.direction.clone());
    let mut order = 1.0;
    while complex_length(&term) > f64::EPSILON {
        matrix.multiply(&term, &mut product);
        for ((term, product), sum) in term.iter_mut().zip(&product).zip(&mut sum) {
            *term = product * (time / order);
            *sum += *term;
        }
        order += 1.0;
    }
    ScaledVector::new(sum, state.exponent)
}
