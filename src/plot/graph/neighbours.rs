//! One node of the driven tree with its parent and its children. Each neighbour shows the phase of
//! its term in the node's equation.

use num_complex::Complex64;

use super::layout::{room_below, square_frame};
use crate::{
    error::Error,
    law::wave::Wave,
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Stroke,
        axes::legend::{Key, ROW_HEIGHT, draw_legend},
        drawing::{geometry::offset, text::format_number},
    },
};

/// The most children that are drawn. More would overlap.
const MOST_DRAWN: f64 = 11.0;
/// The greatest height of the picture, in points.
const MAX_HEIGHT: f64 = 300.0;

/// Draws a node as a dial, with a pointer in the direction of `arrow`.
fn draw_dial(drawing: &mut Drawing, centre: Point, radius: f64, arrow: Complex64, colour: Colour) {
    let (paper, stroke) = (drawing.palette.paper, Stroke::solid(colour, 1.6));
    drawing.dots([centre], Dot { radius, fill: Some(paper), rim: Some(stroke) });
    drawing.dots([centre], Dot::plain(radius, colour.faded(0.14)));
    if arrow != Complex64::ZERO {
        let phasor = arrow / arrow.norm() * 0.8 * radius;
        let width = (radius / 9.0).clamp(0.7, 3.0);
        drawing
            .arrow(&[offset(centre, -phasor), offset(centre, phasor)], Stroke { width, ..stroke });
    }
}

pub(in crate::plot) fn draw_neighbours(wave: &Wave, drawing: &mut Drawing) -> Result<Frame, Error> {
    let (palette, [from_parent, from_child]) = (drawing.palette, wave.arrows()?);
    let ([blue, pink], children) = (palette.weight_colours(), wave.children());
    let equation = format!("The node adds up: 𝜆 = 1/𝑑 + {children} 𝐴₊𝐴₋ 𝑑");
    let top = draw_legend(drawing, &[Key::text(equation)]);
    let room = room_below(drawing, top);
    let height = (room.height() - 3.0 * ROW_HEIGHT).clamp(20.0, MAX_HEIGHT);
    let (x, y) = (room.centre().0, room.centre().1 - 1.5 * ROW_HEIGHT);
    let span = (room.width() / 3.3).min(170.0);

    let drawn = children.min(MOST_DRAWN);
    let child_at = |index: u32| (x + span, y + height * ((f64::from(index) + 0.5) / drawn - 0.5));
    let (node, parent) = ((x, y), (x - span, y));
    let size = (height / 5.0).min(span / 4.0).min(30.0);
    drawing.line([(room.left, y), parent], Stroke::dashed(palette.rule, 1.2));
    drawing.line([parent, node], Stroke::solid(blue, 3.0));
    for child in (0..drawn as u32).map(child_at) {
        drawing.line([node, child], Stroke::solid(pink, 1.4));
        draw_dial(drawing, child, (0.45 * height / drawn).min(0.5 * size), from_child, pink);
    }
    draw_dial(drawing, parent, 1.15 * size, from_parent, blue);
    drawing.dots([node], Dot::plain(0.7 * size, palette.ink));
    drawing.label("1", node, Align::Centre, palette.paper);

    let columns = [
        (
            parent.0,
            blue,
            [
                "parent".into(),
                "gives 1/𝑑".into(),
                format!("length {}", format_number(from_parent.norm())),
            ],
        ),
        (
            x + span,
            pink,
            [
                format!("{children} children"),
                "each gives 𝐴₊𝐴₋ 𝑑".into(),
                format!("length {}", format_number(from_child.norm())),
            ],
        ),
    ];
    for (x, colour, lines) in columns {
        for (row, line) in (0..).zip(lines) {
            let y = y + height / 2.0 + (ROW_HEIGHT - 2.0) * (f64::from(row) + 0.7);
            drawing.label(line, (x, y), Align::Centre, colour);
        }
    }
    Ok(square_frame(room))
}
