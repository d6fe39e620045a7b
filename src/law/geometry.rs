//! Measurements of the law that only the page needs.

use num_complex::Complex64;

use super::{Bulk, Law, Params, Support};

/// Phases a whole number of half turns apart keep this much rounding from their conversion.
const HALF_TURN_ROUNDING: f64 = 16.0 * f64::EPSILON;

impl Params {
    /// exp(i(θ₋ − θ₊)).
    pub(crate) fn relative_phase(&self) -> Complex64 {
        Complex64::cis(self.theta_minus()) * Complex64::cis(self.theta_plus()).conj()
    }

    pub(crate) fn is_real_up_to_a_phase(&self) -> bool {
        self.p_plus().min(self.p_minus()) == 0.0
            || self.relative_phase().im.abs() < HALF_TURN_ROUNDING
    }
}

impl Law {
    /// √H and q·A₊A₋/√H. Turned against each other, they add up to the edge of the support.
    pub(crate) fn wave_and_echo(&self) -> (f64, Complex64) {
        let Support { semi_major: a, semi_minor: b, angle } = self.support();
        ((a + b) / 2.0, Complex64::from_polar((a - b) / 2.0, 2.0 * angle))
    }

    /// The largest real part in the spectrum, the outlier included.
    pub(crate) fn right_edge(&self) -> f64 {
        self.support().extent().0.max(self.outlier().re)
    }

    pub(crate) fn bulk(&self) -> &Bulk {
        &self.bulk
    }

    /// The circle, as centre and radius, on which the outlier moves while one phase turns.
    pub(crate) fn outlier_orbit(&self, minus_turns: bool) -> (Complex64, f64) {
        let (along, against) = self.params.weights();
        let (fixed, turning) = if minus_turns { (along, against) } else { (against, along) };
        let k = f64::from(self.params.k());
        (fixed * k, turning.norm() * k)
    }
}

impl Bulk {
    /// The largest density, which lies on the edge of the ellipse. Infinite on a segment or point.
    pub(crate) fn peak_density(&self) -> f64 {
        let on_edge =
            (0..=32).map(|step| f64::from(step) / 32.0).map(|x2| self.profile.at(x2, 1.0 - x2));
        on_edge.fold(0.0, f64::max) / (self.support.semi_major * self.support.semi_minor)
    }
}

impl Support {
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
