//! Several planes side by side, at one scale and with shared axes.

use serde::Deserialize;
use tsify::Tsify;

use super::{LEFT_MARGIN, axes_of, camera::Camera, marks::zero_lines, stack::Stack};
use crate::plot::{
    Drawing, Frame, Rect,
    axes::{
        legend::{Key, ROW_HEIGHT},
        plot_area::{draw_axes, plot_rect},
    },
    drawing::axis::{Axes, Axis},
};

/// The space between two columns, in points.
const GUTTER: f64 = 10.0;
/// A row of panels compares best, so rows are added only to make the panels this much larger.
const GAIN_PER_ROW: f64 = 1.15;
/// The greatest ratio of a panel's height to its width, unless its contents are taller.
const MAX_ASPECT: f64 = 0.9;

#[derive(Deserialize, Tsify)]
pub(crate) struct Panels(Vec<Stack>);

impl Panels {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let points: Vec<_> = self.0.iter().flat_map(|layers| layers.extent().fitted).collect();
        let room = plot_rect(&drawing.sheet, LEFT_MARGIN, 3.0);
        let rows_for = |columns: usize| self.0.len().div_ceil(columns).max(1);
        let fitted = |width: f64, height: f64| {
            let (right, bottom) = (width.max(8.0).floor(), height.max(8.0).floor());
            Camera::Fit.frame(Rect { left: 0.0, top: 0.0, right, bottom }, &points, &[])
        };
        let cell_for = |columns: usize| {
            let width = (room.width() + GUTTER) / columns as f64 - GUTTER;
            let height = room.height() / rows_for(columns) as f64 - ROW_HEIGHT - 2.0;
            let (whole, lower) =
                (fitted(width, height), fitted(width, height.min(MAX_ASPECT * width)));
            if lower.zoom() < 0.99 * whole.zoom() { whole } else { lower }
        };
        let merit = |columns: &usize| {
            cell_for(*columns).zoom() / if rows_for(*columns) > 1 { GAIN_PER_ROW } else { 1.0 }
        };
        let columns = (1..=self.0.len()).max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or(1);

        let cell = cell_for(columns);
        let pitch = (cell.rect.width() + GUTTER, cell.rect.height() + ROW_HEIGHT + 2.0);
        let spare = ((room.height() - pitch.1 * rows_for(columns) as f64) / 2.0).floor();
        let frame_of = |index: usize| {
            let left = room.left + pitch.0 * (index % columns) as f64;
            let top = room.top + spare + pitch.1 * (index / columns) as f64 + ROW_HEIGHT + 2.0;
            Frame { rect: cell.rect.shifted((left, top)), ..cell }
        };
        // A last row that is one short is filled with all the outlines together.
        let count = self.0.len() + usize::from(rows_for(columns) * columns == self.0.len() + 1);
        for index in 0..count {
            let frame = frame_of(index);
            self.paint(drawing, &frame, index);
            let (x, y) = axes_of(&frame);
            let x = if index + columns >= count { x } else { Axis::without_ticks("", frame.x) };
            let (rect, y) = (frame.rect, (index % columns == 0).then_some(y));
            draw_axes(drawing, Axes { rect, x, y, margin: LEFT_MARGIN });
        }
        frame_of(0)
    }

    /// Paints one panel under its title. An `index` past the last panel overlays the outlines of
    /// all.
    fn paint(&self, drawing: &mut Drawing, frame: &Frame, index: usize) {
        let title_at = (frame.rect.left, frame.rect.top - ROW_HEIGHT / 2.0);
        if let Some(layers) = self.0.get(index) {
            if let Some(key) = layers.keys(drawing, Some(frame)).first() {
                key.draw(drawing, title_at);
            }
            layers.paint(drawing, frame);
            return;
        }
        Key::text("together").draw(drawing, title_at);
        drawing.clip(Some(frame.rect));
        zero_lines(drawing, frame);
        self.0.iter().for_each(|layers| layers.paint_outlines(drawing, frame));
    }
}
