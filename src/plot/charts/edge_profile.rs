//! Any matrix's density from the centre to its edge, beside the laws of the pinned lattices.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest},
    profile::{curve_of, law_stroke},
};
use crate::{
    law::ModelLaw,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        plane::series::Series,
    },
    solve::edge::profile::{Profile, REACH},
};

/// The blur of the eigenvalues at the centre itself may run off the chart, out to this radius.
const CENTRAL_PEAK: f64 = 0.15;

#[derive(Deserialize, Tsify)]
pub(crate) struct EdgeProfileChart {
    profile: Profile,
    pins: Vec<(ModelLaw, Series)>,
}

impl EdgeProfileChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let Profile { rings, at_centre, curve } = &self.profile;
        let measured: Vec<_> =
            rings.iter().map(|ring| ((ring.radius, ring.density), ring.error)).collect();
        // A segment has no area, and so no such curve.
        let pins: Vec<_> = (self.pins.iter().filter(|(law, _)| law.support().semi_minor > 0.0))
            .map(|(law, series)| (curve_of(law.bulk()), series.stroke(drawing), &series.label))
            .collect();

        let (ink, stroke) = (drawing.palette.ink, law_stroke(drawing));
        let dot = Dot::plain(2.8, ink);
        let mut keys = Vec::new();
        keys.extend((!curve.is_empty()).then(|| Key::new(Symbol::Line(stroke), "cavity method")));
        if !rings.is_empty() {
            let percent = (100.0 * at_centre).round();
            let name = match percent {
                0.0 => "eigenvalues".into(),
                _ => format!("eigenvalues ({percent} % more lie at 0)"),
            };
            keys.push(Key::new(Symbol::Dot(dot), name));
        }
        keys.extend(pins.iter().map(|(_, stroke, label)| Key::new(Symbol::Line(*stroke), *label)));
        let fitted = (curve.iter().filter(|point| point.0 > CENTRAL_PEAK))
            .chain(pins.iter().flat_map(|(curve, ..)| curve))
            .chain(measured.iter().map(|(point, _)| point));
        let top = Some(1.25 * highest(fitted)).filter(|top| top.is_normal()).unwrap_or(1.0);
        let x = ("from the centre (0) to the edge (1)", (0.0, REACH));
        let chart =
            Chart::begin(drawing, &keys, x, |ticks| Axis::linear("density 𝜌", (0.0, top), ticks));

        chart.curve(drawing, [(1.0, 0.0), (1.0, top)], Stroke::solid(drawing.palette.rule, 1.0));
        for (curve, stroke, _) in pins {
            chart.curve(drawing, curve, stroke);
        }
        chart.curve(drawing, curve.iter().copied(), stroke);
        chart.measurements(drawing, &measured, Stroke::solid(ink, 1.0), dot);
        chart.finish(drawing)
    }
}
