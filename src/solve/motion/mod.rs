//! One node is kicked, and the network follows dx/dt = (A − r)·x.
//!
//! `reach.rs` finds the nodes and eigenvalues that the kick can stir, `timing.rs` chooses the times
//! from those, and `integrate.rs` chooses among three ways to get there. A damping r only multiplies
//! x by exp(−rt), so it enters the timing alone.

mod integrate;
mod reach;
mod shift_invert;
mod squaring;
mod state;
#[cfg(test)]
mod tests;
mod timing;

use std::f64::consts::LOG10_E;

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use self::{
    integrate::{Method, integrate},
    reach::Reach,
    state::State,
    timing::{Rates, Times},
};
use super::eigen::Report;
use crate::{error::Error, matrix::Matrix, packed::Packed};

/// How often a motion is made longer because its end does not yet show the final trend.
const MAX_EXTENSIONS: usize = 4;
/// The decimal exponent of a share in the growing mode that rounding could have made.
const ROUNDING_DECADES: f64 = -12.0;

/// What decides how long the motion is followed.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) struct Timing {
    pub(crate) damping: f64,
    /// How many times as long as it takes to show the final trend.
    pub(crate) longer: f64,
    /// A duration that overrules both, so that the time axis keeps still in a drag.
    #[tsify(optional)]
    pub(crate) held: Option<f64>,
}

/// The length of x through time, without damping.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Lengths {
    pub(crate) duration: f64,
    /// From 0 to the duration.
    times: Packed<f64>,
    /// Decimal exponents, since the lengths might overflow.
    exponents: Packed<f64>,
    /// Whether the times after the first are about evenly spaced in their logarithm.
    pub(crate) is_logarithmic: bool,
    /// The damping for which the times were chosen.
    pub(crate) timed_for: f64,
}

/// A kick that does not show the rightmost eigenvalue.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Missed {
    /// Whether no path leads to that eigenvalue's nodes. Otherwise its share of the kick is too small.
    is_unreached: bool,
    /// A node whose kick does show it, counted from 0.
    better_node: usize,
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
    /// x over its length, at the same times.
    shapes: Vec<Packed<[f32; 2]>>,
    /// The greatest real part among the eigenvalues that the kick reaches. If that is the damping but
    /// for rounding, it is exactly the damping.
    rate: f64,
    missed: Option<Missed>,
    early_end: Option<EarlyEnd>,
}

impl Lengths {
    /// Each time, with the decimal exponent of the length under this damping.
    pub(crate) fn damped(&self, damping: f64) -> Vec<(f64, f64)> {
        let points = self.times.iter().zip(self.exponents.iter());
        points.map(|(&time, exponent)| (time, exponent - damping * time * LOG10_E)).collect()
    }
}

/// Starts from 1 on `node`, and 0 elsewhere. `values` are those of [`eigenvalues`](crate::eigenvalues),
/// in its order.
pub(crate) fn kick(
    matrix: &Matrix,
    values: &[Complex64],
    node: usize,
    timing: Timing,
    report: Report,
) -> Result<Motion, Error> {
    let reach = Reach::new(matrix, values, node)?;
    let rates = Rates::new(&reach, timing.damping);
    let follow = |duration: f64| {
        let times = Times::until(duration.min(rates.trusted_time), &rates);
        let method = Method::for_steps(&reach.matrix, &times.steps);
        let start = State::on_node(reach.matrix.n(), reach.start);
        let states = integrate(&reach.matrix, start, &times.steps, rates.leading, method, report);
        let early_end = if states.len() <= times.steps.len() {
            Some(EarlyEnd::Cost)
        } else {
            (duration > rates.trusted_time).then_some(EarlyEnd::Rounding)
        };
        Motion { early_end, ..Motion::new(matrix.n(), &reach, &rates, &times, &states) }
    };
    if let Some(duration) = timing.held {
        return Ok(Motion { missed: reach.unreached()?, ..follow(duration) });
    }

    let first = follow(rates.first_duration());
    let mut extended: Option<Motion> = None;
    let extension = |motion: &Motion| {
        rates
            .next_duration(&motion.lengths.damped(timing.damping))
            .filter(|_| motion.early_end.is_none())
    };
    for _ in 0..MAX_EXTENSIONS {
        let Some(duration) = extension(extended.as_ref().unwrap_or(&first)) else { break };
        extended = Some(follow(duration));
    }
    let longest = extended.as_ref().unwrap_or(&first);
    // Where a share cancels, rounding leaves enough of it to grow in the end.
    let share = longest.lengths.damped(rates.leading).last().map_or(0.0, |point| point.1);
    let is_rounding = share < ROUNDING_DECADES && reach.may_cancel();
    let is_unstirred = rates.grows() && (is_rounding || extension(longest).is_some());
    let mut motion = extended.filter(|_| !is_unstirred).unwrap_or(first);
    if timing.longer > 1.0 && motion.early_end.is_none() {
        motion = follow(motion.lengths.duration * timing.longer);
    }
    let missed = match reach.unreached()? {
        None if is_unstirred => {
            Some(Missed { is_unreached: false, better_node: reach.best_node()? })
        }
        unreached => unreached,
    };
    Ok(Motion { missed, ..motion })
}

impl Motion {
    /// `states` has the start, and then one for each step as far as the integration came.
    fn new(n: usize, reach: &Reach, rates: &Rates, times: &Times, states: &[State]) -> Self {
        let shown = || times.shown().filter_map(|(index, time)| Some((time, states.get(index)?)));
        let shape = |state: &State| {
            let mut shape = vec![[0.0; 2]; n];
            for (&node, part) in reach.nodes.iter().zip(&state.shape) {
                shape[node] = [part.re as f32, part.im as f32];
            }
            Packed(shape)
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
            shapes: shown().map(|(_, state)| shape(state)).collect(),
            rate: rates.leading,
            missed: None,
            early_end: None,
        }
    }
}
