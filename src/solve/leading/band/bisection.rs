//! Leading eigenvalues by bisection, on the signs of the pivots of σ − A.
//!
//! If A is Hermitian, as many pivots are negative as there are eigenvalues above σ (Sylvester). If it
//! is a Perron matrix, all are positive exactly when σ is above the leading one: Berman and Plemmons,
//! *Nonnegative Matrices in the Mathematical Sciences*, chapter 6.

use std::ops::RangeInclusive;

use super::{Band, factors::Rows};
use crate::{
    matrix::Matrix,
    solve::leading::{bounds::hermitian_part, bracket::Bracket, order::Order},
};

/// Products round a long ring can leave the range of a double and come back. They are held within this.
const RANGE: f64 = 1e100;
/// Once a pivot is negative, later ones can lose half their digits, unless the matrix is a chain.
const INDEFINITE_ROUNDING: f64 = 1e-7;

impl Band {
    /// The leading eigenvalue of the comparison matrix.
    pub(crate) fn of_comparison(&self, order: Order) -> Bracket {
        let compared =
            self.matrix.mapped(|entry| order.compared(entry.row == entry.col, entry.value).into());
        // That eigenvalue grows with every entry. So raising what is tiny can only raise it, and
        // lowering what is huge can only lower it.
        let within = |sizes: RangeInclusive<f64>| self.bisect(&compared, 1, &sizes);
        let (lowered, raised) = (within(0.0..=RANGE), within(RANGE.recip()..=f64::INFINITY));
        Bracket { low: lowered.low, high: raised.high }
    }

    /// The largest eigenvalue of `sign`·(A + A*)/2 for a rank of 1, and the next for a rank of 2.
    pub(crate) fn of_hermitian_part(&self, sign: f64, rank: usize) -> Bracket {
        let part = hermitian_part(&self.matrix.mapped(|entry| entry.value * sign));
        self.bisect(&part, rank, &(0.0..=f64::INFINITY))
    }

    fn bisect(&self, matrix: &Matrix, rank: usize, sizes: &RangeInclusive<f64>) -> Bracket {
        let norm = matrix.largest_row_sum();
        let mut bracket = Bracket::around(0.0, norm);
        while bracket.width() > 2.0 * f64::EPSILON * norm {
            let middle = bracket.middle();
            if self.has_negative_pivots(matrix, middle, rank, sizes) {
                bracket.low = middle;
            } else {
                bracket.high = middle;
            }
        }
        let is_stable = rank == 1 || self.width == 1;
        let rounding = 8.0 * (self.width + 1) as f64 * f64::EPSILON;
        Bracket::around(
            bracket.middle(),
            norm * if is_stable { rounding } else { INDEFINITE_ROUNDING },
        )
    }

    /// Whether at least `count` pivots are not positive. The entries beside each pivot are first
    /// brought within `sizes`.
    fn has_negative_pivots(
        &self,
        matrix: &Matrix,
        shift: f64,
        count: usize,
        sizes: &RangeInclusive<f64>,
    ) -> bool {
        let mut rows = Rows::shifted(matrix, self.width, shift.into());
        let is_negative = |&step: &usize| {
            for place in rows.after(step, 1).flat_map(|other| [(step, other), (other, step)]) {
                let size = rows[place].l1_norm();
                if size != 0.0 && !sizes.contains(&size) {
                    rows[place] = rows[place] / size * size.clamp(*sizes.start(), *sizes.end());
                }
            }
            rows.eliminate(step, 1);
            let pivot = rows[(step, step)].re;
            pivot <= 0.0 || pivot.is_nan()
        };
        (0..matrix.n()).filter(is_negative).nth(count - 1).is_some()
    }
}
