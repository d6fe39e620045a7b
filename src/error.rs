//! The crate's error type, whose messages name the cause.

/// Why a computation was refused or failed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument lies outside its limits.
    #[error("{name} is {value}, but must be {allowed}")]
    #[non_exhaustive]
    OutOfRange {
        /// The argument, as the JavaScript API spells it.
        name: String,
        /// The value that was given.
        value: String,
        /// The values that are allowed.
        allowed: String,
    },
    /// An iteration did not reach an answer that passes its own check.
    #[error("{what} did not converge: {evidence}")]
    #[non_exhaustive]
    NotConverged {
        /// The computation that failed.
        what: &'static str,
        /// The symptom that showed the failure.
        evidence: String,
    },
    /// A file cannot be read as a matrix.
    #[error("{file}{}: {cause}", .line.map(|line| format!(", line {line}")).unwrap_or_default())]
    #[non_exhaustive]
    BadFile {
        /// The name that the caller gave the file.
        file: String,
        /// The line at fault, counted from 1, if the fault lies in one line.
        line: Option<usize>,
        /// The fault, and where possible its remedy.
        cause: String,
    },
}

impl Error {
    pub(crate) fn out_of_range(
        name: impl Into<String>,
        value: f64,
        allowed: impl Into<String>,
    ) -> Self {
        Self::OutOfRange { name: name.into(), value: format_number(value), allowed: allowed.into() }
    }
}

/// Passes a finite `value` through, and refuses any other under the argument's `name`.
pub(crate) fn finite(name: &str, value: f64) -> Result<f64, Error> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err(Error::out_of_range(name, value, "a finite number"))
    }
}

/// Writes a number as a person would have typed it: 1e300 does not get its 300 zeros.
fn format_number(value: f64) -> String {
    if value.is_infinite() {
        if value > 0.0 { "Infinity" } else { "-Infinity" }.into()
    } else if value == 0.0 || (1e-6..1e21).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}
