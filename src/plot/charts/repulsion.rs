//! Three figures on repulsion: the points themselves, their spacings, and their spacing ratios.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::chart::{Chart, highest, tabulate};
use crate::{
    grids::bins::Histogram,
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::{
            axis::Axis,
            legend::{Key, ROW_HEIGHT, Symbol, draw_keys},
        },
    },
    solve::{
        ginibre_spacing_distribution,
        statistics::{
            scatter::Scatter,
            spacing_distribution::{
                BIN_WIDTH, BINS, bin_centre, density_around, independent_distribution,
            },
        },
    },
};

/// In local spacings. One independent point in seven has a neighbour this near, and one eigenvalue in 80.
const CROWDED: f64 = 0.4;
/// A finite sample spills over the rim.
const SPILL: f64 = 1.12;

/// The largest frame of equal scales, centred under a title, that shows ± `extent`.
fn titled_frame(drawing: &mut Drawing, room: Rect, title: &str, extent: (f64, f64)) -> Frame {
    let zoom = zoom_in(room, extent);
    let (x, y) = (room.centre().0, room.centre().1 + ROW_HEIGHT / 2.0);
    let (half_width, half_height) = (zoom * extent.0, zoom * extent.1);
    let rect = Rect {
        left: x - half_width,
        top: y - half_height,
        right: x + half_width,
        bottom: y + half_height,
    };
    drawing.label(title, (x, rect.top - ROW_HEIGHT / 2.0), Align::Centre, drawing.palette.ink);
    Frame { rect, x: (-extent.0, extent.0), y: (-extent.1, extent.1) }
}

fn zoom_in(room: Rect, (width, height): (f64, f64)) -> f64 {
    (room.width().max(8.0) / width).min((room.height() - ROW_HEIGHT).max(8.0) / height) / 2.0
}

fn loop_of(frame: &Frame, point_at: impl Fn(f64, f64) -> Complex64) -> Vec<Point> {
    let angles = (0..=120).map(|step| TAU * f64::from(step) / 120.0);
    angles.map(|angle| frame.point_of(point_at(angle.cos(), angle.sin()))).collect()
}

fn dot_radius(frame: &Frame, count: usize) -> f64 {
    (0.013 * frame.rect.width() * frame.rect.height() / count as f64).sqrt().clamp(0.9, 2.6)
}

pub(in crate::plot) fn draw_scatter(scatter: &Scatter, drawing: &mut Drawing) -> Frame {
    let (palette, support) = (drawing.palette, scatter.law.support());
    let key = Key::new(
        Symbol::Dot(Dot::plain(3.0, palette.accent)),
        "crowded: a neighbour within 0.4 of the local spacing",
    );
    let room =
        Rect { top: draw_keys(drawing, &[key], 12.0, false), ..drawing.sheet.rect().grown(-4.0) };
    let extent = (SPILL * support.extent().0, SPILL * support.extent().1);
    let (x, y) = room.centre();
    let beside = [Rect { right: x, ..room }, Rect { left: x, ..room }];
    let stacked = [Rect { bottom: y, ..room }, Rect { top: y, ..room }];
    let halves =
        if zoom_in(beside[0], extent) >= zoom_in(stacked[0], extent) { beside } else { stacked };

    let [eigenvalues, independent] = scatter.points();
    let mut panel = |half: Rect, title: &str, points: &[Complex64]| {
        let crowded = scatter.crowded(points, CROWDED);
        let title = format!("{title}: {} crowded", crowded.len());
        let frame = titled_frame(drawing, half, &title, extent);
        let radius = dot_radius(&frame, points.len());
        let on_sheet = |points: &[Complex64]| -> Vec<Point> {
            points
                .iter()
                .map(|&point| frame.point_of(point))
                .filter(|&point| half.contains(point))
                .collect()
        };
        drawing.line(loop_of(&frame, |x, y| support.point(x, y)), Stroke::solid(palette.rule, 1.0));
        let crowded = on_sheet(&crowded);
        drawing.dots(crowded.clone(), Dot::plain(2.6 * radius, palette.accent.faded(0.2)));
        drawing.dots(on_sheet(points), Dot::plain(radius, palette.ink));
        drawing.dots(crowded, Dot::plain(radius, palette.accent));
        frame
    };
    panel(halves[1], "independent points", &independent);
    panel(halves[0], "eigenvalues", &eigenvalues)
}

pub(in crate::plot) fn draw_spacings(measured: Option<&Histogram>, drawing: &mut Drawing) -> Frame {
    let (palette, range) = (drawing.palette, (0.0, BINS as f64 * BIN_WIDTH));
    let curves = [ginibre_spacing_distribution, independent_distribution]
        .map(|distribution| tabulate(range, 120, |s| density_around(distribution, s, 1e-3)));
    let strokes = [Stroke::solid(palette.series[0], 2.0), Stroke::dashed(palette.accent, 2.0)];
    let dot = Dot::plain(2.8, palette.ink);
    let points: Vec<(Point, f64)> = (measured.iter())
        .flat_map(|Histogram { share, error }| share.iter().zip(error.iter()).enumerate())
        .map(|(bin, (share, error))| ((bin_centre(bin), share / BIN_WIDTH), error / BIN_WIDTH))
        .collect();
    let mut keys = vec![
        Key::new(Symbol::Line(strokes[0]), "Ginibre"),
        Key::new(Symbol::Line(strokes[1]), "independent points"),
    ];
    keys.extend(measured.map(|_| Key::new(Symbol::Dot(dot), "samples")));
    let top = 1.15 * highest(curves[0].iter().chain(points.iter().map(|(point, _)| point)));
    let x = ("distance 𝑠 to the nearest neighbour", range);
    let chart =
        Chart::begin(drawing, &keys, x, |ticks| Axis::linear("density 𝑃(𝑠)", (0.0, top), ticks));
    for (curve, stroke) in curves.into_iter().zip(strokes) {
        chart.curve(drawing, curve, stroke);
    }
    chart.measurements(drawing, &points, Stroke::solid(palette.ink, 1.0), dot);
    chart.finish(drawing)
}

pub(in crate::plot) fn draw_ratios(ratios: &[Complex64], drawing: &mut Drawing) -> Frame {
    let (palette, room) = (drawing.palette, drawing.sheet.rect().grown(-4.0));
    let frame = titled_frame(drawing, room, "each eigenvalue’s nearest neighbour", (1.3, 1.05));
    drawing.line(loop_of(&frame, Complex64::new), Stroke::solid(palette.rule, 1.0));
    let radius = dot_radius(&frame, ratios.len()).min(2.4);
    drawing.dots(ratios.iter().map(|&z| frame.point_of(z)), Dot::plain(radius, palette.ink));
    for (z, name) in [(0.0, "𝜆"), (1.0, "second")] {
        let (x, y) = frame.point_of(z.into());
        drawing.dots([(x, y)], Dot::rimmed(4.5, palette.accent, palette.paper));
        drawing.label(name, (x + 7.0, y + 1.0), Align::Left, palette.accent);
    }
    frame
}
