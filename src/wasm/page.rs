//! What the main thread asks for within a frame.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{
    law::{
        Model,
        grid::{self, Grid},
    },
    matrix::read,
    packed::Packed,
    plot::plane::cuts_show,
    solve::{
        cavity::lattice,
        diffusion,
        sample::step_from,
        survey::Survey,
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

#[derive(Serialize, Tsify)]
struct Probe {
    at: Complex64,
    inside: bool,
    /// G₁₁ and G₂₁ in the limit.
    closed: [Complex64; 2],
    /// For each η, the distance from those after each step.
    misses: Vec<(f64, Packed<f64>)>,
}

#[derive(Serialize, Tsify)]
struct Plan {
    grid: Grid,
    points: usize,
    /// How many points give the first picture.
    coarsest: usize,
    corners: [Complex64; 2],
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

    /// The iteration at a point, beside the closed form. With no point given, one is chosen inside.
    "probe" fn probe(model: Model as "Model", at: Option<Complex64> as "Complex64 | undefined", eta: f64 as "number") -> Probe as "Probe" {
        let (law, params) = (model.law()?, model.params()?);
        let at = at.unwrap_or_else(|| law.support().point(0.4, 0.3));
        let closed = law.resolvent(at);
        let misses = [eta, eta * 1e-4, eta * 1e-8].map(|eta| (eta, Packed(lattice::approach(&params, at, eta))));
        Ok(Probe { at, inside: law.density(at) > 0.0, closed: [closed.g11, closed.g21], misses: misses.into() })
    }

    /// Where to compute a matrix's density: over its bulk, or in a window given by centre and half-sides.
    "planGrid" fn plan_grid(survey: Survey as "Survey", eta: f64 as "number", values: Option<Packed<Complex64>> as "Packed<Complex64> | undefined", window: Option<(Complex64, (f64, f64))> as "[Complex64, [number, number]] | undefined") -> Plan as "Plan" {
        let grid = survey.grid(eta, &values.unwrap_or_default(), window);
        let coarsest = Grid { cells: grid::COARSEST, ..grid }.len();
        Ok(Plan { grid, points: grid.len(), coarsest, corners: grid.corners() })
    }

    /// Throws if a file is too large, so that it need not be loaded to be refused.
    "checkFileSize" fn check_file_size(bytes: f64 as "number", name: String as "string") -> () as "undefined" {
        Ok(read::check_file_size(bytes, &name)?)
    }
}
