//! Pictures of graphs: the infinite tree, a finite network, a matrix's entries, and waves on them.

mod circle;
mod cut;
mod doubling;
mod ink;
mod kicked;
mod names;
mod neighbours;
mod network;
mod node_values;
mod numbers;
mod pattern;
mod ring;
mod shaken;
mod small;
mod tree;
mod wave;

pub(crate) use {
    cut::CutTree,
    doubling::DoublingFigure,
    ink::Ink,
    kicked::Kicked,
    network::{Network, NetworkFigure},
    numbers::Numbers,
    pattern::Pattern,
    ring::RingFigure,
    shaken::Shaken,
    small::SmallGraph,
    tree::Tree,
    wave::TreeWave,
};

pub(super) use neighbours::draw_neighbours;

use super::{
    Dot, Drawing, Frame, Point, Rect, Stroke,
    axes::legend::{Key, Symbol, draw_key_column, draw_keys},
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

/// A node with a thin rim, coloured by where it is in its swing, from −1 to 1.
fn swinging_dot(drawing: &Drawing, radius: f64, swing: f64) -> Dot {
    let rim = (radius > 1.8).then(|| Stroke::solid(drawing.palette.ink.faded(0.55), 0.6));
    Dot { radius, fill: Some(drawing.palette.swing(swing)), rim }
}

/// The keys to those colours.
fn swing_keys(drawing: &Drawing, [high, low]: [&str; 2]) -> [Key; 2] {
    [(high, 1.0), (low, -1.0)]
        .map(|(name, swing)| Key::new(Symbol::Dot(swinging_dot(drawing, 4.5, swing)), name))
}

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}
