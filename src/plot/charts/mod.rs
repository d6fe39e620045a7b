//! The charts that stand beside the plane.

mod chart;
pub(super) mod cuts;
pub(super) mod decay;
pub(super) mod footprint;
pub(super) mod gap;
pub(crate) mod motion;
pub(super) mod profile;
pub(super) mod repulsion;
pub(super) mod resolvent;
pub(super) mod rightmost;
pub(super) mod wave;
