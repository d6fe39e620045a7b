//! Every kind of layer. The page asks for each from `www/layers/` or from a screen.
//!
//! To add one, copy `marker.rs`, which is a small implementation of `Layer`, and list it in
//! `layers!` below.

pub(crate) mod arrows;
mod bounds;
mod cavity;
mod charges;
mod coloured_dots;
pub(crate) mod cuts;
mod density;
mod edge;
mod eigenvalues;
mod field_of_values;
mod gap;
mod limit;
mod marker;
mod measured;
mod neighbours;
mod orbit;
mod outlier;
mod pseudospectrum;
mod raised;
mod response;
mod rightmost;
mod ring;
mod sensitivity;
mod smoothed;
mod stability;
mod support;
mod threshold;
mod warnings;

use std::ops::Deref;

use serde::Deserialize;
use tsify::Tsify;

use super::layer::Layer;

/// Makes the enum by which the page names a layer: `{ density: { law } }` is a `Density`.
macro_rules! layers {
    ($($module:ident::$name:ident,)*) => {
        #[derive(Deserialize, Tsify)]
        #[serde(rename_all = "camelCase")]
        pub(crate) enum AnyLayer {
            $($name($module::$name),)*
        }

        impl Deref for AnyLayer {
            type Target = dyn Layer;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$name(layer) => layer,)*
                }
            }
        }
    };
}

layers! {
    arrows::Arrows,
    bounds::Bounds,
    cavity::Cavity,
    charges::Field,
    charges::FluxLoop,
    charges::CountedDots,
    coloured_dots::ColouredDots,
    cuts::Cuts,
    density::Density,
    edge::StandingOut,
    edge::TracedEdge,
    edge::Unshuffled,
    eigenvalues::Eigenvalues,
    field_of_values::FieldOfValues,
    gap::Gap,
    limit::LimitOutline,
    marker::Marker,
    measured::Measured,
    neighbours::NeighbourArrows,
    orbit::Orbit,
    outlier::Outlier,
    pseudospectrum::Pseudospectrum,
    raised::RaisedDensity,
    raised::RaisedHistogram,
    response::ResponseMap,
    rightmost::RightmostDots,
    ring::RingArrows,
    sensitivity::Sensitivity,
    smoothed::Smoothed,
    stability::Stability,
    support::SupportOutline,
    threshold::Threshold,
    warnings::Warnings,
}
