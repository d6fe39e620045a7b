//! The Markov chain that draws a graph uniformly.
//!
//! Each round proposes a switch (a→b, c→d become a→d, c→b) and the reversal of a directed 3-cycle
//! or 4-cycle; without reversals the densest graphs could not move. Every proposal is as likely
//! as its undoing, so the uniform distribution is stationary. The switch and the 3-cycle are the
//! moves of Rao, Jana and Bandyopadhyay, Sankhyā A 58, 225 (1996).
//!
//! Links store only a seed. The moves, their order and their number are therefore frozen.

use super::Random;

/// The number of rounds for each edge of a sparse graph. They leave a share e⁻²⁰ of the starting
/// edges untouched.
const ROUNDS_PER_EDGE: u64 = 10;
/// Tiny graphs reject most moves, and need this many extra rounds.
const EXTRA_ROUNDS: u64 = 1500;
const NO_EDGE: u16 = u16::MAX;

/// Returns each node's `k` targets, node after node. It requires `n` > 2`k`.
pub(super) fn run(k: u32, n: u32, mut random: Random) -> Vec<u32> {
    let mut wiring = Wiring::circulant(k, &random.permutation(n));
    let others = u64::from(n - 1);
    let non_neighbours = others - 2 * u64::from(k);
    // Switches fail more often as the graph fills. Once two thirds of all pairs are joined, it is
    // better to propose the unjoined pairs that a switch would fill than the edges it would remove.
    let crowded = 3 * non_neighbours < others;
    let mut vacancies = if crowded { wiring.vacancies() } else { Vec::new() };
    let edges = u64::from(n) * u64::from(k);
    let rounds =
        EXTRA_ROUNDS + ROUNDS_PER_EDGE * edges * 3 * others / others.max(3 * non_neighbours);
    for _ in 0..rounds {
        if !crowded {
            wiring.switch_edges(&mut random);
        } else if !vacancies.is_empty() {
            wiring.switch_vacancies(&mut vacancies, &mut random);
        }
        wiring.reverse_cycle(&mut random);
    }
    wiring.targets
}

/// The current graph. A node's slots, 0 to k − 1, number its outgoing edges.
struct Wiring {
    k: u32,
    n: u32,
    targets: Vec<u32>,
    /// The slot of the edge between each ordered pair of nodes. The table is empty where n² would
    /// be too much memory for the size of the graph; rows are then searched, with the same results.
    slots: Vec<u16>,
}

impl Wiring {
    /// Puts the nodes on a circle in the given order, each with edges to the next `k`.
    fn circulant(k: u32, order: &[u32]) -> Self {
        let n = order.len();
        let slots = if n <= 512.max(32 * k as usize) { vec![NO_EDGE; n * n] } else { Vec::new() };
        let mut wiring = Self { k, n: n as u32, targets: vec![0; n * k as usize], slots };
        for (index, &node) in order.iter().enumerate() {
            for slot in 0..k {
                wiring.set_target(node, slot, order[(index + 1 + slot as usize) % n]);
            }
        }
        wiring
    }

    #[inline]
    fn target(&self, from: u32, slot: u32) -> u32 {
        self.targets[(from * self.k + slot) as usize]
    }

    #[inline]
    fn slot(&self, from: u32, to: u32) -> Option<u32> {
        if self.slots.is_empty() {
            let row = &self.targets[(from * self.k) as usize..][..self.k as usize];
            row.iter().position(|&target| target == to).map(|slot| slot as u32)
        } else {
            let slot = self.slots[(from * self.n + to) as usize];
            (slot != NO_EDGE).then_some(slot.into())
        }
    }

    #[inline]
    fn is_vacant(&self, a: u32, b: u32) -> bool {
        a != b && self.slot(a, b).is_none() && self.slot(b, a).is_none()
    }

    #[inline]
    fn set_target(&mut self, from: u32, slot: u32, to: u32) {
        self.targets[(from * self.k + slot) as usize] = to;
        if !self.slots.is_empty() {
            self.slots[(from * self.n + to) as usize] = slot as u16;
        }
    }

    #[inline]
    fn redirect(&mut self, from: u32, slot: u32, to: u32) {
        if !self.slots.is_empty() {
            let former = self.target(from, slot);
            self.slots[(from * self.n + former) as usize] = NO_EDGE;
        }
        self.set_target(from, slot, to);
    }

    /// Returns the pairs of nodes that no edge joins.
    fn vacancies(&self) -> Vec<[u32; 2]> {
        (0..self.n)
            .flat_map(|a| (0..a).map(move |b| [a, b]))
            .filter(|&[a, b]| self.is_vacant(a, b))
            .collect()
    }

    fn switch_edges(&mut self, random: &mut Random) {
        let (a, slot_a) = (random.below(self.n), random.below(self.k));
        let (c, slot_c) = (random.below(self.n), random.below(self.k));
        let (b, d) = (self.target(a, slot_a), self.target(c, slot_c));
        if self.is_vacant(a, d) && self.is_vacant(c, b) {
            self.redirect(a, slot_a, d);
            self.redirect(c, slot_c, b);
        }
    }

    fn switch_vacancies(&mut self, vacancies: &mut [[u32; 2]], random: &mut Random) {
        let mut pick = || {
            let end = random.below(2 * vacancies.len() as u32) as usize;
            (end / 2, vacancies[end / 2][end % 2], vacancies[end / 2][1 - end % 2])
        };
        let ((first, a, d), (second, c, b)) = (pick(), pick());
        if let (Some(slot_a), Some(slot_c)) = (self.slot(a, b), self.slot(c, d)) {
            self.redirect(a, slot_a, d);
            self.redirect(c, slot_c, b);
            vacancies[first] = [a, b];
            vacancies[second] = [c, d];
        }
    }

    /// Walks two or three steps, and reverses the cycle if an edge leads back to the start.
    fn reverse_cycle(&mut self, random: &mut Random) {
        let last = 2 + random.below(2) as usize;
        let mut nodes = [random.below(self.n); 4];
        let mut slots = [0; 4];
        for step in 0..last {
            slots[step] = random.below(self.k);
            nodes[step + 1] = self.target(nodes[step], slots[step]);
        }
        let Some(closing) = self.slot(nodes[last], nodes[0]) else { return };
        slots[last] = closing;
        for step in 0..=last {
            self.redirect(nodes[step], slots[step], nodes[if step == 0 { last } else { step - 1 }]);
        }
    }
}
