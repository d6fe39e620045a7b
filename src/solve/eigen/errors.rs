//! Error bars for computed eigenvalues, from a second solve with noise added.
//!
//! The noise is many times the rounding. Let p have the computed eigenvalues as its roots, and q those
//! with noise. Where q is within a half of p, the true characteristic polynomial is closer still. So by
//! Rouché's theorem a circle of such points holds as many true eigenvalues as computed ones. Unlike a
//! condition number, this holds for defective eigenvalues too.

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

/// The noise in each entry, as a multiple of √n times the rounding of the matrix's norm.
const NOISE: f64 = 32.0;
/// Real noise may by chance leave a real eigenvalue where it was, in about one case in 30n. Complex
/// noise hardly ever does, but takes three times as long.
const MAX_SIZE_FOR_COMPLEX_NOISE: usize = 200;
/// A lone eigenvalue that moved by 1 has q within a half of p from a distance of 2.
const FIRST_RADIUS: f64 = 2.5;
const RADIUS_STEP: f64 = 1.5;
const POINTS_ON_CIRCLE: u32 = 8;
/// Against the spectral radius, errors that another scaling need not be asked to improve on.
const SMALL_ERROR: f64 = 1e-7;

/// A computed eigenvalue, and how far it may be from a true one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    /// The eigenvalue as computed.
    pub value: Complex64,
    /// The radius of a disc about it that holds a true eigenvalue. It is 0 where the value is exact.
    pub error: f64,
}

/// The values of [`eigenvalues`], in the same order, each with an error bar. Together the discs
/// hold the whole spectrum.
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
    /// No real part is greater. A disc over a long, thin cloud reaches much farther.
    pub(crate) max_real_part: f64,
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
        let probed =
            |exponents: &[i32]| Ok(Self::probed(&scaled(block, exponents)?, values, report));
        let Some(best) = optimal(block, &usual) else { return probed(&usual) };
        let first = probed(&best)?;
        let small = SMALL_ERROR * radius(values);
        if first.estimates.iter().all(|estimate| estimate.error <= small) {
            return Ok(first);
        }
        Ok(first.narrowed_by(probed(&usual)?))
    }

    fn with_error(values: &[Complex64], error: f64) -> Self {
        Self {
            estimates: values.iter().map(|&value| Estimate { value, error }).collect(),
            max_real_part: values.iter().map(|value| value.re).fold(f64::MIN, f64::max) + error,
            max_modulus: radius(values) + error,
        }
    }

    fn probed(Balanced { matrix, unit }: &Balanced, values: &[Complex64], report: Report) -> Self {
        let probe = Probe::new(matrix, values.iter().map(|value| value / unit).collect(), report);
        let circle: Vec<_> = (0..POINTS_ON_CIRCLE)
            .map(|point| Complex64::cis(TAU * f64::from(point) / f64::from(POINTS_ON_CIRCLE)))
            .collect();
        let mut spectrum =
            Self { estimates: Vec::new(), max_real_part: f64::MIN, max_modulus: 0.0 };
        for &value in values {
            let reach = |directions: &[Complex64]| probe.reach(value / unit, directions) * unit;
            let error = reach(&circle);
            let ray =
                |direction: Complex64| reach(&[direction, direction * RADIUS_STEP]).min(error);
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

    fn narrowed_by(mut self, other: Self) -> Self {
        for (own, other) in self.estimates.iter_mut().zip(other.estimates) {
            own.error = own.error.min(other.error);
        }
        self.max_real_part = self.max_real_part.min(other.max_real_part);
        self.max_modulus = self.max_modulus.min(other.max_modulus);
        self
    }
}

/// The error of a perfectly conditioned eigenvalue, with room to spare.
pub(crate) fn noise_level(matrix: &Matrix) -> f64 {
    NOISE * (matrix.n() as f64).sqrt() * f64::EPSILON * matrix.largest_row_sum()
}

/// The roots of p and q.
struct Probe {
    plain: Vec<Complex64>,
    /// None if that solve stalled, and then nothing is known.
    noisy: Option<Vec<Complex64>>,
    noise: f64,
    /// No eigenvalue is farther than this from 0.
    norm: f64,
}

impl Probe {
    fn new(matrix: &Matrix, plain: Vec<Complex64>, report: Report) -> Self {
        let (n, noise) = (matrix.n(), noise_level(matrix));
        let mut random = Random::new(0, 0);
        let mut stored = matrix.entries().iter().peekable();
        let entries = (0..n * n).map(|place| {
            let (row, col) = (place / n, place % n);
            let entry = stored.next_if(|entry| (entry.row, entry.col) == (row as u32, col as u32));
            let kick = Complex64::new(random.uniform() - 0.5, random.uniform() - 0.5) * 2.0 * noise;
            (row, col, entry.map_or(kick, |entry| entry.value + kick))
        });
        let noisy = if matrix.is_real() && n > MAX_SIZE_FOR_COMPLEX_NOISE {
            qr::eigenvalues(n, entries.map(|(row, col, value)| (row, col, value.re)), report)
        } else {
            qr::eigenvalues(n, entries, report)
        };
        Self { plain, noisy, noise, norm: matrix.largest_row_sum() }
    }

    /// The least distance from a value at which p can be trusted, in each of the directions.
    fn reach(&self, value: Complex64, directions: &[Complex64]) -> f64 {
        let farthest = self.norm + value.norm();
        let Some(noisy) = &self.noisy else { return farthest };
        let is_trusted = |distance: f64| {
            let mut points = directions.iter().map(|direction| value + direction * distance);
            points.all(|point| (ratio_at(point, noisy, &self.plain) - 1.0).norm() < 0.5)
        };
        let first = self.noise.max(FIRST_RADIUS * distance_to(noisy, value));
        std::iter::successors(Some(first), |distance| Some(distance * RADIUS_STEP))
            .take_while(|&distance| distance < farthest)
            .find(|&distance| is_trusted(distance))
            .unwrap_or(farthest)
    }
}

/// The ratio of the polynomials that have these roots, of which there are equally many.
fn ratio_at(point: Complex64, above: &[Complex64], below: &[Complex64]) -> Complex64 {
    const STEP: f64 = 1e100;
    // The roots come in no matching order, so the product may stray far before it returns.
    let (mut ratio, mut steps) = (Complex64::ONE, 0);
    for (above, below) in above.iter().zip(below) {
        ratio *= (point - above) / (point - below);
        if ratio.l1_norm() > STEP {
            (ratio, steps) = (ratio / STEP, steps + 1);
        } else if ratio.l1_norm() < STEP.recip() {
            (ratio, steps) = (ratio * STEP, steps - 1);
        }
    }
    ratio * STEP.powi(steps)
}
