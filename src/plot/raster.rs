//! Blocks of device pixels.

use super::drawing::{Drawing, Point, Rect};

pub(crate) struct Raster {
    /// The corner, in device pixels.
    pub(crate) left: u32,
    pub(crate) top: u32,
    pub(crate) width: u32,
    pub(crate) height: u32,
    /// Opaque RGBA, row by row.
    pub(crate) pixels: Vec<[u8; 4]>,
    ratio: f64,
}

impl Raster {
    /// Blank paper over `rect`, or nothing if that covers no pixel.
    pub(crate) fn blank(drawing: &Drawing, rect: Rect) -> Option<Self> {
        let ratio = drawing.sheet.ratio;
        let [left, top, right, bottom] = [rect.left, rect.top, rect.right, rect.bottom]
            .map(|edge| (edge * ratio).round() as u32);
        let (width, height) = (right.saturating_sub(left), bottom.saturating_sub(top));
        let pixels = vec![drawing.palette.paper.pixel(); (width * height) as usize];
        (!pixels.is_empty()).then_some(Self { left, top, width, height, pixels, ratio })
    }

    /// The side of a pixel, in points.
    pub(crate) fn pitch(&self) -> f64 {
        self.ratio.recip()
    }

    /// Each row, with the centre of its first pixel in points.
    pub(crate) fn rows(&mut self) -> impl Iterator<Item = (Point, &mut [[u8; 4]])> {
        let (x, ratio) = ((f64::from(self.left) + 0.5) / self.ratio, self.ratio);
        (self.top..)
            .map(move |row| (x, (f64::from(row) + 0.5) / ratio))
            .zip(self.pixels.chunks_mut(self.width as usize))
    }

    /// Replaces each pixel by what `shade` makes of its centre and its present colour.
    pub(crate) fn shaded(mut self, shade: impl Fn(Point, [u8; 4]) -> [u8; 4]) -> Self {
        let pitch = self.pitch();
        for ((x, y), row) in self.rows() {
            for (column, pixel) in (0..).zip(row) {
                *pixel = shade((x + f64::from(column) * pitch, y), *pixel);
            }
        }
        self
    }
}
