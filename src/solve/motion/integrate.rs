//! exp(At)·x at a list of times, by whichever method is cheapest.

use super::{shift_invert::ShiftInvert, squaring::Propagator, state::State};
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

/// About the products in one stride of Taylor's series.
const TERMS_PER_STRIDE: f64 = 18.0;
/// Multiplications that take no time worth saving, and the most that the series is ever given.
const SERIES_BUDGETS: (f64, f64) = (2e7, 1e10);
/// Beside a dense factorisation, a step of so many strides is cheap.
const MAX_CHEAP_STRIDES: f64 = 4.0;
const MAX_SQUARING_SIZE: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Method {
    /// Its work grows with the fastest rate times the duration, so it suits no stiff matrix.
    Series,
    /// Cubic in the size, and only logarithmic in the duration.
    Squaring,
    /// For a stiff matrix that is too large for squaring.
    ShiftInvert,
}

impl Method {
    pub(super) fn for_steps(matrix: &Matrix, steps: &[f64]) -> Self {
        let (n, Balanced { matrix, unit }) = (matrix.n(), in_units(matrix));
        let strides = norm(&matrix) * (unit * steps.iter().sum::<f64>()) + steps.len() as f64;
        let work = strides * TERMS_PER_STRIDE * (matrix.entries().len() + n) as f64;
        if work <= (SERIES_BUDGETS.0 + 3.0 * (n as f64).powi(3)).min(SERIES_BUDGETS.1) {
            Self::Series
        } else if n <= MAX_SQUARING_SIZE {
            Self::Squaring
        } else {
            Self::ShiftInvert
        }
    }
}

/// The start, and the state after each step. Only the shift-and-invert method may stop early.
/// `rightmost` is the greatest real part of an eigenvalue.
pub(super) fn integrate(
    matrix: &Matrix,
    start: State,
    steps: &[f64],
    rightmost: f64,
    method: Method,
    report: Report,
) -> Vec<State> {
    let Balanced { matrix, unit } = &in_units(matrix);
    let norm = norm(matrix);
    let mut propagator = (method == Method::Squaring)
        .then(|| Propagator::new(&to_dense(matrix, |value| value), steps[0] * unit));
    let mut krylov = ShiftInvert::new(matrix, rightmost / unit);
    let mut states = vec![start];
    for (done, step) in steps.iter().map(|step| step * unit).enumerate() {
        report(done as f64 / steps.len() as f64);
        let (state, strides) = (&states[done], (norm * step).ceil().max(1.0));
        let next = match &mut propagator {
            Some(propagator) => Some(propagator.advance(state, step)),
            None if method == Method::ShiftInvert && strides > MAX_CHEAP_STRIDES => {
                krylov.advance(state, step)
            }
            None => {
                let stride = |state: State, _| by_series(matrix, &state, step / strides);
                Some((0..strides as usize).fold(state.clone(), stride))
            }
        };
        let Some(next) = next.filter(|next| next.exponent.is_finite()) else { break };
        states.push(next);
    }
    states
}

/// With the largest entry near 1, the sums of huge entries stay finite.
fn in_units(matrix: &Matrix) -> Balanced {
    normalised(matrix).expect("dividing by the largest entry keeps the entries finite")
}

/// A bound on the spectral norm.
fn norm(matrix: &Matrix) -> f64 {
    (matrix.largest_row_sum() * matrix.transposed().largest_row_sum()).sqrt()
}

/// Taylor's series, which has no large terms to cancel while the norm times `time` is at most 1.
fn by_series(matrix: &Matrix, state: &State, time: f64) -> State {
    let [mut sum, mut term, mut product] = [(); 3].map(|()| state.shape.clone());
    let mut order = 1.0;
    while complex_length(&term) > f64::EPSILON {
        matrix.multiply(&term, &mut product);
        for ((term, product), sum) in term.iter_mut().zip(&product).zip(&mut sum) {
            *term = product * (time / order);
            *sum += *term;
        }
        order += 1.0;
    }
    State::new(sum, state.exponent)
}
