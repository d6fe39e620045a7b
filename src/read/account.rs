//! What a reader has to say of a file: its notes and its doubts.

use std::fmt;

use super::{ReadOptions, Role};

/// Another reading, and the option that takes it.
#[derive(Clone)]
#[cfg_attr(feature = "reader", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Offer {
    /// As in "read it as a table".
    action: String,
    /// The option's name in the JavaScript API.
    pub(super) name: &'static str,
    /// The option with its value, as JSON.
    option: String,
}

impl Offer {
    /// `value` is JSON.
    pub(super) fn new(
        action: impl Into<String>,
        name: &'static str,
        value: impl fmt::Display,
    ) -> Self {
        Self { action: action.into(), name, option: format!("{{\"{name}\": {value}}}") }
    }

    pub(super) fn text(action: impl Into<String>, name: &'static str, value: &str) -> Self {
        Self::new(action, name, json_text(value))
    }

    pub(super) fn list(action: &str, name: &'static str, values: &[impl AsRef<str>]) -> Self {
        let values: Vec<_> = values.iter().map(|value| json_text(value.as_ref())).collect();
        Self::new(action, name, format!("[{}]", values.join(", ")))
    }

    pub(super) fn roles(action: &str, roles: &[Role]) -> Self {
        let names: Vec<_> = roles.iter().map(|role| format!("{role:?}").to_lowercase()).collect();
        Self::list(action, "columns", &names)
    }
}

#[derive(Clone)]
#[cfg_attr(feature = "reader", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Doubt {
    /// What was taken, and why it may be wrong.
    question: String,
    /// None where the file can be read in no other way.
    pub(super) offer: Option<Offer>,
}

impl fmt::Display for Doubt {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let consent = || Offer::new("accept that", "accept", true);
        let Offer { action, option, .. } = self.offer.clone().unwrap_or_else(consent);
        write!(formatter, "{} To {action}, pass {option}.", self.question)
    }
}

#[derive(Default)]
pub(super) struct Account {
    /// What the user has settled.
    pub(super) given: ReadOptions,
    pub(super) notes: Vec<String>,
    pub(super) doubts: Vec<Doubt>,
    /// What was passed over as harmless. Only `leftover` adds to it.
    pub(super) ignored: Vec<String>,
}

impl Account {
    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Each other reading is offered once.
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

fn json_text(text: &str) -> String {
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

/// The first few, with commas between them.
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let first: Vec<_> = items.by_ref().take(12).collect();
    first.join(", ") + if items.next().is_some() { " and more" } else { "" }
}
