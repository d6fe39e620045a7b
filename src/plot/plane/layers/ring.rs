//! The two neighbours of a node on a ring as two arrows, and the ellipse that their sum draws.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::arrows::{draw_arrow, draw_axis};
use crate::{
    law::ring::RingWave,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::curve::trace_loop,
        plane::layer::{Depth, Extent, Layer},
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct RingArrows {
    wave: RingWave,
    /// Whether the part of the ellipse that is not yet drawn shows faintly.
    #[serde(default)]
    outlined: bool,
}

fn sum_dot(drawing: &Drawing) -> Dot {
    Dot::ring(7.5, Stroke::solid(drawing.palette.accent, 2.2))
}

impl Layer for RingArrows {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (turn, colours) = (self.wave.turn(), drawing.palette.weight_colours());
        let circle = trace_loop(frame.rect, &|t| frame.point_of(self.wave.neighbour_terms(t)[0]));
        drawing.lines(circle, Stroke::dashed(colours[0].faded(0.4), 1.0));
        if self.outlined {
            let whole = trace_loop(frame.rect, &|t| {
                frame.point_of(self.wave.neighbour_terms(t).iter().sum())
            });
            drawing.lines(whole, Stroke::solid(drawing.palette.rule, 1.0));
        }
        draw_axis(drawing, frame, &self.wave.ellipse());
        let drawn = |t: f64| frame.point_of(self.wave.neighbour_terms(turn * t / TAU).iter().sum());
        drawing.lines(trace_loop(frame.rect, &drawn), Stroke::solid(drawing.palette.ink, 2.0));
        let [ahead, behind] = self.wave.neighbour_terms(turn);
        draw_arrow(drawing, frame, [Complex64::ZERO, ahead], colours[0], 1.0);
        draw_arrow(drawing, frame, [ahead, ahead + behind], colours[1], -1.0);
        drawing.dots([frame.point_of(ahead + behind)], sum_dot(drawing));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let [ahead, behind] =
            drawing.palette.weight_colours().map(|colour| Stroke::solid(colour, 3.0));
        let [next, previous, sum] = match drawing.sheet.compact {
            true => ["next", "previous", "sum"],
            false => ["next node", "previous node", "their sum, 𝜆"],
        };
        vec![
            Key::line(ahead, next),
            Key::line(behind, previous),
            Key::dot(Dot { radius: 4.5, ..sum_dot(drawing) }, sum),
        ]
    }

    fn extent(&self) -> Extent {
        let (width, height) = self.wave.ellipse().extent();
        let elbow = self.wave.neighbour_terms(0.0)[0].norm();
        Extent::of(
            [1.0, -1.0].map(|side| Complex64::new(width.max(elbow), height.max(elbow)) * side),
        )
    }
}
