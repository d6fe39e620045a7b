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

/// A line with a halo of paper, legible on any colour.
pub(super) fn haloed(drawing: &mut Drawing, lines: Vec<Vec<Point>>, stroke: Stroke) {
    drawing
        .lines(lines.clone(), Stroke::solid(drawing.palette.paper.faded(0.75), stroke.width + 1.8));
    drawing.lines(lines, stroke);
}

/// The parts of a straight line that are in view.
pub(super) fn segment(frame: &Frame, from: Complex64, to: Complex64) -> Vec<Vec<Point>> {
    trace_loop(frame.rect, &|t| frame.point_of(from + (to - from) * (t / std::f64::consts::TAU)))
}

/// Dots shrink as they crowd, so that they cover about a seventh of their region at most.
pub(super) fn dot_radius(frame: &Frame, support: Option<&Support>, values: &[Complex64]) -> f64 {
    let count = values.len().max(1) as f64;
    // An evenly filled ellipse has semi-axes of 2.4 mean distances from its axes.
    let spread = |part: fn(&Complex64) -> f64| {
        let mean = values.iter().map(part).sum::<f64>() / count;
        2.4 * values.iter().map(|value| (part(value) - mean).abs()).sum::<f64>() / count
    };
    let (a, b) = support.map_or_else(
        || (spread(|value| value.re), spread(|value| value.im)),
        |support| (support.semi_major, support.semi_minor),
    );
    let area = (a * frame.zoom()).max(5.0) * (b * frame.zoom()).max(5.0);
    (0.14 * area / count).sqrt().clamp(if values.len() > 1000 { 1.3 } else { 1.7 }, 2.9)
}
