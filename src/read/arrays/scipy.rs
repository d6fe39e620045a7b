//! A sparse matrix from scipy.sparse.save_npz: a few .npy arrays with fixed names.

use super::{
    compressed, cut_short,
    npy::{self, Array},
    square,
};
use crate::read::{
    account::{Fault, quoted},
    content::Content,
};

/// The names and contents of an archive's files.
pub(in crate::read) type Members = Vec<(String, Vec<u8>)>;

pub(in crate::read) fn is_sparse_matrix(members: &Members) -> bool {
    ["format.npy", "shape.npy", "data.npy"].iter().all(|name| member(members, name).is_ok())
}

fn member<'a>(members: &'a Members, name: &str) -> Result<&'a [u8], Fault> {
    let found = members.iter().find(|member| member.0 == name).map(|member| &member.1[..]);
    found.ok_or_else(|| Fault::whole(format!("the sparse matrix lacks its {name}")))
}

pub(in crate::read) fn read(members: &Members) -> Result<Content, Fault> {
    let array = |name: &str| Array::parse(member(members, &format!("{name}.npy"))?);
    // Three letters, as bytes or as UTF-32.
    let letters = npy::split(member(members, "format.npy")?)?.1.iter().filter(|byte| **byte != 0);
    let format: String = letters.take(8).map(|&byte| char::from(byte)).collect();
    let (shape, data) = (array("shape")?.numbers, array("data")?);
    let shape: Vec<_> =
        (0..shape.len().min(64)).map(|axis| shape.index(axis)).collect::<Result<_, _>>()?;
    let mut content = square(&format!("a scipy sparse matrix ({format})"), &shape)?;
    match (format.as_str(), &data.shape[..]) {
        ("csr" | "csc", _) => {
            let lists = [array("indptr")?.numbers, array("indices")?.numbers];
            return compressed(content, format == "csc", lists, &|place| data.value(place));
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
                for col in (0..length.min(n))
                    .filter(|&col| (0.0..n as f64).contains(&(col as f64 - offset)))
                {
                    let place = if data.by_columns {
                        col * diagonals + diagonal
                    } else {
                        diagonal * length + col
                    };
                    content.set((col as f64 - offset) as usize, col, data.value(place)?)?;
                }
            }
        }
        _ => {
            let cause = format!(
                "the sparse format {} is not read. Save the matrix’s .tocsr()",
                quoted(&format)
            );
            return Err(Fault::whole(cause));
        }
    }
    Ok(content)
}
