//! The mean resolvent g(λ) = (1/N)·Σ 1/(λ − λᵢ) as the electric field of N equal charges, and
//! Gauss's law for that field.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::Law;

/// The number of quadrature points on a loop. The field has a kink at the rim, which leaves an
/// error of about 10⁻⁶.
const LOOP_POINTS: u32 = 720;

/// A circle in the complex plane.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Loop {
    pub(crate) centre: Complex64,
    pub(crate) radius: f64,
}

impl Loop {
    pub(crate) fn point(&self, angle: f64) -> Complex64 {
        self.centre + Complex64::from_polar(self.radius, angle)
    }

    pub(crate) fn contains(&self, point: Complex64) -> bool {
        (point - self.centre).norm() < self.radius
    }

    pub(crate) fn area(&self) -> f64 {
        PI * self.radius * self.radius
    }
}

impl Law {
    /// Returns the field vector conj(g), which points away from the charges. It is 0 on a point
    /// charge.
    pub(crate) fn field(&self, lambda: Complex64) -> Complex64 {
        Some(-self.resolvent(lambda).g21.conj())
            .filter(|vector| vector.is_finite())
            .unwrap_or_default()
    }

    /// Returns loops with logarithmically spaced radii, from a hundredth of the semi-major axis to
    /// twice that axis.
    pub(crate) fn loops_about(&self, centre: Complex64) -> impl Iterator<Item = Loop> + use<> {
        let size = Some(self.support().semi_major).filter(|size| *size > 0.0).unwrap_or(1.0);
        (-32..=5)
            .map(move |step| Loop { centre, radius: size * 10f64.powf(f64::from(step) / 16.0) })
    }

    /// Returns the share of the eigenvalues inside a loop, ∮g dλ/(2πi), by the midpoint rule.
    pub(crate) fn flux(&self, around: Loop) -> f64 {
        let outward = |step: u32| {
            let angle = TAU * (f64::from(step) + 0.5) / f64::from(LOOP_POINTS);
            (self.field(around.point(angle)) * Complex64::cis(-angle)).re
        };
        let mean = (0..LOOP_POINTS).map(outward).sum::<f64>() / f64::from(LOOP_POINTS);
        (around.radius * mean).clamp(0.0, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    fn flux(law: &Law, re: f64, im: f64, radius: f64) -> f64 {
        law.flux(Loop { centre: Complex64::new(re, im), radius })
    }

    /// The oriented density integrates to (k−1)r²/(k²−r²) within the radius r.
    #[test]
    fn the_flux_about_the_centre_of_a_disc_is_the_integral_of_its_density() {
        let law = Law::new(&Params::new(3, 1.0, 0.0).unwrap());
        for radius in [0.1, 1.0, 1.7] {
            let mass = 2.0 * radius * radius / (9.0 - radius * radius);
            assert!((flux(&law, 0.0, 0.0, radius) - mass).abs() < 1e-12);
        }
    }

    #[test]
    fn the_flux_through_any_loop_is_the_mass_inside_it() {
        let law = Law::new(&Params::new(3, 1.0, 0.3).unwrap().with_phases(0.0, 1.0).unwrap());
        for (re, im, radius) in [(0.5, 0.2, 0.4), (2.0, 1.0, 0.9), (0.0, 2.5, 1.0), (0.3, 0.0, 5.0)]
        {
            let offset = |index: u32| radius * (f64::from(2 * index + 1) / 1000.0 - 1.0);
            let cells =
                (0..1_000_000).map(|cell| Complex64::new(offset(cell % 1000), offset(cell / 1000)));
            let inside = cells.filter(|cell| cell.norm() < radius);
            let sum: f64 = inside.map(|cell| law.density(cell + Complex64::new(re, im))).sum();
            let mass = sum * (radius / 500.0).powi(2);
            assert!((flux(&law, re, im, radius) - mass).abs() < 3e-4, "{re}, {im}: {mass}");
        }
    }

    #[test]
    fn a_segment_and_a_point_hold_all_the_charge_too() {
        let segment = Law::new(&Params::new(3, 1.0, 1.0).unwrap());
        assert!((flux(&segment, 5.0, 0.0, 5.0) - 0.5).abs() < 1e-4);
        let point = Law::new(&Params::new(3, 0.0, 0.0).unwrap());
        assert!(
            (flux(&point, 0.2, 0.1, 0.5) - 1.0).abs() < 1e-12
                && flux(&point, 1.0, 0.0, 0.5) < 1e-12
        );
    }
}
