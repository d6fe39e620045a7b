//! The public Rust API, held against independent values. One binary, since each takes long to link.

mod common;
mod dialects;
mod disguise;
mod eigenvalues;
mod error_bars;
mod growth;
mod large_verdicts;
mod law;
mod leftovers;
mod non_normal;
mod plain_forms;
mod pseudospectra;
mod reading;
mod repulsion;
mod resolvent;
mod round_trip;
mod sampler;
mod sparse;
mod verdicts;
