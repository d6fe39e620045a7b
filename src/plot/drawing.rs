//! A figure as a list of marks, in points with y downward and at full precision.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{
    axis::Axes,
    palette::{Colour, DARK, LIGHT, Palette},
    raster::Raster,
};

pub(crate) type Point = (f64, f64);

/// What a figure is drawn on.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Sheet {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// Device pixels to a point.
    pub(crate) ratio: f64,
    pub(crate) dark: bool,
    /// Whether to leave room for whatever font another program may set the text in.
    #[serde(default, rename = "anyFont")]
    pub(crate) any_font: bool,
}

impl Sheet {
    /// DejaVu Sans, the widest usual stand-in, needs a quarter more room than the page's own font.
    pub(crate) fn text_width(&self, text: &str) -> f64 {
        text_width(text) * if self.any_font { 1.25 } else { 1.0 }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
pub(crate) struct Rect {
    pub(crate) left: f64,
    pub(crate) top: f64,
    pub(crate) right: f64,
    pub(crate) bottom: f64,
}

impl Rect {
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

    pub(crate) fn contains(&self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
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

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) colour: Colour,
    pub(crate) width: f64,
    /// Lengths of dashes and gaps in turn; empty for a solid line.
    pub(crate) dash: &'static [f64],
}

impl Stroke {
    /// Five patterns, so that lines differ by more than their colour.
    pub(crate) const DASHES: [&'static [f64]; 5] =
        [&[], &[7.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0], &[4.0, 3.0]];

    pub(crate) fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: &[] }
    }

    pub(crate) fn dashed(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: Self::DASHES[4] }
    }
}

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
        let rim = self.rim.map(|rim| Stroke { colour: rim.colour.faded(alpha), ..rim });
        Self { fill: self.fill.map(|fill| fill.faded(alpha)), rim, ..self }
    }
}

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
pub(crate) struct Label {
    pub(crate) text: String,
    pub(crate) at: Point,
    pub(crate) align: Align,
    pub(crate) colour: Colour,
}

pub(crate) const FONT_SIZE: f64 = 13.0;

/// An estimate: measuring would force a layout of the page, and cannot be done for SVG.
pub(crate) fn text_width(text: &str) -> f64 {
    let ems =
        |character| if " .,:;ijlrtf()|₊₋₀₁₂".contains(character) { 0.29 } else { 0.53 };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}

pub(crate) enum Mark {
    /// Confines the marks up to the next `Clip`.
    Clip(Option<Rect>),
    Path(Path),
    Dots(Dots),
    /// Opaque and never clipped, so it comes before the marks that lie on it.
    Raster(Raster),
    Axes(Axes),
    Label(Label),
}

pub(crate) struct Drawing {
    pub(crate) sheet: Sheet,
    pub(crate) palette: &'static Palette,
    pub(crate) marks: Vec<Mark>,
}

impl Drawing {
    pub(crate) fn new(sheet: Sheet) -> Self {
        Self { sheet, palette: if sheet.dark { &DARK } else { &LIGHT }, marks: Vec::new() }
    }

    pub(crate) fn clip(&mut self, rect: Option<Rect>) {
        self.marks.push(Mark::Clip(rect));
    }

    pub(crate) fn lines(&mut self, lines: Vec<Vec<Point>>, stroke: Stroke) {
        self.marks.push(Mark::Path(Path { lines, fill: None, stroke: Some(stroke) }));
    }

    pub(crate) fn line(&mut self, points: impl IntoIterator<Item = Point>, stroke: Stroke) {
        self.lines(vec![points.into_iter().collect()], stroke);
    }

    pub(crate) fn polygons(
        &mut self,
        lines: Vec<Vec<Point>>,
        fill: Colour,
        stroke: Option<Stroke>,
    ) {
        self.marks.push(Mark::Path(Path { lines, fill: Some(fill), stroke }));
    }

    pub(crate) fn dots(&mut self, centres: impl IntoIterator<Item = Point>, dot: Dot) {
        self.marks.push(Mark::Dots(Dots { centres: centres.into_iter().collect(), dot }));
    }

    pub(crate) fn raster(&mut self, raster: Option<Raster>) {
        self.marks.extend(raster.map(Mark::Raster));
    }

    pub(crate) fn label(
        &mut self,
        text: impl Into<String>,
        at: Point,
        align: Align,
        colour: Colour,
    ) {
        self.marks.push(Mark::Label(Label { text: text.into(), at, align, colour }));
    }

    /// A label on a patch of paper, legible whatever lies under it, and moved to stay `within`.
    pub(crate) fn tag(&mut self, text: &str, (x, y): Point, within: Rect, colour: Colour) {
        let half = self.sheet.text_width(text) / 2.0 + 4.0;
        let x = x.min(within.right - half - 2.0).max(within.left + half + 2.0);
        let y = y.min(within.bottom - 11.0).max(within.top + 11.0);
        let patch = Rect { left: x - half, top: y - 8.5, right: x + half, bottom: y + 8.5 };
        self.polygons(vec![patch.outline()], self.palette.paper.faded(0.88), None);
        self.label(text, (x, y), Align::Centre, colour);
    }
}
