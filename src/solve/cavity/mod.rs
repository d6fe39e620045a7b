//! The resolvent (cavity) equations.

mod general;
pub(crate) mod growth;
pub(crate) mod lattice;
mod links;
#[cfg(feature = "browser")]
pub(crate) mod map;
mod message;
mod secular;
#[cfg(feature = "browser")]
pub(crate) mod smoothed;
mod sweeps;

pub use general::cavity_density;
pub use growth::cavity_growth;
pub use lattice::resolvent;
