//! Arithmetic on packets: 128-bit vectors that each hold two real numbers or one complex one.

use std::ops::{Div, Mul, Neg};

use bytemuck::Pod;
use num_complex::{Complex64, ComplexFloat};
pub(crate) use wide::f64x2 as Lane;

/// `f64` or `Complex64`, with the operations on packets of them.
pub(crate) trait Scalar:
    Pod
    + ComplexFloat<Real = f64>
    + From<f64>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
    + Neg<Output = Self>
{
    const IS_REAL: bool;
    /// How many of these numbers a packet holds.
    const PER_LANE: usize = if Self::IS_REAL { 2 } else { 1 };
    /// A number in the layout for multiplying packets by it.
    type Factor: Copy;
    /// A running sum of conj(v)·a.
    type Dot: Copy + Default;

    fn factor(self) -> Self::Factor;
    fn times(packet: Lane, factor: Self::Factor) -> Lane;
    fn add_to_dot(dot: Self::Dot, v: Lane, a: Lane) -> Self::Dot;
    fn total(dot: Self::Dot) -> Self;
    /// Returns the squared modulus.
    fn abs_squared(self) -> f64;
    /// A real type keeps the real part.
    fn from_complex(value: Complex64) -> Self;

    fn to_complex(self) -> Complex64 {
        Complex64::new(self.re(), self.im())
    }
}

impl Scalar for f64 {
    const IS_REAL: bool = true;
    type Factor = Lane;
    type Dot = Lane;

    #[inline(always)]
    fn factor(self) -> Lane {
        Lane::splat(self)
    }

    #[inline(always)]
    fn times(packet: Lane, factor: Lane) -> Lane {
        packet * factor
    }

    #[inline(always)]
    fn add_to_dot(dot: Lane, v: Lane, a: Lane) -> Lane {
        dot + v * a
    }

    fn total(dot: Lane) -> Self {
        dot.reduce_add()
    }

    fn abs_squared(self) -> f64 {
        self * self
    }

    fn from_complex(value: Complex64) -> Self {
        value.re
    }
}

#[inline(always)]
fn swapped(packet: Lane) -> Lane {
    let [re, im] = packet.to_array();
    Lane::from_array([im, re])
}

impl Scalar for Complex64 {
    const IS_REAL: bool = false;
    type Factor = (Lane, Lane);
    type Dot = (Lane, Lane);

    #[inline(always)]
    fn factor(self) -> (Lane, Lane) {
        (Lane::splat(self.re), Lane::from_array([-self.im, self.im]))
    }

    #[inline(always)]
    fn times(packet: Lane, (re, im): (Lane, Lane)) -> Lane {
        packet * re + swapped(packet) * im
    }

    #[inline(always)]
    fn add_to_dot((straight, crossed): (Lane, Lane), v: Lane, a: Lane) -> (Lane, Lane) {
        (straight + v * a, crossed + v * swapped(a))
    }

    fn total((straight, crossed): (Lane, Lane)) -> Self {
        let [plus, minus] = crossed.to_array();
        Self::new(straight.reduce_add(), plus - minus)
    }

    fn abs_squared(self) -> f64 {
        self.norm_sqr()
    }

    fn from_complex(value: Complex64) -> Self {
        value
    }
}
