//! A test of whether a matrix is normal: whether its Hermitian and skew-Hermitian parts commute.
//!
//! The real parts of its eigenvalues are then the eigenvalues of the Hermitian part: Horn and
//! Johnson, *Matrix Analysis*, section 2.5. Rings, grids and tori with uniform weights are normal.

use num_complex::Complex64;

use super::entry_bounds::hermitian_part;
use crate::matrix::{Entry, Matrix, Random};

/// The rounding that two products may leave, relative to the sum of the moduli of their terms.
const TOLERANCE: f64 = 16.0 * f64::EPSILON;

/// Applies the commutator to a random vector, since forming it takes quadratic time around a hub.
/// Each node has its own tolerance, so a small part that is not normal shows beside a large one
/// that is.
pub(super) fn is_normal(matrix: &Matrix) -> bool {
    let hermitian = hermitian_part(matrix);
    let skew = hermitian_part(&matrix.mapped(|entry| entry.value * Complex64::I));
    let mut random = Random::new(0, 0);
    let vector: Vec<_> = (0..matrix.n()).map(|_| Complex64::from(1.0 + random.uniform())).collect();
    let both_orders = |a: &Matrix, b: &Matrix| {
        a.times(&b.times(&vector)).into_iter().zip(b.times(&a.times(&vector)))
    };
    let moduli = |part: &Matrix| part.mapped(|entry: &Entry| entry.value.norm().into());
    both_orders(&hermitian, &skew)
        .zip(both_orders(&moduli(&hermitian), &moduli(&skew)))
        .all(|((one, other), sizes)| (one - other).norm() <= TOLERANCE * (sizes.0 + sizes.1).re)
}
