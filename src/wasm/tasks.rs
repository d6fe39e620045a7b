//! What workers compute.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{law::Model, packed::Packed, solve::sample::lattice_eigenvalues};

#[derive(Deserialize, Tsify)]
struct Sample {
    model: Model,
    n: usize,
    seed: u32,
}

export! {
    /// The eigenvalues of one sampled lattice.
    "solveSample" fn solve_sample(sample: Sample as "Sample") -> Packed<Complex64> as "Packed<Complex64>" {
        Ok(Packed(lattice_eigenvalues(&sample.model.params()?, sample.n, sample.seed, 0)?))
    }
}
