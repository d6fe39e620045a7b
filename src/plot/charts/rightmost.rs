//! The histogram of the rightmost eigenvalue, with the law's edge, our estimate and the damping.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::Bins,
};
use crate::{
    law::ModelLaw,
    packed::Packed,
    plot::{Drawing, Frame, Stroke, axes::legend::Key},
    solve::{
        Verdict,
        statistics::rightmost::{estimated_median, verdict_on},
    },
};

const BINS: usize = 30;
/// The least padding on each side, in semi-major axes, with samples and before any has come.
const MIN_PADDING: f64 = 0.01;
const EMPTY_PADDING: f64 = 0.1;

#[derive(Deserialize, Tsify)]
pub(crate) struct RightmostChart {
    law: ModelLaw,
    n: usize,
    damping: f64,
    /// The rightmost eigenvalue of each sample, apart from the outlier.
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

impl RightmostChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let palette = drawing.palette;
        let edge = self.law.support().extent().0;
        let median = estimated_median(&self.law, self.n);
        let values = self.values.as_deref().unwrap_or_default();
        let real_parts = || values.iter().map(|value| value.re);
        let (bins, end) = self.bins(real_parts().chain(median), edge, values.is_empty());

        let is_damped = |re: f64| verdict_on(&self.law, re, self.damping) == Verdict::Stable;
        let totals = bins.counts(real_parts());
        let stable = bins.counts(real_parts().filter(|&re| is_damped(re)));
        // While the outlier is not damped, no sample is stable, so none may be shown as stable.
        let (name, stable_fill) = match is_damped(self.law.outlier().re) {
            true => ("stable", palette.series[2].faded(0.6)),
            false => ("stable but for the outlier", palette.muted.faded(0.45)),
        };
        let name = match values.len() {
            0 => name.into(),
            count => format!("{name}: {} of {count}", stable.iter().sum::<f64>()),
        };
        let unstable_fill = palette.accent.faded(0.6);
        let edge_stroke = Stroke::solid(palette.ink, 2.0);
        let median_stroke = Stroke { colour: palette.series[0], ..drawing.series_stroke(2, 2.5) };
        let damping_stroke = Stroke::dashed(palette.accent, 1.5);

        let mut keys = vec![
            Key::patch(stable_fill, name),
            Key::patch(unstable_fill, "not stable"),
            Key::line(edge_stroke, "the law’s edge"),
        ];
        keys.extend(median.map(|_| Key::line(median_stroke, "our estimate of the median")));
        let x = Scale::linear("Re 𝜆 of the rightmost eigenvalue, outlier aside", (bins.start, end));
        let y = Scale::integer("samples", (0.0, 1.25 * totals.iter().copied().fold(4.0, f64::max)));

        let mut chart = Chart::new(drawing, &keys, x, y);
        // The bars are stacked, since the bin that holds the damping has samples of both kinds.
        chart.bars(&bins, stable.iter().map(|&count| (0.0, count)), stable_fill);
        chart.bars(&bins, stable.into_iter().zip(totals), unstable_fill);
        chart.rule_x(edge, edge_stroke);
        if let Some(median) = median {
            chart.rule_x(median, median_stroke);
        }
        if (bins.start..=end).contains(&self.damping) {
            chart.rule_x(self.damping, damping_stroke);
        }
        self.label_damping(&mut chart);
        chart.finish()
    }

    /// Returns bins that cover `shown` and the edge with some padding, and where the last one ends.
    fn bins(&self, shown: impl Iterator<Item = f64>, edge: f64, is_empty: bool) -> (Bins, f64) {
        let (least, most) =
            shown.fold((edge, edge), |(least, most), x| (least.min(x), most.max(x)));
        let min_padding = if is_empty { EMPTY_PADDING } else { MIN_PADDING };
        let padding = (0.1 * (most - least)).max(self.law.support().semi_major * min_padding);
        let width = (most - least + 2.0 * padding) / BINS as f64;
        (Bins { start: least - padding, width, count: BINS }, most + padding)
    }

    fn label_damping(&self, chart: &mut Chart) {
        let rect = chart.frame.rect;
        let (x, _) = chart.at((self.damping, 0.0));
        let name = if x < rect.left {
            "← damping 𝑟"
        } else if x > rect.right {
            "damping 𝑟 →"
        } else {
            "damping 𝑟"
        };
        chart.drawing.tag(name, (x, rect.top + 13.0), rect, chart.drawing.palette.accent);
    }
}
