//! What a reader has to say: notes, doubts, and the reason for a refusal.

use std::fmt;

use crate::error::Error;

/// Why a file was refused.
#[derive(Clone)]
pub(super) struct Fault {
    line: Option<usize>,
    cause: String,
}

impl Fault {
    pub(super) fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    pub(super) fn whole(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Names the part of an archive that is at fault.
    pub(super) fn within(self, part: &str) -> Self {
        Self { cause: format!("in {part}, {}", self.cause), ..self }
    }

    pub(super) fn in_file(self, name: &str) -> Error {
        Error::BadFile { file: name.into(), line: self.line, cause: self.cause }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::whole(error.to_string())
    }
}

/// Another plausible reading.
#[derive(Clone)]
#[cfg_attr(feature = "browser", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Doubt {
    /// What was taken, and why it may be wrong.
    question: String,
    /// The other reading, as in "read it as a table".
    action: String,
    /// The option that takes it, as JSON.
    option: String,
}

impl fmt::Display for Doubt {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} To {}, pass {}.", self.question, self.action, self.option)
    }
}

#[derive(Default)]
pub(super) struct Account {
    pub(super) notes: Vec<String>,
    pub(super) doubts: Vec<Doubt>,
}

impl Account {
    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// `option` is its name in the JavaScript API, and its value as JSON. Each is offered once.
    pub(super) fn doubt(
        &mut self,
        question: impl Into<String>,
        action: impl Into<String>,
        (name, value): (&str, impl fmt::Display),
    ) {
        let option = format!("{{\"{name}\": {value}}}");
        if self.doubts.iter().all(|doubt| doubt.option != option) {
            self.doubts.push(Doubt { question: question.into(), action: action.into(), option });
        }
    }
}

pub(super) fn json_text(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\\' | '\0'..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

pub(super) fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// The user's text in quotation marks, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}
