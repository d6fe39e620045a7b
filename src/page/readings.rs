//! The numbers that the page writes out about the law.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::law::Law;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Summary {
    semi_major: f64,
    semi_minor: f64,
    degrees: f64,
    outlier: Complex64,
    gap: Option<f64>,
}

pub(crate) fn summarise(law: &Law) -> Summary {
    let support = law.support();
    Summary {
        semi_major: support.semi_major,
        semi_minor: support.semi_minor,
        degrees: support.angle.to_degrees(),
        outlier: law.outlier(),
        gap: law.spectral_gap().ok(),
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct Reading {
    /// Absent on a segment or point, where it is infinite or 0.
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
