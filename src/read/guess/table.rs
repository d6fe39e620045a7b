//! Guessing where a dense table has its labels.

use std::collections::BTreeSet;

use foldhash::HashSet;

use super::{Guesser, header::has_default_index, is_text, used_columns, width_of};
use crate::read::{
    Matching, Offer, Role, Row,
    number::{are_names, as_index, is_dash, is_decimal, is_numeric},
    plain::{
        cells::column,
        sections::{Sections, without_blanks},
        table::{header_shift, labels, only_count, plain_name},
    },
};

/// Labels have at most this many levels, and are looked for in this many columns of words.
const MAX_LEVELS: usize = 3;
const MAX_TEXT_COLUMNS: usize = 8;

#[derive(Default)]
pub(super) struct Shape {
    pub(super) label_rows: usize,
    /// pandas names the levels of the labels in a row of their own.
    name_rows: usize,
    columns: Vec<Role>,
    pub(super) is_matched_by_name: bool,
    /// A header of two numbers more often starts a short edge list.
    pub(super) could_start_a_list: bool,
}

impl Shape {
    fn new(label_rows: usize, labels: &[usize], values: &[usize]) -> Self {
        let width = labels.iter().chain(values).max().map_or(0, |last| last + 1);
        let mut columns = vec![Role::Ignored; width];
        values.iter().for_each(|&column| columns[column] = Role::Weight);
        labels.iter().for_each(|&column| columns[column] = Role::Label);
        Self { label_rows, columns, ..Self::default() }
    }
}

/// None if the rows can be no square table. `filled` is `rows` without blank rows and units.
pub(super) fn shape(rows: &[Row], filled: &[Row]) -> Option<Shape> {
    let used = used_columns(filled);
    let span: Vec<usize> = (*used.first()?..=*used.last()?).collect();
    let is_bare = !is_text(filled, used[0]) && !are_names(filled[0].cells());
    let is_square = |columns: &[usize]| is_bare && filled.len() == columns.len();
    if has_default_index(filled) {
        return with_both_labels(filled, &used);
    }
    with_both_labels(filled, &used)
        .or_else(|| with_levels(filled, &used))
        .or_else(|| with_gaps(rows, filled, &span).filter(|_| span.len() == 1))
        .or_else(|| with_one_label(filled, &span))
        .or_else(|| with_gaps(rows, filled, &span))
        .or_else(|| is_square(&span).then(|| Shape::new(0, &[], &span)))
        .or_else(|| with_one_label(filled, &used))
        .or_else(|| is_square(&used).then(|| Shape::new(0, &[], &used)))
}

pub(super) fn plain_names<'a>(labels: impl Iterator<Item = &'a str>) -> HashSet<String> {
    labels.map(plain_name).collect()
}

/// Whether labels are different whole numbers, perhaps with a margin's after them.
fn are_numbered(labels: &[&str]) -> bool {
    let numbers: BTreeSet<u64> = labels.iter().map_while(|label| as_index(label)).collect();
    let rest = &labels[numbers.len()..];
    numbers.len() > rest.len().max(1) && !rest.iter().any(|label| is_numeric(label))
}

/// Whether labels are different whole numbers.
fn are_ids(labels: &[&str]) -> bool {
    let ids: Option<BTreeSet<u64>> = labels.iter().map(|cell| as_index(cell)).collect();
    ids.is_some_and(|ids| ids.len() == labels.len())
}

