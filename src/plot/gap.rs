//! The spectral gap against the ratio of the weights.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    Align, Dot, Drawing, Frame, Stroke,
    axis::Axis,
    chart::{Chart, highest, tabulate},
    drawing::STALE_OPACITY,
    legend::{Key, Symbol},
};
use crate::law::{Model, gap::relative_gap};

const DEGREES: [u32; 4] = [2, 3, 4, 5];
/// In units of the larger weight. Holds all of the curve for k = 2, with room above for a small sample's larger gap.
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

impl GapCurves {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (model, palette) = (self.model, drawing.palette);
        let (k, ratio) = (model.k, model.ratio());
        let gap_at = |k: u32, ratio: f64| model.larger_weight(k) * relative_gap(k, ratio);
        let x_title = if model.pm > model.pp { "𝑝₊ / 𝑝₋" } else { "𝑝₋ / 𝑝₊" };
        let mut degrees = if self.close_up { vec![2] } else { DEGREES.to_vec() };
        if !self.close_up && !degrees.contains(&k) {
            degrees.push(k);
        }
        let curves: Vec<_> = degrees
            .iter()
            .map(|&degree| tabulate((0.0, 1.0), 80, |ratio| gap_at(degree, ratio)))
            .collect();
        let sample = self.sample.filter(|(model, _)| degrees.contains(&model.k));
        let sample = sample.map(|(model, gap)| (model.ratio(), gap));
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
        let range = if self.close_up {
            (CLOSE_UP.0 * model.larger_weight(2), CLOSE_UP.1 * model.larger_weight(2))
        } else {
            (0.0, 1.17 * highest(curves.iter().flatten()))
        };
        let chart = Chart::begin(drawing, &keys, (x_title, (-0.03, 1.03)), |ticks| {
            Axis::linear("gap 𝑔", range, ticks)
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
        drawing.dots(degrees.contains(&k).then(|| chart.at((ratio, gap_at(k, ratio)))), marker);
        let opacity = if self.sample_is_stale { STALE_OPACITY } else { 1.0 };
        drawing.dots(sample.map(|point| chart.at(point)), ring.faded(opacity));
        chart.finish(drawing)
    }
}
