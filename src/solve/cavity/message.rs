//! The algebra of the resolvent equations.
//!
//! Every 2×2 block in them has the form [[ia, conj g], [g, ib]] with a, b > 0, so four real numbers
//! stand for it. Each travels with its derivative by conj(λ), from which the density follows
//! without finite differences.

use std::ops::{Add, Mul};

use num_complex::Complex64;

/// The block [[i·upper, corner], [conj corner, i·lower]].
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Block {
    pub(super) upper: f64,
    pub(super) lower: f64,
    pub(super) corner: Complex64,
    pub(super) d_upper: Complex64,
    pub(super) d_lower: Complex64,
    d_corner: Complex64,
    /// The derivative of conj(corner), which is not the conjugate of `d_corner`.
    d_conjugate: Complex64,
}

/// What an edge contributes, from its two entries u = Aᵢₗ and v = Aₗᵢ.
#[derive(Debug, Clone, Copy)]
pub(super) struct Coupling {
    toward: f64,
    away: f64,
    product: Complex64,
}

impl Coupling {
    pub(super) fn new(u: Complex64, v: Complex64) -> Self {
        Self { toward: u.norm_sqr(), away: v.norm_sqr(), product: u * v }
    }

    /// Bᵢₗ·G·Bₗᵢ.
    #[inline]
    pub(super) fn carry(&self, g: &Block) -> Block {
        Block {
            upper: self.toward * g.lower,
            lower: self.away * g.upper,
            corner: self.product * g.corner.conj(),
            d_upper: g.d_lower * self.toward,
            d_lower: g.d_upper * self.away,
            d_corner: self.product * g.d_conjugate,
            d_conjugate: self.product.conj() * g.d_corner,
        }
    }
}

impl Block {
    /// Λ, for `shift` = λ − Aᵢᵢ.
    pub(super) fn source(shift: Complex64, eta: f64) -> Self {
        Self {
            upper: eta,
            lower: eta,
            corner: shift,
            d_conjugate: Complex64::ONE,
            ..Self::default()
        }
    }

    /// i times the identity, where iterations start.
    pub(super) fn start() -> Self {
        Self { upper: 1.0, lower: 1.0, ..Self::default() }
    }

    /// Minus the inverse.
    #[inline]
    pub(super) fn resolve(&self) -> Self {
        let scale = (self.upper * self.lower + self.corner.norm_sqr()).recip();
        let (upper, lower, corner) = (self.lower * scale, self.upper * scale, self.corner * -scale);
        // The derivative of the logarithm of the determinant.
        let d_log = self.d_lower * lower + self.d_upper * upper
            - corner * self.d_conjugate
            - corner.conj() * self.d_corner;
        Self {
            upper,
            lower,
            corner,
            d_upper: self.d_lower * scale - d_log * upper,
            d_lower: self.d_upper * scale - d_log * lower,
            d_corner: self.d_corner * -scale - corner * d_log,
            d_conjugate: self.d_conjugate * -scale - corner.conj() * d_log,
        }
    }

    /// −1/π · ∂G₂₁/∂λ*.
    pub(super) fn density(&self) -> f64 {
        -self.d_conjugate.re / std::f64::consts::PI
    }

    /// With the two diagonal entries exchanged.
    #[cfg(feature = "browser")]
    pub(super) fn mirrored(&self) -> Self {
        Self {
            upper: self.lower,
            lower: self.upper,
            d_upper: self.d_lower,
            d_lower: self.d_upper,
            ..*self
        }
    }

    /// The squared lengths of the values and of the derivatives.
    #[inline]
    pub(super) fn squares(&self) -> [f64; 2] {
        [
            self.upper * self.upper + self.lower * self.lower + self.corner.norm_sqr(),
            self.d_upper.norm_sqr()
                + self.d_lower.norm_sqr()
                + self.d_corner.norm_sqr()
                + self.d_conjugate.norm_sqr(),
        ]
    }
}

impl Add for Block {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            upper: self.upper + other.upper,
            lower: self.lower + other.lower,
            corner: self.corner + other.corner,
            d_upper: self.d_upper + other.d_upper,
            d_lower: self.d_lower + other.d_lower,
            d_corner: self.d_corner + other.d_corner,
            d_conjugate: self.d_conjugate + other.d_conjugate,
        }
    }
}

impl Mul<f64> for Block {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self {
            upper: self.upper * factor,
            lower: self.lower * factor,
            corner: self.corner * factor,
            d_upper: self.d_upper * factor,
            d_lower: self.d_lower * factor,
            d_corner: self.d_corner * factor,
            d_conjugate: self.d_conjugate * factor,
        }
    }
}
