//! Francis's double-shift sweep, for real matrices.
//!
//! Reflections from the right combine whole columns, and are applied at once. Those from the left
//! would run along rows, so they are deferred: just before the bulge reaches a group of columns,
//! the group gets all of them in one pass down its length.
//!
//! Francis, Comput. J. 4, 332 (1962).

use std::ops::Range;

use bytemuck::cast_slice_mut;
use num_complex::Complex64;

use super::{columns::Columns, sweep::Iterated};
use crate::solve::simd::lanes::Lane;

/// The number of pairs of columns in a group, which is enough to hide the latency of one reflection
/// after another.
const PAIRS: usize = 3;

/// The Householder reflector 1 − t·(1, v₁, v₂), with each number in both lanes of a packet.
#[derive(Clone, Copy)]
struct Reflector {
    v: [Lane; 2],
    t: [Lane; 3],
}

impl Reflector {
    /// Returns the reflector that takes (x, y, z) to (image, 0, 0), and that image.
    #[inline(always)]
    fn zeroing([x, y, z]: [f64; 3]) -> (Self, f64) {
        let squares = x * x + y * y + z * z;
        if squares < 1e-290 {
            return (Self { v: [Lane::ZERO; 2], t: [Lane::ZERO; 3] }, x);
        }
        let length = squares.sqrt().copysign(x);
        let (v, t) = ((x + length).recip(), length.recip());
        (
            Self {
                v: [y * v, z * v].map(Lane::splat),
                t: [(x + length) * t, y * t, z * t].map(Lane::splat),
            },
            -length,
        )
    }

    #[inline(always)]
    fn apply(&self, [x, y, z]: [Lane; 3]) -> [Lane; 3] {
        let sum = (x + self.v[1] * z) + self.v[0] * y;
        [x - sum * self.t[0], y - sum * self.t[1], z - sum * self.t[2]]
    }
}

impl Iterated for f64 {
    #[inline(never)]
    fn sweep(
        matrix: &mut Columns<Self>,
        Range { start, end }: Range<usize>,
        top: usize,
        shift: Complex64,
    ) {
        let mut reflectors = Vec::with_capacity(end - start);
        let mut bulge = first_column(matrix, start, shift);
        // The columns before this one have had every reflection from the left so far.
        let mut updated_end = start;
        for k in start..end - 1 {
            if updated_end <= k + 2 {
                apply_deferred(matrix, updated_end, start, &reflectors);
                updated_end += 2 * PAIRS;
            }
            let (reflector, image) = Reflector::zeroing(bulge);
            if k > start {
                [matrix[(k, k - 1)], matrix[(k + 1, k - 1)], matrix[(k + 2, k - 1)]] =
                    [image, 0.0, 0.0];
            }
            for col in (k..updated_end).step_by(2).take((updated_end - k) / 2) {
                reflect_rows(matrix, &reflector, k, [col, col + 1]);
            }
            if (updated_end - k) % 2 == 1 {
                reflect_rows(matrix, &reflector, k, [updated_end - 1; 2]);
            }
            reflectors.push(reflector);

            let length = (k + 4).min(end).div_ceil(2) - top / 2;
            let [xs, ys, zs] = matrix.group(k, top / 2, length);
            // The loop runs from the bottom up, because the next reflector depends on the lowest
            // rows.
            for i in (0..length).rev() {
                [xs[i], ys[i], zs[i]] = reflector.apply([xs[i], ys[i], zs[i]]);
            }
            bulge = [matrix[(k + 1, k)], matrix[(k + 2, k)], matrix[(k + 3, k)]];
        }
    }
}

/// Returns the first column of (H − shift)(H − conj(shift)), scaled to avoid underflow.
fn first_column(matrix: &Columns<f64>, start: usize, shift: Complex64) -> [f64; 3] {
    let at = |row: usize, col: usize| matrix[(start + row, start + col)];
    let offset = at(0, 0) - shift.re;
    let scale = offset.abs() + shift.im.abs() + at(1, 0).abs() + f64::MIN_POSITIVE;
    let below = at(1, 0) / scale;
    [
        below * at(0, 1) + offset * (offset / scale) + shift.im * (shift.im / scale),
        below * (offset + (at(1, 1) - shift.re)),
        below * at(2, 1),
    ]
}

#[inline(always)]
fn reflect_rows(matrix: &mut Columns<f64>, reflector: &Reflector, k: usize, cols: [usize; 2]) {
    let rows = reflector
        .apply([0, 1, 2].map(|row| Lane::from_array(cols.map(|col| matrix[(k + row, col)]))));
    for (row, packet) in rows.into_iter().enumerate() {
        [matrix[(k + row, cols[0])], matrix[(k + row, cols[1])]] = packet.to_array();
    }
}

/// Applies the reflectors so far, which begin at row `start`, to a group of columns.
#[inline(never)]
fn apply_deferred(matrix: &mut Columns<f64>, first: usize, start: usize, reflectors: &[Reflector]) {
    let rows = reflectors.len() + 2;
    let columns = matrix
        .group::<{ 2 * PAIRS }>(first, 0, matrix.height)
        .map(|column| &mut cast_slice_mut::<_, f64>(column)[start..][..rows]);
    let mut carried: [_; PAIRS] = std::array::from_fn(|pair| {
        [0, 1].map(|row| Lane::from_array([columns[2 * pair][row], columns[2 * pair + 1][row]]))
    });
    for (row, reflector) in reflectors.iter().enumerate() {
        for (pair, [x, y]) in carried.iter_mut().enumerate() {
            let done;
            [done, *x, *y] = reflector.apply([
                *x,
                *y,
                Lane::from_array([columns[2 * pair][row + 2], columns[2 * pair + 1][row + 2]]),
            ]);
            [columns[2 * pair][row], columns[2 * pair + 1][row]] = done.to_array();
        }
    }
    for (pair, packets) in carried.into_iter().enumerate() {
        for (row, packet) in (reflectors.len()..).zip(packets) {
            [columns[2 * pair][row], columns[2 * pair + 1][row]] = packet.to_array();
        }
    }
}
