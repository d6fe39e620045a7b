//! The search for the leading eigenvalues of a large block, by Arnoldi's method with deflation:
//! Saad, *Numerical Methods for Large Eigenvalue Problems*, section 4.2.
//!
//! A [`Search`] is an iterator, and each round of it has three parts:
//!
//! 1. Arnoldi's method runs on a polynomial of the matrix (`filter.rs`). The degree rises until an
//!    eigenvalue has converged and the upper bound from `krylov/arnoldi.rs` shows that none lies
//!    beyond it, or until the degrees or the budget run out.
//! 2. A second run, on the transpose, gives the left eigenvector, and so the error.
//! 3. The eigenvector is deflated, so that the next round finds the next eigenvalue.

mod filter;

use bytemuck::cast;
use num_complex::Complex64;

use self::filter::{Deflation, Filter, Polynomial};
use super::{
    order::Order,
    quotient::{RayleighQuotient, bilinear_product},
    work::Work,
};
use crate::{
    matrix::Matrix,
    solve::{
        eigen::errors::Estimate,
        krylov::{
            arnoldi::{RitzPair, Sought, arnoldi},
            vectors::noise,
        },
        simd::lanes::Lane,
    },
};

/// The degrees of the filter, in the order in which they are tried. An isolated eigenvalue needs
/// only a low one. They are odd, since an even power would merge a bipartite graph's ±λ.
const DEGREES: [usize; 5] = [5, 59, 239, 997, 2999];
/// The largest error that is accepted, relative to the radius of the spectrum. With a larger
/// first-order error, the value may be no eigenvalue but only a point of the pseudospectrum.
const MAX_ERROR: f64 = 1e-6;

/// The result of one round of the search.
pub(super) struct Round {
    /// A probabilistic upper bound on the measure of every eigenvalue that no earlier round found.
    pub(super) upper_bound: f64,
    /// An eigenvalue, if both runs converged. It leads the remaining ones if it reaches
    /// `upper_bound`.
    pub(super) found: Option<Estimate>,
    /// The Rayleigh quotient of the best Ritz vector, whether or not that converged.
    pub(super) guess: Complex64,
}

pub(super) struct Search<'a> {
    matrix: &'a Matrix,
    right: Filter<'a>,
    left: Filter<'a>,
    max_steps: usize,
    rounds: u32,
    is_stuck: bool,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        matrix: &'a Matrix,
        transposed: &'a Matrix,
        order: Order,
        max_steps: usize,
        work: &'a Work<'a>,
    ) -> Self {
        let (right, mut left) =
            (Filter::new(matrix, order, work), Filter::new(transposed, order, work));
        // A right eigenvector gives no error without the left one, which costs no more. So the run
        // on the transpose is always finished.
        left.may_overrun = true;
        Self { matrix, right, left, max_steps, rounds: 0, is_stuck: false }
    }

    /// Finds the left eigenvector that goes with a right one, and deflates both. Returns `None` if
    /// it does not converge, or if the error is too large.
    fn confirm_on_transpose(&mut self, right: &RitzPair) -> Option<Estimate> {
        self.left.radius = self.right.radius;
        self.left.polynomial.set(self.right.polynomial.get());
        let start = lanes(right.vector.iter().map(Complex64::conj));
        let left = arnoldi(&self.left, start, Sought::Nearest(right.filtered), self.max_steps)?;
        let quotient = RayleighQuotient::of(self.matrix, &left.vector, &right.vector);
        if !left.converged
            || quotient.error() > MAX_ERROR * self.right.radius
            || quotient.error().is_nan()
        {
            return None;
        }
        let is_real = self.matrix.is_real();
        let found = quotient.estimate(is_real);
        self.deflate_pair(&left.vector, &right.vector);
        if is_real && found.value.im != 0.0 {
            let conjugated =
                |vector: &[Complex64]| vector.iter().map(Complex64::conj).collect::<Vec<_>>();
            self.deflate_pair(&conjugated(&left.vector), &conjugated(&right.vector));
        }
        Some(found)
    }

    fn deflate_pair(&mut self, left: &[Complex64], right: &[Complex64]) {
        let overlap = bilinear_product(left, right);
        let deflation = |eigenvector: &[Complex64], other: &[Complex64]| Deflation {
            eigenvector: lanes(eigenvector.iter().copied()),
            dual: lanes(other.iter().map(|part| (part / overlap).conj())),
        };
        self.right.deflations.push(deflation(right, left));
        self.left.deflations.push(deflation(left, right));
    }
}

impl Iterator for Search<'_> {
    type Item = Round;

    /// The rounds end with the first that finds nothing.
    fn next(&mut self) -> Option<Round> {
        if self.is_stuck {
            return None;
        }
        let start = noise(self.matrix.n(), self.rounds);
        self.rounds += 1;
        self.right.estimate_radius(start.clone());
        let (mut upper_bound, mut best) = (f64::INFINITY, None);
        // The next eigenvalue is seldom easier to separate than the last, so lower degrees are
        // skipped.
        let min_degree = self.right.polynomial.get().degree;
        for degree in DEGREES.into_iter().filter(|&degree| degree >= min_degree) {
            self.right.polynomial.set(Polynomial::of_degree(degree));
            let Some(pair) = arnoldi(&self.right, start.clone(), Sought::Dominant, self.max_steps)
            else {
                break;
            };
            let own_bound = self.right.bound_from_modulus(pair.upper_bound);
            let is_dominant = pair.is_dominant();
            // A run that the budget cut short may give a worse bound than the one before it.
            if is_dominant || own_bound <= upper_bound {
                upper_bound = upper_bound.min(own_bound);
                best = Some((self.right.polynomial.get(), pair));
            }
            if is_dominant {
                break;
            }
        }
        let (polynomial, pair) = best?;
        self.right.polynomial.set(polynomial);
        let found = if pair.converged { self.confirm_on_transpose(&pair) } else { None };
        self.is_stuck = found.is_none();
        Some(Round { upper_bound, found, guess: self.right.unscaled(pair.value) })
    }
}

fn lanes(parts: impl Iterator<Item = Complex64>) -> Vec<Lane> {
    parts.map(cast).collect()
}
