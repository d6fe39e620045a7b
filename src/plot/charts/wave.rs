//! Charts of a shaken graph: the peaks of a small one's answer, and the power on the tree.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::chart::{Chart, tabulate};
use crate::{
    error::Error,
    law::wave::{FARTHEST, Wave},
    matrix::small::SmallMatrix,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::brief,
    },
    solve::response::Response,
};

/// Decades up and down from the shaken node's power. It never changes, so that a slope is seen to.
const DECADES: f64 = 3.4;
/// The highest answer that is charted, against the largest weight.
const HIGHEST: f64 = 15.0;

pub(in crate::plot) fn draw_power(wave: &Wave, drawing: &mut Drawing) -> Result<Frame, Error> {
    let (powers, palette) = (wave.log_powers()?, drawing.palette);
    // In a thin ellipse the growth differs from 1 only in its later digits.
    let (growth, fate) = (wave.growth(), wave.fate());
    let factor = match brief(growth) {
        one if one == "1" && fate != "levels off" => {
            format!("{growth:.*}", (1.0 - (growth - 1.0).abs().log10()) as usize)
        }
        digits => digits,
    };
    let verdict = format!("It {fate}: × {factor} a step");
    let x = ("steps from the shaken node", (-0.4, FARTHEST as f64 + 0.4));
    let chart = Chart::begin(drawing, &[Key::new(Symbol::Blank, verdict)], x, |ticks| {
        Axis::logarithmic("power Σ|𝑥|²", (-DECADES, DECADES), ticks)
    });
    chart.curve(drawing, [(x.1.0, 0.0), (x.1.1, 0.0)], Stroke::solid(palette.rule.faded(0.6), 1.0));
    let points: Vec<_> =
        (0..).zip(&powers).map(|(step, power)| (f64::from(step), power - powers[0])).collect();
    chart.curve(drawing, points.iter().copied(), Stroke::solid(palette.accent, 1.6));
    let dots = points.into_iter().map(|point| chart.at(point));
    drawing.dots(dots, Dot::rimmed(4.0, palette.accent, palette.paper));
    Ok(chart.finish(drawing))
}

/// The size of the answer along the level line through λ.
#[derive(Deserialize, Tsify)]
pub(crate) struct Peaks {
    matrix: SmallMatrix,
    at: Complex64,
}

impl Peaks {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (response, palette) = (Response::of(&self.matrix), drawing.palette);
        let reach = (3.0 * response.unit).max(1.05 * self.at.re.abs());
        let size = |re: f64| response.size_at(Complex64::new(re, self.at.im));
        let stroke = Stroke::solid(palette.series[0], 2.0);
        let keys = [Key::new(Symbol::Line(stroke), format!("along Im 𝜆 = {}", brief(self.at.im)))];
        let top = HIGHEST / response.unit;
        let chart = Chart::begin(drawing, &keys, ("real part Re 𝜆", (-reach, reach)), |ticks| {
            Axis::linear("answer |𝐺|", (0.0, top), ticks)
        });
        chart.curve(drawing, tabulate((-reach, reach), 500, size), stroke);
        let marker = chart.at((self.at.re, size(self.at.re).min(top)));
        let frame = chart.finish(drawing);
        drawing.dots([marker], Dot::ring(6.0, Stroke::solid(palette.accent, 2.2)));
        frame
    }
}
