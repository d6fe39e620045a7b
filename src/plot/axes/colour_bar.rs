//! The bar that explains a plot's colours, at the right of the legend.

use super::plot_area::RIGHT_MARGIN;
use crate::plot::{
    Align, Drawing, Rect, Sheet, Stroke,
    drawing::{
        Mark,
        axis::{Axes, Axis},
        palette::ColourMap,
        text::{format_from_exponent, format_two_digits},
    },
};

const THICKNESS: f64 = 9.0;
/// The height of the bar and the labels under it, in points.
const HEIGHT: f64 = 34.0;
/// The width and height of a compact bar, which has its title and its two ends on one line.
const COMPACT_ROOM: (f64, f64) = (150.0, 19.0);
/// On a narrower sheet the bar goes under the keys, not beside them.
const SIDE_BY_SIDE_WIDTH: f64 = 560.0;

/// Returns the width and height to reserve for a bar. They do not depend on its title, so that the
/// keys do not move.
pub(super) fn room(sheet: &Sheet) -> (f64, f64) {
    if sheet.compact {
        COMPACT_ROOM
    } else if sheet.width < SIDE_BY_SIDE_WIDTH {
        (sheet.width, HEIGHT)
    } else {
        ((0.4 * sheet.width).min(380.0), HEIGHT)
    }
}

pub(crate) struct ColourBar {
    pub(crate) title: &'static str,
    /// The title to use on a compact sheet.
    pub(crate) short_title: &'static str,
    pub(crate) map: ColourMap,
    /// Whether the map's values are decimal exponents.
    pub(crate) logarithmic: bool,
    /// Whether values go on past the top, which an arrow then shows.
    pub(crate) saturates: bool,
}

impl ColourBar {
    pub(crate) fn new(title: &'static str, short_title: &'static str, map: ColourMap) -> Self {
        Self { title, short_title, map, logarithmic: false, saturates: false }
    }

    /// Draws the bar in the strip that ends at `bottom`, with its colours as faded as those it explains.
    pub(crate) fn draw(&self, drawing: &mut Drawing, bottom: f64, opacity: f64) {
        if drawing.sheet.compact {
            return self.draw_compact(drawing, opacity);
        }
        let range = (self.map.low, self.map.high);
        let spare = room(&drawing.sheet).0 - drawing.sheet.text_width(self.title) - 32.0;
        let width = spare.clamp(60.0, 200.0).floor();
        let ticks = (width / 30.0).min(5.0) as usize;
        let mut axis = if self.logarithmic {
            Axis::logarithmic(self.title, range, ticks)
        } else {
            Axis::linear(self.title, range, ticks)
        };
        let right = (drawing.sheet.width - RIGHT_MARGIN - 4.0).floor();
        let top = bottom - HEIGHT + 2.0;
        let rect = Rect { left: right - width, top, right, bottom: top + THICKNESS };
        self.draw_colours(drawing, rect, opacity);
        let (title, ink) = (std::mem::take(&mut axis.title), drawing.palette.ink);
        drawing.label(title, (rect.left - 9.0, rect.centre().1 + 1.0), Align::Right, ink);
        drawing.marks.push(Mark::Axes(Axes { rect, x: axis, y: None, margin: 0.0 }));
    }

    fn draw_compact(&self, drawing: &mut Drawing, opacity: f64) {
        let (sheet, palette) = (drawing.sheet, drawing.palette);
        let format = if self.logarithmic { format_from_exponent } else { format_two_digits };
        let [low, high] = [self.map.low, self.map.high].map(format);
        let before_high = if self.saturates { 11.0 } else { 4.0 };
        let right = (sheet.width - 6.0 - sheet.text_width(&high) - before_high).floor();
        let words = sheet.text_width(self.short_title) + sheet.text_width(&low) + 11.0;
        let left = (sheet.width - COMPACT_ROOM.0 + words + 6.0).min(right - 24.0).floor();
        let rect = Rect { left, top: 8.0, right, bottom: 8.0 + THICKNESS };
        self.draw_colours(drawing, rect, opacity);
        let y = rect.centre().1;
        drawing.label(self.short_title, (left - words, y), Align::Left, palette.ink);
        drawing.label(low, (left - 4.0, y), Align::Right, palette.muted);
        drawing.label(high, (right + before_high, y), Align::Left, palette.muted);
    }

    fn draw_colours(&self, drawing: &mut Drawing, rect: Rect, opacity: f64) {
        let (low, high, rule) = (self.map.low, self.map.high, drawing.palette.rule);
        let value_at = |x: f64| low + (x - rect.left) / rect.width() * (high - low);
        let colours = drawing
            .blank_raster(rect)
            .map(|raster| raster.shaded(|(x, _), _| self.map.pixel(value_at(x))));
        drawing.faded(opacity, |drawing| drawing.raster(colours));
        drawing.line(rect.grown(0.5).outline(), Stroke::solid(rule, 1.0));
        if self.saturates {
            let tip = vec![
                (rect.right + 1.5, rect.top - 0.5),
                (rect.right + 9.0, rect.centre().1),
                (rect.right + 1.5, rect.bottom + 0.5),
            ];
            let fill = self.map.colour(high).faded(opacity);
            drawing.polygons(vec![tip], fill, Some(Stroke::solid(rule, 0.6)));
        }
    }
}
