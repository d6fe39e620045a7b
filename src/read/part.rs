//! Reads one part of a file, with the reader that its content calls for.

use std::collections::BTreeSet;

use super::{
    Cells, Content, Fault, Labelled, Layout, Offer, ReadOptions, Report, TextFormat, arrays, guess,
    market, missing, network,
    number::is_numeric,
    plain,
    unpack::{Data, Part, signatures::TextKind, text::Text},
};

/// The result of reading a part, whether it was accepted or refused.
pub(super) struct Reading {
    pub(super) outcome: Result<Labelled, Fault>,
    pub(super) report: Report,
    /// The options and the cells of a plain text, for the preview. A refused text of another format
    /// has them too, since the user may know better.
    pub(super) plain: Option<(TextFormat, Cells)>,
}

pub(super) fn read(part: &Part, options: &ReadOptions) -> Reading {
    let report = Report::new(options);
    let mut reading = Reading { outcome: Err(Fault::default()), report, plain: None };
    let content = match &*part.data {
        Data::Text(text) => reading.read_text(text, part.index),
        Data::Sheet(sheet) => reading.read_plain_text(&sheet.text, true),
        Data::Npy(bytes) => arrays::npy::read(bytes, part.index),
        Data::SciPy(members) => arrays::scipy::read(members),
        Data::Matlab(variable) => arrays::matlab::read(variable, part.index),
        Data::Refused(fault) => Err(fault.clone()),
    };
    reading.outcome = content.and_then(|mut content| {
        missing::resolve(&mut content, &mut reading.report)?;
        content.finish(&mut reading.report)
    });
    if let Data::Sheet(sheet) = &*part.data {
        sheet.explain(reading.outcome.as_mut().err(), &mut reading.report);
    }
    if options.direction.is_none() {
        reading.doubt_acyclic_graph();
    }
    reading
}

impl Reading {
    fn read_text(&mut self, text: &Text, index: usize) -> Result<Content, Fault> {
        let Text { text, kind, has_windows_1252 } = text;
        let report = &mut self.report;
        if *has_windows_1252 {
            report.note("The text is not UTF-8, and was taken as Windows-1252. If labels look wrong, save it as UTF-8.");
        }
        let refusal = match kind {
            _ if report.given.has_text_option() => return self.read_plain_text(text, false),
            TextKind::Plain => return self.read_plain_text(text, false),
            TextKind::GraphMl => return network::graphml::read(text, index, report),
            TextKind::Gexf => return network::gexf::read(text, index, report),
            TextKind::Gml => return network::gml::read(text, report),
            TextKind::Pajek => return network::pajek::read(text, index, report),
            TextKind::Market => match market::read(text, report) {
                Err(fault) => fault,
                content => return content,
            },
            TextKind::Unsupported(fault) => fault.clone(),
        };
        // The text is split only for the preview, so the doubts of this guess are dropped.
        let mut scratch = Report::new(&report.given);
        let (format, cells) = guess::text_format(text, false, &mut scratch);
        self.plain = Some((format, cells.unwrap_or_default()));
        Err(refusal)
    }

    fn read_plain_text(&mut self, text: &str, is_sheet: bool) -> Result<Content, Fault> {
        let (format, cells) = guess::text_format(text, is_sheet, &mut self.report);
        let content = match &cells {
            Ok(cells) => plain::read(cells, &format, &mut self.report),
            Err(fault) => Err(fault.clone()),
        };
        if let (Ok(content), Ok(cells)) = (&content, &cells) {
            guess::plain_forms::review(cells, &format, content, &mut self.report);
        }
        self.plain = Some((format, cells.unwrap_or_default()));
        content
    }

    /// Returns false for what often accompanies a matrix: a scalar, a vector, prose or a list of
    /// nodes.
    pub(super) fn could_be_a_matrix(&self) -> bool {
        match (&self.outcome, &self.plain) {
            (Err(fault), _) if fault.is_not_a_matrix => false,
            (Err(_), Some((_, cells))) => {
                let rows = cells.rows();
                let mut numbers =
                    rows.iter().flat_map(|row| row.filled()).filter(|cell| is_numeric(cell));
                // A matrix has at least four numbers.
                numbers.nth(3).is_some()
            }
            (Err(_), None) => true,
            (Ok((matrix, _)), Some((format, cells))) if format.layout != Layout::Table => {
                // In a list of nodes with their properties, no target is also a source.
                let sources: BTreeSet<_> = matrix.entries().iter().map(|entry| entry.row).collect();
                matrix.entries().iter().any(|entry| sources.contains(&entry.col))
                    || guess::is_clearly_directed(cells, format)
            }
            (Ok((matrix, _)), _) => matrix.n() > 1,
        }
    }

    /// Raises a doubt on a graph with no cycle, whose eigenvalues are all 0. Unless the text says
    /// that it is directed, it is more often an undirected graph or a misreading.
    fn doubt_acyclic_graph(&mut self) {
        let (Ok((matrix, _)), Some((format, cells))) = (&self.outcome, &self.plain) else { return };
        if matrix.is_acyclic() && !guess::is_clearly_directed(cells, format) {
            let action = match format.layout {
                Layout::Table => "mirror it in the diagonal",
                _ => "count each edge both ways",
            };
            let question = "Read like this, the graph has no cycle, so every eigenvalue is 0.";
            self.report.doubt(question, Offer::text(action, "direction", "undirected"));
        }
    }
}
