//! How long to follow a motion, and at which times, from the eigenvalues that the kick excites.

use std::f64::consts::LOG10_E;

use super::reachable::Reachable;
use crate::solve::Estimate;

/// The number of steps on a linear time axis. A logarithmic one has about as many.
const STEPS: usize = 500;
/// A motion lasts until the rightmost eigenvalue has changed it by at least e to this power.
const E_FOLDINGS: f64 = 3.5;
/// An undamped oscillation is followed through this many radians: about three periods.
const OSCILLATION_RADIANS: f64 = 18.0;
/// The duration where no eigenvalue sets one, in units of 1/`initial_rate` unless that rate is 0.
const DEFAULT_DURATION: f64 = 20.0;
/// The final trend shows once the last fifth of the motion is this many decades from the kick.
const CLEAR_DECADES: f64 = 0.5;
/// A logarithmic axis begins where the fastest rate has changed x by about this share.
const FIRST_CHANGE: f64 = 0.05;
const MAX_OCTAVES: i32 = 250;
/// The least and greatest durations. They keep the times, and their products with the entries,
/// finite.
const DURATIONS: (f64, f64) = (1e-307, 1e300);

/// The rates and time scales of the modes that a kick reaches.
pub(super) struct Rates {
    pub(super) damping: f64,
    /// The greatest real part. It is exactly the damping if only its error separates the two.
    pub(super) rightmost_real: f64,
    /// Past this time, the error of the leading eigenvalue would pass for growth or decay.
    pub(super) max_reliable_time: f64,
    /// The greatest |λ − r|.
    fastest_rate: f64,
    /// The greater of `fastest_rate` and the speed at which x first changes.
    initial_rate: f64,
    /// The time for all but the leading modes to die away, and for those to oscillate a few times.
    settling_time: f64,
}

impl Rates {
    pub(super) fn new(reachable: &Reachable, damping: f64) -> Self {
        let rightmost = reachable.rightmost();
        let is_marginal = (rightmost.value.re - damping).abs() <= rightmost.error;
        let time_of = |mode: Estimate| {
            let (decay, frequency) = (rightmost.value.re - mode.value.re, mode.value.im.abs());
            if decay > mode.error + rightmost.error {
                E_FOLDINGS / decay
            } else if frequency > mode.error {
                OSCILLATION_RADIANS / frequency
            } else {
                0.0
            }
        };
        let fastest_rate =
            reachable.estimates().map(|mode| (mode.value - damping).norm()).fold(0.0, f64::max);
        let column =
            reachable.matrix.entries().iter().filter(|entry| entry.col as usize == reachable.start);
        let initial_rate = column.map(|entry| entry.value.norm()).fold(fastest_rate, f64::max);
        let max_reliable_time = round_up(0.5 / rightmost.error);
        Self {
            damping,
            rightmost_real: if is_marginal { damping } else { rightmost.value.re },
            max_reliable_time,
            fastest_rate,
            initial_rate,
            settling_time: reachable
                .estimates()
                .map(time_of)
                .fold(0.0, f64::max)
                .min(max_reliable_time),
        }
    }

    fn trend(&self) -> f64 {
        self.rightmost_real - self.damping
    }

    pub(super) fn grows(&self) -> bool {
        self.trend() > 0.0
    }

    pub(super) fn first_duration(&self) -> f64 {
        let candidates = [
            E_FOLDINGS / self.trend().abs(),
            self.settling_time,
            DEFAULT_DURATION / self.initial_rate,
        ];
        let duration = candidates.into_iter().find(|time| time.is_finite() && *time > 0.0);
        round_up(duration.unwrap_or(DEFAULT_DURATION))
    }

    /// Returns a longer duration, unless this curve of times and decimal logarithms shows the final
    /// trend. The eigenvalues alone cannot tell, since they say nothing of transient growth.
    pub(super) fn next_duration(&self, curve: &[(f64, f64)]) -> Option<f64> {
        let (duration, trend) = (curve.last()?.0, self.trend());
        let (early, late) = curve.split_at(curve.partition_point(|point| point.0 < 0.8 * duration));
        let highest =
            |part: &[(f64, f64)]| part.iter().map(|point| point.1).fold(f64::MIN, f64::max);
        let missing_decades = if trend > 0.0 {
            highest(early).max(CLEAR_DECADES) - highest(late)
        } else {
            highest(late) + CLEAR_DECADES
        };
        let needed = duration + missing_decades / (trend.abs() * LOG10_E);
        (trend != 0.0 && missing_decades > 0.0)
            .then(|| round_up(needed.clamp(1.5 * duration, 10.0 * duration)))
    }
}

/// Rounds up to 1, 2 or 5 times a power of ten. A time that exceeds one of those only by rounding
/// is not raised to the next.
fn round_up(time: f64) -> f64 {
    let time = time.clamp(DURATIONS.0, DURATIONS.1) * (1.0 - 1e-9);
    let unit = 10f64.powf(time.log10().floor());
    [2.0, 5.0].into_iter().find(|digit| digit * unit >= time).unwrap_or(10.0) * unit
}

pub(super) struct Times {
    /// The steps. Each is as long as the one before, or twice as long, so that squaring a
    /// propagator serves.
    pub(super) steps: Vec<f64>,
    /// The number of steps up to the first time after 0 that is shown. It is 1 for a linear axis.
    steps_before_axis: usize,
    duration: f64,
}

impl Times {
    /// Chooses equal steps if those resolve the fastest rate, and otherwise equally many in each
    /// octave.
    pub(super) fn until(duration: f64, rates: &Rates) -> Self {
        if duration * rates.fastest_rate <= STEPS as f64 {
            return Self {
                steps: vec![duration / STEPS as f64; STEPS],
                steps_before_axis: 1,
                duration,
            };
        }
        let span = duration.log2() + (rates.initial_rate / FIRST_CHANGE).log2();
        let octaves = (span.ceil() as i32).min(MAX_OCTAVES);
        let count = STEPS.div_ceil(octaves as usize);
        let step = |octave: i32| libm::scalbn(duration / count as f64, octave.max(0) - octaves);
        let steps = (-1..octaves).flat_map(|octave| std::iter::repeat_n(step(octave), count));
        Self { steps: steps.collect(), steps_before_axis: count, duration }
    }

    pub(super) fn is_logarithmic(&self) -> bool {
        self.steps_before_axis > 1
    }

    /// Returns the times that are shown, each with the number of steps that lead to it.
    pub(super) fn shown(&self) -> impl Iterator<Item = (usize, f64)> {
        // Counted in first steps the sums are exact, so that the last time is the duration.
        let multiples = || self.steps.iter().map(|step| step / self.steps[0]);
        let total: f64 = multiples().sum();
        let times = multiples().scan(0.0, move |sum, multiple| {
            *sum += multiple;
            Some(self.duration * (*sum / total))
        });
        std::iter::once((0, 0.0)).chain((1..).zip(times).skip(self.steps_before_axis - 1))
    }
}
