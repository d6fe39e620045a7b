//! What workers compute.

use std::cell::Cell;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::source::{Sample, Source, Stored};
use crate::{
    law::{Model, grid::Grid, polar::PolarTable},
    matrix::{
        layout,
        read::{Choice, read_choosing},
    },
    packed::Packed,
    plot::graph::{Network, Pattern},
    solve::{
        cavity::{map, smoothed::smoothed_density},
        diffusion::{self, Spreading},
        eigen::{
            eigenvalues_reporting,
            mode::{Mode, mode},
            sensitivity::{self, Doubts, Overlaps},
        },
        sample::lattice_spectrum,
        survey::Survey,
        tally::Tally,
    },
};

#[derive(Deserialize, Tsify)]
struct Batch {
    sample: Sample,
    first: u32,
    count: u32,
}

#[derive(Deserialize, Tsify)]
struct AtNode {
    source: Source,
    /// Counted from 0.
    node: u32,
}

#[derive(Deserialize, Tsify)]
struct Release {
    sample: Sample,
    /// Counted from 0.
    node: usize,
}

#[derive(Deserialize, Tsify)]
struct AtEigenvalue {
    source: Source,
    eigenvalue: Complex64,
}

#[derive(Serialize, Tsify)]
struct Portrait {
    network: Network,
    pattern: Pattern,
}

#[derive(Deserialize, Tsify)]
struct Smoothing {
    model: Model,
    eta: f64,
}

#[derive(Deserialize, Tsify)]
struct Solved {
    source: Source,
    values: Packed<Complex64>,
}

#[derive(Deserialize, Tsify)]
struct GridPart {
    source: Source,
    grid: Grid,
    eta: f64,
    first: usize,
    count: usize,
}

#[derive(Deserialize, Tsify)]
struct Upload {
    bytes: Packed<u8>,
    name: String,
    choices: Vec<Choice>,
}

#[derive(Serialize, Tsify)]
struct Opened {
    stored: Stored,
    labels: Vec<String>,
    notes: Vec<String>,
    offers: Vec<Choice>,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_progress(share: f64);
}

/// Tells the page how far a task has come: a worker can send while it computes, though not receive.
fn reporter() -> impl Fn(f64) {
    const INTERVAL_MS: f64 = 200.0;
    let last = Cell::new(js_sys::Date::now());
    move |share| {
        let now = js_sys::Date::now();
        if now - last.get() > INTERVAL_MS {
            last.set(now);
            post_progress(share);
        }
    }
}

export! {
    "solve" fn solve(source: Source as "Source") -> Packed<Complex64> as "Packed<Complex64>" {
        Ok(Packed(match source {
            Source::Lattice(Sample { model, n, seed }) => lattice_spectrum(&model.params()?, n, seed, 0, &reporter())?.values,
            other => eigenvalues_reporting(&other.matrix()?, &reporter())?,
        }))
    }

    /// Counts the eigenvalues of consecutive samples.
    "tally" fn tally(batch: Batch as "Batch") -> Tally as "Tally" {
        let Batch { sample, first, count } = batch;
        Ok(Tally::of(&sample.model.params()?, sample.n, sample.seed, first..first + count)?)
    }

    /// Lays a matrix's graph out around a node.
    "portray" fn portray(input: AtNode as "AtNode") -> Portrait as "Portrait" {
        let matrix = input.source.matrix()?;
        let edges = || matrix.entries().iter().map(|entry| [entry.row, entry.col]);
        let layout = layout::rings(&matrix, input.node.min(matrix.n() as u32 - 1));
        Ok(Portrait {
            network: Network::new(layout.positions, &layout.parents, edges()),
            pattern: Pattern::new(matrix.n() as u32, edges()),
        })
    }

    "findMode" fn find_mode(input: AtEigenvalue as "AtEigenvalue") -> Mode as "Mode" {
        Ok(mode(&input.source.matrix()?, input.eigenvalue)?)
    }

    "spread" fn spread(input: Release as "Release") -> Spreading as "Spreading" {
        let law = input.sample.model.law()?;
        Ok(diffusion::spread(&input.sample.matrix()?, law.outlier().re, law.spectral_gap()?, input.node))
    }

    "smooth" fn smooth(input: Smoothing as "Smoothing") -> PolarTable as "PolarTable" {
        Ok(smoothed_density(&input.model.params()?, input.eta))
    }

    "findOverlaps" fn find_overlaps(source: Source as "Source") -> Overlaps as "Overlaps" {
        Ok(sensitivity::overlaps(&source.matrix()?)?)
    }

    "findDoubts" fn find_doubts(input: Solved as "Solved") -> Doubts as "Doubts" {
        Ok(sensitivity::doubts(&input.source.matrix()?, &input.values, &reporter())?)
    }

    "survey" fn survey(source: Source as "Source") -> Survey as "Survey" {
        Ok(Survey::of(&source.matrix()?))
    }

    /// The cavity density at consecutive points of a grid.
    "mapDensity" fn map_density(part: GridPart as "GridPart") -> Packed<f64> as "Packed<number>" {
        Ok(Packed(map::densities(&part.source.matrix()?, &part.grid, part.eta, part.first..part.first + part.count)?))
    }

    "openFile" fn open_file(upload: Upload as "Upload") -> Opened as "Opened" {
        let file = read_choosing(&upload.bytes, &upload.name, &upload.choices)?;
        Ok(Opened { stored: (&file.matrix).into(), labels: file.labels, notes: file.notes, offers: file.offers })
    }
}
