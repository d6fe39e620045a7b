//! Aggressive early deflation, which finds the eigenvalues of a trailing window that have already
//! converged to eigenvalues of the whole matrix.
//!
//! One subdiagonal entry couples the window to the rest, and it multiplies only the first entry of
//! a left eigenvector. Where that product is negligible, sweeps of the window alone deflate the
//! eigenvalue.
//!
//! Braman, Byers and Mathias, SIAM J. Matrix Anal. Appl. 23, 948 (2002).

use std::{array::from_fn, ops::Range};

use num_complex::Complex64;

use super::{columns::Columns, corner::corner_eigenvalues, hessenberg, sweep::Iterated};
use crate::solve::{
    krylov::vectors::subtract,
    simd::{
        lanes::{Lane, Scalar},
        pair::Pair,
    },
};

/// With an eigenvalue as the shift, one sweep would be enough in exact arithmetic.
const MAX_SWEEPS: u32 = 4;
/// This offset is well above an eigenvalue's rounding error, in a matrix whose largest entry is
/// near 1.
const OFFSET: f64 = 1e-12;

pub(super) struct Deflation {
    /// The eigenvalues that were deflated from the block's end.
    pub(super) found: Vec<Complex64>,
    /// The window's other eigenvalues, the most nearly converged first. A real matrix lists one of
    /// each conjugate pair.
    pub(super) shifts: Vec<Complex64>,
}

/// Deflates what it can from the window of the last `size` rows of an unreduced block. `size` must
/// be even and less than the block's, and `candidates` are the window's eigenvalues.
pub(super) fn deflate<T: Iterated>(
    matrix: &mut Columns<T>,
    block: Range<usize>,
    size: usize,
    candidates: Vec<Complex64>,
) -> Deflation {
    let first = block.end - size;
    let mut ranked: Vec<_> = candidates
        .into_iter()
        .filter(|value| !T::IS_REAL || value.im >= 0.0)
        .map(|value| (residual(matrix, first..block.end, value), value))
        .collect();
    ranked.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    let mut window = Window::new(matrix, first, size);
    let mut found = Vec::new();
    let mut taken = 0;
    for &(residual, value) in &ranked {
        if residual > f64::EPSILON || !window.try_deflate(value, &mut found) {
            break;
        }
        taken += 1;
    }
    if taken > 0 {
        window.write_back(matrix, block.start..first);
    }
    Deflation { found, shifts: ranked[taken..].iter().map(|&(_, value)| value).collect() }
}

/// Estimates the relative residual of a window's eigenvalue as an eigenvalue of the whole matrix.
/// Its left eigenvector is built column by column from a first entry of 1, and the more the vector
/// grows the less that entry matters.
fn residual<T: Scalar>(matrix: &Columns<T>, window: Range<usize>, value: Complex64) -> f64 {
    // Growth from rounding differs between two nearby values, so only growth that both show counts.
    let values = Pair::from_array([value, value + OFFSET]);
    let mut vector = Vec::with_capacity(window.len());
    let mut length = 1.0_f64;
    let mut newest = Pair::all(Complex64::ONE);
    for col in window.start..window.end - 1 {
        vector.push(newest);
        let entries = &matrix.column(col)[window.start..];
        let sum = vector.iter().zip(entries).fold(Pair::ZERO, |sum, (y, &a)| sum + y.times(a));
        newest = (values * newest - sum).times(entries[vector.len()].recip());
        let [own, offset] = newest.to_array();
        if (own - offset).l1_norm() < 0.1 * own.l1_norm() {
            length = length.max(own.l1_norm());
        }
    }
    matrix[(window.start, window.start - 1)].l1_norm()
        / length
        / (value.l1_norm() + f64::MIN_POSITIVE)
}

/// A copy W of the window, below a matrix Q that starts as the identity and accumulates the
/// transformations of W's columns.
struct Window<T> {
    /// The block matrix [[0, Q], [0, W]].
    work: Columns<T>,
    /// The rows and columns of W that have not been deflated.
    active: Range<usize>,
    /// The subdiagonal entry that couples the window to the rest of the matrix.
    coupling: T,
}

impl<T: Iterated> Window<T> {
    fn new(matrix: &Columns<T>, first: usize, size: usize) -> Self {
        let mut work = matrix.window(first, size, size);
        for row in 0..size {
            work[(row, size + row)] = T::one();
        }
        let coupling = matrix[(first, first - 1)];
        Self { work, active: size..2 * size, coupling }
    }

    /// Returns one entry of the spike, the column into which Q has spread the coupling.
    fn spike(&self, row: usize) -> T {
        self.coupling * self.work[(0, row)].conj()
    }

    /// Sweeps with `value` as the shift until it deflates at the window's end, and adds it to
    /// `found`. Returns whether it did deflate.
    fn try_deflate(&mut self, value: Complex64, found: &mut Vec<Complex64>) -> bool {
        let Range { start, end } = self.active;
        let count = if T::IS_REAL && value.im != 0.0 { 2 } else { 1 };
        if end - start < 3 {
            return false;
        }
        let bound = f64::EPSILON * value.l1_norm();
        for _ in 0..MAX_SWEEPS {
            T::sweep(&mut self.work, start..end, 0, value);
            let cut = end - count;
            let mut couplings =
                (cut..end).map(|row| self.spike(row)).chain([self.work[(cut, cut - 1)]]);
            if couplings.all(|entry| entry.l1_norm() <= bound) {
                self.work[(cut, cut - 1)] = T::zero();
                match count {
                    1 => found.push(self.work[(cut, cut)].to_complex()),
                    _ => found.extend(corner_eigenvalues(&self.work, end)),
                }
                self.active.end = cut;
                return true;
            }
        }
        false
    }

    /// Restores Hessenberg form and writes the window back into the matrix. `above` are the block's
    /// rows above the window.
    fn write_back(mut self, matrix: &mut Columns<T>, above: Range<usize>) {
        let (size, first, kept) = (self.active.start, above.end, self.active.len());
        for row in self.active.clone() {
            self.work[(row, size - 1)] = self.spike(row);
        }
        self.work.n = self.active.end;
        hessenberg::reduce(&mut self.work, size - 1, &|_| {});
        self.multiply_by_q(matrix, above);
        for col in 0..=kept {
            for row in 0..size {
                matrix[(first + row, first - 1 + col)] = self.work[(size + row, size - 1 + col)];
            }
        }
    }

    /// Multiplies the rows above the window by Q. It works on whole packets, so it may spoil the
    /// window's first row, which the caller then overwrites.
    fn multiply_by_q(&self, matrix: &mut Columns<T>, above: Range<usize>) {
        let (size, first) = (self.active.start, above.end);
        let top = above.start / T::PER_LANE;
        let height = above.end.div_ceil(T::PER_LANE) - top;
        let mut old = Vec::with_capacity(size * height);
        for col in first..first + size {
            let [column] = matrix.group(col, top, height);
            old.extend_from_slice(column);
            column.fill(Lane::ZERO);
        }
        for col in (0..self.active.len()).step_by(2) {
            for row in (0..size).step_by(2) {
                subtract::<T, 2, 2>(
                    matrix.group(first + col, top, height),
                    from_fn(|i| &old[(row + i) * height..]),
                    from_fn(|i| from_fn(|j| -self.work[(row + i, size + col + j)])),
                );
            }
        }
    }
}
