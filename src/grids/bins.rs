//! The bins in which samples are compared with the law.
//!
//! They lie along the axes of the ellipse and are measured in its semi-axes, so they suit any
//! weights. Odd counts put the middle row and column on the axes, where real eigenvalues gather.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    law::{Bulk, Support},
    packed::Packed,
};

pub(crate) const COLUMNS: usize = 45;
pub(crate) const ROWS: usize = 23;
/// The width of a bin, in semi-major axes.
pub(crate) const WIDTH: f64 = 0.05;
/// The height of a bin, in semi-minor axes.
pub(crate) const HEIGHT: f64 = 0.1;
/// The length of a histogram. Its slots are the bins row by row, and then a marginal row that holds
/// each column's total.
pub(crate) const SLOTS: usize = COLUMNS * (ROWS + 1);
pub(crate) const MARGINAL_ROW: usize = ROWS;
pub(crate) const CUT_NAMES: [&str; 3] = ["a", "b", "c"];

/// The number of strips into which a bin is cut, to integrate the law along x. The error is then
/// far below any sampling noise.
const STRIPS: u32 = 12;

/// The mean share of a sample's eigenvalues in each slot, and the standard error of that mean.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Histogram {
    pub(crate) share: Packed<f64>,
    pub(crate) error: Packed<f64>,
}

pub(crate) fn column_centre(column: usize) -> f64 {
    (column as f64 - (COLUMNS / 2) as f64) * WIDTH
}

pub(crate) fn row_centre(row: usize) -> f64 {
    (row as f64 - (ROWS / 2) as f64) * HEIGHT
}

fn bin(position: f64, size: f64, count: usize) -> Option<usize> {
    let index = position / size + count as f64 / 2.0;
    (index >= 0.0 && index < count as f64).then_some(index as usize)
}

pub(crate) fn column_of(x: f64) -> Option<usize> {
    bin(x, WIDTH, COLUMNS)
}

pub(crate) fn row_of(y: f64) -> Option<usize> {
    bin(y, HEIGHT, ROWS)
}

pub(crate) fn row_of_cut(cut: f64) -> usize {
    row_of(cut).unwrap_or(ROWS / 2)
}

/// Returns the height at which a cut is really made: the middle of its row, in semi-minor axes.
pub(crate) fn height_of_cut(cut: f64) -> f64 {
    // Dividing gives 0.3 where multiplying gives 0.30000000000000004.
    (row_of_cut(cut) as f64 - (ROWS / 2) as f64) / HEIGHT.recip()
}

/// Returns the column and row of `lambda`, or None for one that is out of range. If the support is
/// a segment, every point is in the middle row.
pub(crate) fn locate(support: &Support, lambda: Complex64) -> (Option<usize>, Option<usize>) {
    let (x, y) = support.in_disc(lambda);
    (column_of(x), row_of(y))
}

/// Returns the area of a slot, or in the marginal row its length.
pub(crate) fn measure(support: &Support, row: usize) -> f64 {
    WIDTH * support.semi_major * if row == MARGINAL_ROW { 1.0 } else { HEIGHT * support.semi_minor }
}

impl Bulk {
    /// Returns the share of eigenvalues that the law puts in each slot of a row.
    pub(crate) fn row_shares(&self, row: usize) -> [f64; COLUMNS] {
        let (low, high) = if row == MARGINAL_ROW {
            (-1.0, 1.0)
        } else {
            (row_centre(row) - HEIGHT / 2.0, row_centre(row) + HEIGHT / 2.0)
        };
        std::array::from_fn(|column| {
            let strip = |strip: u32| {
                let x = column_centre(column)
                    + WIDTH * ((f64::from(strip) + 0.5) / f64::from(STRIPS) - 0.5);
                self.profile.integral_across(x, high) - self.profile.integral_across(x, low)
            };
            (0..STRIPS).map(strip).sum::<f64>() * WIDTH / f64::from(STRIPS)
        })
    }

    pub(crate) fn shares(&self) -> Packed<f64> {
        (0..=MARGINAL_ROW).flat_map(|row| self.row_shares(row)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::{Law, Params};

    #[test]
    fn the_bins_hold_all_the_mass_and_an_inner_one_its_density_times_its_area() {
        let law = Law::new(&Params::new(2, 1.0, 0.4).unwrap());
        let shares = law.bulk().shares();
        for part in [&shares[..ROWS * COLUMNS], &shares[ROWS * COLUMNS..]] {
            assert!((part.iter().sum::<f64>() - 1.0).abs() < 2e-4);
        }
        let (support, lambda) = (law.support(), law.support().point(0.5, -0.3));
        let (Some(column), Some(row)) = locate(&support, lambda) else {
            panic!("outside the grid")
        };
        assert!(
            (shares[row * COLUMNS + column] / measure(&support, row) / law.density(lambda) - 1.0)
                .abs()
                < 3e-3
        );
    }
}
