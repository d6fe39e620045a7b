//! Telling a dense table from the kinds of list.

use std::collections::BTreeSet;

use super::{Guesser, SAMPLE, is_text, table::Shape, used_columns, words};
use crate::read::{
    account::json_text,
    number::{Notation, as_index, is_numeric},
    options::{Layout, Syntax},
    plain::cells::Row,
};

/// From, to, weight and time. A wider block of bare numbers is more likely a table gone wrong.
const WIDEST_BARE_LIST: usize = 4;

impl Guesser<'_> {
    /// `table` is the shape that the rows have as a table, if they can be one.
    pub(super) fn layout(
        &mut self,
        rows: &[Row],
        table: Option<&Shape>,
        preamble: &[String],
    ) -> Layout {
        let used = used_columns(rows);
        let (first, body) = (rows[0], &rows[usize::from(rows.len() > 1)..]);
        let headings = words::headings(first);
        let joins = |row: &&Row| {
            used.len() >= 2 && used[..2].iter().all(|&column| as_index(row.get(column)).is_some())
        };
        let joins_numbers = body.iter().all(|row| joins(&row));
        let has_words = used.iter().take(SAMPLE).skip(1).any(|&column| is_text(body, column));
        let hinted = preamble.iter().any(|comment| words::hints_at_edges(comment));

        // MATLAB's spconvert gives the size by a last entry of 0.
        let last = rows[rows.len() - 1];
        let ends_in_size = table.is_none()
            && used.len() <= WIDEST_BARE_LIST
            && last.get(0) == last.get(1)
            && Notation::PLAIN.parse(last.get(2)) == Some(0.0.into());
        let is_numbered = self.format.size_line
            || self.format.syntax == Syntax::Tuples && used.len() > 2
            || ends_in_size;
        let list = if is_numbered && joins_numbers { Layout::Triplets } else { Layout::Edges };
        match table {
            _ if self.format.syntax == Syntax::Attributes
                || self.format.syntax == Syntax::Tuples =>
            {
                list
            }
            _ if self.format.syntax == Syntax::Literal && (has_words || !joins_numbers) => {
                Layout::Table
            }
            Some(shape) if shape.is_matched_by_name => Layout::Table,
            Some(_) if words::ends(&headings).is_some() => {
                let (from, to) = words::ends(&headings).unwrap_or_default();
                let is_measure = |cell: &str| is_numeric(cell) && as_index(cell).is_none();
                if body.iter().any(|row| is_measure(row.get(from)) || is_measure(row.get(to))) {
                    self.doubt_layout(
                        "Its header names the ends of edges, but it was read as a table.",
                        Layout::Edges,
                    );
                    return Layout::Table;
                }
                list
            }
            None if words::ends(&headings).is_some() => list,
            Some(shape) if !has_words && joins_numbers && used.len() <= WIDEST_BARE_LIST => {
                let is_sized = self.format.size_line
                    && rows.iter().any(|row| row.filled().count() < 3 || !joins(&row));
                if !is_sized
                    && (hinted || words::column_named(&headings, &words::WEIGHTS) == Some(2))
                {
                    list
                } else if shape.could_start_a_list {
                    self.doubt_layout(
                        "It was read as a list of edges, but could be a table with a header.",
                        Layout::Table,
                    );
                    list
                } else {
                    if could_be_edges(&rows[shape.label_rows..]) {
                        self.doubt_layout(
                            "It was read as a table, but could be a list of edges.",
                            list,
                        );
                    }
                    Layout::Table
                }
            }
            Some(_) if !has_words && rows.iter().all(|row| row.len() >= used.len()) => {
                Layout::Table
            }
            _ if self.is_adjacency(rows, preamble) => Layout::Adjacency,
            Some(_) if has_words => list,
            Some(_) => Layout::Table,
            None => {
                // Rows of 0s and 1s, or as many rows as columns, are a table with something wrong.
                let is_bit = |cell| ["0", "1"].contains(&cell);
                let binary = body.len() > 4
                    && body.iter().all(|row| is_bit(row.get(0)) && is_bit(row.get(1)));
                let ragged_square =
                    rows.len() == used.len() && rows.iter().any(|row| row.width() != first.width());
                let mostly_joins = 2 * body.iter().filter(joins).count() > body.len();
                let is_bare = (mostly_joins || used.len() == 2 && is_text(body, used[0]))
                    && used.len() <= WIDEST_BARE_LIST
                    && !binary
                    && !ragged_square;
                let names_nodes = used.get(1).is_some_and(|&column| is_text(body, column));
                let is_list =
                    names_nodes || mostly_joins && (has_words || hinted || is_numbered) || is_bare;
                let is_stranger =
                    |cell| body.iter().all(|row| row.get(0) != cell && row.get(1) != cell);
                if is_list
                    && !has_words
                    && body.len() == used.len()
                    && joins(&&first)
                    && is_stranger(first.get(1))
                {
                    self.doubt_layout(
                        "It was read as a list of edges, but could be a table with a header.",
                        Layout::Table,
                    );
                }
                if is_list { list } else { Layout::Table }
            }
        }
    }

    fn doubt_layout(&mut self, question: &str, other: Layout) {
        let (action, name) = match other {
            Layout::Table => ("read it as a table", "table"),
            Layout::Edges => ("read it as edges", "edges"),
            Layout::Triplets => ("read it as triplets", "triplets"),
            Layout::Adjacency => ("read it as an adjacency list", "adjacency"),
        };
        self.account.doubt(question, action, ("layout", json_text(name)));
    }

    /// Each node heads one row, and the other cells are mostly such nodes.
    fn is_adjacency(&mut self, rows: &[Row], preamble: &[String]) -> bool {
        let heads: BTreeSet<&str> = rows.iter().map(|row| row.get(0)).collect();
        let sample = &rows[..rows.len().min(SAMPLE)];
        let neighbours = || sample.iter().flat_map(|row| row.skip(1).filled());
        let numbered = as_index(rows[0].get(0)).is_some();
        let is_like_a_name =
            |cell| if numbered { as_index(cell).is_some() } else { !is_numeric(cell) };
        let has_no_repeats = |row: &Row| {
            row.skip(1).filled().collect::<BTreeSet<_>>().len() == row.skip(1).filled().count()
        };
        let widths: BTreeSet<usize> = rows.iter().map(Row::width).collect();
        let widest = widths.last().copied().unwrap_or(0);
        let fits = heads.len() == rows.len()
            && !heads.contains("")
            && (widest > 2 || widths.len() > 1)
            && neighbours().all(is_like_a_name)
            && sample.iter().all(has_no_repeats)
            && 2 * neighbours().filter(|cell| heads.contains(cell)).count() > neighbours().count();
        // networkx heads such a list with the time.
        if !fits
            || widths.len() > 1 && widest > 3
            || preamble.iter().any(|comment| comment.starts_with("# gmt "))
        {
            return fits;
        }
        let third: BTreeSet<&str> = sample.iter().map(|row| row.get(2)).collect();
        if widths.len() > 1 || !numbered && third.iter().all(|cell| heads.contains(cell)) {
            self.doubt_layout("It was read as a node and its neighbours to each row, but could be a list of edges.", Layout::Edges);
            return true;
        } else if numbered && widest > WIDEST_BARE_LIST {
            self.doubt_layout(
                "It was read as a node and its neighbours to each row, but could be a table.",
                Layout::Table,
            );
            return true;
        } else if 2 * third.len() > sample.len() && neighbours().all(|cell| heads.contains(cell)) {
            self.doubt_layout(
                "It was read as edges, but each row could be a node and its neighbours.",
                Layout::Adjacency,
            );
        }
        false
    }
}

/// A list would not repeat an edge, or give one the weight 0.
fn could_be_edges(rows: &[Row]) -> bool {
    let pairs: BTreeSet<_> =
        rows.iter().map(|row| [row.get(0), row.get(1)].map(as_index)).collect();
    pairs.len() == rows.len()
        && rows.iter().all(|row| Notation::PLAIN.parse(row.get(2)) != Some(0.0.into()))
}
