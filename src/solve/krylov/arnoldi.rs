//! The dominant eigenpair of an operator F by Arnoldi's method, with a probabilistic bound on all
//! its other eigenvalues.
//!
//! F is a filter: a function of the matrix A. Under exp(tA) the rightmost eigenvalue is dominant,
//! however many others have a greater modulus: Meerbergen and Roose, IMA J. Numer. Anal. 16, 297
//! (1996).
//!
//! A small residual shows that some eigenpair was found, but not that it is dominant. The bound for
//! that comes from the random unit start vector v. Let p be the monic polynomial whose roots are
//! the Ritz values; then ‖p(F)v‖ is the product of the Hessenberg matrix's subdiagonal. An
//! eigenvalue μ with the unit left eigenvector y has |p(μ)|·|y·v| ≤ ‖p(F)v‖, and the overlap |y·v|
//! is about 1/√n. So unless the overlap is unusually small, there is no eigenvalue where |p| is
//! large, whether or not F is normal.

use std::f64::consts::TAU;

use bytemuck::cast_slice;
use num_complex::{Complex64, ComplexFloat};

use super::vectors::{dot, normalise, subtract};
use crate::solve::{
    eigen::qr::{self, Iterated},
    simd::lanes::{Lane, Scalar},
};

/// The relative residual under the filter at which a Ritz vector is formed and checked.
const RITZ_TOLERANCE: f64 = 1e-10;
/// The residual under the matrix itself at which that vector has converged.
const RESIDUAL_TOLERANCE: f64 = 1e-8;
/// The least overlap of the start vector with an eigenvector that is assumed, relative to the usual
/// 1/√n. A random real vector has less once in 10⁴ times, and a complex one once in 10⁸.
pub(crate) const MIN_OVERLAP: f64 = 1e-4;
/// An eigenvalue counts as dominant if no other can exceed its modulus by more than this fraction.
const DOMINANCE_MARGIN: f64 = 1e-5;
/// A vector that orthogonalisation shrinks by this factor is only rounding: the space is invariant.
const BREAKDOWN_TOLERANCE: f64 = 1e-14;
/// The number of evenly spaced points at which |p| is tested on a circle. It dips at the angles of
/// its roots, so those are tested too.
const POINTS_ON_CIRCLE: u32 = 64;

/// A matrix whose spectral radius is about 1, with a filter: a function of that matrix.
pub(crate) trait Filtered {
    /// The type of the vectors' entries, real or complex.
    type Scalar: Iterated;

    /// Applies the filter to a vector. Returns `None` to end the iteration.
    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>>;
    /// Deflates a vector: projects out the eigenvectors that are not wanted.
    fn clean(&self, vector: &mut [Lane]);
    /// Multiplies a vector by the matrix itself.
    fn times(&self, vector: &[Complex64]) -> Vec<Complex64>;
}

/// Which eigenvalue of the filter is wanted.
#[derive(Clone, Copy)]
pub(crate) enum Sought {
    /// The eigenvalue of largest modulus. The start vector must be random.
    Dominant,
    /// The eigenvalue that is nearest to this value.
    Nearest(Complex64),
}

/// The best approximate eigenpair that a run found.
pub(crate) struct RitzPair {
    /// The Rayleigh quotient of the matrix.
    pub(crate) value: Complex64,
    /// The Ritz value of the filter.
    pub(crate) filtered: Complex64,
    pub(crate) vector: Vec<Complex64>,
    /// Whether the residual under the matrix is within the tolerance.
    pub(crate) converged: bool,
    /// A probabilistic bound on the moduli of the filter's eigenvalues. It is infinite unless the
    /// dominant one was wanted.
    pub(crate) upper_bound: f64,
}

impl RitzPair {
    pub(crate) fn is_dominant(&self) -> bool {
        self.converged && self.upper_bound <= (1.0 + DOMINANCE_MARGIN) * self.filtered.norm()
    }
}

/// Runs Arnoldi's method without restarts, so each step stores a vector. Returns `None` if the
/// filter gives up at once, or if the Ritz values cannot be found.
pub(crate) fn arnoldi<Operator: Filtered>(
    operator: &Operator,
    start: Vec<Lane>,
    sought: Sought,
    max_steps: usize,
) -> Option<RitzPair> {
    let mut space = KrylovSpace::new(operator, start);
    while space.columns.len() < max_steps && space.extend() {
        let Some(ritz) = space.ritz(sought).filter(|ritz| ritz.residual <= RITZ_TOLERANCE) else {
            continue;
        };
        let pair = space.pair(&ritz, sought);
        if pair.is_dominant() || (pair.converged && matches!(sought, Sought::Nearest(_))) {
            return Some(pair);
        }
    }
    Some(space.pair(&space.ritz(sought)?, sought))
}

/// An orthonormal basis of a Krylov space, and the projection of the filter onto it.
struct KrylovSpace<'a, Operator: Filtered> {
    operator: &'a Operator,
    basis: Vec<Vec<Lane>>,
    /// The Hessenberg matrix column by column, each with the entry under its diagonal.
    columns: Vec<Vec<Operator::Scalar>>,
    /// The least overlap with any eigenvector that the first basis vector is assumed to have.
    min_overlap: f64,
}

/// An eigenpair of the Hessenberg matrix.
struct HessenbergPair {
    value: Complex64,
    coordinates: Vec<Complex64>,
    /// The residual under the filter, relative to `value`.
    residual: f64,
    all_values: Vec<Complex64>,
}

