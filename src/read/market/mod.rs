//! Reads the Matrix Market exchange format, in all its variants.
//!
//! Start at [`read`]. `banner` parses the banner and the size line, and `Reader` the entries.

mod banner;

use std::collections::BTreeSet;

use num_complex::Complex64;

use self::banner::{Banner, Symmetry, fields};
use super::{
    Content, Fault, Leftover, Offer, Report,
    number::{Notation, as_index},
    quoted,
};
use crate::limits;

/// The number of non-empty lines at the top that are searched for the banner.
const BANNER_SEARCH_LINES: usize = 10;

/// Returns the non-empty lines with their numbers, without the quotes and separators that a trip
/// through a spreadsheet leaves around them.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let is_padding = |character: char| character.is_whitespace() || "\",;".contains(character);
    (1..)
        .zip(text.lines().map(move |line| line.trim_matches(is_padding)))
        .filter(|(_, line)| !line.is_empty())
}

/// Returns how many non-empty lines stand above the banner, if there is one.
fn find_banner(text: &str) -> Option<usize> {
    lines(text).take(BANNER_SEARCH_LINES).position(|(_, line)| {
        let name = line.trim_start_matches(['%', ' ']).get(..12);
        line.starts_with('%') && name.is_some_and(|name| name.eq_ignore_ascii_case("matrixmarket"))
    })
}

pub(super) fn has_banner(text: &str) -> bool {
    find_banner(text).is_some()
}

pub(super) fn read(text: &str, report: &mut Report) -> Result<Content, Fault> {
    let titles = find_banner(text).unwrap_or(0);
    let mut lines = lines(text);
    for (line, title) in
        lines.by_ref().take(titles).filter(|(_, title)| !title.starts_with(['%', '#']))
    {
        let cells = &title.split_whitespace().collect::<Vec<_>>();
        report.pass_over(
            format!("line {line} as a title"),
            Leftover::Title { cells, matches_data_width: false },
            None,
        );
    }
    let (line, banner) = lines.next().unwrap_or_default();
    let banner = Banner::parse(banner).map_err(|fault| fault.on_line(line))?;
    let is_data = |(_, line): &(usize, &str)| !line.starts_with(['%', '#']);
    let last_comment = lines.clone().take_while(|line| !is_data(line)).last();
    let mut lines = lines.filter(is_data);
    // Some writers put the size into a comment. It is believed if it counts the lines that follow.
    let in_comment = last_comment
        .map(|(line, text)| (line, text.trim_start_matches(['%', '#'])))
        .filter(|(_, text)| {
            banner
                .size(text)
                .is_ok_and(|(_, promised)| promised == Some(lines.clone().count() as u64))
        });
    let (line, size) = in_comment.or_else(|| lines.next()).ok_or_else(|| {
        fault!("the banner is not followed by the size of the matrix").on_line(line)
    })?;
    let (content, promised) = banner.size(size).map_err(|fault| fault.on_line(line))?;

    let next_position = (banner.first_row(0), 0);
    let mut reader =
        Reader { banner, content, promised, found: 0, next_position, listed: BTreeSet::new() };
    let by_rows = reader.is_written_by_rows(lines.clone().next().unwrap_or_default().1);
    if by_rows && report.given.transpose.is_none() {
        let question =
            "Each line was read as a row, though Matrix Market lists an array by columns.";
        report.doubt(question, Offer::new("take each as a column", "transpose", true));
    }
    let mut last_line = line;
    for (line, text) in lines {
        last_line = line;
        let outcome = if by_rows { reader.read_row(text) } else { reader.read_entry(text) };
        outcome.map_err(|fault| fault.on_line(line))?;
    }
    match reader.promised {
        Some(promised) if reader.found < promised => {
            let found = reader.found;
            let fault = fault!(
                "the file ends after {found} of the {promised} entries that its header promises"
            );
            Err(fault.on_line(last_line))
        }
        _ => Ok(reader.content),
    }
}

struct Reader {
    banner: Banner,
    content: Content,
    /// The number of entries that the size line calls for, if it gives one.
    promised: Option<u64>,
    found: u64,
    /// The row and column of an array's next entry.
    next_position: (usize, usize),
    /// The off-diagonal positions so far, if the matrix should list only one triangle.
    listed: BTreeSet<(usize, usize)>,
}

impl Reader {
    /// Whether an array has a whole row to a line, where the format calls for one entry.
    fn is_written_by_rows(&self, first_line: &str) -> bool {
        let n = self.content.labels.len();
        let Banner { is_coordinate, parts, symmetry, .. } = &self.banner;
        !is_coordinate
            && *symmetry == Symmetry::General
            && n > 1
            && first_line.split_whitespace().take(n * parts + 1).count() == n * parts
    }

    fn read_row(&mut self, line: &str) -> Result<(), Fault> {
        let (n, parts) = (self.content.labels.len(), self.banner.parts);
        let row = (self.found / n as u64) as usize;
        let fields = fields(line, n * parts)?;
        fields.chunks(parts).enumerate().try_for_each(|(col, value)| self.store(row, col, value))
    }

    fn read_entry(&mut self, line: &str) -> Result<(), Fault> {
        let n = self.content.labels.len();
        if !self.banner.is_coordinate {
            let (row, col) = self.next_position;
            self.next_position = if row + 1 < n {
                (row + 1, col)
            } else {
                (self.banner.first_row(col + 1), col + 1)
            };
            return self.store(row, col, &fields(line, self.banner.parts)?);
        }
        let fields = fields(line, 2 + self.banner.parts)?;
        let index = |field: &str| match as_index(field) {
            Some(index) if (1..=n as u64).contains(&index) => Ok(index as usize - 1),
            _ => Err(fault!("the index {} is not a whole number from 1 to {n}", quoted(field))),
        };
        let (row, col) = (index(fields[0])?, index(fields[1])?);
        if self.banner.symmetry != Symmetry::General && row != col {
            if self.listed.contains(&(col, row)) {
                refuse!(
                    "this entry’s mirror image is listed too, and would count twice. List one triangle, or make the banner say “general”"
                );
            }
            self.listed.insert((row, col));
        }
        limits::check_entries("the number of entries", self.found as usize + 1)?;
        self.store(row, col, &fields[2..])
    }

    fn store(&mut self, row: usize, col: usize, parts: &[&str]) -> Result<(), Fault> {
        self.found += 1;
        if let Some(promised) = self.promised.filter(|&promised| self.found > promised) {
            refuse!("there are more entries than the {promised} that the header promises");
        }
        // The format has no thousands separators, so a comma can only be a decimal mark.
        let part = |field: &str| Notation::DECIMAL_POINT.read(&field.replace(',', "."));
        let value = match parts {
            [] => Complex64::ONE,
            [re] => part(re)?,
            [re, im, ..] => part(re)? + part(im)? * Complex64::I,
        };
        let mirrored = match self.banner.symmetry {
            Symmetry::General => return self.content.add_entry(row, col, value),
            Symmetry::Symmetric => value,
            Symmetry::Skew => -value,
            Symmetry::Hermitian => value.conj(),
        };
        if row != col {
            self.content.add_entry(col, row, mirrored)?;
        } else if mirrored != value {
            refuse!("this diagonal entry contradicts the banner ({})", self.banner.description);
        }
        self.content.add_entry(row, col, value)
    }
}
