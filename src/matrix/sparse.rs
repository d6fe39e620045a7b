//! A square matrix as a list of its nonzero entries.

use num_complex::Complex64;
use petgraph::{
    algo::kosaraju_scc,
    graph::{DiGraph, NodeIndex},
};

use crate::error::Error;

/// One entry of a [`Matrix`]. In a graph it is the edge `row` → `col`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry {
    /// Counted from 0.
    pub row: u32,
    /// Counted from 0.
    pub col: u32,
    /// The entry itself.
    pub value: Complex64,
}

/// A square sparse matrix of finite complex numbers.
///
/// ```
/// use bethe_spectra::{Entry, Matrix};
///
/// let edge = Entry { row: 0, col: 1, value: 1.5.into() };
/// let matrix = Matrix::new(2, vec![edge, edge])?;
/// assert_eq!(matrix.entries()[0].value.re, 3.0);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Matrix {
    n: usize,
    entries: Vec<Entry>,
}

impl Matrix {
    /// An `n` × `n` matrix. Entries at the same place add up, and zeros are dropped.
    ///
    /// # Errors
    /// If an index is `n` or more, or a value (or a sum of repeated ones) is not finite.
    pub fn new(n: usize, mut entries: Vec<Entry>) -> Result<Self, Error> {
        for (position, entry) in entries.iter().enumerate() {
            for (name, index) in [("rows", entry.row), ("cols", entry.col)] {
                if index as usize >= n {
                    let allowed = format!("less than n = {n}");
                    return Err(Error::out_of_range(
                        format!("matrix.{name}[{position}]"),
                        index.into(),
                        allowed,
                    ));
                }
            }
            check_finite(entry.value, |part| format!("matrix.{part}[{position}]"))?;
        }
        entries.sort_by_key(|entry| (entry.row, entry.col));
        entries.dedup_by(|later, kept| {
            let repeated = (later.row, later.col) == (kept.row, kept.col);
            if repeated {
                kept.value += later.value;
            }
            repeated
        });
        entries.retain(|entry| entry.value != Complex64::ZERO);
        for Entry { row, col, value } in &entries {
            check_finite(*value, |_| format!("the sum of the entries at row {row}, column {col}"))?;
        }
        Ok(Self { n, entries })
    }

    /// The number of rows, and of columns.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The nonzero entries, by row and then by column.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The entry at `row`, `col`, found by bisection.
    pub(crate) fn get(&self, row: u32, col: u32) -> Complex64 {
        self.entries
            .binary_search_by_key(&(row, col), |entry| (entry.row, entry.col))
            .map_or(Complex64::ZERO, |position| self.entries[position].value)
    }

    /// The entries of one row.
    pub(crate) fn row(&self, row: u32) -> &[Entry] {
        let rest = &self.entries[self.entries.partition_point(|entry| entry.row < row)..];
        &rest[..rest.partition_point(|entry| entry.row == row)]
    }

