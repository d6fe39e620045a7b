//! The law of Neri and Metz: support, density, marginal, outlier and gap.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::{Bulk, Params, Support, bulk::DiscProfile, params::without_phase_rounding};
use crate::error::Error;

/// The spectrum of the ensemble as N → ∞.
///
/// With x, y along the axes of the support, X = x/Q₊ and Y = y/Q₋:
///
/// ```text
/// u = X²((H−s)² − HC),   v = Y²((H+s)² − HC),   Δ = u + v + C
/// ρ = (2kHs(u − v) + C(H² + (2k−1)s²)) / (π·Δ²·Q₊Q₋)
/// ```
///
/// ```
/// use bethe_spectra::{Law, Params};
///
/// let oriented = Law::new(&Params::new(4, 1.0, 0.0)?);
/// assert_eq!(oriented.support().semi_major, 2.0);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Q₋ is computed in a form free of cancellation, so results keep nine digits even where p₋ is
/// within 10⁻⁹ of p₊.
#[derive(Debug, Clone, Copy)]
pub struct Law {
    pub(crate) params: Params,
    pub(super) bulk: Bulk,
    /// The larger of p₊ and p₋. The constants s, H and C below are computed from the weights
    /// divided by it.
    pub(super) unit: f64,
    pub(super) s: f64,
    pub(super) h: f64,
    pub(super) c: f64,
}

impl Law {
    /// The law for these parameters.
    pub fn new(params: &Params) -> Self {
        let k = f64::from(params.k());
        let q = 2.0 * k - 1.0;
        let unit = params.p_plus().max(params.p_minus());
        // If both weights are 0, any shape will do, since it is scaled down to a point.
        let (s, difference) = if unit > 0.0 {
            (
                params.p_plus().min(params.p_minus()) / unit,
                (params.p_plus() - params.p_minus()).abs() / unit,
            )
        } else {
            (0.0, 1.0)
        };
        let (sum, squares) = (1.0 + s, 1.0 + s * s);
        let r = (k * difference * sum).hypot(2.0 * (k - 1.0) * s);
        let h = (k * squares + r) / 2.0;
        let c = k * k * (squares * h - 2.0 * s * s) / ((k - 1.0) * h);
        let q_plus = h + q * s;
        let q_minus =
            difference * difference * (k + (k * sum).powi(2) / (r + 2.0 * (k - 1.0) * s)) / 2.0;
        let support = Support {
            semi_major: unit * q_plus / h.sqrt(),
            semi_minor: unit * q_minus / h.sqrt(),
            angle: params.angle(),
        };
        let profile = DiscProfile {
            along: (h - s).powi(2) / (h * c) - 1.0,
            across: (h + s).powi(2) / (h * c) - 1.0,
            slope: 2.0 * k * s / (PI * c),
            centre: (h * h + q * s * s) / (PI * h * c),
        };
        Self { params: *params, bulk: Bulk { support, profile }, unit, s, h, c }
    }

    /// The ellipse that holds all eigenvalues but the outlier.
    pub fn support(&self) -> Support {
        self.bulk.support
    }

    /// The share of eigenvalues per unit area at `lambda`.
    ///
    /// Where the support is a segment or a point, this is infinite on it and 0 off it.
    pub fn density(&self, lambda: Complex64) -> f64 {
        self.bulk.density(lambda)
    }

    /// The density integrated across the minor axis, at `x` along the major axis.
    ///
    /// For p₊ = p₋ this is the Kesten–McKay law. For p₊ = p₋ = 0 it is infinite at 0.
    pub fn marginal_density(&self, x: f64) -> f64 {
        self.bulk.marginal(x)
    }

    /// k(A₊+A₋), an eigenvalue of every sample. For p₊ = p₋, phases can put it on the support.
    pub fn outlier(&self) -> Complex64 {
        let (along, against) = self.params.weights();
        let (sum, size) = (along + against, self.params.p_plus() + self.params.p_minus());
        Complex64::new(without_phase_rounding(sum.re, size), without_phase_rounding(sum.im, size))
            * f64::from(self.params.k())
    }

    /// The rate at which diffusion with hopping rates p± settles: k(p₊+p₋) − Q₊/√H.
    ///
    /// # Errors
    /// Unless θ₊ = θ₋ = 0, since a complex weight is not a rate.
    pub fn spectral_gap(&self) -> Result<f64, Error> {
        for (name, phase) in
            [("thetaPlus", self.params.theta_plus()), ("thetaMinus", self.params.theta_minus())]
        {
            if phase != 0.0 {
                return Err(Error::out_of_range(name, phase, "0 for the spectral gap to exist"));
            }
        }
        Ok(self.outlier().re - self.bulk.support.semi_major)
    }

    /// Returns a = √H and b = (2k−1)·A₊A₋/√H. The edge of the support is the curve a·exp(iψ) +
    /// b·exp(−iψ).
    pub(crate) fn wave_and_echo(&self) -> (f64, Complex64) {
        let Support { semi_major: a, semi_minor: b, angle } = self.support();
        ((a + b) / 2.0, Complex64::from_polar((a - b) / 2.0, 2.0 * angle))
    }
}
