//! Files for other programs: CSV in `tables`, and Matrix Market in `market`. Every number is
//! written with enough digits to be read back exactly.

mod market;
pub(crate) mod tables;

pub(crate) use market::matrix_market;

/// Replaces with spaces the characters that could end a comment line or break XML.
pub(crate) fn one_line(text: &str) -> String {
    text.replace(
        |character: char| character.is_control() || "\u{2028}\u{fffe}\u{ffff}".contains(character),
        " ",
    )
}
