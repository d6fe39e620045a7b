//! Guessing the options of a list, and which way its edges count.

use std::collections::BTreeMap;

use super::{
    Guesser, distinct, header::has_default_index, is_text, layout::has_relations, width_of, words,
};
use crate::read::{
    Direction, Layout, Offer, Role, Row,
    number::{as_index, folded, plain},
    quoted,
};

impl Guesser<'_> {
    pub(super) fn list(&mut self, all: &[Row], filled: &[Row], label_rows: Option<usize>) {
        let is_adjacency = self.format.layout == Layout::Adjacency;
        self.format.label_rows =
            label_rows.unwrap_or_else(|| usize::from(!is_adjacency && self.has_header(filled)));
        let (rows, width) = (self.remaining(all), width_of(filled));
        if is_adjacency {
            let relations = has_relations(&rows).then_some(Role::Ignored);
            self.set_columns([Role::From].into_iter().chain(relations).collect(), width, Role::To);
        } else {
            let header = self.format.label_rows.checked_sub(1).and_then(|last| filled.get(last));
            self.format.headings = self.headings(header.copied(), &rows);
            let is_open = self.given.columns.is_none() && !rows.is_empty();
            let guessed = is_open.then(|| self.roles(&rows, has_default_index(filled)));
            self.set_columns(guessed.unwrap_or_default(), width, Role::Ignored);
            self.list_margin(&rows);
            self.question_second_block(header.copied(), &rows);
        }
        let roles = self.format.columns.clone();
        let cells = rows.iter().flat_map(|row| row.cells().zip(&roles));
        let is_end = |(_, role): &(&str, &Role)| matches!(role, Role::From | Role::To);
        let mut names = cells.filter(is_end).map(|(name, _)| name);
        if self.given.merge_names.is_none() {
            self.question_alike_names(names.clone());
        }
        let has_zero =
            self.format.layout == Layout::Triplets && names.any(|name| as_index(name) == Some(0));
        self.format.first_index = self.given.first_index.unwrap_or(usize::from(!has_zero));
        self.format.merge_names = self.given.merge_names == Some(true);
    }

    /// Two lists, or two small tables, may stand one under the other.
    fn question_second_block(&mut self, header: Option<Row>, rows: &[Row]) {
        let Some(&from) = self.format.columns_of(Role::From).first() else { return };
        let is_header = |row: &Row| {
            header.is_some_and(|own| is_text(&[own], from) && own.cells().eq(row.cells()))
        };
        let is_fraction =
            |row: &Row| plain(row.get(from)).is_some_and(|value| value.fract() != 0.0);
        let is_numbered = self.given.layout.is_none() && !is_text(rows, from);
        if let Some(row) = rows.iter().find(|row| is_header(row) || is_numbered && is_fraction(row))
        {
            let (line, text) = (row.line, row.quoted());
            self.account.doubt(
                format!(
                    "Line {line}, {text}, was read as an edge, but may belong to another table."
                ),
                None,
            );
        }
    }

    fn question_alike_names<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        let words =
            distinct(names.filter(|name| !name.starts_with(|first: char| first.is_ascii_digit())));
        let mut seen = BTreeMap::new();
        if let Some(pair) =
            words.into_iter().find_map(|name| Some([seen.insert(folded(name), name)?, name]))
        {
            let [one, other] = pair.map(quoted);
            let question =
                format!("{one} and {other} look alike, but were taken as different nodes.");
            self.account.doubt(question, Offer::new("merge such names", "mergeNames", true));
        }
    }

    pub(super) fn direction(&mut self) {
        let is_declared =
            self.preamble.iter().any(|comment| words::has_word(comment, "undirected"));
        let guessed = match words::konect_kind(&self.preamble) {
            _ if self.format.layout == Layout::Table => Direction::Directed,
            Some("bip") => Direction::Bipartite,
            kind if is_declared || kind == Some("sym") => Direction::Undirected,
            _ => Direction::Directed,
        };
        self.format.direction = self.given.direction.unwrap_or(guessed);
    }
}
