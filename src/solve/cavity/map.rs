//! The cavity density of a matrix over a grid.

use std::ops::Range;

use super::general::Cavity;
use crate::{error::Error, grids::progressive::Grid, matrix::Matrix};

/// Leaves errors below one percent of the peak, about two steps of a colour map.
const TOLERANCE: f64 = 2e-3;
const MAX_SWEEPS: usize = 1500;

/// The density at this range of the grid's order; NaN where the iteration did not converge.
pub(crate) fn densities(
    matrix: &Matrix,
    grid: &Grid,
    eta: f64,
    range: Range<usize>,
) -> Result<Vec<f64>, Error> {
    let mut cavity = Cavity::new(matrix, eta)?;
    Ok(grid
        .points(range)
        .into_iter()
        .map(|lambda| cavity.density(lambda, eta, TOLERANCE, MAX_SWEEPS).unwrap_or(f64::NAN))
        .collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{cavity_density, matrix::ensemble::Ensemble};

    #[test]
    fn the_quick_map_is_within_a_percent_of_the_peak_of_the_precise_density() {
        let matrix = Ensemble::Random { degree: 3.0, reciprocity: 0.3, mean: 1.0, disorder: 0.5 }
            .sample(300, 1)
            .unwrap();
        let grid = Grid { centre: 0.3.into(), half: (2.8, 1.8), cells: 8, mirrored: true };
        let quick = densities(&matrix, &grid, 0.04, 0..45).unwrap();
        let precise: Vec<f64> = grid
            .order()
            .into_iter()
            .map(|cell| cavity_density(&matrix, grid.point(cell), 0.04).unwrap())
            .collect();
        let peak = precise.iter().copied().fold(0.0, f64::max);
        for (quick, precise) in quick.iter().zip(precise) {
            assert!((quick - precise).abs() < 0.01 * peak, "{quick} for {precise}, peak {peak}");
        }
    }
}
