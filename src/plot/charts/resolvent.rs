//! The charts that come from the resolvent.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::chart::{Chart, highest, tabulate};
use crate::{
    error::Error,
    grids::{polar::PolarTable, singular::SingularMap},
    law::{Law, Model},
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Point, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, Symbol},
        },
        drawing::text::brief,
    },
};

/// For each η, the distance of the iteration from the closed form after each step.
#[derive(Deserialize, Tsify)]
pub(crate) struct Convergence(Vec<(f64, Packed<f64>)>);

impl Convergence {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let strokes: Vec<_> =
            (0..self.0.len()).map(|index| drawing.series_stroke(index, 1.7)).collect();
        let keys: Vec<_> = self
            .0
            .iter()
            .zip(&strokes)
            .map(|((eta, _), &stroke)| {
                Key::new(Symbol::Line(stroke), format!("𝜂 = {}", brief(*eta)))
            })
            .collect();
        let curves: Vec<Vec<Point>> = self
            .0
            .iter()
            .map(|(_, misses)| {
                (0..)
                    .zip(misses.iter())
                    .map(|(step, miss)| (step.into(), miss.max(1e-17).log10()))
                    .collect()
            })
            .collect();
        let exponents =
            || curves.iter().flatten().map(|point| point.1).filter(|exponent| exponent.is_finite());
        let range = (exponents().fold(-1.0, f64::min) - 0.5, exponents().fold(0.0, f64::max) + 0.5);
        let steps = curves.first().map_or(1, Vec::len) as f64 - 1.0;
        let chart =
            Chart::begin(drawing, &keys, ("steps of the iteration", (0.0, steps)), |ticks| {
                Axis::logarithmic("error |𝛿𝐺|", range, ticks)
            });
        for (curve, stroke) in curves.into_iter().zip(strokes) {
            chart.curve(drawing, curve, stroke);
        }
        chart.finish(drawing)
    }
}

/// A section through whichever layer the plane shows.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Section {
    Smoothed(Model, PolarTable),
    Stability(Model),
    /// With N, and the sample's eigenvalues and their overlaps.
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
    let (support, read) = (law.support(), table.reader());
    let (sharp, soft) =
        (Stroke::dashed(drawing.palette.ink, 1.3), Stroke::solid(drawing.palette.series[0], 2.0));
    let reach = 1.3 * table.semi_major();
    let curve: Vec<_> = tabulate((-reach, reach), 400, |x| read(x, 0.0))
        .into_iter()
        .filter(|point| !point.1.is_nan())
        .collect();
    let limit =
        if support.semi_minor > 0.0 { super::cuts::cut_curve(law.bulk(), 0.0) } else { Vec::new() };
    let mut keys = vec![Key::new(Symbol::Line(soft), "smoothed")];
    keys.extend((!limit.is_empty()).then(|| Key::new(Symbol::Line(sharp), "law, 𝜂 → 0")));
    let top = 1.1 * highest(curve.iter().chain(&limit));
    let chart = Chart::begin(
        drawing,
        &keys,
        (super::cuts::along_title(&support), (-reach, reach)),
        |ticks| Axis::linear("density 𝜌", (0.0, top), ticks),
    );
    chart.curve(drawing, limit, sharp);
    chart.curve(drawing, curve, soft);
    chart.finish(drawing)
}

