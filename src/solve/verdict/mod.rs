//! What becomes of a motion, or of a walk, in the end. Every verdict is decided here.

pub(crate) mod stability;
#[cfg(feature = "browser")]
pub(crate) mod walk;
