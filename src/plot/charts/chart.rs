//! What the companion charts share: a legend, two axes, and curves in the data's coordinates.

use crate::plot::{
    Colour, Dot, Drawing, Frame, Point, Rect, Stroke,
    axes::{
        axis::Axis,
        legend::{Key, Symbol, draw_keys},
    },
};

pub(in crate::plot) struct Chart {
    pub(in crate::plot) frame: Frame,
    x: Axis,
    y: Axis,
}

impl Chart {
    /// Draws the legend and clips to the plot. `y` is made from the number of ticks that fit.
    pub(in crate::plot) fn begin(
        drawing: &mut Drawing,
        keys: &[Key],
        (title, range): (&str, (f64, f64)),
        y: impl Fn(usize) -> Axis,
    ) -> Self {
        Self::with_axes(drawing, keys, |ticks| Axis::linear(title, range, ticks), y)
    }

    /// The same with any x axis.
    pub(in crate::plot) fn with_axes(
        drawing: &mut Drawing,
        keys: &[Key],
        x: impl Fn(usize) -> Axis,
        y: impl Fn(usize) -> Axis,
    ) -> Self {
        let top = draw_keys(drawing, keys, 12.0, false);
        let y = y((Frame::rect_within(drawing, 0.0, top).height() / 26.0) as usize);
        let rect = Frame::rect_within(drawing, y.margin(), top);
        let x = x((rect.width() / 34.0).min(12.0) as usize);
        Self::within(drawing, rect, x, y)
    }

    /// A small chart within another's plot, which must be finished first.
    pub(in crate::plot) fn inset(drawing: &mut Drawing, rect: Rect, x: Axis, y: Axis) -> Self {
        drawing.polygons(vec![rect.outline()], drawing.palette.rule.faded(0.1), None);
        Self::within(drawing, rect, x, y)
    }

    fn within(drawing: &mut Drawing, rect: Rect, x: Axis, y: Axis) -> Self {
        drawing.clip(Some(rect));
        Self { frame: Frame { rect, x: (x.low, x.high), y: (y.low, y.high) }, x, y }
    }

    /// A point of the data, kept near the plot so that no infinity reaches a surface.
    pub(in crate::plot) fn at(&self, point: Point) -> Point {
        let (x, y) = self.frame.at(point);
        (x, y.max(self.frame.rect.top - 1e4).min(self.frame.rect.bottom + 1e4))
    }

    pub(in crate::plot) fn curve(
        &self,
        drawing: &mut Drawing,
        points: impl IntoIterator<Item = Point>,
        stroke: Stroke,
    ) {
        drawing.line(points.into_iter().map(|point| self.at(point)), stroke);
    }

    /// Dots, each with a bar of its error.
    pub(in crate::plot) fn measurements(
        &self,
        drawing: &mut Drawing,
        measured: &[(Point, f64)],
        stroke: Stroke,
        dot: Dot,
    ) {
        let bar = |&((x, y), error): &(Point, f64)| {
            vec![self.at((x, y - error)), self.at((x, y + error))]
        };
        drawing.lines(measured.iter().map(bar).collect(), stroke);
        drawing.dots(measured.iter().map(|&(point, _)| self.at(point)), dot);
    }

    /// Earlier measurements, faint and joined, so that a change is seen.
    pub(in crate::plot) fn trace(&self, drawing: &mut Drawing, points: &[Point], colour: Colour) {
        let stroke = trace_stroke(colour);
        self.curve(drawing, points.iter().copied(), stroke);
        drawing.dots(points.iter().map(|&point| self.at(point)), Dot::plain(1.8, stroke.colour));
    }

    pub(in crate::plot) fn finish(self, drawing: &mut Drawing) -> Frame {
        self.frame.finish(drawing, self.x, self.y)
    }
}

fn trace_stroke(colour: Colour) -> Stroke {
    Stroke::solid(colour.faded(0.38), 1.0)
}

/// The keys to the samples so far at `n` nodes, and to the trace of those at an earlier N.
pub(in crate::plot) fn sample_keys(
    drawing: &Drawing,
    dot: Option<Dot>,
    n: usize,
    earlier: Option<usize>,
) -> Vec<Key> {
    let name = if earlier.is_some() { format!("𝑁 = {n}") } else { "samples".into() };
    let trace = Symbol::Line(trace_stroke(drawing.palette.ink));
    let keys = [
        dot.map(|dot| Key::new(Symbol::Dot(dot), name)),
        earlier.map(|n| Key::new(trace, format!("𝑁 = {n}"))),
    ];
    keys.into_iter().flatten().collect()
}

/// `steps` + 1 points of a function, from `low` to `high`.
pub(in crate::plot) fn tabulate(
    (low, high): (f64, f64),
    steps: u32,
    function: impl Fn(f64) -> f64,
) -> Vec<Point> {
    (0..=steps)
        .map(|step| low + (high - low) * f64::from(step) / f64::from(steps))
        .map(|x| (x, function(x)))
        .collect()
}

pub(in crate::plot) fn highest<'a>(points: impl IntoIterator<Item = &'a Point>) -> f64 {
    points.into_iter().map(|point| point.1).filter(|y| y.is_finite()).fold(0.0, f64::max)
}
