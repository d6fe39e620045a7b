//! Pictures of graphs: the infinite tree, a finite network, and a matrix's pattern.

mod names;
mod network;
mod node_values;
mod pattern;
mod tree;

use num_complex::Complex64;
pub(crate) use {
    network::{Network, NetworkFigure},
    pattern::Pattern,
    tree::Tree,
};

use super::{
    Drawing, Frame, Point, Rect,
    axes::legend::{Key, draw_key_column, draw_keys},
};

/// The square from −1 to 1 as large as fits in `room`.
fn frame_in(room: Rect) -> Frame {
    let half = (room.width().min(room.height()) / 2.0).max(4.0).floor();
    let (x, y) = (room.centre().0.floor(), room.centre().1.floor());
    Frame {
        rect: Rect { left: x - half, top: y - half, right: x + half, bottom: y + half },
        x: (-1.0, 1.0),
        y: (-1.0, 1.0),
    }
}

/// The sheet below `top`, less a margin.
fn room_below(drawing: &Drawing, top: f64) -> Rect {
    Rect { left: 0.0, top, right: drawing.sheet.width, bottom: drawing.sheet.height }.grown(-7.0)
}

/// Draws the keys beside a square picture if the sheet is wide, or else above it.
fn square_with_keys(drawing: &mut Drawing, keys: &[Key]) -> Frame {
    let legend = keys.iter().map(|key| key.width(&drawing.sheet)).fold(100.0, f64::max) + 4.0;
    // The page keeps a button in the corner.
    let spare = drawing.sheet.width - drawing.sheet.height - legend - 24.0;
    if spare < -45.0 {
        let top = draw_keys(drawing, keys, 12.0, false);
        return frame_in(room_below(drawing, top));
    }
    let left = (spare / 2.0).max(0.0);
    draw_key_column(drawing, keys, left);
    let room = room_below(drawing, 0.0);
    frame_in(Rect { left: left + legend, right: room.right - left - 24.0, ..room })
}

/// A triangle with its tip at `tip`, pointing away from `tail`.
pub(crate) fn arrowhead(tail: Point, tip: Point, length: f64) -> Vec<Point> {
    let back = Complex64::from_polar(length, (tail.1 - tip.1).atan2(tail.0 - tip.0));
    let corner = |side: f64| {
        let offset = back * Complex64::new(1.0, 0.42 * side);
        (tip.0 + offset.re, tip.1 + offset.im)
    };
    vec![tip, corner(1.0), corner(-1.0)]
}

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}
