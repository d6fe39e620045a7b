//! The ellipse in which the bulk of the eigenvalues lies.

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
    /// Returns `lambda` as x + iy, with x along the major axis and y across it.
    pub(crate) fn along_axes(&self, lambda: Complex64) -> Complex64 {
        lambda * Complex64::cis(-self.angle)
    }

    /// Returns the coordinates of `lambda` in semi-axes. The coordinate along an axis of length 0
    /// is 0.
    pub(crate) fn in_disc(&self, lambda: Complex64) -> (f64, f64) {
        let z = self.along_axes(lambda);
        let fraction = |part: f64, axis: f64| if axis > 0.0 { part / axis } else { 0.0 };
        (fraction(z.re, self.semi_major), fraction(z.im, self.semi_minor))
    }
}
