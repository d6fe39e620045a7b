//! The algebra of the 2×2 blocks in the resolvent equations.
//!
//! Every block has the form [[ia, g], [conj g, ib]] with a, b > 0, so four real numbers stand for
//! it. Each carries its derivative by conj(λ), as in forward-mode automatic differentiation, so the
//! density needs no finite differences. The type `R` is a real number, or a SIMD vector with one
//! point λ in each lane.

use std::ops::{Add, Mul};

use num_complex::Complex64;

use crate::solve::simd::{complexes::Complexes, reals::Reals};

/// A value that is sent along a link: a whole block, or one diagonal entry.
pub(super) trait Message<R>:
    Copy + Default + Add<Output = Self> + Mul<R, Output = Self>
{
}

/// A real value with its derivative by conj(λ). A diagonal entry of a block is i times one of
/// these.
#[derive(Clone, Copy, Default)]
pub(super) struct Dual<R> {
    pub(super) value: R,
    pub(super) derivative: Complexes<R>,
}

/// The block [[i·upper, corner], [conj corner, i·lower]].
#[derive(Clone, Copy, Default)]
pub(super) struct Block2x2<R> {
    pub(super) upper: Dual<R>,
    pub(super) lower: Dual<R>,
    pub(super) corner: Complexes<R>,
    /// The derivative of `corner`.
    d_corner: Complexes<R>,
    /// The derivative of conj(corner), which is not the conjugate of `d_corner`.
    d_conjugate: Complexes<R>,
}

/// The three products of a link's entries u = Aᵢₗ and v = Aₗᵢ on which the equations depend.
#[derive(Clone, Copy, Default)]
pub(super) struct Coupling<R> {
    u_squared: R,
    v_squared: R,
    product: Complexes<R>,
}

impl<R: Reals> Coupling<R> {
    pub(super) fn new(u: Complex64, v: Complex64) -> Self {
        Self {
            u_squared: R::all(u.norm_sqr()),
            v_squared: R::all(v.norm_sqr()),
            product: Complexes::all(u * v),
        }
    }

    /// Returns Bᵢₗ·G·Bₗᵢ, the message to node i from a neighbour l with the block G.
    #[inline(always)]
    pub(super) fn self_energy(&self, g: &Block2x2<R>) -> Block2x2<R> {
        Block2x2 {
            upper: g.lower * self.u_squared,
            lower: g.upper * self.v_squared,
            corner: self.product * g.corner.conj(),
            d_corner: self.product * g.d_conjugate,
            d_conjugate: self.product.conj() * g.d_corner,
        }
    }
}

impl<R: Reals> Dual<R> {
    pub(super) fn constant(value: R) -> Self {
        Self { value, derivative: Complexes::default() }
    }

    /// The quotient rule is arranged to square nothing, since at a tiny η that would overflow.
    #[inline(always)]
    pub(super) fn divided_by(self, divisor: Self) -> Self {
        let inverse = R::all(1.0) / divisor.value;
        let value = self.value * inverse;
        Self {
            value,
            derivative: (self.derivative - divisor.derivative.scaled(value)).scaled(inverse),
        }
    }

    #[inline(always)]
    pub(super) fn times(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            derivative: self.derivative.scaled(other.value) + other.derivative.scaled(self.value),
        }
    }
}

impl<R: Reals> Block2x2<R> {
    /// Returns Λ, the term of a node with no neighbours, for `shift` = λ − Aᵢᵢ.
    #[inline(always)]
    pub(super) fn bare(shift: Complexes<R>, eta: R) -> Self {
        Self {
            corner: shift,
            d_conjugate: Complexes::all(Complex64::ONE),
            ..Self::diagonal(Dual::constant(eta), Dual::constant(eta))
        }
    }

    #[inline(always)]
    pub(super) fn diagonal(upper: Dual<R>, lower: Dual<R>) -> Self {
        Self { upper, lower, ..Self::default() }
    }

    /// Returns i times the identity, from which the iterations start.
    pub(super) fn initial() -> Self {
        let one = Dual::constant(R::all(1.0));
        Self::diagonal(one, one)
    }

    /// Returns G = −M⁻¹ for this block M. The derivative is taken as G·dM·G: the quotient rule
    /// would lose all its digits outside the spectrum, where the density is small.
    #[inline(always)]
    pub(super) fn negated_inverse(&self) -> Self {
        let scale = R::all(1.0) / (self.upper.value * self.lower.value + self.corner.norm_sqr());
        let (upper, lower) = (self.lower.value * scale, self.upper.value * scale);
        let corner = self.corner.scaled(-scale);
        let (from_upper, from_lower) =
            (self.upper.derivative.scaled(upper), self.lower.derivative.scaled(lower));
        let (from_corner, from_conjugate) =
            (corner.conj() * self.d_corner, corner * self.d_conjugate);
        let (from_corners, from_diagonal) = (from_corner + from_conjugate, from_upper + from_lower);
        let (diagonals, corners) = (upper * lower, corner.norm_sqr());
        Self {
            upper: Dual {
                value: upper,
                derivative: self.lower.derivative.scaled(corners)
                    + (from_corners - from_upper).scaled(upper),
            },
            lower: Dual {
                value: lower,
                derivative: self.upper.derivative.scaled(corners)
                    + (from_corners - from_lower).scaled(lower),
            },
            corner,
            d_corner: corner * (from_conjugate - from_diagonal) - self.d_corner.scaled(diagonals),
            d_conjugate: corner.conj() * (from_corner - from_diagonal)
                - self.d_conjugate.scaled(diagonals),
        }
    }

    /// Returns |corner|², with its derivative.
    #[inline(always)]
    pub(super) fn corner_squared(&self) -> Dual<R> {
        Dual {
            value: self.corner.norm_sqr(),
            derivative: self.corner.conj() * self.d_corner + self.corner * self.d_conjugate,
        }
    }

    /// Returns the density −1/π · ∂G₂₁/∂λ*.
    #[inline(always)]
    pub(super) fn density(&self) -> R {
        self.d_conjugate.re * R::all(-std::f64::consts::FRAC_1_PI)
    }

    #[cfg(feature = "browser")]
    pub(super) fn with_diagonal_swapped(&self) -> Self {
        Self { upper: self.lower, lower: self.upper, ..*self }
    }
}

impl<R: Reals> Message<R> for Dual<R> {}
impl<R: Reals> Message<R> for Block2x2<R> {}

impl<R: Reals> Add for Dual<R> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, derivative: self.derivative + other.derivative }
    }
}

impl<R: Reals> Mul<R> for Dual<R> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: R) -> Self {
        Self { value: self.value * factor, derivative: self.derivative.scaled(factor) }
    }
}

impl<R: Reals> Add for Block2x2<R> {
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

impl<R: Reals> Mul<R> for Block2x2<R> {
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
