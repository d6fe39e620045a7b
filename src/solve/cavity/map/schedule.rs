//! The distribution of a list of points among SIMD lanes, with work stealing.

use std::ops::Range;

/// Each lane takes consecutive points, so that each point starts from its neighbour's solution.
pub(super) struct Schedule {
    /// The points that each lane has yet to begin.
    remaining: Vec<Range<usize>>,
}

impl Schedule {
    pub(super) fn new(points: usize, lanes: usize) -> Self {
        let start = |lane: usize| (points * lane).div_ceil(lanes);
        Self { remaining: (0..lanes).map(|lane| start(lane)..start(lane + 1)).collect() }
    }

    /// Returns a lane's next point. A lane that has none left steals the far half of the longest
    /// range.
    pub(super) fn next(&mut self, lane: usize) -> Option<usize> {
        if self.remaining[lane].is_empty() {
            let longest = self.remaining.iter_mut().max_by_key(|range| range.len())?;
            let far_half = longest.start + longest.len() / 2..longest.end;
            longest.end = far_half.start;
            self.remaining[lane] = far_half;
        }
        self.remaining[lane].next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_point_is_given_out_once_however_unevenly_the_lanes_ask() {
        for points in [0, 1, 3, 4, 50] {
            let mut schedule = Schedule::new(points, 4);
            let lanes = [2, 2, 0, 2, 2, 3].into_iter().cycle();
            let mut given: Vec<_> = lanes.map_while(|lane| schedule.next(lane)).collect();
            given.sort_unstable();
            assert_eq!(given, Vec::from_iter(0..points));
        }
    }
}
