//! Proved bounds on the leading eigenvalue that take one pass over the entries.
//!
//! The theorems are in Horn and Johnson, *Matrix Analysis*, chapters 6 and 8. `order.rs` defines
//! the comparison matrix and a Perron matrix.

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
            let terms =
                || row.iter().map(|entry| order.comparison_entry(entry.col == node, entry.value));
            let rounding =
                row.len() as f64 * terms().map(|term| term.abs() * f64::EPSILON).sum::<f64>();
            Self { value: compensated_sum(terms()), rounding }
        })
    }

    fn bracket(self) -> Bracket {
        let Self { value, rounding } = self;
        if value.is_finite() { Bracket::around(value, rounding) } else { Bracket::UNBOUNDED }
    }

    /// A sum within rounding of the threshold counts as on it, since that is what is meant by a
    /// diagonal of minus the row sums.
    fn side_of(self, threshold: f64) -> Side {
        match self.bracket().side_of(threshold) {
            Side::Unknown if (self.value - threshold).abs() <= MAX_NEGLIGIBLE_RATE => Side::On,
            side => side,
        }
    }
}

/// Neumaier's compensated summation, which stays accurate where large terms cancel.
fn compensated_sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (sum, lost) = terms.fold((0.0, 0.0), |(sum, lost): (f64, f64), term| {
        let (large, small) = if sum.abs() >= term.abs() { (sum, term) } else { (term, sum) };
        (sum + term, lost + (large - (sum + term) + small))
    });
    sum + lost
}

/// Bounds the leading eigenvalue by the row sums, and finds its side if they prove it.
///
/// No eigenvalue exceeds the greatest sum (Gershgorin). In a Perron matrix the leading one is at
/// least the least sum (Collatz and Wielandt).
///
/// The block must be strongly connected. Then sums that are on the threshold decide the side too,
/// as long as one sum is not on it (Taussky).
pub(super) fn from_rows(block: &Matrix, order: Order) -> (Bracket, Side) {
    let rows: Vec<_> = RowSum::all(block, order).collect();
    let high = rows.iter().map(|row| row.bracket().high).fold(f64::MIN, f64::max);
    let low = rows.iter().map(|row| row.bracket().low).fold(f64::MAX, f64::min);
    let has_row = |side: Side| rows.iter().any(|row| row.side_of(order.threshold()) == side);
    let is_perron = order.is_perron(block);
    let side = match (has_row(Side::Below), has_row(Side::Above)) {
        _ if has_row(Side::Unknown) => Side::Unknown,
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

/// Bounds the leading eigenvalue from below by the mean of all the eigenvalues.
pub(super) fn from_trace(matrix: &Matrix, order: Order) -> Bracket {
    let n = matrix.n() as f64;
    let diagonal = || (0..matrix.n() as u32).map(|node| matrix.get(node, node) / n);
    let rounding: f64 = diagonal().map(|term| order.measure(term).abs() * f64::EPSILON * n).sum();
    Bracket::at_least(order.measure(diagonal().sum()) - rounding)
}

/// Returns (A + A*)/2, whose largest eigenvalue bounds the real parts of those of A (Bendixson).
pub(super) fn hermitian_part(matrix: &Matrix) -> Matrix {
    let halves = matrix.entries().iter().flat_map(|&Entry { row, col, value }| {
        [
            Entry { row, col, value: value / 2.0 },
            Entry { row: col, col: row, value: value.conj() / 2.0 },
        ]
    });
    Matrix::new(matrix.n(), halves.collect()).expect("the mean of two finite numbers is finite")
}

/// Returns Gershgorin's upper bound, for which the matrix need not be strongly connected.
pub(super) fn gershgorin_bound(matrix: &Matrix, order: Order) -> f64 {
    RowSum::all(matrix, order).map(|row| row.bracket().high).fold(f64::MIN, f64::max)
}
