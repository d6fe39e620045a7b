//! What real and complex matrices each do in their own way: one QR sweep.

use std::ops::Range;

use num_complex::Complex64;

use super::columns::Columns;
use crate::solve::simd::lanes::Scalar;

pub(crate) trait Iterated: Scalar {
    /// One implicit QR sweep over a block of at least three rows. The shift is `shift`, with its
    /// conjugate for a real matrix. Columns are combined from row `top` on; the eigenvalues need
    /// only the block's own rows.
    fn sweep(matrix: &mut Columns<Self>, block: Range<usize>, top: usize, shift: Complex64);
}
