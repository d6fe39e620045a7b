//! Bounds on the leading eigenvalue that the entries give at once, at any size.
//!
//! The theorems are in Horn and Johnson, *Matrix Analysis*, chapters 6 and 8.

use super::{
    bracket::{Bracket, Side},
    order::Order,
};
use crate::matrix::{Entry, Matrix};

/// The sum of each row of the comparison matrix, with its rounding.
fn reaches(matrix: &Matrix, order: Order) -> impl Iterator<Item = Bracket> {
    (0..matrix.n() as u32).map(move |node| {
        let row = matrix.row(node);
        let terms = || row.iter().map(|entry| order.compared(entry.col == node, entry.value));
        let rounding =
            row.len() as f64 * terms().map(|term| term.abs() * f64::EPSILON).sum::<f64>();
        let sum: f64 = terms().sum();
        if sum.is_finite() { Bracket::around(sum, rounding) } else { Bracket::ANYTHING }
    })
}

/// No eigenvalue passes the greatest sum of a row (Gershgorin). In a Perron matrix the leading one
/// reaches the least (Collatz and Wielandt).
///
/// The matrix must be strongly connected. Then sums that touch the line decide the side too, as long
/// as one of them does not (Taussky). A sum that is on the line but for rounding counts as on it:
/// that is what whoever wrote a diagonal of minus the row sums meant.
pub(super) fn from_rows(block: &Matrix, order: Order) -> (Bracket, Side) {
    let reaches: Vec<_> = reaches(block, order).collect();
    let high = reaches.iter().map(|reach| reach.high).fold(f64::MIN, f64::max);
    let low = reaches.iter().map(|reach| reach.low).fold(f64::MAX, f64::min);
    let some_row = |side: Side| reaches.iter().any(|reach| reach.side_of(order.line()) == side);
    let is_perron = order.is_perron(block);
    let side = match (some_row(Side::Below), some_row(Side::Above)) {
        _ if high.is_infinite() => Side::Unknown,
        (true, false) => Side::Below,
        (false, false) if is_perron => Side::On,
        (false, true) if is_perron => Side::Above,
        _ => Side::Unknown,
    };
    (if is_perron { Bracket { low, high } } else { Bracket::at_most(high) }, side)
}

/// The leading eigenvalue is at least the mean of them all.
pub(super) fn from_trace(matrix: &Matrix, order: Order) -> Bracket {
    let n = matrix.n() as f64;
    let diagonal = || (0..matrix.n() as u32).map(|node| matrix.get(node, node) / n);
    let rounding: f64 = diagonal().map(|share| order.measure(share).abs() * f64::EPSILON * n).sum();
    Bracket::at_least(order.measure(diagonal().sum()) - rounding)
}

/// (A + A*)/2. No real part of an eigenvalue of A exceeds its largest eigenvalue.
pub(super) fn hermitian_part(matrix: &Matrix) -> Matrix {
    let halves = matrix.entries().iter().flat_map(|&Entry { row, col, value }| {
        [
            Entry { row, col, value: value / 2.0 },
            Entry { row: col, col: row, value: value.conj() / 2.0 },
        ]
    });
    Matrix::new(matrix.n(), halves.collect()).expect("the mean of two finite numbers is finite")
}

/// Gershgorin's bound alone, which holds for any matrix.
pub(super) fn ceiling(matrix: &Matrix, order: Order) -> f64 {
    reaches(matrix, order).map(|reach| reach.high).fold(f64::MIN, f64::max)
}
