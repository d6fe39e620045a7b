//! How the distance to equilibrium falls in time, for one setting or for several in a race.

use std::f64::consts::LOG10_E;

use serde::Deserialize;
use tsify::Tsify;

use super::chart::Chart;
use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::brief,
    },
};

/// In decimal exponents. It never changes, so that a faster fall looks steeper.
const RANGE: (f64, f64) = (-5.0, 0.2);

#[derive(Deserialize, Tsify)]
pub(crate) struct Decay {
    /// The live settings first.
    runners: Vec<Runner>,
    /// The end of the axis, and the moment that is marked. Both are plain time, not in units of 1/g.
    duration: f64,
    now: f64,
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
        // Below this, only rounding is left.
        let exponent = |distance: f64| distance.max(1e-15).log10();
        let point = |(frame, &distance)| (f64::from(frame) * self.step, exponent(distance));
        (0..).zip(self.distances.iter()).map(point).collect()
    }

    fn stroke(&self, drawing: &Drawing) -> Stroke {
        self.pin
            .map_or(Stroke::solid(drawing.palette.ink, 2.2), |pin| drawing.series_stroke(pin, 2.2))
    }
}

impl Decay {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let alone = if let [runner] = &self.runners[..] { Some(runner) } else { None };
        let guide = Stroke::dashed(drawing.palette.muted, 1.2);
        let key = |runner: &Runner| {
            let text = format!("{}, gap {}", runner.label, brief(runner.gap));
            Key::new(
                Symbol::Line(runner.stroke(drawing)),
                if alone.is_some() { "sample" } else { &text },
            )
        };
        let mut keys: Vec<_> = self.runners.iter().map(key).collect();
        keys.extend(alone.map(|runner| {
            Key::new(Symbol::Line(guide), format!("slope −𝑔 = {}", brief(-runner.gap)))
        }));
        let chart = Chart::begin(drawing, &keys, ("time 𝑡", (0.0, self.duration)), |ticks| {
            Axis::logarithmic("unevenness", RANGE, ticks)
        });
        if let Some(Runner { gap, .. }) = alone {
            chart.curve(
                drawing,
                [0.0, self.duration].map(|time| (time, -gap * time * LOG10_E)),
                guide,
            );
        }
        let rule = Stroke::solid(drawing.palette.rule.faded(0.6), 1.0);
        chart.curve(drawing, [(self.now, RANGE.0), (self.now, RANGE.1)], rule);
        let mut markers = Vec::new();
        for runner in self.runners.iter().rev() {
            let (curve, stroke) = (runner.curve(), runner.stroke(drawing));
            let frame = (self.now / runner.step).round() as usize;
            // In a race the way ahead is not shown: it would give the winner away.
            if alone.is_some() {
                chart.curve(drawing, curve.iter().copied(), stroke.faded(0.3));
            }
            markers.extend(curve.get(frame).map(|&point| (chart.at(point), stroke.colour)));
            chart.curve(drawing, curve.into_iter().take(frame.saturating_add(1)), stroke);
        }
        let frame = chart.finish(drawing);
        for (point, colour) in markers.into_iter().filter(|marker| marker.0.1 <= frame.rect.bottom)
        {
            drawing.dots([point], Dot::rimmed(5.0, colour, drawing.palette.paper));
        }
        frame
    }
}