    /// A·`vector`.
    pub(crate) fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let mut product = vec![Complex64::ZERO; self.n];
        self.multiply(vector, &mut product);
        product
    }

    /// The same, into a vector that is there already.
    pub(crate) fn multiply(&self, vector: &[Complex64], product: &mut [Complex64]) {
        product.fill(Complex64::ZERO);
        for entry in &self.entries {
            product[entry.row as usize] += entry.value * vector[entry.col as usize];
        }
    }

    /// The matrix with a new value in the place of each entry. The values must be finite.
    pub(crate) fn mapped(&self, value: impl Fn(&Entry) -> Complex64) -> Self {
        let entries = self.entries.iter().map(|entry| Entry { value: value(entry), ..*entry });
        Self {
            n: self.n,
            entries: entries.filter(|entry| entry.value != Complex64::ZERO).collect(),
        }
    }

    pub(crate) fn transposed(&self) -> Self {
        let swapped = |entry: &Entry| Entry { row: entry.col, col: entry.row, ..*entry };
        let mut entries: Vec<_> = self.entries.iter().map(swapped).collect();
        entries.sort_by_key(|entry| (entry.row, entry.col));
        Self { n: self.n, entries }
    }

    /// The sum of the moduli in each row.
    pub(crate) fn row_sums(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.n];
        self.entries.iter().for_each(|entry| sums[entry.row as usize] += entry.value.norm());
        sums
    }

    /// A norm, and so a bound on every eigenvalue.
    pub(crate) fn largest_row_sum(&self) -> f64 {
        self.row_sums().into_iter().fold(0.0, f64::max)
    }

    /// Each edge of the undirected graph in both directions, sorted, without loops.
    pub(crate) fn neighbour_pairs(&self) -> Vec<(u32, u32)> {
        let edges = self.entries.iter().filter(|entry| entry.row != entry.col);
        let mut pairs: Vec<_> =
            edges.flat_map(|entry| [(entry.row, entry.col), (entry.col, entry.row)]).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    /// The root mean square length of a row, which is the radius of a spectrum without structure.
    pub(crate) fn row_scale(&self) -> f64 {
        let largest = self
            .entries
            .iter()
            .map(|entry| entry.value.re.abs().max(entry.value.im.abs()))
            .fold(0.0, f64::max);
        largest
            * (self.entries.iter().map(|entry| (entry.value / largest).norm_sqr()).sum::<f64>()
                / self.n as f64)
                .sqrt()
    }

    /// Whether its graph has no cycle, so that every eigenvalue is 0.
    pub(crate) fn is_acyclic(&self) -> bool {
        // Kahn (1962): take away nodes that nothing points to, until none is left or only cycles are.
        let mut incoming = vec![0u32; self.n];
        self.entries.iter().for_each(|entry| incoming[entry.col as usize] += 1);
        let mut free: Vec<_> =
            (0..self.n as u32).filter(|&node| incoming[node as usize] == 0).collect();
        while let Some(node) = free.pop() {
            for entry in self.row(node) {
                incoming[entry.col as usize] -= 1;
                free.extend((incoming[entry.col as usize] == 0).then_some(entry.col));
            }
        }
        incoming.iter().all(|&count| count == 0)
    }

    /// The nodes of each strongly connected component, in rising order. Edges lead only to earlier
    /// components.
    pub(crate) fn components(&self) -> Vec<Vec<usize>> {
        let mut graph = DiGraph::<(), ()>::with_capacity(self.n, self.entries.len());
        for _ in 0..self.n {
            graph.add_node(());
        }
        graph.extend_with_edges(self.entries.iter().map(|entry| (entry.row, entry.col)));
        let sorted = |nodes: Vec<NodeIndex>| {
            let mut nodes: Vec<_> = nodes.into_iter().map(NodeIndex::index).collect();
            nodes.sort_unstable();
            nodes
        };
        kosaraju_scc(&graph).into_iter().map(sorted).collect()
    }

    pub(crate) fn is_hermitian(&self) -> bool {
        self.entries.iter().all(|entry| self.get(entry.col, entry.row) == entry.value.conj())
    }

    pub(crate) fn is_real(&self) -> bool {
        self.entries.iter().all(|entry| entry.value.im == 0.0)
    }
}

#[cfg(all(test, feature = "browser"))]
impl Matrix {
    /// A small matrix, written out row by row.
    pub(crate) fn table<T: Into<Complex64> + Copy, const N: usize>(rows: [[T; N]; N]) -> Self {
        let entry = |place: usize| Entry {
            row: (place / N) as u32,
            col: (place % N) as u32,
            value: rows[place / N][place % N].into(),
        };
        Self::new(N, (0..N * N).map(entry).collect()).unwrap()
    }
}

fn check_finite(value: Complex64, name: impl Fn(&str) -> String) -> Result<(), Error> {
    match [("re", value.re), ("im", value.im)].into_iter().find(|(_, part)| !part.is_finite()) {
        Some((part, bad)) => Err(Error::out_of_range(name(part), bad, "a finite number")),
        None => Ok(()),
    }
}
