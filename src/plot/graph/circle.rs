//! Numbered nodes in a circle, and arrows between them: how every small graph is drawn.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use num_complex::Complex64;

use crate::plot::{
    Align, Dot, Drawing, Frame, Point, Rect, Stroke,
    drawing::{
        arrow::arc,
        geometry::{displacement, offset},
        target::Target,
    },
};

/// The radii of a node, and of an arrow that returns to its own node, in points.
pub(super) const NODE_RADIUS: f64 = 9.5;
const LOOP_RADIUS: f64 = 9.0;
/// The circle is widened into an oval, up to this ratio, where the sheet is wide.
const MAX_ASPECT: f64 = 1.6;

pub(super) struct Circle {
    pub(super) frame: Frame,
    pub(super) points: Vec<Point>,
}

impl Circle {
    /// Places `n` nodes with their centres within `room`. They go clockwise from the top, or from
    /// the left if there are two.
    pub(super) fn new(n: usize, room: Rect) -> Self {
        let up = (room.height() / 2.0).max(4.0);
        let across = (room.width() / 2.0).clamp(4.0, MAX_ASPECT * up.max(60.0));
        let (up, (x, y)) = (up.min(1.2 * across), room.centre());
        let rect = Rect { left: x - across, top: y - up, right: x + across, bottom: y + up };
        let first = if n == 2 { PI } else { FRAC_PI_2 };
        let radius = if n == 1 { 0.0 } else { 1.0 };
        let place = |node| Complex64::from_polar(radius, first - TAU * node as f64 / n as f64);
        // With an odd number there is no node at the very bottom.
        let lowest = (0..n).map(|node| place(node).im).fold(0.0, f64::min);
        let frame = Frame { rect, x: (-1.0, 1.0), y: (if n > 2 { lowest } else { -1.0 }, 1.0) };
        Self { frame, points: (0..n).map(|node| frame.point_of(place(node))).collect() }
    }

    /// Returns the unit vector from a node away from the centre.
    pub(super) fn outward(&self, node: usize) -> Complex64 {
        let away = displacement(self.frame.rect.centre(), self.points[node]);
        match self.points.len() {
            1 => Complex64::I,
            2 => Complex64::new(0.6 * away.re.signum(), 0.8),
            _ => away / away.norm(),
        }
    }

    /// Returns the line of an arrow, from the rim of one node to that of the other.
    pub(super) fn path(&self, from: usize, to: usize, is_bent: bool) -> Vec<Point> {
        let (start, end) = (self.points[from], self.points[to]);
        let line = if from == to {
            let outward = self.outward(from);
            let centre = offset(start, outward * (NODE_RADIUS + 0.7 * LOOP_RADIUS));
            let turn = |step: u32| Complex64::cis(-TAU * f64::from(step) / 40.0);
            (0..=40).map(|step| offset(centre, -outward * turn(step) * LOOP_RADIUS)).collect()
        } else {
            let length = displacement(start, end).norm().max(1.0);
            let bulge = if self.points.len() == 2 { 26.0 } else { 11.0 };
            let bend = if is_bent { f64::min(bulge / length, 0.16) } else { 0.0 };
            arc(start, end, bend, (length / 2.5) as u32 + 2)
        };
        let is_clear = |point: &Point| {
            [start, end].iter().all(|&node| displacement(node, *point).norm() > NODE_RADIUS + 0.5)
        };
        line.into_iter().filter(is_clear).collect()
    }
}

pub(super) fn draw_node(drawing: &mut Drawing, node: usize, (x, y): Point, rim: Stroke) {
    let dot = Dot { radius: NODE_RADIUS, fill: Some(drawing.palette.paper), rim: Some(rim) };
    drawing.dots([(x, y)], dot);
    drawing.label((node + 1).to_string(), (x, y + 1.0), Align::Centre, drawing.palette.ink);
    drawing.target(Target::Node(node), [(x, y)]);
}
