//! Guesses whether the rows are a dense table, an edge list, triplets or an adjacency list.

use std::collections::BTreeSet;

use super::{
    Guesser, SAMPLE_SIZE, distinct, header::has_default_index, is_text, table::Shape, used_columns,
    words,
};
use crate::limits::MAX_NODES;
use crate::read::{
    Layout, Offer, Row, Syntax, TextFormat,
    number::{Notation, as_index, is_numeric},
    plain::cells::column,
};

/// The most columns of a list that has only numbers: from, to, weight and time. A wider block of
/// numbers is more likely a malformed table.
pub(super) const MAX_BARE_LIST_WIDTH: usize = 4;

/// The evidence on the layout that the rows and the comments give.
struct Clues<'a> {
    rows: &'a [Row<'a>],
    /// The rows below the first, which may be a header. A single row is kept.
    body: &'a [Row<'a>],
    /// The columns that have a non-empty cell.
    used: Vec<usize>,
    /// The first row, normalised as headings.
    headings: Vec<String>,
    /// Whether every row of the body starts with two whole numbers.
    has_numbered_ends: bool,
    /// Whether a column other than the first holds names.
    has_text: bool,
    comment_mentions_edges: bool,
    /// Whether a size, or indices in brackets, show that node numbers are matrix indices.
    has_matrix_indices: bool,
}

impl<'a> Clues<'a> {
    fn new(rows: &'a [Row<'a>], is_square: bool, format: &TextFormat, preamble: &[String]) -> Self {
        let used = used_columns(rows);
        let body = &rows[usize::from(rows.len() > 1)..];
        // MATLAB's spconvert gives the size by a last entry of 0.
        let last = rows[rows.len() - 1];
        let ends_in_size = !is_square
            && used.len() <= MAX_BARE_LIST_WIDTH
            && last.get(0) == last.get(1)
            && Notation::DECIMAL_POINT.parse(last.get(2)) == Some(0.0.into());
        Self {
            rows,
            body,
            headings: words::normalise_headings(rows[0].cells()),
            has_numbered_ends: body.iter().all(|row| is_numbered_edge(row, &used)),
            has_text: used.iter().take(SAMPLE_SIZE).skip(1).any(|&column| is_text(body, column)),
            comment_mentions_edges: preamble.iter().any(|comment| words::hints_at_edges(comment)),
            has_matrix_indices: format.size_line
                || format.syntax == Syntax::Tuples && used.len() > 2
                || ends_in_size,
            used,
        }
    }

    /// Returns the layout that the rows have if they list one edge each.
    fn list_layout(&self) -> Layout {
        if self.has_matrix_indices && self.has_numbered_ends {
            Layout::Triplets
        } else {
            Layout::Edges
        }
    }

    /// Whether rows that are no square table are a list, rather than a malformed table.
    fn suggest_a_list(&self) -> bool {
        let Self { rows, body, used, headings, .. } = self;
        // Rows of 0s and 1s, or as many ragged rows as columns, are a malformed table.
        let is_bit = |cell| ["0", "1"].contains(&cell);
        let is_binary =
            body.len() > 4 && body.iter().all(|row| is_bit(row.get(0)) && is_bit(row.get(1)));
        let is_ragged_square =
            rows.len() == used.len() && rows.iter().any(|row| row.width() != rows[0].width());
        let sample = &body[..body.len().min(100 * SAMPLE_SIZE)];
        let is_mostly_numbered =
            2 * sample.iter().filter(|row| is_numbered_edge(row, used)).count() > sample.len();
        let is_bare_list = (is_mostly_numbered || used.len() == 2 && is_text(body, used[0]))
            && used.len() <= MAX_BARE_LIST_WIDTH
            && !is_binary
            && !is_ragged_square;
        // Past the first column, names fill either two columns or the second.
        let mut text =
            used.iter().take(SAMPLE_SIZE).skip(1).filter(|&&column| is_text(body, column));
        let has_named_ends =
            text.clone().nth(1).is_some() || used.len() > 1 && text.next() == used.get(1);
        let has_pandas_index = has_default_index(rows) && used.len() == MAX_BARE_LIST_WIDTH + 1;
        let has_weight_heading = words::complex_parts(headings).is_some()
            || words::column_named(headings, &words::WEIGHTS[..3]).is_some();
        let has_other_evidence = self.has_text
            || self.comment_mentions_edges
            || self.has_matrix_indices
            || has_pandas_index
            || has_weight_heading;
        has_named_ends || is_mostly_numbered && has_other_evidence || is_bare_list
    }
}

