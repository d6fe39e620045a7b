//! Guesses the options of a list, and whether its edges are directed.

use super::{Guesser, header::has_default_index, layout::has_relations, width_of, words};
use crate::read::{Direction, Layout, Role, Row, names::are_names, number::as_index};

impl Guesser<'_> {
    /// `filled` is `all` without titles, the size line, units and blank rows.
    pub(super) fn guess_list_options(
        &mut self,
        all: &[Row],
        filled: &[Row],
        label_rows: Option<usize>,
    ) {
        let is_adjacency = self.format.layout == Layout::Adjacency;
        self.format.label_rows =
            label_rows.unwrap_or_else(|| usize::from(!is_adjacency && self.has_header(filled)));
        let rows = self.data_rows(all);
        let width = width_of(filled);
        if is_adjacency {
            let relations = has_relations(&rows).then_some(Role::Ignored);
            self.set_columns([Role::From].into_iter().chain(relations).collect(), width, Role::To);
        } else {
            let header = self.format.label_rows.checked_sub(1).and_then(|last| filled.get(last));
            self.format.headings = self.guess_headings(header.copied(), &rows);
            let must_guess = self.given.columns.is_none() && !rows.is_empty();
            let guessed = must_guess.then(|| self.guess_roles(&rows, has_default_index(filled)));
            self.set_columns(guessed.unwrap_or_default(), width, Role::Ignored);
            self.guess_list_margin(&rows);
            if let Some(&header) = header {
                self.doubt_repeated_header(header, &rows);
            }
        }
        let roles = &self.format.columns;
        let cells = rows.iter().flat_map(|row| row.cells().zip(roles));
        let is_end = |(_, role): &(&str, &Role)| matches!(role, Role::From | Role::To);
        let mut names = cells.filter(is_end).map(|(name, _)| name);
        let has_zero =
            self.format.layout == Layout::Triplets && names.any(|name| as_index(name) == Some(0));
        self.format.first_index = self.given.first_index.unwrap_or(usize::from(!has_zero));
        self.format.merge_names = self.given.merge_names == Some(true);
    }

    /// Raises a doubt if the header occurs again, as it does where one list stands under another.
    fn doubt_repeated_header(&mut self, header: Row, rows: &[Row]) {
        let is_header = |row: &&Row| header.cells().eq(row.cells());
        if let Some(row) = rows.iter().find(is_header).filter(|_| are_names(header.cells())) {
            let (line, text) = (row.line, row.quoted());
            let question = format!(
                "Line {line}, {text}, was read as an edge, but may belong to another table."
            );
            self.report.doubt(question, None);
        }
    }

    pub(super) fn guess_direction(&mut self) {
        let says_undirected =
            self.preamble.iter().any(|comment| words::has_word(comment, "undirected"));
        let guessed = match words::konect_kind(&self.preamble) {
            _ if self.format.layout == Layout::Table => Direction::Directed,
            Some("bip") => Direction::Bipartite,
            kind if says_undirected || kind == Some("sym") => Direction::Undirected,
            _ => Direction::Directed,
        };
        self.format.direction = self.given.direction.unwrap_or(guessed);
    }
}
