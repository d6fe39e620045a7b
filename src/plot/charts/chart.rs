//! A chart with a legend and two axes, and the marks that it draws in the data's coordinates.

use super::data::{Bins, Curve, Measurement, tabulate};
use crate::plot::{
    Colour, Dot, Drawing, Frame, Point, Rect, Stroke,
    axes::{
        legend::{Key, draw_legend},
        plot_area::{draw_axes, plot_rect},
    },
    drawing::axis::{Axes, Axis},
};

/// The title, range and kind of an axis. The chart chooses the ticks once it knows its own size.
pub(in crate::plot) struct Scale<'a> {
    title: &'a str,
    range: (f64, f64),
    make_axis: fn(&str, (f64, f64), usize) -> Axis,
}

impl<'a> Scale<'a> {
    pub(in crate::plot) fn linear(title: &'a str, range: (f64, f64)) -> Self {
        Self { title, range, make_axis: Axis::linear }
    }

    /// The range and the data are given as decimal exponents.
    pub(in crate::plot) fn logarithmic(title: &'a str, range: (f64, f64)) -> Self {
        Self { title, range, make_axis: Axis::logarithmic }
    }

    pub(in crate::plot) fn integer(title: &'a str, range: (f64, f64)) -> Self {
        Self { title, range, make_axis: Axis::integer }
    }

    pub(in crate::plot) fn without_ticks(title: &'a str, range: (f64, f64)) -> Self {
        Self { title, range, make_axis: |title, range, _| Axis::without_ticks(title, range) }
    }

    fn axis(&self, max_ticks: f64) -> Axis {
        (self.make_axis)(self.title, self.range, max_ticks as usize)
    }
}

/// A chart in the making. Marks are painted in the order of the calls, and `finish` adds the axes.
pub(in crate::plot) struct Chart<'a> {
    /// Labels, and whatever else is placed in points, are drawn straight on this.
    pub(in crate::plot) drawing: &'a mut Drawing,
    pub(in crate::plot) frame: Frame,
    x: Axis,
    y: Axis,
}

impl<'a> Chart<'a> {
    /// Draws the legend, and starts a chart on the rest of the sheet.
    pub(in crate::plot) fn new(drawing: &'a mut Drawing, keys: &[Key], x: Scale, y: Scale) -> Self {
        let top = draw_legend(drawing, keys);
        let y = y.axis(plot_rect(&drawing.sheet, 0.0, top).height() / 26.0);
        let rect = plot_rect(&drawing.sheet, y.margin(), top);
        let x = x.axis((rect.width() / 34.0).min(12.0));
        Self::within(drawing, rect, x, y)
    }

    /// Starts a small chart on top of a finished one.
    pub(in crate::plot) fn inset(drawing: &'a mut Drawing, rect: Rect, x: Scale, y: Scale) -> Self {
        drawing.polygons(vec![rect.outline()], drawing.palette.rule.faded(0.1), None);
        Self::within(drawing, rect, x.axis(rect.width() / 45.0), y.axis(rect.height() / 26.0))
    }

    fn within(drawing: &'a mut Drawing, rect: Rect, x: Axis, y: Axis) -> Self {
        drawing.clip(Some(rect));
        Self { drawing, frame: Frame { rect, x: (x.low, x.high), y: (y.low, y.high) }, x, y }
    }

    /// Maps a point of the data to the sheet. Its y is clamped so that no infinity reaches a surface.
    pub(in crate::plot) fn at(&self, point: Point) -> Point {
        let (x, y) = self.frame.at(point);
        (x, y.max(self.frame.rect.top - 1e4).min(self.frame.rect.bottom + 1e4))
    }

    fn on_sheet(&self, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
        points.into_iter().map(|point| self.at(point)).collect()
    }

    pub(in crate::plot) fn line(
        &mut self,
        points: impl IntoIterator<Item = Point>,
        stroke: Stroke,
    ) {
        self.drawing.line(self.on_sheet(points), stroke);
    }

    pub(in crate::plot) fn curves<'c>(&mut self, curves: impl IntoIterator<Item = &'c Curve>) {
        for curve in curves {
            self.line(curve.iter(), curve.stroke);
        }
    }

    /// Draws y = `function`(x) across the whole chart, in `steps` straight pieces.
    pub(in crate::plot) fn function(
        &mut self,
        steps: u32,
        function: impl Fn(f64) -> f64,
        stroke: Stroke,
    ) {
        self.line(tabulate(self.frame.x, steps, function), stroke);
    }

    /// Draws a vertical line at `x`.
    pub(in crate::plot) fn rule_x(&mut self, x: f64, stroke: Stroke) {
        self.line([(x, self.y.low), (x, self.y.high)], stroke);
    }

    /// Draws a horizontal line at `y`.
    pub(in crate::plot) fn rule_y(&mut self, y: f64, stroke: Stroke) {
        self.line([(self.x.low, y), (self.x.high, y)], stroke);
    }

    pub(in crate::plot) fn polygon(
        &mut self,
        corners: impl IntoIterator<Item = Point>,
        fill: Colour,
    ) {
        self.drawing.polygons(vec![self.on_sheet(corners)], fill, None);
    }

    pub(in crate::plot) fn dots(&mut self, points: impl IntoIterator<Item = Point>, dot: Dot) {
        self.drawing.dots(self.on_sheet(points), dot);
    }

    /// Draws a dot for each measurement, on an error bar.
    pub(in crate::plot) fn measurements(
        &mut self,
        measured: &[Measurement],
        bar: Stroke,
        dot: Dot,
    ) {
        let bars = measured.iter().map(|measurement| self.on_sheet(measurement.error_bar()));
        self.drawing.lines(bars.collect(), bar);
        self.dots(measured.iter().map(Measurement::point), dot);
    }

    /// Draws a bar in each bin, from the bottom to the top that `spans` gives for it.
    pub(in crate::plot) fn bars(
        &mut self,
        bins: &Bins,
        spans: impl IntoIterator<Item = (f64, f64)>,
        fill: Colour,
    ) {
        let bar = |(bin, (bottom, top))| {
            let [left, right] = [0.06, 0.94].map(|share| bins.start_of(bin) + share * bins.width);
            Rect::around([self.at((left, bottom)), self.at((right, top))]).outline()
        };
        self.drawing.polygons(spans.into_iter().enumerate().map(bar).collect(), fill, None);
    }

    /// Ends the clipping to the plot, and draws the axes.
    pub(in crate::plot) fn finish(self) -> Frame {
        draw_axes(self.drawing, Axes::new(self.frame.rect, self.x, self.y));
        self.frame
    }
}
