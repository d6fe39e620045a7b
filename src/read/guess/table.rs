//! Guesses where a dense table has its labels, and how its columns pair with its rows.

use std::collections::BTreeSet;

use super::{Guesser, header::has_default_index, is_text, used_columns, width_of};
use crate::read::{
    Matching, Offer, Role, Row,
    names::{are_names, are_sequential, label_key, label_keys},
    number::{as_index, is_dash, is_decimal, is_numeric},
    plain::{cells::column, table::header_shift},
};

/// The most levels that labels may have, such as region and sector.
const MAX_LEVELS: usize = 3;
/// The most columns of text that are searched for the row labels.
const MAX_TEXT_COLUMNS: usize = 8;

/// The places of a table's labels and entries.
#[derive(Default)]
pub(super) struct Shape {
    pub(super) label_rows: usize,
    /// The rows under the labels in which pandas names their levels: 0 or 1.
    name_rows: usize,
    columns: Vec<Role>,
    /// Whether rows and columns have labels in common, which no list would have.
    pub(super) is_matched_by_name: bool,
    /// Whether the header is two numbers, which are more often the first edge of a short list.
    pub(super) could_start_a_list: bool,
}

impl Shape {
    fn new(label_rows: usize, labels: &[usize], values: &[usize]) -> Self {
        let width = labels.iter().chain(values).max().map_or(0, |last| last + 1);
        let mut columns = vec![Role::Ignored; width];
        for &column in values {
            columns[column] = Role::Weight;
        }
        for &column in labels {
            columns[column] = Role::Label;
        }
        Self { label_rows, columns, ..Self::default() }
    }
}

/// Returns the first shape that fits, trying those with the most labels first, or `None` if the
/// rows can be no square table. `filled` is `rows` without blank rows and units.
pub(super) fn shape(rows: &[Row], filled: &[Row]) -> Option<Shape> {
    let used = used_columns(filled);
    // Unlike `used`, this includes empty columns between the others, which may be all zeros.
    let span: Vec<usize> = (*used.first()?..=*used.last()?).collect();
    let is_bare = !is_text(filled, used[0]) && !are_names(filled[0].cells());
    let is_square = |columns: &[usize]| is_bare && filled.len() == columns.len();
    if has_default_index(filled) {
        return with_labels_on_both_sides(filled, &used);
    }
    with_labels_on_both_sides(filled, &used)
        .or_else(|| with_levels(filled, &used))
        .or_else(|| with_empty_cells(rows, filled, &span).filter(|_| span.len() == 1))
        .or_else(|| with_labels_on_one_side(filled, &span))
        .or_else(|| with_empty_cells(rows, filled, &span))
        .or_else(|| is_square(&span).then(|| Shape::new(0, &[], &span)))
        .or_else(|| with_labels_on_one_side(filled, &used))
        .or_else(|| is_square(&used).then(|| Shape::new(0, &[], &used)))
}

/// Whether the labels are distinct whole numbers, perhaps followed by the names of a margin.
fn are_numbered(labels: &[&str]) -> bool {
    let numbers: BTreeSet<u64> = labels.iter().map_while(|label| as_index(label)).collect();
    let rest = &labels[numbers.len()..];
    numbers.len() > rest.len().max(1) && !rest.iter().any(|label| is_numeric(label))
}

/// Whether all the labels are distinct whole numbers.
fn are_ids(labels: &[&str]) -> bool {
    let ids: Option<BTreeSet<u64>> = labels.iter().map(|cell| as_index(cell)).collect();
    ids.is_some_and(|ids| ids.len() == labels.len())
}

