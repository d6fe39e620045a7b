//! Contours of a quantity that spans decades: which levels to draw, and where to label them.
//! `grids/contours.rs` traces the lines, by marching squares.

use crate::{
    grids::{contours::contours, table::FullTable},
    plot::{Drawing, Frame, Point, Rect, drawing::text::format_power_of_ten},
};

/// The plot has room for one level per `HEIGHT_PER_LEVEL` points of its height. That count is
/// clamped to `MAX_LEVELS`.
const HEIGHT_PER_LEVEL: f64 = 64.0;
const MAX_LEVELS: (f64, f64) = (3.0, 7.0);
/// A range of up to this many decades also gets a level at 3 times each power of ten.
const FEW_DECADES: f64 = 2.6;
/// A loop with no more points than this goes round one point of the grid, and its shape is unknown.
const UNRESOLVED_LOOP: usize = 5;
/// A level in more pieces than this is only speckle. It comes back on zooming in.
const MAX_PIECES: usize = 40;

pub(super) struct Contour {
    name: String,
    pub(super) lines: Vec<Vec<Point>>,
}

/// A decimal exponent, and its label.
type Level = (f64, String);

fn levels(low: f64, high: f64, most: f64) -> Vec<Level> {
    let decades = (low.floor() as i32..=high.ceil() as i32).rev();
    let mut levels: Vec<Level> = Vec::new();
    let stride = ((high - low) / most).ceil().max(1.0) as i32;
    for decade in decades {
        let short = (-2..=2).contains(&decade) && high - low <= FEW_DECADES;
        let name = |digit: i32| match digit {
            _ if short => {
                format!("{:.*}", -decade.min(0) as usize, f64::from(digit) * 10f64.powi(decade))
            }
            1 => format_power_of_ten(decade),
            _ => format!("{digit}·{}", format_power_of_ten(decade)),
        };
        if high - low <= FEW_DECADES {
            levels.push((f64::from(decade) + 3f64.log10(), name(3)));
        }
        levels.push((decade.into(), name(1)));
    }
    levels.retain(|(level, _)| (low..=high).contains(level));
    levels.into_iter().step_by(stride as usize).collect()
}

/// Returns the contours of a table of decimal exponents, from `high` down to `low`.
pub(super) fn trace(table: &FullTable, (low, high): (f64, f64), frame: &Frame) -> Vec<Contour> {
    let on_sheet = |line: Vec<Point>| {
        line.into_iter().map(|cell| frame.point_of(table.grid.point_between(cell))).collect()
    };
    let most = (frame.rect.height() / HEIGHT_PER_LEVEL).floor().clamp(MAX_LEVELS.0, MAX_LEVELS.1);
    let mut traced = Vec::new();
    for (level, name) in levels(low, high, most) {
        let mut lines = contours(&table.values, table.grid.cells + 1, level);
        if lines.len() > MAX_PIECES && !traced.is_empty() {
            break;
        }
        lines.retain(|line| line.len() > UNRESOLVED_LOOP || line.first() != line.last());
        traced.push(Contour { name, lines: lines.into_iter().map(on_sheet).collect() });
    }
    traced
}

/// Labels the contours. The labels go side by side along the top, so that those of close contours
/// do not pile up.
pub(super) fn draw_labels(drawing: &mut Drawing, within: Rect, contours: &[Contour]) {
    let points = contours.iter().flat_map(|contour| contour.lines.iter().flatten().copied());
    let middle = Rect::around(points.filter(|&point| within.contains(point))).centre().0;
    let mut taken: Vec<Rect> = Vec::new();
    for (index, Contour { name, lines }) in contours.iter().enumerate() {
        let half = drawing.sheet.text_width(name) / 2.0 + 4.0;
        let patch = |&(x, y): &Point| Rect {
            left: x - half,
            top: y - 8.5,
            right: x + half,
            bottom: y + 8.5,
        };
        let is_clear = |point: &&Point| {
            let patch = patch(point);
            patch.overlap(&within) == Some(patch)
                && taken.iter().all(|other| other.grown(1.0).overlap(&patch).is_none())
        };
        // A label would hide a small loop.
        let is_large = |line: &&Vec<Point>| {
            let bounds = Rect::around(line.iter().copied());
            bounds.width().max(bounds.height()) > 3.0 * half
        };
        let wanted = middle + 46.0 * (index as f64 - (contours.len() as f64 - 1.0) / 2.0);
        let cost = |point: &Point| point.1 + 3.0 * (point.0 - wanted).abs();
        let places = lines.iter().filter(is_large).flatten().filter(is_clear);
        if let Some(&place) = places.min_by(|a, b| cost(a).total_cmp(&cost(b))) {
            taken.push(patch(&place));
            drawing.tag(name, place, within, drawing.palette.ink);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_are_round_and_few() {
        let names =
            |low, high| levels(low, high, 6.0).into_iter().map(|level| level.1).collect::<Vec<_>>();
        assert_eq!(names(-2.1, -0.4), ["0.3", "0.1", "0.03", "0.01"]);
        assert_eq!(names(-14.0, -0.6), ["10⁻¹", "10⁻⁴", "10⁻⁷", "10⁻¹⁰", "10⁻¹³"]);
        assert_eq!(names(-6.1, -5.3), ["3·10⁻⁶", "10⁻⁶"]);
    }
}
