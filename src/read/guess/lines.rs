//! Guessing how lines are split: the syntax, the separator, and what is a comment.

use std::collections::BTreeSet;

use super::{Guesser, distinct};
use crate::read::{
    Offer, Syntax,
    number::{as_index, is_numeric},
    plain::{
        brackets::split_attributes,
        records::{Record, before_comment, declared_separator, records},
    },
    quoted,
};

const MARKS: [&str; 4] = ["#", "%", "//", "```"];
const SEPARATORS: &[u8] = b",;|\t ";
/// The separator is judged on so many lines, and so many characters of each.
const SAMPLE: (usize, usize) = (200, 20_000);
/// In a file this short, titles may outnumber the data, so the last line has a say of its own.
const FEW_LINES: usize = 6;

impl Guesser<'_> {
    pub(super) fn lines(&mut self, text: &str) {
        let (given, marks) = (self.given, MARKS.map(String::from).to_vec());
        let marks = given.comments.clone().unwrap_or(marks);
        // Until the separator is known, a quoted cell may follow any.
        let filled = records(text, SEPARATORS, &marks)
            .filter(|record| record.text.contains('\t') || !record.text.trim().is_empty());
        let data = filled.clone().filter(|record| !record.is_comment);
        let mut sample: Vec<&str> = data.map(|record| record.text).take(SAMPLE.0).collect();
        let declared = sample.first().copied().and_then(declared_separator);
        sample.drain(..usize::from(declared.is_some()));
        // Every line of a list of hashtags starts as a comment does.
        let is_all_marked = sample.len() <= 1;
        if is_all_marked && given.comments.is_none() {
            sample.extend(
                filled.map(|record| record.text).filter(|line| is_tag(line)).take(SAMPLE.0),
            );
        }

        let syntax = given.syntax.unwrap_or_else(|| syntax_of(&sample));
        let masked: Vec<String> = sample.iter().map(|line| masked(line)).collect();
        let is_spaced = matches!(syntax, Syntax::Literal | Syntax::Tuples);
        let known = given.separator.or(self.is_sheet.then_some('\t')).or(declared);
        self.format.syntax = syntax;
        self.format.separator =
            known.or(is_spaced.then_some(' ')).unwrap_or_else(|| separator_of(&masked));
        self.format.comments.clone_from(&marks);
        if !text.contains('#') {
            return;
        }
        let separators = [self.format.separator as u8];
        let all = records(text, &separators, &marks);
        if given.comments.is_none() {
            self.hash_marks(all.clone(), &sample);
        }
        if marks.iter().any(|mark| mark.starts_with('#')) {
            self.trailing_comments(all.filter(|record| !record.is_comment), &sample);
        }
    }

    /// Between separators other than spaces, " # " may stand within a name, as in "Pond # 2".
    fn trailing_comments<'a>(&mut self, data: impl Iterator<Item = Record<'a>>, sample: &[&str]) {
        let separator = self.format.separator;
        let width = |line: &str| masked(line).split(separator).count();
        let usual =
            sample.iter().rfind(|line| before_comment(line).is_none()).map(|line| width(line));
        let marked = data.filter_map(|record| Some((record, before_comment(record.text)?)));
        let marked: Vec<_> = marked.filter(|_| separator != ' ').take(SAMPLE.0).collect();
        let loses_cells = |(record, kept): &(Record, &str)| {
            let [whole, kept] = [record.text, kept].map(|line| line.split(separator).count());
            kept < whole && usual.is_none_or(|usual| whole == usual)
        };
        self.format.has_trailing_comments = !marked.iter().any(loses_cells);
        let cuts_a_name = |(_, kept): &&(Record, &str)| {
            let cells: Vec<_> = kept.split(separator).map(str::trim).collect();
            matches!(cells[..], [.., last] if cells.len() <= 2 && !last.is_empty() && !is_numeric(last))
        };
        let is_open = self.format.has_trailing_comments && self.given.comments.is_none();
        if let Some((record, _)) = marked.iter().find(cuts_a_name).filter(|_| is_open) {
            let question = format!(
                "In line {}, the “#” was taken to start a comment, but could be part of a name.",
                record.line
            );
            self.account.doubt(question, Offer::list("keep it in the name", "comments", &["%"]));
        }
    }

    /// A "#" with no space after it may start a name, or a spreadsheet's #N/A.
    fn hash_marks<'a>(&mut self, all: impl Iterator<Item = Record<'a>> + Clone, sample: &[&str]) {
        let separator = self.format.separator;
        let cells = |line: &str| masked_cells(line, separator);
        // Which cells after the first are numbers.
        let pattern = |cells: &[String]| {
            cells.iter().skip(1).map(|cell| is_numeric(cell)).collect::<Vec<_>>()
        };
        let patterns: BTreeSet<_> = sample.iter().map(|line| pattern(&cells(line))).collect();
        let is_data = |record: &Record| !record.is_comment && !record.text.trim().is_empty();
        let first_data = all.clone().find(is_data).map(|record| record.line);
        let tags: Vec<_> = (all.filter(|record| is_tag(record.text)).take(SAMPLE.0))
            .map(|record| (record.line, cells(record.text)))
            .filter(|(_, cells)| cells.len() > 1 && patterns.contains(&pattern(cells)))
            .collect();
        let Some((last, example)) = tags.last() else { return };

        let rows: Vec<_> = sample.iter().map(|line| cells(line)).collect();
        let all = rows.iter().chain(tags.iter().map(|(_, cells)| cells));
        let targets = distinct(all.flat_map(|cells| cells.iter().skip(1)).map(String::as_str));
        let heads = distinct(rows.iter().filter_map(|cells| cells.first()).map(String::as_str));
        let is_node = |name: &str| targets.contains(name) || heads.contains(name);
        let is_name = |(_, cells): &(usize, Vec<String>)| {
            let is_numbered = as_index(&cells[0][1..]).is_some() && [',', ';'].contains(&separator);
            targets.contains(cells[0].as_str()) || is_numeric(&cells[0]) || is_numbered
        };
        let is_switched_off = |(_, cells): &(usize, Vec<String>)| {
            is_numeric(&cells[0][1..]) || is_node(&cells[0][1..])
        };
        let is_among_data = first_data.is_none_or(|first| *last > first);
        let (line, start) = (last, quoted(&example[0]));
        let question =
            format!("Line {line} starts with {start}, which could be a name or a comment.");
        if tags.iter().any(is_name) {
            self.format.comments[0] = "# ".into();
        } else if is_among_data && !tags.iter().all(is_switched_off) {
            self.format.comments[0] = "# ".into();
            let offer = Offer::list("leave such lines out", "comments", &["#"]);
            self.account.doubt(question + " It was read as data.", offer);
        } else if is_among_data || pattern(example).contains(&true) {
            let offer = Offer::list("read such lines as data", "comments", &["# "]);
            self.account.doubt(question + " It was left out.", offer);
        }
    }
}

