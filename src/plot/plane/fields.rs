//! The layers that come from the resolvent equations.

use super::heat::{self, Shape};
use crate::{
    law::{Law, grid::DensityMap, polar::PolarTable},
    plot::{
        Drawing, Frame, Raster, Rect, Stroke,
        drawing::Point,
        legend::ColourBar,
        palette::{Colour, ColourMap, blend},
    },
};

/// A smoothed density has no edge, so its colour fades into the paper below this share of the peak.
const FADE: f64 = 0.12;

/// Paints a density. Where it is NaN the iteration did not converge, and the paper is hatched.
fn paint_density(
    drawing: &mut Drawing,
    rect: Option<Rect>,
    peak: f64,
    density: impl Fn(Point) -> f64,
) -> ColourBar {
    let (paper, hatching) = (drawing.palette.paper, drawing.palette.rule.pixel());
    let map = ColourMap::new(0.0, peak, |t| {
        Colour::of_pixel(blend(paper.pixel(), ColourMap::viridis_at(t).pixel(), (t - 0.002) / FADE))
    });
    let period = (6.0 * drawing.sheet.ratio).ceil() as usize;
    let colour = |value: f64, diagonal: usize| match value.is_nan() {
        false => map.pixel(value),
        true if 3 * (diagonal % period) < period => hatching,
        true => paper.pixel(),
    };
    drawing.raster(
        rect.and_then(|rect| Raster::blank(drawing, rect))
            .map(|raster| raster.with_field(density, colour)),
    );
    ColourBar::new("smoothed density", map)
}

pub(super) fn smoothed(
    drawing: &mut Drawing,
    frame: &Frame,
    law: &Law,
    table: &PolarTable,
) -> ColourBar {
    let (to_axes, read) = (frame.along_axes(table.angle), table.reader());
    // The law's own scale wherever that leaves something to see, so that the colours tend to the law's.
    let peak = law.bulk().peak_density().min(2.0 * table.peak());
    paint_density(drawing, Some(frame.rect), peak, |point| {
        let (x, y) = to_axes(point);
        read(x, y)
    })
}

pub(super) fn cavity(
    drawing: &mut Drawing,
    frame: &Frame,
    DensityMap { grid, values }: &DensityMap,
) -> ColourBar {
    let table: Vec<f64> =
        grid.complete(values).into_iter().map(Option::unwrap_or_default).collect();
    // Isolated eigenvalues make needles that would leave the bulk dark, so the top few saturate.
    let mut sorted: Vec<f64> = table.iter().copied().filter(|value| *value > 0.0).collect();
    sorted.sort_by(f64::total_cmp);
    let peak = sorted.get(sorted.len() * 99 / 100).map_or(1.0, |high| 1.15 * high);

    let [low, high] = grid.corners().map(|corner| frame.place(corner));
    let (side, last) = (grid.cells + 1, grid.cells as f64 - 1e-9);
    let per_point = (grid.cells as f64 / (high.0 - low.0), grid.cells as f64 / (high.1 - low.1));
    let covered = Rect::around([low, high]).overlap(&frame.rect.grown(2.0));
    let bar = paint_density(
        drawing,
        covered.and_then(|rect| rect.overlap(&frame.rect)),
        peak,
        |(x, y)| {
            let (column, row) = (
                ((x - low.0) * per_point.0).clamp(0.0, last),
                ((y - low.1) * per_point.1).clamp(0.0, last),
            );
            let corner = row as usize * side + column as usize;
            let along = |corner: usize| {
                table[corner] + (table[corner + 1] - table[corner]) * column.fract()
            };
            along(corner) + (along(corner + side) - along(corner)) * row.fract()
        },
    );
    drawing.lines(covered.iter().map(Rect::outline).collect(), coverage_stroke(drawing));
    ColourBar { saturates: true, ..bar }
}

pub(super) fn coverage_stroke(drawing: &Drawing) -> Stroke {
    Stroke { colour: drawing.palette.rule, width: 1.0, dash: Stroke::DASHES[2] }
}

pub(super) fn stability(drawing: &mut Drawing, frame: &Frame, law: &Law) -> ColourBar {
    let (map, to_axes, growth) =
        (ColourMap::diverging(1.0, 1.0), frame.along_axes(law.support().angle), law.growth());
    let field = |point| {
        let (x, y) = to_axes(point);
        growth(x, y).min(map.high)
    };
    drawing.raster(
        Raster::blank(drawing, frame.rect)
            .map(|raster| raster.with_field(field, |value, _| map.pixel(value))),
    );
    ColourBar { saturates: true, ..ColourBar::new("growth H|d₀|², stable below 1", map) }
}

/// The scale, in decimal exponents, that the predicted and the sampled overlaps share.
pub(super) fn overlap_colours(law: &Law, n: usize) -> ColourMap {
    let centre = n as f64 * law.overlap_per_node()(0.0, 0.0);
    ColourMap::viridis(0.0, (centre.max(1.0).log10() + 0.5).max(1.0))
}

pub(super) fn sensitivity(drawing: &mut Drawing, frame: &Frame, law: &Law, n: usize) -> ColourBar {
    let (map, overlap) = (overlap_colours(law, n), law.overlap_per_node());
    match Shape::of(&law.support(), frame) {
        Shape::Ellipse => {
            // By the square root, a table is fine enough at the dark end and spares a logarithm a pixel.
            let top = 10f64.powf(map.high / 2.0);
            let by_root = ColourMap::new(0.0, top, |t| map.colour(2.0 * (t * top).log10()));
            heat::fill_ellipse(drawing, frame, &law.support(), |x2, y2| {
                by_root.pixel((n as f64 * overlap(x2, y2)).sqrt())
            });
        }
        Shape::Band => heat::fill_band(drawing, frame, &law.support(), |x| {
            map.pixel((n as f64 * overlap(x * x, 0.0)).log10())
        }),
        Shape::Point => {}
    }
    ColourBar { title: "overlap O = κ²".into(), map, logarithmic: true, saturates: true }
}
