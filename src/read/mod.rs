//! Reading a matrix from a file, in three steps.
//!
//! 1. `unpack` opens archives and workbooks, and lists the parts that may hold a matrix.
//! 2. For plain text, `guess` proposes a complete set of options. Only it uses heuristics.
//! 3. A strict reader follows them: `plain` for such text, `network` and `arrays` for formats that
//!    describe themselves.

mod account;
mod arrays;
mod content;
mod guess;
mod market;
mod network;
mod number;
mod options;
mod part;
mod plain;
#[cfg(feature = "browser")]
pub(crate) mod preview;
mod unpack;
mod xml;

pub(crate) use self::account::Doubt;
pub use self::options::{Direction, Layout, Matching, ReadOptions, Role, Syntax};
use self::{
    account::{Fault, quoted},
    part::Reading,
    unpack::Part,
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
    let Reading { outcome, account, .. } = open(bytes, file_name, options)?.reading;
    let (matrix, labels) = outcome.map_err(|fault| fault.in_file(file_name))?;
    let doubts = account.doubts.iter().map(Doubt::to_string).collect();
    Ok(MatrixFile { matrix, labels, notes: account.notes, doubts })
}

pub(crate) fn check_file_size(bytes: f64, file_name: &str) -> Result<(), Error> {
    if bytes <= limits::MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let megabytes = limits::MAX_FILE_BYTES / 1_000_000;
    let cause = format!("it has {bytes} bytes, over the limit of {megabytes} MB");
    Err(Fault::whole(cause).in_file(file_name))
}

/// One part of a file, read or refused.
struct Opened {
    reading: Reading,
    /// The names of all the parts, that one first.
    #[cfg(feature = "browser")]
    parts: Vec<String>,
}

fn open(bytes: &[u8], file_name: &str, options: &ReadOptions) -> Result<Opened, Error> {
    check_file_size(bytes.len() as f64, file_name)?;
    options.check()?;
    let mut parts = unpack::parts(bytes).map_err(|fault| fault.in_file(file_name))?;
    let (chosen, rival) = match &options.part {
        None => likeliest(&parts),
        Some(name) => (find(&parts, name).map_err(|fault| fault.in_file(file_name))?, None),
    };
    let mut reading = part::read(&parts[chosen], options);
    if let Some(rival) = rival {
        let (name, other) = (quoted(&parts[chosen].name), &parts[rival].name);
        reading.account.doubt(
            format!("The file holds several matrices, and {name} was taken."),
            format!("take {}", quoted(other)),
            ("part", account::json_text(other)),
        );
    }
    parts[..=chosen].rotate_right(1);
    if parts.len() > 1 {
        let others: Vec<_> = parts[1..].iter().take(12).map(|part| quoted(&part.name)).collect();
        let more = if parts.len() > 13 { " and more" } else { "" };
        let name = quoted(&parts[0].name);
        reading
            .account
            .note(format!("This is {name}. The file also holds {}{more}.", others.join(", ")));
        reading.outcome = reading.outcome.map_err(|fault| fault.within(&name));
    }
    Ok(Opened {
        reading,
        #[cfg(feature = "browser")]
        parts: parts.into_iter().map(|part| part.name).collect(),
    })
}

fn find(parts: &[Part], name: &str) -> Result<usize, Fault> {
    parts.iter().position(|part| part.name == name).ok_or_else(|| {
        let names: Vec<_> = parts.iter().take(12).map(|part| quoted(&part.name)).collect();
        Fault::whole(format!("it has no part {}, only {}", quoted(name), names.join(", ")))
    })
}

/// The part that gives the largest matrix with a spectrum, and the next best if that has one too.
fn likeliest(parts: &[Part]) -> (usize, Option<usize>) {
    if parts.len() == 1 {
        return (0, None);
    }
    let merit = |part: &Part| {
        let matrix = part::read(part, &ReadOptions::default()).outcome.ok().map(|read| read.0);
        let is_plausible = |matrix: &Matrix| matrix.n() > 1 && !matrix.is_acyclic();
        let entries = matrix.as_ref().filter(|matrix| matrix.n() > 1).map(|m| m.entries().len());
        // Of parts that are all refused, the largest is the one whose fault matters.
        let size = if entries.is_some() { 0 } else { part.size() };
        (!part.is_about_the_data(), matrix.as_ref().is_some_and(is_plausible), entries, size)
    };
    let merits: Vec<_> = parts.iter().map(merit).collect();
    let best_but = |other: Option<usize>| {
        (0..parts.len())
            .rev()
            .filter(|&index| Some(index) != other)
            .max_by_key(|&index| merits[index])
    };
    let best = best_but(None).unwrap_or(0);
    (best, best_but(Some(best)).filter(|&rival| merits[rival].0 && merits[rival].1))
}
