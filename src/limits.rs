//! The main limits on input: the ensemble's parameters, the sizes of matrices, and the sizes of
//! files. The page takes those that it needs through `page::constants`.
//!
//! Limits that concern only one reader, solver or control stand beside their code, in `src/read/`,
//! `src/solve/` and `www/`.

use std::ops::RangeInclusive;

use crate::error::Error;

/// The range of k, the number of edges out of a node.
pub(crate) const DEGREES: RangeInclusive<f64> = 2.0..=1e6;
/// The range of a modulus p± that is not 0.
pub(crate) const WEIGHTS: RangeInclusive<f64> = 1e-6..=1e6;

/// The most rows for finding all eigenvalues. A dense complex matrix of this size takes 256 MB.
pub(crate) const MAX_EIGEN_SIZE: usize = 4000;
/// The most rows for finding all eigenvectors, which costs several times what the eigenvalues do.
#[cfg(feature = "browser")]
pub(crate) const MAX_OVERLAP_SIZE: usize = 1000;
/// The most rows for drawing pseudospectra. A picture of this size takes minutes.
#[cfg(feature = "browser")]
pub(crate) const MAX_PSEUDOSPECTRUM_SIZE: usize = 2000;

/// The most rows of a matrix that is read from a file, drawn by the page or given to a sparse
/// method.
pub(crate) const MAX_NODES: usize = 100_000;
/// The most entries of a matrix that is read from a file, drawn from an ensemble other than the
/// lattice, or given to the cavity method.
pub(crate) const MAX_USER_ENTRIES: usize = 1_000_000;
/// The most entries, 2kN, of a sampled lattice.
pub(crate) const MAX_SAMPLED_ENTRIES: u64 = 10_000_000;
/// The longest array that the JavaScript API takes: the entries of a full matrix of the largest
/// size that can be solved.
#[cfg(feature = "browser")]
pub(crate) const MAX_ARGUMENT_ENTRIES: u32 = (MAX_EIGEN_SIZE * MAX_EIGEN_SIZE) as u32;
/// The most bytes of a file, and of all that is unpacked from it.
pub(crate) const MAX_FILE_BYTES: usize = 50_000_000;
/// The most files, sheets and variables within a file.
pub(crate) const MAX_PARTS: usize = 1000;
/// The deepest nesting of XML elements, GML lists or MATLAB structs.
pub(crate) const MAX_NESTING: usize = 64;
pub(crate) const MAX_XML_ATTRIBUTES: usize = 1000;
/// The most rows of a text: one for each entry, and room for titles and headers.
pub(crate) const MAX_ROWS: usize = MAX_USER_ENTRIES + 100;
/// The most cells in a row: one for each node, and room for labels.
pub(crate) const MAX_ROW_CELLS: usize = MAX_NODES + 100;
pub(crate) const MAX_CELL_BYTES: usize = 100_000;
/// The most lines of a text, with blank lines and comments. GML takes five lines for an edge.
pub(crate) const MAX_LINES: usize = 10_000_000;
/// The most cells of a text. Only empty cells could pass this within the largest file.
pub(crate) const MAX_CELLS: usize = MAX_FILE_BYTES / 2;

/// Returns the fewest nodes of a lattice, in which each node has 2k different neighbours.
pub(crate) fn min_nodes(k: u32) -> u32 {
    2 * k + 1
}

pub(crate) fn check_eigen_size(name: &str, n: usize) -> Result<(), Error> {
    if n <= MAX_EIGEN_SIZE {
        return Ok(());
    }
    let allowed = format!("at most {MAX_EIGEN_SIZE}, the limit for eigenvalues");
    Err(Error::out_of_range(name, n as f64, allowed))
}

pub(crate) fn check_nodes(name: &str, n: usize) -> Result<(), Error> {
    if (1..=MAX_NODES).contains(&n) {
        Ok(())
    } else {
        Err(Error::out_of_range(name, n as f64, format!("from 1 to the limit of {MAX_NODES}")))
    }
}

pub(crate) fn check_entries(name: &str, entries: usize) -> Result<(), Error> {
    if entries <= MAX_USER_ENTRIES {
        Ok(())
    } else {
        Err(Error::out_of_range(
            name,
            entries as f64,
            format!("at most the limit of {MAX_USER_ENTRIES}"),
        ))
    }
}
