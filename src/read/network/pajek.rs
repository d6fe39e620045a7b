//! Pajek networks. Arcs are directed, and edges count both ways.

use num_complex::Complex64;

use crate::read::{
    account::{Account, Fault, quoted},
    content::Content,
    number::{Notation, as_index, is_numeric},
};

#[derive(Default)]
struct Reader {
    content: Content,
    /// The heading of the present section, in lower case and without its star.
    section: String,
    /// In a network of two kinds of node, how many are of the first.
    first_kind: Option<usize>,
    /// The entries of a *Matrix so far.
    matrix_entries: usize,
}

pub(in crate::read) fn read(text: &str, account: &mut Account) -> Result<Content, Fault> {
    let mut reader = Reader::default();
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        let outcome = match line.strip_prefix('*') {
            _ if line.is_empty() || line.starts_with(['%', '#']) => Ok(()),
            Some(heading) => {
                let name = heading.split_whitespace().next().unwrap_or_default().to_lowercase();
                let is_known =
                    ["arcs", "edges", "arcslist", "edgeslist", "matrix"].contains(&name.as_str());
                if !is_known && !reader.content.labels.is_empty() {
                    account.note(format!(
                        "Ignored what follows the first network, from line {number}."
                    ));
                    break;
                }
                reader.begin(name, heading)
            }
            None => reader.row(line),
        };
        outcome.map_err(|fault| fault.on_line(number))?;
    }
    reader.check_matrix_is_whole()?;
    Ok(reader.content)
}

impl Reader {
    fn begin(&mut self, name: String, heading: &str) -> Result<(), Fault> {
        self.check_matrix_is_whole()?;
        if name == "vertices" {
            let mut sizes = heading.split_whitespace().skip(1).map(as_index);
            let n = sizes
                .next()
                .flatten()
                .ok_or_else(|| Fault::whole("*Vertices lacks their number"))?;
            self.content = Content::square("a Pajek network", (n, n), 1)?;
            self.first_kind = sizes
                .next()
                .flatten()
                .filter(|first| (1..n).contains(first))
                .map(|first| first as usize);
        }
        (self.section, self.matrix_entries) = (name, 0);
        Ok(())
    }

    /// The rows of a *Matrix, and the node of its first column.
    fn matrix_shape(&self) -> (usize, usize) {
        self.first_kind.map_or((self.content.labels.len(), 0), |first| (first, first))
    }

    fn check_matrix_is_whole(&self) -> Result<(), Fault> {
        let (rows, offset) = self.matrix_shape();
        let size = rows as u64 * (self.content.labels.len() - offset) as u64;
        if self.section == "matrix" && self.matrix_entries as u64 != size {
            let found = self.matrix_entries;
            return Err(Fault::whole(format!("the *Matrix has {found} entries, and needs {size}")));
        }
        Ok(())
    }

    fn row(&mut self, line: &str) -> Result<(), Fault> {
        let n = self.content.labels.len();
        let node = |word: Option<&str>| match word.and_then(as_index) {
            Some(number) if (1..=n as u64).contains(&number) => Ok(number as usize - 1),
            _ => Err(Fault::whole(format!(
                "{} is not a vertex from 1 to {n}",
                quoted(word.unwrap_or_default())
            ))),
        };
        let (mut words, both_ways) = (line.split_whitespace(), self.section.starts_with("edges"));
        match self.section.as_str() {
            "vertices" => {
                let node = node(words.next())?;
                let rest =
                    line.split_once(char::is_whitespace).map_or("", |(_, rest)| rest.trim_start());
                let label =
                    rest.strip_prefix('"').map_or(words.next(), |rest| rest.split('"').next());
                label.into_iter().for_each(|label| self.content.labels[node] = label.into());
            }
            "arcs" | "edges" => {
                let (from, to) = (node(words.next())?, node(words.next())?);
                // Without a weight, the next word begins the line's style.
                let weight = words
                    .next()
                    .filter(|word| is_numeric(word) || !word.starts_with(char::is_alphabetic));
                let weight =
                    weight.map_or(Ok(Complex64::ONE), |word| Notation::PLAIN.read(word))?;
                self.content.join(from, to, weight, both_ways)?;
            }
            "arcslist" | "edgeslist" => {
                let from = node(words.next())?;
                for word in words {
                    self.content.join(from, node(Some(word))?, Complex64::ONE, both_ways)?;
                }
            }
            "matrix" if n > 0 => {
                let (_, offset) = self.matrix_shape();
                for word in words {
                    let (row, col) =
                        (self.matrix_entries / (n - offset), self.matrix_entries % (n - offset));
                    let value = Notation::PLAIN.read(word)?;
                    if value != Complex64::ZERO {
                        self.content.join(row, offset + col, value, offset > 0)?;
                    }
                    self.matrix_entries += 1;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
