//! exp(tA) on a vector, summed in the Faber polynomials of an ellipse that holds the spectrum.
//!
//! Moret and Novati, J. Comput. Appl. Math. 131, 361 (2001). For a disc this is Taylor's series.

use bytemuck::cast;
use num_complex::Complex64;

use crate::solve::simd::lanes::Lane;

/// The series is cut this many standard deviations past its largest term.
const SERIES_WIDTH: f64 = 5.0;
/// Rounding brings back what was to be kept out, and each product makes it grow.
const PRODUCTS_PER_CLEANING: usize = 6;

/// exp(tA) up to a factor, for an A whose spectrum lies within exp(iψ) + `echo`·exp(−iψ).
pub(crate) struct Exponential {
    echo: f64,
    coefficients: Vec<f64>,
}

impl Exponential {
    /// The coefficients are Bessel functions, found by their recurrence from the top down.
    pub(crate) fn new(echo: f64, time: f64) -> Self {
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
        Self { echo, coefficients }
    }

    /// The series at one number. Off the ellipse, or where it is tiny, that is not the exponential.
    pub(crate) fn at(&self, point: Complex64) -> Complex64 {
        let multiply =
            |from: &[Lane], to: &mut [Lane]| to[0] = cast(point * cast::<_, Complex64>(from[0]));
        cast(self.apply(&[cast(Complex64::ONE)], multiply, |_| {})[0])
    }

    /// `multiply` writes A times its first argument to its second. `clean` takes out of a vector
    /// those eigenvectors that lie outside the ellipse.
    pub(crate) fn apply(
        &self,
        vector: &[Lane],
        multiply: impl Fn(&[Lane], &mut [Lane]),
        clean: impl Fn(&mut [Lane]),
    ) -> Vec<Lane> {
        let (mut earlier, mut current) = (vector.to_vec(), vector.to_vec());
        let mut next = vec![Lane::ZERO; vector.len()];
        let mut sum: Vec<_> = vector.iter().map(|&lane| lane * self.coefficients[0]).collect();
        for (order, &coefficient) in self.coefficients.iter().enumerate().skip(1) {
            // F₁ = A, F₂ = A·F₁ − 2c, and from there on Fₙ = A·Fₙ₋₁ − c·Fₙ₋₂.
            let echo = Lane::splat(self.echo * [0.0, 2.0, 1.0][order.min(3) - 1]);
            multiply(&current, &mut next);
            for ((next, &earlier), sum) in next.iter_mut().zip(&earlier).zip(&mut sum) {
                *next -= echo * earlier;
                *sum += *next * coefficient;
            }
            (earlier, current, next) = (current, next, earlier);
            if order % PRODUCTS_PER_CLEANING == 0 {
                clean(&mut earlier);
                clean(&mut current);
            }
        }
        clean(&mut sum);
        sum
    }
}
