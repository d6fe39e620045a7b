//! Reading one part of a file, by whichever reader its content calls for.

use super::{
    account::{Account, Fault, json_text},
    arrays,
    content::{Content, Labelled},
    guess, market, network,
    options::{Layout, ReadOptions, TextFormat},
    plain::{self, cells::Cells},
    unpack::{
        Data, Part,
        signatures::{self, TextKind},
        text::decode,
    },
};

pub(super) struct Reading {
    pub(super) outcome: Result<Labelled, Fault>,
    pub(super) account: Account,
    /// How a plain text was split and understood. A text of another format that was refused has
    /// this too, since the user may know better.
    pub(super) plain: Option<(TextFormat, Cells)>,
}

pub(super) fn read(part: &Part, options: &ReadOptions) -> Reading {
    let mut reading =
        Reading { outcome: Err(Fault::whole("")), account: Account::default(), plain: None };
    let account = &mut reading.account;
    let content = match &part.data {
        Data::Text(bytes) => decode(bytes, account).and_then(|text| reading.text(&text, options)),
        Data::Sheet(text) => {
            let separator = options.separator.or(Some('\t'));
            reading.plain_text(text, &ReadOptions { separator, ..options.clone() })
        }
        Data::Graph(text, index) => network::graphml::read(text, *index, options, account),
        Data::Npy(bytes) => arrays::npy::read(bytes),
        Data::SciPy(members) => arrays::scipy::read(members),
        Data::Matlab(variable) => arrays::matlab::read(variable),
        Data::Refused(fault) => Err(fault.clone()),
    };
    reading.outcome = content.and_then(|content| content.finish(options, &mut reading.account));
    if options.direction.is_none() {
        reading.question_an_empty_spectrum();
    }
    reading
}

impl Reading {
    fn text(&mut self, text: &str, options: &ReadOptions) -> Result<Content, Fault> {
        let account = &mut self.account;
        let refusal = match signatures::kind_of_text(text) {
            _ if options.is_about_text() => return self.plain_text(text, options),
            TextKind::Plain => return self.plain_text(text, options),
            TextKind::GraphMl => return network::graphml::read(text, 0, options, account),
            TextKind::Gexf => return network::gexf::read(text, options, account),
            TextKind::Gml => return network::gml::read(text, options, account),
            TextKind::Pajek => return network::pajek::read(text, account),
            TextKind::Market => match market::read(text, options, account) {
                Err(fault) => fault,
                content => return content,
            },
            TextKind::Unread(fault) => fault,
        };
        let (format, cells) = guess::format(text, options, &mut Account::default());
        self.plain = Some((format, cells.unwrap_or_default()));
        Err(refusal)
    }

    fn plain_text(&mut self, text: &str, options: &ReadOptions) -> Result<Content, Fault> {
        let (format, cells) = guess::format(text, options, &mut self.account);
        let content = match &cells {
            Ok(cells) => plain::read(cells, &format, &mut self.account),
            Err(fault) => Err(fault.clone()),
        };
        self.plain = Some((format, cells.unwrap_or_default()));
        content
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
            self.account.doubt(
                "Read like this, the graph has no cycle, so every eigenvalue is 0.",
                action,
                ("direction", json_text("undirected")),
            );
        }
    }
}
