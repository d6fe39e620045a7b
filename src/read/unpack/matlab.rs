//! Lists the numeric variables of a .mat file up to version 7, also inside structs and cell arrays.

use flate2::bufread::ZlibDecoder;

use super::{Data, Unpacker};
use crate::{
    limits::MAX_NESTING,
    read::{
        Fault,
        arrays::matlab::{Elements, SPARSE_CLASS, Variable, Version4Variable, decode_name},
        words::is_one_of,
    },
};

const HEADER_LENGTH: usize = 128;
const ARRAY: u32 = 14;
const CELL_CLASS: u32 = 1;
const STRUCT_CLASS: u32 = 2;
const TEXT_CLASS: u32 = 4;
const LAST_NUMERIC_CLASS: u32 = 15;
const FUNCTION_CLASS: u32 = 16;
/// The class of strings, tables, graphs and other objects, whose content MathWorks does not
/// document.
const OPAQUE_CLASS: u32 = 17;
const CLASSES_WITHOUT_NUMBERS: &str = "string datetime duration categorical";

impl Unpacker {
    /// Returns `None` if the bytes are no .mat file.
    pub(super) fn add_variables(&mut self, bytes: &[u8], file: &str) -> Option<Result<(), Fault>> {
        let big_endian = match bytes.get(HEADER_LENGTH - 4..HEADER_LENGTH) {
            Some(b"\x00\x01IM") => false,
            Some(b"\x01\x00MI") => true,
            _ => {
                let mut orders = [false, true].into_iter();
                let found = orders
                    .find_map(|big_endian| version_4_variables(Elements { bytes, big_endian }))?;
                let add =
                    |(name, variable): (String, _)| self.add(file, &name, Data::Matlab(variable));
                return Some(found.into_iter().try_for_each(add));
            }
        };
        Some(self.add_elements(Elements { bytes: &bytes[HEADER_LENGTH..], big_endian }, file))
    }

    fn add_elements(&mut self, mut rest: Elements, file: &str) -> Result<(), Fault> {
        while !rest.bytes.is_empty() {
            match rest.take()? {
                (Elements::COMPRESSED, packed) => {
                    let bytes =
                        &self.budget.unpack(&mut ZlibDecoder::new(packed.bytes), ".mat file")?;
                    self.add_array(Elements { bytes, ..packed }.take()?, file, "", 0)?;
                }
                element => self.add_array(element, file, "", 0)?,
            }
        }
        Ok(())
    }

    /// Adds an array, or the arrays within it. `path` is the name of a nested array, which has none
    /// of its own.
    fn add_array(
        &mut self,
        (kind, array): (u32, Elements),
        file: &str,
        path: &str,
        depth: usize,
    ) -> Result<(), Fault> {
        if depth > MAX_NESTING {
            refuse!("its structs are nested deeper than the limit of {MAX_NESTING}");
        } else if kind != ARRAY || array.bytes.is_empty() {
            return Ok(());
        }
        let mut rest = array;
        if array.word(2)? & 0xff == OPAQUE_CLASS {
            let mut next = || rest.take().map(|(_, text)| decode_name(text.bytes));
            let (_flags, name, _system, class) = (next()?, next()?, next()?, next()?);
            return self.add_object(file, &format!("{path}{name}"), &class);
        }
        let header = rest.take_header()?;
        let path = format!("{path}{}", header.name);
        let fields: Vec<_> = match header.class {
            // The one array without a name holds the data of MATLAB's objects.
            _ if path.is_empty() => return Ok(()),
            TEXT_CLASS | FUNCTION_CLASS => return Ok(()),
            SPARSE_CLASS..=LAST_NUMERIC_CLASS => {
                return self.add(file, &path, Data::Matlab(Variable::new(array, false)));
            }
            STRUCT_CLASS => {
                let length = rest.take()?.1.word(0)?.max(1) as usize;
                rest.take()?.1.bytes.chunks(length).collect()
            }
            CELL_CLASS => Vec::new(),
            _ => return self.add_object(file, &path, "object"),
        };
        let mut index = 0;
        while !rest.bytes.is_empty() {
            let field = || decode_name(fields[index % fields.len()]);
            let inner = match index.checked_div(fields.len()) {
                None => format!("{path}{{{}}}", index + 1),
                Some(0) => format!("{path}.{}", field()),
                Some(item) => format!("{path}({}).{}", item + 1, field()),
            };
            self.add_array(rest.take()?, file, &inner, depth + 1)?;
            index += 1;
        }
        Ok(())
    }

    fn add_object(&mut self, file: &str, path: &str, class: &str) -> Result<(), Fault> {
        let fault = fault!(
            "this is a MATLAB {class}, which cannot be read here. Save its numbers as a plain or sparse matrix"
        );
        let is_not_a_matrix = is_one_of(class, CLASSES_WITHOUT_NUMBERS);
        self.add(file, path, Data::Refused(Fault { is_not_a_matrix, ..fault }))
    }
}

/// Returns the variables of a version 4 file, or `None` unless they fill the bytes exactly.
fn version_4_variables(mut rest: Elements) -> Option<Vec<(String, Variable)>> {
    let mut found = Vec::new();
    loop {
        let Version4Variable { name, length, is_text, .. } = Version4Variable::parse(rest)?;
        let bytes;
        (bytes, rest.bytes) = rest.bytes.split_at(length);
        if !is_text {
            found.push((name, Variable::new(Elements { bytes, ..rest }, true)));
        }
        if rest.bytes.is_empty() {
            return Some(found);
        }
    }
}
