//! The QR iteration on a Hessenberg matrix: when to split it, and when to give up.
//!
//! Golub and Van Loan, *Matrix Computations*, section 7.5.

use std::ops::Range;

use num_complex::Complex64;

use super::columns::Columns;
use crate::solve::{eigen::Report, lanes::Scalar};

/// A few sweeps an eigenvalue are usual; a Jordan block takes some tens.
const MAX_SWEEPS: u32 = 300;
/// After each run of this many sweeps in vain, the shift is replaced to break a symmetry.
const PATIENCE: u32 = 10;
/// A subdiagonal entry this small is 0 whatever its neighbours are: its square is near underflow.
const NEGLIGIBLE: f64 = 1e-120;

/// The shift of a large block comes from a window of at least this size, and one this much smaller.
const WINDOW: usize = 12;
const ROWS_PER_WINDOW_ROW: usize = 12;

pub(crate) trait Iterated: Scalar {
    /// One small transformation of a sweep, kept until every column has had it.
    type Step;

    /// One implicit QR sweep over an unreduced block of at least three rows. The shift is `shift`,
    /// with its conjugate for a real matrix.
    fn sweep(
        matrix: &mut Columns<Self>,
        block: Range<usize>,
        shift: Complex64,
        steps: &mut Vec<Self::Step>,
    );
}

pub(super) fn converge<T: Iterated>(
    matrix: &mut Columns<T>,
    report: Report,
) -> Option<Vec<Complex64>> {
    let n = matrix.n;
    let (mut values, mut steps) = (Vec::with_capacity(n), Vec::with_capacity(n));
    while values.len() < n {
        let (found, count) = split_off_last(matrix, n - values.len(), &mut steps)?;
        values.extend(&found[..count]);
        report(1.0 - (1.0 - values.len() as f64 / n as f64).powi(3));
    }
    Some(values)
}

/// Sweeps until the last one or two of the first `end` rows split off, and returns their
/// eigenvalues and how many those are.
fn split_off_last<T: Iterated>(
    matrix: &mut Columns<T>,
    end: usize,
    steps: &mut Vec<T::Step>,
) -> Option<([Complex64; 2], usize)> {
    for sweeps in 1..=MAX_SWEEPS {
        // Small eigenvalues keep more digits if entries are judged by their neighbours, but next to
        // a zero diagonal that test may never pass. Against the norm, it is still backward stable.
        let start = split(matrix, end, if sweeps < PATIENCE { NEGLIGIBLE } else { f64::EPSILON });
        let mut shift = match end - start {
            1 => return Some(([matrix[(start, start)].to_complex(); 2], 1)),
            2 => return Some((corner_eigenvalues(matrix, end), 2)),
            size if size > 5 * WINDOW && sweeps < PATIENCE => {
                window_eigenvalue(matrix, end, size, steps)?
            }
            _ => corner_eigenvalues(matrix, end)[0],
        };
        if sweeps % PATIENCE == 0 {
            let reach = matrix[(end - 1, end - 2)].l1_norm() + matrix[(end - 2, end - 3)].l1_norm();
            shift += Complex64::from_polar(0.75 * reach, sweeps.into());
        }
        steps.clear();
        T::sweep(matrix, start..end, shift, steps);
    }
    None
}

/// The eigenvalue that a copy of the trailing block converges to first. Earlier sweeps have all but
/// cut that block loose, so this is a far better shift than the corner's, at little cost.
fn window_eigenvalue<T: Iterated>(
    matrix: &Columns<T>,
    end: usize,
    size: usize,
    steps: &mut Vec<T::Step>,
) -> Option<Complex64> {
    let rows = (size / ROWS_PER_WINDOW_ROW).max(WINDOW);
    let mut window = Columns::zeros(rows);
    for (row, col) in (0..rows).flat_map(|col| (0..rows.min(col + 2)).map(move |row| (row, col))) {
        window[(row, col)] = matrix[(end - rows + row, end - rows + col)];
    }
    split_off_last(&mut window, rows, steps).map(|(values, _)| values[0])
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

/// The eigenvalues of the last 2×2 block, first the one nearer to its last entry. For a real
/// block they are exactly real or exactly conjugate.
fn corner_eigenvalues<T: Scalar>(matrix: &Columns<T>, end: usize) -> [Complex64; 2] {
    let [a, b, c, d] = [(2, 2), (2, 1), (1, 2), (1, 1)]
        .map(|(up, left)| matrix[(end - up, end - left)].to_complex());
    let half = (a - d) / 2.0;
    let root = (half * half + b * c).sqrt();
    let larger = if (half.conj() * root).re < 0.0 { half - root } else { half + root };
    // Its reciprocal would overflow. Then b·c is 0, and the block is triangular.
    if larger.l1_norm() < 1e-300 {
        return [d, a];
    }
    let far = d + larger;
    [if T::PER_LANE == 2 && far.im != 0.0 { far.conj() } else { d - (b * c).fdiv(larger) }, far]
}
