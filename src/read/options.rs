//! The options that say how a file is read.

use std::fmt::Debug;

use super::{number::is_numeric, quoted};
use crate::error::Error;

/// Declares a public enum whose variants are spelled in camel case in JavaScript.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[cfg_attr(
            feature = "reader",
            derive(serde::Serialize, serde::Deserialize),
            serde(rename_all = "camelCase")
        )]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }
    };
}

choices! {
    /// What the rows of a text stand for.
    Layout {
        /// Each row is a row of the matrix.
        Table,
        /// Each row is an edge between two named nodes. Gaps in their numbering add no nodes.
        Edges,
        /// Each row is an entry, given by the numbers of its row and column. Gaps are empty rows.
        Triplets,
        /// Each row is a node, and then the nodes that it points to.
        Adjacency,
    }
}

choices! {
    /// What a column of a text holds.
    Role {
        /// The node where an edge starts, which is the entry's row.
        From,
        /// The node where an edge ends, which is the entry's column.
        To,
        /// The edge's weight or its real part. In a table, a column of the matrix.
        Weight,
        /// The imaginary part of the weight.
        Imaginary,
        /// Whether the weight is negative, as in "-", "negative", "inhibits" or "repression".
        Sign,
        /// The word "undirected" for an edge that counts both ways, as in Gephi's Type.
        Direction,
        /// The names of a table's rows.
        Label,
        /// A column that is not read.
        Ignored,
    }
}

choices! {
    /// What brackets mean in a text.
    Syntax {
        /// Brackets have no meaning, but a cell in round brackets is kept whole.
        Plain,
        /// Brackets enclose rows, as in `[[0, 1], [1, 0]]`, `[0 1; 1 0]` or `{{0, 1}, {1, 0}}`.
        Literal,
        /// Brackets enclose the first cells of a row, as in `(2,1) 0.5`.
        Tuples,
        /// Brackets enclose an edge's attributes, as in networkx's `a b {'weight': 2}`.
        Attributes,
    }
}

choices! {
    /// How a table's columns are paired with its rows.
    Matching {
        /// The labels pair them. A label on one side only gets zeros on the other.
        Name,
        /// The first column goes with the first row, and so on.
        Position,
    }
}

choices! {
    /// Which way an edge counts.
    Direction {
        /// An edge counts from its row to its column.
        Directed,
        /// An edge counts both ways.
        Undirected,
        /// An edge counts both ways, and in an edge list its two ends name different nodes even if
        /// they are spelled alike.
        Bipartite,
    }
}

/// How to read a file. What is left as `None` is guessed, or taken from the file.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(
    feature = "reader",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "camelCase")
)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The name of a sheet, a variable or a file within the file.
    pub part: Option<String>,
    /// Which way edges count.
    pub direction: Option<Direction>,
    /// Whether to swap rows and columns.
    pub transpose: Option<bool>,
    /// The attribute that holds the weights in GraphML, GEXF, GML or networkx's braces. An empty
    /// name means none.
    pub weight: Option<String>,
    /// Codes for a missing value, which count as 0: numbers such as "-999", or "NA" for any such
    /// word.
    pub missing: Option<Vec<String>>,
    /// Whether to drop the doubts that have no other reading to offer.
    pub accept: Option<bool>,

    /// The ASCII character between cells. A space stands for any run of white space.
    pub separator: Option<char>,
    /// The marks that start a comment line.
    pub comments: Option<Vec<String>>,
    /// What brackets mean.
    pub syntax: Option<Syntax>,
    /// The decimal mark: a point or a comma.
    pub decimal: Option<char>,
    /// Rows to leave out at the top. Comments and blank rows are not counted.
    pub skip: Option<usize>,
    /// Whether the next row gives the size of the matrix.
    pub size_line: Option<bool>,
    /// What the rows stand for.
    pub layout: Option<Layout>,
    /// Whether the next row heads the columns. It is short for `label_rows` of 1 or 0.
    pub header: Option<bool>,
    /// How many rows head the columns.
    pub label_rows: Option<usize>,
    /// Rows to leave out under the header, such as one of units.
    pub unit_rows: Option<usize>,
    /// What each column holds. Further columns are entries in a table, and are ignored in an edge
    /// list.
    pub columns: Option<Vec<Role>>,
    /// The number of leading columns that hold a table's labels. It is short for `columns`.
    pub label_columns: Option<usize>,
    /// Rows to leave out at the bottom, such as totals.
    pub margin_rows: Option<usize>,
    /// Columns of a table to leave out at the right.
    pub margin_columns: Option<usize>,
    /// How a table's columns are paired with its rows.
    pub match_by: Option<Matching>,
    /// The number of the first row in triplets: 0 or 1.
    pub first_index: Option<usize>,
    /// Whether names in a list that differ only by case or a last full stop are one node.
    pub merge_names: Option<bool>,
}

