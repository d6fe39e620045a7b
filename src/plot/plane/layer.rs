//! The choice of what the plane's colours show.

use serde::Deserialize;
use tsify::Tsify;

use super::{fields, heat, measured};
use crate::{
    law::{Law, bins::Histogram, grid::DensityMap, polar::PolarTable},
    plot::{Drawing, Frame, legend::ColourBar},
};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Layer {
    Nothing,
    Law,
    Measured(Histogram),
    Difference(Histogram),
    Smoothed(PolarTable),
    Stability,
    /// For this N.
    Sensitivity(usize),
    Cavity(DensityMap),
}

impl Layer {
    pub(super) fn draw(
        &self,
        drawing: &mut Drawing,
        frame: &Frame,
        law: Option<&Law>,
    ) -> Option<ColourBar> {
        match self {
            Self::Nothing => None,
            Self::Smoothed(table) => Some(fields::smoothed(drawing, frame, law?, table)),
            Self::Stability => Some(fields::stability(drawing, frame, law?)),
            Self::Sensitivity(n) => Some(fields::sensitivity(drawing, frame, law?, *n)),
            Self::Cavity(map) => Some(fields::cavity(drawing, frame, map)),
            Self::Law => heat::draw_law(drawing, frame, law?),
            Self::Measured(histogram) => {
                Some(measured::draw(drawing, frame, law?, histogram, false))
            }
            Self::Difference(histogram) => {
                Some(measured::draw(drawing, frame, law?, histogram, true))
            }
        }
    }

    pub(super) fn has_failures(&self) -> bool {
        match self {
            Self::Smoothed(PolarTable { values, .. }) | Self::Cavity(DensityMap { values, .. }) => {
                values.iter().any(|value| value.is_nan())
            }
            _ => false,
        }
    }
}
