//! The resolvent equations on the infinite lattice, solved by iteration and with no closed form.

use num_complex::Complex64;

use super::message::{Block, Coupling};
use crate::{
    error::{Error, finite},
    law::{Law, Params, Resolvent},
};

/// On the edge of the support the steps needed grow as η^(−2/3). This many reach η ≈ 10⁻⁷ there.
const MAX_STEPS: u32 = 5_000_000;
const SHOWN_STEPS: u32 = 200;
/// The change in a step at which only rounding is left.
const ROUNDING: f64 = 2e-15;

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
/// The limit comes from closed forms; for η > 0 the equations are iterated to rounding.
///
/// # Errors
/// If `eta` is negative, if the result is infinite (λ = η = 0 with no weights), or if the iteration
/// does not converge, which takes a very small η at the edge of the support or in a very thin one.
pub fn resolvent(params: &Params, lambda: Complex64, eta: f64) -> Result<Resolvent, Error> {
    finite("re", lambda.re)?;
    finite("im", lambda.im)?;
    if finite("eta", eta)? < 0.0 {
        return Err(Error::out_of_range("eta", eta, "0 or more"));
    }
    let result = if eta == 0.0 {
        Law::new(params).resolvent(lambda)
    } else {
        let mut iteration = Iteration::new(params, lambda.norm().max(eta));
        if !iteration.converge(lambda, eta, [ROUNDING, f64::INFINITY], MAX_STEPS) {
            let evidence =
                format!("eta = {eta:e} is too small here; take a larger one, or 0 for the limit");
            return Err(Error::NotConverged { what: "the resolvent iteration", evidence });
        }
        iteration.resolvent(lambda, eta)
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

/// The distance of the iteration from the closed form, before the first step and after each.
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
#[derive(Clone)]
pub(crate) struct Iteration {
    k: f64,
    coupling: Coupling,
    /// Lengths are divided by this, and turned so that A₊A₋ is real.
    unit: f64,
    unturn: Complex64,
    message: Block,
}

impl Iteration {
    /// `reach` is the size of the largest λ or η to come.
    pub(crate) fn new(params: &Params, reach: f64) -> Self {
        let k = f64::from(params.k());
        let unit = (params.p_plus().max(params.p_minus()) * k.sqrt()).max(reach).min(f64::MAX);
        let coupling =
            Coupling::new((params.p_plus() / unit).into(), (params.p_minus() / unit).into());
        Self { k, coupling, unit, unturn: Complex64::cis(-params.angle()), message: Block::start() }
    }

    /// G at a node that has k neighbours of one kind and `others` of the other.
    fn node(&self, lambda: Complex64, eta: f64, others: f64) -> Block {
        let term = self.coupling.carry(&self.message);
        (Block::source(lambda / self.unit * self.unturn, eta / self.unit)
            + term * self.k
            + term.mirrored() * others)
            .resolve()
    }

    /// Moves halfway to the equations' right-hand side; the whole way, it would oscillate.
    /// Returns the squared relative changes of the values and of the derivatives.
    pub(crate) fn step(&mut self, lambda: Complex64, eta: f64) -> [f64; 2] {
        let change = (self.node(lambda, eta, self.k - 1.0) + self.message * -1.0) * 0.5;
        self.message = self.message + change;
        let (changes, sizes) = (change.squares(), self.message.squares());
        [changes[0] / sizes[0], changes[1] / sizes[1]]
    }

    /// Iterates on from the last solution. A derivative that overflowed fails only a finite tolerance.
    pub(crate) fn converge(
        &mut self,
        lambda: Complex64,
        eta: f64,
        tolerances: [f64; 2],
        most_steps: u32,
    ) -> bool {
        let within = |change: f64, tolerance: f64| {
            tolerance.is_infinite() || change <= tolerance * tolerance
        };
        let converged = (0..most_steps).any(|_| {
            self.step(lambda, eta)
                .into_iter()
                .zip(tolerances)
                .all(|(change, tolerance)| within(change, tolerance))
        });
        if !converged {
            self.message = Block::start();
        }
        converged
    }

    pub(crate) fn resolvent(&self, lambda: Complex64, eta: f64) -> Resolvent {
        let g = self.node(lambda, eta, self.k);
        Resolvent::new(g.upper / self.unit, g.corner.conj() * self.unturn / self.unit)
    }

    pub(crate) fn density(&self, lambda: Complex64, eta: f64) -> f64 {
        self.node(lambda, eta, self.k).density() / self.unit / self.unit
    }
}
