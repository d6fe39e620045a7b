//! The exact spectrum of a sparse non-Hermitian random matrix, after Neri and Metz,
//! *Spectra of sparse non-Hermitian random matrices: an analytical solution*.
//!
//! ```
//! use bethe_spectra::{Complex64, Law, Params, eigenvalues, sample_lattice};
//!
//! let params = Params::new(3, 1.0, 0.5)?;
//! let law = Law::new(&params);
//! assert!(law.density(Complex64::new(1.0, 0.2)) > 0.0);
//!
//! let matrix = sample_lattice(&params, 50, 1)?;
//! let values = eigenvalues(&matrix)?;
//! assert!(values.iter().any(|value| (value - law.outlier()).norm() < 1e-9));
//! # Ok::<(), bethe_spectra::Error>(())
//! ```

mod error;
#[cfg(feature = "browser")]
mod export;
#[cfg(feature = "browser")]
mod grids;
mod law;
mod limits;
mod matrix;
#[cfg(feature = "bindings")]
mod packed;
#[cfg(feature = "browser")]
mod page;
#[cfg(feature = "browser")]
mod plot;
mod read;
mod solve;
#[cfg(feature = "bindings")]
mod wasm;

pub use error::Error;
pub use law::{Law, Params, Resolvent, Support};
pub use matrix::{Entry, Matrix, sample_lattice};
pub use num_complex::Complex64;
pub use read::{
    Direction, Layout, Matching, MatrixFile, ReadOptions, Role, Syntax, read_matrix,
    read_matrix_with,
};
pub use solve::{
    Estimate, Stability, Verdict, cavity_density, cavity_growth, eigenvalues,
    eigenvalues_with_errors, ginibre_spacing_distribution, lattice_eigenvalues, lattice_spacings,
    resolvent, sample_gap, smallest_singular_values, spacing_ratios, stability,
};
