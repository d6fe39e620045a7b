//! The numbers that script and markup need. The build writes them to `build/constants.ts`.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    grids::bins,
    law::{gap, ring},
    limits,
    solve::{edge, lattice::diffusion},
};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Constants {
    min_degree: f64,
    max_degree: f64,
    min_weight: f64,
    max_weight: f64,
    max_eigen_size: usize,
    max_overlap_size: usize,
    max_pseudospectrum_size: usize,
    max_nodes: usize,
    max_user_entries: usize,
    max_file_megabytes: usize,
    /// The distance between possible cuts, in semi-minor axes.
    cut_step: f64,
    /// The usual and the long duration of a diffusion, in units of 1/g, where g is the gap.
    diffusion_duration: f64,
    long_diffusion_duration: f64,
    /// The number of nodes of the ring on which the ellipse is first explained.
    ring_nodes: u32,
    /// The ratio of the weights at which the gap for k = 2 is narrowest.
    dip_ratio: f64,
    /// The gap at that ratio.
    dip_gap: f64,
    /// The fewest nodes on loops for which an edge is drawn.
    min_edge_nodes: usize,
    /// The growth below which an eigenvalue stands out.
    max_outlier_growth: f64,
}

pub(crate) fn constants() -> Constants {
    let dip_ratio = gap::narrowest_ratio(2);
    Constants {
        min_degree: *limits::DEGREES.start(),
        max_degree: *limits::DEGREES.end(),
        min_weight: *limits::WEIGHTS.start(),
        max_weight: *limits::WEIGHTS.end(),
        max_eigen_size: limits::MAX_EIGEN_SIZE,
        max_overlap_size: limits::MAX_OVERLAP_SIZE,
        max_pseudospectrum_size: limits::MAX_PSEUDOSPECTRUM_SIZE,
        max_nodes: limits::MAX_NODES,
        max_user_entries: limits::MAX_USER_ENTRIES,
        max_file_megabytes: limits::MAX_FILE_BYTES / 1_000_000,
        cut_step: bins::HEIGHT,
        diffusion_duration: diffusion::DURATION,
        long_diffusion_duration: diffusion::LONG_DURATION,
        ring_nodes: ring::NODES,
        dip_ratio,
        dip_gap: gap::relative_gap(2, dip_ratio),
        min_edge_nodes: edge::MIN_NODES,
        max_outlier_growth: edge::outliers::MAX_GROWTH,
    }
}
