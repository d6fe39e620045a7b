//! The density along a flat ellipse, raised over it as a curve, and a sample's histogram under that.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::{Law, ModelLaw},
    packed::Packed,
    plot::{
        Align, Colour, Drawing, Frame, Point, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        charts::style::law_stroke,
        drawing::{axis::Axis, curve::trace_loop},
        plane::{
            ellipse::Shape,
            layer::{Depth, Extent, Layer},
        },
    },
    solve::lattice::spectrum::without_outlier,
};

/// The curve has its full height where the ratio of the minor axis to the major is below `FLAT`,
/// and vanishes above `NOT_FLAT`. It rises gradually between them, so that a drag is smooth.
const FLAT: f64 = 0.02;
const NOT_FLAT: f64 = 0.03;
/// The height of the peak, in semi-major axes.
const PEAK_HEIGHT: f64 = 0.45;
/// The view extends to this multiple of the peak's height, to hold the histogram's tallest bars.
const HEADROOM: f64 = 1.25;
/// The curve starts this many points from the axis, clear of the band and its dots.
const CLEARANCE: f64 = 9.0;
/// Nothing is drawn over a semi-major axis longer than this, in points, since a bar would be many
/// screens wide.
const LONGEST_SEMI_AXIS: f64 = 2e4;

/// The map from a position on the major axis, and a density there, to the plane.
struct Scale {
    semi_major: f64,
    /// Unit vectors: along the major axis, and across it on the upper side.
    along: Complex64,
    up: Complex64,
    peak: f64,
    /// The height of the peak, in the plane's units.
    height: f64,
}

impl Scale {
    /// Returns `None` unless the ellipse is flat.
    fn of(law: &Law) -> Option<Self> {
        let support = law.support();
        let semi_major = support.semi_major;
        let rise = (NOT_FLAT - support.semi_minor / semi_major) / (NOT_FLAT - FLAT);
        if rise.is_nan() || rise <= 0.0 {
            return None;
        }
        let along = Complex64::cis((support.angle + PI / 2.0).rem_euclid(PI) - PI / 2.0);
        let densities =
            (0..64).map(|step| law.marginal_density(semi_major * f64::from(step) / 64.0));
        Some(Self {
            semi_major,
            along,
            up: along * Complex64::I,
            peak: densities.fold(0.0, f64::max),
            height: rise.min(1.0) * PEAK_HEIGHT * semi_major,
        })
    }

    fn fits(&self, frame: &Frame) -> bool {
        self.semi_major * frame.zoom() < LONGEST_SEMI_AXIS
    }

    fn at(&self, frame: &Frame, (x, density): Point) -> Point {
        let height = CLEARANCE / frame.zoom() + self.height * density / self.peak;
        frame.point_of(self.along * x + self.up * height)
    }

    /// Returns an axis of density if the law lies along the real axis, where Im λ would measure
    /// nothing.
    fn vertical_axis(&self, law: &Law, frame: &Frame) -> Option<Axis> {
        let is_level =
            self.along.im.abs() < 1e-9 && Shape::of(&law.support(), frame) == Shape::Band;
        let density = |im: f64| (im - CLEARANCE / frame.zoom()) / self.height * self.peak;
        let range = (density(frame.y.0), density(frame.y.1));
        let axis = Axis::linear("density 𝜌", range, (frame.rect.height() / 36.0).max(5.0) as usize);
        (is_level && self.fits(frame)).then(|| axis.with_ticks_in(0.0..=f64::INFINITY))
    }