/// Whether the row has whole numbers in the first two of the `used` columns.
fn is_numbered_edge(row: &Row, used: &[usize]) -> bool {
    used.len() >= 2 && used[..2].iter().all(|&column| as_index(row.get(column)).is_some())
}

impl Guesser<'_> {
    /// `shape` is the shape that the rows have as a square table, if they can be one.
    pub(super) fn guess_layout(&mut self, rows: &[Row], shape: Option<&Shape>) -> Layout {
        let clues = Clues::new(rows, shape.is_some(), &self.format, &self.preamble);
        let list = clues.list_layout();
        let octave_type = self.preamble.iter().find_map(|comment| comment.strip_prefix("# type: "));
        let octave_type = octave_type.unwrap_or_default();

        // The brackets, Octave's comments or the labels may settle it.
        if matches!(self.format.syntax, Syntax::Attributes | Syntax::Tuples) {
            return list;
        } else if octave_type.starts_with("sparse") {
            return Layout::Triplets;
        } else if octave_type.ends_with("matrix")
            || self.format.syntax == Syntax::Literal && (clues.has_text || !clues.has_numbered_ends)
            || shape.is_some_and(|shape| shape.is_matched_by_name)
        {
            return Layout::Table;
        }
        // A header that names the ends means a list, unless a square has values in those columns.
        if let Some((from, to)) = words::end_columns(&clues.headings) {
            let is_value = |cell: &str| is_numeric(cell) && as_index(cell).is_none();
            let has_value_as_end = |row: &Row| is_value(row.get(from)) || is_value(row.get(to));
            if shape.is_some() && clues.body.iter().any(has_value_as_end) {
                self.doubt_layout(Layout::Table, Layout::Edges);
                return Layout::Table;
            }
            return list;
        }
        if let Some(shape) = shape
            && !clues.has_text
        {
            if clues.has_numbered_ends && clues.used.len() <= MAX_BARE_LIST_WIDTH {
                return self.layout_of_small_square(&clues, shape);
            } else if rows.iter().all(|row| row.len() >= clues.used.len()) {
                return Layout::Table;
            }
        }
        if clues.used.len() > 2 && has_relations(rows) || self.is_adjacency(rows) {
            return Layout::Adjacency;
        }
        let is_list = if shape.is_some() { clues.has_text } else { clues.suggest_a_list() };
        if is_list { list } else { Layout::Table }
    }

    /// Decides on a square of numbers that is narrow enough to be a list of numbered edges too.
    fn layout_of_small_square(&mut self, clues: &Clues, shape: &Shape) -> Layout {
        let list = clues.list_layout();
        let is_sized_table = self.format.size_line
            && clues
                .rows
                .iter()
                .any(|row| row.filled().count() < 3 || !is_numbered_edge(row, &clues.used));
        let has_weight_heading = words::column_named(&clues.headings, &words::WEIGHTS) == Some(2)
            || words::complex_parts(&clues.headings) == Some((2, 3));
        if !is_sized_table && (clues.comment_mentions_edges || has_weight_heading) {
            list
        } else if shape.could_start_a_list {
            self.doubt_layout(Layout::Edges, Layout::Table);
            list
        } else {
            if could_be_edges(&clues.rows[shape.label_rows..]) {
                self.doubt_layout(Layout::Table, list);
            }
            Layout::Table
        }
    }

    fn doubt_layout(&mut self, taken: Layout, other: Layout) {
        let (question, offer) = layout_question(taken, other);
        self.report.doubt(question, offer);
    }

    /// Whether each row starts with a different node, and most other cells are such nodes too.
    /// Raises a doubt where it prefers an edge list that fits as well.
    fn is_adjacency(&mut self, rows: &[Row]) -> bool {
        if rows.len() > MAX_NODES {
            return false;
        }
        let sources = distinct(rows.iter().map(|row| row.get(0)));
        let sample = &rows[..rows.len().min(SAMPLE_SIZE)];
        let neighbours = || sample.iter().flat_map(|row| row.skip(1).filled());
        let is_numbered = as_index(rows[0].get(0)).is_some();
        let is_like_a_name =
            |cell| if is_numbered { as_index(cell).is_some() } else { !is_numeric(cell) };
        let has_no_repeats =
            |row: &Row| distinct(row.skip(1).filled()).len() == row.skip(1).filled().count();
        let widths: BTreeSet<usize> = rows.iter().map(Row::width).collect();
        let widest = widths.last().copied().unwrap_or(0);
        let fits = sources.len() == rows.len()
            && !sources.contains("")
            && (widest > 2 || widths.len() > 1)
            && neighbours().all(is_like_a_name)
            && sample.iter().all(has_no_repeats)
            && 2 * neighbours().filter(|cell| sources.contains(cell)).count()
                > neighbours().count();
        let is_declared = words::declares_adjacency(&self.preamble);
        if !fits || widths.len() > 1 && widest > 3 || is_declared {
            return fits;
        }
        // Rows of one width, or of at most three cells, could also be edges with weights.
        let third = distinct(sample.iter().map(|row| row.get(2)));
        let is_likelier =
            if is_numbered { widest > MAX_BARE_LIST_WIDTH } else { third.is_subset(&sources) };
        if widths.len() > 1 || is_likelier {
            return true;
        } else if 2 * third.len() > sample.len() && neighbours().all(|cell| sources.contains(cell))
        {
            self.doubt_layout(Layout::Edges, Layout::Adjacency);
        }
        false
    }
}

