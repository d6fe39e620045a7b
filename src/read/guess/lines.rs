//! Guesses how lines are split: the syntax, the separator, and what is a comment.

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

const COMMENT_MARKS: [&str; 4] = ["#", "%", "//", "```"];
const SEPARATORS: &[u8] = b",;|\t ";
/// The number of lines from which the syntax and the separator are guessed.
const SAMPLE_LINES: usize = 200;
/// The most characters of a line that are searched for separators.
const SAMPLE_CHARACTERS: usize = 20_000;
/// In a file with fewer lines, titles may outnumber the data, so the last line alone can decide.
const FEW_LINES: usize = 6;

impl Guesser<'_> {
    pub(super) fn guess_splitting(&mut self, text: &str) {
        let given = self.given;
        let marks =
            given.comments.clone().unwrap_or_else(|| COMMENT_MARKS.map(String::from).into());
        // The separator is not yet known, so a quoted cell may follow any of the usual ones.
        let filled = records(text, SEPARATORS, &marks)
            .filter(|record| record.text.contains('\t') || !record.text.trim().is_empty());
        let data = filled.clone().filter(|record| !record.is_comment);
        let mut sample: Vec<&str> = data.map(|record| record.text).take(SAMPLE_LINES).collect();
        let declared = sample.first().copied().and_then(declared_separator);
        sample.drain(..usize::from(declared.is_some()));
        // If nearly all lines look like comments, they may be edges between hashtags.
        let is_all_comments = sample.len() <= 1;
        if is_all_comments && given.comments.is_none() {
            sample.extend(
                filled
                    .map(|record| record.text)
                    .filter(|line| starts_with_hashtag(line))
                    .take(SAMPLE_LINES),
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
            self.guess_hash_mark(all.clone(), &sample);
        }
        if marks.iter().any(|mark| mark.starts_with('#')) {
            self.guess_trailing_comments(all.filter(|record| !record.is_comment), &sample);
        }
    }

    /// Guesses whether " # " within a line starts a comment. Unless spaces separate the cells, it
    /// may be part of a name, as in "Pond # 2".
    fn guess_trailing_comments<'a>(
        &mut self,
        data: impl Iterator<Item = Record<'a>>,
        sample: &[&str],
    ) {
        let separator = self.format.separator;
        let width = |line: &str| masked(line).split(separator).count();
        let usual_width =
            sample.iter().rfind(|line| before_comment(line).is_none()).map(|line| width(line));
        let marked = data.filter_map(|record| Some((record, before_comment(record.text)?)));
        let marked: Vec<_> = marked.filter(|_| separator != ' ').take(SAMPLE_LINES).collect();
        let loses_cells = |(record, kept): &(Record, &str)| {
            let [whole, kept] = [record.text, kept].map(|line| line.split(separator).count());
            kept < whole && usual_width.is_none_or(|usual_width| whole == usual_width)
        };
        self.format.has_trailing_comments = !marked.iter().any(loses_cells);
        let cuts_a_name = |(_, kept): &&(Record, &str)| {
            let cells: Vec<_> = kept.split(separator).map(str::trim).collect();
            matches!(cells[..], [.., last] if cells.len() <= 2 && !last.is_empty() && !is_numeric(last))
        };
        let is_guess = self.format.has_trailing_comments && self.given.comments.is_none();
        if let Some((record, _)) = marked.iter().find(cuts_a_name).filter(|_| is_guess) {
            let question = format!(
                "In line {}, the “#” was taken to start a comment, but could be part of a name.",
                record.line
            );
            self.report.doubt(question, Offer::list("keep it in the name", "comments", &["%"]));
        }
    }

    /// Guesses whether lines such as "#a,b" are comments. A "#" with no space after it may also
    /// start a name, or be a spreadsheet's #N/A. If so, the comment mark becomes "# ".
    fn guess_hash_mark<'a>(
        &mut self,
        all: impl Iterator<Item = Record<'a>> + Clone,
        sample: &[&str],
    ) {
        let separator = self.format.separator;
        let cells = |line: &str| masked_cells(line, separator);
        // A line is like the data if it has its numbers in the same columns, the first aside.
        let number_pattern = |cells: &[String]| {
            cells.iter().skip(1).map(|cell| is_numeric(cell)).collect::<Vec<_>>()
        };
        let patterns: BTreeSet<_> =
            sample.iter().map(|line| number_pattern(&cells(line))).collect();
        let is_data = |record: &Record| !record.is_comment && !record.text.trim().is_empty();
        let first_data = all.clone().find(is_data).map(|record| record.line);
        let hashtag_lines: Vec<_> =
            (all.filter(|record| starts_with_hashtag(record.text)).take(SAMPLE_LINES))
                .map(|record| (record.line, cells(record.text)))
                .filter(|(_, cells)| cells.len() > 1 && patterns.contains(&number_pattern(cells)))
                .collect();
        let Some((line, example)) = hashtag_lines.last() else { return };

        let rows: Vec<_> = sample.iter().map(|line| cells(line)).collect();
        let all = rows.iter().chain(hashtag_lines.iter().map(|(_, cells)| cells));
        let targets = distinct(all.flat_map(|cells| cells.iter().skip(1)).map(String::as_str));
        let sources = distinct(rows.iter().filter_map(|cells| cells.first()).map(String::as_str));
        let is_node = |name: &str| targets.contains(name) || sources.contains(name);
        let is_name = |(_, cells): &(usize, Vec<String>)| {
            let is_numbered = as_index(&cells[0][1..]).is_some() && [',', ';'].contains(&separator);
            targets.contains(cells[0].as_str()) || is_numeric(&cells[0]) || is_numbered
        };
        let is_commented_out = |(_, cells): &(usize, Vec<String>)| {
            is_numeric(&cells[0][1..]) || is_node(&cells[0][1..])
        };
        let is_among_data = first_data.is_none_or(|first| *line > first);
        let start = quoted(&example[0]);
        let question =
            format!("Line {line} starts with {start}, which could be a name or a comment.");
        if hashtag_lines.iter().any(is_name) {
            self.format.comments[0] = "# ".into();
        } else if is_among_data && !hashtag_lines.iter().all(is_commented_out) {
            self.format.comments[0] = "# ".into();
            let offer = Offer::list("leave such lines out", "comments", &["#"]);
            self.report.doubt(question + " It was read as data.", offer);
        } else if is_among_data || number_pattern(example).contains(&true) {
            let offer = Offer::list("read such lines as data", "comments", &["# "]);
            self.report.doubt(question + " It was left out.", offer);
        }
    }
}

