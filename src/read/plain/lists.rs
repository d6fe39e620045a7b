//! Edges, triplets and adjacency lists. From → to is row → column, and repeated edges add up.

use num_complex::Complex64;

use super::{
    cells::Row,
    describe_column,
    nodes::{self, Mention},
    sections::{Sections, without_blanks},
};
use crate::read::{
    account::{Account, Fault, quoted},
    content::Content,
    number::{Notation, as_index, sign},
    options::{Direction, Role, TextFormat},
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
            _ => Err(Fault::whole(format!("only one column of a list can be “{name}”"))),
        };
        let ends = only(Role::From, "from")?.zip(only(Role::To, "to")?);
        Ok(Self {
            ends: ends
                .ok_or_else(|| Fault::whole("a list of edges needs a “from” and a “to” column"))?
                .into(),
            weight: only(Role::Weight, "weight")?,
            imaginary: only(Role::Imaginary, "imaginary")?,
            sign: only(Role::Sign, "sign")?,
            direction: only(Role::Direction, "direction")?,
        })
    }

    fn note(&self, sections: &Sections, format: &TextFormat, account: &mut Account) {
        let header = without_blanks(sections.header).pop();
        let describe = |column: usize| {
            // R's header lacks a cell for the rows' numbers.
            let shift = header.map_or(0, |header| {
                usize::from(
                    header.len() + 1 == format.columns.len() && format.columns[0] == Role::Ignored,
                )
            });
            let heading = header
                .zip(column.checked_sub(shift))
                .map_or("", |(header, column)| header.get(column));
            describe_column(heading, column)
        };
        let [from, to] = self.ends.map(describe);
        let weights = match (self.weight.map(describe), self.imaginary.map(describe)) {
            (Some(re), Some(im)) => {
                format!("weights come from {re}, and their imaginary parts from {im}")
            }
            (Some(column), None) | (None, Some(column)) => format!("weights come from {column}"),
            (None, None) => "every weight is 1".into(),
        };
        account.note(format!("Edges run from {from} to {to}; {weights}."));
        let ignored: Vec<_> =
            format.columns_of(Role::Ignored).into_iter().take(9).map(describe).collect();
        if !ignored.is_empty() {
            let more = if ignored.len() > 8 { " and more" } else { "" };
            account.note(format!("Ignored {}{more}.", ignored[..ignored.len().min(8)].join(", ")));
        }
    }

    /// Adds one row's edge.
    fn join(
        &self,
        content: &mut Content,
        row: &Row,
        [from, to]: [usize; 2],
        notation: Notation,
    ) -> Result<(), Fault> {
        let part = |column: Option<usize>| match column.map(|column| row.get(column)) {
            None => Ok(None),
            Some("") => Err(Fault::whole("this edge has no weight, though others have")),
            Some(cell) => notation.read(cell).map(Some),
        };
        let value = match (part(self.weight)?, part(self.imaginary)?) {
            (re, None) => re.unwrap_or(Complex64::ONE),
            (re, Some(im)) => re.unwrap_or_default() + im * Complex64::I,
        };
        let word = self.sign.map_or("+", |column| row.get(column));
        let sign =
            sign(word).ok_or_else(|| Fault::whole(format!("{} is no sign", quoted(word))))?;
        let both_ways = self.direction.is_some_and(|column| {
            ["undirected", "mutual"].iter().any(|word| row.get(column).eq_ignore_ascii_case(word))
        });
        content.join(from, to, sign * value, both_ways)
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
        return Err(Fault::at(
            row.line,
            format!("{} is not an edge: it needs a node at each end", row.quoted()),
        ));
    }
    columns.note(sections, format, account);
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
        columns
            .join(&mut content, row, ends, Notation::of(format))
            .map_err(|fault| fault.on_line(row.line))?;
    }
    if format.direction == Direction::Directed && content.undirected.is_empty() {
        account.note("Edges were taken as directed, from row to column.");
    }
    Ok(content)
}

/// `size` holds the numbers of the size line, if there is one.
pub(super) fn triplets(
    sections: &Sections,
    size: Option<&[u64]>,
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let (rows, columns, first) =
        (without_blanks(sections.body), Columns::of(format)?, format.first_index);
    columns.note(sections, format, account);
    let index = |row: &Row, side: usize| {
        let cell = row.get(columns.ends[side]);
        as_index(cell).and_then(|index| index.checked_sub(first as u64)).ok_or_else(|| {
            Fault::at(
                row.line,
                format!("the index {} is not a whole number from {first} up", quoted(cell)),
            )
        })
    };
    let places: Vec<_> = rows
        .iter()
        .map(|row| Ok([index(row, 0)?, index(row, 1)?]))
        .collect::<Result<_, Fault>>()?;
    let reached = places.iter().flatten().max().map_or(0, |last| last.saturating_add(1));
    let shape = match size {
        Some(&[_, _, entries]) if entries != rows.len() as u64 => {
            return Err(Fault::whole(format!(
                "the size line promises {entries} entries, and {} follow",
                rows.len()
            )));
        }
        Some(&[rows, columns, _]) => (rows, columns),
        Some(&[n, ..]) => (n, n),
        _ => (reached, reached),
    };
    let mut content = Content::square("", shape, first)?;
    for (row, place) in rows.iter().zip(places) {
        let ends = place.map(|index| usize::try_from(index).unwrap_or(usize::MAX));
        columns
            .join(&mut content, row, ends, Notation::of(format))
            .map_err(|fault| fault.on_line(row.line))?;
    }
    Ok(content)
}

pub(super) fn adjacency(sections: &Sections, format: &TextFormat) -> Result<Content, Fault> {
    let rows = without_blanks(sections.body);
    let names = |row: &Row<'_>| {
        let kept = |column: &usize| {
            format.columns.get(*column) != Some(&Role::Ignored) && !row.get(*column).is_empty()
        };
        (0..row.len()).filter(kept).collect::<Vec<_>>()
    };
    let mentions = rows.iter().flat_map(|row| {
        names(row).into_iter().map(|column| Mention {
            line: row.line,
            name: row.get(column),
            second_side: false,
        })
    });
    let (labels, nodes) = nodes::number(mentions, format.merge_names)?;
    let (mut content, mut nodes) = (Content { labels, ..Content::default() }, nodes.into_iter());
    for row in &rows {
        let mut own = nodes.by_ref().take(names(row).len());
        let from = own.next().unwrap_or_default();
        own.try_for_each(|to| content.set(from, to, Complex64::ONE))?;
    }
    Ok(content)
}
