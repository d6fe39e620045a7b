//! The field of values, or numerical range: every x†Ax for x of length 1. It is convex, and holds
//! the spectrum.
//!
//! Its support function in the direction θ is the largest eigenvalue of the Hermitian part of
//! exp(−iθ)·A: Johnson, SIAM J. Numer. Anal. 15, 595 (1978).

use std::f64::consts::TAU;

use bytemuck::cast_slice_mut;
use num_complex::Complex64;

use crate::{
    error::Error,
    matrix::Matrix,
    solve::{
        eigen::{Report, balance::normalised},
        krylov::{hermitian::largest_eigenvalue, vectors::noise},
    },
};

/// A polygon with this many sides is within a third of a pixel of any circle that fits the plane.
pub(crate) const SMOOTH_SIDES: usize = 128;
const TOLERANCE: f64 = 5e-4;

/// Returns the corners of the circumscribed polygon whose sides face in evenly spaced directions.
/// Four sides give the bounding box.
pub(crate) fn outline(
    matrix: &Matrix,
    sides: usize,
    report: Report,
) -> Result<Vec<Complex64>, Error> {
    let scaled = normalised(matrix)?;
    let start = noise(matrix.n(), 0);
    let is_real = matrix.is_real();
    let direction = |side: usize| Complex64::cis(TAU * side as f64 / sides as f64);
    let mut supports: Vec<f64> = Vec::with_capacity(sides);
    for side in 0..sides {
        // The field of values of a real matrix is symmetric about the real axis.
        if is_real && 2 * side > sides {
            supports.push(supports[sides - side]);
            continue;
        }
        let rotation = direction(side).conj() / 2.0;
        let hermitian_part = |vector: &mut [_]| {
            let image = cast_slice_mut::<_, Complex64>(vector);
            let parts = image.to_vec();
            image.fill(Complex64::ZERO);
            for entry in scaled.matrix.entries() {
                let (row, col, value) =
                    (entry.row as usize, entry.col as usize, entry.value * rotation);
                image[row] += value * parts[col];
                image[col] += value.conj() * parts[row];
            }
        };
        supports.push(largest_eigenvalue(hermitian_part, &start, TOLERANCE));
        report(side as f64 / sides as f64 * if is_real { 2.0 } else { 1.0 });
    }
    let step = direction(1);
    let corner = |side: usize| {
        let (support, next) = (supports[side], supports[(side + 1) % sides]);
        direction(side)
            * Complex64::new(support, (next - support * step.re) / step.im)
            * scaled.unit
    };
    Ok((0..sides).map(corner).collect())
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::Entry;

    /// The field of values of an open chain is the ellipse of the closed one, shrunk by
    /// cos(π/(N+1)).
    #[test]
    fn an_open_chain_has_an_ellipse() {
        for (n, phase) in [(2, 0.0), (7, 0.0), (300, 0.0), (40, 1.0)] {
            let rotation = Complex64::cis(phase);
            let hop = |row, col, weight: f64| Entry { row, col, value: rotation * weight };
            let hops = (1..n).flat_map(|i| [hop(i - 1, i, 1.0), hop(i, i - 1, 0.3)]).collect();
            let shrink = (PI / f64::from(n + 1)).cos();
            let chain = Matrix::new(n as usize, hops).unwrap();
            for corner in outline(&chain, SMOOTH_SIDES, &|_| {}).unwrap() {
                let z = corner / rotation / shrink;
                assert!(((z.re / 1.3).hypot(z.im / 0.7) - 1.0).abs() < 2e-3, "{n}: {corner}");
            }
        }
    }
}
