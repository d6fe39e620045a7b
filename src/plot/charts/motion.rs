//! The length of a disturbance through time, beside the slope that the rightmost eigenvalue predicts.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::chart::{Chart, tabulate};
use crate::{
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::brief,
    },
    solve::motion::Lengths,
};

/// The chart reaches at least this many decades up and down, so that it stays put while growth turns
/// into decay.
const DECADES: f64 = 4.5;
/// Points on the line of the final trend, which a logarithmic time axis bends.
const TREND_POINTS: u32 = 120;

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
    /// The present step of the motion.
    frame: usize,
}

/// The decades that the chart spans. They hold the whole curve, unless the damping is being dragged.
fn range_of(lengths: &Lengths) -> (f64, f64) {
    let curve = lengths.damped(lengths.timed_for);
    let widen = |(low, high): (f64, f64), point: &Point| {
        (low.min(point.1.floor() - 0.5), high.max(point.1.ceil() + 0.5))
    };
    curve.iter().fold((-DECADES, DECADES), widen)
}

/// The last step of the motion that is on the chart.
pub(crate) fn last_shown(lengths: &Lengths, damping: f64) -> usize {
    let (low, high) = range_of(lengths);
    lengths.damped(damping).iter().rposition(|point| (low..=high).contains(&point.1)).unwrap_or(0)
}

impl MotionChart {
    /// The time, and the decimal exponent of the length.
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
        let (curve, palette) = (self.lengths.damped(self.damping), drawing.palette);
        let (stroke, guide) =
            (Stroke::solid(palette.ink, 2.2), Stroke::dashed(palette.series[2], 1.6));
        let rate = self.rightmost.map(|rightmost| rightmost - self.damping);
        let name = self.name_of_trend(drawing.sheet.width);
        let keys: Vec<_> = rate
            .iter()
            .map(|&rate| Key::new(Symbol::Line(guide), format!("{name} {}", brief(rate))))
            .collect();

        let Lengths { duration, is_logarithmic, .. } = self.lengths;
        let first_time = curve.get(1).map_or(duration, |point| point.0);
        // A logarithmic axis has no place for the kick itself, which is drawn at its left end.
        let place = |time: f64| if is_logarithmic { time.max(first_time).log10() } else { time };
        let span = (place(0.0), place(duration));
        let time_axis = if is_logarithmic { Axis::logarithmic } else { Axis::linear };
        let chart = Chart::with_axes(
            drawing,
            &keys,
            |ticks| time_axis("time 𝑡", span, ticks),
            |ticks| Axis::logarithmic("disturbance |𝑥|", range_of(&self.lengths), ticks),
        );
        let placed = || curve.iter().map(|&(time, exponent)| (place(time), exponent));
        chart.curve(
            drawing,
            [(span.0, 0.0), (span.1, 0.0)],
            Stroke::solid(palette.rule.faded(0.6), 1.0),
        );
        chart.curve(drawing, placed(), stroke.faded(0.25));
        chart.curve(drawing, placed().take(self.frame + 1), stroke);
        if let Some(rate) = rate {
            // The line runs through the middle of the motion's last fifth.
            let late = &curve[curve.partition_point(|point| point.0 < 0.8 * duration)..];
            let offsets = late.iter().map(|(time, exponent)| exponent - rate * time * LOG10_E);
            // A level line there would look like a ceiling to a motion that grows as a power.
            let offset = if rate == 0.0 { 0.0 } else { offsets.sum::<f64>() / late.len() as f64 };
            let time_at = |place: f64| if is_logarithmic { 10f64.powf(place) } else { place };
            let trend = tabulate(span, TREND_POINTS, |x| offset + rate * time_at(x) * LOG10_E);
            chart.curve(drawing, trend, guide);
        }
        let (time, exponent) = self.present();
        let marker = chart.at((place(time), exponent));
        let frame = chart.finish(drawing);
        if frame.rect.grown(1.0).contains(marker) {
            drawing.dots([marker], Dot::rimmed(5.0, palette.ink, palette.paper));
        }
        frame
    }
}
