//! Statistics over many samples, or many eigenvalues.

pub(crate) mod comparison;
pub(crate) mod ratio_test;
pub(crate) mod rightmost;
pub(crate) mod scatter;
pub(crate) mod spacing_test;
pub(crate) mod tally;
