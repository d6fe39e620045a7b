//! The lattice's matrix as a linear operator, which multiplies a vector in 2k operations a row.

use num_complex::Complex64;

use crate::{matrix::Graph, solve::simd::lanes::Scalar};

/// The matrix `along`·D + `against`·Dᵀ, in units of √H, the mean of the ellipse's semi-axes. The
/// ellipse is then exp(iψ) + τ·exp(−iψ), with τ the ellipticity.
pub(crate) struct Operator {
    pub(crate) n: usize,
    pub(super) k: usize,
    /// The 2k neighbours of each node in turn: the k that it points to, then the k that point to
    /// it.
    neighbours: Vec<u32>,
    along: Complex64,
    against: Complex64,
}

impl Operator {
    pub(crate) fn new(graph: &Graph, [along, against]: [Complex64; 2]) -> Self {
        let (n, k) = (graph.n(), graph.k());
        let (mut neighbours, mut filled) = (vec![0; 2 * k * n], vec![0; 2 * n]);
        for (from, to) in graph.edges() {
            for (list, other) in [(2 * from as usize, to), (2 * to as usize + 1, from)] {
                neighbours[list * k + filled[list]] = other;
                filled[list] += 1;
            }
        }
        Self { n, k, neighbours, along, against }
    }

    pub(crate) fn is_real(&self) -> bool {
        self.along.im == 0.0 && self.against.im == 0.0
    }

    pub(crate) fn ellipticity(&self) -> Complex64 {
        self.along * self.against * (2 * self.k - 1) as f64
    }

    /// Returns the eigenvalue whose left and right eigenvectors are uniform.
    pub(crate) fn outlier(&self) -> Complex64 {
        (self.along + self.against) * self.k as f64
    }

    /// Sets `image` to A·`vector`. A real `T` takes the real parts of the weights.
    pub(crate) fn apply<T: Scalar>(&self, vector: &[T], image: &mut [T]) {
        self.multiply([self.along, self.against].map(T::from_complex), vector, image);
    }

    /// Sets `image` to A†·`vector`.
    pub(crate) fn apply_adjoint<T: Scalar>(&self, vector: &[T], image: &mut [T]) {
        self.multiply([self.against.conj(), self.along.conj()].map(T::from_complex), vector, image);
    }

    /// The commonest k get loops of a constant length, which the compiler unrolls.
    fn multiply<T: Scalar>(&self, weights: [T; 2], vector: &[T], image: &mut [T]) {
        match self.k {
            2 => self.multiply_rows(2, weights, vector, image),
            3 => self.multiply_rows(3, weights, vector, image),
            k => self.multiply_rows(k, weights, vector, image),
        }
    }

    #[inline(always)]
    fn multiply_rows<T: Scalar>(
        &self,
        k: usize,
        [out, back]: [T; 2],
        vector: &[T],
        image: &mut [T],
    ) {
        let sum = |nodes: &[u32]| {
            nodes[1..]
                .iter()
                .fold(vector[nodes[0] as usize], |sum, &node| sum + vector[node as usize])
        };
        for (row, image) in self.neighbours.chunks_exact(2 * k).zip(image) {
            *image = out * sum(&row[..k]);
            if !back.is_zero() {
                *image = *image + back * sum(&row[k..]);
            }
        }
    }

    /// Returns tr A to tr A⁴, exact but for rounding, from the closed walks at each node.
    pub(crate) fn traces(&self) -> [Complex64; 4] {
        let k = self.k;
        // This lists each neighbour j of node i, with the entries Aᵢⱼ and Aⱼᵢ.
        let steps = |node: usize| {
            let weights = [[self.along, self.against], [self.against, self.along]];
            let row = self.neighbours[2 * k * node..][..2 * k].iter().enumerate();
            row.map(move |(slot, &next)| (next as usize, weights[slot / k]))
        };
        let mut traces = [Complex64::ZERO; 4];
        // This holds the entries of A² in one node's row and in its column.
        let mut square = vec![[Complex64::ZERO; 2]; self.n];
        for node in 0..self.n {
            for (middle, first) in steps(node) {
                for (end, second) in steps(middle) {
                    square[end][0] += first[0] * second[0];
                    square[end][1] += first[1] * second[1];
                }
            }
            traces[1] += square[node][0];
            traces[2] +=
                steps(node).map(|(end, weight)| square[end][0] * weight[1]).sum::<Complex64>();
            for (end, _) in steps(node).flat_map(|(middle, _)| steps(middle)) {
                let [row, column] = std::mem::take(&mut square[end]);
                traces[3] += row * column;
            }
        }
        traces
    }
}
