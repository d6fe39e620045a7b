//! exp(tA) on a vector, summed in the Faber polynomials of an ellipse that holds the spectrum.
//!
//! Moret and Novati, J. Comput. Appl. Math. 131, 361 (2001). For a disc this is Taylor's series.

use bytemuck::cast;
use num_complex::Complex64;

use crate::solve::simd::lanes::Lane;

/// The series is cut this many standard deviations past its largest term.
const SERIES_WIDTH: f64 = 5.0;
/// Rounding brings deflated eigenvectors back, and each product makes them grow.
const PRODUCTS_PER_DEFLATION: usize = 6;

/// exp(tA) up to a factor, for an A whose spectrum lies within the ellipse exp(iψ) + c·exp(−iψ).
pub(crate) struct Exponential {
    /// The c of the ellipse: 0 for a disc, and 1 for a segment.
    flatness: f64,
    coefficients: Vec<f64>,
}

impl Exponential {
    /// The coefficients are Bessel functions, found by Miller's backward recurrence.
    pub(crate) fn new(flatness: f64, time: f64) -> Self {
        let last = (time * (1.0 - flatness) + SERIES_WIDTH * (time * (1.0 + flatness)).sqrt())
            as usize
            + 8;
        let mut coefficients = vec![0.0; last + 2];
        coefficients[last] = 1e-30;
        for order in (1..=last).rev() {
            let value =
                order as f64 / time * coefficients[order] + flatness * coefficients[order + 1];
            // Subnormal numbers would slow every product.
            coefficients[order - 1] = if value > 1e-200 { value } else { 0.0 };
        }
        let sum: f64 = coefficients.iter().sum();
        coefficients.iter_mut().for_each(|coefficient| *coefficient /= sum);
        Self { flatness, coefficients }
    }

    /// Evaluates the series at one number. Outside the ellipse, or where the result is tiny, it
    /// differs from the exponential.
    pub(crate) fn at(&self, point: Complex64) -> Complex64 {
        let multiply =
            |from: &[Lane], to: &mut [Lane]| to[0] = cast(point * cast::<_, Complex64>(from[0]));
        cast(self.apply(&[cast(Complex64::ONE)], multiply, |_| {})[0])
    }

    /// Applies the series to a vector. `multiply` writes A times its first argument to its second.
    /// `deflate` projects out the eigenvectors whose eigenvalues lie outside the ellipse.
    pub(crate) fn apply(
        &self,
        vector: &[Lane],
        multiply: impl Fn(&[Lane], &mut [Lane]),
        deflate: impl Fn(&mut [Lane]),
    ) -> Vec<Lane> {
        let (mut previous, mut current) = (vector.to_vec(), vector.to_vec());
        let mut next = vec![Lane::ZERO; vector.len()];
        let mut sum: Vec<_> = vector.iter().map(|&lane| lane * self.coefficients[0]).collect();
        for (order, &coefficient) in self.coefficients.iter().enumerate().skip(1) {
            // F₁ = A, F₂ = A·F₁ − 2c, and from there on Fₙ = A·Fₙ₋₁ − c·Fₙ₋₂.
            let weight = Lane::splat(self.flatness * [0.0, 2.0, 1.0][order.min(3) - 1]);
            multiply(&current, &mut next);
            for ((next, &previous), sum) in next.iter_mut().zip(&previous).zip(&mut sum) {
                *next -= weight * previous;
                *sum += *next * coefficient;
            }
            (previous, current, next) = (current, next, previous);
            if order % PRODUCTS_PER_DEFLATION == 0 {
                deflate(&mut previous);
                deflate(&mut current);
            }
        }
        deflate(&mut sum);
        sum
    }
}
