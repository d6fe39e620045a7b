//! The density along a line through the ellipse, or summed across it: law against measurement.

use std::f64::consts::PI;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    Dot, Drawing, Frame, Point, Stroke,
    axis::Axis,
    chart::{Chart, highest, tabulate},
    legend::{Key, Symbol},
    text::brief,
};
use crate::{
    error::Error,
    grids::bins::{self, COLUMNS, CUT_NAMES, Histogram, MARGINAL_ROW, row_of_cut},
    law::{Bulk, Limit, Model},
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Cut {
    model: Model,
    /// Where the cuts lie, in semi-minor axes. They share one scale.
    cuts: [f64; 3],
    /// Which of them to draw; none for the marginal.
    #[tsify(optional)]
    which: Option<usize>,
    limits: Vec<Limit>,
    #[tsify(optional)]
    measured: Option<Histogram>,
}

pub(crate) fn limit_key(drawing: &Drawing, limit: Limit) -> (Stroke, &'static str) {
    let (series, dash, name) = match limit {
        Limit::Oriented => (1, 1, "oriented"),
        Limit::Symmetric => (3, 3, "Kesten–McKay"),
        Limit::Dense => (4, 2, "Girko"),
    };
    (
        Stroke { colour: drawing.palette.series[series], width: 1.6, dash: Stroke::DASHES[dash] },
        name,
    )
}

impl Cut {
    pub(super) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let law = self.model.law()?;
        let support = law.support();
        let rows = self.cuts.map(row_of_cut);
        let row = self.which.map_or(MARGINAL_ROW, |which| rows[which % 3]);
        let height = bins::row_centre(row) * support.semi_minor;
        let (law_stroke, dot) =
            (Stroke::solid(drawing.palette.ink, 1.5), Dot::plain(1.9, drawing.palette.series[0]));
        let law_key = Key::new(Symbol::Line(law_stroke), "law");
        let mut keys = match self.which {
            Some(which) => vec![
                Key::new(
                    Symbol::Blank,
                    format!("({}) y = {}", CUT_NAMES[which % 3], brief(height)),
                ),
                law_key,
                Key::new(Symbol::Dot(dot), "samples"),
            ],
            // Kesten–McKay's key takes the room for that of the samples, unless the chart is wide.
            None if drawing.sheet.width < 340.0 => {
                vec![Key::new(Symbol::Blank, "marginal"), law_key]
            }
            None => vec![
                Key::new(Symbol::Blank, "marginal"),
                law_key,
                Key::new(Symbol::Dot(dot), "samples"),
            ],
        };

        if !self.limits.is_empty() {
            keys.push(Key::new(Symbol::Break, ""));
        }

        let mut reach = support.semi_major * bins::WIDTH * COLUMNS as f64 / 2.0;
        let mut overlays = Vec::new();
        for limit in [Limit::Oriented, Limit::Symmetric, Limit::Dense] {
            let bulk = law.limit(limit);
            let always = self.which.is_none() && limit == Limit::Symmetric;
            if (always || self.limits.contains(&limit))
                && (self.which.is_none() || bulk.support.semi_minor > 0.0)
            {
                let (stroke, name) = limit_key(drawing, limit);
                keys.push(Key::new(Symbol::Line(stroke), name));
                reach = reach.max(1.06 * bulk.support.semi_major);
                overlays.push((
                    if self.which.is_some() {
                        cut_curve(&bulk, height)
                    } else {
                        marginal_curve(&bulk)
                    },
                    stroke,
                ));
            }
        }

        let on_one_scale = if self.which.is_some() { &rows[..] } else { &[MARGINAL_ROW] };
        let tallest = |&row: &usize| {
            highest(&binned(law.bulk(), row, &law.bulk().row_shares(row)))
                .max(highest(&self.measured_points(law.bulk(), row).0))
        };
        let top = on_one_scale
            .iter()
            .map(tallest)
            .fold(highest(overlays.iter().flat_map(|overlay| &overlay.0)), f64::max);
        let y_title = if self.which.is_some() { "density ρ" } else { "ρ summed across" };
        let chart =
            Chart::begin(drawing, &keys, ("x, along the major axis", (-reach, reach)), |ticks| {
                Axis::linear(y_title, (0.0, 1.15 * top), ticks)
            });

        for (curve, stroke) in overlays {
            chart.curve(drawing, curve, stroke);
        }
        chart.curve(drawing, binned(law.bulk(), row, &law.bulk().row_shares(row)), law_stroke);
        let (points, errors) = self.measured_points(law.bulk(), row);
        let bars = points
            .iter()
            .zip(&errors)
            .map(|(&(x, y), &(_, error))| vec![chart.at((x, y - error)), chart.at((x, y + error))]);
        drawing.lines(bars.collect(), Stroke::solid(drawing.palette.series[0], 1.0));
        drawing.dots(points.iter().map(|&point| chart.at(point)), dot);
        Ok(chart.finish(drawing))
    }

    /// The measured densities of a row, and their errors.
    fn measured_points(&self, bulk: &Bulk, row: usize) -> (Vec<Point>, Vec<Point>) {
        let of_row = |slots: &[f64]| binned(bulk, row, &slots[row * COLUMNS..][..COLUMNS]);
        self.measured
            .as_ref()
            .map(|histogram| (of_row(&histogram.share), of_row(&histogram.error)))
            .unwrap_or_default()
    }
}

/// A row's shares as densities at the centres of its bins.
fn binned(bulk: &Bulk, row: usize, shares: &[f64]) -> Vec<Point> {
    let measure = bins::measure(&bulk.support, row);
    shares
        .iter()
        .enumerate()
        .map(|(column, share)| {
            (bins::column_centre(column) * bulk.support.semi_major, share / measure)
        })
        .collect()
}

fn marginal_curve(bulk: &Bulk) -> Vec<Point> {
    // Evenly in the angle, which gathers points at the steep ends.
    let ends = tabulate((0.0, PI), 120, |angle| -angle.cos() * bulk.support.semi_major);
    ends.into_iter().map(|(_, x)| (x, bulk.marginal(x))).collect()
}

pub(super) fn cut_curve(bulk: &Bulk, height: f64) -> Vec<Point> {
    let support = bulk.support;
    let end = support.semi_major
        * (1.0 - (height / support.semi_minor).powi(2)).max(0.0).sqrt()
        * (1.0 - 1e-9);
    let inside = tabulate((-end, end), 60, |x| {
        bulk.density(Complex64::new(x, height) * Complex64::cis(support.angle))
    });
    [vec![(-end, 0.0)], inside, vec![(end, 0.0)]].concat()
}
