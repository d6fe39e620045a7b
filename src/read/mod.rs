//! Reads a matrix from a file, in three steps. Start at `open` below, and then at `part::read`.
//!
//! 1. `unpack` opens archives and workbooks and lists the parts, and `choice` picks one.
//! 2. For plain text, `guess` proposes a complete set of options. The heuristics belong there.
//! 3. A strict reader builds the matrix: `plain` by those options, and `market`, `network` and
//!    `arrays` for formats that describe themselves.
//!
//! The modules share these terms:
//!
//! - A *part* is a file, sheet, variable, graph or slice within the file that may hold a matrix.
//! - A *fault* is the reason why a file is refused.
//! - A *doubt* is a question to the user, and its *offer* is the option that gives another reading.
//! - A *leftover* is anything that a step does not use. It is known to be harmless, or is a doubt.
//! - The *ends* of an edge are its source and target, which are the entry's row and column.
//! - A *margin* is a last row or column that is no part of the matrix, such as totals.

#[macro_use]
mod fault;

mod arrays;
mod choice;
mod content;
mod guess;
mod leftover;
mod market;
mod missing;
mod names;
mod network;
mod number;
mod options;
mod part;
mod phrases;
mod plain;
#[cfg(feature = "reader")]
pub(crate) mod preview;
mod report;
mod times;
mod unicode;
mod unpack;
mod words;
mod xml;

pub use self::options::{Direction, Layout, Matching, ReadOptions, Role, Syntax};
// All the readers import these from here.
use self::{
    content::{Content, Labelled},
    fault::Fault,
    leftover::Leftover,
    options::TextFormat,
    part::Reading,
    phrases::{count, listed, quoted},
    plain::cells::{Cells, Row},
    report::{Doubt, Offer, Report},
};
use crate::{error::Error, limits, matrix::Matrix};

/// A matrix, and how its file was understood.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct MatrixFile {
    /// What the file holds.
    pub matrix: Matrix,
    /// A name for each row. Where the file has none, they are "1", "2" and so on.
    pub labels: Vec<String>,
    /// Sentences on the format, the size, and whatever was merged or ignored.
    pub notes: Vec<String>,
    /// Each other plausible reading, with the option that takes it. Empty for a plain file.
    pub doubts: Vec<String>,
}

/// Reads a matrix or a network, in whichever format the content shows. `file_name` only goes into
/// messages. The formats are listed in `docs/files.md`.
///
/// ```
/// let file = bethe_spectra::read_matrix(b"from,to,weight\nalga,snail,0.5\n", "pond.csv")?;
/// assert_eq!(file.labels, ["alga", "snail"]);
/// assert_eq!(file.matrix.entries()[0].value.re, 0.5);
/// assert!(file.doubts.is_empty());
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// # Errors
/// With the line and the cause, if the file is damaged, of another format, or past the limits:
/// 50 MB packed or unpacked, 10⁵ nodes and 10⁶ entries.
pub fn read_matrix(bytes: &[u8], file_name: &str) -> Result<MatrixFile, Error> {
    read_matrix_with(bytes, file_name, &ReadOptions::default())
}

/// [`read_matrix`], with some of its guesses overruled.
///
/// ```
/// use bethe_spectra::{Layout, ReadOptions, read_matrix_with};
///
/// let mut options = ReadOptions::default();
/// options.layout = Some(Layout::Edges);
/// let file = read_matrix_with(b"1 2 3\n2 3 1\n3 1 2", "ring.txt", &options)?;
/// assert_eq!(file.matrix.entries().len(), 3);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// # Errors
/// As [`read_matrix`], and if the options do not fit the file.
pub fn read_matrix_with(
    bytes: &[u8],
    file_name: &str,
    options: &ReadOptions,
) -> Result<MatrixFile, Error> {
    let Reading { outcome, report, .. } = open(bytes, file_name, options)?.0;
    let (matrix, labels) = outcome.map_err(|fault| fault.in_file(file_name))?;
    let doubts = report.doubts.iter().map(Doubt::to_string).collect();
    Ok(MatrixFile { matrix, labels, notes: report.notes, doubts })
}

pub(crate) fn check_file_size(bytes: f64, file_name: &str) -> Result<(), Error> {
    if bytes <= limits::MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let megabytes = limits::MAX_FILE_BYTES / 1_000_000;
    Err(fault!("it has {bytes} bytes, over the limit of {megabytes} MB").in_file(file_name))
}

/// Reads one part of a file. Also returns the names of all the parts, with that one first.
fn open(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<(Reading, Vec<String>), Error> {
    check_file_size(bytes.len() as f64, name)?;
    options.check()?;
    let mut parts = unpack::parts(bytes).map_err(|fault| fault.in_file(name))?;
    let mut reading = choice::read(&mut parts, options).map_err(|fault| fault.in_file(name))?;
    let report = &mut reading.report;
    report.doubts.retain(|doubt| doubt.offer.is_some() || options.accept != Some(true));
    if !report.ignored.is_empty() {
        report.notes.push(format!("Ignored {}.", listed(report.ignored.drain(..))));
    }
    Ok((reading, parts.into_iter().map(|part| part.name).collect()))
}
