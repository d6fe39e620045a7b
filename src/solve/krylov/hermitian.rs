//! The largest eigenvalue of a Hermitian operator, by Lanczos's iteration.
//!
//! Parlett, *The Symmetric Eigenvalue Problem*, chapter 13. The vectors need not stay orthogonal
//! for that: losing it only repeats eigenvalues that have been found. The test for stopping is
//! that of Hochstenbach, J. Sci. Comput. 57, 464 (2013).

use super::vectors::{dot, normalise, subtract};
use crate::solve::simd::lanes::Lane;

/// The chance that a random start has so little of an eigenvector that it is overlooked.
const RISK: f64 = 1e-5;
const MAX_STEPS: usize = 1000;
/// Up to here the result is tested at every step, and from here on at every eighth.
const CLOSELY_WATCHED_STEPS: usize = 32;

/// `apply` overwrites a vector with its image, and `start` is random and of length 1. The result is
/// too low by at most `tolerance` of the operator's size, and usually by far less. It is infinite
/// if the operator overflows.
pub(crate) fn largest_eigenvalue(
    mut apply: impl FnMut(&mut [Lane]),
    start: &[Lane],
    tolerance: f64,
) -> f64 {
    let (mut current, mut earlier) = (start.to_vec(), vec![Lane::ZERO; start.len()]);
    let mut next = earlier.clone();
    // Each diagonal entry of the tridiagonal matrix, with the entry that joins it to the one before.
    let mut rows = Vec::new();
    let (mut estimate, mut coupling, mut size) = (0.0, 0.0, 0.0f64);
    for step in 1..=MAX_STEPS {
        next.copy_from_slice(&current);
        apply(&mut next);
        let diagonal: f64 = dot(&current, &next);
        subtract([&mut next], [&current, &earlier], [[diagonal], [coupling]]);
        rows.push([diagonal, coupling]);
        coupling = normalise(&mut next);
        // The recurrences below square it.
        if !(coupling * coupling).is_finite() {
            return f64::INFINITY;
        }
        size = size.max(diagonal.abs()).max(coupling);
        let exhausted = coupling <= 1e-12 * size;
        if exhausted || step <= CLOSELY_WATCHED_STEPS || step % 8 == 0 {
            estimate = largest_root(&rows, size);
            let bound = estimate + tolerance * size.max(estimate);
            if exhausted || share_above(&rows, coupling, bound) < RISK / start.len() as f64 {
                break;
            }
        }
        (earlier, current, next) = (current, next, earlier);
    }
    estimate
}

/// The largest share that the start vector can have in eigenvalues above `bound`, which is above
/// every root. `last` joins the rows to the next one.
fn share_above(rows: &[[f64; 2]], last: f64, bound: f64) -> f64 {
    let onward = rows[1..].iter().map(|row| row[1]).chain([last]);
    // Each Lanczos vector is a polynomial of the operator times the start, and has length 1.
    let (mut earlier, mut polynomial, mut squares) = (0.0, 1.0f64, 1.0);
    for ([diagonal, coupling], onward) in rows.iter().zip(onward) {
        (earlier, polynomial) =
            (polynomial, ((bound - diagonal) * polynomial - coupling * earlier) / onward);
        squares += polynomial * polynomial;
    }
    squares.recip()
}

/// Laguerre's method on the determinant, which from above cannot pass the largest root.
fn largest_root(rows: &[[f64; 2]], size: f64) -> f64 {
    if size == 0.0 {
        return 0.0;
    }
    // In units of `size`, above every root.
    let mut root = 3.1;
    for _ in 0..MAX_STEPS {
        // The determinant is the product of the pivots, so the derivatives of its logarithm are sums.
        let (mut reciprocal, mut slope, mut first, mut second) = (0.0, 0.0, 0.0, 0.0);
        let mut curvature = 0.0;
        for [diagonal, coupling] in rows {
            let pull = (coupling / size).powi(2) * reciprocal;
            let pivot = root - diagonal / size - pull;
            if pivot <= 0.0 {
                return root * size;
            }
            reciprocal = pivot.recip();
            (slope, curvature) = (
                (1.0 + pull * slope) * reciprocal,
                pull * (curvature - 2.0 * slope * slope) * reciprocal,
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
