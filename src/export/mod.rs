//! Files for other programs. Every number is written with the digits that give it back exactly.

mod market;
pub(crate) mod tables;

pub(crate) use market::matrix_market;

/// Text fit for one line of any format: control characters could end a comment, or break XML.
pub(crate) fn one_line(text: &str) -> String {
    text.replace(
        |character: char| character.is_control() || "\u{2028}\u{fffe}\u{ffff}".contains(character),
        " ",
    )
}
