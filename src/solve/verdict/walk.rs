//! Whether a walk forgets its start. That is a fact of its graph, however small the gap.
//!
//! Levin and Peres, *Markov Chains and Mixing Times*, chapter 1.

use std::collections::VecDeque;

use serde::Serialize;
use tsify::Tsify;

use crate::matrix::{Matrix, form::Form};

/// Chances that were rounded to two decimals still sum to within this of 1.
const ROUNDED_SUM: f64 = 0.011;
/// The rows must miss by this many times as much as the columns, or the matrix could be meant either way.
const CLEARLY_WORSE: f64 = 3.0;
/// A sum that misses by less was meant to be exact.
const EXACT_SUM: f64 = 1e-9;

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
    /// Sets of nodes that a walker can roam but never leave.
    closed_classes: usize,
    /// Those of them that are one node.
    dead_ends: usize,
    /// The steps after which a walker can be back, in the first closed class. It is 1 in continuous time.
    period: u32,
}

impl Walk {
    /// On the graph of the matrix as given. None if a rate or a chance is negative or complex.
    pub(crate) fn on(given: &Matrix, form: Form) -> Option<Self> {
        if !has_weights_of(given, form) {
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

/// A generator's diagonal is made anew, so it may hold anything.
fn has_weights_of(matrix: &Matrix, form: Form) -> bool {
    let mut weights =
        matrix.entries().iter().filter(|entry| form != Form::Generator || entry.row != entry.col);
    weights.all(|entry| entry.value.re > 0.0 && entry.value.im == 0.0)
}

/// Of a node's closed class: the greatest common divisor of the lengths of its cycles.
fn period(matrix: &Matrix, start: usize) -> u32 {
    let mut levels = vec![None; matrix.n()];
    levels[start] = Some(0);
    let (mut queue, mut period) = (VecDeque::from([(start as u32, 0u32)]), 0);
    while let Some((node, level)) = queue.pop_front() {
        for edge in matrix.row(node) {
            match levels[edge.col as usize] {
                Some(known) => period = gcd(period, level + 1 - known),
                None => {
                    levels[edge.col as usize] = Some(level + 1);
                    queue.push_back((edge.col, level + 1));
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

/// The kind of walk that a matrix is by its columns, if it is clearly not so by its rows.
pub(crate) fn written_by_columns(matrix: &Matrix) -> Option<Form> {
    let transposed = matrix.transposed();
    let is_clearly_worse = |miss: f64, other: f64| miss > (CLEARLY_WORSE * other).max(EXACT_SUM);
    [Form::Normalised, Form::Generator].into_iter().find(|&form| {
        let (columns, rows) = (Misses::of(&transposed, form), Misses::of(matrix, form));
        has_weights_of(matrix, form)
            && columns.worst <= ROUNDED_SUM
            && is_clearly_worse(rows.worst, columns.worst)
            // Exact rows with a few leaks are a walk by the rows, however even the columns are.
            && !is_clearly_worse(columns.median, rows.median)
    })
}

/// The kind of walk that a matrix already is by its rows.
pub(crate) fn written_by_rows(matrix: &Matrix) -> Option<Form> {
    let has_hops = matrix.entries().iter().any(|entry| entry.row != entry.col);
    [Form::Normalised, Form::Generator].into_iter().find(|&form| {
        has_hops && has_weights_of(matrix, form) && Misses::of(matrix, form).worst <= ROUNDED_SUM
    })
}

/// How far the rows are from summing to 1; or for a generator to 0, against their largest entry.
struct Misses {
    worst: f64,
    median: f64,
}

impl Misses {
    fn of(matrix: &Matrix, form: Form) -> Self {
        let miss = |node: u32| {
            let parts = || matrix.row(node).iter().map(|entry| entry.value.re);
            let (sum, largest) =
                (parts().sum::<f64>(), parts().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max));
            if form == Form::Generator { sum.abs() / largest } else { (sum - 1.0).abs() }
        };
        let mut misses: Vec<f64> = (0..matrix.n() as u32).map(miss).collect();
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
