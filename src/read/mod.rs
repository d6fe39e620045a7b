//! Reading a matrix from a file, in three steps.
//!
//! 1. `unpack` opens archives and workbooks, and lists the parts that may hold a matrix.
//! 2. For plain text, `guess` proposes a complete set of options. Only it uses heuristics.
//! 3. A strict reader follows them: `plain` for such text, `network` and `arrays` for formats that
//!    describe themselves.
//!
//! What any step passes over goes to `leftover`, which knows it to be harmless or raises a doubt.

#[macro_use]
mod fault;

mod account;
mod arrays;
mod choice;
mod content;
mod guess;
mod leftover;
mod market;
mod missing;
mod network;
mod number;
mod options;
mod part;
mod plain;
#[cfg(feature = "reader")]
pub(crate) mod preview;
mod unpack;
mod words;
mod xml;

pub use self::options::{Direction, Layout, Matching, ReadOptions, Role, Syntax};
// The words that all the readers share.
use self::{
    account::{Account, Doubt, Offer, count, listed, quoted},
    content::{Content, Labelled},
    fault::Fault,
    leftover::Leftover,
    options::TextFormat,
    part::Reading,
    plain::cells::{Cells, Row},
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
    let Reading { outcome, account, .. } = open(bytes, file_name, options)?.0;
    let (matrix, labels) = outcome.map_err(|fault| fault.in_file(file_name))?;
    let doubts = account.doubts.iter().map(Doubt::to_string).collect();
    Ok(MatrixFile { matrix, labels, notes: account.notes, doubts })
}

pub(crate) fn check_file_size(bytes: f64, file_name: &str) -> Result<(), Error> {
    if bytes <= limits::MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let megabytes = limits::MAX_FILE_BYTES / 1_000_000;
    Err(fault!("it has {bytes} bytes, over the limit of {megabytes} MB").in_file(file_name))
}

/// One part of a file, read or refused, and the names of all its parts, that one first.
fn open(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<(Reading, Vec<String>), Error> {
    check_file_size(bytes.len() as f64, name)?;
    options.check()?;
    let mut parts = unpack::parts(bytes).map_err(|fault| fault.in_file(name))?;
    let mut reading = choice::read(&mut parts, options).map_err(|fault| fault.in_file(name))?;
    let account = &mut reading.account;
    account.doubts.retain(|doubt| doubt.offer.is_some() || options.accept != Some(true));
    if !account.ignored.is_empty() {
        account.notes.push(format!("Ignored {}.", account::listed(account.ignored.drain(..))));
    }
    Ok((reading, parts.into_iter().map(|part| part.name).collect()))
}
