//! The report on how a file was read: its notes, and its doubts with their offers.

use std::fmt;

use super::{ReadOptions, Role};

/// Another reading, and the option that takes it.
#[derive(Clone)]
#[cfg_attr(feature = "reader", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Offer {
    /// What the option does, such as "read it as a table".
    action: String,
    /// The option's name in the JavaScript API.
    pub(super) name: &'static str,
    /// The option with its value, as JSON.
    option: String,
}

impl Offer {
    /// `value` must print as JSON. It may go on with a second key and value.
    pub(super) fn new(
        action: impl Into<String>,
        name: &'static str,
        value: impl fmt::Display,
    ) -> Self {
        Self { action: action.into(), name, option: format!("{{\"{name}\": {value}}}") }
    }

    pub(super) fn text(action: impl Into<String>, name: &'static str, value: &str) -> Self {
        Self::new(action, name, json_string(value))
    }

    pub(super) fn list(action: &str, name: &'static str, values: &[impl AsRef<str>]) -> Self {
        let values: Vec<_> = values.iter().map(|value| json_string(value.as_ref())).collect();
        Self::new(action, name, format!("[{}]", values.join(", ")))
    }

    pub(super) fn roles(action: &str, roles: &[Role]) -> Self {
        let names: Vec<_> = roles.iter().map(|role| format!("{role:?}").to_lowercase()).collect();
        Self::list(action, "columns", &names)
    }
}

/// A question to the user on a reading that may be wrong.
#[derive(Clone)]
#[cfg_attr(feature = "reader", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Doubt {
    /// What was assumed, and why it may be wrong.
    question: String,
    /// The other reading, or `None` if the file can be read in no other way.
    pub(super) offer: Option<Offer>,
}

impl fmt::Display for Doubt {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let accept = || Offer::new("accept that", "accept", true);
        let Offer { action, option, .. } = self.offer.clone().unwrap_or_else(accept);
        write!(formatter, "{} To {action}, pass {option}.", self.question)
    }
}

/// The notes and doubts that the steps of a reading collect.
#[derive(Default)]
pub(super) struct Report {
    /// The options that the user has set.
    pub(super) given: ReadOptions,
    pub(super) notes: Vec<String>,
    pub(super) doubts: Vec<Doubt>,
    /// What was passed over as harmless. Only `leftover` adds to it.
    pub(super) ignored: Vec<String>,
}

impl Report {
    pub(super) fn new(given: &ReadOptions) -> Self {
        Self { given: given.clone(), ..Self::default() }
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Adds a doubt, unless an earlier one has the same offer or, lacking offers, the same
    /// question.
    pub(super) fn doubt(&mut self, question: impl Into<String>, offer: impl Into<Option<Offer>>) {
        let (question, offer) = (question.into(), offer.into());
        let is_same = |doubt: &Doubt| match (&doubt.offer, &offer) {
            (Some(old), Some(new)) => old.option == new.option,
            _ => doubt.question == question,
        };
        if !self.doubts.iter().any(is_same) {
            self.doubts.push(Doubt { question, offer });
        }
    }
}

fn json_string(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\\' | '\0'..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
