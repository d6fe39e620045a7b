//! |G₁₁| across the edge. It is 0 for the trivial solution outside, and positive inside.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::{Curve, max_y},
    style::major_axis_title,
};
use crate::{
    law::ModelLaw,
    plot::{Align, Drawing, Frame, Stroke, drawing::text::format_number},
    solve::cavity::lattice::diagonal_across_edge,
};

#[derive(Deserialize, Tsify)]
pub(crate) struct DiagonalChart {
    law: ModelLaw,
    eta: f64,
}

impl DiagonalChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (palette, support) = (drawing.palette, self.law.support());
        let curve = |eta: f64, name: &str, stroke: Stroke| {
            let mut points = diagonal_across_edge(&self.law.params, eta);
            points.retain(|point| point.1.is_finite());
            Curve::new(name, points, stroke)
        };
        let name = format!("𝜂 = {}", format_number(self.eta));
        let smoothed = curve(self.eta, &name, Stroke::solid(palette.series[0], 2.0));
        let limit = curve(0.0, "𝜂 → 0", Stroke::dashed(palette.ink, 1.3));
        let top = 1.45 * max_y(smoothed.iter().chain(limit.iter()));
        let max_x = smoothed.points.last().map_or(1.0, |point| point.0);
        let x = Scale::linear(major_axis_title(&support), (0.0, max_x));
        let y = Scale::linear("diagonal |𝐺₁₁|", (-0.03 * top, top));

        let mut chart = Chart::new(drawing, &[smoothed.key(), limit.key()], x, y);
        let (rect, edge) = (chart.frame.rect, chart.at((support.semi_major, 0.0)).0);
        chart
            .drawing
            .line([(edge, rect.top), (edge, rect.bottom)], Stroke::solid(palette.rule, 1.0));
        let regions = [
            ((rect.left + edge) / 2.0, ["inside:", "non-trivial solution"]),
            ((edge + rect.right) / 2.0, ["outside:", "trivial, 𝐺₁₁ = 0"]),
        ];
        for (x, lines) in regions {
            for (line, drop) in lines.into_iter().zip([11.0, 26.0]) {
                chart.drawing.label(line, (x, rect.top + drop), Align::Centre, palette.muted);
            }
        }
        chart.curves([&limit, &smoothed]);
        chart.finish()
    }
}
