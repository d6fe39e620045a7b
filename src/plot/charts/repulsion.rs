//! Two pictures of repulsion: eigenvalues beside independent points, and complex spacing ratios.

use num_complex::Complex64;

use crate::{
    plot::{
        Align, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, ROW_HEIGHT, draw_legend},
        drawing::curve::sample_loop,
    },
    solve::statistics::scatter::Scatter,
};

/// The distance, in local spacings, within which a neighbour makes a point crowded. One independent
/// point in seven is crowded, and one eigenvalue in 80.
const CROWDED_DISTANCE: f64 = 0.4;
/// A panel is this much larger than the ellipse, since a finite sample spills over the rim.
const PANEL_SCALE: f64 = 1.12;

/// Draws a title, and returns the largest frame under it that shows ± `extent` at equal scales.
fn titled_frame(drawing: &mut Drawing, room: Rect, title: &str, extent: (f64, f64)) -> Frame {
    let zoom = zoom_to_fit(room, extent);
    let (x, y) = (room.centre().0, room.centre().1 + ROW_HEIGHT / 2.0);
    let rect = Rect::centred((x, y), zoom * extent.0, zoom * extent.1);
    drawing.label(title, (x, rect.top - ROW_HEIGHT / 2.0), Align::Centre, drawing.palette.ink);
    Frame { rect, x: (-extent.0, extent.0), y: (-extent.1, extent.1) }
}

fn zoom_to_fit(room: Rect, (width, height): (f64, f64)) -> f64 {
    (room.width().max(8.0) / width).min((room.height() - ROW_HEIGHT).max(8.0) / height) / 2.0
}

fn dot_radius(frame: &Frame, count: usize) -> f64 {
    (0.013 * frame.rect.width() * frame.rect.height() / count as f64).sqrt().clamp(0.9, 2.6)
}

pub(in crate::plot) fn draw_scatter(scatter: &Scatter, drawing: &mut Drawing) -> Frame {
    let (palette, support) = (drawing.palette, scatter.law.support());
    let key = Key::dot(
        Dot::plain(3.0, palette.accent),
        "crowded: a neighbour within 0.4 of the local spacing",
    );
    let room = Rect { top: draw_legend(drawing, &[key]), ..drawing.sheet.rect().grown(-4.0) };
    let extent = (PANEL_SCALE * support.extent().0, PANEL_SCALE * support.extent().1);
    let (x, y) = room.centre();
    let beside = [Rect { right: x, ..room }, Rect { left: x, ..room }];
    let stacked = [Rect { bottom: y, ..room }, Rect { top: y, ..room }];
    let halves = if zoom_to_fit(beside[0], extent) >= zoom_to_fit(stacked[0], extent) {
        beside
    } else {
        stacked
    };

    let [eigenvalues, independent] = scatter.points();
    let mut panel = |half: Rect, title: &str, points: &[Complex64]| {
        let crowded = scatter.crowded(points, CROWDED_DISTANCE);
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
        let ellipse = sample_loop(|t| frame.point_of(support.point(t.cos(), t.sin())));
        drawing.line(ellipse, Stroke::solid(palette.rule, 1.0));
        let crowded = on_sheet(&crowded);
        drawing.dots(crowded.clone(), Dot::plain(2.6 * radius, palette.accent.faded(0.2)));
        drawing.dots(on_sheet(points), Dot::plain(radius, palette.ink));
        drawing.dots(crowded, Dot::plain(radius, palette.accent));
        frame
    };
    panel(halves[1], "independent points", &independent);
    panel(halves[0], "eigenvalues", &eigenvalues)
}

pub(in crate::plot) fn draw_ratios(ratios: &[Complex64], drawing: &mut Drawing) -> Frame {
    let (palette, room) = (drawing.palette, drawing.sheet.rect().grown(-4.0));
    let frame = titled_frame(drawing, room, "each eigenvalue’s nearest neighbour", (1.3, 1.05));
    let circle = sample_loop(|t| frame.at((t.cos(), t.sin())));
    drawing.line(circle, Stroke::solid(palette.rule, 1.0));
    let radius = dot_radius(&frame, ratios.len()).min(2.4);
    drawing.dots(ratios.iter().map(|&z| frame.point_of(z)), Dot::plain(radius, palette.ink));
    for (z, name) in [(0.0, "𝜆"), (1.0, "second")] {
        let (x, y) = frame.point_of(z.into());
        drawing.dots([(x, y)], Dot::rimmed(4.5, palette.accent, palette.paper));
        drawing.label(name, (x + 7.0, y + 1.0), Align::Left, palette.accent);
    }
    frame
}
