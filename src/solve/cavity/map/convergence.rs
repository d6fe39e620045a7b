//! When to stop iterating at a point. Lengths are in units of the length of a typical row.

/// The target for the relative error. Maps are held to 0.5 %, so this leaves room for a poor error
/// estimate.
pub(super) const TOLERANCE: f64 = 1e-3;
/// The slowest points need some multiple of 1/η sweeps.
const SWEEPS_TIMES_ETA: f64 = 8.0;

/// The limits on the iteration in one floating-point precision.
pub(super) struct StoppingRule {
    /// The smallest relative error that this precision can be relied on to reach.
    min_error: f64,
    max_sweeps: usize,
    /// Whether a peak of the density is accepted at `TOLERANCE`, even if it misses the stricter
    /// target that a peak has.
    is_last_resort: bool,
}

impl StoppingRule {
    pub(super) const SINGLE: Self =
        Self { min_error: 1e-5, max_sweeps: 200, is_last_resort: false };

    pub(super) fn double(eta: f64) -> Self {
        let max_sweeps = ((SWEEPS_TIMES_ETA / eta) as usize).clamp(1500, 40_000);
        Self { min_error: 1e-9, max_sweeps, is_last_resort: true }
    }
}

/// The history of the iteration at one point.
pub(super) struct Convergence {
    /// The point's index in the list that is being solved.
    pub(super) point: usize,
    /// The relative change in each sweep so far.
    changes: Vec<f64>,
}

pub(super) enum Progress {
    Continuing,
    Converged,
    GaveUp,
    Overflowed,
}

impl Convergence {
    pub(super) fn at(point: usize) -> Self {
        Self { point, changes: Vec::new() }
    }

    pub(super) fn sweeps(&self) -> usize {
        self.changes.len()
    }

    /// Records a sweep with this relative change, and says whether to go on.
    pub(super) fn record_sweep(
        &mut self,
        density: f64,
        change: f64,
        rule: &StoppingRule,
    ) -> Progress {
        if !change.is_finite() {
            return Progress::Overflowed;
        }
        self.changes.push(change);
        // A colour scale ends near a density of 1, so a peak far above that needs more digits.
        let (error, target) = (self.error(), TOLERANCE / density.max(1.0));
        if error > target.max(rule.min_error) && self.sweeps() < rule.max_sweeps {
            return Progress::Continuing;
        }
        let is_precise = error.max(rule.min_error) <= target;
        if is_precise || rule.is_last_resort && error <= TOLERANCE {
            Progress::Converged
        } else {
            Progress::GaveUp
        }
    }

    /// Estimates the error as the sum of the changes still to come, taken as a geometric series. A
    /// small change alone proves little: near the edge of the spectrum, a sweep removes only a
    /// small part of the error.
    fn error(&self) -> f64 {
        // The first change is skipped, since it is the jump from the previous point. The two that
        // are compared come from sweeps in the same direction.
        let [_, .., earlier, _, latest] = self.changes[..] else { return f64::INFINITY };
        // Changes that are mere rounding do not shrink, so the rate has a limit.
        let rate = (latest / (earlier + f64::MIN_POSITIVE)).sqrt().clamp(0.5, 0.995);
        latest * rate / (1.0 - rate)
    }
}
