//! The distribution of the distance from an eigenvalue to its nearest neighbour.

use super::{
    chart::{Chart, Scale},
    data::{Curve, Measurement, max_y, tabulate},
};
use crate::{
    grids::bins::Histogram,
    plot::{Dot, Drawing, Frame, Stroke, axes::legend::Key},
    solve::{
        ginibre_spacing_distribution,
        statistics::spacing_distribution::{
            BIN_WIDTH, BINS, bin_centre, density_around, independent_distribution,
        },
    },
};

pub(in crate::plot) fn draw(histogram: Option<&Histogram>, drawing: &mut Drawing) -> Frame {
    let palette = drawing.palette;
    let range = (0.0, BINS as f64 * BIN_WIDTH);
    let density = |cdf: fn(f64) -> f64| tabulate(range, 120, |s| density_around(cdf, s, 1e-3));
    let (solid, dashed) =
        (Stroke::solid(palette.series[0], 2.0), Stroke::dashed(palette.accent, 2.0));
    let ginibre = Curve::new("Ginibre", density(ginibre_spacing_distribution), solid);
    let independent = Curve::new("independent points", density(independent_distribution), dashed);
    let measured = histogram
        .map_or(Vec::new(), |histogram| Measurement::densities(histogram, bin_centre, BIN_WIDTH));
    let dot = Dot::plain(2.8, palette.ink);

    let mut keys = vec![ginibre.key(), independent.key()];
    keys.extend(histogram.map(|_| Key::dot(dot, "samples")));
    let top = 1.15 * max_y(ginibre.iter().chain(measured.iter().map(Measurement::point)));
    let x = Scale::linear("distance 𝑠 to the nearest neighbour", range);
    let y = Scale::linear("density 𝑃(𝑠)", (0.0, top));

    let mut chart = Chart::new(drawing, &keys, x, y);
    chart.curves([&ginibre, &independent]);
    chart.measurements(&measured, Stroke::solid(palette.ink, 1.0), dot);
    chart.finish()
}
