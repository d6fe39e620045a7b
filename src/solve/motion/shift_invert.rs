//! exp(At)·x for a large, stiff matrix, in a Krylov space of (1 − γA)⁻¹: van den Eshof and Hochbruck,
//! SIAM J. Sci. Comput. 27, 1438 (2006). How fast that converges does not depend on the fast rates.

use std::f64::consts::LOG10_E;

use faer::{
    ColRef, Mat, Scale,
    linalg::solvers::{DenseSolveCore, PartialPivLu, Solve},
};
use num_complex::Complex64;

use super::{squaring::Propagator, state::State};
use crate::{
    matrix::Matrix,
    solve::{eigen::dense::to_dense, krylov::vectors::complex_length},
};

/// The motion is followed in spaces of these sizes, for as long as two of them agree. There are
/// several, because any one may have a false eigenvalue that grows.
const DIMENSIONS: [usize; 5] = [48, 43, 38, 33, 28];
/// They must agree to the first of these, plus what rounding the fastest rate does within a step, but
/// at least to the second.
const TOLERANCES: (f64, f64) = (1e-6, 1e-2);
/// Relative to the largest entry, with room for the loss in inverting the projected matrix.
const ROUNDING: f64 = 1e4 * f64::EPSILON;
/// γ is this many steps. It serves until a step has grown to this many times γ.
const STEPS_PER_GAMMA: f64 = 8.0;
/// A fast swing that never dies away would need new spaces without end.
const MAX_SPACES: usize = 80;
/// A new vector this short, relative to the image that it is left of, is only rounding.
const EXHAUSTED: f64 = 1e-14;

/// Of 1 − γ(A − σ).
enum Factors {
    Real(PartialPivLu<f64>),
    Complex(PartialPivLu<Complex64>),
}

impl Factors {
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

    /// Under a real matrix, a kick stays real.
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
struct Space {
    basis: Mat<Complex64>,
    /// The decimal exponent of the length that the motion has reached, from 0 at the start.
    exponent: f64,
    motions: Vec<(Propagator, State)>,
}

impl Space {
    /// Arnoldi's method.
    fn new(factors: &Factors, gamma: f64, start: &State, step: f64) -> Self {
        let mut basis = vec![start.shape.clone()];
        let mut hessenberg = Mat::<Complex64>::zeros(DIMENSIONS[0], DIMENSIONS[0]);
        let mut sizes = DIMENSIONS.to_vec();
        for col in 0..DIMENSIONS[0] {
            let mut next = factors.solve(&basis[col]);
            let rounding = EXHAUSTED * complex_length(&next);
            // Twice, since the first pass can cancel most of the vector.
            for row in (0..=col).chain(0..=col) {
                let share: Complex64 =
                    basis[row].iter().zip(&next).map(|(a, b)| a.conj() * b).sum();
                next.iter_mut().zip(&basis[row]).for_each(|(part, along)| *part -= share * along);
                hessenberg[(row, col)] += share;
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
            (Propagator::new(&projected, step), State::on_node(size, 0))
        };
        Self {
            basis: Mat::from_fn(start.shape.len(), sizes[0], |row, col| basis[col][row]),
            exponent: 0.0,
            motions: sizes.into_iter().map(motion).collect(),
        }
    }

    /// The next shape, and the decades that it has grown by. None once all the motions have parted.
    fn advance(&mut self, step: f64) -> Option<State> {
        for (propagator, state) in &mut self.motions {
            *state = propagator.advance(state, step);
        }
        let tolerance = (TOLERANCES.0 + ROUNDING * step).min(TOLERANCES.1);
        let is_confirmed = |&place: &usize| {
            self.motions[place + 1..]
                .iter()
                .any(|(_, coarse)| distance(&self.motions[place].1, coarse) <= tolerance)
        };
        let State { shape, exponent } =
            &self.motions[(0..self.motions.len()).find(is_confirmed)?].1;
        let shape = self.basis.subcols(0, shape.len()) * ColRef::from_slice(shape);
        let growth = exponent - std::mem::replace(&mut self.exponent, *exponent);
        Some(State::new(shape.iter().copied().collect(), growth))
    }
}

/// Relative to the length of the first.
fn distance(fine: &State, coarse: &State) -> f64 {
    let ratio = 10f64.powf(coarse.exponent - fine.exponent);
    let padded = coarse.shape.iter().chain(std::iter::repeat(&Complex64::ZERO));
    let misses: Vec<_> = fine.shape.iter().zip(padded).map(|(a, b)| a - b * ratio).collect();
    complex_length(&misses)
}

pub(super) struct ShiftInvert<'a> {
    matrix: &'a Matrix,
    /// No eigenvalue lies right of this σ, so none is near the pole.
    shift: f64,
    gamma: f64,
    factors: Option<Factors>,
    space: Option<Space>,
    spaces: usize,
}

impl<'a> ShiftInvert<'a> {
    /// The largest entry should be near 1.
    pub(super) fn new(matrix: &'a Matrix, shift: f64) -> Self {
        Self { matrix, shift, gamma: 0.0, factors: None, space: None, spaces: 0 }
    }

    /// `state` must be what the last call gave, if there was one. None to give up.
    pub(super) fn advance(&mut self, state: &State, step: f64) -> Option<State> {
        let moved = self.space.as_mut().and_then(|space| space.advance(step)).or_else(|| {
            self.spaces += 1;
            (self.spaces <= MAX_SPACES).then(|| self.restart(state, step))?
        })?;
        let exponent = state.exponent + moved.exponent + self.shift * step * LOG10_E;
        Some(State { exponent, ..moved })
    }

    fn restart(&mut self, state: &State, step: f64) -> Option<State> {
        if step > STEPS_PER_GAMMA * self.gamma {
            (self.gamma, self.factors) = (STEPS_PER_GAMMA * step, None);
        }
        let factors =
            self.factors.get_or_insert_with(|| Factors::new(self.matrix, self.shift, self.gamma));
        self.space.insert(Space::new(factors, self.gamma, state, step)).advance(step)
    }
}
