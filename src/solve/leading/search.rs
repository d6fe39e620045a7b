//! The leading eigenvalues of a matrix that is too large to diagonalise.
//!
//! They are found one at a time by Arnoldi's method, each with those before it projected out:
//! Saad, *Numerical Methods for Large Eigenvalue Problems*, section 4.2.

use std::cell::Cell;

use bytemuck::{cast, cast_slice, cast_slice_mut};
use num_complex::Complex64;

use super::extremes::{Extremes, Order};
use crate::{
    error::Error,
    matrix::Matrix,
    solve::{
        eigen::{
            Report,
            balance::{optimal, osborne, scaled},
            components::diagonal_blocks,
            eigenvalues,
        },
        krylov::{
            arnoldi::{Filtered, dominant},
            exponential::Exponential,
            vectors::{dot, noise, normalise, subtract},
        },
        simd::lanes::Lane,
    },
};

/// Components up to this size are diagonalised.
const MAX_DENSE_SIZE: usize = 600;
/// Each keeps a vector, so at the largest N these take 100 MB.
const MAX_STEPS: usize = 60;
/// Products with the matrix to a step. An eigenvalue in a crowd needs many, one that stands apart few.
/// They are primes, since an even power would make one eigenvalue of a bipartite graph's ±λ.
const DEGREES: [usize; 4] = [5, 41, 199, 997];
/// exp(tA) is taken in steps of this t, which loses at most e²ᵗ to cancellation.
const TIME_STEP: f64 = 4.0;
/// Products in one such step.
const TIME_STEP_DEGREE: usize = 22;
/// Products from which the radius of the remaining spectrum is estimated.
const RADIUS_PRODUCTS: usize = 60;
/// Visits to an entry or a node for each order: some tens of seconds.
const BUDGET: f64 = 8e9;

/// The two eigenvalues that lead in `order`, and the first in the other order. What does not
/// converge is left out, and so is any figure that depends on it.
pub(crate) fn leading(matrix: &Matrix, order: Order, report: Report) -> Result<Extremes, Error> {
    let blocks = diagonal_blocks(matrix, &matrix.components())?;
    let (small, large): (Vec<_>, Vec<_>) =
        blocks.iter().partition(|block| block.n() <= MAX_DENSE_SIZE);
    let mut known = Vec::new();
    for block in small {
        known.extend(eigenvalues(block)?);
    }
    let mut balanced = Vec::new();
    for block in large {
        let usual = osborne(block);
        balanced.push(scaled(block, &optimal(block, &usual).unwrap_or(usual))?);
    }
    let work = Work { done: Cell::new(0.0), report };
    let rank = |sought: Order| {
        let (mut values, mut sure) = (known.clone(), if sought == order { 2 } else { 1 });
        let limit = work.done.get() + BUDGET;
        for block in &balanced {
            let mut search = Search::new(&block.matrix, sought, &work, limit);
            let found: Vec<_> =
                std::iter::from_fn(|| search.next_eigenvalue()).take(sure).collect();
            sure = found.len();
            values.extend(found.into_iter().flatten().map(|value| value * block.unit));
        }
        sought.ranked(&values, matrix.is_real()).into_iter().take(sure).collect()
    };
    Ok(Extremes::of_ranked(rank(Order::Modulus), rank(Order::RealPart), order, matrix.is_real()))
}

struct Work<'a> {
    done: Cell<f64>,
    report: Report<'a>,
}

struct Search<'a> {
    matrix: &'a Matrix,
    order: Order,
    /// An orthonormal basis of the eigenvectors so far.
    found: Vec<Vec<Lane>>,
    /// A disc that about holds the rest of the spectrum.
    centre: Complex64,
    radius: f64,
    degree: usize,
    work: &'a Work<'a>,
    limit: f64,
}

impl<'a> Search<'a> {
    fn new(matrix: &'a Matrix, order: Order, work: &'a Work<'a>, limit: f64) -> Self {
        // A generator's spectrum lies all to one side of 0, as its diagonal does.
        let diagonal = || (0..matrix.n() as u32).map(|node| matrix.get(node, node).re);
        let middle =
            (diagonal().fold(f64::MAX, f64::min) + diagonal().fold(f64::MIN, f64::max)) / 2.0;
        let centre = if order == Order::RealPart { middle.into() } else { Complex64::ZERO };
        Self { matrix, order, found: Vec::new(), centre, radius: 1.0, degree: 1, work, limit }
    }

    /// With its mirror image, if the matrix is real.
    fn next_eigenvalue(&mut self) -> Option<Vec<Complex64>> {
        let start = noise(self.matrix.n(), self.found.len() as u32);
        self.radius = 1.0;
        self.radius = self.growth(start.clone());
        let pair = DEGREES.into_iter().find_map(|degree| {
            self.degree = degree;
            dominant(self, start.clone(), MAX_STEPS)
        })?;
        let value = pair.value * self.radius + self.centre;
        self.keep_out(pair.vector.iter().copied());
        if !self.matrix.is_real() {
            Some(vec![value])
        } else if value.im.abs() < 1e-6 * self.radius {
            Some(vec![value.re.into()])
        } else {
            self.keep_out(pair.vector.iter().map(Complex64::conj));
            Some(vec![value, value.conj()])
        }
    }

