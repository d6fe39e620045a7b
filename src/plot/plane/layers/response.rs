//! The norm of a small graph's response when one node is driven, as a heatmap over λ.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    matrix::small::SmallMatrix,
    plot::{
        Drawing, Frame,
        axes::colour_bar::ColourBar,
        drawing::palette::ColourMap,
        plane::layer::{Depth, Layer},
    },
    solve::response::Response,
};

/// The decimal exponents of the responses with the palest and the fullest colour, for a matrix
/// whose largest entry is 1.
const RANGE: (f64, f64) = (-0.15, 1.1);

#[derive(Deserialize, Tsify)]
pub(crate) struct ResponseMap {
    matrix: SmallMatrix,
}

impl Layer for ResponseMap {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (response, palette) = (Response::of(&self.matrix), drawing.palette);
        let shift = response.unit.log10();
        let map =
            ColourMap::new(RANGE.0 - shift, RANGE.1 - shift, |share| palette.signed_colour(-share));
        let field = |point| response.size_at(frame.lambda(point)).log10().min(map.high);
        let raster = drawing.blank_raster(frame.rect);
        drawing.raster(raster.map(|raster| raster.with_field(field, |value, _| map.pixel(value))));
        Some(ColourBar {
            logarithmic: true,
            saturates: true,
            ..ColourBar::new("answer |𝐺|", "|𝐺|", map)
        })
    }
}
