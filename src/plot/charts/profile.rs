//! The density from the centre to the rim, averaged round the ellipse: the law against samples.

use serde::Deserialize;
use tsify::Tsify;

use super::chart::{Chart, highest, tabulate};
use crate::{
    grids::{
        bins::Histogram,
        rings::{mean_density, radius_of, ring_area},
    },
    law::ModelLaw,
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
    #[tsify(optional)]
    rings: Option<Histogram>,
}

pub(super) fn law_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.series[2], 2.0)
}

impl ProfileChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (palette, area) = (drawing.palette, ring_area(&self.law.support()));
        let mut law = tabulate((0.0, 1.0), 50, |radius| mean_density(self.law.bulk(), radius));
        law.push((1.0, 0.0));
        let measured: Vec<(Point, f64)> = (self.rings.iter())
            .flat_map(|Histogram { share, error }| share.iter().zip(error.iter()).enumerate())
            .map(|(ring, (share, error))| ((radius_of(ring), share / area), error / area))
            .collect();
        let (stroke, dot) = (law_stroke(drawing), Dot::plain(2.8, palette.ink));
        let mut keys = vec![Key::new(Symbol::Line(stroke), "the law")];
        keys.extend(self.rings.as_ref().map(|_| Key::new(Symbol::Dot(dot), "samples")));
        let top = 1.15 * highest(law.iter().chain(measured.iter().map(|(point, _)| point)));
        let x = ("from the centre (0) to the rim (1)", (0.0, REACH));
        let chart =
            Chart::begin(drawing, &keys, x, |ticks| Axis::linear("density", (0.0, top), ticks));

        let under = law.iter().copied().chain([(0.0, 0.0)]).map(|point| chart.at(point)).collect();
        drawing.polygons(vec![under], stroke.colour.faded(0.12), None);
        chart.curve(drawing, law, stroke);
        chart.measurements(drawing, &measured, Stroke::solid(palette.ink, 1.0), dot);
        chart.finish(drawing)
    }
}
