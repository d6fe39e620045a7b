//! Converts the sheets of an .xlsx workbook to text, with tabs between the cells.

use std::{collections::BTreeMap, io::Cursor};

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::{Data, Unpacker, archive::Budget, check_parts};
use crate::read::{
    Fault, Report,
    arrays::scipy::Members,
    number::{is_numeric, parse_unambiguous},
    quoted,
    unicode::normalised,
};

/// The fewest bytes that a cell takes in the file. A merged or shared cell is charged at least as
/// much.
const CELL_BYTES: usize = 15;

// These remarks on a cell complete "The cell A1 …".
const DATE: &str = "holds a date or a time, which is no number";
const DATE_AMONG_NUMBERS: &str = "holds a date or a time among numbers";
const ERROR: &str = "holds an error, which is no number";
const UNCALCULATED: &str = "has a formula that was never calculated. Open the workbook in a spreadsheet, recalculate all its formulas, and save it";
const PERHAPS_UNCALCULATED: &str = "has a formula whose value of 0 may never have been calculated. If so, recalculate all formulas in a spreadsheet, and save the workbook";
const MERGED: &str = "is merged with others, which all got its value";

/// A cell's row and column, counted from 0.
type Position = (u32, u32);

#[derive(Default)]
pub struct Sheet {
    pub text: String,
    pub is_hidden: bool,
    /// Remarks on the cells whose nature the text cannot show.
    remarks: BTreeMap<Position, &'static str>,
}

impl Sheet {
    /// Adds the cell's name to a fault about one cell. Otherwise each kind of remark raises a
    /// doubt.
    pub fn explain(&self, fault: Option<&mut Fault>, report: &mut Report) {
        match fault {
            Some(Fault { line: Some(line), column: Some(column), cause, .. }) => {
                let position = (*line as u32 - 1, *column as u32);
                *cause = match self.remarks.get(&position).filter(|&&remark| remark != MERGED) {
                    Some(remark) => format!("the cell {} {remark}", cell_name(position)),
                    None => format!("in the cell {}, {cause}", cell_name(position)),
                };
            }
            // A date that was not refused is a name, or stands in a column that was passed over.
            _ => {
                for kind in [DATE_AMONG_NUMBERS, ERROR, UNCALCULATED, PERHAPS_UNCALCULATED, MERGED]
                {
                    if let Some((&position, _)) =
                        self.remarks.iter().find(|(_, remark)| **remark == kind)
                    {
                        report.doubt(format!("The cell {} {kind}.", cell_name(position)), None);
                    }
                }
            }
        }
    }
}

/// Returns a name such as "B3".
fn cell_name((row, column): Position) -> String {
    let digits = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let letters: Vec<char> = digits.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    format!("{}{}", letters.iter().rev().collect::<String>(), u64::from(row) + 1)
}

impl From<XlsxError> for Fault {
    fn from(error: XlsxError) -> Self {
        fault!("this workbook is damaged: {}", quoted(&error.to_string()))
    }
}

pub(super) fn is_office_document(members: &Members) -> bool {
    members.iter().any(|(name, _)| name == "[Content_Types].xml" || name == "xl/workbook.xml")
}

impl Unpacker {
    /// Adds each worksheet that is not empty. calamine has no limit on size, but `members` was
    /// unpacked from the same bytes within ours.
    pub(super) fn add_sheets(
        &mut self,
        bytes: &[u8],
        members: &Members,
        name: &str,
    ) -> Result<(), Fault> {
        let workbook = Xlsx::new(Cursor::new(bytes)).ok();
        let Some(mut workbook) = workbook.filter(|book| !book.sheets_metadata().is_empty()) else {
            let fault = fault!(
                "this is a damaged workbook, or an Office document other than .xlsx. Save it as .xlsx or CSV"
            );
            return self.add(name, "", Data::Refused(fault));
        };
        // A writer that cannot calculate stores 0 for each formula, and sets this flag to have them
        // calculated.
        let has_flag =
            |text: &str| text.contains("fullCalcOnLoad=\"1") || text.contains("fullCalcOnLoad=\"t");
        let mut books = members.iter().filter(|member| member.0.ends_with("workbook.xml"));
        let is_stale = books.any(|(_, bytes)| has_flag(&String::from_utf8_lossy(bytes)));
        let listed = workbook.sheets_metadata().to_vec();
        let mut budget = Budget::default();
        check_parts(listed.len())?;
        for listing in listed.iter().filter(|listing| listing.typ == SheetType::WorkSheet) {
            let is_hidden = listing.visible != SheetVisible::Visible;
            let data = match read_sheet(&mut workbook, &listing.name, is_stale, &mut budget) {
                Ok(sheet) if sheet.text.trim().is_empty() => continue,
                Ok(sheet) => Data::Sheet(Sheet { is_hidden, ..sheet }),
                Err(fault) => Data::Refused(fault),
            };
            self.add(name, &listing.name, data)?;
        }
        Ok(())
    }
}

