//! How large a user's own matrix may be.

use crate::error::Error;

pub(crate) const MOST_NODES: usize = 100_000;
pub(crate) const MOST_ENTRIES: usize = 1_000_000;
pub(crate) const MOST_BYTES: usize = 50_000_000;

pub(crate) fn check_nodes(name: &str, n: usize) -> Result<(), Error> {
    if (1..=MOST_NODES).contains(&n) {
        Ok(())
    } else {
        Err(Error::out_of_range(name, n as f64, format!("from 1 to the limit of {MOST_NODES}")))
    }
}

pub(crate) fn check_entries(name: &str, entries: usize) -> Result<(), Error> {
    if entries <= MOST_ENTRIES {
        Ok(())
    } else {
        Err(Error::out_of_range(
            name,
            entries as f64,
            format!("at most the limit of {MOST_ENTRIES}"),
        ))
    }
}
