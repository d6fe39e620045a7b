//! The few forms of text that open with no question. Any other reading raises a doubt.
//!
//! 1. A format that describes itself.
//! 2. A square of numbers, bare or with names along one side.
//! 3. A table whose rows and columns have the same names.
//! 4. A list whose header names its ends, or whose ends share their names.
//!
//! A form is judged on what was read, so no guess can forget to own up. What the user has set is
//! not questioned.

mod lists;
mod tables;

use crate::read::{
    Account, Cells, Content, Layout, Offer, ReadOptions, Row, TextFormat, count,
    plain::sections::{Sections, without_blanks},
};

/// Why a reading has no plain form, and the likeliest other reading.
type Objection = (String, Option<Offer>);

/// A text, and what was read from it.
struct Reading<'a> {
    header: &'a [Row<'a>],
    body: &'a [Row<'a>],
    preamble: &'a [String],
    format: &'a TextFormat,
    content: &'a Content,
    given: &'a ReadOptions,
}

pub fn review(cells: &Cells, format: &TextFormat, content: &Content, account: &mut Account) {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    let (header, body) = (&without_blanks(sections.header), &without_blanks(sections.body));
    let (preamble, given) = (&cells.preamble, &account.given);
    let reading = Reading { header, body, preamble, format, content, given };
    let objections = match format.layout {
        Layout::Table => [reading.against_table(), None],
        _ => [reading.against_list(!account.doubts.is_empty()), reading.against_names()],
    };
    // What the text is comes before any question on its details.
    let earlier = account.doubts.len();
    for (question, offer) in objections.into_iter().flatten() {
        account.doubt(question, offer);
    }
    account.doubts.rotate_left(earlier);
}

fn not_square(rows: usize, columns: usize) -> String {
    let (rows, columns) = (count(rows, "row", "rows"), count(columns, "column", "columns"));
    format!("With {rows} and {columns}, the table is not square.")
}
