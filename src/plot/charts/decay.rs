//! How the distance to equilibrium falls in time, for one setting or for several in a race.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::Curve,
    style::{draw_markers, faint_rule},
};
use crate::{
    packed::Packed,
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::legend::Key,
        drawing::text::{format_number, format_two_digits},
    },
};

/// The decades that the chart shows, usually and in a long race. They do not depend on the weights,
/// so that a faster decay looks steeper.
const DECADES: f64 = 5.0;
const LONG_DECADES: f64 = 11.0;
/// The chart of ratios shows this many decades on either side of 1.
const RATIO_DECADES: f64 = 1.25;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Decay {
    /// The live settings come first, and then the pins.
    runners: Vec<Runner>,
    /// The end of the time axis. Like `now`, it is plain time, not in units of 1/g.
    duration: f64,
    now: f64,
    is_long: bool,
    /// Whether the curves are shown past `now`. Before a race has been run, that would give the winner away.
    shows_ahead: bool,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Runner {
    label: String,
    /// The index of the pin, which is absent for the live settings.
    #[tsify(optional)]
    pin: Option<usize>,
    /// The distance to equilibrium at each time step.
    distances: Packed<f64>,
    /// The time step.
    step: f64,
    /// The law's spectral gap.
    gap: f64,
}

impl Runner {
    /// Returns each time with the decimal exponent of the distance.
    fn exponents(&self) -> impl Iterator<Item = Point> {
        let point =
            |(index, distance): (u32, &f64)| (f64::from(index) * self.step, distance.log10());
        (0..).zip(self.distances.iter()).map(point)
    }

    /// Interpolates the decimal exponent of the distance. Returns `None` past the last time step.
    fn exponent_at(&self, time: f64) -> Option<f64> {
        let (index, share) = ((time / self.step) as usize, (time / self.step).fract());
        let [before, after] = [self.distances.get(index)?, self.distances.get(index + 1)?];
        Some(before.log10() * (1.0 - share) + after.log10() * share)
    }
}

impl Decay {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let lone_gap = if let [runner] = &self.runners[..] { Some(runner.gap) } else { None };
        let curve = |runner: &Runner| {
            let name = match lone_gap {
                Some(_) => "sample".into(),
                None => format!("{}, gap {}", runner.label, format_number(runner.gap)),
            };
            Curve::new(name, runner.exponents().collect(), drawing.pin_stroke(runner.pin))
        };
        let curves: Vec<_> = self.runners.iter().map(curve).collect();
        let guide = Stroke::dashed(drawing.palette.muted, 1.2);
        let mut keys: Vec<_> = curves.iter().map(Curve::key).collect();
        keys.extend(
            lone_gap.map(|gap| Key::line(guide, format!("slope −𝑔 = {}", format_number(-gap)))),
        );
        let decades = if self.is_long { LONG_DECADES } else { DECADES };
        let y = Scale::logarithmic("unevenness |𝛿𝜋|", (-decades, 0.2));

        let mut chart = Chart::new(drawing, &keys, self.time_scale(), y);
        if let Some(gap) = lone_gap {
            chart.function(1, |time| -gap * time * LOG10_E, guide);
        }
        let markers = self.draw_until_now(&mut chart, &curves);
        let frame = chart.finish();
        draw_markers(drawing, &frame, &markers);
        frame
    }

    /// Draws the live settings' distance to equilibrium divided by each pin's.
    pub(in crate::plot) fn draw_ratios(&self, drawing: &mut Drawing) -> Frame {
        let [live, pins @ ..] = &self.runners[..] else { return self.draw(drawing) };
        let curve = |pin: &Runner| {
            let ratio = |(time, exponent): Point| Some((time, exponent - pin.exponent_at(time)?));
            Curve::new(
                &pin.label,
                live.exponents().map_while(ratio).collect(),
                drawing.pin_stroke(pin.pin),
            )
        };
        let curves: Vec<_> = pins.iter().map(curve).collect();
        let keys: Vec<_> = match pins {
            [_] => vec![Key::text("Whose ink is the more even?")],
            _ => curves.iter().map(Curve::key).collect(),
        };
        let y = Scale::logarithmic("times as even", (-RATIO_DECADES, RATIO_DECADES));

        let palette = drawing.palette;
        let mut chart = Chart::new(drawing, &keys, self.time_scale(), y);
        chart.rule_y(0.0, Stroke::solid(palette.ink, 1.0));
        let rect = chart.frame.rect;
        let pin_name = if let [pin] = pins { &pin.label } else { "the pin" };
        for (name, y) in [(pin_name, rect.top + 12.0), (&live.label, rect.bottom - 11.0)] {
            chart.drawing.label(name, (rect.left + 8.0, y), Align::Left, palette.muted);
        }
        if let [curve] = &curves[..]
            && let Some(time) = last_sign_change(&curve.points)
            && (self.shows_ahead || time <= self.now)
        {
            chart.dots([(time, 0.0)], Dot::ring(6.0, Stroke::solid(palette.accent, 2.0)));
            let (x, y) = chart.at((time, 0.0));
            let text = format!("overtaken at 𝑡 = {}", format_two_digits(time));
            chart.drawing.tag(&text, (x + 45.0, y + 20.0), rect, palette.accent);
        }
        let markers = self.draw_until_now(&mut chart, &curves);
        let frame = chart.finish();
        draw_markers(drawing, &frame, &markers);
        frame
    }

    fn time_scale(&self) -> Scale<'static> {
        Scale::linear("time 𝑡", (0.0, self.duration))
    }

    /// Draws each curve up to the present, and returns where it ends on the sheet, with its colour.
    fn draw_until_now(&self, chart: &mut Chart, curves: &[Curve]) -> Vec<(Point, Colour)> {
        chart.rule_x(self.now, faint_rule(chart.drawing));
        let mut ends = Vec::new();
        for curve in curves.iter().rev() {
            let past = &curve.points[..curve.points.partition_point(|point| point.0 <= self.now)];
            if self.shows_ahead {
                chart.line(curve.iter(), curve.stroke.faded(0.4));
            }
            chart.line(past.iter().copied(), curve.stroke);
            ends.extend(past.last().map(|&point| (chart.at(point), curve.stroke.colour)));
        }
        ends
    }
}

/// Returns the time of the last change of sign, unless the curve never was clearly on the other side.
fn last_sign_change(curve: &[Point]) -> Option<f64> {
    const THRESHOLD: f64 = 0.02;
    let sign = curve.last()?.1.signum();
    let last_opposite = curve.iter().rposition(|point| point.1 * sign < 0.0)?;
    curve.iter().any(|point| point.1 * sign < -THRESHOLD).then(|| curve[last_opposite + 1].0)
}
