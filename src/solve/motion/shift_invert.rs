//! exp(At)·x for a large, stiff matrix, in a Krylov space of (1 − γA)⁻¹: van den Eshof and Hochbruck,
//! SIAM J. Sci. Comput. 27, 1438 (2006). How fast that converges does not depend on the fast rates.

use std::f64::consts::LOG10_E;

use faer::{
    ColRef, Mat, Scale,
    linalg::solvers::{DenseSolveCore, PartialPivLu, Solve},
};
use num_complex::Complex64;

use super::{scaled_vector::ScaledVector, squaring::Propagator};
use crate::{
    matrix::Matrix,
    solve::{eigen::dense::to_dense, krylov::vectors::complex_length},
};

/// The motion is followed in spaces of these sizes, for as long as two of them agree. There are
/// several, because any one may have a spurious eigenvalue that grows.
const DIMENSIONS: [usize; 5] = [48, 43, 38, 33, 28];
/// Two spaces must agree to this, plus what rounding the fastest rate does within a step.
const MIN_TOLERANCE: f64 = 1e-6;
/// The cap on that sum.
const MAX_TOLERANCE: f64 = 1e-2;
/// The rounding error of a rate, relative to the largest entry, with room for the loss in inverting
/// the projected matrix.
const ROUNDING: f64 = 1e4 * f64::EPSILON;
/// γ is this many times the step. It is kept until the step has grown to this many times γ.
const STEPS_PER_GAMMA: f64 = 8.0;
/// The most Krylov spaces that are built. A fast oscillation that never decays would need new ones
/// without end.
const MAX_SPACES: usize = 80;
/// A vector that orthogonalisation shrinks by this factor is only rounding: the space is invariant.
const BREAKDOWN_TOLERANCE: f64 = 1e-14;

/// The dense LU factors of 1 − γ(A − σ).
enum ShiftedLu {
    Real(PartialPivLu<f64>),
    Complex(PartialPivLu<Complex64>),
}

impl ShiftedLu {
    fn new(matrix: &Matrix, shift: f64, gamma: f64) -> Self {
        let (scaled, diagonal) = (matrix.mapped(|entry| -gamma * entry.value), 1.0 + gamma * shift);
        if matrix.is_real() {
            let mut dense = to_dense(&scaled, |value| value.re);
            (0..matrix.n()).for_each(|node| dense[(node, node)] += diagonal);
            Self::Real(dense.partial_piv_lu())
        } else {
            let mut dense = to_dense(&scaled, |value| value);
            (0..matrix.n()).for_each(|node| dense[(node, node)] += diagonal);
            Self::Complex(dense.partial_piv_lu())
        }
    }

    /// With real factors only the real part is solved for, since a kick to a real matrix stays
    /// real.
    fn solve(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let n = vector.len();
        match self {
            Self::Real(factors) => {
                let solved = factors.solve(Mat::from_fn(n, 1, |row, _| vector[row].re));
                solved.col_as_slice(0).iter().map(Complex64::from).collect()
            }
            Self::Complex(factors) => {
                factors.solve(Mat::from_fn(n, 1, |row, _| vector[row])).col_as_slice(0).to_vec()
            }
        }
    }
}

/// A Krylov space, with the motion in it and in its leading subspaces.
struct KrylovSpace {
    basis: Mat<Complex64>,
    /// The decimal logarithm of the length that the motion has reached, from 0 at the start.
    exponent: f64,
    motions: Vec<(Propagator, ScaledVector)>,
}

