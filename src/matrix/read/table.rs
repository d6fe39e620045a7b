//! Dense tables, with or without labels.

use std::collections::{BTreeMap, BTreeSet};

use num_complex::Complex64;

use super::{
    Content, Fault, Reading,
    cells::{Cells, Row},
    number::{as_index, is_numeric},
    numbered, quoted,
    shape::is_text,
};
use crate::{limits, matrix::Entry};

pub(super) struct Table<'a> {
    /// Without their labels.
    rows: Vec<Row<'a>>,
    columns: usize,
    row_labels: Option<Vec<&'a str>>,
    column_labels: Option<Vec<&'a str>>,
    header_line: usize,
}

/// A label without what R and MATLAB change to make it a valid name.
fn plain_name(label: &str) -> String {
    if let Some(number) = as_index(label) {
        return number.to_string();
    }
    let name: String = label
        .chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect();
    name.strip_prefix('x')
        .filter(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))
        .map_or_else(|| name.clone(), str::to_owned)
}

/// Whether labels only count, as 0, 1, 2 or V1, V2, V3 or [,1], [,2] do.
fn only_count(labels: &[&str]) -> bool {
    let number =
        |label: &str| plain_name(label).trim_start_matches(['v', 'a', 'r']).parse::<usize>().ok();
    [0, 1].iter().any(|first| {
        labels.iter().enumerate().all(|(index, label)| number(label) == Some(first + index))
    })
}

impl<'a> Table<'a> {
    /// `filled` is `rows` without blank rows and blank leading columns.
    pub(super) fn find(rows: &[Row<'a>], filled: &[Row<'a>]) -> Result<Self, Fault> {
        let (head, body) = (filled[0], &filled[1..]);
        let width = filled.iter().map(Row::width).max().unwrap_or(0);
        let labelled =
            |header: Option<Row<'a>>, rows: &[Row<'a>], row_labels: bool, columns: usize| Self {
                rows: rows.iter().map(|row| row.skip(usize::from(row_labels))).collect(),
                columns,
                row_labels: row_labels.then(|| rows.iter().map(|row| row.get(0)).collect()),
                column_labels: header
                    .map(|header| (0..columns).map(|column| header.get(column)).collect()),
                header_line: head.line,
            };
        let head_is_text =
            2 * head.filled().filter(|cell| !is_numeric(cell)).count() > head.filled().count();
        let side_is_text = is_text(if body.is_empty() { filled } else { body }, 0);

        // Labels on both sides. R leaves out the corner, and spaces cannot show an empty one.
        let cornerless = head.width() < width && !head.get(0).is_empty();
        let header = head.skip(usize::from(!cornerless));
        if !body.is_empty()
            && header.width() > 0
            && header.filled().count() == header.width()
            && body.iter().all(|row| !row.get(0).is_empty())
        {
            let table = labelled(Some(header), body, true, header.width());
            let corner_is_label = cornerless || !is_numeric(head.get(0));
            let (square, shared) = (body.len() == header.width(), table.shared_labels());
            let header_is_text = header.filled().any(|cell| !is_numeric(cell));
            let by_name = shared == body.len() && square && body.len() > 1
                || side_is_text && header_is_text && 2 * shared >= body.len().min(header.width());
            let by_place = square
                && (side_is_text
                    && (header_is_text || only_count(&header.filled().collect::<Vec<_>>()))
                    || header_is_text && (cornerless || head.get(0).is_empty()));
            if corner_is_label
                && (by_name || by_place)
                && (1..width.min(3)).all(|column| !is_text(body, column))
            {
                return Ok(table);
            }
        }
        if body.len() == width
            && !side_is_text
            && head.filled().count() == width
            && (head_is_text || only_count(&head.filled().collect::<Vec<_>>()))
        {
            return Ok(labelled(Some(head), body, false, width));
        }
        let side: Vec<&str> = filled.iter().map(|row| row.get(0)).collect();
        if filled.len() + 1 == width
            && !(head_is_text && width > 2)
            && (side_is_text || width > 4 && only_count(&side))
        {
            return Ok(labelled(None, filled, true, width - 1));
        }

