//! The strict reader of plain text. It follows a complete set of options, and guesses nothing.

pub(super) mod brackets;
pub(super) mod cells;
mod lists;
mod nodes;
mod row_limit;
pub(super) mod sections;
pub(super) mod table;

use self::{
    cells::{Cells, Row},
    sections::Sections,
};
use super::{
    account::{Account, Fault, count, quoted},
    content::Content,
    number::as_index,
    options::{Direction, Layout, Syntax, TextFormat},
};

pub(super) fn read(
    cells: &Cells,
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    if sections.body.iter().all(Row::is_blank) {
        let headed = format.label_rows > 0 && !sections.header.is_empty();
        return Err(Fault::whole(if headed {
            "it has a header but no edges or rows"
        } else {
            "it is empty: there is no row of data"
        }));
    }
    let is_elided = |row: &&Row| row.filled().any(|cell| ["...", "…", "⋮", "⋱"].contains(&cell));
    if let Some(row) = sections.body.iter().find(is_elided) {
        return Err(Fault::at(
            row.line,
            "the dots here show that entries were left out in printing",
        ));
    }
    note_what_is_left_out(cells, &sections, format, account);
    let size = sections.size.iter().find(|row| !row.is_blank()).map(size_in).transpose()?;
    let (mut content, kind) = match format.layout {
        Layout::Table => (table::read(&sections, format, account)?, "a dense table"),
        Layout::Edges => (lists::edges(&sections, format, account)?, "an edge list"),
        Layout::Triplets => {
            (lists::triplets(&sections, size.as_deref(), format, account)?, "triplets")
        }
        Layout::Adjacency => (lists::adjacency(&sections, format)?, "an adjacency list"),
    };
    let n = content.labels.len() as u64;
    if let Some(&promised) =
        size.iter().flatten().next().filter(|&&size| size != n && format.layout == Layout::Table)
    {
        return Err(Fault::whole(format!(
            "the size line promises {promised} rows, and the table has {n}"
        )));
    }
    if format.direction != Direction::Directed {
        content.undirected.append(&mut content.directed);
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

/// The rows; or the rows and columns; or either with the number of entries.
fn size_in(row: &Row) -> Result<Vec<u64>, Fault> {
    let numbers: Option<Vec<_>> = row.filled().take(4).map(as_index).collect();
    numbers.filter(|numbers| numbers.len() <= 3).ok_or_else(|| {
        Fault::at(
            row.line,
            format!("{} is no size line, which has up to three whole numbers", row.quoted()),
        )
    })
}

fn note_what_is_left_out(
    cells: &Cells,
    sections: &Sections,
    format: &TextFormat,
    account: &mut Account,
) {
    if cells.comments > 0 {
        account
            .note(format!("Ignored {}.", count(cells.comments, "comment line", "comment lines")));
    }
    let parts = [
        (sections.titles, "a title"),
        (sections.size, "the size"),
        (sections.units, "units"),
        (sections.margin, "a margin"),
    ];
    for (rows, what) in parts {
        for row in rows.iter().filter(|row| !row.is_blank()).take(12) {
            let verb = if what == "the size" { "Took" } else { "Ignored" };
            account.note(format!("{verb} line {} as {what}: {}.", row.line, row.quoted()));
        }
    }
    if format.syntax == Syntax::Attributes {
        account.note("Of the edge attributes in braces, only the weight was used.");
    }
    if format.decimal == ',' {
        account.note("Commas in numbers are decimal marks.");
    }
}

/// A column by its heading, or else by its number.
pub(super) fn describe_column(heading: &str, column: usize) -> String {
    if heading.is_empty() { format!("column {}", column + 1) } else { quoted(heading) }
}
