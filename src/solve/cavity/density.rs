//! The cavity density of any sparse matrix at one point, to full precision.

use num_complex::Complex64;

use super::{sweeps::Sweeper, unit::length_unit};
use crate::{
    error::{Error, finite},
    matrix::Matrix,
};

/// The iteration ends when the relative change in a sweep is no more than this.
const TOLERANCE: f64 = 1e-9;
/// The number of message updates after which the iteration gives up.
const MAX_UPDATES: usize = 1_000_000_000;
/// The range to which the resulting number of sweeps is clamped.
const SWEEP_LIMITS: std::ops::RangeInclusive<usize> = 2000..=2_000_000;

/// The spectral density of `matrix` at `lambda`, smoothed over a scale `eta`, by the cavity method.
///
/// ```
/// use bethe_spectra::{Matrix, cavity_density};
///
/// // A lone node is the eigenvalue 0, smoothed to η²/π(|λ|²+η²)².
/// let at_zero = cavity_density(&Matrix::new(1, vec![])?, 0.0.into(), 0.5)?;
/// assert!((at_zero - 4.0 / std::f64::consts::PI).abs() < 1e-12);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// It is exact if the matrix's graph is a tree, and a good approximation where short cycles are rare.
/// Memory, and the time of each sweep, are linear in the entries.
///
/// # Errors
/// Fails unless `eta` > 0 and the matrix has 1 to 10⁵ rows and at most 10⁶ entries; or if the
/// iteration does not converge, which a larger `eta` cures.
pub fn cavity_density(matrix: &Matrix, lambda: Complex64, eta: f64) -> Result<f64, Error> {
    finite("re", lambda.re)?;
    finite("im", lambda.im)?;
    if finite("eta", eta)? <= 0.0 {
        return Err(Error::out_of_range("eta", eta, "above 0"));
    }
    let unit = length_unit(matrix, lambda.norm().max(eta))?;
    let mut sweeper = Sweeper::<f64>::new(matrix, eta, unit);
    sweeper.move_to(0, lambda);
    let max_sweeps = (MAX_UPDATES / sweeper.updates_per_sweep())
        .clamp(*SWEEP_LIMITS.start(), *SWEEP_LIMITS.end());
    (0..max_sweeps)
        .map(|done| sweeper.sweep(done))
        .take_while(|sweep| sweep.relative_change(0).is_finite())
        .find(|sweep| sweep.relative_change(0) <= TOLERANCE)
        .map(|sweep| sweep.density(0).max(0.0) / unit / unit)
        .filter(|density| density.is_finite())
        .ok_or_else(|| Error::NotConverged {
            what: "the cavity iteration",
            evidence: format!("eta = {eta:e} is too small here; take a larger one"),
        })
}
