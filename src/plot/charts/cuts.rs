//! The density along three lines through the ellipse, or summed across it: law against measurement.

use std::f64::consts::PI;

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, highest, sample_keys, tabulate},
    profile,
};
use crate::{
    grids::{
        bins::{self, COLUMNS, CUT_NAMES, Histogram, MARGINAL_ROW, row_of_cut},
        predicted::{Prediction, predict},
    },
    law::{Bulk, Limit, ModelLaw, Support},
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::{palette::DASHES, text::rough},
    },
};

pub(crate) const BADGE_RADIUS: f64 = 7.5;
/// On a narrower sheet, three cuts with a point for every bin would only be a cloud.
const UNPOOLED_WIDTH: f64 = 600.0;
/// So would they with errors larger than this share of the law's peak.
const UNPOOLED_ERROR: f64 = 0.01;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct CutChart {
    law: ModelLaw,
    n: usize,
    has_estimate: bool,
    /// Where the cuts lie, in semi-minor axes. With none, the marginal is drawn.
    cuts: Vec<f64>,
    limits: Vec<Limit>,
    #[tsify(optional)]
    measured: Option<Histogram>,
    /// An earlier N, with what was counted there.
    #[tsify(optional)]
    earlier: Option<(usize, Histogram)>,
}

/// One cut, or the marginal. The law is its exact curve, and all else is averaged over bins.
struct Series {
    colour: Colour,
    law_stroke: Stroke,
    law: Vec<Point>,
    /// Empty where there is no estimate.
    predicted: Vec<Point>,
    /// With their standard errors.
    measured: Vec<(Point, f64)>,
    earlier: Vec<Point>,
}

