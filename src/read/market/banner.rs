//! The head of a Matrix Market file: its banner and its size.

use crate::limits;
use crate::read::{Content, Fault, number::as_index, quoted};

/// Beyond those that a line should have.
const MAX_COUNTED_FIELDS: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

pub(super) struct Banner {
    pub(super) coordinate: bool,
    /// Numbers to a value: 0 for a pattern, 2 for complex.
    pub(super) parts: usize,
    pub(super) symmetry: Symmetry,
    pub(super) description: String,
}

impl Banner {
    pub(super) fn parse(line: &str) -> Result<Self, Fault> {
        let line = line.chars().take(200).collect::<String>().to_lowercase();
        let words: Vec<&str> = line
            .split(|character: char| !character.is_alphabetic() && character != '-')
            .filter(|word| !word.is_empty())
            .collect();
        let word = |index: usize, allowed: &[&str]| {
            let found = words.get(index).copied().unwrap_or_default();
            let place = allowed.iter().position(|&word| word == found);
            let (found, allowed) = (quoted(found), allowed.join(", "));
            place.ok_or_else(|| fault!("the banner has {found} where it needs one of: {allowed}"))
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
            refuse!("an array cannot be a pattern: it has no places to list");
        }
        Ok(Self { coordinate, parts, symmetry, description: words[2..5].join(", ") })
    }

    /// The matrix with no entries yet, and how many are to come if the line says so.
    pub(super) fn size(&self, line: &str) -> Result<(Content, Option<u64>), Fault> {
        let whole = |field: &str| {
            as_index(field).ok_or_else(|| {
                fault!("the size {} is not a whole number within the limit", quoted(field))
            })
        };
        let fields = fields(line, if self.coordinate { 3 } else { 2 })
            .or_else(|fault| fields(line, 2).map_err(|_| fault))?;
        let numbers = fields.into_iter().map(whole).collect::<Result<Vec<_>, _>>()?;
        let format = format!("Matrix Market ({})", self.description);
        let content = Content::square(format, (numbers[0], numbers[1]), 1)?;
        let n = content.labels.len();
        let promised = match numbers.get(2) {
            Some(&entries) if entries > limits::MAX_USER_ENTRIES as u64 => {
                refuse!("{entries} entries are over the limit of {}", limits::MAX_USER_ENTRIES);
            }
            None if !self.coordinate => {
                Some((0..n).map(|col| (n - self.first_row(col)) as u64).sum())
            }
            entries => entries.copied(),
        };
        Ok((content, promised))
    }

    /// Where an array's column starts: of a matrix with a symmetry only the lower part is stored.
    pub(super) fn first_row(&self, col: usize) -> usize {
        match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Skew => col + 1,
            Symmetry::Symmetric | Symmetry::Hermitian => col,
        }
    }
}

/// The numbers of a line, if there are as many as expected.
pub(super) fn fields(line: &str, expected: usize) -> Result<Vec<&str>, Fault> {
    let line = line.split(['%', '#']).next().unwrap_or_default();
    let split = |also: &str| -> Vec<&str> {
        let fields =
            line.split(|character: char| character.is_whitespace() || also.contains(character));
        fields.filter(|field| !field.is_empty()).take(expected + MAX_COUNTED_FIELDS).collect()
    };
    let plain = split(";\"");
    let found = plain.len();
    let by_commas = || {
        Some(split(";\","))
            .filter(|fields| fields.len() == expected && (found == 1 || line.contains(", ")))
    };
    let exact = Some(plain).filter(|fields| fields.len() == expected && !line.contains(", "));
    exact.or_else(by_commas).ok_or_else(|| {
        let more = if found == expected + MAX_COUNTED_FIELDS { " or more" } else { "" };
        fault!("{} has {found}{more} numbers, where the banner calls for {expected}", quoted(line))
    })
}
