//! Chooses which part of a file to read.

use std::cmp::Reverse;

use super::{
    Fault, Leftover, Offer, ReadOptions, listed,
    part::{self, Reading},
    quoted,
    unpack::Part,
};

/// How likely a part is to be the wanted matrix. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// Whether its name is other than README, LICENSE and the like.
    is_data: bool,
    /// Whether its graph has a cycle. Without one, every eigenvalue is 0.
    has_cycle: bool,
    is_visible: bool,
    entries: Option<usize>,
    could_be_a_matrix: bool,
    /// The size in bytes of a part that gave no matrix. If all are refused, the fault of the
    /// largest is reported.
    size: usize,
}

impl Score {
    fn of(part: &Part) -> Self {
        let reading = part::read(part, &ReadOptions::default());
        let matrix = reading.outcome.as_ref().ok().map(|read| &read.0).filter(|m| m.n() > 1);
        Self {
            is_data: !part.is_documentation(),
            has_cycle: matrix.is_some_and(|matrix| !matrix.is_acyclic()),
            is_visible: !part.is_hidden(),
            entries: matrix.map(|matrix| matrix.entries().len()),
            could_be_a_matrix: reading.could_be_a_matrix(),
            size: if matrix.is_some() { 0 } else { part.size() },
        }
    }
}

/// Reads the part that the options name, or else the likeliest, and moves it to the front.
pub(super) fn read(parts: &mut [Part], options: &ReadOptions) -> Result<Reading, Fault> {
    let mut ranked: Vec<(usize, Score)> = Vec::new();
    if parts.len() > 1 && options.part.is_none() {
        ranked.extend(parts.iter().map(Score::of).enumerate());
        ranked.sort_by_key(|&(_, score)| Reverse(score));
    }
    let chosen = match &options.part {
        Some(name) => find(parts, name)?,
        None => ranked.first().map_or(0, |best| best.0),
    };
    let mut reading = part::read(&parts[chosen], options);
    let name = quoted(&parts[chosen].name);
    let report = &mut reading.report;
    if parts[chosen].is_hidden() && options.part.is_none() {
        report.doubt(format!("The sheet {name} is hidden, but was taken."), None);
    }
    // Only two other parts are offered: the best that could be a matrix, and the best hidden sheet.
    let others = || ranked.iter().skip(1);
    let runner_up = others().find(|(_, score)| score.is_data && score.could_be_a_matrix);
    let hidden = others().find(|(_, score)| !score.is_visible);
    for &(index, score) in runner_up.into_iter().chain(hidden) {
        let other = &parts[index].name;
        let kind = if score.is_visible { "" } else { "the hidden sheet " };
        let offer = Offer::text(format!("take it in place of {name}"), "part", other);
        report.pass_over(format!("{kind}{}", quoted(other)), Leftover::Part, Some(offer));
    }
    parts[..=chosen].rotate_right(1);
    if parts.len() > 1 {
        let others = listed(parts[1..].iter().map(|part| quoted(&part.name)));
        report.note(format!("This is {name}. The file also holds {others}."));
        reading.outcome = reading.outcome.map_err(|fault| fault.within(&name));
    }
    Ok(reading)
}

/// Finds a part by its name, or else by the last components of its path.
fn find(parts: &[Part], name: &str) -> Result<usize, Fault> {
    let by_suffix = || parts.iter().position(|part| part.name.ends_with(&format!("/{name}")));
    parts.iter().position(|part| part.name == name).or_else(by_suffix).ok_or_else(|| {
        let names = listed(parts.iter().map(|part| quoted(&part.name)));
        fault!("it has no part {}, only {names}", quoted(name))
    })
}
