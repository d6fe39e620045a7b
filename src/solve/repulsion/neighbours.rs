//! The two nearest neighbours of each of many points.

use num_complex::Complex64;

/// For each point, the indices of the nearest other and of the second nearest. Where there is
/// none, it is the point's own.
pub(crate) fn two_nearest(points: &[Complex64]) -> Vec<[usize; 2]> {
    // Sorted along a slanting line, so that points on either axis are spread out along it too.
    let along: Vec<f64> = points.iter().map(|point| 0.8 * point.re + 0.6 * point.im).collect();
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| along[a].total_cmp(&along[b]));

    let mut found = vec![[0; 2]; points.len()];
    for (rank, &own) in order.iter().enumerate() {
        let mut best = [(f64::INFINITY, own); 2];
        let mut search = |others: &mut dyn Iterator<Item = &usize>| {
            for &other in others {
                if (along[other] - along[own]).abs() >= best[1].0 {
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

/// From each point to the nearest other. Infinite for a point that is alone.
pub(crate) fn nearest_distances(points: &[Complex64]) -> Vec<f64> {
    let distance = |(own, [nearest, _]): (usize, [usize; 2])| {
        if nearest == own { f64::INFINITY } else { (points[nearest] - points[own]).norm() }
    };
    two_nearest(points).into_iter().enumerate().map(distance).collect()
}
