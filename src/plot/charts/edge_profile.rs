//! Any matrix's density from the centre to its edge, beside the laws of the pinned lattices.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::{Curve, Measurement, max_y},
    profile::radial_profile,
    style::law_stroke,
};
use crate::{
    law::ModelLaw,
    plot::{Dot, Drawing, Frame, Stroke, axes::legend::Key, series::Series},
    solve::edge::profile::{Profile, REACH},
};

/// Eigenvalues at the centre make a peak in the smoothed density. Within this radius it may run off the chart.
const CENTRAL_PEAK_RADIUS: f64 = 0.15;

#[derive(Deserialize, Tsify)]
pub(crate) struct EdgeProfileChart {
    profile: Profile,
    pins: Vec<(ModelLaw, Series)>,
}

impl EdgeProfileChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let Profile { rings, at_centre, curve } = &self.profile;
        let cavity = Curve::new("cavity method", curve.to_vec(), law_stroke(drawing));
        let measured: Vec<_> = rings
            .iter()
            .map(|ring| Measurement { x: ring.radius, y: ring.density, error: ring.error })
            .collect();
        // A segment has no area, and so no radial profile.
        let pins: Vec<_> = (self.pins.iter().filter(|(law, _)| law.support().semi_minor > 0.0))
            .map(|(law, series)| {
                Curve::new(&series.label, radial_profile(law.bulk()), series.stroke(drawing))
            })
            .collect();

        let palette = drawing.palette;
        let dot = Dot::plain(2.8, palette.ink);
        let mut keys = Vec::new();
        keys.extend((!curve.is_empty()).then(|| cavity.key()));
        if !rings.is_empty() {
            let percent = (100.0 * at_centre).round();
            let name = match percent {
                0.0 => "eigenvalues".into(),
                _ => format!("eigenvalues ({percent} % more lie at 0)"),
            };
            keys.push(Key::dot(dot, name));
        }
        keys.extend(pins.iter().map(Curve::key));
        let fitted = (cavity.iter().filter(|point| point.0 > CENTRAL_PEAK_RADIUS))
            .chain(pins.iter().flat_map(Curve::iter))
            .chain(measured.iter().map(Measurement::point));
        let top = Some(1.25 * max_y(fitted)).filter(|top| top.is_normal()).unwrap_or(1.0);
        let x = Scale::linear("from the centre (0) to the edge (1)", (0.0, REACH));
        let y = Scale::linear("density 𝜌", (0.0, top));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.rule_x(1.0, Stroke::solid(palette.rule, 1.0));
        chart.curves(pins.iter().chain([&cavity]));
        chart.measurements(&measured, Stroke::solid(palette.ink, 1.0), dot);
        chart.finish()
    }
}
