//! The eigenvalues as charges: their field, a loop with the field's flux through it, and the dots inside.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::eigenvalues::white_dot;
use crate::{
    law::{Law, ModelLaw, field::Loop},
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::{arrow::arrowhead, curve::trace_loop, geometry::offset, palette::ColourMap},
        plane::{
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

/// The distance between the field's arrows, and the length of the longest, in points.
const SPACING: f64 = 26.0;
const MAX_ARROW_LENGTH: f64 = 22.0;
/// Below this share of the eigenvalues, a flux is only the error of its integral.
const NO_FLUX: f64 = 1e-9;

/// Returns an arrow's length in points per unit of the field. The field is strongest on the rim,
/// where the arrows get their full length.
fn arrow_scale(law: &Law) -> f64 {
    let support = law.support();
    let size = if support.semi_major > 0.0 { support.semi_major } else { 1.0 };
    let rim = [Complex64::from(1.001 * size), Complex64::I * (support.semi_minor + 1e-3 * size)];
    let strength = |point: Complex64| law.field(point * Complex64::cis(support.angle)).norm();
    let strongest =
        if support.semi_major > 0.0 { strength(rim[0]).max(strength(rim[1])) } else { 4.0 };
    MAX_ARROW_LENGTH / strongest
}

fn capped(arrow: Complex64) -> Complex64 {
    arrow * (MAX_ARROW_LENGTH / arrow.norm()).min(1.0)
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Field {
    law: ModelLaw,
}

fn field_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.muted.faded(0.7), 1.0)
}

impl Layer for Field {
    fn depth(&self) -> Depth {
        Depth::Backdrop
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (rect, scale, stroke) = (frame.rect, arrow_scale(&self.law), field_stroke(drawing));
        let places = |from: f64, length: f64| {
            let count = (length / SPACING).round().max(1.0);
            (0..count as u32).map(move |index| from + length * (f64::from(index) + 0.5) / count)
        };
        let grid = places(rect.top, rect.height())
            .flat_map(|y| places(rect.left, rect.width()).map(move |x| (x, y)));
        let (mut shafts, mut heads) = (Vec::new(), Vec::new());
        for point in grid {
            let arrow = capped(self.law.field(frame.lambda(point)) * scale);
            let (tail, tip) = (offset(point, -arrow / 2.0), offset(point, arrow / 2.0));
            shafts.push(vec![tail, tip]);
            heads.push(arrowhead(tail, tip, (0.6 * arrow.norm()).min(4.5)));
        }
        drawing.lines(shafts, stroke);
        drawing.polygons(heads, stroke.colour, None);
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let name = if drawing.sheet.compact { "field" } else { "the tree’s field" };
        vec![Key::line(field_stroke(drawing), name)]
    }

    /// Leaves room to take the loop outside the ellipse.
    fn extent(&self) -> Extent {
        let (width, height) = self.law.support().extent();
        Extent::of(
            [1.0, -1.0].map(|side| Complex64::new(1.15 * width, height + 0.25 * width) * side),
        )
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct FluxLoop {
    law: ModelLaw,
    around: Loop,
    /// Whether it has the field's arrows on it, and the colour of its flux over its area.
    shows_flux: bool,
}

/// Returns the strokes for the field where it leaves the loop, and where it enters.
fn crossing_strokes(drawing: &Drawing) -> [Stroke; 2] {
    [drawing.palette.accent, drawing.palette.series[0]].map(|colour| Stroke::solid(colour, 1.8))
}

impl FluxLoop {
    fn draw_crossings(&self, drawing: &mut Drawing, frame: &Frame) {
        let (scale, [leaving, entering]) = (arrow_scale(&self.law), crossing_strokes(drawing));
        let count = (TAU * self.around.radius * frame.zoom() / 18.0).clamp(6.0, 48.0) as u32;
        for angle in (0..count).map(|index| TAU * f64::from(index) / f64::from(count)) {
            let (point, outward) = (self.around.point(angle), Complex64::cis(angle));
            let arrow = 1.3 * capped(self.law.field(point) * scale);
            let on_loop = frame.point_of(point);
            // Each arrow lies outside the loop, so that none covers its colour.
            match (arrow / outward).re > 0.0 {
                true => drawing.arrow(&[on_loop, offset(on_loop, arrow)], leaving),
                false => drawing.arrow(&[offset(on_loop, -arrow), on_loop], entering),
            }
        }
    }

    /// Fills the loop with the colour of its flux divided by its area. Returns `None` if the law
    /// has no finite density in the plane.
    fn fill(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let peak = Some(self.law.bulk().peak_density()).filter(|peak| peak.is_finite())?;
        let (map, flux) = (ColourMap::viridis(0.0, peak), self.law.flux(self.around));
        if flux > NO_FLUX {
            let corner =
                |step: u32| frame.point_of(self.around.point(TAU * f64::from(step) / 120.0));
            let disc: Vec<Point> = (0..120).map(corner).collect();
            drawing.polygons(vec![disc], map.colour(flux / self.around.area()), None);
        }
        Some(ColourBar::new("flux ÷ area", "𝜌", map))
    }
}

impl Layer for FluxLoop {
    fn depth(&self) -> Depth {
        if self.shows_flux { Depth::Backdrop } else { Depth::Markers }
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let bar = self.shows_flux.then(|| self.fill(drawing, frame)).flatten();
        let circle = trace_loop(frame.rect, &|angle| frame.point_of(self.around.point(angle)));
        marks::haloed(drawing, circle, Stroke::solid(drawing.palette.ink, 2.0));
        if self.shows_flux {
            self.draw_crossings(drawing, frame);
        }
        bar
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let names =
            if drawing.sheet.compact { ["out", "in"] } else { ["leaves the loop", "enters"] };
        let key = |(stroke, name)| Key::line(stroke, name);
        crossing_strokes(drawing)
            .into_iter()
            .zip(names)
            .filter(|_| self.shows_flux)
            .map(key)
            .collect()
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct CountedDots {
    law: ModelLaw,
    around: Loop,
    values: Packed<Complex64>,
}

impl Layer for CountedDots {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (inside, outside): (Vec<_>, Vec<_>) =
            self.values.iter().partition(|&&value| self.around.contains(value));
        let radius = marks::dot_radius(frame, Some(&self.law.support()), &self.values).max(1.6);
        marks::dots(
            drawing,
            frame,
            &outside,
            Dot::plain(0.6 * radius, drawing.palette.ink.faded(0.55)),
        );
        marks::dots(drawing, frame, &inside, white_dot(radius));
        None
    }
}
