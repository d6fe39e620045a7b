//! The eigenvector that grows most under an operator, by Arnoldi's method.
//!
//! The operator is a function of the matrix. Under exp(tA) the rightmost eigenvalue comes first,
//! however many others crowd the rim elsewhere: Meerbergen and Roose, IMA J. Numer. Anal. 16, 297 (1996).
//!
//! A small residual proves an eigenpair, but not that no other grows more. That comes from the random
//! start v. Let p have the Ritz values as its roots; then ‖p(F)v‖ is the product of the subdiagonal.
//! An eigenvalue μ with the unit left eigenvector y has |p(μ)|·|y·v| no greater than that, and y·v is
//! about 1/√n. So wherever p is large enough there is no eigenvalue, whether or not F is normal.

use std::f64::consts::TAU;

use bytemuck::cast_slice;
use num_complex::{Complex64, ComplexFloat};

use super::vectors::{dot, normalise, subtract};
use crate::solve::{
    eigen::qr::{self, Iterated},
    simd::lanes::{Lane, Scalar},
};

/// Of the leading Ritz vector under the operator, and then under the matrix itself.
const RITZ_TOLERANCE: f64 = 1e-10;
const RESIDUAL_TOLERANCE: f64 = 1e-8;
/// Of its usual share in an eigenvector, a random real start has less than this once in 10⁴ times,
/// and a complex one once in 10⁸.
pub(crate) const LEAST_SHARE: f64 = 1e-4;
/// An eigenvalue counts as dominant if no other can exceed its modulus by more than this share.
const MARGIN: f64 = 1e-5;
/// A new vector this short, against the image that it is left of, is only rounding.
const EXHAUSTED: f64 = 1e-14;
/// Evenly round a circle. p is least there opposite its roots, and those points are tried too.
const POINTS_ON_CIRCLE: u32 = 64;

/// A matrix with a spectrum of size about 1, and a function of it.
pub(crate) trait Filtered {
    /// What its vectors hold.
    type Scalar: Iterated;

    /// The function of the matrix, on a vector. None to give up.
    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>>;
    /// Takes out the eigenvectors that are not sought.
    fn clean(&self, vector: &mut [Lane]);
    /// The matrix itself, on a vector.
    fn times(&self, vector: &[Complex64]) -> Vec<Complex64>;
}

#[derive(Clone, Copy)]
pub(crate) enum Sought {
    /// The start must be random.
    Dominant,
    /// The eigenvalue of the function that is nearest to this.
    Nearest(Complex64),
}

/// The best that the method came to.
pub(crate) struct RitzPair {
    /// The Rayleigh quotient of the matrix.
    pub(crate) value: Complex64,
    /// The same for the function.
    pub(crate) filtered: Complex64,
    pub(crate) vector: Vec<Complex64>,
    /// Whether it passed the check of its residual.
    pub(crate) converged: bool,
    /// No eigenvalue of the function has a greater modulus.
    pub(crate) ceiling: f64,
}

impl RitzPair {
    pub(crate) fn is_dominant(&self) -> bool {
        self.converged && self.ceiling <= (1.0 + MARGIN) * self.filtered.norm()
    }
}

/// Each step keeps a vector. None if the operator gives up before there is anything to show.
pub(crate) fn arnoldi<Operator: Filtered>(
    operator: &Operator,
    start: Vec<Lane>,
    sought: Sought,
    max_steps: usize,
) -> Option<RitzPair> {
    let mut space = Space::new(operator, start);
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

/// A Krylov space.
struct Space<'a, Operator: Filtered> {
    operator: &'a Operator,
    basis: Vec<Vec<Lane>>,
    /// The Hessenberg matrix column by column, each with the entry under its diagonal.
    columns: Vec<Vec<Operator::Scalar>>,
    /// The least share that the first vector can be taken to have in any eigenvector.
    least_share: f64,
}

/// An eigenpair of the Hessenberg matrix.
struct Ritz {
    value: Complex64,
    coordinates: Vec<Complex64>,
    /// As a share of the value.
    residual: f64,
    all_values: Vec<Complex64>,
}

