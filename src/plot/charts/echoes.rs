//! Why mixing slows down at k = 2. A small backward weight p₋ moves the outlier by k "steps" of p₋,
//! and the tip of the ellipse by 2k−1 "echoes" of p₋/√k.

use crate::plot::{
    Align, Drawing, Frame, Point, Rect, Stroke,
    axes::legend::{Key, Symbol, draw_legend},
    drawing::{curve::trace_loop, text::format_number},
};

const DEGREES: [u32; 2] = [2, 3];
/// The widths of a row's name and of its total, and a row's greatest height, in points.
const NAME_WIDTH: f64 = 52.0;
const TOTAL_WIDTH: f64 = 40.0;
const MAX_ROW_HEIGHT: f64 = 34.0;
/// The length of the longest row of arrows, in units of p₋.
const LONGEST_SUM: f64 = 3.0;
const SKETCH_HEIGHT: f64 = 64.0;

/// Sketches the ellipse, the outlier and the gap between them, with an arrow for how each end moves.
fn draw_gap(drawing: &mut Drawing, (x, y): Point, [step, echo]: [Stroke; 2]) {
    let palette = drawing.palette;
    let (tip, outlier) = (x - 10.0, x + 90.0);
    let ellipse = |angle: f64| (tip - 55.0 + 55.0 * angle.cos(), y + 18.0 * angle.sin());
    drawing.lines(trace_loop(drawing.sheet.rect(), &ellipse), Stroke::solid(palette.ink, 1.4));
    for (x, stroke, name) in [(tip, echo, "tip"), (outlier, step, "outlier")] {
        drawing.arrow(&[(x, y), (x + 26.0, y)], stroke);
        drawing.label(name, (x + 10.0, y - 16.0), Align::Centre, stroke.colour);
    }
    Symbol::Diamond(step.colour).draw(drawing, (outlier, y));
    let bracket = [(tip, y + 8.0), (tip, y + 14.0), (outlier, y + 14.0), (outlier, y + 8.0)];
    drawing.line(bracket, Stroke::solid(palette.muted, 1.0));
    drawing.label("the gap", ((tip + outlier) / 2.0, y + 23.0), Align::Centre, palette.muted);
}

pub(in crate::plot) fn draw(drawing: &mut Drawing) -> Frame {
    let palette = drawing.palette;
    let strokes =
        [palette.accent, palette.weight_colours()[1]].map(|colour| Stroke::solid(colour, 2.2));
    let keys = [
        Key::text("For a small 𝑝₋:"),
        Key::line(strokes[0], "a step, 𝑝₋"),
        Key::line(strokes[1], "an echo, 𝑝₋/√𝑘"),
    ];
    let top = draw_legend(drawing, &keys);
    let mut room = Rect { top, ..drawing.sheet.rect() }.grown(-6.0);
    if room.height() > 2.5 * SKETCH_HEIGHT {
        let spare = (room.height() - SKETCH_HEIGHT - 6.5 * MAX_ROW_HEIGHT).max(0.0) / 2.0;
        draw_gap(drawing, (room.centre().0, room.top + spare + SKETCH_HEIGHT / 2.0), strokes);
        room = Rect { top: room.top + spare + SKETCH_HEIGHT, bottom: room.bottom - spare, ..room };
    }
    // Each degree has a title and two rows, and half a row lies between the two.
    let row_height = (room.height() / 6.5).min(MAX_ROW_HEIGHT);
    let first = room.centre().1 - 2.75 * row_height;
    let rect = Rect { left: room.left + NAME_WIDTH, right: room.right - TOTAL_WIDTH, ..room };
    let frame = Frame { rect, x: (0.0, LONGEST_SUM), y: (0.0, 1.0) };

    for (block, k) in (0..).zip(DEGREES) {
        let y = first + 3.5 * row_height * f64::from(block);
        let (steps, echoes) = (k, 2 * k - 1);
        let echo = f64::from(k).sqrt().recip();
        let outcome = if f64::from(echoes) * echo > f64::from(steps) {
            "the tip moves farther, so the gap narrows"
        } else {
            "the outlier moves farther, so it widens"
        };
        drawing.label(format!("𝑘 = {k}: {outcome}"), (room.left, y), Align::Left, palette.ink);
        let outlier_end = frame.at((steps.into(), 0.0)).0;
        drawing.line(
            [0.55, 2.45].map(|rows| (outlier_end, y + rows * row_height)),
            Stroke::dashed(palette.rule, 1.0),
        );
        let rows = [("outlier", steps, 1.0, strokes[0]), ("tip", echoes, echo, strokes[1])];
        for (index, (name, count, length, stroke)) in (1..).zip(rows) {
            let y = y + row_height * f64::from(index);
            let ends: Vec<Point> = (0..=count)
                .map(|arrow| (frame.at((f64::from(arrow) * length, 0.0)).0, y))
                .collect();
            drawing.label(name, (rect.left - 8.0, y), Align::Right, palette.muted);
            drawing.arrow_chain(&ends, stroke);
            let right = ends[ends.len() - 1].0.max(outlier_end) + 6.0;
            drawing.label(
                format_number(f64::from(count) * length),
                (right, y),
                Align::Left,
                stroke.colour,
            );
        }
    }
    frame
}

#[cfg(test)]
mod tests {
    use crate::law::{Law, Params};

    #[test]
    fn the_echoes_add_up_to_the_speed_of_the_tip() {
        for (k, speed) in [(2, 3.0 / 2f64.sqrt()), (3, 5.0 / 3f64.sqrt())] {
            let tip =
                |p_minus| Law::new(&Params::new(k, 1.0, p_minus).unwrap()).support().semi_major;
            assert!(((tip(1e-5) - tip(0.0)) / 1e-5 - speed).abs() < 1e-4);
        }
    }
}
