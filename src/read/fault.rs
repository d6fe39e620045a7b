//! The readers' own error type, which becomes an [`Error`] once the file's name is added.

use crate::error::Error;

/// Makes a [`Fault`] whose cause is formatted as by `format!`.
macro_rules! fault {
    ($($cause:tt)*) => { $crate::read::fault::Fault::new(format!($($cause)*)) };
}

/// Returns early with such a fault.
macro_rules! refuse {
    ($($cause:tt)*) => { return Err(fault!($($cause)*)) };
}

#[derive(Clone, Default)]
pub(super) struct Fault {
    pub(super) line: Option<usize>,
    /// The column, counted from 0, if one cell is at fault.
    pub(super) column: Option<usize>,
    pub(super) cause: String,
    /// Whether the content is undamaged, but is something other than a square matrix.
    pub(super) is_not_a_matrix: bool,
}

impl Fault {
    pub(super) fn new(cause: String) -> Self {
        Self { cause, ..Self::default() }
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn not_a_matrix(self) -> Self {
        Self { is_not_a_matrix: true, ..self }
    }

    /// Names the part of the file that is at fault.
    pub(super) fn within(self, part: &str) -> Self {
        Self { cause: format!("in {part}, {}", self.cause), ..self }
    }

    pub(super) fn in_file(self, name: &str) -> Error {
        Error::BadFile { file: name.into(), line: self.line, cause: self.cause }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::new(error.to_string())
    }
}
