//! What every reader makes of a file, and the last step from there to a matrix.

use num_complex::Complex64;

use super::{Account, Direction, Fault, Offer, count, missing, quoted};
use crate::{
    limits::{self, MAX_NODES},
    matrix::{Entry, Matrix},
};

/// A matrix, and a name for each of its rows.
pub(crate) type Labelled = (Matrix, Vec<String>);

#[derive(Default)]
pub(super) struct Content {
    /// Completes "Read as …".
    pub(super) format: String,
    pub(super) labels: Vec<String>,
    pub(super) directed: Vec<Entry>,
    /// Edges that count both ways.
    pub(super) undirected: Vec<Entry>,
    /// Missing entries are NaN. Of a text, this names the first cell off the diagonal that is one.
    pub(super) first_missing: Option<Fault>,
}

impl Content {
    /// With no entries yet, and rows numbered from `first`.
    pub(super) fn square(
        format: impl Into<String>,
        (rows, columns): (u64, u64),
        first: usize,
    ) -> Result<Self, Fault> {
        if rows != columns {
            let fault =
                fault!("the matrix is {rows} × {columns}, and only a square one has eigenvalues");
            return Err(fault.something_else());
        } else if rows == 0 || rows > MAX_NODES as u64 {
            let fault = fault!(
                "the matrix has {rows} rows, and must have from 1 to the limit of {MAX_NODES}"
            );
            return Err(Fault { is_something_else: rows == 0, ..fault });
        }
        let labels = (first..first + rows as usize).map(|node| node.to_string()).collect();
        Ok(Self { format: format.into(), labels, ..Self::default() })
    }

    /// Adds a directed entry, unless it is 0.
    pub(super) fn set(&mut self, row: usize, col: usize, value: Complex64) -> Result<(), Fault> {
        if value == Complex64::ZERO { Ok(()) } else { self.join(row, col, value, false) }
    }

    pub(super) fn join(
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

    pub(super) fn finish(mut self, account: &mut Account) -> Result<Labelled, Fault> {
        missing::settle(&mut self, account)?;
        let Self { format, labels, mut directed, mut undirected, .. } = self;
        let n = labels.len();
        limits::check_nodes("the number of nodes", n)?;
        match account.given.direction {
            Some(Direction::Directed) => directed.append(&mut undirected),
            Some(_) => undirected.append(&mut directed),
            None => {}
        }
        let listed = directed.len() + undirected.len();
        let [directed, undirected] = [directed, undirected].map(|entries| {
            let zeros = entries.iter().filter(|entry| entry.value == Complex64::ZERO).count();
            Matrix::new(n, entries).map(|matrix| (matrix, zeros))
        });
        let ((directed, zeros), (undirected, more_zeros)) = (directed?, undirected?);
        let repeated =
            listed - zeros - more_zeros - directed.entries().len() - undirected.entries().len();
        if repeated > 0 {
            let repeated = count(repeated, "repeated entry", "repeated entries");
            account.note(format!("Added {repeated} to earlier ones at the same place."));
        }

        let mut entries = both_ways(&undirected, &labels, account);
        entries.extend(directed.entries());
        if account.given.transpose == Some(true) {
            entries.iter_mut().for_each(|entry| (entry.row, entry.col) = (entry.col, entry.row));
        }
        let matrix = Matrix::new(n, entries)?;
        limits::check_entries("the number of entries", matrix.entries().len())?;
        let size = count(matrix.entries().len(), "nonzero entry", "nonzero entries");
        account.notes.insert(0, format!("Read as {format}: {n} × {n}, with {size}."));
        Ok((matrix, labels))
    }
}

/// A symmetric matrix from undirected edges. If every edge is listed from both ends, each pair is one
/// edge and gets its mean. Otherwise an edge that is listed from both ends is two, which add up.
fn both_ways(edges: &Matrix, labels: &[String], account: &mut Account) -> Vec<Entry> {
    let opposite = |entry: &Entry| edges.get(entry.col, entry.row);
    let hops = || edges.entries().iter().filter(|entry| entry.row != entry.col);
    let is_mirrored = hops().all(|entry| opposite(entry) != Complex64::ZERO);
    let is_odd =
        |entry: &&Entry| opposite(entry) != if is_mirrored { entry.value } else { Complex64::ZERO };
    if let Some(odd) = hops().find(is_odd) {
        let [from, to] = [odd.row, odd.col].map(|node| quoted(&labels[node as usize]));
        let merged = if is_mirrored { "differ, so their mean was taken" } else { "were added" };
        let remark = format!(
            "The undirected edge between {from} and {to} is listed both ways. Such weights {merged}."
        );
        if account.given.direction.is_some() {
            account.note(remark);
        } else {
            account
                .doubt(remark, Offer::text("read the edges as directed", "direction", "directed"));
        }
    } else if !is_mirrored {
        account.note("Undirected edges count both ways.");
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
