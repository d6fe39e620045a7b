//! What becomes of a motion, or of a walk, in the end. Every verdict is decided here.

#[cfg(feature = "browser")]
pub(crate) mod abscissa;
#[cfg(feature = "browser")]
pub(crate) mod marginal;
pub(crate) mod stability;
#[cfg(feature = "browser")]
pub(crate) mod walk;
