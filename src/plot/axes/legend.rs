//! The strip above a plot: keys at the left, a colour bar at the right.

use super::colour_bar;
use crate::plot::{Align, Colour, Dot, Drawing, Point, Rect, Sheet, Stroke};

pub(in crate::plot) const ROW_HEIGHT: f64 = 18.0;
const SYMBOL_WIDTH: f64 = 20.0;

#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Line(Stroke),
    Dot(Dot),
    Diamond(Colour),
    /// A triangle that points to something beyond the frame.
    Pointer(Colour),
    Patch(Colour),
    /// No symbol: the key is only text.
    Blank,
}

/// One entry of a legend.
pub(crate) struct Key {
    symbol: Symbol,
    text: String,
}

impl Key {
    pub(crate) fn new(symbol: Symbol, text: impl Into<String>) -> Self {
        Self { symbol, text: text.into() }
    }

    pub(crate) fn line(stroke: Stroke, text: impl Into<String>) -> Self {
        Self::new(Symbol::Line(stroke), text)
    }

    pub(crate) fn dot(dot: Dot, text: impl Into<String>) -> Self {
        Self::new(Symbol::Dot(dot), text)
    }

    pub(crate) fn patch(colour: Colour, text: impl Into<String>) -> Self {
        Self::new(Symbol::Patch(colour), text)
    }

    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::new(Symbol::Blank, text)
    }

    fn indent(&self) -> f64 {
        match self.symbol {
            Symbol::Line(_) => SYMBOL_WIDTH + 6.0,
            Symbol::Blank => 0.0,
            _ => 16.0,
        }
    }

    pub(in crate::plot) fn width(&self, sheet: &Sheet) -> f64 {
        self.indent() + sheet.text_width(&self.text)
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing, (x, y): Point) {
        self.symbol.draw(drawing, (x + self.indent() / 2.0 - 3.0, y));
        drawing.label(&self.text, (x + self.indent(), y + 1.0), Align::Left, drawing.palette.ink);
    }
}

/// Draws the keys in as many rows as they need, and returns the height of the whole strip.
pub(crate) fn draw_legend(drawing: &mut Drawing, keys: &[Key]) -> f64 {
    draw_legend_with_bar(drawing, keys, false)
}

/// Draws the keys, and keeps room for a colour bar if `with_bar` is set. Returns the strip's
/// height.
pub(crate) fn draw_legend_with_bar(drawing: &mut Drawing, keys: &[Key], with_bar: bool) -> f64 {
    draw_legend_at(drawing, keys, 12.0, with_bar)
}

/// Draws the keys from `left` onward, or from the edge of a narrow sheet, and keeps room for a
/// colour bar if `with_bar` is set. Returns the strip's height.
pub(crate) fn draw_legend_at(
    drawing: &mut Drawing,
    keys: &[Key],
    left: f64,
    with_bar: bool,
) -> f64 {
    let width = drawing.sheet.width;
    let (bar_width, bar_height) = colour_bar::room(&drawing.sheet);
    let beside_bar = with_bar && bar_width < width;
    let right = width - if beside_bar { bar_width } else { 0.0 };
    let left = if width < 500.0 { 6.0 } else { left };
    let (mut x, mut y) = (left, 3.0 + ROW_HEIGHT / 2.0);
    for key in keys {
        if x > left && x + key.width(&drawing.sheet) > right {
            (x, y) = (left, y + ROW_HEIGHT);
        }
        key.draw(drawing, (x, y));
        x += key.width(&drawing.sheet) + 12.0;
    }
    let keys_end = if keys.is_empty() { 6.0 } else { y + ROW_HEIGHT / 2.0 + 3.0 };
    match (with_bar, beside_bar) {
        (false, _) => keys_end,
        (true, true) => keys_end.max(bar_height + 5.0),
        (true, false) => keys_end + bar_height,
    }
}

pub(crate) fn draw_key_column(drawing: &mut Drawing, keys: &[Key], left: f64) {
    for (row, key) in (0..).zip(keys) {
        key.draw(drawing, (left, 3.0 + ROW_HEIGHT * (f64::from(row) + 0.5)));
    }
}

pub(in crate::plot) fn diamond((x, y): Point, half: f64) -> Vec<Point> {
    vec![(x - half, y), (x, y - half), (x + half, y), (x, y + half), (x - half, y)]
}

impl Symbol {
    pub(crate) fn draw(&self, drawing: &mut Drawing, (x, y): Point) {
        match *self {
            Self::Line(stroke) => {
                drawing.line([(x - SYMBOL_WIDTH / 2.0, y), (x + SYMBOL_WIDTH / 2.0, y)], stroke);
            }
            Self::Dot(dot) => drawing.dots([(x, y)], dot),
            Self::Blank => {}
            Self::Diamond(colour) => {
                let rim = Stroke::solid(drawing.palette.paper, 1.2);
                drawing.polygons(vec![diamond((x, y), 6.5)], colour, Some(rim));
            }
            Self::Pointer(colour) => {
                let corners = vec![(x + 5.0, y), (x - 5.0, y + 5.0), (x - 5.0, y - 5.0)];
                drawing.polygons(vec![corners], colour, None);
            }
            Self::Patch(colour) => {
                drawing.polygons(vec![Rect::around([(x, y)]).grown(4.5).outline()], colour, None);
            }
        }
    }
}
