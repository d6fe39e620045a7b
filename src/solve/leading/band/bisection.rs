//! Leading eigenvalues by bisection, on the signs of the pivots of σ − A.
//!
//! If A is Hermitian, as many pivots are negative as there are eigenvalues above σ (Sylvester). If it
//! is a Perron matrix, all are positive exactly when σ is above the leading one: Berman and Plemmons,
//! *Nonnegative Matrices in the Mathematical Sciences*, chapter 6.

use std::ops::RangeInclusive;

use super::{Band, lu::BandMatrix};
use crate::{
    matrix::Matrix,
    solve::leading::{bracket::Bracket, entry_bounds::hermitian_part, order::Order},
};

/// Products round a long ring can leave the range of a double and come back. So entries are clamped
/// to this size, or to its reciprocal.
const MAX_ENTRY: f64 = 1e100;
/// The relative error for the second eigenvalue. Once a pivot is negative, later ones can lose half
/// their digits, unless the matrix is tridiagonal.
const INDEFINITE_ROUNDING: f64 = 1e-7;

impl Band {
    /// Brackets the leading eigenvalue of the comparison matrix.
    pub(crate) fn comparison_eigenvalue(&self, order: Order) -> Bracket {
        let comparison = self
            .matrix
            .mapped(|entry| order.comparison_entry(entry.row == entry.col, entry.value).into());
        // That eigenvalue increases with every entry. So clamping huge entries gives a lower bound,
        // and clamping tiny ones an upper bound.
        let within =
            |allowed_sizes: RangeInclusive<f64>| self.bisect(&comparison, 1, &allowed_sizes);
        let (lowered, raised) =
            (within(0.0..=MAX_ENTRY), within(MAX_ENTRY.recip()..=f64::INFINITY));
        Bracket { low: lowered.low, high: raised.high }
    }

    /// Brackets the largest eigenvalue of `sign`·(A + A*)/2 if `rank` is 1, and the next if it is
    /// 2.
    pub(crate) fn hermitian_part_eigenvalue(&self, sign: f64, rank: usize) -> Bracket {
        let part = hermitian_part(&self.matrix.mapped(|entry| entry.value * sign));
        self.bisect(&part, rank, &(0.0..=f64::INFINITY))
    }

    fn bisect(&self, matrix: &Matrix, rank: usize, allowed_sizes: &RangeInclusive<f64>) -> Bracket {
        let norm = matrix.largest_row_sum();
        let mut bracket = Bracket::around(0.0, norm);
        while bracket.width() > 2.0 * f64::EPSILON * norm {
            let middle = bracket.middle();
            if self.has_negative_pivots(matrix, middle, rank, allowed_sizes) {
                bracket.low = middle;
            } else {
                bracket.high = middle;
            }
        }
        let is_backward_stable = rank == 1 || self.width == 1;
        let rounding = 8.0 * (self.width + 1) as f64 * f64::EPSILON;
        Bracket::around(
            bracket.middle(),
            norm * if is_backward_stable { rounding } else { INDEFINITE_ROUNDING },
        )
    }

    /// Whether at least `count` pivots of `shift` − A are not positive. The entries in each pivot's
    /// row and column are first clamped to `allowed_sizes`.
    fn has_negative_pivots(
        &self,
        matrix: &Matrix,
        shift: f64,
        count: usize,
        allowed_sizes: &RangeInclusive<f64>,
    ) -> bool {
        let mut rows = BandMatrix::shifted(matrix, self.width, shift.into());
        let mut negative_pivots = 0;
        for step in 0..matrix.n() {
            for position in rows.after(step, 1).flat_map(|other| [(step, other), (other, step)]) {
                let size = rows[position].l1_norm();
                if size != 0.0 && !allowed_sizes.contains(&size) {
                    let clamped = size.clamp(*allowed_sizes.start(), *allowed_sizes.end());
                    rows[position] = rows[position] / size * clamped;
                }
            }
            rows.eliminate(step, 1);
            let pivot = rows[(step, step)].re;
            if pivot <= 0.0 || pivot.is_nan() {
                negative_pivots += 1;
                if negative_pivots == count {
                    return true;
                }
            }
        }
        false
    }
}
