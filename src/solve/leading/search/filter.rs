//! The polynomial filter on which Arnoldi's method runs. It maps the leading eigenvalue of a matrix
//! to the one of largest modulus.
//!
//! With B = (A − centre)/radius, it is a power of B for the largest eigenvalue, and the Taylor
//! series of exp(t(B − 1)) for the rightmost.

use std::{cell::Cell, f64::consts::LN_2};

use bytemuck::{cast, cast_slice};
use num_complex::Complex64;

use crate::{
    matrix::{Entry, Matrix},
    solve::{
        krylov::{
            arnoldi::Filtered,
            exponential::Exponential,
            vectors::{dot, length, normalise, subtract},
        },
        leading::{order::Order, work::Work},
        simd::lanes::{Lane, Scalar},
    },
};

/// The exponential is applied in steps of this t. Longer ones need fewer products, but lose a
/// factor of e²ᵗ to cancellation.
const TIME_STEP: f64 = 8.0;
/// The number of products in one such step.
const TIME_STEP_DEGREE: usize = 30;
/// A bound on the series' truncation error in the unit disc, relative to its largest value there.
const SERIES_TAIL: f64 = 1e-9;
/// The number of products from which the spectral radius is estimated.
const RADIUS_PRODUCTS: usize = 60;
/// The safety factor on that estimate.
const RADIUS_MARGIN: f64 = 1.1;
/// The least radius, relative to the largest entry. Deflation may leave nothing of a matrix of low
/// rank.
const MIN_RADIUS: f64 = 1e-3;
/// This many products cannot take a vector of length 1 out of the range of a double.
const PRODUCTS_PER_RESCALING: usize = 16;

/// An oblique projection that removes one eigenvector from any vector, and leaves the coefficients
/// of all the others unchanged.
pub(super) struct Deflation {
    pub(super) eigenvector: Vec<Lane>,
    /// The dual vector, whose inner product with a vector is the eigenvector's coefficient in it.
    pub(super) dual: Vec<Lane>,
}

/// The filter's degree and scale. A higher degree favours the leading eigenvector more strongly.
#[derive(Clone, Copy)]
pub(super) struct Polynomial {
    /// Roughly the number of products in one application.
    pub(super) degree: usize,
    /// The filter is divided by 2 to this power, which its first application chooses. Undivided, a
    /// filter of high degree shrinks every vector to 0 if the spectrum is taller than it is wide.
    exponent: Option<i32>,
}

impl Polynomial {
    pub(super) fn of_degree(degree: usize) -> Self {
        Self { degree, exponent: None }
    }

    fn time_steps(self) -> usize {
        self.degree.div_ceil(TIME_STEP_DEGREE)
    }
}

/// A power or the exponential of (A − centre)/radius, with the eigenvectors found so far deflated.
pub(super) struct Filter<'a> {
    rows: Vec<&'a [Entry]>,
    is_real: bool,
    visits_per_product: f64,
    order: Order,
    work: &'a Work<'a>,
    /// Whether the filter keeps running past the limit of `work`.
    pub(super) may_overrun: bool,
    pub(super) deflations: Vec<Deflation>,
    /// The centre and radius of a disc that is estimated to hold the undeflated spectrum.
    centre: f64,
    pub(super) radius: f64,
    pub(super) polynomial: Cell<Polynomial>,
}

impl<'a> Filter<'a> {
    pub(super) fn new(matrix: &'a Matrix, order: Order, work: &'a Work<'a>) -> Self {
        let nodes = || 0..matrix.n() as u32;
        // A generator's spectrum lies all to one side of 0, as its diagonal does.
        let diagonal = || nodes().map(|node| matrix.get(node, node).re);
        let middle =
            (diagonal().fold(f64::MAX, f64::min) + diagonal().fold(f64::MIN, f64::max)) / 2.0;
        Self {
            rows: nodes().map(|node| matrix.row(node)).collect(),
            is_real: matrix.is_real(),
            visits_per_product: (matrix.entries().len() + 2 * matrix.n()) as f64,
            order,
            work,
            may_overrun: false,
            deflations: Vec::new(),
            centre: if order == Order::RealPart { middle } else { 0.0 },
            radius: 1.0,
            polynomial: Cell::new(Polynomial::of_degree(1)),
        }
    }

