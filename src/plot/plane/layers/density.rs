//! The law's density as a heatmap.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    plot::{
        Dot, Drawing, Frame,
        axes::colour_bar::ColourBar,
        drawing::palette::ColourMap,
        plane::{
            ellipse::{POINT_RADIUS, Shape, fill_band, fill_ellipse},
            layer::{Depth, Layer},
        },
    },
};

#[derive(Deserialize, Tsify)]
pub(crate) struct Density {
    law: ModelLaw,
}

impl Layer for Density {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let law = &self.law;
        let support = law.support();
        match Shape::of(&support, frame) {
            Shape::Ellipse => {
                let (profile, per_area) =
                    (law.bulk().profile, (support.semi_major * support.semi_minor).recip());
                let map = ColourMap::viridis(0.0, law.bulk().peak_density());
                fill_ellipse(drawing, frame, &support, |x2, y2| {
                    map.pixel(profile.at(x2, y2) * per_area)
                });
                Some(ColourBar::new("density 𝜌", "𝜌", map))
            }
            Shape::Band => {
                let marginal: Vec<f64> = (0..=1024)
                    .map(|step| law.marginal_density(support.semi_major * f64::from(step) / 1024.0))
                    .collect();
                let map = ColourMap::viridis(0.0, marginal.iter().copied().fold(0.0, f64::max));
                fill_band(drawing, frame, &support, |x| {
                    map.pixel(marginal[(x.abs().min(1.0) * 1024.0).round() as usize])
                });
                Some(ColourBar::new("𝜌 along the segment", "𝜌", map))
            }
            Shape::Point => {
                drawing.dots(
                    [frame.point_of(Complex64::ZERO)],
                    Dot::plain(POINT_RADIUS, ColourMap::viridis_at(1.0)),
                );
                None
            }
        }
    }
}
