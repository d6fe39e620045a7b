//! The edge of any matrix's spectrum, and what follows from it.
//!
//! Start at `trace`, which finds the line on which `cavity::growth` is 1. `outliers` says which
//! eigenvalues lie clear of it, `degrees` what the degrees alone predict, and `profile` how the
//! density runs from the centre to it.

pub(crate) mod degrees;
mod guess;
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

/// The growth of a matrix that has an edge.
fn growth_with_edge(matrix: &Matrix) -> Result<Result<Growth, NoEdge>, Error> {
    let growth = Growth::of(matrix)?;
    Ok(match growth.nodes().count() {
        0 => Err(NoEdge::NoLoop),
        1..MIN_NODES => Err(NoEdge::TooFewNodes),
        _ => Ok(growth),
    })
}
