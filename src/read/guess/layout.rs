//! Telling a dense table from the kinds of list.

use std::collections::BTreeSet;

use super::{
    Guesser, SAMPLE, distinct, header::has_default_index, is_text, table::Shape, used_columns,
    words,
};
use crate::limits::MAX_NODES;
use crate::read::{
    Layout, Offer, Row, Syntax,
    number::{Notation, as_index, is_numeric},
    plain::cells::column,
};

/// From, to, weight and time. A wider block of bare numbers is more likely a table gone wrong.
pub(super) const WIDEST_BARE_LIST: usize = 4;

impl Guesser<'_> {
    /// `table` is the shape that the rows have as a table, if they can be one.
    pub(super) fn layout(&mut self, rows: &[Row], table: Option<&Shape>) -> Layout {
        let used = used_columns(rows);
        let (first, body) = (rows[0], &rows[usize::from(rows.len() > 1)..]);
        let headings = words::headings(first.cells());
        let joins = |row: &&Row| {
            used.len() >= 2 && used[..2].iter().all(|&column| as_index(row.get(column)).is_some())
        };
        let joins_numbers = body.iter().all(|row| joins(&row));
        let has_words = used.iter().take(SAMPLE).skip(1).any(|&column| is_text(body, column));
        let hinted = self.preamble.iter().any(|comment| words::hints_at_edges(comment));

        // MATLAB's spconvert gives the size by a last entry of 0.
        let last = rows[rows.len() - 1];
        let ends_in_size = table.is_none()
            && used.len() <= WIDEST_BARE_LIST
            && last.get(0) == last.get(1)
            && Notation::PLAIN.parse(last.get(2)) == Some(0.0.into());
        let octave_type = self.preamble.iter().find_map(|comment| comment.strip_prefix("# type: "));
        let octave_type = octave_type.unwrap_or_default();
        let is_numbered = self.format.size_line
            || self.format.syntax == Syntax::Tuples && used.len() > 2
            || ends_in_size;
        let list = if is_numbered && joins_numbers { Layout::Triplets } else { Layout::Edges };
        match table {
            _ if matches!(self.format.syntax, Syntax::Attributes | Syntax::Tuples) => list,
            _ if octave_type.starts_with("sparse") => Layout::Triplets,
            _ if octave_type.ends_with("matrix") => Layout::Table,
            _ if self.format.syntax == Syntax::Literal && (has_words || !joins_numbers) => {
                Layout::Table
            }
            Some(shape) if shape.is_matched_by_name => Layout::Table,
            Some(_) if words::ends(&headings).is_some() => {
                let (from, to) = words::ends(&headings).unwrap_or_default();
                let is_measure = |cell: &str| is_numeric(cell) && as_index(cell).is_none();
                if body.iter().any(|row| is_measure(row.get(from)) || is_measure(row.get(to))) {
                    self.doubt_layout(Layout::Table, Layout::Edges);
                    return Layout::Table;
                }
                list
            }
            None if words::ends(&headings).is_some() => list,
            Some(shape) if !has_words && joins_numbers && used.len() <= WIDEST_BARE_LIST => {
                let is_sized = self.format.size_line
                    && rows.iter().any(|row| row.filled().count() < 3 || !joins(&row));
                let is_headed = words::column_named(&headings, &words::WEIGHTS) == Some(2)
                    || words::complex_parts(&headings) == Some((2, 3));
                if !is_sized && (hinted || is_headed) {
                    list
                } else if shape.could_start_a_list {
                    self.doubt_layout(Layout::Edges, Layout::Table);
                    list
                } else {
                    if could_be_edges(&rows[shape.label_rows..]) {
                        self.doubt_layout(Layout::Table, list);
                    }
                    Layout::Table
                }
            }
            Some(_) if !has_words && rows.iter().all(|row| row.len() >= used.len()) => {
                Layout::Table
            }
            _ if used.len() > 2 && has_relations(rows) || self.is_adjacency(rows) => {
                Layout::Adjacency
            }
            Some(_) if has_words => list,
            Some(_) => Layout::Table,
            None => {
                // Rows of 0s and 1s, or as many rows as columns, are a table with something wrong.
                let is_bit = |cell| ["0", "1"].contains(&cell);
                let binary = body.len() > 4
                    && body.iter().all(|row| is_bit(row.get(0)) && is_bit(row.get(1)));
                let ragged_square =
                    rows.len() == used.len() && rows.iter().any(|row| row.width() != first.width());
                let sample = &body[..body.len().min(100 * SAMPLE)];
                let mostly_joins = 2 * sample.iter().filter(joins).count() > sample.len();
                let is_bare = (mostly_joins || used.len() == 2 && is_text(body, used[0]))
                    && used.len() <= WIDEST_BARE_LIST
                    && !binary
                    && !ragged_square;
                let mut text =
                    used.iter().take(SAMPLE).skip(1).filter(|&&column| is_text(body, column));
                let names_nodes =
                    text.clone().nth(1).is_some() || used.len() > 1 && text.next() == used.get(1);
                let is_indexed = has_default_index(rows) && used.len() == WIDEST_BARE_LIST + 1;
                let is_headed = words::complex_parts(&headings).is_some()
                    || words::column_named(&headings, &words::WEIGHTS[..3]).is_some();
                let is_list = names_nodes
                    || mostly_joins
                        && (has_words || hinted || is_numbered || is_indexed || is_headed)
                    || is_bare;
                if is_list { list } else { Layout::Table }
            }
        }
    }

    /// For rows that have two plain forms at once.
    fn doubt_layout(&mut self, taken: Layout, other: Layout) {
        let (question, offer) = question_on_layout(taken, other);
        self.account.doubt(question, offer);
    }

    /// Each node heads one row, and the other cells are mostly such nodes.
    fn is_adjacency(&mut self, rows: &[Row]) -> bool {
        if rows.len() > MAX_NODES {
            return false;
        }
        let heads = distinct(rows.iter().map(|row| row.get(0)));
        let sample = &rows[..rows.len().min(SAMPLE)];
        let neighbours = || sample.iter().flat_map(|row| row.skip(1).filled());
        let numbered = as_index(rows[0].get(0)).is_some();
        let is_like_a_name =
            |cell| if numbered { as_index(cell).is_some() } else { !is_numeric(cell) };
        let has_no_repeats =
            |row: &Row| distinct(row.skip(1).filled()).len() == row.skip(1).filled().count();
        let widths: BTreeSet<usize> = rows.iter().map(Row::width).collect();
        let widest = widths.last().copied().unwrap_or(0);
        let fits = heads.len() == rows.len()
            && !heads.contains("")
            && (widest > 2 || widths.len() > 1)
            && neighbours().all(is_like_a_name)
            && sample.iter().all(has_no_repeats)
            && 2 * neighbours().filter(|cell| heads.contains(cell)).count() > neighbours().count();
        let is_declared = words::declares_adjacency(&self.preamble);
        if !fits || widths.len() > 1 && widest > 3 || is_declared {
            return fits;
        }
        let third = distinct(sample.iter().map(|row| row.get(2)));
        let is_likelier =
            if numbered { widest > WIDEST_BARE_LIST } else { third.is_subset(&heads) };
        if widths.len() > 1 || is_likelier {
            return true;
        } else if 2 * third.len() > sample.len() && neighbours().all(|cell| heads.contains(cell)) {
            self.doubt_layout(Layout::Edges, Layout::Adjacency);
        }
        false
    }
}

