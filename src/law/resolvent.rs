//! The resolvent of the Hermitised lattice as η → 0⁺, and what follows from it.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::Law;

/// The 2×2 block G of the Hermitised resolvent at one node.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Resolvent {
    /// Imaginary. As η → 0 it vanishes outside the support, and only there.
    pub g11: Complex64,
    /// The conjugate of `g21`.
    pub g12: Complex64,
    /// The density is −1/π times its derivative by conj(λ).
    pub g21: Complex64,
    /// Equal to `g11`, on the lattice.
    pub g22: Complex64,
}

impl Resolvent {
    pub(crate) fn new(height: f64, g21: Complex64) -> Self {
        let diagonal = Complex64::new(0.0, height);
        Self { g11: diagonal, g12: g21.conj(), g21, g22: diagonal }
    }

    pub(crate) fn distance(&self, other: &Self) -> f64 {
        (self.g11 - other.g11).norm().hypot((self.g21 - other.g21).norm())
    }
}

impl Law {
    /// Not finite at λ = 0 if both weights are 0.
    pub(crate) fn resolvent(&self, lambda: Complex64) -> Resolvent {
        let support = self.support();
        let unturn = Complex64::cis(-support.angle);
        if self.density(lambda) > 0.0 {
            let (x, y) = support.in_disc(lambda);
            let delta = self.c * self.bulk.profile.delta(x * x, y * y) * self.unit;
            let g21 = Complex64::new(-x * (self.h - self.s), y * (self.h + self.s)) / self.h.sqrt();
            Resolvent::new(
                (self.c * (1.0 - x * x - y * y).max(0.0)).sqrt() / delta,
                unturn * g21 / delta,
            )
        } else {
            let (k, inverse) = (f64::from(self.params.k()), support.along_axes(lambda).finv());
            // Written in 1/z, the principal root is the right branch on both sides.
            let root = (1.0 - (inverse * self.focus()).powi(2)).sqrt();
            Resolvent::new(0.0, -unturn * inverse * (2.0 * k - 1.0) / (k - 1.0 + k * root))
        }
    }

    /// 2√(qs), the distance of the ellipse's foci from its centre.
    fn focus(&self) -> f64 {
        2.0 * self.unit * ((2.0 * f64::from(self.params.k()) - 1.0) * self.s).sqrt()
    }

    /// H·|d₀|² at x, y along the axes: what a small G₁₁ is multiplied by from one node to the next.
    ///
    /// |z + z·√(1 − f²/z²)| is the sum of the semi-axes of the confocal ellipse through z.
    pub(crate) fn growth(&self) -> impl Fn(f64, f64) -> f64 + use<> {
        let (focus, gain) = (self.focus(), 4.0 * self.h * self.unit * self.unit);
        move |x, y| {
            let major =
                (((x - focus).powi(2) + y * y).sqrt() + ((x + focus).powi(2) + y * y).sqrt()) / 2.0;
            gain / (major + (major * major - focus * focus).max(0.0).sqrt()).powi(2)
        }
    }

    /// The predicted mean overlap over N, |G₁₁|²/(πρ), from the squared coordinates in the unit disc.
    pub(crate) fn overlap_per_node(&self) -> impl Fn(f64, f64) -> f64 + use<> {
        let (support, profile) = (self.support(), self.bulk.profile);
        let factor =
            support.semi_major * support.semi_minor / (PI * self.c * self.unit * self.unit);
        move |x2, y2| {
            factor * (1.0 - x2 - y2).max(0.0) / (profile.delta(x2, y2).powi(2) * profile.at(x2, y2))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Params;

    #[test]
    fn the_trivial_solution_loses_its_stability_exactly_on_the_ellipse() {
        for (k, p_plus, p_minus) in [(2, 1.0, 0.0), (3, 2.0, 0.7), (9, 0.1, 0.5)] {
            let law = Law::new(&Params::new(k, p_plus, p_minus).unwrap());
            for turn in [0.0, 0.7, 2.0, 4.5] {
                let growth = |radius: f64| {
                    let z = law.support().point(radius * f64::cos(turn), radius * f64::sin(turn));
                    law.growth()(z.re, z.im)
                };
                assert!(
                    (growth(1.0) - 1.0).abs() < 1e-12 && growth(0.9) > 1.0 && growth(1.1) < 1.0
                );
            }
        }
    }

    #[test]
    fn for_dense_oriented_matrices_the_overlap_is_that_of_chalker_and_mehlig() {
        let overlap = Law::new(&Params::new(1_000_000, 0.3, 0.0).unwrap()).overlap_per_node();
        assert!((overlap(0.25, 0.11) - (1.0 - 0.36)).abs() < 1e-5);
    }
}
