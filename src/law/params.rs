//! The five numbers that define the ensemble.

use num_complex::Complex64;

use crate::{
    error::{Error, finite},
    limits::{DEGREES, WEIGHTS},
};

/// The rounding error in the sine of a multiple of 180°, after its conversion to radians.
const PHASE_ROUNDING: f64 = 16.0 * f64::EPSILON;

/// The ensemble A = A₊·D + A₋·Dᵀ with A± = p±·exp(iθ±), where D is the adjacency matrix of a
/// random directed graph with `k` edges out of, and into, each node.
///
/// ```
/// let params = bethe_spectra::Params::new(3, 1.0, 0.2)?.with_phases(0.0, 1.0)?;
/// assert_eq!(params.k(), 3);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Params {
    k: u32,
    p_plus: f64,
    p_minus: f64,
    theta_plus: f64,
    theta_minus: f64,
}

impl Params {
    /// Creates the parameters for real weights.
    ///
    /// # Errors
    /// Unless `k` is from 2 to 10⁶, and each weight is 0 or from 10⁻⁶ to 10⁶.
    pub fn new(k: u32, p_plus: f64, p_minus: f64) -> Result<Self, Error> {
        Ok(Self {
            k: Self::degree(f64::from(k))?,
            p_plus: weight("pPlus", p_plus)?,
            p_minus: weight("pMinus", p_minus)?,
            theta_plus: 0.0,
            theta_minus: 0.0,
        })
    }

    /// Returns the same moduli with the phases θ₊ and θ₋, in radians.
    ///
    /// # Errors
    /// Unless both are finite.
    pub fn with_phases(self, theta_plus: f64, theta_minus: f64) -> Result<Self, Error> {
        Ok(Self {
            theta_plus: finite("thetaPlus", theta_plus)?,
            theta_minus: finite("thetaMinus", theta_minus)?,
            ..self
        })
    }

    /// The number of edges out of, and into, each node.
    pub fn k(&self) -> u32 {
        self.k
    }

    /// The modulus of the weight along an edge.
    pub fn p_plus(&self) -> f64 {
        self.p_plus
    }

    /// The modulus of the weight against an edge.
    pub fn p_minus(&self) -> f64 {
        self.p_minus
    }

    /// The phase of the weight along an edge, in radians.
    pub fn theta_plus(&self) -> f64 {
        self.theta_plus
    }

    /// The phase of the weight against an edge, in radians.
    pub fn theta_minus(&self) -> f64 {
        self.theta_minus
    }

    /// Checks that `k` is a whole number within its limits.
    pub(crate) fn degree(k: f64) -> Result<u32, Error> {
        if k.fract() == 0.0 && DEGREES.contains(&k) {
            Ok(k as u32)
        } else {
            let allowed = format!("a whole number from {} to {}", DEGREES.start(), DEGREES.end());
            Err(Error::out_of_range("k", k, allowed))
        }
    }

    /// Returns A₊ and A₋.
    pub(crate) fn weights(&self) -> (Complex64, Complex64) {
        (
            Complex64::from_polar(self.p_plus, self.theta_plus),
            Complex64::from_polar(self.p_minus, self.theta_minus),
        )
    }

    /// Returns exp(i(θ₋ − θ₊)).
    pub(crate) fn relative_phase(&self) -> Complex64 {
        Complex64::cis(self.theta_minus()) * Complex64::cis(self.theta_plus()).conj()
    }

    pub(crate) fn is_real_up_to_a_phase(&self) -> bool {
        self.p_plus().min(self.p_minus()) == 0.0 || self.relative_phase().im.abs() < PHASE_ROUNDING
    }

    /// Returns (θ₊+θ₋)/2. Each phase is halved first, so that the sum cannot overflow.
    pub(crate) fn angle(&self) -> f64 {
        self.theta_plus / 2.0 + self.theta_minus / 2.0
    }

    /// Replaces the moduli, without checking them against the limits on input.
    #[cfg(feature = "browser")]
    pub(crate) fn with_moduli(self, p_plus: f64, p_minus: f64) -> Self {
        Self { p_plus, p_minus, ..self }
    }
}

/// Returns 0 if the real or imaginary `part` of a number of this `size` is only the rounding error
/// of its phase, and otherwise the part itself.
pub(super) fn without_phase_rounding(part: f64, size: f64) -> f64 {
    if part.abs() <= PHASE_ROUNDING * size { 0.0 } else { part }
}

fn weight(name: &str, p: f64) -> Result<f64, Error> {
    if p == 0.0 || WEIGHTS.contains(&p) {
        Ok(p.abs())
    } else {
        let allowed = format!("0, or from {:e} to {:e}", WEIGHTS.start(), WEIGHTS.end());
        Err(Error::out_of_range(name, p, allowed))
    }
}
