//! The single-shift sweep by Givens rotations, for complex matrices. Rotations from the left are
//! deferred, as the reflections in `double_shift` are.
//!
//! Francis, Comput. J. 4, 265 (1961).

use std::ops::Range;

use num_complex::Complex64;

use super::{columns::Columns, sweep::Iterated};
use crate::solve::simd::lanes::{Lane, Scalar};

/// The number of columns in a group, which is enough to hide the latency of one rotation after
/// another.
const GROUP: usize = 4;

/// The rotation [[c, s], [−conj(s), c]], with c real.
#[derive(Clone, Copy)]
struct Rotation {
    c: Lane,
    s: (Lane, Lane),
}

impl Rotation {
    /// Returns the rotation that takes (x, y) to (image, 0), and that image.
    #[inline(always)]
    fn zeroing([x, y]: [Complex64; 2]) -> (Self, Complex64) {
        let (x_squared, squares) = (x.norm_sqr(), x.norm_sqr() + y.norm_sqr());
        let (c, s, image) = if x_squared * squares > 1e-290 {
            let scale = (x_squared * squares).sqrt().recip();
            (x_squared * scale, x * y.conj() * scale, x * (squares * scale))
        } else if y.l1_norm() > 1e-290 {
            let (phase, length) = (Complex64::cis(x.arg()), x.norm().hypot(y.norm()));
            (x.norm() / length, phase * (y.conj() / length), phase * length)
        } else {
            (1.0, Complex64::ZERO, x)
        };
        (Self { c: Lane::splat(c), s: s.factor() }, image)
    }

    /// Returns the rotation that acts on two columns as this one's inverse does from the right.
    #[inline(always)]
    fn conjugate(&self) -> Self {
        Self { c: self.c, s: (self.s.0, -self.s.1) }
    }

    #[inline(always)]
    fn apply(&self, [x, y]: [Lane; 2]) -> [Lane; 2] {
        [
            x * self.c + Complex64::times(y, self.s),
            y * self.c - Complex64::times(x, self.conjugate().s),
        ]
    }
}

impl Iterated for Complex64 {
    #[inline(never)]
    fn sweep(
        matrix: &mut Columns<Self>,
        Range { start, end }: Range<usize>,
        top: usize,
        shift: Complex64,
    ) {
        let mut rotations = Vec::with_capacity(end - start);
        let mut bulge = [matrix[(start, start)] - shift, matrix[(start + 1, start)]];
        // The columns before this one have had every rotation from the left so far.
        let mut updated_end = start;
        for k in start..end - 1 {
            if updated_end <= k + 1 {
                apply_deferred(matrix, updated_end, start, &rotations);
                updated_end += GROUP;
            }
            let (rotation, image) = Rotation::zeroing(bulge);
            if k > start {
                [matrix[(k, k - 1)], matrix[(k + 1, k - 1)]] = [image, Self::ZERO];
            }
            for col in k..updated_end {
                let [rows] = matrix.group(col, k, 2);
                [rows[0], rows[1]] = rotation.apply([rows[0], rows[1]]);
            }
            rotations.push(rotation);

            let (inverse, length) = (rotation.conjugate(), (k + 3).min(end) - top);
            let [xs, ys] = matrix.group(k, top, length);
            // The loop runs from the bottom up, because the next rotation depends on the lowest
            // rows.
            for i in (0..length).rev() {
                [xs[i], ys[i]] = inverse.apply([xs[i], ys[i]]);
            }
            bulge = [matrix[(k + 1, k)], matrix[(k + 2, k)]];
        }
    }
}

/// Applies the rotations so far, which begin at row `start`, to a group of columns.
#[inline(never)]
fn apply_deferred(
    matrix: &mut Columns<Complex64>,
    first: usize,
    start: usize,
    rotations: &[Rotation],
) {
    let columns = matrix.group::<GROUP>(first, start, rotations.len() + 1);
    let mut carried: [_; GROUP] = std::array::from_fn(|col| columns[col][0]);
    for (row, rotation) in rotations.iter().enumerate() {
        for (col, x) in carried.iter_mut().enumerate() {
            [columns[col][row], *x] = rotation.apply([*x, columns[col][row + 1]]);
        }
    }
    for (column, x) in columns.into_iter().zip(carried) {
        column[rotations.len()] = x;
    }
}
