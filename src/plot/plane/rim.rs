//! The spectra of one-way lattices of several degrees, scaled to one radius. As k grows, the
//! eigenvalues spread from the rim to fill the disc evenly.

use std::f64::consts::{FRAC_1_PI, TAU};

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{ellipse::fill_ellipse, marks};
use crate::{
    law::ModelLaw,
    matrix::random::Random,
    packed::Packed,
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::{
            colour_bar::ColourBar,
            legend::{Key, ROW_HEIGHT, draw_legend_with_bar},
        },
        drawing::{
            arrow::head_to_tail, curve::trace_loop, geometry::offset, palette::ColourMap,
            text::format_two_digits,
        },
    },
    solve::lattice::spectrum::without_outlier,
};

/// With one link out of each node, the graph is a set of rings. One ring of so many nodes is drawn.
const RING_NODES: u32 = 90;
/// The height of the strip under a disc, which shows a row's terms cancelling, and the diameter of
/// the smallest disc that gets a strip. Both are in points.
const STRIP_HEIGHT: f64 = 62.0;
const LEAST_DISC_WITH_STRIP: f64 = 70.0;

/// The laws for k above 1, each on the unit disc and with a sample's eigenvalues once they have come.
#[derive(Deserialize, Tsify)]
pub(crate) struct Rim(Vec<RimDisc>);

#[derive(Deserialize, Tsify)]
pub(crate) struct RimDisc {
    law: ModelLaw,
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
}

impl Rim {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let peak =
            self.0.iter().map(|disc| disc.law.bulk().peak_density()).fold(FRAC_1_PI, f64::max);
        let bar = ColourBar::new("density 𝜌", "𝜌", ColourMap::viridis(0.0, peak));
        let key = Key::dot(Dot::plain(1.8, drawing.palette.ink), "eigenvalues");
        let top = draw_legend_with_bar(drawing, &[key], true);
        bar.draw(drawing, top, 1.0);

        let (room, count) = (Rect { top, ..drawing.sheet.rect() }, self.0.len() + 1);
        let cell_for = |columns: usize| {
            (room.width() / columns as f64, room.height() / count.div_ceil(columns) as f64)
        };
        let disc_in = |(width, height): (f64, f64), strip: f64| {
            (0.9 * width).min(height - 2.0 * ROW_HEIGHT - 6.0 - 1.25 * strip)
        };
        let columns =
            if disc_in(cell_for(count), STRIP_HEIGHT) >= disc_in(cell_for(2), STRIP_HEIGHT) {
                count
            } else {
                2
            };
        let cell = cell_for(columns);
        let has_strip = cell.0 > 150.0 && disc_in(cell, STRIP_HEIGHT) >= LEAST_DISC_WITH_STRIP;
        let strip = if has_strip { STRIP_HEIGHT } else { 0.0 };
        let radius = (disc_in(cell, strip) / 2.0).max(4.0);
        let frame_of = |index: usize| {
            let x = cell.0 * ((index % columns) as f64 + 0.5);
            let y = room.top + cell.1 * ((index / columns) as f64 + 0.5) + ROW_HEIGHT - strip / 2.0;
            Frame {
                rect: Rect::around([(x, y)]).grown(radius + 2.0),
                x: (-1.0 - 2.0 / radius, 1.0 + 2.0 / radius),
                y: (-1.0 - 2.0 / radius, 1.0 + 2.0 / radius),
            }
        };
        for (index, disc) in [None].into_iter().chain(self.0.iter().map(Some)).enumerate() {
            let (frame, k) = (frame_of(index), disc.map_or(1, |disc| disc.law.params.k()));
            draw_disc(drawing, &frame, disc, &bar.map);
            draw_title(drawing, &frame, disc, cell.0);
            if has_strip {
                draw_cancelling(drawing, (frame.rect.centre().0, frame.rect.bottom), k);
            }
        }
        frame_of(0)
    }
}

