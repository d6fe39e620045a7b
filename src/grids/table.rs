//! A value at every point of a grid, with bilinear interpolation between them.

use num_complex::Complex64;

use super::progressive::Grid;

pub(crate) struct FullTable {
    pub(crate) grid: Grid,
    /// The values, row by row.
    pub(crate) values: Vec<f64>,
}

impl FullTable {
    /// Completes the `values` so far, which must cover the grid's coarsest level.
    pub(crate) fn new(grid: Grid, values: &[f64]) -> Self {
        let values = grid.complete(values).into_iter().map(Option::unwrap_or_default).collect();
        Self { grid, values }
    }

    /// Interpolates at `lambda`. Returns None outside the grid, and where no value was found.
    pub(crate) fn at(&self, lambda: Complex64) -> Option<f64> {
        Some(self.nearest(lambda)).filter(|value| self.grid.contains(lambda) && !value.is_nan())
    }

    /// Returns the fractional column and row of a point, clamped to the grid.
    pub(crate) fn position(&self, lambda: Complex64) -> (f64, f64) {
        let Grid { centre, half, cells, .. } = self.grid;
        let index = |offset: f64, half: f64| {
            ((offset / half + 1.0) / 2.0 * cells as f64).clamp(0.0, cells as f64 - 1e-9)
        };
        (index(lambda.re - centre.re, half.0), index(lambda.im - centre.im, half.1))
    }

    /// Interpolates at the point of the grid's rectangle that is nearest to `lambda`.
    pub(crate) fn nearest(&self, lambda: Complex64) -> f64 {
        let ((column, row), cells) = (self.position(lambda), self.grid.cells);
        let along = |corner: usize| {
            self.values[corner] + (self.values[corner + 1] - self.values[corner]) * column.fract()
        };
        let corner = row as usize * (cells + 1) + column as usize;
        along(corner) + (along(corner + cells + 1) - along(corner)) * row.fract()
    }

    /// Returns the value that this share of the points lies below.
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let index = (share * (self.values.len() - 1) as f64) as usize;
        *self.values.clone().select_nth_unstable_by(index, f64::total_cmp).1
    }

    pub(crate) fn least_on_border(&self) -> f64 {
        let cells = self.grid.cells;
        let border =
            (0..=cells).flat_map(|along| [(0, along), (cells, along), (along, 0), (along, cells)]);
        border
            .map(|(column, row)| self.values[row * (cells + 1) + column])
            .fold(f64::INFINITY, f64::min)
    }
}
