//! A polar table of a function with the ellipse's symmetries, which is finest near the rim.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{law::Support, packed::Packed};

const SPOKES: usize = 25;
const RINGS: usize = 112;
/// Half of the rings lie within about this share of the radius from the rim.
const EDGE_WIDTH: f64 = 0.25;
/// The value of [`squeeze`] at radius 0.
const CENTRE: f64 = -1.0 / (1.0 + EDGE_WIDTH);

#[derive(Serialize, Deserialize, Tsify)]
pub(crate) struct PolarTable {
    /// The semi-axes of the ring at radius 1.
    axes: (f64, f64),
    pub(crate) angle: f64,
    /// The values in one quadrant, spoke by spoke from the major axis.
    pub(crate) values: Packed<f64>,
}

/// Maps the radii from 0 to infinity onto `CENTRE..1`, on which the rings are evenly spaced.
fn squeeze(radius: f64) -> f64 {
    (radius - 1.0) / ((radius - 1.0).abs() + EDGE_WIDTH)
}

impl PolarTable {
    /// Creates an empty table for a support that is blurred by `blur`.
    pub(crate) fn around(support: Support, blur: f64) -> Self {
        Self {
            axes: (support.semi_major.hypot(blur), support.semi_minor.hypot(blur)),
            angle: support.angle,
            values: Packed::default(),
        }
    }

    /// Returns the points to be tabulated, spoke by spoke.
    pub(crate) fn spokes(
        &self,
    ) -> impl Iterator<Item = impl Iterator<Item = Complex64> + use<>> + use<> {
        let (axes, rotation) = (self.axes, Complex64::cis(self.angle));
        (0..SPOKES).map(move |spoke| {
            let sin = spoke as f64 / (SPOKES - 1) as f64;
            let direction =
                Complex64::new(axes.0 * (1.0 - sin * sin).sqrt(), axes.1 * sin) * rotation;
            (0..RINGS).map(move |ring| {
                let squeezed = CENTRE + (1.0 - CENTRE) * ring as f64 / RINGS as f64;
                direction * (1.0 + EDGE_WIDTH * squeezed / (1.0 - squeezed.abs()))
            })
        })
    }

    /// Returns a function that interpolates the table at x, y along the axes. It is 0 beyond the
    /// last ring.
    pub(crate) fn reader(&self) -> impl Fn(f64, f64) -> f64 {
        let per_axis = (self.axes.0.recip(), self.axes.1.recip());
        move |x, y| {
            let (x, y) = (x * per_axis.0, (y * per_axis.1).abs());
            let radius = (x * x + y * y).sqrt();
            let ring = (squeeze(radius) - CENTRE) * (RINGS as f64 / (1.0 - CENTRE));
            if ring.is_nan() || ring >= (RINGS - 1) as f64 {
                return 0.0;
            }
            let spoke = y / (radius + 1e-12) * (SPOKES - 1) as f64;
            let corner = (spoke as usize).min(SPOKES - 2) * RINGS + ring as usize;
            let along = |corner: usize| {
                self.values[corner] + (self.values[corner + 1] - self.values[corner]) * ring.fract()
            };
            along(corner) + (along(corner + RINGS) - along(corner)) * spoke.fract()
        }
    }

    pub(crate) fn semi_major(&self) -> f64 {
        self.axes.0
    }

    pub(crate) fn peak(&self) -> f64 {
        self.values.iter().copied().fold(0.0, f64::max)
    }
}
