//! The charts that come from the resolvent.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    chart::{Chart, Scale},
    cuts::cut_curve,
    data::{Curve, max_y, tabulate},
    style::major_axis_title,
};
use crate::{
    error::Error,
    grids::{polar::PolarTable, singular::SingularMap},
    law::{Law, Model},
    packed::Packed,
    plot::{Dot, Drawing, Frame, Point, Stroke, axes::legend::Key, drawing::text::format_number},
};

/// Each η, with the iteration's distance from the closed form after each step.
#[derive(Deserialize, Tsify)]
pub(crate) struct Convergence(Vec<(f64, Packed<f64>)>);

impl Convergence {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let curve = |(index, (eta, errors)): (usize, &(f64, Packed<f64>))| {
            let point = |(step, error): (u32, &f64)| (step.into(), error.max(1e-17).log10());
            let points = (0..).zip(errors.iter()).map(point).collect();
            Curve::new(
                format!("𝜂 = {}", format_number(*eta)),
                points,
                drawing.series_stroke(index, 1.7),
            )
        };
        let curves: Vec<_> = self.0.iter().enumerate().map(curve).collect();
        let keys: Vec<_> = curves.iter().map(Curve::key).collect();
        let exponents =
            || curves.iter().flat_map(Curve::iter).map(|point| point.1).filter(|y| y.is_finite());
        let range = (exponents().fold(-1.0, f64::min) - 0.5, exponents().fold(0.0, f64::max) + 0.5);
        let steps = curves.first().map_or(1, |curve| curve.points.len()) as f64 - 1.0;
        let x = Scale::linear("steps of the iteration", (0.0, steps));
        let y = Scale::logarithmic("error |𝛿𝐺|", range);

        let mut chart = Chart::new(drawing, &keys, x, y);
        chart.curves(&curves);
        chart.finish()
    }
}

/// A section through whichever layer the plane shows.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Section {
    Smoothed(Model, PolarTable),
    Stability(Model),
    /// The model, N, and a sample's eigenvalues and their overlaps.
    Sensitivity(Model, usize, Packed<Complex64>, Packed<f64>),
    Pseudospectrum(Model, SingularMap),
}

impl Section {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        Ok(match self {
            Self::Smoothed(model, table) => smoothed(drawing, &model.law()?, table),
            Self::Stability(model) => stability(drawing, &model.law()?),
            Self::Sensitivity(model, n, values, overlaps) => {
                sensitivity(drawing, &model.law()?, *n, values, overlaps)
            }
            Self::Pseudospectrum(model, map) => singular_values(drawing, &model.law()?, map),
        })
    }
}

fn smoothed(drawing: &mut Drawing, law: &Law, table: &PolarTable) -> Frame {
    let (support, palette) = (law.support(), drawing.palette);
    let density = table.reader();
    let max_x = 1.3 * table.semi_major();
    let mut points = tabulate((-max_x, max_x), 400, |x| density(x, 0.0));
    points.retain(|point| !point.1.is_nan());
    let smoothed = Curve::new("smoothed", points, Stroke::solid(palette.series[0], 2.0));
    let points = if support.semi_minor > 0.0 { cut_curve(law.bulk(), 0.0) } else { Vec::new() };
    let limit = Curve::new("law, 𝜂 → 0", points, Stroke::dashed(palette.ink, 1.3));

    let mut keys = vec![smoothed.key()];
    keys.extend((!limit.points.is_empty()).then(|| limit.key()));
    let top = 1.1 * max_y(smoothed.iter().chain(limit.iter()));
    let x = Scale::linear(major_axis_title(&support), (-max_x, max_x));
    let y = Scale::linear("density 𝜌", (0.0, top));

    let mut chart = Chart::new(drawing, &keys, x, y);
    chart.curves([&limit, &smoothed]);
    chart.finish()
}

/// Names and styles the sections along the major and the minor axis.
fn axis_curves(drawing: &Drawing, [major, minor]: [Vec<Point>; 2]) -> [Curve; 2] {
    let colours = drawing.palette.series;
    [
        Curve::new("major axis", major, Stroke::solid(colours[0], 2.0)),
        Curve::new("minor axis", minor, Stroke::dashed(colours[1], 2.0)),
    ]
}

