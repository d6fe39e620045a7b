//! A small graph whose first node is driven ("shaken"). Each node circles its resting place, with
//! the amplitude and phase of its component of the response.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    circle::{Circle, NODE_RADIUS, draw_node},
    layout::room_below,
};
use crate::{
    matrix::small::SmallMatrix,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::legend::{Key, draw_legend},
        drawing::{
            geometry::{displacement, offset},
            text::format_from_exponent,
        },
    },
    solve::response::Response,
};

/// The greatest amplitude, as a share of the picture's shorter side.
const MAX_AMPLITUDE: f64 = 0.22;
/// A response of this size is drawn at half the greatest amplitude, if the matrix's largest entry
/// is 1.
const HALF_AMPLITUDE_RESPONSE: f64 = 3.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Shaken {
    matrix: SmallMatrix,
    /// The point λ at which the graph is driven.
    at: Complex64,
    /// The phase of the oscillation, in whole turns.
    moment: f64,
}

/// Returns the circle that a node runs round.
fn orbit(drawing: &Drawing, radius: f64) -> Dot {
    let colour = drawing.palette.series[0];
    Dot { radius, fill: Some(colour.faded(0.14)), rim: Some(Stroke::solid(colour.faded(0.6), 0.8)) }
}

impl Shaken {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (response, palette) = (Response::of(&self.matrix), drawing.palette);
        let shaken_rim = Stroke::solid(palette.accent, 2.2);
        let size = format!(
            "answer: {} times the shake",
            format_from_exponent(response.size_at(self.at).log10())
        );
        let keys =
            [Key::dot(Dot::ring(4.5, shaken_rim), "shaken"), Key::dot(orbit(drawing, 5.0), size)];
        let top = draw_legend(drawing, &keys);
        let room = room_below(drawing, top);
        let max_amplitude = MAX_AMPLITUDE * room.height().min(room.width()).max(0.0);
        let circle = Circle::new(self.matrix.n(), room.grown(-max_amplitude));

        let components = response.at(self.at);
        let largest = components.iter().map(|part| part.norm()).fold(0.0, f64::max);
        let scale = max_amplitude / (largest + HALF_AMPLITUDE_RESPONSE / response.unit);
        // The pattern turns the way that exp(λt) does, though always at a pace that the eye can follow.
        let turn = Complex64::cis(TAU * self.moment * if self.at.im < 0.0 { -1.0 } else { 1.0 });
        let mut points: Vec<Point> = Vec::new();
        for (&home, part) in circle.points.iter().zip(components) {
            drawing.dots([home], orbit(drawing, part.norm() * scale));
            points.push(offset(home, part * turn * scale));
        }
        // A link has an entry each way, and its arrow goes with the larger.
        for (row, col, weight) in self.matrix.entries() {
            let back = self.matrix.get(col, row).norm();
            if weight.norm() > back || (weight.norm() == back && row < col) {
                let along = displacement(points[row], points[col]);
                let tip = offset(points[col], -along * NODE_RADIUS / along.norm().max(NODE_RADIUS));
                drawing.arrow(&[points[row], tip], Stroke::solid(palette.muted, 1.2));
            }
        }
        for (node, &point) in points.iter().enumerate().rev() {
            let rim = if node == 0 { shaken_rim } else { Stroke::solid(palette.ink, 1.1) };
            draw_node(drawing, node, point, rim);
        }
        circle.frame
    }
}
