//! Guesses the options for a plain text, keeping those that the user has given.
//!
//! Start at [`text_format`], and then `Guesser::guess_structure`, which calls the other modules in
//! turn. Each adds methods to `Guesser`, and raises a doubt only where it chooses between two
//! readings. After the text has been read, `plain_forms` raises a doubt unless the result has one
//! of a few unambiguous forms.

mod column;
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
    Cells, Fault, Layout, ReadOptions, Report, Role, Row, TextFormat,
    names::are_names,
    plain::{
        cells::{used_columns, width_of},
        sections::{Sections, without_blanks},
        table::labels,
    },
    words,
};

use crate::limits::MAX_ROW_CELLS;

/// The number of rows or cells that most heuristics look at.
const SAMPLE_SIZE: usize = 300;

/// The state of the guessing, which fills in `format` one option at a time.
struct Guesser<'a> {
    given: &'a ReadOptions,
    /// The comments above the data, in lower case.
    preamble: Vec<String>,
    /// Whether the text comes from a workbook. It then has tabs between its cells, and its numbers
    /// have decimal points in every locale.
    is_sheet: bool,
    /// The options guessed so far. The others still have their defaults.
    format: TextFormat,
    report: &'a mut Report,
}

/// Returns the guessed options, and the text split into cells by them.
pub(super) fn text_format(
    text: &str,
    is_sheet: bool,
    report: &mut Report,
) -> (TextFormat, Result<Cells, Fault>) {
    let given = &report.given.clone();
    let format = TextFormat { weight: given.weight.clone(), ..TextFormat::default() };
    let mut guesser = Guesser { given, preamble: Vec::new(), is_sheet, format, report };
    guesser.guess_splitting(text);
    let cells = Cells::split(text, &guesser.format);
    if let Ok(cells) = &cells {
        guesser.preamble.clone_from(&cells.preamble);
        guesser.guess_structure(&cells.rows());
    }
    (guesser.format, cells)
}

/// Whether the text leaves no doubt that its entries count one way only.
pub(super) fn is_clearly_directed(cells: &Cells, format: &TextFormat) -> bool {
    if format.layout == Layout::Table {
        let rows = cells.rows();
        // One triangle with the other left empty is the usual way to write a symmetric table.
        let values = format.columns_of(Role::Weight);
        let is_full = |row: &Row| values.iter().all(|&column| !row.get(column).is_empty());
        return Sections::of(&rows, format).body.iter().all(is_full);
    }
    let says_directed = |comment: &String| words::has_word(comment, "directed asym");
    cells.preamble.iter().any(says_directed)
        || format.label_rows > 0
            && words::is_list_header(&words::normalise_headings(&format.headings))
}

impl Guesser<'_> {
    /// Guesses every option that depends on the cells. Each step relies on those before it.
    fn guess_structure(&mut self, all: &[Row]) {
        let given = self.given;
        self.guess_titles(all);
        self.guess_size_line(&self.data_rows(all));
        self.format.margin_rows = given.margin_rows.unwrap_or(0);
        let rows = Sections::of(all, &self.format).body;
        let mut filled = without_blanks(rows);
        if filled.is_empty() {
            return;
        }
        let header_rows = given.label_rows.or(given.header.map(usize::from));
        let units = self.guess_unit_rows(&filled, header_rows.unwrap_or(1));
        if !units.is_empty() {
            filled.to_mut().drain(units);
        }

        // Only a list has a size line with a third number, the count of entries.
        let counts_entries =
            Sections::of(all, &self.format).size.iter().any(|row| row.width() == 3);
        let could_be_a_table = !counts_entries && filled.len() <= MAX_ROW_CELLS;
        let shape = could_be_a_table.then(|| table::shape(rows, &filled)).flatten();
        self.format.layout = match given.layout {
            Some(layout) => layout,
            None => self.guess_layout(&filled, shape.as_ref()),
        };
        if self.format.layout == Layout::Table {
            self.guess_table_options(all, &filled, shape, header_rows);
        } else {
            self.guess_list_options(all, &filled, header_rows);
        }
        self.guess_decimal_mark(&self.data_rows(all));
        self.guess_direction();
    }

    /// Returns the non-blank rows that the options guessed so far leave as data.
    fn data_rows<'a>(&self, all: &'a [Row<'a>]) -> Cow<'a, [Row<'a>]> {
        without_blanks(Sections::of(all, &self.format).body)
    }

    /// Returns the row labels and the column labels under the options so far, if there are both.
    fn both_labels(&self, all: &[Row]) -> Option<(Vec<String>, Vec<String>)> {
        let header = without_blanks(Sections::of(all, &self.format).header);
        let [rows, columns] = labels(&header, &self.data_rows(all), &self.format);
        rows.zip(columns)
    }

    /// Sets the roles that the user gave, or else the guessed ones, padded with `rest` to `width`.
    fn set_columns(&mut self, guessed: Vec<Role>, width: usize, rest: Role) {
        self.format.columns = self.given.columns.clone().unwrap_or(guessed);
        self.format.columns.resize(width, rest);
    }
}

/// Whether a column holds names rather than numbers, judging by its first rows.
fn is_text(rows: &[Row], column: usize) -> bool {
    are_names(rows.iter().take(SAMPLE_SIZE).map(|row| row.get(column)))
}

fn distinct<'a>(cells: impl IntoIterator<Item = &'a str>) -> HashSet<&'a str> {
    cells.into_iter().collect()
}
