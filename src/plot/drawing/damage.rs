//! The part of a sheet in which a drawing differs from the one before. A drag repaints only that.

use super::{
    Drawing, Mark,
    axis::{Axes, BOTTOM_MARGIN},
    geometry::Rect,
    shapes::{Align, Dots, Label, Path, Stroke},
    text::{FONT_SIZE, text_width},
};

/// How many of the earlier drawing's marks are searched for a match. A miss only causes some
/// needless painting.
const LOOKAHEAD: usize = 16;
/// The margin for antialiased edges, in points.
const ANTIALIAS_MARGIN: f64 = 1.5;

impl Drawing {
    /// Returns a rectangle of whole pixels, outside which two drawings on one sheet look the same.
    /// Returns `None` if they look the same everywhere.
    pub(crate) fn damage(&self, before: &Self) -> Option<Rect> {
        let whole = self.sheet.rect().grown(1.0);
        let (old, mut changed, mut next) = (before.clipped_marks(), Vec::new(), 0);
        for mark in self.clipped_marks() {
            match old[next..].iter().take(LOOKAHEAD).position(|earlier| *earlier == mark) {
                Some(gone) => {
                    changed.extend(&old[next..next + gone]);
                    next += gone + 1;
                }
                None => changed.push(mark),
            }
        }
        changed.extend(&old[next..]);
        let covered = changed.into_iter().flat_map(|(mark, clip)| {
            mark.bounding_boxes()
                .into_iter()
                .filter_map(move |rect| rect.overlap(&clip.unwrap_or(whole)))
        });
        let rect = Rect::around(covered.flat_map(|rect| rect.outline())).overlap(&whole)?;
        let ratio = self.sheet.ratio;
        let [left, top] = [rect.left, rect.top].map(|edge| (edge * ratio).floor() / ratio);
        let [right, bottom] = [rect.right, rect.bottom].map(|edge| (edge * ratio).ceil() / ratio);
        Some(Rect { left, top, right, bottom })
    }

    /// Returns each mark with the rectangle that clips it.
    fn clipped_marks(&self) -> Vec<(&Mark, Option<Rect>)> {
        let mut clip = None;
        let with_clip = |mark| {
            if let &Mark::Clip(rect) = mark {
                clip = rect;
            }
            (mark, clip.filter(|_| !matches!(mark, Mark::Raster(_))))
        };
        self.marks.iter().map(with_clip).collect()
    }
}

impl Mark {
    /// Whether painting `rect` needs this mark.
    pub(crate) fn affects(&self, rect: Rect) -> bool {
        matches!(self, Self::Clip(_))
            || self.bounding_boxes().iter().any(|part| part.overlap(&rect).is_some())
    }

    /// Returns rectangles that together contain everything that the mark paints.
    fn bounding_boxes(&self) -> Vec<Rect> {
        let reach = |stroke: &Option<Stroke>| {
            ANTIALIAS_MARGIN + stroke.map_or(0.0, |stroke| stroke.width / 2.0)
        };
        match self {
            Self::Clip(_) => Vec::new(),
            Self::Path(Path { lines, stroke, .. }) => {
                vec![Rect::around(lines.iter().flatten().copied()).grown(reach(stroke))]
            }
            Self::Dots(Dots { centres, dot }) => {
                vec![Rect::around(centres.iter().copied()).grown(dot.radius + reach(&dot.rim))]
            }
            Self::Raster(raster) => vec![raster.rect()],
            Self::Label(Label { text, at: (x, y), align, .. }) => {
                let width = max_text_width(text);
                let left = match align {
                    Align::Left => *x,
                    Align::Centre => x - width / 2.0,
                    Align::Right => x - width,
                };
                vec![Rect { left, top: *y, right: left + width, bottom: *y }.grown(FONT_SIZE)]
            }
            Self::Axes(Axes { rect, y, margin, .. }) => {
                // The labels at the ends stick out, by an unknown length.
                let (left, right) = (f64::NEG_INFINITY, f64::INFINITY);
                let below =
                    Rect { left, right, top: rect.bottom, bottom: rect.bottom + BOTTOM_MARGIN };
                let beside = Rect { left: rect.left - margin, right: rect.left, ..*rect };
                let beside = Rect { top: rect.top - FONT_SIZE, ..beside };
                [below]
                    .into_iter()
                    .chain(y.as_ref().map(|_| beside))
                    .map(|part| part.grown(ANTIALIAS_MARGIN))
                    .collect()
            }
        }
    }
}

/// Returns an upper bound on a text's width. `text_width` assumes average letters, and the widest
/// letters are nearly twice as wide.
fn max_text_width(text: &str) -> f64 {
    2.0 * text_width(text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::{Colour, Dot, Sheet};

    const SHEET: Sheet = Sheet {
        width: 400.0,
        height: 300.0,
        ratio: 2.0,
        dark: false,
        any_font: false,
        thumbnail: false,
        compact: false,
        is_dragging: true,
    };

    fn dots_at(places: &[f64]) -> Drawing {
        let mut drawing = Drawing::new(SHEET);
        places.iter().for_each(|&x| drawing.dots([(x, 100.0)], Dot::plain(3.2, Colour::WHITE)));
        drawing
    }

    #[test]
    fn the_damage_covers_what_came_and_what_went_and_nothing_that_stayed() {
        let before = dots_at(&[20.0, 100.0, 300.0]);
        let span =
            |places: &[f64]| dots_at(places).damage(&before).map(|rect| (rect.left, rect.right));
        assert_eq!(span(&[20.0, 100.0, 300.0]), None);
        assert_eq!(span(&[20.0, 150.0, 300.0]), Some((95.0, 155.0)));
        assert_eq!(span(&[20.0, 300.0]), Some((95.0, 105.0)));
        assert_eq!(span(&[200.0, 20.0, 100.0, 300.0]), Some((195.0, 205.0)));
        // One of two marks that change places must be painted again, since they may overlap.
        assert_eq!(span(&[100.0, 20.0, 300.0]), Some((15.0, 25.0)));
    }
}
