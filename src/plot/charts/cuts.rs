//! The density along three lines through the ellipse, or summed across it: law against measurement.

use std::f64::consts::PI;

use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    data::{Curve, Measurement, max_y, tabulate},
    style::{draw_earlier, law_stroke, limit_style, major_axis_title, sample_keys},
};
use crate::{
    grids::{
        bins::{self, COLUMNS, CUT_NAMES, Histogram, MARGINAL_ROW, row_of_cut},
        predicted::{Prediction, predict},
    },
    law::{Bulk, Limit, ModelLaw, Support},
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::legend::Key,
        drawing::{palette::DASHES, text::format_two_digits},
    },
};

pub(crate) const BADGE_RADIUS: f64 = 7.5;
/// Bins are pooled on a sheet narrower than this, where a dot for each would only make a cloud.
const MIN_UNPOOLED_WIDTH: f64 = 600.0;
/// Bins are also pooled if an error is larger than this share of the law's peak.
const MAX_UNPOOLED_ERROR: f64 = 0.01;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct CutChart {
    law: ModelLaw,
    n: usize,
    has_estimate: bool,
    /// The heights of the cuts, in semi-minor axes. If there are none, the marginal is drawn.
    cuts: Vec<f64>,
    limits: Vec<Limit>,
    #[tsify(optional)]
    measured: Option<Histogram>,
    /// An earlier N, and its histogram.
    #[tsify(optional)]
    earlier: Option<(usize, Histogram)>,
}

/// One cut, or the marginal. The law is its exact curve, and all else is averaged over bins.
struct Cut {
    colour: Colour,
    law_stroke: Stroke,
    law: Vec<Point>,
    /// The finite-size estimate, which is empty if there is none.
    predicted: Vec<Point>,
    measured: Vec<Measurement>,
    earlier: Vec<Measurement>,
}

/// Draws a cut's letter in a ring of its colour. The plane shows the same badge.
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
        let cuts: Vec<_> = rows
            .iter()
            .map(|&(row, colour)| self.cut(drawing, row, colour, prediction.as_ref()))
            .collect();
        let limits = self.limit_curves(drawing, rows[0].0);
        let mut keys = self.keys(drawing, prediction.is_some());
        keys.extend(limits.iter().map(Curve::key));

        let limit_points = || limits.iter().flat_map(Curve::iter);
        let bins_end = support.semi_major * bins::WIDTH * COLUMNS as f64 / 2.0;
        let max_x = limit_points().map(|point| 1.06 * point.0).fold(bins_end, f64::max);
        let top = 1.1 * max_y(cuts.iter().flat_map(Cut::points).chain(limit_points()));
        let y_title =
            if self.cuts.is_empty() { "summed across, ∫𝜌 d𝑦" } else { "density 𝜌" };
        let x = Scale::linear(major_axis_title(&support), (-max_x, max_x));
        let y = Scale::linear(y_title, (0.0, top));

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.curves(&limits);
        for cut in &cuts {
            cut.draw(&mut chart);
        }
        for (index, cut) in cuts.iter().enumerate().take(self.cuts.len().min(CUT_NAMES.len())) {
            // The badges stand at the foot of the cuts' edges, left and right in turn.
            let Some(&(edge, _)) = cut.law.first() else { continue };
            let (x, y) = chart.at((if index == 1 { -edge } else { edge }, 0.0));
            draw_badge(chart.drawing, (x, y - BADGE_RADIUS - 9.0), index);
        }
        chart.finish()
    }

    fn keys(&self, drawing: &Drawing, has_estimate: bool) -> Vec<Key> {
        let (palette, support) = (drawing.palette, self.law.support());
        let mut keys = vec![Key::line(self.law_stroke(drawing, palette.ink), "the law")];
        let dot = self.measured.as_ref().map(|_| sample_dot(palette.ink));
        keys.extend(sample_keys(drawing, dot, self.n, self.earlier.as_ref().map(|(n, _)| *n)));
        if has_estimate {
            keys.push(Key::line(estimate_stroke(palette.ink), "our estimate"));
        }
        if !drawing.sheet.thumbnail && !drawing.sheet.compact {
            let across = if support.angle == 0.0 { "Im 𝜆" } else { "𝑦" };
            for ((&cut, name), colour) in self.cuts.iter().zip(CUT_NAMES).zip(palette.series) {
                let height = format_two_digits(bins::height_of_cut(cut) * support.semi_minor);
                keys.push(Key::patch(colour, format!("{name}: {across} = {height}")));
            }
        }
        keys
    }

    /// The marginal is shown beside the radial profile, and so has the same stroke.
    fn law_stroke(&self, drawing: &Drawing, colour: Colour) -> Stroke {
        if self.cuts.is_empty() { law_stroke(drawing) } else { Stroke::solid(colour, 1.8) }
    }

    fn cut(
        &self,
        drawing: &Drawing,
        row: usize,
        colour: Colour,
        prediction: Option<&Prediction>,
    ) -> Cut {
        let (bulk, support) = (self.law.bulk(), self.law.support());
        let law = match row {
            MARGINAL_ROW => marginal_curve(bulk),
            _ => cut_curve(bulk, bins::row_centre(row) * support.semi_minor),
        };
        let of_row = |slots: &[f64]| row_densities(bulk, row, &slots[row * COLUMNS..][..COLUMNS]);
        let densities = |Histogram { share, error }: &Histogram| {
            let measurement = |((x, y), (_, error))| Measurement { x, y, error };
            let mut measured: Vec<_> =
                of_row(share).into_iter().zip(of_row(error)).map(measurement).collect();
            let max_error = MAX_UNPOOLED_ERROR * max_y(law.iter().copied());
            let is_noisy = measured.iter().any(|bin| bin.error > max_error);
            if row != MARGINAL_ROW && (is_noisy || drawing.sheet.width < MIN_UNPOOLED_WIDTH) {
                measured = pool_interior(&measured, law.last().map_or(0.0, |point| point.0));
            }
            measured.retain(|bin| bin.y > 0.0);
            measured
        };
        Cut {
            colour,
            law_stroke: self.law_stroke(drawing, colour),
            predicted: prediction.map(|prediction| of_row(&prediction.shares)).unwrap_or_default(),
            measured: self.measured.as_ref().map(densities).unwrap_or_default(),
            earlier: self.earlier.iter().flat_map(|(_, histogram)| densities(histogram)).collect(),
            law,
        }
    }

    /// A limiting law is drawn along the first cut only, and not at all if its support is a segment.
    fn limit_curves(&self, drawing: &Drawing, row: usize) -> Vec<Curve> {
        let curve = |&limit: &Limit| {
            let bulk = self.law.limit(limit);
            let (stroke, name) = limit_style(drawing, limit);
            if row == MARGINAL_ROW {
                return Some(Curve::new(name, marginal_curve(&bulk), stroke));
            }
            let height = bins::row_centre(row) * self.law.support().semi_minor;
            (bulk.support.semi_minor > 0.0).then(|| {
                Curve::new(format!("{name} on {}", CUT_NAMES[0]), cut_curve(&bulk, height), stroke)
            })
        };
        self.limits.iter().filter_map(curve).collect()
    }
}

