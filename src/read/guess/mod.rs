//! Proposing the options for a plain text. What the user has given is kept.
//!
//! Start at `Guesser::arrangement`. A guess is trusted only if it comes to one of the few forms in
//! `plain_forms`. The other modules raise a doubt only where they choose between two readings.

mod decimal;
mod ends;
mod header;
mod layout;
mod lines;
mod list;
mod margins;
pub(super) mod plain_forms;
mod roles;
mod table;
mod top;

use std::borrow::Cow;

use foldhash::HashSet;

use super::{
    Account, Cells, Fault, Layout, ReadOptions, Role, Row, TextFormat,
    number::are_names,
    plain::{
        cells::{used_columns, width_of},
        sections::{Sections, without_blanks},
    },
    words,
};

use crate::limits::MAX_ROW_CELLS;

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
    if format.layout == Layout::Table {
        let rows = cells.rows();
        // One triangle with the other left empty is the usual way to write a symmetric table.
        let values = format.columns_of(Role::Weight);
        let is_full = |row: &Row| values.iter().all(|&column| !row.get(column).is_empty());
        return Sections::of(&rows, format).body.iter().all(is_full);
    }
    let declares = |comment: &String| words::has_word(comment, "directed asym");
    cells.preamble.iter().any(declares)
        || format.label_rows > 0 && words::is_list_header(&words::headings(&format.headings))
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
        if !units.is_empty() {
            filled.to_mut().drain(units);
        }

        // A size line that counts the entries heads a list.
        let counts_entries =
            Sections::of(all, &self.format).size.iter().any(|row| row.width() == 3);
        let could_be_a_table = !counts_entries && filled.len() <= MAX_ROW_CELLS;
        let shape = could_be_a_table.then(|| table::shape(rows, &filled)).flatten();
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
    fn remaining<'a>(&self, all: &'a [Row<'a>]) -> Cow<'a, [Row<'a>]> {
        without_blanks(Sections::of(all, &self.format).body)
    }

    /// Takes the roles that the user gave, if any, and fills them up to the text's width.
    fn set_columns(&mut self, guessed: Vec<Role>, width: usize, rest: Role) {
        self.format.columns = self.given.columns.clone().unwrap_or(guessed);
        self.format.columns.resize(width, rest);
    }
}

/// Whether a column holds names.
fn is_text(rows: &[Row], column: usize) -> bool {
    are_names(rows.iter().take(SAMPLE).map(|row| row.get(column)))
}

fn distinct<'a>(cells: impl IntoIterator<Item = &'a str>) -> HashSet<&'a str> {
    cells.into_iter().collect()
}
