//! Whether a Markov chain forgets its start. Its graph decides that, however small the spectral gap.
//!
//! Levin and Peres, *Markov Chains and Mixing Times*, chapter 1.

use std::collections::VecDeque;

use serde::Serialize;
use tsify::Tsify;

use crate::matrix::{Matrix, form::Form};

/// Probabilities that were rounded to two decimals still sum to within this of 1.
const ROUNDED_SUM_TOLERANCE: f64 = 0.011;
/// The rows' error must be this many times the columns', or the matrix could be meant either way.
const CLEARLY_WORSE: f64 = 3.0;
/// A sum with a smaller error was meant to be exact.
const EXACT_SUM_TOLERANCE: f64 = 1e-9;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mixing {
    Settles,
    NeverSettles,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Walk {
    pub(crate) verdict: Mixing,
    /// The number of closed classes: strongly connected sets of nodes that a walker cannot leave.
    closed_classes: usize,
    /// The number of closed classes that are a single, absorbing node.
    dead_ends: usize,
    /// The period of the first closed class. It is 1 in continuous time.
    period: u32,
}

impl Walk {
    /// Classifies the walk on the graph of `given`. Returns `None` if a rate or a probability is
    /// negative or complex.
    pub(crate) fn on(given: &Matrix, form: Form) -> Option<Self> {
        if !has_valid_weights(given, form) {
            return None;
        }
        let is_closed = |nodes: &Vec<usize>| {
            let mut edges = nodes.iter().flat_map(|&node| given.row(node as u32));
            edges.all(|edge| nodes.binary_search(&(edge.col as usize)).is_ok())
        };
        let closed: Vec<_> = given.components().into_iter().filter(is_closed).collect();
        let period = if form == Form::Normalised { period(given, closed.first()?[0]) } else { 1 };
        Some(Self {
            verdict: if closed.len() == 1 && period == 1 {
                Mixing::Settles
            } else {
                Mixing::NeverSettles
            },
            closed_classes: closed.len(),
            dead_ends: closed.iter().filter(|nodes| nodes.len() == 1).count(),
            period,
        })
    }
}

/// Whether all rates or probabilities are positive. A generator's diagonal is recomputed, so it may
/// hold anything.
fn has_valid_weights(matrix: &Matrix, form: Form) -> bool {
    let mut weights =
        matrix.entries().iter().filter(|entry| form != Form::Generator || entry.row != entry.col);
    weights.all(|entry| entry.value.re > 0.0 && entry.value.im == 0.0)
}

/// Returns the period of a node's closed class: the greatest common divisor of its cycles' lengths.
fn period(matrix: &Matrix, start: usize) -> u32 {
    let mut depths = vec![None; matrix.n()];
    depths[start] = Some(0);
    let (mut queue, mut period) = (VecDeque::from([(start as u32, 0u32)]), 0);
    while let Some((node, depth)) = queue.pop_front() {
        for edge in matrix.row(node) {
            match depths[edge.col as usize] {
                Some(known) => period = gcd(period, depth + 1 - known),
                None => {
                    depths[edge.col as usize] = Some(depth + 1);
                    queue.push_back((edge.col, depth + 1));
                }
            }
        }
    }
    // A node with no edge at all keeps the walker, as a loop would.
    period.max(1)
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Returns the kind of walk that a matrix is by its columns, if it is clearly not one by its rows.
pub(crate) fn written_by_columns(matrix: &Matrix) -> Option<Form> {
    let transposed = matrix.transposed();
    let is_clearly_worse =
        |error: f64, other: f64| error > (CLEARLY_WORSE * other).max(EXACT_SUM_TOLERANCE);
    [Form::Normalised, Form::Generator].into_iter().find(|&form| {
        let (columns, rows) = (RowSumErrors::of(&transposed, form), RowSumErrors::of(matrix, form));
        has_valid_weights(matrix, form)
            && columns.worst <= ROUNDED_SUM_TOLERANCE
            && is_clearly_worse(rows.worst, columns.worst)
            // Exact rows with a few leaks are a walk by the rows, however close the column sums
            // are.
            && !is_clearly_worse(columns.median, rows.median)
    })
}

/// Returns the kind of walk that a matrix already is by its rows.
pub(crate) fn written_by_rows(matrix: &Matrix) -> Option<Form> {
    let has_links = matrix.entries().iter().any(|entry| entry.row != entry.col);
    [Form::Normalised, Form::Generator].into_iter().find(|&form| {
        has_links
            && has_valid_weights(matrix, form)
            && RowSumErrors::of(matrix, form).worst <= ROUNDED_SUM_TOLERANCE
    })
}

/// How far the row sums are from 1. For a generator it is how far they are from 0, relative to the
/// largest entry of each row.
struct RowSumErrors {
    worst: f64,
    median: f64,
}

impl RowSumErrors {
    fn of(matrix: &Matrix, form: Form) -> Self {
        let error = |node: u32| {
            let parts = || matrix.row(node).iter().map(|entry| entry.value.re);
            let (sum, largest) =
                (parts().sum::<f64>(), parts().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max));
            if form == Form::Generator { sum.abs() / largest } else { (sum - 1.0).abs() }
        };
        let mut misses: Vec<f64> = (0..matrix.n() as u32).map(error).collect();
        misses.sort_by(f64::total_cmp);
        Self { worst: misses[misses.len() - 1], median: misses[misses.len() / 2] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Entry;

    /// Two cycles that share node 0.
    fn figure_of_eight(first: u32, second: u32) -> Matrix {
        let cycles = [
            (0..first).collect::<Vec<_>>(),
            [0].into_iter().chain(first..first + second - 1).collect(),
        ];
        let edges = cycles.iter().flat_map(|nodes| {
            let next = nodes.iter().cycle().skip(1);
            nodes.iter().zip(next).map(|(&row, &col)| Entry { row, col, value: 1.0.into() })
        });
        Matrix::new((first + second - 1) as usize, edges.collect()).unwrap()
    }

    #[test]
    fn the_period_is_the_common_divisor_of_the_cycles_and_matters_only_in_steps() {
        for (first, second, period) in [(6, 9, 3), (4, 2, 2), (5, 7, 1), (1, 4, 1)] {
            let graph = figure_of_eight(first, second);
            let walk = Walk::on(&graph, Form::Normalised).unwrap();
            assert_eq!((walk.period, walk.verdict == Mixing::Settles), (period, period == 1));
            assert_eq!(Walk::on(&graph, Form::Generator).unwrap().verdict, Mixing::Settles);
        }
    }

    #[test]
    fn a_walk_settles_in_one_closed_class_however_faint_the_way_there() {
        let verdict = |matrix: Matrix| Walk::on(&matrix, Form::Normalised).map(|walk| walk.verdict);
        let fork = |link| Matrix::table([[0.0, 1.0, 1.0], [0.0, 1.0, link], [0.0, 0.0, 0.0]]);
        assert_eq!(verdict(fork(0.0)), Some(Mixing::NeverSettles));
        assert_eq!(verdict(fork(1e-300)), Some(Mixing::Settles));
        assert_eq!(verdict(fork(-1e-300)), None);
    }

    #[test]
    fn a_negative_diagonal_is_no_chance_but_belongs_to_a_generator() {
        let generator = Matrix::table([[-1.0, 1.0], [2.0, -2.0]]);
        assert_eq!(Walk::on(&generator, Form::Normalised), None);
        assert_eq!(Walk::on(&generator, Form::Generator).unwrap().verdict, Mixing::Settles);
    }

    #[test]
    fn a_chain_by_columns_is_noticed_even_if_rounded_but_not_if_its_rows_would_do() {
        let chances = Matrix::table([[0.33, 0.5, 0.1], [0.33, 0.4, 0.3], [0.33, 0.1, 0.6]]);
        assert_eq!(written_by_columns(&chances), Some(Form::Normalised));
        assert_eq!(written_by_columns(&chances.transposed()), None);
        assert_eq!(written_by_rows(&chances.transposed()), Some(Form::Normalised));
        assert_eq!(written_by_rows(&chances), None);
        let rates = Matrix::table([[-2e9, 1e-3], [2e9, -1e-3]]);
        assert_eq!(written_by_columns(&rates), Some(Form::Generator));
        assert_eq!(written_by_columns(&rates.transposed()), None);
        assert_eq!(written_by_columns(&Matrix::table([[0.3, 0.7], [0.7, 0.3]])), None);
        assert_eq!(written_by_columns(&Matrix::table([[2.0, -1.0], [-1.0, 2.0 + 1e-3]])), None);
    }

    #[test]
    fn exact_rows_with_a_leak_are_a_walk_by_the_rows() {
        // Only the last row leaks, and it does so evenly from all the columns.
        let leaky = Matrix::table([[0.5, 0.3, 0.2], [0.2, 0.5, 0.3], [0.299, 0.199, 0.499]]);
        let wider = Matrix::table([[0.25; 4], [0.25; 4], [0.25; 4], [0.249; 4]]);
        for matrix in [leaky, wider] {
            assert_eq!(written_by_columns(&matrix), None);
            assert_eq!(written_by_rows(&matrix), Some(Form::Normalised));
        }
    }
}