impl<'a, Operator: Filtered> KrylovSpace<'a, Operator> {
    fn new(operator: &'a Operator, mut start: Vec<Lane>) -> Self {
        let n = start.len() * Operator::Scalar::PER_LANE;
        normalise(&mut start);
        operator.clean(&mut start);
        let min_overlap = MIN_OVERLAP / (n as f64).sqrt() / normalise(&mut start);
        Self { operator, basis: vec![start], columns: Vec::new(), min_overlap }
    }

    /// Adds a column to the Hessenberg matrix. Returns false if the filter gives up or the space is
    /// invariant.
    fn extend(&mut self) -> bool {
        let step = self.columns.len() + 1;
        let Some(mut next) = self.basis.get(step - 1).and_then(|last| self.operator.filter(last))
        else {
            return false;
        };
        let mut column = vec![Operator::Scalar::from(0.0); step];
        // Gram–Schmidt runs twice, since the first pass can cancel most of the vector.
        for index in (0..step).chain(0..step) {
            let coefficient: Operator::Scalar = dot(&self.basis[index], &next);
            subtract([&mut next], [&self.basis[index]], [[coefficient]]);
            column[index] = column[index] + coefficient;
        }
        let rounding = BREAKDOWN_TOLERANCE
            * column.iter().map(|coefficient| coefficient.abs()).fold(0.0, f64::max);
        let length = normalise(&mut next);
        if !length.is_finite() || !length.max(rounding).is_normal() {
            return false;
        }
        column.push(length.max(rounding).into());
        self.columns.push(column);
        if length > rounding {
            self.operator.clean(&mut next);
            self.basis.push(next);
        }
        true
    }

    fn ritz(&self, sought: Sought) -> Option<HessenbergPair> {
        let (columns, size) = (&self.columns, self.columns.len());
        let unit = columns.iter().flatten().map(|entry| entry.abs()).reduce(f64::max)?;
        let entries = columns.iter().enumerate().flat_map(|(col, column)| {
            column.iter().take(size).enumerate().map(move |(row, &entry)| (row, col, entry / unit))
        });
        let values = qr::eigenvalues(size, entries, &|_| {})?;
        let merit = |value: &Complex64| match sought {
            Sought::Dominant => value.norm(),
            Sought::Nearest(target) => -(value - target / unit).norm(),
        };
        let value = *values.iter().max_by(|a, b| merit(a).total_cmp(&merit(b)))?;
        let at = |row: usize, col: usize| columns[col][row].to_complex() / unit;
        // The eigenvector is found from the last row up, which is stable because a converged one
        // grows in that direction.
        let mut coordinates = vec![Complex64::ONE; size];
        for row in (1..size).rev() {
            let known: Complex64 = (row..size).map(|col| at(row, col) * coordinates[col]).sum();
            coordinates[row - 1] = (value * coordinates[row] - known) / at(row, row - 1).re;
            let divisor = coordinates[row - 1].norm().max(1.0);
            coordinates[row - 1..].iter_mut().for_each(|entry| *entry /= divisor);
        }
        Some(HessenbergPair {
            value: value * unit,
            residual: at(size, size - 1).re * coordinates[size - 1].norm() / value.norm(),
            coordinates,
            all_values: values.into_iter().map(|value| value * unit).collect(),
        })
    }

    /// Forms the Ritz vector, and checks it against the matrix itself.
    fn pair(&self, ritz: &HessenbergPair, sought: Sought) -> RitzPair {
        let entries = |index: usize| cast_slice::<_, Operator::Scalar>(&self.basis[index]).iter();
        let mut vector = vec![Complex64::ZERO; entries(0).len()];
        for (index, coefficient) in ritz.coordinates.iter().enumerate() {
            for (sum, entry) in vector.iter_mut().zip(entries(index)) {
                *sum += coefficient * entry.to_complex();
            }
        }
        let image = self.operator.times(&vector);
        let pairs = || vector.iter().zip(&image);
        let size: f64 = vector.iter().map(Complex64::norm_sqr).sum();
        let value = pairs().map(|(entry, image)| entry.conj() * image).sum::<Complex64>() / size;
        let squared_residual: f64 =
            pairs().map(|(entry, image)| (image - value * entry).norm_sqr()).sum();
        let upper_bound = match sought {
            Sought::Dominant => self.upper_bound(ritz),
            Sought::Nearest(_) => f64::INFINITY,
        };
        let converged = (squared_residual / size).sqrt() <= RESIDUAL_TOLERANCE;
        RitzPair { value, filtered: ritz.value, vector, converged, upper_bound }
    }

    /// Returns the radius of a circle round all the Ritz values, on which |p| is too large for an
    /// eigenvalue. Outside it |p| is larger still.
    fn upper_bound(&self, ritz: &HessenbergPair) -> f64 {
        let subdiagonal = self.columns.iter().filter_map(|column| column.last());
        let log_threshold =
            subdiagonal.map(|entry| entry.abs().ln()).sum::<f64>() - self.min_overlap.ln();
        let evenly_spaced =
            (0..POINTS_ON_CIRCLE).map(|i| TAU * f64::from(i) / f64::from(POINTS_ON_CIRCLE));
        let angles = ritz.all_values.iter().map(|value| value.arg()).chain(evenly_spaced);
        let excludes_eigenvalues = |radius: f64| {
            angles.clone().map(|angle| Complex64::from_polar(radius, angle)).all(|point| {
                ritz.all_values.iter().map(|root| (point - root).norm().ln()).sum::<f64>()
                    >= log_threshold
            })
        };
        let excesses = (0..60).map(|doublings| 1e-10 * 2f64.powi(doublings));
        let mut radii = excesses.map(|excess| ritz.value.norm() * (1.0 + excess));
        radii.find(|&radius| excludes_eigenvalues(radius)).unwrap_or(f64::INFINITY)
    }
}
