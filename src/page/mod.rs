//! What the page asks for, other than figures and exported files. It is plain Rust, which `wasm`
//! exports.
//!
//! Start with `source`, which names the matrix of a task, and `tasks`, which workers run.
//! `assessment`, `edge`, `method` and `pseudospectrum` hold more tasks. The other files are quick
//! enough for the main thread.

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
