//! Text for a terminal.

mod definition;
#[cfg(feature = "extract")]
mod extraction;
mod library;
mod report;

pub(crate) use report::{write_finding, write_report};

use crate::without_colours;

/// A result that can be shown to people as the command shows it. The wording may change.
pub trait Readable {
    /// Whole lines, with ANSI colour codes.
    fn styled(&self) -> String;

    /// Whole lines, with no colours.
    fn plain(&self) -> String {
        without_colours(&self.styled())
    }
}
