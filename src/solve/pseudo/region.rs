//! Where on the plane a pseudospectrum is worth computing, and how finely.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::field_of_values;
use crate::{
    error::Error,
    grids::progressive::{Grid, Window},
    matrix::Matrix,
};

/// The margin around the field of values, as a fraction of its longer half-side. Outside the field
/// σ is at least the distance from it, so the contours below this fraction are closed.
const MARGIN: f64 = 0.17;
/// The largest N for 128 cells a side, and for 64. Either takes some seconds.
const FINE_SIZES: [usize; 2] = [320, 1200];

/// A box around the field of values of a matrix.
#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct Region {
    n: usize,
    real: bool,
    centre: Complex64,
    /// Half the width and half the height.
    half: (f64, f64),
}

impl Region {
    pub(crate) fn of(matrix: &Matrix) -> Result<Self, Error> {
        let corners = field_of_values::outline(matrix, 4, &|_| {})?;
        let (high, low) = (corners[0] / 2.0, corners[2] / 2.0);
        let half = high - low;
        let mut centre = high + low;
        let real = matrix.is_real();
        if real {
            centre.im = 0.0;
        }
        // The field of values of a multiple of the identity is one point, which gives no size.
        let sizes = [half.re.max(half.im), centre.norm(), 1.0];
        let size = sizes.into_iter().find(|&size| size > 1e-12 * centre.norm()).unwrap_or(1.0);
        let half = (half.re + MARGIN * size, half.im + MARGIN * size);
        Ok(Self { n: matrix.n(), real, centre, half })
    }

    /// Returns a grid over the region, or over the part of `window` within it. Along an axis on
    /// which the two do not meet, it covers the window.
    pub(crate) fn grid(&self, window: Option<Window>) -> Grid {
        let side = |middle: f64, half_side: f64, shown: Option<(f64, f64)>| {
            let Some((centre, half)) = shown else { return (middle, half_side) };
            let (low, high) =
                ((centre - half).max(middle - half_side), (centre + half).min(middle + half_side));
            match (low, high) {
                _ if low == middle - half_side && high == middle + half_side => (middle, half_side),
                _ if low < high => ((low + high) / 2.0, (high - low) / 2.0),
                _ => (centre, half),
            }
        };
        let x = side(self.centre.re, self.half.0, window.map(|shown| (shown.re, shown.half_width)));
        let y =
            side(self.centre.im, self.half.1, window.map(|shown| (shown.im, shown.half_height)));
        Grid {
            centre: Complex64::new(x.0, y.0),
            half: (x.1, y.1),
            cells: 128 >> FINE_SIZES.iter().filter(|&&size| self.n > size).count(),
            mirrored: self.real && y.0 == 0.0,
            even: false,
        }
    }
}
