//! Edges, triplets and adjacency lists. From → to is row → column, and repeated edges add up.

use num_complex::Complex64;

use super::{
    cells::Row,
    nodes::{self, Mention},
    sections::{Sections, without_blanks},
};
use crate::read::{
    Account, Content, Direction, Fault, Role, TextFormat,
    number::{as_index, signed},
    quoted,
    words::means_both_ways,
};

/// Which column holds what.
struct Columns {
    ends: [usize; 2],
    weight: Option<usize>,
    imaginary: Option<usize>,
    sign: Option<usize>,
    direction: Option<usize>,
}

impl Columns {
    fn of(format: &TextFormat) -> Result<Self, Fault> {
        let only = |role: Role, name: &str| match format.columns_of(role)[..] {
            [] => Ok(None),
            [column] => Ok(Some(column)),
            _ => Err(fault!("only one column of a list can be “{name}”")),
        };
        let (Some(from), Some(to)) = (only(Role::From, "from")?, only(Role::To, "to")?) else {
            refuse!("a list of edges needs a “from” and a “to” column");
        };
        Ok(Self {
            ends: [from, to],
            weight: only(Role::Weight, "weight")?,
            imaginary: only(Role::Imaginary, "imaginary")?,
            sign: only(Role::Sign, "sign")?,
            direction: only(Role::Direction, "direction")?,
        })
    }

    fn note(&self, format: &TextFormat, account: &mut Account) {
        let describe = |column| format.describe(column);
        let [from, to] = self.ends.map(describe);
        let weights = match (self.weight.map(describe), self.imaginary.map(describe)) {
            (Some(re), Some(im)) => {
                format!("weights come from {re}, and their imaginary parts from {im}")
            }
            (Some(column), None) | (None, Some(column)) => format!("weights come from {column}"),
            (None, None) => "every weight is 1".into(),
        };
        account.note(format!("Edges run from {from} to {to}; {weights}."));
    }

    /// Adds one row's edge.
    fn join(
        &self,
        content: &mut Content,
        row: &Row,
        [from, to]: [usize; 2],
        format: &TextFormat,
    ) -> Result<(), Fault> {
        let mut part = |column: usize| match row.get(column) {
            "" => Err(fault!("this edge has no weight, though others have").on_line(row.line)),
            _ => content.value(row, column, from == to, format),
        };
        let value = match (
            self.weight.map(&mut part).transpose()?,
            self.imaginary.map(part).transpose()?,
        ) {
            (re, None) => re.unwrap_or(Complex64::ONE),
            (re, Some(im)) => re.unwrap_or_default() + im * Complex64::I,
        };
        let value = self.sign.map_or(value, |column| signed(value, row.get(column)));
        let both_ways =
            self.direction.is_some_and(|at| means_both_ways(format.heading(at), row.get(at)));
        content.join(from, to, value, both_ways).map_err(|fault| fault.on_line(row.line))
    }
}

pub(super) fn edges(
    sections: &Sections,
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let (rows, columns) = (without_blanks(sections.body), Columns::of(format)?);
    if let Some(row) =
        rows.iter().find(|row| columns.ends.iter().any(|&end| row.get(end).is_empty()))
    {
        let fault = fault!("{} is not an edge: it needs a node at each end", row.quoted());
        return Err(fault.on_line(row.line));
    }
    columns.note(format, account);
    let mentions = rows.iter().flat_map(|row| {
        [0, 1].map(|side| Mention {
            line: row.line,
            name: row.get(columns.ends[side]),
            second_side: side == 1 && format.direction == Direction::Bipartite,
        })
    });
    let (labels, nodes) = nodes::number(mentions, format.merge_names)?;
    let mut content = Content { labels, ..Content::default() };
    for (row, &ends) in rows.iter().zip(nodes.as_chunks().0) {
        columns.join(&mut content, row, ends, format)?;
    }
    if format.direction == Direction::Directed && content.undirected.is_empty() {
        account.note("Edges were taken as directed, from row to column.");
    }
    Ok(content)
}

/// `size` holds the numbers of the size line, if there is one.
pub(super) fn triplets(
    sections: &Sections,
    size: &[u64],
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let (rows, columns, first) =
        (without_blanks(sections.body), Columns::of(format)?, format.first_index);
    columns.note(format, account);
    let index = |row: &Row, side: usize| {
        let cell = row.get(columns.ends[side]);
        let fault = || fault!("the index {} is not a whole number from {first} up", quoted(cell));
        as_index(cell)
            .and_then(|index| index.checked_sub(first as u64))
            .ok_or_else(|| fault().on_line(row.line))
    };
    let places = rows.iter().map(|row| Ok([index(row, 0)?, index(row, 1)?]));
    let places: Vec<_> = places.collect::<Result<_, Fault>>()?;
    let reached = places.iter().flatten().max().map_or(0, |last| last.saturating_add(1));
    let shape = match *size {
        [_, _, entries] if entries != rows.len() as u64 => {
            refuse!("the size line promises {entries} entries, and {} follow", rows.len());
        }
        [rows, columns, _] => (rows, columns),
        [n, ..] => (n, n),
        _ => (reached, reached),
    };
    let mut content = Content::square("", shape, first)?;
    for (row, place) in rows.iter().zip(places) {
        let ends = place.map(|index| usize::try_from(index).unwrap_or(usize::MAX));
        columns.join(&mut content, row, ends, format)?;
    }
    Ok(content)
}

pub(super) fn adjacency<'a>(
    sections: &Sections<'a>,
    format: &TextFormat,
) -> Result<Content, Fault> {
    let rows = without_blanks(sections.body);
    let names = |row: &Row<'a>| {
        let is_kept = |&(at, name): &(usize, &str)| {
            !name.is_empty() && format.columns.get(at) != Some(&Role::Ignored)
        };
        let line = row.line;
        row.cells().enumerate().filter(is_kept).map(move |(_, name)| Mention {
            line,
            name,
            second_side: false,
        })
    };
    let mentions = rows.iter().flat_map(names);
    let (labels, nodes) = nodes::number(mentions, format.merge_names)?;
    let (mut content, mut nodes) = (Content { labels, ..Content::default() }, nodes.into_iter());
    for row in rows.iter() {
        let mut own = nodes.by_ref().take(names(row).count());
        let from = own.next().unwrap_or_default();
        own.try_for_each(|to| content.set(from, to, Complex64::ONE))?;
    }
    Ok(content)
}
