//! The 2×2 block at the end of a Hessenberg matrix, which gives the shifts and the last step.

use num_complex::Complex64;

use super::columns::Columns;
use crate::solve::simd::lanes::Scalar;

/// The eigenvalues of the last 2×2 block, first the one nearer to its last entry. For a real
/// block they are exactly real or exactly conjugate.
pub(super) fn corner_eigenvalues<T: Scalar>(matrix: &Columns<T>, end: usize) -> [Complex64; 2] {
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
