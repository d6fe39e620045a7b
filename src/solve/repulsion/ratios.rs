//! The complex spacing ratio, which tests for repulsion where no law gives the local spacing.

use num_complex::Complex64;

use super::neighbours::two_nearest;
use crate::{
    error::{Error, finite},
    limits::MAX_NODES,
};

/// Returns z = (nearest − λ)/(second nearest − λ) for each value λ, in order. Sá, Ribeiro and
/// Prosen, Phys. Rev. X 10, 021019 (2020).
///
/// Independent points fill the unit disc evenly, so that the mean of |z| is 2/3 and that of cos arg z
/// is 0. Eigenvalues that repel give about 0.74 and −0.24.
///
/// ```
/// use bethe_spectra::{Complex64, spacing_ratios};
///
/// let ratios = spacing_ratios(&[Complex64::ZERO, Complex64::I, Complex64::from(2.0)])?;
/// assert_eq!(ratios[0], Complex64::new(0.0, 0.5));
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// A value that comes twice has the ratio 0, and one that comes more often NaN. For a real matrix,
/// use only the ratios of eigenvalues well above the real axis.
///
/// # Errors
/// Unless there are from 3 to 10⁵ values, all finite.
pub fn spacing_ratios(values: &[Complex64]) -> Result<Vec<Complex64>, Error> {
    if !(3..=MAX_NODES).contains(&values.len()) {
        let allowed = format!("from 3 to the limit of {MAX_NODES}");
        return Err(Error::out_of_range("the number of values", values.len() as f64, allowed));
    }
    for part in values.iter().flat_map(|value| [value.re, value.im]) {
        finite("a value", part)?;
    }
    let ratio = |(&own, [nearest, second]): (&Complex64, [usize; 2])| {
        // Squaring the longer step, as a plain division does, could overflow.
        let (short, long) = (values[nearest] - own, values[second] - own);
        short.unscale(long.norm()) * long.unscale(long.norm()).conj()
    };
    Ok(values.iter().zip(two_nearest(values)).map(ratio).collect())
}
