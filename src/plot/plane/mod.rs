//! The complex plane: the law, and the eigenvalues of a sample on top of it.

mod dots;
mod fields;
mod heat;
mod layer;
mod marks;
mod measured;
mod window;

pub(crate) use marks::cuts_show;
use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use self::{
    dots::{Eigenvalues, dot_radius, doubt_ring},
    heat::Shape,
    layer::Layer,
    window::Camera,
};
use super::{
    Drawing, Frame, Stroke,
    axis::Axis,
    cuts::limit_key,
    drawing::Dot,
    legend::{Key, Symbol, draw_keys},
    palette::Colour,
};
use crate::{
    error::Error,
    law::{Law, Limit, Model},
    packed::Packed,
};

/// An outlier more semi-axes away than this is left out of the fit, or the ellipse would be a speck.
const FARTHEST_FITTED: f64 = 8.0;
const LEFT_MARGIN: f64 = 50.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Plane {
    camera: Camera,
    /// Absent for a matrix that is not of the ensemble.
    #[tsify(optional)]
    model: Option<Model>,
    layer: Layer,
    outline: bool,
    /// What tells the outline from those of the pins.
    #[tsify(optional)]
    label: Option<String>,
    outlier: bool,
    #[tsify(optional)]
    eigenvalues: Option<Eigenvalues>,
    pins: Vec<Pin>,
    limits: Vec<Limit>,
    #[tsify(optional)]
    orbit: Option<Phase>,
    cuts: Vec<f64>,
    gap: bool,
    /// Opposite corners of a box that a fit should show, for a matrix with no law.
    #[tsify(optional)]
    bounds: Option<[Complex64; 2]>,
    #[tsify(optional)]
    picked: Option<Complex64>,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Pin {
    model: Model,
    label: String,
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Phase {
    Tp,
    Tm,
}

impl Plane {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let law = self.model.as_ref().map(Model::law).transpose()?;
        let pinned = self.pins.iter().map(|pin| pin.model.law()).collect::<Result<Vec<_>, _>>()?;
        let top = draw_keys(drawing, &self.keys(drawing), LEFT_MARGIN, true);
        let (frame, x, y) = self.frame(drawing, law.as_ref(), &pinned, top);

        drawing.clip(Some(frame.rect));
        let bar = self.layer.draw(drawing, &frame, law.as_ref());
        marks::zero_lines(drawing, &frame);
        for (place, (pin, law)) in self.pins.iter().zip(&pinned).enumerate() {
            let (stroke, values) =
                (pin_stroke(drawing, place), pin.values.as_deref().unwrap_or_default());
            let radius = dot_radius(&frame, Some(&law.support()), values) * 0.85;
            marks::values(drawing, &frame, values, Dot::plain(radius, stroke.colour));
            marks::haloed(drawing, heat::outline(&frame, &law.support()), stroke);
        }
        if let Some(law) = &law {
            self.draw_guides(drawing, &frame, law);
        }
        if let Some(eigenvalues) = &self.eigenvalues {
            eigenvalues.draw(drawing, &frame, law.as_ref());
        }
        for (place, law) in pinned.iter().enumerate().filter(|_| self.outlier) {
            marks::diamond(drawing, &frame, law.outlier(), pin_stroke(drawing, place).colour);
        }
        if let Some(law) = law.filter(|_| self.outlier) {
            marks::outlier(drawing, &frame, law.outlier());
        }
        if let Some(at) = self.picked {
            marks::picked(drawing, &frame, at);
        }
        frame.finish(drawing, x, y);
        if let Some(bar) = bar {
            bar.draw(drawing, top);
        }
        Ok(frame)
    }

    /// The lines that follow from the law, and lie under the eigenvalues.
    fn draw_guides(&self, drawing: &mut Drawing, frame: &Frame, law: &Law) {
        if self.outline {
            drawing.lines(heat::outline(frame, &law.support()), outline_stroke(drawing));
        }
        for &limit in &self.limits {
            marks::haloed(
                drawing,
                heat::outline(frame, &law.limit(limit).support),
                limit_key(drawing, limit).0,
            );
        }
        let on_dark = matches!(self.layer, Layer::Law | Layer::Measured(_));
        marks::cuts(
            drawing,
            frame,
            &law.support(),
            &self.cuts,
            if on_dark { Colour::WHITE } else { drawing.palette.rule },
        );
        if let Some(phase) = self.orbit {
            marks::orbit(drawing, frame, law.outlier_orbit(phase == Phase::Tm));
        }
        if self.gap {
            marks::gap(drawing, frame, law);
        }
        if Shape::of(&law.support(), frame) == Shape::Point {
            let (x, y) = frame.place(Complex64::ZERO);
            drawing.tag(
                "No weights: every eigenvalue is 0",
                (x, y - 28.0),
                frame.rect,
                drawing.palette.ink,
            );
        }
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let has_law = self.model.is_some();
        let mut keys = Vec::new();
        if has_law && self.outline {
            keys.push(Key::new(
                Symbol::Line(outline_stroke(drawing)),
                self.label.as_deref().unwrap_or("edge of the law"),
            ));
        }
        if self.eigenvalues.is_some() {
            let name = if has_law { "sampled eigenvalues" } else { "eigenvalues" };
            keys.push(Key::new(Symbol::Dot(Dot::rimmed(3.0, Colour::WHITE, Colour::RIM)), name));
        }
        if self
            .eigenvalues
            .iter()
            .flat_map(|eigenvalues| &eigenvalues.doubtful)
            .any(|values| !values.is_empty())
        {
            keys.push(Key::new(Symbol::Dot(doubt_ring(drawing)), "not to be trusted"));
        }
        if matches!(self.layer, Layer::Cavity(_)) {
            keys.push(Key::new(
                Symbol::Line(fields::coverage_stroke(drawing)),
                "density computed within",
            ));
        }
        if self.layer.has_failures() {
            keys.push(Key::new(Symbol::Blank, "hatched: did not converge"));
        }
        if has_law && self.outlier {
            keys.push(Key::new(Symbol::Diamond(drawing.palette.accent), "outlier"));
        }
        keys.extend(
            self.limits
                .iter()
                .map(|&limit| limit_key(drawing, limit))
                .map(|(stroke, name)| Key::new(Symbol::Line(stroke), name)),
        );
        for (place, pin) in self.pins.iter().enumerate() {
            keys.push(Key::new(Symbol::Line(pin_stroke(drawing, place)), &pin.label));
        }
        keys
    }

    /// The points that a fit has to show.
    fn subject(&self, law: Option<&Law>, pinned: &[Law]) -> Vec<Complex64> {
        let corners = |centre: Complex64, (width, height): (f64, f64)| {
            [1.0, -1.0].map(|side| centre + Complex64::new(width, height) * side)
        };
        let mut subject: Vec<_> = self.bounds.into_iter().flatten().collect();
        for law in pinned.iter().chain(law) {
            subject.extend(corners(Complex64::ZERO, law.support().extent()));
            if self.outlier && law.outlier().norm() <= FARTHEST_FITTED * law.support().semi_major {
                subject.push(law.outlier());
            }
        }
        if let Some(law) = law {
            subject.extend(
                self.limits
                    .iter()
                    .flat_map(|&limit| corners(Complex64::ZERO, law.limit(limit).support.extent())),
            );
        }
        subject
    }

    fn frame(
        &self,
        drawing: &Drawing,
        law: Option<&Law>,
        pinned: &[Law],
        top: f64,
    ) -> (Frame, Axis, Axis) {
        let mut subject = self.subject(law, pinned);
        let mut strays = Vec::new();
        match (law, &self.eigenvalues) {
            (None, Some(eigenvalues)) => subject.extend(eigenvalues.values()),
            (Some(law), Some(eigenvalues)) if !eigenvalues.stale => {
                let is_outlier = |value: &Complex64| {
                    (value - law.outlier()).norm() <= 1e-6 * law.support().semi_major
                };
                strays.extend(eigenvalues.values().iter().filter(|value| !is_outlier(value)));
            }
            _ => {}
        }
        if let Some((law, phase)) = law.zip(self.orbit) {
            let (centre, radius) = law.outlier_orbit(phase == Phase::Tm);
            let near = centre.norm() + radius <= FARTHEST_FITTED * law.support().semi_major;
            strays.extend(
                [1.0, -1.0]
                    .map(|side| centre + Complex64::new(radius, radius) * side)
                    .into_iter()
                    .filter(|_| near),
            );
        }
        let with_margin = |left: f64| {
            let frame =
                self.camera.frame(Frame::rect_within(drawing, left, top), &subject, &strays);
            let y = Axis::linear("Im λ", frame.y, (frame.rect.height() / 36.0) as usize);
            let x = Axis::linear(
                "Re λ",
                frame.x,
                (frame.rect.width() / (y.margin() - 4.0)).min(13.0) as usize,
            );
            (frame, x, y)
        };
        let usual = with_margin(LEFT_MARGIN);
        // Only a deep zoom has labels too long for the usual margin.
        if usual.2.margin() > LEFT_MARGIN + 8.0 { with_margin(usual.2.margin()) } else { usual }
    }
}

fn outline_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.ink, 1.4)
}

fn pin_stroke(drawing: &Drawing, place: usize) -> Stroke {
    Stroke {
        colour: drawing.palette.series[place % 5],
        width: 1.8,
        dash: Stroke::DASHES[place % 5],
    }
}
