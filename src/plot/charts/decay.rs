//! How the distance to equilibrium falls in time, for one setting or for several in a race.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::chart::Chart;
use crate::{
    packed::Packed,
    plot::{
        Align, Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::{brief, rough},
    },
};

/// The decades that the chart shows, and those of a long race. They do not follow the weights, so
/// that a faster fall looks steeper.
const DECADES: f64 = 5.0;
const LONG_DECADES: f64 = 11.0;
/// The chart of the lead reaches this many decades to either side.
const LEAD_DECADES: f64 = 1.25;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Decay {
    /// The live settings first.
    runners: Vec<Runner>,
    /// The end of the axis, and the moment that is marked. Both are plain time, not in units of 1/g.
    duration: f64,
    now: f64,
    is_long: bool,
    /// Whether the way ahead is shown. Before a race has been run, that would give the winner away.
    shows_ahead: bool,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Runner {
    label: String,
    /// Which pin it is, if it is one.
    #[tsify(optional)]
    pin: Option<usize>,
    distances: Packed<f64>,
    /// The time between distances.
    step: f64,
    /// By the law.
    gap: f64,
}

impl Runner {
    fn curve(&self) -> Vec<Point> {
        let point =
            |(frame, distance): (u32, &f64)| (f64::from(frame) * self.step, distance.log10());
        (0..).zip(self.distances.iter()).map(point).collect()
    }

    /// The decimal exponent of the distance at any time within the film.
    fn exponent_at(&self, time: f64) -> Option<f64> {
        let (frame, share) = ((time / self.step) as usize, (time / self.step).fract());
        let [before, after] = [self.distances.get(frame)?, self.distances.get(frame + 1)?];
        Some(before.log10() * (1.0 - share) + after.log10() * share)
    }
}

impl Decay {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let alone = if let [runner] = &self.runners[..] { Some(runner) } else { None };
        let guide = Stroke::dashed(drawing.palette.muted, 1.2);
        let key = |runner: &Runner| {
            let text = format!("{}, gap {}", runner.label, brief(runner.gap));
            Key::new(
                Symbol::Line(drawing.pin_stroke(runner.pin)),
                if alone.is_some() { "sample" } else { &text },
            )
        };
        let mut keys: Vec<_> = self.runners.iter().map(key).collect();
        keys.extend(alone.map(|runner| {
            Key::new(Symbol::Line(guide), format!("slope −𝑔 = {}", brief(-runner.gap)))
        }));
        let range = (if self.is_long { -LONG_DECADES } else { -DECADES }, 0.2);
        let chart = Chart::begin(drawing, &keys, ("time 𝑡", (0.0, self.duration)), |ticks| {
            Axis::logarithmic("unevenness |𝛿𝜋|", range, ticks)
        });
        if let Some(Runner { gap, .. }) = alone {
            chart.curve(
                drawing,
                [0.0, self.duration].map(|time| (time, -gap * time * LOG10_E)),
                guide,
            );
        }
        let curves =
            self.runners.iter().map(|runner| (runner.curve(), drawing.pin_stroke(runner.pin)));
        let curves: Vec<_> = curves.collect();
        self.finish(drawing, chart, &curves)
    }

    /// How many times more even than the live settings each pin is.
    pub(in crate::plot) fn draw_lead(&self, drawing: &mut Drawing) -> Frame {
        let [live, rivals @ ..] = &self.runners[..] else { return self.draw(drawing) };
        let lead = |rival: &Runner| -> Vec<Point> {
            let point = |(time, exponent): Point| Some((time, exponent - rival.exponent_at(time)?));
            live.curve().into_iter().map_while(point).collect()
        };
        let curves: Vec<_> =
            rivals.iter().map(|rival| (lead(rival), drawing.pin_stroke(rival.pin))).collect();
        let key =
            |rival: &Runner| Key::new(Symbol::Line(drawing.pin_stroke(rival.pin)), &rival.label);
        let keys: Vec<_> = match rivals {
            [_] => vec![Key::new(Symbol::Blank, "Whose ink is the more even?")],
            _ => rivals.iter().map(key).collect(),
        };
        let chart = Chart::begin(drawing, &keys, ("time 𝑡", (0.0, self.duration)), |ticks| {
            Axis::logarithmic("times as even", (-LEAD_DECADES, LEAD_DECADES), ticks)
        });
        let (palette, rect) = (drawing.palette, chart.frame.rect);
        chart.curve(drawing, [(0.0, 0.0), (self.duration, 0.0)], Stroke::solid(palette.ink, 1.0));
        let leader = if let [rival] = rivals { &rival.label } else { "the pin" };
        for (name, y) in [(leader, rect.top + 12.0), (&live.label, rect.bottom - 11.0)] {
            drawing.label(name, (rect.left + 8.0, y), Align::Left, palette.muted);
        }
        if let [(curve, _)] = &curves[..]
            && let Some(time) = overtaking(curve)
            && (self.shows_ahead || time <= self.now)
        {
            let (x, y) = chart.at((time, 0.0));
            drawing.dots([(x, y)], Dot::ring(6.0, Stroke::solid(palette.accent, 2.0)));
            let text = format!("overtaken at 𝑡 = {}", rough(time));
            drawing.tag(&text, (x + 45.0, y + 20.0), rect, palette.accent);
        }
        self.finish(drawing, chart, &curves)
    }

    /// Draws each curve as far as it has come.
    fn finish(
        &self,
        drawing: &mut Drawing,
        chart: Chart,
        curves: &[(Vec<Point>, Stroke)],
    ) -> Frame {
        let rule = Stroke::solid(drawing.palette.rule.faded(0.6), 1.0);
        chart.curve(drawing, [(self.now, chart.frame.y.0), (self.now, chart.frame.y.1)], rule);
        let mut markers = Vec::new();
        for (curve, stroke) in curves.iter().rev() {
            let passed = &curve[..curve.partition_point(|point| point.0 <= self.now)];
            if self.shows_ahead {
                chart.curve(drawing, curve.iter().copied(), stroke.faded(0.4));
            }
            chart.curve(drawing, passed.iter().copied(), *stroke);
            markers.extend(passed.last().map(|&point| (chart.at(point), stroke.colour)));
        }
        let frame = chart.finish(drawing);
        for (point, colour) in markers {
            if frame.rect.grown(1.0).contains(point) {
                drawing.dots([point], Dot::rimmed(5.0, colour, drawing.palette.paper));
            }
        }
        frame
    }
}

/// When the lead changes hands for the last time, if it was ever a clear one.
fn overtaking(leads: &[Point]) -> Option<f64> {
    const CLEAR: f64 = 0.02;
    let side = leads.last()?.1.signum();
    let last_behind = leads.iter().rposition(|point| point.1 * side < 0.0)?;
    leads.iter().any(|point| point.1 * side < -CLEAR).then(|| leads[last_behind + 1].0)
}