impl KrylovSpace {
    /// Builds the space by Arnoldi's method.
    fn new(factors: &ShiftedLu, gamma: f64, start: &ScaledVector, step: f64) -> Self {
        let mut basis = vec![start.direction.clone()];
        let mut hessenberg = Mat::<Complex64>::zeros(DIMENSIONS[0], DIMENSIONS[0]);
        let mut sizes = DIMENSIONS.to_vec();
        for col in 0..DIMENSIONS[0] {
            let mut next = factors.solve(&basis[col]);
            let rounding = BREAKDOWN_TOLERANCE * complex_length(&next);
            // Gram–Schmidt runs twice, since the first pass can cancel most of the vector.
            for row in (0..=col).chain(0..=col) {
                let coefficient: Complex64 =
                    basis[row].iter().zip(&next).map(|(a, b)| a.conj() * b).sum();
                next.iter_mut()
                    .zip(&basis[row])
                    .for_each(|(part, along)| *part -= coefficient * along);
                hessenberg[(row, col)] += coefficient;
            }
            let length = complex_length(&next);
            if length <= rounding {
                sizes = vec![col + 1; 2];
                break;
            }
            if col + 1 < DIMENSIONS[0] {
                hessenberg[(col + 1, col)] = length.into();
                basis.push(next.iter().map(|part| part / length).collect());
            }
        }
        let motion = |size: usize| {
            let inverse = hessenberg.submatrix(0, 0, size, size).partial_piv_lu().inverse();
            let identity = Mat::<Complex64>::identity(size, size);
            let projected = Scale(Complex64::from(gamma.recip())) * (identity - inverse);
            (Propagator::new(&projected, step), ScaledVector::unit_vector(size, 0))
        };
        Self {
            basis: Mat::from_fn(start.direction.len(), sizes[0], |row, col| basis[col][row]),
            exponent: 0.0,
            motions: sizes.into_iter().map(motion).collect(),
        }
    }

    /// Returns the next direction, with the decades by which the length has grown in this step.
    /// Returns `None` once no two subspaces agree.
    fn advance(&mut self, step: f64) -> Option<ScaledVector> {
        for (propagator, state) in &mut self.motions {
            *state = propagator.advance(state, step);
        }
        let tolerance = (MIN_TOLERANCE + ROUNDING * step).min(MAX_TOLERANCE);
        let is_confirmed = |&index: &usize| {
            self.motions[index + 1..]
                .iter()
                .any(|(_, coarse)| distance(&self.motions[index].1, coarse) <= tolerance)
        };
        let ScaledVector { direction, exponent } =
            &self.motions[(0..self.motions.len()).find(is_confirmed)?].1;
        let direction = self.basis.subcols(0, direction.len()) * ColRef::from_slice(direction);
        let growth = exponent - std::mem::replace(&mut self.exponent, *exponent);
        Some(ScaledVector::new(direction.iter().copied().collect(), growth))
    }
}

/// Returns the distance between two vectors, relative to the length of the first.
fn distance(fine: &ScaledVector, coarse: &ScaledVector) -> f64 {
    let ratio = 10f64.powf(coarse.exponent - fine.exponent);
    let padded = coarse.direction.iter().chain(std::iter::repeat(&Complex64::ZERO));
    let differences: Vec<_> =
        fine.direction.iter().zip(padded).map(|(a, b)| a - b * ratio).collect();
    complex_length(&differences)
}

pub(super) struct ShiftInvert<'a> {
    matrix: &'a Matrix,
    /// The shift σ. No eigenvalue lies right of it, so none is near the pole.
    shift: f64,
    gamma: f64,
    factors: Option<ShiftedLu>,
    space: Option<KrylovSpace>,
    spaces: usize,
}

impl<'a> ShiftInvert<'a> {
    /// The largest entry should be near 1.
    pub(super) fn new(matrix: &'a Matrix, shift: f64) -> Self {
        Self { matrix, shift, gamma: 0.0, factors: None, space: None, spaces: 0 }
    }

    /// Advances a state by `step`, or returns `None` to give up. `state` must be the result of the
    /// last call, if there was one.
    pub(super) fn advance(&mut self, state: &ScaledVector, step: f64) -> Option<ScaledVector> {
        let moved = self.space.as_mut().and_then(|space| space.advance(step)).or_else(|| {
            self.spaces += 1;
            (self.spaces <= MAX_SPACES).then(|| self.restart(state, step))?
        })?;
        let exponent = state.exponent + moved.exponent + self.shift * step * LOG10_E;
        Some(ScaledVector { exponent, ..moved })
    }

    fn restart(&mut self, state: &ScaledVector, step: f64) -> Option<ScaledVector> {
        if step > STEPS_PER_GAMMA * self.gamma {
            (self.gamma, self.factors) = (STEPS_PER_GAMMA * step, None);
        }
        let factors =
            self.factors.get_or_insert_with(|| ShiftedLu::new(self.matrix, self.shift, self.gamma));
        self.space.insert(KrylovSpace::new(factors, self.gamma, state, step)).advance(step)
    }
}
