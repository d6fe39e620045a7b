//! Reads edges, triplets and adjacency lists. From → to is row → column, and repeated edges add up.

use num_complex::Complex64;

use super::{
    cells::Row,
    nodes::{self, Mention},
    sections::{Sections, without_blanks},
};
use crate::read::{
    Content, Direction, Fault, Report, Role, TextFormat,
    number::{as_index, signed},
    quoted,
    words::means_both_ways,
};

/// The column that has each role.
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

    fn note(&self, format: &TextFormat, report: &mut Report) {
        let describe = |column| format.describe(column);
        let [from, to] = self.ends.map(describe);
        let weights = match (self.weight.map(describe), self.imaginary.map(describe)) {
            (Some(re), Some(im)) => {
                format!("weights come from {re}, and their imaginary parts from {im}")
            }
            (Some(column), None) | (None, Some(column)) => format!("weights come from {column}"),
            (None, None) => "every weight is 1".into(),
        };
        report.note(format!("Edges run from {from} to {to}; {weights}."));
    }

    fn add_edge(
        &self,
        content: &mut Content,
        row: &Row,
        [from, to]: [usize; 2],
        format: &TextFormat,
    ) -> Result<(), Fault> {
        let mut read_cell = |column: usize| match row.get(column) {
            "" => Err(fault!("this edge has no weight, though others have").on_line(row.line)),
            _ => content.read_cell(row, column, from == to, format),
        };
        let re = self.weight.map(&mut read_cell).transpose()?;
        let im = self.imaginary.map(read_cell).transpose()?;
        let value = match (re, im) {
            (re, None) => re.unwrap_or(Complex64::ONE),
            (re, Some(im)) => re.unwrap_or_default() + im * Complex64::I,
        };
        let value = self.sign.map_or(value, |column| signed(value, row.get(column)));
        let both_ways = self
            .direction
            .is_some_and(|column| means_both_ways(format.heading(column), row.get(column)));
        content.add_edge(from, to, value, both_ways).map_err(|fault| fault.on_line(row.line))
    }
}

pub(super) fn edges(
    sections: &Sections,
    format: &TextFormat,
    report: &mut Report,
) -> Result<Content, Fault> {
    let rows = without_blanks(sections.body);
    let columns = Columns::of(format)?;
    if let Some(row) =
        rows.iter().find(|row| columns.ends.iter().any(|&end| row.get(end).is_empty()))
    {
        let fault = fault!("{} is not an edge: it needs a node at each end", row.quoted());
        return Err(fault.on_line(row.line));
    }
    columns.note(format, report);
    let mentions = rows.iter().flat_map(|row| {
        [0, 1].map(|side| Mention {
            line: row.line,
            name: row.get(columns.ends[side]),
            second_side: side == 1 && format.direction == Direction::Bipartite,
        })
    });
    let (labels, nodes) = nodes::assign_indices(mentions, format.merge_names)?;
    let mut content = Content { labels, ..Content::default() };
    for (row, &ends) in rows.iter().zip(nodes.as_chunks().0) {
        columns.add_edge(&mut content, row, ends, format)?;
    }
    if format.direction == Direction::Directed && content.undirected.is_empty() {
        report.note("Edges were taken as directed, from row to column.");
    }
    Ok(content)
}

/// `size` holds the numbers of the size line, if there is one.
pub(super) fn triplets(
    sections: &Sections,
    size: &[u64],
    format: &TextFormat,
    report: &mut Report,
) -> Result<Content, Fault> {
    let rows = without_blanks(sections.body);
    let columns = Columns::of(format)?;
    let first = format.first_index;
    columns.note(format, report);
    let index = |row: &Row, side: usize| {
        let cell = row.get(columns.ends[side]);
        let fault = || fault!("the index {} is not a whole number from {first} up", quoted(cell));
        as_index(cell)
            .and_then(|index| index.checked_sub(first as u64))
            .ok_or_else(|| fault().on_line(row.line))
    };
    let positions = rows.iter().map(|row| Ok([index(row, 0)?, index(row, 1)?]));
    let positions: Vec<_> = positions.collect::<Result<_, Fault>>()?;
    let least_size = positions.iter().flatten().max().map_or(0, |last| last.saturating_add(1));
    let shape = match *size {
        [_, _, entries] if entries != rows.len() as u64 => {
            refuse!("the size line promises {entries} entries, and {} follow", rows.len());
        }
        [rows, columns, _] => (rows, columns),
        [n, ..] => (n, n),
        _ => (least_size, least_size),
    };
    let mut content = Content::square("", shape, first)?;
    for (row, position) in rows.iter().zip(positions) {
        let ends = position.map(|index| usize::try_from(index).unwrap_or(usize::MAX));
        columns.add_edge(&mut content, row, ends, format)?;
    }
    Ok(content)
}

pub(super) fn adjacency<'a>(
    sections: &Sections<'a>,
    format: &TextFormat,
) -> Result<Content, Fault> {
    let rows = without_blanks(sections.body);
    let names = |row: &Row<'a>| {
        let is_kept = |&(column, name): &(usize, &str)| {
            !name.is_empty() && format.columns.get(column) != Some(&Role::Ignored)
        };
        let line = row.line;
        row.cells().enumerate().filter(is_kept).map(move |(_, name)| Mention {
            line,
            name,
            second_side: false,
        })
    };
    let mentions = rows.iter().flat_map(names);
    let (labels, nodes) = nodes::assign_indices(mentions, format.merge_names)?;
    let mut content = Content { labels, ..Content::default() };
    let mut nodes = nodes.into_iter();
    for row in rows.iter() {
        let mut row_nodes = nodes.by_ref().take(names(row).count());
        let from = row_nodes.next().unwrap_or_default();
        for to in row_nodes {
            content.add_entry(from, to, Complex64::ONE)?;
        }
    }
    Ok(content)
}
