//! One of several settings that are compared. Its edge, dots and outlier share a colour and a key.

use serde::Deserialize;
use tsify::Tsify;

use crate::plot::{Drawing, Stroke};

#[derive(Deserialize, Tsify)]
pub(crate) struct Series {
    /// Which pin it is. Absent for the live settings.
    #[tsify(optional)]
    pub(super) pin: Option<usize>,
    pub(in crate::plot) label: String,
}

impl Series {
    pub(in crate::plot) fn stroke(&self, drawing: &Drawing) -> Stroke {
        Stroke { width: 1.6, ..drawing.pin_stroke(self.pin) }
    }
}
