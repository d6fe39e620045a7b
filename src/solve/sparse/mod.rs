//! Eigenvalues of the lattice by methods that use its sparsity.

mod aberth;
mod checks;
mod lanczos;
mod operator;
pub(crate) mod rightmost;

use num_complex::Complex64;
pub(crate) use operator::Operator;

use super::eigen::Report;
use crate::matrix::Random;

/// Each has other start vectors. What defeats them all is a multiple eigenvalue.
const ATTEMPTS: u32 = 3;
/// Guesses near a line lead to wrong roots that look settled, so their ellipse keeps some width.
const MAX_GUESSED_ECHO: f64 = 0.9;
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// All eigenvalues, or None if no attempt passes its checks.
pub(crate) fn eigenvalues(matrix: &Operator, report: Report) -> Option<Vec<Complex64>> {
    let (guesses, traces) = (guesses(matrix), matrix.traces());
    (0..ATTEMPTS).find_map(|attempt| {
        let reduced = lanczos::tridiagonalise(matrix, &mut Random::new(0, attempt), report)?;
        let mut values = aberth::roots(&reduced, &guesses)?;
        values.push(matrix.outlier());
        if !checks::meet_traces(&values, traces) {
            return None;
        }
        if matrix.is_real() { checks::mirrored(&values) } else { Some(values) }
    })
}

/// One for each eigenvalue but the outlier, spread over the law's ellipse like a sunflower's seeds.
fn guesses(matrix: &Operator) -> Vec<Complex64> {
    let echo = matrix.echo() * (MAX_GUESSED_ECHO / matrix.echo().norm()).min(1.0);
    let count = (matrix.n - 1) as f64;
    let guess = |index: usize| {
        let index = index as f64 + 0.5;
        let in_disc = Complex64::from_polar((index / count).sqrt(), GOLDEN_ANGLE * index);
        in_disc + echo * in_disc.conj()
    };
    (0..matrix.n - 1).map(guess).collect()
}
