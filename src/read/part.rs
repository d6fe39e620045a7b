//! Reading one part of a file, by whichever reader its content calls for.

use std::collections::BTreeSet;

use super::{
    Account, Cells, Content, Fault, Labelled, Layout, Offer, ReadOptions, TextFormat, arrays,
    guess, market, network,
    number::is_numeric,
    plain::{self},
    unpack::{Data, Part, signatures::TextKind, text::Text},
};

pub(super) struct Reading {
    pub(super) outcome: Result<Labelled, Fault>,
    pub(super) account: Account,
    /// How a plain text was split and understood. A text of another format that was refused has
    /// this too, since the user may know better.
    pub(super) plain: Option<(TextFormat, Cells)>,
}

pub(super) fn read(part: &Part, options: &ReadOptions) -> Reading {
    let account = Account { given: options.clone(), ..Account::default() };
    let mut reading = Reading { outcome: Err(Fault::default()), account, plain: None };
    let content = match &*part.data {
        Data::Text(text) => reading.text(text, part.piece),
        Data::Sheet(sheet) => reading.plain_text(&sheet.text, true),
        Data::Npy(bytes) => arrays::npy::read(bytes, part.piece),
        Data::SciPy(members) => arrays::scipy::read(members),
        Data::Matlab(variable) => arrays::matlab::read(variable, part.piece),
        Data::Refused(fault) => Err(fault.clone()),
    };
    reading.outcome = content.and_then(|content| content.finish(&mut reading.account));
    if let Data::Sheet(sheet) = &*part.data {
        sheet.explain(reading.outcome.as_mut().err(), &mut reading.account);
    }
    if options.direction.is_none() {
        reading.question_an_empty_spectrum();
    }
    reading
}

impl Reading {
    fn text(&mut self, text: &Text, piece: usize) -> Result<Content, Fault> {
        let (account, Text { text, kind, is_legacy }) = (&mut self.account, text);
        if *is_legacy {
            account.note("The text is not UTF-8, and was taken as Windows-1252. If labels look wrong, save it as UTF-8.");
        }
        let refusal = match kind {
            _ if account.given.is_about_text() => return self.plain_text(text, false),
            TextKind::Plain => return self.plain_text(text, false),
            TextKind::GraphMl => return network::graphml::read(text, piece, account),
            TextKind::Gexf => return network::gexf::read(text, piece, account),
            TextKind::Gml => return network::gml::read(text, account),
            TextKind::Pajek => return network::pajek::read(text, piece, account),
            TextKind::Market => match market::read(text, account) {
                Err(fault) => fault,
                content => return content,
            },
            TextKind::Unread(fault) => fault.clone(),
        };
        let (format, cells) = guess::format(
            text,
            false,
            &mut Account { given: account.given.clone(), ..Account::default() },
        );
        self.plain = Some((format, cells.unwrap_or_default()));
        Err(refusal)
    }

    fn plain_text(&mut self, text: &str, is_sheet: bool) -> Result<Content, Fault> {
        let (format, cells) = guess::format(text, is_sheet, &mut self.account);
        let content = match &cells {
            Ok(cells) => plain::read(cells, &format, &mut self.account),
            Err(fault) => Err(fault.clone()),
        };
        if let (Ok(content), Ok(cells)) = (&content, &cells) {
            guess::plain_forms::review(cells, &format, content, &mut self.account);
        }
        self.plain = Some((format, cells.unwrap_or_default()));
        content
    }

    /// False for what often comes with a matrix: a scalar, a vector, prose, or a list of nodes.
    pub(super) fn could_be_a_matrix(&self) -> bool {
        match (&self.outcome, &self.plain) {
            (Err(fault), _) if fault.is_something_else => false,
            (Err(_), Some((_, cells))) => {
                let rows = cells.rows();
                rows.iter()
                    .flat_map(|row| row.filled())
                    .filter(|cell| is_numeric(cell))
                    .nth(3)
                    .is_some()
            }
            (Err(_), None) => true,
            (Ok((matrix, _)), Some((format, cells))) if format.layout != Layout::Table => {
                let sources: BTreeSet<_> = matrix.entries().iter().map(|entry| entry.row).collect();
                matrix.entries().iter().any(|entry| sources.contains(&entry.col))
                    || guess::is_plainly_directed(cells, format)
            }
            (Ok((matrix, _)), _) => matrix.n() > 1,
        }
    }

    /// A graph with no cycle has only the eigenvalue 0. From a text that does not say which way
    /// its edges run, that is more often an undirected graph, or a misreading.
    fn question_an_empty_spectrum(&mut self) {
        let (Ok((matrix, _)), Some((format, cells))) = (&self.outcome, &self.plain) else { return };
        if matrix.is_acyclic() && !guess::is_plainly_directed(cells, format) {
            let action = match format.layout {
                Layout::Table => "mirror it in the diagonal",
                _ => "count each edge both ways",
            };
            let question = "Read like this, the graph has no cycle, so every eigenvalue is 0.";
            self.account.doubt(question, Offer::text(action, "direction", "undirected"));
        }
    }
}
