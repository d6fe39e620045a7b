//! Blocks of device pixels.

use super::{
    geometry::{Point, Rect},
    palette::blend,
    shapes::Dots,
};

/// The distance between the samples of a smooth field, in points.
const FIELD_STEP: f64 = 4.0;

#[derive(PartialEq)]
pub(crate) struct Raster {
    /// The left edge, in device pixels like `top`, `width` and `height`.
    pub(crate) left: u32,
    pub(crate) top: u32,
    pub(crate) width: u32,
    pub(crate) height: u32,
    /// RGBA, row by row.
    pub(crate) pixels: Vec<[u8; 4]>,
    ratio: f64,
}

impl Raster {
    /// Returns a raster of one colour over `rect`, or `None` if that covers no pixel.
    pub(crate) fn filled(rect: Rect, ratio: f64, pixel: [u8; 4]) -> Option<Self> {
        let [left, top, right, bottom] = [rect.left, rect.top, rect.right, rect.bottom]
            .map(|edge| (edge * ratio).round() as u32);
        let (width, height) = (right.saturating_sub(left), bottom.saturating_sub(top));
        let pixels = vec![pixel; (width * height) as usize];
        (!pixels.is_empty()).then_some(Self { left, top, width, height, pixels, ratio })
    }

    /// Returns the raster's rectangle on the sheet, in points.
    pub(crate) fn rect(&self) -> Rect {
        let [left, top, right, bottom] =
            [self.left, self.top, self.left + self.width, self.top + self.height]
                .map(|edge| f64::from(edge) / self.ratio);
        Rect { left, top, right, bottom }
    }

    /// Returns the side of a pixel, in points.
    pub(crate) fn pitch(&self) -> f64 {
        self.ratio.recip()
    }

    /// Returns each row, with the centre of its first pixel in points.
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

    /// Colours a smooth field, which is evaluated every `FIELD_STEP` points and interpolated
    /// bilinearly. `colour` also gets the sum of the pixel's column and row, for diagonal hatching.
    pub(crate) fn with_field(
        mut self,
        field: impl Fn(Point) -> f64,
        colour: impl Fn(f64, usize) -> [u8; 4],
    ) -> Self {
        let (step, pitch) = ((FIELD_STEP * self.ratio).round().max(1.0) as usize, self.pitch());
        let (width, left, top) =
            (self.width as usize, f64::from(self.left) + 0.5, f64::from(self.top) + 0.5);
        let line = |row: usize| {
            let knots: Vec<f64> = (0..width + step)
                .step_by(step)
                .map(|column| field(((left + column as f64) * pitch, (top + row as f64) * pitch)))
                .collect();
            let between = |pair: &[f64]| {
                let (from, slope) = (pair[0], (pair[1] - pair[0]) / step as f64);
                (0..step as u32).map(move |offset| from + slope * f64::from(offset))
            };
            knots.windows(2).flat_map(between).collect::<Vec<_>>()
        };
        let mut lower = line(0);
        for (first, band) in (0..).step_by(step).zip(self.pixels.chunks_mut(step * width)) {
            let upper = std::mem::replace(&mut lower, line(first + step));
            for (offset, row) in band.chunks_mut(width).enumerate() {
                let share = offset as f64 / step as f64;
                for (column, ((pixel, from), to)) in
                    row.iter_mut().zip(&upper).zip(&lower).enumerate()
                {
                    *pixel = colour(from + (to - from) * share, first + offset + column);
                }
            }
        }
        self
    }

    /// Rasterises dots on a transparent background. For thousands of dots this is many times
    /// quicker than a path for each.
    pub(crate) fn of_dots(Dots { centres, dot }: &Dots, ratio: f64) -> Option<Self> {
        let rim_width = dot.rim.map_or(0.0, |rim| rim.width);
        let (inner, outer) =
            ((dot.radius - rim_width / 2.0) * ratio, (dot.radius + rim_width / 2.0) * ratio);
        let fill = dot.fill?;
        let rim = dot.rim.map_or(fill, |rim| rim.colour);
        let mut raster = Self::filled(
            Rect::around(centres.iter().copied()).grown(dot.radius + 2.0),
            ratio,
            [0; 4],
        )?;
        for &(x, y) in centres {
            let (x, y) =
                (x * ratio - f64::from(raster.left) - 0.5, y * ratio - f64::from(raster.top) - 0.5);
            let reach = |centre: f64, size: u32| {
                (centre - outer + 0.5) as u32..((centre + outer + 1.5) as u32).min(size)
            };
            let columns = reach(x, raster.width);
            for row in reach(y, raster.height) {
                let pixels = &mut raster.pixels[(row * raster.width) as usize..];
                let height = f64::from(row) - y;
                for column in columns.clone() {
                    let distance = ((f64::from(column) - x).powi(2) + height * height).sqrt();
                    let opacity = (outer + 0.5 - distance).clamp(0.0, 1.0) * fill.alpha;
                    if opacity > 0.0 {
                        let colour = blend(rim.pixel(), fill.pixel(), inner + 0.5 - distance);
                        composite_over(&mut pixels[column as usize], colour, opacity);
                    }
                }
            }
        }
        Some(raster)
    }
}

/// Composites a colour over a pixel that may be partly transparent (the "over" operator).
#[inline]
fn composite_over(pixel: &mut [u8; 4], colour: [u8; 4], opacity: f64) {
    let (mut mixed, mut cover) = (colour, opacity);
    if pixel[3] > 0 {
        cover += f64::from(pixel[3]) / 255.0 * (1.0 - opacity);
        mixed = blend(*pixel, colour, opacity / cover);
    }
    *pixel = [mixed[0], mixed[1], mixed[2], (255.0 * cover) as i32 as u8];
}