fn stability(drawing: &mut Drawing, law: &Law) -> Frame {
    let (support, growth, palette) = (law.support(), law.growth(), drawing.palette);
    let strokes = [Stroke::solid(palette.series[0], 2.0), Stroke::dashed(palette.series[1], 2.0)];
    let keys = [
        Key::new(Symbol::Line(strokes[0]), "major axis"),
        Key::new(Symbol::Line(strokes[1]), "minor axis"),
    ];
    let reach = if support.semi_major > 0.0 { 1.6 * support.semi_major } else { 1.0 };
    let chart = Chart::begin(drawing, &keys, ("distance |𝜆| from 0", (0.0, reach)), |ticks| {
        Axis::linear("growth 𝐻|𝑑|²", (0.0, 2.0), ticks)
    });
    chart.curve(drawing, [(0.0, 1.0), (reach, 1.0)], Stroke::solid(palette.rule, 1.0));
    chart.curve(drawing, tabulate((1e-9 * reach, reach), 240, |x| growth(x, 0.0)), strokes[0]);
    chart.curve(drawing, tabulate((1e-9 * reach, reach), 240, |y| growth(0.0, y)), strokes[1]);
    let edges =
        [support.semi_major, support.semi_minor].map(|semi_axis| chart.at((semi_axis, 1.0)));
    drawing.dots(edges, Dot::rimmed(4.0, palette.ink, palette.paper));
    chart.finish(drawing)
}

fn sensitivity(
    drawing: &mut Drawing,
    law: &Law,
    n: usize,
    values: &[Complex64],
    overlaps: &[f64],
) -> Frame {
    let (support, overlap, palette) = (law.support(), law.overlap_per_node(), drawing.palette);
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
    let (stroke, dot) = (
        Stroke::solid(palette.ink, 1.8),
        Dot::plain(if n > 300 { 1.3 } else { 1.9 }, palette.series[0].faded(0.75)),
    );
    let keys = [
        Key::new(Symbol::Line(stroke), "predicted mean"),
        Key::new(Symbol::Dot(dot), "this sample"),
    ];
    let top = highest(points.iter().chain(&predicted)).clamp(0.8, highest(&predicted) + 2.5) + 0.25;
    let chart = Chart::begin(
        drawing,
        &keys,
        ("from the centre (0) to the edge (1)", (0.0, 1.2)),
        |ticks| Axis::logarithmic("overlap 𝑂 = 𝜅²", (-0.15, top), ticks),
    );
    drawing.dots(points.into_iter().map(|point| chart.at(point)), dot);
    chart.curve(drawing, predicted, stroke);
    chart.finish(drawing)
}

/// The sample's smallest singular value along both axes: near 0 inside the ellipse, and rising outside.
fn singular_values(drawing: &mut Drawing, law: &Law, map: &SingularMap) -> Frame {
    let (support, table, palette) = (law.support(), map.exponents(), drawing.palette);
    let strokes = [Stroke::solid(palette.series[0], 2.0), Stroke::dashed(palette.series[1], 2.0)];
    let edge = Dot::rimmed(4.0, palette.ink, palette.paper);
    let keys = [
        Key::new(Symbol::Line(strokes[0]), "major axis"),
        Key::new(Symbol::Line(strokes[1]), "minor axis"),
        Key::new(Symbol::Dot(edge), "edge of the law"),
    ];
    let reach = if support.semi_major > 0.0 { 1.4 * support.semi_major } else { 1.0 };
    // Away from the outlier, where the value falls to 0 once more.
    let major = Complex64::cis(support.angle) * -support.along_axes(law.outlier()).re.signum();
    let curves = [major, major * -Complex64::I].map(|axis| {
        let value =
            |distance: f64| table.at(axis * distance).map_or(f64::NAN, |power| 10f64.powf(power));
        let mut curve = tabulate((0.0, reach), 160, value);
        curve.retain(|point| !point.1.is_nan());
        curve
    });
    let top = Some(1.1 * highest(curves.iter().flatten())).filter(|top| *top > 0.0).unwrap_or(1.0);
    let chart = Chart::begin(drawing, &keys, ("distance |𝜆| from 0", (0.0, reach)), |ticks| {
        Axis::linear("least singular value 𝜀", (-0.04 * top, top), ticks)
    });
    curves.into_iter().zip(strokes).for_each(|(curve, stroke)| chart.curve(drawing, curve, stroke));
    drawing.dots([support.semi_major, support.semi_minor].map(|end| chart.at((end, 0.0))), edge);
    chart.finish(drawing)
}
