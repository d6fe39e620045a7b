//! Weighted least squares on a graph, whose normal equations have the graph's Laplacian as their
//! matrix.
//!
//! They are solved by conjugate gradients with a Jacobi preconditioner: Hestenes and Stiefel, J.
//! Res. Natl. Bur. Stand. 49, 409 (1952).

/// The tolerance on the residual, relative to its first value. It is tight because a long chain
/// hides a large error in a small residual.
const TOLERANCE: f64 = 1e-7;

/// One weighted equation `x[to] − x[from] = target`.
pub(super) struct Equation {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) weight: f64,
    pub(super) target: f64,
}

/// Returns the x that minimises Σ weight·(`x[to]` − `x[from]` − target)². Each iteration takes the
/// number of equations from `budget`, and when that runs out the best x so far is returned.
pub(super) fn least_squares(n: usize, equations: &[Equation], budget: &mut usize) -> Vec<f64> {
    // Applies the transposed incidence matrix to the weighted differences.
    let sum_at_nodes = |difference: &dyn Fn(&Equation) -> f64| {
        let mut sums = vec![0.0; n];
        for equation in equations {
            let weighted = equation.weight * difference(equation);
            sums[equation.to] += weighted;
            sums[equation.from] -= weighted;
        }
        sums
    };
    let mut diagonal = vec![f64::MIN_POSITIVE; n];
    for equation in equations {
        diagonal[equation.from] += equation.weight;
        diagonal[equation.to] += equation.weight;
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let precondition =
        |residual: &[f64]| residual.iter().zip(&diagonal).map(|(r, d)| r / d).collect::<Vec<_>>();

    let mut x = vec![0.0; n];
    let mut residual = sum_at_nodes(&|equation| equation.target);
    let mut direction = precondition(&residual);
    let mut norm_squared = dot(&residual, &direction);
    // A residual far below this scale is only rounding error.
    let scale: f64 =
        equations.iter().map(|equation| equation.weight * equation.target.powi(2)).sum();
    let threshold = (TOLERANCE * TOLERANCE * norm_squared).max(1e-26 * scale);
    for _ in 0..2 * n {
        if norm_squared <= threshold || *budget == 0 {
            break;
        }
        *budget = budget.saturating_sub(equations.len());
        let image = sum_at_nodes(&|equation| direction[equation.to] - direction[equation.from]);
        let step = norm_squared / dot(&direction, &image);
        if !(step.is_finite() && step > 0.0) {
            break;
        }
        for node in 0..n {
            x[node] += step * direction[node];
            residual[node] -= step * image[node];
        }
        let preconditioned = precondition(&residual);
        let previous = std::mem::replace(&mut norm_squared, dot(&residual, &preconditioned));
        for (old, new) in direction.iter_mut().zip(preconditioned) {
            *old = new + *old * norm_squared / previous;
        }
    }
    x
}
