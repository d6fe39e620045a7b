//! The distance from an eigenvalue to its nearest neighbour, in units of the local spacing.

use std::f64::consts::PI;

use super::neighbours::nearest_distances;
use crate::{
    error::Error,
    law::{Law, Params},
    solve::lattice::spectrum::{SampleSpectrum, lattice_spectrum},
};

/// Beyond this fraction of the way to the rim, an eigenvalue lacks neighbours on one side.
const INNER_FRACTION: f64 = 0.8;
/// Within this many spacings of a real matrix's axis of symmetry, an eigenvalue is repelled by its
/// own conjugate.
const MIRROR_CLEARANCE: f64 = 2.0;

/// Returns the nearest-neighbour spacings of [`sample_lattice`](crate::sample_lattice)'s
/// eigenvalues, in no stated order.
///
/// A spacing s is the distance to the nearest other eigenvalue times √(πnρ), with ρ the law there.
/// Independent points would have P(s > t) = exp(−t²). Eigenvalues repel, and follow
/// [`ginibre_spacing_distribution`] instead.
///
/// ```
/// use bethe_spectra::{Params, lattice_spacings};
///
/// let spacings = lattice_spacings(&Params::new(3, 1.0, 0.3)?, 400, 1)?;
/// let mean = spacings.iter().sum::<f64>() / spacings.len() as f64;
/// assert!((mean - 1.14).abs() < 0.1);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Only eigenvalues within 0.8 of the way to the rim have a spacing, and of a real matrix only those
/// more than s = 2 from its mirror line. So a small or thin spectrum may give none.
///
/// # Errors
/// Unless 2k+1 ≤ `n` ≤ 4000, and if p₊ = p₋, for which the eigenvalues lie on a segment.
pub fn lattice_spacings(params: &Params, n: usize, seed: u32) -> Result<Vec<f64>, Error> {
    if Law::new(params).support().semi_minor == 0.0 {
        let allowed = "other than pPlus: on a segment there are no spacings in the plane";
        return Err(Error::out_of_range("pMinus", params.p_minus(), allowed));
    }
    Ok(of_spectrum(params, &lattice_spectrum(params, n, seed, 0, &|_| {})?))
}

/// Returns the spacings of one sample. There are none if the support is a segment.
pub(crate) fn of_spectrum(params: &Params, spectrum: &SampleSpectrum) -> Vec<f64> {
    let (law, values) = (Law::new(params), spectrum.turned());
    if law.support().semi_minor == 0.0 {
        return Vec::new();
    }
    let spacing = |(index, distance): (usize, f64)| {
        let (x, y) = law.support().in_disc(values[index]);
        let inverse_spacing = (PI * values.len() as f64 * law.density(values[index])).sqrt();
        let is_clear = !params.is_real_up_to_a_phase()
            || spectrum.unrotated[index].im.abs() * inverse_spacing > MIRROR_CLEARANCE;
        (x.hypot(y) < INNER_FRACTION && is_clear).then_some(distance * inverse_spacing)
    };
    nearest_distances(&values).into_iter().enumerate().filter_map(spacing).collect()
}

/// Returns the probability that a spacing in Ginibre's ensemble is at most `s`: 1 − Π Q(j, s²) over
/// j ≥ 2, with Q the regularised upper incomplete gamma function. Grobe, Haake and Sommers, Phys.
/// Rev. Lett. 61, 1899 (1988).
///
/// ```
/// assert!((bethe_spectra::ginibre_spacing_distribution(1.0) - 0.339058).abs() < 1e-6);
/// ```
///
/// It is right to 10⁻¹³, and NaN only for NaN.
pub fn ginibre_spacing_distribution(s: f64) -> f64 {
    // Beyond 6 the product is below 10⁻¹⁰⁰, and up to there its factors past the 150th are 1.
    let area = s.clamp(0.0, 6.0).powi(2);
    // Q(j, x) is the chance that a Poisson count of mean x is below j.
    let mut poisson_term = (-area).exp();
    let (mut cumulative, mut product) = (poisson_term, 1.0);
    for count in 1..150 {
        poisson_term *= area / f64::from(count);
        cumulative += poisson_term;
        product *= cumulative.min(1.0);
    }
    if s.is_nan() { s } else { 1.0 - product }
}