/// `is_stale` says that the workbook asks for all its formulas to be calculated.
fn read_sheet(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    is_stale: bool,
    budget: &mut Budget,
) -> Result<Sheet, Fault> {
    let merged = workbook.merge_cells_by_sheet_name(name)?;
    let mut reader = workbook.worksheet_cells_reader(name)?;
    let (mut cells, mut remarks) = (BTreeMap::new(), BTreeMap::new());
    let mut zero_formulas = Vec::new();
    let mut has_results = false;
    while let Some(cell) = reader.next_cell_with_formula_metadata()? {
        let (mut text, mut remark) = text_of(cell.value);
        match (cell.formula, text.as_deref()) {
            (Some(_), None) => (text, remark) = (Some("#FORMULA!".into()), Some(UNCALCULATED)),
            (Some(_), Some("0")) => zero_formulas.push(cell.pos),
            (formula, _) => has_results |= formula.is_some(),
        }
        budget.spend(text.as_ref().map_or(0, String::len).max(CELL_BYTES))?;
        cells.extend(text.filter(|text| !text.is_empty()).map(|text| (cell.pos, text)));
        remarks.extend(remark.map(|remark| (cell.pos, remark)));
    }
    // LibreOffice saves those zeros but drops the flag, so formulas that all hold 0 are suspect
    // even without it.
    let is_certain = is_stale && !has_results;
    for position in zero_formulas.into_iter().filter(|_| is_stale || !has_results) {
        remarks.insert(position, if is_certain { UNCALCULATED } else { PERHAPS_UNCALCULATED });
        if is_certain {
            cells.insert(position, "#FORMULA!".into());
        }
    }
    for (&(row, column), remark) in remarks.iter_mut().filter(|(_, remark)| **remark == DATE) {
        let below = cells.get(&(row.saturating_add(1), column));
        if below.is_some_and(|text| is_numeric(text)) {
            *remark = DATE_AMONG_NUMBERS;
        }
    }
    for Dimensions { start, end } in merged {
        let is_alone = cells.range((start.0, 0)..=(start.0, u32::MAX)).nth(1).is_none();
        // Words that have a row to themselves are a title.
        let text = cells.get(&start).filter(|text| !is_alone || is_numeric(text));
        let Some(text) = text.cloned() else { continue };
        let across = |row| (start.1..=end.1).map(move |column| (row, column));
        for position in (start.0..=end.0).flat_map(across) {
            budget.spend(text.len().max(CELL_BYTES))?;
            cells.entry(position).or_insert_with(|| text.clone());
        }
        remarks.entry(start).or_insert(MERGED);
    }
    Ok(Sheet { text: tab_separated(&cells, budget)?, is_hidden: false, remarks })
}

/// Returns the text of a cell, and a remark if it holds a date or an error.
fn text_of(value: DataRef) -> (Option<String>, Option<&'static str>) {
    let (text, remark) = match value {
        DataRef::Empty => return (None, None),
        DataRef::Int(number) => (number.to_string(), None),
        DataRef::Bool(truth) => (u8::from(truth).to_string(), None),
        DataRef::Float(number) => {
            let text = format!("{number:?}").trim_end_matches(".0").to_owned();
            // A fourth decimal keeps the point from being taken as a thousands separator.
            (if parse_unambiguous(&text).is_some() { text } else { text + "0" }, None)
        }
        DataRef::String(text) => (normalised(text), None),
        DataRef::SharedString(text) => (normalised(text.into()), None),
        DataRef::Error(error) => (error.to_string(), Some(ERROR)),
        DataRef::DateTime(date) => (format!("day {}", date.as_f64()), Some(DATE)),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text, Some(DATE)),
    };
    (Some(text.replace(char::is_control, " ").trim().into()), remark)
}

/// Writes the cells as text. Every row is as wide as the widest, and stands on the line of its
/// number.
fn tab_separated(cells: &BTreeMap<Position, String>, budget: &mut Budget) -> Result<String, Fault> {
    let last = |part: fn(&Position) -> u32| cells.keys().map(part).max().unwrap_or(0);
    let (last_row, last_column) = (last(|position| position.0), last(|position| position.1));
    let area = (u64::from(last_row) + 1).saturating_mul(u64::from(last_column) + 1);
    budget.spend(area.try_into().unwrap_or(usize::MAX))?;
    let mut text = String::new();
    for row in 0..=last_row {
        for column in 0..=last_column {
            match cells.get(&(row, column)).map_or("", String::as_str) {
                // In quotation marks, an error such as #REF! cannot start a comment.
                cell if cell.contains('"') || cell.starts_with('#') && is_numeric(cell) => {
                    text.extend(["\"", &cell.replace('"', "\"\""), "\""]);
                }
                cell => text.push_str(cell),
            }
            text.push(if column == last_column { '\n' } else { '\t' });
        }
    }
    Ok(text)
}
