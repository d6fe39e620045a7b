//! The law of Neri and Metz: support, density, marginal, outlier and gap.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::{Params, Support};
use crate::error::Error;

/// Turning a point onto a segment's axis leaves rounding of a few ulps across it.
const ON_SEGMENT: f64 = 8.0 * f64::EPSILON;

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
    pub(super) params: Params,
    pub(super) support: Support,
    /// The larger modulus. The constants below are those of the weights divided by it.
    pub(super) unit: f64,
    pub(super) s: f64,
    pub(super) h: f64,
    pub(super) c: f64,
    profile: Profile,
}

/// The density on the ellipse squeezed into the unit disc, where it stays finite for every weight.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Profile {
    /// u/C at the end of the major axis.
    along: f64,
    /// v/C at the end of the minor axis.
    across: f64,
    slope: f64,
    centre: f64,
}

impl Profile {
    /// Δ/C, from the squares of the coordinates in the disc.
    #[inline]
    pub(super) fn delta(&self, x2: f64, y2: f64) -> f64 {
        1.0 + self.along * x2 + self.across * y2
    }

    /// The density, from the squares of the coordinates in the disc.
    #[inline]
    pub(crate) fn at(&self, x2: f64, y2: f64) -> f64 {
        let delta = self.delta(x2, y2);
        (self.centre + self.slope * (self.along * x2 - self.across * y2)) / (delta * delta)
    }

    /// The integral of the density from (x, 0) to (x, y), as far as that stays in the disc.
    ///
    /// The closed form, an artanh, cancels near p₊ = p₋ and at large k. Its series does not, and
    /// its ratio is never above ½.
    pub(crate) fn across_to(&self, x: f64, y: f64) -> f64 {
        let x2 = x * x;
        if x2 >= 1.0 {
            return 0.0;
        }
        let edge = ((1.0 - x) * (1.0 + x)).sqrt();
        let y = y.clamp(-edge, edge);
        let on_axis = self.delta(x2, 0.0);
        let v = self.across * y * y;
        let level = self.centre + self.slope * self.along * x2;
        let (mut sum, mut power, mut n) = (0.0, 1.0_f64, 0.0);
        while power.abs() > 1e-17 {
            sum += (n + 1.0) * power * (level / (2.0 * n + 1.0) - self.slope * v / (2.0 * n + 3.0));
            power *= -v / on_axis;
            n += 1.0;
        }
        y * sum / (on_axis * on_axis)
    }
}

impl Law {
    /// The law for these parameters.
    pub fn new(params: &Params) -> Self {
        let k = f64::from(params.k());
        let q = 2.0 * k - 1.0;
        let unit = params.p_plus().max(params.p_minus());
        // With no weights at all, any shape will do: it is scaled down to a point.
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
        let profile = Profile {
            along: (h - s).powi(2) / (h * c) - 1.0,
            across: (h + s).powi(2) / (h * c) - 1.0,
            slope: 2.0 * k * s / (PI * c),
            centre: (h * h + q * s * s) / (PI * h * c),
        };
        Self { params: *params, support, unit, s, h, c, profile }
    }

    /// The ellipse that holds all eigenvalues but the outlier.
    pub fn support(&self) -> Support {
        self.support
    }

    /// The share of eigenvalues per unit area at `lambda`.
    ///
    /// Where the support is a segment or a point, this is infinite on it and 0 off it.
    pub fn density(&self, lambda: Complex64) -> f64 {
        let Support { semi_major: a, semi_minor: b, .. } = self.support;
        let z = self.support.along_axes(lambda);
        if b == 0.0 {
            let on_it = z.re.abs() <= a && z.im.abs() <= ON_SEGMENT * z.re.abs();
            return if on_it { f64::INFINITY } else { 0.0 };
        }
        let (x2, y2) = ((z.re / a).powi(2), (z.im / b).powi(2));
        if x2 + y2 < 1.0 { self.profile.at(x2, y2) / (a * b) } else { 0.0 }
    }

    /// The density integrated across the minor axis, at `x` along the major axis.
    ///
    /// For p₊ = p₋ this is the Kesten–McKay law. For p₊ = p₋ = 0 it is infinite at 0.
    pub fn marginal_density(&self, x: f64) -> f64 {
        let a = self.support.semi_major;
        if a == 0.0 {
            return if x == 0.0 { f64::INFINITY } else { 0.0 };
        }
        2.0 * self.profile.across_to(x / a, 1.0) / a
    }

    /// k(A₊+A₋), an eigenvalue of every sample. With complex weights it can lie in the support.
    pub fn outlier(&self) -> Complex64 {
        let (along, against) = self.params.weights();
        (along + against) * f64::from(self.params.k())
    }

    /// The rate at which diffusion with hopping rates p± settles: k(p₊+p₋) − Q₊/√H.
    ///
    /// # Errors
    /// Unless θ₊ = θ₋ = 0: complex weights are no rates.
    pub fn spectral_gap(&self) -> Result<f64, Error> {
        for (name, phase) in
            [("thetaPlus", self.params.theta_plus()), ("thetaMinus", self.params.theta_minus())]
        {
            if phase != 0.0 {
                return Err(Error::out_of_range(name, phase, "0 for the spectral gap to exist"));
            }
        }
        Ok(self.outlier().re - self.support.semi_major)
    }

    /// The largest density, which lies on the edge of the ellipse. Infinite on a segment or point.
    pub(crate) fn peak_density(&self) -> f64 {
        let on_edge =
            (0..=32).map(|step| f64::from(step) / 32.0).map(|x2| self.profile.at(x2, 1.0 - x2));
        on_edge.fold(0.0, f64::max) / (self.support.semi_major * self.support.semi_minor)
    }

    pub(crate) fn params(&self) -> &Params {
        &self.params
    }

    pub(crate) fn profile(&self) -> Profile {
        self.profile
    }
}
