//! What a chart shows, in the data's coordinates: curves, measurements and the bins of a histogram.

use crate::{
    grids::bins::Histogram,
    plot::{Point, Stroke, axes::legend::Key},
};

/// Returns `steps` + 1 evenly spaced points of a function, from `low` to `high`.
pub(in crate::plot) fn tabulate(
    (low, high): (f64, f64),
    steps: u32,
    function: impl Fn(f64) -> f64,
) -> Vec<Point> {
    (0..=steps)
        .map(|step| low + (high - low) * f64::from(step) / f64::from(steps))
        .map(|x| (x, function(x)))
        .collect()
}

/// Returns the largest finite y, or 0 if none is positive.
pub(in crate::plot) fn max_y(points: impl IntoIterator<Item = Point>) -> f64 {
    points.into_iter().map(|point| point.1).filter(|y| y.is_finite()).fold(0.0, f64::max)
}

/// A line with its name in the legend.
pub(in crate::plot) struct Curve {
    pub(super) points: Vec<Point>,
    pub(super) stroke: Stroke,
    name: String,
}

impl Curve {
    pub(super) fn new(name: impl Into<String>, points: Vec<Point>, stroke: Stroke) -> Self {
        Self { points, stroke, name: name.into() }
    }

    pub(super) fn key(&self) -> Key {
        Key::line(self.stroke, &self.name)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Point> {
        self.points.iter().copied()
    }
}

/// A measured y with its standard error.
#[derive(Clone, Copy)]
pub(in crate::plot) struct Measurement {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) error: f64,
}

impl Measurement {
    /// Returns the density in each bin. All bins have the same width or area, `bin_size`.
    pub(super) fn densities(
        histogram: &Histogram,
        bin_centre: impl Fn(usize) -> f64,
        bin_size: f64,
    ) -> Vec<Self> {
        let density = |(bin, (share, error)): (usize, (&f64, &f64))| Self {
            x: bin_centre(bin),
            y: share / bin_size,
            error: error / bin_size,
        };
        histogram.share.iter().zip(histogram.error.iter()).enumerate().map(density).collect()
    }

    pub(super) fn point(&self) -> Point {
        (self.x, self.y)
    }

    pub(super) fn error_bar(&self) -> [Point; 2] {
        [(self.x, self.y - self.error), (self.x, self.y + self.error)]
    }
}

/// `count` bins of equal width, from `start` upward.
pub(in crate::plot) struct Bins {
    pub(in crate::plot) start: f64,
    pub(in crate::plot) width: f64,
    pub(in crate::plot) count: usize,
}

impl Bins {
    pub(in crate::plot) fn start_of(&self, bin: usize) -> f64 {
        self.start + self.width * bin as f64
    }

    /// Counts the values in each bin. A value beyond the bins goes to the nearest one.
    pub(in crate::plot) fn counts(&self, values: impl IntoIterator<Item = f64>) -> Vec<f64> {
        let mut counts = vec![0.0; self.count];
        for value in values {
            counts[(((value - self.start) / self.width) as usize).min(self.count - 1)] += 1.0;
        }
        counts
    }
}