impl Cut {
    fn points(&self) -> impl Iterator<Item = Point> {
        self.law
            .iter()
            .chain(&self.predicted)
            .copied()
            .chain(self.measured.iter().map(Measurement::point))
    }

    fn draw(&self, chart: &mut Chart) {
        draw_earlier(chart, &self.earlier, self.colour);
        chart.line(self.predicted.iter().copied(), estimate_stroke(self.colour));
        chart.line(self.law.iter().copied(), self.law_stroke);
        let bar = Stroke::solid(self.colour.faded(0.7), 0.8);
        chart.measurements(&self.measured, bar, sample_dot(self.colour));
    }
}

/// Joins bins in threes, except near the law's edge at ±`edge`, where the density changes quickly.
fn pool_interior(measured: &[Measurement], edge: f64) -> Vec<Measurement> {
    let is_inside = |column: usize| measured.get(column).is_some_and(|bin| bin.x.abs() < edge);
    let pool = |(group, bins): (usize, &[Measurement])| {
        if !(is_inside((3 * group).saturating_sub(2)) && is_inside(3 * group + 4)) {
            return bins.to_vec();
        }
        let y = bins.iter().map(|bin| bin.y).sum::<f64>() / 3.0;
        let error = bins.iter().map(|bin| bin.error * bin.error).sum::<f64>().sqrt() / 3.0;
        vec![Measurement { x: bins[1].x, y, error }]
    };
    measured.chunks(3).enumerate().flat_map(pool).collect()
}

/// The estimate is drawn lighter than the law, which it only corrects.
fn estimate_stroke(colour: Colour) -> Stroke {
    Stroke { colour, width: 1.0, dash: DASHES[2] }
}

fn sample_dot(colour: Colour) -> Dot {
    Dot::plain(2.0, colour)
}

/// Returns a row's shares as densities at the centres of its bins.
fn row_densities(bulk: &Bulk, row: usize, shares: &[f64]) -> Vec<Point> {
    let measure = bins::measure(&bulk.support, row);
    let centre = |column| bins::column_centre(column) * bulk.support.semi_major;
    shares.iter().enumerate().map(|(column, share)| (centre(column), share / measure)).collect()
}

fn marginal_curve(bulk: &Bulk) -> Vec<Point> {
    // Chebyshev points gather at the ends, where the curve is steep.
    let nodes = tabulate((0.0, PI), 120, |angle| -angle.cos() * bulk.support.semi_major);
    nodes.into_iter().map(|(_, x)| (x, bulk.marginal(x))).collect()
}

/// Returns the exact density at a height above the major axis, with its drop to 0 at each end.
pub(super) fn cut_curve(bulk: &Bulk, height: f64) -> Vec<Point> {
    let Support { semi_major: a, semi_minor: b, .. } = bulk.support;
    let y2 = (height / b).powi(2);
    if y2 >= 1.0 {
        return Vec::new();
    }
    let end = a * (1.0 - y2).sqrt();
    let inside = tabulate((-end, end), 80, |x| bulk.profile.at((x / a).powi(2), y2) / (a * b));
    [vec![(-end, 0.0)], inside, vec![(end, 0.0)]].concat()
}
