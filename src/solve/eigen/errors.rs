//! Error bars for computed eigenvalues, from a second solve with noise added.
//!
//! The noise is many times the rounding error. Let the polynomial p have the computed eigenvalues
//! as its roots, and q those found with noise. Call a point trusted if |q/p − 1| < ½ there: the
//! true characteristic polynomial is then closer still to p. So by Rouché's theorem a circle of
//! trusted points holds as many true eigenvalues as computed ones. Unlike a condition number, this
//! holds for defective eigenvalues too.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::{
    Report,
    balance::{Balanced, optimal, osborne, scaled},
    block::{distance_to, radius},
    components::diagonal_blocks,
    eigenvalues, qr,
};
use crate::{
    error::Error,
    matrix::{Matrix, Random},
};

/// The noise in each entry, in units of √n·ε·‖A‖.
const NOISE: f64 = 32.0;
/// Real noise may by chance leave a real eigenvalue where it was, in about one case in 30n. Complex
/// noise hardly ever does, but takes three times as long.
const MAX_SIZE_FOR_COMPLEX_NOISE: usize = 200;
/// The first radius to try, as a multiple of how far the noise moved the eigenvalue. Around an
/// isolated eigenvalue, points are trusted from twice that distance on.
const FIRST_RADIUS: f64 = 2.5;
const RADIUS_STEP: f64 = 1.5;
const POINTS_ON_CIRCLE: u32 = 8;
/// If all errors are below this fraction of the spectral radius, no second scaling is tried.
const SMALL_ERROR: f64 = 1e-7;

/// A computed eigenvalue, and how far it may be from a true one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    /// The eigenvalue as computed.
    pub value: Complex64,
    /// The radius of a disc about it that holds a true eigenvalue. It is 0 where the value is exact.
    pub error: f64,
}

/// Returns the values of [`eigenvalues`], in the same order, each with an error bar. Together the
/// discs hold the whole spectrum.
///
/// ```
/// use bethe_spectra::{Entry, Matrix, eigenvalues_with_errors};
///
/// // A defective double eigenvalue 1, of which rounding leaves only half the digits.
/// let entries = [(0, 0, 2.0), (0, 1, -1.0), (1, 0, 1.0)];
/// let entries = entries.map(|(row, col, x): (u32, u32, f64)| Entry { row, col, value: x.into() });
/// for found in eigenvalues_with_errors(&Matrix::new(2, entries.to_vec())?)? {
///     assert!((found.value - 1.0).norm() <= found.error);
///     assert!((1e-8..1e-5).contains(&found.error));
/// }
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Each strongly connected component is solved again with noise added. The bars are cautious
/// estimates rather than proofs, and are often a thousand times the true error.
///
/// # Errors
/// As for [`eigenvalues`].
pub fn eigenvalues_with_errors(matrix: &Matrix) -> Result<Vec<Estimate>, Error> {
    let values = eigenvalues(matrix)?;
    let mut estimates = Vec::with_capacity(values.len());
    for block in diagonal_blocks(matrix, &matrix.components())? {
        let own = &values[estimates.len()..][..block.n()];
        estimates.extend(Spectrum::of(&block, own, &|_| {})?.estimates);
    }
    Ok(estimates)
}

/// All the eigenvalues of one strongly connected block.
pub(crate) struct Spectrum {
    pub(crate) estimates: Vec<Estimate>,
    /// An upper bound on the real parts. It is found along rays, since the discs around a long,
    /// thin cluster reach much farther.
    pub(crate) max_real_part: f64,
    /// An upper bound on the moduli, found in the same way.
    pub(crate) max_modulus: f64,
}

impl Spectrum {
    pub(crate) fn of(block: &Matrix, values: &[Complex64], report: Report) -> Result<Self, Error> {
        if block.n() == 1 {
            return Ok(Self::with_error(values, 0.0));
        }
        let usual = osborne(block);
        if block.is_hermitian() {
            let Balanced { matrix, unit } = scaled(block, &usual)?;
            return Ok(Self::with_error(values, noise_level(&matrix) * unit));
        }
        let under_scaling = |exponents: &[i32]| {
            Ok(Self::by_perturbation(&scaled(block, exponents)?, values, report))
        };
        let Some(best) = optimal(block, &usual) else { return under_scaling(&usual) };
        let first = under_scaling(&best)?;
        let small = SMALL_ERROR * radius(values);
        if first.estimates.iter().all(|estimate| estimate.error <= small) {
            return Ok(first);
        }
        Ok(first.tightened_by(under_scaling(&usual)?))
    }

    fn with_error(values: &[Complex64], error: f64) -> Self {
        Self {
            estimates: values.iter().map(|&value| Estimate { value, error }).collect(),
            max_real_part: values.iter().map(|value| value.re).fold(f64::MIN, f64::max) + error,
            max_modulus: radius(values) + error,
        }
    }

