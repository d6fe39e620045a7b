//! |G₁₁| across the edge: 0 for the trivial solution outside, and not for the other one inside.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest},
    cuts::along_title,
};
use crate::{
    law::ModelLaw,
    plot::{
        Align, Drawing, Frame, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::brief,
    },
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
        let [smoothed, limit] = [self.eta, 0.0].map(|eta| {
            let mut curve = diagonal_across_edge(&self.law.params, eta);
            curve.retain(|point| point.1.is_finite());
            curve
        });
        let (soft, sharp) =
            (Stroke::solid(palette.series[0], 2.0), Stroke::dashed(palette.ink, 1.3));
        let keys = [
            Key::new(Symbol::Line(soft), format!("𝜂 = {}", brief(self.eta))),
            Key::new(Symbol::Line(sharp), "𝜂 → 0"),
        ];
        let top = 1.45 * highest(smoothed.iter().chain(&limit));
        let end = smoothed.last().map_or(1.0, |point| point.0);
        let chart = Chart::begin(drawing, &keys, (along_title(&support), (0.0, end)), |ticks| {
            Axis::linear("diagonal |𝐺₁₁|", (-0.03 * top, top), ticks)
        });
        let (rect, edge) = (chart.frame.rect, chart.at((support.semi_major, 0.0)).0);
        drawing.line([(edge, rect.top), (edge, rect.bottom)], Stroke::solid(palette.rule, 1.0));
        let regions = [
            ((rect.left + edge) / 2.0, ["inside:", "non-trivial solution"]),
            ((edge + rect.right) / 2.0, ["outside:", "trivial, 𝐺₁₁ = 0"]),
        ];
        for (x, lines) in regions {
            for (line, drop) in lines.into_iter().zip([11.0, 26.0]) {
                drawing.label(line, (x, rect.top + drop), Align::Centre, palette.muted);
            }
        }
        chart.curve(drawing, limit, sharp);
        chart.curve(drawing, smoothed, soft);
        chart.finish(drawing)
    }
}
