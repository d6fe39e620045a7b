//! What is drawn on top of the plane's colours.

use num_complex::Complex64;

use super::heat::Shape;
use crate::{
    law::{
        Law, Support,
        bins::{self, CUT_NAMES, row_of_cut},
    },
    plot::{
        Drawing, Frame, Stroke,
        axis::brief,
        curve::trace_loop,
        drawing::{Align, Dot},
        legend::Symbol,
        palette::Colour,
    },
};

pub(super) fn values(drawing: &mut Drawing, frame: &Frame, values: &[Complex64], dot: Dot) {
    let visible = frame.rect.grown(dot.radius + 1.0);
    drawing.dots(
        values.iter().map(|&value| frame.place(value)).filter(|&point| visible.contains(point)),
        dot,
    );
}

pub(super) fn zero_lines(drawing: &mut Drawing, frame: &Frame) {
    let ((x, y), rect) = (frame.place(Complex64::ZERO), frame.rect);
    let lines = [[(x, rect.top), (x, rect.bottom)], [(rect.left, y), (rect.right, y)]];
    let visible =
        lines.iter().filter(|line| rect.contains(line[0])).map(|line| line.to_vec()).collect();
    drawing.lines(visible, Stroke::solid(drawing.palette.rule.faded(0.45), 0.8));
}

pub(super) fn diamond(drawing: &mut Drawing, frame: &Frame, at: Complex64, colour: Colour) {
    if frame.rect.contains(frame.place(at)) {
        Symbol::Diamond(colour).draw(drawing, frame.place(at));
    }
}

/// A diamond, or an arrow at the edge that points to where the outlier is.
pub(super) fn outlier(drawing: &mut Drawing, frame: &Frame, outlier: Complex64) {
    let accent = drawing.palette.accent;
    if frame.rect.contains(frame.place(outlier)) {
        return diamond(drawing, frame, outlier, accent);
    }
    let centre = frame.rect.centre();
    let direction = Complex64::cis(-(outlier - frame.lambda(centre)).arg());
    let reach = (frame.rect.width() / direction.re.abs())
        .min(frame.rect.height() / direction.im.abs())
        / 2.0
        - 4.0;
    let at = |along: f64, across: f64| {
        let offset = direction * Complex64::new(reach - along, across);
        (centre.0 + offset.re, centre.1 + offset.im)
    };
    let rim = Some(Stroke::solid(drawing.palette.paper, 1.0));
    drawing.polygons(
        vec![vec![at(0.0, 0.0), at(12.0, 6.0), at(12.0, -6.0), at(0.0, 0.0)]],
        accent,
        rim,
    );
    let (x, y) = at(14.0, 0.0);
    let y = if y > frame.rect.top + 40.0 { y - 18.0 } else { y + 18.0 };
    drawing.tag(&format!("outlier, |λ| = {}", brief(outlier.norm())), (x, y), frame.rect, accent);
}

/// A line with a halo of paper, legible on any colour.
pub(super) fn haloed(drawing: &mut Drawing, lines: Vec<Vec<(f64, f64)>>, stroke: Stroke) {
    drawing
        .lines(lines.clone(), Stroke::solid(drawing.palette.paper.faded(0.75), stroke.width + 1.8));
    drawing.lines(lines, stroke);
}

pub(super) fn orbit(drawing: &mut Drawing, frame: &Frame, (centre, radius): (Complex64, f64)) {
    let circle =
        trace_loop(frame.rect, &|angle| frame.place(centre + Complex64::from_polar(radius, angle)));
    haloed(drawing, circle, Stroke::dashed(drawing.palette.accent, 1.2));
}

/// The parts of a straight line that are in view.
fn segment(frame: &Frame, from: Complex64, to: Complex64) -> Vec<Vec<(f64, f64)>> {
    trace_loop(frame.rect, &|t| frame.place(from + (to - from) * (t / std::f64::consts::TAU)))
}

/// The cuts need this much of a semi-minor axis, in points, to be told apart.
const ROOM_FOR_CUTS: f64 = 14.0;

pub(crate) fn cuts_show(frame_zoom: f64, support: &Support) -> bool {
    support.semi_minor * frame_zoom >= ROOM_FOR_CUTS
}

/// Each cut as a fine line, with a lettered handle just past its left end.
pub(super) fn cuts(
    drawing: &mut Drawing,
    frame: &Frame,
    support: &Support,
    cuts: &[f64],
    colour: Colour,
) {
    if Shape::of(support, frame) != Shape::Ellipse || !cuts_show(frame.zoom(), support) {
        return;
    }
    for (&cut, name) in cuts.iter().zip(CUT_NAMES) {
        let y = bins::row_centre(row_of_cut(cut));
        let end = (1.0 - y * y).max(0.0).sqrt();
        drawing.lines(
            segment(frame, support.point(-end, y), support.point(end, y)),
            Stroke::dashed(colour.faded(0.75), 1.0),
        );
        let clear = |semi_axis: f64| 1.0 + 14.0 / (semi_axis * frame.zoom());
        let handle = support.point(
            -clear(support.semi_major) * (1.0 - (y / clear(support.semi_minor)).powi(2)).sqrt(),
            y,
        );
        drawing.lines(
            segment(frame, handle, support.point(-end, y)),
            Stroke::solid(drawing.palette.rule, 1.0),
        );
        let (x, y) = frame.place(handle);
        if frame.rect.contains((x, y)) {
            drawing.dots([(x, y)], Dot::rimmed(7.5, drawing.palette.paper, drawing.palette.rule));
            drawing.label(name, (x - 0.5, y - 0.5), Align::Centre, drawing.palette.muted);
        }
    }
}

/// A ruler from the tip of the ellipse to the outlier.
pub(super) fn gap(drawing: &mut Drawing, frame: &Frame, law: &Law) {
    let Some(gap) = law.spectral_gap().ok().filter(|&gap| gap > 0.0) else { return };
    let ends = [law.outlier() - gap, law.outlier()];
    let lift = Complex64::I * 16.0 / frame.zoom();
    let mut lines = segment(frame, ends[0] + lift, ends[1] + lift);
    lines.extend(ends.iter().flat_map(|end| segment(frame, end + lift * 0.55, end + lift * 1.4)));
    drawing.lines(lines, Stroke::solid(drawing.palette.accent, 1.3));
    let text = format!("gap g = {}", brief(gap));
    let (x, y) = frame.place((ends[0] + ends[1]) / 2.0 + lift * 2.1);
    if frame.rect.contains((x, y)) {
        let clear_of_ellipse = frame.place(ends[0]).0 + drawing.sheet.text_width(&text) / 2.0 + 6.0;
        drawing.tag(&text, (x.max(clear_of_ellipse), y), frame.rect, drawing.palette.accent);
    }
}

pub(super) fn picked(drawing: &mut Drawing, frame: &Frame, at: Complex64) {
    for stroke in
        [Stroke::solid(drawing.palette.paper, 4.5), Stroke::solid(drawing.palette.accent, 2.2)]
    {
        values(drawing, frame, &[at], Dot::ring(8.5, stroke));
    }
}