fn with_both_labels(rows: &[Row], used: &[usize]) -> Option<Shape> {
    let (head, body) = rows.split_first().filter(|(_, body)| !body.is_empty())?;
    let last = *used.last()?;
    let ends_in_labels = head.len() > last && is_text(body, last);
    let cornerless = head.width() <= last && !ends_in_labels && !head.get(used[0]).is_empty();
    let heading =
        |column: usize| column.checked_sub(cornerless.into()).map_or("", |column| head.get(column));
    let headings = plain_names(head.filled());
    let names_in = |column: usize| plain_names(body.iter().map(|row| row.get(column)));
    let text = used.iter().copied().filter(|&column| is_text(body, column));
    let text: Vec<_> = text.take(MAX_TEXT_COLUMNS).collect();
    let candidates = text.iter().copied().filter(|_| !cornerless).rev().chain([used[0]]);
    let side = candidates.max_by_key(|&column| names_in(column).intersection(&headings).count())?;

    // Beside the matrix there may be remarks, and the rows' numbers.
    let names = names_in(side);
    let is_aside = |at: usize| {
        let is_numbering = || at < side && only_count(&column(body, at));
        !names.contains(&plain_name(heading(at))) && (text.contains(&at) || is_numbering())
    };
    let values: Vec<_> =
        used.iter().copied().filter(|&column| column != side && !is_aside(column)).collect();
    let header: Vec<&str> = values.iter().map(|&column| heading(column)).collect();
    let shared = plain_names(header.iter().copied()).intersection(&names).count();
    let (square, side_is_text) = (body.len() == header.len(), text.contains(&side));
    let header_is_text = header.iter().any(|cell| !is_numeric(cell));
    // As in a crosstab. A table with no labels may have an empty diagonal, and so an empty corner.
    let has_diagonal = || body.iter().zip(&values).any(|(row, &at)| !row.get(at).is_empty());
    let has_corner = || !head.get(side).is_empty() || has_diagonal();
    let is_numbered = || {
        are_numbered(&header)
            && (!cornerless || header.len() > 2)
            && are_numbered(&column(body, side))
            && !has_default_index(rows)
            && has_corner()
    };
    let are_measures =
        !header_is_text && header.iter().any(|cell| is_decimal(cell)) && !has_corner();
    let by_name = shared == body.len() && square && body.len() > 1 && !are_measures
        || (side_is_text && header_is_text || is_numbered())
            && 2 * shared >= body.len().min(header.len());
    let by_place = square
        && values.len() + 1 == used.len()
        && (side_is_text && (header_is_text || only_count(&header))
            || header_is_text && (cornerless || head.get(side).is_empty()));
    let is_whole = !header.is_empty()
        && !header.contains(&"")
        && body.iter().all(|row| !row.get(side).is_empty());
    let holds_numbers = values.iter().take(2).all(|column| !text.contains(column));
    let corner_is_label = cornerless
        || !is_numeric(head.get(side))
        || is_dash(head.get(side)) && (side_is_text || only_count(&header));
    (is_whole && holds_numbers && corner_is_label && (by_name || by_place))
        .then(|| Shape { is_matched_by_name: shared > 0, ..Shape::new(1, &[side], &values) })
}

/// Labels of several levels, such as region and sector.
fn with_levels(rows: &[Row], used: &[usize]) -> Option<Shape> {
    let lower = &rows[rows.len() / 2..];
    let levels =
        used.iter().take_while(|&&column| is_text(lower, column)).take(MAX_LEVELS + 1).count();
    let (sides, values) = used.split_at(levels);
    let name_rows = rows.len().checked_sub(values.len() + levels).filter(|&extra| extra <= 1)?;
    let is_labels = |row: &Row| {
        values.iter().all(|&column| !row.get(column).is_empty() && !is_numeric(row.get(column)))
    };
    ((2..=MAX_LEVELS).contains(&levels) && values.len() > 1 && rows[..levels].iter().all(is_labels))
        .then(|| Shape { name_rows, is_matched_by_name: true, ..Shape::new(levels, sides, values) })
}

fn with_one_label(rows: &[Row], columns: &[usize]) -> Option<Shape> {
    let (head, body) = rows.split_first()?;
    let header: Vec<&str> = head.filled().collect();
    let head_is_text = are_names(head.cells());
    let side_is_text = is_text(if body.is_empty() { rows } else { body }, columns[0]);
    let has_header = head_is_text || only_count(&header) || columns.len() > 4 && are_ids(&header);
    if body.len() == columns.len() && !side_is_text && header.len() == columns.len() && has_header {
        let could_start_a_list = header.len() == 2 && !head_is_text;
        return Some(Shape { could_start_a_list, ..Shape::new(1, &[], columns) });
    }
    let is_counted = || columns.len() > 4 && only_count(&column(rows, columns[0]));
    (rows.len() + 1 == columns.len()
        && !(head_is_text && columns.len() > 2)
        && (side_is_text || is_counted()))
    .then(|| Shape::new(0, &columns[..1], &columns[1..]))
}