fn starts_with_hashtag(line: &str) -> bool {
    line.trim_start()
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_alphanumeric() || next == '_'))
}

/// Returns the non-empty cells of a line, roughly split after [`masked`].
fn masked_cells(line: &str, separator: char) -> Vec<String> {
    let is_separator = |next: char| next == separator || separator == ' ' && next.is_whitespace();
    masked(line)
        .split(is_separator)
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .map(String::from)
        .collect()
}

fn syntax_of(sample: &[&str]) -> Syntax {
    // This matches "(2,1) 0.5" and "(2, 1, 0.5)", but not an edge between nodes named by tuples.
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

/// Whether the line starts a matrix pasted from a program: "[[0, 1], …", "array([[…", "A = [0 1; …"
/// or "{{0, 1}, …".
fn opens_literal(line: &str) -> bool {
    line.split_once(['[', '{']).is_some_and(|(before, after)| {
        let opens = before.is_empty() || before.trim_end().ends_with(['=', '(', '*', '-']);
        // R prints row labels such as "[1,]", and a banner "[[ suppressing …".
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

/// Returns the start of a line with "q" in place of anything in quotes or brackets, so that
/// separators within them are not counted.
fn masked(line: &str) -> String {
    let (mut masked, mut closer) = (String::new(), None);
    let start =
        &line[..line.char_indices().nth(SAMPLE_CHARACTERS).map_or(line.len(), |(end, _)| end)];
    // A row has more than one cell, so in "Pond # 2,heron" the "#" starts no comment.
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

/// Returns the separator that most lines have. A space stands for any run of white space.
fn separator_of(sample: &[String]) -> char {
    let most_lines = |holds: fn(&str) -> bool| {
        let by_last_line =
            sample.len() < FEW_LINES && sample.last().is_some_and(|line| holds(line));
        by_last_line || 2 * sample.iter().filter(|line| holds(line)).count() > sample.len()
    };
    if most_lines(has_separating_tab)
        && !most_lines(|line| line.contains(",\t") || line.contains(";\t"))
    {
        let mixed = sample.iter().any(|line| line.split('\t').any(is_several_numbers));
        if mixed { ' ' } else { '\t' }
    } else if most_lines(|line| line.contains(';')) {
        ';'
    } else if most_lines(|line| line.contains('|')) {
        '|'
    } else if most_lines(|line| line.contains(',') && !has_only_decimal_commas(line)) {
        ','
    } else {
        ' '
    }
}

/// Whether a tab separates cells in the line. A leading tab may be only an indent.
fn has_separating_tab(line: &str) -> bool {
    line.trim().contains('\t') || line.starts_with('\t') && !line.contains([',', ';', ' '])
}

/// Whether spaces separate numbers within a cell, as in "1 2<tab>3". Tabs are then just white
/// space.
fn is_several_numbers(cell: &str) -> bool {
    cell.split_whitespace().nth(1).is_some()
        && !is_numeric(cell.trim())
        && cell.split_whitespace().all(is_numeric)
}

/// Whether the line has several words and every comma is inside a number, as in "0,5 1,5".
fn has_only_decimal_commas(line: &str) -> bool {
    let is_number = |word: &str| {
        let parts = if word.ends_with(['j', 'i']) { 2 } else { 1 };
        word.matches(',').count() <= parts && word.trim_matches(',') == word && is_numeric(word)
    };
    line.split_whitespace().nth(1).is_some()
        && line.split_whitespace().filter(|word| word.contains(',')).all(is_number)
}