/// The title of an axis along the major one.
pub(super) fn along_title(support: &Support) -> &'static str {
    if support.angle == 0.0 { "real part Re 𝜆" } else { "along the ellipse, 𝑥" }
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
        let (palette, support) = (drawing.palette, self.law.support());
        let rows: Vec<_> = match self.cuts[..] {
            [] => vec![(MARGINAL_ROW, palette.ink)],
            _ => self.cuts.iter().map(|&cut| row_of_cut(cut)).zip(palette.series).collect(),
        };
        let prediction = self.has_estimate.then(|| predict(&self.law, self.n).ok()).flatten();
        let series: Vec<_> = rows
            .iter()
            .map(|&(row, colour)| self.series(drawing, row, colour, prediction.as_ref()))
            .collect();
        let limits = self.limit_curves(drawing, rows[0].0);
        let mut keys = self.keys(drawing, prediction.is_some());
        keys.extend(limits.iter().map(|(_, stroke, name)| Key::new(Symbol::Line(*stroke), name)));

        let limit_points = || limits.iter().flat_map(|limit| &limit.0);
        let bins_end = support.semi_major * bins::WIDTH * COLUMNS as f64 / 2.0;
        let reach = limit_points().map(|point| 1.06 * point.0).fold(bins_end, f64::max);
        let top = highest(series.iter().flat_map(Series::points).chain(limit_points()));
        let y_title =
            if self.cuts.is_empty() { "summed across, ∫𝜌 d𝑦" } else { "density 𝜌" };
        let chart =
            Chart::begin(drawing, &keys, (along_title(&support), (-reach, reach)), |ticks| {
                Axis::linear(y_title, (0.0, 1.1 * top), ticks)
            });

        for (curve, stroke, _) in limits {
            chart.curve(drawing, curve, stroke);
        }
        series.iter().for_each(|series| series.draw(drawing, &chart));
        for (index, series) in series.iter().enumerate().take(self.cuts.len().min(CUT_NAMES.len()))
        {
            // On the cut's edges, left and right in turn, below everything else.
            let Some(&(edge, _)) = series.law.first() else { continue };
            let (x, y) = chart.at((if index == 1 { -edge } else { edge }, 0.0));
            draw_badge(drawing, (x, y - BADGE_RADIUS - 9.0), index);
        }
        chart.finish(drawing)
    }

    fn keys(&self, drawing: &Drawing, has_estimate: bool) -> Vec<Key> {
        let (palette, support) = (drawing.palette, self.law.support());
        let mut keys =
            vec![Key::new(Symbol::Line(self.law_stroke(drawing, palette.ink)), "the law")];
        let dot = self.measured.as_ref().map(|_| sample_dot(palette.ink));
        keys.extend(sample_keys(drawing, dot, self.n, self.earlier.as_ref().map(|(n, _)| *n)));
        if has_estimate {
            keys.push(Key::new(Symbol::Line(estimate_stroke(palette.ink)), "our estimate"));
        }
        if !drawing.sheet.thumbnail && !drawing.sheet.compact {
            let across = if support.angle == 0.0 { "Im 𝜆" } else { "𝑦" };
            for ((&cut, name), colour) in self.cuts.iter().zip(CUT_NAMES).zip(palette.series) {
                let height = rough(bins::height_of_cut(cut) * support.semi_minor);
                keys.push(Key::new(Symbol::Patch(colour), format!("{name}: {across} = {height}")));
            }
        }
        keys
    }

    /// The marginal stands beside the chart from centre to rim, and looks the same.
    fn law_stroke(&self, drawing: &Drawing, colour: Colour) -> Stroke {
        if self.cuts.is_empty() { profile::law_stroke(drawing) } else { Stroke::solid(colour, 1.8) }
    }

    fn series(
        &self,
        drawing: &Drawing,
        row: usize,
        colour: Colour,
        prediction: Option<&Prediction>,
    ) -> Series {
        let (bulk, support) = (self.law.bulk(), self.law.support());
        let law = match row {
            MARGINAL_ROW => marginal_curve(bulk),
            _ => cut_curve(bulk, bins::row_centre(row) * support.semi_minor),
        };
        let of_row = |slots: &[f64]| binned(bulk, row, &slots[row * COLUMNS..][..COLUMNS]);
        let densities = |Histogram { share, error }: &Histogram| {
            let errors = of_row(error).into_iter().map(|point| point.1);
            let mut points: Vec<_> = of_row(share).into_iter().zip(errors).collect();
            let is_noisy = points.iter().any(|(_, error)| *error > UNPOOLED_ERROR * highest(&law));
            if row != MARGINAL_ROW && (is_noisy || drawing.sheet.width < UNPOOLED_WIDTH) {
                points = pool_interior(&points, law.last().map_or(0.0, |point| point.0));
            }
            points.retain(|(point, _)| point.1 > 0.0);
            points
        };
        let earlier = self.earlier.iter().flat_map(|(_, histogram)| densities(histogram));
        Series {
            colour,
            law_stroke: self.law_stroke(drawing, colour),
            predicted: prediction.map(|prediction| of_row(&prediction.shares)).unwrap_or_default(),
            measured: self.measured.as_ref().map(densities).unwrap_or_default(),
            earlier: earlier.map(|(point, _)| point).collect(),
            law,
        }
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
        chart.trace(drawing, &self.earlier, self.colour);
        chart.curve(drawing, self.predicted.iter().copied(), estimate_stroke(self.colour));
        chart.curve(drawing, self.law.iter().copied(), self.law_stroke);
        let bars = Stroke::solid(self.colour.faded(0.7), 0.8);
        chart.measurements(drawing, &self.measured, bars, sample_dot(self.colour));
    }
}

/// Joins bins in threes, except near the law's edge at ±`edge`, where the density changes quickly.
fn pool_interior(measured: &[(Point, f64)], edge: f64) -> Vec<(Point, f64)> {
    let is_inside = |column: usize| measured.get(column).is_some_and(|((x, _), _)| x.abs() < edge);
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

/// Lighter than the law, which it only corrects.
fn estimate_stroke(colour: Colour) -> Stroke {
    Stroke { colour, width: 1.0, dash: DASHES[2] }
}

fn sample_dot(colour: Colour) -> Dot {
    Dot::plain(2.0, colour)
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

/// The exact density at a height above the major axis, with its drop to 0 at each end.
pub(in crate::plot) fn cut_curve(bulk: &Bulk, height: f64) -> Vec<Point> {
    let Support { semi_major: a, semi_minor: b, .. } = bulk.support;
    let y2 = (height / b).powi(2);
    if y2 >= 1.0 {
        return Vec::new();
    }
    let end = a * (1.0 - y2).sqrt();
    let inside = tabulate((-end, end), 80, |x| bulk.profile.at((x / a).powi(2), y2) / (a * b));
    [vec![(-end, 0.0)], inside, vec![(end, 0.0)]].concat()
}