/// Tries a header above the columns, together with one column of row labels.
fn with_labels_on_both_sides(rows: &[Row], used: &[usize]) -> Option<Shape> {
    let (head, body) = rows.split_first().filter(|(_, body)| !body.is_empty())?;
    let last = *used.last()?;
    let ends_in_labels = head.len() > last && is_text(body, last);
    // R writes no cell above the row labels, so its header is one cell short.
    let lacks_corner = head.width() <= last && !ends_in_labels && !head.get(used[0]).is_empty();
    let heading = |column: usize| {
        column.checked_sub(lacks_corner.into()).map_or("", |column| head.get(column))
    };
    let headings = label_keys(head.filled());
    let names_in = |column: usize| label_keys(body.iter().map(|row| row.get(column)));
    let text_columns = used.iter().copied().filter(|&column| is_text(body, column));
    let text_columns: Vec<_> = text_columns.take(MAX_TEXT_COLUMNS).collect();
    // The row labels are in the column that has the most names in common with the header.
    let candidates = text_columns.iter().copied().filter(|_| !lacks_corner).rev().chain([used[0]]);
    let label_column =
        candidates.max_by_key(|&column| names_in(column).intersection(&headings).count())?;

    // Columns of remarks or of row numbers may stand beside the matrix.
    let names = names_in(label_column);
    let is_extra = |index: usize| {
        let is_numbering = || index < label_column && are_sequential(&column(body, index));
        !names.contains(&label_key(heading(index)))
            && (text_columns.contains(&index) || is_numbering())
    };
    let values: Vec<_> = used
        .iter()
        .copied()
        .filter(|&column| column != label_column && !is_extra(column))
        .collect();
    let header: Vec<&str> = values.iter().map(|&column| heading(column)).collect();
    let shared = label_keys(header.iter().copied()).intersection(&names).count();
    let is_square = body.len() == header.len();
    let labels_are_text = text_columns.contains(&label_column);
    let header_is_text = header.iter().any(|cell| !is_numeric(cell));
    // Numbers can be labels on both sides, as in a crosstab. An empty corner is a sign of that only
    // if the diagonal is filled, since a table with no labels may have an empty diagonal.
    let has_diagonal = || body.iter().zip(&values).any(|(row, &index)| !row.get(index).is_empty());
    let corner_suggests_labels = || !head.get(label_column).is_empty() || has_diagonal();
    let is_numbered = || {
        are_numbered(&header)
            && (!lacks_corner || header.len() > 2)
            && are_numbered(&column(body, label_column))
            && !has_default_index(rows)
            && corner_suggests_labels()
    };
    let is_header_data =
        !header_is_text && header.iter().any(|cell| is_decimal(cell)) && !corner_suggests_labels();
    let matches_by_name = shared == body.len() && is_square && body.len() > 1 && !is_header_data
        || (labels_are_text && header_is_text || is_numbered())
            && 2 * shared >= body.len().min(header.len());
    let matches_by_position = is_square
        && values.len() + 1 == used.len()
        && (labels_are_text && (header_is_text || are_sequential(&header))
            || header_is_text && (lacks_corner || head.get(label_column).is_empty()));
    let has_every_label = !header.is_empty()
        && !header.contains(&"")
        && body.iter().all(|row| !row.get(label_column).is_empty());
    let holds_numbers = values.iter().take(2).all(|column| !text_columns.contains(column));
    let corner_is_label = lacks_corner
        || !is_numeric(head.get(label_column))
        || is_dash(head.get(label_column)) && (labels_are_text || are_sequential(&header));
    let matches = matches_by_name || matches_by_position;
    let fits = has_every_label && holds_numbers && corner_is_label && matches;
    fits.then(|| Shape {
        is_matched_by_name: shared > 0,
        ..Shape::new(1, &[label_column], &values)
    })
}

/// Tries labels of several levels on both sides, as a pandas MultiIndex has.
fn with_levels(rows: &[Row], used: &[usize]) -> Option<Shape> {
    let lower = &rows[rows.len() / 2..];
    let levels =
        used.iter().take_while(|&&column| is_text(lower, column)).take(MAX_LEVELS + 1).count();
    let (label_columns, values) = used.split_at(levels);
    let name_rows = rows.len().checked_sub(values.len() + levels).filter(|&extra| extra <= 1)?;
    let is_labels = |row: &Row| {
        values.iter().all(|&column| !row.get(column).is_empty() && !is_numeric(row.get(column)))
    };
    let fits = (2..=MAX_LEVELS).contains(&levels)
        && values.len() > 1
        && rows[..levels].iter().all(is_labels);
    fits.then(|| Shape {
        name_rows,
        is_matched_by_name: true,
        ..Shape::new(levels, label_columns, values)
    })
}

/// Tries a header alone, and then a column of row labels alone.
fn with_labels_on_one_side(rows: &[Row], columns: &[usize]) -> Option<Shape> {
    let (head, body) = rows.split_first()?;
    let header: Vec<&str> = head.filled().collect();
    let head_is_text = are_names(head.cells());
    let first_column_is_text = is_text(if body.is_empty() { rows } else { body }, columns[0]);
    let has_header =
        head_is_text || are_sequential(&header) || columns.len() > 4 && are_ids(&header);
    if body.len() == columns.len()
        && !first_column_is_text
        && header.len() == columns.len()
        && has_header
    {
        let could_start_a_list = header.len() == 2 && !head_is_text;
        return Some(Shape { could_start_a_list, ..Shape::new(1, &[], columns) });
    }
    let has_row_numbers = || columns.len() > 4 && are_sequential(&column(rows, columns[0]));
    (rows.len() + 1 == columns.len()
        && !(head_is_text && columns.len() > 2)
        && (first_column_is_text || has_row_numbers()))
    .then(|| Shape::new(0, &columns[..1], &columns[1..]))
}

