//! The algebra of the resolvent equations.
//!
//! Every 2×2 block in them has the form [[ia, conj g], [g, ib]] with a, b > 0, so four real numbers
//! stand for it. Each travels with its derivative by conj(λ), from which the density follows
//! without finite differences.

use std::ops::{Add, Mul};

use num_complex::Complex64;

use crate::solve::simd::{complexes::Complexes, reals::Reals};

/// What travels along an edge.
pub(super) trait Message<R>:
    Copy + Default + Add<Output = Self> + Mul<R, Output = Self>
{
}

/// One of a block's diagonal entries, over i.
#[derive(Clone, Copy, Default)]
pub(super) struct Diagonal<R> {
    pub(super) value: R,
    pub(super) slope: Complexes<R>,
}

/// The block [[i·upper, corner], [conj corner, i·lower]].
#[derive(Clone, Copy, Default)]
pub(super) struct Block<R> {
    pub(super) upper: Diagonal<R>,
    pub(super) lower: Diagonal<R>,
    pub(super) corner: Complexes<R>,
    d_corner: Complexes<R>,
    /// The derivative of conj(corner), which is not the conjugate of `d_corner`.
    d_conjugate: Complexes<R>,
}

/// What an edge contributes, from its two entries u = Aᵢₗ and v = Aₗᵢ.
#[derive(Clone, Copy, Default)]
pub(super) struct Coupling<R> {
    toward: R,
    away: R,
    product: Complexes<R>,
}

impl<R: Reals> Coupling<R> {
    pub(super) fn new(u: Complex64, v: Complex64) -> Self {
        Self {
            toward: R::all(u.norm_sqr()),
            away: R::all(v.norm_sqr()),
            product: Complexes::all(u * v),
        }
    }

    /// Bᵢₗ·G·Bₗᵢ.
    #[inline(always)]
    pub(super) fn carry(&self, g: &Block<R>) -> Block<R> {
        Block {
            upper: g.lower * self.toward,
            lower: g.upper * self.away,
            corner: self.product * g.corner.conj(),
            d_corner: self.product * g.d_conjugate,
            d_conjugate: self.product.conj() * g.d_corner,
        }
    }
}

impl<R: Reals> Diagonal<R> {
    pub(super) fn constant(value: R) -> Self {
        Self { value, slope: Complexes::default() }
    }

    /// Nothing is squared, since at a tiny η that would overflow.
    #[inline(always)]
    pub(super) fn over(self, divisor: Self) -> Self {
        let inverse = R::all(1.0) / divisor.value;
        let value = self.value * inverse;
        Self { value, slope: (self.slope - divisor.slope.scaled(value)).scaled(inverse) }
    }

    #[inline(always)]
    pub(super) fn times(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            slope: self.slope.scaled(other.value) + other.slope.scaled(self.value),
        }
    }
}

impl<R: Reals> Block<R> {
    /// Λ, for `shift` = λ − Aᵢᵢ.
    #[inline(always)]
    pub(super) fn source(shift: Complexes<R>, eta: R) -> Self {
        Self {
            corner: shift,
            d_conjugate: Complexes::all(Complex64::ONE),
            ..Self::diagonal(Diagonal::constant(eta), Diagonal::constant(eta))
        }
    }

    #[inline(always)]
    pub(super) fn diagonal(upper: Diagonal<R>, lower: Diagonal<R>) -> Self {
        Self { upper, lower, ..Self::default() }
    }

    /// i times the identity, where iterations start.
    pub(super) fn start() -> Self {
        let one = Diagonal::constant(R::all(1.0));
        Self::diagonal(one, one)
    }

    /// G, which is minus the inverse of this block M. The derivative is taken as G·dM·G: the
    /// quotient rule would lose all its digits outside the spectrum, where the density is small.
    #[inline(always)]
    pub(super) fn resolve(&self) -> Self {
        let scale = R::all(1.0) / (self.upper.value * self.lower.value + self.corner.norm_sqr());
        let (upper, lower) = (self.lower.value * scale, self.upper.value * scale);
        let corner = self.corner.scaled(-scale);
        let (from_upper, from_lower) =
            (self.upper.slope.scaled(upper), self.lower.slope.scaled(lower));
        let (from_corner, from_conjugate) =
            (corner.conj() * self.d_corner, corner * self.d_conjugate);
        let (from_corners, from_diagonal) = (from_corner + from_conjugate, from_upper + from_lower);
        let (diagonals, corners) = (upper * lower, corner.norm_sqr());
        Self {
            upper: Diagonal {
                value: upper,
                slope: self.lower.slope.scaled(corners) + (from_corners - from_upper).scaled(upper),
            },
            lower: Diagonal {
                value: lower,
                slope: self.upper.slope.scaled(corners) + (from_corners - from_lower).scaled(lower),
            },
            corner,
            d_corner: corner * (from_conjugate - from_diagonal) - self.d_corner.scaled(diagonals),
            d_conjugate: corner.conj() * (from_corner - from_diagonal)
                - self.d_conjugate.scaled(diagonals),
        }
    }

    /// |corner|², which is real like a diagonal entry.
    #[inline(always)]
    pub(super) fn corner_squared(&self) -> Diagonal<R> {
        Diagonal {
            value: self.corner.norm_sqr(),
            slope: self.corner.conj() * self.d_corner + self.corner * self.d_conjugate,
        }
    }

    /// −1/π · ∂G₂₁/∂λ*.
    #[inline(always)]
    pub(super) fn density(&self) -> R {
        self.d_conjugate.re * R::all(-std::f64::consts::FRAC_1_PI)
    }

    /// With the two diagonal entries exchanged.
    #[cfg(feature = "browser")]
    pub(super) fn mirrored(&self) -> Self {
        Self { upper: self.lower, lower: self.upper, ..*self }
    }
}

impl<R: Reals> Message<R> for Diagonal<R> {}
impl<R: Reals> Message<R> for Block<R> {}

impl<R: Reals> Add for Diagonal<R> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, slope: self.slope + other.slope }
    }
}

impl<R: Reals> Mul<R> for Diagonal<R> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: R) -> Self {
        Self { value: self.value * factor, slope: self.slope.scaled(factor) }
    }
}

impl<R: Reals> Add for Block<R> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            upper: self.upper + other.upper,
            lower: self.lower + other.lower,
            corner: self.corner + other.corner,
            d_corner: self.d_corner + other.d_corner,
            d_conjugate: self.d_conjugate + other.d_conjugate,
        }
    }
}

impl<R: Reals> Mul<R> for Block<R> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: R) -> Self {
        Self {
            upper: self.upper * factor,
            lower: self.lower * factor,
            corner: self.corner.scaled(factor),
            d_corner: self.d_corner.scaled(factor),
            d_conjugate: self.d_conjugate.scaled(factor),
        }
    }
}
