//! Draws the law's support: as an ellipse, as a band where that is too thin to see, or as a point.

use num_complex::Complex64;

use crate::{
    law::Support,
    plot::{
        Drawing, Frame, Point, Rect,
        drawing::{curve::trace_loop, palette::blend},
    },
};

/// Half the width of the band, in points. An ellipse thinner than this is drawn as the band.
const BAND_HALF_WIDTH: f64 = 5.0;
/// The radius at which a point is drawn.
pub(super) const POINT_RADIUS: f64 = 10.0;

/// How a support appears at the present zoom.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Ellipse,
    Band,
    Point,
}

impl Shape {
    pub(super) fn of(support: &Support, frame: &Frame) -> Self {
        if support.semi_major == 0.0 {
            Self::Point
        } else if support.semi_minor * frame.zoom() < BAND_HALF_WIDTH
            && support.semi_minor < support.semi_major / 8.0
        {
            Self::Band
        } else {
            Self::Ellipse
        }
    }
}

/// Fills the ellipse with a smooth edge. `shade` gets the squares of the coordinates in the unit disc.
pub(super) fn fill_ellipse(
    drawing: &mut Drawing,
    frame: &Frame,
    support: &Support,
    shade: impl Fn(f64, f64) -> [u8; 4],
) {
    let (width, height) = support.extent();
    let bounds = Rect::around([frame.at((-width, -height)), frame.at((width, height))]).grown(1.0);
    let Some(mut raster) = bounds.overlap(&frame.rect).and_then(|rect| drawing.blank_raster(rect))
    else {
        return;
    };
    let pixel = raster.pitch() / frame.zoom();
    let to_disc = disc_coordinates(frame, support);
    let step = (
        pixel * support.angle.cos() / support.semi_major,
        -pixel * support.angle.sin() / support.semi_minor,
    );
    let (per_pixel_x, per_pixel_y) = (pixel / support.semi_major, pixel / support.semi_minor);
    let (inner, outer) = ((1.0 - per_pixel_y).max(0.0).powi(2), (1.0 + per_pixel_y).powi(2));
    for (start, row) in raster.rows() {
        let (x0, y0) = to_disc(start);
        for (column, colour) in (0..).zip(row) {
            let (x, y) = (x0 + f64::from(column) * step.0, y0 + f64::from(column) * step.1);
            let (x2, y2) = (x * x, y * y);
            let r2 = x2 + y2;
            if r2 < inner {
                *colour = shade(x2, y2);
            } else if r2 < outer {
                let gradient =
                    2.0 * (x2 * per_pixel_x * per_pixel_x + y2 * per_pixel_y * per_pixel_y).sqrt();
                let inward = r2.max(1.0).recip();
                *colour =
                    blend(*colour, shade(x2 * inward, y2 * inward), 0.5 + (1.0 - r2) / gradient);
            }
        }
    }
    drawing.raster(Some(raster));
}

/// Fills the band. `shade` gets the position along it, from −1 to 1.
pub(super) fn fill_band(
    drawing: &mut Drawing,
    frame: &Frame,
    support: &Support,
    shade: impl Fn(f64) -> [u8; 4],
) {
    let bounds = Rect::around([-1.0, 1.0].map(|end| frame.point_of(support.point(end, 0.0))))
        .grown(BAND_HALF_WIDTH + 1.0);
    let Some(raster) = bounds.overlap(&frame.rect).and_then(|rect| drawing.blank_raster(rect))
    else {
        return;
    };
    let (to_axes, pixels_per_unit) =
        (frame.along_axes(support.angle), frame.zoom() * drawing.sheet.ratio);
    let half_width = BAND_HALF_WIDTH / frame.zoom();
    drawing.raster(Some(raster.shaded(|point, paper| {
        let (x, y) = to_axes(point);
        let cover =
            0.5 + pixels_per_unit * (half_width - y.abs()).min(support.semi_major - x.abs());
        if cover > 0.0 { blend(paper, shade(x / support.semi_major), cover) } else { paper }
    })));
}

/// Returns the outline of the support as it appears: the ellipse, the band, or a ring about the
/// point.
pub(super) fn outline(frame: &Frame, support: &Support) -> Vec<Vec<Point>> {
    match Shape::of(support, frame) {
        Shape::Ellipse => {
            trace_loop(frame.rect, &|t| frame.point_of(support.point(t.cos(), t.sin())))
        }
        Shape::Band => {
            let across =
                Complex64::cis(support.angle) * Complex64::I * BAND_HALF_WIDTH / frame.zoom();
            // Each of the four sides takes a quarter of the loop.
            trace_loop(frame.rect, &|t| {
                let quarters = t / std::f64::consts::FRAC_PI_2;
                let side = |shift: f64| {
                    (2.0 * (((quarters + shift) % 4.0 - 2.0).abs() - 1.0)).clamp(-1.0, 1.0)
                };
                frame.point_of(support.point(side(0.5), 0.0) + across * side(1.5))
            })
        }
        Shape::Point => trace_loop(frame.rect, &|t| {
            frame.point_of(Complex64::from_polar(POINT_RADIUS / frame.zoom(), t))
        }),
    }
}

/// Returns the map from the sheet to the coordinates in which the ellipse is the unit disc.
pub(super) fn disc_coordinates(
    frame: &Frame,
    support: &Support,
) -> impl Fn(Point) -> Point + use<> {
    let to_axes = frame.along_axes(support.angle);
    let (per_major, per_minor) = (support.semi_major.recip(), support.semi_minor.recip());
    move |point| {
        let (x, y) = to_axes(point);
        (x * per_major, y * per_minor)
    }
}

/// Returns two opposite corners of the support's bounding box.
pub(super) fn corners(support: &Support) -> [Complex64; 2] {
    let (width, height) = support.extent();
    [1.0, -1.0].map(|side| Complex64::new(width, height) * side)
}

/// Whether something this far from 0 can be fitted in without making the ellipse a speck.
pub(super) fn is_near(support: &Support, distance: f64) -> bool {
    const FARTHEST_IN_SEMI_AXES: f64 = 8.0;
    distance <= FARTHEST_IN_SEMI_AXES * support.semi_major
}
