//! A box of the plane, tabulated from coarse to fine so that any first part gives a picture.

use std::ops::Range;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::packed::Packed;

/// Cells along a side at the coarsest level. Each further level doubles them.
const COARSEST: usize = 8;

/// A box in the plane, by its centre and half-sides.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Window {
    pub(crate) re: f64,
    pub(crate) im: f64,
    pub(crate) half_width: f64,
    pub(crate) half_height: f64,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize, Tsify)]
pub(crate) struct Grid {
    pub(crate) centre: Complex64,
    /// Half the width and half the height.
    pub(crate) half: (f64, f64),
    /// Cells along a side at the finest level: 8 times a power of two.
    pub(crate) cells: usize,
    /// Whether the lower half is the mirror image of the upper, and is left out.
    pub(crate) mirrored: bool,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct GridValues {
    pub(crate) grid: Grid,
    /// The first values in the grid's order. NaN where none was found.
    pub(crate) values: Packed<f64>,
}

/// A grid, with what the page needs to know to share its points out.
#[derive(Serialize, Tsify)]
pub(crate) struct GridPlan {
    grid: Grid,
    points: usize,
    /// How many points give the first picture.
    coarsest: usize,
    corners: [Complex64; 2],
}

impl Grid {
    pub(crate) fn plan(self) -> GridPlan {
        let coarsest = Self { cells: COARSEST, ..self }.len();
        GridPlan { grid: self, points: self.len(), coarsest, corners: self.corners() }
    }

    fn strides(&self) -> impl Iterator<Item = usize> + use<> {
        std::iter::successors(Some(self.cells / COARSEST), |stride| {
            (*stride > 1).then_some(stride / 2)
        })
    }

    /// The (column, row) of each point in the order of work. Rows run to and fro, so that each
    /// point is next to the one before, whose solution it can start from.
    pub(crate) fn order(&self) -> Vec<(usize, usize)> {
        let mut order = Vec::new();
        let first_row = if self.mirrored { self.cells / 2 } else { 0 };
        for (level, stride) in self.strides().enumerate() {
            for row in (first_row..=self.cells).step_by(stride) {
                let columns = (0..=self.cells)
                    .step_by(stride)
                    .map(|column| if row / stride % 2 == 0 { column } else { self.cells - column });
                order.extend(
                    columns
                        .filter(|column| level == 0 || (column | row) & stride != 0)
                        .map(|column| (column, row)),
                );
            }
        }
        order
    }

    pub(crate) fn len(&self) -> usize {
        (self.cells + 1) * (1 + if self.mirrored { self.cells / 2 } else { self.cells })
    }

    /// The lower left and the upper right.
    pub(crate) fn corners(&self) -> [Complex64; 2] {
        [0, self.cells].map(|end| self.point((end, end)))
    }

    pub(crate) fn point(&self, (column, row): (usize, usize)) -> Complex64 {
        self.point_between((column as f64, row as f64))
    }

    /// This part of the points, in the order of work.
    pub(crate) fn points(&self, range: Range<usize>) -> Vec<Complex64> {
        let cells = self.order().into_iter().take(range.end).skip(range.start);
        cells.map(|cell| self.point(cell)).collect()
    }

    pub(crate) fn point_between(&self, (column, row): (f64, f64)) -> Complex64 {
        let offset = |index: f64| 2.0 * index / self.cells as f64 - 1.0;
        self.centre + Complex64::new(offset(column) * self.half.0, offset(row) * self.half.1)
    }

    /// The first `values` in the order of work, each at its (column, row) and at that of its mirror image.
    pub(crate) fn placed(&self, values: &[f64]) -> impl Iterator<Item = ((usize, usize), f64)> {
        self.order().into_iter().zip(values).flat_map(|((column, row), &value)| {
            let mirror =
                (self.mirrored && 2 * row != self.cells).then_some((column, self.cells - row));
            [(column, row)].into_iter().chain(mirror).map(move |cell| (cell, value))
        })
    }

    /// All (cells+1)² points row by row, given the first `values` in the order of work. The rest are
    /// interpolated from coarser levels, or are None while the coarsest is incomplete.
    pub(crate) fn complete(&self, values: &[f64]) -> Vec<Option<f64>> {
        let side = self.cells + 1;
        let mut table = vec![None; side * side];
        self.placed(values)
            .for_each(|((column, row), value)| table[row * side + column] = Some(value));
        for stride in self.strides().skip(1) {
            for (row, column) in (0..side)
                .step_by(stride)
                .flat_map(|row| (0..side).step_by(stride).map(move |column| (row, column)))
            {
                let (up, across) = ((row & stride) * side, column & stride);
                let cell = row * side + column;
                let coarser = [
                    cell - up - across,
                    cell - up + across,
                    cell + up - across,
                    cell + up + across,
                ];
                table[cell] = table[cell].or_else(|| {
                    coarser.iter().map(|&cell| table[cell].map(|value: f64| value / 4.0)).sum()
                });
            }
        }
        table
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_point_comes_once_and_the_coarsest_level_already_gives_a_plane_exactly() {
        for (mirrored, count, coarsest) in [(false, 33 * 33, 81), (true, 33 * 17, 45)] {
            let grid = Grid { centre: 1.0.into(), half: (2.0, 1.0), cells: 32, mirrored };
            let order = grid.order();
            assert_eq!(
                (order.len(), order.iter().collect::<std::collections::BTreeSet<_>>().len()),
                (count, count)
            );
            assert_eq!(grid.len(), count);
            let height = |cell| 3.0 * grid.point(cell).re + grid.point(cell).im.abs();
            let values: Vec<f64> = order[..coarsest].iter().map(|&cell| height(cell)).collect();
            for (cell, value) in grid.complete(&values).into_iter().enumerate() {
                assert_eq!(value, Some(height((cell % 33, cell / 33))));
            }
            assert!(grid.complete(&values[..5]).contains(&None));
        }
    }
}
