//! Contours of the smallest singular value of A − λ, over shades that deepen as it falls.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::{singular::SingularMap, table::FullTable},
    plot::{
        Colour, Drawing, Frame, Rect, Stroke,
        axes::{colour_bar::ColourBar, legend::Key},
        drawing::palette::{ColourMap, DASHES, blend},
        plane::{
            contours,
            layer::{Depth, Extent, Layer},
        },
    },
};

/// The lowest level has this share of the points below it. Lower ones are specks at the eigenvalues.
const LOWEST_SHARE: f64 = 0.04;
const DEEPEST_SHADE: f64 = 0.62;

#[derive(Deserialize, Tsify)]
pub(crate) struct Pseudospectrum {
    /// The singular values, absent until the first have been computed.
    #[tsify(optional)]
    map: Option<SingularMap>,
    /// Opposite corners of the region that a fitted view shows.
    corners: [Complex64; 2],
    /// Whether shades are drawn under the contours.
    shaded: bool,
}

impl Pseudospectrum {
    fn is_whole(&self, table: &FullTable) -> bool {
        table.grid.corners() == self.corners
    }

    /// Returns the range of decimal exponents that is shown.
    fn range(&self, table: &FullTable) -> (f64, f64) {
        // Up to the least value on the border, every contour is closed and the shade has no edge.
        let (high, least_span) = if self.is_whole(table) {
            (table.least_on_border(), 1.0)
        } else {
            (table.quantile(1.0), 0.3)
        };
        (table.quantile(LOWEST_SHARE).min(high - least_span), high)
    }
}

fn contour_stroke(drawing: &Drawing) -> Stroke {
    Stroke::solid(drawing.palette.ink.faded(0.7), 1.0)
}

impl Layer for Pseudospectrum {
    fn depth(&self) -> Depth {
        Depth::Field
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let table = self.map.as_ref()?.exponents();
        let (grid, palette, (low, high)) = (table.grid, drawing.palette, self.range(&table));
        let shades = ColourMap::new(low, high, |share| {
            let opacity = DEEPEST_SHADE * (1.0 - share);
            Colour::of_pixel(blend(palette.paper.pixel(), palette.series[0].pixel(), opacity))
        });

        let covered = Rect::around(grid.corners().map(|corner| frame.point_of(corner)));
        let raster = covered
            .overlap(&frame.rect)
            .filter(|_| self.shaded)
            .and_then(|rect| drawing.blank_raster(rect));
        drawing.raster(raster.map(|raster| {
            raster.with_field(
                |point| table.nearest(frame.lambda(point)),
                |value, _| shades.pixel(value),
            )
        }));
        if !self.is_whole(&table) {
            let stroke = Stroke { colour: palette.rule, width: 1.0, dash: DASHES[2] };
            drawing.lines(
                covered.overlap(&frame.rect.grown(2.0)).iter().map(Rect::outline).collect(),
                stroke,
            );
        }
        let traced = contours::trace(&table, (low, high), frame);
        let stroke = contour_stroke(drawing);
        drawing.lines(traced.into_iter().flat_map(|contour| contour.lines).collect(), stroke);
        let bar = ColourBar {
            logarithmic: true,
            ..ColourBar::new("least singular value 𝜀", "𝜀", shades)
        };
        self.shaded.then_some(bar)
    }

    fn annotate(&self, drawing: &mut Drawing, frame: &Frame) {
        if let Some(table) = self.map.as_ref().map(SingularMap::exponents) {
            contours::draw_labels(
                drawing,
                frame.rect,
                &contours::trace(&table, self.range(&table), frame),
            );
        }
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        vec![Key::line(contour_stroke(drawing), "pseudospectra")]
    }

    fn extent(&self) -> Extent {
        Extent::of_outlying(self.corners)
    }
}