/// Draws one law with its sample. If `disc` is `None`, draws the ring of eigenvalues for k = 1.
fn draw_disc(drawing: &mut Drawing, frame: &Frame, disc: Option<&RimDisc>, map: &ColourMap) {
    let Some(RimDisc { law, values }) = disc else {
        let root = |node: u32| {
            frame.point_of(Complex64::cis(TAU * f64::from(node) / f64::from(RING_NODES)))
        };
        let circle = trace_loop(frame.rect, &|turn| frame.point_of(Complex64::cis(turn)));
        drawing.lines(circle, Stroke::solid(map.colour(map.high), 4.0));
        drawing.dots(
            (0..RING_NODES).map(root),
            Dot::plain((frame.zoom() / 70.0).clamp(0.7, 1.6), map.colour(0.0)),
        );
        return;
    };
    let (support, profile) = (law.support(), law.bulk().profile);
    fill_ellipse(drawing, frame, &support, |x2, y2| map.pixel(profile.at(x2, y2)));
    let bulk: Vec<_> =
        without_outlier(values.as_deref().unwrap_or_default(), law.outlier()).collect();
    let radius = marks::dot_radius(frame, Some(&support), &bulk).min(1.6);
    marks::dots(drawing, frame, &bulk, Dot::plain(radius, drawing.palette.ink));
}

fn draw_title(drawing: &mut Drawing, frame: &Frame, disc: Option<&RimDisc>, width: f64) {
    let contrast = |RimDisc { law, .. }: &RimDisc| {
        format_two_digits(law.bulk().profile.at(1.0, 0.0) / law.bulk().profile.at(0.0, 0.0))
    };
    let detail = match (disc, width > 150.0) {
        (None, _) => "all on the rim".into(),
        (Some(disc), true) => format!("rim {} × as dense", contrast(disc)),
        (Some(disc), false) => format!("rim × {}", contrast(disc)),
    };
    let (x, palette) = (frame.rect.centre().0, drawing.palette);
    let title = format!("𝑘 = {}", disc.map_or(1, |disc| disc.law.params.k()));
    drawing.label(title, (x, frame.rect.top - 1.5 * ROW_HEIGHT), Align::Centre, palette.ink);
    drawing.label(detail, (x, frame.rect.top - 0.6 * ROW_HEIGHT), Align::Centre, palette.muted);
}

/// Draws the k terms of a row as arrows, head to tail. For λ = 0 they must add up to 0, which a
/// single term cannot.
fn draw_cancelling(drawing: &mut Drawing, (x, top): Point, k: u32) {
    let mut random = Random::new(3, k);
    let outward: Vec<_> = (0..k / 2).map(|_| Complex64::cis(TAU * random.uniform())).collect();
    let (arrows, words) = match k {
        1 => (vec![Complex64::ONE], "one term cannot cancel".to_owned()),
        // A slight bend keeps the two arrows apart.
        2 => {
            (vec![Complex64::cis(0.0), -Complex64::cis(-0.2)], "two cancel in one way only".into())
        }
        _ => {
            let back = outward.iter().map(|arrow| -arrow);
            (outward.iter().copied().chain(back).collect(), format!("{k} cancel in many ways"))
        }
    };
    let sums = head_to_tail(arrows);
    let bounds = Rect::around(sums.iter().map(|sum| (sum.re, sum.im)));
    let zoom = ((STRIP_HEIGHT - ROW_HEIGHT - 10.0) / bounds.height())
        .min(130.0 / bounds.width())
        .min(40.0);
    let middle = Complex64::new(bounds.centre().0, bounds.centre().1);
    let centre = (x, top + (STRIP_HEIGHT - ROW_HEIGHT) / 2.0 + 2.0);
    let points: Vec<Point> = sums.iter().map(|sum| offset(centre, (sum - middle) * zoom)).collect();
    let (palette, width) = (drawing.palette, if k > 4 { 0.8 } else { 1.4 });
    drawing.arrow_chain(&points, Stroke::solid(palette.series[0], width));
    drawing.dots([points[0]], Dot::plain(2.2, palette.ink));
    drawing.label(words, (x, top + STRIP_HEIGHT - ROW_HEIGHT / 2.0), Align::Centre, palette.muted);
}
