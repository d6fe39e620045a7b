//! Strokes, names and keys that must be the same in several figures.

use super::{chart::Chart, data::Measurement};
use crate::{
    law::{Limit, Support},
    plot::{
        Colour, Dot, Drawing, Frame, Point, Stroke, axes::legend::Key, drawing::palette::DASHES,
    },
};

pub(in crate::plot) fn law_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.series[2], 2.0)
}

/// Returns the stroke and the name of a limiting law.
pub(in crate::plot) fn limit_style(drawing: &Drawing, limit: Limit) -> (Stroke, &'static str) {
    let (series, dash, name) = match limit {
        Limit::Oriented => (1, 1, "oriented"),
        Limit::Symmetric => (3, 3, "Kesten–McKay"),
        Limit::Dense => (4, 2, "Girko"),
    };
    (Stroke { colour: drawing.palette.series[series], width: 1.6, dash: DASHES[dash] }, name)
}

pub(super) fn major_axis_title(support: &Support) -> &'static str {
    if support.angle == 0.0 { "real part Re 𝜆" } else { "along the ellipse, 𝑥" }
}

fn earlier_stroke(colour: Colour) -> Stroke {
    Stroke::solid(colour.faded(0.38), 1.0)
}

/// Draws the measurements at an earlier N, faint and joined, so that the change shows.
pub(super) fn draw_earlier(chart: &mut Chart, earlier: &[Measurement], colour: Colour) {
    let stroke = earlier_stroke(colour);
    chart.line(earlier.iter().map(Measurement::point), stroke);
    chart.dots(earlier.iter().map(Measurement::point), Dot::plain(1.8, stroke.colour));
}

/// Returns the keys to the samples at `n` nodes, if they have a `dot`, and to those at `earlier_n`.
pub(super) fn sample_keys(
    drawing: &Drawing,
    dot: Option<Dot>,
    n: usize,
    earlier_n: Option<usize>,
) -> Vec<Key> {
    let name = if earlier_n.is_some() { format!("𝑁 = {n}") } else { "samples".into() };
    let keys = [
        dot.map(|dot| Key::dot(dot, name)),
        earlier_n.map(|n| Key::line(earlier_stroke(drawing.palette.ink), format!("𝑁 = {n}"))),
    ];
    keys.into_iter().flatten().collect()
}

pub(super) fn faint_rule(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.rule.faded(0.6), 1.0)
}

/// Marks the present moment on the curves of a finished chart, whose edge then cuts no marker in half.
pub(super) fn draw_markers(drawing: &mut Drawing, frame: &Frame, markers: &[(Point, Colour)]) {
    for &(point, colour) in markers {
        if frame.rect.grown(1.0).contains(point) {
            drawing.dots([point], Dot::rimmed(5.0, colour, drawing.palette.paper));
        }
    }
}
