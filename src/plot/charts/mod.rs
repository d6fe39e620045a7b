//! The charts that stand beside the plane.

pub(super) mod chart;
pub(super) mod cuts;
pub(super) mod decay;
pub(super) mod diagonal;
pub(super) mod echoes;
pub(super) mod edge_profile;
pub(super) mod flux;
pub(super) mod footprint;
pub(super) mod gap;
pub(crate) mod motion;
pub(super) mod profile;
pub(super) mod repulsion;
pub(super) mod resolvent;
pub(super) mod rightmost;
pub(super) mod sums;
pub(super) mod wave;
