//! Solving with the Laplacian of a weighted graph, by conjugate gradients.
//!
//! Hestenes and Stiefel, J. Res. Natl. Bur. Stand. 49, 409 (1952), with the diagonal as preconditioner.

/// Of the residual, against its first value. A long chain hides a large error in a small residual.
const TOLERANCE: f64 = 1e-7;

/// An edge that pulls `x[to] − x[from]` toward `length`.
pub(super) struct Spring {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) stiffness: f64,
    pub(super) length: f64,
}

/// The x that minimises Σ stiffness·(`x[to]` − `x[from]` − length)². Each visit to a spring is taken
/// from `budget`, and when that runs out the best x so far is returned.
pub(super) fn relax(n: usize, springs: &[Spring], budget: &mut usize) -> Vec<f64> {
    let forces = |stretch: &dyn Fn(&Spring) -> f64| {
        let mut forces = vec![0.0; n];
        for spring in springs {
            let force = spring.stiffness * stretch(spring);
            forces[spring.to] += force;
            forces[spring.from] -= force;
        }
        forces
    };
    let mut diagonal = vec![f64::MIN_POSITIVE; n];
    for spring in springs {
        diagonal[spring.from] += spring.stiffness;
        diagonal[spring.to] += spring.stiffness;
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let precondition =
        |residual: &[f64]| residual.iter().zip(&diagonal).map(|(r, d)| r / d).collect::<Vec<_>>();

    let (mut x, mut residual) = (vec![0.0; n], forces(&|spring| spring.length));
    let mut direction = precondition(&residual);
    let mut size = dot(&residual, &direction);
    // Below this the forces are only the rounding of their sums.
    let noise: f64 = springs.iter().map(|spring| spring.stiffness * spring.length.powi(2)).sum();
    let enough = (TOLERANCE * TOLERANCE * size).max(1e-26 * noise);
    for _ in 0..2 * n {
        if size <= enough || *budget == 0 {
            break;
        }
        *budget = budget.saturating_sub(springs.len());
        let image = forces(&|spring| direction[spring.to] - direction[spring.from]);
        let step = size / dot(&direction, &image);
        if !(step.is_finite() && step > 0.0) {
            break;
        }
        for node in 0..n {
            x[node] += step * direction[node];
            residual[node] -= step * image[node];
        }
        let steepest = precondition(&residual);
        let earlier = std::mem::replace(&mut size, dot(&residual, &steepest));
        direction
            .iter_mut()
            .zip(steepest)
            .for_each(|(old, new)| *old = new + *old * size / earlier);
    }
    x
}
