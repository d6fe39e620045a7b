//! The function of a sparse matrix under which its leading eigenvector grows most.

use std::{cell::Cell, f64::consts::LN_2};

use bytemuck::{cast, cast_slice};
use num_complex::Complex64;

use crate::{
    matrix::{Entry, Matrix},
    solve::{
        eigen::Report,
        krylov::{
            arnoldi::Filtered,
            exponential::Exponential,
            vectors::{dot, length, normalise, subtract},
        },
        leading::order::Order,
        simd::lanes::{Lane, Scalar},
    },
};

/// exp(tA) is taken in steps of this t. Longer ones need fewer products, but lose e²ᵗ to cancellation.
const TIME_STEP: f64 = 8.0;
/// Products in one such step.
const TIME_STEP_DEGREE: usize = 30;
/// Within the unit disc, the terms that its series leaves out come to less than this of its largest value.
const SERIES_TAIL: f64 = 1e-9;
/// Products from which the radius of the spectrum is estimated, and the margin that is added.
const RADIUS_PRODUCTS: usize = 60;
const RADIUS_MARGIN: f64 = 1.1;
/// Against the largest entry. What is left of a matrix of low rank may be nothing at all.
const MIN_RADIUS: f64 = 1e-3;
/// So many products cannot take a vector of length 1 out of the range of a double.
const PRODUCTS_PER_RESCALING: usize = 16;

/// Counts visits to an entry or a node.
pub(crate) struct Work<'a> {
    pub(crate) done: Cell<f64>,
    pub(crate) limit: f64,
    /// Is told of the visits so far.
    pub(crate) report: Report<'a>,
}

impl Work<'_> {
    /// The same, but with at most so many more visits.
    pub(crate) fn limited_to(&self, visits: f64) -> Self {
        Self { done: self.done.clone(), limit: self.limit.min(self.done.get() + visits), ..*self }
    }
}

/// Takes an eigenvector out of any vector, and leaves its shares in all the others as they were.
pub(super) struct Projection {
    pub(super) along: Vec<Lane>,
    /// Its inner product with a vector is that vector's share.
    pub(super) measure: Vec<Lane>,
}

/// How strongly a filter favours the leading eigenvector.
#[derive(Clone, Copy)]
pub(super) struct Strength {
    /// About the products in one application.
    pub(super) degree: usize,
    /// The filter is divided by 2 to this power, which its first application chooses. Undivided, a
    /// filter of high degree shrinks every vector to 0 if the spectrum is taller than it is wide.
    exponent: Option<i32>,
}

impl Strength {
    pub(super) fn of_degree(degree: usize) -> Self {
        Self { degree, exponent: None }
    }

    fn time_steps(self) -> usize {
        self.degree.div_ceil(TIME_STEP_DEGREE)
    }
}

/// A power or the exponential of (A − centre)/radius, with some eigenvectors taken out.
pub(super) struct Filter<'a> {
    rows: Vec<&'a [Entry]>,
    is_real: bool,
    visits: f64,
    order: Order,
    work: &'a Work<'a>,
    /// Whether it goes on past the limit of that work.
    pub(super) may_overrun: bool,
    pub(super) projections: Vec<Projection>,
    /// A disc that holds the rest of the spectrum.
    centre: f64,
    pub(super) radius: f64,
    pub(super) strength: Cell<Strength>,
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
            visits: (matrix.entries().len() + 2 * matrix.n()) as f64,
            order,
            work,
            may_overrun: false,
            projections: Vec::new(),
            centre: if order == Order::RealPart { middle } else { 0.0 },
            radius: 1.0,
            strength: Cell::new(Strength::of_degree(1)),
        }
    }

    /// From the mean factor by which a vector grows, over the later half of many products.
    pub(super) fn fit_radius(&mut self, mut vector: Vec<Lane>) {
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

    /// From an eigenvalue of the shifted and shrunk matrix to one of the matrix.
    pub(super) fn restore(&self, value: Complex64) -> Complex64 {
        value * self.radius + self.centre
    }

    /// The greatest measure that an eigenvalue can have, if the filter's modulus there is at most this.
    pub(super) fn measure_at(&self, modulus: f64) -> f64 {
        let strength = self.strength.get();
        let logarithm = modulus.ln() + f64::from(strength.exponent.unwrap_or(0)) * LN_2;
        let shrunk = match self.order {
            Order::Modulus => (logarithm / strength.degree as f64).exp(),
            Order::RealPart => {
                let one_step = (logarithm / strength.time_steps() as f64).exp();
                1.0 + (one_step + SERIES_TAIL).ln() / TIME_STEP
            }
        };
        self.restore(shrunk.into()).re
    }

    fn multiply(&self, vector: &[Lane], image: &mut [Lane]) {
        if self.is_real {
            self.multiply_as::<f64>(vector, image);
        } else {
            self.multiply_as::<Complex64>(vector, image);
        }
        self.clean(image);
        let Work { done, report, .. } = self.work;
        done.set(done.get() + self.visits);
        report(done.get());
    }

    #[inline(never)]
    fn multiply_as<T: Scalar>(&self, vector: &[Lane], image: &mut [Lane]) {
        let (shift, shrink) = (Lane::splat(-self.centre), Lane::splat(self.radius.recip()));
        for ((row, &own), image) in self.rows.iter().zip(vector).zip(image) {
            let term = |entry: &Entry| {
                T::times(vector[entry.col as usize], T::from_complex(entry.value).factor())
            };
            *image = row.iter().fold(own * shift, |sum, entry| sum + term(entry)) * shrink;
        }
    }
}

impl Filtered for Filter<'_> {
    type Scalar = Complex64;

    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>> {
        let strength = self.strength.get();
        let needed = self.work.done.get() + strength.degree as f64 * self.visits;
        if needed > self.work.limit && !self.may_overrun {
            return None;
        }
        let (mut vector, mut exponent) = (vector.to_vec(), 0);
        if self.order == Order::Modulus {
            let mut image = vector.clone();
            for remaining in (0..strength.degree).rev() {
                self.multiply(&vector, &mut image);
                std::mem::swap(&mut vector, &mut image);
                if remaining % PRODUCTS_PER_RESCALING == 0 {
                    exponent += rescale(&mut vector);
                }
            }
        } else {
            let exponential = Exponential::new(0.0, TIME_STEP);
            for _ in 0..strength.time_steps() {
                vector = exponential.apply(&vector, |from, to| self.multiply(from, to), |_| {});
                exponent += rescale(&mut vector);
            }
        }
        let divisor = strength.exponent.unwrap_or(exponent);
        self.strength.set(Strength { exponent: Some(divisor), ..strength });
        multiply_by_power_of_two(&mut vector, exponent - divisor);
        Some(vector)
    }

    fn clean(&self, vector: &mut [Lane]) {
        for Projection { along, measure } in &self.projections {
            let share: Complex64 = dot(measure, vector);
            subtract([&mut *vector], [along], [[share]]);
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
