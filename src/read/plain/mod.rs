//! The strict reader of plain text. It follows a complete set of options, and guesses nothing.
//!
//! `records` and `cells` split the text into rows of cells, with help from `brackets`. Start at
//! [`read`], which divides those rows into `sections`, reports what is `unread`, and hands the data
//! to `table` or `lists`.

pub(super) mod brackets;
pub(super) mod cells;
mod lists;
mod nodes;
pub(super) mod records;
pub(super) mod sections;
pub(super) mod table;
mod unread;

use num_complex::Complex64;

use self::{
    cells::{Cells, Row},
    sections::Sections,
};
use super::{
    Content, Direction, Fault, Layout, Report, TextFormat,
    number::{Notation, as_index, is_missing},
};

pub(super) fn read(
    cells: &Cells,
    format: &TextFormat,
    report: &mut Report,
) -> Result<Content, Fault> {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    let is_elided = |row: &&Row| row.filled().any(|cell| ["...", "…", "⋮", "⋱"].contains(&cell));
    if sections.body.iter().all(Row::is_blank) {
        if sections.header.is_empty() {
            refuse!("it is empty: there is no row of data");
        }
        refuse!("it has a header but no edges or rows");
    }
    if let Some(row) = sections.body.iter().find(is_elided) {
        return Err(
            fault!("the dots here show that entries were left out in printing").on_line(row.line)
        );
    }
    unread::pass_over(cells, &sections, format, report);
    let size = declared_size(cells, &sections, report)?;
    let (mut content, kind) = match format.layout {
        Layout::Table => (table::read(&sections, format, report)?, "a dense table"),
        Layout::Edges => (lists::edges(&sections, format, report)?, "an edge list"),
        Layout::Triplets => (lists::triplets(&sections, &size, format, report)?, "triplets"),
        Layout::Adjacency => (lists::adjacency(&sections, format)?, "an adjacency list"),
    };
    let n = content.labels.len() as u64;
    if let Some(promised) =
        size.first().filter(|&&size| size != n && format.layout == Layout::Table)
    {
        refuse!("the size line promises {promised} rows, and the table has {n}");
    }
    if format.direction != Direction::Directed {
        content.undirected.append(&mut content.directed);
    }
    if format.decimal == ',' {
        report.note("Commas in numbers are decimal marks.");
    }
    let separator = match format.separator {
        '\t' => "tabs".into(),
        ';' => "semicolons".into(),
        '|' => "bars".into(),
        ',' => "commas".into(),
        ' ' => "spaces".into(),
        other => format!("“{other}”"),
    };
    Ok(Content { format: format!("{kind} separated by {separator}"), ..content })
}

/// Returns the numbers of the size line: the rows, and then perhaps the columns, the entries or
/// both. The list is empty if no size is declared.
fn declared_size(
    cells: &Cells,
    sections: &Sections,
    report: &mut Report,
) -> Result<Vec<u64>, Fault> {
    let Some(row) = sections.size.iter().find(|row| !row.is_blank()) else {
        // Octave gives the size in comments.
        let declared =
            |key| cells.preamble.iter().find_map(|line| as_index(line.strip_prefix(key)?));
        let size = ["# rows: ", "# columns: ", "# nnz: "].into_iter().map(declared);
        return Ok(size.collect::<Option<_>>().unwrap_or_default());
    };
    report.note(format!("Took line {} as the size: {}.", row.line, row.quoted()));
    let numbers: Option<Vec<_>> = row.filled().take(4).map(as_index).collect();
    let fault = fault!("{} is no size line, which has up to three whole numbers", row.quoted());
    numbers.filter(|numbers| numbers.len() <= 3).ok_or(fault.on_line(row.line))
}

/// Returns the position of each of the numbers 0 to n − 1 in `order`, which holds each once.
fn inverse_permutation(order: &[usize]) -> Vec<usize> {
    let mut positions = vec![0; order.len()];
    for (position, &item) in order.iter().enumerate() {
        positions[item] = position;
    }
    positions
}

impl Content {
    /// Returns the number in a cell, or NaN for a missing value. The first of those off the
    /// diagonal is remembered, for the message.
    fn read_cell(
        &mut self,
        row: &Row,
        column: usize,
        is_diagonal: bool,
        format: &TextFormat,
    ) -> Result<Complex64, Fault> {
        let cell = row.get(column);
        Notation { decimal: format.decimal }.read(cell).or_else(|fault| {
            let fault = Fault { line: Some(row.line), column: Some(column), ..fault };
            if !is_missing(cell) {
                return Err(fault);
            } else if !is_diagonal {
                self.first_missing.get_or_insert(fault);
            }
            Ok(f64::NAN.into())
        })
    }
}
