//! A table that is refined only along its contour at 0, so that the work grows with that line's
//! length and not with the area. Elsewhere its values are interpolated.

use num_complex::Complex64;

use super::{contours::contours, progressive::Grid, table::FullTable};

/// The value for a point that is known to be inside the contour, but not how far inside.
pub(crate) const SOMEWHERE_INSIDE: f64 = -1e-6;

/// A point of the table, as (column, row).
type Place = (usize, usize);

pub(crate) struct AdaptiveTable<Function> {
    table: FullTable,
    is_computed: Vec<bool>,
    /// The function that is tabulated, which takes a batch of points. It is negative inside the
    /// contour.
    function: Function,
    evaluations: usize,
}

impl<Function: Fn(&[Complex64]) -> Vec<f64>> AdaptiveTable<Function> {
    /// Creates a table in which no value is computed yet.
    pub(crate) fn new(grid: Grid, function: Function) -> Self {
        let points = (grid.cells + 1).pow(2);
        let table = FullTable { grid, values: vec![f64::INFINITY; points] };
        Self { table, is_computed: vec![false; points], function, evaluations: 0 }
    }

    pub(crate) fn cells(&self) -> usize {
        self.table.grid.cells
    }

    pub(crate) fn evaluations(&self) -> usize {
        self.evaluations
    }

    /// Returns the least value on the left and right sides, and the least on the top and bottom.
    pub(crate) fn least_on_sides(&mut self) -> [f64; 2] {
        let cells = self.cells();
        let vertical: Vec<_> = (0..=cells).flat_map(|row| [(0, row), (cells, row)]).collect();
        let horizontal: Vec<_> = vertical.iter().map(|&(column, row)| (row, column)).collect();
        self.compute(vertical.iter().chain(&horizontal).copied());
        [vertical, horizontal].map(|side| {
            side.into_iter().map(|place| self.value(place)).fold(f64::INFINITY, f64::min)
        })
    }

    pub(crate) fn compute_all(&mut self) {
        self.compute(places(self.cells() + 1));
    }

    /// Halves the cells, and follows the contour through them. It also computes the cell of each of
    /// the `hints` that the contour does not enclose, to find islands.
    pub(crate) fn refine(&mut self, hints: &[Complex64]) {
        let (coarse_side, cells) = (self.cells() + 1, 2 * self.cells());
        let grid = Grid { cells, ..self.table.grid };
        let interpolated = |(column, row): Place| {
            let columns = [column / 2, column.div_ceil(2)];
            let rows = [row / 2, row.div_ceil(2)];
            rows.iter().flat_map(|&row| columns.map(|column| self.value((column, row)) / 4.0)).sum()
        };
        let was_computed = |(column, row): Place| {
            column % 2 == 0 && row % 2 == 0 && self.is_computed[row / 2 * coarse_side + column / 2]
        };
        let values = places(cells + 1).map(interpolated).collect();
        self.is_computed = places(cells + 1).map(was_computed).collect();
        self.table = FullTable { grid, values };

        let missed: Vec<_> = hints.iter().filter(|&&point| self.misses(point)).collect();
        let mut wanted: Vec<_> =
            missed.into_iter().flat_map(|&point| self.corners_around(point)).collect();
        loop {
            let crossed = places(cells).map(corners).filter(|&corners| self.is_crossed(corners));
            wanted.extend(crossed.flatten());
            if self.compute(wanted.drain(..)) == 0 {
                return;
            }
        }
    }

    /// Whether the cell of this point lies wholly outside the contour.
    pub(crate) fn misses(&self, point: Complex64) -> bool {
        self.corners_around(point).into_iter().all(|corner| self.value(corner) >= 0.0)
    }

    pub(crate) fn contour(&self) -> Vec<Vec<Complex64>> {
        let in_plane = |line: Vec<(f64, f64)>| {
            line.into_iter().map(|place| self.table.grid.point_between(place)).collect()
        };
        let values: Vec<_> =
            places(self.cells() + 1).map(|place| self.value_for_contour(place)).collect();
        contours(&values, self.cells() + 1, 0.0).into_iter().map(in_plane).collect()
    }

