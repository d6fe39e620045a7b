//! LU factorisation of a band matrix, with threshold pivoting: Golub and Van Loan, *Matrix
//! Computations*, section 4.3.

use std::ops::{Index, IndexMut, Range};

use num_complex::Complex64;

use crate::matrix::Matrix;

/// The value that replaces a pivot of 0, which a shift at an eigenvalue may well give.
const TINY_PIVOT: f64 = 1e-100;
/// Rows are exchanged only for a pivot this many times as large, since an exchange mixes a stiff
/// matrix's scales.
const PIVOT_THRESHOLD: f64 = 10.0;

/// The matrix shift − A in band storage, with room on the right for the fill-in from row exchanges.
pub(super) struct BandMatrix {
    n: usize,
    width: usize,
    entries: Vec<Complex64>,
}

impl Index<(usize, usize)> for BandMatrix {
    type Output = Complex64;

    fn index(&self, (row, col): (usize, usize)) -> &Complex64 {
        &self.entries[self.offset(row, col)]
    }
}

impl IndexMut<(usize, usize)> for BandMatrix {
    fn index_mut(&mut self, (row, col): (usize, usize)) -> &mut Complex64 {
        let offset = self.offset(row, col);
        &mut self.entries[offset]
    }
}

impl BandMatrix {
    pub(super) fn shifted(matrix: &Matrix, width: usize, shift: Complex64) -> Self {
        let n = matrix.n();
        let mut rows = Self { n, width, entries: vec![Complex64::ZERO; n * (3 * width + 1)] };
        for node in 0..n {
            rows[(node, node)] = shift;
        }
        for entry in matrix.entries() {
            rows[(entry.row as usize, entry.col as usize)] -= entry.value;
        }
        rows
    }

    fn offset(&self, row: usize, col: usize) -> usize {
        row * 3 * self.width + self.width + col
    }

    /// Returns the indices after `step`, up to `widths` bandwidths away.
    pub(super) fn after(&self, step: usize, widths: usize) -> Range<usize> {
        step + 1..self.n.min(step + widths * self.width + 1)
    }

    /// Eliminates the column under a pivot, and stores the multipliers there. The pivot's row
    /// extends `widths` bandwidths to the right.
    pub(super) fn eliminate(&mut self, step: usize, widths: usize) {
        if self[(step, step)].l1_norm() < TINY_PIVOT {
            self[(step, step)] = TINY_PIVOT.into();
        }
        for row in self.after(step, 1) {
            let multiplier = self[(row, step)] / self[(step, step)];
            self[(row, step)] = multiplier;
            if multiplier == Complex64::ZERO {
                continue;
            }
            for col in self.after(step, widths) {
                let taken = multiplier * self[(step, col)];
                self[(row, col)] -= taken;
            }
        }
    }
}

pub(super) struct BandLu {
    rows: BandMatrix,
    /// The row that each step took its pivot from.
    pivots: Vec<usize>,
}

impl BandLu {
    pub(super) fn new(mut rows: BandMatrix) -> Self {
        let mut pivots = Vec::with_capacity(rows.n);
        for step in 0..rows.n {
            let size = |row: usize| rows[(row, step)].l1_norm();
            let largest = rows.after(step, 1).max_by(|&a, &b| size(a).total_cmp(&size(b)));
            let pivot =
                largest.filter(|&row| size(row) > PIVOT_THRESHOLD * size(step)).unwrap_or(step);
            for col in step..rows.after(step, 2).end {
                let (here, there) = (rows.offset(step, col), rows.offset(pivot, col));
                rows.entries.swap(here, there);
            }
            rows.eliminate(step, 2);
            pivots.push(pivot);
        }
        Self { rows, pivots }
    }

    pub(super) fn solve(&self, vector: &mut [Complex64]) {
        let Self { rows, pivots } = self;
        for (step, &pivot) in pivots.iter().enumerate() {
            vector.swap(step, pivot);
            for row in rows.after(step, 1) {
                vector[row] -= rows[(row, step)] * vector[step];
            }
        }
        for step in (0..rows.n).rev() {
            let known: Complex64 =
                rows.after(step, 2).map(|col| rows[(step, col)] * vector[col]).sum();
            vector[step] = (vector[step] - known) / rows[(step, step)];
        }
    }

    pub(super) fn solve_transposed(&self, vector: &mut [Complex64]) {
        let Self { rows, pivots } = self;
        for step in 0..rows.n {
            vector[step] /= rows[(step, step)];
            for col in rows.after(step, 2) {
                vector[col] -= rows[(step, col)] * vector[step];
            }
        }
        for (step, &pivot) in pivots.iter().enumerate().rev() {
            let known: Complex64 =
                rows.after(step, 1).map(|row| rows[(row, step)] * vector[row]).sum();
            vector[step] -= known;
            vector.swap(step, pivot);
        }
    }
}
