//! Parses the banner and the size line of a Matrix Market file, and splits its lines into fields.

use crate::limits;
use crate::read::{Content, Fault, number::as_index, quoted};

/// The most surplus fields of a line that are counted for the error message.
const MAX_SURPLUS_FIELDS: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

pub(super) struct Banner {
    /// Whether entries are listed with their indices, rather than as a dense array.
    pub(super) is_coordinate: bool,
    /// The count of numbers in a value: 0 for a pattern, 1 for a real and 2 for a complex one.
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
            let position = allowed.iter().position(|&word| word == found);
            let (found, allowed) = (quoted(found), allowed.join(", "));
            position
                .ok_or_else(|| fault!("the banner has {found} where it needs one of: {allowed}"))
        };
        word(1, &["matrix"])?;
        let is_coordinate = word(2, &["coordinate", "array"])? == 0;
        let types = ["real", "double", "integer", "unsigned-integer", "complex", "pattern"];
        let parts = match types[word(3, &types)?] {
            "pattern" => 0,
            "complex" => 2,
            _ => 1,
        };
        let symmetries =
            [Symmetry::General, Symmetry::Symmetric, Symmetry::Skew, Symmetry::Hermitian];
        let symmetry =
            symmetries[word(4, &["general", "symmetric", "skew-symmetric", "hermitian"])?];
        if !is_coordinate && parts == 0 {
            refuse!("an array cannot be a pattern: it has no places to list");
        }
        Ok(Self { is_coordinate, parts, symmetry, description: words[2..5].join(", ") })
    }

    /// Parses the size line. Returns the matrix with no entries, and how many are to come if that
    /// is known.
    pub(super) fn size(&self, line: &str) -> Result<(Content, Option<u64>), Fault> {
        let whole = |field: &str| {
            as_index(field).ok_or_else(|| {
                fault!("the size {} is not a whole number within the limit", quoted(field))
            })
        };
        let fields = fields(line, if self.is_coordinate { 3 } else { 2 })
            .or_else(|fault| fields(line, 2).map_err(|_| fault))?;
        let numbers = fields.into_iter().map(whole).collect::<Result<Vec<_>, _>>()?;
        let format = format!("Matrix Market ({})", self.description);
        let content = Content::square(format, (numbers[0], numbers[1]), 1)?;
        let n = content.labels.len();
        let promised = match numbers.get(2) {
            Some(&entries) if entries > limits::MAX_USER_ENTRIES as u64 => {
                refuse!("{entries} entries are over the limit of {}", limits::MAX_USER_ENTRIES);
            }
            None if !self.is_coordinate => {
                Some((0..n).map(|col| (n - self.first_row(col)) as u64).sum())
            }
            entries => entries.copied(),
        };
        Ok((content, promised))
    }

    /// Returns the row at which an array's column starts. A matrix with a symmetry stores only its
    /// lower triangle.
    pub(super) fn first_row(&self, col: usize) -> usize {
        match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Skew => col + 1,
            Symmetry::Symmetric | Symmetry::Hermitian => col,
        }
    }
}

/// Splits a line into the `expected` number of fields. Commas separate them only if spaces alone do
/// not.
pub(super) fn fields(line: &str, expected: usize) -> Result<Vec<&str>, Fault> {
    let line = line.split(['%', '#']).next().unwrap_or_default();
    let split = |also: &str| -> Vec<&str> {
        let fields =
            line.split(|character: char| character.is_whitespace() || also.contains(character));
        fields.filter(|field| !field.is_empty()).take(expected + MAX_SURPLUS_FIELDS).collect()
    };
    let by_spaces = split(";\"");
    let found = by_spaces.len();
    let by_commas = || {
        Some(split(";\","))
            .filter(|fields| fields.len() == expected && (found == 1 || line.contains(", ")))
    };
    let exact = Some(by_spaces).filter(|fields| fields.len() == expected && !line.contains(", "));
    exact.or_else(by_commas).ok_or_else(|| {
        let more = if found == expected + MAX_SURPLUS_FIELDS { " or more" } else { "" };
        fault!("{} has {found}{more} numbers, where the banner calls for {expected}", quoted(line))
    })
}
