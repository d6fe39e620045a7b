//! A density on an ellipse, in the form that the law and its three limits share.

use num_complex::Complex64;

use super::Support;

/// The relative distance from a segment that still counts as on it. Rotating a point onto the
/// segment's axis leaves an error of a few ulps.
const SEGMENT_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// The continuous part of a spectrum: all eigenvalues but the outlier.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bulk {
    pub(crate) support: Support,
    pub(crate) profile: DiscProfile,
}

impl Bulk {
    pub(crate) fn density(&self, lambda: Complex64) -> f64 {
        let Support { semi_major: a, semi_minor: b, .. } = self.support;
        let z = self.support.along_axes(lambda);
        if b == 0.0 {
            let is_on_segment = z.re.abs() <= a && z.im.abs() <= SEGMENT_TOLERANCE * z.re.abs();
            return if is_on_segment { f64::INFINITY } else { 0.0 };
        }
        let (x2, y2) = ((z.re / a).powi(2), (z.im / b).powi(2));
        if x2 + y2 < 1.0 { self.profile.at(x2, y2) / (a * b) } else { 0.0 }
    }

    pub(crate) fn marginal(&self, x: f64) -> f64 {
        let a = self.support.semi_major;
        if a == 0.0 {
            return if x == 0.0 { f64::INFINITY } else { 0.0 };
        }
        2.0 * self.profile.integral_across(x / a, 1.0) / a
    }
}

/// The density after the ellipse is scaled to the unit disc, where it is finite for all weights.
#[derive(Debug, Clone, Copy)]
pub(crate) struct DiscProfile {
    /// u/C at the end of the major axis.
    pub(super) along: f64,
    /// v/C at the end of the minor axis.
    pub(super) across: f64,
    /// The coefficient of (u − v)/C in the numerator of the density.
    pub(super) slope: f64,
    /// The density at the centre of the disc.
    pub(super) centre: f64,
}

impl DiscProfile {
    /// Returns Δ/C, given the squares of the coordinates in the disc.
    #[inline]
    pub(super) fn delta(&self, x2: f64, y2: f64) -> f64 {
        1.0 + self.along * x2 + self.across * y2
    }

    /// Returns the density, given the squares of the coordinates in the disc.
    #[inline]
    pub(crate) fn at(&self, x2: f64, y2: f64) -> f64 {
        let delta = self.delta(x2, y2);
        (self.centre + self.slope * (self.along * x2 - self.across * y2)) / (delta * delta)
    }

    /// Integrates the density from (x, 0) to (x, y), or to the rim if that comes first.
    ///
    /// The closed form, an artanh, suffers cancellation near p₊ = p₋ and at large k. So this sums
    /// its power series, whose ratio is never above ½.
    pub(crate) fn integral_across(&self, x: f64, y: f64) -> f64 {
        let x2 = x * x;
        if x2 >= 1.0 {
            return 0.0;
        }
        let edge = ((1.0 - x) * (1.0 + x)).sqrt();
        let y = y.clamp(-edge, edge);
        let on_axis = self.delta(x2, 0.0);
        let v = self.across * y * y;
        let numerator = self.centre + self.slope * self.along * x2;
        let (mut sum, mut power, mut n) = (0.0, 1.0_f64, 0.0);
        while power.abs() > 1e-17 {
            sum += (n + 1.0)
                * power
                * (numerator / (2.0 * n + 1.0) - self.slope * v / (2.0 * n + 3.0));
            power *= -v / on_axis;
            n += 1.0;
        }
        y * sum / (on_axis * on_axis)
    }
}