    /// Estimates the radius by the power method, as the mean factor by which a vector grows over
    /// the later half of many products.
    pub(super) fn estimate_radius(&mut self, mut vector: Vec<Lane>) {
        self.radius = 1.0;
        let mut image = vector.clone();
        let logarithms = (0..RADIUS_PRODUCTS).map(|_| {
            self.multiply(&vector, &mut image);
            std::mem::swap(&mut vector, &mut image);
            normalise(&mut vector).ln()
        });
        let later = RADIUS_PRODUCTS / 2;
        let growth = (logarithms.skip(RADIUS_PRODUCTS - later).sum::<f64>() / later as f64).exp();
        self.radius = (RADIUS_MARGIN * growth).max(MIN_RADIUS);
    }

    /// Converts an eigenvalue of (A − centre)/radius to one of A.
    pub(super) fn unscaled(&self, value: Complex64) -> Complex64 {
        value * self.radius + self.centre
    }

    /// Converts an upper bound on the moduli of the filter's eigenvalues to one on the real parts,
    /// or the moduli, of the matrix's.
    pub(super) fn bound_from_modulus(&self, modulus: f64) -> f64 {
        let polynomial = self.polynomial.get();
        let logarithm = modulus.ln() + f64::from(polynomial.exponent.unwrap_or(0)) * LN_2;
        let scaled = match self.order {
            Order::Modulus => (logarithm / polynomial.degree as f64).exp(),
            Order::RealPart => {
                let one_step = (logarithm / polynomial.time_steps() as f64).exp();
                1.0 + (one_step + SERIES_TAIL).ln() / TIME_STEP
            }
        };
        self.unscaled(scaled.into()).re
    }

    fn multiply(&self, vector: &[Lane], image: &mut [Lane]) {
        if self.is_real {
            self.multiply_as::<f64>(vector, image);
        } else {
            self.multiply_as::<Complex64>(vector, image);
        }
        self.clean(image);
        let Work { done, report, .. } = self.work;
        done.set(done.get() + self.visits_per_product);
        report(done.get());
    }

    #[inline(never)]
    fn multiply_as<T: Scalar>(&self, vector: &[Lane], image: &mut [Lane]) {
        let (shift, inverse_radius) = (Lane::splat(-self.centre), Lane::splat(self.radius.recip()));
        for ((row, &own), image) in self.rows.iter().zip(vector).zip(image) {
            let term = |entry: &Entry| {
                T::times(vector[entry.col as usize], T::from_complex(entry.value).factor())
            };
            *image = row.iter().fold(own * shift, |sum, entry| sum + term(entry)) * inverse_radius;
        }
    }
}

impl Filtered for Filter<'_> {
    type Scalar = Complex64;

    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>> {
        let polynomial = self.polynomial.get();
        let needed = self.work.done.get() + polynomial.degree as f64 * self.visits_per_product;
        if needed > self.work.limit && !self.may_overrun {
            return None;
        }
        let (mut vector, mut exponent) = (vector.to_vec(), 0);
        if self.order == Order::Modulus {
            let mut image = vector.clone();
            for remaining in (0..polynomial.degree).rev() {
                self.multiply(&vector, &mut image);
                std::mem::swap(&mut vector, &mut image);
                if remaining % PRODUCTS_PER_RESCALING == 0 {
                    exponent += rescale(&mut vector);
                }
            }
        } else {
            let exponential = Exponential::new(0.0, TIME_STEP);
            for _ in 0..polynomial.time_steps() {
                vector = exponential.apply(&vector, |from, to| self.multiply(from, to), |_| {});
                exponent += rescale(&mut vector);
            }
        }
        let divisor = polynomial.exponent.unwrap_or(exponent);
        self.polynomial.set(Polynomial { exponent: Some(divisor), ..polynomial });
        multiply_by_power_of_two(&mut vector, exponent - divisor);
        Some(vector)
    }

    fn clean(&self, vector: &mut [Lane]) {
        for Deflation { eigenvector, dual } in &self.deflations {
            let coefficient: Complex64 = dot(dual, vector);
            subtract([&mut *vector], [eigenvector], [[coefficient]]);
        }
    }

    fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let vector: Vec<Lane> = vector.iter().copied().map(cast).collect();
        let mut image = vector.clone();
        self.multiply(&vector, &mut image);
        cast_slice(&image).to_vec()
    }
}

/// Divides a vector by the power of two that brings its length near 1, and returns the exponent.
fn rescale(vector: &mut [Lane]) -> i32 {
    let length = length(vector);
    let exponent = if length.is_normal() { libm::ilogb(length) } else { 0 };
    multiply_by_power_of_two(vector, -exponent);
    exponent
}

fn multiply_by_power_of_two(vector: &mut [Lane], exponent: i32) {
    let factor = Lane::splat(libm::scalbn(1.0, exponent));
    vector.iter_mut().for_each(|lane| *lane *= factor);
}
