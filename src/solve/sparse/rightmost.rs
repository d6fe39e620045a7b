//! The rightmost eigenvalue, after the outlier, of a lattice with weights that are not negative.
//!
//! It is the eigenvalue of largest modulus of exp(tA), which Arnoldi's method finds first, however
//! many others crowd the rim elsewhere: Meerbergen and Roose, IMA J. Numer. Anal. 16, 297 (1996).
//! The exponential is summed in Faber polynomials of the law's ellipse: Moret and Novati,
//! J. Comput. Appl. Math. 131, 361 (2001).

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex64;

use super::{
    Operator,
    vectors::{centre, dot, normalise, subtract},
};
use crate::{
    matrix::Random,
    solve::{eigen::qr, lanes::Lane},
};

/// Arnoldi's method usually needs about 25 steps. Each keeps a vector.
const STEPS: std::ops::RangeInclusive<usize> = 12..=100;
/// Of the leading Ritz vector, under exp(tA) and then under A itself.
const RITZ_TOLERANCE: f64 = 1e-10;
const RESIDUAL_TOLERANCE: f64 = 1e-8;
/// The series is cut this many standard deviations past its largest term.
const SERIES_WIDTH: f64 = 5.0;
/// Rounding brings the outlier's vector back, and each product makes it grow.
const PRODUCTS_PER_CENTRING: usize = 6;

/// exp(tA), up to a factor.
struct Exponential<'a> {
    matrix: &'a Operator,
    coefficients: Vec<f64>,
}

impl<'a> Exponential<'a> {
    /// The coefficients are Bessel functions, found by their recurrence from the top down.
    fn new(matrix: &'a Operator, time: f64) -> Self {
        let echo = matrix.echo().re;
        let last = (time * (1.0 - echo) + SERIES_WIDTH * (time * (1.0 + echo)).sqrt()) as usize + 8;
        let mut coefficients = vec![0.0; last + 2];
        coefficients[last] = 1e-30;
        for order in (1..=last).rev() {
            let value = order as f64 / time * coefficients[order] + echo * coefficients[order + 1];
            // Subnormal numbers would slow every product.
            coefficients[order - 1] = if value > 1e-200 { value } else { 0.0 };
        }
        let sum: f64 = coefficients.iter().sum();
        coefficients.iter_mut().for_each(|coefficient| *coefficient /= sum);
        Self { matrix, coefficients }
    }

    fn apply(&self, vector: &[Lane]) -> Vec<Lane> {
        let n = self.matrix.n;
        let (mut earlier, mut current) = (vector.to_vec(), vector.to_vec());
        let mut next = vec![Lane::ZERO; vector.len()];
        let mut sum: Vec<_> = vector.iter().map(|&lane| lane * self.coefficients[0]).collect();
        for (order, &coefficient) in self.coefficients.iter().enumerate().skip(1) {
            // F₁ = A, F₂ = A·F₁ − 2c, and from there on Fₙ = A·Fₙ₋₁ − c·Fₙ₋₂.
            let echo = Lane::splat(self.matrix.echo().re * [0.0, 2.0, 1.0][order.min(3) - 1]);
            self.matrix.apply::<f64>(cast_slice(&current), cast_slice_mut(&mut next));
            for ((next, &earlier), sum) in next.iter_mut().zip(&earlier).zip(&mut sum) {
                *next -= echo * earlier;
                *sum += *next * coefficient;
            }
            (earlier, current, next) = (current, next, earlier);
            if order % PRODUCTS_PER_CENTRING == 0 {
                for vector in [&mut earlier, &mut current] {
                    centre::<f64>(&mut cast_slice_mut(vector)[..n]);
                }
            }
        }
        centre::<f64>(&mut cast_slice_mut(&mut sum)[..n]);
        sum
    }
}

/// `time` is the t of exp(tA). None if no eigenvalue passes its check.
pub(crate) fn eigenvalue(matrix: &Operator, time: f64) -> Option<Complex64> {
    let exponential = Exponential::new(matrix, time);
    let (mut random, mut start) = (Random::new(0, 0), vec![Lane::ZERO; matrix.n.div_ceil(2)]);
    let entries: &mut [f64] = &mut cast_slice_mut(&mut start)[..matrix.n];
    entries.fill_with(|| random.uniform() - 0.5);
    centre(entries);
    normalise(&mut start);
    // The Hessenberg matrix column by column, each with the entry under its diagonal.
    let (mut basis, mut columns) = (vec![start], Vec::<Vec<f64>>::new());
    for step in 1..=*STEPS.end() {
        let (mut next, mut column) = (exponential.apply(&basis[step - 1]), vec![0.0; step]);
        // Twice, since the first pass can cancel most of the vector.
        for index in (0..step).chain(0..step) {
            let share: f64 = dot(&basis[index], &next);
            subtract([&mut next], [&basis[index]], [[share]]);
            column[index] += share;
        }
        column.push(Some(normalise(&mut next)).filter(|length| length.is_normal())?);
        centre::<f64>(&mut cast_slice_mut(&mut next)[..matrix.n]);
        basis.push(next);
        columns.push(column);
        if STEPS.contains(&step) {
            let found =
                leading_ritz_vector(&columns).and_then(|ritz| checked(matrix, &basis, &ritz));
            if found.is_some() {
                return found;
            }
        }
    }
    None
}

/// The coordinates of the Ritz vector of largest modulus, if it has converged.
fn leading_ritz_vector(columns: &[Vec<f64>]) -> Option<Vec<Complex64>> {
    let size = columns.len();
    let unit = columns.iter().flatten().map(|entry| entry.abs()).fold(0.0, f64::max);
    let entries = columns.iter().enumerate().flat_map(|(col, column)| {
        column.iter().take(size).enumerate().map(move |(row, entry)| (row, col, entry / unit))
    });
    let values = qr::eigenvalues(size, entries, &|_| {})?;
    let value = unit * values.into_iter().max_by(|a, b| a.norm().total_cmp(&b.norm()))?;
    // From the last row up, which is the way that a converged vector grows.
    let mut vector = vec![Complex64::ONE; size];
    for row in (1..size).rev() {
        let known: Complex64 = (row..size).map(|col| columns[col][row] * vector[col]).sum();
        vector[row - 1] = (value * vector[row] - known) / columns[row - 1][row];
        let shrink = vector[row - 1].norm().max(1.0);
        vector[row - 1..].iter_mut().for_each(|entry| *entry /= shrink);
    }
    let residual = columns[size - 1][size] * vector[size - 1].norm();
    (residual <= RITZ_TOLERANCE * value.norm()).then_some(vector)
}

/// The eigenvalue of A that a Ritz vector belongs to, if it is truly an eigenvector.
fn checked(matrix: &Operator, basis: &[Vec<Lane>], ritz: &[Complex64]) -> Option<Complex64> {
    let mut vector = vec![Complex64::ZERO; matrix.n];
    for (direction, share) in basis.iter().zip(ritz) {
        let entries: &[f64] = cast_slice(direction);
        vector.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += share * entry);
    }
    let mut image = vector.clone();
    matrix.apply(&vector, &mut image);
    let pairs = || vector.iter().zip(&image);
    let size: f64 = vector.iter().map(Complex64::norm_sqr).sum();
    let value = pairs().map(|(entry, image)| entry.conj() * image).sum::<Complex64>() / size;
    let miss: f64 = pairs().map(|(entry, image)| (image - value * entry).norm_sqr()).sum();
    ((miss / size).sqrt() <= RESIDUAL_TOLERANCE).then_some(value)
}
