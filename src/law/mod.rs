//! Closed forms for the lattice as N → ∞, after Neri and Metz (2012).
//!
//! Start with `params`, then `density`, which defines [`Law`]. Most other files add methods to it.
//! `finite` is the exception: it estimates the density at finite N. The symbols are those of
//! `docs/mathematics.md`.

mod bulk;
mod density;
#[cfg(feature = "browser")]
pub(crate) mod field;
#[cfg(feature = "browser")]
pub(crate) mod finite;
#[cfg(feature = "browser")]
pub(crate) mod gap;
#[cfg(feature = "browser")]
mod geometry;
#[cfg(feature = "browser")]
mod limiting;
#[cfg(feature = "browser")]
mod model;
mod params;
mod resolvent;
#[cfg(feature = "browser")]
pub(crate) mod ring;
#[cfg(feature = "browser")]
mod stability;
mod support;
#[cfg(feature = "browser")]
pub(crate) mod wave;

pub(crate) use bulk::Bulk;
pub use density::Law;
pub use params::Params;
pub use resolvent::Resolvent;
pub use support::Support;
#[cfg(feature = "browser")]
pub(crate) use {
    limiting::Limit,
    model::{Model, ModelLaw},
};
