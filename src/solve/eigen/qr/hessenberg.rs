//! Blocked reduction to Hessenberg form by Householder reflections P = 1 − vv†.
//!
//! A large matrix does not fit in the cache, so the reflections are gathered in panels. Within a
//! panel the matrix is only read, and then each column gets all the panel's reflections at once.
//!
//! Dongarra, Sorensen and Hammarling, J. Comput. Appl. Math. 27, 215 (1989).

use std::{array::from_fn, ops::Range};

use bytemuck::{cast_slice, cast_slice_mut};

use super::columns::Columns;
use crate::solve::{
    eigen::Report,
    krylov::vectors::{dot, dots, subtract},
    simd::lanes::{Lane, Scalar},
};

/// A column whose squares sum to less than this is taken as 0, before they underflow.
const NEGLIGIBLE: f64 = 1e-280;
/// The number of reflections in a panel.
const PANEL: usize = 16;
/// The number of columns that a matrix–vector product reads side by side.
const STREAMS: usize = 8;

/// Reduces the matrix in place. The columns before `start` must be in Hessenberg form already.
pub(super) fn reduce<T: Scalar>(matrix: &mut Columns<T>, start: usize, report: Report) {
    let n = matrix.n;
    for first in (start..n).step_by(PANEL) {
        // A group has as many reflections as the registers hold.
        if T::IS_REAL {
            Panel::<T, 4>::new(matrix, first).reduce(matrix);
        } else {
            Panel::<T, 2>::new(matrix, first).reduce(matrix);
        }
        report(1.0 - (1.0 - first as f64 / n as f64).powf(2.4));
    }
}

/// The reflections that reduce one panel of columns. From the right, they turn A into A − Σ y·v†.
/// They are applied `GROUP` at a time, and those not yet found are 0.
struct Panel<T, const GROUP: usize> {
    columns: Range<usize>,
    /// The packets in which a v can be non-zero.
    lower: Range<usize>,
    v: [Vec<Lane>; PANEL],
    y: [Vec<Lane>; PANEL],
    /// The inner products of the v: entry `[i][j]` is vⱼ†·vᵢ, for j < i.
    gram: [[T; PANEL]; PANEL],
}

impl<T: Scalar, const GROUP: usize> Panel<T, GROUP> {
    fn new(matrix: &Columns<T>, first: usize) -> Self {
        let blank = || from_fn(|_| vec![Lane::ZERO; matrix.height]);
        Self {
            columns: first..(first + PANEL).min(matrix.n),
            lower: first / T::PER_LANE..matrix.n.div_ceil(T::PER_LANE),
            v: blank(),
            y: blank(),
            gram: [[T::zero(); PANEL]; PANEL],
        }
    }

    fn reduce(mut self, matrix: &mut Columns<T>) {
        let (lower, upper) = (self.lower.clone(), 0..self.lower.start);
        for (index, col) in self.columns.clone().enumerate() {
            self.reflect_right::<1>(matrix, col, lower.clone(), index);
            self.reflect_left::<1>(matrix, col, index);
            self.reduce_column(matrix, col, index);
            self.multiply_lower(matrix, col, index);
            self.correct_for_earlier(index, lower.clone());
        }
        self.multiply_upper(matrix);
        for index in 0..PANEL {
            self.correct_for_earlier(index, upper.clone());
        }
        for col in (self.columns.start..matrix.n).step_by(2) {
            if col < self.columns.end {
                self.reflect_right::<2>(matrix, col, upper.clone(), PANEL);
            } else {
                self.reflect_right::<2>(matrix, col, 0..lower.end, PANEL);
                self.reflect_left::<2>(matrix, col, PANEL);
            }
        }
    }

    fn v_entry(&self, index: usize, row: usize) -> T {
        cast_slice(&self.v[index])[row]
    }

    /// Applies the first `count` reflections from the right to some packets of `WIDTH` columns.
    fn reflect_right<const WIDTH: usize>(
        &self,
        matrix: &mut Columns<T>,
        col: usize,
        packets: Range<usize>,
        count: usize,
    ) {
        for start in (0..count).step_by(GROUP) {
            subtract::<T, GROUP, WIDTH>(
                matrix.group(col, packets.start, packets.len()),
                from_fn(|i| &self.y[start + i][packets.start..]),
                from_fn(|i| from_fn(|j| self.v_entry(start + i, col + j).conj())),
            );
        }
    }

