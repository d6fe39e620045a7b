//! The length of a disturbance through time, beside the slope that the rightmost eigenvalue predicts.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::chart::Chart;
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

/// The chart reaches this many decades up and down, and stays put while growth turns into decay.
const DECADES: f64 = 4.5;

#[derive(Deserialize, Tsify)]
pub(crate) struct MotionChart {
    lengths: Lengths,
    damping: f64,
    /// The real part of the rightmost eigenvalue, where it is known.
    #[tsify(optional)]
    rightmost: Option<f64>,
    /// The present step of the film.
    frame: usize,
}

/// How far up the chart reaches: over any growth that is only passing.
fn ceiling(curve: &[Point]) -> f64 {
    let peak = curve.iter().map(|point| point.1).fold(0.0, f64::max);
    let passes = curve.last().is_some_and(|last| last.1 < peak - 1.0);
    if passes { DECADES.max(peak.ceil() + 0.5) } else { DECADES }
}

/// The last step of the film that is on the chart.
pub(crate) fn last_shown(lengths: &Lengths, damping: f64) -> usize {
    let curve = lengths.damped(damping);
    let shown = -DECADES..=ceiling(&curve);
    curve.iter().rposition(|point| shown.contains(&point.1)).unwrap_or(0)
}

impl MotionChart {
    /// The time, and the decimal exponent of the length.
    pub(in crate::plot) fn present(&self) -> Point {
        self.lengths.damped(self.damping).get(self.frame).copied().unwrap_or_default()
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (curve, palette) = (self.lengths.damped(self.damping), drawing.palette);
        let (stroke, guide) =
            (Stroke::solid(palette.ink, 2.2), Stroke::dashed(palette.series[2], 1.6));
        // A difference that is only rounding is none.
        let rate = self
            .rightmost
            .map(|rightmost| rightmost - self.damping)
            .map(|rate| if rate.abs() * self.lengths.duration < 1e-6 { 0.0 } else { rate });
        let name = match (drawing.sheet.width < 300.0, self.damping > 0.0) {
            (true, _) => "predicted slope",
            (false, true) => "slope: rightmost Re 𝜆 − 𝑟 =",
            (false, false) => "slope: rightmost Re 𝜆 =",
        };
        let keys: Vec<_> = rate
            .iter()
            .map(|&rate| Key::new(Symbol::Line(guide), format!("{name} {}", brief(rate))))
            .collect();
        let (duration, range) = (self.lengths.duration, (-DECADES, ceiling(&curve)));
        let chart = Chart::begin(drawing, &keys, ("time 𝑡", (0.0, duration)), |ticks| {
            Axis::logarithmic("disturbance", range, ticks)
        });
        chart.curve(
            drawing,
            [(0.0, 0.0), (duration, 0.0)],
            Stroke::solid(palette.rule.faded(0.6), 1.0),
        );
        chart.curve(drawing, curve.iter().copied(), stroke.faded(0.25));
        chart.curve(drawing, curve.iter().copied().take(self.frame + 1), stroke);
        if let Some(rate) = rate {
            // It ends at the chart's edge, so that a steep one keeps its slope.
            let end = duration.min((range.1 - range.0) / (rate * LOG10_E).abs());
            chart.curve(drawing, [(0.0, 0.0), (end, rate * end * LOG10_E)], guide);
        }
        let marker = chart.at(self.present());
        let frame = chart.finish(drawing);
        if frame.rect.grown(1.0).contains(marker) {
            drawing.dots([marker], Dot::rimmed(5.0, palette.ink, palette.paper));
        }
        frame
    }
}
