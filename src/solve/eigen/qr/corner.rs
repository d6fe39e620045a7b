//! The trailing 2×2 block of a Hessenberg matrix, which gives Wilkinson's shift and the last two
//! eigenvalues of a block.

use num_complex::Complex64;

use super::columns::Columns;
use crate::solve::simd::lanes::Scalar;

/// Returns the eigenvalues of the 2×2 block that ends at `end`, first the one nearer to its last
/// entry. For a real block they are exactly real or exactly conjugate.
pub(super) fn corner_eigenvalues<T: Scalar>(matrix: &Columns<T>, end: usize) -> [Complex64; 2] {
    let [a, b, c, d] = [(2, 2), (2, 1), (1, 2), (1, 1)]
        .map(|(up, left)| matrix[(end - up, end - left)].to_complex());
    let half = (a - d) / 2.0;
    let root = (half * half + b * c).sqrt();
    let larger = if (half.conj() * root).re < 0.0 { half - root } else { half + root };
    // Dividing by `larger` would overflow. Then b·c is negligible, and the block is triangular.
    if larger.l1_norm() < 1e-300 {
        return [d, a];
    }
    let far = d + larger;
    let near = if T::IS_REAL && far.im != 0.0 { far.conj() } else { d - (b * c).fdiv(larger) };
    [near, far]
}
