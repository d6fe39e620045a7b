//! What the page asks for, other than pictures and files: plain Rust, which `wasm` hands over.

pub(crate) mod assessment;
pub(crate) mod blur;
pub(crate) mod constants;
pub(crate) mod edge;
pub(crate) mod method;
pub(crate) mod picking;
pub(crate) mod probe;
pub(crate) mod pseudospectrum;
pub(crate) mod readings;
pub(crate) mod source;
pub(crate) mod tasks;
