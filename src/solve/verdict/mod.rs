//! Verdicts on what a linear system, or a random walk, does in the long run.
//!
//! Start at `stability.rs`. A verdict on dx/dt = Ax is reached in three steps:
//!
//! 1. `leading/` bounds the real part of the rightmost eigenvalue in each strongly connected block,
//!    and finds its side of 0. Its `mod.rs` lists the methods, and says which of them are proofs.
//! 2. The matrix takes the worst side among its blocks: above, then unknown, then on, then below.
//! 3. `Verdict::of` names that side: unstable, unknown, marginal or stable.
//!
//! For x → Ax the modulus and 1 take the place of the real part and 0.
//!
//! The page needs three things more. `abscissa.rs` judges the same bounds under any damping, and
//! `marginal.rs` says how a marginal system moves. `walk.rs` decides from the graph alone, with no
//! eigenvalues, whether a walk settles.

#[cfg(feature = "browser")]
pub(crate) mod abscissa;
#[cfg(feature = "browser")]
pub(crate) mod marginal;
pub(crate) mod stability;
#[cfg(feature = "browser")]
pub(crate) mod walk;
