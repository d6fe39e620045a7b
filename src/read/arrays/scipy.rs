//! A sparse matrix from scipy.sparse.save_npz: a few .npy arrays with fixed names.

use super::{
    compressed, cut_short,
    npy::{self, Array},
    square,
};
use crate::read::{Content, Fault, quoted, words::is_one_of};

/// The names and contents of an archive's files.
pub type Members = Vec<(String, Vec<u8>)>;

/// Takes out the arrays of a sparse matrix, if there is one.
pub fn take_matrix(members: &mut Members) -> Option<Members> {
    let own = "format shape data indices indptr row col offsets _is_array";
    let is_own = |(name, _): &mut (String, _)| is_one_of(name.trim_end_matches(".npy"), own);
    let is_whole = ["format", "shape", "data"].iter().all(|name| member(members, name).is_ok());
    is_whole.then(|| members.extract_if(.., is_own).collect())
}

fn member<'a>(members: &'a Members, name: &str) -> Result<&'a [u8], Fault> {
    let found = members.iter().find(|member| member.0.strip_suffix(".npy") == Some(name));
    found
        .map(|member| &member.1[..])
        .ok_or_else(|| fault!("the sparse matrix lacks its {name}.npy"))
}

pub fn read(members: &Members) -> Result<Content, Fault> {
    let array = |name: &str| Array::parse(member(members, name)?);
    // Three letters, as bytes or as UTF-32.
    let letters = npy::split(member(members, "format")?)?.1.iter().filter(|byte| **byte != 0);
    let format: String = letters.take(8).map(|&byte| char::from(byte)).collect();
    let (shape, data) = (array("shape")?.numbers.shape()?, array("data")?);
    let mut content = square(&format!("a scipy sparse matrix ({format})"), &shape)?;
    match (format.as_str(), &data.shape[..]) {
        ("csr" | "csc", _) => {
            let lists = [array("indptr")?.numbers, array("indices")?.numbers];
            content = compressed(content, format == "csc", lists, &|place| data.value(place))?;
        }
        ("coo", &[count]) => {
            let (rows, cols) = (array("row")?.numbers, array("col")?.numbers);
            for place in 0..count {
                content.set(rows.index(place)?, cols.index(place)?, data.value(place)?)?;
            }
        }
        ("dia", &[diagonals, length]) => {
            let (offsets, n) = (array("offsets")?.numbers, content.labels.len());
            data.value(diagonals.checked_mul(length).ok_or_else(cut_short)?.saturating_sub(1))?;
            for diagonal in 0..diagonals {
                let offset = offsets.get(diagonal)?;
                let is_inside = |&col: &usize| (0.0..n as f64).contains(&(col as f64 - offset));
                let (down, across) = if data.by_columns { (1, diagonals) } else { (length, 1) };
                for col in (0..length.min(n)).filter(is_inside) {
                    let place = diagonal * down + col * across;
                    content.set((col as f64 - offset) as usize, col, data.value(place)?)?;
                }
            }
        }
        _ => {
            refuse!("the sparse format {} is not read. Save the matrix’s .tocsr()", quoted(&format))
        }
    }
    // True and true make true.
    if data.is_boolean {
        content.directed.sort_by_key(|entry| (entry.row, entry.col));
        content.directed.dedup_by_key(|entry| (entry.row, entry.col));
    }
    Ok(content)
}
