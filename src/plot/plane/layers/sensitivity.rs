//! The predicted mean overlap of the eigenvalues near each point.

use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Drawing, Frame,
        axes::colour_bar::ColourBar,
        drawing::palette::ColourMap,
        plane::{
            ellipse::{self, Shape},
            field::overlap_colours,
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Sensitivity {
    law: ModelLaw,
    n: usize,
}

impl Layer for Sensitivity {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let (law, n) = (&self.law, self.n);
        let (map, overlap) = (overlap_colours(law, n), law.overlap_per_node());
        match Shape::of(&law.support(), frame) {
            Shape::Ellipse => {
                // A colour table indexed by the square root is fine enough at the dark end, and
                // saves a logarithm for each pixel.
                let top = 10f64.powf(map.high / 2.0);
                let by_root = ColourMap::new(0.0, top, |t| map.colour(2.0 * (t * top).log10()));
                ellipse::fill_ellipse(drawing, frame, &law.support(), |x2, y2| {
                    by_root.pixel((n as f64 * overlap(x2, y2)).sqrt())
                });
            }
            Shape::Band => ellipse::fill_band(drawing, frame, &law.support(), |x| {
                map.pixel((n as f64 * overlap(x * x, 0.0)).log10())
            }),
            Shape::Point => {}
        }
        let bar = ColourBar::new("overlap 𝑂 = 𝜅²", "𝜅²", map);
        Some(ColourBar { logarithmic: true, saturates: true, ..bar })
    }
}
