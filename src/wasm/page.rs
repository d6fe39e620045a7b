//! What the main thread asks for within a frame.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{
    law::Model,
    packed::Packed,
    plot::plane::cuts_show,
    solve::{
        diffusion,
        sample::step_from,
        tally::{Comparison, Tally},
    },
};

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

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Across {
    y: f64,
    points_per_unit: f64,
    /// Whether the point is within the length of the cuts and their handles.
    alongside: bool,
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

    /// How far across the ellipse a point lies, in semi-minor axes, if it is where cuts are drawn.
    "acrossEllipse" fn across_ellipse(model: Model as "Model", at: Complex64 as "Complex64", zoom: f64 as "number") -> Option<Across> as "Across | undefined" {
        let support = model.law()?.support();
        let z = support.along_axes(at);
        Ok(cuts_show(zoom, &support).then(|| Across {
            y: z.im / support.semi_minor,
            points_per_unit: support.semi_minor * zoom,
            alongside: (z.re.abs() - support.semi_major) * zoom < 26.0,
        }))
    }

    /// The eigenvalue nearest to a point, or so many steps on from that one.
    "pickEigenvalue" fn pick_eigenvalue(values: Packed<Complex64> as "Packed<Complex64>", near: Complex64 as "Complex64", steps: i32 as "number") -> Option<Complex64> as "Complex64 | undefined" {
        Ok(step_from(&values, near, steps))
    }

    "sampleGap" fn sample_gap(model: Model as "Model", values: Packed<Complex64> as "Packed<Complex64>") -> f64 as "number" {
        Ok(diffusion::sample_gap(&values, model.law()?.outlier()))
    }

    "addTallies" fn add_tallies(first: Tally as "Tally", second: Tally as "Tally") -> Tally as "Tally" {
        let mut sum = first;
        sum.add(&second);
        Ok(sum)
    }

    "compareTally" fn compare_tally(model: Model as "Model", tally: Tally as "Tally") -> Comparison as "Comparison" {
        Ok(tally.compare(model.law()?.bulk()))
    }
}
