//! An interval that holds an unknown real number, and its side of a threshold.

/// The relative width at which a bracket has all the digits that are ever shown.
const TIGHT_WIDTH: f64 = 1e-6;

/// The greatest rate that is ever put down to rounding, per unit of the matrix's own time. Among
/// entries of 10¹⁶ rounding can hide a rate of 1, which nobody would call "on the edge".
pub(super) const MAX_NEGLIGIBLE_RATE: f64 = 1e-5;

/// Where a number lies relative to a threshold. The variants are ordered so that the side of the
/// greatest of several numbers is the greatest of their sides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "browser", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) enum Side {
    Below,
    On,
    Unknown,
    Above,
}

/// A closed interval, whose ends may be infinite.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "browser", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) struct Bracket {
    pub(crate) low: f64,
    pub(crate) high: f64,
}

impl Bracket {
    pub(crate) const UNBOUNDED: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };
    /// The bracket for the second eigenvalue of a matrix that has only one. It ranks below any
    /// other.
    pub(crate) const ABSENT: Self = Self::exactly(f64::NEG_INFINITY);

    pub(crate) const fn exactly(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub(crate) fn around(middle: f64, error: f64) -> Self {
        Self { low: middle - error, high: middle + error }
    }

    pub(crate) fn at_least(low: f64) -> Self {
        Self { low, ..Self::UNBOUNDED }
    }

    pub(crate) fn at_most(high: f64) -> Self {
        Self { high, ..Self::UNBOUNDED }
    }

    pub(crate) fn width(self) -> f64 {
        self.high - self.low
    }

    pub(crate) fn middle(self) -> f64 {
        self.low / 2.0 + self.high / 2.0
    }

    pub(crate) fn halves(self) -> [Self; 2] {
        [Self { high: self.middle(), ..self }, Self { low: self.middle(), ..self }]
    }

    pub(crate) fn is_tight(self) -> bool {
        self.width() <= TIGHT_WIDTH * self.low.abs().min(self.high.abs())
            && self.width().is_finite()
    }

    /// Multiplies both ends by a factor, which must be positive.
    pub(crate) fn scaled(self, factor: f64) -> Self {
        Self { low: self.low * factor, high: self.high * factor }
    }

    /// Returns the intersection, or `None` if it is empty.
    pub(crate) fn and(self, other: Self) -> Option<Self> {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (low <= high).then_some(Self { low, high })
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub(crate) fn side_of(self, threshold: f64) -> Side {
        match self {
            _ if self.high < threshold => Side::Below,
            _ if self.low > threshold => Side::Above,
            _ if self == Self::exactly(threshold) => Side::On,
            _ => Side::Unknown,
        }
    }

    /// Returns brackets for the greatest of several numbers, and for the next greatest.
    pub(crate) fn two_greatest(all: impl Iterator<Item = Self>) -> [Self; 2] {
        all.fold([Self::ABSENT; 2], |[first, second], next| {
            let runner_up = Self { low: first.low.min(next.low), high: first.high.min(next.high) };
            [first.max(next), second.max(runner_up)]
        })
    }

    fn max(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.max(other.high) }
    }
}
