//! The smoothed density of any matrix, over the part of the plane where it was computed.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::progressive::DensityMap,
    plot::{
        Drawing, Frame, Rect, Stroke,
        legend::{ColourBar, Key, Symbol},
        palette::DASHES,
        plane::{
            field::paint_density,
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Cavity {
    map: DensityMap,
}

fn coverage_stroke(drawing: &Drawing) -> Stroke {
    Stroke { colour: drawing.palette.rule, width: 1.0, dash: DASHES[2] }
}

impl Layer for Cavity {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let DensityMap { grid, values } = &self.map;
        let table: Vec<f64> =
            grid.complete(values).into_iter().map(Option::unwrap_or_default).collect();
        // Isolated eigenvalues make needles that would leave the bulk dark, so the top few saturate.
        let mut sorted: Vec<f64> = table.iter().copied().filter(|value| *value > 0.0).collect();
        sorted.sort_by(f64::total_cmp);
        let peak = sorted.get(sorted.len() * 99 / 100).map_or(1.0, |high| 1.15 * high);

        let [low, high] = grid.corners().map(|corner| frame.point_of(corner));
        let (side, last) = (grid.cells + 1, grid.cells as f64 - 1e-9);
        let per_point =
            (grid.cells as f64 / (high.0 - low.0), grid.cells as f64 / (high.1 - low.1));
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
        Some(ColourBar { saturates: true, ..bar })
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let coverage = Key::new(Symbol::Line(coverage_stroke(drawing)), "density computed within");
        let failed = self.map.values.iter().any(|density| density.is_nan());
        let hatching = failed.then(|| Key::new(Symbol::Blank, "hatched: did not converge"));
        [coverage].into_iter().chain(hatching).collect()
    }
}
