//! One complex number in each SIMD lane, with the real and imaginary parts in separate vectors.

use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;

use super::reals::Reals;

#[derive(Clone, Copy, Default)]
pub(crate) struct Complexes<R> {
    pub(crate) re: R,
    pub(crate) im: R,
}

impl<R: Copy + Mul<Output = R>> Complexes<R> {
    #[inline(always)]
    pub(crate) fn scaled(self, factor: R) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

impl<R: Reals> Complexes<R> {
    /// Puts the same number in every lane.
    #[inline(always)]
    pub(crate) fn all(value: Complex64) -> Self {
        Self { re: R::all(value.re), im: R::all(value.im) }
    }

    #[inline(always)]
    pub(crate) fn conj(self) -> Self {
        Self { re: self.re, im: -self.im }
    }

    #[inline(always)]
    pub(crate) fn norm_sqr(self) -> R {
        self.re * self.re + self.im * self.im
    }
}

impl<R: Add<Output = R>> Add for Complexes<R> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<R: Sub<Output = R>> Sub for Complexes<R> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<R: Copy + Add<Output = R> + Sub<Output = R> + Mul<Output = R>> Mul for Complexes<R> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }
}
