//! Aggressive early deflation: eigenvalues of a trailing window that are already the matrix's own.
//!
//! The window hangs on the rest by one entry, which meets only the first entry of a left
//! eigenvector. Where that is negligible, sweeps of the window alone split the eigenvalue off.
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

/// With an eigenvalue as the shift one sweep would do, but for rounding.
const MAX_SWEEPS: u32 = 4;
/// Well above an eigenvalue's rounding, in a matrix whose largest entry is near 1.
const NUDGE: f64 = 1e-12;

pub(super) struct Deflation {
    /// The eigenvalues that were split off the block's end.
    pub(super) found: Vec<Complex64>,
    /// The window's others, the most nearly converged first; of a real matrix, one of each pair.
    pub(super) shifts: Vec<Complex64>,
}

/// The window is the last `size` rows of an unreduced block: an even number, and not all of them.
/// `candidates` are its eigenvalues.
pub(super) fn deflate<T: Iterated>(
    matrix: &mut Columns<T>,
    block: Range<usize>,
    size: usize,
    candidates: Vec<Complex64>,
) -> Deflation {
    let first = block.end - size;
    let mut ranked: Vec<_> = candidates
        .into_iter()
        .filter(|value| T::PER_LANE == 1 || value.im >= 0.0)
        .map(|value| (residual(matrix, first..block.end, value), value))
        .collect();
    ranked.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    let mut window = Window::new(matrix, first, size);
    let mut found = Vec::new();
    let mut taken = 0;
    for &(residual, value) in &ranked {
        if residual > f64::EPSILON || !window.split_off(value, &mut found) {
            break;
        }
        taken += 1;
    }
    if taken > 0 {
        window.put_back(matrix, block.start..first);
    }
    Deflation { found, shifts: ranked[taken..].iter().map(|&(_, value)| value).collect() }
}

/// About how far a window's eigenvalue is from being one of the matrix, for its size. Its left
/// eigenvector follows column by column from a first entry of 1, and the more it grows the less
/// that entry matters.
fn residual<T: Scalar>(matrix: &Columns<T>, window: Range<usize>, value: Complex64) -> f64 {
    // Rounding can make it grow too, but not alike at two values side by side.
    let values = Pair::of([value, value + NUDGE]);
    let (mut vector, mut length) = (Vec::with_capacity(window.len()), 1.0_f64);
    let mut newest = Pair::splat(Complex64::ONE);
    for col in window.start..window.end - 1 {
        vector.push(newest);
        let entries = &matrix.column(col)[window.start..];
        let sum = vector.iter().zip(entries).fold(Pair::ZERO, |sum, (y, &a)| sum + y.times(a));
        newest = (values * newest - sum).times(entries[vector.len()].recip());
        let [own, nudged] = newest.apart();
        if (own - nudged).l1_norm() < 0.1 * own.l1_norm() {
            length = length.max(own.l1_norm());
        }
    }
    matrix[(window.start, window.start - 1)].l1_norm()
        / length
        / (value.l1_norm() + f64::MIN_POSITIVE)
}

/// A copy W of the window, under a unit matrix Q that gathers what is done to its columns.
struct Window<T> {
    /// [[0, Q], [0, W]].
    work: Columns<T>,
    /// The rows and columns of W that have not been split off.
    rest: Range<usize>,
    /// The entry by which it hangs on the matrix.
    coupling: T,
}

impl<T: Iterated> Window<T> {
    fn new(matrix: &Columns<T>, first: usize, size: usize) -> Self {
        let mut work = matrix.window(first, size, size);
        (0..size).for_each(|row| work[(row, size + row)] = T::one());
        let coupling = matrix[(first, first - 1)];
        Self { work, rest: size..2 * size, coupling }
    }

    /// What the coupling has become beside a row of W.
    fn spike(&self, row: usize) -> T {
        self.coupling * self.work[(0, row)].conj()
    }

    /// Sweeps an eigenvalue to the end, and if nothing holds it there, moves it to `found`.
    fn split_off(&mut self, value: Complex64, found: &mut Vec<Complex64>) -> bool {
        let Range { start, end } = self.rest;
        let count = if T::PER_LANE == 2 && value.im != 0.0 { 2 } else { 1 };
        if end - start < 3 {
            return false;
        }
        let bound = f64::EPSILON * value.l1_norm();
        for _ in 0..MAX_SWEEPS {
            T::sweep(&mut self.work, start..end, 0, value);
            let cut = end - count;
            let mut ties = (cut..end).map(|row| self.spike(row)).chain([self.work[(cut, cut - 1)]]);
            if ties.all(|tie| tie.l1_norm() <= bound) {
                self.work[(cut, cut - 1)] = T::zero();
                match count {
                    1 => found.push(self.work[(cut, cut)].to_complex()),
                    _ => found.extend(corner_eigenvalues(&self.work, end)),
                }
                self.rest.end = cut;
                return true;
            }
        }
        false
    }

    /// Makes the rest Hessenberg again and writes it into the matrix, where `above` are the rows
    /// of its block over the window.
    fn put_back(mut self, matrix: &mut Columns<T>, above: Range<usize>) {
        let (size, first, kept) = (self.rest.start, above.end, self.rest.len());
        for row in self.rest.clone() {
            self.work[(row, size - 1)] = self.spike(row);
        }
        self.work.n = self.rest.end;
        hessenberg::reduce(&mut self.work, size - 1, &|_| {});
        self.multiply_by_q(matrix, above);
        for col in 0..=kept {
            for row in 0..size {
                matrix[(first + row, first - 1 + col)] = self.work[(size + row, size - 1 + col)];
            }
        }
    }

    /// The rows above the window. Whole lanes are taken, which may spoil the window's first row.
    fn multiply_by_q(&self, matrix: &mut Columns<T>, above: Range<usize>) {
        let (size, first) = (self.rest.start, above.end);
        let top = above.start / T::PER_LANE;
        let height = above.end.div_ceil(T::PER_LANE) - top;
        let mut old = Vec::with_capacity(size * height);
        for col in first..first + size {
            let [column] = matrix.group(col, top, height);
            old.extend_from_slice(column);
            column.fill(Lane::ZERO);
        }
        for col in (0..self.rest.len()).step_by(2) {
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
