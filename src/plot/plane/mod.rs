//! The complex plane: the law, and the eigenvalues of a sample on top of it.

mod heat;
mod window;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use self::{heat::Shape, window::Camera};
use super::{
    Drawing, Frame, Stroke,
    axis::{Axis, brief},
    drawing::Dot,
    legend::{ColourBar, Key, Symbol, draw_keys},
    palette::Colour,
};
use crate::{
    error::Error,
    law::{Law, Model},
    packed::Packed,
};

/// An outlier more semi-axes away than this is left out of the fit, or the ellipse would be a speck.
const FARTHEST_FITTED: f64 = 8.0;
const STALE_OPACITY: f64 = 0.4;
const LEFT_MARGIN: f64 = 50.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Plane {
    camera: Camera,
    model: Model,
    heat: bool,
    outline: bool,
    outlier: bool,
    #[tsify(optional)]
    eigenvalues: Option<Eigenvalues>,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Eigenvalues {
    values: Packed<Complex64>,
    /// Whether they belong to earlier parameters.
    stale: bool,
}

impl Plane {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let law = self.model.law()?;
        let top = draw_keys(drawing, &self.keys(drawing), LEFT_MARGIN, true);
        let (frame, x, y) = self.frame(drawing, &law, top);

        drawing.clip(Some(frame.rect));
        let bar: Option<ColourBar> =
            if self.heat { heat::draw_law(drawing, &frame, &law) } else { None };
        draw_zero_lines(drawing, &frame);
        if self.outline {
            heat::draw_outline(drawing, &frame, &law.support(), outline_stroke(drawing));
        }
        if let Some(eigenvalues) = &self.eigenvalues {
            let dot = eigenvalue_dot(&frame, &law, eigenvalues.values.len());
            draw_values(
                drawing,
                &frame,
                &eigenvalues.values,
                dot.faded(if eigenvalues.stale { STALE_OPACITY } else { 1.0 }),
            );
        }
        if self.outlier {
            draw_outlier(drawing, &frame, law.outlier());
        }
        if Shape::of(&law.support(), &frame) == Shape::Point {
            let (x, y) = frame.place(Complex64::ZERO);
            drawing.tag(
                "No weights: every eigenvalue is 0",
                (x, y - 28.0),
                frame.rect,
                drawing.palette.ink,
            );
        }
        frame.finish(drawing, x, y);
        if let Some(bar) = bar {
            bar.draw(drawing, top);
        }
        Ok(frame)
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let mut keys = Vec::new();
        if self.outline {
            keys.push(Key::new(Symbol::Line(outline_stroke(drawing)), "edge of the law"));
        }
        if self.eigenvalues.is_some() {
            keys.push(Key::new(
                Symbol::Dot(Dot::rimmed(3.0, Colour::WHITE, Colour::RIM)),
                "sampled eigenvalues",
            ));
        }
        if self.outlier {
            keys.push(Key::new(Symbol::Diamond(drawing.palette.accent), "outlier"));
        }
        keys
    }

    fn frame(&self, drawing: &Drawing, law: &Law, top: f64) -> (Frame, Axis, Axis) {
        let (width, height) = law.support().extent();
        let mut subject = vec![Complex64::new(width, height), Complex64::new(-width, -height)];
        let reach = FARTHEST_FITTED * law.support().semi_major;
        if self.outlier && law.outlier().norm() <= reach {
            subject.push(law.outlier());
        }
        let fresh = self
            .eigenvalues
            .iter()
            .filter(|eigenvalues| !eigenvalues.stale)
            .flat_map(|eigenvalues| eigenvalues.values.iter());
        let strays: Vec<_> =
            fresh.copied().filter(|value| (value - law.outlier()).norm() > 1e-6 * reach).collect();
        let with_margin = |left: f64| {
            let frame =
                self.camera.frame(Frame::rect_within(drawing, left, top), &subject, &strays);
            let y = Axis::linear("Im λ", frame.y, (frame.rect.height() / 42.0) as usize);
            let x =
                Axis::linear("Re λ", frame.x, (frame.rect.width() / (y.margin() + 4.0)) as usize);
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

/// Dots shrink as they crowd, so that they cover about a tenth of the support at most.
fn eigenvalue_dot(frame: &Frame, law: &Law, count: usize) -> Dot {
    let support = law.support();
    let area = support.semi_major * frame.zoom() * (support.semi_minor * frame.zoom()).max(5.0);
    Dot::rimmed((0.1 * area / count as f64).sqrt().clamp(1.3, 2.9), Colour::WHITE, Colour::RIM)
}

fn draw_values(drawing: &mut Drawing, frame: &Frame, values: &[Complex64], dot: Dot) {
    let visible = frame.rect.grown(dot.radius + 1.0);
    drawing.dots(
        values.iter().map(|&value| frame.place(value)).filter(|&point| visible.contains(point)),
        dot,
    );
}

fn draw_zero_lines(drawing: &mut Drawing, frame: &Frame) {
    let ((x, y), rect) = (frame.place(Complex64::ZERO), frame.rect);
    let lines = [[(x, rect.top), (x, rect.bottom)], [(rect.left, y), (rect.right, y)]];
    let visible =
        lines.iter().filter(|line| rect.contains(line[0])).map(|line| line.to_vec()).collect();
    drawing.lines(visible, Stroke::solid(drawing.palette.rule.faded(0.45), 0.8));
}

/// A diamond, or an arrow at the edge that points to where the outlier is.
fn draw_outlier(drawing: &mut Drawing, frame: &Frame, outlier: Complex64) {
    let accent = drawing.palette.accent;
    if frame.rect.contains(frame.place(outlier)) {
        return Symbol::Diamond(accent).draw(drawing, frame.place(outlier));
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
