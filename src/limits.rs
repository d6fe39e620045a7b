//! Every limit on input. The page takes its own from here, through `page::constants`.

use std::ops::RangeInclusive;

use crate::error::Error;

/// The edges out of a node, k.
pub(crate) const DEGREES: RangeInclusive<f64> = 2.0..=1e6;
/// A modulus p± that is not 0.
pub(crate) const WEIGHTS: RangeInclusive<f64> = 1e-6..=1e6;

/// Rows of a matrix whose eigenvalues are found. Dense and complex, it then takes 256 MB.
pub(crate) const MAX_EIGEN_SIZE: usize = 4000;
/// Rows of a matrix whose eigenvectors are all found, which costs several times what the values do.
#[cfg(feature = "browser")]
pub(crate) const MAX_OVERLAP_SIZE: usize = 1000;
/// Rows of a matrix whose pseudospectra the page draws. A picture then takes minutes.
#[cfg(feature = "browser")]
pub(crate) const MAX_PSEUDOSPECTRUM_SIZE: usize = 2000;

/// Rows of the user's own matrix.
pub(crate) const MAX_NODES: usize = 100_000;
/// Entries of the user's own matrix, read from a file or given to the cavity method.
pub(crate) const MAX_USER_ENTRIES: usize = 1_000_000;
/// Entries, 2kN, of a sampled lattice.
pub(crate) const MAX_SAMPLED_ENTRIES: u64 = 10_000_000;
/// Entries of a matrix passed from JavaScript: a full one of the largest size that can be solved.
#[cfg(feature = "browser")]
pub(crate) const MAX_ARGUMENT_ENTRIES: u32 = (MAX_EIGEN_SIZE * MAX_EIGEN_SIZE) as u32;
/// Of a file, and of all that is unpacked from it.
pub(crate) const MAX_FILE_BYTES: usize = 50_000_000;
/// Files, sheets and variables within a file.
pub(crate) const MAX_PARTS: usize = 1000;
/// Levels of XML elements, GML lists or MATLAB structs.
pub(crate) const MAX_NESTING: usize = 64;
pub(crate) const MAX_XML_ATTRIBUTES: usize = 1000;
/// Of a text. Titles and headers come on top of the edges, and labels on top of the columns.
pub(crate) const MAX_ROWS: usize = MAX_USER_ENTRIES + 100;
pub(crate) const MAX_ROW_CELLS: usize = MAX_NODES + 100;
pub(crate) const MAX_CELL_BYTES: usize = 100_000;
/// With blank ones and comments. GML takes five to an edge.
pub(crate) const MAX_LINES: usize = 10_000_000;
/// As many as the largest file has room for, unless they are empty.
pub(crate) const MAX_CELLS: usize = MAX_FILE_BYTES / 2;

/// The fewest nodes of a lattice: each has 2k different neighbours.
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
