//! The resolvent equations on the infinite lattice, solved to rounding or iterated for show.

use num_complex::Complex64;

#[cfg(feature = "browser")]
use super::message::{Block, Coupling};
use super::secular::Secular;
#[cfg(feature = "browser")]
use crate::solve::simd::complexes::Complexes;
use crate::{
    error::{Error, finite},
    law::{Law, Params, Resolvent},
};

/// Enough to show the rate of convergence, and few enough to draw.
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
/// If an argument is not finite, if `eta` is negative, or if the result is infinite (λ = η = 0 with
/// no weights).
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

/// |G₁₁| at each x along the major axis, from the centre to half as far again as the edge.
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

/// The distance of the iteration from the closed form, before the first step and after each.
#[cfg(feature = "browser")]
pub(crate) fn approach(params: &Params, lambda: Complex64, eta: f64) -> Vec<f64> {
    let (closed, mut iteration) =
        (Law::new(params).resolvent(lambda), Iteration::new(params, lambda.norm().max(eta)));
    let miss = |_| {
        let miss = iteration.resolvent(lambda, eta).distance(&closed);
        iteration.step(lambda, eta);
        miss
    };
    (0..=SHOWN_STEPS).map(miss).collect()
}

/// The two messages G± are mirror images, so one is kept. Keeping the symmetry exact also removes
/// the one direction in which the iteration would be slow everywhere.
#[cfg(feature = "browser")]
struct Iteration {
    k: f64,
    coupling: Coupling<f64>,
    /// Lengths are divided by this, and turned so that A₊A₋ is real.
    unit: f64,
    unturn: Complex64,
    message: Block<f64>,
}

#[cfg(feature = "browser")]
impl Iteration {
    /// `reach` is the size of the largest λ or η to come.
    fn new(params: &Params, reach: f64) -> Self {
        let k = f64::from(params.k());
        let unit = (params.p_plus().max(params.p_minus()) * k.sqrt()).max(reach).min(f64::MAX);
        let coupling =
            Coupling::new((params.p_plus() / unit).into(), (params.p_minus() / unit).into());
        Self { k, coupling, unit, unturn: Complex64::cis(-params.angle()), message: Block::start() }
    }

    /// G at a node that has k neighbours of one kind and `others` of the other.
    fn node(&self, lambda: Complex64, eta: f64, others: f64) -> Block<f64> {
        let term = self.coupling.carry(&self.message);
        (Block::source(Complexes::all(lambda / self.unit * self.unturn), eta / self.unit)
            + term * self.k
            + term.mirrored() * others)
            .resolve()
    }

    /// Moves halfway to the equations' right-hand side; the whole way, it would oscillate.
    fn step(&mut self, lambda: Complex64, eta: f64) {
        let change = (self.node(lambda, eta, self.k - 1.0) + self.message * -1.0) * 0.5;
        self.message = self.message + change;
    }

    fn resolvent(&self, lambda: Complex64, eta: f64) -> Resolvent {
        let g = self.node(lambda, eta, self.k);
        let g21 = Complex64::new(g.corner.re, -g.corner.im);
        Resolvent::new(g.upper.value / self.unit, g21 * self.unturn / self.unit)
    }
}
