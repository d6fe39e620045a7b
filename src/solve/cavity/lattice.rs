//! The resolvent of the infinite lattice, and two charts of it: its diagonal across the edge, and
//! how a plain iteration converges to it.

use num_complex::Complex64;

#[cfg(feature = "browser")]
use super::message::{Block2x2, Coupling};
use super::secular::Secular;
#[cfg(feature = "browser")]
use crate::solve::simd::complexes::Complexes;
use crate::{
    error::{Error, finite},
    law::{Law, Params, Resolvent},
};

/// This many steps show the rate of convergence, and are few enough to draw.
#[cfg(feature = "browser")]
const SHOWN_STEPS: u32 = 200;

/// The 2×2 resolvent block of the lattice at `lambda`. For `eta` = 0 it is the limit η → 0⁺.
///
/// ```
/// use bethe_spectra::{Params, resolvent};
///
/// let far_away = resolvent(&Params::new(3, 1.0, 0.5)?, 1e6.into(), 0.0)?;
/// assert!((far_away.g21.re + 1e-6).abs() < 1e-16);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// The limit comes from closed forms. For η > 0 the equations are reduced to one real unknown, whose
/// one physical root is bisected in a fixed number of steps, however thin the support or small η is.
/// The result is exact for inputs within a few roundings of those given. Where G is that sensitive,
/// as on the edge of the support at a tiny η, fewer of its digits are right. An η below 10⁻³⁰⁰ of
/// |λ| or of the semi-major axis is raised to that.
///
/// # Errors
/// Fails if an argument is not finite, if `eta` is negative, or if the result is infinite (λ = η =
/// 0 with no weights).
pub fn resolvent(params: &Params, lambda: Complex64, eta: f64) -> Result<Resolvent, Error> {
    finite("re", lambda.re)?;
    finite("im", lambda.im)?;
    if finite("eta", eta)? < 0.0 {
        return Err(Error::out_of_range("eta", eta, "0 or more"));
    }
    let result = if eta == 0.0 {
        Law::new(params).resolvent(lambda)
    } else {
        Secular::new(params, lambda, eta).resolvent()
    };
    if !(result.g11.is_finite() && result.g21.is_finite()) {
        return Err(Error::out_of_range(
            "eta",
            eta,
            "larger: with no weights the resolvent is infinite at 0",
        ));
    }
    Ok(result)
}

/// Returns points (x, |G₁₁|) along the major axis, from the centre to about 1.5 times the
/// semi-axis.
#[cfg(feature = "browser")]
pub(crate) fn diagonal_across_edge(params: &Params, eta: f64) -> Vec<(f64, f64)> {
    let support = Law::new(params).support();
    let edge = if support.semi_major > 0.0 { support.semi_major } else { 1.0 };
    let point = |step: i32| {
        // The points crowd toward the edge, where the limit rises as a square root.
        let x = edge * (1.0 + f64::from(step * step.abs()) / 2500.0);
        let diagonal = resolvent(params, Complex64::from_polar(x, support.angle), eta);
        (x, diagonal.map_or(f64::NAN, |block| block.g11.norm()))
    };
    (-50..=35).map(point).collect()
}

/// Returns the distance of the iteration from the closed form, before the first step and after
/// each.
#[cfg(feature = "browser")]
pub(crate) fn approach(params: &Params, lambda: Complex64, eta: f64) -> Vec<f64> {
    let closed_form = Law::new(params).resolvent(lambda);
    let mut iteration = Iteration::new(params, lambda.norm().max(eta));
    let mut errors = Vec::new();
    for _ in 0..=SHOWN_STEPS {
        errors.push(iteration.resolvent(lambda, eta).distance(&closed_form));
        iteration.step(lambda, eta);
    }
    errors
}

/// The fixed-point iteration of the lattice's equations.
///
/// Its two messages G± differ by a swap of the diagonal, so only one is kept. Keeping that symmetry
/// exact also removes the one direction in which the iteration would be slow everywhere.
#[cfg(feature = "browser")]
struct Iteration {
    k: f64,
    coupling: Coupling<f64>,
    /// Lengths are divided by this.
    unit: f64,
    /// The phase factor that rotates the plane until A₊A₋ is real.
    rotation: Complex64,
    message: Block2x2<f64>,
}

#[cfg(feature = "browser")]
impl Iteration {
    /// `min_unit` must be at least the size of λ and of η.
    fn new(params: &Params, min_unit: f64) -> Self {
        let k = f64::from(params.k());
        let unit = (params.p_plus().max(params.p_minus()) * k.sqrt()).max(min_unit).min(f64::MAX);
        let coupling =
            Coupling::new((params.p_plus() / unit).into(), (params.p_minus() / unit).into());
        Self {
            k,
            coupling,
            unit,
            rotation: Complex64::cis(-params.angle()),
            message: Block2x2::initial(),
        }
    }

    /// Returns G at a node that has k neighbours of one kind and `others` of the other.
    fn node_block(&self, lambda: Complex64, eta: f64, others: f64) -> Block2x2<f64> {
        let term = self.coupling.self_energy(&self.message);
        (Block2x2::bare(Complexes::all(lambda / self.unit * self.rotation), eta / self.unit)
            + term * self.k
            + term.with_diagonal_swapped() * others)
            .negated_inverse()
    }

    /// Moves halfway to the equations' right-hand side, since a whole step would oscillate.
    fn step(&mut self, lambda: Complex64, eta: f64) {
        let change = (self.node_block(lambda, eta, self.k - 1.0) + self.message * -1.0) * 0.5;
        self.message = self.message + change;
    }

    fn resolvent(&self, lambda: Complex64, eta: f64) -> Resolvent {
        let g = self.node_block(lambda, eta, self.k);
        let g21 = Complex64::new(g.corner.re, -g.corner.im);
        Resolvent::new(g.upper.value / self.unit, g21 * self.rotation / self.unit)
    }
}
