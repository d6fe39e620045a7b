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

/// A polynomial's value and slope, at two points.
#[derive(Clone, Copy)]
struct Term {
    value: Pair,
    slope: Pair,
}

impl Term {
    const ZERO: Self = Self { value: Pair::ZERO, slope: Pair::ZERO };

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, slope: self.slope + other.slope }
    }

    #[inline(always)]
    fn times<T: Scalar>(self, entry: T) -> Self {
        Self { value: self.value.times(entry), slope: self.slope.times(entry) }
    }

    #[inline(always)]
    fn scaled(self, factor: Lane) -> Self {
        Self { value: self.value.scaled(factor), slope: self.slope.scaled(factor) }
    }
}

/// The determinant of the rows so far, and what those rows take from the next one's.
#[derive(Clone, Copy)]
struct Recurrence {
    minor: Term,
    owed: Term,
}

impl Recurrence {
    #[inline(always)]
    fn step<T: Scalar>(self, z: Pair, row: &[T; 4]) -> Self {
        let Self { minor, owed } = self;
        let shifted = z - Pair::splat(row[0].to_complex());
        let value = shifted * minor.value - owed.value;
        let slope = shifted * minor.slope + (minor.value - owed.slope);
        Self { minor: Term { value, slope }, owed: minor.times(row[1]) }
    }

    /// Through rows that also take from the second and third after them.
    #[inline(never)]
    fn wide_steps<T: Scalar>(&mut self, z: &Pair, rows: &[[T; 4]]) {
        let [mut second, mut third] = [Term::ZERO; 2];
        for row in rows {
            let next = self.step(*z, row);
            let owed = next.owed.plus(second);
            (second, third) = (self.minor.times(row[2]).plus(third), self.minor.times(row[3]));
            *self = Self { owed, ..next };
        }
    }

    /// Through rows of three diagonals, which nearly all are. These fit in the registers.
    #[inline(never)]
    fn narrow_steps<T: Scalar>(&mut self, z: &Pair, rows: &[[T; 4]]) {
        let (z, mut state) = (*z, *self);
        for rows in rows.chunks(ROWS_PER_SCALING) {
            let factor = Lane::ONE / (state.minor.value.l1_norm() + state.owed.value.l1_norm());
            state = Self { minor: state.minor.scaled(factor), owed: state.owed.scaled(factor) };
            for row in rows {
                state = state.step(z, row);
            }
        }
        *self = state;
    }
}

pub(super) struct Determinant<'a, T> {
    band: &'a Band<T>,
    /// The stretches of rows that entries past the third diagonal reach across, in order.
    wide: Vec<Range<usize>>,
}

impl<'a, T: Scalar> Determinant<'a, T> {
    pub(super) fn new(band: &'a Band<T>) -> Self {
        let mut wide: Vec<Range<usize>> = Vec::new();
        for (index, row) in band.iter().enumerate() {
            let Some(reach) = (2..4).rfind(|&reach| !row[reach].is_zero()) else { continue };
            match wide.last_mut() {
                Some(last) if last.end > index => last.end = last.end.max(index + reach),
                _ => wide.push(index..index + reach),
            }
        }
        Self { band, wide }
    }

    /// The value over the slope, at two points.
    pub(super) fn newton_steps(&self, points: [Complex64; 2]) -> [Complex64; 2] {
        let (z, one) = (Pair::of(points), Pair::splat(Complex64::ONE));
        let mut state = Recurrence { minor: Term { value: one, ..Term::ZERO }, owed: Term::ZERO };
        let mut done = 0;
        for wide in &self.wide {
            state.narrow_steps(&z, &self.band[done..wide.start]);
            state.wide_steps(&z, &self.band[wide.clone()]);
            done = wide.end;
        }
        state.narrow_steps(&z, &self.band[done..]);
        let (values, slopes) = (state.minor.value.apart(), state.minor.slope.apart());
        [values[0] / slopes[0], values[1] / slopes[1]]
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
                let reach = [1, 1, 1, 1, 2, 3][random.below(6) as usize].min(N - 1 - row);
                std::array::from_fn(|far| if far <= reach { random.uniform() - 0.5 } else { 0.0 })
            };
            let band: Band<f64> = (0..N).map(row).collect();
            let dense = faer::Mat::from_fn(N, N, |row, col| match col.checked_sub(row) {
                Some(far) => band[row].get(far).copied().unwrap_or(0.0),
                None => f64::from(row == col + 1),
            });
            let points = [Complex64::new(0.3, 1.5), Complex64::new(-2.5, 0.1)];
            for (z, step) in points.into_iter().zip(Determinant::new(&band).newton_steps(points)) {
                let pull: Complex64 =
                    dense.eigenvalues().unwrap().iter().map(|root| (z - root).inv()).sum();
                assert!((step * pull - 1.0).norm() < 1e-9);
            }
        }
    }
}
