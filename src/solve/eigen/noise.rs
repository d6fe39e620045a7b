//! Zeroing a real or imaginary part that is only rounding error, before an eigenvalue is shown.

use num_complex::Complex64;

use super::radius;

/// The error of a well-conditioned eigenvalue, relative to the spectral radius.
pub(crate) const ROUNDING: f64 = 1e-12;
/// Rounding can split a defective double eigenvalue by this much. The mean of the two stays right.
const SPLITTING: f64 = 1e-7;

/// Returns `value`, which is one of `values`, with any part that is only rounding error set to 0.
pub(crate) fn without_noise(values: &[Complex64], value: Complex64) -> Complex64 {
    let radius = radius(values);
    let cluster: Vec<_> =
        values.iter().filter(|&other| (other - value).l1_norm() <= SPLITTING * radius).collect();
    let mean: Complex64 = cluster.iter().map(|&other| other / cluster.len() as f64).sum();
    let rounded_mean = zero_below(mean, ROUNDING * radius);
    let part = |own: f64, mean: f64| if mean == 0.0 { 0.0 } else { own };
    let kept = Complex64::new(part(value.re, rounded_mean.re), part(value.im, rounded_mean.im));
    zero_below(kept, ROUNDING * radius)
}

pub(super) fn zero_below(value: Complex64, threshold: f64) -> Complex64 {
    let part = |part: f64| if part.abs() <= threshold { 0.0 } else { part };
    Complex64::new(part(value.re), part(value.im))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_split_zero_is_zero_but_a_slow_mode_is_kept() {
        let split = [Complex64::new(1.7e-18, -1.3e-9), Complex64::new(1.7e-18, 1.3e-9), 2.0.into()];
        assert_eq!(without_noise(&split, split[0]), Complex64::ZERO);
        let slow = [3e-16, -1e-9, -2.0].map(Complex64::from);
        assert_eq!(slow.map(|value| without_noise(&slow, value).re), [0.0, -1e-9, -2.0]);
    }
}
