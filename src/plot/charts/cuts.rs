//! The density along three lines through the ellipse, or summed across it: law against measurement.

use std::f64::consts::PI;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest, tabulate},
    profile,
};
use crate::{
    grids::{
        bins::{self, COLUMNS, CUT_NAMES, Histogram, MARGINAL_ROW, row_of_cut},
        predicted::{Prediction, predict},
    },
    law::{Bulk, Limit, ModelLaw},
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::palette::DASHES,
    },
};

pub(crate) const BADGE_RADIUS: f64 = 7.5;
/// On a narrower sheet, three cuts with a point for every bin would only be a cloud.
const UNPOOLED_WIDTH: f64 = 600.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct CutChart {
    law: ModelLaw,
    /// For our estimate. Without it there is only the law.
    #[tsify(optional)]
    n: Option<usize>,
    /// Where the cuts lie, in semi-minor axes. With none, the marginal is drawn.
    cuts: Vec<f64>,
    limits: Vec<Limit>,
    #[tsify(optional)]
    measured: Option<Histogram>,
}

/// One row of bins, as densities.
struct Series {
    colour: Colour,
    law_stroke: Stroke,
    law: Vec<Point>,
    /// Empty where there is no estimate.
    predicted: Vec<Point>,
    /// With their standard errors.
    measured: Vec<(Point, f64)>,
}

pub(crate) fn limit_key(drawing: &Drawing, limit: Limit) -> (Stroke, &'static str) {
    let (series, dash, name) = match limit {
        Limit::Oriented => (1, 1, "oriented"),
        Limit::Symmetric => (3, 3, "Kesten–McKay"),
        Limit::Dense => (4, 2, "Girko"),
    };
    (Stroke { colour: drawing.palette.series[series], width: 1.6, dash: DASHES[dash] }, name)
}

/// A cut's letter in a ring of its colour, the same on the plane as on the chart.
pub(crate) fn draw_badge(drawing: &mut Drawing, (x, y): Point, cut: usize) {
    let palette = drawing.palette;
    drawing.dots([(x, y)], Dot::rimmed(BADGE_RADIUS, palette.paper, palette.series[cut]));
    drawing.label(CUT_NAMES[cut], (x - 0.5, y - 0.5), Align::Centre, palette.ink);
}

impl CutChart {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let palette = drawing.palette;
        let rows: Vec<_> = match self.cuts[..] {
            [] => vec![(MARGINAL_ROW, palette.ink)],
            _ => self.cuts.iter().map(|&cut| row_of_cut(cut)).zip(palette.series).collect(),
        };
        let prediction = self.n.and_then(|n| predict(&self.law, n).ok());
        let pooled = !self.cuts.is_empty() && drawing.sheet.width < UNPOOLED_WIDTH;
        let series: Vec<_> = rows
            .iter()
            .map(|&(row, colour)| self.series(drawing, row, colour, prediction.as_ref(), pooled))
            .collect();
        let limits = self.limit_curves(drawing, rows[0].0);

        let mut keys =
            vec![Key::new(Symbol::Line(self.law_stroke(drawing, palette.ink)), "the law")];
        if prediction.is_some() {
            keys.push(Key::new(Symbol::Line(estimate_stroke(palette.ink)), "our estimate"));
        }
        if self.measured.is_some() {
            keys.push(Key::new(Symbol::Dot(sample_dot(palette.ink)), "samples"));
        }
        keys.extend(limits.iter().map(|(_, stroke, name)| Key::new(Symbol::Line(*stroke), name)));

        let limit_points = || limits.iter().flat_map(|limit| &limit.0);
        let bins_end = self.law.support().semi_major * bins::WIDTH * COLUMNS as f64 / 2.0;
        let reach = limit_points().map(|point| 1.06 * point.0).fold(bins_end, f64::max);
        let top = highest(series.iter().flat_map(Series::points).chain(limit_points()));
        let y_title = if self.cuts.is_empty() { "density, summed across" } else { "density" };
        let chart = Chart::begin(drawing, &keys, ("along the ellipse", (-reach, reach)), |ticks| {
            Axis::linear(y_title, (0.0, 1.1 * top), ticks)
        });

