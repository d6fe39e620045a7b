//! Bounds on the leading eigenvalue that the entries give at once, at any size.
//!
//! The theorems are in Horn and Johnson, *Matrix Analysis*, chapters 6 and 8.

use super::{
    bracket::{Bracket, MAX_NEGLIGIBLE_RATE, Side},
    order::Order,
};
use crate::matrix::{Entry, Matrix};

/// The sum of one row of the comparison matrix.
#[derive(Clone, Copy)]
struct RowSum {
    value: f64,
    /// How far rounding the entries may have moved it.
    rounding: f64,
}

impl RowSum {
    fn all(matrix: &Matrix, order: Order) -> impl Iterator<Item = Self> {
        (0..matrix.n() as u32).map(move |node| {
            let row = matrix.row(node);
            let terms = || row.iter().map(|entry| order.compared(entry.col == node, entry.value));
            let rounding =
                row.len() as f64 * terms().map(|term| term.abs() * f64::EPSILON).sum::<f64>();
            Self { value: compensated_sum(terms()), rounding }
        })
    }

    fn bracket(self) -> Bracket {
        let Self { value, rounding } = self;
        if value.is_finite() { Bracket::around(value, rounding) } else { Bracket::ANYTHING }
    }

    /// A sum that is on the line but for rounding counts as on it: that is what whoever wrote a
    /// diagonal of minus the row sums meant.
    fn side_of(self, line: f64) -> Side {
        match self.bracket().side_of(line) {
            Side::Unknown if (self.value - line).abs() <= MAX_NEGLIGIBLE_RATE => Side::On,
            side => side,
        }
    }
}

/// Neumaier's summation, which keeps a small sum of large terms.
fn compensated_sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (sum, lost) = terms.fold((0.0, 0.0), |(sum, lost): (f64, f64), term| {
        let (large, small) = if sum.abs() >= term.abs() { (sum, term) } else { (term, sum) };
        (sum + term, lost + (large - (sum + term) + small))
    });
    sum + lost
}

/// No eigenvalue passes the greatest sum of a row (Gershgorin). In a Perron matrix the leading one
/// reaches the least (Collatz and Wielandt).
///
/// The matrix must be strongly connected. Then sums that touch the line decide the side too, as long
/// as one of them does not (Taussky).
pub(super) fn from_rows(block: &Matrix, order: Order) -> (Bracket, Side) {
    let rows: Vec<_> = RowSum::all(block, order).collect();
    let high = rows.iter().map(|row| row.bracket().high).fold(f64::MIN, f64::max);
    let low = rows.iter().map(|row| row.bracket().low).fold(f64::MAX, f64::min);
    let some_row = |side: Side| rows.iter().any(|row| row.side_of(order.line()) == side);
    let is_perron = order.is_perron(block);
    let side = match (some_row(Side::Below), some_row(Side::Above)) {
        _ if some_row(Side::Unknown) => Side::Unknown,
        (true, false) => Side::Below,
        (false, false) if is_perron => Side::On,
        (false, true) if is_perron => Side::Above,
        _ => Side::Unknown,
    };
    (if is_perron { Bracket { low, high } } else { Bracket::at_most(high) }, side)
}

/// Whether the rows, the columns or the Hermitian part show that dx/dt = Ax never lengthens x, in
/// the maximum norm, the sum norm or the Euclidean norm.
#[cfg(feature = "browser")]
pub(crate) fn is_contractive(matrix: &Matrix) -> bool {
    [matrix, &matrix.transposed(), &hermitian_part(matrix)]
        .iter()
        .any(|matrix| RowSum::all(matrix, Order::RealPart).all(|row| row.side_of(0.0) <= Side::On))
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
    RowSum::all(matrix, order).map(|row| row.bracket().high).fold(f64::MIN, f64::max)
}