impl<'a, Operator: Filtered> Space<'a, Operator> {
    fn new(operator: &'a Operator, mut start: Vec<Lane>) -> Self {
        let n = start.len() * Operator::Scalar::PER_LANE;
        normalise(&mut start);
        operator.clean(&mut start);
        let least_share = LEAST_SHARE / (n as f64).sqrt() / normalise(&mut start);
        Self { operator, basis: vec![start], columns: Vec::new(), least_share }
    }

    /// Takes a step, unless the operator gives up or the space already holds all that it can.
    fn extend(&mut self) -> bool {
        let step = self.columns.len() + 1;
        let Some(mut next) = self.basis.get(step - 1).and_then(|last| self.operator.filter(last))
        else {
            return false;
        };
        let mut column = vec![Operator::Scalar::from(0.0); step];
        // Twice, since the first pass can cancel most of the vector.
        for index in (0..step).chain(0..step) {
            let share: Operator::Scalar = dot(&self.basis[index], &next);
            subtract([&mut next], [&self.basis[index]], [[share]]);
            column[index] = column[index] + share;
        }
        let rounding = EXHAUSTED * column.iter().map(|share| share.abs()).fold(0.0, f64::max);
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

    fn ritz(&self, sought: Sought) -> Option<Ritz> {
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
        // From the last row up, which is the way that a converged vector grows.
        let mut coordinates = vec![Complex64::ONE; size];
        for row in (1..size).rev() {
            let known: Complex64 = (row..size).map(|col| at(row, col) * coordinates[col]).sum();
            coordinates[row - 1] = (value * coordinates[row] - known) / at(row, row - 1).re;
            let shrink = coordinates[row - 1].norm().max(1.0);
            coordinates[row - 1..].iter_mut().for_each(|entry| *entry /= shrink);
        }
        Some(Ritz {
            value: value * unit,
            residual: at(size, size - 1).re * coordinates[size - 1].norm() / value.norm(),
            coordinates,
            all_values: values.into_iter().map(|value| value * unit).collect(),
        })
    }

    /// The Ritz vector in full, checked against the matrix itself.
    fn pair(&self, ritz: &Ritz, sought: Sought) -> RitzPair {
        let entries = |index: usize| cast_slice::<_, Operator::Scalar>(&self.basis[index]).iter();
        let mut vector = vec![Complex64::ZERO; entries(0).len()];
        for (index, share) in ritz.coordinates.iter().enumerate() {
            for (sum, entry) in vector.iter_mut().zip(entries(index)) {
                *sum += share * entry.to_complex();
            }
        }
        let image = self.operator.times(&vector);
        let pairs = || vector.iter().zip(&image);
        let size: f64 = vector.iter().map(Complex64::norm_sqr).sum();
        let value = pairs().map(|(entry, image)| entry.conj() * image).sum::<Complex64>() / size;
        let miss: f64 = pairs().map(|(entry, image)| (image - value * entry).norm_sqr()).sum();
        let ceiling = match sought {
            Sought::Dominant => self.ceiling(ritz),
            Sought::Nearest(_) => f64::INFINITY,
        };
        let converged = (miss / size).sqrt() <= RESIDUAL_TOLERANCE;
        RitzPair { value, filtered: ritz.value, vector, converged, ceiling }
    }

    /// The radius of a circle round all the Ritz values, on which p is too large for an eigenvalue.
    fn ceiling(&self, ritz: &Ritz) -> f64 {
        let subdiagonal = self.columns.iter().filter_map(|column| column.last());
        let needed = subdiagonal.map(|entry| entry.abs().ln()).sum::<f64>() - self.least_share.ln();
        let even = (0..POINTS_ON_CIRCLE).map(|i| TAU * f64::from(i) / f64::from(POINTS_ON_CIRCLE));
        let angles = ritz.all_values.iter().map(|value| value.arg()).chain(even);
        let is_clear = |radius: f64| {
            angles.clone().map(|angle| Complex64::from_polar(radius, angle)).all(|point| {
                ritz.all_values.iter().map(|root| (point - root).norm().ln()).sum::<f64>() >= needed
            })
        };
        let excesses = (0..60).map(|doublings| 1e-10 * 2f64.powi(doublings));
        let mut radii = excesses.map(|excess| ritz.value.norm() * (1.0 + excess));
        radii.find(|&radius| is_clear(radius)).unwrap_or(f64::INFINITY)
    }
}