/// Returns the doubt for rows that were read in one layout and also fit the `other`.
pub(super) fn layout_question(taken: Layout, other: Layout) -> (String, Offer) {
    let [(taken, ..), (other_description, other_name, option_value)] =
        [taken, other].map(|layout| match layout {
            Layout::Table => ("a table", "a table", "table"),
            Layout::Edges => ("a list of edges", "edges", "edges"),
            Layout::Triplets => ("a list of edges", "triplets", "triplets"),
            Layout::Adjacency => {
                ("a node and its neighbours to each row", "an adjacency list", "adjacency")
            }
        });
    let question = format!("It was read as {taken}, but could be {other_description}.");
    (question, Offer::text(format!("read it as {other_name}"), "layout", option_value))
}

/// Whether the rows are like "a pd b c" in Cytoscape's SIF format: a source, a kind of relation,
/// and then the targets.
pub(super) fn has_relations(rows: &[Row]) -> bool {
    let rows = &rows[..rows.len().min(100 * SAMPLE_SIZE)];
    if !is_text(rows, 1) || rows.iter().any(|row| row.width() == 2) {
        return false;
    }
    let (sources, relations) = (distinct(column(rows, 0)), distinct(column(rows, 1)));
    let targets = distinct(rows.iter().flat_map(|row| row.skip(2).filled()));
    let is_numbered = sources.iter().all(|source| is_numeric(source));
    relations.is_disjoint(&sources)
        && relations.is_disjoint(&targets)
        && relations.len() < targets.len()
        && rows.iter().any(|row| row.width() == 1 || sources.contains(row.get(3)))
        && targets.iter().all(|target| is_numeric(target) == is_numbered)
}

/// Whether numbered rows could be edges. A list would not repeat an edge, or give one the weight 0.
pub(super) fn could_be_edges(rows: &[Row]) -> bool {
    let pairs: BTreeSet<_> =
        rows.iter().map(|row| [row.get(0), row.get(1)].map(as_index)).collect();
    pairs.len() == rows.len()
        && rows.iter().all(|row| Notation::DECIMAL_POINT.parse(row.get(2)) != Some(0.0.into()))
}
