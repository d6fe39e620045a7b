//! The flux through a loop over its area, which tends to the density as the loop shrinks.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest},
    profile::law_stroke,
};
use crate::{
    law::{ModelLaw, field::Loop},
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct FluxChart {
    law: ModelLaw,
    around: Loop,
}

impl FluxChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (palette, law) = (drawing.palette, &self.law);
        let point = |around: Loop| (around.radius.log10(), law.flux(around) / around.area());
        let curve: Vec<Point> = law.loops_about(self.around.centre).map(point).collect();
        let (present, density) = (point(self.around), law.density(self.around.centre));
        let span = (curve[0].0.min(present.0), curve[curve.len() - 1].0.max(present.0));

        let (stroke, level) =
            (Stroke::solid(palette.ink, 1.8), Stroke::dashed(law_stroke(drawing).colour, 2.0));
        let marker = Dot::rimmed(5.0, palette.accent, palette.paper);
        let mut keys = vec![Key::new(Symbol::Dot(marker), "your loop")];
        keys.extend(
            density.is_finite().then(|| Key::new(Symbol::Line(level), "the law’s 𝜌 at its centre")),
        );
        // The scale of the law's colours keeps the axis still while the loop is dragged.
        let peak = Some(law.bulk().peak_density()).filter(|peak| peak.is_finite());
        let top = 1.1 * peak.unwrap_or_else(|| highest(&curve));
        let chart = Chart::with_axes(
            drawing,
            &keys,
            |ticks| Axis::logarithmic("radius of the loop", span, ticks),
            |ticks| Axis::linear("flux ÷ area", (-0.03 * top, top), ticks),
        );
        chart.curve(drawing, curve, stroke);
        if density.is_finite() {
            chart.curve(drawing, [(span.0, density), (span.1, density)], level);
        }
        drawing.dots([chart.at(present)], marker);
        chart.finish(drawing)
    }
}
