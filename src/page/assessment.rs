//! All that the page says of the user's matrix: the verdict, and the figures behind it.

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
            lead::Lead,
            order::Order,
        },
        statistics::ratio_test::RatioTest,
        verdict::{
            abscissa::Abscissa,
            marginal::MarginalMotion,
            stability::Verdict,
            walk::{Mixing, Walk, written_by_columns, written_by_rows},
        },
    },
};

/// A share of the spectral radius: about half a pixel at the fitted zoom.
const VISIBLE_ERROR: f64 = 1e-3;
/// Against an eigenvalue's size, what is beyond the digits that are shown of it.
const UNSEEN: f64 = 1e-4;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct AssessTask {
    source: Source,
    /// All its eigenvalues, unless it is too large for that.
    values: Option<Packed<Complex64>>,
    /// Whether it may have been written with its columns for its rows.
    may_be_transposed: bool,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Finding {
    /// For dx/dt = Ax, and for x → Ax.
    Motion {
        verdict: Verdict,
        in_steps: Verdict,
        is_unfinished: bool,
        /// Absent unless the verdict is "marginal".
        marginal: Option<MarginalMotion>,
    },
    Walk(Walk),
    /// Some rates or chances are negative or complex.
    NoWalk,
    /// The walk along the rows is probably not the one that was meant.
    WrongWay,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Extremes {
    radius: Bracket,
    /// The real part of the rightmost eigenvalue.
    real: Bracket,
    /// Absent unless it is known which eigenvalue that is.
    imaginary: Option<Bracket>,
    /// From the leading eigenvalue, or mirror pair, to the next. Absent if there is no other.
    gap: Option<Bracket>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct Doubted {
    values: Packed<Complex64>,
    count: usize,
    /// The largest error among them.
    error: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Assessment {
    finding: Finding,
    /// Absent for a walk that goes the wrong way.
    extremes: Option<Extremes>,
    /// The kind of walk that the matrix is by its columns.
    by_columns: Option<Form>,
    /// The same by its rows.
    by_rows: Option<Form>,
    /// The leading eigenvalues, where they are known well enough to be drawn.
    leading: Packed<Complex64>,
    /// The eigenvalues whose error would show in the picture.
    doubted: Doubted,
    abscissa: Abscissa,
    /// Absent for a matrix that is too large for all its eigenvalues.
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
        // In steps, what lasts is what is largest; in continuous time, what lies farthest right.
        let in_steps = form == Form::Normalised;
        let count = |has_gap: bool| if has_gap { 2 } else { 1 };
        let rightmost =
            blocks.lead(Order::RealPart, count(!in_steps), &|share| report(share / 2.0))?;
        let largest =
            blocks.lead(Order::Modulus, count(in_steps), &|share| report(0.5 + share / 2.0))?;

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
            radius: radius.and(Bracket::at_least(reach(&rightmost))).unwrap_or(radius),
            real: rightmost.shown(),
            imaginary: imaginary_part(&rightmost, matrix.is_real()),
            gap: gap(if in_steps { &largest } else { &rightmost }, &finding),
        };
        let visible = VISIBLE_ERROR * extremes.radius.high;
        let found = rightmost.found.iter().chain(&largest.found).filter(|one| one.error <= visible);
        Ok(Assessment {
            leading: with_mirror_images(found, visible, matrix.is_real()),
            doubted: doubted(blocks.estimates().filter(|one| one.error > visible).collect()),
            extremes: (!matches!(finding, Finding::WrongWay)).then_some(extremes),
            abscissa: Abscissa::of(&rightmost),
            repulsion: (!estimates.is_empty()).then(|| RatioTest::of(&estimates)),
            finding,
            by_columns,
            by_rows,
        })
    }
}

/// How far from 0 the eigenvalues that were found certainly reach.
fn reach(lead: &Lead) -> f64 {
    lead.found.iter().map(|one| one.value.norm() - one.error).fold(0.0, f64::max)
}

fn imaginary_part(lead: &Lead, is_real: bool) -> Option<Bracket> {
    let Estimate { value, error } = *lead.found.first()?;
    let unseen = UNSEEN * value.norm();
    let is_rightmost = value.re + error + unseen >= lead.first.high;
    let is_on_axis =
        value.im == 0.0 || (value.im.abs() <= error && (error <= unseen || lead.side == Side::On));
    let upper = if is_real { value.im.abs() } else { value.im };
    is_rightmost
        .then(|| if is_on_axis { Bracket::exactly(0.0) } else { Bracket::around(upper, error) })
}

fn gap(lead: &Lead, finding: &Finding) -> Option<Bracket> {
    let (first, second) = (lead.shown(), lead.second);
    let gap = Bracket {
        low: (first.low - second.high).max(0.0),
        high: (first.high - second.low).max(0.0),
    };
    (second != Bracket::ABSENT).then(|| match finding {
        Finding::Walk(Walk { verdict: Mixing::NeverSettles, .. }) => Bracket::exactly(0.0),
        // It has a gap, be it too small for a double.
        Finding::Walk(_) => Bracket { high: gap.high.max(f64::MIN_POSITIVE), ..gap },
        _ => gap,
    })
}

/// Each once: the largest eigenvalue is often the rightmost too.
fn with_mirror_images<'a>(
    found: impl Iterator<Item = &'a Estimate>,
    visible: f64,
    is_real: bool,
) -> Packed<Complex64> {
    let mut listed: Vec<Complex64> = Vec::new();
    for Estimate { value, error } in found {
        for image in [Some(*value), is_real.then(|| value.conj())].into_iter().flatten() {
            if listed.iter().all(|other| (image - other).norm() > error + UNSEEN * visible) {
                listed.push(image);
            }
        }
    }
    Packed(listed)
}

fn doubted(estimates: Vec<&Estimate>) -> Doubted {
    Doubted {
        values: estimates.iter().map(|one| one.value).collect(),
        count: estimates.len(),
        error: estimates.iter().map(|one| one.error).fold(0.0, f64::max),
    }
}
