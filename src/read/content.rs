//! The nodes and entries that every reader collects, and the last step from them to a matrix.

use num_complex::Complex64;

use super::{Direction, Fault, Offer, Report, count, quoted};
use crate::{
    limits::{self, MAX_NODES},
    matrix::{Entry, Matrix},
};

/// A matrix, and a name for each of its rows.
pub(crate) type Labelled = (Matrix, Vec<String>);

#[derive(Default)]
pub(super) struct Content {
    /// The format's description, which completes "Read as …".
    pub(super) format: String,
    pub(super) labels: Vec<String>,
    pub(super) directed: Vec<Entry>,
    /// Edges that count both ways.
    pub(super) undirected: Vec<Entry>,
    /// The fault to report for the first missing cell off the diagonal of a text. Missing entries
    /// are stored as NaN until `missing::resolve` removes them.
    pub(super) first_missing: Option<Fault>,
}

impl Content {
    /// Returns a matrix with no entries whose rows are numbered from `first`, if the shape is
    /// square and within the limit.
    pub(super) fn square(
        format: impl Into<String>,
        (rows, columns): (u64, u64),
        first: usize,
    ) -> Result<Self, Fault> {
        if rows != columns {
            let fault =
                fault!("the matrix is {rows} × {columns}, and only a square one has eigenvalues");
            return Err(fault.not_a_matrix());
        } else if rows == 0 || rows > MAX_NODES as u64 {
            let fault = fault!(
                "the matrix has {rows} rows, and must have from 1 to the limit of {MAX_NODES}"
            );
            return Err(Fault { is_not_a_matrix: rows == 0, ..fault });
        }
        let labels = (first..first + rows as usize).map(|node| node.to_string()).collect();
        Ok(Self { format: format.into(), labels, ..Self::default() })
    }

    /// Adds a directed entry, unless it is 0.
    pub(super) fn add_entry(
        &mut self,
        row: usize,
        col: usize,
        value: Complex64,
    ) -> Result<(), Fault> {
        if value == Complex64::ZERO { Ok(()) } else { self.add_edge(row, col, value, false) }
    }

    /// Adds an edge, even if its weight is 0.
    pub(super) fn add_edge(
        &mut self,
        row: usize,
        col: usize,
        value: Complex64,
        both_ways: bool,
    ) -> Result<(), Fault> {
        let place = || format!("row {}, column {}", row.saturating_add(1), col.saturating_add(1));
        if row.max(col) >= self.labels.len() {
            refuse!("an entry at {} lies outside the matrix", place());
        } else if value.is_infinite() {
            refuse!("the entry at {} is infinite, and must be a finite number", place());
        }
        let list = if both_ways { &mut self.undirected } else { &mut self.directed };
        list.push(Entry { row: row as u32, col: col as u32, value });
        let entries = self.directed.len() + self.undirected.len();
        Ok(limits::check_entries("the number of entries", entries)?)
    }

    /// Builds the matrix: sums repeated entries, and applies the options `direction` and
    /// `transpose`.
    pub(super) fn finish(self, report: &mut Report) -> Result<Labelled, Fault> {
        let Self { format, labels, mut directed, mut undirected, .. } = self;
        let n = labels.len();
        limits::check_nodes("the number of nodes", n)?;
        match report.given.direction {
            Some(Direction::Directed) => directed.append(&mut undirected),
            Some(_) => undirected.append(&mut directed),
            None => {}
        }
        let listed = directed.iter().chain(&undirected);
        let nonzero = listed.filter(|entry| entry.value != Complex64::ZERO).count();
        let directed = Matrix::new(n, directed)?;
        let undirected = Matrix::new(n, undirected)?;
        let repeated = nonzero - directed.entries().len() - undirected.entries().len();
        if repeated > 0 {
            let repeated = count(repeated, "repeated entry", "repeated entries");
            report.note(format!("Added {repeated} to earlier ones at the same place."));
        }

        let mut entries = symmetrise(&undirected, &labels, report);
        entries.extend(directed.entries());
        if report.given.transpose == Some(true) {
            for entry in &mut entries {
                std::mem::swap(&mut entry.row, &mut entry.col);
            }
        }
        let matrix = Matrix::new(n, entries)?;
        limits::check_entries("the number of entries", matrix.entries().len())?;
        let size = count(matrix.entries().len(), "nonzero entry", "nonzero entries");
        report.notes.insert(0, format!("Read as {format}: {n} × {n}, with {size}."));
        Ok((matrix, labels))
    }
}

/// Returns the entries of a symmetric matrix from undirected edges. If every edge is listed from
/// both ends, each pair is one edge and gets its mean. Otherwise such a pair is two edges, which
/// add up.
fn symmetrise(edges: &Matrix, labels: &[String], report: &mut Report) -> Vec<Entry> {
    let opposite = |entry: &Entry| edges.get(entry.col, entry.row);
    let off_diagonal = || edges.entries().iter().filter(|entry| entry.row != entry.col);
    let is_mirrored = off_diagonal().all(|entry| opposite(entry) != Complex64::ZERO);
    let is_conflict =
        |entry: &&Entry| opposite(entry) != if is_mirrored { entry.value } else { Complex64::ZERO };
    if let Some(conflict) = off_diagonal().find(is_conflict) {
        let [from, to] = [conflict.row, conflict.col].map(|node| quoted(&labels[node as usize]));
        let merged = if is_mirrored { "differ, so their mean was taken" } else { "were added" };
        let remark = format!(
            "The undirected edge between {from} and {to} is listed both ways. Such weights {merged}."
        );
        if report.given.direction.is_some() {
            report.note(remark);
        } else {
            report
                .doubt(remark, Offer::text("read the edges as directed", "direction", "directed"));
        }
    } else if !is_mirrored {
        report.note("Undirected edges count both ways.");
    }
    let mut entries = Vec::new();
    for &entry in edges.entries() {
        let other = opposite(&entry);
        if entry.row == entry.col || is_mirrored && other == entry.value {
            entries.push(entry);
        } else {
            let value = if is_mirrored { entry.value / 2.0 } else { entry.value };
            let Entry { row, col, .. } = entry;
            entries.extend([Entry { row, col, value }, Entry { row: col, col: row, value }]);
        }
    }
    entries
}
