//! Text under a figure.

use super::{Align, Drawing, Figure, Frame, Sheet, axes::legend::ROW_HEIGHT};
use crate::{error::Error, export::one_line};

const SIDE_MARGIN: f64 = 12.0;

/// Lays the figure out in the room that the caption leaves.
pub(super) fn lay_out(
    figure: &Figure,
    text: &str,
    sheet: Sheet,
) -> Result<(Drawing, Frame), Error> {
    let lines = wrapped(&one_line(text), &sheet);
    let top = sheet.height - ROW_HEIGHT * lines.len() as f64 - 6.0;
    let (mut drawing, frame) = figure.lay_out(Sheet { height: top, ..sheet })?;
    drawing.sheet = sheet;
    for (row, line) in (0..).zip(lines) {
        let y = top + 3.0 + ROW_HEIGHT * (f64::from(row) + 0.5);
        drawing.label(line, (sheet.width / 2.0, y), Align::Centre, drawing.palette.muted);
    }
    Ok((drawing, frame))
}

/// Breaks lines between clauses, and between words only in a clause that is too long for a line.
fn wrapped(text: &str, sheet: &Sheet) -> Vec<String> {
    let room = sheet.width - 2.0 * SIDE_MARGIN;
    let pieces = text.split_inclusive(", ").flat_map(|clause| {
        if sheet.text_width(clause) < room {
            vec![clause]
        } else {
            clause.split_inclusive(' ').collect()
        }
    });
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if sheet.text_width(line) + sheet.text_width(piece) < room => {
                line.push_str(piece);
            }
            _ => lines.push(piece.into()),
        }
    }
    lines
}
