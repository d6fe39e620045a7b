//! Chooses the ticks of an axis, and writes their labels.

use plotters::coord::{ranged1d::Ranged, types::RangedCoordf64};

use crate::plot::drawing::{
    axis::Axis,
    text::{FONT_SIZE, format_power_of_ten, text_width},
};

impl Axis {
    /// Returns an axis with at most `max_ticks` ticks at round numbers (a limit under 3 counts as
    /// 3). A very large or small range moves its power of ten to the title.
    pub(crate) fn linear(title: &str, (low, high): (f64, f64), max_ticks: usize) -> Self {
        // Plotters' tick search hangs or gives up unless the range is finite and of moderate size.
        let (low, high) =
            if (high - low).is_normal() && high > low { (low, high) } else { (0.0, 1.0) };
        let unit = 10f64.powi((high - low).log10().floor() as i32 - 1);
        let steps = RangedCoordf64::from(low / unit..high / unit).key_points(max_ticks.max(3));
        let step = if let [first, second, ..] = steps[..] { (second - first) * unit } else { unit };

        let magnitude = low.abs().max(high.abs()).log10().floor() as i32;
        let power = if (-3..5).contains(&magnitude) { 0 } else { magnitude };
        let shown = |value: f64| value / 10f64.powi(power);
        let decimals = (0.01 - shown(step).log10()).floor().max(-1.0) as i32;
        let decimals =
            (decimals + i32::from(shown(step) * 10f64.powi(decimals) < 0.99)).max(0) as usize;
        let label = |value: f64| match format!("{:.decimals$}", shown(value).abs()) {
            digits
                if value.abs() < step / 2.0
                    && digits.bytes().all(|digit| b"0.".contains(&digit)) =>
            {
                "0".into()
            }
            digits if value < 0.0 => format!("−{digits}"),
            digits => digits,
        };
        let ticks = steps.iter().map(|step| (step * unit, label(step * unit))).collect();
        let title = if power == 0 {
            title.into()
        } else {
            format!("{title} / {}", format_power_of_ten(power))
        };
        Self { low, high, title, ticks }
    }

    /// Returns an axis for counts, with ticks at whole numbers only.
    pub(crate) fn integer(title: &str, range: (f64, f64), max_ticks: usize) -> Self {
        let mut axis = Self::linear(title, range, max_ticks);
        axis.ticks.retain(|(value, _)| (value - value.round()).abs() < 1e-9);
        axis.ticks.iter_mut().for_each(|(value, label)| *label = format!("{value:.0}"));
        axis
    }

    pub(crate) fn without_ticks(title: &str, (low, high): (f64, f64)) -> Self {
        Self { low, high, title: title.into(), ticks: Vec::new() }
    }

    /// Returns an axis of decimal exponents, labelled as the powers of ten that they stand for.
    pub(crate) fn logarithmic(title: &str, (low, high): (f64, f64), max_ticks: usize) -> Self {
        let stride = ((high - low) / max_ticks.max(2) as f64).ceil().max(1.0) as i32;
        let powers = (low.ceil() as i32..=high.floor() as i32).filter(|power| power % stride == 0);
        Self {
            low,
            high,
            title: title.into(),
            ticks: powers.map(|power| (power.into(), format_power_of_ten(power))).collect(),
        }
    }

    /// Returns the room that this axis needs at the left of a plot. All labels of usual length get
    /// the same room, so that the plot does not move when they change.
    pub(crate) fn margin(&self) -> f64 {
        let widest = self.ticks.iter().map(|(_, label)| text_width(label)).fold(24.0, f64::max);
        (widest + 2.0 * FONT_SIZE).ceil()
    }

    /// Removes the ticks outside `range`.
    pub(crate) fn with_ticks_in(mut self, range: std::ops::RangeInclusive<f64>) -> Self {
        self.ticks.retain(|(value, _)| range.contains(value));
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(range: (f64, f64)) -> Vec<String> {
        Axis::linear("x", range, 6).ticks.into_iter().map(|(_, label)| label).collect()
    }

    #[test]
    fn labels_have_just_the_decimals_that_tell_them_apart() {
        assert_eq!(labels((-2.2, 2.2)), ["−2", "−1", "0", "1", "2"]);
        assert_eq!(labels((-0.6, 1.6)), ["−0.5", "0", "0.5", "1.0", "1.5"]);
        assert_eq!(
            labels((0.999_999_5, 1.000_003_5)),
            ["1.000000", "1.000001", "1.000002", "1.000003"]
        );
    }

    #[test]
    fn extreme_ranges_put_their_power_of_ten_in_the_title() {
        assert_eq!(labels((-2.2e-200, 2.2e-200)), ["−2", "−1", "0", "1", "2"]);
        assert_eq!(Axis::linear("x", (0.0, 3e12), 5).title, "x / 10¹²");
    }

    #[test]
    fn ranges_that_would_hang_plotters_fall_back_to_the_unit_interval() {
        for range in [(0.0, f64::INFINITY), (f64::NAN, 1.0), (1.0, 1.0), (2.0, 1.0)] {
            assert_eq!(Axis::linear("x", range, 5).range(), 0.0..1.0);
        }
    }
}
