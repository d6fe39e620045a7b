//! The density from the centre to the rim, averaged round the ellipse: the law against samples.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest, sample_keys, tabulate},
    cuts::limit_key,
};
use crate::{
    grids::{
        bins::Histogram,
        rings::{mean_density, radius_of, ring_area},
    },
    law::{Bulk, Limit, ModelLaw},
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
    },
};

const REACH: f64 = 1.25;

#[derive(Deserialize, Tsify)]
pub(crate) struct ProfileChart {
    law: ModelLaw,
    n: usize,
    limits: Vec<Limit>,
    #[tsify(optional)]
    rings: Option<Histogram>,
    /// An earlier N, with what was counted there.
    #[tsify(optional)]
    earlier: Option<(usize, Histogram)>,
}

pub(in crate::plot) fn law_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.series[2], 2.0)
}

/// From the centre to its own rim, where it drops to 0.
pub(super) fn curve_of(bulk: &Bulk) -> Vec<Point> {
    let mut curve = tabulate((0.0, 1.0), 50, |radius| mean_density(bulk, radius));
    curve.push((1.0, 0.0));
    curve
}

impl ProfileChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (ink, law) = (drawing.palette.ink, curve_of(self.law.bulk()));
        let measured = self.rings.as_ref().map(|rings| self.densities(rings)).unwrap_or_default();
        let earlier = self.earlier.iter().flat_map(|(_, rings)| self.densities(rings));
        let earlier: Vec<Point> = earlier.map(|(point, _)| point).collect();
        // A segment has no area, and so no such curve.
        let limits: Vec<_> = (self.limits.iter())
            .map(|&limit| (self.law.limit(limit), limit_key(drawing, limit)))
            .filter(|(bulk, _)| bulk.support.semi_minor > 0.0)
            .map(|(bulk, key)| (curve_of(&bulk), key))
            .collect();

        let (stroke, dot) = (law_stroke(drawing), Dot::plain(2.8, ink));
        let mut keys = vec![Key::new(Symbol::Line(stroke), "the law")];
        let earlier_n = self.earlier.as_ref().map(|(n, _)| *n);
        keys.extend(sample_keys(drawing, self.rings.as_ref().map(|_| dot), self.n, earlier_n));
        keys.extend(limits.iter().map(|(_, (line, name))| Key::new(Symbol::Line(*line), *name)));
        let curves = limits.iter().flat_map(|(curve, _)| curve).chain(&law);
        let top = 1.15 * highest(curves.chain(measured.iter().map(|(point, _)| point)));
        let x = ("from the centre (0) to the rim (1)", (0.0, REACH));
        let chart =
            Chart::begin(drawing, &keys, x, |ticks| Axis::linear("density 𝜌", (0.0, top), ticks));

        let under = law.iter().copied().chain([(0.0, 0.0)]).map(|point| chart.at(point)).collect();
        drawing.polygons(vec![under], stroke.colour.faded(0.12), None);
        chart.trace(drawing, &earlier, ink);
        chart.curve(drawing, law, stroke);
        for (curve, (stroke, _)) in limits {
            chart.curve(drawing, curve, stroke);
        }
        chart.measurements(drawing, &measured, Stroke::solid(ink, 1.0), dot);
        chart.finish(drawing)
    }

    /// With their standard errors.
    fn densities(&self, Histogram { share, error }: &Histogram) -> Vec<(Point, f64)> {
        let area = ring_area(&self.law.support());
        (share.iter().zip(error.iter()).enumerate())
            .map(|(ring, (share, error))| ((radius_of(ring), share / area), error / area))
            .collect()
    }
}
