//! One of several settings that are compared. Its edge, dots and outlier share a colour and a key.

use serde::Deserialize;
use tsify::Tsify;

use super::{Drawing, Stroke};

#[derive(Deserialize, Tsify)]
pub(crate) struct Series {
    /// The index of the pin, which is absent for the live settings.
    #[tsify(optional)]
    pub(super) pin: Option<usize>,
    pub(super) label: String,
}

impl Series {
    pub(super) fn stroke(&self, drawing: &Drawing) -> Stroke {
        Stroke { width: 1.6, ..drawing.pin_stroke(self.pin) }
    }
}
