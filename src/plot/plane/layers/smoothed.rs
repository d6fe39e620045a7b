//! The lattice's density at η > 0, from the resolvent equations.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::polar::PolarTable,
    law::ModelLaw,
    plot::{
        Drawing, Frame,
        axes::colour_bar::ColourBar,
        plane::{
            field::paint_density,
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Smoothed {
    law: ModelLaw,
    table: PolarTable,
}

impl Layer for Smoothed {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let Self { law, table } = self;
        let (to_axes, read) = (frame.along_axes(table.angle), table.reader());
        // The colours use the law's scale, so that they do not change as η falls, unless that would
        // leave the picture too faint.
        let peak = law.bulk().peak_density().min(2.0 * table.peak());
        Some(paint_density(drawing, Some(frame.rect), peak, |point| {
            let (x, y) = to_axes(point);
            read(x, y)
        }))
    }
}
