//! The response to a kick: the solution of dx/dt = (A − r)·x that starts from 1 on one node.
//!
//! Start at `kick`. `reachable.rs` finds the nodes and eigenvalues that the kick can excite,
//! `timing.rs` chooses the times from those, and `integrate.rs` chooses among three methods for
//! exp(At)·x. A damping r only multiplies x by exp(−rt), so it enters the timing alone.

mod integrate;
mod reachable;
mod scaled_vector;
mod shift_invert;
mod squaring;
#[cfg(test)]
mod tests;
mod timing;

use std::f64::consts::LOG10_E;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use self::{
    integrate::{Method, integrate},
    reachable::{MissedMode, Reachable},
    scaled_vector::ScaledVector,
    timing::{Rates, Times},
};
use super::eigen::Report;
use crate::{error::Error, matrix::Matrix, packed::Packed};

/// The most times that a motion is made longer because its end does not yet show the final trend.
const MAX_EXTENSIONS: usize = 4;
/// An amplitude of the growing mode below 10 to this power may be only rounding.
const ROUNDING_DECADES: f64 = -12.0;

/// What decides how long the motion is followed.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Timing {
    pub(crate) damping: f64,
    /// The duration, as a multiple of the time that it takes to show the final trend.
    pub(crate) longer: f64,
    /// A fixed duration that overrides the choice, so that the time axis keeps still in a drag.
    #[tsify(optional)]
    pub(crate) held: Option<f64>,
}

/// The length of x through time, without damping.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Lengths {
    pub(crate) duration: f64,
    /// The times, from 0 to the duration.
    times: Packed<f64>,
    /// The decimal logarithms of the lengths, since the lengths themselves might overflow.
    exponents: Packed<f64>,
    /// Whether the times after the first are about evenly spaced in their logarithm.
    pub(crate) is_logarithmic: bool,
    /// The damping for which the times were chosen.
    pub(crate) timed_for: f64,
}

/// Why a motion is not followed for as long as it should be.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum EarlyEnd {
    /// The rest would take too long.
    Cost,
    /// The rest would be only rounding.
    Rounding,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Motion {
    n: usize,
    lengths: Lengths,
    /// The unit vector x/‖x‖ at each of the same times.
    shapes: Vec<Packed<[f32; 2]>>,
    /// The greatest real part among the eigenvalues that the kick reaches. If that is the damping but
    /// for rounding, it is exactly the damping.
    rate: f64,
    missed: Option<MissedMode>,
    early_end: Option<EarlyEnd>,
}

impl Lengths {
    /// Returns each time, with the decimal logarithm of the length under this damping.
    pub(crate) fn damped(&self, damping: f64) -> Vec<(f64, f64)> {
        let points = self.times.iter().zip(self.exponents.iter());
        points.map(|(&time, exponent)| (time, exponent - damping * time * LOG10_E)).collect()
    }
}

/// Computes the motion that starts from 1 on `node`, and 0 elsewhere. `values` must be those of
/// [`eigenvalues`](crate::eigenvalues), in its order.
pub(crate) fn kick(
    matrix: &Matrix,
    values: &[Complex64],
    node: usize,
    timing: Timing,
    report: Report,
) -> Result<Motion, Error> {
    let reachable = Reachable::new(matrix, values, node)?;
    let rates = Rates::new(&reachable, timing.damping);
    let simulate = |duration: f64| {
        let times = Times::until(duration.min(rates.max_reliable_time), &rates);
        let method = Method::for_steps(&reachable.matrix, &times.steps);
        let start = ScaledVector::unit_vector(reachable.matrix.n(), reachable.start);
        let states =
            integrate(&reachable.matrix, start, &times.steps, rates.rightmost_real, method, report);
        let early_end = if states.len() <= times.steps.len() {
            Some(EarlyEnd::Cost)
        } else {
            (duration > rates.max_reliable_time).then_some(EarlyEnd::Rounding)
        };
        Motion { early_end, ..Motion::new(matrix.n(), &reachable, &rates, &times, &states) }
    };
    if let Some(duration) = timing.held {
        return Ok(Motion { missed: reachable.unreached()?, ..simulate(duration) });
    }

    let first = simulate(rates.first_duration());
    let mut extended: Option<Motion> = None;
    let next_duration = |motion: &Motion| {
        rates
            .next_duration(&motion.lengths.damped(timing.damping))
            .filter(|_| motion.early_end.is_none())
    };
    for _ in 0..MAX_EXTENSIONS {
        let Some(duration) = next_duration(extended.as_ref().unwrap_or(&first)) else { break };
        extended = Some(simulate(duration));
    }
    let longest = extended.as_ref().unwrap_or(&first);
    // Where the amplitude of the growing mode cancels, rounding leaves enough of it to grow in the
    // end. That growth is not real, so the first, short motion is kept.
    let log_amplitude =
        longest.lengths.damped(rates.rightmost_real).last().map_or(0.0, |point| point.1);
    let is_rounding = log_amplitude < ROUNDING_DECADES && reachable.may_cancel();
    let is_unexcited = rates.grows() && (is_rounding || next_duration(longest).is_some());
    let mut motion = extended.filter(|_| !is_unexcited).unwrap_or(first);
    if timing.longer > 1.0 && motion.early_end.is_none() {
        motion = simulate(motion.lengths.duration * timing.longer);
    }
    let missed = match reachable.unreached()? {
        None if is_unexcited => {
            Some(MissedMode { is_unreached: false, better_node: reachable.best_node()? })
        }
        unreached => unreached,
    };
    Ok(Motion { missed, ..motion })
}

impl Motion {
    /// `states` holds the start, and then one state for each step that the integration completed.
    fn new(
        n: usize,
        reachable: &Reachable,
        rates: &Rates,
        times: &Times,
        states: &[ScaledVector],
    ) -> Self {
        let shown = || times.shown().filter_map(|(index, time)| Some((time, states.get(index)?)));
        let direction = |state: &ScaledVector| {
            let mut direction = vec![[0.0; 2]; n];
            for (&node, part) in reachable.nodes.iter().zip(&state.direction) {
                direction[node] = [part.re as f32, part.im as f32];
            }
            Packed(direction)
        };
        Self {
            n,
            lengths: Lengths {
                duration: shown().last().map_or(0.0, |(time, _)| time),
                times: shown().map(|(time, _)| time).collect(),
                exponents: shown().map(|(_, state)| state.exponent).collect(),
                is_logarithmic: times.is_logarithmic(),
                timed_for: rates.damping,
            },
            shapes: shown().map(|(_, state)| direction(state)).collect(),
            rate: rates.rightmost_real,
            missed: None,
            early_end: None,
        }
    }
}
