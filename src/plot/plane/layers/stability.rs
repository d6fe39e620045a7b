//! Where the trivial solution of the resolvent equations holds.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame,
        axes::colour_bar::ColourBar,
        drawing::palette::ColourMap,
        plane::layer::{Depth, Layer},
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Stability {
    law: ModelLaw,
}

impl Layer for Stability {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let law = &self.law;
        let (map, to_axes, growth) =
            (ColourMap::diverging(1.0, 1.0), frame.along_axes(law.support().angle), law.growth());
        let field = |point| {
            let (x, y) = to_axes(point);
            growth(x, y).min(map.high)
        };
        drawing.raster(
            drawing
                .blank_raster(frame.rect)
                .map(|raster| raster.with_field(field, |value, _| map.pixel(value))),
        );
        Some(ColourBar {
            saturates: true, ..ColourBar::new("growth 𝐻|𝑑|²", "𝐻|𝑑|²", map)
        })
    }
}