fn is_tag(line: &str) -> bool {
    line.trim_start()
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_alphanumeric() || next == '_'))
}

fn masked_cells(line: &str, separator: char) -> Vec<String> {
    let parts = |next: char| next == separator || separator == ' ' && next.is_whitespace();
    masked(line)
        .split(parts)
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .map(String::from)
        .collect()
}

fn syntax_of(sample: &[&str]) -> Syntax {
    // As in "(2,1) 0.5" or "(2, 1, 0.5)", but not in a list of edges between tuples.
    let is_tuple = |line: &&&str| {
        let tuple = line.trim().strip_prefix('(').and_then(|rest| rest.split_once(')'));
        tuple.is_some_and(|(inside, after)| {
            let value = after.trim_matches([' ', '\t', ':', ',']);
            inside.split(',').take(2).filter(|index| index.trim().parse::<u64>().is_ok()).count()
                == 2
                && (value.is_empty()
                    || is_numeric(value) && (!value.starts_with('(') || value.ends_with("j)")))
        })
    };
    if sample.first().is_some_and(|line| opens_literal(line.trim())) {
        Syntax::Literal
    } else if sample.iter().any(|line| split_attributes(line).is_some()) {
        Syntax::Attributes
    } else if sample.last().is_some_and(|line| is_tuple(&line))
        && sample.iter().filter(is_tuple).count() + 4 > sample.len()
    {
        Syntax::Tuples
    } else {
        Syntax::Plain
    }
}

