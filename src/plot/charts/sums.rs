//! The k terms of a row as arrows, head to tail. Aligned they add up to the outlier, and at random
//! they reach about the rim.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    error::Error,
    matrix::random::Random,
    plot::{
        Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, draw_legend},
        drawing::{arrow::head_to_tail, curve::trace_loop, geometry::offset, text::format_number},
    },
};

const MAX_TERMS: u32 = 100;
/// The number of random sums among which a typical one is sought.
const CANDIDATES: u32 = 150;
const FAINT_SUMS: usize = 5;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Sums {
    k: u32,
    seed: u32,
    /// The scale stays the same up to this many terms, so that both sums are seen to grow.
    min_terms: u32,
}

impl Sums {
    fn random_sum(&self, index: u32) -> Vec<Complex64> {
        let mut random = Random::new(self.seed, index);
        head_to_tail((0..self.k).map(|_| Complex64::cis(TAU * random.uniform())))
    }

    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        if self.k > MAX_TERMS {
            let allowed = format!("at most {MAX_TERMS} for the arrows to be drawn");
            return Err(Error::out_of_range("k", self.k.into(), allowed));
        }
        let (palette, k) = (drawing.palette, f64::from(self.k));
        let [aligned, random] =
            [palette.accent, palette.series[0]].map(|colour| Stroke::solid(colour, 1.6));
        let circle = Stroke::solid(palette.ink, 1.4);
        let faint = Stroke::solid(random.colour.faded(0.3), 1.0);
        let keys = [
            Key::text("One-way links:"),
            Key::line(aligned, format!("{k} terms aligned")),
            Key::line(random, format!("{k} at random")),
        ];
        let top = draw_legend(drawing, &keys);
        let rect = Rect { top, ..drawing.sheet.rect() }.grown(-6.0);

        // The aligned sum runs along the longer side.
        let is_tall = rect.height() > rect.width();
        let longest = k.max(self.min_terms.into());
        let random_radius = 1.45 * longest.sqrt();
        let (long, short) = (rect.width().max(rect.height()), rect.width().min(rect.height()));
        let zoom =
            (long / (random_radius + longest + 0.5)).min(short / (2.0 * random_radius)).max(0.1);
        let direction = if is_tall { Complex64::I } else { Complex64::ONE };
        let origin =
            offset(rect.centre(), -direction * zoom * (longest + 0.5 - random_radius) / 2.0);
        let at = |sum: Complex64| offset(origin, sum * zoom);
        let placed = |sums: Vec<Complex64>| -> Vec<Point> { sums.into_iter().map(at).collect() };

        let sums: Vec<_> = (0..CANDIDATES).map(|index| self.random_sum(index)).collect();
        for other in &sums[..FAINT_SUMS] {
            drawing.arrow_chain(&placed(other.clone()), faint);
        }
        drawing
            .lines(trace_loop(rect, &|angle| at(Complex64::from_polar(k.sqrt(), angle))), circle);
        drawing.arrow_chain(&placed(head_to_tail((0..self.k).map(|_| direction))), aligned);
        // The highlighted sum has the typical length, and points clear of the aligned arrows.
        let typical = -direction * Complex64::I * k.sqrt();
        let distance = |sum: &&Vec<Complex64>| (sum[sum.len() - 1] + typical).norm();
        let shown = sums.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        drawing.arrow_chain(&placed(shown.cloned().unwrap_or_default()), random);
        drawing.dots([origin], Dot::plain(2.6, palette.ink));

        let (x, y) = at(direction * k);
        let beside = if is_tall { (x + 66.0, y + 4.0) } else { (x + 10.0, y - 16.0) };
        drawing.tag(&format!("the outlier: 𝑘 = {k}"), beside, rect, aligned.colour);
        let (x, y) = at(-Complex64::I * k.sqrt());
        let rim = format!("the rim: √𝑘 = {}", format_number(k.sqrt()));
        drawing.tag(&rim, (x, y + 12.0), rect, palette.ink);
        Ok(Frame { rect, x: (0.0, rect.width() / zoom), y: (0.0, rect.height() / zoom) })
    }
}
