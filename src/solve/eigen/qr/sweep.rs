//! One QR sweep, which real and complex matrices each implement in their own way.

use std::ops::Range;

use num_complex::Complex64;

use super::columns::Columns;
use crate::solve::simd::lanes::Scalar;

/// A scalar type for which the QR iteration is implemented.
pub(crate) trait Iterated: Scalar {
    /// Runs one implicit QR sweep over a block of at least three rows. A real matrix uses both
    /// `shift` and its conjugate. Columns are updated from row `top` on; the eigenvalues need only
    /// the block's own rows.
    fn sweep(matrix: &mut Columns<Self>, block: Range<usize>, top: usize, shift: Complex64);
}