    /// Applies the first `count` reflections from the left to `WIDTH` columns.
    fn reflect_left<const WIDTH: usize>(&self, matrix: &mut Columns<T>, col: usize, count: usize) {
        for start in (0..count).step_by(GROUP) {
            let columns = matrix.group::<WIDTH>(col, self.lower.start, self.lower.len());
            let v = from_fn(|i| &self.v[start + i][self.lower.start..]);
            let mut coefficients = dots::<T, GROUP, WIDTH>(v, from_fn(|j| &*columns[j]));
            // Each reflection acts on what the earlier ones of its group have left.
            for later in 1..GROUP {
                for earlier in 0..later {
                    let product = self.gram[start + later][start + earlier].conj();
                    coefficients[later] =
                        from_fn(|j| coefficients[later][j] - product * coefficients[earlier][j]);
                }
            }
            subtract(columns, v, coefficients);
        }
    }

    /// Finds the v that zeroes a column below the subdiagonal, and applies it to that column.
    fn reduce_column(&mut self, matrix: &mut Columns<T>, col: usize, index: usize) {
        let n = matrix.n;
        let [column] = matrix.group(col, 0, self.lower.end);
        let Some((head, tail)) = cast_slice_mut::<_, T>(column)[col + 1..n].split_first_mut()
        else {
            return;
        };
        let tail_squares: f64 = tail.iter().map(|a| a.abs_squared()).sum();
        if tail_squares > NEGLIGIBLE {
            let (size, length) = (head.abs(), (head.abs_squared() + tail_squares).sqrt());
            let image = if size > NEGLIGIBLE { *head / size * length } else { length.into() };
            let scale = (length * (length + size)).sqrt().recip();
            let v = &mut cast_slice_mut::<_, T>(&mut self.v[index])[col + 1..];
            v[0] = (*head + image) * scale;
            for (v, &a) in v[1..].iter_mut().zip(&*tail) {
                *v = a * scale;
            }
            *head = -image;
        }
        tail.fill(T::zero());
        let lower = |index: usize| &self.v[index][self.lower.clone()];
        for earlier in 0..index {
            self.gram[index][earlier] = dot(lower(earlier), lower(index));
        }
    }

    /// Sets the lower part of one y to A·v.
    fn multiply_lower(&mut self, matrix: &mut Columns<T>, col: usize, index: usize) {
        let groups = (matrix.n - col - 1).div_ceil(STREAMS);
        for group in 0..groups {
            // The direction alternates, so that a pass begins with the columns that the last one
            // left in the cache.
            let group = if col.is_multiple_of(2) { group } else { groups - 1 - group };
            let first = col + 1 + STREAMS * group;
            let columns = matrix.group::<STREAMS>(first, self.lower.start, self.lower.len());
            let coefficients = from_fn(|i| [-self.v_entry(index, first + i)]);
            subtract([&mut self.y[index][self.lower.clone()]], columns.map(|a| &*a), coefficients);
        }
    }

    /// Sets the upper part of every y to A·v. Nothing needs it until the panel is complete.
    fn multiply_upper(&mut self, matrix: &mut Columns<T>) {
        let height = self.lower.start;
        for first in (self.columns.start..matrix.n).step_by(GROUP) {
            let columns = matrix.group::<GROUP>(first, 0, height).map(|a| &*a);
            for index in (0..PANEL).step_by(2) {
                let coefficients = from_fn(|i| from_fn(|j| -self.v_entry(index + j, first + i)));
                let (y, next_y) = self.y.split_at_mut(index + 1);
                subtract(
                    [&mut y[index][..height], &mut next_y[0][..height]],
                    columns,
                    coefficients,
                );
            }
        }
    }

    /// Turns A·v into y, which is that product after the earlier reflections.
    fn correct_for_earlier(&mut self, index: usize, packets: Range<usize>) {
        let (earlier, y) = self.y.split_at_mut(index);
        for (earlier, product) in earlier.iter().zip(self.gram[index]) {
            subtract([&mut y[0][packets.clone()]], [&earlier[packets.start..]], [[product]]);
        }
    }
}