    /// Returns the value at a point. One of unknown depth is taken to be as deep as its deepest
    /// neighbour, since the contour would otherwise have a notch there.
    fn value_for_contour(&self, (column, row): Place) -> f64 {
        let own = self.value((column, row));
        if own != SOMEWHERE_INSIDE {
            return own;
        }
        let beside = |index: usize| [index.saturating_sub(1), (index + 1).min(self.cells())];
        let neighbours =
            [beside(column).map(|column| (column, row)), beside(row).map(|row| (column, row))];
        neighbours.into_iter().flatten().map(|place| self.value(place)).fold(own, f64::min)
    }

    fn index(&self, (column, row): Place) -> usize {
        row * (self.cells() + 1) + column
    }

    fn value(&self, place: Place) -> f64 {
        self.table.values[self.index(place)]
    }

    fn is_crossed(&self, corners: [Place; 4]) -> bool {
        let inside = corners.into_iter().filter(|&corner| self.value(corner) < 0.0).count();
        (1..4).contains(&inside)
    }

    /// Returns the corners of the cell that a point is in, or is nearest to.
    fn corners_around(&self, point: Complex64) -> [Place; 4] {
        let (column, row) = self.table.position(point);
        corners((column as usize, row as usize))
    }

    /// Returns the place and its images under the grid's symmetries, which all have the same value.
    fn images(&self, (column, row): Place) -> impl Iterator<Item = Place> + use<Function> {
        let Grid { cells, mirrored, even, .. } = self.table.grid;
        let (left, below) = (cells - column, cells - row);
        let images = [
            (true, (column, row)),
            (mirrored, (column, below)),
            (even, (left, below)),
            (mirrored && even, (left, row)),
        ];
        images.into_iter().filter_map(|(applies, image)| applies.then_some(image))
    }

    /// Computes the places that are not yet computed, and returns the number of evaluations.
    fn compute(&mut self, wanted: impl Iterator<Item = Place>) -> usize {
        let mut new = Vec::new();
        for place in wanted {
            if !self.is_computed[self.index(place)] {
                new.push(place);
                for image in self.images(place) {
                    let index = self.index(image);
                    self.is_computed[index] = true;
                }
            }
        }
        let points: Vec<_> = new.iter().map(|&place| self.table.grid.point(place)).collect();
        for (&place, value) in new.iter().zip((self.function)(&points)) {
            for image in self.images(place) {
                let index = self.index(image);
                self.table.values[index] = value;
            }
        }
        self.evaluations += new.len();
        new.len()
    }
}

/// Returns the places of a square with this many to a side, row by row.
fn places(side: usize) -> impl Iterator<Item = Place> {
    (0..side).flat_map(move |row| (0..side).map(move |column| (column, row)))
}

fn corners((column, row): Place) -> [Place; 4] {
    [(column, row), (column + 1, row), (column, row + 1), (column + 1, row + 1)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_costs_its_length_and_an_island_is_found_from_a_point_in_it() {
        let island = Complex64::new(1.61, 0.0);
        let height = |point: &Complex64| (point.norm() - 1.0).min((point - island).norm() - 0.05);
        let centre = Complex64::ZERO;
        let grid = Grid { centre, half: (2.0, 2.0), cells: 8, mirrored: true, even: false };
        for (hints, pieces) in [(&[][..], 1), (&[island][..], 2)] {
            let mut table = AdaptiveTable::new(grid, |points: &[Complex64]| {
                points.iter().map(height).collect()
            });
            table.compute_all();
            for _ in 0..5 {
                table.refine(hints);
            }
            let lines = table.contour();
            assert_eq!(lines.len(), pieces);
            assert!(lines.iter().all(|line| line.first() == line.last()));
            assert!(lines.concat().iter().all(|point| height(point).abs() < 1e-3));
            // Half of the whole table would be 33,153 points.
            assert!(table.evaluations() < 1200, "{}", table.evaluations());
        }
    }
}
