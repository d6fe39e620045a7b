//! The numeric variables of a .mat file up to version 7, with those inside structs and cell arrays.

use flate2::bufread::ZlibDecoder;

use super::{archive::Budget, check_parts};
use crate::{
    limits::MAX_NESTING,
    read::{
        account::Fault,
        arrays::matlab::{Elements, OldVariable, SPARSE_CLASS, Variable, name_in},
    },
};

const HEADER_LENGTH: usize = 128;
const ARRAY: u32 = 14;
const CELL_CLASS: u32 = 1;
const STRUCT_CLASS: u32 = 2;
const LAST_NUMERIC_CLASS: u32 = 15;

type Variables = Vec<(String, Variable)>;

/// None if the bytes are no such file.
pub(super) fn variables(bytes: &[u8], budget: &mut Budget) -> Option<Result<Variables, Fault>> {
    let big_endian = match bytes.get(HEADER_LENGTH - 4..HEADER_LENGTH) {
        Some(b"\x00\x01IM") => false,
        Some(b"\x01\x00MI") => true,
        _ => {
            return [false, true]
                .into_iter()
                .find_map(|big_endian| version_4(Elements { bytes, big_endian }));
        }
    };
    let (mut rest, mut found) =
        (Elements { bytes: &bytes[HEADER_LENGTH..], big_endian }, Vec::new());
    let mut gather_all = || {
        while !rest.bytes.is_empty() {
            match rest.take()? {
                (Elements::COMPRESSED, mut packed) => {
                    let bytes =
                        &budget.unpack(&mut ZlibDecoder::new(&mut packed.bytes), ".mat file")?;
                    gather(Elements { bytes, big_endian }.take()?, "", 0, &mut found)?;
                }
                element => gather(element, "", 0, &mut found)?,
            }
        }
        Ok(())
    };
    Some(gather_all().map(|()| found))
}

/// `path` names an array that lies within another, and so has no name of its own.
fn gather(
    (kind, array): (u32, Elements),
    path: &str,
    depth: usize,
    found: &mut Variables,
) -> Result<(), Fault> {
    if depth > MAX_NESTING {
        return Err(Fault::whole(format!(
            "its structs are nested deeper than the limit of {MAX_NESTING}"
        )));
    }
    // Objects, such as strings and tables, have headings of their own.
    if kind != ARRAY || array.bytes.is_empty() || array.word(2)? & 0xff > LAST_NUMERIC_CLASS {
        return Ok(());
    }
    let mut rest = array;
    let heading = rest.take_heading()?;
    let path = format!("{path}{}", heading.name);
    let mut fields = None;
    match heading.class {
        SPARSE_CLASS.. if !path.is_empty() => {
            found.push((
                path,
                Variable {
                    bytes: array.bytes.to_vec(),
                    big_endian: array.big_endian,
                    is_version_4: false,
                },
            ));
            return check_parts(found.len());
        }
        STRUCT_CLASS => {
            let length = rest.take()?.1.word(0)?.max(1) as usize;
            fields = Some(rest.take()?.1.bytes.chunks(length));
        }
        CELL_CLASS => {}
        _ => return Ok(()),
    }
    for index in 0.. {
        if rest.bytes.is_empty() {
            break;
        }
        let inner = match fields.clone().filter(|fields| fields.len() > 0) {
            None => format!("{path}{{{}}}", index + 1),
            Some(mut fields) => {
                let (item, field) = (index / fields.len(), index % fields.len());
                let field = name_in(fields.nth(field).unwrap_or_default());
                if item == 0 {
                    format!("{path}.{field}")
                } else {
                    format!("{path}({}).{field}", item + 1)
                }
            }
        };
        gather(rest.take()?, &inner, depth + 1, found)?;
    }
    Ok(())
}

fn version_4(mut rest: Elements) -> Option<Result<Variables, Fault>> {
    let mut found = Vec::new();
    loop {
        let OldVariable { name, length, class, .. } = OldVariable::parse(rest)?;
        let bytes;
        (bytes, rest.bytes) = rest.bytes.split_at(length);
        if class != 1 {
            found.push((
                name,
                Variable { bytes: bytes.to_vec(), big_endian: rest.big_endian, is_version_4: true },
            ));
        }
        if rest.bytes.is_empty() || check_parts(found.len()).is_err() {
            return Some(check_parts(found.len()).map(|()| found));
        }
    }
}
