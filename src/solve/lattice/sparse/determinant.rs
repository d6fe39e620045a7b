//! det(z − B) of a band B, with its derivative, by Hyman's recurrence down the rows.
//!
//! Wilkinson, *The Algebraic Eigenvalue Problem*, section 7.11.

use std::ops::Range;

use num_complex::Complex64;

use super::lanczos::Band;
use crate::solve::simd::{
    lanes::{Lane, Scalar},
    pair::Pair,
};

/// The recurrence is rescaled this often, long before it could overflow.
const ROWS_PER_SCALING: usize = 16;

/// A polynomial's value and derivative, at two points.
#[derive(Clone, Copy)]
struct Term {
    value: Pair,
    derivative: Pair,
}

impl Term {
    const ZERO: Self = Self { value: Pair::ZERO, derivative: Pair::ZERO };

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, derivative: self.derivative + other.derivative }
    }

    #[inline(always)]
    fn times<T: Scalar>(self, entry: T) -> Self {
        Self { value: self.value.times(entry), derivative: self.derivative.times(entry) }
    }

    #[inline(always)]
    fn scaled(self, factor: Lane) -> Self {
        Self { value: self.value.scaled(factor), derivative: self.derivative.scaled(factor) }
    }
}

/// The leading principal minor of the rows so far, and the term that those rows subtract from the
/// next minor.
#[derive(Clone, Copy)]
struct Recurrence {
    minor: Term,
    carry: Term,
}

impl Recurrence {
    #[inline(always)]
    fn step<T: Scalar>(self, z: Pair, row: &[T; 4]) -> Self {
        let Self { minor, carry } = self;
        let shifted = z - Pair::all(row[0].to_complex());
        let value = shifted * minor.value - carry.value;
        let derivative = shifted * minor.derivative + (minor.value - carry.derivative);
        Self { minor: Term { value, derivative }, carry: minor.times(row[1]) }
    }

    /// Advances through rows that have entries beyond the first superdiagonal. Those contribute to
    /// the minors two and three rows on.
    #[inline(never)]
    fn wide_steps<T: Scalar>(&mut self, z: &Pair, rows: &[[T; 4]]) {
        let [mut second, mut third] = [Term::ZERO; 2];
        for row in rows {
            let next = self.step(*z, row);
            let carry = next.carry.plus(second);
            (second, third) = (self.minor.times(row[2]).plus(third), self.minor.times(row[3]));
            *self = Self { carry, ..next };
        }
    }

    /// Advances through tridiagonal rows, which nearly all are. Their state fits in the registers.
    #[inline(never)]
    fn tridiagonal_steps<T: Scalar>(&mut self, z: &Pair, rows: &[[T; 4]]) {
        let (z, mut state) = (*z, *self);
        for rows in rows.chunks(ROWS_PER_SCALING) {
            let factor = Lane::ONE / (state.minor.value.l1_norm() + state.carry.value.l1_norm());
            state = Self { minor: state.minor.scaled(factor), carry: state.carry.scaled(factor) };
            for row in rows {
                state = state.step(z, row);
            }
        }
        *self = state;
    }
}

pub(super) struct Determinant<'a, T> {
    band: &'a Band<T>,
    /// The ranges of rows, in order, that entries beyond the first superdiagonal span.
    wide: Vec<Range<usize>>,
}

impl<'a, T: Scalar> Determinant<'a, T> {
    pub(super) fn new(band: &'a Band<T>) -> Self {
        let mut wide: Vec<Range<usize>> = Vec::new();
        for (index, row) in band.iter().enumerate() {
            let Some(width) = (2..4).rfind(|&width| !row[width].is_zero()) else { continue };
            match wide.last_mut() {
                Some(last) if last.end > index => last.end = last.end.max(index + width),
                _ => wide.push(index..index + width),
            }
        }
        Self { band, wide }
    }

    /// Returns Newton's step, the determinant over its derivative, at two points.
    pub(super) fn newton_steps(&self, points: [Complex64; 2]) -> [Complex64; 2] {
        let (z, one) = (Pair::from_array(points), Pair::all(Complex64::ONE));
        let mut state = Recurrence { minor: Term { value: one, ..Term::ZERO }, carry: Term::ZERO };
        let mut done = 0;
        for wide in &self.wide {
            state.tridiagonal_steps(&z, &self.band[done..wide.start]);
            state.wide_steps(&z, &self.band[wide.clone()]);
            done = wide.end;
        }
        state.tridiagonal_steps(&z, &self.band[done..]);
        let (values, derivatives) =
            (state.minor.value.to_array(), state.minor.derivative.to_array());
        [values[0] / derivatives[0], values[1] / derivatives[1]]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::Random;

    #[test]
    fn newtons_step_is_that_of_the_dense_matrix_wherever_the_band_is_wide() {
        const N: usize = 40;
        let mut random = Random::new(1, 0);
        for _ in 0..50 {
            let row = |row: usize| {
                let width = [1, 1, 1, 1, 2, 3][random.below(6) as usize].min(N - 1 - row);
                std::array::from_fn(
                    |offset| if offset <= width { random.uniform() - 0.5 } else { 0.0 },
                )
            };
            let band: Band<f64> = (0..N).map(row).collect();
            let dense = faer::Mat::from_fn(N, N, |row, col| match col.checked_sub(row) {
                Some(offset) => band[row].get(offset).copied().unwrap_or(0.0),
                None => f64::from(row == col + 1),
            });
            let points = [Complex64::new(0.3, 1.5), Complex64::new(-2.5, 0.1)];
            for (z, step) in points.into_iter().zip(Determinant::new(&band).newton_steps(points)) {
                let log_derivative: Complex64 =
                    dense.eigenvalues().unwrap().iter().map(|root| (z - root).inv()).sum();
                assert!((step * log_derivative - 1.0).norm() < 1e-9);
            }
        }
    }
}
