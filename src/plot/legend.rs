//! The strip above a plot: keys at the left, a colour bar at the right.

use super::{
    axis::{Axes, Axis},
    drawing::{Align, Dot, Drawing, Mark, Point, Rect, Stroke, text_width},
    frame::RIGHT_MARGIN,
    palette::{Colour, ColourMap},
    raster::Raster,
};

const ROW_HEIGHT: f64 = 18.0;
const SYMBOL_WIDTH: f64 = 20.0;
/// The bar with the labels under it.
const BAR_HEIGHT: f64 = 34.0;
/// Kept for the bar and its title whatever the title is, so that keys do not move when it changes.
const BAR_ROOM: f64 = 380.0;

#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Line(Stroke),
    Dot(Dot),
    LineAndDot(Stroke, Dot),
    Diamond(Colour),
    Patch(Colour),
}

pub(crate) struct Key(pub(crate) Symbol, pub(crate) String);

impl Key {
    pub(crate) fn new(symbol: Symbol, text: impl Into<String>) -> Self {
        Self(symbol, text.into())
    }
}

pub(crate) struct ColourBar {
    pub(crate) title: String,
    pub(crate) map: ColourMap,
    /// Whether the map's values are decimal exponents.
    pub(crate) logarithmic: bool,
}

impl ColourBar {
    pub(crate) fn new(title: impl Into<String>, map: ColourMap) -> Self {
        Self { title: title.into(), map, logarithmic: false }
    }

    /// Draws the bar in the strip that ends at `bottom`.
    pub(crate) fn draw(&self, drawing: &mut Drawing, bottom: f64) {
        let range = (self.map.low, self.map.high);
        let mut axis = if self.logarithmic {
            Axis::logarithmic(&self.title, range, 5)
        } else {
            Axis::linear(&self.title, range, 5)
        };
        let title = std::mem::take(&mut axis.title);
        let right = (drawing.sheet.width - RIGHT_MARGIN - 4.0).floor();
        let width = (right - text_width(&title) - 16.0).clamp(60.0, 200.0).floor();
        let top = bottom - BAR_HEIGHT + 2.0;
        let rect = Rect { left: right - width, top, right, bottom: top + 9.0 };
        let value_at = |x: f64| range.0 + (x - rect.left) / width * (range.1 - range.0);
        drawing.raster(
            Raster::blank(drawing, rect)
                .map(|raster| raster.shaded(|(x, _), _| self.map.pixel(value_at(x)))),
        );
        drawing.line(rect.grown(0.5).outline(), Stroke::solid(drawing.palette.rule, 1.0));
        drawing.label(
            title,
            (rect.left - 9.0, rect.centre().1 + 1.0),
            Align::Right,
            drawing.palette.ink,
        );
        drawing.marks.push(Mark::Axes(Axes { rect, x: axis, y: None }));
    }
}

/// Draws the keys in as many rows as they need, and returns the height of the whole strip.
pub(crate) fn draw_keys(drawing: &mut Drawing, keys: &[Key], left: f64, with_bar: bool) -> f64 {
    let width = drawing.sheet.width;
    let beside_bar = with_bar && width > 2.0 * BAR_ROOM;
    let right = width - if beside_bar { BAR_ROOM } else { 0.0 };
    let left = if width < 500.0 { 12.0 } else { left };
    let (mut x, mut y) = (left, 3.0 + ROW_HEIGHT / 2.0);
    for Key(symbol, text) in keys {
        let symbol_width = if matches!(symbol, Symbol::Line(_) | Symbol::LineAndDot(..)) {
            SYMBOL_WIDTH
        } else {
            10.0
        };
        let advance = symbol_width + 6.0 + text_width(text);
        if x > left && x + advance > right {
            (x, y) = (left, y + ROW_HEIGHT);
        }
        symbol.draw(drawing, (x + symbol_width / 2.0, y));
        drawing.label(text, (x + symbol_width + 6.0, y + 1.0), Align::Left, drawing.palette.ink);
        x += advance + 14.0;
    }
    let keys_end = if keys.is_empty() { 6.0 } else { y + ROW_HEIGHT / 2.0 + 3.0 };
    match (with_bar, beside_bar) {
        (false, _) => keys_end,
        (true, true) => keys_end.max(BAR_HEIGHT + 5.0),
        (true, false) => keys_end + BAR_HEIGHT,
    }
}

impl Symbol {
    pub(crate) fn draw(&self, drawing: &mut Drawing, (x, y): Point) {
        match *self {
            Self::Line(stroke) => {
                drawing.line([(x - SYMBOL_WIDTH / 2.0, y), (x + SYMBOL_WIDTH / 2.0, y)], stroke)
            }
            Self::Dot(dot) => drawing.dots([(x, y)], dot),
            Self::LineAndDot(stroke, dot) => {
                Self::Line(stroke).draw(drawing, (x, y));
                Self::Dot(dot).draw(drawing, (x, y));
            }
            Self::Diamond(colour) => {
                let corners =
                    vec![(x - 6.5, y), (x, y - 6.5), (x + 6.5, y), (x, y + 6.5), (x - 6.5, y)];
                drawing.polygons(
                    vec![corners],
                    colour,
                    Some(Stroke::solid(drawing.palette.paper, 1.2)),
                );
            }
            Self::Patch(colour) => {
                drawing.polygons(vec![Rect::around([(x, y)]).grown(4.5).outline()], colour, None)
            }
        }
    }
}