pub(super) fn question_on_layout(taken: Layout, other: Layout) -> (String, Offer) {
    let [(taken, ..), (could_be, short, name)] = [taken, other].map(|layout| match layout {
        Layout::Table => ("a table", "a table", "table"),
        Layout::Edges => ("a list of edges", "edges", "edges"),
        Layout::Triplets => ("a list of edges", "triplets", "triplets"),
        Layout::Adjacency => {
            ("a node and its neighbours to each row", "an adjacency list", "adjacency")
        }
    });
    let question = format!("It was read as {taken}, but could be {could_be}.");
    (question, Offer::text(format!("read it as {short}"), "layout", name))
}

/// Whether the rows are like Cytoscape's "a pd b c": a node, a kind of relation, and then nodes.
pub(super) fn has_relations(rows: &[Row]) -> bool {
    let rows = &rows[..rows.len().min(100 * SAMPLE)];
    if !is_text(rows, 1) || rows.iter().any(|row| row.width() == 2) {
        return false;
    }
    let (heads, relations) = (distinct(column(rows, 0)), distinct(column(rows, 1)));
    let targets = distinct(rows.iter().flat_map(|row| row.skip(2).filled()));
    let is_numbered = heads.iter().all(|head| is_numeric(head));
    relations.is_disjoint(&heads)
        && relations.is_disjoint(&targets)
        && relations.len() < targets.len()
        && rows.iter().any(|row| row.width() == 1 || heads.contains(row.get(3)))
        && targets.iter().all(|target| is_numeric(target) == is_numbered)
}

/// A list would not repeat an edge, or give one the weight 0.
pub(super) fn could_be_edges(rows: &[Row]) -> bool {
    let pairs: BTreeSet<_> =
        rows.iter().map(|row| [row.get(0), row.get(1)].map(as_index)).collect();
    pairs.len() == rows.len()
        && rows.iter().all(|row| Notation::PLAIN.parse(row.get(2)) != Some(0.0.into()))
}
