//! Reading a matrix from a file, whose content decides its format.

mod cells;
mod edges;
mod foreign;
mod lines;
mod market;
mod number;
mod separator;
mod shape;
mod table;
mod text;

use super::{Entry, Matrix};
use crate::{error::Error, limits};

/// A matrix, and how its file was understood.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct MatrixFile {
    /// What the file holds.
    pub matrix: Matrix,
    /// A name for each row. Where the file has none, they are "1", "2" and so on.
    pub labels: Vec<String>,
    /// Sentences on the format, the size, and whatever was merged, ignored or had to be chosen.
    pub notes: Vec<String>,
    /// Other readings that the file allows.
    pub(crate) offers: Vec<Choice>,
}

/// One answer to a question that a file can leave open.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(
    feature = "browser",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub(crate) enum Choice {
    Table,
    Edges,
    Directed,
    Undirected,
    Header,
    NoHeader,
    Weighted,
    Unweighted,
    DecimalComma,
    DecimalPoint,
}

/// Why a file was refused.
struct Fault {
    line: Option<usize>,
    cause: String,
}

impl Fault {
    fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    fn whole(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::whole(error.to_string())
    }
}

/// The user's choices, and the account that the readers give.
struct Reading<'a> {
    choices: &'a [Choice],
    notes: Vec<String>,
    offers: Vec<Choice>,
}

impl Reading<'_> {
    fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Whether `first` holds rather than `second`: the user's latest word, or else the `guess`.
    /// The other is offered.
    fn decide(&mut self, first: Choice, second: Choice, guess: bool) -> bool {
        let taken = self
            .choices
            .iter()
            .rfind(|choice| [first, second].contains(choice))
            .map_or(guess, |&choice| choice == first);
        self.offers.push(if taken { second } else { first });
        taken
    }
}

/// What a reader makes of a file.
struct Content {
    format: String,
    labels: Vec<String>,
    entries: Vec<Entry>,
}

/// Reads Matrix Market, an edge list or a dense table. `file_name` only goes into messages.
///
/// ```
/// let file = bethe_spectra::read_matrix(b"from,to,weight\nalga,snail,0.5\n", "pond.csv")?;
/// assert_eq!(file.labels, ["alga", "snail"]);
/// assert_eq!(file.matrix.entries()[0].value.re, 0.5);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// # Errors
/// With the line and the cause, if the file is damaged, of another format, or past the limits:
/// 50 MB, 10⁵ nodes and 10⁶ entries.
pub fn read_matrix(bytes: &[u8], file_name: &str) -> Result<MatrixFile, Error> {
    read_choosing(bytes, file_name, &[])
}

pub(crate) fn read_choosing(
    bytes: &[u8],
    file_name: &str,
    choices: &[Choice],
) -> Result<MatrixFile, Error> {
    check_file_size(bytes.len() as f64, file_name)?;
    read(bytes, choices).map_err(|Fault { line, cause }| Error::BadFile {
        file: file_name.into(),
        line,
        cause,
    })
}

pub(crate) fn check_file_size(bytes: f64, file_name: &str) -> Result<(), Error> {
    if bytes <= limits::MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let cause = format!(
        "it has {bytes} bytes, over the limit of {} MB",
        limits::MAX_FILE_BYTES / 1_000_000
    );
    Err(Error::BadFile { file: file_name.into(), line: None, cause })
}

fn read(bytes: &[u8], choices: &[Choice]) -> Result<MatrixFile, Fault> {
    let mut reading = Reading { choices, notes: Vec::new(), offers: Vec::new() };
    foreign::refuse_binary(bytes)?;
    let text = text::decode(bytes, &mut reading)?;
    foreign::refuse_text(&text)?;
    let Content { format, labels, mut entries } = match market::read(&text, &mut reading)? {
        Some(content) => content,
        None => shape::read(&cells::split(&text, &mut reading)?, &mut reading)?,
    };

    entries.sort_by_key(|entry| (entry.row, entry.col));
    let repeated = entries
        .windows(2)
        .filter(|pair| (pair[0].row, pair[0].col) == (pair[1].row, pair[1].col))
        .count();
    if repeated > 0 {
        reading.note(format!(
            "Added {} to earlier ones at the same place.",
            count(repeated, "repeated entry", "repeated entries")
        ));
    }
    let matrix = Matrix::new(labels.len(), entries)?;
    limits::check_nodes("the number of nodes", matrix.n())?;
    limits::check_entries("the number of entries", matrix.entries().len())?;
    let size = count(matrix.entries().len(), "nonzero entry", "nonzero entries");
    reading.notes.insert(0, format!("Read as {format}: {0} × {0}, with {size}.", matrix.n()));
    Ok(MatrixFile { matrix, labels, notes: reading.notes, offers: reading.offers })
}

fn numbered(n: usize) -> Vec<String> {
    (1..=n).map(|node| node.to_string()).collect()
}

fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// The user's text in quotation marks, cut short if it is long.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}
