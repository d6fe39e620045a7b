//! The length of a disturbance through time, beside the slope that the rightmost eigenvalue predicts.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    style::{draw_markers, faint_rule},
};
use crate::{
    plot::{Drawing, Frame, Point, Stroke, axes::legend::Key, drawing::text::format_number},
    solve::motion::Lengths,
};

/// The chart reaches at least this many decades up and down, so that it stays put while growth turns
/// into decay.
const MIN_DECADES: f64 = 4.5;
/// The trend is drawn in this many pieces, since a logarithmic time axis bends it.
const TREND_STEPS: u32 = 120;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct MotionChart {
    lengths: Lengths,
    damping: f64,
    /// The greatest real part among the eigenvalues that the kick reaches, where it is known.
    #[tsify(optional)]
    rightmost: Option<f64>,
    /// Whether the matrix has another eigenvalue farther right.
    #[serde(default)]
    is_partial: bool,
    /// The index of the present time step.
    frame: usize,
}

/// Returns the decades that the chart spans. They hold the whole curve, unless the damping is being dragged.
fn y_range(lengths: &Lengths) -> (f64, f64) {
    let curve = lengths.damped(lengths.timed_for);
    let widen = |(low, high): (f64, f64), point: &Point| {
        (low.min(point.1.floor() - 0.5), high.max(point.1.ceil() + 0.5))
    };
    curve.iter().fold((-MIN_DECADES, MIN_DECADES), widen)
}

/// Returns the last time step that is on the chart.
pub(crate) fn last_shown(lengths: &Lengths, damping: f64) -> usize {
    let (low, high) = y_range(lengths);
    lengths.damped(damping).iter().rposition(|point| (low..=high).contains(&point.1)).unwrap_or(0)
}

impl MotionChart {
    /// Returns the present time, and the decimal exponent of the length.
    pub(in crate::plot) fn present(&self) -> Point {
        self.lengths.damped(self.damping).get(self.frame).copied().unwrap_or_default()
    }

    fn name_of_trend(&self, width: f64) -> String {
        let kind = if self.lengths.is_logarithmic { "rate" } else { "slope" };
        if width < 300.0 {
            return format!("predicted {kind}");
        }
        let which = if self.is_partial { "greatest reached" } else { "rightmost" };
        format!("{kind}: {which} Re 𝜆{} =", if self.damping > 0.0 { " − 𝑟" } else { "" })
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let palette = drawing.palette;
        let curve = self.lengths.damped(self.damping);
        let stroke = Stroke::solid(palette.ink, 2.2);
        let guide = Stroke::dashed(palette.series[2], 1.6);
        let rate = self.rightmost.map(|rightmost| rightmost - self.damping);
        let name = self.name_of_trend(drawing.sheet.width);
        let keys: Vec<_> = rate
            .iter()
            .map(|&rate| Key::line(guide, format!("{name} {}", format_number(rate))))
            .collect();

        let Lengths { duration, is_logarithmic, .. } = self.lengths;
        let first_time = curve.get(1).map_or(duration, |point| point.0);
        // A logarithmic axis has no place for the kick itself, which is drawn at its left end.
        let x_of = |time: f64| if is_logarithmic { time.max(first_time).log10() } else { time };
        let time_scale = if is_logarithmic { Scale::logarithmic } else { Scale::linear };
        let x = time_scale("time 𝑡", (x_of(0.0), x_of(duration)));
        let y = Scale::logarithmic("disturbance |𝑥|", y_range(&self.lengths));

        let mut chart = Chart::new(drawing, &keys, x, y);
        let points = || curve.iter().map(|&(time, exponent)| (x_of(time), exponent));
        chart.rule_y(0.0, faint_rule(chart.drawing));
        chart.line(points(), stroke.faded(0.25));
        chart.line(points().take(self.frame + 1), stroke);
        if let Some(rate) = rate {
            // The slope is given, and the offset is fitted to the last fifth of the motion.
            let late = &curve[curve.partition_point(|point| point.0 < 0.8 * duration)..];
            let offsets = late.iter().map(|(time, exponent)| exponent - rate * time * LOG10_E);
            // A level line fitted there would look like a ceiling to a motion that grows as a power.
            let offset = if rate == 0.0 { 0.0 } else { offsets.sum::<f64>() / late.len() as f64 };
            let time_at = |x: f64| if is_logarithmic { 10f64.powf(x) } else { x };
            chart.function(TREND_STEPS, |x| offset + rate * time_at(x) * LOG10_E, guide);
        }
        let (time, exponent) = self.present();
        let marker = chart.at((x_of(time), exponent));
        let frame = chart.finish();
        draw_markers(drawing, &frame, &[(marker, palette.ink)]);
        frame
    }
}