/// Where empty cells are zeros, blank rows and columns belong to the matrix.
fn with_gaps(rows: &[Row], filled: &[Row], span: &[usize]) -> Option<Shape> {
    let has_gaps = span.len() == 1 || filled.iter().any(|row| row.filled().count() < span.len());
    let width = rows.iter().map(Row::len).max()?;
    let last_filled = rows.iter().rposition(|row| !row.is_blank())? + 1;
    (has_gaps
        && (last_filled..=rows.len()).contains(&width)
        && (rows.len() == width || filled.len() != span.len()))
    .then(|| Shape::new(0, &[], &(0..width).collect::<Vec<_>>()))
}

/// For rows that are no square table: what the user is likeliest to mend.
fn rough_shape(rows: &[Row]) -> Shape {
    let (used, head) = (used_columns(rows), rows[0]);
    let has_header = are_names(head.cells())
        || rows.len() == used.len() + 1 && are_ids(&head.filled().collect::<Vec<_>>());
    let (sides, values) = used.split_at(is_text(&rows[usize::from(has_header)..], used[0]).into());
    Shape::new(has_header.into(), sides, values)
}

impl Guesser<'_> {
    pub(super) fn table(
        &mut self,
        all: &[Row],
        filled: &[Row],
        shape: Option<Shape>,
        label_rows: Option<usize>,
    ) {
        let given = self.given;
        let shape = shape.unwrap_or_else(|| rough_shape(filled));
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
        self.table_margins(all);
        self.matching(all);
        self.question_one_triangle(&self.remaining(all));
    }

    /// Leaving one triangle empty is the usual way to write a symmetric table.
    fn question_one_triangle(&mut self, rows: &[Row]) {
        let values = self.format.columns_of(Role::Weight);
        let is_empty = |below: bool| {
            rows.iter().enumerate().all(|(index, row)| {
                let side = if below { &values[..index] } else { &values[index + 1..] };
                side.iter().take_while(|&&at| at < row.len()).all(|&at| row.get(at).is_empty())
            })
        };
        let is_square = rows.len() == values.len() && rows.len() > 2;
        if self.given.direction.is_none() && is_square && is_empty(true) != is_empty(false) {
            let offer = Offer::text("mirror the other in the diagonal", "direction", "undirected");
            self.account.doubt("One triangle of the table is empty, and was read as zeros.", offer);
        }
    }

    /// The labels of the rows and of the columns, as the options now stand, if there are both.
    pub(super) fn both_labels(&self, all: &[Row]) -> Option<(Vec<String>, Vec<String>)> {
        let header = without_blanks(Sections::of(all, &self.format).header);
        let [rows, columns] = labels(&header, &self.remaining(all), &self.format);
        rows.zip(columns)
    }

    fn matching(&mut self, all: &[Row]) {
        let Some((rows, columns)) = self.both_labels(all).filter(|_| self.given.match_by.is_none())
        else {
            self.format.match_by = self.given.match_by.unwrap_or(Matching::Position);
            return;
        };
        let names = plain_names(rows.iter().map(String::as_str));
        let is_known = |label: &String| names.contains(&plain_name(label));
        // Bare numbers are names. V1, V2 or labels that no row has say only where the columns stand.
        let is_numbered = rows.iter().chain(&columns).all(|label| as_index(label).is_some());
        let (is_square, is_unrelated) =
            (rows.len() == columns.len(), !columns.iter().any(is_known));
        let fits = |(row, column): (&String, &String)| {
            !is_known(column) || plain_name(row) == plain_name(column)
        };
        let is_in_order = only_count(&rows) && only_count(&columns)
            || !columns.iter().all(is_known) && rows.iter().zip(&columns).all(fits);
        let by_position = is_unrelated || is_square && !is_numbered && is_in_order;
        self.format.match_by = if by_position { Matching::Position } else { Matching::Name };
        if is_unrelated && !is_square {
            let question =
                "No row has the name of a column. They could be the two sides of one network.";
            self.account
                .doubt(question, Offer::text("make each of them a node", "matchBy", "name"));
        }
    }
}