    /// Draws an axis of density through the middle of the curve, for when it cannot replace Im λ.
    fn draw_axis(&self, drawing: &mut Drawing, frame: &Frame, colour: Colour) {
        let (length, top) = (self.height * frame.zoom(), 1.2 * self.peak);
        if length < 40.0 {
            return;
        }
        let axis = Axis::linear("𝜌", (0.0, top), (length / 40.0) as usize);
        let (stroke, aside) = (Stroke::solid(colour, 1.0), frame.zoom().recip());
        drawing.line([0.0, top].map(|density| self.at(frame, (0.0, density))), stroke);
        for (density, label) in axis.ticks.iter().skip(1) {
            drawing.line([-3.0, 3.0].map(|x| self.at(frame, (x * aside, *density))), stroke);
            let beside = 9.0 + drawing.sheet.text_width(label) / 2.0 * self.along.re;
            drawing.label(label, self.at(frame, (beside * aside, *density)), Align::Centre, colour);
        }
        let half_title = drawing.sheet.text_width(&axis.title) / 2.0;
        let before = self.at(frame, (-(7.0 + half_title) * aside, top));
        drawing.label(axis.title, before, Align::Centre, colour);
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct RaisedDensity {
    law: ModelLaw,
}

impl Layer for RaisedDensity {
    fn depth(&self) -> Depth {
        Depth::Lines
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let scale = Scale::of(&self.law).filter(|scale| scale.fits(frame))?;
        let point = |t: f64| {
            // Even steps in the angle gather the points at the steep ends.
            let x = scale.semi_major * (PI * t / TAU).cos();
            scale.at(frame, (x, self.law.marginal_density(x)))
        };
        let stroke = law_stroke(drawing);
        if scale.vertical_axis(&self.law, frame).is_none() {
            scale.draw_axis(drawing, frame, stroke.colour);
        }
        drawing.lines(trace_loop(frame.rect, &point), stroke);
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let name = match (drawing.sheet.compact, self.law.support().semi_minor == 0.0) {
            (true, _) => "𝜌",
            (false, true) => "Kesten–McKay",
            (false, false) => "the law’s 𝜌",
        };
        let key = Key::line(law_stroke(drawing), name);
        Scale::of(&self.law).map(|_| key).into_iter().collect()
    }

    fn vertical_axis(&self, frame: &Frame) -> Option<Axis> {
        Scale::of(&self.law)?.vertical_axis(&self.law, frame)
    }

    fn extent(&self) -> Extent {
        let Some(scale) = Scale::of(&self.law) else { return Extent::default() };
        let top = scale.up * HEADROOM * scale.height;
        Extent::of([-0.9, 0.9].map(|x| top + scale.along * x * scale.semi_major))
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct RaisedHistogram {
    law: ModelLaw,
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

/// Returns the start of each bin and the density of points in it. The bins run from −`reach` to
/// `reach`.
fn histogram(points: &[f64], reach: f64, width: f64) -> Vec<Point> {
    let mut counts = vec![0.0; (2.0 * reach / width).round() as usize];
    for point in points.iter().filter(|point| point.abs() < reach) {
        let last = counts.len() - 1;
        counts[(((point + reach) / width) as usize).min(last)] += 1.0;
    }
    let bar = |(bin, count)| (f64::from(bin) * width - reach, count / points.len() as f64 / width);
    (0..).zip(counts).map(bar).collect()
}

fn bar_colour(drawing: &Drawing) -> Colour {
    drawing.palette.muted.faded(0.25)
}

impl Layer for RaisedHistogram {
    fn depth(&self) -> Depth {
        Depth::Backdrop
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let scale = Scale::of(&self.law).filter(|scale| scale.fits(frame))?;
        let bulk = without_outlier(self.values.as_deref()?, self.law.outlier());
        let points: Vec<f64> = bulk.map(|value| (value / scale.along).re).collect();
        let width = 2.0 * scale.semi_major / (1.3 * (points.len() as f64).sqrt()).ceil().max(3.0);
        let bar = |(start, density): Point| {
            let (left, right) = (start + 0.04 * width, start + 0.96 * width);
            let corners = [(left, 0.0), (left, density), (right, density), (right, 0.0)];
            corners.map(|corner| scale.at(frame, corner)).to_vec()
        };
        // One more bin at each end catches what spills over.
        let bars = histogram(&points, scale.semi_major + width, width).into_iter().map(bar);
        drawing.polygons(bars.collect(), bar_colour(drawing), None);
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let key = Key::patch(bar_colour(drawing), "histogram");
        Scale::of(&self.law).filter(|_| !drawing.sheet.compact).map(|_| key).into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_histogram_is_a_density_of_all_the_points_even_those_beyond_it() {
        let bars = histogram(&[-0.9, -0.2, -0.1, 0.7, 3.0], 1.0, 0.5);
        assert_eq!(bars, [(-1.0, 0.4), (-0.5, 0.8), (0.0, 0.0), (0.5, 0.4)]);
    }
}
