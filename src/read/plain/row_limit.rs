//! The limit on the cells of one row.

use crate::{limits::MAX_ROW_CELLS, read::account::Fault};

pub(super) fn check_row(cells: usize) -> Result<(), Fault> {
    if cells <= MAX_ROW_CELLS {
        return Ok(());
    }
    Err(Fault::whole(format!("this row has more cells than the limit of {MAX_ROW_CELLS}")))
}
