//! Points and rectangles on a sheet, with y downward.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

pub(crate) type Point = (f64, f64);

/// Returns `from` moved by a complex number, whose imaginary part points upward.
pub(crate) fn offset(from: Point, by: Complex64) -> Point {
    (from.0 + by.re, from.1 - by.im)
}

/// The inverse of [`offset`].
pub(crate) fn displacement(from: Point, to: Point) -> Complex64 {
    Complex64::new(to.0 - from.0, from.1 - to.1)
}

pub(crate) fn distance(from: Point, to: Point) -> f64 {
    displacement(from, to).norm()
}

/// Interpolates linearly, from `from` at a share of 0 to `to` at a share of 1.
pub(crate) fn lerp(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
pub(crate) struct Rect {
    pub(crate) left: f64,
    pub(crate) top: f64,
    pub(crate) right: f64,
    pub(crate) bottom: f64,
}

impl Rect {
    /// Returns the bounding box of the points.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let none = Self {
            left: f64::INFINITY,
            top: f64::INFINITY,
            right: f64::NEG_INFINITY,
            bottom: f64::NEG_INFINITY,
        };
        points.into_iter().fold(none, |rect, (x, y)| Self {
            left: rect.left.min(x),
            top: rect.top.min(y),
            right: rect.right.max(x),
            bottom: rect.bottom.max(y),
        })
    }

    pub(crate) fn centred((x, y): Point, half_width: f64, half_height: f64) -> Self {
        Self {
            left: x - half_width,
            top: y - half_height,
            right: x + half_width,
            bottom: y + half_height,
        }
    }

    pub(crate) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(crate) fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub(crate) fn centre(&self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub(crate) fn grown(&self, by: f64) -> Self {
        Self {
            left: self.left - by,
            top: self.top - by,
            right: self.right + by,
            bottom: self.bottom + by,
        }
    }

    pub(crate) fn shifted(&self, (x, y): Point) -> Self {
        Self {
            left: self.left + x,
            top: self.top + y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    /// Splits the rectangle in two: side by side if it is wide, and one over the other if it is
    /// tall. The first part gets about `share` of it, but is never much longer than it is broad.
    pub(crate) fn split(&self, share: f64) -> [Self; 2] {
        let (width, height) = (self.width(), self.height());
        if width >= 1.15 * height {
            let cut = (self.left + (share * width).min(1.3 * height)).floor();
            [Self { right: cut, ..*self }, Self { left: cut, ..*self }]
        } else {
            let cut = (self.top + ((share + 0.08) * height).min(1.3 * width)).floor();
            [Self { bottom: cut, ..*self }, Self { top: cut, ..*self }]
        }
    }

    pub(crate) fn contains(&self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    /// Returns the nearest point of the rectangle.
    pub(crate) fn clamp(&self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub(crate) fn overlap(&self, other: &Self) -> Option<Self> {
        let shared = Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        (shared.width() >= 0.0 && shared.height() >= 0.0).then_some(shared)
    }

    pub(crate) fn outline(&self) -> Vec<Point> {
        let Self { left, top, right, bottom } = *self;
        vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    }
}
