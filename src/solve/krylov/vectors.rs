//! Inner products and updates of a few long vectors at a time. The solvers spend nearly all their
//! time here.

use std::ops::RangeInclusive;

use bytemuck::{cast, cast_slice};
use num_complex::Complex64;

use crate::{
    matrix::Random,
    solve::simd::lanes::{Lane, Scalar},
};

/// A sum of squares within this range has lost no digit to underflow or overflow.
const SAFE_SQUARES: RangeInclusive<f64> = 1e-280..=f64::MAX;

/// Returns row†·vector for each row and each vector.
#[inline(never)]
pub(crate) fn dots<T: Scalar, const ROWS: usize, const VECTORS: usize>(
    rows: [&[Lane]; ROWS],
    vectors: [&[Lane]; VECTORS],
) -> [[T; VECTORS]; ROWS] {
    let length = vectors[0].len();
    let (rows, vectors) = (rows.map(|row| &row[..length]), vectors.map(|vector| &vector[..length]));
    let mut sums = [[T::Dot::default(); VECTORS]; ROWS];
    for i in 0..length {
        for (sums, row) in sums.iter_mut().zip(rows) {
            for (sum, vector) in sums.iter_mut().zip(vectors) {
                *sum = T::add_to_dot(*sum, row[i], vector[i]);
            }
        }
    }
    sums.map(|sums| sums.map(T::total))
}

/// Subtracts from each vector j the sum over i of `coefficients[i][j]` times row i.
#[inline(never)]
pub(crate) fn subtract<T: Scalar, const ROWS: usize, const VECTORS: usize>(
    vectors: [&mut [Lane]; VECTORS],
    rows: [&[Lane]; ROWS],
    coefficients: [[T; VECTORS]; ROWS],
) {
    let length = vectors[0].len();
    let (rows, mut vectors) =
        (rows.map(|row| &row[..length]), vectors.map(|vector| &mut vector[..length]));
    let factors = coefficients.map(|coefficients| coefficients.map(T::factor));
    for i in 0..length {
        let entries = rows.map(|row| row[i]);
        for (column, vector) in vectors.iter_mut().enumerate() {
            let mut value = vector[i];
            for (&entry, factors) in entries.iter().zip(&factors) {
                value -= T::times(entry, factors[column]);
            }
            vector[i] = value;
        }
    }
}

pub(crate) fn dot<T: Scalar>(first: &[Lane], second: &[Lane]) -> T {
    dots([first], [second])[0][0]
}

/// Returns the Euclidean length, even where its square would underflow or overflow.
pub(crate) fn length(vector: &[Lane]) -> f64 {
    let square = dot::<f64>(vector, vector);
    if SAFE_SQUARES.contains(&square) || square.is_nan() {
        return square.sqrt();
    }
    let parts = || cast_slice::<_, f64>(vector).iter();
    let largest = parts().map(|part| part.abs()).fold(0.0, f64::max);
    if largest == 0.0 || largest.is_infinite() {
        return largest;
    }
    largest * parts().map(|part| (part / largest).powi(2)).sum::<f64>().sqrt()
}

/// Returns the Euclidean length of a complex vector, with the same care.
pub(crate) fn complex_length(vector: &[Complex64]) -> f64 {
    let square: f64 = vector.iter().map(Complex64::norm_sqr).sum();
    if SAFE_SQUARES.contains(&square) {
        return square.sqrt();
    }
    length(&vector.iter().copied().map(cast).collect::<Vec<Lane>>())
}

/// Scales a vector to length 1, and returns its former length.
pub(crate) fn normalise(vector: &mut [Lane]) -> f64 {
    let length = length(vector);
    let factor = Lane::splat(length.recip());
    vector.iter_mut().for_each(|lane| *lane *= factor);
    length
}

/// Subtracts the mean. That deflates the constant vector, the eigenvector of the lattice's outlier.
pub(crate) fn centre<T: Scalar>(entries: &mut [T]) {
    let mean = entries.iter().fold(T::zero(), |sum, &entry| sum + entry) / entries.len() as f64;
    entries.iter_mut().for_each(|entry| *entry = *entry - mean);
}

/// Returns a unit vector with random phases. The same `series` always gives the same vector.
pub(crate) fn noise(n: usize, series: u32) -> Vec<Lane> {
    let mut random = Random::new(0, series);
    // Equal moduli leave no node out, which matters where an eigenvector sits on just one.
    let phases = (0..n).map(|_| (std::f64::consts::TAU * random.uniform()).sin_cos());
    let mut vector: Vec<_> = phases.map(|(sin, cos)| Lane::from_array([cos, sin])).collect();
    normalise(&mut vector);
    vector
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_length_is_right_where_its_square_is_out_of_range() {
        for unit in [1e-300, 1e-160, 1.0, 1e160, 1e300, 0.0] {
            let vector = [Complex64::new(3.0, 4.0) * unit, Complex64::new(0.0, -12.0) * unit];
            assert!((complex_length(&vector) - 13.0 * unit).abs() <= 1e-14 * unit, "{unit:e}");
        }
    }
}
