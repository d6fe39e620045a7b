//! The eigenvalues of one strongly connected block, under whichever scaling suits it.

use num_complex::Complex64;

use super::{
    Report,
    balance::{Balanced, optimal, osborne, scaled},
    dense,
    traces::check_traces,
};
use crate::{
    error::Error,
    matrix::{Entry, Matrix, Random},
};

/// Two solves that agree to this fraction of the spectral radius leave no digit worth gaining.
const AGREEMENT: f64 = 2e-13;

/// Optimal balancing makes a chain with drift normal, but can cost a graded matrix digits: Watkins,
/// Electron. Trans. Numer. Anal. 23, 1 (2006). So where it differs from Osborne's, it is tested by
/// a second solve. If the two solves disagree, Osborne's balancing gets the same test, and the more
/// repeatable result is kept.
pub(super) fn eigenvalues(block: &Matrix, report: Report) -> Result<Vec<Complex64>, Error> {
    let usual = osborne(block);
    let Some(best) = optimal(block, &usual) else { return solve(&scaled(block, &usual)?, report) };
    let first = solve_twice(block, &best, &|fraction| report(0.7 * fraction));
    if first.as_ref().is_ok_and(|(values, discrepancy)| *discrepancy <= AGREEMENT * radius(values))
    {
        return Ok(first?.0);
    }
    match (first, solve_twice(block, &usual, &|fraction| report(0.7 + 0.3 * fraction))) {
        (Ok(first), Ok(second)) => Ok(if first.1 < second.1 { first.0 } else { second.0 }),
        (first, second) => Ok(first.or(second)?.0),
    }
}

fn solve(balanced: &Balanced, report: Report) -> Result<Vec<Complex64>, Error> {
    let values = dense::eigenvalues(&balanced.matrix, report)?;
    check_traces(&balanced.matrix, &values)?;
    Ok(values.into_iter().map(|value| value * balanced.unit).collect())
}

/// Returns the eigenvalues, and the farthest that any of them moves when only the rounding changes.
fn solve_twice(
    block: &Matrix,
    exponents: &[i32],
    report: Report,
) -> Result<(Vec<Complex64>, f64), Error> {
    let balanced = scaled(block, exponents)?;
    let values = solve(&balanced, &|fraction| report(fraction / 2.0))?;
    let transpose = permuted_transpose(&balanced.matrix)?;
    let again = dense::eigenvalues(&transpose, &|fraction| report(0.5 + fraction / 2.0))?;
    let again: Vec<_> = again.into_iter().map(|value| value * balanced.unit).collect();
    let discrepancy = values.iter().map(|&value| distance_to(&again, value)).fold(0.0, f64::max);
    Ok((values, discrepancy))
}

/// Returns a matrix with the same eigenvalues, whose solve makes different rounding errors.
fn permuted_transpose(matrix: &Matrix) -> Result<Matrix, Error> {
    let order = Random::new(0, 0).permutation(matrix.n() as u32);
    let permuted = |entry: &Entry| Entry {
        row: order[entry.col as usize],
        col: order[entry.row as usize],
        value: entry.value,
    };
    Matrix::new(matrix.n(), matrix.entries().iter().map(permuted).collect())
}

/// Returns the distance from `point` to the nearest value, in the 1-norm since squares could
/// overflow.
pub(super) fn distance_to(values: &[Complex64], point: Complex64) -> f64 {
    values.iter().map(|value| (value - point).l1_norm()).fold(f64::INFINITY, f64::min)
}

/// Returns the spectral radius.
pub(crate) fn radius(values: &[Complex64]) -> f64 {
    values.iter().map(|value| value.norm()).fold(0.0, f64::max)
}
