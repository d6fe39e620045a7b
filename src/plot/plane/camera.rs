//! Chooses the part of the complex plane to show. This is the one place that cleans up view bounds.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    grids::progressive::Window,
    plot::{Frame, Rect},
};

/// The padding, in points, of a fresh fit, and the least that a held view keeps before it widens.
const FIT_PADDING: f64 = 30.0;
const HELD_PADDING: f64 = 9.0;
/// The smallest half-width of a window, as a share of its distance from 0. In a smaller one, the
/// tick labels would crowd the plot.
const MIN_RELATIVE_SIZE: f64 = 1e-7;
/// Beyond this size, and below its inverse, the arithmetic of a frame would overflow.
const MAX_SIZE: f64 = 1e300;

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Camera {
    /// Fits the view to the extents of the layers.
    Fit,
    /// Shows this window, whatever is in it.
    Fixed(Window),
    /// Shows this window, and widens it only for what would leave it.
    Held(Window),
    /// Interpolates from this window, at 0, to the fitted view, at 1.
    Easing(Window, f64),
}

impl Camera {
    /// Returns a frame with equal scales. A fit is made for the `fitted` points, and the `outlying`
    /// points widen it only if they would be cut off.
    pub(super) fn frame(&self, rect: Rect, fitted: &[Complex64], outlying: &[Complex64]) -> Frame {
        let fit = || Window::around(fitted).shown(rect, FIT_PADDING).including(outlying, rect);
        let Window { re, im, half_width, half_height } = match *self {
            Self::Fit => fit(),
            Self::Fixed(window) => window.shown(rect, 0.0),
            Self::Held(window) => window.shown(rect, 0.0).including(fitted, rect),
            Self::Easing(window, progress) => window.shown(rect, 0.0).toward(fit(), progress),
        };
        Frame {
            rect,
            x: (re - half_width, re + half_width),
            y: (im - half_height, im + half_height),
        }
    }
}

impl Window {
    fn around(points: &[Complex64]) -> Self {
        let bounds = Rect::around(points.iter().map(|point| (point.re / 2.0, point.im / 2.0)));
        let (re, im) = (bounds.left + bounds.right, bounds.top + bounds.bottom);
        let (half_width, half_height) = (bounds.width(), bounds.height());
        if half_width > 0.0 || half_height > 0.0 {
            return Self { re, im, half_width, half_height };
        }
        let lone = points.first().copied().unwrap_or_default();
        let half = if lone == Complex64::ZERO { 1.0 } else { lone.norm() };
        Self { re: lone.re, im: lone.im, half_width: half, half_height: half }
    }

    /// Returns the window of `rect`'s shape that shows this one with `padding` points to spare.
    fn shown(self, rect: Rect, padding: f64) -> Self {
        let padding = padding.min(rect.width().min(rect.height()) / 11.0);
        let [re, im] = [self.re, self.im].map(|centre| centre.clamp(-MAX_SIZE, MAX_SIZE));
        let (across, up) = (rect.width() / 2.0, rect.height() / 2.0);
        let finest = (MIN_RELATIVE_SIZE * re.abs().max(im.abs())).max(MAX_SIZE.recip());
        let per_point =
            (self.half_width / (across - padding)).max(self.half_height / (up - padding));
        let per_point = per_point.max(finest / across).min(MAX_SIZE / across);
        Self { re, im, half_width: per_point * across, half_height: per_point * up }
    }

    /// Returns this window if all `points` are well inside it, and otherwise a wider one that
    /// includes them.
    fn including(self, points: &[Complex64], rect: Rect) -> Self {
        let padding = HELD_PADDING.min(rect.width().min(rect.height()) / 11.0);
        let spare = padding * 2.0 * self.half_width / rect.width();
        let reach = Complex64::new(self.half_width - spare, self.half_height - spare);
        let centre = Complex64::new(self.re, self.im);
        // The slack keeps a point that has just been included from widening the view again.
        let inside = |point: &Complex64| {
            (point.re - self.re).abs() <= reach.re + spare / 8.0
                && (point.im - self.im).abs() <= reach.im + spare / 8.0
        };
        if points.iter().all(inside) {
            return self;
        }
        Self::around(&[points, &[centre - reach, centre + reach]].concat()).shown(rect, padding)
    }

    fn toward(self, goal: Self, progress: f64) -> Self {
        let mix = |from: f64, to: f64| from * (1.0 - progress) + to * progress;
        Self {
            re: mix(self.re, goal.re),
            im: mix(self.im, goal.im),
            half_width: mix(self.half_width, goal.half_width),
            half_height: mix(self.half_height, goal.half_height),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECT: Rect = Rect { left: 50.0, top: 40.0, right: 850.0, bottom: 340.0 };
    const HELD: Window = Window { re: 0.0, im: 0.0, half_width: 8.0, half_height: 3.0 };

    #[test]
    fn a_held_view_keeps_still_until_something_would_leave_it() {
        let still = Camera::Held(HELD).frame(RECT, &[Complex64::new(1.0, 1.0)], &[]);
        assert_eq!((still.x, still.y), ((-8.0, 8.0), (-3.0, 3.0)));
        let widened = Camera::Held(HELD).frame(RECT, &[Complex64::new(1.0, 5.0)], &[]);
        assert!(widened.y.1 > 5.0 && widened.y.0 < -2.9);
    }

    #[test]
    fn every_window_however_absurd_gives_a_finite_frame_with_equal_scales() {
        for (re, half) in [(0.0, 0.0), (1e308, 1e308), (1.0, 1e-300), (-1e308, 1.0), (0.0, 5e-324)]
        {
            let frame = Camera::Fixed(Window { re, im: 0.0, half_width: half, half_height: half })
                .frame(RECT, &[], &[]);
            let aspect = (frame.x.1 - frame.x.0) / (frame.y.1 - frame.y.0);
            assert!((aspect - 800.0 / 300.0).abs() < 1e-6, "{frame:?}");
        }
    }
}
