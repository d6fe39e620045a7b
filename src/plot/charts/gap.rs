//! The spectral gap against the ratio of the weights, and against the size of a sample.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::{Measurement, max_y, tabulate},
};
use crate::{
    law::{Model, gap::relative_gap},
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::Key,
        drawing::{STALE_OPACITY, text::format_number},
    },
};

/// An error bar's cap is wider than the dot, so that a bar shorter than the dot still shows.
const CAP_HALF_WIDTH: f64 = 5.5;
const DEGREES: [u32; 4] = [2, 3, 4, 5];
/// The padding under and over a magnified curve, in units of the larger weight. There is more over
/// it, because a small sample's gap is larger than the law's.
const CLOSE_UP_PADDING: (f64, f64) = (0.017, 0.105);
const INSET_PADDING: (f64, f64) = (0.012, 0.03);
/// The inset's share of the plot's width and height.
const INSET_SHARE: (f64, f64) = (0.56, 0.5);
/// The width and height of the smallest sheet that has room for the inset.
const MIN_SHEET_FOR_INSET: (f64, f64) = (300.0, 215.0);
const RATIO_RANGE: (f64, f64) = (-0.03, 1.03);

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct GapCurves {
    model: Model,
    /// Whether to show this k alone, magnified.
    close_up: bool,
    /// Whether the model's own weights are marked.
    marks_weights: bool,
    /// A sample's gap and its parameters, which may trail the model during a drag.
    #[tsify(optional)]
    sample: Option<(Model, f64)>,
    sample_is_stale: bool,
    /// The gaps of large samples of this k, at each ratio.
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
        Key::dot(Self::dot(drawing), text)
    }

    /// Returns the mean gap at each x. The standard error is 0 where there is one sample.
    fn means(&self, unit: f64) -> Vec<Measurement> {
        let mean = |(x, gaps): &(f64, Vec<f64>)| {
            let count = gaps.len() as f64;
            let mean = gaps.iter().sum::<f64>() / count;
            let squares: f64 = gaps.iter().map(|gap| (gap - mean).powi(2)).sum();
            let error = (squares / count / (count - 1.0).max(1.0)).sqrt();
            Measurement { x: *x, y: unit * mean, error: unit * error }
        };
        self.points.iter().filter(|(_, gaps)| !gaps.is_empty()).map(mean).collect()
    }
}

fn draw_means(chart: &mut Chart, means: &[Measurement]) {
    let capped_bar = |mean: &Measurement| {
        let ends = mean.error_bar().map(|end| chart.at(end));
        let [lower, upper] =
            ends.map(|(x, y)| vec![(x - CAP_HALF_WIDTH, y), (x + CAP_HALF_WIDTH, y)]);
        [ends.to_vec(), lower, upper]
    };
    let (means, singles): (Vec<_>, Vec<_>) = means.iter().partition(|mean| mean.error > 0.0);
    let bars = means.iter().flat_map(capped_bar).collect();
    chart.drawing.lines(bars, Stroke::solid(chart.drawing.palette.series[2], 1.1));
    // A single sample has no bar. It is faded so that it does not look more certain for that.
    for (points, opacity) in [(means, 1.0), (singles, 0.55)] {
        let dot = GapMeasurements::dot(chart.drawing).faded(opacity);
        chart.dots(points.iter().map(Measurement::point), dot);
    }
}

fn weights_dot(drawing: &Drawing) -> Dot {
    Dot::rimmed(5.0, drawing.palette.accent, drawing.palette.paper)
}

fn sample_ring(drawing: &Drawing) -> Dot {
    Dot::ring(3.5, Stroke::solid(drawing.palette.series[0], 1.6))
}

impl GapCurves {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (palette, k) = (drawing.palette, self.model.k);
        let mut degrees = if self.close_up { vec![k] } else { DEGREES.to_vec() };
        if !degrees.contains(&k) {
            degrees.push(k);
        }
        let curves: Vec<_> = degrees.iter().map(|&degree| self.curve(degree)).collect();
        let has_inset = !self.close_up
            && drawing.sheet.width >= MIN_SHEET_FOR_INSET.0
            && drawing.sheet.height >= MIN_SHEET_FOR_INSET.1;
        let range = if self.close_up {
            self.magnified_range(k, CLOSE_UP_PADDING)
        } else if has_inset {
            let under_inset =
                curves.iter().flatten().copied().filter(|point| point.0 < INSET_SHARE.0);
            (0.0, 1.03 * max_y(under_inset) / (1.0 - INSET_SHARE.1))
        } else {
            (0.0, 1.17 * max_y(curves.iter().flatten().copied()))
        };
        let x_title = if self.model.pm > self.model.pp {
            "symmetry 𝑝₊ / 𝑝₋"
        } else {
            "symmetry 𝛼 = 𝑝₋ / 𝑝₊"
        };
        let keys = self.keys(drawing);
        let (x, y) = (Scale::linear(x_title, RATIO_RANGE), Scale::linear("gap 𝑔", range));

