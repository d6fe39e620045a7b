//! gzip, zip and tar, unpacked in memory and within one bound on their size.

use std::io::Read;

use flate2::bufread::{DeflateDecoder, MultiGzDecoder};
use rawzip::{CompressionMethod, ZipArchive};

use super::check_parts;
use crate::{
    limits::MAX_FILE_BYTES,
    read::{
        account::{Fault, quoted},
        arrays::scipy::Members,
    },
};

const TAR_BLOCK: usize = 512;

/// The bytes that may still be unpacked.
pub(super) struct Budget(usize);

impl Budget {
    pub(super) fn new() -> Self {
        Self(MAX_FILE_BYTES)
    }

    /// `what` names the format. No size that the file claims is believed.
    pub(super) fn unpack(&mut self, reader: &mut dyn Read, what: &str) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        reader.take(self.0 as u64 + 1).read_to_end(&mut bytes).map_err(|_| damaged(what))?;
        self.0 = self.0.checked_sub(bytes.len()).ok_or_else(too_large)?;
        Ok(bytes)
    }
}

pub(super) fn too_large() -> Fault {
    Fault::whole(format!("unpacked, it is over the limit of {} MB", MAX_FILE_BYTES / 1_000_000))
}

fn damaged(what: &str) -> Fault {
    Fault::whole(format!("this {what} is damaged or cut short"))
}

pub(super) fn gunzip(bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>, Fault> {
    budget.unpack(&mut MultiGzDecoder::new(bytes), "gzip archive")
}

/// The files of a zip or tar archive. None if the bytes are neither.
pub(super) fn members(bytes: &[u8], budget: &mut Budget) -> Option<Result<Members, Fault>> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
        Some(unzip(bytes, budget))
    } else {
        let magic = bytes.get(257..263)?;
        [b"ustar\0", b"ustar "].iter().any(|known| magic == *known).then(|| untar(bytes))
    }
}

/// Folders, and what macOS adds to an archive.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default();
    name.is_empty()
        || name.starts_with("._")
        || name == ".DS_Store"
        || path.starts_with("__MACOSX/")
}

fn unzip(bytes: &[u8], budget: &mut Budget) -> Result<Members, Fault> {
    const WHAT: &str = "zip archive (as .xlsx and .npz files also are)";
    let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged(WHAT))?;
    let (mut entries, mut members) = (archive.entries(), Members::new());
    while let Some(record) = entries.next_entry().map_err(|_| damaged(WHAT))? {
        let name = String::from_utf8_lossy(record.file_path().as_ref()).into_owned();
        if is_clutter(&name) {
            continue;
        }
        let entry = archive.get_entry(record.wayfinder()).map_err(|_| damaged(WHAT))?;
        let reader: &mut dyn Read = match record.compression_method() {
            _ if record.flags().is_encrypted() => {
                return Err(Fault::whole(format!(
                    "{} has a password. Unpack it first",
                    quoted(&name)
                )));
            }
            CompressionMethod::STORE => &mut entry.data(),
            CompressionMethod::DEFLATE => &mut DeflateDecoder::new(entry.data()),
            _ => {
                return Err(Fault::whole(format!(
                    "{} is packed in an unusual way. Unpack it first",
                    quoted(&name)
                )));
            }
        };
        members.push((name, budget.unpack(&mut entry.verifying_reader(reader), WHAT)?));
        check_parts(members.len())?;
    }
    Ok(members)
}

/// The files are copies of bytes that were counted already.
fn untar(mut bytes: &[u8]) -> Result<Members, Fault> {
    let mut members = Members::new();
    while let Some((header, rest)) =
        bytes.split_at_checked(TAR_BLOCK).filter(|(header, _)| header[0] != 0)
    {
        let field = |start: usize, end: usize| {
            let filled = header[start..end].split(|&byte| byte == 0).next().unwrap_or_default();
            String::from_utf8_lossy(filled).trim().to_owned()
        };
        let size = usize::from_str_radix(&field(124, 136), 8).ok();
        let content =
            size.and_then(|size| rest.get(..size)).ok_or_else(|| damaged("tar archive"))?;
        let (name, is_file) = (field(0, 100), matches!(header[156], 0 | b'0'));
        if is_file && !is_clutter(&name) {
            members.push((name.trim_start_matches("./").into(), content.to_vec()));
            check_parts(members.len())?;
        }
        bytes = rest.get(content.len().next_multiple_of(TAR_BLOCK)..).unwrap_or_default();
    }
    Ok(members)
}
