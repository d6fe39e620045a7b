//! What the main thread asks for within a frame.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::law::Model;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Summary {
    semi_major: f64,
    semi_minor: f64,
    degrees: f64,
    outlier: Complex64,
    gap: Option<f64>,
}

#[derive(Serialize, Tsify)]
struct Reading {
    /// Absent on a segment or point, where it is infinite or 0.
    density: Option<f64>,
    marginal: f64,
}

export! {
    /// The figures that describe the law.
    "summarise" fn summarise(model: Model as "Model") -> Summary as "Summary" {
        let law = model.law()?;
        let support = law.support();
        Ok(Summary {
            semi_major: support.semi_major,
            semi_minor: support.semi_minor,
            degrees: support.angle.to_degrees(),
            outlier: law.outlier(),
            gap: law.spectral_gap().ok(),
        })
    }

    /// The law under the pointer.
    "readLaw" fn read_law(model: Model as "Model", at: Complex64 as "Complex64") -> Reading as "Reading" {
        let law = model.law()?;
        let support = law.support();
        Ok(Reading {
            density: (support.semi_minor > 0.0).then(|| law.density(at)),
            marginal: law.marginal_density(support.along_axes(at).re),
        })
    }
}
