//! Detects a smoothed density that lies far from the eigenvalues.
//!
//! Smoothing by η acts like a random change of the matrix of that size. If the eigenvalues are very
//! ill-conditioned, the density is that of the changed matrix, and can lie far from them.

use num_complex::Complex64;

use crate::{grids::table::FullTable, solve::repulsion::neighbours::nearest_distances};

/// The number of points along each side of the grid on which the density is summed.
const SIDE: u32 = 48;
/// A well-conditioned eigenvalue keeps 94 % of its smoothed density within this many η.
const RADIUS_IN_ETAS: f64 = 4.0;
/// The density fills the gaps between eigenvalues, out to about this many of their spacings.
const RADIUS_IN_SPACINGS: f64 = 2.0;
/// The share of the density that must be far from every eigenvalue.
const MIN_FAR_SHARE: f64 = 0.4;

pub(crate) fn is_far_from(density: &FullTable, eta: f64, values: &[Complex64]) -> bool {
    let grid = density.grid;
    let spacings = nearest_distances(values);
    let cell = 2.0 * grid.half.0.max(grid.half.1) / grid.cells as f64;
    let least_radius = (RADIUS_IN_ETAS * eta).max(cell);
    let is_near = |point: Complex64| {
        values.iter().zip(&spacings).any(|(value, spacing)| {
            let radius = least_radius.max(RADIUS_IN_SPACINGS * spacing);
            ((point - value) / radius).norm_sqr() <= 1.0
        })
    };
    let offset = |index: u32, half: f64| half * (f64::from(2 * index + 1) / f64::from(SIDE) - 1.0);
    let (mut far, mut total) = (0.0, 0.0);
    for index in 0..SIDE * SIDE {
        let point = grid.centre
            + Complex64::new(offset(index % SIDE, grid.half.0), offset(index / SIDE, grid.half.1));
        let weight = density.at(point).unwrap_or(0.0).max(0.0);
        total += weight;
        far += if is_near(point) { 0.0 } else { weight };
    }
    far > MIN_FAR_SHARE * total
}
