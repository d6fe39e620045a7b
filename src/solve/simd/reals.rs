//! One real number in each SIMD lane, for code that works on several points at once in any
//! precision.

use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) trait Reals:
    Copy
    + Default
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    const LANES: usize;

    /// Puts the same number in every lane.
    fn all(value: f64) -> Self;
    fn lane(self, lane: usize) -> f64;
    fn set_lane(&mut self, lane: usize, value: f64);
    fn abs(self) -> Self;
}

impl Reals for f64 {
    const LANES: usize = 1;

    #[inline(always)]
    fn all(value: f64) -> Self {
        value
    }

    fn lane(self, _: usize) -> f64 {
        self
    }

    fn set_lane(&mut self, _: usize, value: f64) {
        *self = value;
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.abs()
    }
}

macro_rules! impl_reals {
    ($lanes:ty, $lane:ty, $count:literal) => {
        impl Reals for $lanes {
            const LANES: usize = $count;

            #[inline(always)]
            fn all(value: f64) -> Self {
                Self::splat(value as $lane)
            }

            fn lane(self, lane: usize) -> f64 {
                self.as_array()[lane] as f64
            }

            fn set_lane(&mut self, lane: usize, value: f64) {
                self.as_mut_array()[lane] = value as $lane;
            }

            #[inline(always)]
            fn abs(self) -> Self {
                self.abs()
            }
        }
    };
}

impl_reals!(wide::f32x4, f32, 4);
impl_reals!(wide::f64x2, f64, 2);
impl_reals!(wide::f64x4, f64, 4);
