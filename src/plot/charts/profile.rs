//! The density from the centre to the rim, averaged round the ellipse: the law against samples.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::{Curve, Measurement, max_y, tabulate},
    style::{draw_earlier, law_stroke, limit_style, sample_keys},
};
use crate::{
    grids::{
        bins::Histogram,
        rings::{mean_density, radius_of, ring_area},
    },
    law::{Bulk, Limit, ModelLaw},
    plot::{Dot, Drawing, Frame, Point, Stroke},
};

const MAX_RADIUS: f64 = 1.25;

#[derive(Deserialize, Tsify)]
pub(crate) struct ProfileChart {
    law: ModelLaw,
    n: usize,
    limits: Vec<Limit>,
    #[tsify(optional)]
    rings: Option<Histogram>,
    /// An earlier N, and its histogram.
    #[tsify(optional)]
    earlier: Option<(usize, Histogram)>,
}

/// Returns the mean density from the centre to the rim, where it drops to 0.
pub(super) fn radial_profile(bulk: &Bulk) -> Vec<Point> {
    let mut curve = tabulate((0.0, 1.0), 50, |radius| mean_density(bulk, radius));
    curve.push((1.0, 0.0));
    curve
}

impl ProfileChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let law = Curve::new("the law", radial_profile(self.law.bulk()), law_stroke(drawing));
        let limits: Vec<_> =
            self.limits.iter().filter_map(|&limit| self.limit_curve(drawing, limit)).collect();
        let area = ring_area(&self.law.support());
        let densities = |rings: &Histogram| Measurement::densities(rings, radius_of, area);
        let measured: Vec<_> = self.rings.iter().flat_map(densities).collect();
        let earlier: Vec<_> = self.earlier.iter().flat_map(|(_, rings)| densities(rings)).collect();

        let ink = drawing.palette.ink;
        let dot = Dot::plain(2.8, ink);
        let mut keys = vec![law.key()];
        let earlier_n = self.earlier.as_ref().map(|(n, _)| *n);
        keys.extend(sample_keys(drawing, self.rings.as_ref().map(|_| dot), self.n, earlier_n));
        keys.extend(limits.iter().map(Curve::key));
        let curves = || [&law].into_iter().chain(&limits);
        let top = 1.15
            * max_y(curves().flat_map(Curve::iter).chain(measured.iter().map(Measurement::point)));
        let x = Scale::linear("from the centre (0) to the rim (1)", (0.0, MAX_RADIUS));
        let y = Scale::linear("density 𝜌", (0.0, top));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.polygon(law.iter().chain([(0.0, 0.0)]), law.stroke.colour.faded(0.12));
        draw_earlier(&mut chart, &earlier, ink);
        chart.curves(curves());
        chart.measurements(&measured, Stroke::solid(ink, 1.0), dot);
        chart.finish()
    }

    /// Returns `None` for a segment, which has no area and so no radial profile.
    fn limit_curve(&self, drawing: &Drawing, limit: Limit) -> Option<Curve> {
        let bulk = self.law.limit(limit);
        let (stroke, name) = limit_style(drawing, limit);
        (bulk.support.semi_minor > 0.0).then(|| Curve::new(name, radial_profile(&bulk), stroke))
    }
}
