//! Arrows, straight and bent.

use num_complex::Complex64;

use super::{
    Drawing,
    geometry::{Point, displacement, offset},
    shapes::Stroke,
};

/// Returns a triangle with its tip at `tip`, pointing away from `tail`.
pub(crate) fn arrowhead(tail: Point, tip: Point, length: f64) -> Vec<Point> {
    let back = Complex64::from_polar(length, displacement(tip, tail).arg());
    let corner = |side: f64| offset(tip, back * Complex64::new(1.0, -0.42 * side));
    vec![tip, corner(1.0), corner(-1.0)]
}

/// Returns a shallow parabola in `steps` straight pieces. It bulges to its right by `bend` times
/// its length.
pub(crate) fn arc(from: Point, to: Point, bend: f64, steps: u32) -> Vec<Point> {
    let chord = displacement(from, to);
    let point = |t: f64| offset(from, chord * Complex64::new(t, -4.0 * bend * t * (1.0 - t)));
    (0..=steps).map(|step| point(f64::from(step) / f64::from(steps))).collect()
}

/// Returns the partial sums of `arrows`, starting with 0.
pub(crate) fn head_to_tail(arrows: impl IntoIterator<Item = Complex64>) -> Vec<Complex64> {
    let mut sums = vec![Complex64::ZERO];
    for arrow in arrows {
        sums.push(sums[sums.len() - 1] + arrow);
    }
    sums
}

impl Drawing {
    /// Draws an arrow from each point to the next.
    pub(crate) fn arrow_chain(&mut self, points: &[Point], stroke: Stroke) {
        points.windows(2).for_each(|ends| self.arrow(ends, stroke));
    }

    /// Draws a line with an arrowhead that suits its width. An arrow under 2 points long is left
    /// out.
    pub(crate) fn arrow(&mut self, line: &[Point], stroke: Stroke) {
        let (Some(&tail), Some(&tip)) = (line.first(), line.last()) else { return };
        let from_tip = |point: Point| displacement(point, tip).norm();
        let reach = line.iter().copied().map(from_tip).fold(0.0, f64::max);
        let head = (4.5 + 2.3 * stroke.width).min(reach);
        if head < 2.0 {
            return;
        }
        // The shaft ends within the head, or it would blunt the tip.
        let kept = line.iter().rposition(|&point| from_tip(point) >= head).unwrap_or(0);
        let behind = line.get(kept).copied().unwrap_or(tail);
        let neck = offset(tip, displacement(tip, behind) * (0.9 * head / from_tip(behind)));
        self.line(line[..=kept].iter().copied().chain([neck]), stroke);
        self.polygons(vec![arrowhead(behind, tip, head)], stroke.colour, None);
    }
}
