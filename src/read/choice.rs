//! Choosing among the parts of a file.

use std::cmp::Reverse;

use super::{
    Fault, Leftover, Offer, ReadOptions, listed,
    part::{self, Reading},
    quoted,
    unpack::Part,
};

/// What speaks for a part, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    is_data: bool,
    has_spectrum: bool,
    is_shown: bool,
    entries: Option<usize>,
    could_be_a_matrix: bool,
    /// Of parts that are all refused, the largest is the one whose fault matters.
    size: usize,
}

impl Merit {
    fn of(part: &Part) -> Self {
        let reading = part::read(part, &ReadOptions::default());
        let matrix = reading.outcome.as_ref().ok().map(|read| &read.0).filter(|m| m.n() > 1);
        Self {
            is_data: !part.is_about_the_data(),
            has_spectrum: matrix.is_some_and(|matrix| !matrix.is_acyclic()),
            is_shown: !part.is_hidden(),
            entries: matrix.map(|matrix| matrix.entries().len()),
            could_be_a_matrix: reading.could_be_a_matrix(),
            size: if matrix.is_some() { 0 } else { part.size() },
        }
    }
}

/// Reads the part that the options name, or else the likeliest, and moves it to the front.
pub(super) fn read(parts: &mut [Part], options: &ReadOptions) -> Result<Reading, Fault> {
    let mut ranked: Vec<(usize, Merit)> = Vec::new();
    if parts.len() > 1 && options.part.is_none() {
        ranked.extend(parts.iter().map(Merit::of).enumerate());
        ranked.sort_by_key(|&(_, merit)| Reverse(merit));
    }
    let chosen = match &options.part {
        Some(name) => find(parts, name)?,
        None => ranked.first().map_or(0, |best| best.0),
    };
    let (mut reading, name) = (part::read(&parts[chosen], options), quoted(&parts[chosen].name));
    let account = &mut reading.account;
    if parts[chosen].is_hidden() && options.part.is_none() {
        account.doubt(format!("The sheet {name} is hidden, but was taken."), None);
    }
    // The best rival stands for all of them, and the first hidden sheet for all of those.
    let others = || ranked.iter().skip(1);
    let rival = others().find(|(_, merit)| merit.is_data && merit.could_be_a_matrix);
    for (other, merit) in rival.into_iter().chain(others().find(|(_, merit)| !merit.is_shown)) {
        let (other, kind) =
            (&parts[*other].name, if merit.is_shown { "" } else { "the hidden sheet " });
        let offer = Offer::text(format!("take it in place of {name}"), "part", other);
        account.pass_over(format!("{kind}{}", quoted(other)), Leftover::Part, Some(offer));
    }
    parts[..=chosen].rotate_right(1);
    if parts.len() > 1 {
        let others = listed(parts[1..].iter().map(|part| quoted(&part.name)));
        account.note(format!("This is {name}. The file also holds {others}."));
        reading.outcome = reading.outcome.map_err(|fault| fault.within(&name));
    }
    Ok(reading)
}

/// A long path may be given by its end.
fn find(parts: &[Part], name: &str) -> Result<usize, Fault> {
    let by_end = || parts.iter().position(|part| part.name.ends_with(&format!("/{name}")));
    parts.iter().position(|part| part.name == name).or_else(by_end).ok_or_else(|| {
        let names = listed(parts.iter().map(|part| quoted(&part.name)));
        fault!("it has no part {}, only {names}", quoted(name))
    })
}
