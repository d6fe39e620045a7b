//! Two arrows that turn against each other, and draw the edge of the law with their sum:
//! λ = √H·exp(iψ) + (q·A₊A₋/√H)·exp(−iψ).

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::{ModelLaw, Support},
    plot::{
        Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::{arrow::arrowhead, curve::trace_loop, text::format_number},
        plane::{
            layer::{Depth, Extent, Layer},
            marks::segment,
        },
    },
};

/// The number of earlier positions of the arrows that fade behind them, and their spacing in ψ.
const GHOSTS: u32 = 9;
const GHOST_STEP: f64 = TAU / 72.0;
/// The length in ψ of the trail behind the tip, and the number of shades in which it fades.
const TRAIL: f64 = 0.8 * TAU;
const TRAIL_SHADES: u32 = 36;
/// The length of an arrowhead, and of the shortest arrow that shows its sense of rotation, in
/// points.
const HEAD_LENGTH: f64 = 12.0;
const MIN_LENGTH_FOR_SENSE: f64 = 26.0;
/// How near to an arrow's end, in points, a press must be to drag it.
const REACH: f64 = 16.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Arrows {
    law: ModelLaw,
    /// ψ, the angle of the long arrow.
    degrees: f64,
}

impl Arrows {
    /// Returns the end of the long arrow, and the end of the short one that starts there.
    fn elbow_and_tip(&self, psi: f64) -> [Complex64; 2] {
        let (wave, echo) = self.law.wave_and_echo();
        let elbow = wave * Complex64::cis(psi);
        [elbow, elbow + echo * Complex64::cis(-psi)]
    }

    /// Whether the end of either arrow is near `at`. `zoom` is in points per unit.
    pub(crate) fn hit(&self, at: Complex64, zoom: f64) -> bool {
        self.elbow_and_tip(self.degrees.to_radians())
            .iter()
            .any(|end| (end - at).norm() * zoom < REACH)
    }

    fn draw_trail(&self, drawing: &mut Drawing, frame: &Frame, psi: f64) {
        let step = TRAIL / f64::from(TRAIL_SHADES);
        for shade in (0..TRAIL_SHADES).rev() {
            let freshness = 1.0 - f64::from(shade) / f64::from(TRAIL_SHADES);
            let start = psi - step * f64::from(shade);
            let point = |t: f64| frame.point_of(self.elbow_and_tip(start - step * t / TAU)[1]);
            let stroke = Stroke::solid(drawing.palette.ink.faded(freshness), 0.8 + 2.6 * freshness);
            drawing.lines(trace_loop(frame.rect, &point), stroke);
        }
    }
}

/// Draws the major axis, along which the two arrows line up, and labels its angle (θ₊+θ₋)/2.
pub(super) fn draw_axis(drawing: &mut Drawing, frame: &Frame, support: &Support) {
    let angle = (support.angle + PI / 2.0).rem_euclid(PI) - PI / 2.0;
    let angle = if angle == -PI / 2.0 { support.angle.signum() * PI / 2.0 } else { angle };
    if angle.abs() < 0.02 || support.semi_major == support.semi_minor {
        return;
    }
    let (muted, end) = (drawing.palette.muted, Complex64::from_polar(support.semi_major, angle));
    drawing.lines(segment(frame, -end, end), Stroke::dashed(muted, 1.0));
    // The angle is written beyond the end of the line, where no arrow can reach it.
    let beyond = end * (1.0 + 20.0 / (support.semi_major * frame.zoom()));
    let radius = 0.2 * support.semi_major;
    let arc = |t: f64| frame.point_of(Complex64::from_polar(radius, angle * t / TAU));
    drawing.lines(trace_loop(frame.rect, &arc), Stroke::solid(muted, 1.2));
    let text = format!("they meet at {}°", format_number(angle.to_degrees()));
    let (x, y) = frame.point_of(beyond);
    drawing.tag(&text, (x + drawing.sheet.text_width(&text) / 2.0, y), frame.rect, muted);
}

