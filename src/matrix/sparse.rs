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
    /// The row, counted from 0.
    pub row: u32,
    /// The column, counted from 0.
    pub col: u32,
    /// The value of the entry.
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
    /// Creates an `n` × `n` matrix. Entries at the same place add up, and zeros are dropped.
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

    /// Returns the entry at `row`, `col`, by binary search.
    pub(crate) fn get(&self, row: u32, col: u32) -> Complex64 {
        self.entries
            .binary_search_by_key(&(row, col), |entry| (entry.row, entry.col))
            .map_or(Complex64::ZERO, |position| self.entries[position].value)
    }

    pub(crate) fn row(&self, row: u32) -> &[Entry] {
        let rest = &self.entries[self.entries.partition_point(|entry| entry.row < row)..];
        &rest[..rest.partition_point(|entry| entry.row == row)]
    }

    /// Returns A·`vector`.
    pub(crate) fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let mut product = vec![Complex64::ZERO; self.n];
        self.multiply(vector, &mut product);
        product
    }

    /// Writes A·`vector` into `product`.
    pub(crate) fn multiply(&self, vector: &[Complex64], product: &mut [Complex64]) {
        product.fill(Complex64::ZERO);
        for entry in &self.entries {
            product[entry.row as usize] += entry.value * vector[entry.col as usize];
        }
    }

    /// Replaces the value of each entry, and drops zeros. The new values must be finite.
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

    /// Returns the sum of the moduli in each row.
    pub(crate) fn row_sums(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.n];
        for entry in &self.entries {
            sums[entry.row as usize] += entry.value.norm();
        }
        sums
    }

    /// Returns the ∞-norm, which bounds the modulus of every eigenvalue.
    pub(crate) fn largest_row_sum(&self) -> f64 {
        self.row_sums().into_iter().fold(0.0, f64::max)
    }

    /// Returns each edge of the undirected graph in both directions, sorted and without self-loops.
    pub(crate) fn neighbour_pairs(&self) -> Vec<(u32, u32)> {
        let edges = self.entries.iter().filter(|entry| entry.row != entry.col);
        let mut pairs: Vec<_> =
            edges.flat_map(|entry| [(entry.row, entry.col), (entry.col, entry.row)]).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    /// Returns the root mean square of the rows' 2-norms. That is about the spectral radius of a
    /// matrix with independent entries of mean 0.
    pub(crate) fn row_scale(&self) -> f64 {
        let largest = self
            .entries
            .iter()
            .map(|entry| entry.value.re.abs().max(entry.value.im.abs()))
            .fold(0.0, f64::max);
        let squares: f64 =
            self.entries.iter().map(|entry| (entry.value / largest).norm_sqr()).sum();
        largest * (squares / self.n as f64).sqrt()
    }

    /// Whether the graph has no cycle, so that every eigenvalue is 0.
    pub(crate) fn is_acyclic(&self) -> bool {
        // Kahn's algorithm (1962) removes nodes with no incoming edge. Only a cycle can stop it
        // before all nodes are gone.
        let mut incoming = vec![0u32; self.n];
        for entry in &self.entries {
            incoming[entry.col as usize] += 1;
        }
        let mut sources: Vec<_> =
            (0..self.n as u32).filter(|&node| incoming[node as usize] == 0).collect();
        while let Some(node) = sources.pop() {
            for entry in self.row(node) {
                incoming[entry.col as usize] -= 1;
                if incoming[entry.col as usize] == 0 {
                    sources.push(entry.col);
                }
            }
        }
        incoming.iter().all(|&count| count == 0)
    }

    /// Returns the nodes of each strongly connected component in ascending order, by Kosaraju's
    /// algorithm. An edge between components always leads to an earlier one.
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
    /// Creates a small matrix from its rows.
    pub(crate) fn table<T: Into<Complex64> + Copy, const N: usize>(rows: [[T; N]; N]) -> Self {
        let entry = |index: usize| Entry {
            row: (index / N) as u32,
            col: (index % N) as u32,
            value: rows[index / N][index % N].into(),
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
