//! The two nearest neighbours of each of many points.

use num_complex::Complex64;

/// Returns, for each point, the indices of its nearest and second nearest neighbours. Where there
/// is no such neighbour, the index is the point's own.
pub(crate) fn two_nearest(points: &[Complex64]) -> Vec<[usize; 2]> {
    // The points are sorted by their projection on a line, which bounds their distances from below.
    // The line slants so that points on either axis are spread out along it too.
    let projections: Vec<f64> =
        points.iter().map(|point| 0.8 * point.re + 0.6 * point.im).collect();
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| projections[a].total_cmp(&projections[b]));

    let mut found = vec![[0; 2]; points.len()];
    for (rank, &own) in order.iter().enumerate() {
        let mut best = [(f64::INFINITY, own); 2];
        let mut search = |others: &mut dyn Iterator<Item = &usize>| {
            for &other in others {
                if (projections[other] - projections[own]).abs() >= best[1].0 {
                    break;
                }
                let candidate = ((points[other] - points[own]).norm(), other);
                if candidate.0 < best[0].0 {
                    best = [candidate, best[0]];
                } else if candidate.0 < best[1].0 {
                    best[1] = candidate;
                }
            }
        };
        search(&mut order[rank + 1..].iter());
        search(&mut order[..rank].iter().rev());
        found[own] = best.map(|(_, other)| other);
    }
    found
}

/// Returns the distance from each point to its nearest neighbour, or infinity if it has none.
pub(crate) fn nearest_distances(points: &[Complex64]) -> Vec<f64> {
    let distance = |(own, [nearest, _]): (usize, [usize; 2])| {
        if nearest == own { f64::INFINITY } else { (points[nearest] - points[own]).norm() }
    };
    two_nearest(points).into_iter().enumerate().map(distance).collect()
}
