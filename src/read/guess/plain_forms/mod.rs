//! Checks that a text has one of the plain forms, which open with no question. Any other reading
//! raises a doubt. Start at [`review`]. The forms are:
//!
//! 1. A format that describes itself.
//! 2. A square of numbers, bare or with names along one side.
//! 3. A table whose rows and columns have the same names.
//! 4. A list whose header names its ends, or whose ends share their names.
//!
//! The check looks at what was read and not at how it was guessed, so it covers every guess. An
//! option that the user has set is not questioned.

mod lists;
mod tables;

use crate::read::{
    Cells, Content, Layout, Offer, ReadOptions, Report, Row, TextFormat, count,
    plain::sections::{Sections, without_blanks},
};

/// The reason why a reading has no plain form, and the likeliest other reading.
type Objection = (String, Option<Offer>);

/// A text, and what was read from it.
struct Review<'a> {
    header: &'a [Row<'a>],
    body: &'a [Row<'a>],
    preamble: &'a [String],
    format: &'a TextFormat,
    content: &'a Content,
    given: &'a ReadOptions,
}

/// Raises a doubt, ahead of all others, if the text was not read in one of the plain forms.
pub fn review(cells: &Cells, format: &TextFormat, content: &Content, report: &mut Report) {
    let rows = cells.rows();
    let sections = Sections::of(&rows, format);
    let (header, body) = (&without_blanks(sections.header), &without_blanks(sections.body));
    let (preamble, given) = (&cells.preamble, &report.given);
    let review = Review { header, body, preamble, format, content, given };
    let objections = match format.layout {
        Layout::Table => [review.check_table(), None],
        _ => [review.check_list(!report.doubts.is_empty()), review.check_spellings()],
    };
    // A doubt on what the text is goes before those on its details.
    let earlier = report.doubts.len();
    for (question, offer) in objections.into_iter().flatten() {
        report.doubt(question, offer);
    }
    report.doubts.rotate_left(earlier);
}

fn not_square(rows: usize, columns: usize) -> String {
    let (rows, columns) = (count(rows, "row", "rows"), count(columns, "column", "columns"));
    format!("With {rows} and {columns}, the table is not square.")
}