    fn keep_out(&mut self, vector: impl Iterator<Item = Complex64>) {
        let mut vector: Vec<Lane> = vector.map(cast).collect();
        self.clean(&mut vector);
        normalise(&mut vector);
        self.found.push(vector);
    }

    /// The mean factor by which a vector grows over the later half of many products.
    fn growth(&self, mut vector: Vec<Lane>) -> f64 {
        let mut image = vector.clone();
        let logarithms = (0..RADIUS_PRODUCTS).map(|_| {
            self.multiply(&vector, &mut image);
            std::mem::swap(&mut vector, &mut image);
            normalise(&mut vector).ln()
        });
        let skipped = RADIUS_PRODUCTS / 2;
        (logarithms.skip(skipped).sum::<f64>() / (RADIUS_PRODUCTS - skipped) as f64).exp()
    }

    /// By (A − centre)/radius, with the eigenvectors so far taken out.
    fn multiply(&self, vector: &[Lane], image: &mut [Lane]) {
        let (parts, sums) = (cast_slice::<_, Complex64>(vector), cast_slice_mut(image));
        self.matrix.multiply(parts, sums);
        let shrink = self.radius.recip();
        sums.iter_mut()
            .zip(parts)
            .for_each(|(sum, part)| *sum = (*sum - self.centre * part) * shrink);
        self.clean(image);
        let Work { done, report } = self.work;
        done.set(done.get() + (self.matrix.entries().len() + 2 * self.matrix.n()) as f64);
        report(done.get() / (2.0 * BUDGET));
    }
}

impl Filtered for Search<'_> {
    type Scalar = Complex64;

    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>> {
        let mut vector = vector.to_vec();
        if self.order == Order::Modulus {
            let mut image = vector.clone();
            for _ in 0..self.degree {
                self.multiply(&vector, &mut image);
                std::mem::swap(&mut vector, &mut image);
            }
        } else {
            let exponential = Exponential::new(0.0, TIME_STEP);
            for _ in 0..self.degree.div_ceil(TIME_STEP_DEGREE) {
                vector = exponential.apply(&vector, |from, to| self.multiply(from, to), |_| {});
            }
        }
        (self.work.done.get() < self.limit).then_some(vector)
    }

    fn clean(&self, vector: &mut [Lane]) {
        for found in &self.found {
            let share: Complex64 = dot(found, vector);
            subtract([&mut *vector], [found], [[share]]);
        }
    }

    fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let vector: Vec<Lane> = vector.iter().copied().map(cast).collect();
        let mut image = vector.clone();
        self.multiply(&vector, &mut image);
        cast_slice(&image).to_vec()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Entry,
        matrix::{ensemble::Ensemble, form::Form},
    };

    #[test]
    fn the_leading_eigenvalues_are_those_of_the_whole_spectrum() {
        let cases = [
            (1.0, Form::Given, Order::RealPart),
            (0.0, Form::Given, Order::RealPart),
            (-1.0, Form::Given, Order::RealPart),
            (1.0, Form::Generator, Order::RealPart),
            (1.0, Form::Normalised, Order::Modulus),
        ];
        for (seed, (mean, form, order)) in (1..).zip(cases) {
            let ensemble = Ensemble::Random { degree: 8.0, reciprocity: 0.3, mean, disorder: 0.5 };
            let matrix = form.of(ensemble.sample(700, seed).unwrap()).unwrap();
            let found = leading(&matrix, order, &|_| {}).unwrap();
            let all = Extremes::of(&eigenvalues(&matrix).unwrap(), order, true);
            let misses = [
                found.radius.unwrap() - all.radius.unwrap(),
                (found.rightmost.unwrap() - all.rightmost.unwrap()).norm(),
                found.gap.unwrap() - all.gap.unwrap(),
            ];
            assert!(misses.iter().all(|miss| miss.abs() < 1e-6), "case {seed}: {misses:?}");
        }
    }

    /// Unbalanced, it would show eigenvalues near 1.1, which it does not have.
    #[test]
    fn a_long_chain_with_drift_has_the_radius_of_its_symmetric_twin() {
        let hop = |row, col, value: f64| Entry { row, col, value: value.into() };
        let hops = (1..800).flat_map(|i| [hop(i - 1, i, 0.4), hop(i, i - 1, 0.7)]).collect();
        let found = leading(&Matrix::new(800, hops).unwrap(), Order::RealPart, &|_| {}).unwrap();
        let exact = 2.0 * 0.28f64.sqrt() * (std::f64::consts::PI / 801.0).cos();
        assert!((found.radius.unwrap() - exact).abs() < 1e-7);
    }
}
