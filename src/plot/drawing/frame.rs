//! The map between a plot's data and its place on the sheet.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use super::geometry::{Point, Rect};

/// A rectangle of the sheet, and the ranges of the data that it shows.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
pub(crate) struct Frame {
    pub(crate) rect: Rect,
    /// The data's x at the left and right edges.
    pub(crate) x: (f64, f64),
    /// The data's y at the bottom and top edges.
    pub(crate) y: (f64, f64),
}

impl Frame {
    /// Maps a point of the data to the sheet.
    pub(crate) fn at(&self, (x, y): Point) -> Point {
        (
            self.rect.left + (x - self.x.0) / (self.x.1 - self.x.0) * self.rect.width(),
            self.rect.bottom - (y - self.y.0) / (self.y.1 - self.y.0) * self.rect.height(),
        )
    }

    pub(crate) fn point_of(&self, lambda: Complex64) -> Point {
        self.at((lambda.re, lambda.im))
    }

    /// The inverse of [`Self::point_of`].
    pub(crate) fn lambda(&self, (x, y): Point) -> Complex64 {
        Complex64::new(
            self.x.0 + (x - self.rect.left) / self.rect.width() * (self.x.1 - self.x.0),
            self.y.0 + (self.rect.bottom - y) / self.rect.height() * (self.y.1 - self.y.0),
        )
    }

    /// Returns the map from the sheet to the data's x and y, along axes that are rotated by
    /// `angle`.
    pub(crate) fn along_axes(&self, angle: f64) -> impl Fn(Point) -> Point + use<> {
        let (centre, turn) = (self.point_of(Complex64::ZERO), Complex64::cis(-angle) / self.zoom());
        move |(x, y)| {
            let z = Complex64::new(x - centre.0, centre.1 - y) * turn;
            (z.re, z.im)
        }
    }

    /// Returns the number of points per unit of x.
    pub(crate) fn zoom(&self) -> f64 {
        self.rect.width() / (self.x.1 - self.x.0)
    }
}
