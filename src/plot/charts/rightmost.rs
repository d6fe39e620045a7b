//! The histogram of the rightmost eigenvalue, with the law's edge, our estimate and the damping.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::chart::Chart;
use crate::{
    law::ModelLaw,
    packed::Packed,
    plot::{
        Drawing, Frame, Rect, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
    },
    solve::{
        Verdict,
        statistics::rightmost::{estimated_median, verdict_on},
    },
};

const BINS: usize = 30;
/// Against the semi-major axis: the range before any sample is in, and the least that is ever shown.
const RANGES: (f64, f64) = (0.1, 0.01);

#[derive(Deserialize, Tsify)]
pub(crate) struct RightmostChart {
    law: ModelLaw,
    n: usize,
    damping: f64,
    /// One eigenvalue of each sample.
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

impl RightmostChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let (palette, support) = (drawing.palette, self.law.support());
        let (edge, median) = (support.extent().0, estimated_median(&self.law, self.n));
        let parts: Vec<f64> =
            self.values.iter().flat_map(|values| values.iter().map(|value| value.re)).collect();
        let marked = || parts.iter().copied().chain([edge]).chain(median);
        let (least, most) = (marked().fold(edge, f64::min), marked().fold(edge, f64::max));
        let room = support.semi_major * if parts.is_empty() { RANGES.0 } else { RANGES.1 };
        let margin = (0.1 * (most - least)).max(room);
        let (low, width) = (least - margin, (most - least + 2.0 * margin) / BINS as f64);

        let is_damped = |part| verdict_on(&self.law, part, self.damping) == Verdict::Stable;
        // A bin that the damping cuts has a part of each colour.
        let mut counts = [[0.0; 2]; BINS];
        for part in &parts {
            let bin = (((part - low) / width) as usize).min(BINS - 1);
            counts[bin][usize::from(!is_damped(*part))] += 1.0;
        }
        let top = 1.25 * counts.iter().map(|[left, right]| left + right).fold(4.0, f64::max);
        let dotted = Stroke { colour: palette.series[0], ..drawing.series_stroke(2, 2.5) };
        let lines = [Stroke::solid(palette.ink, 2.0), dotted];
        // While the outlier is not damped, no sample is stable, and none may look it.
        let (name, colour) = match is_damped(self.law.outlier().re) {
            true => ("stable", palette.series[2].faded(0.6)),
            false => ("stable but for the outlier", palette.muted.faded(0.45)),
        };
        let stable: f64 = counts.iter().map(|[left, _]| left).sum();
        let share = format!(": {stable} of {}", parts.len());
        let mut keys = vec![
            Key::new(
                Symbol::Patch(colour),
                format!("{name}{}", if parts.is_empty() { "" } else { &share }),
            ),
            Key::new(Symbol::Patch(palette.accent.faded(0.6)), "not stable"),
            Key::new(Symbol::Line(lines[0]), "the law’s edge"),
        ];
        keys.extend(median.map(|_| Key::new(Symbol::Line(lines[1]), "our estimate of the median")));
        let x = ("Re 𝜆 of the rightmost eigenvalue, outlier aside", (low, most + margin));
        let chart =
            Chart::begin(drawing, &keys, x, |ticks| Axis::counting("samples", (0.0, top), ticks));

        let bar = |bin: usize, from: f64, to: f64| {
            let left = low + width * bin as f64;
            Rect::around([
                chart.at((left + 0.06 * width, from)),
                chart.at((left + 0.94 * width, to)),
            ])
            .outline()
        };
        let bins = || counts.iter().enumerate();
        let stable = bins().map(|(bin, &[left, _])| bar(bin, 0.0, left));
        let unstable = bins().map(|(bin, &[left, right])| bar(bin, left, left + right));
        drawing.polygons(stable.collect(), colour, None);
        drawing.polygons(unstable.collect(), palette.accent.faded(0.6), None);
        let threshold = (Some(self.damping), Stroke::dashed(palette.accent, 1.5));
        for (x, stroke) in [(Some(edge), lines[0]), (median, lines[1]), threshold] {
            if let Some(x) = x.filter(|x| (low..=most + margin).contains(x)) {
                chart.curve(drawing, [(x, 0.0), (x, top)], stroke);
            }
        }
        let (rect, x) = (chart.frame.rect, chart.at((self.damping, 0.0)).0);
        let name = if x < rect.left {
            "← damping 𝑟"
        } else if x > rect.right {
            "damping 𝑟 →"
        } else {
            "damping 𝑟"
        };
        drawing.tag(name, (x, rect.top + 13.0), rect, palette.accent);
        chart.finish(drawing)
    }
}
