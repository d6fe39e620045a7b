//! The leading eigenvalues of a block that is too large to diagonalise.
//!
//! They are found one at a time by Arnoldi's method, each with those before it projected out: Saad,
//! *Numerical Methods for Large Eigenvalue Problems*, section 4.2. A second run on the transpose gives
//! the left eigenvector, and so the error.

mod filter;

use bytemuck::cast;
use num_complex::Complex64;

pub(super) use self::filter::Work;
use self::filter::{Filter, Projection, Strength};
use super::{
    order::Order,
    quotient::{Quotient, pairing},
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

/// Products with the matrix to a step. An eigenvalue in a crowd needs many, one that stands apart few.
/// They are primes, since an even power would make one eigenvalue of a bipartite graph's ±λ.
const DEGREES: [usize; 5] = [5, 59, 239, 997, 2999];
/// Against the spectrum's size. A first-order error that is larger may belong to no eigenvalue at
/// all, but to a point of the pseudospectrum.
const MAX_ERROR: f64 = 1e-6;

/// What one round of the search came to.
pub(super) struct Round {
    /// No eigenvalue has a greater measure, but those that earlier rounds found.
    pub(super) ceiling: f64,
    /// An eigenvalue, which leads the rest if it reaches the ceiling.
    pub(super) found: Option<Estimate>,
    /// A Rayleigh quotient near the leading edge.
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
        // A right eigenvector proves nothing without its left one, which costs no more than it did.
        left.may_overrun = true;
        Self { matrix, right, left, max_steps, rounds: 0, is_stuck: false }
    }

    /// Finds the left eigenvector to go with a right one, and keeps both out of later rounds.
    fn confirm(&mut self, right: &RitzPair) -> Option<Estimate> {
        self.left.radius = self.right.radius;
        self.left.strength.set(self.right.strength.get());
        let start = lanes(right.vector.iter().map(Complex64::conj));
        let left = arnoldi(&self.left, start, Sought::Nearest(right.filtered), self.max_steps)?;
        let quotient = Quotient::of(self.matrix, &left.vector, &right.vector);
        if !left.converged
            || quotient.error() > MAX_ERROR * self.right.radius
            || quotient.error().is_nan()
        {
            return None;
        }
        let is_real = self.matrix.is_real();
        let found = quotient.estimate(is_real);
        self.keep_out(&left.vector, &right.vector);
        if is_real && found.value.im != 0.0 {
            let mirrored =
                |vector: &[Complex64]| vector.iter().map(Complex64::conj).collect::<Vec<_>>();
            self.keep_out(&mirrored(&left.vector), &mirrored(&right.vector));
        }
        Some(found)
    }

    fn keep_out(&mut self, left: &[Complex64], right: &[Complex64]) {
        let pairing = pairing(left, right);
        let projection = |along: &[Complex64], other: &[Complex64]| Projection {
            along: lanes(along.iter().copied()),
            measure: lanes(other.iter().map(|part| (part / pairing).conj())),
        };
        self.right.projections.push(projection(right, left));
        self.left.projections.push(projection(left, right));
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
        self.right.fit_radius(start.clone());
        let (mut ceiling, mut best) = (f64::INFINITY, None);
        // The next eigenvalue is in no less of a crowd than the last.
        let least = self.right.strength.get().degree;
        for degree in DEGREES.into_iter().filter(|&degree| degree >= least) {
            self.right.strength.set(Strength::of_degree(degree));
            let Some(pair) = arnoldi(&self.right, start.clone(), Sought::Dominant, self.max_steps)
            else {
                break;
            };
            let (own_ceiling, is_dominant) =
                (self.right.measure_at(pair.ceiling), pair.is_dominant());
            // A run that the budget cut short may know less than the one before it.
            if is_dominant || own_ceiling <= ceiling {
                (ceiling, best) =
                    (ceiling.min(own_ceiling), Some((self.right.strength.get(), pair)));
            }
            if is_dominant {
                break;
            }
        }
        let (strength, pair) = best?;
        self.right.strength.set(strength);
        let found = if pair.converged { self.confirm(&pair) } else { None };
        self.is_stuck = found.is_none();
        Some(Round { ceiling, found, guess: self.right.restore(pair.value) })
    }
}

fn lanes(parts: impl Iterator<Item = Complex64>) -> Vec<Lane> {
    parts.map(cast).collect()
}
