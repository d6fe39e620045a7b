//! The QR iteration on a Hessenberg matrix: when to split it, and when to give up.
//!
//! Golub and Van Loan, *Matrix Computations*, section 7.5.

use std::ops::Range;

use num_complex::Complex64;

use super::{
    columns::Columns,
    corner::corner_eigenvalues,
    early::{Deflation, deflate},
    sweep::Iterated,
};
use crate::solve::{eigen::Report, simd::lanes::Scalar};

/// A few sweeps an eigenvalue are usual; a Jordan block takes some tens.
const MAX_SWEEPS: u32 = 300;
/// After each run of this many sweeps in vain, the shift is replaced to break a symmetry.
const PATIENCE: u32 = 10;
/// A subdiagonal entry this small is 0 whatever its neighbours are: its square is near underflow.
const NEGLIGIBLE: f64 = 1e-120;

/// A plain sweep takes its shift from a window of at least this size, and this many times smaller
/// than its block.
const SMALL_WINDOW: usize = 12;
/// A block of more rows than this is worth early deflation.
const LARGE_BLOCK: usize = 400;
/// A round of it sweeps with this share of its window's eigenvalues. A real sweep takes two.
const SHIFT_SHARE: f64 = 0.2;
/// After this many rounds in vain, plain sweeps take over for a while.
const MAX_IDLE_ROUNDS: u32 = 6;

pub(super) fn converge<T: Iterated>(
    matrix: &mut Columns<T>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let n = matrix.n;
    let mut values = Vec::with_capacity(n);
    let (mut idle_rounds, mut plain_until) = (0, 0);
    while values.len() < n {
        let (known, end) = (values.len(), n - values.len());
        let start = split(matrix, end, NEGLIGIBLE);
        if end - start > LARGE_BLOCK && known >= plain_until {
            values.extend(deflate_and_sweep(matrix, start..end));
            idle_rounds = if values.len() == known { idle_rounds + 1 } else { 0 };
            if idle_rounds == MAX_IDLE_ROUNDS {
                (idle_rounds, plain_until) = (0, known + window_size(end - start));
            }
        } else {
            let (found, count) = split_off_last(matrix, end)?;
            values.extend(&found[..count]);
        }
        report(1.0 - (1.0 - values.len() as f64 / n as f64).powi(3));
    }
    Some(values)
}

/// A window's own work grows as its cube, and a sweep's as the block's square.
fn window_size(block: usize) -> usize {
    (3 * block.isqrt()).next_multiple_of(2)
}

/// Splits off what has converged, and sweeps the rest with the eigenvalues that come next.
fn deflate_and_sweep<T: Iterated>(matrix: &mut Columns<T>, block: Range<usize>) -> Vec<Complex64> {
    let size = window_size(block.len());
    // A window whose own iteration stalls offers nothing.
    let candidates =
        converge(&mut matrix.window(block.end - size, size, 0), &|_| {}).unwrap_or_default();
    let Deflation { found, shifts } = deflate(matrix, block.clone(), size, candidates);
    let end = block.end - found.len();
    let start = split(matrix, end, NEGLIGIBLE);
    if end - start > size {
        for &shift in shifts.iter().take(1 + (SHIFT_SHARE * size as f64) as usize / T::PER_LANE) {
            T::sweep(matrix, start..end, start, shift);
        }
    }
    found
}

/// Sweeps until the last one or two of the first `end` rows split off, and returns their
/// eigenvalues and how many those are.
fn split_off_last<T: Iterated>(
    matrix: &mut Columns<T>,
    end: usize,
) -> Option<([Complex64; 2], usize)> {
    for sweeps in 1..=MAX_SWEEPS {
        // Small eigenvalues keep more digits if entries are judged by their neighbours, but next to
        // a zero diagonal that test may never pass. Against the norm, it is still backward stable.
        let start = split(matrix, end, if sweeps < PATIENCE { NEGLIGIBLE } else { f64::EPSILON });
        let mut shift = match end - start {
            1 => return Some(([matrix[(start, start)].to_complex(); 2], 1)),
            2 => return Some((corner_eigenvalues(matrix, end), 2)),
            size if size > 5 * SMALL_WINDOW && sweeps < PATIENCE => {
                // Earlier sweeps have all but cut the trailing rows loose, so the eigenvalue that a
                // copy of them converges to first is a far better shift than the corner's.
                let rows = (size / SMALL_WINDOW).max(SMALL_WINDOW);
                split_off_last(&mut matrix.window(end - rows, rows, 0), rows)?.0[0]
            }
            _ => corner_eigenvalues(matrix, end)[0],
        };
        if sweeps % PATIENCE == 0 {
            let reach = matrix[(end - 1, end - 2)].l1_norm() + matrix[(end - 2, end - 3)].l1_norm();
            shift += Complex64::from_polar(0.75 * reach, sweeps.into());
        }
        T::sweep(matrix, start..end, start, shift);
    }
    None
}

/// The start of the unreduced block that ends at `end`.
fn split<T: Scalar>(matrix: &mut Columns<T>, end: usize, floor: f64) -> usize {
    let negligible = |&row: &usize| {
        let neighbours = matrix[(row - 1, row - 1)].l1_norm() + matrix[(row, row)].l1_norm();
        matrix[(row, row - 1)].l1_norm() <= f64::EPSILON * neighbours + floor
    };
    let Some(start) = (1..end).rev().find(negligible) else { return 0 };
    matrix[(start, start - 1)] = T::zero();
    start
}