/// Tries a table with no labels whose empty cells are zeros, so that blank rows and columns count.
fn with_empty_cells(rows: &[Row], filled: &[Row], span: &[usize]) -> Option<Shape> {
    let has_gaps = span.len() == 1 || filled.iter().any(|row| row.filled().count() < span.len());
    let width = rows.iter().map(Row::len).max()?;
    let last_filled = rows.iter().rposition(|row| !row.is_blank())? + 1;
    (has_gaps
        && (last_filled..=rows.len()).contains(&width)
        && (rows.len() == width || filled.len() != span.len()))
    .then(|| Shape::new(0, &[], &(0..width).collect::<Vec<_>>()))
}

/// Returns a shape for rows that are no square table, as a start for the user to correct.
fn fallback_shape(rows: &[Row]) -> Shape {
    let used = used_columns(rows);
    let head = rows[0];
    let has_header = are_names(head.cells())
        || rows.len() == used.len() + 1 && are_ids(&head.filled().collect::<Vec<_>>());
    let (label_columns, values) =
        used.split_at(is_text(&rows[usize::from(has_header)..], used[0]).into());
    Shape::new(has_header.into(), label_columns, values)
}

impl Guesser<'_> {
    /// `filled` is `all` without titles, the size line, units and blank rows.
    pub(super) fn guess_table_options(
        &mut self,
        all: &[Row],
        filled: &[Row],
        shape: Option<Shape>,
        label_rows: Option<usize>,
    ) {
        let given = self.given;
        let shape = shape.unwrap_or_else(|| fallback_shape(filled));
        self.format.label_rows = label_rows.unwrap_or(shape.label_rows);
        if given.unit_rows.is_none() && self.format.label_rows > 1 {
            self.format.unit_rows = shape.name_rows;
        }
        let width = width_of(filled).max(shape.columns.len());
        let (mut columns, rest) = match given.label_columns {
            Some(count) => (vec![Role::Label; count.min(width)], Role::Weight),
            None => (shape.columns, Role::Ignored),
        };
        columns.resize(width, rest);
        self.set_columns(columns, width, Role::Weight);
        self.format.margin_columns = given.margin_columns.unwrap_or(0);

        let head = filled[0];
        if self.format.label_rows > 0 {
            let corner = std::iter::repeat_n("", header_shift(head, &self.format));
            self.format.headings = corner.chain(head.cells()).map(String::from).collect();
        }
        self.guess_table_margins(all);
        self.guess_matching(all);
        self.doubt_empty_triangle(&self.data_rows(all));
    }

    /// Raises a doubt if one triangle is empty, which is the usual way to write a symmetric table.
    fn doubt_empty_triangle(&mut self, rows: &[Row]) {
        let values = self.format.columns_of(Role::Weight);
        let is_empty = |below: bool| {
            rows.iter().enumerate().all(|(index, row)| {
                let triangle = if below { &values[..index] } else { &values[index + 1..] };
                triangle
                    .iter()
                    .take_while(|&&column| column < row.len())
                    .all(|&column| row.get(column).is_empty())
            })
        };
        let is_square = rows.len() == values.len() && rows.len() > 2;
        if self.given.direction.is_none() && is_square && is_empty(true) != is_empty(false) {
            let offer = Offer::text("mirror the other in the diagonal", "direction", "undirected");
            self.report.doubt("One triangle of the table is empty, and was read as zeros.", offer);
        }
    }

    /// Guesses whether the columns are paired with the rows by name or by position.
    fn guess_matching(&mut self, all: &[Row]) {
        let Some((rows, columns)) = self.both_labels(all).filter(|_| self.given.match_by.is_none())
        else {
            self.format.match_by = self.given.match_by.unwrap_or(Matching::Position);
            return;
        };
        let names = label_keys(rows.iter().map(String::as_str));
        let is_known = |label: &String| names.contains(&label_key(label));
        // Bare numbers count as names. V1, V2 and labels that no row has give only a position.
        let is_numbered = rows.iter().chain(&columns).all(|label| as_index(label).is_some());
        let is_square = rows.len() == columns.len();
        let is_unrelated = !columns.iter().any(is_known);
        let fits = |(row, column): (&String, &String)| {
            !is_known(column) || label_key(row) == label_key(column)
        };
        let is_in_order = are_sequential(&rows) && are_sequential(&columns)
            || !columns.iter().all(is_known) && rows.iter().zip(&columns).all(fits);
        let by_position = is_unrelated || is_square && !is_numbered && is_in_order;
        self.format.match_by = if by_position { Matching::Position } else { Matching::Name };
        if is_unrelated && !is_square {
            let question =
                "No row has the name of a column. They could be the two sides of one network.";
            self.report.doubt(question, Offer::text("make each of them a node", "matchBy", "name"));
        }
    }
}
