//! The flux through a loop divided by its area, which tends to the density as the loop shrinks.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::max_y,
    style::law_stroke,
};
use crate::{
    law::{ModelLaw, field::Loop},
    plot::{Dot, Drawing, Frame, Point, Stroke, axes::legend::Key},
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
        let present = point(self.around);
        let density = law.density(self.around.centre);

        let density_stroke = Stroke::dashed(law_stroke(drawing).colour, 2.0);
        let marker = Dot::rimmed(5.0, palette.accent, palette.paper);
        let mut keys = vec![Key::dot(marker, "your loop")];
        keys.extend(
            density.is_finite().then(|| Key::line(density_stroke, "the law’s 𝜌 at its centre")),
        );
        let radii = (curve[0].0.min(present.0), curve[curve.len() - 1].0.max(present.0));
        // Scaling by the law's peak keeps the axis still while the loop is dragged.
        let peak = Some(law.bulk().peak_density()).filter(|peak| peak.is_finite());
        let top = 1.1 * peak.unwrap_or_else(|| max_y(curve.iter().copied()));
        let x = Scale::logarithmic("radius of the loop", radii);
        let y = Scale::linear("flux ÷ area", (-0.03 * top, top));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.line(curve, Stroke::solid(palette.ink, 1.8));
        if density.is_finite() {
            chart.rule_y(density, density_stroke);
        }
        chart.dots([present], marker);
        chart.finish()
    }
}
