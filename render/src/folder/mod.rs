//! The resolver's reports.

mod csv;
mod html;
mod labels;
mod phrases;
mod text;
mod words;

use std::io::{self, Write};

use docschema_resolver::Folders;
use docschema_resolver::stream::{FolderTally, write_json};
use docschema_spec::Config;

pub use html::html;
pub use phrases::Language;

/// Nobody reads the JSON of more documents than this, and indenting would double its size.
const MAX_INDENTED: usize = 1000;

/// How to write the reports of some folders.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FolderFormat {
    /// For people, with ANSI colour codes.
    Text,
    /// As `Text`, and also why each document belongs to its entity.
    ExplainedText,
    /// An array with one report a folder.
    Json,
    /// One report a line.
    Jsonl,
    /// One self-contained page, as [`html()`] gives it.
    Html(Option<Language>),
    /// One row an entity.
    Csv,
}

/// Links each folder and writes its report. All but HTML are written piece by piece, so that a
/// large report is never held whole.
///
/// # Errors
/// When `out` fails.
pub fn write_folders(
    config: &Config,
    folders: &Folders<'_>,
    format: FolderFormat,
    mut out: &mut (dyn Write + Send),
) -> io::Result<FolderTally> {
    let mut compact = |[start, between, end]: [&str; 3]| {
        out.write_all(start.as_bytes())?;
        let tally = write_json(folders, between, &mut out)?;
        out.write_all(end.as_bytes()).map(|()| tally)
    };
    match format {
        FolderFormat::Jsonl => compact(["", "\n", "\n"]),
        FolderFormat::Json if folders.document_count() > MAX_INDENTED => {
            compact(["[\n", ",\n", "\n]\n"])
        }
        FolderFormat::Json => {
            let reports = folders.reports();
            writeln!(out, "{}", serde_json::to_string_pretty(&reports)?)
                .map(|()| FolderTally::of(&reports))
        }
        FolderFormat::Html(language) => {
            let reports = folders.reports();
            let page = html(config, &reports, language).map_err(io::Error::other)?;
            out.write_all(page.as_bytes()).map(|()| FolderTally::of(&reports))
        }
        FolderFormat::Text => text::write_text(config, folders, false, &mut out),
        FolderFormat::ExplainedText => text::write_text(config, folders, true, &mut out),
        FolderFormat::Csv => csv::write_csv(config, folders, &mut out),
    }
}
