//! Closed forms for infinitely large matrices.

mod density;
#[cfg(feature = "browser")]
mod model;
mod params;
mod support;

pub use density::Law;
#[cfg(feature = "browser")]
pub(crate) use model::Model;
pub use params::Params;
pub use support::Support;
