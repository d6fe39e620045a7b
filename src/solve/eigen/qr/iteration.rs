//! The QR iteration on a Hessenberg matrix: the choice of shifts, deflation, and when to give up.
//!
//! Golub and Van Loan, *Matrix Computations*, section 7.5.

use std::ops::Range;

use num_complex::Complex64;

use super::{
    columns::Columns,
    corner::corner_eigenvalues,
    early_deflation::{Deflation, deflate},
    sweep::Iterated,
};
use crate::solve::{eigen::Report, simd::lanes::Scalar};

/// The most sweeps for one deflation. A few are usual, and a Jordan block takes some tens.
const MAX_SWEEPS: u32 = 300;
/// After each run of this many sweeps without a deflation, an exceptional shift breaks any
/// symmetry.
const EXCEPTIONAL_PERIOD: u32 = 10;
/// A subdiagonal entry this small is 0 whatever its neighbours are: its square is near underflow.
const NEGLIGIBLE: f64 = 1e-120;

/// A plain sweep of a large enough block takes its shift from a trailing window. The window has the
/// block's rows divided by this number, and at least this many.
const SMALL_WINDOW: usize = 12;
/// A block of more rows than this is worth early deflation.
const LARGE_BLOCK: usize = 400;
/// A round of early deflation uses this fraction of its window's eigenvalues as shifts. A real
/// sweep uses two.
const SHIFT_FRACTION: f64 = 0.2;
/// After this many rounds without a deflation, plain sweeps take over for a while.
const MAX_IDLE_ROUNDS: u32 = 6;

/// Returns the eigenvalues of a Hessenberg matrix, which it overwrites, or `None` if the iteration
/// does not converge.
pub(super) fn eigenvalues<T: Iterated>(
    matrix: &mut Columns<T>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let n = matrix.n;
    let mut values = Vec::with_capacity(n);
    let (mut idle_rounds, mut plain_until) = (0, 0);
    while values.len() < n {
        let (known, end) = (values.len(), n - values.len());
        let start = block_start(matrix, end, NEGLIGIBLE);
        if end - start > LARGE_BLOCK && known >= plain_until {
            values.extend(deflate_and_sweep(matrix, start..end));
            idle_rounds = if values.len() == known { idle_rounds + 1 } else { 0 };
            if idle_rounds == MAX_IDLE_ROUNDS {
                (idle_rounds, plain_until) = (0, known + window_size(end - start));
            }
        } else {
            let (found, count) = deflate_last(matrix, end)?;
            values.extend(&found[..count]);
        }
        report(1.0 - (1.0 - values.len() as f64 / n as f64).powi(3));
    }
    Some(values)
}

/// The window's size balances its own work, which grows as its cube, against a sweep's, which grows
/// as the block's square.
fn window_size(block: usize) -> usize {
    (3 * block.isqrt()).next_multiple_of(2)
}

/// Runs one round of early deflation, and sweeps with the window's remaining eigenvalues as shifts.
/// Returns the deflated eigenvalues.
fn deflate_and_sweep<T: Iterated>(matrix: &mut Columns<T>, block: Range<usize>) -> Vec<Complex64> {
    let size = window_size(block.len());
    // If the window's own iteration fails, there are no candidates.
    let candidates =
        eigenvalues(&mut matrix.window(block.end - size, size, 0), &|_| {}).unwrap_or_default();
    let Deflation { found, shifts } = deflate(matrix, block.clone(), size, candidates);
    let end = block.end - found.len();
    let start = block_start(matrix, end, NEGLIGIBLE);
    if end - start > size {
        for &shift in shifts.iter().take(1 + (SHIFT_FRACTION * size as f64) as usize / T::PER_LANE)
        {
            T::sweep(matrix, start..end, start, shift);
        }
    }
    found
}

/// Sweeps until the last one or two of the first `end` rows deflate, and returns their eigenvalues
/// and how many those are.
fn deflate_last<T: Iterated>(
    matrix: &mut Columns<T>,
    end: usize,
) -> Option<([Complex64; 2], usize)> {
    for sweeps in 1..=MAX_SWEEPS {
        // Small eigenvalues keep more digits if a subdiagonal entry is compared with its diagonal
        // neighbours, but next to a zero diagonal that test may never pass. So later sweeps compare
        // it with the norm, which is still backward stable.
        let floor = if sweeps < EXCEPTIONAL_PERIOD { NEGLIGIBLE } else { f64::EPSILON };
        let start = block_start(matrix, end, floor);
        let mut shift = match end - start {
            1 => return Some(([matrix[(start, start)].to_complex(); 2], 1)),
            2 => return Some((corner_eigenvalues(matrix, end), 2)),
            size if size > 5 * SMALL_WINDOW && sweeps < EXCEPTIONAL_PERIOD => {
                // Earlier sweeps have almost decoupled the trailing rows, so the first eigenvalue
                // to converge in a copy of them is a far better shift than Wilkinson's.
                let rows = (size / SMALL_WINDOW).max(SMALL_WINDOW);
                deflate_last(&mut matrix.window(end - rows, rows, 0), rows)?.0[0]
            }
            _ => corner_eigenvalues(matrix, end)[0],
        };
        if sweeps % EXCEPTIONAL_PERIOD == 0 {
            let subdiagonal =
                matrix[(end - 1, end - 2)].l1_norm() + matrix[(end - 2, end - 3)].l1_norm();
            shift += Complex64::from_polar(0.75 * subdiagonal, sweeps.into());
        }
        T::sweep(matrix, start..end, start, shift);
    }
    None
}

/// Returns the start of the unreduced block that ends at `end`, and zeroes the negligible
/// subdiagonal entry there.
fn block_start<T: Scalar>(matrix: &mut Columns<T>, end: usize, floor: f64) -> usize {
    let negligible = |&row: &usize| {
        let neighbours = matrix[(row - 1, row - 1)].l1_norm() + matrix[(row, row)].l1_norm();
        matrix[(row, row - 1)].l1_norm() <= f64::EPSILON * neighbours + floor
    };
    let Some(start) = (1..end).rev().find(negligible) else { return 0 };
    matrix[(start, start - 1)] = T::zero();
    start
}
