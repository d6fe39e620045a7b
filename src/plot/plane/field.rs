//! Colouring that several layers share.

use crate::{
    law::Law,
    plot::{
        Drawing, Point, Rect,
        axes::legend::ColourBar,
        drawing::palette::{Colour, ColourMap, blend},
    },
};

/// A smoothed density has no edge, so its colour fades into the paper below this share of the peak.
const FADE: f64 = 0.12;

/// The more density, the farther from the paper: darker on white, and brighter on black.
fn weight_of(share: f64, is_dark: bool) -> Colour {
    if is_dark {
        ColourMap::viridis_at(share)
    } else {
        colorous::YELLOW_GREEN_BLUE.eval_continuous(0.08 + 0.84 * share).into()
    }
}

/// Paints a density. Where it is NaN the iteration did not converge, and the paper is hatched.
pub(super) fn paint_density(
    drawing: &mut Drawing,
    rect: Option<Rect>,
    peak: f64,
    density: impl Fn(Point) -> f64,
) -> ColourBar {
    let (paper, hatching) = (drawing.palette.paper, drawing.palette.rule.pixel());
    let map = ColourMap::new(0.0, peak, |t| {
        Colour::of_pixel(blend(
            paper.pixel(),
            weight_of(t, drawing.sheet.dark).pixel(),
            (t - 0.002) / FADE,
        ))
    });
    let period = (6.0 * drawing.sheet.ratio).ceil() as usize;
    let colour = |value: f64, diagonal: usize| match value.is_nan() {
        false => map.pixel(value),
        true if 3 * (diagonal % period) < period => hatching,
        true => paper.pixel(),
    };
    drawing.raster(
        rect.and_then(|rect| drawing.blank_raster(rect))
            .map(|raster| raster.with_field(density, colour)),
    );
    ColourBar::new("smoothed density", map)
}

/// The scale, in decimal exponents, that the predicted and the sampled overlaps share.
pub(super) fn overlap_colours(law: &Law, n: usize) -> ColourMap {
    let centre = n as f64 * law.overlap_per_node()(0.0, 0.0);
    ColourMap::viridis(0.0, (centre.max(1.0).log10() + 0.5).max(1.0))
}
