//! The strip above a plot: keys at the left, a colour bar at the right.

use super::{
    axis::{Axes, Axis},
    frame::RIGHT_MARGIN,
};
use crate::plot::drawing::{
    Drawing, Mark, Sheet,
    geometry::{Point, Rect},
    palette::{Colour, ColourMap},
    shapes::{Align, Dot, Stroke},
};

pub(in crate::plot) const ROW_HEIGHT: f64 = 18.0;
const SYMBOL_WIDTH: f64 = 20.0;
/// The bar with the labels under it.
const BAR_HEIGHT: f64 = 34.0;
/// On a narrower sheet the bar goes under the keys, not beside them.
const SIDE_BY_SIDE_WIDTH: f64 = 560.0;

/// Kept for the bar and its title whatever the title is, so that keys do not move when it changes.
fn bar_room(sheet: &Sheet) -> f64 {
    if sheet.width < SIDE_BY_SIDE_WIDTH { sheet.width } else { (0.4 * sheet.width).min(380.0) }
}

#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Line(Stroke),
    Dot(Dot),
    Diamond(Colour),
    /// Smaller and hollow: the outlier of a pin.
    OpenDiamond(Colour),
    Patch(Colour),
    /// Text alone.
    Blank,
}

pub(crate) struct Key(Symbol, String);

impl Key {
    pub(crate) fn new(symbol: Symbol, text: impl Into<String>) -> Self {
        Self(symbol, text.into())
    }

    fn indent(&self) -> f64 {
        match self.0 {
            Symbol::Line(_) => SYMBOL_WIDTH + 6.0,
            Symbol::Blank => 0.0,
            _ => 16.0,
        }
    }

    pub(in crate::plot) fn width(&self, sheet: &Sheet) -> f64 {
        self.indent() + sheet.text_width(&self.1)
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing, (x, y): Point) {
        self.0.draw(drawing, (x + self.indent() / 2.0 - 3.0, y));
        drawing.label(&self.1, (x + self.indent(), y + 1.0), Align::Left, drawing.palette.ink);
    }
}

pub(crate) struct ColourBar {
    pub(crate) title: String,
    pub(crate) map: ColourMap,
    /// Whether the map's values are decimal exponents.
    pub(crate) logarithmic: bool,
    /// Whether values go on past the top, which an arrow then shows.
    pub(crate) saturates: bool,
}

impl ColourBar {
    pub(crate) fn new(title: impl Into<String>, map: ColourMap) -> Self {
        Self { title: title.into(), map, logarithmic: false, saturates: false }
    }

    /// Draws the bar in the strip that ends at `bottom`, with its colours as faded as those it explains.
    pub(crate) fn draw(&self, drawing: &mut Drawing, bottom: f64, opacity: f64) {
        let range = (self.map.low, self.map.high);
        let room = bar_room(&drawing.sheet) - drawing.sheet.text_width(&self.title) - 32.0;
        let width = room.clamp(60.0, 200.0).floor();
        let ticks = (width / 30.0).min(5.0) as usize;
        let mut axis = if self.logarithmic {
            Axis::logarithmic(&self.title, range, ticks)
        } else {
            Axis::linear(&self.title, range, ticks)
        };
        let title = std::mem::take(&mut axis.title);
        let right = (drawing.sheet.width - RIGHT_MARGIN - 4.0).floor();
        let top = bottom - BAR_HEIGHT + 2.0;
        let rect = Rect { left: right - width, top, right, bottom: top + 9.0 };
        let value_at = |x: f64| range.0 + (x - rect.left) / width * (range.1 - range.0);
        let colours = drawing
            .blank_raster(rect)
            .map(|raster| raster.shaded(|(x, _), _| self.map.pixel(value_at(x))));
        drawing.faded(opacity, |drawing| drawing.raster(colours));
        drawing.line(rect.grown(0.5).outline(), Stroke::solid(drawing.palette.rule, 1.0));
        if self.saturates {
            let tip = vec![
                (right + 1.5, rect.top - 0.5),
                (right + 9.0, rect.centre().1),
                (right + 1.5, rect.bottom + 0.5),
            ];
            drawing.polygons(
                vec![tip],
                self.map.colour(range.1).faded(opacity),
                Some(Stroke::solid(drawing.palette.rule, 0.6)),
            );
        }
        drawing.label(
            title,
            (rect.left - 9.0, rect.centre().1 + 1.0),
            Align::Right,
            drawing.palette.ink,
        );
        drawing.marks.push(Mark::Axes(Axes { rect, x: axis, y: None, margin: 0.0 }));
    }
}

/// Draws the keys in as many rows as they need, and returns the height of the whole strip.
pub(crate) fn draw_keys(drawing: &mut Drawing, keys: &[Key], left: f64, with_bar: bool) -> f64 {
    let width = drawing.sheet.width;
    let beside_bar = with_bar && width >= SIDE_BY_SIDE_WIDTH;
    let right = width - if beside_bar { bar_room(&drawing.sheet) } else { 0.0 };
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
        (true, true) => keys_end.max(BAR_HEIGHT + 5.0),
        (true, false) => keys_end + BAR_HEIGHT,
    }
}

pub(crate) fn draw_key_column(drawing: &mut Drawing, keys: &[Key], left: f64) {
    for (row, key) in (0..).zip(keys) {
        key.draw(drawing, (left, 3.0 + ROW_HEIGHT * (f64::from(row) + 0.5)));
    }
}

impl Symbol {
    pub(crate) fn draw(&self, drawing: &mut Drawing, (x, y): Point) {
        let diamond = |half: f64| {
            vec![(x - half, y), (x, y - half), (x + half, y), (x, y + half), (x - half, y)]
        };
        match *self {
            Self::Line(stroke) => {
                drawing.line([(x - SYMBOL_WIDTH / 2.0, y), (x + SYMBOL_WIDTH / 2.0, y)], stroke);
            }
            Self::Dot(dot) => drawing.dots([(x, y)], dot),
            Self::Blank => {}
            Self::Diamond(colour) => {
                let rim = Stroke::solid(drawing.palette.paper, 1.2);
                drawing.polygons(vec![diamond(6.5)], colour, Some(rim));
            }
            Self::OpenDiamond(colour) => {
                let (paper, rim) = (drawing.palette.paper, Stroke::solid(colour, 1.5));
                drawing.polygons(vec![diamond(4.8)], paper, Some(rim));
            }
            Self::Patch(colour) => {
                drawing.polygons(vec![Rect::around([(x, y)]).grown(4.5).outline()], colour, None);
            }
        }
    }
}
