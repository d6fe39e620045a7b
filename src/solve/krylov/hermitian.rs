//! The largest eigenvalue of a Hermitian operator, by Lanczos's iteration.
//!
//! Parlett, *The Symmetric Eigenvalue Problem*, chapter 13. The vectors need not stay orthogonal
//! for that: losing it only repeats eigenvalues that have been found. The test for stopping is
//! that of Hochstenbach, J. Sci. Comput. 57, 464 (2013).

use super::vectors::{dot, normalise, subtract};
use crate::solve::simd::lanes::Lane;

/// The probability that the start vector has so little of an eigenvector that it is overlooked.
const FAILURE_PROBABILITY: f64 = 1e-5;
const MAX_STEPS: usize = 1000;
/// Convergence is tested at each of this many steps, and then at every eighth.
const ALWAYS_TESTED_STEPS: usize = 32;

/// Returns the largest eigenvalue, or infinity if the operator overflows. It is too low by at most
/// `tolerance` times the operator's norm, and usually by far less.
///
/// `apply` overwrites a vector with its image. `start` must be random and of length 1.
pub(crate) fn largest_eigenvalue(
    mut apply: impl FnMut(&mut [Lane]),
    start: &[Lane],
    tolerance: f64,
) -> f64 {
    let (mut current, mut previous) = (start.to_vec(), vec![Lane::ZERO; start.len()]);
    let mut next = previous.clone();
    // Each row holds a diagonal entry of the tridiagonal matrix, and the entry to its left.
    let mut rows = Vec::new();
    let (mut estimate, mut off_diagonal, mut size) = (0.0, 0.0, 0.0f64);
    for step in 1..=MAX_STEPS {
        next.copy_from_slice(&current);
        apply(&mut next);
        let diagonal: f64 = dot(&current, &next);
        subtract([&mut next], [&current, &previous], [[diagonal], [off_diagonal]]);
        rows.push([diagonal, off_diagonal]);
        off_diagonal = normalise(&mut next);
        // The recurrences below square this entry.
        if !(off_diagonal * off_diagonal).is_finite() {
            return f64::INFINITY;
        }
        size = size.max(diagonal.abs()).max(off_diagonal);
        let is_invariant = off_diagonal <= 1e-12 * size;
        if is_invariant || step <= ALWAYS_TESTED_STEPS || step % 8 == 0 {
            estimate = largest_root(&rows, size);
            let bound = estimate + tolerance * size.max(estimate);
            if is_invariant
                || max_weight_above(&rows, off_diagonal, bound)
                    < FAILURE_PROBABILITY / start.len() as f64
            {
                break;
            }
        }
        (previous, current, next) = (current, next, previous);
    }
    estimate
}

/// Returns the most squared length that the start vector can have in eigenvectors above `bound`,
/// which must exceed every Ritz value. `last` is the off-diagonal entry after the last row.
fn max_weight_above(rows: &[[f64; 2]], last: f64, bound: f64) -> f64 {
    let later = rows[1..].iter().map(|row| row[1]).chain([last]);
    // Each Lanczos vector is a polynomial of the operator times the start, and has length 1.
    let (mut previous, mut polynomial, mut squares) = (0.0, 1.0f64, 1.0);
    for ([diagonal, off_diagonal], next_off_diagonal) in rows.iter().zip(later) {
        (previous, polynomial) = (
            polynomial,
            ((bound - diagonal) * polynomial - off_diagonal * previous) / next_off_diagonal,
        );
        squares += polynomial * polynomial;
    }
    squares.recip()
}

/// Returns the largest eigenvalue of the tridiagonal matrix by Laguerre's method on its
/// determinant, which converges from above without overshooting.
fn largest_root(rows: &[[f64; 2]], size: f64) -> f64 {
    if size == 0.0 {
        return 0.0;
    }
    // No entry exceeds `size`, so in that unit this start is above every root.
    let mut root = 3.1;
    for _ in 0..MAX_STEPS {
        // The determinant is the product of the pivots, so the derivatives of its logarithm are sums.
        // `first` is the first derivative, and `second` is minus the second.
        let (mut reciprocal, mut slope, mut first, mut second) = (0.0, 0.0, 0.0, 0.0);
        let mut curvature = 0.0;
        for [diagonal, off_diagonal] in rows {
            let correction = (off_diagonal / size).powi(2) * reciprocal;
            let pivot = root - diagonal / size - correction;
            if pivot <= 0.0 {
                return root * size;
            }
            reciprocal = pivot.recip();
            (slope, curvature) = (
                (1.0 + correction * slope) * reciprocal,
                correction * (curvature - 2.0 * slope * slope) * reciprocal,
            );
            first += slope;
            second += slope * slope - curvature;
        }
        let count = rows.len() as f64;
        let spread = ((count - 1.0) * (count * second - first * first)).max(0.0);
        let step = count / (first + spread.sqrt());
        root -= step;
        if step < 1e-13 {
            break;
        }
    }
    root * size
}