        for (curve, stroke, _) in limits {
            chart.curve(drawing, curve, stroke);
        }
        for Series { predicted, colour, .. } in &series {
            chart.curve(drawing, predicted.iter().copied(), estimate_stroke(*colour));
        }
        series.iter().for_each(|series| series.draw(drawing, &chart));
        for (index, series) in series.iter().enumerate().take(self.cuts.len().min(CUT_NAMES.len()))
        {
            // On the cut's edges, left and right in turn, below everything else.
            let edge = series.law.iter().find(|point| point.1 > 0.0).map_or(0.0, |point| point.0);
            let (x, y) = chart.at((if index == 1 { -edge } else { edge }, 0.0));
            draw_badge(drawing, (x, y - BADGE_RADIUS - 9.0), index);
        }
        chart.finish(drawing)
    }

    /// With no estimate asked for, it stands beside the chart from centre to rim, and looks the same.
    fn law_stroke(&self, drawing: &Drawing, colour: Colour) -> Stroke {
        if self.n.is_some() { Stroke::solid(colour, 1.3) } else { profile::law_stroke(drawing) }
    }

    fn series(
        &self,
        drawing: &Drawing,
        row: usize,
        colour: Colour,
        prediction: Option<&Prediction>,
        pooled: bool,
    ) -> Series {
        let bulk = self.law.bulk();
        let of_row = |slots: &[f64]| binned(bulk, row, &slots[row * COLUMNS..][..COLUMNS]);
        let measured = self.measured.iter().flat_map(|Histogram { share, error }| {
            of_row(share).into_iter().zip(of_row(error).into_iter().map(|point| point.1))
        });
        let law = binned(bulk, row, &bulk.row_shares(row));
        let mut measured: Vec<_> = measured.collect();
        if pooled {
            measured = pool_interior(&measured, &law);
        }
        measured.retain(|(point, _)| point.1 > 0.0);
        let predicted = prediction.map(|prediction| of_row(&prediction.shares)).unwrap_or_default();
        Series { colour, law_stroke: self.law_stroke(drawing, colour), law, predicted, measured }
    }

    /// Among the cuts, a limit is drawn along the first only: a segment has no cuts at all.
    fn limit_curves(&self, drawing: &Drawing, row: usize) -> Vec<(Vec<Point>, Stroke, String)> {
        let curve = |&limit: &Limit| {
            let (bulk, (stroke, name)) = (self.law.limit(limit), limit_key(drawing, limit));
            if row == MARGINAL_ROW {
                return Some((marginal_curve(&bulk), stroke, name.into()));
            }
            let height = bins::row_centre(row) * self.law.support().semi_minor;
            (bulk.support.semi_minor > 0.0)
                .then(|| (cut_curve(&bulk, height), stroke, format!("{name} on {}", CUT_NAMES[0])))
        };
        self.limits.iter().filter_map(curve).collect()
    }
}

impl Series {
    fn points(&self) -> impl Iterator<Item = &Point> {
        self.law.iter().chain(&self.predicted).chain(self.measured.iter().map(|(point, _)| point))
    }

    fn draw(&self, drawing: &mut Drawing, chart: &Chart) {
        chart.curve(drawing, self.law.iter().copied(), self.law_stroke);
        let bars = Stroke::solid(self.colour.faded(0.7), 0.8);
        chart.measurements(drawing, &self.measured, bars, sample_dot(self.colour));
    }
}

/// Joins bins in threes, except where the law's edge is near and the density changes quickly.
fn pool_interior(measured: &[(Point, f64)], law: &[Point]) -> Vec<(Point, f64)> {
    let is_inside = |column: usize| law.get(column).is_some_and(|point| point.1 > 0.0);
    let pool = |(group, bins): (usize, &[(Point, f64)])| {
        if !(is_inside((3 * group).saturating_sub(2)) && is_inside(3 * group + 4)) {
            return bins.to_vec();
        }
        let mean = bins.iter().map(|((_, y), _)| y).sum::<f64>() / 3.0;
        let error = bins.iter().map(|(_, error)| error * error).sum::<f64>().sqrt() / 3.0;
        vec![((bins[1].0.0, mean), error)]
    };
    measured.chunks(3).enumerate().flat_map(pool).collect()
}

/// A broad pale band, which no one takes for an exact curve.
fn estimate_stroke(colour: Colour) -> Stroke {
    Stroke::solid(colour.faded(0.24), 6.5)
}

fn sample_dot(colour: Colour) -> Dot {
    Dot::plain(1.8, colour)
}

/// A row's shares as densities at the centres of its bins.
fn binned(bulk: &Bulk, row: usize, shares: &[f64]) -> Vec<Point> {
    let measure = bins::measure(&bulk.support, row);
    let centre = |column| bins::column_centre(column) * bulk.support.semi_major;
    shares.iter().enumerate().map(|(column, share)| (centre(column), share / measure)).collect()
}

fn marginal_curve(bulk: &Bulk) -> Vec<Point> {
    // Evenly in the angle, which gathers points at the steep ends.
    let ends = tabulate((0.0, PI), 120, |angle| -angle.cos() * bulk.support.semi_major);
    ends.into_iter().map(|(_, x)| (x, bulk.marginal(x))).collect()
}

pub(in crate::plot) fn cut_curve(bulk: &Bulk, height: f64) -> Vec<Point> {
    let support = bulk.support;
    let end = support.semi_major
        * (1.0 - (height / support.semi_minor).powi(2)).max(0.0).sqrt()
        * (1.0 - 1e-9);
    let inside = tabulate((-end, end), 60, |x| {
        bulk.density(Complex64::new(x, height) * Complex64::cis(support.angle))
    });
    [vec![(-end, 0.0)], inside, vec![(end, 0.0)]].concat()
}
