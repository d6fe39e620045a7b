//! Proposing the options for a plain text. What the user has given is kept, and each guess that
//! could well be wrong raises a doubt.

mod decimal;
mod ends;
mod header;
mod layout;
mod lines;
mod list;
mod margins;
mod roles;
mod table;
mod top;

use std::collections::BTreeSet;

use super::{
    Account, Cells, Fault, Layout, ReadOptions, Role, Row, TextFormat,
    number::is_numeric,
    plain::{
        cells::{used_columns, width_of},
        sections::{Sections, without_blanks},
    },
    words,
};

/// A column is judged by this many of its cells.
const SAMPLE: usize = 300;

struct Guesser<'a> {
    given: &'a ReadOptions,
    /// The comments above the data, in lower case.
    preamble: Vec<String>,
    /// A sheet has tabs between its cells, and points in its numbers whatever its language.
    is_sheet: bool,
    /// What has been settled so far.
    format: TextFormat,
    account: &'a mut Account,
}

/// The options, and the text split by them.
pub(super) fn format(
    text: &str,
    is_sheet: bool,
    account: &mut Account,
) -> (TextFormat, Result<Cells, Fault>) {
    let given = &account.given.clone();
    let format = TextFormat { weight: given.weight.clone(), ..TextFormat::default() };
    let mut guesser = Guesser { given, preamble: Vec::new(), is_sheet, format, account };
    guesser.lines(text);
    let cells = Cells::split(text, &guesser.format);
    if let Ok(cells) = &cells {
        guesser.preamble.clone_from(&cells.preamble);
        guesser.arrangement(&cells.rows());
    }
    (guesser.format, cells)
}

/// Whether the text leaves no doubt that its entries count one way only.
pub(super) fn is_plainly_directed(cells: &Cells, format: &TextFormat) -> bool {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    if format.layout == Layout::Table {
        // One triangle with the other left empty is the usual way to write a symmetric table.
        let values = format.columns_of(Role::Weight);
        let is_full = |row: &Row| values.iter().all(|&column| !row.get(column).is_empty());
        return sections.body.iter().all(is_full);
    }
    let declares = |comment: &String| words::has_word(comment, "directed asym");
    cells.preamble.iter().any(declares)
        || sections.header.iter().any(|row| words::is_list_header(&words::headings(row.cells())))
}

impl Guesser<'_> {
    fn arrangement(&mut self, all: &[Row]) {
        let given = self.given;
        self.titles(all);
        self.size_line(&self.remaining(all));
        self.format.margin_rows = given.margin_rows.unwrap_or(0);
        let rows = Sections::of(all, &self.format).body;
        let mut filled = without_blanks(rows);
        if filled.is_empty() {
            return;
        }
        let header_rows = given.label_rows.or(given.header.map(usize::from));
        let units = self.unit_rows(&filled, header_rows.unwrap_or(1));
        filled.drain(units);

        // A size line that counts the entries heads a list.
        let counts_entries =
            Sections::of(all, &self.format).size.iter().any(|row| row.width() == 3);
        let shape = table::shape(rows, &filled).filter(|_| !counts_entries);
        self.format.layout = match given.layout {
            Some(layout) => layout,
            None => self.layout(&filled, shape.as_ref()),
        };
        if self.format.layout == Layout::Table {
            self.table(all, &filled, shape, header_rows);
        } else {
            self.list(all, &filled, header_rows);
        }
        self.decimal(&self.remaining(all));
        self.direction();
    }

    /// The rows of data, as far as the others have been marked off.
    fn remaining<'a>(&self, all: &'a [Row<'a>]) -> Vec<Row<'a>> {
        without_blanks(Sections::of(all, &self.format).body)
    }

    /// Takes the roles that the user gave, if any, and fills them up to the text's width.
    fn set_columns(&mut self, guessed: Vec<Role>, width: usize, rest: Role) {
        self.format.columns = self.given.columns.clone().unwrap_or(guessed);
        self.format.columns.resize(width, rest);
    }
}

/// Whether most of a column's filled cells are words.
fn is_text(rows: &[Row], column: usize) -> bool {
    let cells = rows.iter().take(SAMPLE).map(|row| row.get(column)).filter(|cell| !cell.is_empty());
    2 * cells.clone().filter(|cell| !is_numeric(cell)).count() > cells.count()
}

fn distinct<'a>(cells: impl IntoIterator<Item = &'a str>) -> BTreeSet<&'a str> {
    cells.into_iter().collect()
}