/// "[[0, 1], …", "array([[…", "A = [0 1; …" or "{{0, 1}, …", pasted from a program.
fn opens_literal(line: &str) -> bool {
    line.split_once(['[', '{']).is_some_and(|(before, after)| {
        let opens = before.is_empty() || before.trim_end().ends_with(['=', '(', '*', '-']);
        let is_row_label = after.trim_start_matches(char::is_numeric).starts_with(",]");
        let first =
            after.trim_start().strip_prefix("i ").unwrap_or(after).trim_start().chars().next();
        let is_banner = after.starts_with("[ suppressing");
        opens
            && !is_row_label
            && !is_banner
            && first.is_none_or(|next| next.is_ascii_digit() || "[{-+.(".contains(next))
    })
}

/// The start of a line, with a letter in place of whatever is in quotes or brackets.
fn masked(line: &str) -> String {
    let (mut masked, mut closer) = (String::new(), None);
    let start = &line[..line.char_indices().nth(SAMPLE.1).map_or(line.len(), |(end, _)| end)];
    // A row has more than one word, so in "Pond # 2,heron" the mark starts no comment.
    let is_a_row = |data: &&str| data.trim().bytes().any(|byte| SEPARATORS.contains(&byte));
    let start = before_comment(start).filter(is_a_row).unwrap_or(start);
    for (offset, character) in start.char_indices() {
        match (closer, "\"([{".find(character)) {
            (Some(wanted), _) => closer = (character != wanted).then_some(wanted),
            (None, Some(kind)) => {
                let wanted = char::from(b"\")]}"[kind]);
                let mut ahead = start.as_bytes()[offset + 1..].iter().take(2000);
                closer = ahead.any(|&byte| char::from(byte) == wanted).then_some(wanted);
                masked.push('q');
            }
            (None, None) => masked.push(character),
        }
    }
    masked
}

/// A space stands for any run of white space.
fn separator_of(sample: &[String]) -> char {
    let most = |holds: fn(&str) -> bool| {
        let by_last_line =
            sample.len() < FEW_LINES && sample.last().is_some_and(|line| holds(line));
        by_last_line || 2 * sample.iter().filter(|line| holds(line)).count() > sample.len()
    };
    if most(has_parting_tab) && !most(|line| line.contains(",\t") || line.contains(";\t")) {
        let mixed = sample.iter().any(|line| line.split('\t').any(is_several_numbers));
        if mixed { ' ' } else { '\t' }
    } else if most(|line| line.contains(';')) {
        ';'
    } else if most(|line| line.contains('|')) {
        '|'
    } else if most(|line| line.contains(',') && !has_only_decimal_commas(line)) {
        ','
    } else {
        ' '
    }
}

/// A leading tab may be only an indent.
fn has_parting_tab(line: &str) -> bool {
    line.trim().contains('\t') || line.starts_with('\t') && !line.contains([',', ';', ' '])
}

/// As in "1 2<tab>3": where spaces part numbers too, tabs are just more white space.
fn is_several_numbers(cell: &str) -> bool {
    cell.split_whitespace().nth(1).is_some()
        && !is_numeric(cell.trim())
        && cell.split_whitespace().all(is_numeric)
}

/// As in "0,5 1,5": there are several words, and every comma is inside a number.
fn has_only_decimal_commas(line: &str) -> bool {
    let is_number = |word: &str| {
        let parts = if word.ends_with(['j', 'i']) { 2 } else { 1 };
        word.matches(',').count() <= parts && word.trim_matches(',') == word && is_numeric(word)
    };
    line.split_whitespace().nth(1).is_some()
        && line.split_whitespace().filter(|word| word.contains(',')).all(is_number)
}
