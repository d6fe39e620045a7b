//! A figure as a list of marks, in points with y downward and at full precision.
//!
//! Start at [`Drawing`], whose methods add the marks. `shapes.rs`, `raster.rs` and `axis.rs` define
//! them, and `frame.rs` maps the data's coordinates to the sheet. `target.rs` finds what is under
//! the pointer, and `damage.rs` what must be repainted. Nothing here depends on the other folders
//! of `plot/`.

pub(super) mod arrow;
pub(super) mod axis;
pub(super) mod curve;
mod damage;
pub(super) mod frame;
pub(super) mod geometry;
pub(super) mod palette;
pub(super) mod raster;
pub(super) mod shapes;
pub(super) mod target;
pub(super) mod text;

use serde::Deserialize;
use tsify::Tsify;

use self::{
    axis::Axes,
    frame::Frame,
    geometry::{Point, Rect},
    palette::{Colour, DARK, DASHES, LIGHT, Palette, blend},
    raster::Raster,
    shapes::{Align, Dot, Dots, Label, Path, Stroke},
    target::Target,
    text::text_width,
};

/// The opacity of whatever was computed for earlier settings.
pub(crate) const STALE_OPACITY: f64 = 0.55;

/// The size, in points, and the display options of the area that a figure is drawn on.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Sheet {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// The number of device pixels per point.
    pub(crate) ratio: f64,
    pub(crate) dark: bool,
    /// Whether to leave room for whatever font another program may set the text in.
    #[serde(default)]
    pub(crate) any_font: bool,
    /// Whether the figure is a thumbnail. The plane then has no legend.
    #[serde(default)]
    pub(crate) thumbnail: bool,
    /// Whether room is so short that the legend and the colour bar share one line.
    #[serde(default)]
    pub(crate) compact: bool,
    /// Whether the figure is drawn during a drag, when the canvas paints by quicker means.
    #[serde(default)]
    pub(crate) is_dragging: bool,
}

impl Sheet {
    pub(crate) fn rect(&self) -> Rect {
        Rect { left: 0.0, top: 0.0, right: self.width, bottom: self.height }
    }

    /// Estimates a text's width. With `any_font` it adds a quarter, which is what DejaVu Sans, the
    /// widest common fallback font, needs.
    pub(crate) fn text_width(&self, text: &str) -> f64 {
        text_width(text) * if self.any_font { 1.25 } else { 1.0 }
    }
}

#[derive(PartialEq)]
pub(crate) enum Mark {
    /// Clips the marks that follow, up to the next `Clip`.
    Clip(Option<Rect>),
    Path(Path),
    Dots(Dots),
    /// A raster is opaque and never clipped, so it must come before the marks that lie on it.
    Raster(Raster),
    Axes(Axes),
    Label(Label),
}

impl Mark {
    fn fade(&mut self, opacity: f64, paper: Colour) {
        match self {
            Self::Path(Path { fill, stroke, .. }) => {
                *fill = fill.map(|fill| fill.faded(opacity));
                *stroke = stroke.map(|stroke| stroke.faded(opacity));
            }
            Self::Dots(Dots { dot, .. }) => *dot = dot.faded(opacity),
            Self::Raster(Raster { pixels, .. }) => {
                pixels.iter_mut().for_each(|pixel| *pixel = blend(paper.pixel(), *pixel, opacity));
            }
            Self::Label(Label { colour, .. }) => *colour = colour.faded(opacity),
            Self::Clip(_) | Self::Axes(_) => {}
        }
    }

    fn shift(&mut self, by: Point, ratio: f64) {
        let shift = |point: &mut Point| *point = (point.0 + by.0, point.1 + by.1);
        match self {
            Self::Clip(rect) => *rect = rect.map(|rect| rect.shifted(by)),
            Self::Path(Path { lines, .. }) => lines.iter_mut().flatten().for_each(shift),
            Self::Dots(Dots { centres, .. }) => centres.iter_mut().for_each(shift),
            Self::Raster(Raster { left, top, .. }) => {
                *left += (by.0 * ratio).round() as u32;
                *top += (by.1 * ratio).round() as u32;
            }
            Self::Axes(Axes { rect, .. }) => *rect = rect.shifted(by),
            Self::Label(Label { at, .. }) => shift(at),
        }
    }
}

pub(crate) struct Drawing {
    pub(crate) sheet: Sheet,
    pub(crate) palette: &'static Palette,
    pub(crate) marks: Vec<Mark>,
    /// What the reader can point at, each with the points where it lies.
    targets: Vec<(Target, Vec<Point>)>,
}

impl Drawing {
    pub(crate) fn new(sheet: Sheet) -> Self {
        let palette = if sheet.dark { &DARK } else { &LIGHT };
        Self { sheet, palette, marks: Vec::new(), targets: Vec::new() }
    }

    /// Draws a figure on one part of the sheet as if that were the whole.
    pub(crate) fn panel(&mut self, rect: Rect, draw: impl FnOnce(&mut Self) -> Frame) -> Frame {
        let mut part =
            Self::new(Sheet { width: rect.width(), height: rect.height(), ..self.sheet });
        let (frame, by) = (draw(&mut part), (rect.left.round(), rect.top.round()));
        part.marks.iter_mut().for_each(|mark| mark.shift(by, self.sheet.ratio));
        self.marks.append(&mut part.marks);
        for (target, points) in part.targets {
            self.target(target, points.into_iter().map(|(x, y)| (x + by.0, y + by.1)));
        }
        Frame { rect: frame.rect.shifted(by), ..frame }
    }

    /// Returns the stroke of one of several series, which differ in both colour and dashes.
    pub(crate) fn series_stroke(&self, index: usize, width: f64) -> Stroke {
        let (colours, dashes) = (self.palette.series, DASHES);
        Stroke { colour: colours[index % colours.len()], width, dash: dashes[index % dashes.len()] }
    }

    /// Returns the stroke of a pin (settings kept for comparison), or of the live settings for
    /// `None`.
    pub(crate) fn pin_stroke(&self, pin: Option<usize>) -> Stroke {
        const WIDTH: f64 = 2.0;
        pin.map_or(Stroke::solid(self.palette.ink, WIDTH), |pin| self.series_stroke(pin, WIDTH))
    }

    /// Runs `draw`, and fades whatever marks it adds.
    pub(crate) fn faded<T>(&mut self, opacity: f64, draw: impl FnOnce(&mut Self) -> T) -> T {
        let first = self.marks.len();
        let result = draw(self);
        if opacity < 1.0 {
            let paper = self.palette.paper;
            self.marks[first..].iter_mut().for_each(|mark| mark.fade(opacity, paper));
        }
        result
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

    /// Returns a raster of the background colour over `rect`, or `None` if that covers no pixel.
    pub(crate) fn blank_raster(&self, rect: Rect) -> Option<Raster> {
        Raster::filled(rect, self.sheet.ratio, self.palette.paper.pixel())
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

    /// Draws a label on a patch of the background colour, so that it is legible over any mark. The
    /// label is moved if it would not lie `within` the rectangle.
    pub(crate) fn tag(&mut self, text: &str, (x, y): Point, within: Rect, colour: Colour) {
        let half = self.sheet.text_width(text) / 2.0 + 4.0;
        let x = x.min(within.right - half - 2.0).max(within.left + half + 2.0);
        let y = y.min(within.bottom - 11.0).max(within.top + 11.0);
        let patch = Rect { left: x - half, top: y - 8.5, right: x + half, bottom: y + 8.5 };
        self.polygons(vec![patch.outline()], self.palette.paper.faded(0.88), None);
        self.label(text, (x, y), Align::Centre, colour);
    }
}
