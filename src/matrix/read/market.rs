//! Matrix Market, in all its variants.

use std::collections::BTreeSet;

use num_complex::Complex64;

use super::{
    Content, Fault, Reading,
    number::{Notation, as_index},
    numbered, quoted,
};
use crate::{limits, matrix::Entry};

/// The banner may follow this many lines of title.
const MAX_TITLE_LINES: usize = 10;

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

struct Banner {
    coordinate: bool,
    /// Numbers to a value: 0 for a pattern, 2 for complex.
    parts: usize,
    symmetry: Symmetry,
    description: String,
}

/// None if the text has no Matrix Market banner.
pub(super) fn read(text: &str, reading: &mut Reading) -> Result<Option<Content>, Fault> {
    // A trip through a spreadsheet leaves quotes and trailing separators.
    let tidy = |line: &'_ str| {
        line.trim_matches(|character: char| character.is_whitespace() || "\",;".contains(character))
            .to_owned()
    };
    let mut lines = (1..).zip(text.lines().map(tidy)).filter(|(_, line)| !line.is_empty());
    let is_banner = |line: &str| {
        line.starts_with('%')
            && line.trim_start_matches(['%', ' ']).to_lowercase().starts_with("matrixmarket")
    };
    let Some((titles, (line, banner))) =
        lines.by_ref().take(MAX_TITLE_LINES).enumerate().find(|(_, (_, line))| is_banner(line))
    else {
        return Ok(None);
    };
    if titles > 0 {
        reading.note(format!("Ignored what stands above the banner on line {line}."));
    }
    let banner = Banner::parse(&banner).map_err(|cause| Fault::at(line, cause))?;
    let mut lines = lines.filter(|(_, line)| !line.starts_with(['%', '#']));
    let (line, size) = lines
        .next()
        .ok_or_else(|| Fault::at(line, "the banner is not followed by the size of the matrix"))?;
    let (n, promised) = banner.size(&size).map_err(|fault| Fault::at(line, fault.cause))?;

    let mut array_places =
        (0..n).flat_map(|col| (banner.first_row(col)..n).map(move |row| (row, col)));
    let (mut entries, mut found, mut last_line) = (Vec::new(), 0, line);
    let mut listed = BTreeSet::new();
    for (line, text) in lines {
        (found, last_line) = (found + 1, line);
        if found > promised {
            return Err(Fault::at(
                line,
                format!("there are more entries than the {promised} that the header promises"),
            ));
        }
        let indices = if banner.coordinate { 2 } else { 0 };
        let fields =
            fields(&text, indices + banner.parts).map_err(|cause| Fault::at(line, cause))?;
        let index = |field: &str| match as_index(field) {
            Some(index) if (1..=n.into()).contains(&index) => Ok(index as u32 - 1),
            _ => Err(Fault::at(
                line,
                format!("the index {} is not a whole number from 1 to {n}", quoted(field)),
            )),
        };
        let (row, col) = if banner.coordinate {
            (index(fields[0])?, index(fields[1])?)
        } else {
            array_places.next().unwrap_or_default()
        };
        if banner.coordinate && banner.symmetry != Symmetry::General && row != col {
            if listed.contains(&(col, row)) {
                return Err(Fault::at(
                    line,
                    "this entry’s mirror image is listed too, and would count twice. List one triangle, or make the banner say “general”",
                ));
            }
            listed.insert((row, col));
        }
        // The format has no thousands separators, so a comma can only be a decimal mark.
        let part = |field: &str| Notation::PLAIN.read(&field.replace(',', "."), line);
        let value = match fields[indices..] {
            [] => Complex64::ONE,
            [re] => part(re)?,
            [re, im, ..] => part(re)? + part(im)? * Complex64::I,
        };
        banner
            .store(Entry { row, col, value }, &mut entries)
            .map_err(|fault| Fault::at(line, fault.cause))?;
    }
    if found < promised {
        return Err(Fault::at(
            last_line,
            format!(
                "the file ends after {found} of the {promised} entries that its header promises"
            ),
        ));
    }
    Ok(Some(Content {
        format: format!("Matrix Market ({})", banner.description),
        labels: numbered(n as usize),
        entries,
    }))
}

