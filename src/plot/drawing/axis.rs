//! Axes as a mark, in the form that plotters can draw. `axes/ticks.rs` chooses their ticks.

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use super::geometry::Rect;

/// The height of an x axis's ticks, labels and title, in points.
pub(crate) const BOTTOM_MARGIN: f64 = 38.0;

#[derive(Clone, PartialEq)]
pub(crate) struct Axis {
    pub(crate) low: f64,
    pub(crate) high: f64,
    pub(crate) title: String,
    /// The value and the label of each tick.
    pub(crate) ticks: Vec<(f64, String)>,
}

/// An x axis under `rect`, and perhaps a y axis at its left.
#[derive(PartialEq)]
pub(crate) struct Axes {
    pub(crate) rect: Rect,
    pub(crate) x: Axis,
    pub(crate) y: Option<Axis>,
    /// The room at the left of `rect` that the y axis may use.
    pub(crate) margin: f64,
}

impl Axes {
    /// Returns both axes. The y axis may use all the room at the left of `rect`.
    pub(crate) fn new(rect: Rect, x: Axis, y: Axis) -> Self {
        Self { rect, x, y: Some(y), margin: rect.left }
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start
            + ((value - self.low) / (self.high - self.low) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        self.ticks.iter().map(|(value, _)| *value).collect()
    }

    fn range(&self) -> std::ops::Range<f64> {
        self.low..self.high
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        let tick = self.ticks.iter().find(|(tick, _)| tick == value);
        tick.map(|(_, label)| label.clone()).unwrap_or_default()
    }
}
