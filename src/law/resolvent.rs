//! The resolvent of the Hermitised lattice as η → 0⁺.

use num_complex::Complex64;

use super::Law;

/// The 2×2 block G of the Hermitised resolvent at one node.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Resolvent {
    /// The first diagonal entry, which is imaginary. As η → 0 it vanishes outside the support, and
    /// only there.
    pub g11: Complex64,
    /// The conjugate of `g21`.
    pub g12: Complex64,
    /// The entry whose derivative by conj(λ), times −1/π, is the density.
    pub g21: Complex64,
    /// The second diagonal entry, which on the lattice equals `g11`.
    pub g22: Complex64,
}

impl Resolvent {
    pub(crate) fn new(g11_im: f64, g21: Complex64) -> Self {
        let diagonal = Complex64::new(0.0, g11_im);
        Self { g11: diagonal, g12: g21.conj(), g21, g22: diagonal }
    }

    #[cfg(feature = "browser")]
    pub(crate) fn distance(&self, other: &Self) -> f64 {
        (self.g11 - other.g11).norm().hypot((self.g21 - other.g21).norm())
    }
}

impl Law {
    /// Returns the resolvent in the limit η → 0⁺. It is not finite at λ = 0 if both weights are 0.
    pub(crate) fn resolvent(&self, lambda: Complex64) -> Resolvent {
        let support = self.support();
        let unrotate = Complex64::cis(-support.angle);
        if self.density(lambda) > 0.0 {
            let (x, y) = support.in_disc(lambda);
            let delta = self.c * self.bulk.profile.delta(x * x, y * y) * self.unit;
            let g21 = Complex64::new(-x * (self.h - self.s), y * (self.h + self.s)) / self.h.sqrt();
            Resolvent::new(
                (self.c * (1.0 - x * x - y * y).max(0.0)).sqrt() / delta,
                unrotate * g21 / delta,
            )
        } else {
            let (k, inverse) = (f64::from(self.params.k()), support.along_axes(lambda).finv());
            // As a function of 1/z, the principal root is the correct branch on both sides of the
            // ellipse.
            let root = (1.0 - (inverse * self.focus()).powi(2)).sqrt();
            Resolvent::new(0.0, -unrotate * inverse * (2.0 * k - 1.0) / (k - 1.0 + k * root))
        }
    }

    /// Returns 2√((2k−1)s), the distance of the ellipse's foci from its centre.
    pub(super) fn focus(&self) -> f64 {
        2.0 * self.unit * ((2.0 * f64::from(self.params.k()) - 1.0) * self.s).sqrt()
    }
}
