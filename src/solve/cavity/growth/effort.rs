//! The tolerances and limits of the two iterations, for each use of the growth.

/// How closely the two iterations are run, and when they give up.
pub(crate) struct Effort {
    /// The relative change in a sweep at which the messages g have converged.
    pub(super) message_change: f64,
    pub(super) max_sweeps: usize,
    /// The power iteration ends only when its bounds are this close, relative to the growth.
    pub(super) bounds_width: f64,
    /// The estimate must also change by no more than this fraction in a step.
    pub(super) estimate_change: f64,
    pub(super) max_steps: usize,
}

#[cfg(feature = "browser")]
impl Effort {
    /// The effort for a very large network, which ignores the bounds. The estimate is right long
    /// before they are, since they wait for the slowest node. It can miss an island round a few
    /// nodes.
    pub(crate) const COARSE: Self = Self {
        message_change: 1e-2,
        max_sweeps: 16,
        bounds_width: f64::INFINITY,
        estimate_change: 3e-3,
        max_steps: 10,
    };

    /// The effort that places the edge to about a pixel.
    pub(crate) const PICTURE: Self = Self {
        message_change: 1e-3,
        max_sweeps: 60,
        bounds_width: 0.2,
        estimate_change: 5e-4,
        max_steps: 40,
    };

    /// The effort for numbers that are shown or exported.
    pub(crate) const FIGURES: Self = Self {
        message_change: 1e-6,
        max_sweeps: 200,
        bounds_width: 1e-3,
        estimate_change: 1e-5,
        max_steps: 400,
    };
}

impl Effort {
    /// Returns the effort for the APIs, for `size` nodes and entries. A small graph may iterate for
    /// longer, as one with long loops must.
    pub(super) fn full(size: usize) -> Self {
        Self {
            message_change: 1e-10,
            max_sweeps: (10_000_000 / size).clamp(300, 10_000),
            bounds_width: 1e-7,
            estimate_change: 1e-7,
            max_steps: (100_000_000 / size).clamp(500, 200_000),
        }
    }
}
