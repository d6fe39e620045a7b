//! The spectral gap against the ratio of the weights, and against the size of a sample.

use serde::Deserialize;
use tsify::Tsify;

use super::chart::{Chart, highest, tabulate};
use crate::{
    law::{Model, gap::relative_gap},
    plot::{
        Align, Dot, Drawing, Frame, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::STALE_OPACITY,
    },
};

/// Wider than the dot, so that a bar shorter than the dot still shows.
const CAP_REACH: f64 = 5.5;
const DEGREES: [u32; 4] = [2, 3, 4, 5];
/// Room under and over a magnified curve, in units of the larger weight. A small sample's gap is larger.
const CLOSE_UP_ROOM: (f64, f64) = (0.017, 0.105);

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct GapCurves {
    model: Model,
    /// Whether to show this k alone, magnified.
    close_up: bool,
    /// A sample's gap and its parameters, which may trail the model during a drag.
    #[tsify(optional)]
    sample: Option<(Model, f64)>,
    sample_is_stale: bool,
    /// Large samples of this k, at each ratio.
    #[tsify(optional)]
    measured: Option<GapMeasurements>,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct GapMeasurements {
    label: String,
    /// Each x, with the gaps found there in units of the larger weight.
    points: Vec<(f64, Vec<f64>)>,
}

impl GapMeasurements {
    fn dot(drawing: &Drawing) -> Dot {
        Dot::plain(2.4, drawing.palette.series[2])
    }

    fn key(&self, drawing: &Drawing) -> Key {
        let text = match self.points.iter().map(|(_, gaps)| gaps.len()).max() {
            Some(2..) if drawing.sheet.thumbnail => format!("{}: mean", self.label),
            Some(2..) => format!("{}: mean ± standard error", self.label),
            _ => self.label.clone(),
        };
        Key::new(Symbol::Dot(Self::dot(drawing)), text)
    }

    /// Each x, with the mean gap there and the mean's standard error, which is 0 for one sample.
    fn means(&self, unit: f64) -> Vec<(f64, f64, f64)> {
        let mean = |(x, gaps): &(f64, Vec<f64>)| {
            let count = gaps.len() as f64;
            let mean = gaps.iter().sum::<f64>() / count;
            let squares: f64 = gaps.iter().map(|gap| (gap - mean).powi(2)).sum();
            (*x, unit * mean, unit * (squares / count / (count - 1.0).max(1.0)).sqrt())
        };
        self.points.iter().filter(|(_, gaps)| !gaps.is_empty()).map(mean).collect()
    }
}

fn draw_means(drawing: &mut Drawing, chart: &Chart, means: &[(f64, f64, f64)]) {
    let bar = |&(x, y, error): &(f64, f64, f64)| {
        let ends = [y - error, y + error].map(|y| chart.at((x, y)));
        let [lower, upper] = ends.map(|(x, y)| vec![(x - CAP_REACH, y), (x + CAP_REACH, y)]);
        [ends.to_vec(), lower, upper]
    };
    let (means, singles): (Vec<_>, Vec<_>) = means.iter().partition(|(_, _, error)| *error > 0.0);
    drawing
        .lines(means.iter().flat_map(bar).collect(), Stroke::solid(drawing.palette.series[2], 1.1));
    // One sample has no bar, and must not look the surer for it.
    for (points, opacity) in [(means, 1.0), (singles, 0.55)] {
        let dot = GapMeasurements::dot(drawing).faded(opacity);
        drawing.dots(points.iter().map(|&(x, y, _)| chart.at((x, y))), dot);
    }
}

impl GapCurves {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (model, palette) = (self.model, drawing.palette);
        let (k, ratio) = (model.k, model.ratio());
        let gap_at = |k: u32, ratio: f64| model.larger_weight(k) * relative_gap(k, ratio);
        let x_title = if model.pm > model.pp { "𝑝₊ / 𝑝₋" } else { "𝑝₋ / 𝑝₊" };
        let mut degrees = if self.close_up { vec![k] } else { DEGREES.to_vec() };
        if !degrees.contains(&k) {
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
            keys.push(Key::new(Symbol::Blank, format!("𝑘 = {k}, magnified")));
        }
        keys.push(Key::new(Symbol::Line(Stroke::solid(palette.ink, 2.0)), "law"));
        if !drawing.sheet.thumbnail {
            keys.push(Key::new(Symbol::Dot(marker), "your weights"));
        }
        keys.extend(sample.map(|_| Key::new(Symbol::Dot(ring), "this sample")));
        let measured = self.measured.as_ref();
        keys.extend(measured.map(|measured| measured.key(drawing)));
        let top = highest(curves.iter().flatten());
        let range = if self.close_up {
            let bottom = curves.iter().flatten().map(|point| point.1).fold(top, f64::min);
            let unit = model.larger_weight(k);
            (bottom - CLOSE_UP_ROOM.0 * unit, top + CLOSE_UP_ROOM.1 * unit)
        } else {
            (0.0, 1.17 * top)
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
            let (colour, width) =
                if degree == k { (palette.ink, 2.0) } else { (palette.muted, 1.1) };
            let (x, y) = chart.at(curve[curve.len() - 3]);
            if !self.close_up && y - labelled > 13.0 {
                drawing.label(format!("𝑘 = {degree}"), (x, y - 9.0), Align::Right, colour);
                labelled = y;
            }
            chart.curve(drawing, curve, Stroke::solid(colour, width));
        }
        drawing.dots([chart.at((ratio, gap_at(k, ratio)))], marker);
        if let Some(measured) = measured {
            draw_means(drawing, &chart, &measured.means(model.larger_weight(k)));
        }
        let opacity = if self.sample_is_stale { STALE_OPACITY } else { 1.0 };
        drawing.dots(sample.map(|point| chart.at(point)), ring.faded(opacity));
        chart.finish(drawing)
    }
}

/// Samples of growing N, closing on the law.
#[derive(Deserialize, Tsify)]
pub(crate) struct GapBySize {
    model: Model,
    /// Its x is N.
    measured: GapMeasurements,
}

impl GapBySize {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let Self { model, measured } = self;
        let unit = model.larger_weight(model.k);
        let (gap, stroke) =
            (unit * relative_gap(model.k, model.ratio()), Stroke::solid(drawing.palette.ink, 1.6));
        let means: Vec<_> =
            measured.means(unit).iter().map(|&(n, y, error)| (n.log10(), y, error)).collect();
        let sizes = || measured.points.iter().map(|point| point.0.log10());
        let across =
            (sizes().fold(f64::INFINITY, f64::min) - 0.2, sizes().fold(0.0, f64::max) + 0.2);
        let reach = |sign: f64| {
            means.iter().map(|(_, y, error)| sign * (y - gap) + error).fold(0.02 * gap, f64::max)
        };
        let keys = [Key::new(Symbol::Line(stroke), "law"), measured.key(drawing)];
        let chart = Chart::with_axes(
            drawing,
            &keys,
            |ticks| Axis::logarithmic("nodes 𝑁", across, ticks),
            |ticks| {
                Axis::linear("gap 𝑔", (gap - 1.15 * reach(-1.0), gap + 1.15 * reach(1.0)), ticks)
            },
        );
        chart.curve(drawing, [(across.0, gap), (across.1, gap)], stroke);
        draw_means(drawing, &chart, &means);
        chart.finish(drawing)
    }
}
