//! What a layer of the plane is.

use num_complex::Complex64;

use crate::plot::{
    Drawing, Frame,
    axes::{colour_bar::ColourBar, legend::Key},
    drawing::axis::Axis,
};

/// The order of painting, from the bottom up. Layers of one depth are painted as they are listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    /// Opaque colours. There is at most one such layer.
    Field,
    /// What lies behind the lines and the dots.
    Backdrop,
    Lines,
    Dots,
    /// Single points that must never be covered.
    Markers,
    /// An explanation. While there is one, everything else is dimmed.
    Spotlight,
}

/// What the plane must show of a layer when it is fitted.
#[derive(Default)]
pub(crate) struct Extent {
    /// The fit is made for these points.
    pub(crate) subject: Vec<Complex64>,
    /// These widen it only if they would be cut off, so that they do not make it jitter.
    pub(crate) strays: Vec<Complex64>,
}

impl Extent {
    pub(crate) fn of(subject: impl IntoIterator<Item = Complex64>) -> Self {
        Self { subject: subject.into_iter().collect(), strays: Vec::new() }
    }

    pub(crate) fn of_strays(strays: impl IntoIterator<Item = Complex64>) -> Self {
        Self { subject: Vec::new(), strays: strays.into_iter().collect() }
    }
}

/// One thing on the plane.
pub(crate) trait Layer {
    fn depth(&self) -> Depth;

    /// Adds the marks, and returns the bar that explains their colours, if they need one.
    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar>;

    /// Adds names that no other layer may cover.
    fn annotate(&self, _drawing: &mut Drawing, _frame: &Frame) {}

    /// Its entries in the legend.
    fn keys(&self, _drawing: &Drawing) -> Vec<Key> {
        Vec::new()
    }

    /// The same entries, for a layer whose symbols depend on the zoom.
    fn keys_in(&self, drawing: &Drawing, _frame: &Frame) -> Vec<Key> {
        self.keys(drawing)
    }

    /// An axis to take the place of Im λ, where the spectrum has no height and the layer has.
    fn upright_axis(&self, _frame: &Frame) -> Option<Axis> {
        None
    }

    fn extent(&self) -> Extent {
        Extent::default()
    }
}