        // Where empty cells are zeros, blank rows and columns belong to the matrix.
        let has_gaps = filled.iter().any(|row| row.filled().count() < width);
        let full_width = rows.iter().map(Row::len).max().unwrap_or(0);
        let last_filled = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
        if has_gaps
            && (last_filled..=rows.len()).contains(&full_width)
            && (rows.len() == full_width || filled.len() != width)
        {
            return Ok(labelled(None, &rows[..full_width], false, full_width));
        }
        if filled.len() == width {
            return Ok(labelled(None, filled, false, width));
        }
        let data = if head_is_text { body } else { filled };
        Err(match data.iter().find(|row| row.len() != data[0].len()) {
            Some(row) => Fault::at(
                row.line,
                format!(
                    "this row has {} cells and line {} has {}, so the table is not square",
                    row.len(),
                    data[0].line,
                    data[0].len()
                ),
            ),
            None => Fault::at(
                head.line,
                format!(
                    "the table has {} rows and {} columns of data, and only a square one has eigenvalues. If it is an edge list, head its columns “source” and “target”",
                    data.len(),
                    width - usize::from(side_is_text)
                ),
            ),
        })
    }

    fn shared_labels(&self) -> usize {
        let names = |labels: &Option<Vec<&str>>| {
            labels.iter().flatten().map(|label| plain_name(label)).collect::<BTreeSet<_>>()
        };
        names(&self.row_labels).intersection(&names(&self.column_labels)).count()
    }

    pub(super) fn is_matched_by_name(&self) -> bool {
        self.shared_labels() > 0
    }

    /// A header over two or three columns of whole numbers more often starts a short edge list.
    pub(super) fn is_doubtful(&self) -> bool {
        self.row_labels.is_none()
            && self
                .column_labels
                .as_ref()
                .is_some_and(|labels| labels.len() == 2 && is_numeric(labels[0]))
    }

    /// The nodes' labels, and the node of each column.
    fn nodes(&self, reading: &mut Reading) -> Result<(Vec<String>, Vec<u32>), Fault> {
        let in_place = (0..self.columns as u32).collect();
        let owned =
            |labels: &[&str]| labels.iter().map(|&label| label.to_owned()).collect::<Vec<_>>();
        let (rows, columns) = match (&self.row_labels, &self.column_labels) {
            (Some(rows), Some(columns)) => (rows, columns),
            (None, None) => return Ok((numbered(self.columns), in_place)),
            (Some(labels), None) | (None, Some(labels)) => {
                reading.note(format!(
                    "The first {} holds labels.",
                    if self.row_labels.is_some() { "column" } else { "row" }
                ));
                return Ok((owned(labels), in_place));
            }
        };
        let counted = only_count(columns) && only_count(rows) || self.shared_labels() == 0;
        if counted && rows.len() == columns.len() {
            reading.note("The first row and column hold labels; columns were taken in the order of the rows.");
            return Ok((
                owned(if only_count(rows) && !only_count(columns) { columns } else { rows }),
                in_place,
            ));
        }

        let mut labels = owned(rows);
        let (mut exact, mut loose) = (BTreeMap::new(), BTreeMap::new());
        for (node, (label, row)) in (0..).zip(rows.iter().zip(&self.rows)) {
            if exact.insert(*label, node).is_some() {
                return Err(Fault::at(
                    row.line,
                    format!("the label {} is on two rows", quoted(label)),
                ));
            }
            loose.entry(plain_name(label)).or_insert(node);
        }
        let (mut nodes, mut taken) = (Vec::new(), BTreeSet::new());
        for label in columns {
            let node = exact
                .get(label)
                .or_else(|| loose.get(&plain_name(label)))
                .copied()
                .unwrap_or(labels.len() as u32);
            if node as usize == labels.len() {
                exact.insert(label, node);
                labels.push((*label).to_owned());
            }
            if !taken.insert(node) {
                return Err(Fault::at(
                    self.header_line,
                    format!("the label {} is on two columns", quoted(label)),
                ));
            }
            nodes.push(node);
        }
        let lone_row = (0..rows.len() as u32)
            .find(|node| !taken.contains(node))
            .map(|node| &labels[node as usize]);
        match (lone_row, labels.get(rows.len())) {
            // In a square table that is a misspelling, not two more nodes.
            (Some(row), Some(column)) if rows.len() == columns.len() => {
                return Err(Fault::at(self.header_line, format!("the column {} has no row, and the row {} has no column: give both the same label", quoted(column), quoted(row))));
            }
            (Some(label), _) | (_, Some(label)) => reading.note(format!("Columns were matched to rows by name. Labels with only one of the two, such as {}, got zeros for the other.", quoted(label))),
            (None, None) => reading.note("The first row and column hold labels; columns were matched to rows by name."),
        }
        Ok((labels, nodes))
    }

    /// A spreadsheet's or crosstab's margins are sums, not one more node.
    fn drop_totals(&mut self, reading: &mut Reading) {
        let (Some(rows), Some(columns)) = (&mut self.row_labels, &mut self.column_labels) else {
            return;
        };
        let is_total = |label: &mut &str| {
            ["total", "totals", "grandtotal", "sum", "all"].contains(&plain_name(label).as_str())
        };
        if let Some(label) = rows.pop_if(is_total) {
            self.rows.pop();
            reading.note(format!("Ignored the last row, {}, as a total.", quoted(label)));
        }
        if let Some(label) = columns.pop_if(is_total) {
            self.columns -= 1;
            self.rows.iter_mut().for_each(|row| *row = row.take(self.columns));
            reading.note(format!("Ignored the last column, {}, as a total.", quoted(label)));
        }
    }

    pub(super) fn read(mut self, cells: &Cells, reading: &mut Reading) -> Result<Content, Fault> {
        self.drop_totals(reading);
        let (labels, nodes) = self.nodes(reading)?;
        let notation = cells.notation(self.rows.iter().flat_map(|row| row.cells()), reading);
        let has_gaps =
            self.rows.iter().any(|row| row.cells().take(self.columns).any(str::is_empty));
        let mut entries = Vec::new();
        for (node, row) in (0..).zip(&self.rows) {
            if row.width() > self.columns || row.len() < self.columns && !has_gaps {
                return Err(Fault::at(
                    row.line,
                    format!(
                        "this row has {} entries, where a square table needs {}",
                        row.width(),
                        self.columns
                    ),
                ));
            }
            for (cell, &col) in row.cells().zip(&nodes).filter(|(cell, _)| !cell.is_empty()) {
                let value = notation.read(cell, row.line)?;
                entries.extend((value != Complex64::ZERO).then_some(Entry {
                    row: node,
                    col,
                    value,
                }));
            }
            limits::check_entries("the number of nonzero entries", entries.len())
                .map_err(|error| Fault::at(row.line, error.to_string()))?;
        }
        if has_gaps {
            reading.note("Empty cells are zeros.");
        }
        Ok(Content {
            format: format!("a dense table separated by {}", cells.separator_name()),
            labels,
            entries,
        })
    }
}
