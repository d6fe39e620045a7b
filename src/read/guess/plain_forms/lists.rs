//! Checks that a list describes itself, has a header that names its ends, or has ends that share
//! their names.

use foldhash::HashMap;

use super::{Objection, Review, not_square};
use crate::read::{
    Content, Direction, Layout, Offer, Role, Syntax,
    guess::{
        is_text,
        layout::{MAX_BARE_LIST_WIDTH, could_be_edges, layout_question},
    },
    names::{are_names, folded},
    number::is_decimal,
    plain::cells::width_of,
    quoted, words,
};

impl Review<'_> {
    /// `is_doubted` says that the list has already raised another doubt.
    pub(super) fn check_list(&self, is_doubted: bool) -> Option<Objection> {
        let Self { format, given, body, .. } = *self;
        if given.layout.is_some() || given.columns.is_some() || self.describes_itself() {
            return None;
        }
        let width = width_of(body);
        let is_ragged = body.iter().any(|row| row.width() != width);
        let is_numbered = !are_names(self.content.labels.iter().take(100).map(String::as_str));
        let is_block = is_numbered && !is_ragged;
        if format.layout == Layout::Adjacency {
            // The guess has already checked that its ends share their names. It is plain if it
            // cannot also be an edge list or a table.
            if is_ragged && width > 3 && !format.columns.contains(&Role::Ignored) {
                return None;
            }
            let other =
                if is_block && width > MAX_BARE_LIST_WIDTH { Layout::Table } else { Layout::Edges };
            let (question, offer) = layout_question(Layout::Adjacency, other);
            return Some((question, Some(offer)));
        }
        // If the text were a table, an ignored first column would hold its labels.
        let has_labels = format.columns.first() == Some(&Role::Ignored);
        let (height, width) = (body.len(), width - usize::from(has_labels));
        let is_nearly_square = is_block && height.abs_diff(width) == 1;
        let is_odd_list = || if has_labels { is_text(body, 0) } else { !could_be_edges(body) };
        let reason = match self.content.labels.iter().find(|label| is_decimal(label)) {
            Some(decimal) => {
                format!(", though {} looks like a value and not a node", quoted(decimal))
            }
            None if words::is_list_header(&words::normalise_headings(&format.headings)) => {
                return None;
            }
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
        // Triplets were recognised by their size line, their brackets or Octave's comments.
        format.layout == Layout::Triplets
            || matches!(format.syntax, Syntax::Attributes | Syntax::Tuples)
            || format.direction == Direction::Bipartite
            || preamble.iter().any(|comment| words::hints_at_edges(comment))
    }

    /// Whether at least half of the sources are targets too, or half of the targets are sources.
    fn ends_share_names(&self) -> bool {
        let Content { labels, directed, undirected, .. } = self.content;
        let mut is_source = vec![false; labels.len()];
        let mut is_target = vec![false; labels.len()];
        for entry in directed.iter().chain(undirected) {
            is_source[entry.row as usize] = true;
            is_target[entry.col as usize] = true;
        }
        let count = |flags: &[bool]| flags.iter().filter(|&&flag| flag).count();
        let both = (0..labels.len()).filter(|&node| is_source[node] && is_target[node]).count();
        2 * both >= count(&is_source).min(count(&is_target))
    }

    /// Objects to two spellings of one name, which would split its node in two.
    pub(super) fn check_spellings(&self) -> Option<Objection> {
        if self.given.merge_names.is_some() {
            return None;
        }
        let is_word = |name: &&String| !name.starts_with(|first: char| first.is_ascii_digit());
        let mut names = self.content.labels.iter().filter(is_word);
        let mut seen = HashMap::default();
        let mut pair = names.find_map(|name| Some([seen.insert(folded(name), name)?, name]))?;
        pair.sort();
        let [one, other] = pair.map(|name| quoted(name));
        let question = format!("{one} and {other} look alike, but were taken as different nodes.");
        Some((question, Some(Offer::new("merge such names", "mergeNames", true))))
    }
}
