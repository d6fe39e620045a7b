//! Unpacks gzip, zip and tar in memory, within a limit on the unpacked size.

use std::io::{Cursor, Read};

use flate2::bufread::GzDecoder;
use zip::{
    CompressionMethod::{Deflated, Stored},
    ZipArchive,
    read::read_zipfile_from_stream,
};

use super::check_parts;
use crate::{
    limits::MAX_FILE_BYTES,
    read::{Fault, arrays::scipy::Members, quoted},
};

pub(super) const GZIP_MAGIC: &[u8] = b"\x1f\x8b";

/// The count of bytes unpacked so far, which may not pass the limit on a file's size.
#[derive(Default)]
pub(super) struct Budget(usize);

impl Budget {
    pub(super) fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.0 = self.0.saturating_add(bytes);
        if self.0 > MAX_FILE_BYTES {
            refuse!("unpacked, it is over the limit of {} MB", MAX_FILE_BYTES / 1_000_000);
        }
        Ok(())
    }

    /// Reads a stream to its end within the budget, whatever size the file claims. `what` names the
    /// format for the message.
    pub(super) fn unpack(&mut self, reader: &mut dyn Read, what: &str) -> Result<Vec<u8>, Fault> {
        let (mut bytes, room) = (Vec::new(), MAX_FILE_BYTES.saturating_sub(self.0));
        reader.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|_| damaged(what))?;
        self.spend(bytes.len())?;
        Ok(bytes)
    }
}

fn damaged(what: &str) -> Fault {
    fault!("this {what} is damaged or cut short")
}

/// Several streams may follow each other, and zeros may pad the last.
pub(super) fn gunzip(mut bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>, Fault> {
    let mut unpacked = Vec::new();
    while let Some(start) = bytes.iter().position(|&byte| byte != 0) {
        bytes = &bytes[start..];
        unpacked.extend(budget.unpack(&mut GzDecoder::new(&mut bytes), "gzip archive")?);
    }
    Ok(unpacked)
}

/// Returns the files of a zip or tar archive, or `None` if the bytes are neither.
pub(super) fn members(bytes: &[u8], budget: &mut Budget) -> Option<Result<Members, Fault>> {
    let members = if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
        unzip(bytes, budget)
    } else {
        matches!(bytes.get(257..263)?, b"ustar\0" | b"ustar ").then(|| untar(bytes))?
    };
    Some(members.and_then(|mut members| {
        members.retain(|(path, _)| !is_clutter(path));
        check_parts(members.len()).map(|()| members)
    }))
}

/// Whether a path is a folder, or metadata that macOS adds to an archive.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default();
    ["", ".DS_Store"].contains(&name) || name.starts_with("._") || path.starts_with("__MACOSX/")
}

fn unzip(bytes: &[u8], budget: &mut Budget) -> Result<Members, Fault> {
    const WHAT: &str = "zip archive (as .xlsx and .npz files also are)";
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged(WHAT))?;
    if archive.has_duplicate_names() {
        return unzip_in_order(bytes, budget);
    }
    let count = archive.len();
    let member = |index| {
        let packed = archive.by_index_raw(index).map_err(|_| damaged(WHAT))?;
        let name = quoted(&String::from_utf8_lossy(packed.name_raw()));
        if packed.encrypted() {
            refuse!("{name} has a password. Unpack it first");
        } else if ![Stored, Deflated].contains(&packed.compression()) {
            refuse!("{name} is packed in an unusual way. Unpack it first");
        }
        drop(packed);
        let mut file = archive.by_index(index).map_err(|_| damaged(WHAT))?;
        Ok((String::from_utf8_lossy(file.name_raw()).into(), budget.unpack(&mut file, WHAT)?))
    };
    (0..count).map(member).collect()
}

/// The index of an archive keeps only one file of each name, so this reads it from the front.
fn unzip_in_order(mut bytes: &[u8], budget: &mut Budget) -> Result<Members, Fault> {
    let unreadable =
        |_| fault!("two of its files have one name, and cannot be told apart. Unpack it first");
    let mut members = Members::new();
    while let Some(mut file) = read_zipfile_from_stream(&mut bytes).map_err(unreadable)? {
        let name = String::from_utf8_lossy(file.name_raw()).into();
        members.push((name, budget.unpack(&mut file, "zip archive")?));
    }
    Ok(members)
}

/// Unpacks with a budget of its own, since the archive's bytes have been counted already. Only
/// sparse files, whose zeros are left out, can grow.
fn untar(bytes: &[u8]) -> Result<Members, Fault> {
    const WHAT: &str = "tar archive";
    let (mut archive, mut budget) = (tar::Archive::new(bytes), Budget::default());
    let mut members = Members::new();
    for entry in archive.entries().map_err(|_| damaged(WHAT))? {
        let mut entry = entry.map_err(|_| damaged(WHAT))?;
        let content = budget.unpack(&mut entry, WHAT)?;
        if (content.len() as u64) < entry.size() {
            return Err(damaged(WHAT));
        } else if !content.is_empty() && !entry.header().entry_type().is_pax_global_extensions() {
            let path = String::from_utf8_lossy(&entry.path_bytes()).trim_start_matches("./").into();
            members.push((path, content));
        }
    }
    Ok(members)
}
