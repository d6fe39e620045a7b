//! The strict reader of plain text. It follows a complete set of options, and guesses nothing.

pub(super) mod brackets;
pub(super) mod cells;
mod lists;
mod nodes;
pub(super) mod records;
pub(super) mod sections;
pub(super) mod table;
pub(super) mod unread;

use num_complex::Complex64;

use self::{
    cells::{Cells, Row},
    sections::Sections,
};
use super::{
    Account, Content, Direction, Fault, Layout, TextFormat,
    number::{Notation, as_index, is_missing},
};

pub(super) fn read(
    cells: &Cells,
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    let is_elided = |row: &&Row| row.filled().any(|cell| ["...", "…", "⋮", "⋱"].contains(&cell));
    match sections.body.iter().all(Row::is_blank) {
        true if sections.header.is_empty() => refuse!("it is empty: there is no row of data"),
        true => refuse!("it has a header but no edges or rows"),
        false => {}
    }
    if let Some(row) = sections.body.iter().find(is_elided) {
        return Err(
            fault!("the dots here show that entries were left out in printing").on_line(row.line)
        );
    }
    unread::pass_over(cells, &sections, format, account);
    let size = size_in(cells, &sections, account)?;
    let (mut content, kind) = match format.layout {
        Layout::Table => (table::read(&sections, format, account)?, "a dense table"),
        Layout::Edges => (lists::edges(&sections, format, account)?, "an edge list"),
        Layout::Triplets => (lists::triplets(&sections, &size, format, account)?, "triplets"),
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
        account.note("Commas in numbers are decimal marks.");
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

/// Nothing; the rows; or the rows and columns; or either with the number of entries.
fn size_in(cells: &Cells, sections: &Sections, account: &mut Account) -> Result<Vec<u64>, Fault> {
    let Some(row) = sections.size.iter().find(|row| !row.is_blank()) else {
        // Octave says it in comments.
        let declared =
            |key| cells.preamble.iter().find_map(|line| as_index(line.strip_prefix(key)?));
        let size = ["# rows: ", "# columns: ", "# nnz: "].into_iter().map(declared);
        return Ok(size.collect::<Option<_>>().unwrap_or_default());
    };
    account.note(format!("Took line {} as the size: {}.", row.line, row.quoted()));
    let numbers: Option<Vec<_>> = row.filled().take(4).map(as_index).collect();
    let fault = fault!("{} is no size line, which has up to three whole numbers", row.quoted());
    numbers.filter(|numbers| numbers.len() <= 3).ok_or(fault.on_line(row.line))
}

impl Content {
    /// The number in a cell, or NaN if it says that there is none.
    fn value(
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