    fn by_perturbation(
        Balanced { matrix, unit }: &Balanced,
        values: &[Complex64],
        report: Report,
    ) -> Self {
        let perturbation =
            Perturbation::new(matrix, values.iter().map(|value| value / unit).collect(), report);
        let circle: Vec<_> = (0..POINTS_ON_CIRCLE)
            .map(|point| Complex64::cis(TAU * f64::from(point) / f64::from(POINTS_ON_CIRCLE)))
            .collect();
        let mut spectrum =
            Self { estimates: Vec::new(), max_real_part: f64::MIN, max_modulus: 0.0 };
        for &value in values {
            let trusted_distance = |directions: &[Complex64]| {
                perturbation.trusted_distance(value / unit, directions) * unit
            };
            let error = trusted_distance(&circle);
            let ray = |direction: Complex64| {
                trusted_distance(&[direction, direction * RADIUS_STEP]).min(error)
            };
            if value.re + error > spectrum.max_real_part {
                spectrum.max_real_part = spectrum.max_real_part.max(value.re + ray(Complex64::ONE));
            }
            if value.norm() + error > spectrum.max_modulus {
                let outward = ray(Complex64::cis(value.arg()));
                spectrum.max_modulus = spectrum.max_modulus.max(value.norm() + outward);
            }
            spectrum.estimates.push(Estimate { value, error });
        }
        spectrum
    }

    /// Keeps the tighter of each pair of bounds.
    fn tightened_by(mut self, other: Self) -> Self {
        for (own, other) in self.estimates.iter_mut().zip(other.estimates) {
            own.error = own.error.min(other.error);
        }
        self.max_real_part = self.max_real_part.min(other.max_real_part);
        self.max_modulus = self.max_modulus.min(other.max_modulus);
        self
    }
}

/// Returns a generous bound on the error of a perfectly conditioned eigenvalue.
pub(crate) fn noise_level(matrix: &Matrix) -> f64 {
    NOISE * (matrix.n() as f64).sqrt() * f64::EPSILON * matrix.largest_row_sum()
}

/// The roots of p and q.
struct Perturbation {
    computed: Vec<Complex64>,
    /// The roots of q. They are `None` if that solve did not converge, and then only `norm` bounds
    /// the errors.
    noisy: Option<Vec<Complex64>>,
    noise: f64,
    /// A norm of the matrix, which bounds the modulus of every eigenvalue.
    norm: f64,
}

impl Perturbation {
    fn new(matrix: &Matrix, computed: Vec<Complex64>, report: Report) -> Self {
        let (n, noise) = (matrix.n(), noise_level(matrix));
        let mut random = Random::new(0, 0);
        let mut stored = matrix.entries().iter().peekable();
        let entries = (0..n * n).map(|index| {
            let (row, col) = (index / n, index % n);
            let entry = stored.next_if(|entry| (entry.row, entry.col) == (row as u32, col as u32));
            let change =
                Complex64::new(random.uniform() - 0.5, random.uniform() - 0.5) * 2.0 * noise;
            (row, col, entry.map_or(change, |entry| entry.value + change))
        });
        let noisy = if matrix.is_real() && n > MAX_SIZE_FOR_COMPLEX_NOISE {
            qr::eigenvalues(n, entries.map(|(row, col, value)| (row, col, value.re)), report)
        } else {
            qr::eigenvalues(n, entries, report)
        };
        Self { computed, noisy, noise, norm: matrix.largest_row_sum() }
    }

    /// Returns the least distance from `value` at which the points in all the `directions` are
    /// trusted.
    fn trusted_distance(&self, value: Complex64, directions: &[Complex64]) -> f64 {
        let farthest = self.norm + value.norm();
        let Some(noisy) = &self.noisy else { return farthest };
        let is_trusted = |distance: f64| {
            let mut points = directions.iter().map(|direction| value + direction * distance);
            points.all(|point| (ratio_at(point, noisy, &self.computed) - 1.0).norm() < 0.5)
        };
        let first = self.noise.max(FIRST_RADIUS * distance_to(noisy, value));
        std::iter::successors(Some(first), |distance| Some(distance * RADIUS_STEP))
            .take_while(|&distance| distance < farthest)
            .find(|&distance| is_trusted(distance))
            .unwrap_or(farthest)
    }
}

/// Evaluates the ratio of the two monic polynomials with these roots, which are equal in number.
fn ratio_at(point: Complex64, numerator: &[Complex64], denominator: &[Complex64]) -> Complex64 {
    const RESCALE: f64 = 1e100;
    // The roots come in no matching order, so a partial product could overflow or underflow.
    let (mut ratio, mut exponent) = (Complex64::ONE, 0);
    for (above, below) in numerator.iter().zip(denominator) {
        ratio *= (point - above) / (point - below);
        if ratio.l1_norm() > RESCALE {
            ratio /= RESCALE;
            exponent += 1;
        } else if ratio.l1_norm() < RESCALE.recip() {
            ratio *= RESCALE;
            exponent -= 1;
        }
    }
    ratio * RESCALE.powi(exponent)
}
