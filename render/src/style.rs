//! Colours and columns for a terminal.

use std::fmt::{self, Display};

use anstyle::{AnsiColor, Style};
use docschema_validator::Outcome;

/// Headings.
pub(crate) const BOLD: Style = Style::new().bold();
/// Detail.
pub(crate) const DIM: Style = Style::new().dimmed();
/// What is fine.
pub(crate) const GOOD: Style = AnsiColor::Green.on_default();
/// What may be wrong.
pub(crate) const DOUBTFUL: Style = AnsiColor::Yellow.on_default();
/// What is wrong.
pub(crate) const BAD: Style = AnsiColor::Red.on_default();

/// A document's text, with the characters that would steer a terminal made visible.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Inert<T>(pub(crate) T);

impl<T: Display> Display for Inert<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steers = |c: char| {
            c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        };
        let mut shown = String::new();
        for character in self.0.to_string().chars() {
            if steers(character) {
                shown.extend(character.escape_default())
            } else {
                shown.push(character)
            }
        }
        f.pad(&shown)
    }
}

/// The colour of an outcome.
pub(crate) fn outcome_style(outcome: Outcome) -> Style {
    if outcome == Outcome::Valid { GOOD } else { BAD }
}

/// Text from a document or a user, with the characters that would steer a terminal made visible.
pub fn inert(text: impl Display) -> String {
    Inert(text).to_string()
}

/// Text of this module without its ANSI colour codes.
pub fn without_colours(text: &str) -> String {
    // A document's own escapes have been made inert, so each one here starts a colour.
    let mut pieces = text.split('\u{1b}');
    let first = pieces.next();
    first
        .into_iter()
        .chain(pieces.map(|piece| piece.split_once('m').map_or(piece, |it| it.1)))
        .collect()
}

pub(crate) fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// Rows as columns that line up.
pub(crate) fn table<const N: usize>(rows: &[[String; N]]) -> String {
    let widths: [usize; N] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: Vec<String> =
            row.iter().zip(widths).map(|(cell, width)| format!("{:width$}", Inert(cell))).collect();
        format!("{}\n", cells.join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}
