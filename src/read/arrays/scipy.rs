//! Reads a sparse matrix from scipy.sparse.save_npz: a few .npy arrays with fixed names.

use super::{
    cut_short,
    npy::{self, Array},
    read_compressed, square,
};
use crate::read::{Content, Fault, quoted, words::is_one_of};

/// The names and contents of an archive's files.
pub type Members = Vec<(String, Vec<u8>)>;

/// Removes the arrays of a sparse matrix from `members` and returns them, if there is such a
/// matrix.
pub fn take_matrix(members: &mut Members) -> Option<Members> {
    let names = "format shape data indices indptr row col offsets _is_array";
    let belongs = |(name, _): &mut (String, _)| is_one_of(name.trim_end_matches(".npy"), names);
    let is_complete = ["format", "shape", "data"].iter().all(|name| member(members, name).is_ok());
    is_complete.then(|| members.extract_if(.., belongs).collect())
}

fn member<'a>(members: &'a Members, name: &str) -> Result<&'a [u8], Fault> {
    let found = members.iter().find(|member| member.0.strip_suffix(".npy") == Some(name));
    found
        .map(|member| &member.1[..])
        .ok_or_else(|| fault!("the sparse matrix lacks its {name}.npy"))
}

pub fn read(members: &Members) -> Result<Content, Fault> {
    let array = |name: &str| Array::parse(member(members, name)?);
    // The format's name is three letters, stored as bytes or as UTF-32.
    let letters = npy::split(member(members, "format")?)?.1.iter().filter(|byte| **byte != 0);
    let format: String = letters.take(8).map(|&byte| char::from(byte)).collect();
    let (shape, data) = (array("shape")?.numbers.shape()?, array("data")?);
    let mut content = square(&format!("a scipy sparse matrix ({format})"), &shape)?;
    match (format.as_str(), &data.shape[..]) {
        ("csr" | "csc", _) => {
            let lists = [array("indptr")?.numbers, array("indices")?.numbers];
            content =
                read_compressed(content, format == "csc", lists, &|position| data.value(position))?;
        }
        ("coo", &[count]) => {
            let (rows, cols) = (array("row")?.numbers, array("col")?.numbers);
            for position in 0..count {
                content.add_entry(
                    rows.index(position)?,
                    cols.index(position)?,
                    data.value(position)?,
                )?;
            }
        }
        ("dia", &[diagonals, length]) => {
            let (offsets, n) = (array("offsets")?.numbers, content.labels.len());
            // Reading the last entry first refuses a false size at once.
            data.value(diagonals.checked_mul(length).ok_or_else(cut_short)?.saturating_sub(1))?;
            for diagonal in 0..diagonals {
                let offset = offsets.get(diagonal)?;
                let is_inside = |&col: &usize| (0.0..n as f64).contains(&(col as f64 - offset));
                let (row_stride, column_stride) =
                    if data.is_column_major { (1, diagonals) } else { (length, 1) };
                for col in (0..length.min(n)).filter(is_inside) {
                    let position = diagonal * row_stride + col * column_stride;
                    content.add_entry(
                        (col as f64 - offset) as usize,
                        col,
                        data.value(position)?,
                    )?;
                }
            }
        }
        _ => {
            refuse!("the sparse format {} is not read. Save the matrix’s .tocsr()", quoted(&format))
        }
    }
    // Repeated Boolean entries count once, and do not add up.
    if data.is_boolean {
        content.directed.sort_by_key(|entry| (entry.row, entry.col));
        content.directed.dedup_by_key(|entry| (entry.row, entry.col));
    }
    Ok(content)
}
