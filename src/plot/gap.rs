//! The spectral gap against the ratio of the weights, and the decay that it governs.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::{
    Align, Dot, Drawing, Frame, Point, Stroke,
    axis::Axis,
    chart::{Chart, highest, tabulate},
    drawing::STALE_OPACITY,
    legend::{Key, Symbol},
    text::brief,
};
use crate::{
    error::Error,
    law::{Model, Params, gap::relative_gap},
    packed::Packed,
};

const DEGREES: [u32; 4] = [2, 3, 4, 5];
/// Holds all of the curve for k = 2, with room above for a small sample's larger gap.
const CLOSE_UP: (f64, f64) = (0.48, 0.69);

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct GapCurves {
    model: Model,
    /// Whether to show k = 2 alone, magnified.
    close_up: bool,
    /// A sample's gap and its parameters, which may trail the model during a drag.
    #[tsify(optional)]
    sample: Option<(Model, f64)>,
    sample_is_stale: bool,
}

/// The smaller weight over the larger, and the larger.
fn ratio_and_unit(params: &Params) -> (f64, f64) {
    let larger = params.p_plus().max(params.p_minus());
    (if larger > 0.0 { params.p_plus().min(params.p_minus()) / larger } else { 0.0 }, larger)
}

impl GapCurves {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let params = self.model.params()?;
        let (k, palette) = (params.k(), drawing.palette);
        let (ratio, _) = ratio_and_unit(&params);
        let (x_title, y_title) = if params.p_minus() > params.p_plus() {
            ("𝑝₊ / 𝑝₋", "gap 𝑔 / 𝑝₋")
        } else {
            ("𝑝₋ / 𝑝₊", "gap 𝑔 / 𝑝₊")
        };
        let mut degrees = if self.close_up { vec![2] } else { DEGREES.to_vec() };
        if !self.close_up && !degrees.contains(&k) {
            degrees.push(k);
        }
        let curves: Vec<_> = degrees
            .iter()
            .map(|&degree| tabulate((0.0, 1.0), 80, |ratio| relative_gap(degree, ratio)))
            .collect();
        let sample =
            self.sample.filter(|(model, _)| degrees.contains(&model.k)).and_then(|(model, gap)| {
                let (ratio, unit) = ratio_and_unit(&model.params().ok()?);
                (unit > 0.0).then_some((ratio, gap / unit))
            });
        let (marker, ring) = (
            Dot::rimmed(5.0, palette.accent, palette.paper),
            Dot::ring(3.5, Stroke::solid(palette.series[0], 1.6)),
        );
        let mut keys = Vec::new();
        if self.close_up {
            keys.push(Key::new(Symbol::Blank, "𝑘 = 2, magnified"));
        }
        keys.extend(degrees.contains(&k).then(|| Key::new(Symbol::Dot(marker), "law")));
        keys.extend(sample.map(|_| Key::new(Symbol::Dot(ring), "sample")));
        let range =
            if self.close_up { CLOSE_UP } else { (0.0, 1.17 * highest(curves.iter().flatten())) };
        let chart = Chart::begin(drawing, &keys, (x_title, (-0.03, 1.03)), |ticks| {
            Axis::linear(y_title, range, ticks)
        });

        chart.curve(
            drawing,
            [(ratio, range.0), (ratio, range.1)],
            Stroke::dashed(palette.rule, 1.0),
        );
        let mut labelled = f64::NEG_INFINITY;
        for (&degree, curve) in degrees.iter().zip(curves).rev() {
            let (colour, width) = if degree == k || self.close_up {
                (palette.ink, 2.0)
            } else {
                (palette.muted, 1.1)
            };
            let (x, y) = chart.at(curve[curve.len() - 3]);
            if !self.close_up && y - labelled > 13.0 {
                drawing.label(format!("𝑘 = {degree}"), (x, y - 9.0), Align::Right, colour);
                labelled = y;
            }
            chart.curve(drawing, curve, Stroke::solid(colour, width));
        }
        drawing
            .dots(degrees.contains(&k).then(|| chart.at((ratio, relative_gap(k, ratio)))), marker);
        let opacity = if self.sample_is_stale { STALE_OPACITY } else { 1.0 };
        drawing.dots(sample.map(|point| chart.at(point)), ring.faded(opacity));
        Ok(chart.finish(drawing))
    }
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Decay {
    distances: Packed<f64>,
    /// The time between distances.
    step: f64,
    gap: f64,
    /// Which distance is now.
    frame: usize,
}

impl Decay {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Frame {
        // Below this, only rounding is left.
        let exponent = |distance: f64| distance.max(1e-15).log10();
        let curve: Vec<Point> = (0..)
            .zip(self.distances.iter())
            .map(|(frame, &distance)| (f64::from(frame) * self.step, exponent(distance)))
            .collect();
        let (end, last) = curve.last().copied().unwrap_or((1.0, -1.0));
        // Just above the end of the curve, where the two should run side by side.
        let guide = [0.0, end].map(|time| (time, last + 0.35 + self.gap * (end - time) * LOG10_E));
        let (solid, dashed) = (
            Stroke::solid(drawing.palette.series[0], 2.0),
            Stroke::dashed(drawing.palette.ink, 1.3),
        );
        let keys = [
            Key::new(Symbol::Line(solid), "sample"),
            Key::new(Symbol::Line(dashed), format!("slope −𝑔 = {}", brief(-self.gap))),
        ];
        let range = (last - 0.3, guide[0].1.max(0.0) + 0.2);
        let chart = Chart::begin(drawing, &keys, ("time 𝑡", (0.0, end)), |ticks| {
            Axis::logarithmic("distance to equilibrium", range, ticks)
        });
        let now = curve.get(self.frame).map(|&point| chart.at(point));
        chart.curve(drawing, guide, dashed);
        chart.curve(drawing, curve, solid);
        let frame = chart.finish(drawing);
        drawing.dots(now, Dot::rimmed(5.0, drawing.palette.accent, drawing.palette.paper));
        frame
    }
}
