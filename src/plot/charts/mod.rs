//! The charts that stand beside the plane.
//!
//! A chart is a legend, two scales and a few marks: lines, functions, rules, dots, error bars and
//! bars. `chart.rs` has those marks, `data.rs` the data that they show, and `style.rs` what must
//! look the same in several figures. To write a new chart, copy `spacings.rs`; for a histogram, see
//! `rightmost.rs`.

pub(super) mod chart;
pub(super) mod cuts;
pub(super) mod data;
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
pub(super) mod spacings;
pub(super) mod style;
pub(super) mod sums;
pub(super) mod wave;
