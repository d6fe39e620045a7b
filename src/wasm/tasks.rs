//! What workers compute.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::source::{Sample, Source};
use crate::{
    matrix::layout,
    packed::Packed,
    plot::graph::{Network, Pattern},
    solve::{
        diffusion::{self, Spreading},
        eigen::mode::{Mode, mode},
        sample::lattice_spectrum,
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

export! {
    "solve" fn solve(source: Source as "Source") -> Packed<Complex64> as "Packed<Complex64>" {
        Ok(Packed(match source {
            Source::Lattice(Sample { model, n, seed }) => lattice_spectrum(&model.params()?, n, seed, 0)?.values,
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
}
