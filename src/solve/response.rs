//! The response of a small graph to driving its first node: x = (λ − A)⁻¹e₀.
//!
//! x is a ratio of polynomials in λ, whose coefficients come from the recurrence of Faddeev and
//! LeVerrier. A map of the plane then needs no solve for each point. It is accurate for a few rows only.

use num_complex::Complex64;

use crate::matrix::small::SmallMatrix;

/// The determinant is kept at least this large, so that the response is finite at an eigenvalue.
/// The matrix is in units of its largest entry.
const MIN_DETERMINANT: f64 = 1e-9;

pub(crate) struct Response {
    /// The largest entry, by which the matrix is divided.
    pub(crate) unit: f64,
    /// The coefficients of each node's numerator, from the highest power down.
    numerators: Vec<Vec<Complex64>>,
    /// The coefficients of det(λ − A), in the same order.
    determinant: Vec<Complex64>,
}

fn evaluate(coefficients: &[Complex64], at: Complex64) -> Complex64 {
    coefficients.iter().fold(Complex64::ZERO, |sum, coefficient| sum * at + coefficient)
}

impl Response {
    pub(crate) fn of(matrix: &SmallMatrix) -> Self {
        let n = matrix.n();
        let largest = matrix.entries().map(|entry| entry.2.norm()).fold(0.0, f64::max);
        let unit = if largest > 0.0 { largest } else { 1.0 };
        let (mut numerators, mut determinant) = (vec![Vec::new(); n], vec![Complex64::ONE]);
        let mut adjugate = vec![vec![Complex64::ZERO; n]; n];
        for order in 1..=n {
            for (node, row) in adjugate.iter_mut().enumerate() {
                row[node] += determinant[order - 1];
                numerators[node].push(row[0]);
            }
            let mut product = vec![vec![Complex64::ZERO; n]; n];
            for (row, inner, value) in matrix.entries() {
                for (sum, factor) in product[row].iter_mut().zip(&adjugate[inner]) {
                    *sum += value / unit * factor;
                }
            }
            let trace: Complex64 = (0..n).map(|node| product[node][node]).sum();
            determinant.push(-trace / order as f64);
            adjugate = product;
        }
        Self { unit, numerators, determinant }
    }

    fn components(&self, lambda: Complex64) -> impl Iterator<Item = Complex64> {
        let at = lambda / self.unit;
        let determinant = evaluate(&self.determinant, at);
        let determinant = if determinant.l1_norm() > MIN_DETERMINANT {
            determinant
        } else {
            MIN_DETERMINANT.into()
        };
        let factor = determinant.inv() / self.unit;
        self.numerators.iter().map(move |numerator| evaluate(numerator, at) * factor)
    }

    pub(crate) fn at(&self, lambda: Complex64) -> Vec<Complex64> {
        self.components(lambda).collect()
    }

    /// Returns the Euclidean norm of x.
    pub(crate) fn size_at(&self, lambda: Complex64) -> f64 {
        self.components(lambda).map(Complex64::norm).fold(0.0, f64::hypot)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{eigenvalues, law::Params};

    #[test]
    fn the_response_solves_its_equation_and_peaks_at_every_eigenvalue() {
        for (p_plus, p_minus, phase) in [(1.0, 0.3, 0.0), (1.0, 0.0, 0.0), (2e5, 1e5, 1.0)] {
            let params = Params::new(2, p_plus, p_minus).unwrap().with_phases(0.0, phase).unwrap();
            let small = SmallMatrix::shaken(&params);
            let (matrix, response) = (small.sparse().unwrap(), Response::of(&small));
            let at = Complex64::new(0.7, -0.2) * p_plus;
            let x = response.at(at);
            for (node, image) in matrix.times(&x).into_iter().enumerate() {
                assert!((at * x[node] - image - f64::from(node == 0)).norm() < 1e-12);
            }
            for value in eigenvalues(&matrix).unwrap() {
                let size = |distance: f64| response.size_at(value + distance * p_plus);
                assert!(size(1e-3) > 50.0 * size(0.2) && size(0.0).is_finite());
            }
        }
    }
}