fn fields(line: &str, expected: usize) -> Result<Vec<&str>, String> {
    let line = line.split(['%', '#']).next().unwrap_or_default();
    let split = |also: &str| -> Vec<&str> {
        line.split(|character: char| character.is_whitespace() || also.contains(character))
            .filter(|field| !field.is_empty())
            .collect()
    };
    let plain = split(";\"");
    let found = plain.len();
    let by_commas = || {
        Some(split(";\","))
            .filter(|fields| fields.len() == expected && (found == 1 || line.contains(", ")))
    };
    let exact = Some(plain).filter(|fields| fields.len() == expected && !line.contains(", "));
    exact.or_else(by_commas).ok_or_else(|| {
        format!("{} has {found} numbers, where the banner calls for {expected}", quoted(line))
    })
}

impl Banner {
    fn parse(line: &str) -> Result<Self, String> {
        let line = line.to_lowercase();
        let words: Vec<&str> = line
            .split(|character: char| !character.is_alphabetic() && character != '-')
            .filter(|word| !word.is_empty())
            .collect();
        let word = |index: usize, allowed: &[&str]| {
            let found = words.get(index).copied().unwrap_or_default();
            allowed.iter().position(|&word| word == found).ok_or_else(|| {
                format!(
                    "the banner has {} where it needs one of: {}",
                    quoted(found),
                    allowed.join(", ")
                )
            })
        };
        word(1, &["matrix"])?;
        let coordinate = word(2, &["coordinate", "array"])? == 0;
        let parts = [1, 1, 1, 1, 2, 0]
            [word(3, &["real", "double", "integer", "unsigned-integer", "complex", "pattern"])?];
        let symmetries =
            [Symmetry::General, Symmetry::Symmetric, Symmetry::Skew, Symmetry::Hermitian];
        let symmetry =
            symmetries[word(4, &["general", "symmetric", "skew-symmetric", "hermitian"])?];
        if !coordinate && parts == 0 {
            return Err("an array cannot be a pattern: it has no places to list".into());
        }
        Ok(Self { coordinate, parts, symmetry, description: words[2..5].join(", ") })
    }

    /// n, and the number of entries to come. Nothing is allocated on the strength of either.
    fn size(&self, line: &str) -> Result<(u32, u64), Fault> {
        let whole = |field: &str| {
            as_index(field).ok_or_else(|| {
                Fault::whole(format!(
                    "the size {} is not a whole number within the limit",
                    quoted(field)
                ))
            })
        };
        let numbers = fields(line, if self.coordinate { 3 } else { 2 })
            .map_err(Fault::whole)?
            .into_iter()
            .map(whole)
            .collect::<Result<Vec<_>, _>>()?;
        let (n, columns) = (numbers[0], numbers[1]);
        if n != columns {
            return Err(Fault::whole(format!(
                "the matrix is {n} × {columns}, and only a square one has eigenvalues"
            )));
        }
        if n == 0 || n > limits::MAX_NODES as u64 {
            return Err(Fault::whole(format!(
                "the matrix has {n} rows, and must have from 1 to the limit of {}",
                limits::MAX_NODES
            )));
        }
        match numbers.get(2) {
            Some(&entries) if entries > limits::MAX_USER_ENTRIES as u64 => Err(Fault::whole(
                format!("{entries} entries are over the limit of {}", limits::MAX_USER_ENTRIES),
            )),
            Some(&entries) => Ok((n as u32, entries)),
            None => {
                Ok((n as u32, (0..n as u32).map(|col| n - u64::from(self.first_row(col))).sum()))
            }
        }
    }

    /// Where an array's column starts: of a matrix with a symmetry only the lower part is stored.
    fn first_row(&self, col: u32) -> u32 {
        match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Skew => col + 1,
            Symmetry::Symmetric | Symmetry::Hermitian => col,
        }
    }

    fn store(&self, entry: Entry, entries: &mut Vec<Entry>) -> Result<(), Fault> {
        let Entry { row, col, value } = entry;
        let mirrored = match self.symmetry {
            Symmetry::General => None,
            Symmetry::Symmetric => Some(value),
            Symmetry::Skew => Some(-value),
            Symmetry::Hermitian => Some(value.conj()),
        };
        if row == col && mirrored.is_some_and(|mirrored| mirrored != value) {
            return Err(Fault::whole(format!(
                "this diagonal entry contradicts the banner ({})",
                self.description
            )));
        }
        if value != Complex64::ZERO {
            entries.push(entry);
            entries.extend(mirrored.filter(|_| row != col).map(|value| Entry {
                row: col,
                col: row,
                value,
            }));
        }
        Ok(limits::check_entries("the number of entries", entries.len())?)
    }
}
