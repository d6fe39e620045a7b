//! Formats counts, quotations and lists for the messages.

/// Returns the number with its noun, as in "1 row" or "2 rows".
pub(super) fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// Returns the user's text in quotation marks, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}

/// Joins the first few items with commas.
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let first: Vec<_> = items.by_ref().take(12).collect();
    first.join(", ") + if items.next().is_some() { " and more" } else { "" }
}
