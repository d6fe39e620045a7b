//! The smoothed density of any matrix, over the part of the plane where it was computed.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::{progressive::GridValues, table::FullTable},
    plot::{
        Drawing, Frame, Rect,
        axes::{colour_bar::ColourBar, legend::Key},
        plane::{
            field::paint_density,
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Cavity {
    map: GridValues,
}

impl Layer for Cavity {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let GridValues { grid, values } = &self.map;
        let table = FullTable::new(*grid, values);
        // Isolated eigenvalues make sharp peaks that would leave the bulk faint, so the highest
        // values saturate. Only computed values count, since interpolation spreads a peak over a
        // whole coarse cell.
        let computed = grid.placed(values).map(|(_, value)| value);
        let mut sorted: Vec<f64> = computed.filter(|value| *value > 0.0).collect();
        sorted.sort_by(f64::total_cmp);
        let top = (sorted.len() * 99 / 100).min(sorted.len().saturating_sub(2));
        let peak = sorted.get(top).map_or(1.0, |high| 1.15 * high);

        let covered = Rect::around(grid.corners().map(|corner| frame.point_of(corner)));
        let painted = covered.overlap(&frame.rect);
        let bar = paint_density(drawing, painted, peak, |point| table.nearest(frame.lambda(point)));
        Some(ColourBar { saturates: true, ..bar })
    }

    fn keys(&self, _: &Drawing) -> Vec<Key> {
        let failed = self.map.values.iter().any(|density| density.is_nan());
        failed.then(|| Key::text("hatched: did not converge")).into_iter().collect()
    }
}
