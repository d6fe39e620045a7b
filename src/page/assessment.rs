//! Assesses any matrix for the page: its verdict, and the numbers behind that.

use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::source::Source;
use crate::{
    error::Error,
    matrix::form::Form,
    packed::Packed,
    solve::{
        eigen::{Report, errors::Estimate},
        leading::{
            Blocks,
            bracket::{Bracket, Side},
            leading_bounds::LeadingBounds,
            order::Order,
        },
        statistics::spacing_ratios::RatioTest,
        verdict::{
            abscissa::Abscissa,
            marginal::MarginalMotion,
            stability::Verdict,
            walk::{Mixing, Walk, written_by_columns, written_by_rows},
        },
    },
};

/// The error that shows in the picture, as a share of the spectral radius. It is about half a pixel
/// at the fitted zoom.
const VISIBLE_ERROR: f64 = 1e-3;
/// The relative precision to which the page shows an eigenvalue.
const SHOWN_PRECISION: f64 = 1e-4;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct AssessTask {
    source: Source,
    /// All the eigenvalues, unless the matrix is too large for that.
    values: Option<Packed<Complex64>>,
    /// Whether the user may have written the matrix transposed.
    may_be_transposed: bool,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Finding {
    /// The verdicts on a matrix that is taken as it is.
    Motion {
        /// The verdict for dx/dt = Ax.
        verdict: Verdict,
        /// The verdict for x → Ax.
        in_steps: Verdict,
        /// Whether the verdict is unknown for a block that is too large for the dense solver. The
        /// searches then left it open, where otherwise rounding did.
        is_unfinished: bool,
        /// What the motion does in the end, if the verdict is "marginal".
        marginal: Option<MarginalMotion>,
    },
    Walk(Walk),
    /// The matrix is no walk, since some rates or probabilities are negative or complex.
    NoWalk,
    /// The walk along the rows is probably not the one that was meant.
    WrongWay,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Extremes {
    radius: Bracket,
    /// The real part of the rightmost eigenvalue.
    real: Bracket,
    /// The imaginary part of the rightmost eigenvalue, if it is known which eigenvalue that is.
    imaginary: Option<Bracket>,
    /// The gap from the leading eigenvalue, or conjugate pair, to the next one, if there is
    /// another.
    gap: Option<Bracket>,
}

/// The eigenvalues whose error would show in the picture.
#[derive(Serialize, Tsify)]
pub(crate) struct Inaccurate {
    values: Packed<Complex64>,
    count: usize,
    /// The largest error among them.
    error: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Assessment {
    finding: Finding,
    /// The extremes of the spectrum, unless the finding is `WrongWay`.
    extremes: Option<Extremes>,
    /// The kind of walk that the matrix describes by its columns, if it clearly does not by its
    /// rows.
    by_columns: Option<Form>,
    /// The kind of walk that the matrix already describes by its rows.
    by_rows: Option<Form>,
    /// The leading eigenvalues, where they are known well enough to be drawn.
    leading: Packed<Complex64>,
    doubted: Inaccurate,
    abscissa: Abscissa,
    /// The test for repulsion, if all eigenvalues were given.
    repulsion: Option<RatioTest>,
}

impl AssessTask {
    pub(crate) fn run(self, report: Report) -> Result<Assessment, Error> {
        let (form, given) = match &self.source {
            Source::Walk(form, given) => (*form, given.matrix()?),
            given => (Form::Given, given.matrix()?),
        };
        let by_columns = self.may_be_transposed.then(|| written_by_columns(&given)).flatten();
        let by_rows = written_by_rows(&given).filter(|_| by_columns.is_none());
        let walk = (form != Form::Given).then(|| Walk::on(&given, form)).flatten();
        let matrix = form.of(given)?;
        let mut blocks = match &self.values {
            Some(values) => Blocks::solved(&matrix, values, report)?,
            None => Blocks::new(&matrix)?,
        };
        // In discrete time the eigenvalue of largest modulus dominates, and in continuous time the
        // rightmost.
        let in_steps = form == Form::Normalised;
        let count = |needs_gap: bool| if needs_gap { 2 } else { 1 };
        let rightmost = blocks
            .leading_bounds(Order::RealPart, count(!in_steps), &|share| report(share / 2.0))?;
        let largest = blocks
            .leading_bounds(Order::Modulus, count(in_steps), &|share| report(0.5 + share / 2.0))?;

        let estimates: Vec<Estimate> =
            if self.values.is_some() { blocks.estimates().copied().collect() } else { Vec::new() };
        let finding = match (form, walk) {
            (Form::Given, _) => Finding::Motion {
                verdict: Verdict::of(rightmost.side),
                in_steps: Verdict::of(largest.side),
                is_unfinished: rightmost.is_unfinished,
                marginal: (rightmost.side == Side::On)
                    .then(|| MarginalMotion::of(&matrix, &rightmost, &estimates)),
            },
            _ if by_columns.is_some() => Finding::WrongWay,
            (_, Some(walk)) => Finding::Walk(walk),
            (_, None) => Finding::NoWalk,
        };
        let radius = largest.shown();
        let extremes = Extremes {
            radius: radius.and(Bracket::at_least(least_radius(&rightmost))).unwrap_or(radius),
            real: rightmost.shown(),
            imaginary: imaginary_part(&rightmost, matrix.is_real()),
            gap: gap(if in_steps { &largest } else { &rightmost }, &finding),
        };
        let visible = VISIBLE_ERROR * extremes.radius.high;
        let found = rightmost.found.iter().chain(&largest.found).filter(|one| one.error <= visible);
        Ok(Assessment {
            leading: with_conjugates(found, visible, matrix.is_real()),
            doubted: inaccurate(blocks.estimates().filter(|one| one.error > visible).collect()),
            extremes: (!matches!(finding, Finding::WrongWay)).then_some(extremes),
            abscissa: Abscissa::of(&rightmost),
            repulsion: (!estimates.is_empty()).then(|| RatioTest::of(&estimates)),
            finding,
            by_columns,
            by_rows,
        })
    }
}

/// Returns a lower bound on the spectral radius, from the eigenvalues that were found.
fn least_radius(leading: &LeadingBounds) -> f64 {
    leading.found.iter().map(|one| one.value.norm() - one.error).fold(0.0, f64::max)
}

fn imaginary_part(leading: &LeadingBounds, is_real: bool) -> Option<Bracket> {
    let Estimate { value, error } = *leading.found.first()?;
    let precision = SHOWN_PRECISION * value.norm();
    let is_rightmost = value.re + error + precision >= leading.first.high;
    let is_on_axis = value.im == 0.0
        || (value.im.abs() <= error && (error <= precision || leading.side == Side::On));
    let upper = if is_real { value.im.abs() } else { value.im };
    is_rightmost
        .then(|| if is_on_axis { Bracket::exactly(0.0) } else { Bracket::around(upper, error) })
}

fn gap(leading: &LeadingBounds, finding: &Finding) -> Option<Bracket> {
    let (first, second) = (leading.shown(), leading.second);
    let gap = Bracket {
        low: (first.low - second.high).max(0.0),
        high: (first.high - second.low).max(0.0),
    };
    (second != Bracket::ABSENT).then(|| match finding {
        Finding::Walk(Walk { verdict: Mixing::NeverSettles, .. }) => Bracket::exactly(0.0),
        // A walk that settles has a positive gap, even if that is too small for a double.
        Finding::Walk(_) => Bracket { high: gap.high.max(f64::MIN_POSITIVE), ..gap },
        _ => gap,
    })
}

/// Lists the eigenvalues, and for a real matrix their conjugates. Each is listed once, though the
/// largest is often the rightmost too.
fn with_conjugates<'a>(
    found: impl Iterator<Item = &'a Estimate>,
    visible: f64,
    is_real: bool,
) -> Packed<Complex64> {
    let mut listed: Vec<Complex64> = Vec::new();
    for Estimate { value, error } in found {
        for image in [Some(*value), is_real.then(|| value.conj())].into_iter().flatten() {
            if listed.iter().all(|other| (image - other).norm() > error + SHOWN_PRECISION * visible)
            {
                listed.push(image);
            }
        }
    }
    Packed(listed)
}

fn inaccurate(estimates: Vec<&Estimate>) -> Inaccurate {
    Inaccurate {
        values: estimates.iter().map(|one| one.value).collect(),
        count: estimates.len(),
        error: estimates.iter().map(|one| one.error).fold(0.0, f64::max),
    }
}
