//! The rectangle in which the data are drawn, and its border and axes.

use crate::plot::{
    Drawing, Rect, Sheet, Stroke,
    drawing::{
        Mark,
        axis::{Axes, BOTTOM_MARGIN},
    },
};

pub(super) const RIGHT_MARGIN: f64 = 12.0;
/// A plot keeps this width and height on the smallest sheet, so that its scales stay finite.
const MIN_SIDE: f64 = 8.0;

/// Returns all of the sheet that the margins leave.
pub(crate) fn plot_rect(sheet: &Sheet, left: f64, top: f64) -> Rect {
    let right = (sheet.width - RIGHT_MARGIN).floor().max(left + MIN_SIDE);
    let bottom = (sheet.height - BOTTOM_MARGIN).floor().max(top + MIN_SIDE);
    Rect { left, top, right, bottom }
}

/// Ends the clipping to the plot, and draws its border and axes.
pub(crate) fn draw_axes(drawing: &mut Drawing, axes: Axes) {
    drawing.clip(None);
    drawing.line(axes.rect.grown(0.5).outline(), Stroke::solid(drawing.palette.rule, 1.0));
    drawing.marks.push(Mark::Axes(axes));
}
