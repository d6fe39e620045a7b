//! The sheets of an .xlsx workbook, as text with tabs between the cells.

use std::collections::BTreeMap;

use super::{Data, archive::too_large, check_parts};
use crate::{
    limits::MAX_FILE_BYTES,
    read::{
        account::{Fault, quoted},
        arrays::scipy::Members,
        xml::{self, Element, Tag, Visit},
    },
};

type Sheets = Vec<(String, Data<'static>)>;

/// None if the archive is no workbook.
pub(super) fn sheets(members: &Members) -> Option<Result<Sheets, Fault>> {
    members.iter().any(|member| member.0 == "xl/workbook.xml").then(|| read_sheets(members))
}

fn read_sheets(members: &Members) -> Result<Sheets, Fault> {
    // A file that is absent counts as empty.
    let walk = |path: &str, visit: Visit| {
        let bytes =
            members.iter().find(|member| member.0 == path).map_or(&[][..], |member| &member.1);
        xml::walk(&String::from_utf8_lossy(bytes), visit).map_err(|fault| fault.within(path))
    };
    let (mut paths, mut listed, mut strings) = (BTreeMap::new(), Vec::new(), Vec::<String>::new());
    walk("xl/_rels/workbook.xml.rels", &mut |_, element, _| {
        if let Some((id, target)) = element.get("Id").zip(element.get("Target")) {
            paths.insert(
                id.to_owned(),
                target.strip_prefix('/').map_or(format!("xl/{target}"), String::from),
            );
        }
        Ok(())
    })?;
    walk("xl/workbook.xml", &mut |tag, element, _| {
        if tag == Tag::Open && element.name == "sheet" {
            listed.push((element.require("name")?.to_owned(), element.require("id")?.to_owned()));
        }
        check_parts(listed.len())
    })?;
    walk("xl/sharedStrings.xml", &mut |tag, element, around| {
        match strings.last_mut() {
            _ if tag == Tag::Open && element.name == "si" => strings.push(String::new()),
            Some(string) if is_shown_text(tag, element, around) => string.push_str(&element.text),
            _ => {}
        }
        Ok(())
    })?;

    let (mut sheets, mut room, mut done) = (Sheets::new(), MAX_FILE_BYTES, Vec::new());
    for (name, id) in listed {
        let Some(path) = paths.get(&id).filter(|path| !done.contains(path)) else { continue };
        done.push(path);
        let mut sheet = Sheet { strings: &strings, room, ..Sheet::default() };
        match walk(path, &mut |tag, element, around| sheet.follow(tag, element, around))
            .and_then(|()| sheet.text())
        {
            Ok(text) if text.trim().is_empty() => {}
            Ok(text) => sheets.push((name, Data::Sheet(text))),
            Err(fault) => sheets.push((name, Data::Refused(fault))),
        }
        room = sheet.room;
    }
    Ok(sheets)
}

/// Not the reading aid that Japanese text may have.
fn is_shown_text(tag: Tag, element: &Element, around: &[Element]) -> bool {
    tag == Tag::Close
        && element.name == "t"
        && around.last().is_some_and(|parent| parent.name != "rPh")
}

#[derive(Default)]
struct Sheet<'a> {
    strings: &'a [String],
    /// The bytes that the text may still take. A far cell, or a string that is used often, costs
    /// more there than in the file.
    room: usize,
    /// Each row's number, its text, and how many tabs that has.
    rows: Vec<(usize, String, usize)>,
    /// The row and column of the open cell, from 1, and what it holds.
    row: usize,
    column: usize,
    value: String,
    has_formula: bool,
}

impl Sheet<'_> {
    fn follow(&mut self, tag: Tag, element: &Element, around: &[Element]) -> Result<(), Fault> {
        let place = element.get("r");
        match (tag, element.name.as_str()) {
            (Tag::Open, "row") => {
                self.row = place
                    .and_then(|row| row.parse().ok())
                    .unwrap_or(0)
                    .max(self.row.saturating_add(1));
                self.column = 0;
            }
            (Tag::Open, "c") => {
                let letters =
                    place.unwrap_or_default().bytes().take_while(u8::is_ascii_uppercase).take(3);
                let column =
                    letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'@'));
                (self.column, self.has_formula) = (column.max(self.column + 1), false);
                self.value.clear();
            }
            (Tag::Open, "f") => self.has_formula = true,
            (Tag::Close, "v") => self.value.push_str(&element.text),
            (Tag::Close, "c") => self.add_cell(element)?,
            _ if is_shown_text(tag, element, around) => self.value.push_str(&element.text),
            _ => {}
        }
        Ok(())
    }

    fn add_cell(&mut self, cell: &Element) -> Result<(), Fault> {
        let fault = |what: &str| {
            Fault::whole(format!("the cell {} {what}", quoted(cell.get("r").unwrap_or_default())))
        };
        let text = match (cell.get("t"), self.value.as_str()) {
            (None | Some("n"), "") if self.has_formula => {
                return Err(fault("has a formula whose value was never computed"));
            }
            (_, "") => return Ok(()),
            (Some("s"), index) => index
                .parse()
                .ok()
                .and_then(|index: usize| self.strings.get(index))
                .ok_or_else(|| fault("is damaged"))?,
            (_, text) => text,
        };
        let text = text.replace(['\t', '\n', '\r'], " ");
        let text =
            if text.contains('"') { format!("\"{}\"", text.replace('"', "\"\"")) } else { text };
        if self.rows.last().is_none_or(|row| row.0 != self.row) {
            self.rows.push((self.row, String::new(), 0));
        }
        if let Some((_, line, tabs)) = self.rows.last_mut() {
            let more = self.column.saturating_sub(*tabs + 1);
            self.room = self.room.checked_sub(more + text.len()).ok_or_else(too_large)?;
            line.extend(std::iter::repeat_n("\t", more).chain([text.as_str()]));
            *tabs += more;
        }
        Ok(())
    }

    /// Every row is as wide as the widest, and stands on the line of its number.
    fn text(&mut self) -> Result<String, Fault> {
        let widest = self.rows.iter().map(|row| row.2).max().unwrap_or(0);
        let (mut text, mut lines) = (String::new(), 0);
        for (number, line, tabs) in &self.rows {
            let blank_rows = number.saturating_sub(lines + 1);
            let padding = blank_rows.saturating_mul(widest + 1).saturating_add(widest - tabs);
            self.room = self.room.checked_sub(padding).ok_or_else(too_large)?;
            text.push_str(&("\t".repeat(widest) + "\n").repeat(blank_rows));
            text.extend([line, &"\t".repeat(widest - tabs), "\n"]);
            lines = *number;
        }
        Ok(text)
    }
}
