//! The trait that every layer of the plane implements.

use num_complex::Complex64;

use crate::plot::{
    Drawing, Frame,
    axes::{colour_bar::ColourBar, legend::Key},
    drawing::axis::Axis,
};

/// The order of painting, from the bottom up. Layers of one depth are painted as they are listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    /// An opaque heatmap. There is at most one such layer.
    Field,
    /// What lies behind the lines and the dots.
    Backdrop,
    Lines,
    Dots,
    /// Single points that must never be covered.
    Markers,
    /// A diagram that explains something. While there is one, all other layers are dimmed.
    Spotlight,
}

/// What the plane must show of a layer when it is fitted.
#[derive(Default)]
pub(crate) struct Extent {
    /// The fit is made for these points.
    pub(crate) fitted: Vec<Complex64>,
    /// These points widen the view only if they would be cut off, so that they do not make it
    /// jitter.
    pub(crate) outlying: Vec<Complex64>,
}

impl Extent {
    pub(crate) fn of(fitted: impl IntoIterator<Item = Complex64>) -> Self {
        Self { fitted: fitted.into_iter().collect(), outlying: Vec::new() }
    }

    pub(crate) fn of_outlying(outlying: impl IntoIterator<Item = Complex64>) -> Self {
        Self { fitted: Vec::new(), outlying: outlying.into_iter().collect() }
    }
}

/// One thing on the plane.
pub(crate) trait Layer {
    fn depth(&self) -> Depth;

    /// Adds the marks, and returns the bar that explains their colours, if they need one.
    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar>;

    /// Adds labels, after all layers are drawn, so that none covers them.
    fn annotate(&self, _drawing: &mut Drawing, _frame: &Frame) {}

    /// Returns the layer's entries in the legend.
    fn keys(&self, _drawing: &Drawing) -> Vec<Key> {
        Vec::new()
    }

    /// Returns the legend's entries once the frame is known. A layer overrides this if its symbols
    /// depend on the zoom.
    fn keys_in(&self, drawing: &Drawing, _frame: &Frame) -> Vec<Key> {
        self.keys(drawing)
    }

    /// Returns an axis to replace Im λ, for a layer that plots another quantity over a real
    /// spectrum.
    fn vertical_axis(&self, _frame: &Frame) -> Option<Axis> {
        None
    }

    fn extent(&self) -> Extent {
        Extent::default()
    }
}
