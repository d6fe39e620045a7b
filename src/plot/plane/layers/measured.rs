//! The histogram of many samples as colour, or its difference from what is expected.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::{
        bins::{self, COLUMNS, Histogram, MARGINAL_ROW, ROWS},
        predicted::predict,
    },
    law::ModelLaw,
    plot::{
        Drawing, Frame, Rect,
        axes::colour_bar::ColourBar,
        drawing::palette::ColourMap,
        plane::{
            ellipse::{self, Shape},
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Measured {
    law: ModelLaw,
    histogram: Histogram,
    #[tsify(optional)]
    minus: Option<Baseline>,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Baseline {
    Law,
    /// The estimate for this N. Where there is none, the law stands in, and the bar says so.
    Estimate(usize),
}

impl Layer for Measured {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let &Self { ref law, ref histogram, minus } = self;
        let predicted = match minus {
            Some(Baseline::Estimate(n)) => predict(law, n).ok(),
            _ => None,
        };
        let support = law.support();
        let on_band = Shape::of(&support, frame) != Shape::Ellipse;
        let expected = law.bulk().shares();
        let density =
            |shares: &[f64], slot: usize| shares[slot] / bins::measure(&support, slot / COLUMNS);
        // The colours use the law's scale, so that the law and the measurement can be compared.
        let peak = if on_band {
            (MARGINAL_ROW * COLUMNS..expected.len())
                .map(|slot| density(&expected, slot))
                .fold(0.0, f64::max)
        } else {
            law.bulk().peak_density()
        };
        let map = if minus.is_some() {
            ColourMap::diverging(0.0, peak / 2.0)
        } else {
            ColourMap::viridis(0.0, peak)
        };
        let baseline = predicted.as_ref().map_or(&expected[..], |predicted| &predicted.shares);
        let paper = drawing.palette.paper.pixel();
        let colour = |slot: usize| {
            let blank = histogram.share[slot] == 0.0 && expected[slot] == 0.0;
            if blank {
                paper
            } else {
                map.pixel(
                    density(&histogram.share, slot)
                        - if minus.is_some() { density(baseline, slot) } else { 0.0 },
                )
            }
        };
        let colours: Vec<_> = (0..expected.len()).map(colour).collect();

        if on_band {
            ellipse::fill_band(drawing, frame, &support, |x| {
                bins::column_of(x).map_or(paper, |column| colours[MARGINAL_ROW * COLUMNS + column])
            });
        } else {
            let (x, y) = (bins::WIDTH * COLUMNS as f64 / 2.0, bins::HEIGHT * ROWS as f64 / 2.0);
            let bounds = Rect::around(
                [(x, y), (x, -y), (-x, y), (-x, -y)]
                    .map(|(x, y)| frame.point_of(support.point(x, y))),
            );
            let to_disc = ellipse::disc_coordinates(frame, &support);
            let shade = |point, paper| {
                let (x, y) = to_disc(point);
                bins::column_of(x)
                    .zip(bins::row_of(y))
                    .map_or(paper, |(column, row)| colours[row * COLUMNS + column])
            };
            let raster = bounds.overlap(&frame.rect).and_then(|rect| drawing.blank_raster(rect));
            drawing.raster(raster.map(|raster| raster.shaded(shade)));
        }
        let (title, short_title) = match (minus.is_some(), on_band) {
            (true, _) if predicted.is_some() => ("measured 𝜌 − estimate", "Δ𝜌"),
            (true, _) => ("measured 𝜌 − law", "Δ𝜌"),
            (false, false) => ("measured density 𝜌", "counted 𝜌"),
            (false, true) => ("measured 𝜌 along the segment", "counted 𝜌"),
        };
        Some(ColourBar { saturates: true, ..ColourBar::new(title, short_title, map) })
    }
}
