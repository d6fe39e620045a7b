//! Statistics over many samples.

pub(crate) mod comparison;
pub(crate) mod tally;
