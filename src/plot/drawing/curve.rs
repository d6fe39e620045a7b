//! Closed curves as polylines that look smooth at any zoom.

use std::f64::consts::TAU;

use super::geometry::{Point, Rect};

/// The greatest distance between a chord and its arc, in points.
const FLATNESS: f64 = 0.04;
/// The number of arcs before any is halved. An arc of an ellipse is then already nearly flat.
const FIRST_ARCS: u32 = 16;
const MAX_DEPTH: u32 = 48;

/// Returns the closed curve `point_at(0..=2π)` in equal steps. That suffices for a figure that cannot
/// be zoomed.
pub(crate) fn sample_loop(point_at: impl Fn(f64) -> Point) -> Vec<Point> {
    const STEPS: u32 = 120;
    (0..=STEPS).map(|step| point_at(TAU * f64::from(step) / f64::from(STEPS))).collect()
}

/// Returns the parts of the loop `point_at(0..2π)` that lie in or near `view`. It flattens the
/// curve by adaptive subdivision: each arc is halved until its chord is within `FLATNESS`.
pub(crate) fn trace_loop(view: Rect, point_at: &dyn Fn(f64) -> Point) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    let end = |arc: u32| TAU * f64::from(arc) / f64::from(FIRST_ARCS);
    for arc in 0..FIRST_ARCS {
        trace_arc(view, point_at, (end(arc), end(arc + 1)), 0, &mut lines);
    }
    lines
}

fn trace_arc(
    view: Rect,
    point_at: &dyn Fn(f64) -> Point,
    (from, to): (f64, f64),
    depth: u32,
    lines: &mut Vec<Vec<Point>>,
) {
    let halfway = (from + to) / 2.0;
    let (start, middle, end) = (point_at(from), point_at(halfway), point_at(to));
    let bulge = (middle.0 - (start.0 + end.0) / 2.0).hypot(middle.1 - (start.1 + end.1) / 2.0);
    let chord = Rect::around([start, end]);
    if chord.grown(2.0 * bulge + 4.0).overlap(&view).is_none() {
        return;
    }
    // Very long chords are cut too: a browser would work through their dashes off the screen.
    if depth < MAX_DEPTH
        && (bulge > FLATNESS || chord.width() + chord.height() > view.width() + view.height())
    {
        trace_arc(view, point_at, (from, halfway), depth + 1, lines);
        trace_arc(view, point_at, (halfway, to), depth + 1, lines);
        return;
    }
    match lines.last_mut() {
        Some(line) if line.last() == Some(&start) => line.push(end),
        _ => lines.push(vec![start, end]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_far_larger_than_the_view_takes_few_points_and_stays_true() {
        let view = Rect { left: -100.0, top: -100.0, right: 100.0, bottom: 100.0 };
        let radius = 1e8;
        let points =
            trace_loop(view, &|t| (radius * (t + 0.3).cos() - radius, radius * (t + 0.3).sin()))
                .concat();
        assert!((2..20).contains(&points.len()), "{} points", points.len());
        assert!(points.iter().all(|point| point.0.abs() < 0.01));
        assert!(
            points.iter().any(|point| point.1 <= -100.0)
                && points.iter().any(|point| point.1 >= 100.0)
        );
    }
}
