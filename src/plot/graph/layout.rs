//! Where a graph's picture goes on the sheet.

use crate::plot::{
    Drawing, Frame, Rect,
    axes::legend::{Key, draw_key_column, draw_legend},
};

/// Returns the largest frame in `room` that shows the square from −1 to 1.
pub(super) fn square_frame(room: Rect) -> Frame {
    let half = (room.width().min(room.height()) / 2.0).max(4.0).floor();
    let centre = (room.centre().0.floor(), room.centre().1.floor());
    Frame { rect: Rect::centred(centre, half, half), x: (-1.0, 1.0), y: (-1.0, 1.0) }
}

/// Returns the sheet below `top`, less a margin.
pub(super) fn room_below(drawing: &Drawing, top: f64) -> Rect {
    Rect { top, ..drawing.sheet.rect() }.grown(-7.0)
}

/// Draws the keys beside a square picture if the sheet is wide, or else above it. Returns the square.
pub(super) fn square_with_keys(drawing: &mut Drawing, keys: &[Key]) -> Frame {
    let legend_width = keys.iter().map(|key| key.width(&drawing.sheet)).fold(100.0, f64::max) + 4.0;
    // The page has a button in the corner, which takes 24 points.
    let spare = drawing.sheet.width - drawing.sheet.height - legend_width - 24.0;
    if spare < -45.0 {
        let top = draw_legend(drawing, keys);
        return square_frame(room_below(drawing, top));
    }
    let left = (spare / 2.0).max(0.0);
    draw_key_column(drawing, keys, left);
    let room = room_below(drawing, 0.0);
    square_frame(Rect { left: left + legend_width, right: room.right - left - 24.0, ..room })
}
