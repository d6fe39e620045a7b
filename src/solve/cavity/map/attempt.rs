//! When to stop iterating at a point. Lengths are in units of a typical row's.

/// The relative error that is aimed for. It leaves room for a poor estimate within 0.5 %.
pub(super) const TOLERANCE: f64 = 1e-3;
/// The slowest points need some multiple of 1/η sweeps.
const SWEEPS_TIMES_ETA: f64 = 8.0;

/// How far the iteration is taken at a point.
pub(super) struct Effort {
    /// The relative error that this precision can be relied on to get down to.
    least_error: f64,
    max_sweeps: usize,
    /// Whether a needle is kept that is right to the tolerance, but not to the digits wanted of it.
    is_last_resort: bool,
}

impl Effort {
    pub(super) const SINGLE: Self =
        Self { least_error: 1e-5, max_sweeps: 200, is_last_resort: false };

    pub(super) fn double(eta: f64) -> Self {
        let max_sweeps = ((SWEEPS_TIMES_ETA / eta) as usize).clamp(1500, 40_000);
        Self { least_error: 1e-9, max_sweeps, is_last_resort: true }
    }
}

/// The iteration at one point.
pub(super) struct Attempt {
    pub(super) point: usize,
    /// The relative change in each sweep so far.
    changes: Vec<f64>,
}

pub(super) enum Progress {
    Going,
    Found,
    OutOfReach,
    Overflowed,
}

impl Attempt {
    pub(super) fn at(point: usize) -> Self {
        Self { point, changes: Vec::new() }
    }

    pub(super) fn sweeps(&self) -> usize {
        self.changes.len()
    }

    /// Takes note of a sweep, which changed the result by the share `change`.
    pub(super) fn judge(&mut self, density: f64, change: f64, effort: &Effort) -> Progress {
        if !change.is_finite() {
            return Progress::Overflowed;
        }
        self.changes.push(change);
        // A colour scale ends near a density of 1, so a needle far above that needs more digits.
        let (error, wanted) = (self.error(), TOLERANCE / density.max(1.0));
        if error > wanted.max(effort.least_error) && self.sweeps() < effort.max_sweeps {
            return Progress::Going;
        }
        let is_precise = error.max(effort.least_error) <= wanted;
        if is_precise || effort.is_last_resort && error <= TOLERANCE {
            Progress::Found
        } else {
            Progress::OutOfReach
        }
    }

    /// The sum of the changes still to come, if they go on shrinking as they have. A small change
    /// alone proves little: near the edge of the spectrum, a sweep mends a small part of the error.
    fn error(&self) -> f64 {
        // The first change is the step from the last point, and sweeps of one direction are compared.
        let [_, .., earlier, _, latest] = self.changes[..] else { return f64::INFINITY };
        // Changes that are mere rounding do not shrink, so the rate has a limit.
        let rate = (latest / (earlier + f64::MIN_POSITIVE)).sqrt().clamp(0.5, 0.995);
        latest * rate / (1.0 - rate)
    }
}