impl ReadOptions {
    /// Whether any option for plain text is given, which overrules what the text looks like.
    pub(super) fn has_text_option(&self) -> bool {
        let Self { part, direction, transpose, weight, missing, accept, .. } = self.clone();
        *self != Self { part, direction, transpose, weight, missing, accept, ..Self::default() }
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        let refuse = |name: &str, value: &dyn Debug, allowed: &str| {
            let (name, value) = (format!("options.{name}"), format!("{value:?}"));
            Err(Error::OutOfRange { name, value, allowed: allowed.into() })
        };
        let is_bad_separator = |mark: &char| !mark.is_ascii() || "\"\r\n\0".contains(*mark);
        if let Some(bad) = self.separator.filter(is_bad_separator) {
            refuse("separator", &bad, "an ASCII character other than a quotation mark or line end")
        } else if let Some(bad) = self.decimal.filter(|mark| !['.', ','].contains(mark)) {
            refuse("decimal", &bad, "a point or a comma")
        } else if let Some(bad) = self.first_index.filter(|&first| first > 1) {
            refuse("firstIndex", &bad, "0 or 1")
        } else if let Some(bad) = self.missing.iter().flatten().find(|code| !is_numeric(code)) {
            refuse("missing", bad, "a list of numbers or \"NA\"")
        } else if self.comments.iter().flatten().any(|mark| mark.trim().is_empty()) {
            let bad = format_args!("a list with an empty mark");
            refuse("comments", &bad, "a list of marks such as \"#\"")
        } else {
            Ok(())
        }
    }
}

/// A complete set of options for a plain text. Each means what it does in [`ReadOptions`].
#[derive(Clone)]
#[cfg_attr(feature = "reader", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub(super) struct TextFormat {
    pub(super) separator: char,
    pub(super) comments: Vec<String>,
    pub(super) syntax: Syntax,
    pub(super) decimal: char,
    pub(super) skip: usize,
    pub(super) size_line: bool,
    pub(super) layout: Layout,
    pub(super) label_rows: usize,
    pub(super) unit_rows: usize,
    /// The role of every column.
    pub(super) columns: Vec<Role>,
    pub(super) margin_rows: usize,
    pub(super) margin_columns: usize,
    pub(super) match_by: Matching,
    pub(super) first_index: usize,
    pub(super) merge_names: bool,
    pub(super) direction: Direction,
    pub(super) weight: Option<String>,
    /// The columns' headings as they are written, as far as a header or a comment gives them.
    #[cfg_attr(feature = "reader", serde(skip))]
    pub(super) headings: Vec<String>,
    /// Whether " # " within a line starts a comment.
    #[cfg_attr(feature = "reader", serde(skip))]
    pub(super) has_trailing_comments: bool,
}

impl Default for TextFormat {
    fn default() -> Self {
        Self {
            separator: ' ',
            comments: Vec::new(),
            syntax: Syntax::Plain,
            decimal: '.',
            skip: 0,
            size_line: false,
            layout: Layout::Table,
            label_rows: 0,
            unit_rows: 0,
            columns: Vec::new(),
            margin_rows: 0,
            margin_columns: 0,
            match_by: Matching::Position,
            first_index: 1,
            merge_names: false,
            direction: Direction::Directed,
            weight: None,
            headings: Vec::new(),
            has_trailing_comments: false,
        }
    }
}

impl TextFormat {
    pub(super) fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }

    /// Names a column for a message, by its heading or else by its number.
    pub(super) fn describe(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            heading => quoted(heading),
        }
    }

    pub(super) fn width_within_margin(&self) -> usize {
        let margin = if self.layout == Layout::Table { self.margin_columns } else { 0 };
        self.columns.len().saturating_sub(margin)
    }

    /// Returns the columns that have this role, from the left and without the margin.
    pub(super) fn columns_of(&self, role: Role) -> Vec<usize> {
        (0..self.width_within_margin()).filter(|&column| self.columns[column] == role).collect()
    }
}
