//! A rectangular grid whose points are ordered from coarse to fine, so that a picture can be drawn
//! before all are computed.

use std::ops::Range;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::packed::Packed;

/// The number of cells along a side at the coarsest level. Each further level doubles it.
const COARSEST: usize = 8;

/// A box in the plane, by its centre and half-sides.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Window {
    pub(crate) re: f64,
    pub(crate) im: f64,
    pub(crate) half_width: f64,
    pub(crate) half_height: f64,
}

#[derive(Clone, Copy, Serialize, Deserialize, Tsify)]
pub(crate) struct Grid {
    pub(crate) centre: Complex64,
    /// Half the width and half the height.
    pub(crate) half: (f64, f64),
    /// The number of cells along a side at the finest level: 8 times a power of two.
    pub(crate) cells: usize,
    /// Whether the lower half is the mirror image of the upper, and is left out.
    pub(crate) mirrored: bool,
    /// Whether the function is even about the centre, so that half of the grid is left out. If it
    /// is mirrored too, three quarters are.
    pub(crate) even: bool,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct GridValues {
    pub(crate) grid: Grid,
    /// The values so far, in the sequence of [`Grid::order`]. NaN marks a point at which none was
    /// found.
    pub(crate) values: Packed<f64>,
}

/// A grid, with what the page needs to divide its points among workers.
#[derive(Serialize, Tsify)]
pub(crate) struct GridPlan {
    grid: Grid,
    points: usize,
    /// The number of points that complete each level, from the coarsest.
    pub(crate) levels: Vec<usize>,
    corners: [Complex64; 2],
}

impl Grid {
    pub(crate) fn plan(self) -> GridPlan {
        let level = |stride| Self { cells: self.cells / stride, ..self }.len();
        let levels = self.strides().map(level).collect();
        GridPlan { grid: self, points: self.len(), levels, corners: self.corners() }
    }

    /// Returns the lower left (column, row) of the part that is computed.
    fn first_cell(&self) -> (usize, usize) {
        let from_middle = |halved: bool| if halved { self.cells / 2 } else { 0 };
        (from_middle(self.mirrored && self.even), from_middle(self.mirrored || self.even))
    }

    fn strides(&self) -> impl Iterator<Item = usize> + use<> {
        std::iter::successors(Some(self.cells / COARSEST), |stride| {
            (*stride > 1).then_some(stride / 2)
        })
    }

    /// Returns the (column, row) of each point, in the order in which they are computed. Rows
    /// alternate in direction, so that each point can start from the solution at a neighbour.
    pub(crate) fn order(&self) -> Vec<(usize, usize)> {
        let mut order = Vec::new();
        let (first_column, first_row) = self.first_cell();
        for (level, stride) in self.strides().enumerate() {
            for row in (first_row..=self.cells).step_by(stride) {
                let backward = |column| self.cells + first_column - column;
                let columns = (first_column..=self.cells)
                    .step_by(stride)
                    .map(|column| if row / stride % 2 == 0 { column } else { backward(column) });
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
        let (column, row) = self.first_cell();
        (self.cells + 1 - column) * (self.cells + 1 - row)
    }

    pub(crate) fn contains(&self, point: Complex64) -> bool {
        let offset = point - self.centre;
        offset.re.abs() <= self.half.0 && offset.im.abs() <= self.half.1
    }

    /// Returns the lower left and the upper right corner.
    pub(crate) fn corners(&self) -> [Complex64; 2] {
        [0, self.cells].map(|end| self.point((end, end)))
    }

    pub(crate) fn point(&self, (column, row): (usize, usize)) -> Complex64 {
        self.point_between((column as f64, row as f64))
    }

    /// Returns the points in this range of [`Self::order`].
    pub(crate) fn points(&self, range: Range<usize>) -> Vec<Complex64> {
        let cells = self.order().into_iter().take(range.end).skip(range.start);
        cells.map(|cell| self.point(cell)).collect()
    }

    /// Returns the point at a fractional (column, row).
    pub(crate) fn point_between(&self, (column, row): (f64, f64)) -> Complex64 {
        let offset = |index: f64| 2.0 * index / self.cells as f64 - 1.0;
        self.centre + Complex64::new(offset(column) * self.half.0, offset(row) * self.half.1)
    }

    /// Pairs each of the `values` so far with its (column, row), and with those of its symmetric
    /// images.
    pub(crate) fn placed(&self, values: &[f64]) -> impl Iterator<Item = ((usize, usize), f64)> {
        let (first_column, first_row) = self.first_cell();
        self.order().into_iter().zip(values).flat_map(move |((column, row), &value)| {
            let (left, below) = (self.cells - column, self.cells - row);
            let (has_left, has_below) = (left < first_column, below < first_row);
            let cells = [
                Some((column, row)),
                has_below.then_some((if self.mirrored { column } else { left }, below)),
                has_left.then_some((left, row)),
                (has_left && has_below).then_some((left, below)),
            ];
            cells.into_iter().flatten().map(move |cell| (cell, value))
        })
    }

    /// Returns the values at all (cells+1)² points, row by row, given the `values` so far. The rest
    /// are interpolated from coarser levels, or are None while the coarsest is incomplete.
    pub(crate) fn complete(&self, values: &[f64]) -> Vec<Option<f64>> {
        let side = self.cells + 1;
        let mut table = vec![None; side * side];
        for ((column, row), value) in self.placed(values) {
            table[row * side + column] = Some(value);
        }
        for stride in self.strides().skip(1) {
            for row in (0..side).step_by(stride) {
                for column in (0..side).step_by(stride) {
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
        }
        table
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_point_comes_once_and_the_coarsest_level_already_gives_a_plane_exactly() {
        let kinds = [
            (false, false, 33 * 33, 81),
            (true, false, 33 * 17, 45),
            (false, true, 33 * 17, 45),
            (true, true, 17 * 17, 25),
        ];
        for (mirrored, even, count, coarsest) in kinds {
            let grid = Grid { centre: 1.0.into(), half: (2.0, 1.0), cells: 32, mirrored, even };
            let order = grid.order();
            assert_eq!(
                (order.len(), order.iter().collect::<std::collections::BTreeSet<_>>().len()),
                (count, count)
            );
            let levels = grid.plan().levels;
            assert_eq!((levels.len(), levels[0], levels[2]), (3, coarsest, count));
            // This function is linear along each side of every cell, and has no more symmetry than
            // the grid.
            let height = |cell| {
                let Complex64 { re: x, im: y } = grid.point(cell) - 1.0;
                let unless = |symmetric: bool, term: f64| if symmetric { 0.0 } else { term };
                x.abs() + 5.0 * y.abs() + unless(even, 3.0 * x) + unless(mirrored, x * y)
            };
            let values: Vec<f64> = order[..coarsest].iter().map(|&cell| height(cell)).collect();
            for (cell, value) in grid.complete(&values).into_iter().enumerate() {
                assert_eq!(value, Some(height((cell % 33, cell / 33))));
            }
            assert!(grid.complete(&values[..5]).contains(&None));
        }
    }
}