fn stability(drawing: &mut Drawing, law: &Law) -> Frame {
    let (support, palette) = (law.support(), drawing.palette);
    let growth = law.growth();
    let max_x = if support.semi_major > 0.0 { 1.6 * support.semi_major } else { 1.0 };
    let major = tabulate((1e-9 * max_x, max_x), 240, |x| growth(x, 0.0));
    let minor = tabulate((1e-9 * max_x, max_x), 240, |y| growth(0.0, y));
    let curves = axis_curves(drawing, [major, minor]);
    let x = Scale::linear("distance |𝜆| from 0", (0.0, max_x));
    let y = Scale::linear("growth 𝐻|𝑑|²", (0.0, 2.0));

    let mut chart = Chart::new(drawing, &curves.each_ref().map(Curve::key), x, y);
    chart.rule_y(1.0, Stroke::solid(palette.rule, 1.0));
    chart.curves(&curves);
    let edges = [(support.semi_major, 1.0), (support.semi_minor, 1.0)];
    chart.dots(edges, Dot::rimmed(4.0, palette.ink, palette.paper));
    chart.finish()
}

fn sensitivity(
    drawing: &mut Drawing,
    law: &Law,
    n: usize,
    values: &[Complex64],
    overlaps: &[f64],
) -> Frame {
    let (support, palette) = (law.support(), drawing.palette);
    let overlap = law.overlap_per_node();
    let radius = |value: &Complex64| {
        let (x, y) = support.in_disc(*value);
        x.hypot(y)
    };
    let points: Vec<Point> = values
        .iter()
        .zip(overlaps)
        .map(|(value, overlap)| (radius(value), overlap.log10()))
        .filter(|point| point.0 < 1.2 && !point.1.is_nan())
        .collect();
    let predicted = tabulate((0.0, 1.0), 100, |r| {
        (n as f64 * overlap(r * r / 2.0, r * r / 2.0)).max(1.0).log10()
    });
    let predicted = Curve::new("predicted mean", predicted, Stroke::solid(palette.ink, 1.8));
    let dot = Dot::plain(if n > 300 { 1.3 } else { 1.9 }, palette.series[0].faded(0.75));
    let keys = [predicted.key(), Key::dot(dot, "this sample")];
    let highest = max_y(points.iter().copied().chain(predicted.iter()));
    let top = highest.clamp(0.8, max_y(predicted.iter()) + 2.5) + 0.25;
    let x = Scale::linear("from the centre (0) to the edge (1)", (0.0, 1.2));
    let y = Scale::logarithmic("overlap 𝑂 = 𝜅²", (-0.15, top));

    let mut chart = Chart::new(drawing, &keys, x, y);
    chart.dots(points, dot);
    chart.curves([&predicted]);
    chart.finish()
}

/// Draws the smallest singular value along both axes. It is near 0 inside the ellipse, and rises outside.
fn singular_values(drawing: &mut Drawing, law: &Law, map: &SingularMap) -> Frame {
    let (support, palette) = (law.support(), drawing.palette);
    let table = map.exponents();
    let max_x = if support.semi_major > 0.0 { 1.4 * support.semi_major } else { 1.0 };
    // The section runs away from the outlier, at which the value would fall to 0 again.
    let major = Complex64::cis(support.angle) * -support.along_axes(law.outlier()).re.signum();
    let sections = [major, major * -Complex64::I].map(|axis| {
        let value =
            |distance: f64| table.at(axis * distance).map_or(f64::NAN, |power| 10f64.powf(power));
        let mut points = tabulate((0.0, max_x), 160, value);
        points.retain(|point| !point.1.is_nan());
        points
    });
    let curves = axis_curves(drawing, sections);
    let edge = Dot::rimmed(4.0, palette.ink, palette.paper);
    let keys = [curves[0].key(), curves[1].key(), Key::dot(edge, "edge of the law")];
    let top = 1.1 * max_y(curves.iter().flat_map(Curve::iter));
    let top = if top > 0.0 { top } else { 1.0 };
    let x = Scale::linear("distance |𝜆| from 0", (0.0, max_x));
    let y = Scale::linear("least singular value 𝜀", (-0.04 * top, top));

    let mut chart = Chart::new(drawing, &keys, x, y);
    chart.curves(&curves);
    chart.dots([(support.semi_major, 0.0), (support.semi_minor, 0.0)], edge);
    chart.finish()
}
