//! The resolvent iteration at one point, beside the closed form that it tends to.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::{error::Error, law::Model, packed::Packed, solve::cavity::lattice};

/// The iteration is run at these multiples of η, to show that it ends nearer as η shrinks.
const ETA_FACTORS: [f64; 3] = [1.0, 1e-4, 1e-8];
/// The default point, in semi-axes. It lies inside the support, and on neither axis.
const DEFAULT_POINT: (f64, f64) = (0.4, 0.3);

#[derive(Serialize, Tsify)]
pub(crate) struct Probe {
    at: Complex64,
    inside: bool,
    /// The closed forms of G₁₁ and G₂₁ as η → 0⁺.
    closed: [Complex64; 2],
    /// Each η, with the iteration's distance from the closed forms at each step.
    misses: Vec<(f64, Packed<f64>)>,
}

pub(crate) fn probe(model: &Model, at: Option<Complex64>, eta: f64) -> Result<Probe, Error> {
    let law = model.law()?;
    let at = at.unwrap_or_else(|| law.support().point(DEFAULT_POINT.0, DEFAULT_POINT.1));
    let closed = law.resolvent(at);
    let etas = ETA_FACTORS.map(|factor| eta * factor);
    Ok(Probe {
        at,
        inside: law.density(at) > 0.0,
        closed: [closed.g11, closed.g21],
        misses: etas.map(|eta| (eta, Packed(lattice::approach(&law.params, at, eta)))).into(),
    })
}
