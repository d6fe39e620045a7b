//! Eigenvalues, coloured by a property of their eigenvectors.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    packed::Packed,
    plot::{
        Dot, Drawing, Frame, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::palette::ColourMap,
        plane::{
            layer::{Depth, Extent, Layer},
            marks,
        },
    },
};

/// What the colour of a dot stands for. Each variant has a number for every eigenvalue, or NaN
/// where it is not known.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Quantity {
    /// The number of nodes over which the eigenvector is spread.
    Nodes(Packed<f64>),
    /// The square of the eigenvalue's condition number.
    Overlaps(Packed<f64>),
}

#[derive(Deserialize, Tsify)]
pub(crate) struct ColouredDots {
    values: Packed<Complex64>,
    by: Quantity,
}

fn unknown_dot(drawing: &Drawing, radius: f64) -> Dot {
    Dot::ring(radius, Stroke::solid(drawing.palette.muted, 1.0))
}

impl ColouredDots {
    fn numbers(&self) -> &[f64] {
        let (Quantity::Nodes(numbers) | Quantity::Overlaps(numbers)) = &self.by;
        numbers
    }

    /// Returns a bar whose map takes the decimal exponents of the numbers.
    fn colour_bar(&self, is_dark: bool) -> ColourBar {
        let bar = match &self.by {
            Quantity::Nodes(nodes) => {
                let map = ColourMap::of_node_counts(nodes.len() as f64, is_dark);
                ColourBar::new("nodes that it lives on", "nodes", map)
            }
            Quantity::Overlaps(overlaps) => {
                let known = overlaps.iter().filter(|overlap| overlap.is_finite());
                let top = known.fold(10.0, |top: f64, &overlap| top.max(overlap)).log10().ceil();
                ColourBar::new("overlap 𝑂 = 𝜅²", "𝜅²", ColourMap::viridis(0.0, top))
            }
        };
        ColourBar { logarithmic: true, ..bar }
    }
}

impl Layer for ColouredDots {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let bar = self.colour_bar(drawing.sheet.dark);
        let radius = marks::dot_radius(frame, None, &self.values) + 1.3;
        let mut dots: Vec<_> = self.values.iter().zip(self.numbers()).collect();
        // Small values are drawn last, so that the few localised eigenvectors lie on top.
        dots.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        for (&value, number) in dots {
            let dot = match number.is_nan() {
                true => unknown_dot(drawing, radius),
                false => Dot::rimmed(
                    radius,
                    bar.map.colour(number.log10()),
                    drawing.palette.muted.faded(0.6),
                ),
            };
            marks::dots(drawing, frame, &[value], dot);
        }
        Some(bar)
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        let key = Key::dot(unknown_dot(drawing, 3.5), "cannot tell");
        self.numbers().iter().any(|number| number.is_nan()).then_some(key).into_iter().collect()
    }

    fn extent(&self) -> Extent {
        Extent::of_outlying(self.values.iter().copied())
    }
}
