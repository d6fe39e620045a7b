//! A [`Triangle`] in single precision, which solves twice as fast.
//!
//! Away from the eigenvalues the smallest singular values cluster, and the iteration takes tens of
//! steps. But there they are large, and seven digits are plenty.

use bytemuck::cast_slice_mut;
use num_complex::{Complex32, Complex64};
use wide::f32x4;

use super::triangle::Triangle;
use crate::solve::simd::lanes::Lane;

/// The number of rows in a SIMD vector, and of columns in a block.
const WIDTH: usize = 4;

/// The real and the imaginary parts of four rows.
type Rows = [f32x4; 2];

#[derive(Default)]
pub(super) struct SingleTriangle {
    /// The tiles above the diagonal: those of each block of columns in turn, from the top down.
    tiles: Vec<[Rows; WIDTH]>,
    /// The inverse of each tile on the diagonal, column by column.
    inverses: Vec<[Rows; WIDTH]>,
    vector: Vec<Rows>,
}

/// Separates the real and imaginary parts of the first four entries, padding with zeros.
fn split(parts: &[Complex64]) -> Rows {
    let part = |row: usize| parts.get(row).copied().unwrap_or_default();
    [
        f32x4::from(std::array::from_fn(|row| part(row).re as f32)),
        f32x4::from(std::array::from_fn(|row| part(row).im as f32)),
    ]
}

fn joined([re, im]: Rows) -> [Complex32; WIDTH] {
    std::array::from_fn(|row| Complex32::new(re.to_array()[row], im.to_array()[row]))
}

impl SingleTriangle {
    pub(super) fn copy_from(&mut self, triangle: &Triangle) {
        self.tiles.clear();
        self.inverses.clear();
        for first in (0..triangle.n()).step_by(WIDTH) {
            let columns: [_; WIDTH] = std::array::from_fn(|col| triangle.column(first + col));
            self.tiles.extend((0..first).step_by(WIDTH).map(|row| {
                columns.map(|column| column.get(row..row + WIDTH).map_or(Rows::default(), split))
            }));
            self.inverses.push(std::array::from_fn(|col| {
                let mut unit = [Complex64::ZERO; WIDTH];
                if first + col < triangle.n() {
                    unit[col] = Complex64::ONE;
                    triangle.solve_diagonal_block(first, &mut unit[..=col]);
                }
                split(&unit)
            }));
        }
    }

    /// Overwrites a vector with (R†R)⁻¹ times it.
    pub(super) fn solve_normal(&mut self, vector: &mut [Lane]) {
        let parts = cast_slice_mut::<_, Complex64>(vector);
        self.vector.clear();
        self.vector.extend(parts.chunks(WIDTH).map(split));
        let Self { tiles, inverses, vector } = self;
        let above = |block: usize| &tiles[block * block.saturating_sub(1) / 2..][..block];
        for block in 0..vector.len() {
            let ([re, im], known) = (vector[block], adjoint_times(above(block), vector));
            vector[block] =
                adjoint_times(&inverses[block..=block], &[[re - known[0], im - known[1]]]);
        }
        for block in (0..vector.len()).rev() {
            let rest = joined(std::mem::take(&mut vector[block])).map(|part| -part);
            subtract_times(&inverses[block..=block], rest, &mut vector[block..]);
            subtract_times(above(block), joined(vector[block]), vector);
        }
        for (part, solved) in parts.iter_mut().zip(vector.iter().copied().flat_map(joined)) {
            *part = Complex64::new(solved.re.into(), solved.im.into());
        }
    }
}

/// Returns the inner product of each column of a block with the start of the vector.
#[inline(always)]
fn adjoint_times(tiles: &[[Rows; WIDTH]], vector: &[Rows]) -> Rows {
    let mut sums = [[f32x4::ZERO; WIDTH]; 2];
    for (tile, &[x, y]) in tiles.iter().zip(vector) {
        for (col, &[re, im]) in tile.iter().enumerate() {
            sums[0][col] += re * x + im * y;
            sums[1][col] += re * y - im * x;
        }
    }
    sums.map(|sums| {
        let [a, b, c, d] = f32x4::transpose(sums);
        (a + b) + (c + d)
    })
}

/// Subtracts each column of a block, times its coefficient, from the start of the vector.
#[inline(always)]
fn subtract_times(tiles: &[[Rows; WIDTH]], coefficients: [Complex32; WIDTH], vector: &mut [Rows]) {
    let coefficients = coefficients
        .map(|coefficient| [f32x4::splat(coefficient.re), f32x4::splat(coefficient.im)]);
    for (tile, rows) in tiles.iter().zip(vector) {
        let [mut rest_re, mut rest_im] = *rows;
        for (&[re, im], [x, y]) in tile.iter().zip(coefficients) {
            rest_re -= re * x - im * y;
            rest_im -= re * y + im * x;
        }
        *rows = [rest_re, rest_im];
    }
}
