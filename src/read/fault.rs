//! Why a file was refused.

use crate::error::Error;

/// A [`Fault`] whose cause is formatted as by `format!`.
macro_rules! fault {
    ($($cause:tt)*) => { $crate::read::fault::Fault::new(format!($($cause)*)) };
}

/// Returns such a fault from the function.
macro_rules! refuse {
    ($($cause:tt)*) => { return Err(fault!($($cause)*)) };
}

#[derive(Clone, Default)]
pub(super) struct Fault {
    pub(super) line: Option<usize>,
    /// Counted from 0, where one cell is at fault.
    pub(super) column: Option<usize>,
    pub(super) cause: String,
    /// Whether the content is sound, and simply something else than a square matrix.
    pub(super) is_something_else: bool,
}

impl Fault {
    pub(super) fn new(cause: String) -> Self {
        Self { cause, ..Self::default() }
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn something_else(self) -> Self {
        Self { is_something_else: true, ..self }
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
