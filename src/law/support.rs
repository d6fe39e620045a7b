//! Where the bulk of the eigenvalues lies.

use num_complex::Complex64;

/// An ellipse about 0. It is a segment where `semi_minor` is 0, and a point where both axes are.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Support {
    /// Half the longer axis.
    pub semi_major: f64,
    /// Half the shorter axis.
    pub semi_minor: f64,
    /// The anticlockwise turn of the major axis, (θ₊+θ₋)/2 in radians, not reduced.
    pub angle: f64,
}

impl Support {
    /// `lambda` as x + iy, with x along the major axis and y across it.
    pub(crate) fn along_axes(&self, lambda: Complex64) -> Complex64 {
        lambda * Complex64::cis(-self.angle)
    }

    /// The inverse of [`Self::point`]. A segment has no width, so there y is 0.
    pub(crate) fn in_disc(&self, lambda: Complex64) -> (f64, f64) {
        let z = self.along_axes(lambda);
        (z.re / self.semi_major, if self.semi_minor > 0.0 { z.im / self.semi_minor } else { 0.0 })
    }

    /// The point that lies the fractions `x` and `y` of the two semi-axes from the centre.
    pub(crate) fn point(&self, x: f64, y: f64) -> Complex64 {
        Complex64::new(x * self.semi_major, y * self.semi_minor) * Complex64::cis(self.angle)
    }

    /// Half the width and half the height of the smallest upright box around the ellipse.
    pub(crate) fn extent(&self) -> (f64, f64) {
        let (sin, cos) = self.angle.sin_cos();
        let (a, b) = (self.semi_major, self.semi_minor);
        ((a * cos).hypot(b * sin), (a * sin).hypot(b * cos))
    }
}
