//! Lines, dots and labels, and how they look.

use super::{
    geometry::Point,
    palette::{Colour, DASHES},
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) colour: Colour,
    pub(crate) width: f64,
    /// Lengths of dashes and gaps in turn; empty for a solid line.
    pub(crate) dash: &'static [f64],
}

impl Stroke {
    pub(crate) fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: &[] }
    }

    pub(crate) fn dashed(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: DASHES[4] }
    }

    pub(crate) fn faded(self, alpha: f64) -> Self {
        Self { colour: self.colour.faded(alpha), ..self }
    }
}

#[derive(PartialEq)]
pub(crate) struct Path {
    pub(crate) lines: Vec<Vec<Point>>,
    pub(crate) fill: Option<Colour>,
    pub(crate) stroke: Option<Stroke>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Dot {
    pub(crate) radius: f64,
    pub(crate) fill: Option<Colour>,
    pub(crate) rim: Option<Stroke>,
}

impl Dot {
    pub(crate) fn plain(radius: f64, fill: Colour) -> Self {
        Self { radius, fill: Some(fill), rim: None }
    }

    pub(crate) fn rimmed(radius: f64, fill: Colour, rim: Colour) -> Self {
        Self { radius, fill: Some(fill), rim: Some(Stroke::solid(rim, (radius * 0.36).min(1.1))) }
    }

    pub(crate) fn ring(radius: f64, rim: Stroke) -> Self {
        Self { radius, fill: None, rim: Some(rim) }
    }

    pub(crate) fn faded(self, alpha: f64) -> Self {
        let rim = self.rim.map(|rim| rim.faded(alpha));
        Self { fill: self.fill.map(|fill| fill.faded(alpha)), rim, ..self }
    }
}

#[derive(PartialEq)]
pub(crate) struct Dots {
    pub(crate) centres: Vec<Point>,
    pub(crate) dot: Dot,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

/// Text, centred vertically on its point.
#[derive(PartialEq)]
pub(crate) struct Label {
    pub(crate) text: String,
    pub(crate) at: Point,
    pub(crate) align: Align,
    pub(crate) colour: Colour,
}