/// Draws a rotating arrow. `sense` is 1 if it turns anticlockwise, and −1 if it turns clockwise.
pub(super) fn draw_arrow(
    drawing: &mut Drawing,
    frame: &Frame,
    [from, to]: [Complex64; 2],
    colour: Colour,
    sense: f64,
) {
    let (along, zoom) = (to - from, frame.zoom());
    let length = along.norm() * zoom;
    if length < 2.0 {
        return;
    }
    let head = HEAD_LENGTH.min(length);
    let shaft = segment(frame, from, to - along * (0.8 * head / length));
    drawing.lines(shaft.clone(), Stroke::solid(drawing.palette.paper, 5.5));
    drawing.lines(shaft, Stroke::solid(colour, 3.0));
    drawing.polygons(vec![arrowhead(frame.point_of(from), frame.point_of(to), head)], colour, None);
    if length >= MIN_LENGTH_FOR_SENSE {
        // A short curved arrow beside the shaft shows the sense of rotation.
        let radius = (0.55 * length).min(60.0);
        let curve: Vec<Point> = (0..=8)
            .map(|step| sense * (4.0 + 2.6 * f64::from(step)) / radius)
            .map(|turn| frame.point_of(from + along * Complex64::from_polar(radius / length, turn)))
            .collect();
        drawing.polygons(vec![arrowhead(curve[6], curve[8], 6.0)], colour, None);
        drawing.line(curve[..8].iter().copied(), Stroke::solid(colour, 1.3));
    }
}

impl Layer for Arrows {
    fn depth(&self) -> Depth {
        Depth::Spotlight
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (psi, origin, colours) =
            (self.degrees.to_radians(), Complex64::ZERO, drawing.palette.weight_colours());
        let circle = trace_loop(frame.rect, &|t| frame.point_of(self.elbow_and_tip(t)[0]));
        drawing.lines(circle, Stroke::dashed(colours[0].faded(0.55), 1.0));
        draw_axis(drawing, frame, &self.law.support());
        for ghost in 1..=GHOSTS {
            let [elbow, tip] = self.elbow_and_tip(psi - GHOST_STEP * f64::from(ghost));
            let opacity = 0.5 * (1.0 - f64::from(ghost) / f64::from(GHOSTS + 1)).powi(2);
            for ((from, to), colour) in [(origin, elbow), (elbow, tip)].into_iter().zip(colours) {
                drawing.lines(segment(frame, from, to), Stroke::solid(colour.faded(opacity), 1.4));
            }
        }
        self.draw_trail(drawing, frame, psi);
        let [elbow, tip] = self.elbow_and_tip(psi);
        draw_arrow(drawing, frame, [origin, elbow], colours[0], 1.0);
        draw_arrow(drawing, frame, [elbow, tip], colours[1], -1.0);
        let (ink, paper) = (drawing.palette.ink, drawing.palette.paper);
        drawing.dots([frame.point_of(origin)], Dot::rimmed(3.5, colours[0], paper));
        drawing.dots([frame.point_of(tip)], Dot::rimmed(4.0, ink, paper));
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let (wave, echo) = self.law.wave_and_echo();
        let names = [
            format!("inner neighbour, {}", format_number(wave)),
            format!("outer neighbours, {}", format_number(echo.norm())),
        ];
        let key = |(colour, name)| Key::line(Stroke::solid(colour, 3.0), name);
        drawing.palette.weight_colours().into_iter().zip(names).map(key).collect()
    }

    fn extent(&self) -> Extent {
        let radius = self.law.wave_and_echo().0;
        Extent::of([1.0, -1.0].map(|side| Complex64::new(radius, radius) * side))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::law::Model;

    /// The lengths come from H as the paper prints it; the ellipse comes from the law.
    #[test]
    fn the_arrows_have_the_lengths_of_the_theory_and_end_on_the_edge() {
        let model = Model { k: 3, pp: 2.0, pm: 0.5, tp: 20.0, tm: 60.0, scale: false };
        let arrows = Arrows { law: model.try_into().unwrap(), degrees: 0.0 };
        let h: f64 = (3.0 * 4.25 + f64::hypot(3.0 * 3.75, 4.0)) / 2.0;
        for psi in [0.0, 0.7, 2.0, 5.0] {
            let [elbow, tip] = arrows.elbow_and_tip(psi);
            assert!((elbow - Complex64::from_polar(h.sqrt(), psi)).norm() < 1e-12);
            let echo = Complex64::from_polar(5.0 / h.sqrt(), 80f64.to_radians() - psi);
            assert!((tip - elbow - echo).norm() < 1e-12);
            let (x, y) = arrows.law.support().in_disc(tip);
            assert!((x.hypot(y) - 1.0).abs() < 1e-12);
        }
    }
}
