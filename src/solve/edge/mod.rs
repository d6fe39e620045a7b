//! The edge of any matrix's spectrum, and what follows from it.
//!
//! Start at `trace.rs`, which finds the contour on which `cavity::growth` is 1, beginning with a
//! grid from `ellipse.rs`. `outliers.rs` says which eigenvalues lie clear of the edge, `degrees.rs`
//! what the degrees alone predict, and `profile.rs` how the density runs from the centre to the
//! edge.

pub(crate) mod degrees;
mod ellipse;
pub(crate) mod outliers;
pub(crate) mod profile;
#[cfg(test)]
mod tests;
pub(crate) mod trace;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{error::Error, matrix::Matrix, solve::cavity::growth::Growth};

/// With fewer nodes on loops, a network is too unlike its tree for the edge to say anything.
pub(crate) const MIN_NODES: usize = 20;

/// Why a matrix has no edge.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum NoEdge {
    NoLoop,
    TooFewNodes,
}

/// Prepares the growth of a matrix, or says why it has no edge.
fn growth_with_edge(matrix: &Matrix) -> Result<Result<Growth, NoEdge>, Error> {
    let growth = Growth::of(matrix)?;
    Ok(match growth.nodes().count() {
        0 => Err(NoEdge::NoLoop),
        1..MIN_NODES => Err(NoEdge::TooFewNodes),
        _ => Ok(growth),
    })
}
