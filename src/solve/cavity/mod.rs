//! The cavity method: the spectral density from the resolvent equations, with no eigenvalues.
//!
//! Doubling A − λ into a Hermitian matrix gives each node i a 2×2 block Gᵢ of the resolvent. On a
//! tree, with η > 0 as the scale of smoothing,
//!
//! ```text
//! Λᵢ = [[iη, λ − Aᵢᵢ], [conj(λ − Aᵢᵢ), iη]],    Bᵢₗ = [[0, Aᵢₗ], [conj Aₗᵢ, 0]]
//! Gᵢ⁻¹ = −Λᵢ − Σₗ Bᵢₗ·Gₗ⁽ⁱ⁾·Bₗᵢ,                ρ = −1/(πN) · ∂/∂λ* Σᵢ [Gᵢ]₂₁
//! ```
//!
//! The sum is over the neighbours l of i. Gₗ⁽ⁱ⁾ obeys the same equation with node i removed, and
//! its term in the sum is the *message* from l to i. On a graph with loops this is an
//! approximation.
//!
//! - For any matrix, start at `density.rs`, which solves one point; `map/` solves many for a
//!   picture. Both iterate with `sweeps.rs`, which uses the algebra in `message.rs` and the storage
//!   in `links.rs`.
//! - For the infinite lattice, start at `lattice.rs`. The equations reduce to one unknown in
//!   `secular.rs`, and `smoothed.rs` tabulates the density.
//! - `growth/` finds where the solution with no density turns unstable, which is the spectrum's
//!   edge.

mod density;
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
mod unit;

pub use density::cavity_density;
pub use growth::cavity_growth;
pub use lattice::resolvent;
