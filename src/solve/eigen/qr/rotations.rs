//! The single-shift sweep, for complex matrices. It is arranged as the real one in `francis` is.
//!
//! Francis, Comput. J. 4, 265 (1961).

use std::ops::Range;

use num_complex::Complex64;

use super::{columns::Columns, sweep::Iterated};
use crate::solve::simd::lanes::{Lane, Scalar};

/// Columns in a group: enough to hide the latency of one rotation after another.
const GROUP: usize = 4;

/// [[c, s], [−conj(s), c]] with c real.
#[derive(Clone, Copy)]
struct Rotation {
    c: Lane,
    s: (Lane, Lane),
}

impl Rotation {
    /// The rotation that takes (x, y) to (image, 0), and that image.
    #[inline(always)]
    fn clearing([x, y]: [Complex64; 2]) -> (Self, Complex64) {
        let (top, squares) = (x.norm_sqr(), x.norm_sqr() + y.norm_sqr());
        let (c, s, image) = if top * squares > 1e-290 {
            let scale = (top * squares).sqrt().recip();
            (top * scale, x * y.conj() * scale, x * (squares * scale))
        } else if y.l1_norm() > 1e-290 {
            let (phase, length) = (Complex64::cis(x.arg()), x.norm().hypot(y.norm()));
            (x.norm() / length, phase * (y.conj() / length), phase * length)
        } else {
            (1.0, Complex64::ZERO, x)
        };
        (Self { c: Lane::splat(c), s: s.factor() }, image)
    }

    /// What the inverse does to two columns.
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
        let mut steps = Vec::with_capacity(end - start);
        let mut bulge = [matrix[(start, start)] - shift, matrix[(start + 1, start)]];
        let mut caught_up = start;
        for k in start..end - 1 {
            if caught_up <= k + 1 {
                catch_up(matrix, caught_up, start, &steps);
                caught_up += GROUP;
            }
            let (rotation, image) = Rotation::clearing(bulge);
            if k > start {
                [matrix[(k, k - 1)], matrix[(k + 1, k - 1)]] = [image, Self::ZERO];
            }
            for col in k..caught_up {
                let [rows] = matrix.group(col, k, 2);
                [rows[0], rows[1]] = rotation.apply([rows[0], rows[1]]);
            }
            steps.push(rotation);

            let (inverse, length) = (rotation.conjugate(), (k + 3).min(end) - top);
            let [xs, ys] = matrix.group(k, top, length);
            // From the bottom up: the next rotation waits for the lowest rows.
            for i in (0..length).rev() {
                [xs[i], ys[i]] = inverse.apply([xs[i], ys[i]]);
            }
            bulge = [matrix[(k + 1, k)], matrix[(k + 2, k)]];
        }
    }
}

/// Applies the rotations so far, which begin at row `start`, to a group of columns.
#[inline(never)]
fn catch_up(matrix: &mut Columns<Complex64>, first: usize, start: usize, steps: &[Rotation]) {
    let columns = matrix.group::<GROUP>(first, start, steps.len() + 1);
    let mut carried: [_; GROUP] = std::array::from_fn(|col| columns[col][0]);
    for (row, step) in steps.iter().enumerate() {
        for (col, x) in carried.iter_mut().enumerate() {
            [columns[col][row], *x] = step.apply([*x, columns[col][row + 1]]);
        }
    }
    for (column, x) in columns.into_iter().zip(carried) {
        column[steps.len()] = x;
    }
}
