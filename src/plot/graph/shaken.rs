//! A small graph whose first node is shaken. Each node circles its place by its part of the answer.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    circle::{Circle, draw_node},
    room_below,
};
use crate::{
    matrix::small::SmallMatrix,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::legend::{Key, Symbol, draw_keys},
        drawing::{geometry::offset, text::brief_power},
    },
    solve::response::Response,
};

/// The widest swing, as a share of the picture's height.
const WIDEST: f64 = 0.22;
/// An answer of this size, against the largest weight, is drawn at half the widest swing.
const HALF_WAY: f64 = 3.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Shaken {
    matrix: SmallMatrix,
    /// λ.
    at: Complex64,
    /// How far the swing has come, in whole turns.
    moment: f64,
}

impl Shaken {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (response, palette) = (Response::of(&self.matrix), drawing.palette);
        let shaken_rim = Stroke::solid(palette.accent, 2.2);
        let size =
            format!("answer: {} times the shake", brief_power(response.size_at(self.at).log10()));
        let keys = [
            Key::new(Symbol::Dot(Dot::ring(4.5, shaken_rim)), "shaken"),
            Key::new(Symbol::Blank, size),
        ];
        let top = draw_keys(drawing, &keys, 12.0, false);
        let room = room_below(drawing, top);
        let widest = WIDEST * room.height().min(room.width()).max(0.0);
        let circle = Circle::new(self.matrix.n(), room.grown(-widest));

        let answer = response.at(self.at);
        let largest = answer.iter().map(|part| part.norm()).fold(0.0, f64::max);
        let scale = widest / (largest + HALF_WAY / response.unit);
        // The pattern turns the way that exp(λt) does, though always at a pace that the eye can follow.
        let turn = Complex64::cis(TAU * self.moment * if self.at.im < 0.0 { -1.0 } else { 1.0 });
        let mut points: Vec<Point> = Vec::new();
        for (&home, part) in circle.points.iter().zip(answer) {
            let (fill, rim) =
                (palette.series[0].faded(0.14), Stroke::solid(palette.series[0].faded(0.6), 0.8));
            drawing.dots(
                [home],
                Dot { radius: part.norm() * scale, fill: Some(fill), rim: Some(rim) },
            );
            points.push(offset(home, part * turn * scale));
        }
        let is_drawn = |row, col| row < col || self.matrix.get(col, row) == Complex64::ZERO;
        let links = self.matrix.entries().filter(|&(row, col, _)| is_drawn(row, col));
        let lines = links.map(|(row, col, _)| vec![points[row], points[col]]).collect();
        drawing.lines(lines, Stroke::solid(palette.muted, 1.3));
        for (node, &point) in points.iter().enumerate().rev() {
            let rim = if node == 0 { shaken_rim } else { Stroke::solid(palette.ink, 1.1) };
            draw_node(drawing, node, point, rim);
        }
        circle.frame
    }
}
