//! The eigenvalues of one strongly connected block, under whichever scaling suits it.

use num_complex::Complex64;

use super::{
    Report,
    balance::{optimal, osborne, scaled},
    dense,
    traces::check_traces,
};
use crate::{
    error::Error,
    matrix::{Entry, Matrix, Random},
};

/// Two solves that agree to this share of the spectral radius leave no digit worth gaining.
const AGREEMENT: f64 = 2e-13;

/// Optimal balancing makes a chain with drift normal, but can cost a graded matrix digits: Watkins,
/// Electron. Trans. Numer. Anal. 23, 1 (2006). So where it differs from the usual kind, it is
/// tested by a second solve, and unless that agrees the usual kind gets the same test.
pub(super) fn eigenvalues(block: &Matrix, report: Report) -> Result<Vec<Complex64>, Error> {
    let usual = osborne(block);
    let Some(best) = optimal(block, &usual) else { return solve(block, &usual, report) };
    let first = solve_twice(block, &best, &|share| report(0.7 * share));
    if first.as_ref().is_ok_and(|(values, moved)| *moved <= AGREEMENT * radius(values)) {
        return Ok(first?.0);
    }
    match (first, solve_twice(block, &usual, &|share| report(0.7 + 0.3 * share))) {
        (Ok(first), Ok(second)) => Ok(if first.1 < second.1 { first.0 } else { second.0 }),
        (first, second) => Ok(first.or(second)?.0),
    }
}

fn solve(block: &Matrix, exponents: &[i32], report: Report) -> Result<Vec<Complex64>, Error> {
    let balanced = scaled(block, exponents)?;
    let values = dense::eigenvalues(&balanced.matrix, report)?;
    check_traces(&balanced.matrix, &values)?;
    Ok(values.into_iter().map(|value| value * balanced.unit).collect())
}

/// The eigenvalues, and the farthest that any of them moves when only the rounding changes.
fn solve_twice(
    block: &Matrix,
    exponents: &[i32],
    report: Report,
) -> Result<(Vec<Complex64>, f64), Error> {
    let values = solve(block, exponents, &|share| report(share / 2.0))?;
    let balanced = scaled(block, exponents)?;
    let twin = dense::eigenvalues(&twin(&balanced.matrix)?, &|share| report(0.5 + share / 2.0))?;
    let twin: Vec<_> = twin.into_iter().map(|value| value * balanced.unit).collect();
    let moved = values.iter().map(|&value| distance_to(&twin, value)).fold(0.0, f64::max);
    Ok((values, moved))
}

/// The transpose with its nodes shuffled, which has the same eigenvalues and other rounding.
fn twin(matrix: &Matrix) -> Result<Matrix, Error> {
    let order = Random::new(0, 0).permutation(matrix.n() as u32);
    let moved = |entry: &Entry| Entry {
        row: order[entry.col as usize],
        col: order[entry.row as usize],
        value: entry.value,
    };
    Matrix::new(matrix.n(), matrix.entries().iter().map(moved).collect())
}

/// From a point to the nearest value, along the axes: squares could overflow.
pub(super) fn distance_to(values: &[Complex64], point: Complex64) -> f64 {
    values.iter().map(|value| (value - point).l1_norm()).fold(f64::INFINITY, f64::min)
}

pub(crate) fn radius(values: &[Complex64]) -> f64 {
    values.iter().map(|value| value.norm()).fold(0.0, f64::max)
}
