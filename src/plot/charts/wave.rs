//! Charts of a graph with one driven ("shaken") node: the peaks of a small graph's response, and
//! the power on the tree.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    style::faint_rule,
};
use crate::{
    error::Error,
    law::wave::{FARTHEST, Wave},
    matrix::small::SmallMatrix,
    plot::{Dot, Drawing, Frame, Stroke, axes::legend::Key, drawing::text::format_number},
    solve::response::Response,
};

/// The decades shown above and below the shaken node's power. They are fixed, so that slopes can be compared.
const DECADES: f64 = 3.4;
/// The top of the chart, for a matrix whose largest entry is 1.
const MAX_RESPONSE: f64 = 15.0;

pub(in crate::plot) fn draw_power(wave: &Wave, drawing: &mut Drawing) -> Result<Frame, Error> {
    let (powers, palette) = (wave.log_powers()?, drawing.palette);
    // In a thin ellipse the growth differs from 1 only in its later digits.
    let (growth, fate) = (wave.growth(), wave.fate());
    let factor = match format_number(growth) {
        one if one == "1" && fate != "levels off" => {
            format!("{growth:.*}", (1.0 - (growth - 1.0).abs().log10()) as usize)
        }
        digits => digits,
    };
    let verdict = format!("It {fate}: × {factor} a step");
    let x = Scale::linear("steps from the shaken node", (-0.4, FARTHEST as f64 + 0.4));
    let y = Scale::logarithmic("power Σ|𝑥|²", (-DECADES, DECADES));
    let points = || (0..).zip(&powers).map(|(step, power)| (f64::from(step), power - powers[0]));

    let mut chart = Chart::new(drawing, &[Key::text(verdict)], x, y);
    chart.rule_y(0.0, faint_rule(chart.drawing));
    chart.line(points(), Stroke::solid(palette.accent, 1.6));
    chart.dots(points(), Dot::rimmed(4.0, palette.accent, palette.paper));
    Ok(chart.finish())
}

/// The norm of the response along the horizontal line through λ.
#[derive(Deserialize, Tsify)]
pub(crate) struct Peaks {
    matrix: SmallMatrix,
    at: Complex64,
}

impl Peaks {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (response, palette) = (Response::of(&self.matrix), drawing.palette);
        let max_x = (3.0 * response.unit).max(1.05 * self.at.re.abs());
        let size = |re: f64| response.size_at(Complex64::new(re, self.at.im));
        let stroke = Stroke::solid(palette.series[0], 2.0);
        let keys = [Key::line(stroke, format!("along Im 𝜆 = {}", format_number(self.at.im)))];
        let top = MAX_RESPONSE / response.unit;
        let x = Scale::linear("real part Re 𝜆", (-max_x, max_x));
        let y = Scale::linear("answer |𝐺|", (0.0, top));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.function(500, size, stroke);
        let marker = chart.at((self.at.re, size(self.at.re).min(top)));
        let frame = chart.finish();
        drawing.dots([marker], Dot::ring(6.0, Stroke::solid(palette.accent, 2.2)));
        frame
    }
}
