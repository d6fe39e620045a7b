//! The numbers that the page writes out about the law.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::{
    error::Error,
    grids::predicted::predict,
    law::{Law, Model, finite::Obstacle},
};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Summary {
    semi_major: f64,
    semi_minor: f64,
    degrees: f64,
    outlier: Complex64,
    gap: Option<f64>,
}

pub(crate) fn summarise(model: &Model) -> Result<Summary, Error> {
    let law = model.law()?;
    let support = law.support();
    Ok(Summary {
        semi_major: support.semi_major,
        semi_minor: support.semi_minor,
        // Each phase is reduced modulo 720°, a whole turn of the ellipse, so that one turn of a
        // phase reads 180°.
        degrees: (model.tp % 720.0 + model.tm % 720.0) / 2.0,
        outlier: law.outlier(),
        gap: law.spectral_gap().ok(),
    })
}

#[derive(Serialize, Tsify)]
pub(crate) struct Reading {
    /// The density, unless the support is a segment or a point.
    density: Option<f64>,
    marginal: f64,
}

pub(crate) fn read_at(law: &Law, at: Complex64) -> Reading {
    let support = law.support();
    Reading {
        density: (support.semi_minor > 0.0).then(|| law.density(at)),
        marginal: law.marginal_density(support.along_axes(at).re),
    }
}

/// What the estimate for finite N says, other than its densities.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Outlook {
    /// The number of eigenvalues, without the outlier, that lie exactly on the mirror line.
    OnAxis(f64),
    Obstacle(Obstacle),
}

pub(crate) fn predict_finite_size(law: &Law, n: usize) -> Outlook {
    predict(law, n).map_or_else(Outlook::Obstacle, |prediction| Outlook::OnAxis(prediction.on_axis))
}
