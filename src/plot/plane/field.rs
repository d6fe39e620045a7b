//! Colouring that several layers share.

use crate::{
    law::Law,
    plot::{
        Colour, Drawing, Point, Rect,
        axes::colour_bar::ColourBar,
        drawing::palette::{ColourMap, blend},
    },
};

/// A smoothed density has no edge, so its colour fades into the paper below this share of the peak.
/// On white it fades sooner, or the map's darkest colours would draw a heavy ring where little is.
const FADE_ON_WHITE: f64 = 0.32;
const FADE_ON_BLACK: f64 = 0.12;

/// Paints a density in the colours of the law, brighter where it is denser. NaN means that the
/// iteration did not converge, and is hatched.
pub(super) fn paint_density(
    drawing: &mut Drawing,
    rect: Option<Rect>,
    peak: f64,
    density: impl Fn(Point) -> f64,
) -> ColourBar {
    let (paper, hatching) = (drawing.palette.paper, drawing.palette.rule.pixel());
    let fade = if drawing.sheet.dark { FADE_ON_BLACK } else { FADE_ON_WHITE };
    let map = ColourMap::new(0.0, peak, |t| {
        Colour::of_pixel(blend(paper.pixel(), ColourMap::viridis_at(t).pixel(), (t - 0.002) / fade))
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
    ColourBar::new("smoothed density 𝜌", "𝜌", map)
}

/// Returns the colour map, over decimal exponents, that the predicted and the sampled overlaps
/// share.
pub(super) fn overlap_colours(law: &Law, n: usize) -> ColourMap {
    let centre = n as f64 * law.overlap_per_node()(0.0, 0.0);
    ColourMap::viridis(0.0, (centre.max(1.0).log10() + 0.5).max(1.0))
}
