//! A file as the page's import dialog shows it: the result or the refusal, and the rows behind it.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Cells, Doubt, Labelled, Layout, ReadOptions, Row, TextFormat, open,
    part::Reading,
    plain::{sections::Sections, table::header_shift},
};
use crate::{error::Error, matrix::Matrix};

// The preview shows the first and last rows of each section, and the first and last columns.
const FIRST_ROWS: usize = 8;
const LAST_ROWS: usize = 2;
const FIRST_COLUMNS: usize = 8;
const LAST_COLUMNS: usize = 3;
const MAX_CELL_LENGTH: usize = 60;

#[derive(Serialize, Tsify)]
pub(crate) struct Preview {
    /// Why the file was refused, if it was.
    problem: Option<String>,
    notes: Vec<String>,
    doubts: Vec<Doubt>,
    /// The names of the file's parts, the one that was read first.
    parts: Vec<String>,
    /// Every option as it was applied, if the file is a plain text.
    #[tsify(type = "import(\"../www/api.js\").ReadOptions | undefined")]
    format: Option<TextFormat>,
    /// Which of the text's columns are shown.
    columns: Vec<usize>,
    /// The text's rows, or for any other format the first entries.
    rows: Vec<PreviewRow>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct PreviewRow {
    /// The row's line in the file, if the format has lines.
    line: Option<usize>,
    #[tsify(type = "\"skipped\" | \"size\" | \"header\" | \"data\" | \"gap\"")]
    kind: &'static str,
    cells: Vec<String>,
}

/// Returns the preview, and the matrix with its labels unless the file was refused.
pub(crate) fn preview(
    bytes: &[u8],
    name: &str,
    options: &ReadOptions,
) -> Result<(Preview, Option<Labelled>), Error> {
    let (Reading { outcome, report, plain }, parts) = open(bytes, name, options)?;
    let (columns, rows) = match (&plain, &outcome) {
        (Some((format, cells)), _) => text_rows(cells, format),
        (None, Ok((matrix, labels))) => (vec![0, 1, 2], entry_rows(matrix, labels)),
        (None, Err(_)) => Default::default(),
    };
    let preview = Preview {
        problem: outcome.as_ref().err().map(|fault| fault.clone().in_file(name).to_string()),
        notes: report.notes,
        doubts: report.doubts,
        parts,
        format: plain.map(|(format, _)| format),
        columns,
        rows,
    };
    Ok((preview, outcome.ok()))
}

/// Returns the `first` and the `last` indices below `count`, each once.
fn first_and_last(count: usize, first: usize, last: usize) -> impl Iterator<Item = usize> {
    (0..count.min(first)).chain(count.saturating_sub(last).max(first)..count)
}

fn shortened(cell: &str) -> String {
    cell.chars().take(MAX_CELL_LENGTH).collect()
}

fn text_rows(cells: &Cells, format: &TextFormat) -> (Vec<usize>, Vec<PreviewRow>) {
    let columns: Vec<_> =
        first_and_last(format.columns.len().max(1), FIRST_COLUMNS, LAST_COLUMNS).collect();
    let all = cells.rows();
    let Sections { titles, size, header, units, body, margin } = Sections::of(&all, format);
    let sections = [
        ("skipped", titles),
        ("size", size),
        ("header", header),
        ("skipped", units),
        ("data", body),
        ("skipped", margin),
    ];
    let mut shown = Vec::new();
    for (kind, rows) in sections {
        let rows: Vec<&Row> = rows.iter().filter(|row| !row.is_blank()).collect();
        for index in first_and_last(rows.len(), FIRST_ROWS, LAST_ROWS) {
            if index > FIRST_ROWS && index + LAST_ROWS == rows.len() {
                shown.push(PreviewRow { line: None, kind: "gap", cells: Vec::new() });
            }
            let row = rows[index];
            let is_table_header = kind == "header" && format.layout == Layout::Table;
            let shift = if is_table_header { header_shift(*row, format) } else { 0 };
            let cell =
                |column: &usize| column.checked_sub(shift).map_or("", |column| row.get(column));
            let cells = columns.iter().map(cell).map(shortened).collect();
            shown.push(PreviewRow { line: Some(row.line), kind, cells });
        }
    }
    (columns, shown)
}

fn entry_rows(matrix: &Matrix, labels: &[String]) -> Vec<PreviewRow> {
    let row = |kind, cells: [&str; 3]| PreviewRow {
        line: None,
        kind,
        cells: cells.map(shortened).into(),
    };
    let entries = matrix.entries().iter().take(FIRST_ROWS).map(|entry| {
        let (re, im) = (entry.value.re, entry.value.im);
        let weight = if im == 0.0 { format!("{re:?}") } else { format!("{re:?}{im:+?}i") };
        row("data", [&labels[entry.row as usize], &labels[entry.col as usize], &weight])
    });
    let gap = (matrix.entries().len() > FIRST_ROWS).then(|| row("gap", [""; 3]));
    [row("header", ["from", "to", "weight"])].into_iter().chain(entries).chain(gap).collect()
}
