//! Whether a list describes itself, has a header that names its ends, or has ends that share their names.

use foldhash::HashMap;

use super::{Objection, Reading, not_square};
use crate::read::{
    Content, Direction, Layout, Offer, Role, Syntax,
    guess::{
        is_text,
        layout::{WIDEST_BARE_LIST, could_be_edges, question_on_layout},
    },
    number::{are_names, folded, is_decimal},
    plain::cells::width_of,
    quoted, words,
};

impl Reading<'_> {
    /// `is_doubted` if the list has raised some other question.
    pub(super) fn against_list(&self, is_doubted: bool) -> Option<Objection> {
        let Self { format, given, body, .. } = *self;
        if given.layout.is_some() || given.columns.is_some() || self.describes_itself() {
            return None;
        }
        let width = width_of(body);
        let is_ragged = body.iter().any(|row| row.width() != width);
        let is_numbered = !are_names(self.content.labels.iter().take(100).map(String::as_str));
        let is_block = is_numbered && !is_ragged;
        if format.layout == Layout::Adjacency {
            // Its ends share their names, or it would not have been taken for one. But it must be no other list too.
            if is_ragged && width > 3 && !format.columns.contains(&Role::Ignored) {
                return None;
            }
            let other =
                if is_block && width > WIDEST_BARE_LIST { Layout::Table } else { Layout::Edges };
            let (question, offer) = question_on_layout(Layout::Adjacency, other);
            return Some((question, Some(offer)));
        }
        // As a table, a first column that the list passes over would hold the labels.
        let has_labels = format.columns.first() == Some(&Role::Ignored);
        let (height, width) = (body.len(), width - usize::from(has_labels));
        let is_nearly_square = is_block && height.abs_diff(width) == 1;
        let is_odd_list = || if has_labels { is_text(body, 0) } else { !could_be_edges(body) };
        let reason = match self.content.labels.iter().find(|label| is_decimal(label)) {
            Some(measure) => {
                format!(", though {} looks like a value and not a node", quoted(measure))
            }
            None if words::is_list_header(&words::headings(&format.headings)) => return None,
            None if !self.ends_share_names() => ", though its two ends share few names".into(),
            None if is_nearly_square && (is_doubted || is_odd_list()) => String::new(),
            None => return None,
        };
        let shape = if is_block && height != width {
            not_square(height, width) + " "
        } else {
            String::new()
        };
        Some((format!("{shape}It was read as a list of edges{reason}."), None))
    }

    fn describes_itself(&self) -> bool {
        let Self { format, preamble, .. } = *self;
        if format.layout == Layout::Adjacency {
            return words::declares_adjacency(preamble);
        }
        // Triplets are known by their size line, their brackets or Octave's comments.
        format.layout == Layout::Triplets
            || matches!(format.syntax, Syntax::Attributes | Syntax::Tuples)
            || format.direction == Direction::Bipartite
            || preamble.iter().any(|comment| words::hints_at_edges(comment))
    }

    /// Whether half of the names at the end that has fewer are at the other end too.
    fn ends_share_names(&self) -> bool {
        let Content { labels, directed, undirected, .. } = self.content;
        let mut is_at = vec![[false; 2]; labels.len()];
        for entry in directed.iter().chain(undirected) {
            is_at[entry.row as usize][0] = true;
            is_at[entry.col as usize][1] = true;
        }
        let count =
            |ends: &[usize]| is_at.iter().filter(|at| ends.iter().all(|&end| at[end])).count();
        2 * count(&[0, 1]) >= count(&[0]).min(count(&[1]))
    }

    /// Two spellings of one name would split its node.
    pub(super) fn against_names(&self) -> Option<Objection> {
        let is_word = |name: &&String| !name.starts_with(|first: char| first.is_ascii_digit());
        let names = self.content.labels.iter().filter(is_word);
        let mut seen = HashMap::default();
        let mut pair = (names.filter(|_| self.given.merge_names.is_none()))
            .find_map(|name| Some([seen.insert(folded(name), name)?, name]))?;
        pair.sort();
        let [one, other] = pair.map(|name| quoted(name));
        let question = format!("{one} and {other} look alike, but were taken as different nodes.");
        Some((question, Some(Offer::new("merge such names", "mergeNames", true))))
    }
}
