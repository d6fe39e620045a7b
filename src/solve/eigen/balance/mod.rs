//! Balancing, which rescales rows and columns so that rounding does least harm.
//!
//! A scaling gives node i an exponent dᵢ, and multiplies entry (i, j) by 2^(dⱼ − dᵢ). That moves no
//! eigenvalue, and since the factors are powers of two it loses no digit.
//!
//! Start at `osborne`, the usual method, and then `optimal`. [`scaled`] applies the result of
//! either.

mod edges;
mod laplacian;
mod optimal;
mod osborne;
mod symmetric;
#[cfg(feature = "browser")]
mod whole;

use num_complex::Complex64;

#[cfg(feature = "browser")]
pub(crate) use self::whole::across_components;
pub(crate) use self::{optimal::optimal, osborne::osborne, symmetric::symmetrised};
use crate::{
    error::Error,
    matrix::{Entry, Matrix},
};

/// This limit keeps the unit, and its reciprocal, a normal number.
const MAX_UNIT_EXPONENT: i32 = 1000;

/// A rescaled matrix. Its eigenvalues times `unit` are those of the original.
pub(crate) struct Balanced {
    pub(crate) matrix: Matrix,
    pub(crate) unit: f64,
}

/// Applies a scaling, and divides by the power of two that brings the largest entry near 1.
pub(crate) fn scaled(matrix: &Matrix, exponents: &[i32]) -> Result<Balanced, Error> {
    let largest = matrix.entries().iter().map(|entry| scaled_exponent(entry, exponents)).max();
    let unit = largest.unwrap_or(0).clamp(-MAX_UNIT_EXPONENT, MAX_UNIT_EXPONENT);
    let entries = matrix.entries().iter().map(|entry| Entry {
        value: times_power_of_two(entry.value, exponent_change(entry, exponents) - unit),
        ..*entry
    });
    Ok(Balanced { matrix: Matrix::new(matrix.n(), entries.collect())?, unit: 2f64.powi(unit) })
}

/// Brings the largest entry near 1 without balancing.
pub(crate) fn normalised(matrix: &Matrix) -> Result<Balanced, Error> {
    scaled(matrix, &vec![0; matrix.n()])
}

/// Returns the binary exponent of an entry under a scaling, without forming the scaled entry, which
/// might overflow.
fn scaled_exponent(entry: &Entry, exponents: &[i32]) -> i32 {
    libm::ilogb(entry.value.re.abs().max(entry.value.im.abs())) + exponent_change(entry, exponents)
}

fn exponent_change(entry: &Entry, exponents: &[i32]) -> i32 {
    exponents[entry.col as usize] - exponents[entry.row as usize]
}

pub(super) fn times_power_of_two(value: Complex64, exponent: i32) -> Complex64 {
    Complex64::new(libm::scalbn(value.re, exponent), libm::scalbn(value.im, exponent))
}
