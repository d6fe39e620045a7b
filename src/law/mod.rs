//! Closed forms for infinitely large matrices.

#[cfg(feature = "browser")]
pub(crate) mod bins;
mod bulk;
mod density;
#[cfg(feature = "browser")]
pub(crate) mod grid;
#[cfg(feature = "browser")]
mod limits;
#[cfg(feature = "browser")]
mod model;
mod params;
#[cfg(feature = "browser")]
pub(crate) mod polar;
mod resolvent;
mod support;

pub(crate) use bulk::Bulk;
pub use density::Law;
pub use params::Params;
pub use resolvent::Resolvent;
pub use support::Support;
#[cfg(feature = "browser")]
pub(crate) use {limits::Limit, model::Model};
