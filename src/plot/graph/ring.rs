//! A wave going round a ring, and beside it the sum that one node's two neighbours make.

use std::f64::consts::{FRAC_PI_2, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::layout::{room_below, square_frame};
use crate::{
    law::ring::{NODES, RingWave},
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, draw_legend_at},
        drawing::geometry::offset,
    },
};

/// The radii of the ring, of a node's dial and of the wave's baseline, and the wave's amplitude.
/// All are in units of half the picture's width.
const RING: f64 = 0.6;
const DIAL: f64 = 0.135;
const WAVE_LINE: f64 = 0.885;
const AMPLITUDE: f64 = 0.11;

#[derive(Deserialize, Tsify)]
pub(crate) struct RingFigure {
    wave: RingWave,
    /// The phase that time has added to every node, in whole turns.
    moment: f64,
}

/// Returns a node's position. Node 0 is at the top, and the numbers rise clockwise.
fn place(node: f64, radius: f64) -> Complex64 {
    Complex64::from_polar(radius, FRAC_PI_2 - TAU * node / f64::from(NODES))
}

impl RingFigure {
    fn value(&self, node: f64) -> Complex64 {
        Complex64::cis(node * self.wave.turn() - TAU * self.moment)
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let sheet = drawing.sheet.rect();
        // On a very wide sheet the two parts stay together in the middle.
        let spare = (sheet.width() - 2.4 * sheet.height()).max(0.0) / 2.0;
        let [ring, sum] = Rect { left: spare, right: sheet.right - spare, ..sheet }.split(0.54);
        let frame = square_frame(ring.grown(-3.0));
        self.draw_wave(drawing, &frame);
        self.draw_nodes(drawing, &frame);
        drawing.panel(sum, |drawing| self.draw_sum(drawing));
        frame
    }

    /// Draws the wave's real part round the ring. Its ends meet at the bottom only if the wave fits
    /// the ring.
    fn draw_wave(&self, drawing: &mut Drawing, frame: &Frame) {
        let half = f64::from(NODES) / 2.0;
        let point =
            |node: f64, height: f64| frame.point_of(place(node, WAVE_LINE + AMPLITUDE * height));
        let nodes = || (-120..=120).map(|step| half * f64::from(step) / 120.0);
        let ripple: Vec<Point> = nodes().map(|node| point(node, self.value(node).re)).collect();
        let rest: Vec<Point> = nodes().rev().map(|node| point(node, 0.0)).collect();
        let colour = drawing.palette.series[2];
        drawing.polygons(vec![[&ripple[..], &rest].concat()], colour.faded(0.18), None);
        drawing.line(rest, Stroke::solid(colour.faded(0.5), 0.7));
        drawing.line(ripple.iter().copied(), Stroke::solid(colour, 1.8));
        if !self.wave.fits() {
            let (ends, accent) = ([ripple[0], ripple[ripple.len() - 1]], drawing.palette.accent);
            drawing.line(ends, Stroke::solid(accent, 2.0));
            drawing.dots(ends, Dot::plain(3.0, accent));
        }
    }

    fn draw_nodes(&self, drawing: &mut Drawing, frame: &Frame) {
        let (palette, half) = (drawing.palette, NODES as i32 / 2);
        let centre = frame.point_of(Complex64::ZERO);
        drawing.dots([centre], Dot::ring(RING * frame.zoom(), Stroke::solid(palette.rule, 1.2)));
        let ([ahead, behind], radius) = (palette.weight_colours(), DIAL * frame.zoom());
        for node in 1 - half..=half {
            let (colour, width) = match node {
                0 => (palette.ink, 2.0),
                1 => (ahead, 2.0),
                -1 => (behind, 2.0),
                _ => (palette.rule, 1.1),
            };
            let at = frame.point_of(place(node.into(), RING));
            let rim = Some(Stroke::solid(colour, 0.7 * width));
            drawing.dots([at], Dot { radius, fill: Some(palette.paper), rim });
            let phasor = self.value(node.into()) * radius;
            let colour = if node.abs() > 1 { palette.muted } else { colour };
            drawing.arrow(
                &[offset(at, -0.55 * phasor), offset(at, 0.9 * phasor)],
                Stroke::solid(colour, 0.8 * width),
            );
        }
        let (text, colour) = if self.wave.fits() {
            ("wave fits", palette.series[2])
        } else {
            ("no fit", palette.accent)
        };
        drawing.label(text, centre, Align::Centre, colour);
    }

    /// Draws the top node's value and its two neighbours' terms as phasors, which all rotate
    /// together.
    fn draw_sum(&self, drawing: &mut Drawing) -> Frame {
        let palette = drawing.palette;
        let ([ahead, behind], own) = (self.wave.neighbour_terms(self.wave.turn()), self.value(0.0));
        let strokes = palette.weight_colours().map(|colour| Stroke::solid(colour, 2.6));
        let (own_stroke, sum_dot) =
            (Stroke::solid(palette.ink, 1.4), Dot::rimmed(4.5, palette.accent, palette.paper));
        let keys = [
            Key::line(own_stroke, "top node"),
            Key::dot(sum_dot, "sum"),
            Key::line(strokes[0], "from next"),
            Key::line(strokes[1], "from previous"),
        ];
        let top = draw_legend_at(drawing, &keys, 6.0, false);
        let frame = square_frame(room_below(drawing, top - 4.0));
        let reach = ahead.norm() + behind.norm();
        // With very small or very large weights, the node's own phasor is not to scale, and shows
        // only its direction.
        let reach = if (0.3..=5.0).contains(&reach) { reach.max(1.0) } else { reach.max(1e-300) };
        let phasor = own * if (1.0..=5.0).contains(&reach) { 1.0 / reach } else { 0.6 };
        let [origin, elbow, tip] =
            [Complex64::ZERO, ahead, ahead + behind].map(|end| frame.point_of(end * own / reach));
        drawing.dots(
            [origin],
            Dot::ring(phasor.norm() * frame.zoom(), Stroke::solid(palette.rule.faded(0.6), 0.8)),
        );
        drawing.line([origin, tip], Stroke::dashed(palette.accent, 1.2));
        drawing.arrow(&[origin, elbow], strokes[0]);
        drawing.arrow(&[elbow, tip], strokes[1]);
        drawing.arrow(&[origin, frame.point_of(phasor)], own_stroke);
        drawing.dots([tip], sum_dot);
        frame
    }
}