        let mut chart = Chart::new(drawing, &keys, x, y);
        let mut last_label_y = f64::NEG_INFINITY;
        for (&degree, curve) in degrees.iter().zip(curves).rev() {
            let is_muted = self.marks_weights && degree != k;
            let (colour, width) = if is_muted { (palette.muted, 1.2) } else { (palette.ink, 1.8) };
            let (x, y) = chart.at(curve[curve.len() - 3]);
            if !self.close_up && y - last_label_y > 13.0 {
                chart.drawing.label(format!("𝑘 = {degree}"), (x, y - 9.0), Align::Right, colour);
                last_label_y = y;
            }
            chart.line(curve, Stroke::solid(colour, width));
        }
        self.draw_points(&mut chart, &degrees);
        let frame = chart.finish();
        if has_inset {
            self.draw_inset(drawing, frame.rect);
        }
        frame
    }

    fn curve(&self, k: u32) -> Vec<Point> {
        tabulate((0.0, 1.0), 80, |ratio| self.model.larger_weight(k) * relative_gap(k, ratio))
    }

    fn magnified_range(&self, k: u32, (under, over): (f64, f64)) -> (f64, f64) {
        let (gaps, unit) = (Rect::around(self.curve(k)), self.model.larger_weight(k));
        (gaps.top - under * unit, gaps.bottom + over * unit)
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let title = format!("𝑘 = {}, magnified", self.model.k);
        let law = Stroke::solid(drawing.palette.ink, 1.8);
        let names_weights = self.marks_weights && !drawing.sheet.thumbnail;
        let keys = [
            self.close_up.then(|| Key::text(title)),
            Some(Key::line(law, "the law")),
            names_weights.then(|| Key::dot(weights_dot(drawing), "your weights")),
            self.sample.map(|_| Key::dot(sample_ring(drawing), "this sample")),
            self.measured.as_ref().map(|measured| measured.key(drawing)),
        ];
        keys.into_iter().flatten().collect()
    }

    /// Marks the weights, the sample and the large samples, as far as they belong to these degrees.
    fn draw_points(&self, chart: &mut Chart, degrees: &[u32]) {
        let (k, ratio) = (self.model.k, self.model.ratio());
        let unit = self.model.larger_weight(k);
        if degrees.contains(&k) {
            let weights = self.marks_weights.then(|| (ratio, unit * relative_gap(k, ratio)));
            chart.dots(weights, weights_dot(chart.drawing));
            if let Some(measured) = &self.measured {
                draw_means(chart, &measured.means(unit));
            }
        }
        let is_in_view = |gap: f64| chart.frame.rect.grown(-4.0).contains(chart.at((0.5, gap)));
        let sample =
            self.sample.filter(|&(model, gap)| degrees.contains(&model.k) && is_in_view(gap));
        let opacity = if self.sample_is_stale { STALE_OPACITY } else { 1.0 };
        let ring = sample_ring(chart.drawing).faded(opacity);
        chart.dots(sample.map(|(model, gap)| (model.ratio(), gap)), ring);
    }

    /// Magnifies the curve for k = 2 in the plot's upper left corner. At full scale its dip is lost.
    fn draw_inset(&self, drawing: &mut Drawing, plot: Rect) {
        let (palette, curve) = (drawing.palette, self.curve(2));
        let room = Rect {
            left: plot.left + 38.0,
            top: plot.top + 7.0,
            right: (plot.left + INSET_SHARE.0 * plot.width()).floor(),
            bottom: (plot.top + INSET_SHARE.1 * plot.height() - 18.0).floor(),
        };
        let x = Scale::linear("", RATIO_RANGE);
        let y = Scale::linear("", self.magnified_range(2, INSET_PADDING));
        let mut chart = Chart::inset(drawing, room, x, y);
        let lowest = curve.iter().copied().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        chart.line(curve, Stroke::solid(palette.ink, 1.8));
        self.draw_points(&mut chart, &[2]);
        let title = if room.width() < 170.0 {
            "𝑘 = 2".into()
        } else {
            format!("𝑘 = 2: a dip to {}", format_number(lowest.1))
        };
        chart.drawing.label(title, (room.right - 6.0, room.top + 11.0), Align::Right, palette.ink);
        chart.finish();
    }
}

/// The gaps of samples of growing N, which approach the law's.
#[derive(Deserialize, Tsify)]
pub(crate) struct GapBySize {
    model: Model,
    /// The gaps at each N.
    measured: GapMeasurements,
}

impl GapBySize {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let Self { model, measured } = self;
        let unit = model.larger_weight(model.k);
        let gap = unit * relative_gap(model.k, model.ratio());
        let mut means = measured.means(unit);
        for mean in &mut means {
            mean.x = mean.x.log10();
        }
        let sizes = || measured.points.iter().map(|point| point.0.log10());
        let x_range =
            (sizes().fold(f64::INFINITY, f64::min) - 0.2, sizes().fold(0.0, f64::max) + 0.2);
        let [below, above] = [-1.0, 1.0].map(|sign| {
            means.iter().map(|mean| sign * (mean.y - gap) + mean.error).fold(0.02 * gap, f64::max)
        });
        let stroke = Stroke::solid(drawing.palette.ink, 1.6);
        let keys = [Key::line(stroke, "the law"), measured.key(drawing)];
        let x = Scale::logarithmic("nodes 𝑁", x_range);
        let y = Scale::linear("gap 𝑔", (gap - 1.15 * below, gap + 1.15 * above));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.rule_y(gap, stroke);
        draw_means(&mut chart, &means);
        chart.finish()
    }
}
