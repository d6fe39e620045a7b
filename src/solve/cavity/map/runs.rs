//! Sharing a list of points out among lanes.

use std::ops::Range;

/// Each lane walks its own run of the list, so that a point starts from its neighbour's solution.
pub(super) struct Runs {
    /// The points that each lane has yet to begin.
    ahead: Vec<Range<usize>>,
}

impl Runs {
    pub(super) fn new(points: usize, lanes: usize) -> Self {
        let start = |lane: usize| (points * lane).div_ceil(lanes);
        Self { ahead: (0..lanes).map(|lane| start(lane)..start(lane + 1)).collect() }
    }

    /// A lane whose run is over takes the far half of the longest.
    pub(super) fn next(&mut self, lane: usize) -> Option<usize> {
        if self.ahead[lane].is_empty() {
            let longest = self.ahead.iter_mut().max_by_key(|run| run.len())?;
            let far_half = longest.start + longest.len() / 2..longest.end;
            longest.end = far_half.start;
            self.ahead[lane] = far_half;
        }
        self.ahead[lane].next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_point_is_given_out_once_however_unevenly_the_lanes_ask() {
        for points in [0, 1, 3, 4, 50] {
            let mut runs = Runs::new(points, 4);
            let lanes = [2, 2, 0, 2, 2, 3].into_iter().cycle();
            let mut given: Vec<_> = lanes.map_while(|lane| runs.next(lane)).collect();
            given.sort_unstable();
            assert_eq!(given, Vec::from_iter(0..points));
        }
    }
}
