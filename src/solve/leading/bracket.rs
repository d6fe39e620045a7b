//! A real number that is known only to lie between two others.

/// A bracket this narrow, for its size, has all the digits that anyone is shown.
const SHARP: f64 = 1e-6;

/// The greatest rate that is ever put down to rounding, per unit of the matrix's own time. Among
/// entries of 10¹⁶ rounding can hide a rate of 1, which nobody would call "on the edge".
pub(super) const MAX_NEGLIGIBLE_RATE: f64 = 1e-5;

/// Where a number lies against a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "browser", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) enum Side {
    Below,
    On,
    /// It outranks the first two because the greatest of several numbers is then unknown too.
    Unknown,
    Above,
}

#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "browser", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) struct Bracket {
    pub(crate) low: f64,
    pub(crate) high: f64,
}

impl Bracket {
    pub(crate) const ANYTHING: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };
    /// For the second eigenvalue of a matrix that has only one. It ranks below any other.
    pub(crate) const ABSENT: Self = Self::exactly(f64::NEG_INFINITY);

    pub(crate) const fn exactly(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub(crate) fn around(middle: f64, error: f64) -> Self {
        Self { low: middle - error, high: middle + error }
    }

    pub(crate) fn at_least(low: f64) -> Self {
        Self { low, ..Self::ANYTHING }
    }

    pub(crate) fn at_most(high: f64) -> Self {
        Self { high, ..Self::ANYTHING }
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

    pub(crate) fn is_sharp(self) -> bool {
        self.width() <= SHARP * self.low.abs().min(self.high.abs()) && self.width().is_finite()
    }

    /// By a positive factor.
    pub(crate) fn times(self, factor: f64) -> Self {
        Self { low: self.low * factor, high: self.high * factor }
    }

    /// What both say of one number. None if they contradict each other.
    pub(crate) fn and(self, other: Self) -> Option<Self> {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (low <= high).then_some(Self { low, high })
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub(crate) fn side_of(self, line: f64) -> Side {
        match self {
            _ if self.high < line => Side::Below,
            _ if self.low > line => Side::Above,
            _ if self == Self::exactly(line) => Side::On,
            _ => Side::Unknown,
        }
    }

    /// Brackets for the greatest of several numbers, and for the next greatest.
    pub(crate) fn first_two(all: impl Iterator<Item = Self>) -> [Self; 2] {
        all.fold([Self::ABSENT; 2], |[first, second], next| {
            let runner_up = Self { low: first.low.min(next.low), high: first.high.min(next.high) };
            [first.greater(next), second.greater(runner_up)]
        })
    }

    fn greater(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.max(other.high) }
    }
}
