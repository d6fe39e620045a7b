//! Measurements of the law that only the page needs.

use num_complex::Complex64;

use super::{Bulk, Law, Support, params::without_phase_rounding};

impl Law {
    /// The largest real part in the spectrum, the outlier included.
    pub(crate) fn right_edge(&self) -> f64 {
        self.support().extent().0.max(self.outlier().re)
    }

    /// The largest modulus in the spectrum, the outlier included.
    pub(crate) fn radius(&self) -> f64 {
        self.support().semi_major.max(self.outlier().norm())
    }

    pub(crate) fn bulk(&self) -> &Bulk {
        &self.bulk
    }

    /// Returns the centre and radius of the circle on which the outlier moves as θ₋ turns, or else
    /// as θ₊ does.
    pub(crate) fn outlier_orbit(&self, minus_turns: bool) -> (Complex64, f64) {
        let (along, against) = self.params.weights();
        let (fixed, turning) = if minus_turns { (along, against) } else { (against, along) };
        let k = f64::from(self.params.k());
        (fixed * k, turning.norm() * k)
    }
}

impl Bulk {
    /// Returns the largest density, which lies on the rim. It is infinite on a segment or a point.
    pub(crate) fn peak_density(&self) -> f64 {
        let on_rim =
            (0..=32).map(|step| f64::from(step) / 32.0).map(|x2| self.profile.at(x2, 1.0 - x2));
        on_rim.fold(0.0, f64::max) / (self.support.semi_major * self.support.semi_minor)
    }
}

impl Support {
    /// Returns the point whose coordinates along the two axes are `x` and `y` semi-axes.
    pub(crate) fn point(&self, x: f64, y: f64) -> Complex64 {
        Complex64::new(x * self.semi_major, y * self.semi_minor) * Complex64::cis(self.angle)
    }

    /// Half the width and half the height of the smallest upright box around the ellipse.
    pub(crate) fn extent(&self) -> (f64, f64) {
        let [sin, cos] =
            [self.angle.sin(), self.angle.cos()].map(|part| without_phase_rounding(part, 1.0));
        let (a, b) = (self.semi_major, self.semi_minor);
        ((a * cos).hypot(b * sin), (a * sin).hypot(b * cos))
    }
}
