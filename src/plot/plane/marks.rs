//! Marks that several layers draw.

use num_complex::Complex64;

use crate::{
    law::Support,
    plot::{Dot, Drawing, Frame, Point, Stroke, drawing::curve::trace_loop},
};

pub(super) fn dots(drawing: &mut Drawing, frame: &Frame, values: &[Complex64], dot: Dot) {
    let visible = frame.rect.grown(dot.radius + 1.0);
    drawing.dots(
        values.iter().map(|&value| frame.point_of(value)).filter(|&point| visible.contains(point)),
        dot,
    );
}

pub(super) fn zero_lines(drawing: &mut Drawing, frame: &Frame) {
    let ((x, y), rect) = (frame.point_of(Complex64::ZERO), frame.rect);
    let lines = [[(x, rect.top), (x, rect.bottom)], [(rect.left, y), (rect.right, y)]];
    let visible =
        lines.iter().filter(|line| rect.contains(line[0])).map(|line| line.to_vec()).collect();
    drawing.lines(visible, Stroke::solid(drawing.palette.rule.faded(0.45), 0.8));
}

pub(super) fn edge_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.ink, 1.4)
}

/// Draws lines with a halo of the background colour, so that they are legible on any colour.
pub(super) fn haloed(drawing: &mut Drawing, lines: Vec<Vec<Point>>, stroke: Stroke) {
    drawing
        .lines(lines.clone(), Stroke::solid(drawing.palette.paper.faded(0.75), stroke.width + 1.8));
    drawing.lines(lines, stroke);
}

/// Returns the parts of a straight line that are in view.
pub(super) fn segment(frame: &Frame, from: Complex64, to: Complex64) -> Vec<Vec<Point>> {
    trace_loop(frame.rect, &|t| frame.point_of(from + (to - from) * (t / std::f64::consts::TAU)))
}

/// The share of their region that dots may cover, before their rims are added.
const DOT_COVER: f64 = 0.085;
/// The least and greatest radius of a dot, in points. A smaller dot is lost, and a larger one hides
/// its neighbours.
const DOT_RADII: (f64, f64) = (0.6, 2.9);
/// Dots on a line have the room on both sides of it, up to this many points.
const LEAST_HALF_WIDTH: f64 = 14.0;

/// Sizes dots by the room that each has on the sheet, so that the colours show between them.
pub(super) fn dot_radius(frame: &Frame, support: Option<&Support>, values: &[Complex64]) -> f64 {
    let count = values.len().max(1) as f64;
    // Each semi-axis of an evenly filled ellipse is 2.4 times the mean absolute deviation along it.
    let spread = |part: fn(&Complex64) -> f64| {
        let mean = values.iter().map(part).sum::<f64>() / count;
        2.4 * values.iter().map(|value| (part(value) - mean).abs()).sum::<f64>() / count
    };
    let (a, b) = support.map_or_else(
        || (spread(|value| value.re), spread(|value| value.im)),
        |support| (support.semi_major, support.semi_minor),
    );
    let [a, b] = [a, b].map(|semi_axis| (semi_axis * frame.zoom()).max(LEAST_HALF_WIDTH));
    (DOT_COVER * a * b / count).sqrt().clamp(DOT_RADII.0, DOT_RADII.1)
}
